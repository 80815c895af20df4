//! The notable positions of the circuit, and the numbers that describe it.

use crate::language::t;
use crate::mechanism::{Event, Landmark};
use crate::report::{Report, analysis};
use crate::scene::Role;
use crate::viewer::probe::Named;
use crate::viewer::session::{CircuitStudy, Memo, Navigator, OpenDocument, Preferences, Session};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::widgets;
use bevy::ecs::change_detection::Tick;
use bevy::prelude::{App, DetectChanges, InMut, Local, Res};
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
            for title in [t!("results-go-to"), input.symbol, output.symbol] {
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

/// What the facts depend on.
#[derive(PartialEq)]
struct Inputs {
    edited_at: Tick,
    solved_at: Tick,
    circuit: usize,
    is_studied: bool,
}

fn facts(
    InMut(ui): InMut<Ui>,
    session: Session,
    study: Res<CircuitStudy>,
    mut facts: Local<Memo<Inputs, Report>>,
) {
    let Session {
        document,
        mechanism,
        view,
        ..
    } = &session;
    let inputs = Inputs {
        edited_at: document.last_changed(),
        solved_at: mechanism.last_changed(),
        circuit: view.circuit,
        is_studied: study.get().is_some(),
    };
    let facts = facts.get(inputs, || {
        let of_circuit =
            |circuit| analysis::circuit_facts(document, mechanism, circuit, study.get());
        let mut facts = session.circuit().map(of_circuit).unwrap_or_default();
        facts.0.extend(document.family().facts(mechanism).0);
        facts
    });
    widgets::report(ui, facts);
}
