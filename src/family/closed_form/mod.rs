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
use crate::mechanism::two_pivot::TwoPivot;
use crate::mechanism::{Dimension, Measure, Mechanism};

/// The dimensions of the frame of both spatial mechanisms.
pub const E: Dimension = Dimension::new("e", Measure::Offset, "axes apart, OQ");
pub const F: Dimension = Dimension::new("f", Measure::Offset, "crank offset OA");
pub const ALPHA: Dimension = Dimension::new("alpha", Measure::Angle, "angle of the axes");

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

pub fn to_loop(document: &Document, mechanism: &Mechanism, circuit: usize) -> Result<Document> {
    let solver: &TwoPivot = mechanism.solver_as()?;
    let start = match mechanism.circuits.len() {
        0 => None,
        _ => Some(mechanism.pose(mechanism.circuit(circuit)?, 0.125)),
    };
    let chain = ChainDesign {
        points: mechanism.design.link_points().to_vec(),
        ..ChainDesign::equivalent(&solver.geometry, start.as_ref())
    };
    Ok(document.restated(&single_loop::LoopFile, chain.into()))
}
