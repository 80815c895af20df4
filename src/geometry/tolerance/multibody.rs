//! Tolerances of the general solver. Lengths are shares of the longest link.

/// The closure error of a pose that is exact: a few hundred roundings.
pub const CLOSED: f64 = 1e-12;
/// Newton's method gains nothing on a closure error below this.
pub const ROUNDING: f64 = 4e-15;
/// After a Newton step this short the next would be below the rounding error.
pub const CONVERGED: f64 = 1e-9;
/// The misfit allowed to overconstrained coordinates. Axes given to three decimals stay within it.
pub const ROUNDED_COORDINATES: f64 = 2e-3;
/// The misfit allowed to overconstrained rows. Dimensions typed to six digits stay within it.
pub const ROUNDED_ROWS: f64 = 5e-5;
/// A singular value that is zero in exact dimensions. Next to a double root a pose, and so the
/// Jacobian, is known only to the root of the rounding error.
pub const EXACT_RANK: f64 = 1e-7;
/// The greatest singular value that rounded dimensions may have made out of zero.
pub const ROUNDED_RANK: f64 = 2e-3;
/// Below this singular value a pose is too near a singular one to count freedoms or start a path.
pub const REGULAR: f64 = 1e-5;
/// A unit motion that moves the joint centres less than this is idle, even if a centre was typed
/// a little off the axis of a leg.
pub const IDLE: f64 = 1e-3;
/// A joint or point that a unit motion moves less than this is at rest.
pub const AT_REST: f64 = 1e-8;
/// The closure error allowed in the middle of an interpolated step. It is the square of the gap,
/// 1e-5, below which two branches are taken to meet.
pub const INTERPOLATED: f64 = 1e-10;
/// A path that needs shorter steps than this has run into a cusp.
pub const SHORTEST_STEP: f64 = 1e-7;
/// The singular value at which branches meet, as found on an interpolated step.
pub const BRANCHES_MEET: f64 = 2e-6;
/// Where branches meet, the error of an acceleration is the rounding error over the cube of the
/// singular value. Below this the interpolated step is the more exact.
pub const NEAR_MEETING: f64 = 2e-3;
/// Assemblies this close are one: a double root is found to a few times the root of [`ROUNDING`].
pub const SAME_ASSEMBLY: f64 = 1e-6;
/// An input that moves this much slower than the mechanism is within 1e-10 of a dead point.
pub const DEAD_POINT: f64 = 1e-5;
/// A rate along a path that is lost in the error of the path's direction.
pub const RATE_NOISE: f64 = 1e-10;
/// Axes or arms whose angle has a smaller sine are parallel.
pub const PARALLEL: f64 = 1e-6;
/// A screw that differs by less from a sum of others adds no freedom to them.
pub const DEPENDENT_SCREW: f64 = 1e-4;

/// A root of a group's equations that misses being real, or misses a spare equation, by less is
/// tried on the whole mechanism. Trying a false one costs only time.
pub const CANDIDATE: f64 = 1e-3;
/// A quadric this small at a point of length one vanishes there.
pub const VANISHES: f64 = 1e-10;
/// Two paths of a homotopy that end this close have merged.
pub const SAME_ROOT: f64 = 1e-9;
/// The roots of real equations pair off with their conjugates to within this.
pub const CONJUGATE: f64 = 1e-6;
/// A homotopy that has not converged with this much left to go ends at a singular root.
pub const HOMOTOPY_END: f64 = 1e-13;
/// A root this many times farther off than the mechanism is long lies at infinity.
pub const INFINITE: f64 = 1e6;

/// The last term of a homotopy step's series may be this large.
pub const LAST_TERM: f64 = 1e-3;

/// A correction beyond this share of its step may have reached another path.
pub const MOST_CORRECTION: f64 = 0.03;

/// Within a path, a correction below this share of the step is enough for the next step.
pub const ROUGH_CORRECTION: f64 = 1e-4;

/// Likewise at a path's ends, where paths meet and must be told apart.
pub const FINE_CORRECTION: f64 = 1e-6;

/// The last correction of a path is no more than this, however long its step.
pub const LAST_CORRECTION: f64 = 1e-9;

/// Rounding in a point of unit length, below which no correction falls.
pub const FIRST_STEP_NOISE: f64 = 1e-14;

/// Likewise after the sum of a series.
pub const STEP_NOISE: f64 = 1e-13;

/// The share of a step before a path's end at which its rate is sampled, before that changes sign.
pub const BEFORE_END: f64 = 1e-9;

/// A change of sign within this share of a step from a path's end is the turn at that end.
pub const AT_END: f64 = 1e-6;

/// Of the least squares that number a loop's circuits.
pub mod numbering {
    /// The gap is down to rounding.
    pub const CLOSED: f64 = 1e-14;
    /// It keeps the equations of an overconstrained chain solvable.
    pub const LEAST_DAMPING: f64 = 1e-13;
    /// Far more than the misfit of rounded rows, and far less than assemblies are apart.
    pub const ON_CIRCUIT: f64 = 1e-2;
}
