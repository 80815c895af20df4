//! Writing a construction: the command line, the list of steps and objects, and the sliders.

mod command_line;
mod outline;
mod sliders;

pub use command_line::toggle as toggle_command_line;

use crate::document::Document;
use crate::error::Result;
use crate::viewer::session::{Editor, script};
use bevy::prelude::App;

pub fn plugin(app: &mut App) {
    app.add_plugins((command_line::plugin, outline::plugin, sliders::plugin));
}

/// Makes an edit, unless the steps would no longer make sense.
fn attempt(editor: &mut Editor, edit: impl FnOnce(&mut Document) -> Result<()>) -> Result<()> {
    editor.document.0 = script::edited(&editor.document, &editor.mechanism, edit)?;
    editor.notice.clear();
    Ok(())
}
