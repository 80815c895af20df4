//! The RRRSR five-link of sewing machines.

use super::Family;
use super::closed_form::{self, ALPHA, ClosedForm, Dimensions, E, F, SkewAxes, torus};
use crate::document::{Document, Kind, Subject};
use crate::error::Result;
use crate::geometry::{Circle, V3};
use crate::language::message;
use crate::mechanism::two_pivot::{Coupler, Geometry};
use crate::mechanism::{Dimension, Measure, Mechanism};
use crate::report::Particulars;
use crate::scene::{Request, Scene};

pub struct FiveLink;

pub static FORM: ClosedForm = ClosedForm {
    id: "five-link",
    dimensions: &[
        Dimension::new("a", Measure::Link, message!("meaning-crank-ab")),
        Dimension::new("b", Measure::Link, message!("meaning-link-bc")),
        Dimension::new("c", Measure::Link, message!("meaning-coupler-cd")),
        Dimension::new("d", Measure::Link, message!("meaning-output-ed")),
        E,
        F,
        Dimension::new("g", Measure::Offset, message!("meaning-offset-qe")),
        ALPHA,
    ],
    geometry,
};

fn geometry(dimensions: &Dimensions) -> Geometry {
    let [a, b, c, d, e, f, g, alpha] = dimensions.numbers();
    let frame = SkewAxes::new([e, f, g, alpha]);
    Geometry {
        crank: Circle {
            centre: frame.crank_pivot,
            x: frame.x1,
            y: V3::z(),
            radius: a,
        },
        output: Circle {
            centre: frame.output_pivot,
            x: -V3::x(),
            y: V3::z(),
            radius: d,
        },
        coupler: Coupler::Hinged { b, c },
        planar: false,
        conditions: &[None; 3],
    }
}

impl Particulars for FiveLink {}

impl Family for FiveLink {
    fn kind(&self) -> &'static dyn Kind {
        &FORM
    }

    /// Its construction is that of its extremes.
    fn other_subjects(&self) -> &'static [Subject] {
        &[Subject::Extremes]
    }

    fn scene(&self, request: &Request) -> Result<Scene> {
        torus::scene(request, crate::language::t!("five-link-overview"))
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
