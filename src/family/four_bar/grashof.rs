//! What the four lengths of a planar four-bar say about how it moves. Lengths are in the order l0, l1, l2, l3.

use crate::geometry::tolerance::four_bar::{EQUAL_LENGTHS, EQUAL_SUMS};
use crate::language::{Message, message, t};
use std::f64::consts::{FRAC_PI_2, PI};

pub const LINKS: [Message; 4] = [
    message!("meaning-frame-ad"),
    message!("meaning-crank-ab"),
    message!("meaning-coupler-bc"),
    message!("meaning-output-dc"),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    /// One link is as long as the other three together.
    Impossible,
    /// Grashof, with the index of the shortest link, which turns fully against the others.
    Grashof(usize),
    /// Not Grashof, with the index of the longest link.
    DoubleRocker(usize),
    VariableStructure(Variable),
}

/// The mechanisms with a change point, by which links are equal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Variable {
    General,
    Parallelogram,
    Kite,
    Rhombus,
}

/// l1 + l2 − l3 − l0, l1 + l3 − l2 − l0 and l1 + l0 − l2 − l3: their signs decide the class.
pub fn excesses([l0, l1, l2, l3]: [f64; 4]) -> [f64; 3] {
    [l1 + l2 - l3 - l0, l1 + l3 - l2 - l0, l1 + l0 - l2 - l3]
}

/// Sums of lengths that differ by no more than this are equal but for rounding.
pub fn rounding_error(lengths: [f64; 4]) -> f64 {
    EQUAL_SUMS * lengths.iter().sum::<f64>()
}

impl Class {
    pub fn of(lengths: [f64; 4]) -> Self {
        let total = lengths.iter().sum::<f64>();
        let rounding_error = rounding_error(lengths);
        if lengths
            .iter()
            .any(|length| 2.0 * length >= total - rounding_error)
        {
            return Self::Impossible;
        }
        let excesses = excesses(lengths);
        match excesses.map(|excess| excess.abs() <= rounding_error) {
            [false, false, false] => Self::of_signs(excesses.map(|excess| excess > 0.0)),
            [true, true, true] => Self::VariableStructure(Variable::Rhombus),
            [true, false, true] => Self::VariableStructure(Variable::Parallelogram),
            [true, true, false] | [false, true, true] => Self::VariableStructure(Variable::Kite),
            _ => Self::VariableStructure(Variable::General),
        }
    }

    /// The class for which each of [`excesses`] is positive or not.
    pub fn of_signs(positive: [bool; 3]) -> Self {
        match positive {
            [true, true, false] => Self::Grashof(0),
            [false, false, false] => Self::Grashof(1),
            [false, true, true] => Self::Grashof(2),
            [true, false, true] => Self::Grashof(3),
            [false, false, true] => Self::DoubleRocker(0),
            [true, true, true] => Self::DoubleRocker(1),
            [true, false, false] => Self::DoubleRocker(2),
            [false, true, false] => Self::DoubleRocker(3),
        }
    }

    /// As JSON spells it.
    pub fn id(self) -> &'static str {
        match self {
            Self::Impossible => "impossible",
            Self::Grashof(0) => "double-crank",
            Self::Grashof(1 | 3) => "crank-rocker",
            Self::Grashof(_) | Self::DoubleRocker(_) => "double-rocker",
            Self::VariableStructure(_) => "variable-structure",
        }
    }

    /// The name, with what sets it apart from others of that name.
    pub fn description(self) -> String {
        let detail = match self {
            Self::Impossible => t!("class-too-long").into(),
            Self::Grashof(shortest) => t!("class-grashof", shortest),
            Self::DoubleRocker(longest) => t!("class-non-grashof", longest),
            Self::VariableStructure(Variable::General) => t!("class-equal-sums").into(),
            Self::VariableStructure(Variable::Parallelogram) => t!("class-parallelogram").into(),
            Self::VariableStructure(Variable::Kite) => t!("class-kite").into(),
            Self::VariableStructure(Variable::Rhombus) => t!("class-rhombus").to_owned(),
        };
        let name = match self {
            Self::Impossible => t!("class-impossible"),
            Self::Grashof(0) => t!("class-double-crank"),
            Self::Grashof(1 | 3) => t!("class-crank-rocker"),
            Self::Grashof(_) | Self::DoubleRocker(_) => t!("class-double-rocker"),
            Self::VariableStructure(_) => t!("class-variable"),
        };
        format!("{name} ({detail})")
    }
}

/// The indices of the links that can turn fully against the frame.
pub fn turning_links(lengths: [f64; 4]) -> Vec<usize> {
    if !matches!(
        Class::of(lengths),
        Class::Grashof(_) | Class::VariableStructure(_)
    ) {
        return Vec::new();
    }
    let shortest = lengths.iter().copied().fold(f64::INFINITY, f64::min) * (1.0 + EQUAL_LENGTHS);
    (1..4)
        .filter(|&link| lengths[link] <= shortest || lengths[0] <= shortest)
        .collect()
}

/// The angle opposite `opposite` in a triangle; 0 or π if the sides cannot meet.
pub fn triangle_angle(opposite: f64, first: f64, second: f64) -> f64 {
    let wide = (first + second).powi(2) - opposite * opposite;
    let narrow = opposite * opposite - (first - second).powi(2);
    2.0 * narrow.max(0.0).sqrt().atan2(wide.max(0.0).sqrt())
}

/// The least and greatest angle BCD between coupler and output.
pub fn transmission_angles([l0, l1, l2, l3]: [f64; 4]) -> [f64; 2] {
    [(l0 - l1).abs(), l0 + l1].map(|diagonal| triangle_angle(diagonal, l2, l3))
}

/// The farthest that the transmission angle strays from a right angle.
pub fn worst_pressure_angle(lengths: [f64; 4]) -> f64 {
    let [least, greatest] = transmission_angles(lengths);
    FRAC_PI_2 - least.min(PI - greatest)
}
