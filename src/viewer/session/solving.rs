//! Keeping the mechanism solved as its design is edited.

use super::document::OpenDocument;
use super::notice::Notice;
use crate::document::{Document, Kind};
use crate::mechanism::{Design, Effort, Mechanism};
use crate::viewer::job::{self, Task};
use bevy::prelude::*;
use std::sync::Arc;

/// The document's design, solved. It lags behind the document during a [`Search`], and if solving fails.
#[derive(Resource)]
pub struct Solved {
    current: Arc<Mechanism>,
    /// What it was before the last edit; `None` in a document just opened.
    pub(super) previous: Option<Arc<Mechanism>>,
}

impl Solved {
    pub(super) fn new(mechanism: Mechanism) -> Self {
        Self {
            current: Arc::new(mechanism),
            previous: None,
        }
    }

    /// For work on another thread.
    pub fn shared(&self) -> Arc<Mechanism> {
        self.current.clone()
    }
}

impl std::ops::Deref for Solved {
    type Target = Mechanism;

    fn deref(&self) -> &Mechanism {
        &self.current
    }
}

/// The solving of designs that take too long for one frame. One runs at a time, and then the newest.
#[derive(Resource)]
pub struct Search {
    kind: &'static dyn Kind,
    wanted: Design,
    is_queued: bool,
    task: Option<Task<Mechanism>>,
    pub(super) solver: fn(Design) -> Mechanism,
}

impl Search {
    pub(super) fn new(solved: &Document) -> Self {
        Self {
            kind: solved.kind,
            wanted: solved.design.clone(),
            is_queued: false,
            task: None,
            solver: Mechanism::new,
        }
    }

    pub fn is_running(&self) -> bool {
        self.task.is_some()
    }
}

pub fn solve(
    document: Res<OpenDocument>,
    mut solved: ResMut<Solved>,
    mut search: ResMut<Search>,
    mut notice: ResMut<Notice>,
) {
    let solver = search.solver;
    let mut found = Task::collect(&mut search.task);
    if document.is_changed() && document.design != search.wanted {
        let design = &document.design;
        search.wanted = design.clone();
        // Panels can make do with an older mechanism only if it is of the same family.
        search.is_queued = design.effort() == Effort::Search && document.kind == search.kind;
        search.kind = document.kind;
        if !search.is_queued {
            search.task = None;
            found = Some(job::catching(|| solver(design.clone())));
        }
    }
    if search.is_queued && !search.is_running() {
        let design = search.wanted.clone();
        search.task = Some(Task::start(move || solver(design)));
        search.is_queued = false;
    }
    if let Some(mechanism) = found.and_then(|found| notice.check(found)) {
        *solved = Solved {
            previous: Some(solved.shared()),
            current: Arc::new(mechanism),
        };
    }
}
