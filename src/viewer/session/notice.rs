//! The one line that the viewer has to say to the user.

use crate::language::t;
use bevy::prelude::*;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Severity {
    News,
    Error,
    /// An error that goes by itself when the file is mended.
    BrokenFile,
}

#[derive(Resource, Default)]
pub struct Notice(Option<(Severity, String)>);

impl Notice {
    pub fn words(&self) -> Option<&str> {
        self.0.as_ref().map(|(_, words)| words.as_str())
    }

    pub fn is_error(&self) -> bool {
        matches!(self.0, Some((Severity::Error | Severity::BrokenFile, _)))
    }

    pub fn tell(&mut self, words: impl Into<String>) {
        self.0 = Some((Severity::News, words.into()));
    }

    pub fn complain(&mut self, error: impl ToString) {
        self.0 = Some((Severity::Error, error.to_string()));
    }

    /// Gives the value, or complains of the error.
    pub fn check<T>(&mut self, result: crate::error::Result<T>) -> Option<T> {
        result.map_err(|error| self.complain(error)).ok()
    }

    pub fn clear(&mut self) {
        self.0 = None;
    }

    pub(super) fn is_of_broken_file(&self) -> bool {
        matches!(self.0, Some((Severity::BrokenFile, _)))
    }

    pub(super) fn file_is_broken(&mut self, error: crate::Error) {
        let words = t!("file-last-good", error);
        self.0 = Some((Severity::BrokenFile, words));
    }

    pub(super) fn file_is_mended(&mut self) {
        self.0
            .take_if(|(severity, _)| *severity == Severity::BrokenFile);
    }
}
