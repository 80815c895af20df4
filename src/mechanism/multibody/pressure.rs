//! The pressure angle at an output joint, from the screws of the passive joints.

use super::layout::Layout;
use super::linear::{Basis, Vector};
use super::model::Model;
use super::screw::{self, Twist, referred_to};
use crate::geometry::V3;
use crate::geometry::tolerance::multibody::{AT_REST, DEPENDENT_SCREW};
use crate::mechanism::JointKind;
use crate::mechanism::pose::angle_between_lines;
use std::f64::consts::FRAC_PI_2;

/// Where the link of the first output is pushed.
#[derive(Clone, Copy, Debug)]
pub struct Transmission {
    /// The output's freedom.
    freedom: usize,
    /// The joint through which the load comes.
    joint: usize,
    /// The link that brings it.
    pusher: usize,
}

impl Transmission {
    /// Of the joints next to the output, the first that carries its load in this general layout.
    /// `None` unless the output is a joint's variable.
    pub fn find(model: &Model, layout: &Layout) -> Option<Self> {
        let (output, freedom) = model.outputs.first()?.freedom()?;
        let input = model.inputs.first()?.freedom().map(|(joint, _)| joint);
        let mut links = model.joints[output].links;
        links.sort_by_key(|link| *link == 0);
        let on_link = |link: usize| {
            let others = model
                .joints_on(link)
                .filter(move |&joint| joint != output && Some(joint) != input);
            others.map(move |joint| Self {
                freedom,
                joint,
                pusher: model.joints[joint].other_link(link),
            })
        };
        let candidates: Vec<Self> = links.into_iter().flat_map(on_link).collect();
        let carries = |candidate: &&Self| {
            (candidate.angle(model, layout))
                .is_some_and(|angle| angle < FRAC_PI_2 - DEPENDENT_SCREW)
        };
        candidates
            .iter()
            .find(carries)
            .or(candidates.first())
            .copied()
    }

    /// Where the load acts: at the joint, or for a block on a guide, at the block's pin.
    fn pin(&self, model: &Model, layout: &Layout) -> V3 {
        let mut joint = self.joint;
        if self.is_guide(model) {
            let mut others = model.joints_on(self.pusher);
            joint = others.find(|other| *other != self.joint).unwrap_or(joint);
        }
        layout.joint_frame(model, joint, 0).translation.vector
    }

    fn is_guide(&self, model: &Model) -> bool {
        let kind = model.joints[self.joint].kind;
        matches!(kind, JointKind::Prismatic | JointKind::Planar)
    }

    /// The wrenches about `pin` that the passive joints can pass through the joint: those that do
    /// no work on any shift of the joint that they can follow.
    fn loads(&self, model: &Model, layout: &Layout, pin: &V3) -> Basis {
        let is_active = |freedom: usize| {
            let mut inputs = model.inputs.iter().filter_map(|input| input.freedom());
            freedom == self.freedom || inputs.any(|(_, own)| own == freedom)
        };
        let jacobian = layout.jacobian(model, 0);
        let rows = jacobian.nrows();
        let mut passive = Basis::default();
        for freedom in (0..model.freedoms).filter(|freedom| !is_active(*freedom)) {
            let column = &jacobian.as_slice()[freedom * rows..(freedom + 1) * rows];
            passive.extend(Vector::from_column_slice(column), DEPENDENT_SCREW);
        }
        let resisted: [Vector; 6] = std::array::from_fn(|component| {
            let shift = referred_to(&Twist::ith(component, 1.0), &-pin);
            let mut gaps = Vec::with_capacity(rows);
            for (index, own) in model.loops.iter().enumerate() {
                gaps.extend(&(layout.gap_rate(index, &shift) * own.sign_of(self.joint)));
            }
            passive.reject(Vector::from_vec(gaps))
        });
        let mut distinct = Basis::default();
        for gaps in &resisted {
            distinct.extend(gaps.clone(), DEPENDENT_SCREW);
        }
        let mut loads = Basis::default();
        for gaps in &distinct.0 {
            loads.extend(Vector::from_fn(6, |row, _| resisted[row].dot(gaps)), 0.0);
        }
        loads
    }

    /// The angle between the load that reaches the output link and the best load that the joint
    /// could pass. At a ball, a planar pin or a block on a guide, that is the angle between the
    /// force and the velocity of the point at which it acts.
    pub fn angle(&self, model: &Model, layout: &Layout) -> Option<f64> {
        let pin = self.pin(model, layout);
        let about_pin = |freedom: usize| {
            Vector::from_column_slice(referred_to(&layout.screws[freedom], &pin).as_slice())
        };
        let output = about_pin(self.freedom);
        let passed = &output - self.loads(model, layout, &pin).reject(output.clone());
        let linear = |six: &Vector| screw::slide(&Twist::from_column_slice(six.as_slice()));
        let [force, velocity] = [&passed, &output].map(linear);
        if self.is_guide(model) && force.norm().min(velocity.norm()) > AT_REST {
            return angle_between_lines(&force, &velocity);
        }
        let mut own = Basis::default();
        for freedom in model.joints[self.joint].freedoms.clone() {
            own.extend(about_pin(freedom), DEPENDENT_SCREW);
        }
        let best = own.reject(output);
        (best.norm() > AT_REST).then(|| (best - &passed).norm().atan2(passed.norm()))
    }
}
