//! The dialogs, one at a time.

pub mod export;
pub mod files;
pub mod gallery;
pub mod help;
mod modal;
mod path_field;
mod picture;
mod recovery;
pub mod views;

pub use modal::{Dialog, is_open, open};
pub use path_field::{Access, PathField};

use bevy::prelude::App;

pub fn plugin(app: &mut App) {
    app.add_plugins((modal::plugin, files::plugin, recovery::plugin))
        .add_plugins((gallery::plugin, export::plugin));
}
