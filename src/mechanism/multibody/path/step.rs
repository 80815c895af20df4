//! One step of a path: a quintic through two closed states, with their tangents and curvatures.

use crate::geometry::tolerance::multibody::NEAR_MEETING;
use crate::mechanism::multibody::closure::{Condition, Equations};
use crate::mechanism::multibody::joint::State;
use crate::mechanism::multibody::layout::{Layout, Rates};
use crate::mechanism::multibody::linear::Vector;
use crate::mechanism::multibody::model::Model;
use std::sync::Arc;

/// The coordinates as polynomials in the share of the step, the constant term first.
#[derive(Clone, Debug)]
pub struct Quintic([Vector; 6]);

impl Quintic {
    /// Hermite's interpolant of the value and two derivatives at 0 and at 1.
    pub fn between([x0, v0, a0]: [Vector; 3], [x1, v1, a1]: [Vector; 3]) -> Self {
        let rise = x1 - &x0 - &v0 - &a0 * 0.5;
        let gain = v1 - &v0 - &a0;
        let bend = a1 - &a0;
        let term = |[p, q, r]: [f64; 3]| &rise * p + &gain * q + &bend * r;
        let [cubic, quartic, quintic] =
            [[10.0, -4.0, 0.5], [-15.0, 7.0, -1.0], [6.0, -3.0, 0.5]].map(term);
        Self([x0, v0, a0 * 0.5, cubic, quartic, quintic])
    }

    /// The derivative of this order, which may be 0.
    pub fn derivative(&self, order: usize, share: f64) -> Vector {
        let mut sum = Vector::zeros(self.0[0].len());
        for (power, term) in self.0.iter().enumerate().skip(order).rev() {
            let factor = (power + 1 - order..=power).product::<usize>() as f64;
            for (entry, added) in sum.as_mut_slice().iter_mut().zip(term.as_slice()) {
                *entry = *entry * share + factor * added;
            }
        }
        sum
    }

    pub fn coordinate(&self, index: usize, share: f64) -> f64 {
        let terms = self.0.iter().rev();
        terms.fold(0.0, |sum, term| sum * share + term[index])
    }

    pub fn state(&self, model: &Model, share: f64) -> State {
        let mut state = self.derivative(0, share);
        model.normalize(&mut state);
        state
    }

    /// The same curve from one share to another, backwards if need be.
    pub fn part(&self, from: f64, to: f64) -> Self {
        let mut scale = 1.0;
        Self(std::array::from_fn(|order| {
            let term = self.derivative(order, from) * scale;
            scale *= (to - from) / (order + 1) as f64;
            term
        }))
    }
}

/// A closed layout on a path, with its derivatives by the distance along the path.
pub struct Station {
    pub layout: Layout,
    pub rates: Rates,
}

#[derive(Clone, Debug)]
pub struct Step {
    pub curve: Quintic,
    /// What keeps the step to one freedom: the held inputs, and a plane for each idle freedom.
    pub restraints: Arc<[Condition]>,
    /// Branches meet in or next to this step.
    pub near_meeting: bool,
}

impl Step {
    pub fn new(curve: Quintic, restraints: Arc<[Condition]>) -> Self {
        Self {
            curve,
            restraints,
            near_meeting: false,
        }
    }

    pub fn part(&self, from: f64, to: f64) -> Self {
        Self::new(self.curve.part(from, to), self.restraints.clone())
    }

    /// The interpolated layout, not corrected.
    pub fn rough(&self, model: &Model, share: f64) -> Layout {
        Layout::new(model, self.curve.state(model, share))
    }

    /// The plane across the step at `share`.
    pub fn across(&self, layout: &Layout, share: f64) -> Condition {
        Condition::plane(self.curve.derivative(1, share).normalize(), &layout.state)
    }

    pub fn equations<'a>(&'a self, model: &'a Model, place: &'a Condition) -> Equations<'a> {
        Equations::new(model, [place].into_iter().chain(&*self.restraints))
    }

    /// The station at `share`: exact where the equations are regular, and interpolated where
    /// branches meet, so that it stays on this one.
    pub fn station(&self, model: &Model, share: f64) -> Station {
        let rough = self.rough(model, share);
        let across = self.across(&rough, share);
        let equations = self.equations(model, &across);
        let is_singular = |layout: &Layout| {
            let factors = equations.linearize(layout.clone()).factors;
            factors.least_singular_value() < NEAR_MEETING
        };
        if !(self.near_meeting && is_singular(&rough)) {
            let closed = equations.correct(rough);
            if let Some(rates) = equations.rates(&closed, &[1.0]) {
                let layout = closed.layout;
                return Station { layout, rates };
            }
        }
        self.interpolated(model, share)
    }

    pub fn interpolated(&self, model: &Model, share: f64) -> Station {
        let layout = self.rough(model, share);
        let derivative = |order| {
            let of_coordinates = self.curve.derivative(order, share);
            model.motion_of(&layout.state, &of_coordinates)
        };
        let [first, second] = [1, 2].map(derivative);
        let speed = first.norm();
        let rates = Rates { first, second }.by([speed, 0.0]);
        Station { layout, rates }
    }
}
