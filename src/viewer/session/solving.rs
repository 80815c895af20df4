//! Keeping the mechanism solved as its design is edited.

use super::document::OpenDocument;
use super::notice::Notice;
use crate::document::{Document, Kind};
use crate::mechanism::{Design, Effort, Mechanism, Progress};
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

/// How much of a design is solved.
#[derive(Clone, Copy, PartialEq)]
enum Reach {
    /// No more than the circuit through its given pose, if it gives one.
    Given,
    AllCircuits,
}

impl Reach {
    /// What is left to do when `mechanism` has been solved as it is given.
    fn after_given(mechanism: &Mechanism) -> Option<Self> {
        mechanism.solver().given_time().map(|_| Self::AllCircuits)
    }
}

/// The solving of designs that take too long for one frame. One runs at a time, and then the newest.
#[derive(Resource)]
pub struct Search {
    kind: &'static dyn Kind,
    wanted: Design,
    queued: Option<Reach>,
    task: Option<Task<Mechanism>>,
    /// Of the last search for all circuits of the wanted design.
    progress: Option<Arc<Progress>>,
    pub(super) solver: fn(Design) -> Mechanism,
}

impl Search {
    /// `is_whole`: `solved` has all its circuits, and not only the given one.
    pub(super) fn new(document: &Document, solved: &Mechanism, is_whole: bool) -> Self {
        Self {
            kind: document.kind,
            wanted: document.design.clone(),
            queued: Reach::after_given(solved).filter(|_| !is_whole),
            task: None,
            progress: None,
            solver: Mechanism::as_given,
        }
    }

    pub fn is_running(&self) -> bool {
        self.task.is_some()
    }

    /// Of the search for further circuits, if one is running or has run.
    pub fn progress(&self) -> Option<&Progress> {
        self.progress.as_deref()
    }

    /// Gives up the search for further circuits, and with it what that would have found.
    fn abandon(&mut self) {
        if let Some(progress) = self.progress.take() {
            progress.cancel();
            self.task = None;
        }
    }

    fn start(&mut self, reach: Reach) {
        let design = self.wanted.clone();
        let solver = self.solver;
        self.progress = (reach == Reach::AllCircuits).then(Arc::default);
        self.task = Some(match self.progress.clone() {
            Some(progress) => Task::start(move || Mechanism::watched(design, &progress)),
            None => Task::start(move || solver(design)),
        });
    }
}

impl Drop for Search {
    fn drop(&mut self) {
        self.abandon();
    }
}

/// Makes all that is derived from the mechanism follow a change of language.
pub(super) fn reword(world: &mut World) {
    let mut solved = world.resource_mut::<Solved>();
    // This marks it changed, though by no edit.
    solved.previous = None;
    // A solver keeps the words for why it cannot move.
    if solved.circuits.is_empty() {
        let mut search = world.resource_mut::<Search>();
        search.abandon();
        search.queued = Some(Reach::Given);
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
        search.abandon();
        search.wanted = design.clone();
        // Panels can make do with an older mechanism only if it is of the same family.
        let can_wait = design.effort() == Effort::Search && document.kind == search.kind;
        search.queued = can_wait.then_some(Reach::Given);
        search.kind = document.kind;
        if !can_wait {
            search.task = None;
            found = Some(job::catching(|| solver(design.clone())));
        }
    }
    if let Some(mechanism) = found.and_then(|found| notice.check(found)) {
        if search.queued.is_none() && search.progress.is_none() {
            search.queued = Reach::after_given(&mechanism);
        }
        *solved = Solved {
            previous: Some(solved.shared()),
            current: Arc::new(mechanism),
        };
    }
    if !search.is_running()
        && let Some(reach) = search.queued.take()
    {
        search.start(reach);
    }
}
