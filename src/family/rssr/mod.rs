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

impl Family for Rssr {
    fn kind(&self) -> &'static dyn Kind {
        &FORM
    }

    fn subjects(&self) -> &'static [Subject] {
        &[Subject::Construction, Subject::Extremes]
    }

    fn scene(&self, request: &Request) -> Result<Scene> {
        match request.view.show {
            Subject::Extremes => torus::scene(request, crate::language::t!("rssr-torus-overview")),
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
