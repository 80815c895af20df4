//! The sheet that a figure is drawn on, and what is printed beneath the figure.

use super::{Drawing, Ink, P2, POINTS_PER_MM, Paint, Rect, font};
use crate::document::{Background, Document, Hidden, Style, View};
use crate::scene::{Line, Palette, Role, Tone};
use std::collections::BTreeMap;

const LINE_HEIGHT: f64 = font::SMALL * font::LEADING;
/// A caption longer than this many lines is no caption; the whole name is in the file's metadata.
const MOST_TITLE_LINES: usize = 6;

#[derive(Clone, Debug, PartialEq)]
pub struct Page {
    /// In points.
    pub width: f64,
    pub palette: Palette,
    pub hidden: Hidden,
    pub background: Background,
    pub title: Option<String>,
    pub print_title: bool,
    /// Labels placed by hand.
    pub pinned: BTreeMap<String, [f64; 2]>,
}

impl Page {
    pub fn of(document: &Document, view: &View) -> Self {
        Self {
            width: view.width_mm * POINTS_PER_MM,
            palette: if view.style == Style::Bw {
                Palette::LineArt
            } else {
                Palette::Light
            },
            hidden: view.hidden,
            background: view.background,
            title: document
                .name
                .as_ref()
                .map(|name| crate::scene::Text::from(name).plain()),
            print_title: view.title,
            pinned: view.labels.clone(),
        }
    }

    /// A legend, then notes, as a block of the page's width.
    pub fn footer(&self, legend: &[(Role, String)], notes: &[String]) -> Drawing {
        let (mut footer, ink) = (
            Drawing::new(P2::new(self.width, 0.0)),
            self.palette.colour(Role::Ink),
        );
        let mut pen = P2::new(3.0, 2.0);
        // Line art has no fills for a legend to explain.
        for (role, words) in legend.iter().filter(|_| self.palette != Palette::LineArt) {
            let width = 16.0 + font::width(words, font::SMALL);
            if pen.x + width > self.width + 6.0 && pen.x > 3.0 {
                pen = P2::new(3.0, pen.y + LINE_HEIGHT);
            }
            let swatch = Rect::around(pen + P2::new(3.0, 3.4), P2::repeat(5.5)).outline();
            // Opaque, because the screen would blend a translucent swatch to grey.
            let tint = self.palette.paper().mix(self.palette.colour(*role), 0.4);
            footer.add(
                "legend",
                Ink::Fill(vec![swatch.clone()], Paint::Flat(tint, 1.0)),
            );
            footer.lines(
                "legend",
                vec![swatch],
                self.palette.stroke(*role, Tone::Full, Line::Thin),
            );
            footer.text(
                "legend",
                &words.into(),
                pen + P2::x() * 9.0,
                font::SMALL,
                ink,
            );
            (pen.x, footer.size.y) = (pen.x + width, pen.y + LINE_HEIGHT);
        }
        for line in notes
            .iter()
            .flat_map(|note| font::wrap(note, font::SMALL, self.width - 6.0))
        {
            footer.text(
                "notes",
                &line.into(),
                P2::new(3.0, footer.size.y + 2.0),
                font::SMALL,
                ink,
            );
            footer.size.y += LINE_HEIGHT;
        }
        footer
    }

    /// Puts the footer, at least `footer_height` high, and the title under `figure`.
    pub fn finish(
        &self,
        mut figure: Drawing,
        legend: &[(Role, String)],
        notes: &[String],
        footer_height: f64,
    ) -> Drawing {
        let footer = self.footer(legend, notes);
        figure.place(&footer, P2::y() * figure.size.y, "");
        figure.size.y += footer.size.y.max(footer_height) + 2.0;
        let title = self
            .title
            .iter()
            .filter(|_| self.print_title)
            .flat_map(|title| font::wrap(title, font::LABEL, self.width - 6.0));
        for line in title.take(MOST_TITLE_LINES) {
            figure.centred_text(
                "title",
                &line.into(),
                P2::new(self.width / 2.0, figure.size.y + 5.0),
                font::LABEL,
                self.palette.colour(Role::Ink),
            );
            figure.size.y += 10.5;
        }
        Drawing {
            background: (self.background == Background::White).then(|| self.palette.paper()),
            title: self.title.clone(),
            ..figure
        }
    }
}
