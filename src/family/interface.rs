//! What the rest of the program may ask of a family.

use crate::document::{Document, Kind, Subject};
use crate::error::{Result, input_error};
use crate::mechanism::Mechanism;
use crate::report::Particulars;
use crate::report::csv::Dialect;
use crate::scene::{Request, Scene};
use std::path::Path;

/// Each layer states what it needs as a trait of its own: [`Kind`] for files, `Specification` and
/// `Solver` for the motion, [`Particulars`] for reports. This ties them together.
pub trait Family: Particulars + Sync {
    /// How it is written in a file. What that reads knows its own solver.
    fn kind(&self) -> &'static dyn Kind;

    /// What it can show besides the plans, plots and maps that all have. Each is a tab.
    fn subjects(&self) -> &'static [Subject] {
        &[Subject::Construction]
    }

    /// Subjects that options and saved views may name, which have no tab of their own.
    fn other_subjects(&self) -> &'static [Subject] {
        &[]
    }

    /// The picture of one of its own subjects.
    fn scene(&self, request: &Request) -> Result<Scene>;

    /// The same mechanism as a `loop`, starting on the circuit with this number.
    fn to_loop(
        &self,
        document: &Document,
        mechanism: &Mechanism,
        circuit: usize,
    ) -> Result<Document>;

    /// The same mechanism as a `multibody`, in a pose of the circuit with this number.
    fn to_multibody(
        &self,
        document: &Document,
        _mechanism: &Mechanism,
        _circuit: usize,
    ) -> Result<Document> {
        Err(input_error!(
            "picture-not-lower-pairs",
            kind = document.kind.id()
        ))
    }

    /// A file for the workshop that only this family has.
    fn workshop_file(&self) -> Option<WorkshopFile> {
        None
    }

    fn shows(&self, subject: Subject) -> bool {
        subject.is_common()
            || self.subjects().contains(&subject)
            || self.other_subjects().contains(&subject)
    }
}

/// Writes so many rows of a solved document, in the format that the path's extension names.
type WriteRows = fn(&Document, &Mechanism, &Path, usize, Dialect) -> Result<()>;

#[derive(Clone, Copy)]
pub struct WorkshopFile {
    #[cfg(feature = "viewer")]
    pub title: &'static str,
    pub write: WriteRows,
}
