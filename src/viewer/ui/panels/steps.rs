//! The bar that walks through a construction, with one line on the step shown.

use crate::document::{Document, Position};
use crate::viewer::probe::Named;
use crate::viewer::render::ComposedScene;
use crate::viewer::session::{Navigator, OpenDocument};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::widgets;
use bevy::prelude::{App, InMut, Res};
use bevy_egui::egui::{self, Ui};

const POSITIONS: [(Position, &str); 3] = [
    (Position::External, "external"),
    (Position::Internal, "internal"),
    (Position::Both, "both"),
];
/// Two lines are always kept for the explanation, so that the picture does not shift from step to step.
const EXPLANATION_HEIGHT: f32 = 29.0;

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Edge, panel);
}

/// The step that is clicked, of `count` and the overview.
fn choose_step(ui: &mut Ui, step: usize, count: usize) -> Option<usize> {
    let mut chosen = None;
    let back = ui.add_enabled(step > 0, egui::Button::new("‹ Back"));
    if back.named("Back").clicked() {
        chosen = Some(step - 1);
    }
    for number in 0..=count {
        let text = match number {
            0 => "Overview".to_owned(),
            _ => number.to_string(),
        };
        let label = ui.selectable_label(number == step, text);
        if label.named(&format!("step {number}")).clicked() {
            chosen = Some(number);
        }
    }
    let next = ui.add_enabled(step < count, egui::Button::new("Next ›"));
    if next.named("Next").clicked() {
        chosen = Some(step + 1);
    }
    chosen
}

fn buttons(
    ui: &mut Ui,
    navigator: &mut Navigator,
    document: &Document,
    count: usize,
    position: Option<Position>,
) {
    ui.spacing_mut().item_spacing.x = 3.0;
    let step = navigator.view.step;
    let mut chosen = choose_step(ui, step, count);
    // The one that is shown, which is not the one asked for if this circuit has none of that type.
    if let Some(mut position) = position {
        ui.separator();
        if widgets::choice(ui, &mut position, &POSITIONS) {
            navigator.view.position = position;
            chosen = Some(step);
        }
    }
    if let Some(step) = chosen {
        navigator.go_to_step(step, document);
    }
}

fn panel(
    InMut(ui): InMut<Ui>,
    mut navigator: Navigator,
    document: Res<OpenDocument>,
    composed: Res<ComposedScene>,
) {
    let scene = composed.scene();
    let position = scene.and_then(|scene| scene.position);
    if navigator.view.show.is_chart() {
        return;
    }
    egui::Panel::top("steps").show(ui, |ui| {
        ui.add_space(3.0);
        let count = composed.step_count();
        if count > 0 {
            ui.horizontal_wrapped(|ui| buttons(ui, &mut navigator, &document, count, position));
        }
        let explanation = scene.and_then(|scene| scene.explanations.get(navigator.view.step));
        widgets::column(ui, ui.available_width(), |ui| {
            ui.set_min_height(EXPLANATION_HEIGHT);
            ui.add(egui::Label::new(explanation.map_or("", String::as_str)).wrap());
        });
        ui.add_space(2.0);
    });
}
