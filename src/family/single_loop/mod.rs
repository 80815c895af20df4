//! Any single closed chain of R, P, C, U and S joints, written as Denavit–Hartenberg rows.

mod design;
mod file;

mod numbering;
mod report;
mod rows;
mod scene;

mod skeleton;
mod solver;
#[cfg(test)]
mod tests;

pub use design::ChainDesign;
#[cfg(feature = "viewer")]
pub use design::{COLUMNS, MOST_JOINTS, Port};
pub use file::LoopFile;

use super::Family;
use crate::document::{Document, Kind};
use crate::error::Result;
use crate::mechanism::Mechanism;
use crate::scene::{Request, Scene};

pub struct SingleLoop;

impl Family for SingleLoop {
    fn kind(&self) -> &'static dyn Kind {
        &LoopFile
    }

    fn scene(&self, request: &Request) -> Result<Scene> {
        scene::scene(request, request.mechanism.solver_as()?)
    }

    fn to_loop(&self, document: &Document, _: &Mechanism, _: usize) -> Result<Document> {
        Ok(document.clone())
    }

    fn to_multibody(
        &self,
        document: &Document,
        mechanism: &Mechanism,
        circuit: usize,
    ) -> Result<Document> {
        let chain: &solver::Chain = mechanism.solver_as()?;
        let spot = mechanism
            .circuit(circuit)?
            .spot(super::closed_form::GENERAL_TIME);
        let design = chain
            .motion
            .model()
            .describe(&chain.motion.station(&spot).layout);
        Ok(document.restated(&super::multibody::MultibodyFile, design.into()))
    }
}
