//! What the viewer is working on, apart from any window: the document, its history, the view and the moment.
//!
//! A system reads through [`Session`], edits the document through [`Editor`], and moves through [`Navigator`].
//! Whatever is derived from a resource is rebuilt when Bevy marks it changed, so write only what has changed.

pub mod annotating;
mod building;
mod document;
mod drafting;
mod editor;
pub mod files;
mod hand;
pub mod history;
pub mod language;
mod memo;
mod moment;
mod navigator;
mod notice;
mod playback;
mod preferences;
mod reader;
pub mod recovery;
pub mod script;
mod solving;
mod study;
#[cfg(test)]
mod tests;
mod view;
mod watch;

pub use annotating::{Annotating, PointedDimension};
pub use building::Building;
pub use document::OpenDocument;
pub use drafting::{SelectedObject, Sliders};
pub use editor::Editor;
pub use hand::Hand;
pub use memo::Memo;
pub use moment::Playback;
pub use navigator::{Navigator, take_up_design};
pub use notice::Notice;
pub use preferences::Preferences;
pub use reader::{Session, Stamp};
pub use solving::{Search, Solved};
pub use study::CircuitStudy;
pub use view::{SavedCamera, ShownView};

use super::schedule::Solve;
use bevy::prelude::*;

/// The session's systems. Its document comes with [`files::load`].
pub fn plugin(app: &mut App) {
    let follow_edits = (
        solving::solve,
        navigator::keep_pose,
        drafting::follow_crossings,
        study::follow,
    );
    app.init_resource::<Notice>()
        .init_resource::<Annotating>()
        .init_resource::<Building>()
        .init_resource::<Hand>()
        .init_resource::<SelectedObject>()
        .init_resource::<Sliders>()
        .init_resource::<PointedDimension>()
        .init_resource::<Preferences>()
        .init_resource::<CircuitStudy>()
        .add_plugins(playback::plugin)
        .add_systems(Solve, follow_edits.chain());
}

/// What is read from and written to the disk unasked.
pub fn disk_plugin(app: &mut App) {
    app.add_plugins((
        preferences::plugin,
        language::plugin,
        recovery::plugin,
        watch::plugin,
    ));
}
