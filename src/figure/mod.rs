//! Scenes and charts on paper: projection, hidden lines, label placement, and a writer for each format.

pub mod annotations;
mod depth;
mod drawing;
mod fills;
pub mod font;
mod frame;
pub mod labels;
pub mod linework;
mod page;
pub mod plot;
mod projection;
#[cfg(test)]
mod tests;
pub mod visibility;
pub mod write;

pub use drawing::{Drawing, Ink, P2, Paint, Rect};
pub use frame::Frame;
pub use page::Page;
pub use projection::Projection;

use crate::document::Camera;
use crate::language::{Language, t};
use crate::scene::{Picture, Role, Scene, Text};

pub const POINTS_PER_MM: f64 = 72.0 / 25.4;

pub fn draw(picture: &Picture, camera: Camera, page: &Page) -> Drawing {
    match picture {
        Picture::Scene(scene) => Frame::fit(std::slice::from_ref(scene), camera, page).draw(scene),
        Picture::Chart(chart) => {
            let height = page.width * if chart.field.is_some() { 0.85 } else { 0.68 };
            page.finish(
                plot::lay_out(chart, P2::new(page.width, height), page.palette).0,
                &[],
                &chart.notes,
                0.0,
            )
        }
        Picture::Plate(scenes) => plate(scenes, camera, page),
    }
}

/// Panels beyond the alphabet are numbered.
fn panel_letter(index: usize) -> String {
    let letter = t!("plate-letters").chars().nth(index);
    letter.map_or_else(|| (index + 1).to_string(), String::from)
}

/// The steps of a construction as panels (a), (b), (c)…
fn plate(scenes: &[Scene], camera: Camera, page: &Page) -> Drawing {
    let columns = if scenes.len() == 4 {
        2
    } else {
        ((page.width / (55.0 * POINTS_PER_MM)) as usize).clamp(1, 3)
    };
    let cell = Page {
        width: page.width / columns as f64,
        title: None,
        caption: None,
        pinned: Default::default(),
        ..page.clone()
    };
    let camera = Camera {
        crop: None,
        ..camera
    };
    let panel = |scene: &Scene| {
        Frame::fit_within(std::slice::from_ref(scene), camera, &cell, 0.9).figure(scene)
    };
    let panels: Vec<Drawing> = scenes.iter().map(panel).collect();
    let mut plate = Drawing::new(P2::new(page.width, 0.0));
    for (row, panels) in panels.chunks(columns).enumerate() {
        let top = plate.size.y;
        let height = panels.iter().map(|panel| panel.size.y).fold(0.0, f64::max);
        for (column, panel) in panels.iter().enumerate() {
            let left = (column as f64 + (columns - panels.len()) as f64 / 2.0) * cell.width;
            let index = row * columns + column;
            plate.place(
                panel,
                P2::new(left, top + (height - panel.size.y) / 2.0),
                &format!("{}-", Language::English.speak(|| panel_letter(index))),
            );
            let letter = page.language.speak(|| panel_letter(index));
            let caption = Text::upright(format!("({letter})"));
            plate.centred_text(
                "captions",
                &caption,
                P2::new(
                    left + cell.width / 2.0,
                    top + height + 0.75 * page.font.size,
                ),
                page.font,
                page.palette.colour(Role::Ink),
            );
        }
        plate.size.y = top + height + 2.0 * page.font.size;
    }
    let last = &scenes[scenes.len() - 1];
    page.finish(plate, &last.legend, &last.notes, 0.0)
}
