//! The author's words, notes and dimensions: what is being added, and how they are kept.

use crate::document::{Anchor, Document, View};
use bevy::prelude::Resource;

/// The name of the view that keeps them until the author saves one of their own.
const KEEPER: &str = "annotated";

#[derive(Resource, Clone, Default, PartialEq)]
pub enum Annotating {
    #[default]
    Nothing,
    /// The next click gives the place of a note.
    Note,
    /// The next clicks give the ends of a dimension; this is the first.
    Distance(Option<Anchor>),
    /// The label with this id is being reworded.
    Wording { id: String, text: String },
}

/// The dimension whose field is under the pointer or is being changed.
#[derive(Resource, Default, PartialEq)]
pub struct PointedDimension(pub Option<String>);

/// Puts `view` among the document's own, so that the words in it are saved, asked about and recovered
/// like any other work. It takes the place of the one that kept the words `before`. Returns its name.
pub fn keep(document: &mut Document, before: &View, view: View) -> String {
    let is_earlier =
        |(name, kept): &(&String, &View)| name.starts_with(KEEPER) && kept.has_words_of(before);
    let earlier = document
        .views
        .iter()
        .find(is_earlier)
        .map(|(name, _)| name.clone());
    let mut names = [KEEPER.to_owned()]
        .into_iter()
        .chain((2..).map(|number| format!("{KEEPER} {number}")));
    let name = earlier
        .or_else(|| names.find(|name| !document.views.contains_key(name)))
        .unwrap_or_default();
    document.views.insert(name.clone(), view);
    name
}
