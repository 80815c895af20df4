//! Tolerances of constructions. Lengths are shares of [`size`].

/// A gap or an overlap this small is a tangency. It leaves room for the rounding that a long
/// chain of objects gathers, and still tells apart crossings 1e-5 of the size from each other.
pub const TOUCHING: f64 = 1e-12;

/// A point this near to an object lies on it. It is wider than [`TOUCHING`], because the point
/// may itself be a shallow crossing.
pub const INCIDENT: f64 = 1e-10;

/// Crossings this close are one: a double root is known only to the root of the rounding error.
pub const SAME_POINT: f64 = 5e-8;

/// Directions at an angle this small are parallel.
pub const PARALLEL: f64 = 1e-12;

/// What rounding alone can move a point by. Nearer to a surface than this, it is on neither side.
pub const ROUNDING: f64 = 2e-15;

/// An endless section is followed for this many times its size.
pub const FARTHEST: f64 = 1e4;

/// The step of a central difference over a parameter that runs from 0 to 1: about the cube root
/// of the rounding error, where the two errors of the difference balance.
pub const DIFFERENCE_STEP: f64 = 1e-6;

/// No number may be greater, so that the eighth power of any length is still finite.
pub const GREATEST: f64 = 1e30;

/// The length that tolerances are shares of, for objects whose radii add up to `radii` and which
/// are placed by coordinates as great as `coordinates`.
///
/// Coordinates count for little, since they add only their own rounding. Lines, planes and cones
/// have no radius, and are judged by their coordinates, or by the unit if those are smaller.
pub fn size(radii: f64, coordinates: f64) -> f64 {
    const WEIGHT_OF_COORDINATES: f64 = 0.01;
    if radii > INCIDENT * coordinates {
        radii + WEIGHT_OF_COORDINATES * coordinates
    } else {
        coordinates.max(1.0)
    }
}
