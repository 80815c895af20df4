//! The mechanism with its inputs held, as rigid bodies tied by equations of degree two at most.

use crate::geometry::{V3, reject};
use crate::mechanism::JointKind;
use crate::mechanism::multibody::joint::{Joint, State};
use crate::mechanism::multibody::model::Model;
use crate::mechanism::multibody::quantity::Reading;
use crate::mechanism::multibody::screw::{self, Frame, Twist, force_at, place, twist};

/// An equation between two bodies. The vectors are in the first body and in the second.
#[derive(Clone, Copy, Debug)]
pub enum Relation {
    SamePoint([V3; 2]),
    SameDirection([V3; 2]),
    /// The cosine of the angle between two directions.
    Cosine([V3; 2], f64),
    /// The second point lies in the plane through the first with this normal, in the first body.
    InPlane([V3; 2], V3),
}

#[derive(Clone, Copy, Debug)]
pub struct Tie {
    pub bodies: [usize; 2],
    pub relation: Relation,
}

impl Tie {
    /// The wrenches that it can bear when the bodies are at `poses`.
    pub fn wrenches(&self, poses: &[Frame]) -> Vec<Twist> {
        let [first, second] = self.bodies.map(|body| &poses[body]);
        let axes = [V3::x(), V3::y(), V3::z()];
        let couple = |a: V3, b: V3| twist(a.cross(&b), V3::zeros());
        match self.relation {
            Relation::SamePoint([_, at]) => {
                axes.map(|axis| force_at(axis, &place(second, &at))).into()
            }
            Relation::SameDirection([_, own]) => axes.map(|axis| couple(second * own, axis)).into(),
            Relation::Cosine([a, b], _) => vec![couple(first * a, second * b)],
            Relation::InPlane([_, at], normal) => {
                vec![force_at(first * normal, &place(second, &at))]
            }
        }
    }

    /// The point and the direction that it uses in its first or its second body.
    pub fn features(&self, side: usize) -> (Option<V3>, Option<V3>) {
        match self.relation {
            Relation::SamePoint(points) => (Some(points[side]), None),
            Relation::SameDirection(both) | Relation::Cosine(both, _) => (None, Some(both[side])),
            Relation::InPlane(points, normal) => {
                (Some(points[side]), (side == 0).then_some(normal))
            }
        }
    }

    fn side_of(&self, body: usize) -> Option<usize> {
        self.bodies.iter().position(|own| *own == body)
    }
}

/// A rod between a universal joint and a ball. It is solved as if between two balls, and then
/// spun until the cross fits.
#[derive(Clone, Copy, Debug)]
struct Rod {
    body: usize,
    ends: [V3; 2],
    cross: Tie,
}

#[derive(Clone, Debug)]
pub struct Structure {
    /// For each link, its body and its placement in that body. Body 0 is fixed.
    seats: Vec<(usize, Frame)>,
    pub body_count: usize,
    pub ties: Vec<Tie>,
    rods: Vec<Rod>,
    /// The held variables at their values, and the others at 0.
    pub held_state: State,
}

impl Structure {
    /// `None` if a screw is free to turn, for its equation is no polynomial.
    pub fn new(model: &Model, readings: &[f64]) -> Option<Self> {
        let mut held = vec![false; model.freedoms];
        let mut state = model.given.clone();
        state.rows_mut(0, model.freedoms).fill(0.0);
        for (input, reading) in model.inputs.iter().zip(readings) {
            if let Some((_, freedom)) = input.freedom() {
                held[freedom] = true;
                state[freedom] = *reading;
            }
        }
        let is_weld = |joint: &Joint| joint.freedoms.clone().all(|freedom| held[freedom]);
        let mut structure = Self::welded(model, state, is_weld);
        for joint in model.joints.iter().filter(|joint| !is_weld(joint)) {
            if joint.kind == JointKind::Helical {
                return None;
            }
            structure.tie_joint(joint, &held[joint.freedoms.clone()]);
        }
        for (input, reading) in model.inputs.iter().zip(readings) {
            structure.tie_input(&input.reading, *reading);
        }
        structure.free_rods(model);
        Some(structure)
    }

    /// Joins the links that held joints make one body.
    fn welded(model: &Model, held_state: State, is_weld: impl Fn(&Joint) -> bool) -> Self {
        let mut seats: Vec<Option<(usize, Frame)>> = vec![None; model.links.len()];
        let mut body_count = 0;
        while let Some(root) = seats.iter().position(Option::is_none) {
            let mut open = vec![(root, Frame::identity())];
            while let Some((link, seat)) = open.pop() {
                seats[link] = Some((body_count, seat));
                for joint in model.joints_on(link).map(|joint| &model.joints[joint]) {
                    let other = joint.other_link(link);
                    if is_weld(joint) && seats[other].is_none() {
                        let across = joint.frames[0]
                            * joint.displacement(&held_state)
                            * joint.frames[1].inverse();
                        let forwards = joint.links[0] == link;
                        open.push((
                            other,
                            seat * if forwards { across } else { across.inverse() },
                        ));
                    }
                }
            }
            body_count += 1;
        }
        Self {
            seats: seats.into_iter().flatten().collect(),
            body_count,
            ties: Vec::new(),
            rods: Vec::new(),
            held_state,
        }
    }

    fn tie(&mut self, links: [usize; 2], relation: Relation) {
        let bodies = links.map(|link| self.seats[link].0);
        // What ties a body to itself is checked on the whole mechanism.
        if bodies[0] != bodies[1] {
            self.ties.push(Tie { bodies, relation });
        }
    }

    fn tie_joint(&mut self, joint: &Joint, held: &[bool]) {
        let [near, far] = [0, 1].map(|side| self.seats[joint.links[side]].1 * joint.frames[side]);
        let moved = near * joint.displacement(&self.held_state);
        let centres = [moved, far].map(|frame| frame.translation.vector);
        let same = |direction: V3| Relation::SameDirection([moved * direction, far * direction]);
        let axis = near * V3::z();
        let same_axis = Relation::SameDirection([axis, far * (moved.rotation.inverse() * axis)]);
        let no_turn = vec![same(V3::z()), same(V3::x()), same(V3::y())];
        let cross = [axis, far * joint.second_axis];
        let mut relations = match (joint.kind, held) {
            (JointKind::Spherical, _) => Vec::new(),
            (JointKind::Universal, [false, false]) => {
                vec![Relation::Cosine(cross, joint.second_axis.z)]
            }
            (JointKind::Universal, [true, _]) => vec![same(joint.second_axis)],
            (JointKind::Prismatic, _)
            | (JointKind::Cylindrical, [true, _])
            | (JointKind::Planar, [.., true]) => no_turn,
            _ => vec![same_axis],
        };
        let in_plane = |normal: V3| Relation::InPlane(centres, near * normal);
        relations.extend(match (joint.kind, held) {
            (JointKind::Planar, _) => vec![in_plane(V3::z())],
            (JointKind::Prismatic | JointKind::Cylindrical, [.., false]) => {
                vec![in_plane(V3::x()), in_plane(V3::y())]
            }
            _ => vec![Relation::SamePoint(centres)],
        });
        for relation in relations {
            self.tie(joint.links, relation);
        }
    }

    fn tie_input(&mut self, reading: &Reading, value: f64) {
        match reading {
            Reading::Freedom { .. } => {}
            Reading::Coordinate { link, at, along } => {
                let points = [along * value, place(&self.seats[*link].1, at)];
                self.tie([0, *link], Relation::InPlane(points, *along));
            }
            // This admits the opposite azimuth too, which the whole mechanism then refuses.
            Reading::Azimuth(azimuth) => {
                let links = [azimuth.base, azimuth.link];
                let [base, link] = links.map(|link| self.seats[link].1);
                let normal = azimuth.y * value.cos() - azimuth.x * value.sin();
                self.tie(
                    links,
                    Relation::Cosine([base * normal, link * azimuth.direction], 0.0),
                );
            }
        }
    }

    /// Takes out the crosses of rods whose spin does not show.
    fn free_rods(&mut self, model: &Model) {
        let measured = model.outputs.iter().flat_map(|output| output.links(model));
        let marked = model.markers.iter().map(|marker| marker.link);
        let shown: Vec<usize> = measured
            .chain(marked)
            .map(|link| self.seats[link].0)
            .collect();
        for body in (1..self.body_count).filter(|body| !shown.contains(body)) {
            let (mut ends, mut others) = (Vec::new(), Vec::new());
            for (index, tie) in self.ties.iter().enumerate() {
                match (tie.side_of(body), tie.relation) {
                    (Some(side), Relation::SamePoint(points)) => ends.push(points[side]),
                    (Some(_), _) => others.push(index),
                    (None, _) => {}
                }
            }
            if let (&[from, to], &[index]) = (&ends[..], &others[..])
                && matches!(self.ties[index].relation, Relation::Cosine(..))
                && from != to
            {
                let cross = self.ties.remove(index);
                let ends = [from, to];
                self.rods.push(Rod { body, ends, cross });
            }
        }
    }

    pub fn body_poses(&self, link_poses: &[Frame]) -> Vec<Frame> {
        let mut poses = vec![Frame::identity(); self.body_count];
        for ((body, seat), pose) in self.seats.iter().zip(link_poses) {
            poses[*body] = pose * seat.inverse();
        }
        poses
    }

    /// The links' poses, with each rod spun by the least turn that brings its cross nearest to fitting.
    pub fn link_poses(&self, mut poses: Vec<Frame>) -> Vec<Frame> {
        for Rod { body, ends, cross } in self.rods.iter().rev() {
            let (Relation::Cosine(arms, cosine), Some(side)) =
                (cross.relation, cross.side_of(*body))
            else {
                continue;
            };
            let pose = poses[*body];
            let axis = (ends[1] - ends[0]).normalize();
            let own = arms[side];
            let other = pose.rotation.inverse() * (poses[cross.bodies[1 - side]] * arms[1 - side]);
            let reach = reject(&own, &axis).norm() * reject(&other, &axis).norm();
            let needed =
                (cosine - own.dot(&axis) * other.dot(&axis)) / reach.max(f64::MIN_POSITIVE);
            let aligned = screw::turn_between(&own, &other, &axis);
            let turn = screw::about(
                &axis,
                aligned - needed.clamp(-1.0, 1.0).acos().copysign(aligned),
            );
            poses[*body] = pose * Frame::from_parts((ends[0] - turn * ends[0]).into(), turn);
        }
        let seated = |(body, seat): &(usize, Frame)| poses[*body] * seat;
        self.seats.iter().map(seated).collect()
    }
}
