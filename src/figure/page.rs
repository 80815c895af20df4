//! The sheet that a figure is drawn on, and what is printed beneath the figure.

use super::{Drawing, Ink, P2, POINTS_PER_MM, Paint, Rect, font};
use crate::document::{Background, Document, Hidden, Style, View};
use crate::language::Language;
use crate::scene::{Font, Line, Palette, Role, TITLE, Text, Tone, worded};
use std::collections::BTreeMap;

/// A caption longer than this many lines is no caption; the whole name is in the file's metadata.
const MOST_TITLE_LINES: usize = 6;

#[derive(Clone, Debug, PartialEq)]
pub struct Page {
    /// In points.
    pub width: f64,
    pub palette: Palette,
    pub hidden: Hidden,
    pub background: Background,
    pub font: Font,
    pub language: Language,
    /// For the metadata of a file.
    pub title: Option<String>,
    /// What is printed under the figure.
    pub caption: Option<Text>,
    /// Labels placed by hand.
    pub pinned: BTreeMap<String, [f64; 2]>,
}

impl Page {
    pub fn of(document: &Document, view: &View) -> Self {
        let name = view.speak(|| document.shown_name());
        Self {
            width: view.width_mm * POINTS_PER_MM,
            palette: if view.style == Style::Bw {
                Palette::LineArt
            } else {
                Palette::Light
            },
            hidden: view.hidden,
            background: view.background,
            title: name.map(|name| Text::from(name).plain()),
            caption: worded(view, TITLE, Text::upright(name.unwrap_or_default()))
                .filter(|text| view.title && !text.plain().is_empty()),
            font: Font::of(view),
            language: view.spoken_language(),
            pinned: view.labels.clone(),
        }
    }

    /// A legend, then notes, as a block of the page's width.
    pub fn footer(&self, legend: &[(Role, String)], notes: &[String]) -> Drawing {
        let mut footer = Drawing::new(P2::new(self.width, 0.0));
        let ink = self.palette.colour(Role::Ink);
        let small = self.font.smaller();
        let line_height = small.size * font::LEADING;
        let mut pen = P2::new(3.0, 2.0);
        // Line art has no fills for a legend to explain.
        for (role, words) in legend.iter().filter(|_| self.palette != Palette::LineArt) {
            let width = 16.0 + font::size(&words.into(), small).x;
            if pen.x + width > self.width + 6.0 && pen.x > 3.0 {
                pen = P2::new(3.0, pen.y + line_height);
            }
            let swatch =
                Rect::around(pen + P2::new(3.0, 0.45 * small.size), P2::repeat(5.5)).outline();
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
            footer.text("legend", &words.into(), pen + P2::x() * 9.0, small, ink);
            (pen.x, footer.size.y) = (pen.x + width, pen.y + line_height);
        }
        for line in notes
            .iter()
            .flat_map(|note| font::wrap(note, small, self.width - 6.0))
        {
            let line = Text::from(line);
            let top = footer.size.y + 2.0 - font::headroom(&line.typeset(), small);
            footer.text("notes", &line, P2::new(3.0, top), small, ink);
            footer.size.y += line_height;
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
        let room = self.width - 6.0;
        let lines = match &self.caption {
            Some(caption) if font::size(caption, self.font).x <= room => vec![caption.clone()],
            Some(caption) => font::wrap(&caption.plain(), self.font, room)
                .iter()
                .map(Text::upright)
                .collect(),
            None => Vec::new(),
        };
        for line in lines.iter().take(MOST_TITLE_LINES) {
            let height = font::size(line, self.font).y + 0.3 * self.font.size;
            let centre = P2::new(self.width / 2.0, figure.size.y + height / 2.0);
            figure.centred_text(
                "title",
                line,
                centre,
                self.font,
                self.palette.colour(Role::Ink),
            );
            figure.size.y += height;
        }
        Drawing {
            background: (self.background == Background::White).then(|| self.palette.paper()),
            title: self.title.clone(),
            ..figure
        }
    }
}
