//! A figure as a picture in a dialog, made by the same code that exports it.

use crate::error::Result;
use crate::figure::write::png;
use crate::scene::Request;
use bevy_egui::egui::{self, ColorImage};

/// The figure at the largest size that fits in `room` pixels.
pub fn render(request: &Request, room: egui::Vec2) -> Result<ColorImage> {
    let drawing = crate::export::drawing(request)?;
    let pixmap = png::rasterize(
        &drawing,
        72.0 * (f64::from(room.x) / drawing.size.x).min(f64::from(room.y) / drawing.size.y),
    )?;
    Ok(ColorImage::from_rgba_premultiplied(
        [pixmap.width() as usize, pixmap.height() as usize],
        pixmap.data(),
    ))
}

/// Paints a texture pixel for pixel in the middle of `rect`.
pub fn paint(ui: &egui::Ui, rect: egui::Rect, texture: &egui::TextureHandle) {
    let placed =
        egui::Rect::from_center_size(rect.center(), texture.size_vec2() / ui.pixels_per_point());
    let placed = egui::Rect::from_min_size(placed.min.round(), placed.size());
    ui.painter_at(rect).image(
        texture.id(),
        placed,
        egui::Rect::from_min_max(egui::Pos2::ZERO, egui::pos2(1.0, 1.0)),
        egui::Color32::WHITE,
    );
}
