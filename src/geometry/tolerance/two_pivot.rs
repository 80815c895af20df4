//! Tolerances of the solver for the five-link, the RSSR and the four-bar. Its lengths are shares of
//! the sum of the moving links.

/// Dimensions that agree this well were typed as equal.
pub const EQUAL_DIMENSIONS: f64 = 1e-14;

/// A link misses its reach by more than this before it is called too short or too long. The
/// search for the nearest approach is no sharper.
pub const OUT_OF_REACH: f64 = 1e-9;

/// Cuts of the output circle this close are one multiple root, found by two routes.
pub const SAME_CUT: f64 = 1e-11;

/// How far rounding scatters a fourfold root: the fourth root of the rounding error.
pub const FOURFOLD_ROOT: f64 = 2e-4;

/// The distance from a singular pose at which the formulas have their digits back.
pub const CLEAR_OF_SINGULARITY: f64 = 1e-4;

/// The step in ψ over which the order of contact of two branches is measured. It is clear of
/// [`FOURFOLD_ROOT`], yet so short that the leading power decides.
pub const CONTACT_STEP: f64 = 2e-3;

/// A closure margin this small, at an angle that is known to rounding, is zero.
pub const ZERO_MARGIN: f64 = 1e-13;

/// The same at a multiple root, whose angle is less sharp.
pub const ZERO_MARGIN_AT_MULTIPLE_ROOT: f64 = 1e-10;

/// The output pin is on the crank axis if its squared distance is below this.
pub const ON_AXIS_SQUARED: f64 = 1e-20;

/// Below this squared distance from the crank axis, the pin's bearing has lost half its digits.
pub const NO_BEARING_SQUARED: f64 = 5e-17;

/// A squared length below this is one rounding error, whose root would pass for a length.
pub const ZERO_SQUARE: f64 = 2e-16;

/// The same for a square that took several operations.
pub const ZERO_COMPUTED_SQUARE: f64 = 1e-15;

/// The same for a square taken at a multiple root.
pub const ZERO_SQUARE_AT_MULTIPLE_ROOT: f64 = 1e-12;

/// The rounding error of a crank angle or its rate, away from singular poses.
pub const CRANK_ROUNDING: f64 = 1e-14;

/// What a square root makes of one rounding error in its argument.
pub const ROOT_OF_ROUNDING: f64 = 1e-8;

/// A rate of the crank above this has a sure sign, even at a singular pose.
pub const SURE_RATE: f64 = 1e-5;

/// A range of ψ this narrow is not halved again: its ends differ in the last few digits only.
pub const NARROWEST_RANGE: f64 = 1e-13;

/// D is right above B if its foot is this near, and then the angles do not place BC.
pub const ABOVE_CRANK_PIN: f64 = 1e-13;

/// BC is then taken from a pose this share of the way to the next node.
pub const NEIGHBOURING_SHARE: f64 = 1e-5;

/// Branches cross where both slopes of the closure equation are below this. A double root is
/// known to 1e-8, and the slopes grow in proportion to the distance from it.
pub const SINGULAR_SLOPE: f64 = 1e-7;
