//! Mechanisms of any family: poses, rates, circuits and extremes.

mod circuit;
pub mod clearance;
mod design;
mod link_point;
pub mod multibody;
pub mod pose;
mod scale;
mod skeleton;
mod solver;
pub mod sweep;
pub mod two_pivot;

pub use circuit::{Circuit, Event, Landmark, Node, Spot, Stop};
pub use design::{Design, Dimension, Effort, Measure, Parameter, Specification};
pub use link_point::LinkPoint;
pub use multibody::Progress;
pub use pose::{Assemblies, JointPose, Output, Point, Pose, Rates};
pub use scale::{Caption, Scale, Scales};
pub use skeleton::{Bar, Gauge, Joint, JointKind, Part, Plate, Skeleton};
pub use solver::Solver;

use crate::error::{Error, Result, input_error};
use crate::geometry::tolerance::motion::SAME_PRESSURE_ANGLE;
use crate::geometry::{V3, angle, roots, tolerance};
use crate::language::t;
use std::any::Any;
use std::f64::consts::TAU;

/// A design with its circuits worked out.
#[derive(Debug)]
pub struct Mechanism {
    pub design: Design,
    solver: Box<dyn Solver>,
    /// The one that a designer would want comes first.
    pub circuits: Vec<Circuit>,
}

impl Mechanism {
    pub fn new(design: Design) -> Self {
        Self::watched(design, &Progress::default())
    }

    /// The same, for a search that another thread watches. If that cancels it, circuits may be missing.
    pub fn watched(design: Design, progress: &Progress) -> Self {
        let solved = design.solve_watched(progress);
        Self::ranked(design, solved)
    }

    /// At once, with only the circuit through the pose that the design gives, if it gives one.
    /// That is circuit 1 of [`Self::new`] too.
    pub fn as_given(design: Design) -> Self {
        let solved = design.solve_given();
        Self::ranked(design, solved)
    }

    fn ranked(design: Design, (solver, mut circuits): (Box<dyn Solver>, Vec<Circuit>)) -> Self {
        let given = usize::from(solver.given_time().is_some());
        circuits[given..].sort_by_cached_key(Circuit::rank);
        Self {
            design,
            solver,
            circuits,
        }
    }

    pub fn solver(&self) -> &dyn Solver {
        self.solver.as_ref()
    }

    /// Its solver, if that is of this type.
    #[inline]
    pub fn solver_if<T: Solver>(&self) -> Option<&T> {
        (self.solver() as &dyn Any).downcast_ref()
    }

    /// Its solver, for the family that knows the type; an error for any other.
    pub fn solver_as<T: Solver>(&self) -> Result<&T> {
        self.solver_if()
            .ok_or_else(|| input_error!("mechanism-of-other-kind"))
    }

    pub fn scales(&self) -> Scales {
        self.solver().scales()
    }

    /// The circuit with this number, counted from 1.
    pub fn circuit(&self, number: usize) -> Result<&Circuit> {
        match self.circuits.len() {
            0 => Err(Error::NoAnswer(self.solver().why_it_cannot_move())),
            count => (self.circuits.get(number.wrapping_sub(1)))
                .ok_or_else(|| input_error!("mechanism-no-such-circuit", number, count)),
        }
    }

    /// φ as it is reported, and which pass of it counted from 1, if the design gives a pose on `circuit`.
    pub fn given_place(&self, circuit: &Circuit) -> Option<(f64, usize)> {
        let is_first = self
            .circuits
            .first()
            .is_some_and(|first| std::ptr::eq(first, circuit));
        let given = self.solver.given_time().filter(|_| is_first)?;
        let input = self.scales().input;
        let phi = input.report(circuit.spot(given).phi);
        let apart = |time: f64| angle::signed((time - given) * TAU).abs();
        let passes = circuit.times_at(input.read(phi)).into_iter().zip(1..);
        let (_, pass) = passes.min_by(|a, b| apart(a.0).total_cmp(&apart(b.0)))?;
        Some((phi, pass))
    }

    /// The pose at `time`, a share of the cycle.
    pub fn pose(&self, circuit: &Circuit, time: f64) -> Pose {
        let direct = |time| self.solver().pose(&circuit.spot(time));
        let mut pose = direct(time);
        // At a change point the closure equation gives 0/0 for the rates, but the branch is smooth through it.
        let step = 2e-3 * self.scales().input.unit() / circuit.travel;
        let offset = |landmark: &Landmark| angle::signed((time - landmark.time) * TAU) / TAU / step;
        let near = circuit
            .events(Event::ChangePoint)
            .map(offset)
            .find(|offset| offset.abs() < 0.5);
        if let Some(offset) = near.filter(|_| circuit.travel > 0.0) {
            const NODES: [f64; 4] = [-2.0, -1.0, 1.0, 2.0];
            let weight = |node: f64| {
                NODES
                    .iter()
                    .filter(|other| **other != node)
                    .map(|other| (offset - other) / (node - other))
                    .product()
            };
            blend_rates(
                &mut pose,
                &NODES.map(|node| (weight(node), direct(time + (node - offset) * step))),
            );
        }
        pose
    }

    /// `steps` poses evenly spread over one cycle.
    pub fn cycle<'a>(
        &'a self,
        circuit: &'a Circuit,
        steps: usize,
    ) -> impl Iterator<Item = Pose> + 'a {
        (0..steps).map(move |step| self.pose(circuit, step as f64 / steps as f64))
    }

    /// Every way to close the loop at `phi`, by ascending output.
    pub fn assemblies(&self, phi: f64) -> Vec<Pose> {
        match self.solver().assemblies(phi) {
            Some(poses) => self.distinct(poses),
            None => self.distinct(
                self.circuits
                    .iter()
                    .flat_map(|circuit| self.assemblies_on(circuit, phi))
                    .collect(),
            ),
        }
    }

    /// Every assembly at these values of all inputs, by ascending output. It may take seconds.
    pub fn every_assembly(&self, inputs: &[f64], progress: &Progress) -> Assemblies {
        let phi = inputs[0];
        let spots_on = |circuit: &Circuit| -> Vec<Spot> {
            let times = circuit.times_at(phi);
            times.into_iter().map(|time| circuit.spot(time)).collect()
        };
        let known: Vec<Spot> = self.circuits.iter().flat_map(spots_on).collect();
        let found = self.solver.every_assembly(inputs, &known, progress);
        let mut found = found.unwrap_or_else(|| Assemblies {
            poses: self.assemblies(phi),
            complete: self.solver.assemblies(phi).is_some(),
        });
        found.complete &= !self.moves_freely_at(phi);
        let psi = |pose: &Pose| self.scales().output.report(pose.psi);
        found.poses.sort_by(|a, b| psi(a).total_cmp(&psi(b)));
        found
    }

    /// Links can move while the input stays at `phi`, so there are endlessly many assemblies.
    pub fn moves_freely_at(&self, phi: f64) -> bool {
        let input = self.scales().input;
        let mut resting = self.circuits.iter().filter(|circuit| circuit.travel == 0.0);
        resting.any(|circuit| input.gap(circuit.input_range()[0], phi) < tolerance::SAME_POSE)
    }

    pub fn assemblies_on(&self, circuit: &Circuit, phi: f64) -> Vec<Pose> {
        self.distinct(
            circuit
                .times_at(phi)
                .into_iter()
                .map(|time| self.pose(circuit, time))
                .collect(),
        )
    }

    fn distinct(&self, poses: Vec<Pose>) -> Vec<Pose> {
        let (size, output) = (self.solver().size(), self.scales().output);
        let mut kept: Vec<Pose> = Vec::new();
        for pose in poses {
            if !kept
                .iter()
                .any(|other| other.distance(&pose, size) < tolerance::SAME_POSE)
            {
                kept.push(pose);
            }
        }
        kept.sort_by(|a, b| output.report(a.psi).total_cmp(&output.report(b.psi)));
        kept
    }

    /// Why there is no assembly at `phi`.
    pub fn why_not_at(&self, phi: f64) -> String {
        if self.circuits.is_empty() {
            return self.solver().why_it_cannot_move();
        }
        let input = self.scales().input;
        let range = |circuit: &Circuit| {
            let [from, to] = circuit.input_range().map(|end| input.show(end, 2));
            t!("closure-range", from, to)
        };
        let mut ranges: Vec<String> = self.circuits.iter().map(range).collect();
        ranges.dedup();
        let joined = |first: String, second: String| t!("closure-ranges", first, second);
        let ranges = ranges.into_iter().reduce(joined).unwrap_or_default();
        let usual = if input == Scale::Angle { "φ" } else { "q" };
        let symbol = self.solver.captions()[0].name.unwrap_or(usual);
        let value = input.show(phi, 4);
        match self.solver.why_it_is_open_at(phi) {
            Some(cause) => t!("closure-fails-because", symbol, value, cause, ranges),
            None => t!("closure-fails", symbol, value, ranges),
        }
    }

    /// The time and size of the greatest pressure angle on a circuit.
    pub fn worst_pressure_angle(&self, circuit: &Circuit) -> Option<(f64, f64)> {
        let eased = |time| {
            self.pose(circuit, time)
                .pressure_angle
                .map_or(f64::INFINITY, |angle| -angle)
        };
        let at_dead_points = circuit
            .dead_points()
            .map(|dead| (dead.time, eased(dead.time)));
        let (time, angle) = at_dead_points
            .chain([roots::least(eased, 0.0, 1.0, 180)])
            // Every dead point has 90°; rounding must not choose among them.
            .reduce(|worst, next| {
                if next.1 < worst.1 - SAME_PRESSURE_ANGLE {
                    next
                } else {
                    worst
                }
            })?;
        angle.is_finite().then_some((time, -angle))
    }

    /// The other way on from a change point: a circuit's index, and the time on it.
    #[cfg(any(test, feature = "viewer"))]
    pub fn other_branch(&self, index: usize, change: &Landmark) -> Option<(usize, f64)> {
        self.circuits
            .iter()
            .enumerate()
            .find_map(|(other, circuit)| {
                let differs = |mark: &&Landmark| other != index || mark.time != change.time;
                let mark = circuit
                    .events(Event::ChangePoint)
                    .filter(differs)
                    .find(|mark| circuit.same_place(mark, change))?;
                Some((other, mark.time))
            })
    }
}

/// Replaces the rates of `pose` by a weighted sum of its neighbours', if they all have rates.
fn blend_rates(pose: &mut Pose, neighbours: &[(f64, Pose); 4]) {
    let sum = |order: usize| {
        neighbours
            .iter()
            .map(|(weight, other)| Some(weight * other.rates.finite()?[order]))
            .sum::<Option<f64>>()
    };
    let (Some(first), Some(second)) = (sum(0), sum(1)) else {
        return;
    };
    pose.rates = Rates::Finite([first, second]);
    for (index, point) in pose.points.iter_mut().enumerate() {
        let sum = |order: usize| {
            neighbours
                .iter()
                .map(|(weight, other)| Some(other.points[index].rates?[order] * *weight))
                .sum::<Option<V3>>()
        };
        point.rates = sum(0).zip(sum(1)).map(Into::into);
    }
}
