//! Any single closed chain of R, P, C, U and S joints, solved numerically.

mod design;
mod file;
mod model;
mod path;
mod rates;
mod report;
mod scene;
mod search;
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
}
