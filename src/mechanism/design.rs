//! What defines a mechanism. Angles here are in degrees, as the user gives them.

use super::{Circuit, LinkPoint, Progress, Solver};
use crate::error::{Result, input_error};
use crate::language::{Message, message};
use std::any::Any;

/// Lengths beyond these would overflow or vanish in the fourth powers of the closure equations.
const LENGTHS: std::ops::RangeInclusive<f64> = 1e-15..=1e15;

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
            _ if !value.is_finite() => (false, message!("measure-finite")),
            Self::Link if value <= 0.0 => (false, message!("measure-positive")),
            Self::Link => (LENGTHS.contains(&value), message!("measure-length")),
            Self::Offset => (value.abs() <= *LENGTHS.end(), message!("measure-distance")),
            Self::Angle => (value.abs() <= 1e6, message!("measure-angle")),
            Self::Stroke => ((1.0..=359.0).contains(&value), message!("measure-stroke")),
        };
        if valid {
            Ok(value)
        } else {
            Err(input_error!(
                "measure-out-of-range",
                expected,
                found = crate::numbers::short(value)
            ))
        }
    }
}

/// An entry in a family's table of dimensions.
#[derive(Clone, Copy, Debug)]
pub struct Dimension {
    pub name: &'static str,
    pub measure: Measure,
    /// A few words, to stand beside its field.
    pub meaning: Message,
}

impl Dimension {
    pub const fn new(name: &'static str, measure: Measure, meaning: Message) -> Self {
        Self {
            name,
            measure,
            meaning,
        }
    }
}

/// A number of a design that can be set by name.
#[derive(Clone, Debug, PartialEq)]
pub struct Parameter {
    pub name: String,
    pub measure: Measure,
    /// In the language that was spoken when it was listed.
    pub meaning: &'static str,
    pub value: f64,
}

impl Parameter {
    pub fn list(dimensions: &[Dimension], values: &[f64]) -> Vec<Self> {
        let parameter = |(dimension, value): (&Dimension, &f64)| Self {
            name: dimension.name.into(),
            measure: dimension.measure,
            meaning: dimension.meaning.text(),
            value: *value,
        };
        dimensions.iter().zip(values).map(parameter).collect()
    }
}

/// What solving one design takes. Sweeps, maps and the viewer size their work by it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effort {
    /// Microseconds.
    ClosedForm,
    /// Under a millisecond.
    Scan,
    /// Longer than a frame of the viewer.
    Search,
}

/// The data of one family's design.
pub trait Specification: Boxed + std::fmt::Debug + Send + Sync {
    fn parameters(&self) -> Vec<Parameter>;

    /// Sets entry `index` of [`Self::parameters`] to a value that its [`Measure`] has checked.
    fn set(&mut self, index: usize, value: f64);

    /// Its solver and all circuits found; none if it cannot move. It never fails.
    fn solve(&self) -> (Box<dyn Solver>, Vec<Circuit>);

    /// The same, for a design whose search is long enough to be watched and cancelled.
    fn solve_watched(&self, _progress: &Progress) -> (Box<dyn Solver>, Vec<Circuit>) {
        self.solve()
    }

    /// The same with no more than the circuit through the given pose, for a design that gives one.
    fn solve_given(&self) -> (Box<dyn Solver>, Vec<Circuit>) {
        self.solve()
    }

    fn effort(&self) -> Effort {
        Effort::ClosedForm
    }

    /// Its two circles and its coupler, if it is a five-link, an RSSR or a four-bar. Sweeps need no more of it.
    fn two_pivot(&self) -> Option<super::two_pivot::Geometry> {
        None
    }

    /// The joints in order, if it is a single loop whose links can carry points.
    fn joint_names(&self) -> Vec<String> {
        Vec::new()
    }

    fn link_points(&self) -> &[LinkPoint] {
        &[]
    }

    /// What is put there must pass [`LinkPoint::check_all`].
    #[cfg_attr(
        not(feature = "viewer"),
        expect(dead_code, reason = "only the viewer edits them")
    )]
    fn link_points_mut(&mut self) -> Option<&mut Vec<LinkPoint>> {
        None
    }
}

/// Cloning and comparing behind a pointer.
pub trait Boxed: Any {
    fn boxed(&self) -> Box<dyn Specification>;
    fn equals(&self, other: &dyn Any) -> bool;
}

impl<T: Specification + Clone + PartialEq> Boxed for T {
    fn boxed(&self) -> Box<dyn Specification> {
        Box::new(self.clone())
    }

    fn equals(&self, other: &dyn Any) -> bool {
        other.downcast_ref() == Some(self)
    }
}

/// The design of a mechanism of any family.
#[derive(Debug)]
pub struct Design(Box<dyn Specification>);

impl Design {
    /// Its data, for the family that knows their type.
    pub fn get<T: Specification>(&self) -> Option<&T> {
        (self.0.as_ref() as &dyn Any).downcast_ref()
    }

    pub fn get_mut<T: Specification>(&mut self) -> Option<&mut T> {
        (self.0.as_mut() as &mut dyn Any).downcast_mut()
    }
}

impl<T: Specification> From<T> for Design {
    fn from(specification: T) -> Self {
        Self(Box::new(specification))
    }
}

impl Clone for Design {
    fn clone(&self) -> Self {
        Self(self.0.boxed())
    }
}

impl PartialEq for Design {
    fn eq(&self, other: &Self) -> bool {
        self.0.equals(other.0.as_ref())
    }
}

impl std::ops::Deref for Design {
    type Target = dyn Specification;

    fn deref(&self) -> &Self::Target {
        self.0.as_ref()
    }
}

impl std::ops::DerefMut for Design {
    fn deref_mut(&mut self) -> &mut Self::Target {
        self.0.as_mut()
    }
}
