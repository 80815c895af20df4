//! What a builder must know about a track. Positions are crank angles.

use super::Slotted;
use crate::geometry::tolerance::motion::{PARALLEL_CHORDS, ROUNDING};
use crate::geometry::{V3, angle, roots};
use nalgebra::{Matrix2, Vector2};
use std::f64::consts::TAU;

/// Pressure angles above this are listed; a roller is likely to jam there.
pub const STEEP_DEGREES: f64 = 60.0;

#[derive(Clone, Debug)]
pub struct Findings {
    /// The two crank angles at which the roller passes each point where the track crosses itself.
    pub crossings: Vec<[f64; 2]>,
    /// Where the centre line bends most tightly, and its radius there.
    pub tightest: (f64, f64),
    /// Where it bends more tightly than the roller, so that the inner wall is cut away.
    pub undercut: Vec<[f64; 2]>,
    pub steep: Vec<[f64; 2]>,
    /// Crank and coupler are in line, and the track does not decide which way C goes.
    pub undecided: Vec<f64>,
    pub past_end: Vec<[f64; 2]>,
    pub behind_pivot: Vec<[f64; 2]>,
    /// The least and greatest length DC.
    pub slide: [f64; 2],
}

impl Slotted {
    pub fn findings(&self) -> Findings {
        let samples = self.law.samples().max(720);
        let length = self.output.radius;
        let in_line = |phi| {
            self.crank
                .direction(phi)
                .cross(&(self.track(phi).at - self.crank.point(phi)))
                .z
                / self.coupler
        };
        let steepness = |phi| {
            self.pose_at(phi)
                .pressure_angle
                .map_or(0.0, |angle| STEEP_DEGREES - angle.to_degrees())
        };
        let least = |function: &dyn Fn(f64) -> f64| roots::least(function, 0.0, TAU, samples);
        Findings {
            crossings: self.crossings(),
            tightest: least(&|phi| self.track(phi).bend_radius()),
            undercut: self.ranges_where_negative(|phi| {
                (self.track(phi).bend_radius() / self.roller).min(1e3) - 1.0
            }),
            steep: self.ranges_where_negative(steepness),
            undecided: roots::periodic(in_line, TAU, samples, ROUNDING),
            past_end: self.ranges_where_negative(|phi| 1.0 - self.track(phi).s / length),
            behind_pivot: self.ranges_where_negative(|phi| self.track(phi).s / length),
            slide: [
                least(&|phi| self.track(phi).s).1,
                -least(&|phi| -self.track(phi).s).1,
            ],
        }
    }

    fn crossings(&self) -> Vec<[f64; 2]> {
        const CHORDS: usize = 720;
        let phi = |index: usize| TAU * index as f64 / CHORDS as f64;
        let points: Vec<V3> = (0..=CHORDS)
            .map(|index| self.track(phi(index)).at)
            .collect();
        let straddles = |chord: usize, other: usize| {
            let side = |end: usize| {
                (points[chord + 1] - points[chord])
                    .xy()
                    .perp(&(points[end] - points[chord]).xy())
                    > 0.0
            };
            let [own, others] =
                [chord, other].map(|start| (points[start + 1] - points[start]).xy());
            let is_oblique =
                || own.perp(&others).abs() > PARALLEL_CHORDS * own.norm() * others.norm();
            side(other) != side(other + 1) && is_oblique()
        };
        let pairs = (0..CHORDS).flat_map(|first| {
            (first + 2..CHORDS - usize::from(first == 0)).map(move |second| (first, second))
        });
        let crossing =
            pairs.filter(|&(first, second)| straddles(first, second) && straddles(second, first));
        crossing
            .map(|(first, second)| {
                self.refined(Vector2::new(phi(first), phi(second)).add_scalar(phi(1) / 2.0))
            })
            .collect()
    }

    fn refined(&self, rough: Vector2<f64>) -> [f64; 2] {
        let mut angles = rough;
        for _ in 0..6 {
            let (first, second) = (self.track(angles.x), self.track(angles.y));
            let slopes = Matrix2::from_columns(&[first.velocity.xy(), -second.velocity.xy()]);
            angles -= slopes
                .lu()
                .solve(&(first.at - second.at).xy())
                .unwrap_or_default();
        }
        (if (angles - rough).norm() < 0.05 {
            angles
        } else {
            rough
        })
        .map(angle::positive)
        .into()
    }
}
