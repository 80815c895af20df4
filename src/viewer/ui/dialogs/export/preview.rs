//! The figure that will be written, drawn in the background by the code that writes it.

use super::order::{Order, Product};
use crate::document::{Document, View};
use crate::error::Result;
use crate::figure::write::png;
use crate::language::t;
use crate::viewer::job::{self, Job};
use crate::viewer::probe;
use crate::viewer::ui::dialogs::picture;
use bevy_egui::egui::{self, Color32, TextureHandle, Ui};
use resvg::tiny_skia::Pixmap;

const MAT: Color32 = Color32::from_gray(205);
const MAT_WIDTH: f32 = 5.0;

/// All that the picture depends on.
#[derive(Clone, PartialEq)]
struct Inputs {
    document: Document,
    /// The document's design has been solved.
    is_solved: bool,
    view: View,
    product: Product,
    frames: usize,
    /// In pixels.
    room: egui::Vec2,
}

#[derive(Default)]
pub struct Preview(Job<Inputs, Result<TextureHandle>>);

fn draw(order: &Order, room: egui::Vec2) -> Result<Pixmap> {
    match order.settings.animation() {
        Some(animation) => {
            let dpi = f64::from(room.x) * 25.4 / order.view.width_mm;
            png::rasterize(&animation.first_frame(&order.request()?)?, dpi)
        }
        None => picture::of_figure(&order.request()?, room),
    }
}

fn say(ui: &mut Ui, rect: egui::Rect, words: impl Into<String>) {
    let text = egui::RichText::new(words).color(Color32::BLACK);
    ui.place(rect, egui::Label::new(text));
}

impl Preview {
    pub fn show(&mut self, ui: &mut Ui, order: &Order) {
        let side = (ui.ctx().content_rect().height() - 230.0).clamp(160.0, 440.0);
        let (mat, _) = ui.allocate_exact_size(egui::vec2(1.1 * side, side), egui::Sense::hover());
        ui.painter().rect_filled(mat, 2.0, MAT);
        let rect = mat.shrink(MAT_WIDTH);
        match order.settings.product {
            Product::Table | Product::Workshop => say(ui, rect, t!("export-preview-table")),
            Product::Shaded => say(ui, rect, t!("export-preview-shaded")),
            _ => self.figure(ui, rect, order),
        }
    }

    fn figure(&mut self, ui: &mut Ui, rect: egui::Rect, order: &Order) {
        let room = (rect.size() * ui.pixels_per_point()).round();
        let inputs = Inputs {
            document: order.document.clone(),
            is_solved: order.mechanism.design == order.document.design,
            view: order.view.clone(),
            product: order.settings.product,
            frames: order.settings.animation.frames,
            room,
        };
        let requested = self.0.request(&inputs, || {
            let order = order.clone();
            let context = ui.ctx().clone();
            // A panic is shown in the picture's place, like any other error.
            move || job::catching(|| Ok(picture::texture(&context, &draw(&order, room)?))).flatten()
        });
        match (requested, self.0.value(&inputs)) {
            (Ok(()), Some(Ok(texture))) => {
                probe::note(ui.ctx(), "preview", picture::paint(ui, rect, texture));
            }
            (Ok(()), None) => say(ui, rect, t!("export-preview-drawing")),
            (Ok(()), Some(Err(error))) => say(ui, rect, error.to_string()),
            (Err(error), _) => say(ui, rect, error.to_string()),
        }
    }
}
