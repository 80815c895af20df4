//! Splits the bodies into groups that can be solved in turn: dyads, triads and larger Assur groups.
//!
//! The split is read off the ranks of Jacobians in one general pose, so it needs no counting of
//! freedoms and holds for planar, spherical and overconstrained mechanisms alike.

use super::ties::{Structure, Tie};
use crate::geometry::V3;
use crate::geometry::tolerance::multibody::IDLE;
use crate::mechanism::multibody::linear::{Basis, LeastSquares, null_space, random_vector};
use crate::mechanism::multibody::screw::{self, Frame, Twist};
use nalgebra::DMatrix;

/// The directions that the ties of a body use, and the point from which they are counted.
#[derive(Clone, Debug)]
pub struct Shape {
    pub origin: V3,
    /// Orthonormal, and right-handed if there are three. A rod has one, so its spin is no unknown.
    pub basis: Vec<V3>,
}

impl Shape {
    pub fn of(structure: &Structure, body: usize, negligible: f64) -> Self {
        let sides = structure.ties.iter().flat_map(|tie| [(tie, 0), (tie, 1)]);
        let own = sides.filter(|(tie, side)| tie.bodies[*side] == body);
        let (points, directions): (Vec<_>, Vec<_>) =
            own.map(|(tie, side)| tie.features(side)).unzip();
        let origin = points.iter().flatten().next().copied().unwrap_or_default();
        let arms = points.iter().flatten().map(|point| point - origin);
        let mut basis: Vec<V3> = Vec::new();
        for vector in directions.into_iter().flatten().chain(arms) {
            let reject = |rest: V3, known: &V3| crate::geometry::reject(&rest, known);
            let new = basis.iter().chain(&basis).fold(vector, reject);
            basis.extend(new.try_normalize(negligible));
        }
        let mut shape = Self { origin, basis };
        if shape.basis.len() > 2 {
            shape.make_solid();
        }
        shape
    }

    pub fn make_solid(&mut self) {
        self.basis.truncate(2);
        self.basis.push(self.basis[0].cross(&self.basis[1]));
    }
}

/// An idle spin that moves the ties of a body, as in a telescopic leg between two balls.
#[derive(Clone, Copy, Debug)]
pub struct Spin {
    pub body: usize,
    /// In the body.
    pub axis: V3,
}

#[derive(Clone, Debug)]
pub struct Group {
    pub bodies: Vec<usize>,
    pub spins: Vec<Spin>,
}

struct Splitter<'a> {
    /// Each tie with the wrenches that it bears.
    ties: Vec<(&'a Tie, Vec<Twist>)>,
    known: Vec<bool>,
    negligible: f64,
    rng: fastrand::Rng,
}

/// The groups in the order of their solution. `poses` are those of the bodies in a regular assembly.
pub fn split(structure: &Structure, poses: &[Frame], negligible: f64) -> Vec<Group> {
    let mut splitter = Splitter {
        ties: (structure.ties.iter())
            .map(|tie| (tie, tie.wrenches(poses)))
            .collect(),
        known: (0..structure.body_count).map(|body| body == 0).collect(),
        negligible,
        rng: fastrand::Rng::with_seed(2),
    };
    let mut groups = Vec::new();
    while splitter.known.contains(&false) {
        let bodies = splitter.next_group();
        let spins = splitter.spins(structure, poses, &bodies);
        bodies.iter().for_each(|body| splitter.known[*body] = true);
        groups.push(Group { bodies, spins });
    }
    groups
}

impl Splitter<'_> {
    /// The constraints on `bodies` from each other and from known ones, with `spare` rows of zeros.
    fn jacobian(&self, bodies: &[usize], spare: usize) -> DMatrix<f64> {
        let column = |body: usize| bodies.iter().position(|own| *own == body);
        let binds = |(tie, _): &&(&Tie, Vec<Twist>)| {
            let inside = tie.bodies.map(|body| column(body).is_some());
            inside.contains(&true)
                && (0..2).all(|side| inside[side] || self.known[tie.bodies[side]])
        };
        let rows = self.ties.iter().filter(binds);
        let rows: Vec<_> = rows
            .flat_map(|(tie, all)| all.iter().map(move |one| (tie, one)))
            .collect();
        let mut jacobian = DMatrix::zeros(rows.len() + spare, 6 * bodies.len());
        for (row, (tie, wrench)) in rows.into_iter().enumerate() {
            for (body, sign) in tie.bodies.into_iter().zip([-1.0, 1.0]) {
                if let Some(index) = column(body) {
                    let entries = wrench.transpose() * sign;
                    jacobian
                        .fixed_view_mut::<1, 6>(row, 6 * index)
                        .copy_from(&entries);
                }
            }
        }
        jacobian
    }

    /// A random motion of `bodies` that their constraints allow, as a twist for each.
    fn play(&mut self, bodies: &[usize]) -> Vec<Twist> {
        let size = 6 * bodies.len();
        let mut jacobian = self.jacobian(bodies, size);
        let first_spare = jacobian.nrows() - size;
        (jacobian.rows_mut(first_spare, size)).fill_diagonal(self.negligible);
        let factors = LeastSquares::new(jacobian);
        let mut motion = random_vector(&mut self.rng, size);
        // Each damped solution shrinks what the constraints resist and keeps the rest.
        for _ in 0..4 {
            let mut right = vec![0.0; first_spare];
            right.extend(motion.iter().map(|entry| entry * self.negligible));
            motion = factors.solve(right).unwrap_or(motion);
        }
        motion
            .as_slice()
            .chunks(6)
            .map(Twist::from_column_slice)
            .collect()
    }

    /// The greatest part of `bodies` whose play, if any, strains no tie to the bodies left out.
    fn settled_part(&mut self, mut bodies: Vec<usize>) -> Vec<usize> {
        while !bodies.is_empty() {
            let play = self.play(&bodies);
            let is_loose = |body: usize, twist: &Twist| {
                self.ties.iter().any(|(tie, wrenches)| {
                    let other = tie.bodies[usize::from(tie.bodies[0] == body)];
                    let leads_out = tie.bodies.contains(&body)
                        && !self.known[other]
                        && !bodies.contains(&other);
                    let strains = |wrench: &Twist| wrench.dot(twist).abs() > 10.0 * self.negligible;
                    leads_out && wrenches.iter().any(strains)
                })
            };
            let moved = bodies.iter().copied().zip(&play);
            let kept = moved.filter(|(body, twist)| !is_loose(*body, twist));
            let kept: Vec<usize> = kept.map(|(body, _)| body).collect();
            if kept.len() == bodies.len() {
                break;
            }
            bodies = kept;
        }
        bodies
    }

    /// A settled set of bodies with no settled part.
    fn next_group(&mut self) -> Vec<usize> {
        let unknown: Vec<usize> = (0..self.known.len())
            .filter(|body| !self.known[*body])
            .collect();
        let ends = || self.ties.iter().map(|(tie, _)| tie.bodies);
        let is_anchored = |body: usize| {
            !self.known[body]
                && ends()
                    .any(|ends| ends.contains(&body) && ends.iter().any(|end| self.known[*end]))
        };
        // Most groups are dyads, which are quicker to try than to arrive at.
        let mut dyads: Vec<[usize; 2]> = ends()
            .filter(|ends| ends.iter().all(|end| is_anchored(*end)))
            .collect();
        dyads.dedup();
        let mut settled = dyads.into_iter().map(|dyad| self.settled_part(dyad.into()));
        let mut group = settled.find(|part| !part.is_empty()).unwrap_or(unknown);
        for body in group.clone().into_iter().rev() {
            if group.contains(&body) {
                let rest = group.iter().copied().filter(|other| *other != body);
                let part = self.settled_part(rest.collect());
                if !part.is_empty() {
                    group = part;
                }
            }
        }
        group
    }

    fn spins(&self, structure: &Structure, poses: &[Frame], bodies: &[usize]) -> Vec<Spin> {
        let idle = null_space(&self.jacobian(bodies, 0), self.negligible);
        // The turns that are accounted for, as functions of the idle motions.
        let mut fixed = Basis::default();
        let mut spins = Vec::new();
        let rank = |body: usize| Shape::of(structure, body, self.negligible).basis.len();
        for (index, &body) in bodies
            .iter()
            .enumerate()
            .filter(|(_, body)| rank(**body) > 1)
        {
            let turn = |motion: &nalgebra::DVector<f64>| {
                screw::spin(&motion.fixed_rows::<6>(6 * index).into())
            };
            let turns: Vec<V3> = idle.iter().map(turn).collect();
            let fastest = turns.iter().max_by(|a, b| a.norm().total_cmp(&b.norm()));
            if let Some(axis) = fastest.and_then(|turn| turn.try_normalize(IDLE)) {
                let rates = turns.iter().map(|turn| turn.dot(&axis));
                if fixed.extend(rates.collect::<Vec<_>>().into(), IDLE) {
                    let axis = poses[body].rotation.inverse() * axis;
                    spins.push(Spin { body, axis });
                }
            }
        }
        spins
    }
}
