//! The mechanism as the solver sees it: a tree of joints from the frame, and a loop for each joint
//! left over. It is scaled so that its longest link has length one.

use super::joint::{Joint, Motion, State};
use super::linear::{Vector, random_vector};
use super::quantity::Quantity;
use super::screw::Frame;
use crate::geometry::V3;
use nalgebra::{Quaternion, UnitQuaternion};

/// A named point, in the coordinates of its link.
#[derive(Clone, Debug)]
pub struct Marker {
    pub name: String,
    pub link: usize,
    pub at: V3,
}

/// A joint on the way from the frame to a link.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Passage {
    pub joint: usize,
    /// 1 if the way leads from the joint's first link to its second, else −1.
    pub sign: f64,
}

/// A closed chain, cut at one joint.
#[derive(Clone, Debug)]
pub struct Loop {
    pub cut: usize,
    /// The two ways to the cut joint's second link from where they part. The first ends with the
    /// cut joint.
    pub sides: [Vec<Passage>; 2],
}

impl Loop {
    /// 1 or −1 as the loop runs through `joint` forwards or backwards, or 0 if it does not.
    pub fn sign_of(&self, joint: usize) -> f64 {
        let on = |side: &[Passage]| {
            let passage = side.iter().find(|passage| passage.joint == joint);
            passage.map_or(0.0, |passage| passage.sign)
        };
        on(&self.sides[0]) - on(&self.sides[1])
    }
}

/// What the user's numbers describe.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    /// An assembled pose.
    Coordinates,
    /// The links one by one, with a guess of how they go together.
    Rows,
}

#[derive(Clone, Debug)]
pub struct Model {
    /// The frame is link 0.
    pub links: Vec<String>,
    pub joints: Vec<Joint>,
    pub markers: Vec<Marker>,
    pub inputs: Vec<Quantity>,
    pub outputs: Vec<Quantity>,
    pub source: Source,
    /// The user's length that counts as one.
    pub unit: f64,
    /// The user's point that counts as the origin.
    pub origin: V3,
    pub given: State,
    pub freedoms: usize,
    /// The joints of the tree, each after those that lead to it.
    pub tree: Vec<Passage>,
    /// The way from the frame to each link.
    pub ways: Vec<Vec<Passage>>,
    pub loops: Vec<Loop>,
    /// Slides are followed this far and no farther.
    pub slide_limit: f64,
}

impl Model {
    /// A model with all variables 0 and nothing measured. Every link must be joined to the frame.
    pub fn new(links: Vec<String>, mut joints: Vec<Joint>, source: Source) -> Self {
        let mut freedoms = 0;
        for joint in &mut joints {
            joint.freedoms = freedoms..freedoms + joint.kind.freedoms();
            freedoms = joint.freedoms.end;
        }
        let mut given = vec![0.0; freedoms];
        for ball in joints.iter_mut().filter(|joint| joint.is_ball()) {
            ball.scalar = given.len();
            given.push(2.0);
        }
        let mut model = Self {
            ways: vec![Vec::new(); links.len()],
            links,
            joints,
            markers: Vec::new(),
            inputs: Vec::new(),
            outputs: Vec::new(),
            source,
            unit: 1.0,
            origin: V3::zeros(),
            given: State::from_vec(given),
            freedoms,
            tree: Vec::new(),
            loops: Vec::new(),
            slide_limit: 0.0,
        };
        model.grow_tree();
        model.close_loops();
        let spans: f64 = (0..model.links.len()).map(|link| model.span(link)).sum();
        model.slide_limit = 3.0 * spans.max(1.0);
        model
    }

    /// Breadth first, which keeps the loops short.
    fn grow_tree(&mut self) {
        let mut reached = vec![0];
        let mut next = 0;
        while let Some(&link) = reached.get(next) {
            for (index, joint) in self.joints.iter().enumerate() {
                let other = joint.other_link(link);
                if joint.links.contains(&link) && !reached.contains(&other) {
                    let sign = if joint.links[0] == link { 1.0 } else { -1.0 };
                    let passage = Passage { joint: index, sign };
                    self.ways[other] = [&self.ways[link][..], &[passage]].concat();
                    self.tree.push(passage);
                    reached.push(other);
                }
            }
            next += 1;
        }
    }

    fn close_loops(&mut self) {
        for (cut, joint) in self.joints.iter().enumerate() {
            if self.tree.iter().all(|passage| passage.joint != cut) {
                let [first, second] = joint.links.map(|link| &self.ways[link]);
                let shared = first.iter().zip(second).take_while(|(a, b)| a == b).count();
                let mut sides = [first, second].map(|way| way[shared..].to_vec());
                sides[0].push(Passage {
                    joint: cut,
                    sign: 1.0,
                });
                self.loops.push(Loop { cut, sides });
            }
        }
    }

    /// The indices of the joints on a link.
    pub fn joints_on(&self, link: usize) -> impl Iterator<Item = usize> + '_ {
        (0..self.joints.len()).filter(move |&joint| self.joints[joint].links.contains(&link))
    }

    /// The greatest distance between two joints of a link.
    pub fn span(&self, link: usize) -> f64 {
        let centres = self.joints.iter().filter_map(|joint| joint.centre_in(link));
        diameter(&centres.collect::<Vec<_>>())
    }

    fn balls(&self) -> impl Iterator<Item = &Joint> {
        self.joints.iter().filter(|joint| joint.is_ball())
    }

    pub fn has_screws(&self) -> bool {
        self.joints.iter().any(|joint| joint.lead != 0.0)
    }

    pub fn slides_within_limit(&self, state: &State) -> bool {
        (self.joints.iter()).all(|joint| joint.shift(state).norm() <= self.slide_limit)
    }

    pub fn advance(&self, state: &mut State, motion: &Motion) {
        for joint in &self.joints {
            if joint.is_ball() {
                let turn = UnitQuaternion::from_scaled_axis(joint.triple(motion));
                let turned = joint.quaternion(state) * *turn;
                joint.set_quaternion(state, turned.normalize() * 2.0);
            } else {
                for freedom in joint.freedoms.clone() {
                    state[freedom] += motion[freedom];
                }
            }
        }
    }

    /// Gives the quaternions of an interpolated state their length again.
    pub fn normalize(&self, state: &mut State) {
        for ball in self.balls() {
            ball.set_quaternion(state, ball.quaternion(state).normalize() * 2.0);
        }
    }

    /// The state after every freedom has moved at random by up to `reach`.
    pub fn shaken(&self, state: &State, reach: f64, rng: &mut fastrand::Rng) -> State {
        let mut shaken = state.clone();
        self.advance(&mut shaken, &(random_vector(rng, self.freedoms) * reach));
        shaken
    }

    /// The rate of the coordinates under `motion`. It has the length of `motion`.
    pub fn coordinate_rate(&self, state: &State, motion: &Motion) -> Vector {
        let mut rate = motion.clone().resize_vertically(state.len(), 0.0);
        for ball in self.balls() {
            let spin = Quaternion::from_imag(ball.triple(motion));
            ball.set_quaternion(&mut rate, ball.quaternion(state) * spin * 0.5);
        }
        rate
    }

    /// The second derivative of the coordinates under a steady `motion`: a quaternion runs on a
    /// sphere.
    pub fn coordinate_bend(&self, state: &State, motion: &Motion) -> Vector {
        let mut bend = Vector::zeros(state.len());
        for ball in self.balls() {
            let inwards = -0.25 * ball.triple(motion).norm_squared();
            ball.set_quaternion(&mut bend, ball.quaternion(state) * inwards);
        }
        bend
    }

    /// The inverse, and the transpose, of [`Self::coordinate_rate`].
    pub fn motion_of(&self, state: &State, rate: &Vector) -> Motion {
        let mut motion = Motion::from_column_slice(&rate.as_slice()[..self.freedoms]);
        for ball in self.balls() {
            let spin = ball.quaternion(state).conjugate() * ball.quaternion(rate) * 0.5;
            ball.set_triple(&mut motion, spin.imag());
        }
        motion
    }

    /// The state that comes nearest to having the links at `poses`.
    pub fn state_of(&self, poses: &[Frame]) -> State {
        let mut state = self.given.clone();
        for joint in &self.joints {
            let [near, far] = [0, 1].map(|side| poses[joint.links[side]] * joint.frames[side]);
            joint.fit(&near.inv_mul(&far), &mut state);
        }
        state
    }

    /// A point of the model in the user's coordinates.
    pub fn world(&self, point: &V3) -> V3 {
        point * self.unit + self.origin
    }

    /// The count of Grübler and Kutzbach, which knows nothing of special dimensions.
    pub fn counted_mobility(&self) -> i64 {
        self.freedoms as i64 - 6 * self.loops.len() as i64
    }

    /// The arithmetic in one step of Newton's method, by which searches are rationed.
    pub fn cost(&self) -> usize {
        (6 * self.loops.len() + self.freedoms) * self.freedoms.pow(2) + 2000
    }
}

/// The greatest distance between two of the points.
pub fn diameter(points: &[V3]) -> f64 {
    let from = |first: &V3| {
        let distances = points.iter().map(|second| (first - second).norm());
        distances.fold(0.0, f64::max)
    };
    points.iter().map(from).fold(0.0, f64::max)
}
