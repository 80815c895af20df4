//! Whether an edit is still going on.

use bevy::prelude::Resource;

#[derive(Resource, Default)]
pub struct Hand {
    /// A button of the pointer is held.
    pub is_down: bool,
    /// The command line has the keys but is empty: the last line is done, and shortcuts may act.
    pub is_between_lines: bool,
}
