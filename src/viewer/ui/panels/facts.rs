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

const SPACING: egui::Vec2 = egui::vec2(5.0, 2.0);
const LEAST_NAME_WIDTH: f32 = 90.0;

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

/// What the columns of `readings` leave of the panel's width.
fn room_beside(ui: &Ui, readings: &[[String; 2]]) -> f32 {
    let font = egui::TextStyle::Small.resolve(ui.style());
    let width = |text: &String| {
        let galley =
            ui.painter()
                .layout_no_wrap(text.clone(), font.clone(), egui::Color32::PLACEHOLDER);
        galley.size().x.ceil() + SPACING.x
    };
    let column = |index: usize| {
        readings
            .iter()
            .map(|row| width(&row[index]))
            .fold(0.0, f32::max)
    };
    (ui.available_width() - column(0) - column(1)).max(LEAST_NAME_WIDTH)
}

/// Each notable position is a button that goes there.
fn landmarks(
    InMut(ui): InMut<Ui>,
    mut navigator: Navigator,
    document: Res<OpenDocument>,
    preferences: Res<Preferences>,
) {
    let mechanism = navigator.mechanism.shared();
    let [input, output] = document.readouts(&mechanism);
    let circuit = navigator.view.circuit_of(&mechanism);
    let Some(circuit) = circuit.filter(|circuit| !circuit.landmarks.is_empty()) else {
        return;
    };
    let reading =
        |landmark: &Landmark| [input.value(landmark.phi, 4), output.value(landmark.psi, 4)];
    let readings: Vec<[String; 2]> = circuit.landmarks.iter().map(reading).collect();
    let name_width = room_beside(ui, &readings);
    let grid = egui::Grid::new("landmarks")
        .spacing(SPACING)
        .min_col_width(0.0);
    grid.show(ui, |ui| {
        for title in [t!("results-go-to"), input.symbol, output.symbol] {
            ui.label(RichText::new(title).small().strong());
        }
        ui.end_row();
        for ((landmark, values), number) in circuit.landmarks.iter().zip(readings).zip(1..) {
            let name = analysis::event_name(landmark);
            let text = widgets::inked(name, role_of(landmark), preferences.palette());
            let button = ui.vertical(|ui| {
                ui.set_max_width(name_width);
                ui.add(egui::Button::new(text.small()).wrap())
            });
            if button.inner.named(&format!("landmark {number}")).clicked() {
                navigator.stop_at(landmark.time);
            }
            values
                .into_iter()
                .for_each(|value| widgets::small(ui, value));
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
