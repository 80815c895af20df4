//! Every tolerance, by name and with its reason. Unless said otherwise, each is a share of the
//! size of what is compared, or an angle in radians.

pub mod construction;
mod cross_check;
pub mod drawing;
pub mod four_bar;
pub mod motion;
pub mod multibody;
mod shapes;
mod two_pivot;

pub use cross_check::*;
pub use shapes::*;
pub use two_pivot::*;

/// Poses this close are one. Next to a dead point a pose is known only to the root of the
/// rounding error, 1e-8, and crossing branches are located less sharply still.
pub const SAME_POSE: f64 = 1e-7;
