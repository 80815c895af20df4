//! The embedded fonts, for screen and paper, and the layout of text in them.

use super::P2;
use crate::document::Typeface;
use crate::scene::{Font, Letter, Script, Text};
use std::sync::LazyLock;

/// The distance between baselines, as a share of the size.
pub const LEADING: f64 = 1.17;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Face {
    Serif,
    SerifItalic,
    Sans,
    SansItalic,
    /// The window's own, which also has many signs that the others lack.
    Interface,
}

macro_rules! embedded {
    ($($file:literal),*) => { [$(include_bytes!(concat!("../../assets/fonts/", $file, ".ttf"))),*] };
}

static FILES: [&[u8]; 5] = embedded![
    "LiberationSerif-Regular",
    "LiberationSerif-Italic",
    "LiberationSans-Regular",
    "LiberationSans-Italic",
    "DejaVuSans"
];

impl Face {
    pub const ALL: [Self; 5] = [
        Self::Serif,
        Self::SerifItalic,
        Self::Sans,
        Self::SansItalic,
        Self::Interface,
    ];

    fn of(typeface: Typeface, italic: bool) -> Self {
        match (typeface, italic) {
            (Typeface::Serif, false) => Self::Serif,
            (Typeface::Serif, true) => Self::SerifItalic,
            (Typeface::Sans, false) => Self::Sans,
            (Typeface::Sans, true) => Self::SansItalic,
        }
    }

    pub fn data(self) -> &'static [u8] {
        FILES[self as usize]
    }

    /// Its family, then those with the same widths that a reader's machine may have.
    pub fn families(self) -> [&'static str; 3] {
        match self {
            Self::Serif | Self::SerifItalic => ["Liberation Serif", "Times New Roman", "serif"],
            Self::Sans | Self::SansItalic => ["Liberation Sans", "Arial", "sans-serif"],
            Self::Interface => ["DejaVu Sans", "Verdana", "sans-serif"],
        }
    }

    pub fn is_italic(self) -> bool {
        matches!(self, Self::SerifItalic | Self::SansItalic)
    }

    /// How far a letter moves the pen, and how far it reaches beyond that, as shares of the size.
    fn advance_and_overhang(self, letter: char) -> Option<[f64; 2]> {
        static PARSED: LazyLock<[Option<ttf_parser::Face>; 5]> =
            LazyLock::new(|| FILES.map(|data| ttf_parser::Face::parse(data, 0).ok()));
        let face = PARSED[self as usize].as_ref()?;
        let glyph = face.glyph_index(letter)?;
        let advance = f64::from(face.glyph_hor_advance(glyph)?);
        let outline = self
            .is_italic()
            .then(|| face.glyph_bounding_box(glyph))
            .flatten();
        let overhang = outline.map_or(0.0, |outline| f64::from(outline.x_max) - advance);
        Some([advance, overhang.max(0.0)].map(|units| units / f64::from(face.units_per_em())))
    }

    pub fn has(self, letter: char) -> bool {
        self.advance_and_overhang(letter).is_some()
    }

    fn width(self, words: &str) -> f64 {
        // A letter from one of the machine's fonts is taken to be square.
        let metrics = |letter| self.advance_and_overhang(letter).unwrap_or([1.0, 0.0]);
        let advances: f64 = words.chars().map(|letter| metrics(letter)[0]).sum();
        advances
            + words
                .chars()
                .last()
                .map_or(0.0, |letter| metrics(letter)[1])
    }
}

/// Words in one face and size, with the start of their baseline.
#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    pub words: String,
    pub start: P2,
    pub size: f64,
    pub face: Face,
}

/// How much lower the first baseline lies in its box, to leave room for superscripts.
pub fn headroom(letters: &[Letter], font: Font) -> f64 {
    let is_raised = letters.iter().any(|letter| letter.script == Script::Super);
    if is_raised { 0.16 * font.size } else { 0.0 }
}

/// The runs of `text` from its top left corner, and the size of its box.
pub fn lay_out(text: &Text, font: Font) -> (Vec<Run>, P2) {
    let letters = text.typeset();
    let mut baseline = 0.76 * font.size + headroom(&letters, font);
    let mut runs = Vec::new();
    let mut extent = P2::zeros();
    // Where the next letter goes in each script; a subscript and a superscript stand one above the other.
    let mut pens = [0.0f64; 3];
    let face = |letter: &Letter| match Face::of(font.typeface, letter.italic) {
        own if !own.has(letter.letter) && Face::Interface.has(letter.letter) => Face::Interface,
        own => own,
    };
    for run in letters.chunk_by(|a, b| a.script == b.script && face(a) == face(b)) {
        let (pen, size, drop) = match run[0].script {
            Script::NewLine => {
                pens = [0.0; 3];
                baseline += LEADING * font.size * run.len() as f64;
                continue;
            }
            Script::Normal => {
                pens = [pens[0].max(pens[1]).max(pens[2]); 3];
                (0, font.size, 0.0)
            }
            Script::Sub => (1, font.script_size(), 0.22 * font.size),
            Script::Super => (2, font.script_size(), -0.4 * font.size),
        };
        let words: String = run.iter().map(|letter| letter.letter).collect();
        let face = face(&run[0]);
        let start = P2::new(pens[pen], baseline + drop);
        pens[pen] += face.width(&words) * size;
        if pen == 0 {
            pens = [pens[0]; 3];
        }
        extent = extent.sup(&P2::new(pens[pen], start.y + 0.22 * size));
        runs.push(Run {
            words,
            start,
            size,
            face,
        });
    }
    (runs, extent)
}

pub fn size(text: &Text, font: Font) -> P2 {
    lay_out(text, font).1
}

pub fn line_widths(text: &Text, font: Font) -> Vec<f64> {
    let (runs, _) = lay_out(text, font);
    let end = |run: &Run| run.start.x + run.face.width(&run.words) * run.size;
    let lines = runs.chunk_by(|_, next| next.start.x > 0.0);
    Vec::from_iter(lines.map(|line| line.iter().map(end).fold(0.0, f64::max)))
}

/// `words` broken into lines no wider than `room`.
pub fn wrap(words: &str, font: Font, room: f64) -> Vec<String> {
    let fits = |words: &str| size(&words.trim_end().into(), font).x <= room;
    let mut lines = vec![String::new()];
    for word in words.split_inclusive(' ') {
        let is_whole = fits(word);
        for piece in word.split_inclusive(|_| !is_whole) {
            match lines.last_mut() {
                Some(line) if fits(&format!("{line}{piece}")) => line.push_str(piece),
                _ => lines.push(piece.to_owned()),
            }
        }
    }
    lines
        .iter()
        .map(|line| line.trim_end().to_owned())
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::language::Language;

    #[test]
    fn every_letter_of_the_catalogues_is_in_the_fonts() {
        let mut letters = std::collections::BTreeSet::new();
        for language in Language::ALL {
            let folder = format!(
                "{}/assets/lang/{}",
                env!("CARGO_MANIFEST_DIR"),
                language.code()
            );
            for file in std::fs::read_dir(folder).unwrap() {
                letters.extend(
                    std::fs::read_to_string(file.unwrap().path())
                        .unwrap()
                        .chars(),
                );
            }
        }
        assert!(letters.contains(&'ə') && letters.contains(&'ё'));
        for letter in letters.into_iter().filter(|letter| !letter.is_control()) {
            // A sign may be borrowed from the window's font, but a word must be of one face.
            let is_in_words = letter.is_alphabetic() && letter <= 'ӿ';
            let faces = Face::ALL.map(|face| face.has(letter));
            assert!(Face::Interface.has(letter), "{letter}");
            assert!(!is_in_words || faces == [true; 5], "{letter}: {faces:?}");
        }
    }
}
