//! The one font, for screen and paper, and the layout of text in it.

use super::P2;
use crate::scene::{Script, Text};
use std::sync::LazyLock;

pub const FAMILY: &str = "DejaVu Sans";
pub static DATA: &[u8] = include_bytes!("../../assets/fonts/DejaVuSans.ttf");
static FACE: LazyLock<Option<ttf_parser::Face<'static>>> =
    LazyLock::new(|| ttf_parser::Face::parse(DATA, 0).ok());

/// Type sizes in points.
pub const LABEL: f64 = 7.5;
pub const SMALL: f64 = 7.0;
/// The distance between baselines, as a share of the size.
pub const LEADING: f64 = 1.22;

/// Words in one size, with the start of their baseline.
#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    pub words: String,
    pub start: P2,
    pub size: f64,
}

pub fn has(letter: char) -> bool {
    FACE.as_ref()
        .is_some_and(|face| face.glyph_index(letter).is_some())
}

pub fn width(words: &str, size: f64) -> f64 {
    let advance = |letter: char| {
        let face = FACE.as_ref()?;
        Some(
            f64::from(face.glyph_hor_advance(face.glyph_index(letter)?)?)
                / f64::from(face.units_per_em()),
        )
    };
    words
        .chars()
        .map(|letter| advance(letter).unwrap_or(1.0))
        .sum::<f64>()
        * size
}

/// The runs of `text` from its top left corner, and the size of its box.
pub fn lay_out(text: &Text, size: f64) -> (Vec<Run>, P2) {
    let has = |script| {
        text.0
            .iter()
            .any(|span| span.1 == script && !span.0.is_empty())
    };
    let mut pen = P2::new(0.0, size * if has(Script::Super) { 0.98 } else { 0.85 });
    let (mut runs, mut extent, mut base_end) = (Vec::new(), P2::zeros(), 0.0);
    for (words, script) in text.0.iter().filter(|span| !span.0.is_empty()) {
        // A subscript and a superscript stand one above the other.
        let (start, size) = match script {
            Script::Normal => (pen, size),
            Script::Sub => (P2::new(base_end, pen.y + 0.24 * size), 0.76 * size),
            Script::Super => (P2::new(base_end, pen.y - 0.42 * size), 0.76 * size),
            Script::NewLine => {
                pen = P2::new(0.0, pen.y + LEADING * size);
                (pen, size)
            }
        };
        pen.x = pen.x.max(start.x + width(words, size));
        if matches!(script, Script::Normal | Script::NewLine) {
            base_end = pen.x;
        }
        extent = extent.sup(&P2::new(pen.x, start.y + 0.18 * size));
        runs.push(Run {
            words: words.clone(),
            start,
            size,
        });
    }
    (runs, extent)
}

/// `words` broken into lines no wider than `room`.
pub fn wrap(words: &str, size: f64, room: f64) -> Vec<String> {
    let mut lines = vec![(String::new(), 0.0)];
    for word in words.split_inclusive(' ') {
        let fits = width(word.trim_end(), size) <= room;
        for piece in word.split_inclusive(|_| !fits) {
            match lines.last_mut() {
                Some((line, used)) if *used + width(piece.trim_end(), size) <= room => {
                    (*line, *used) = (format!("{line}{piece}"), *used + width(piece, size))
                }
                _ => lines.push((piece.to_owned(), width(piece, size))),
            }
        }
    }
    lines
        .into_iter()
        .map(|(line, _)| line.trim_end().to_owned())
        .collect()
}
