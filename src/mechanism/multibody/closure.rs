//! Closing the loops: Newton's method from near by, and Levenberg and Marquardt's from afar.
//! Both solve by least squares, so redundant constraints do no harm.

use super::joint::{Motion, State};
use super::layout::{Layout, Rates};
use super::linear::{LeastSquares, Vector};
use super::model::Model;
use crate::geometry::tolerance::multibody::{CLOSED, CONVERGED, ROUNDING};
use nalgebra::DMatrix;

/// An equation besides those of the loops.
#[derive(Clone, Debug)]
pub enum Condition {
    /// An input has this reading.
    Input { index: usize, reading: f64 },
    /// The state lies in a plane.
    Plane { normal: Vector, offset: f64 },
}

impl Condition {
    pub fn plane(normal: Vector, through: &State) -> Self {
        Self::Plane {
            offset: normal.dot(through),
            normal,
        }
    }

    /// The inputs from `first` on have these readings.
    pub fn inputs(first: usize, readings: &[f64]) -> Vec<Self> {
        let held = |(index, &reading)| Self::Input { index, reading };
        (first..).zip(readings).map(held).collect()
    }

    fn excess(&self, model: &Model, layout: &Layout) -> f64 {
        match self {
            Self::Input { index, reading } => {
                model.inputs[*index].read_near(layout, *reading) - reading
            }
            Self::Plane { normal, offset } => normal.dot(&layout.state) - offset,
        }
    }

    fn gradient(&self, model: &Model, layout: &Layout) -> Motion {
        match self {
            Self::Input { index, .. } => model.inputs[*index].gradient(model, layout),
            Self::Plane { normal, .. } => model.motion_of(&layout.state, normal),
        }
    }
}

/// The loops of a model, and further conditions.
#[derive(Clone)]
pub struct Equations<'a> {
    pub model: &'a Model,
    pub conditions: Vec<&'a Condition>,
}

/// A layout with the factors of the equations' Jacobian there.
pub struct Linearized {
    pub layout: Layout,
    pub factors: LeastSquares,
}

impl<'a> Equations<'a> {
    pub fn new(model: &'a Model, conditions: impl IntoIterator<Item = &'a Condition>) -> Self {
        Self {
            model,
            conditions: conditions.into_iter().collect(),
        }
    }

    /// What a motion has to add to each equation to satisfy it.
    fn shortfall(&self, layout: &Layout) -> Vec<f64> {
        let gaps = layout.gaps.iter().flatten().copied();
        let excesses = (self.conditions.iter()).map(|own| own.excess(self.model, layout));
        gaps.chain(excesses).map(|excess| -excess).collect()
    }

    pub fn error(&self, layout: &Layout) -> f64 {
        let shortfall = self.shortfall(layout);
        shortfall
            .iter()
            .map(|entry| entry * entry)
            .sum::<f64>()
            .sqrt()
    }

    /// The Jacobian, with `spare` rows of zeros below.
    pub fn jacobian(&self, layout: &Layout, spare: usize) -> DMatrix<f64> {
        let mut jacobian = layout.jacobian(self.model, self.conditions.len() + spare);
        for (row, condition) in (6 * self.model.loops.len()..).zip(&self.conditions) {
            for (column, rate) in condition.gradient(self.model, layout).iter().enumerate() {
                jacobian[(row, column)] = *rate;
            }
        }
        jacobian
    }

    pub fn linearize(&self, layout: Layout) -> Linearized {
        Linearized {
            factors: LeastSquares::new(self.jacobian(&layout, 0)),
            layout,
        }
    }

    /// Newton's method, for equations that leave no freedom. It stops short if it would stray, so
    /// the caller checks the error.
    pub fn correct(&self, mut layout: Layout) -> Linearized {
        for _ in 0..12 {
            if self.error(&layout) < ROUNDING {
                break;
            }
            let here = self.linearize(layout);
            let step = here.factors.solve(self.shortfall(&here.layout));
            let Some(step) = step.filter(|step| step.norm() < 1.0) else {
                return here;
            };
            layout = here.layout.moved(self.model, &step);
            if step.norm() < CLOSED {
                return Linearized { layout, ..here };
            }
            if step.norm() < CONVERGED {
                break;
            }
        }
        self.linearize(layout)
    }

    /// The nearest minimum of the error, from any start and with any freedom left.
    /// It hardly moves in directions whose singular value is below `negligible`.
    pub fn assemble(&self, state: State, negligible: f64) -> Layout {
        let freedoms = self.model.freedoms;
        let mut layout = Layout::new(self.model, state);
        let mut error = self.error(&layout);
        let mut caution = 0.3;
        for _ in 0..80 {
            if error < ROUNDING * self.model.loops.len().max(1) as f64 || caution > 1e3 {
                break;
            }
            let mut jacobian = self.jacobian(&layout, freedoms);
            let damping = (caution * error).sqrt().max(negligible);
            let first_spare = jacobian.nrows() - freedoms;
            (jacobian.rows_mut(first_spare, freedoms)).fill_diagonal(damping);
            let Some(step) = LeastSquares::new(jacobian).solve(self.shortfall(&layout)) else {
                break;
            };
            let trial = layout.moved(self.model, &step);
            let trial_error = self.error(&trial);
            if trial_error < error {
                let stalled = trial_error > 0.999 * error;
                layout = trial;
                error = trial_error;
                caution /= 4.0;
                if stalled {
                    break;
                }
            } else {
                caution = 8.0 * f64::max(caution, 0.01);
            }
        }
        layout
    }

    /// The motion that keeps the loops closed and changes the first conditions at these rates.
    pub fn motion(&self, at: &Linearized, rates: &[f64]) -> Option<Motion> {
        let mut right = vec![0.0; 6 * self.model.loops.len()];
        right.extend(rates);
        at.factors.solve(right)
    }

    /// [`Self::motion`] with its derivative, while the conditions change steadily.
    pub fn rates(&self, at: &Linearized, rates: &[f64]) -> Option<Rates> {
        let Linearized { layout, factors } = at;
        let steady = Rates::steady(self.motion(at, rates)?);
        let motions = layout.link_motions(self.model, &steady);
        let drift = |condition: &&Condition| match condition {
            Condition::Input { index, .. } => {
                self.model.inputs[*index].rates(layout, &steady, &motions)[1]
            }
            Condition::Plane { normal, .. } => {
                normal.dot(&self.model.coordinate_bend(&layout.state, &steady.first))
            }
        };
        let gaps = layout.gap_accelerations(self.model, &steady, &motions);
        let drifts = (gaps.iter().flatten().copied()).chain(self.conditions.iter().map(drift));
        Some(Rates {
            second: factors.solve(drifts.map(|drift| -drift).collect())?,
            ..steady
        })
    }
}
