//! Tolerances of the four-bar's classes, its synthesis and its existence diagram.

/// Sums of lengths that differ by this share of all four are equal but for rounding.
pub const EQUAL_SUMS: f64 = 4e-15;

/// Two lengths that differ by this share are equal but for rounding.
pub const EQUAL_LENGTHS: f64 = 1e-14;

/// In the diagram, whose unit is the crank, a side or an area this small is left by rounding.
pub const SLIVER: f64 = 1e-9;

/// A root this small beside the known lengths is no link.
pub const NO_LENGTH: f64 = 1e-9;

/// Roots this close are one, found twice.
pub const SAME_LENGTH: f64 = 1e-10;

/// The rounding error of the synthesis cubic, as a share of its terms.
pub const CUBIC_NOISE: f64 = 1e-16;

/// Below this angle between the rays, the cubic's two roots by k = 1 are lost in rounding.
pub const NARROW_RAYS: f64 = 1e-5;

/// How far from the length for k = 1 those two roots can lie.
pub const NEAR_EQUAL_STROKES: f64 = 1e-2;

/// How far a root of the cubic, a double one included, can lie from the true length. A candidate
/// that misses its own drawing by more came from squaring.
pub const CUBIC_ROOT: f64 = 1e-6;

/// At the very ends of the crank-rocker range a ray may have no length, and so no direction.
pub const RANGE_INSET: f64 = 1e-12;
