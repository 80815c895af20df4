//! The bar that walks through a construction, with one line on the step shown.

use super::viewport::Viewport;
use super::{charts, widgets};
use crate::document::{Layer, Position, Subject};
use crate::viewer::probe::Named;
use crate::viewer::session::Session;
use bevy_egui::egui::{self, Ui};

pub fn bar(ui: &mut Ui, viewport: &Viewport, session: &mut Session) {
    ui.add_space(3.0);
    match session.view.show {
        Subject::Map => drop(ui.label("Each cell is a whole design. Click one to load it.")),
        show if show.is_chart() => {
            drop(widgets::choice(ui, &mut session.view.show, &charts::PLOTS))
        }
        _ => construction(ui, viewport, session),
    }
    ui.add_space(2.0);
}

fn construction(ui: &mut Ui, viewport: &Viewport, session: &mut Session) {
    let (step, count) = (session.view.step, viewport.step_count());
    if count > 0 {
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.x = 3.0;
            let mut chosen = ui
                .add_enabled(step > 0, egui::Button::new("‹ Back"))
                .named("Back")
                .clicked()
                .then(|| step - 1);
            for number in 0..=count {
                let text = if number == 0 {
                    "Overview".to_owned()
                } else {
                    number.to_string()
                };
                chosen = chosen.or(ui
                    .selectable_label(number == step, &text)
                    .named(&format!("step {number}"))
                    .clicked()
                    .then_some(number));
            }
            chosen = chosen.or(ui
                .add_enabled(step < count, egui::Button::new("Next ›"))
                .named("Next")
                .clicked()
                .then_some(step + 1));
            if viewport.has_in_overview(Layer::Torus) {
                ui.separator();
                let positions = [
                    (Position::External, "external"),
                    (Position::Internal, "internal"),
                    (Position::Both, "both"),
                ];
                chosen =
                    chosen
                        .or(widgets::choice(ui, &mut session.view.position, &positions)
                            .then_some(step));
            }
            chosen.into_iter().for_each(|step| session.go_to_step(step));
        });
    }
    let explanation = viewport
        .shown
        .as_ref()
        .and_then(|shown| shown.scene.explanations.get(session.view.step));
    // Two lines are always kept, so that the picture does not shift from step to step.
    ui.allocate_ui_with_layout(
        egui::vec2(ui.available_width(), 29.0),
        egui::Layout::top_down(egui::Align::Min),
        |ui| {
            ui.set_min_height(29.0);
            ui.add(egui::Label::new(explanation.map_or("", String::as_str)).wrap());
        },
    );
}
