//! The slotted link: a planar five-link whose fixed track makes the output follow a required law.

mod design;
mod findings;
mod forward;
mod law;
pub mod law_table;
pub mod report;
mod scene;
mod segment;
mod solver;
pub mod statement;
#[cfg(test)]
mod tests;
pub mod track;

pub use design::SlottedDesign;
pub use solver::Slotted;

use super::{Family, WorkshopFile};
use crate::document::{Document, Kind};
use crate::error::{Result, input_error};
use crate::mechanism::Mechanism;
use crate::scene::{Request, Scene};

pub struct SlottedLink;

impl Family for SlottedLink {
    fn kind(&self) -> &'static dyn Kind {
        &design::SlottedFile
    }

    fn scene(&self, request: &Request) -> Result<Scene> {
        scene::scene(request, request.mechanism.solver_as()?)
    }

    fn to_loop(&self, _: &Document, _: &Mechanism, _: usize) -> Result<Document> {
        Err(input_error!("slotted-is-no-loop"))
    }

    fn workshop_file(&self) -> Option<WorkshopFile> {
        Some(WorkshopFile {
            #[cfg(feature = "viewer")]
            title: crate::language::t!("slotted-track"),
            write: track::write,
        })
    }
}
