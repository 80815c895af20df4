//! Tolerances of circuits, laws of motion and searches over a dimension.

/// Values of the input or the output this close are the same. Solvers close a loop a thousand
/// times more tightly, and no report shows the difference.
pub const SAME_VALUE: f64 = 1e-9;

/// An input that moves less than this in a whole cycle is at rest. A traced path may wander by the
/// root of its closing error.
pub const INPUT_AT_REST: f64 = 1e-6;

/// The rounding error of a quantity of size one, after some hundred operations.
pub const ROUNDING: f64 = 1e-13;

/// A step in time that clears the rounding error of a node, and passes nothing else.
pub const INSTANT: f64 = 10.0 * ROUNDING;

/// Times this close are one, reached from the stretches on either side of a node.
pub const SAME_TIME: f64 = 100.0 * ROUNDING;

/// Angles of a law this close, in degrees, are equal: spreadsheets leave noise in the last digits.
pub const SAME_DEGREES: f64 = 1e-9;

/// The least step of the crank in a law, in degrees. Accelerations divide by its square.
pub const LEAST_STEP_DEGREES: f64 = 1e-6;

/// Chords at an angle with a smaller sine run along each other, as where a track goes back over a
/// straight line; which side one lies on is then rounding error.
pub const PARALLEL_CHORDS: f64 = 1e-9;

/// A search has met its goal this closely, and solutions this close are one. A goal that is only
/// touched is located to the root of the rounding error.
pub const GOAL_MET: f64 = 1e-7;

/// A curve that varies by less than this share of its height is plotted as level.
pub const LEVEL_CURVE: f64 = 1e-7;

/// Radians. At a dead point the pose is known to the square root of rounding, and so is this angle.
pub const SAME_PRESSURE_ANGLE: f64 = 1e-7;
