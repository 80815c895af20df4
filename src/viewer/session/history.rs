//! Undo and redo. An edit is entered when the hand lets go, so a whole drag is one step.

use super::Session;
use crate::document::{Document, View};
use std::collections::BTreeMap;

const MOST_STEPS: usize = 1000;

#[derive(Clone, PartialEq)]
struct Snapshot {
    document: Document,
    labels: BTreeMap<String, [f64; 2]>,
}

pub struct History {
    past: Vec<Snapshot>,
    present: Snapshot,
    future: Vec<Snapshot>,
}

impl History {
    pub fn new(document: &Document, view: &View) -> Self {
        Self {
            past: Vec::new(),
            present: Snapshot {
                document: document.clone(),
                labels: view.labels.clone(),
            },
            future: Vec::new(),
        }
    }
}

impl Session {
    /// The document as of the last finished edit.
    pub fn settled(&self) -> &Document {
        &self.history.present.document
    }

    /// Enters what has changed since the last call as one step.
    pub fn settle(&mut self) {
        let History {
            past,
            present,
            future,
        } = &mut self.history;
        if self.document != present.document || self.view.labels != present.labels {
            past.push(std::mem::replace(
                present,
                Snapshot {
                    document: self.document.clone(),
                    labels: self.view.labels.clone(),
                },
            ));
            past.drain(..past.len().saturating_sub(MOST_STEPS));
            future.clear();
        }
    }

    pub fn can_undo(&self) -> bool {
        !self.history.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.history.future.is_empty()
    }

    pub fn undo(&mut self) {
        self.travel(true);
    }

    pub fn redo(&mut self) {
        self.travel(false);
    }

    fn travel(&mut self, back: bool) {
        self.settle();
        let History {
            past,
            present,
            future,
        } = &mut self.history;
        let (from, to) = if back { (past, future) } else { (future, past) };
        if let Some(snapshot) = from.pop() {
            to.push(std::mem::replace(present, snapshot));
            // Comments that came in with a reload are no edit of ours, and must not be undone out of the file.
            present.document.take_text_of(&self.document);
            (self.document, self.view.labels) = (present.document.clone(), present.labels.clone());
        }
    }
}
