//! The input and the output as people read them: with a symbol and a unit.

use super::Document;
use crate::geometry::angle;
use crate::language::t;
use crate::mechanism::{Caption, Mechanism, Scale};

/// How one of the two is written. An angle is φ or ψ in degrees; a slide is q or s in the
/// document's unit. One that the user named goes by its name.
#[derive(Clone, Copy, Debug)]
pub struct Readout<'a> {
    pub symbol: &'a str,
    pub scale: Scale,
    /// It reads −5°, not 355°.
    pub is_signed: bool,
    length_unit: &'a str,
}

impl Document {
    /// Those of the input and of the output.
    pub fn readouts<'a>(&'a self, mechanism: &'a Mechanism) -> [Readout<'a>; 2] {
        let (scales, [input, output]) = (mechanism.scales(), mechanism.solver().captions());
        [
            self.readout(scales.input, input, ["φ", "q"]),
            self.readout(scales.output, output, ["ψ", "s"]),
        ]
    }

    pub fn readout<'a>(
        &'a self,
        scale: Scale,
        caption: Caption<'a>,
        usual: [&'a str; 2],
    ) -> Readout<'a> {
        Readout {
            symbol: caption
                .name
                .unwrap_or(usual[usize::from(scale != Scale::Angle)]),
            scale,
            is_signed: caption.is_signed,
            length_unit: self.unit_symbol(),
        }
    }
}

impl Readout<'_> {
    /// "ψ = 30.00°" or "s = 12.5 mm".
    pub fn reading(&self, position: f64, decimals: usize) -> String {
        format!("{} = {}", self.symbol, self.value(position, decimals))
    }

    /// "30.00°" or "12.5 mm".
    pub fn value(&self, position: f64, decimals: usize) -> String {
        if self.is_signed {
            return self.span(angle::signed(position), decimals);
        }
        self.with_unit(self.scale.show(position, decimals))
    }

    /// "°" or " mm".
    #[cfg(feature = "viewer")]
    pub fn suffix(&self) -> String {
        match self.scale {
            Scale::Angle => "°".to_owned(),
            Scale::Length(_) => format!(" {}", self.length_unit),
        }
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
        let [of, by] = [self.symbol, input.symbol].map(|symbol| match symbol.chars().count() {
            1 => symbol.to_owned(),
            _ => format!("({symbol})"),
        });
        [
            [format!("d{of}/d{by}"), unit.clone()],
            [format!("d²{of}/d{by}²"), unit + "²"],
        ]
    }

    fn with_unit(&self, number: String) -> String {
        match self.scale {
            Scale::Angle => number,
            Scale::Length(_) => format!("{number} {}", self.length_unit),
        }
    }
}
