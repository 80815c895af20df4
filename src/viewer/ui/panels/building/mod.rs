//! Building a multibody: its table, its inputs and outputs, and handles in the picture.

mod assemblies;
mod handles;
mod paste;
mod ports;
mod snaps;
mod table;

use crate::language::t;
use crate::mechanism::multibody::MultibodyDesign;
use crate::viewer::session::Editor;
use crate::viewer::ui::panels::dimensions;
use bevy::prelude::App;

pub fn plugin(app: &mut App) {
    dimensions::leave_out::<MultibodyDesign>(app);
    app.add_plugins((
        ports::plugin,
        table::plugin,
        handles::plugin,
        paste::plugin,
        assemblies::plugin,
    ));
}

fn design_of(editor: &Editor) -> Option<MultibodyDesign> {
    editor.document.design.get().cloned()
}

/// Takes up `design` if it differs, unless it could not be saved and opened again. One that cannot
/// move is taken: a mechanism is so while it is being built.
fn commit(editor: &mut Editor, design: MultibodyDesign) -> bool {
    if editor.document.design.get() == Some(&design) {
        return false;
    }
    let checked = design
        .check()
        .map_err(|error| error.at(t!("build-refused")));
    let is_sound = editor.notice.check(checked).is_some();
    if is_sound {
        editor.document.design = design.into();
        editor.notice.clear();
    }
    is_sound
}
