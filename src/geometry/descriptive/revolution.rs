//! The surface swept by a line or a circle about an axis.

use super::carrier::{meridian, meridional, miss, places};
use super::{Carrier, Line, Motion, Piece, Support, contact};
use crate::geometry::tolerance::construction::{INCIDENT, PARALLEL};
use crate::geometry::{Circle, Sphere, V3, roots, trace};
use std::f64::consts::{FRAC_PI_2, PI, TAU};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Revolution {
    pub generator: Piece,
    pub axis: Line,
    /// How far the generator turns, right-handed about the axis: up to a whole turn.
    pub sweep: f64,
    pub carrier: Carrier,
}

impl Revolution {
    /// `sweep` may have either sign. `None` if the generator only slides along itself.
    pub fn new(generator: Piece, axis: Line, sweep: f64) -> Option<Self> {
        let axis = Line {
            direction: axis.direction * sweep.signum(),
            ..axis
        };
        Some(Self {
            generator,
            axis,
            sweep: sweep.abs().min(TAU),
            carrier: Carrier::swept(&generator.support, &axis)?,
        })
    }

    pub fn sphere(sphere: Sphere) -> Self {
        let meridian = Circle {
            centre: sphere.centre,
            x: V3::x(),
            y: V3::z(),
            radius: sphere.radius,
        };
        let axis = Line {
            origin: sphere.centre,
            direction: V3::z(),
        };
        Self {
            generator: Piece::arc(meridian, -FRAC_PI_2, PI),
            axis,
            sweep: TAU,
            carrier: Carrier::Sphere(sphere),
        }
    }

    pub fn turns_fully(&self) -> bool {
        self.sweep >= TAU - PARALLEL
    }

    /// It is known to cover all of its carrier.
    pub fn is_whole(&self) -> bool {
        let covers = match self.carrier {
            Carrier::Plane(_) => false,
            Carrier::Sphere(sphere) => [-1.0, 1.0].iter().all(|side| {
                let pole = sphere.centre + self.axis.direction * (side * sphere.radius);
                self.generator.holds(&pole)
            }),
            _ => self.generator.is_whole(),
        };
        covers && self.turns_fully()
    }

    /// The generator lies in a plane through the axis.
    pub fn is_meridional(&self) -> bool {
        let support = self.generator.support;
        let arm = self.axis.offset(&support.anchor());
        let least = INCIDENT * self.carrier.size_with(&support.anchor(), 0.0);
        match support {
            Support::Line(line) => {
                let normal = self.axis.direction.cross(&line.direction);
                self.axis.is_parallel_to(&line.direction)
                    || arm.dot(&normal).abs() <= least * normal.norm()
            }
            Support::Circle(circle) => {
                self.axis.direction.dot(&circle.axis()).abs() <= INCIDENT
                    && arm.dot(&circle.axis()).abs() <= least
            }
        }
    }

    /// The circle swept by the generator's point at `at`, starting at that point.
    pub fn parallel(&self, at: f64) -> Circle {
        self.axis.orbit(&self.generator.support.point(at))
    }

    /// The generator after it has turned through `turn`.
    pub fn generator_at(&self, turn: f64) -> Piece {
        Motion::rotation(&self.axis, turn.sin_cos()).piece(&self.generator)
    }

    /// The generator's parameter and the turn that bring it to `point`, if any do.
    fn place(&self, point: &V3) -> Option<(f64, f64)> {
        let tolerance = INCIDENT * self.carrier.size_with(point, 0.0);
        let support = &self.generator.support;
        let candidates = places(support, &self.axis, point).into_iter();
        candidates
            .map(|at| self.generator.clamp(at))
            .filter(|at| miss(support, &self.axis, *at, point) <= tolerance)
            .find_map(|at| {
                let parallel = self.parallel(at);
                let turn = parallel.angle_of(point);
                let beyond = (turn - self.sweep).min(TAU - turn);
                (beyond * parallel.radius <= tolerance).then_some((at, turn))
            })
    }

    pub fn holds(&self, point: &V3) -> bool {
        self.place(point).is_some()
    }

    /// A unit normal at `point`; `None` off the surface, and where it has none, as at an apex.
    pub fn normal(&self, point: &V3) -> Option<V3> {
        let (at, _) = self.place(point)?;
        match self.carrier {
            Carrier::Plane(plane) => Some(plane.normal),
            Carrier::Sphere(sphere) => (point - sphere.centre).try_normalize(0.0),
            _ => {
                let least = INCIDENT * self.carrier.size_with(point, 0.0);
                let outward = self.axis.offset(point).try_normalize(least)?;
                let [_, rate] = meridian(&self.generator.support, &self.axis, at);
                (outward * rate.y - self.axis.direction * rate.x).try_normalize(0.0)
            }
        }
    }

    /// The nearest point of the whole turn to `point`; one of them, if there are several.
    pub fn foot(&self, point: &V3) -> V3 {
        const SAMPLES: usize = 90;
        let support = &self.generator.support;
        let target = meridional(&self.axis, point);
        let distance = |at: f64| miss(support, &self.axis, at, point);
        // The nearest parallel is no farther than any other, which bounds the search on a line.
        let start = self.generator.parameter(point);
        let window = Sphere {
            centre: self.axis.foot(point),
            radius: 2.0 * (target.x + distance(start)),
        };
        let [from, to] = self.generator.span_within(&window).unwrap_or([start; 2]);
        let approach = |at: f64| {
            let [place, rate] = meridian(support, &self.axis, at);
            (place - target).dot(&rate)
        };
        let samples: Vec<roots::Sample> = (0..=SAMPLES)
            .map(|index| from + (to - from) * index as f64 / SAMPLES as f64)
            .map(|at| (at, approach(at)))
            .collect();
        let valleys = (samples.windows(2))
            .filter(|pair| pair[0].1 <= 0.0 && pair[1].1 >= 0.0)
            .map(|pair| roots::bracketed(approach, pair[0], pair[1]));
        let nearest = (valleys.chain([from, to]))
            .min_by(|a, b| distance(*a).total_cmp(&distance(*b)))
            .unwrap_or(start);
        let parallel = self.parallel(nearest);
        parallel.point(parallel.angle_of(point))
    }

    /// The generator's parameters at which the surface ends, or folds back over itself.
    fn edges(&self) -> Vec<f64> {
        let mut edges: Vec<f64> = self.generator.ends().collect();
        match (self.generator.support, self.carrier) {
            (Support::Line(line), Carrier::Plane(_)) => edges.push(line.along(&self.axis.origin)),
            (Support::Circle(circle), Carrier::Plane(_)) => {
                let innermost = circle.angle_of(&self.axis.foot(&circle.centre));
                edges.extend([innermost, innermost + PI]);
            }
            (Support::Circle(circle), Carrier::Sphere(_)) => {
                let above = self.axis.direction;
                let highest = above.dot(&circle.y).atan2(above.dot(&circle.x));
                edges.extend([highest, highest + PI]);
            }
            _ => {}
        }
        edges
    }

    /// Lines and circles among which is all of its border on its carrier. A circle may have
    /// shrunk to a point.
    pub fn border(&self) -> Vec<Support> {
        let parallels = self.edges().into_iter().map(|at| self.parallel(at));
        let mut border: Vec<Support> = parallels.map(Support::Circle).collect();
        if !self.turns_fully() {
            border.extend([0.0, self.sweep].map(|turn| self.generator_at(turn).support));
        }
        border
    }

    /// The generator's span; if that is endless, as much of it as may sweep through `window`.
    pub fn span_within(&self, window: &Sphere) -> Option<[f64; 2]> {
        self.generator.span_within(&Sphere {
            centre: self.axis.foot(&window.centre),
            radius: window.radius + self.axis.offset(&window.centre).norm(),
        })
    }

    /// Its meridian as polylines of radius and height along the axis, within `tolerance`. There
    /// is one for each sheet: they part where the generator crosses the axis, and a part that is
    /// swept twice is given once. An endless generator stops at `window`. With each comes the
    /// direction from the axis in which its part of the generator lies.
    pub fn profiles(&self, tolerance: f64, window: &Sphere) -> Vec<(V3, Vec<[f64; 2]>)> {
        let support = self.generator.support;
        let Some(span) = self.span_within(window) else {
            return Vec::new();
        };
        let on_axis = contact::with_curve(&support, &Support::Line(self.axis));
        let mut breaks: Vec<f64> = on_axis.iter().flatten().map(|found| found.at).collect();
        breaks.extend(self.edges());
        let flat = |at: f64| meridional(&self.axis, &support.point(at)).push(0.0);
        let mut stretches = Piece { support, span }.stretches(&breaks);
        if self.carrier.is_simple() {
            let length = |[from, to]: &[f64; 2]| to - from;
            stretches.sort_by(|a, b| length(b).total_cmp(&length(a)));
            let mut kept: Vec<[f64; 2]> = Vec::new();
            for stretch in stretches {
                let middle = support.point((stretch[0] + stretch[1]) / 2.0);
                let covers = |span: &[f64; 2]| {
                    let mut part = *self;
                    part.generator.span = *span;
                    part.sweep = TAU;
                    part.holds(&middle)
                };
                if !kept.iter().any(covers) {
                    kept.push(stretch);
                }
            }
            stretches = kept;
        }
        let is_straight = matches!(support, Support::Line(_)) && self.is_meridional();
        let profile = |[from, to]: [f64; 2]| {
            let points = if is_straight {
                vec![flat(from), flat(to)]
            } else {
                trace(flat, from, to, tolerance)
            };
            let profile = points.iter().map(|point| [point.x, point.y]).collect();
            (self.parallel((from + to) / 2.0).x, profile)
        };
        stretches.into_iter().map(profile).collect()
    }
}
