//! Editing the document.

use super::document::OpenDocument;
use super::notice::Notice;
use super::solving::Solved;
use bevy::ecs::system::SystemParam;
use bevy::prelude::*;

/// What a panel needs to edit the document. The mechanism, the history and the draft follow by themselves.
#[derive(SystemParam)]
pub struct Editor<'w> {
    pub document: ResMut<'w, OpenDocument>,
    pub mechanism: Res<'w, Solved>,
    /// For saying why an edit was refused.
    pub notice: ResMut<'w, Notice>,
    pub hand: ResMut<'w, super::Hand>,
}

impl Editor<'_> {
    /// Sets the first parameters of the design, to values that their measures allow.
    pub fn set_parameters(&mut self, values: &[f64]) {
        for (index, value) in values.iter().enumerate() {
            self.document.design.set(index, *value);
        }
    }
}
