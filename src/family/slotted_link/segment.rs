//! A law as designers state one: segments, each with a standard motion.

use crate::document::fields::{self, squeezed};
use crate::error::{Result, input_error};
use std::f64::consts::{PI, TAU};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Motion {
    Dwell,
    ConstantSpeed,
    Harmonic,
    Cycloidal,
    Polynomial345,
}

impl Motion {
    pub const ALL: [Self; 5] = [
        Self::Dwell,
        Self::ConstantSpeed,
        Self::Harmonic,
        Self::Cycloidal,
        Self::Polynomial345,
    ];

    /// As files spell it.
    pub fn id(self) -> &'static str {
        self.spellings()[0]
    }

    fn spellings(self) -> &'static [&'static str] {
        match self {
            Self::Dwell => &["dwell", "rest", "выстой"],
            Self::ConstantSpeed => &["constant-speed", "constant-velocity", "uniform", "linear"],
            Self::Harmonic => &["harmonic", "simple-harmonic"],
            Self::Cycloidal => &["cycloidal", "cycloid"],
            Self::Polynomial345 => &["polynomial-345", "345-polynomial", "3-4-5", "polynomial"],
        }
    }

    pub fn named(name: &str) -> Result<Self> {
        let plain = squeezed(name);
        let is_meant = |motion: &Self| motion.spellings().iter().any(|own| squeezed(own) == plain);
        Self::ALL.into_iter().find(is_meant).ok_or_else(|| {
            let ids = Self::ALL.map(Self::id);
            let hint = fields::suggestion(name, &ids);
            input_error!("law-unknown-motion", name, hint, motions = ids.join(", "))
        })
    }

    /// The share of the rise at the share `t` of the span, with its first two derivatives.
    /// It never falls, and its rate is positive for 0 < t < 1 unless it is a dwell.
    pub fn at(self, t: f64) -> [f64; 3] {
        match self {
            Self::Dwell => [0.0; 3],
            Self::ConstantSpeed => [t, 1.0, 0.0],
            Self::Harmonic => {
                let (sin, cos) = (PI * t).sin_cos();
                [(1.0 - cos) / 2.0, PI * sin / 2.0, PI * PI * cos / 2.0]
            }
            Self::Cycloidal => {
                let (sin, cos) = (TAU * t).sin_cos();
                [t - sin / TAU, 1.0 - cos, TAU * sin]
            }
            Self::Polynomial345 => [
                t.powi(3) * (10.0 - 15.0 * t + 6.0 * t * t),
                30.0 * (t * (1.0 - t)).powi(2),
                60.0 * t * (1.0 - t) * (1.0 - 2.0 * t),
            ],
        }
    }
}

/// In degrees.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Segment {
    pub motion: Motion,
    /// The turn of the crank.
    pub span: f64,
    /// The turn of the output; negative for a fall.
    pub rise: f64,
}

impl Segment {
    pub fn new(motion: Motion, span: f64, rise: Option<f64>) -> Result<Self> {
        use crate::geometry::tolerance::motion::LEAST_STEP_DEGREES;
        if !(LEAST_STEP_DEGREES..=360.0).contains(&span) {
            return Err(input_error!("law-span", span));
        }
        let rise = match (motion, rise) {
            (Motion::Dwell, None | Some(0.0)) => 0.0,
            (Motion::Dwell, Some(rise)) => {
                return Err(input_error!("law-dwell-rises", rise));
            }
            (_, None) => return Err(input_error!("law-rise-missing")),
            (_, Some(rise)) => rise,
        };
        Ok(Self { motion, span, rise })
    }

    /// dψ/dφ at both of its ends.
    pub fn end_speed(&self) -> f64 {
        if self.motion == Motion::ConstantSpeed {
            self.rise / self.span
        } else {
            0.0
        }
    }
}
