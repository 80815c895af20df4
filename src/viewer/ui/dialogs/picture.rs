//! A figure as a picture in a dialog, made by the same code that exports it.

use crate::error::Result;
use crate::figure::write::png;
use crate::scene::Request;
use bevy_egui::egui::{self, ColorImage, TextureHandle};
use resvg::tiny_skia::Pixmap;

/// The figure that `request` exports, at the largest size that fits in `room` pixels.
pub fn of_figure(request: &Request, room: egui::Vec2) -> Result<Pixmap> {
    let drawing = crate::export::drawing(request)?;
    let across = f64::from(room.x) / drawing.size.x;
    let down = f64::from(room.y) / drawing.size.y;
    png::rasterize(&drawing, 72.0 * across.min(down))
}

pub fn texture(context: &egui::Context, pixmap: &Pixmap) -> TextureHandle {
    let size = [pixmap.width(), pixmap.height()].map(|side| side as usize);
    let image = ColorImage::from_rgba_premultiplied(size, pixmap.data());
    context.load_texture("figure", image, egui::TextureOptions::LINEAR)
}

/// Paints a texture in the middle of `rect`, pixel for pixel if it fits. Returns the part that it covers.
pub fn paint(ui: &egui::Ui, rect: egui::Rect, texture: &TextureHandle) -> egui::Rect {
    let natural = texture.size_vec2() / ui.pixels_per_point();
    let size = natural * (rect.size() / natural).min_elem().min(1.0);
    let placed = egui::Rect::from_min_size((rect.center() - size / 2.0).round(), size);
    let whole = egui::Rect::from_min_max(egui::Pos2::ZERO, egui::pos2(1.0, 1.0));
    let painter = ui.painter_at(rect);
    painter.image(texture.id(), placed, whole, egui::Color32::WHITE);
    placed
}
