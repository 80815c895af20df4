//! The export dialog, with a preview of the figure that will be written.

mod dialog;
mod options;
mod order;
mod preview;
mod writing;

pub use dialog::open;

use bevy::prelude::App;

pub fn plugin(app: &mut App) {
    app.init_resource::<order::Settings>()
        .add_plugins(writing::plugin);
}
