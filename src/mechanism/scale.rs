//! Positions of an input or an output, which may be angles or lengths.

use crate::geometry::angle;

/// How the input and the output are measured: as angles, or as lengths in a mechanism of the given size.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Scales {
    pub input: Scale,
    pub output: Scale,
}

/// What the user said of the input or the output. It changes only how that is written.
#[derive(Clone, Copy, Debug, Default)]
pub struct Caption<'a> {
    /// Such as "camber"; none if it is only a joint's variable.
    pub name: Option<&'a str>,
    /// An angle that is counted both ways from zero.
    pub is_signed: bool,
    pub has_range: bool,
}

impl Caption<'_> {
    /// [`Scale::report`], but from −180° to 180° if it is signed.
    pub fn report(&self, scale: Scale, position: f64) -> f64 {
        if self.is_signed {
            angle::signed(position).to_degrees()
        } else {
            scale.report(position)
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Scale {
    #[default]
    Angle,
    Length(f64),
}

impl Scale {
    /// What counts as much as one radian.
    pub fn unit(self) -> f64 {
        if let Self::Length(size) = self {
            size
        } else {
            1.0
        }
    }

    /// A position as it is reported: degrees in [0, 360), or a length.
    pub fn report(self, value: f64) -> f64 {
        if self == Self::Angle {
            angle::degrees(value)
        } else {
            value
        }
    }

    /// A difference as it is reported.
    pub fn report_span(self, span: f64) -> f64 {
        if self == Self::Angle {
            span.to_degrees()
        } else {
            span
        }
    }

    /// The inverse of [`Self::report`].
    pub fn read(self, value: f64) -> f64 {
        if self == Self::Angle {
            angle::radians(value)
        } else {
            value
        }
    }

    /// How far apart two positions are, in units; NaN if either is.
    pub fn gap(self, a: f64, b: f64) -> f64 {
        (if self == Self::Angle && (a - b).is_finite() {
            angle::signed(a - b)
        } else {
            a - b
        })
        .abs()
            / self.unit()
    }

    pub fn show(self, value: f64, decimals: usize) -> String {
        if self == Self::Angle {
            crate::numbers::direction(value, decimals)
        } else {
            crate::numbers::significant(value, decimals + 3)
        }
    }

    pub fn show_span(self, span: f64, decimals: usize) -> String {
        if self == Self::Angle {
            format!("{}°", crate::numbers::fixed(span.to_degrees(), decimals))
        } else {
            self.show(span, decimals)
        }
    }
}
