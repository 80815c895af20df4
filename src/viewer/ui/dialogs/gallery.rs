//! The built-in examples, each with its picture.

use super::preview;
use crate::document::{Document, Layer, View, examples};
use crate::mechanism::Mechanism;
use crate::scene::Request;
use crate::viewer::job::Job;
use crate::viewer::probe::Named;
use crate::viewer::session::{Change, Session};
use crate::viewer::ui::widgets::button;
use bevy_egui::egui::{self, Ui};

const CARD: egui::Vec2 = egui::vec2(190.0, 125.0);

#[derive(Default)]
pub struct Gallery {
    /// Made one after another, so the dialog opens at once.
    textures: Vec<Option<egui::TextureHandle>>,
    next: Job<usize, Option<egui::ColorImage>>,
}

fn picture(text: &str, room: egui::Vec2) -> Option<egui::ColorImage> {
    let document = Document::parse(text).ok()?;
    let layers = [
        Layer::Letters,
        Layer::Angles,
        Layer::Extremes,
        Layer::Axes,
        Layer::Coordinates,
        Layer::Positions,
    ]
    .map(|layer| (layer, false))
    .into();
    let view = View {
        title: false,
        width_mm: 55.0,
        layers,
        ..View::default()
    };
    preview::render(
        &Request::new(&document, &Mechanism::new(document.design.clone()), &view).ok()?,
        room,
    )
    .ok()
}

impl Gallery {
    pub fn is_busy(&self) -> bool {
        self.textures.len() < examples::ALL.len()
    }

    pub fn show(&mut self, ui: &mut Ui, session: &mut Session) -> bool {
        let (index, room) = (
            self.textures.len(),
            (CARD - egui::vec2(6.0, 6.0)) * ui.pixels_per_point(),
        );
        if let Some((name, text)) = examples::ALL.get(index) {
            self.next.request(index, || move || picture(text, room));
            if let Some((_, image)) = self.next.latest().filter(|(done, _)| *done == index) {
                self.textures.push(image.clone().map(|image| {
                    ui.ctx()
                        .load_texture(*name, image, egui::TextureOptions::LINEAR)
                }));
                ui.ctx().request_repaint();
            }
        }
        let mut chosen = None;
        egui::Grid::new("gallery")
            .spacing([8.0, 6.0])
            .show(ui, |ui| {
                for (index, (name, document)) in examples::ALL
                    .iter()
                    .filter_map(|(name, text)| Some((name, Document::parse(text).ok()?)))
                    .enumerate()
                {
                    ui.vertical(|ui| {
                        let (rect, response) = ui.allocate_exact_size(CARD, egui::Sense::click());
                        ui.painter().rect(
                            rect,
                            3.0,
                            egui::Color32::WHITE,
                            ui.style().interact(&response).bg_stroke,
                            egui::StrokeKind::Outside,
                        );
                        self.textures
                            .get(index)
                            .into_iter()
                            .flatten()
                            .for_each(|texture| preview::paint(ui, rect, texture));
                        ui.label(egui::RichText::new(document.title()).small());
                        if response.named(&format!("example {name}")).clicked() {
                            chosen = Some(document);
                        }
                    });
                    if index % 4 == 3 {
                        ui.end_row();
                    }
                }
            });
        button(ui, "Cancel")
            || chosen
                .map(|document| session.request(Change::Load(Box::new(document), None)))
                .is_some()
    }
}
