//! The whole algebraic surface that a surface lies on, and its equation.

use super::{Line, Support};
use crate::geometry::tolerance::construction::{PARALLEL, TOUCHING, size};
use crate::geometry::{Circle, Plane, Sphere, V3, Wave, reject};
use arrayvec::ArrayVec;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Carrier {
    Plane(Plane),
    Sphere(Sphere),
    /// A cylinder, a cone or a hyperboloid. The axis starts level with the line's origin.
    Ruled {
        axis: Line,
        line: Line,
    },
    /// A torus, or the quartic of a circle skew to the axis, which starts level with its centre.
    Toroid {
        axis: Line,
        circle: Circle,
    },
}

/// The left side of a surface's equation at some point.
#[derive(Clone, Copy, Debug)]
pub struct Level {
    pub value: f64,
    /// A bound on the length of its gradient there.
    pub steepness: f64,
}

impl Carrier {
    /// What `generator` sweeps about `axis`; `None` if it only slides along itself.
    ///
    /// A generator square to the axis stays in a plane, and a circle whose own axis meets the
    /// axis stays on a sphere, though neither need cover it.
    pub fn swept(generator: &Support, axis: &Line) -> Option<Self> {
        let anchor = generator.anchor();
        let arm = axis.offset(&anchor);
        let radii = arm.norm() + generator.radius();
        let least = TOUCHING * size(radii, anchor.norm() + axis.origin.norm());
        let axis = Line {
            origin: axis.foot(&anchor),
            ..*axis
        };
        let plane = Self::Plane(Plane {
            origin: axis.origin,
            normal: axis.direction,
        });
        match *generator {
            Support::Line(line) if axis.is_parallel_to(&line.direction) && arm.norm() <= least => {
                None
            }
            Support::Line(line) if line.direction.dot(&axis.direction).abs() <= PARALLEL => {
                Some(plane)
            }
            Support::Line(line) => Some(Self::Ruled { axis, line }),
            Support::Circle(circle) if axis.is_parallel_to(&circle.axis()) => {
                (arm.norm() > least).then_some(plane)
            }
            Support::Circle(circle) => {
                let moment = axis.direction.cross(&arm).dot(&circle.axis());
                if moment.abs() > least {
                    return Some(Self::Toroid { axis, circle });
                }
                let slope = reject(&axis.direction, &circle.axis());
                let centre = axis.point(arm.dot(&slope) / slope.norm_squared());
                let radius = circle.radius.hypot((centre - circle.centre).norm());
                Some(Self::Sphere(Sphere { centre, radius }))
            }
        }
    }

    /// The point that places it.
    pub fn anchor(&self) -> V3 {
        match self {
            Self::Plane(plane) => plane.origin,
            Self::Sphere(sphere) => sphere.centre,
            Self::Ruled { axis, .. } | Self::Toroid { axis, .. } => axis.origin,
        }
    }

    /// How far it reaches from its anchor, if it is bounded; else its radius level with the anchor.
    pub fn radius(&self) -> f64 {
        match self {
            Self::Plane(_) => 0.0,
            Self::Sphere(sphere) => sphere.radius,
            Self::Ruled { axis, line } => (line.origin - axis.origin).norm(),
            Self::Toroid { axis, circle } => (circle.centre - axis.origin).norm() + circle.radius,
        }
    }

    pub fn is_bounded(&self) -> bool {
        matches!(self, Self::Sphere(_) | Self::Toroid { .. })
    }

    /// It is a plane or a sphere, and so meets any circle twice at most.
    pub fn is_simple(&self) -> bool {
        matches!(self, Self::Plane(_) | Self::Sphere(_))
    }

    /// The length that tolerances are shares of, when it meets something of `radius` at `anchor`.
    pub fn size_with(&self, anchor: &V3, radius: f64) -> f64 {
        size(self.radius() + radius, self.anchor().norm() + anchor.norm())
    }

    /// The degree of its equation.
    pub fn degree(&self) -> usize {
        match self {
            Self::Plane(_) => 1,
            Self::Sphere(_) | Self::Ruled { .. } => 2,
            Self::Toroid { .. } => 4,
        }
    }

    /// Zero on the surface, and of opposite signs on its two sides. The equation is never
    /// multiplied out, so it keeps its digits where two sheets are close.
    pub fn level(&self, point: &V3) -> Level {
        match self {
            Self::Plane(plane) => Level {
                value: plane.height(point),
                steepness: 1.0,
            },
            Self::Sphere(sphere) => {
                let squared = (point - sphere.centre).norm_squared();
                Level {
                    value: squared - sphere.radius.powi(2),
                    steepness: 2.0 * squared.sqrt(),
                }
            }
            Self::Ruled { axis, line } => {
                // The radii of the point and of the line at its height, both times the climb.
                let climb = line.direction.dot(&axis.direction);
                let drift = line.direction - axis.direction * climb;
                let of_point = axis.offset(point) * climb;
                let of_line = (line.origin - axis.origin) * climb + drift * axis.along(point);
                Level {
                    value: of_point.norm_squared() - of_line.norm_squared(),
                    steepness: 2.0 * (of_point.norm() * climb.abs() + of_line.norm()),
                }
            }
            Self::Toroid { axis, circle } => {
                // Turning keeps a point's height and its distance from the anchor. On the circle
                // both are linear in the cosine and sine of its angle, whose squares add up to 1.
                let arm = circle.centre - axis.origin;
                let offset = point - axis.origin;
                let height = offset.dot(&axis.direction);
                let power = offset.norm_squared() - arm.norm_squared() - circle.radius.powi(2);
                let mixed = arm * height - axis.direction * (power / 2.0);
                let squared = mixed.dot(&circle.x).powi(2) + mixed.dot(&circle.y).powi(2);
                let moment = axis.direction.cross(&arm).dot(&circle.axis());
                Level {
                    value: squared - (moment * circle.radius).powi(2),
                    steepness: 2.0 * squared.sqrt() * (arm.norm() + offset.norm()),
                }
            }
        }
    }

    /// Never less than the distance of `point` from the surface, and equal to it when small.
    pub fn gap(&self, point: &V3) -> f64 {
        let least = |axis: &Line, generator: Support| {
            let places = places(&generator, axis, point);
            let gaps = places.iter().map(|at| miss(&generator, axis, *at, point));
            gaps.fold(f64::INFINITY, f64::min)
        };
        match self {
            Self::Plane(plane) => plane.height(point).abs(),
            Self::Sphere(sphere) => ((point - sphere.centre).norm() - sphere.radius).abs(),
            Self::Ruled { axis, line } => least(axis, Support::Line(*line)),
            Self::Toroid { axis, circle } => least(axis, Support::Circle(*circle)),
        }
    }
}

/// A point's radius and height about an axis.
pub type Meridional = nalgebra::Vector2<f64>;

pub fn meridional(axis: &Line, point: &V3) -> Meridional {
    Meridional::new(axis.offset(point).norm(), axis.along(point))
}

/// The radius and height of the generator's point at `at`, and their rates.
pub fn meridian(generator: &Support, axis: &Line, at: f64) -> [Meridional; 2] {
    let point = generator.point(at);
    let velocity = generator.velocity(at);
    let climb = velocity.dot(&axis.direction);
    let outward = axis.offset(&point).try_normalize(0.0);
    let spread = outward.map_or_else(
        || reject(&velocity, &axis.direction).norm(),
        |outward| outward.dot(&velocity),
    );
    [meridional(axis, &point), Meridional::new(spread, climb)]
}

/// The distance of `point` from the parallel that the generator's point at `at` sweeps.
pub fn miss(generator: &Support, axis: &Line, at: f64, point: &V3) -> f64 {
    (meridional(axis, &generator.point(at)) - meridional(axis, point)).norm()
}

/// Parameters of `generator`, among which are all whose parallels pass through `point`.
pub fn places(generator: &Support, axis: &Line, point: &V3) -> ArrayVec<f64, 4> {
    // Such a parallel is as high as the point, and as far from the point's foot on the axis.
    // Where one of these conditions is ill-conditioned the other is not, so both are tried.
    let foot = axis.foot(point);
    let radius_squared = (point - foot).norm_squared();
    let level = Plane {
        origin: foot,
        normal: axis.direction,
    };
    let mut guesses = ArrayVec::<f64, 4>::new();
    match generator {
        Support::Line(line) => {
            let half_chord = (radius_squared - line.offset(&foot).norm_squared()).max(0.0);
            guesses.extend([-1.0, 1.0].map(|side| line.along(&foot) + side * half_chord.sqrt()));
            guesses.push(-level.height(&line.origin) / line.direction.dot(&axis.direction));
        }
        Support::Circle(circle) => {
            guesses.extend(nearest_to_zero(circle.height_above(&level)));
            let distance = circle.distance_squared_from(&foot);
            guesses.extend(nearest_to_zero(distance + -radius_squared));
        }
    }
    let target = meridional(axis, point);
    let polished = |mut at: f64| {
        let [mut place, mut rate] = meridian(generator, axis, at);
        for _ in 0..3 {
            let next = at + (target - place).dot(&rate) / rate.norm_squared();
            let [next_place, next_rate] = meridian(generator, axis, next);
            let is_nearer = (next_place - target).norm() < (place - target).norm();
            if !is_nearer {
                break;
            }
            at = next;
            [place, rate] = [next_place, next_rate];
        }
        at
    };
    let guesses = guesses.into_iter().filter(|at| at.is_finite());
    guesses.map(polished).collect()
}

/// The two roots of `wave`, or twice the angle at which it comes nearest to having one.
fn nearest_to_zero(wave: Wave) -> [f64; 2] {
    let crest = wave.sin.atan2(wave.cos);
    let half = (-wave.mean / wave.amplitude()).clamp(-1.0, 1.0).acos();
    [crest - half, crest + half]
}
