//! The bar that walks through a construction, with one line on the step shown.

use crate::document::{Document, Layer, Position};
use crate::viewer::probe::Named;
use crate::viewer::render::ComposedScene;
use crate::viewer::session::{Navigator, OpenDocument};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::widgets;
use bevy::prelude::{App, DetectChanges, InMut, Local, Res};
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
    has_torus: bool,
) {
    ui.spacing_mut().item_spacing.x = 3.0;
    let step = navigator.view.step;
    let mut chosen = choose_step(ui, step, count);
    if has_torus {
        ui.separator();
        if navigator.edit_view(|view| widgets::choice(ui, &mut view.position, &POSITIONS)) {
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
    mut has_torus: Local<bool>,
) {
    let scene = composed.scene();
    if let Some(scene) = scene.filter(|scene| scene.step == 0) {
        *has_torus = scene.layers.contains_key(&Layer::Torus);
    } else if navigator.view.step > 0 && (navigator.view.is_changed() || document.is_changed()) {
        // The first steps have no torus yet, so it is the overview that tells.
        let overview = navigator.request(&document).step(0);
        *has_torus = overview.is_ok_and(|overview| overview.layers.contains_key(&Layer::Torus));
    }
    if navigator.view.show.is_chart() {
        return;
    }
    egui::Panel::top("steps").show(ui, |ui| {
        ui.add_space(3.0);
        let count = composed.step_count();
        if count > 0 {
            ui.horizontal_wrapped(|ui| buttons(ui, &mut navigator, &document, count, *has_torus));
        }
        let explanation = scene.and_then(|scene| scene.explanations.get(navigator.view.step));
        widgets::column(ui, ui.available_width(), |ui| {
            ui.set_min_height(EXPLANATION_HEIGHT);
            ui.add(egui::Label::new(explanation.map_or("", String::as_str)).wrap());
        });
        ui.add_space(2.0);
    });
}
