//! Where the links are in a state, closed or not, and how they move.

use super::joint::{Motion, State};
use super::model::{Loop, Model, Passage};
use super::screw::{self, Frame, LinkMotion, Twist, lie_bracket, referred_to};
use crate::geometry::V3;
use nalgebra::{DMatrix, UnitQuaternion};

#[derive(Clone, Debug)]
pub struct Layout {
    pub state: State,
    /// The placement of each link.
    pub poses: Vec<Frame>,
    /// One for each freedom.
    pub screws: Vec<Twist>,
    /// For each loop, where its two sides put the cut joint.
    ends: Vec<[V3; 2]>,
    /// For each loop, the turn and the shift from the end of its second side to that of its first.
    pub gaps: Vec<Twist>,
}

impl Layout {
    pub fn new(model: &Model, state: State) -> Self {
        let mut poses = vec![Frame::identity(); model.links.len()];
        let mut screws = vec![Twist::zeros(); model.freedoms];
        for passage in &model.tree {
            let joint = &model.joints[passage.joint];
            let [first, second] = joint.links;
            let displacement = joint.displacement(&state);
            let [near, far] = if passage.sign > 0.0 {
                let near = poses[first] * joint.frames[0];
                let far = near * displacement;
                poses[second] = far * joint.frames[1].inverse();
                [near, far]
            } else {
                let far = poses[second] * joint.frames[1];
                let near = far * displacement.inverse();
                poses[first] = near * joint.frames[0].inverse();
                [near, far]
            };
            joint.screws([&near, &far], &mut screws);
        }
        let mut ends = Vec::with_capacity(model.loops.len());
        let mut gaps = Vec::with_capacity(model.loops.len());
        for Loop { cut, .. } in &model.loops {
            let joint = &model.joints[*cut];
            let near = poses[joint.links[0]] * joint.frames[0];
            let target = poses[joint.links[1]] * joint.frames[1];
            let far = near * joint.displacement(&state);
            joint.screws([&near, &far], &mut screws);
            let turn = far.rotation * target.rotation.inverse();
            let turn = UnitQuaternion::from_rotation_matrix(&turn);
            let from = target.translation.vector;
            let to = far.translation.vector;
            gaps.push(screw::twist(turn.imag() * 2f64.copysign(turn.w), to - from));
            ends.push([to, from]);
        }
        Self {
            state,
            poses,
            screws,
            ends,
            gaps,
        }
    }

    /// The layout after `motion`.
    pub fn moved(&self, model: &Model, motion: &Motion) -> Self {
        let mut state = self.state.clone();
        model.advance(&mut state, motion);
        Self::new(model, state)
    }

    /// The closure error of all loops together, in radians and lengths of the longest link.
    pub fn misfit(&self) -> f64 {
        let squares = self.gaps.iter().map(Twist::norm_squared);
        squares.fold(0.0, |sum, square| sum + square).sqrt()
    }

    pub fn point(&self, link: usize, at: &V3) -> V3 {
        screw::place(&self.poses[link], at)
    }

    /// A joint's frame as its first or its second link carries it.
    pub fn joint_frame(&self, model: &Model, joint: usize, side: usize) -> Frame {
        let joint = &model.joints[joint];
        self.poses[joint.links[side]] * joint.frames[side]
    }

    /// The rate of the gaps by each freedom, six rows to a loop, with `spare` rows of zeros below.
    pub fn jacobian(&self, model: &Model, spare: usize) -> DMatrix<f64> {
        let rows = 6 * model.loops.len() + spare;
        let mut entries = vec![0.0; rows * model.freedoms];
        for (index, Loop { sides, .. }) in model.loops.iter().enumerate() {
            for (side, sense) in [(0, 1.0), (1, -1.0)] {
                for Passage { joint, sign } in &sides[side] {
                    for freedom in model.joints[*joint].freedoms.clone() {
                        let screw = referred_to(&self.screws[freedom], &self.ends[index][side]);
                        let start = freedom * rows + 6 * index;
                        entries[start..start + 6]
                            .copy_from_slice((screw * (sense * sign)).as_slice());
                    }
                }
            }
        }
        DMatrix::from_vec(rows, model.freedoms, entries)
    }

    /// The rate of one loop's gap when its first side gains the twist `twist`.
    pub fn gap_rate(&self, index: usize, twist: &Twist) -> Twist {
        referred_to(twist, &self.ends[index][0])
    }

    /// The motion of the link at the far end of a passage, given that of the link at its near end.
    fn across(&self, model: &Model, passage: Passage, near: &LinkMotion, by: &Rates) -> LinkMotion {
        let joint = &model.joints[passage.joint];
        let relative = joint.twist(&self.screws, &by.first);
        let own = joint.twist(&self.screws, &by.second) + joint.twist_rate(&self.screws, &by.first);
        let carried = lie_bracket(&near.velocity, &relative);
        LinkMotion {
            velocity: near.velocity + relative * passage.sign,
            acceleration: near.acceleration + (own + carried) * passage.sign,
        }
    }

    /// The motion of each link.
    pub fn link_motions(&self, model: &Model, rates: &Rates) -> Vec<LinkMotion> {
        let mut motions = vec![LinkMotion::default(); model.links.len()];
        for &passage in &model.tree {
            let links = model.joints[passage.joint].links;
            let far = usize::from(passage.sign > 0.0);
            motions[links[far]] = self.across(model, passage, &motions[links[1 - far]], rates);
        }
        motions
    }

    /// The second derivative of each gap of a closed layout, whose links have these `motions`.
    pub fn gap_accelerations(
        &self,
        model: &Model,
        rates: &Rates,
        motions: &[LinkMotion],
    ) -> Vec<Twist> {
        let of_loop = |(index, Loop { cut, .. }): (usize, &Loop)| {
            let [first, second] = model.joints[*cut].links;
            let passage = Passage {
                joint: *cut,
                sign: 1.0,
            };
            let far = self.across(model, passage, &motions[first], rates);
            self.gap_rate(index, &(far.acceleration - motions[second].acceleration))
        };
        model.loops.iter().enumerate().map(of_loop).collect()
    }
}

/// The first two derivatives of every freedom.
#[derive(Clone, Debug)]
pub struct Rates {
    pub first: Motion,
    pub second: Motion,
}

impl Rates {
    pub fn steady(first: Motion) -> Self {
        Self {
            second: Motion::zeros(first.len()),
            first,
        }
    }

    /// The rates by a quantity whose own two derivatives are given.
    pub fn by(&self, [rate, acceleration]: [f64; 2]) -> Self {
        let first = &self.first / rate;
        Self {
            second: (&self.second - &first * acceleration) / (rate * rate),
            first,
        }
    }
}
