//! The order of a loop's circuits: that in which least squares reach them from the user's guess,
//! and then from seeded random starts.
//!
//! Saved views and scripts name a circuit by its number, so the seed, the starts and the damping
//! here must never change. Nothing else depends on them.

use super::design::{ChainDesign, Port, Row};
use super::solver::Chain;
use crate::geometry::tolerance::multibody::{ROUNDED_ROWS, numbering};
use crate::geometry::{V3, angle};
use crate::mechanism::multibody::STARTS;
use crate::mechanism::multibody::screw::{Frame, Twist, twist};
use crate::mechanism::{Circuit, JointKind, Pose, Solver};
use nalgebra::{DMatrix, DVector, Rotation3, Translation3, UnitQuaternion};
use std::f64::consts::PI;

const SEED: u64 = 0x4c69_6e6b;

/// One row with its joint's variables, in lengths of the longest link.
#[derive(Clone)]
struct Link {
    kind: JointKind,
    /// About z, then the new y, then the new x.
    turns: [f64; 3],
    /// In place of `turns`, for a ball that is neither the input nor the output.
    ball: Option<UnitQuaternion<f64>>,
    d: f64,
    tail: Frame,
}

impl Link {
    fn guessed(row: &Row, is_port: bool, unit: f64) -> Self {
        let [a, alpha, d, theta] = row.numbers;
        let theta = theta.to_radians();
        let (sin, cos) = angle::sin_cos_degrees(alpha);
        let axes = [V3::x(), V3::new(0.0, cos, sin), V3::new(0.0, -sin, cos)];
        let is_free_ball = row.kind == JointKind::Spherical && !is_port;
        Self {
            kind: row.kind,
            turns: [theta, 0.0, 0.0],
            ball: is_free_ball.then(|| UnitQuaternion::from_euler_angles(0.0, 0.0, theta)),
            d: d / unit,
            tail: Frame::from_parts(
                Translation3::new(a / unit, 0.0, 0.0),
                Rotation3::from_basis_unchecked(&axes),
            ),
        }
    }

    fn turn_count(&self) -> usize {
        self.kind.freedoms() - usize::from(self.kind.slides())
    }

    /// Takes a number from `motion` for each of its freedoms.
    fn advance(&mut self, motion: &mut impl Iterator<Item = f64>) {
        let mut by = [0.0; 3];
        for (order, step) in motion.take(self.turn_count()).enumerate() {
            by[order] = step;
            self.turns[order] += step;
        }
        if let Some(ball) = &mut self.ball {
            *ball *= UnitQuaternion::from_scaled_axis(V3::new(by[2], by[1], by[0]));
        }
        if self.kind.slides() {
            self.d += motion.next().unwrap_or_default();
        }
    }

    /// Takes `frame` across the joint and the link, and adds the joint's screws.
    fn cross(&self, frame: &mut Frame, screws: &mut Vec<Twist>) {
        let origin = frame.translation.vector;
        if let Some(ball) = self.ball {
            frame.rotation *= ball.to_rotation_matrix();
        }
        for (order, axis) in [V3::z_axis(), V3::y_axis(), V3::x_axis()]
            .iter()
            .enumerate()
        {
            let direction = frame.rotation * axis.into_inner();
            screws.extend(
                (order < self.turn_count()).then(|| twist(direction, origin.cross(&direction))),
            );
            if self.ball.is_none() {
                frame.rotation *= Rotation3::from_axis_angle(axis, self.turns[order]);
            }
        }
        let z = frame.rotation * V3::z();
        screws.extend(self.kind.slides().then(|| twist(V3::zeros(), z)));
        frame.translation.vector += z * self.d;
        *frame *= self.tail;
    }
}

/// The chain laid out from its first joint, closed or not.
struct Attempt {
    links: Vec<Link>,
    far_ends: Vec<V3>,
    screws: Vec<Twist>,
    gap: Twist,
}

impl Attempt {
    fn new(links: Vec<Link>) -> Self {
        let mut frame = Frame::identity();
        let mut screws = Vec::new();
        let far_end = |link: &Link| {
            link.cross(&mut frame, &mut screws);
            frame.translation.vector
        };
        let far_ends = links.iter().map(far_end).collect();
        let turn = UnitQuaternion::from_rotation_matrix(&frame.rotation);
        let gap = twist(
            turn.imag() * 2f64.copysign(turn.w),
            frame.translation.vector,
        );
        Self {
            links,
            far_ends,
            screws,
            gap,
        }
    }

    fn moved(&self, mut motion: impl Iterator<Item = f64>) -> Self {
        let mut links = self.links.clone();
        links.iter_mut().for_each(|link| link.advance(&mut motion));
        Self::new(links)
    }

    /// By Levenberg and Marquardt's method; `None` if it ends open.
    fn closed(mut self) -> Option<Self> {
        let mut damping = 0.3;
        for _ in 0..80 {
            let error = self.gap.norm();
            if error < numbering::CLOSED || damping > 1e3 {
                break;
            }
            let jacobian =
                DMatrix::from_fn(6, self.screws.len(), |row, column| self.screws[column][row]);
            let ridge = DMatrix::identity(6, 6) * (damping * error + numbering::LEAST_DAMPING);
            let Some(factors) = (&jacobian * jacobian.transpose() + ridge).cholesky() else {
                break;
            };
            let step =
                jacobian.tr_mul(&factors.solve(&-DVector::from_column_slice(self.gap.as_slice())));
            let trial = self.moved(step.iter().copied());
            if trial.gap.norm() < error {
                self = trial;
                damping /= 3.0;
                if self.gap.norm() > 0.9995 * error {
                    break;
                }
            } else {
                damping *= 8.0;
            }
        }
        (self.gap.norm() <= ROUNDED_ROWS).then_some(self)
    }

    fn reading(&self, port: Port, unit: f64) -> f64 {
        let link = &self.links[port.joint];
        match port.slides {
            true => link.d * unit - port.zero,
            false => link.turns[0] - port.zero.to_radians(),
        }
    }

    /// By the places of the joints and the angles of the hinges, which a rod's spin leaves alone.
    fn distance(&self, pose: &Pose, unit: f64) -> f64 {
        let joints = self.links.iter().zip(&self.far_ends).zip(&pose.joints);
        joints
            .map(|((link, end), joint)| {
                let theta = joint.theta.filter(|_| link.turn_count() == 1);
                let turn = theta.map_or(0.0, |theta| angle::signed(theta - link.turns[0]).abs());
                turn + (joint.frame.translation.vector / unit - end).norm()
            })
            .sum()
    }
}

/// Those that no start reaches keep their order, after the rest.
pub fn in_order(chain: &Chain, mut circuits: Vec<Circuit>) -> Vec<Circuit> {
    let ChainDesign {
        rows,
        input,
        output,
        ..
    } = &chain.design;
    let unit = chain.unit();
    let link =
        |(joint, row)| Link::guessed(row, [input.joint, output.joint].contains(&joint), unit);
    let guess = Attempt::new(rows.iter().enumerate().map(link).collect());
    let mut rng = fastrand::Rng::with_seed(SEED);
    let mut placed = 0;
    for start in 0..=STARTS {
        if placed + 1 >= circuits.len() {
            break;
        }
        let shake = std::iter::repeat_with(|| {
            if start == 0 {
                0.0
            } else {
                PI * (2.0 * rng.f64() - 1.0)
            }
        });
        let Some(reached) = guess.moved(shake).closed() else {
            continue;
        };
        let phi = reached.reading(*input, unit);
        let passes_it = |circuit: &Circuit| {
            let mut poses = circuit
                .times_at(phi)
                .into_iter()
                .map(|time| chain.pose(&circuit.spot(time)));
            poses.any(|pose| reached.distance(&pose, unit) < numbering::ON_CIRCUIT)
        };
        if let Some(index) = circuits
            .iter()
            .position(passes_it)
            .filter(|index| *index >= placed)
        {
            circuits[placed..=index].rotate_right(1);
            placed += 1;
        }
    }
    circuits
}
