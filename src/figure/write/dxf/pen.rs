//! Colours, line types and line weights as CAD knows them.

use crate::figure::POINTS_PER_MM;
use crate::scene::{Rgb, Stroke};

/// Dashes and gaps in points. AutoCAD reads the patterns; LibreCAD goes by the names alone, so they are its names.
pub const LINE_TYPES: [(&str, &[f64]); 4] = [
    ("DOTTINY", &[0.9, 1.4]),
    ("DASHEDTINY", &[3.5, 1.75]),
    ("CENTERTINY", &[7.0, 1.6, 0.8, 1.6]),
    ("DIVIDETINY", &[5.0, 1.2, 1.0, 1.2, 1.0, 1.2]),
];
pub const CONTINUOUS: &str = "Continuous";

/// The only line weights that DXF allows, in hundredths of a millimetre.
const WEIGHTS: [u8; 24] = [
    0, 5, 9, 13, 15, 18, 20, 25, 30, 35, 40, 50, 53, 60, 70, 80, 90, 100, 106, 120, 140, 158, 200,
    211,
];

/// A colour whose channels differ by less is a grey.
const LEAST_CHROMA: u8 = 32;
/// A grey no lighter than this would be lost on the dark ground of model space.
const LIGHTEST_INK: u8 = 0x60;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Colour {
    /// Black on paper and white on a dark screen.
    Ink,
    True(Rgb),
}

impl From<Rgb> for Colour {
    fn from(colour: Rgb) -> Self {
        let [least, greatest] = channel_range(colour);
        if greatest - least < LEAST_CHROMA && greatest <= LIGHTEST_INK {
            Self::Ink
        } else {
            Self::True(colour)
        }
    }
}

fn channel_range(Rgb(mut channels): Rgb) -> [u8; 2] {
    channels.sort_unstable();
    [channels[0], channels[2]]
}

impl Colour {
    /// Its number among AutoCAD's indexed colours, by hue, for readers that know no others.
    pub fn index(self) -> u8 {
        let Self::True(colour) = self else { return 7 };
        let [least, greatest] = channel_range(colour);
        if greatest - least < LEAST_CHROMA {
            return 8;
        }
        match colour.0.map(|channel| channel > least.midpoint(greatest)) {
            [true, false, false] => 1,
            [true, true, false] => 2,
            [false, true, false] => 3,
            [false, true, true] => 4,
            [false, false, true] => 5,
            _ => 6,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pen {
    pub colour: Colour,
    pub weight: u8,
    /// In points; empty for a solid line.
    pub dashes: &'static [f64],
}

impl Default for Pen {
    fn default() -> Self {
        Self::filling(Rgb::BLACK)
    }
}

fn nearest_weight(wanted: f64) -> u8 {
    let miss = |weight: &u8| weight.abs_diff(wanted.round() as u8);
    WEIGHTS.into_iter().min_by_key(miss).unwrap_or_default()
}

impl From<Stroke> for Pen {
    fn from(stroke: Stroke) -> Self {
        Self {
            colour: stroke.colour.into(),
            weight: nearest_weight(100.0 * stroke.width / POINTS_PER_MM),
            dashes: stroke.dashes,
        }
    }
}

impl Pen {
    /// For areas and lettering.
    pub fn filling(colour: Rgb) -> Self {
        Self {
            colour: colour.into(),
            weight: 13,
            dashes: &[],
        }
    }

    pub fn thinned(self, share: f64) -> Self {
        Self {
            weight: nearest_weight(share * f64::from(self.weight)),
            ..self
        }
    }

    /// The line type most like its dashes, and the scale that gives that type their period.
    pub fn line_type(&self) -> (&'static str, f64) {
        let (name, pattern) = match self.dashes {
            [] => return (CONTINUOUS, 1.0),
            [dash, gap] if dash < gap => LINE_TYPES[0],
            [_] | [_, _] => LINE_TYPES[1],
            [_, _, _, _] => LINE_TYPES[2],
            _ => LINE_TYPES[3],
        };
        let period = |pattern: &[f64]| pattern.iter().sum::<f64>();
        (name, period(self.dashes) / period(pattern))
    }
}
