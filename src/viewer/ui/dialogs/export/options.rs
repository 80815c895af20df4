//! The choices that each product offers.

use super::order::{Product, Settings};
use crate::document::{Background, Hidden, Style, View};
use crate::export::Format;
use crate::export::animation::{MOST_FRAMES, Medium};
use crate::language::{Message, message, t};
use crate::report::table;
use crate::viewer::render::capture;
use crate::viewer::session::Notice;
use crate::viewer::ui::widgets::{Field, choice};
use bevy_egui::egui::Ui;
use std::ops::RangeInclusive;

const STYLES: [(Style, Message); 2] = [
    (Style::Colour, message!("export-colour")),
    (Style::Bw, message!("export-line-art")),
];
const BACKGROUNDS: [(Background, Message); 2] = [
    (Background::White, message!("export-white")),
    (Background::Transparent, message!("export-transparent")),
];
const HIDDEN_LINES: [(Hidden, Message); 3] = [
    (Hidden::Dropped, message!("export-dropped")),
    (Hidden::Dashed, message!("export-dashed")),
    (Hidden::Shown, message!("export-shown")),
];

fn number(
    ui: &mut Ui,
    notice: &mut Notice,
    name: Message,
    value: f64,
    range: RangeInclusive<f64>,
) -> f64 {
    let field = Field::number(name, 1.0, range);
    field.show_named(ui, notice, value).unwrap_or(value)
}

fn page(ui: &mut Ui, notice: &mut Notice, settings: &Settings, view: &mut View) {
    if settings.is_model() {
        return;
    }
    view.width_mm = number(
        ui,
        notice,
        message!("export-mm-wide"),
        view.width_mm,
        View::WIDTHS_MM,
    );
    choice(ui, &mut view.style, &STYLES);
    if settings.extension() != Medium::Mp4.extension() {
        choice(ui, &mut view.background, &BACKGROUNDS);
    }
    ui.label(t!("export-hidden-lines"));
    choice(ui, &mut view.hidden, &HIDDEN_LINES);
    ui.checkbox(&mut view.title, t!("export-print-name"));
}

fn figure(ui: &mut Ui, notice: &mut Notice, settings: &mut Settings) {
    let formats = settings.formats().into_iter();
    let formats = Vec::from_iter(formats.map(|format| (format, format.extension())));
    choice(ui, &mut settings.format, &formats);
    if settings.format == Format::Step {
        ui.label(t!("export-about-step"));
    } else if settings.format == Format::Glb {
        ui.label(t!("export-about-glb"));
    } else if settings.format == Format::Png {
        settings.dpi = number(
            ui,
            notice,
            message!("export-dpi"),
            settings.dpi,
            20.0..=9600.0,
        );
    } else if settings.format == Format::Dxf && settings.product == Product::Figure {
        ui.checkbox(&mut settings.flat, t!("export-flat"))
            .on_hover_text(t!("export-flat-hint"));
    }
}

fn animation(ui: &mut Ui, notice: &mut Notice, settings: &mut Settings) {
    let media = settings.media().into_iter();
    let media = Vec::from_iter(media.map(|medium| (medium, medium.extension())));
    choice(ui, &mut settings.medium, &media);
    ui.label(match settings.medium {
        Medium::Gif => t!("export-about-gif"),
        Medium::Mp4 => t!("export-about-mp4"),
        Medium::Glb => t!("export-about-glb"),
        Medium::Png => t!("export-about-frames"),
    });
    let animation = &mut settings.animation;
    if settings.product == Product::Cycle {
        let range = 1.0..=MOST_FRAMES as f64;
        animation.frames = number(
            ui,
            notice,
            message!("export-frames"),
            animation.frames as f64,
            range,
        ) as usize;
    }
    if settings.medium != Medium::Glb {
        animation.dpi = number(
            ui,
            notice,
            message!("export-dpi"),
            animation.dpi,
            20.0..=1200.0,
        );
    }
}

fn rows(ui: &mut Ui, notice: &mut Notice, settings: &mut Settings) {
    let range = 1.0..=table::MOST_STEPS as f64;
    settings.rows = number(
        ui,
        notice,
        message!("export-rows"),
        settings.rows as f64,
        range,
    ) as usize;
    ui.checkbox(&mut settings.dialect.semicolon, t!("export-semicolons"));
    ui.checkbox(
        &mut settings.dialect.decimal_comma,
        t!("export-decimal-commas"),
    );
}

pub fn show(ui: &mut Ui, notice: &mut Notice, settings: &mut Settings, view: &mut View) {
    match settings.product {
        Product::Figure | Product::Plate => {
            figure(ui, notice, settings);
            page(ui, notice, settings, view);
        }
        Product::Cycle | Product::Steps => {
            animation(ui, notice, settings);
            page(ui, notice, settings, view);
        }
        Product::Shaded => {
            let range = 200.0..=f64::from(capture::LONGEST_SIDE);
            settings.pixels = number(
                ui,
                notice,
                message!("export-pixels-wide"),
                settings.pixels.into(),
                range,
            ) as u32;
        }
        Product::Table => {
            rows(ui, notice, settings);
            ui.label(t!("export-table-speed"));
        }
        Product::Workshop => {
            rows(ui, notice, settings);
            ui.label(t!("export-workshop-extensions"));
        }
    }
}
