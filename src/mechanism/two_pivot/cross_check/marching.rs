//! The turning points of ψ, by marching along the curve F(φ, ψ) = 0. Only the closure equation is
//! used: no torus, and nothing that the solver has found.

use super::super::Geometry;
use super::{Angles, distance};
use crate::geometry::tolerance::{
    CLEAR_OF_SINGULARITY, LONGEST_STEP, OUTPUT_AT_REST, ROUNDING, SAME_POSE,
    SAME_STATIONARY_POSITION, SETTLED, SHORTEST_STEP, STEP_NEAR_TURNING, STRAIGHT_ENOUGH,
};
use crate::geometry::{angle, roots};
use crate::mechanism::pose::Jet;
use nalgebra::{Matrix2, Vector2};
use std::f64::consts::TAU;

/// A point (φ, ψ), or a direction among such points.
type Place = Vector2<f64>;

/// Lines of constant φ, and as many of constant ψ, are searched for points to start from.
const GRID_LINES: u32 = 16;
const SAMPLES_PER_LINE: usize = 64;
const MOST_NEWTON_STEPS: usize = 24;
/// Enough for fifteen turns at the step that is taken where the output rests.
const MOST_STEPS: usize = 100_000;

/// Every place where ψ turns back, on all circuits, each once.
///
/// Two within [`STEP_NEAR_TURNING`] of each other may be missed, as may one right beside a crossing
/// of branches. A curve along which F does not change sign is not seen at all.
pub fn turning_points(geometry: &Geometry) -> Vec<Angles> {
    let curve = Curve(geometry);
    let seeds = curve.seeds();
    let mut march = March {
        curve,
        passed: vec![false; seeds.len()],
        seeds,
        turning_points: Vec::new(),
    };
    for seed in 0..march.seeds.len() {
        if !std::mem::replace(&mut march.passed[seed], true) {
            march.follow(march.seeds[seed], 1.0);
            march.follow(march.seeds[seed], -1.0);
        }
    }
    march.turning_points
}

/// The curve F = 0.
#[derive(Clone, Copy)]
struct Curve<'a>(&'a Geometry);

/// A point of the curve, with the unit tangent there.
#[derive(Clone, Copy)]
struct Station {
    place: Place,
    tangent: Place,
    /// ψ changes here by more than rounding could feign.
    output_moves: bool,
}

impl Curve<'_> {
    /// F at `place`, with its first two derivatives in `direction`.
    fn along(self, place: Place, direction: Place) -> Jet {
        let jet = |axis: usize| Jet::new(place[axis], direction[axis], 0.0);
        self.0.closure(jet(0), jet(1))
    }

    /// The tangent that has F rising to its left, or to its right if `sense` is −1.
    fn station(self, place: Place, sense: f64) -> Station {
        let [by_phi, by_psi] = self.0.closure_slopes(place.x, place.y);
        let steepness = by_phi.hypot(by_psi);
        let tangent = Place::new(by_psi, -by_phi) * (sense / steepness);
        // Rounding moves the place by its error over the steepness, and turns the tangent by that
        // over the steepness again.
        let error = OUTPUT_AT_REST + ROUNDING / (steepness * steepness);
        Station {
            place,
            tangent,
            output_moves: tangent.y.abs() > error,
        }
    }

    /// The point of the curve that is `step` ahead of `from`, measured along the tangent.
    fn ahead(self, from: &Station, step: f64) -> Option<Place> {
        let normal = Place::new(-from.tangent.y, from.tangent.x);
        let mut place = from.place + from.tangent * step;
        for _ in 0..MOST_NEWTON_STEPS {
            let closure = self.along(place, normal);
            let correction = closure.re / closure.v1;
            place -= normal * correction;
            if correction.abs() < SETTLED {
                let sideways = (place - from.place).dot(&normal).abs();
                return (sideways <= step.abs().max(SETTLED)).then_some(place);
            }
        }
        None
    }

    /// The maximum or minimum of F to which Newton's method leads from `place`, if it does.
    fn extremum_near(self, mut place: Place) -> Option<Place> {
        let cell = TAU / f64::from(GRID_LINES);
        for _ in 0..MOST_NEWTON_STEPS {
            let by_phi = self.along(place, Place::x());
            let by_psi = self.along(place, Place::y());
            let mixed = (self.along(place, Place::new(1.0, 1.0)).v2 - by_phi.v2 - by_psi.v2) / 2.0;
            let hessian = Matrix2::new(by_phi.v2, mixed, mixed, by_psi.v2);
            let correction = hessian.try_inverse()? * Place::new(by_phi.v1, by_psi.v1);
            place -= correction.cap_magnitude(cell);
            if correction.norm() < SETTLED {
                return (hessian.determinant() > 0.0).then_some(place);
            }
        }
        None
    }

    /// Points on every circuit. One that goes round the φ or the ψ circle crosses the grid. Any
    /// other, however small, encloses an extremum of F, and so crosses a line through that.
    fn seeds(self) -> Vec<Place> {
        // No line is at a round angle, where symmetric mechanisms have their branch points.
        let grid =
            || (0..GRID_LINES).map(|line| TAU * (f64::from(line) + 0.37) / f64::from(GRID_LINES));
        let nodes = grid().flat_map(|phi| grid().map(move |psi| Place::new(phi, psi)));
        let mut extrema: Vec<Place> = Vec::new();
        for extremum in nodes.filter_map(|node| self.extremum_near(node)) {
            let known = |other: &Place| distance((*other).into(), extremum.into()) < SAME_POSE;
            if !extrema.iter().any(known) {
                extrema.push(extremum);
            }
        }
        let slanted = Place::new(1.0, 1.0);
        let lines = (grid().map(|phi| (Place::new(phi, 0.0), Place::y())))
            .chain(grid().map(|psi| (Place::new(0.0, psi + 0.1), Place::x())))
            .chain(extrema.into_iter().map(|extremum| (extremum, slanted)));
        let crossings = |(start, direction): (Place, Place)| {
            let at = move |length: f64| start + direction * length;
            let closure = |length| self.along(at(length), direction).re;
            roots::periodic(closure, TAU, SAMPLES_PER_LINE, ROUNDING)
                .into_iter()
                .map(at)
        };
        let regular = |seed: &Place| !self.0.is_singular(seed.x, seed.y);
        lines.flat_map(crossings).filter(regular).collect()
    }
}

struct March<'a> {
    curve: Curve<'a>,
    seeds: Vec<Place>,
    passed: Vec<bool>,
    turning_points: Vec<Angles>,
}

impl March<'_> {
    /// Follows the curve from `seed` up to a seed that has been passed before, or to a singular
    /// point that it cannot cross.
    fn follow(&mut self, seed: Place, mut sense: f64) {
        let mut here = self.curve.station(seed, sense);
        let mut last_moving = here;
        let mut step = LONGEST_STEP;
        for _ in 0..MOST_STEPS {
            step = step.min((here.tangent.y.abs() / 4.0).clamp(STEP_NEAR_TURNING, LONGEST_STEP));
            // A neighbouring branch runs the other way, so a jump to it fails this test too.
            let goes_on = |next: &Station| next.tangent.dot(&here.tangent) > STRAIGHT_ENOUGH;
            let next = self.curve.ahead(&here, step);
            match next
                .map(|place| self.curve.station(place, sense))
                .filter(goes_on)
            {
                Some(next) => {
                    if next.output_moves {
                        self.note_turning_point(&last_moving, &next, sense);
                        last_moving = next;
                    }
                    if self.pass_seeds(&here, step) {
                        return;
                    }
                    here = next;
                    step *= 2.0;
                }
                None if step > SHORTEST_STEP => step /= 2.0,
                None => {
                    step = CLEAR_OF_SINGULARITY;
                    let Some(beyond) = self.curve.ahead(&here, step) else {
                        return;
                    };
                    sense = self
                        .curve
                        .station(beyond, 1.0)
                        .tangent
                        .dot(&here.tangent)
                        .signum();
                    here = self.curve.station(beyond, sense);
                    last_moving = here;
                }
            }
        }
    }

    /// Notes where ψ turns back between two stations, if it does.
    fn note_turning_point(&mut self, from: &Station, to: &Station, sense: f64) {
        let turns = from.output_moves && from.tangent.y * to.tangent.y < 0.0;
        if !turns {
            return;
        }
        let slope = |step| {
            let place = self.curve.ahead(from, step);
            place.map_or(f64::NAN, |place| self.curve.station(place, sense).tangent.y)
        };
        let length = (to.place - from.place).dot(&from.tangent);
        let step = roots::bracketed(slope, (0.0, from.tangent.y), (length, to.tangent.y));
        let found = self.curve.ahead(from, step).map(Angles::from);
        let is_new = |found: &Angles| {
            let same = |other: &Angles| distance(*other, *found) < SAME_STATIONARY_POSITION;
            !self.turning_points.iter().any(same)
        };
        self.turning_points.extend(found.filter(is_new));
    }

    /// Marks the seeds that lie on this step, and says whether one of them had been passed before.
    fn pass_seeds(&mut self, from: &Station, step: f64) -> bool {
        let mut closed = false;
        for (seed, passed) in self.seeds.iter().zip(&mut self.passed) {
            let offset = (seed - from.place).map(angle::signed);
            let ahead = offset.dot(&from.tangent);
            let is_seed = |place: Place| distance(place.into(), (*seed).into()) < SAME_POSE;
            if (SETTLED..=step).contains(&ahead)
                && offset.norm() < 2.0 * step
                && self.curve.ahead(from, ahead).is_some_and(is_seed)
            {
                closed |= std::mem::replace(passed, true);
            }
        }
        closed
    }
}
