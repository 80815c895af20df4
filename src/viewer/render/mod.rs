//! From the session to the screen: the scene, its framing and labels, and the Bevy entities that show it.
//!
//! Each stage runs only when a resource that it reads has changed.

pub mod area;
mod bodies;
mod camera;
pub mod capture;
mod compose;
mod finish;
mod framing;
mod lean;
mod material;
mod overlay;
pub mod picking;
mod ribbons;
mod rig;
mod ruler;
mod screen;
pub mod surround;
mod viewpoint;

#[cfg(test)]
pub use bodies::Body;
pub use camera::WindowCamera;
pub use compose::ComposedScene;
#[cfg(any(test, feature = "workloads"))]
pub use material::Cad;
pub use overlay::{Projected, Shown};
pub use rig::Rig;
pub use ruler::Ruler;
pub use viewpoint::Viewpoint;

use super::schedule::Compose;
use bevy::prelude::*;

/// All that needs no graphics driver.
pub fn plugin(app: &mut App) {
    let stages = (
        framing::aim.run_if(area::has_room),
        compose::compose,
        framing::fit,
        overlay::project,
    );
    app.init_resource::<area::ViewArea>()
        .init_resource::<area::Detail>()
        .init_resource::<Rig>()
        .init_resource::<Ruler>()
        .init_resource::<ComposedScene>()
        .init_resource::<Shown>()
        .add_systems(Compose, stages.chain())
        .add_plugins((bodies::plugin, ribbons::plugin));
}

/// The shader, the camera and screenshots.
pub fn screen_plugin(app: &mut App) {
    app.add_plugins((
        material::plugin,
        camera::plugin,
        capture::plugin,
        surround::plugin,
        lean::Lean,
    ));
}
