//! Arc-length continuation, one step at a time.
//!
//! A step is taken only if its interpolant closes the loops half way along. That forbids a jump to
//! a neighbouring branch, yet lets the path run straight on where branches cross or touch.

use super::step::{Quintic, Step};
use crate::geometry::tolerance::multibody::{INTERPOLATED, SHORTEST_STEP};
use crate::mechanism::multibody::closure::{Condition, Equations, Linearized};
use crate::mechanism::multibody::joint::Motion;
use crate::mechanism::multibody::layout::Layout;
use crate::mechanism::multibody::linear::{Basis, Vector};
use crate::mechanism::multibody::mobility::by_visibility;
use crate::mechanism::multibody::model::Model;
use std::sync::Arc;

/// In radians of all joints together.
const LONGEST_STEP: f64 = 0.2;
/// A screw makes many turns in which little else happens.
const LONGEST_STEP_OF_A_SCREW: f64 = 0.6;
/// The cosine of the greatest turn of the tangent in one step.
const STRAIGHT: f64 = 0.97;
/// The planes that fix the idle freedoms are chosen anew when those lean to them by this secant.
const OBLIQUE: f64 = 1.3;

/// A closed state from which a step can start.
struct Knot {
    layout: Layout,
    /// The first two derivatives of the coordinates by arc length.
    tangent: Vector,
    curvature: Vector,
    /// The least singular value. No other branch is much nearer than this.
    margin: f64,
    /// The motions that leave each plane of the idle freedoms at unit speed.
    sideways: Vec<Motion>,
}

impl Knot {
    /// The first of the equations' conditions is a plane across the path, and the next
    /// `idle_count` fix the idle freedoms.
    fn new(equations: &Equations, at: Linearized, idle_count: usize) -> Option<Self> {
        let model = equations.model;
        let rates = equations.rates(&at, &[1.0])?;
        let speed = rates.first.norm();
        let rates = rates.by([speed, rates.first.dot(&rates.second) / speed]);
        let state = &at.layout.state;
        let leaving = |plane: usize| {
            let mut speeds = vec![0.0; plane + 2];
            speeds[plane + 1] = 1.0;
            equations.motion(&at, &speeds)
        };
        Some(Self {
            tangent: model.coordinate_rate(state, &rates.first),
            curvature: model.coordinate_rate(state, &rates.second)
                + model.coordinate_bend(state, &rates.first),
            margin: at.factors.least_singular_value(),
            sideways: (0..idle_count).map(leaving).collect::<Option<_>>()?,
            layout: at.layout,
        })
    }

    /// The coordinates and two derivatives by the share of a step of `length` along `heading`.
    fn jet(&self, heading: &Vector, length: f64) -> [Vector; 3] {
        let rate = heading.dot(&self.tangent);
        let first = &self.tangent / rate;
        let second = (&self.curvature - &first * heading.dot(&self.curvature)) / (rate * rate);
        let state = self.layout.state.clone();
        [state, first * length, second * (length * length)]
    }
}

/// A step that passed all checks.
struct Stride {
    curve: Quintic,
    end: Knot,
    length: f64,
    /// The error of its interpolation, as a share of what is allowed.
    strain: f64,
}

pub struct Tracer<'a> {
    model: &'a Model,
    held: &'a [Condition],
    /// The closure error allowed.
    tolerance: f64,
    here: Knot,
    restraints: Arc<[Condition]>,
    /// The last step, if it had the same restraints. Continued, it predicts the next.
    last: Option<Quintic>,
    length: f64,
}

impl<'a> Tracer<'a> {
    /// Sets out along `heading` from a layout that is closed and regular.
    pub fn new(
        model: &'a Model,
        held: &'a [Condition],
        tolerance: f64,
        layout: &Layout,
        heading: &Motion,
        idle: &[Motion],
    ) -> Option<Self> {
        let (here, restraints) = Self::restrain(model, held, layout, heading, idle)?;
        Some(Self {
            model,
            held,
            tolerance,
            here,
            restraints,
            last: None,
            length: 0.25 * LONGEST_STEP,
        })
    }

    fn restrain(
        model: &Model,
        held: &[Condition],
        layout: &Layout,
        heading: &Motion,
        idle: &[Motion],
    ) -> Option<(Knot, Arc<[Condition]>)> {
        let state = &layout.state;
        let plane = |motion| Condition::plane(model.coordinate_rate(state, motion), state);
        let restraints: Arc<[Condition]> = idle.iter().map(plane).chain(held.to_vec()).collect();
        let across = plane(heading);
        let equations = Equations::new(model, [&across].into_iter().chain(&*restraints));
        let knot = Knot::new(&equations, equations.correct(layout.clone()), idle.len())?;
        Some((knot, restraints))
    }

    pub fn layout(&self) -> &Layout {
        &self.here.layout
    }

    /// Sets the planes of the idle freedoms square to them again.
    fn renew_restraints(&mut self) -> Option<()> {
        let Knot { layout, .. } = &self.here;
        let forwards = self.model.motion_of(&layout.state, &self.here.tangent);
        let mut free = Basis::default();
        for motion in [&forwards].into_iter().chain(&self.here.sideways) {
            free.extend(motion.clone(), 0.0);
        }
        let sorted = by_visibility(self.model, layout, &free.0);
        let mut idle: Vec<Motion> = sorted.into_iter().map(|(_, motion)| motion).collect();
        let visible = idle.pop()?;
        let slant = visible.dot(&forwards);
        let leaning = self.here.sideways.iter().map(Motion::norm);
        let secant = leaning.fold(slant.abs().recip(), f64::max);
        // The first step after a renewal is predicted less well, so that waits for open ground.
        let limit = if self.here.margin > 0.02 { 1.0 } else { 2.0 } * OBLIQUE;
        if secant > limit {
            let heading = visible * slant.signum();
            let renewed = Self::restrain(self.model, self.held, layout, &heading, &idle)?;
            (self.here, self.restraints) = renewed;
            self.last = None;
        }
        Some(())
    }

    fn try_stride(&self, length: f64) -> Option<Stride> {
        let Self { model, here, .. } = self;
        let start = &here.layout.state;
        let mut predicted = match &self.last {
            Some(last) => last.derivative(0, 1.0 + length / last.derivative(1, 1.0).norm()),
            None => start + &here.tangent * length + &here.curvature * (0.5 * length * length),
        };
        model.normalize(&mut predicted);
        let across = Condition::plane(here.tangent.clone(), &predicted);
        let equations = Equations::new(model, [&across].into_iter().chain(&*self.restraints));
        let closed = equations.correct(Layout::new(model, predicted.clone()));
        let error = equations.error(&closed.layout);
        let end = Knot::new(&equations, closed, here.sideways.len())?;
        let misfit = end.layout.misfit().max(here.layout.misfit());
        let correction = (&end.layout.state - predicted).norm();
        let on_course = correction < 0.1 * end.margin.min(length) + 10.0 * misfit;
        if !(error < self.tolerance && on_course && end.tangent.dot(&here.tangent) > STRAIGHT) {
            return None;
        }
        let length = here.tangent.dot(&(&end.layout.state - start));
        let [from, to] = [here, &end].map(|knot| knot.jet(&here.tangent, length));
        let curve = Quintic::between(from, to);
        let middle = Layout::new(model, curve.state(model, 0.5));
        let strain = middle.misfit() / (INTERPOLATED + 3.0 * misfit);
        (strain < 1.0 && length > 0.0).then_some(Stride {
            curve,
            end,
            length,
            strain,
        })
    }

    /// A stride that ends next to a singular pose is a poor start for the next, so this looks for
    /// one that clears the pose, or else stops well short of it.
    fn surer(&self, stride: Stride) -> Stride {
        let sure = (0.3 * self.here.margin).min(0.02);
        if stride.end.margin > sure {
            return stride;
        }
        let other = |factor: f64| self.try_stride(stride.length * factor);
        let mut others = [1.5, 2.0, 0.5].into_iter().filter_map(other);
        let found = others.find(|other| other.end.margin > sure.min(2.0 * stride.end.margin));
        found.unwrap_or(stride)
    }

    /// The next step. `None` at a cusp, or where rounded dimensions jam.
    pub fn step(&mut self) -> Option<Step> {
        if !self.here.sideways.is_empty() {
            self.renew_restraints()?;
        }
        let halved = |length: &f64| Some(length * 0.5).filter(|half| *half > SHORTEST_STEP);
        let mut lengths = std::iter::successors(Some(self.length), halved);
        let stride = self.surer(lengths.find_map(|length| self.try_stride(length))?);
        let longest = if self.model.has_screws() {
            LONGEST_STEP_OF_A_SCREW
        } else {
            LONGEST_STEP
        };
        // The error goes as the sixth power of the length. That of a misfit does not depend on it.
        let is_exact = stride.end.layout.misfit() < 0.1 * INTERPOLATED;
        let aim = if is_exact { 0.3 } else { 0.9 };
        let growth = (aim / stride.strain).powf(1.0 / 6.0).min(2.0);
        self.length = (stride.length * growth).min(longest);
        self.here = stride.end;
        self.last = Some(stride.curve.clone());
        Some(Step::new(stride.curve, self.restraints.clone()))
    }
}
