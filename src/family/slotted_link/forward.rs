//! The proof forwards: run the mechanism on a track given only as points, and see what the output does.

use super::Slotted;
use crate::geometry::{V3, angle, roots, spline};
use std::f64::consts::TAU;

/// A closed spline through the points of a track, with a parameter that counts them.
struct Groove {
    knots: [Vec<[f64; 3]>; 2],
}

impl Groove {
    fn through(points: &[[f64; 2]]) -> Self {
        let counts: Vec<f64> = (0..=points.len()).map(|i| i as f64).collect();
        let knots = [0, 1].map(|axis| {
            let values: Vec<f64> = points
                .iter()
                .chain(points.first())
                .map(|point| point[axis])
                .collect();
            spline::knots(&counts, &values, true)
                .into_iter()
                .zip(values)
                .map(|([slope, bend], value)| [value, slope, bend])
                .collect()
        });
        Self { knots }
    }

    fn at(&self, along: f64) -> V3 {
        let count = self.knots[0].len() - 1;
        let index = along.floor().rem_euclid(count as f64) as usize;
        let share = along - along.floor();
        let [x, y] = [0, 1].map(|axis| {
            spline::quintic(
                (0.0, self.knots[axis][index]),
                (1.0, self.knots[axis][index + 1]),
                share,
            )[0]
        });
        V3::new(x, y, 0.0)
    }
}

impl Slotted {
    /// The greatest difference between the law and the output of a mechanism whose roller runs through `points`.
    ///
    /// The roller starts at the first point, at the start of the working stroke. Only the links and the points are
    /// used to move it; where the track leaves a choice, it keeps going as its momentum would.
    /// It is NaN unless every point is finite.
    pub fn forward_deviation(&self, points: &[[f64; 2]]) -> f64 {
        if points
            .iter()
            .flatten()
            .any(|coordinate| !coordinate.is_finite())
        {
            return f64::NAN;
        }
        // A step that shares no factor with the points, so that nearly every position lies between them.
        let steps = (2 * points.len() + 1).max(721);
        let groove = Groove::through(points);
        let mut along = 0.0;
        let mut speed = points.len() as f64 / steps as f64;
        let mut worst = 0f64;
        for step in 1..steps {
            let phi = self.law.working[0] + TAU * step as f64 / steps as f64;
            let pin = self.crank.point(phi);
            let expected = along + speed;
            let slack = |along: f64| (along, (groove.at(along) - pin).norm() - self.coupler);
            let nearby: Vec<roots::Sample> = (-16..=16)
                .map(|i| slack(expected + f64::from(i) / 16.0))
                .collect();
            let brackets = nearby
                .windows(2)
                .filter(|pair| pair[0].1 * pair[1].1 <= 0.0);
            let closing =
                brackets.map(|pair| roots::bracketed(|along| slack(along).1, pair[0], pair[1]));
            let nearest =
                closing.min_by(|a, b| (a - expected).abs().total_cmp(&(b - expected).abs()));
            let next = nearest.unwrap_or_else(|| {
                roots::least(
                    |along| slack(along).1.abs(),
                    expected - 1.0,
                    expected + 1.0,
                    32,
                )
                .0
            });
            (along, speed) = (next, next - along);
            // The link is a line through D: the block may be on either side of it.
            let off = self.output.angle_of(&groove.at(along)) - self.law.at(phi)[0];

            let off = angle::signed(2.0 * off) / 2.0;
            worst = worst.max(off.abs());
        }
        worst
    }
}
