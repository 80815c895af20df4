//! From the model back to coordinates, in any closed pose.

use super::design::{JointDesign, Measured, MultibodyDesign, PointDesign, Port, Variable};
use super::layout::Layout;
use super::model::{Marker, Model};
use super::quantity::{Dimension, Quantity, Reading};
use super::screw;
use crate::geometry::{V3, angle};
use crate::mechanism::JointKind;
use std::f64::consts::TAU;

impl Model {
    /// The same mechanism with `layout` as its given pose. Inputs and outputs read as before.
    pub fn describe(&self, layout: &Layout) -> MultibodyDesign {
        let point = |marker: &Marker| PointDesign {
            name: marker.name.clone(),
            link: self.links[marker.link].clone(),
            at: self.world(&layout.point(marker.link, &marker.at)),
        };
        let joint = |index| self.describe_joint(index, layout);
        let mut joints: Vec<JointDesign> = (0..self.joints.len()).map(joint).collect();
        let mut claimed = Vec::new();
        let mut port = |quantity: &Quantity| {
            let mut port = self.describe_quantity(quantity, layout);
            if let (Measured::Joint { variable: None, .. }, Some((joint, _))) =
                (&port.measured, quantity.freedom())
                && !claimed.contains(&joint)
            {
                claimed.push(joint);
                joints[joint].value = port.value.take().unwrap_or(0.0);
            }
            port
        };
        let inputs = self.inputs.iter().map(&mut port).collect();
        let outputs = self.outputs.iter().map(&mut port).collect();
        MultibodyDesign {
            joints,
            inputs,
            outputs,
            points: self.markers.iter().map(point).collect(),
        }
    }

    fn describe_joint(&self, index: usize, layout: &Layout) -> JointDesign {
        let joint = &self.joints[index];
        let [near, far] = [0, 1].map(|side| layout.joint_frame(self, index, side));
        let links = joint.links.map(|link| self.links[link].as_str());
        let at = self.world(&far.translation.vector);
        let mut design = JointDesign::new(&joint.name, joint.kind, links, at);
        if !joint.is_ball() {
            design.axis = screw::axis(&near, 2);
        }
        if joint.kind == JointKind::Universal {
            design.axis2 = far.rotation * joint.second_axis;
        }
        design.pitch = joint.lead * TAU * self.unit;
        design
    }

    fn describe_quantity(&self, quantity: &Quantity, layout: &Layout) -> Port {
        let measured = match &quantity.reading {
            Reading::Freedom { joint, freedom } => {
                let joint = &self.joints[*joint];
                let variable = match quantity.dimension {
                    Dimension::Length => Variable::Slide,
                    _ if joint.turn() == Some(*freedom) => Variable::Turn,
                    _ => Variable::SecondTurn,
                };
                Measured::Joint {
                    joint: joint.name.clone(),
                    variable: (variable != joint.kind.variables()[0]).then_some(variable),
                }
            }
            Reading::Coordinate { link, at, along } => Measured::Coordinate {
                point: self.name_of_place(*link, at),
                along: *along,
            },
            Reading::Azimuth(azimuth) => Measured::Angle {
                link: self.links[azimuth.link].clone(),
                direction: layout.poses[azimuth.link] * azimuth.direction,
                base: self.links[azimuth.base].clone(),
                about: layout.poses[azimuth.base] * azimuth.x.cross(&azimuth.y),
                from: None,
            },
        };
        let value = quantity.shown(quantity.read(layout));
        Port {
            name: quantity.name.clone(),
            measured,
            range: quantity.range.map(|range| {
                let [first, second] = range.map(|end| match quantity.dimension {
                    Dimension::Length => quantity.shown(end),
                    _ => quantity.shown(end).to_degrees(),
                });
                [first.min(second), first.max(second)]
            }),
            value: Some(match quantity.dimension {
                Dimension::Angle => angle::degrees(value),
                _ => quantity.dimension.report(value),
            }),
        }
    }

    fn name_of_place(&self, link: usize, at: &V3) -> String {
        let markers = self.markers.iter().map(|own| (&own.name, own.link, own.at));
        let centres = self
            .joints
            .iter()
            .map(|own| (&own.name, own.links[1], own.centre(1)));
        let found = markers
            .chain(centres)
            .find(|own| own.1 == link && own.2 == *at);
        found.map(|own| own.0.clone()).unwrap_or_default()
    }
}
