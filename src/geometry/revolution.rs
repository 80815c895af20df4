//! Surfaces of revolution, with their plane sections and their contours.

use super::tolerance::SECTION_GAP;
use super::tolerance::drawing::{EDGE_ON, NO_DIRECTION};
use super::{Circle, Plane, Sheet, Sphere, Torus, V3, join, reject, roots, trace};
use nalgebra::Vector2;
use std::f64::consts::{PI, TAU};
use std::sync::Arc;

/// A distance from the axis, and a height along it.
pub type Meridional = Vector2<f64>;

/// The curve that is revolved.
#[derive(Clone, Debug, PartialEq)]
pub enum Profile {
    /// A circle of radius `tube` whose centre is `major` from the axis, less what lies beyond the
    /// axis. A negative `major` leaves the inner sheet of a spindle torus.
    Circle { major: f64, tube: f64 },
    /// Two or more points of a smooth curve.
    Path(Arc<[Meridional]>),
}

impl Profile {
    /// The point and the unit normal at `along`, from 0 to 1. A circle's normal points outwards.
    pub fn at(&self, along: f64) -> [Meridional; 2] {
        match self {
            Self::Circle { major, tube } => {
                let edge = (-major / tube).clamp(-1.0, 1.0).acos();
                let (sin, cos) = (edge * (2.0 * along - 1.0)).sin_cos();
                let normal = Meridional::new(cos, sin);
                [Meridional::x() * *major + normal * *tube, normal]
            }
            Self::Path(points) => {
                let last = points.len() - 1;
                let position = along.clamp(0.0, 1.0) * last as f64;
                let index = (position as usize).min(last - 1);
                let share = position - index as f64;
                let tangent = |at: usize| points[(at + 1).min(last)] - points[at.saturating_sub(1)];
                let tangent = tangent(index).lerp(&tangent(index + 1), share);
                let normal = Meridional::new(tangent.y, -tangent.x).try_normalize(0.0);
                [
                    points[index].lerp(&points[index + 1], share),
                    normal.unwrap_or_else(Meridional::x),
                ]
            }
        }
    }

    /// The greatest distance of its points from the origin.
    pub fn reach(&self) -> f64 {
        match self {
            Self::Circle { major, tube } => major.max(0.0) + tube,
            Self::Path(points) => points.iter().map(Meridional::norm).fold(0.0, f64::max),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Revolution {
    /// Its centre is where heights start, and its angles are those of the meridians.
    pub frame: Circle,
    pub profile: Profile,
}

impl Revolution {
    /// One sheet of a torus, which must have that sheet.
    pub fn of_torus(torus: &Torus, sheet: Sheet) -> Self {
        let profile = Profile::Circle {
            major: torus.spine.radius * sheet.side(),
            tube: torus.tube,
        };
        Self {
            frame: torus.spine,
            profile,
        }
    }

    pub fn of_sphere(sphere: &Sphere, axis: V3) -> Self {
        let profile = Profile::Circle {
            major: 0.0,
            tube: sphere.radius,
        };
        Self {
            frame: Circle::about(sphere.centre, axis, 0.0),
            profile,
        }
    }

    /// It bounds a solid, so that a cut shows a face.
    pub fn is_closed(&self) -> bool {
        let [first, last] = [0.0, 1.0].map(|end| self.profile.at(end)[0]);
        let gap = (first - last).norm().min(first.x.abs().max(last.x.abs()));
        gap <= NO_DIRECTION * self.profile.reach()
    }

    /// The point and the normal on the meridian at the angle `around`.
    pub fn at(&self, around: f64, along: f64) -> (V3, V3) {
        let outward = self.frame.direction(around);
        let [point, normal] = self
            .profile
            .at(along)
            .map(|flat| outward * flat.x + self.frame.axis() * flat.y);
        (self.frame.centre + point, normal)
    }

    pub fn meridian(&self, around: f64, tolerance: f64) -> Vec<V3> {
        trace(|along| self.at(around, along).0, 0.0, 1.0, tolerance)
    }

    /// The curves in which `plane` cuts it, as paths within `tolerance`. A plane that only touches
    /// it may give none.
    pub fn section(&self, plane: &Plane, tolerance: f64) -> Vec<Vec<V3>> {
        let height = plane.height(&self.frame.centre);
        self.curves_where(&plane.normal, height, |[point, _]| point, tolerance)
    }

    /// The curves along which it turns away from a viewer in the direction `towards`, whether or not
    /// they are hidden.
    pub fn contours(&self, towards: &V3, tolerance: f64) -> Vec<Vec<V3>> {
        let axis = self.frame.axis();
        let towards = match towards.dot(&axis).abs() {
            ..EDGE_ON => (reject(towards, &axis) + axis * EDGE_ON).normalize(),
            _ => *towards,
        };
        self.curves_where(&towards, 0.0, |[_, normal]| normal, tolerance)
    }

    /// Where `direction` · (the revolved `vector`) + `offset` = 0. On each parallel that is
    /// a·cos(around − facing) + b = 0, which has two roots while |b| < |a|.
    fn curves_where(
        &self,
        direction: &V3,
        offset: f64,
        vector: fn([Meridional; 2]) -> Meridional,
        tolerance: f64,
    ) -> Vec<Vec<V3>> {
        const SAMPLES: usize = 192;
        let axis = self.frame.axis();
        let sideways = reject(direction, &axis);
        let terms = |along: f64| {
            let flat = vector(self.profile.at(along));
            [
                flat.x * sideways.norm(),
                flat.y * direction.dot(&axis) + offset,
            ]
        };
        let zeros = |side: f64| {
            let value = move |along: f64| {
                let [a, b] = terms(along);
                b + side * a
            };
            let sample = move |index: usize| {
                let along = index as f64 / SAMPLES as f64;
                (along, value(along))
            };
            let brackets = (0..SAMPLES).map(move |index| [sample(index), sample(index + 1)]);
            let crossing = brackets.filter(|[low, high]| (low.1 > 0.0) != (high.1 > 0.0));
            crossing.map(move |[low, high]| roots::bracketed(value, low, high))
        };
        if sideways.norm() < NO_DIRECTION {
            let parallel = |along| trace(|around| self.at(around, along).0, 0.0, TAU, tolerance);
            // A closed profile may cross just where its ends meet.
            let [first, last] = [0.0, 1.0].map(|end| terms(end)[1] > 0.0);
            let is_ring = (self.profile.at(0.0)[0] - self.profile.at(1.0)[0]).norm()
                < NO_DIRECTION * self.profile.reach();
            let seam = (is_ring && first != last).then_some(0.0);
            return zeros(0.0).chain(seam).map(parallel).collect();
        }
        let mut ends: Vec<f64> = zeros(1.0).chain(zeros(-1.0)).chain([0.0, 1.0]).collect();
        ends.sort_by(f64::total_cmp);
        let facing = self.frame.angle_of(&(self.frame.centre + sideways));
        let cosine = |along: f64| {
            let [a, b] = terms(along);
            -b / a
        };
        let mut curves = Vec::new();
        for range in ends.windows(2) {
            let width = range[1] - range[0];
            if width > 0.0 && cosine(range[0] + 0.47 * width).abs() <= 1.0 {
                let point = |side: f64, turn: f64| {
                    // Easing evens out the square-root ends; the inset keeps off 0/0 on the axis.
                    let share = (0.5 - 0.5 * turn.cos()).clamp(NO_DIRECTION, 1.0 - NO_DIRECTION);
                    let along = range[0] + width * share;
                    self.at(facing + side * cosine(along).clamp(-1.0, 1.0).acos(), along)
                        .0
                };
                curves.extend(
                    [1.0, -1.0].map(|side| trace(|turn| point(side, turn), 0.0, PI, tolerance)),
                );
            }
        }
        curves.retain(|curve| {
            curve
                .iter()
                .flatten()
                .all(|coordinate| coordinate.is_finite())
        });
        join(curves, 4.0 * tolerance + SECTION_GAP * self.profile.reach())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::random;

    /// Ring, horn and spindle tori in turn.
    fn torus(rng: &mut fastrand::Rng, case: usize) -> Torus {
        let spine = random::circle(rng);
        let share = [
            random::between(rng, 0.2, 0.9),
            1.0,
            random::between(rng, 1.1, 3.0),
        ][case % 3];
        Torus {
            spine,
            tube: spine.radius * share,
        }
    }

    #[test]
    fn sections_are_closed_and_pass_through_every_exact_crossing() {
        let mut rng = fastrand::Rng::with_seed(31);
        let mut crossings = 0;
        for case in 0..300 {
            let torus = torus(&mut rng, case);
            let circle = random::circle(&mut rng);
            let curves = Revolution::of_torus(&torus, Sheet::Outer).section(&circle.plane(), 1e-4);
            for curve in &curves {
                assert!(
                    (curve[0] - curve[curve.len() - 1]).norm() < 2e-3,
                    "case {case}"
                );
                assert!(
                    curve
                        .iter()
                        .all(|point| circle.plane().height(point).abs() < 1e-9)
                );
            }
            let hits = torus.cross_circle(&circle);
            for hit in hits
                .isolated()
                .iter()
                .filter(|hit| hit.sheet == Sheet::Outer)
            {
                let point = circle.point(hit.angle);
                let near = |ends: &[V3]| {
                    let [on_curve, _] =
                        crate::geometry::parry::nearest_points(&[ends[0], ends[1]], &[point; 2]);
                    (on_curve - point).norm() < 5e-4
                };
                assert!(
                    curves.iter().flat_map(|curve| curve.windows(2)).any(near),
                    "case {case}"
                );
                crossings += 1;
            }
        }
        assert!(crossings > 150, "{crossings}");
    }

    #[test]
    fn contours_graze_the_surface_and_reach_as_far_as_it_does() {
        let mut rng = fastrand::Rng::with_seed(32);
        for case in 0..150 {
            let torus = torus(&mut rng, case);
            let axis = torus.spine.axis();
            let towards = [random::vector(&mut rng).normalize(), axis, torus.spine.x][case / 3 % 3];
            let contours = Revolution::of_torus(&torus, Sheet::Outer).contours(&towards, 1e-4);
            let sideways = Circle::about(V3::zeros(), towards, 1.0).direction(case as f64);
            let reaches = contours
                .iter()
                .flatten()
                .map(|point| (point - torus.spine.centre).dot(&sideways));
            let extent = torus.spine.radius * reject(&sideways, &axis).norm() + torus.tube;
            assert!(
                (reaches.fold(0.0, crate::geometry::greater) - extent).abs() < 1e-3,
                "case {case}"
            );
        }
    }
}
