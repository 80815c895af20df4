//! What the five-link, the RSSR and the four-bar share: a table of dimensions, and one solver.

mod design;
pub mod frame;
pub mod report;
pub mod torus;

pub use design::{ClosedForm, Dimensions};

use super::single_loop::{self, ChainDesign};
use crate::document::Document;
use crate::error::Result;
use crate::geometry::{V3, angle};
use crate::language::message;
use crate::mechanism::multibody::{FRAME, JointDesign, MultibodyDesign, PointDesign, Port};
use crate::mechanism::two_pivot::TwoPivot;
use crate::mechanism::{Dimension, Measure, Mechanism};

/// The dimensions of the frame of both spatial mechanisms.
pub const E: Dimension = Dimension::new("e", Measure::Offset, message!("meaning-axes-apart"));
pub const F: Dimension = Dimension::new("f", Measure::Offset, message!("meaning-crank-offset"));
pub const ALPHA: Dimension =
    Dimension::new("alpha", Measure::Angle, message!("meaning-axes-angle"));

/// That frame, laid out.
pub struct SkewAxes {
    pub crank_pivot: V3,
    /// Level, and square to the crank axis.
    pub x1: V3,
    pub output_pivot: V3,
}

impl SkewAxes {
    pub fn new([e, f, g, alpha]: [f64; 4]) -> Self {
        let (sin, cos) = angle::sin_cos_degrees(alpha);
        Self {
            crank_pivot: V3::new(sin, cos, 0.0) * f,
            x1: V3::new(-cos, sin, 0.0),
            output_pivot: V3::new(0.0, g, e),
        }
    }
}

/// A time at which a circuit is seldom in a special pose.
pub const GENERAL_TIME: f64 = 0.125;

pub fn to_loop(document: &Document, mechanism: &Mechanism, circuit: usize) -> Result<Document> {
    let solver: &TwoPivot = mechanism.solver_as()?;
    let start = match mechanism.circuits.len() {
        0 => None,
        _ => Some(mechanism.pose(mechanism.circuit(circuit)?, GENERAL_TIME)),
    };
    let chain = ChainDesign {
        points: mechanism.design.link_points().to_vec(),
        ..ChainDesign::equivalent(&solver.geometry, start.as_ref())
    };
    Ok(document.restated(&single_loop::LoopFile, chain.into()))
}

/// It keeps the coordinates, the letters, φ and ψ.
pub fn to_multibody(
    document: &Document,
    mechanism: &Mechanism,
    circuit: usize,
) -> Result<Document> {
    let solver: &TwoPivot = mechanism.solver_as()?;
    let pose = mechanism.pose(mechanism.circuit(circuit)?, GENERAL_TIME);
    let skeleton = mechanism.solver().skeleton(&pose);
    let names = mechanism.design.joint_names();
    let last = names.len() - 1;
    let link_after = |joint: usize| match names.get(joint + 1) {
        Some(next) => format!("{}{next}", names[joint]),
        None => FRAME.to_owned(),
    };
    let joint = |(index, name): (usize, &String)| {
        let drawn = skeleton.joints.iter().find(|joint| joint.name == *name)?;
        let [before, after] = [(index + last) % names.len(), index].map(link_after);
        let (links, axis, value) = match index {
            0 => ([before, after], solver.geometry.crank.axis(), pose.phi),
            _ if index == last => ([after, before], solver.geometry.output.axis(), pose.psi),
            _ if drawn.kind == crate::mechanism::JointKind::Spherical => {
                ([before, after], V3::z(), 0.0)
            }
            _ => ([before, after], drawn.axis, 0.0),
        };
        Some(JointDesign {
            axis,
            value: angle::degrees(value),
            ..JointDesign::new(name, drawn.kind, [&links[0], &links[1]], drawn.at)
        })
    };
    let point = |point: &crate::mechanism::LinkPoint| {
        Some(PointDesign {
            name: point.name.clone(),
            link: link_after(point.link),
            at: pose.at(&point.name)?,
        })
    };
    let design = MultibodyDesign {
        joints: names.iter().enumerate().filter_map(joint).collect(),
        inputs: vec![Port::joint(&names[0])],
        outputs: vec![Port::joint(&names[last])],
        points: mechanism
            .design
            .link_points()
            .iter()
            .filter_map(point)
            .collect(),
    };
    Ok(document.restated(&super::multibody::MultibodyFile, design.into()))
}
