//! The user's work.

use crate::document::Document;
use bevy::prelude::*;

/// The document with all edits so far, saved or not.
#[derive(Resource, Deref, DerefMut)]
pub struct OpenDocument(pub Document);
