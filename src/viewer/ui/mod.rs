//! The panels, in egui. Each is a system that its plugin adds to a dock of the layout.

mod commands;
mod dialogs;
mod input;
mod keys;
mod layout;
mod paint;
mod panels;
mod theme;
mod viewport;
mod widgets;
mod window;

#[cfg(any(test, feature = "workloads"))]
pub use layout::pass;
pub use window::plugin as window_plugin;

use bevy::prelude::App;

/// All that needs no window.
pub fn plugin(app: &mut App) {
    app.add_plugins((
        layout::plugin,
        panels::plugin,
        // A command uses its key up, so the notice must have seen the key before.
        commands::plugin,
        viewport::plugin,
        dialogs::plugin,
    ));
}
