//! Building a multibody: what is selected, and edits that keep its names consistent.

use crate::geometry::V3;
use crate::mechanism::JointKind;
use crate::mechanism::multibody::{
    FRAME, JointDesign, Measured, MultibodyDesign, PointDesign, Port,
};
use bevy::prelude::Resource;

#[derive(Resource, Clone, PartialEq)]
pub struct Building {
    /// The table is shown, and joints can be dragged in the given pose.
    pub is_on: bool,
    /// The name of a joint or a point.
    pub selected: Option<String>,
    /// Each click in the picture adds a joint.
    pub is_adding: bool,
    /// The type of the next joint.
    pub kind: JointKind,
    /// Its links. With none given, it goes on from the last joint to a new link.
    pub links: [Option<String>; 2],
}

impl Default for Building {
    fn default() -> Self {
        Self {
            is_on: false,
            selected: None,
            is_adding: false,
            kind: JointKind::Revolute,
            links: [None, None],
        }
    }
}

impl MultibodyDesign {
    /// A crank with a pin at its end, to build on.
    pub fn crank() -> Self {
        let pin = |name, links, at| JointDesign::new(name, JointKind::Revolute, links, at);
        Self {
            joints: vec![
                JointDesign {
                    value: 90.0,
                    ..pin("A", [FRAME, "crank"], V3::zeros())
                },
                pin("B", ["crank", "link2"], V3::new(0.0, 40.0, 0.0)),
            ],
            inputs: vec![Port::joint("A")],
            ..Self::default()
        }
    }

    fn free_name(&self, mut names: impl Iterator<Item = String>) -> String {
        names
            .find(|name| self.place(name).is_none())
            .unwrap_or_default()
    }

    pub fn free_link(&self) -> String {
        let links = self.links();
        let mut names = (links.len()..).map(|number| format!("link{number}"));
        names
            .find(|name| !links.contains(&name.as_str()))
            .unwrap_or_default()
    }

    /// Adds a joint with the axis of the last. Returns its name.
    pub fn add_joint(
        &mut self,
        kind: JointKind,
        [first, second]: &[Option<String>; 2],
        at: V3,
    ) -> String {
        let letters = ('A'..='Z').map(String::from);
        let name = self.free_name(letters.chain((1..).map(|number| format!("J{number}"))));
        let last = self.joints.last();
        let first = first
            .as_deref()
            .or(last.map(|last| last.links[1].as_str()))
            .unwrap_or(FRAME);
        let second = second.clone().unwrap_or_else(|| self.free_link());
        let mut joint = JointDesign::new(&name, kind, [first, &second], at);
        joint.axis = last.map_or(joint.axis, |last| last.axis);
        self.joints.push(joint);
        self.set_kind(self.joints.len() - 1, kind);
        name
    }

    /// Adds a point beside the selected joint, or the last, on its moving link.
    pub fn add_point(&mut self, beside: Option<&str>, offset: V3) -> String {
        let name = self.free_name((1..).map(|number| format!("P{number}")));
        if let Some(joint) = beside
            .and_then(|name| self.joint(name))
            .or(self.joints.last())
        {
            let link = joint.links[usize::from(joint.links[1] != FRAME)].clone();
            let at = joint.at + offset;
            self.points.push(PointDesign {
                name: name.clone(),
                link,
                at,
            });
        }
        name
    }

    /// Gives the joint what its new type needs, and takes from its ports what that type lacks.
    pub fn set_kind(&mut self, index: usize, kind: JointKind) {
        let joint = &mut self.joints[index];
        joint.kind = kind;
        joint.pitch = if kind == JointKind::Helical { 1.0 } else { 0.0 };
        joint.axis2 = match kind {
            JointKind::Universal => crate::geometry::perpendicular(&joint.axis.normalize()),
            _ => V3::x(),
        };
        for port in self.inputs.iter_mut().chain(&mut self.outputs) {
            if let Measured::Joint {
                joint: name,
                variable,
            } = &mut port.measured
                && *name == joint.name
            {
                *variable = variable.filter(|variable| kind.variables().contains(variable));
            }
        }
    }

    /// The centre of a joint, or a point.
    pub fn place_mut(&mut self, name: &str) -> Option<&mut V3> {
        let joints = self
            .joints
            .iter_mut()
            .map(|joint| (&joint.name, &mut joint.at));
        let mut all = joints.chain(
            self.points
                .iter_mut()
                .map(|point| (&point.name, &mut point.at)),
        );
        all.find(|(own, _)| *own == name).map(|(_, at)| at)
    }

    /// Takes out a joint or a point with the inputs and outputs that measure it.
    pub fn remove(&mut self, name: &str) {
        self.joints.retain(|joint| joint.name != name);
        self.points.retain(|point| point.name != name);
        self.inputs.retain(|port| !port.measures(name));
        self.outputs.retain(|port| !port.measures(name));
    }
}

impl Port {
    /// It is a variable of this joint, or a coordinate of this joint or point.
    pub fn measures(&self, name: &str) -> bool {
        matches!(&self.measured, Measured::Joint { joint: own, .. } | Measured::Coordinate { point: own, .. } if own == name)
    }
}
