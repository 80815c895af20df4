//! What a family adds to the reports that all have.

use super::Report;
use crate::document::{Document, symbol};
use crate::error::Result;
use crate::mechanism::{Circuit, Mechanism, Parameter, Pose};
use crate::numbers::{listed, short};
use serde_json::{Map, Value};

/// How much room a report has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detail {
    /// A side panel.
    #[cfg(feature = "viewer")]
    Brief,
    Full,
}

pub trait Particulars {
    /// The design in a line; by default, its dimensions.
    fn summary(&self, document: &Document) -> Report {
        let shown = |parameter: Parameter| {
            let value = if parameter.measure.is_angle() {
                format!("{}°", short(parameter.value))
            } else {
                document.length(parameter.value, 9)
            };
            format!("{} = {value}", symbol(&parameter.name))
        };
        let dimensions: Vec<String> = document
            .design
            .parameters()
            .into_iter()
            .map(shown)
            .collect();
        let mut report = Report::default();
        report.words(listed(&dimensions));
        report
    }

    /// What comes before the circuits. It is quick to work out.
    fn facts(&self, _mechanism: &Mechanism) -> Report {
        Report::default()
    }

    fn facts_json(
        &self,
        _document: &Document,
        _mechanism: &Mechanism,
        _top: &mut Map<String, Value>,
    ) {
    }

    /// What follows the landmarks of one circuit.
    fn circuit_facts(&self, _: &Document, _mechanism: &Mechanism, _circuit: &Circuit) -> Report {
        Report::default()
    }

    fn circuit_json(&self, _mechanism: &Mechanism, _circuit: &Circuit, _entry: &mut Value) {}

    /// The headings of its own columns in the table of a cycle.
    fn columns(&self, _document: &Document, _mechanism: &Mechanism) -> Vec<String> {
        Vec::new()
    }

    /// One for each of [`Self::columns`].
    fn cells(&self, _mechanism: &Mechanism, _pose: &Pose) -> Vec<Option<f64>> {
        Vec::new()
    }

    /// What comes after the circuits. It may take a moment.
    fn appendix(&self, _document: &Document, _mechanism: &Mechanism) -> Result<Report> {
        Ok(Report::default())
    }

    fn appendix_json(
        &self,
        _document: &Document,
        _mechanism: &Mechanism,
        _top: &mut Map<String, Value>,
    ) -> Result<()> {
        Ok(())
    }

    /// What follows the points of one assembly.
    fn pose_facts(&self, _mechanism: &Mechanism, _pose: &Pose, _detail: Detail) -> Report {
        Report::default()
    }

    /// What a panel calls [`Self::pose_facts`].
    #[cfg(feature = "viewer")]
    fn pose_title(&self) -> &'static str {
        crate::language::t!("assembly-joints-and-outputs")
    }

    fn pose_json(&self, _mechanism: &Mechanism, _pose: &Pose, _entry: &mut Value) {}
}
