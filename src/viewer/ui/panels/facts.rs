//! The notable positions of the circuit, and the numbers that describe it.

use crate::mechanism::{Event, Landmark};
use crate::report::analysis;
use crate::scene::Role;
use crate::viewer::probe::Named;
use crate::viewer::session::{CircuitStudy, Navigator, OpenDocument, Preferences, Session};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::widgets;
use bevy::prelude::{App, InMut, Res};
use bevy_egui::egui::{self, RichText, Ui};

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Results, landmarks)
        .add_panel(Dock::Results, facts);
}

pub fn role_of(landmark: &Landmark) -> Role {
    match landmark.event {
        Event::DeadPoint => Role::Warning,
        _ => landmark.stop().into(),
    }
}

/// Each notable position is a button that goes there.
fn landmarks(
    InMut(ui): InMut<Ui>,
    mut navigator: Navigator,
    document: Res<OpenDocument>,
    preferences: Res<Preferences>,
) {
    let mechanism = navigator.mechanism.shared();
    let [input, output] = document.readouts(mechanism.scales());
    let circuit = navigator.view.circuit_of(&mechanism);
    let Some(circuit) = circuit.filter(|circuit| !circuit.landmarks.is_empty()) else {
        return;
    };
    egui::Grid::new("landmarks")
        .spacing([5.0, 2.0])
        .show(ui, |ui| {
            for title in ["go to", input.symbol, output.symbol] {
                ui.label(RichText::new(title).small().strong());
            }
            ui.end_row();
            for (landmark, number) in circuit.landmarks.iter().zip(1..) {
                let name = analysis::event_name(landmark);
                let text = widgets::inked(name, role_of(landmark), preferences.palette());
                if ui
                    .button(text.small())
                    .named(&format!("landmark {number}"))
                    .clicked()
                {
                    navigator.stop_at(landmark.time);
                }
                widgets::small(ui, input.value(landmark.phi, 4));
                widgets::small(ui, output.value(landmark.psi, 4));
                ui.end_row();
            }
        });
    ui.add_space(3.0);
}

fn facts(InMut(ui): InMut<Ui>, session: Session, study: Res<CircuitStudy>) {
    let Session {
        document,
        mechanism,
        ..
    } = &session;
    if let Some(circuit) = session.circuit() {
        let facts = analysis::circuit_facts(document, mechanism, circuit, study.get());
        widgets::report(ui, &facts);
    }
    widgets::report(ui, &document.family().facts(mechanism));
}
