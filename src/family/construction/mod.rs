//! A construction that stands alone: dimensions of the user's own, and steps. It has no links.

pub mod built_in;
pub mod design;
pub mod report;

use super::Family;
use crate::document::{Document, Kind, Subject};
use crate::error::{Result, input_error};
use crate::mechanism::Mechanism;
use crate::report::Particulars;
use crate::scene::{Request, Scene};

pub struct Construction;

impl Particulars for Construction {}

impl Family for Construction {
    fn kind(&self) -> &'static dyn Kind {
        &design::ConstructionFile
    }

    fn scene(&self, request: &Request) -> Result<Scene> {
        request.own_steps(None)
    }

    fn to_loop(&self, _: &Document, _: &Mechanism, _: usize) -> Result<Document> {
        Err(input_error!("construction-is-no-loop"))
    }

    fn shows(&self, subject: Subject) -> bool {
        subject == Subject::Construction
    }
}
