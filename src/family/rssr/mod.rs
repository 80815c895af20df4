//! The RSSR spatial four-bar.

mod report;
mod sphere_plane;

use super::Family;
use super::closed_form::{self, ALPHA, ClosedForm, Dimensions, E, F, SkewAxes, torus};
use crate::document::{Document, Kind, Subject};
use crate::error::Result;
use crate::geometry::{Circle, V3};
use crate::language::message;
use crate::mechanism::two_pivot::{Condition, Coupler, Geometry};
use crate::mechanism::{Dimension, Measure, Mechanism};
use crate::scene::{Request, Scene};

pub struct Rssr;

pub static FORM: ClosedForm = ClosedForm {
    id: "rssr",
    dimensions: &[
        Dimension::new("a", Measure::Link, message!("meaning-crank-ab")),
        Dimension::new("b", Measure::Link, message!("meaning-coupler-bc")),
        Dimension::new("c", Measure::Link, message!("meaning-output-dc")),
        E,
        F,
        Dimension::new("g", Measure::Offset, message!("meaning-offset-qd")),
        ALPHA,
    ],
    geometry,
};

static CONDITIONS: [Option<Condition>; 3] = [
    Some(Condition {
        failure: message!("closure-sphere-misses"),
        formula: "|g − yB| > b",
    }),
    Some(Condition {
        failure: message!("closure-circles-apart"),
        formula: "L > r₁ + c",
    }),
    Some(Condition {
        failure: message!("closure-circles-nested"),
        formula: "L < |r₁ − c|",
    }),
];

fn geometry(dimensions: &Dimensions) -> Geometry {
    let [a, b, c, e, f, g, alpha] = dimensions.numbers();
    let frame = SkewAxes::new([e, f, g, alpha]);
    Geometry {
        crank: Circle {
            centre: frame.crank_pivot,
            x: V3::z(),
            y: -frame.x1,
            radius: a,
        },
        output: Circle {
            centre: frame.output_pivot,
            x: V3::z(),
            y: V3::x(),
            radius: c,
        },
        coupler: Coupler::Rod(b),
        planar: false,
        conditions: &CONDITIONS,
    }
}

const TORUS_STEPS: [&str; 10] = [
    "The output stops where the circle of C crosses the section of a torus swept by the coupler BC.",
    "Lay out the axes, Q at height e, and the output pivot D at g along the output axis QD.",
    "Draw the crank axis OA at the angle α to Y, with A at the distance f.",
    "The crank plane is square to OA; B runs on a circle of radius a in it.",
    "In a plane through OA, draw the coupler circle of radius b about B; trim what lies beyond the axis.",
    "Revolve the coupler circle about OA. With BC in a plane through the axis, C must lie on this torus.",
    "Section the torus by the output plane y = g, in which C moves.",
    "Draw the circle of radius c about D. Where it crosses the section is C, which gives ψ.",
    "Section the sphere of radius b about C by the crank plane: B lies on this circle about C′.",
    "That circle touches the circle of B at B, which gives φ.",
];

impl Family for Rssr {
    fn kind(&self) -> &'static dyn Kind {
        &FORM
    }

    fn subjects(&self) -> &'static [Subject] {
        &[Subject::Construction, Subject::Extremes]
    }

    fn scene(&self, request: &Request) -> Result<Scene> {
        match request.view.show {
            Subject::Extremes => torus::scene(request, &TORUS_STEPS),
            _ => sphere_plane::scene(request, request.mechanism.solver_as()?),
        }
    }

    fn to_loop(
        &self,
        document: &Document,
        mechanism: &Mechanism,
        circuit: usize,
    ) -> Result<Document> {
        closed_form::to_loop(document, mechanism, circuit)
    }

    fn to_multibody(
        &self,
        document: &Document,
        mechanism: &Mechanism,
        circuit: usize,
    ) -> Result<Document> {
        closed_form::to_multibody(document, mechanism, circuit)
    }
}
