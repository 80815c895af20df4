//! From the user's coordinates to the model. Each link's own coordinates are those of the given pose.

use super::design::{JointDesign, Measured, MultibodyDesign, Port, Variable};
use super::joint::Joint;
use super::layout::Layout;
use super::model::{Marker, Model, Source, diameter};
use super::quantity::{Azimuth, Dimension, Quantity, Reading};
use super::screw;
use crate::geometry::tolerance::multibody::{PARALLEL, ROUNDED_COORDINATES, ROUNDING};
use crate::geometry::{V3, reject};
use crate::mechanism::JointKind;
use std::f64::consts::TAU;

impl Model {
    /// The model of a design that has passed its check.
    pub fn from_coordinates(design: &MultibodyDesign) -> Self {
        let links: Vec<String> = design.links().into_iter().map(String::from).collect();
        let unit = longest_link(design);
        let origin = round_middle(design, unit);
        let joint = |given: &JointDesign| {
            let frame = screw::frame_along((given.at - origin) / unit, given.axis.normalize());
            let ends = given.links.each_ref().map(|link| index_of(&links, link));
            let mut joint = Joint::new(given.name.clone(), given.kind, ends, [frame; 2]);
            match given.kind {
                JointKind::Helical => joint.lead = given.pitch / TAU / unit,
                JointKind::Universal => {
                    joint.second_axis = frame.rotation.inverse() * given.axis2.normalize();
                }
                _ => {}
            }
            joint
        };
        let joints = design.joints.iter().map(joint).collect();
        let mut model = Self {
            unit,
            origin,
            ..Self::new(links, joints, Source::Coordinates)
        };
        model.markers = (design.points.iter())
            .map(|point| Marker {
                name: point.name.clone(),
                link: index_of(&model.links, &point.link),
                at: (point.at - origin) / unit,
            })
            .collect();
        let quantities = |ports: &[Port]| -> Vec<Quantity> {
            let quantity = |port| model.quantity(design, port);
            ports.iter().map(quantity).collect()
        };
        [model.inputs, model.outputs] = [quantities(&design.inputs), quantities(&design.outputs)];
        model
    }

    fn quantity(&self, design: &MultibodyDesign, port: &Port) -> Quantity {
        let link_index = |name: &str| index_of(&self.links, name);
        let angle = |reading| Quantity {
            name: port.name.clone(),
            reading,
            dimension: Dimension::Angle,
            factor: 1.0,
            offset: 0.0,
            range: None,
        };
        // What it reads in the given pose, unless that is for the geometry to say.
        let mut value = port.value;
        let mut quantity = match &port.measured {
            Measured::Joint { joint, variable } => {
                let index = self.joints.iter().position(|own| own.name == *joint);
                let given = &design.joints[index.unwrap_or(0)];
                let first = given.kind.variables()[0];
                let variable = variable.unwrap_or(first);
                value.get_or_insert(if variable == first { given.value } else { 0.0 });
                self.joint_variable(&port.name, index.unwrap_or(0), variable)
            }
            Measured::Coordinate { point, along } => {
                let (link, at) = design.place(point).unwrap_or_default();
                let along = along.normalize();
                Quantity {
                    dimension: Dimension::Length,
                    factor: self.unit,
                    offset: self.origin.dot(&along),
                    ..angle(Reading::Coordinate {
                        link: link_index(link),
                        at: (at - self.origin) / self.unit,
                        along,
                    })
                }
            }
            Measured::Angle {
                link,
                direction,
                base,
                about,
                from,
            } => {
                let about = about.normalize();
                let x = reject(&from.unwrap_or(*direction), &about).normalize();
                angle(Reading::Azimuth(Azimuth {
                    link: link_index(link),
                    direction: direction.normalize(),
                    base: link_index(base),
                    x,
                    y: about.cross(&x),
                }))
            }
        };
        let reading = quantity.read(&Layout::new(self, self.given.clone()));
        if let Some(value) = value {
            quantity.offset = quantity.dimension.read(value) - reading * quantity.factor;
        }
        quantity.range = port.range.map(|range| {
            let mut ends = range.map(|end| quantity.reading_for(quantity.dimension.read(end)));
            if quantity.dimension == Dimension::Angle {
                let middle = ends[0].midpoint(ends[1]);
                ends = ends
                    .map(|end| end + (crate::geometry::angle::unwrap(middle, reading) - middle));
            }
            // The given pose is always within it.
            let least = ends[0].min(ends[1]).min(reading - ROUNDING);
            [least, ends[0].max(ends[1]).max(reading + ROUNDING)]
        });
        quantity
    }

    /// A variable that the joint has, reading 0 where its two frames coincide.
    pub fn joint_variable(&self, name: &str, index: usize, variable: Variable) -> Quantity {
        let joint = &self.joints[index];
        let freedom = match variable {
            Variable::Turn => joint.turn(),
            Variable::Slide | Variable::SecondTurn => Some(joint.freedoms.end - 1),
        };
        let reading = match freedom {
            Some(freedom) => Reading::Freedom {
                joint: index,
                freedom,
            },
            None => Reading::Azimuth(self.ball_azimuth(index)),
        };
        let (dimension, factor) = match variable {
            Variable::Slide if joint.lead != 0.0 => (Dimension::Length, joint.lead * self.unit),
            Variable::Slide => (Dimension::Length, self.unit),
            Variable::Turn if self.winds(joint) => (Dimension::Winding, 1.0),
            _ => (Dimension::Angle, 1.0),
        };
        Quantity {
            name: name.into(),
            reading,
            dimension,
            factor,
            offset: 0.0,
            range: None,
        }
    }

    /// The joint is a screw, or turns a link about the axis of a screw on that link.
    fn winds(&self, joint: &Joint) -> bool {
        let coaxial = |screw: &Joint, own: usize, other: usize| {
            let between = joint.frames[own].inv_mul(&screw.frames[other]);
            let tilt = screw::axis(&between, 2).xy().norm();
            let offset = between.translation.vector.xy().norm();
            joint.links[own] == screw.links[other] && tilt.max(offset) < ROUNDED_COORDINATES
        };
        let mut screws = self.joints.iter().filter(|screw| screw.lead != 0.0);
        let sides = [[0, 0], [0, 1], [1, 0], [1, 1]];
        !joint.is_ball()
            && screws.any(|screw| sides.iter().any(|&[own, other]| coaxial(screw, own, other)))
    }

    /// A ball's turn is the azimuth of its second frame's x about its first frame's z. On a rod
    /// between two balls it is that of the rod, which the rod's idle spin leaves alone.
    fn ball_azimuth(&self, index: usize) -> Azimuth {
        let ball = &self.joints[index];
        let rod = |side: usize| {
            let link = ball.links[side];
            let mut others = self.joints_on(link).filter(|other| *other != index);
            let end = &self.joints[others.next()?];
            let arm =
                ball.frames[side].rotation.inverse() * (end.centre_in(link)? - ball.centre(side));
            let is_rod = link != 0 && end.is_ball() && others.next().is_none();
            let arm = arm.try_normalize(PARALLEL)?;
            (is_rod && arm.xy().norm() > PARALLEL).then_some((side, arm))
        };
        let (side, arm) = rod(1).or_else(|| rod(0)).unwrap_or((1, V3::x()));
        let x = reject(&arm, &V3::z()).normalize();
        // Seen from the second link, the first turns the other way.
        let y = V3::z().cross(&x) * if side == 1 { 1.0 } else { -1.0 };
        let base = ball.frames[1 - side].rotation;
        Azimuth {
            link: ball.links[side],
            direction: ball.frames[side].rotation * arm,
            base: ball.links[1 - side],
            x: base * x,
            y: base * y,
        }
    }
}

fn index_of(links: &[String], name: &str) -> usize {
    links.iter().position(|link| link == name).unwrap_or(0)
}

/// The greatest distance between two joints of a link, or failing that between any two places.
fn longest_link(design: &MultibodyDesign) -> f64 {
    let span = |link: &str| {
        let on_link = |joint: &&JointDesign| joint.links.iter().any(|own| own == link);
        let centres = design.joints.iter().filter(on_link).map(|joint| joint.at);
        diameter(&centres.collect::<Vec<_>>())
    };
    let longest = design.links().into_iter().map(span).fold(0.0, f64::max);
    let centres = design.joints.iter().map(|joint| joint.at);
    let places: Vec<V3> = centres
        .chain(design.points.iter().map(|point| point.at))
        .collect();
    let whole = diameter(&places);
    // A power of two scales without rounding, so a fixed joint is reported exactly as it was given.
    let unit = if longest > PARALLEL * whole {
        longest
    } else {
        whole
    };
    if unit.is_normal() {
        unit.log2().round().exp2()
    } else {
        1.0
    }
}

/// A point near the middle of the joints, in whole units: the origin, unless they are far from it.
fn round_middle(design: &MultibodyDesign, unit: f64) -> V3 {
    let sum: V3 = design.joints.iter().map(|joint| joint.at).sum();
    (sum / design.joints.len() as f64).map(|middle| (middle / unit).trunc() * unit)
}
