//! What an item is, apart from the words that describe it.

use std::sync::Arc;

/// The same from frame to frame, and unique in its scene.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ItemId {
    /// The link, joint or object that the item belongs to, such as `link:AB`.
    pub owner: Arc<str>,
    /// Which of its owner's items it is.
    pub part: u32,
}

impl ItemId {
    pub fn is_link(&self) -> bool {
        self.owner.starts_with("link:")
    }

    /// The name of the lettered point that it is, if it is one.
    pub fn point_name(&self) -> Option<&str> {
        self.owner.strip_prefix("point:")
    }
}

impl std::fmt::Display for ItemId {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(out, "{}#{}", self.owner, self.part)
    }
}
