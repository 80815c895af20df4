//! One joint of the model: how its variables place its second link on its first.

use super::linear::Vector;
use super::screw::{self, Frame, Twist, turn_about, twist};
use crate::geometry::V3;
use crate::mechanism::JointKind;
use nalgebra::{Quaternion, Rotation3, UnitQuaternion};
use std::ops::Range;

/// The coordinates of all joints: one for each freedom, then one more for each ball.
///
/// A ball keeps a quaternion, which has no gimbal lock. Its length is two, so that the coordinates
/// move as fast as the ball turns.
pub type State = Vector;
/// A rate for each freedom. Those of a ball are its spin about the axes of its second frame.
pub type Motion = Vector;

#[derive(Clone, Debug)]
pub struct Joint {
    pub name: String,
    pub kind: JointKind,
    pub links: [usize; 2],
    /// The joint's frame in each link, z being its axis. They coincide when its variables are 0.
    pub frames: [Frame; 2],
    /// A universal joint's second axis, in the second frame.
    pub second_axis: V3,
    /// How far a screw advances in one radian.
    pub lead: f64,
    /// The turn comes first, except that a planar joint slides along x and y before it turns.
    pub freedoms: Range<usize>,
    /// Where the state has the scalar part of a ball's quaternion.
    pub scalar: usize,
}

impl Joint {
    /// A joint whose freedoms are yet to be numbered.
    pub fn new(name: String, kind: JointKind, links: [usize; 2], frames: [Frame; 2]) -> Self {
        Self {
            name,
            kind,
            links,
            frames,
            second_axis: V3::y(),
            lead: 0.0,
            freedoms: 0..0,
            scalar: 0,
        }
    }

    pub fn is_ball(&self) -> bool {
        self.kind == JointKind::Spherical
    }

    /// Its centre in its first or its second link.
    pub fn centre(&self, side: usize) -> V3 {
        self.frames[side].translation.vector
    }

    /// Its centre in `link`, if it is on that link.
    pub fn centre_in(&self, link: usize) -> Option<V3> {
        let side = self.links.iter().position(|own| *own == link)?;
        Some(self.centre(side))
    }

    /// The link that it joins to `link`.
    pub fn other_link(&self, link: usize) -> usize {
        self.links[usize::from(self.links[0] == link)]
    }

    /// The freedom that turns about the axis; none for a slide or a ball.
    pub fn turn(&self) -> Option<usize> {
        match self.kind {
            JointKind::Prismatic | JointKind::Spherical => None,
            JointKind::Planar => Some(self.freedoms.end - 1),
            _ => Some(self.freedoms.start),
        }
    }

    /// How far the second frame's origin is from the first's, in the first.
    pub fn shift(&self, state: &State) -> V3 {
        let first = self.freedoms.start;
        match self.kind {
            JointKind::Prismatic => V3::z() * state[first],
            JointKind::Cylindrical => V3::z() * state[first + 1],
            JointKind::Helical => V3::z() * (state[first] * self.lead),
            JointKind::Planar => V3::new(state[first], state[first + 1], 0.0),
            _ => V3::zeros(),
        }
    }

    #[inline]
    pub fn quaternion(&self, state: &State) -> Quaternion<f64> {
        let vector = self.triple(state);
        Quaternion::new(state.as_slice()[self.scalar], vector.x, vector.y, vector.z)
    }

    #[inline]
    pub fn set_quaternion(&self, state: &mut State, quaternion: Quaternion<f64>) {
        state.as_mut_slice()[self.scalar] = quaternion.w;
        self.set_triple(state, V3::new(quaternion.i, quaternion.j, quaternion.k));
    }

    /// A ball's three entries of a state or a motion.
    #[inline]
    pub fn triple(&self, vector: &Vector) -> V3 {
        let own = &vector.as_slice()[self.freedoms.start..][..3];
        V3::new(own[0], own[1], own[2])
    }

    #[inline]
    pub fn set_triple(&self, vector: &mut Vector, triple: V3) {
        let own = &mut vector.as_mut_slice()[self.freedoms.start..][..3];
        own.copy_from_slice(&[triple.x, triple.y, triple.z]);
    }

    /// The second frame as seen from the first.
    #[inline]
    pub fn displacement(&self, state: &State) -> Frame {
        let turned = |freedom: usize| screw::about_z(libm::sincos(state[freedom]));
        let rotation = match self.kind {
            JointKind::Spherical => UnitQuaternion::new_normalize(self.quaternion(state)).into(),
            JointKind::Universal => {
                let first = self.freedoms.start;
                turned(first) * screw::about(&self.second_axis, state[first + 1])
            }
            _ => self.turn().map_or_else(Rotation3::identity, turned),
        };
        Frame::from_parts(self.shift(state).into(), rotation)
    }

    /// Sets the joint's coordinates to those that come nearest to `displacement`.
    pub fn fit(&self, displacement: &Frame, state: &mut State) {
        let first = self.freedoms.start;
        let shift = displacement.translation.vector;
        let rotation = displacement.rotation;
        if let Some(turn) = self.turn() {
            let arm = self.second_axis;
            state[turn] = screw::turn_between(&arm, &(rotation * arm), &V3::z());
        }
        match self.kind {
            JointKind::Revolute => {}
            JointKind::Prismatic => state[first] = shift.z,
            JointKind::Cylindrical => state[first + 1] = shift.z,
            JointKind::Helical => {
                state[first] = crate::geometry::angle::unwrap(state[first], shift.z / self.lead);
            }
            JointKind::Universal => {
                let first_axis = rotation.inverse() * V3::z();
                state[first + 1] = screw::turn_between(&first_axis, &V3::z(), &self.second_axis);
            }
            JointKind::Spherical => {
                let unit = UnitQuaternion::from_rotation_matrix(&rotation);
                self.set_quaternion(state, unit.normalize() * 2.0);
            }
            JointKind::Planar => {
                state[first] = shift.x;
                state[first + 1] = shift.y;
            }
        }
    }

    /// Writes the screw of each freedom, given where the joint's two frames are.
    #[inline]
    pub fn screws(&self, [near, far]: [&Frame; 2], screws: &mut [Twist]) {
        let centre = far.translation.vector;
        let turn = turn_about(screw::axis(near, 2), &centre);
        let slide = |axis: usize| twist(V3::zeros(), screw::axis(near, axis));
        let own = &mut screws[self.freedoms.clone()];
        match self.kind {
            JointKind::Revolute => own[0] = turn,
            JointKind::Prismatic => own[0] = slide(2),
            JointKind::Cylindrical => own.copy_from_slice(&[turn, slide(2)]),
            JointKind::Helical => own[0] = turn + slide(2) * self.lead,
            JointKind::Universal => {
                own.copy_from_slice(&[turn, turn_about(far.rotation * self.second_axis, &centre)]);
            }
            JointKind::Spherical => {
                for (index, screw) in own[..3].iter_mut().enumerate() {
                    *screw = turn_about(screw::axis(far, index), &centre);
                }
            }
            JointKind::Planar => own.copy_from_slice(&[slide(0), slide(1), turn]),
        }
    }

    /// The twist of the second link on the first.
    pub fn twist(&self, screws: &[Twist], motion: &Motion) -> Twist {
        let own = self.freedoms.clone();
        own.map(|freedom| screws[freedom] * motion[freedom]).sum()
    }

    /// How fast [`Self::twist`] changes at a steady `motion`, as earlier freedoms carry later ones.
    pub fn twist_rate(&self, screws: &[Twist], motion: &Motion) -> Twist {
        if !matches!(self.kind, JointKind::Universal | JointKind::Planar) {
            return Twist::zeros();
        }
        let last = self.freedoms.end - 1;
        screw::lie_bracket(&self.twist(screws, motion), &(screws[last] * motion[last]))
    }
}
