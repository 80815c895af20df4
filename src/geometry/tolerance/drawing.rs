//! Tolerances of pictures. Those on the page are in points.

/// How far a drawn path may stray from its curve: a fiftieth of a point shows at no size of print.
pub const STRAY_PT: f64 = 0.02;

/// How far a fitted curve may stray from its samples: a seventh of the thinnest line.
pub const FIT_PT: f64 = 0.035;

/// Likewise for the border between two tones, which cannot be seen, or else lies under an outline.
pub const TONE_FIT_PT: f64 = 0.16;

/// Points closer than this are one in a file, and the direction between them is noise.
pub const SAME_POINT_PT: f64 = 0.005;

/// How far the facets of a curved surface may lie from it.
pub const FACET_PT: f64 = 0.04;

/// A point is hidden only by what is nearer by this much, and covers this much all round it. So a
/// surface hides neither its own outline nor a curve that lies on it.
pub const SLACK_PT: f64 = 0.15;

/// A stretch of line shorter than this is a speck.
pub const SPECK_PT: f64 = 0.05;

/// How far a path may stray from its curve when the scale is not known, as a share of the scene.
pub const STRAY: f64 = 3e-5;

/// Points this close, as a share of the scene, look like one.
pub const SAME_PLACE: f64 = 1e-3;

/// A point this close to a plane or to another point, as a share of the scene, is meant to lie on it.
pub const COINCIDENT: f64 = 1e-6;

/// A vector shorter than this share of those it came from has no direction to draw.
pub const NO_DIRECTION: f64 = 1e-9;

/// Seen exactly square to its axis, a surface's contour leaps from one meridian to another; this
/// much tilt makes it run on.
pub const EDGE_ON: f64 = 2e-4;

/// A number this near to a round one, as a share of the step, is that number but for rounding.
pub const ROUND: f64 = 1e-9;

/// Values that differ by less than this share would look like noise if a plot were stretched to them.
pub const LEVEL: f64 = 1e-6;

/// Two points that part at less than this share of their relative speed are on one rigid link. Rates
/// next to a branch point are no better.
pub const RIGID: f64 = 1e-4;

/// A DXF curve that strays from a plane by this share of its size is flat.
pub const FLAT_CURVE: f64 = 1e-11;
