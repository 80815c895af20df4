//! The input and the output as people read them: with a symbol and a unit.

use super::Document;
use crate::language::t;
use crate::mechanism::{Scale, Scales};

/// How one of the two is written. An angle is φ or ψ in degrees; a slide is q or s in the
/// document's unit.
#[derive(Clone, Copy, Debug)]
pub struct Readout<'a> {
    pub symbol: &'static str,
    pub scale: Scale,
    length_unit: &'a str,
}

impl Document {
    /// Those of the input and of the output.
    pub fn readouts(&self, scales: Scales) -> [Readout<'_>; 2] {
        let readout = |scale, turning, sliding| Readout {
            symbol: if scale == Scale::Angle {
                turning
            } else {
                sliding
            },
            scale,
            length_unit: self.unit_symbol(),
        };
        [
            readout(scales.input, "φ", "q"),
            readout(scales.output, "ψ", "s"),
        ]
    }
}

impl Readout<'_> {
    /// "ψ = 30.00°" or "s = 12.5 mm".
    pub fn reading(&self, position: f64, decimals: usize) -> String {
        format!("{} = {}", self.symbol, self.value(position, decimals))
    }

    /// "30.00°" or "12.5 mm".
    pub fn value(&self, position: f64, decimals: usize) -> String {
        self.with_unit(self.scale.show(position, decimals))
    }

    /// A difference of two positions, which may pass a whole turn.
    pub fn span(&self, span: f64, decimals: usize) -> String {
        self.with_unit(self.scale.show_span(span, decimals))
    }

    /// "ψ (°)" or "s (mm)".
    pub fn axis_title(&self) -> String {
        match self.scale {
            Scale::Angle => format!("{} (°)", self.symbol),
            Scale::Length(_) => format!("{} ({})", self.symbol, self.length_unit),
        }
    }

    /// What its rates are measured in.
    pub fn rate_unit(&self) -> &str {
        match self.scale {
            Scale::Angle => t!("unit-radian"),
            Scale::Length(_) => self.length_unit,
        }
    }

    /// The names and units of its first and second derivative by `input`.
    pub fn derivatives(&self, input: &Self) -> [[String; 2]; 2] {
        let unit = format!("{}/{}", self.rate_unit(), input.rate_unit());
        [
            [format!("d{}/d{}", self.symbol, input.symbol), unit.clone()],
            [format!("d²{}/d{}²", self.symbol, input.symbol), unit + "²"],
        ]
    }

    fn with_unit(&self, number: String) -> String {
        match self.scale {
            Scale::Angle => number,
            Scale::Length(_) => format!("{number} {}", self.length_unit),
        }
    }
}
