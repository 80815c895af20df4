//! Undo and redo. An edit is entered when the hand lets go, so a whole drag is one step.

use super::document::OpenDocument;
use super::view::ShownView;
use crate::document::{Document, View};
use bevy::prelude::*;

const MOST_STEPS: usize = 1000;

/// All that can be undone.
struct Snapshot {
    document: Document,
    /// A view that has nothing else.
    lettering: View,
}

impl Snapshot {
    fn of(document: &Document, view: &View) -> Self {
        Self {
            document: document.at_rest(),
            lettering: View::default().with_lettering_of(view),
        }
    }

    fn matches(&self, document: &Document, view: &View) -> bool {
        self.document == document.at_rest()
            && self.lettering == View::default().with_lettering_of(view)
    }
}

#[derive(Resource)]
pub struct History {
    past: Vec<Snapshot>,
    present: Snapshot,
    future: Vec<Snapshot>,
}

impl History {
    pub(super) fn new(document: &Document, view: &View) -> Self {
        Self {
            past: Vec::new(),
            present: Snapshot::of(document, view),
            future: Vec::new(),
        }
    }

    /// The document as of the last finished edit.
    pub fn settled(&self) -> &Document {
        &self.present.document
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }
}

/// Enters what has changed since the last call as one step.
pub fn settle(world: &mut World) {
    let document = world.resource::<OpenDocument>();
    let view = world.resource::<ShownView>();
    if world.resource::<History>().present.matches(document, view) {
        return;
    }
    let snapshot = Snapshot::of(document, view);
    let history = world.resource_mut::<History>().into_inner();
    let before = std::mem::replace(&mut history.present, snapshot);
    history.past.push(before);
    let excess = history.past.len().saturating_sub(MOST_STEPS);
    history.past.drain(..excess);
    history.future.clear();
}

pub fn undo(world: &mut World) {
    travel(world, |history| [&mut history.past, &mut history.future]);
}

pub fn redo(world: &mut World) {
    travel(world, |history| [&mut history.future, &mut history.past]);
}

/// Takes a step from the first of the `stacks`, and leaves the present on the second.
fn travel(world: &mut World, stacks: fn(&mut History) -> [&mut Vec<Snapshot>; 2]) {
    settle(world);
    let newest = world.resource::<OpenDocument>().0.clone();
    let history = world.resource_mut::<History>().into_inner();
    let Some(mut snapshot) = stacks(history)[0].pop() else {
        return;
    };
    // Comments that came in with a reload are no edit of ours, and must not be undone out of the file.
    snapshot.document.take_text_of(&newest);
    let document = snapshot.document.clone();
    let lettering = snapshot.lettering.clone();
    let left = std::mem::replace(&mut history.present, snapshot);
    stacks(history)[1].push(left);
    world.resource_mut::<OpenDocument>().0 = document;
    let mut view = world.resource_mut::<ShownView>();
    view.0 = std::mem::take(&mut view.0).with_lettering_of(&lettering);
}
