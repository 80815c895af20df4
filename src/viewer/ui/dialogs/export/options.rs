//! The choices that each product offers.

use super::order::{Product, Settings};
use crate::document::{Background, Hidden, Style, View};
use crate::export::Format;
use crate::export::animation::MOST_FRAMES;
use crate::report::table;
use crate::viewer::render::capture;
use crate::viewer::session::Notice;
use crate::viewer::ui::widgets::{Field, choice};
use bevy_egui::egui::Ui;
use std::ops::RangeInclusive;

const STYLES: [(Style, &str); 2] = [(Style::Colour, "colour"), (Style::Bw, "line art")];
const BACKGROUNDS: [(Background, &str); 2] = [
    (Background::White, "white"),
    (Background::Transparent, "transparent"),
];
const HIDDEN_LINES: [(Hidden, &str); 3] = [
    (Hidden::Dropped, "dropped"),
    (Hidden::Dashed, "dashed"),
    (Hidden::Shown, "shown"),
];

fn number(
    ui: &mut Ui,
    notice: &mut Notice,
    name: &str,
    value: f64,
    range: RangeInclusive<f64>,
) -> f64 {
    let field = Field::number(name, 1.0, range);
    field.show_named(ui, notice, value).unwrap_or(value)
}

fn page(ui: &mut Ui, notice: &mut Notice, view: &mut View) {
    view.width_mm = number(ui, notice, "mm wide", view.width_mm, View::WIDTHS_MM);
    choice(ui, &mut view.style, &STYLES);
    choice(ui, &mut view.background, &BACKGROUNDS);
    ui.label("Hidden lines");
    choice(ui, &mut view.hidden, &HIDDEN_LINES);
    ui.checkbox(&mut view.title, "print the name");
}

fn figure(ui: &mut Ui, notice: &mut Notice, settings: &mut Settings) {
    let formats = Format::ALL.map(|format| (format, format.extension()));
    choice(ui, &mut settings.format, &formats);
    if settings.format == Format::Png {
        settings.dpi = number(ui, notice, "dpi", settings.dpi, 20.0..=9600.0);
    } else if settings.format == Format::Dxf && settings.product == Product::Figure {
        ui.checkbox(&mut settings.flat, "flat, as in the preview")
            .on_hover_text("Otherwise a 3D view is written as a model in space");
    }
}

fn animation(ui: &mut Ui, notice: &mut Notice, settings: &mut Settings) {
    let animation = &mut settings.animation;
    if settings.product == Product::Cycle {
        let range = 1.0..=MOST_FRAMES as f64;
        animation.frames = number(ui, notice, "frames", animation.frames as f64, range) as usize;
    }
    animation.dpi = number(ui, notice, "dpi", animation.dpi, 20.0..=1200.0);
    ui.label("Name the file .gif, or .png for frames.");
}

fn rows(ui: &mut Ui, notice: &mut Notice, settings: &mut Settings) {
    let range = 1.0..=table::MOST_STEPS as f64;
    settings.rows = number(ui, notice, "rows", settings.rows as f64, range) as usize;
    ui.checkbox(&mut settings.dialect.semicolon, "semicolons");
    ui.checkbox(&mut settings.dialect.decimal_comma, "decimal commas");
}

pub fn show(ui: &mut Ui, notice: &mut Notice, settings: &mut Settings, view: &mut View) {
    match settings.product {
        Product::Figure | Product::Plate => {
            figure(ui, notice, settings);
            page(ui, notice, view);
        }
        Product::Cycle | Product::Steps => {
            animation(ui, notice, settings);
            page(ui, notice, view);
        }
        Product::Shaded => {
            let range = 200.0..=f64::from(capture::LONGEST_SIDE);
            settings.pixels =
                number(ui, notice, "pixels wide", settings.pixels.into(), range) as u32;
        }
        Product::Table => {
            rows(ui, notice, settings);
            ui.label("The crank's speed is that of the Velocities tab.");
        }
        Product::Workshop => {
            rows(ui, notice, settings);
            ui.label("Name the file .csv or .dxf.");
        }
    }
}
