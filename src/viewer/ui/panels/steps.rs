//! The bar that walks through a construction, with one line on the step shown.

use crate::document::{Document, Position};
use crate::language::{Message, message, t};
use crate::scene::Scene;
use crate::viewer::probe::Named;
use crate::viewer::render::ComposedScene;
use crate::viewer::session::{Navigator, OpenDocument};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::widgets;
use bevy::prelude::{App, InMut, Res};
use bevy_egui::egui::{self, Ui};

const POSITIONS: [(Position, Message); 3] = [
    (Position::External, message!("stepper-external")),
    (Position::Internal, message!("stepper-internal")),
    (Position::Both, message!("stepper-both")),
];
/// Two lines are always kept for the explanation, so that the picture does not shift from step to step.
const EXPLANATION_HEIGHT: f32 = 29.0;
const TITLE_WIDTH: f32 = 112.0;
/// The list of steps shows so much of what is said of each.
const LIST_WIDTH: f32 = 420.0;

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Edge, panel);
}

/// Lists the overview and the steps, each with the start of its explanation. Returns the one that is clicked.
fn list(ui: &mut Ui, step: usize, explanations: &[String]) -> Option<usize> {
    ui.set_width(LIST_WIDTH);
    let mut chosen = None;
    for (number, explanation) in explanations.iter().enumerate() {
        let words = match number {
            0 => t!("stepper-overview").to_owned(),
            _ => format!("{number}. {explanation}"),
        };
        let entry = ui.add(egui::Button::selectable(number == step, words).truncate());
        if entry.named(&format!("step {number}")).clicked() {
            chosen = Some(number);
        }
    }
    chosen
}

/// The step that is asked for, if another is.
fn choose_step(ui: &mut Ui, step: usize, scene: &Scene) -> Option<usize> {
    let count = scene.step_count();
    let back = widgets::button_if(ui, step > 0, message!("stepper-back")).then(|| step - 1);
    let title = match step {
        0 => t!("stepper-overview").to_owned(),
        _ => t!("stepper-step", step, count),
    };
    let steps = egui::ComboBox::from_id_salt("steps")
        .width(TITLE_WIDTH)
        .height(widgets::LIST_HEIGHT)
        .selected_text(title);
    let listed = steps.show_ui(ui, |ui| list(ui, step, &scene.explanations));
    listed.response.named("steps");
    let next = widgets::button_if(ui, step < count, message!("stepper-next")).then_some(step + 1);
    back.or(listed.inner.flatten()).or(next)
}

fn buttons(ui: &mut Ui, navigator: &mut Navigator, document: &Document, scene: &Scene) {
    ui.spacing_mut().item_spacing.x = 3.0;
    let step = navigator.view.step;
    let mut chosen = choose_step(ui, step, scene);
    // The one that is shown, which is not the one asked for if this circuit has none of that type.
    if let Some(mut position) = scene.position {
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
    if navigator.view.show.is_chart() {
        return;
    }
    let scene = composed.scene();
    let with_steps = scene.filter(|scene| scene.step_count() > 0);
    let step = navigator.view.step;
    let written = scene.and_then(|scene| scene.explanations.get(step));
    let explanation = match written.map_or("", String::as_str) {
        "" if step == 0 && with_steps.is_some() => t!("stepper-whole"),
        // While there is no scene the bar stays, so that the picture's area holds still.
        "" if scene.is_some() && with_steps.is_none() => return,
        words => words,
    };
    egui::Panel::top("steps").show(ui, |ui| {
        ui.add_space(3.0);
        if let Some(scene) = with_steps {
            ui.horizontal_wrapped(|ui| buttons(ui, &mut navigator, &document, scene));
        }
        widgets::column(ui, ui.available_width(), |ui| {
            ui.set_min_height(EXPLANATION_HEIGHT);
            ui.add(egui::Label::new(explanation).wrap());
        });
        ui.add_space(2.0);
    });
}
