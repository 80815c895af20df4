//! What tells two assemblies apart: their inputs, outputs, joint centres, axes and named points,
//! as far as idle freedoms leave those alone.

use super::joint::Motion;
use super::layout::{Layout, Rates};
use super::linear::Vector;
use super::mobility::Freedoms;
use super::model::Model;
use super::quantity::Dimension;
use super::screw::{self, LinkMotion};
use crate::geometry::V3;
use crate::geometry::tolerance::multibody::AT_REST;
use crate::mechanism::JointKind;

/// Points and axes, each with the link that carries it.
#[derive(Clone, Debug)]
pub struct Appearance {
    points: Vec<(usize, V3)>,
    axes: Vec<(usize, V3)>,
    /// The named points that an idle freedom moves, so that they have no definite path.
    pub indefinite: Vec<String>,
}

impl Appearance {
    pub fn new(model: &Model, layout: &Layout, freedoms: &Freedoms) -> Self {
        let still = AT_REST + 30.0 * freedoms.noise;
        let spin = |motion: &Motion| layout.link_motions(model, &Rates::steady(motion.clone()));
        let spins: Vec<Vec<LinkMotion>> = freedoms.idle.iter().map(spin).collect();
        let point_rests = |&(link, at): &(usize, V3)| {
            let speed = |links: &Vec<LinkMotion>| links[link].of_point(&layout.point(link, &at))[0];
            spins.iter().all(|links| speed(links).norm() < still)
        };
        let axis_rests = |&(link, axis): &(usize, V3)| {
            let axis = layout.poses[link].rotation * axis;
            (spins.iter()).all(|links| links[link].of_direction(&axis)[0].norm() < still)
        };
        let centres = model
            .joints
            .iter()
            .map(|joint| (joint.links[1], joint.centre(1)));
        let markers = model.markers.iter().map(|marker| (marker.link, marker.at));
        // The cross of a universal joint fits in two ways, which make no two assemblies.
        let axes = (model.joints.iter())
            .filter(|joint| !matches!(joint.kind, JointKind::Spherical | JointKind::Universal))
            .map(|joint| (joint.links[1], screw::axis(&joint.frames[1], 2)));
        let adrift =
            (model.markers.iter()).filter(|marker| !point_rests(&(marker.link, marker.at)));
        Self {
            points: centres.chain(markers).filter(point_rests).collect(),
            axes: axes.filter(axis_rests).collect(),
            indefinite: adrift.map(|marker| marker.name.clone()).collect(),
        }
    }

    /// Numbers that vary smoothly with the state, and agree for states that look alike.
    pub fn signature(&self, model: &Model, layout: &Layout) -> Vector {
        let mut numbers = Vec::new();
        for quantity in model.inputs.iter().chain(&model.outputs) {
            let reading = quantity.read(layout);
            match quantity.dimension {
                Dimension::Angle => numbers.extend([reading.cos(), reading.sin()]),
                _ => numbers.push(reading),
            }
        }
        for (link, at) in &self.points {
            numbers.extend(&layout.point(*link, at));
        }
        for (link, axis) in &self.axes {
            // Products of its components are the same for an axis and its reverse.
            let [x, y, z] = (layout.poses[*link].rotation * axis).into();
            numbers.extend([x * x, y * y, x * y, y * z, z * x].map(|product| 0.5 * product));
        }
        Vector::from_vec(numbers)
    }
}
