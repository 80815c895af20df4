//! Opening, saving and reloading, without ever dropping the user's work unasked.

use super::{History, Session};
use crate::document::{Document, View};
use crate::error::Result;
use std::path::{Path, PathBuf};

/// Something that would put the present document away.
pub enum Change {
    Load(Box<Document>, Option<PathBuf>),
    Quit,
}

impl Session {
    pub fn is_modified(&self) -> bool {
        self.document != self.stored && !self.document.says_the_same_as(&self.stored)
    }

    pub fn open(&mut self, path: &Path) {
        match Document::read(path) {
            Ok(document) => self.request(Change::Load(Box::new(document), Some(path.to_owned()))),
            Err(error) => self.complain(error),
        }
    }

    pub fn carry_out(&mut self, change: Change) {
        let Change::Load(document, path) = change else {
            return self.quitting = true;
        };
        let (generation, view_generation) = (self.generation + 1, self.view_generation + 1);
        *self = Self {
            generation,
            view_generation,
            speed: self.speed,
            ..Self::new(*document, path, View::default())
        };
        if !self.document.warnings.is_empty() {
            self.complain(self.document.warnings.join(" "));
        }
    }

    /// Takes up recovered work, which counts as unsaved.
    pub fn recover(&mut self, document: Document, path: Option<PathBuf>) {
        self.carry_out(Change::Load(Box::new(document), path));
        if self.stored == self.document && self.path.as_ref().is_none_or(|path| !path.exists()) {
            self.stored.name = Some(String::new());
        }
        self.history = History::new(&self.document, &self.view);
    }

    pub fn save(&mut self, path: &Path) -> Result<()> {
        self.settle();
        self.document.save(path)?;
        self.stored = Document::parse(&self.document.to_text())?;
        self.path = Some(std::path::absolute(path).unwrap_or_else(|_| path.to_owned()));
        self.tell(format!("Saved {}", path.display()));
        if let Some(change) = self.waiting.take() {
            self.carry_out(change);
        }
        Ok(())
    }

    /// Follows a change made to the file outside. If it is now broken, the last good state stays.
    pub fn reload(&mut self) {
        match self.path.as_deref().map(Document::read) {
            Some(Ok(document)) if document != self.stored => {
                let lost = if self.is_modified() {
                    "; Undo brings back your unsaved edits"
                } else {
                    ""
                };
                self.settle();
                (self.stored, self.document) = (document.clone(), document);
                self.settle();
                self.tell(format!(
                    "Reloaded the changed file{lost}. {}",
                    self.document.warnings.join(" ")
                ));
            }
            Some(Err(error)) => self.complain(format!("{error} (the last good state is shown)")),
            _ => {
                self.message = self
                    .message
                    .take()
                    .filter(|message| !message.words.ends_with("is shown)"))
            }
        }
    }
}
