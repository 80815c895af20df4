//! Inputs and outputs: what they read in a state, and how fast that changes.

use super::joint::Motion;
use super::layout::{Layout, Rates};
use super::model::Model;
use super::screw::{self, LinkMotion, Twist};
use crate::geometry::{V3, angle};
use crate::mechanism::Caption;

/// What is measured, in the coordinates of the links.
#[derive(Clone, Debug)]
pub enum Reading {
    Freedom { joint: usize, freedom: usize },
    Coordinate { link: usize, at: V3, along: V3 },
    Azimuth(Azimuth),
}

/// The angle of a direction fixed in `link`, from `x` towards `y`, which are fixed in `base`.
/// It has no value while the direction is square to both.
#[derive(Clone, Debug)]
pub struct Azimuth {
    pub link: usize,
    pub direction: V3,
    pub base: usize,
    pub x: V3,
    pub y: V3,
}

impl Azimuth {
    /// The direction, x and y as they lie.
    fn placed(&self, layout: &Layout) -> [V3; 3] {
        let base = layout.poses[self.base].rotation;
        let direction = layout.poses[self.link].rotation * self.direction;
        [direction, base * self.x, base * self.y]
    }

    fn rates(&self, layout: &Layout, motions: &[LinkMotion]) -> [f64; 2] {
        let [direction, x, y] = self.placed(layout);
        let [velocity, acceleration] = motions[self.link].of_direction(&direction);
        let component = |axis: V3| {
            let [first, second] = motions[self.base].of_direction(&axis);
            let crossed = 2.0 * velocity.dot(&first);
            [
                direction.dot(&axis),
                velocity.dot(&axis) + direction.dot(&first),
                acceleration.dot(&axis) + crossed + direction.dot(&second),
            ]
        };
        let [u, v] = [x, y].map(component);
        let square = u[0] * u[0] + v[0] * v[0];
        let rate = (u[0] * v[1] - v[0] * u[1]) / square;
        let stretching = 2.0 * rate * (u[0] * u[1] + v[0] * v[1]);
        [rate, (u[0] * v[2] - v[0] * u[2] - stretching) / square]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dimension {
    /// A whole turn brings it back.
    Angle,
    /// The turn of a screw, in which every revolution counts.
    Winding,
    Length,
}

#[derive(Clone, Debug)]
pub struct Quantity {
    pub name: String,
    pub reading: Reading,
    pub dimension: Dimension,
    /// The user's value, in radians or lengths, is the reading times `factor`, plus `offset`.
    pub factor: f64,
    pub offset: f64,
    /// The least and greatest reading to which it is driven.
    pub range: Option<[f64; 2]>,
}

impl Quantity {
    /// The user's value for a reading.
    pub fn shown(&self, reading: f64) -> f64 {
        reading * self.factor + self.offset
    }

    /// The inverse of [`Self::shown`].
    pub fn reading_for(&self, value: f64) -> f64 {
        (value - self.offset) / self.factor
    }

    pub fn read(&self, layout: &Layout) -> f64 {
        match &self.reading {
            Reading::Freedom { freedom, .. } => layout.state[*freedom],
            Reading::Coordinate { link, at, along } => layout.point(*link, at).dot(along),
            Reading::Azimuth(azimuth) => {
                let [direction, x, y] = azimuth.placed(layout);
                direction.dot(&y).atan2(direction.dot(&x))
            }
        }
    }

    /// The reading, with the whole turns that bring an angle nearest to `near`.
    pub fn read_near(&self, layout: &Layout, near: f64) -> f64 {
        match self.dimension {
            Dimension::Angle => angle::unwrap(self.read(layout), near),
            _ => self.read(layout),
        }
    }

    /// The end of its range that the reading lies beyond, if any.
    pub fn limit_passed(&self, layout: &Layout) -> Option<f64> {
        let [least, greatest] = self.range?;
        let reading = self.read_near(layout, least.midpoint(greatest));
        (!(least..=greatest).contains(&reading)).then(|| reading.clamp(least, greatest))
    }

    /// The first two derivatives of the reading.
    pub fn rates(&self, layout: &Layout, rates: &Rates, motions: &[LinkMotion]) -> [f64; 2] {
        match &self.reading {
            Reading::Freedom { freedom, .. } => [rates.first[*freedom], rates.second[*freedom]],
            Reading::Coordinate { link, at, along } => {
                let rates = motions[*link].of_point(&layout.point(*link, at));
                rates.map(|rate| rate.dot(along))
            }
            Reading::Azimuth(azimuth) => azimuth.rates(layout, motions),
        }
    }

    /// The rate of the reading by each freedom.
    pub fn gradient(&self, model: &Model, layout: &Layout) -> Motion {
        let mut gradient = Motion::zeros(model.freedoms);
        let mut load = |link: usize, wrench: Twist| {
            for passage in &model.ways[link] {
                for freedom in model.joints[passage.joint].freedoms.clone() {
                    gradient[freedom] += passage.sign * wrench.dot(&layout.screws[freedom]);
                }
            }
        };
        match &self.reading {
            Reading::Freedom { freedom, .. } => gradient[*freedom] = 1.0,
            Reading::Coordinate { link, at, along } => {
                load(*link, screw::force_at(*along, &layout.point(*link, at)));
            }
            Reading::Azimuth(azimuth) => {
                let [direction, x, y] = azimuth.placed(layout);
                let onwards = y * direction.dot(&x) - x * direction.dot(&y);
                let moment = direction.cross(&onwards) / onwards.norm_squared();
                load(azimuth.link, screw::twist(moment, V3::zeros()));
                load(azimuth.base, screw::twist(-moment, V3::zeros()));
            }
        }
        gradient
    }

    /// The joint and the freedom that it reads, if it is a joint's variable.
    pub fn freedom(&self) -> Option<(usize, usize)> {
        match self.reading {
            Reading::Freedom { joint, freedom } => Some((joint, freedom)),
            _ => None,
        }
    }

    /// The two links whose relative motion it measures, the base first.
    pub fn links(&self, model: &Model) -> [usize; 2] {
        match &self.reading {
            Reading::Freedom { joint, .. } => model.joints[*joint].links,
            Reading::Coordinate { link, .. } => [0, *link],
            Reading::Azimuth(azimuth) => [azimuth.base, azimuth.link],
        }
    }
}

impl Quantity {
    /// A value as it is reported. The angle of a direction, such as a camber, has a sign.
    pub fn report(&self, value: f64) -> f64 {
        match self.reading {
            Reading::Azimuth(_) => angle::signed(value).to_degrees(),
            _ => self.dimension.report(value),
        }
    }

    pub fn caption<'a>(&'a self, model: &Model) -> Caption<'a> {
        let is_a_joints = model.joints.iter().any(|joint| joint.name == self.name);
        let is_usual = is_a_joints || matches!(&*self.name, "phi" | "psi" | "");
        Caption {
            name: (!is_usual).then_some(&self.name),
            is_signed: !is_usual && matches!(self.reading, Reading::Azimuth(_)),
            has_range: self.range.is_some(),
        }
    }
}

impl Dimension {
    /// A value as it is reported: degrees in [0, 360), degrees, or a length.
    pub fn report(self, value: f64) -> f64 {
        match self {
            Self::Angle => angle::degrees(value),
            Self::Winding => value.to_degrees(),
            Self::Length => value,
        }
    }

    /// From degrees, with all their whole turns, or from a length.
    pub fn read(self, value: f64) -> f64 {
        if self == Self::Length {
            value
        } else {
            value.to_radians()
        }
    }
}

impl Model {
    /// The readings at which the inputs have these values.
    pub fn readings_for(&self, values: &[f64]) -> Vec<f64> {
        let inputs = self.inputs.iter().zip(values);
        inputs
            .map(|(input, value)| input.reading_for(*value))
            .collect()
    }

    /// The values of the inputs in the given pose.
    pub fn given_inputs(&self) -> Vec<f64> {
        let given = Layout::new(self, self.given.clone());
        self.inputs
            .iter()
            .map(|input| input.shown(input.read(&given)))
            .collect()
    }
}
