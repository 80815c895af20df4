//! Tolerances of roots, angles and the intersections of shapes.

/// The share of a sum's largest term that is put down to rounding: some twenty operations' worth.
pub const ROUNDING: f64 = 4e-15;

/// A length this small is zero. It allows for the rounding of a whole chain of constructions.
pub const ZERO_LENGTH: f64 = 1e-12;

/// An angle this small is zero: the directions are parallel, or the range is empty.
pub const ZERO_ANGLE: f64 = 1e-9;

/// A root that is bracketed this closely lies between neighbouring floating-point numbers.
pub const TIGHT_BRACKET: f64 = 2.0 * f64::EPSILON;

/// Newton's method doubles its digits at each step, so the step after one this small is rounding.
pub const LAST_NEWTON_STEP: f64 = 1e-14;

/// A root below this is found to an absolute precision, since a root at 0 has no relative one.
pub const SMALL_ROOT: f64 = 1e-2;

/// The Newton steps that improve a root of a quartic. A shorter step is rounding; a longer one
/// is more than the quartic can be wrong by, and heads for another root.
pub const POLISHING_STEPS: std::ops::Range<f64> = 1e-15..1e-4;

/// Degrees this near to 360 are reported as 0, so that no printed angle reads 360.
pub const WHOLE_TURN_DEGREES: f64 = 1e-10;

/// What a round number of degrees can be off by after its way through radians and back.
pub const ROUND_DEGREES: f64 = 3e-13;

/// A torus whose spine has a squared radius below this is a sphere, to rounding.
pub const SPHERICAL_TORUS: f64 = 1e-30;

/// A double root this near to both sheets of a torus is on both. Such a root is known only to the
/// square root of the rounding error.
pub const ON_BOTH_SHEETS: f64 = 1e-6;

/// At a double root, a circle that leaves a sheet more steeply than this crosses it.
pub const TRANSVERSAL: f64 = 1e-5;

/// A ray that meets a plane at less than this angle picks no useful point of it.
#[cfg(feature = "viewer")]
pub const GRAZING_RAY: f64 = 1e-3;

/// parry3d takes a vertex this near to a cutting plane to lie in it, and may then panic.
pub const VERTEX_IN_PLANE: f64 = 1e-13;

/// So a cutting plane keeps this far from every vertex.
pub const VERTEX_CLEARANCE: f64 = 1e-11;

/// It moves aside in steps of this, far below the error of any mesh.
pub const PLANE_SHIFT: f64 = 1e-10;

/// A share of a surface's reach. Pieces of a section end at square roots, so their ends miss by this much.
pub const SECTION_GAP: f64 = 1e-4;
