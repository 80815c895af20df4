//! The planar four-bar, with its synthesis and its existence diagram.

pub mod existence;
pub mod grashof;
mod report;
mod scene;
pub mod synthesis;
#[cfg(test)]
mod tests;

use super::Family;
use super::closed_form::{self, ClosedForm, Dimensions};
use crate::document::{Document, Kind, Subject};
use crate::error::{Result, input_error};
use crate::geometry::{Circle, V3};
use crate::language::message;
use crate::mechanism::two_pivot::{Condition, Coupler, Geometry};
use crate::mechanism::{Design, Dimension, Measure, Mechanism};
use crate::scene::{Request, Scene};

pub struct FourBar;

pub static FORM: ClosedForm = ClosedForm {
    id: "four-bar",
    dimensions: &[
        Dimension::new("l0", Measure::Link, message!("meaning-frame-ad")),
        Dimension::new("l1", Measure::Link, message!("meaning-crank-ab")),
        Dimension::new("l2", Measure::Link, message!("meaning-coupler-bc")),
        Dimension::new("l3", Measure::Link, message!("meaning-output-dc")),
    ],
    geometry,
};

static CONDITIONS: [Option<Condition>; 3] = [
    None,
    Some(Condition {
        failure: message!("closure-too-far"),
        formula: "BD > l2 + l3",
    }),
    Some(Condition {
        failure: message!("closure-too-near"),
        formula: "BD < |l2 − l3|",
    }),
];

fn geometry(dimensions: &Dimensions) -> Geometry {
    let [l0, l1, l2, l3] = dimensions.numbers();
    Geometry {
        crank: Circle::flat(V3::zeros(), l1),
        output: Circle::flat(V3::x() * l0, l3),
        coupler: Coupler::Rod(l2),
        planar: true,
        conditions: &CONDITIONS,
    }
}

/// l0, l1, l2 and l3; an error if `design` is no four-bar.
pub fn lengths(design: &Design) -> Result<[f64; 4]> {
    let lengths = FORM.of(design).map(Dimensions::numbers);
    lengths.ok_or_else(|| input_error!("four-bar-needed"))
}

impl Family for FourBar {
    fn kind(&self) -> &'static dyn Kind {
        &FORM
    }

    fn subjects(&self) -> &'static [Subject] {
        &[
            Subject::Construction,
            Subject::Synthesis,
            Subject::Existence,
        ]
    }

    fn scene(&self, request: &Request) -> Result<Scene> {
        let lengths = lengths(&request.mechanism.design)?;
        match request.view.show {
            Subject::Synthesis => synthesis::scene::scene(request, lengths),
            Subject::Existence => existence::scene::scene(request, lengths),
            _ => scene::scene(request, request.mechanism.solver_as()?),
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
