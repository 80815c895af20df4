//! Any mechanism of lower pairs, from its joint centres and axes in one assembled pose.

mod design;
mod file;
pub mod hardpoints;
pub mod input_table;
mod own_names;
pub mod report;
mod skeleton;
mod solver;
#[cfg(test)]
mod tests;

pub use file::MultibodyFile;

use super::Family;
use crate::document::{Document, Kind};
use crate::error::{Result, input_error};
use crate::language::t;
use crate::mechanism::Mechanism;
use crate::scene::{Request, Scene, Stage};

pub struct Multibody;

impl Family for Multibody {
    fn kind(&self) -> &'static dyn Kind {
        &MultibodyFile
    }

    fn scene(&self, request: &Request) -> Result<Scene> {
        let mut scene = request.blank(&[t!("bodies-overview")])?;
        request.draw_linkage(&mut scene, Stage::ALWAYS)?;
        if !request.mechanism.solver().is_planar() {
            request.draw_joint_axes(&mut scene, &request.skeleton(&request.pose()), false);
        }
        request.draw_extremes(&mut scene, &Stage::ON_REQUEST, Stage::ON_REQUEST);
        Ok(scene)
    }

    fn to_loop(&self, _: &Document, _: &Mechanism, _: usize) -> Result<Document> {
        Err(input_error!("bodies-are-no-loop"))
    }

    fn to_multibody(&self, document: &Document, _: &Mechanism, _: usize) -> Result<Document> {
        Ok(document.clone())
    }
}
