//! What defines a mechanism: its family and its numbers. Angles here are in degrees, as the user gives them.

use super::chain::ChainDesign;
use crate::error::{Result, bad_input};

/// Lengths beyond these would overflow or vanish in the fourth powers of the closure equations.
const LENGTHS: std::ops::RangeInclusive<f64> = 1e-15..=1e15;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    FiveLink,
    Rssr,
    FourBar,
    SlottedLink,
    Loop,
}

/// What sort of number a dimension is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measure {
    /// The length of a link, which must be positive.
    Link,
    /// A signed distance.
    Offset,
    Angle,
    /// The part of a crank turn that a stroke takes.
    Stroke,
}

impl Measure {
    pub fn is_angle(self) -> bool {
        matches!(self, Self::Angle | Self::Stroke)
    }

    pub fn check(self, value: f64) -> Result<f64> {
        let (valid, expected) = match self {
            _ if !value.is_finite() => (false, "a finite number"),
            Self::Link if value <= 0.0 => (false, "a length greater than 0"),
            Self::Link => (LENGTHS.contains(&value), "a length between 1e-15 and 1e15"),
            Self::Offset => (
                value.abs() <= *LENGTHS.end(),
                "a distance between -1e15 and 1e15",
            ),
            Self::Angle => (value.abs() <= 1e6, "an angle between -1e6 and 1e6 degrees"),
            Self::Stroke => (
                (1.0..=359.0).contains(&value),
                "an angle between 1 and 359 degrees",
            ),
        };
        if valid {
            Ok(value)
        } else {
            Err(bad_input!(
                "expected {expected}, found {}",
                crate::numbers::short(value)
            ))
        }
    }
}

/// A dimension's name, sort and meaning.
pub type Dimension = (&'static str, Measure, &'static str);

const E: Dimension = ("e", Measure::Offset, "distance OQ between the axes");
const F: Dimension = ("f", Measure::Offset, "offset OA along the crank axis");
const G: Dimension = ("g", Measure::Offset, "offset along the output axis");
const ALPHA: Dimension = ("alpha", Measure::Angle, "angle between the axes");

impl Kind {
    pub const ALL: [Self; 5] = [
        Self::FiveLink,
        Self::Rssr,
        Self::FourBar,
        Self::SlottedLink,
        Self::Loop,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::FiveLink => "five-link",
            Self::Rssr => "rssr",
            Self::FourBar => "four-bar",
            Self::SlottedLink => "slotted-link",
            Self::Loop => "loop",
        }
    }

    pub fn dimensions(self) -> &'static [Dimension] {
        use Measure::{Angle, Link, Offset, Stroke};
        match self {
            Self::FiveLink => &[
                ("a", Link, "crank AB"),
                ("b", Link, "link BC"),
                ("c", Link, "coupler CD"),
                ("d", Link, "output ED"),
                E,
                F,
                G,
                ALPHA,
            ],
            Self::Rssr => &[
                ("a", Link, "crank AB"),
                ("b", Link, "coupler BC"),
                ("c", Link, "output DC"),
                E,
                F,
                G,
                ALPHA,
            ],
            Self::FourBar => &[
                ("l0", Link, "frame AD"),
                ("l1", Link, "crank AB"),
                ("l2", Link, "coupler BC"),
                ("l3", Link, "output DC"),
            ],
            Self::SlottedLink => &[
                ("l1", Link, "crank AB"),
                ("l2", Link, "coupler BC"),
                ("l4", Link, "output DE"),
                ("xd", Offset, "x of the pivot D"),
                ("yd", Offset, "y of the pivot D"),
                ("roller", Link, "radius of the roller"),
                (
                    "phi0",
                    Angle,
                    "crank angle at the start of the working stroke",
                ),
                (
                    "psi0",
                    Angle,
                    "output angle at the start of the working stroke",
                ),
                (
                    "phi_work",
                    Stroke,
                    "turn of the crank in the working stroke",
                ),
                (
                    "psi_work",
                    Angle,
                    "turn of the output in the working stroke",
                ),
            ],
            Self::Loop => &[],
        }
    }
}

/// A number of a design that can be set by name.
#[derive(Clone, Debug, PartialEq)]
pub struct Parameter {
    pub name: String,
    pub measure: Measure,
    pub meaning: &'static str,
    pub value: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Design {
    pub kind: Kind,
    /// In the order of [`Kind::dimensions`].
    pub values: Vec<f64>,
    /// The slotted link's law as rows of (φ, ψ); when given, it replaces the four numbers of the working stroke.
    pub law: Vec<[f64; 2]>,
    pub chain: ChainDesign,
}

impl Design {
    /// How many of the slotted link's dimensions remain when its law is a table.
    pub const WITHOUT_STROKE: usize = 6;

    pub fn new(kind: Kind, values: &[f64]) -> Self {
        Self {
            kind,
            values: values.to_vec(),
            law: Vec::new(),
            chain: ChainDesign::default(),
        }
    }

    pub fn numbers<const N: usize>(&self) -> [f64; N] {
        std::array::from_fn(|i| self.values[i])
    }

    pub fn parameters(&self) -> Vec<Parameter> {
        if self.kind == Kind::Loop {
            return self.chain.parameters();
        }
        let count = if self.law.is_empty() {
            self.values.len()
        } else {
            Self::WITHOUT_STROKE
        };
        let parameter = |(&(name, measure, meaning), &value): (&Dimension, &f64)| Parameter {
            name: name.into(),
            measure,
            meaning,
            value,
        };
        self.kind
            .dimensions()
            .iter()
            .zip(&self.values)
            .take(count)
            .map(parameter)
            .collect()
    }

    /// Sets entry `index` of [`Self::parameters`] to a value that its [`Measure`] has checked.
    pub fn set(&mut self, index: usize, value: f64) {
        if self.kind == Kind::Loop {
            self.chain.set(index, value);
        } else {
            self.values[index] = value;
        }
    }
}
