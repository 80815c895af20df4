//! The output's law of motion over a whole turn of the crank.

use crate::error::{Result, bad_input};
use crate::geometry::angle;
use crate::numbers::short;
use std::f64::consts::TAU;

pub const MOST_ROWS: usize = 10_000;

/// φ, then ψ with its first two derivatives.
type Knot = (f64, [f64; 3]);

/// Quintic pieces between knots, so position, velocity and acceleration are continuous all the way round.
#[derive(Clone, Debug)]
pub struct Law {
    knots: Vec<Knot>,
    /// φ at the start and the end of the working stroke.
    pub working: [f64; 2],
}

/// Checks a table of (φ, ψ) in degrees, and undoes the wrapping of both at 360°.
pub fn unwrapped(rows: &[[f64; 2]]) -> Result<Vec<[f64; 2]>> {
    if !(2..=MOST_ROWS).contains(&rows.len()) {
        return Err(bad_input!(
            "expected from 2 to {MOST_ROWS} rows of φ and ψ, found {}",
            rows.len()
        ));
    }
    let mut table = vec![rows[0]];
    for (index, pair) in rows.windows(2).enumerate() {
        let (before, [phi_step, psi_step]) = (
            table[index],
            [pair[1][0] - pair[0][0], pair[1][1] - pair[0][1]],
        );
        let phi_step = if phi_step < -180.0 {
            phi_step + 360.0
        } else {
            phi_step
        };
        if phi_step < 1e-6 {
            return Err(bad_input!(
                "row {}: φ must increase from row to row, but {} follows {}",
                index + 2,
                short(pair[1][0]),
                short(pair[0][0])
            ));
        }
        let psi_step = if psi_step.abs() > 270.0 {
            psi_step - 360.0 * (psi_step / 360.0).round()
        } else {
            psi_step
        };
        table.push([before[0] + phi_step, before[1] + psi_step]);
    }
    let [span, rise] = [0, 1].map(|column| table[table.len() - 1][column] - table[0][column]);
    if span > 360.0 + 1e-9 {
        Err(bad_input!(
            "φ covers {}°, more than one turn of the crank",
            short(span)
        ))
    } else if span > 360.0 - 1e-9 && angle::signed(rise.to_radians()).abs() > 1e-9 {
        Err(bad_input!(
            "φ covers a whole turn, so ψ must end where it began; it is {}° off",
            short(rise)
        ))
    } else {
        Ok(table)
    }
}

impl Law {
    /// A cubic spline through rows that [`unwrapped`] accepts; two rows give constant speed. If they cover less
    /// than a turn, one more piece is the return stroke.
    pub fn through(rows: &[[f64; 2]]) -> Self {
        let (x, y): (Vec<f64>, Vec<f64>) = rows
            .iter()
            .map(|[phi, psi]| (phi.to_radians(), psi.to_radians()))
            .unzip();
        let last = rows.len() - 1;
        let closed = x[last] - x[0] > TAU - 1e-10;
        let slopes = crate::geometry::spline::knots(&x, &y, closed);
        let mut knots: Vec<Knot> = (0..=last)
            .map(|i| (x[i], [y[i], slopes[i][0], slopes[i][1]]))
            .collect();
        if !closed {
            knots.push((x[0] + TAU, knots[0].1));
        }
        Self {
            knots,
            working: [x[0], x[last]],
        }
    }

    /// ψ and its first two derivatives. Each further turn of the crank adds the output's whole turns.
    pub fn at(&self, phi: f64) -> [f64; 3] {
        let (first, last) = (self.knots[0], self.knots[self.knots.len() - 1]);
        let within = first.0 + angle::positive(phi - first.0);
        let index = self
            .knots
            .partition_point(|knot| knot.0 <= within)
            .clamp(1, self.knots.len() - 1);
        let [psi, rate, bend] =
            crate::geometry::spline::quintic(self.knots[index - 1], self.knots[index], within);
        [
            psi + (last.1[0] - first.1[0]) * ((phi - within) / TAU).round(),
            rate,
            bend,
        ]
    }

    /// Enough samples per turn to see every wiggle of the law.
    pub fn samples(&self) -> usize {
        (4 * self.knots.len()).max(360)
    }
}
