//! The 3D view's part of the interface: it takes the pointer, and paints labels and the view cube over the picture.

pub mod annotate;
mod cube;
mod hover;
mod labels;
mod link_drag;
pub mod pointer;

use bevy::prelude::App;

pub fn plugin(app: &mut App) {
    app.add_plugins((
        pointer::plugin,
        labels::plugin,
        hover::plugin,
        cube::plugin,
        annotate::plugin,
    ));
}
