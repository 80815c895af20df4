//! Painting the marks, labels and notes of the 3D view, or why there is no picture.

use crate::viewer::probe;
use crate::viewer::render::area::PIXELS_PER_POINT;
use crate::viewer::render::{ComposedScene, Shown, picking};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::paint;
use bevy::prelude::{App, DetectChanges, InMut, Res};
use bevy_egui::egui::{self, Ui};

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Centre, panel);
}

fn panel(InMut(ui): InMut<Ui>, composed: Res<ComposedScene>, shown: Res<Shown>) {
    if composed.is_changed() {
        // The panels before this one have yet to see the new scene, which may also have been framed anew.
        ui.ctx().request_repaint();
    }
    if let Some(error) = composed.error() {
        ui.place(ui.max_rect(), egui::Label::new(error.to_string()));
    }
    let Some(shown) = &shown.0 else { return };
    let painter = ui.painter_at(ui.max_rect());
    paint::paint(&painter, &shown.overlay, egui::Pos2::ZERO, PIXELS_PER_POINT);
    for label in &shown.labels {
        let place = paint::to_screen_rect(&label.rect);
        probe::note(ui.ctx(), &format!("label {}", label.id), place);
    }
    for (name, at) in picking::named_points(&shown.scene) {
        let place = egui::Rect::from_pos(paint::to_screen(shown.projection.on_page(&at)));
        probe::note(ui.ctx(), &format!("point {name}"), place);
    }
}
