//! Tolerances of the three answers. All are angles, in the plane of φ and ψ.

/// Two methods that work to rounding have found the same stationary position. It is far above
/// [`super::SAME_POSE`], because φ at a flat extreme is known only to the cube root of rounding.
pub const SAME_STATIONARY_POSITION: f64 = 1e-4;

/// The same for a mesh, whose facets move a shallow crossing by degrees.
pub const SAME_POSITION_ON_MESH: f64 = 0.1;

/// The longest step along the closure curve: 1°, or some 300 steps to a turn.
pub const LONGEST_STEP: f64 = 0.02;

/// The step where ψ is nearly stationary, so that no two turning points fall within one.
pub const STEP_NEAR_TURNING: f64 = 1e-3;

/// A march that needs a shorter step than this has met a crossing of branches.
pub const SHORTEST_STEP: f64 = 1e-7;

/// The cosine of the most that the curve may turn in one step: 6°.
pub const STRAIGHT_ENOUGH: f64 = 0.995;

/// After a Newton step this short, a point is on the curve to rounding.
pub const SETTLED: f64 = 1e-9;

/// A slope dψ/ds below this has no sign: the output is at rest.
pub const OUTPUT_AT_REST: f64 = 1e-9;
