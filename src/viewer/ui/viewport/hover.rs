//! Naming what is under the pointer, beside it.

use super::pointer;
use crate::scene::Role;
use crate::viewer::probe;
use crate::viewer::render::{Shown, picking};
use crate::viewer::session::OpenDocument;
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::paint;
use bevy::prelude::{App, InMut, Res};
use bevy_egui::egui::{self, Ui};

/// From the pointer to the corner of the card.
const CARD_OFFSET: egui::Vec2 = egui::vec2(16.0, 18.0);
const CARD_WIDTH: f32 = 320.0;
const CARD_MARGIN: f32 = 4.0;

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Centre, panel);
}

fn panel(InMut(ui): InMut<Ui>, shown: Res<Shown>, document: Res<OpenDocument>) {
    let (Some(shown), Some(pointer)) = (&shown.0, pointer::resting_place(ui.ctx())) else {
        return;
    };
    let Some(hit) = picking::pick(shown, paint::to_page(pointer)) else {
        return;
    };
    let painter = ui.painter_at(ui.max_rect());
    let ink = paint::colour(shown.palette.colour(Role::Ink));
    let place = paint::to_screen(shown.projection.on_page(&hit.at));
    let radius = if hit.is_point { 6.0 } else { 2.5 };
    painter.circle_stroke(place, radius, egui::Stroke::new(1.0, ink));

    let words = hit.describe(&document, shown.scene.size);
    let font = egui::FontId::proportional(11.5);
    let galley = painter.layout(words.clone(), font, ink, CARD_WIDTH);
    let last_corner = ui.max_rect().shrink(2.0 * CARD_MARGIN).max - galley.size();
    let corner = (pointer + CARD_OFFSET).min(last_corner);
    let card = egui::Rect::from_min_size(corner, galley.size()).expand(CARD_MARGIN);
    let paper = paint::colour(shown.palette.paper());
    let border = egui::Stroke::new(1.0, ink.gamma_multiply(0.3));
    painter.rect(card, 3.0, paper, border, egui::StrokeKind::Inside);
    painter.galley(corner, galley, ink);
    probe::note_hover(ui.ctx(), words);
}
