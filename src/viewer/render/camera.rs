//! The engine's camera. It only looks at the page: the scene is projected before the engine sees it.

use super::area::ViewArea;
use super::material::Coat;
use super::overlay::Shown;
use super::screen::colour;
use crate::figure::Rect;
use crate::viewer::schedule::Phase;
use crate::viewer::session::Preferences;
use bevy::camera::ScalingMode;
use bevy::core_pipeline::tonemapping::{DebandDither, Tonemapping};
use bevy::prelude::*;

#[derive(Component)]
pub struct WindowCamera;

pub fn plugin(app: &mut App) {
    let systems = (
        cover_window.run_if(resource_changed::<Shown>),
        colour_paper.run_if(resource_changed::<Preferences>),
    );
    app.world_mut().spawn((WindowCamera, plain()));
    app.add_systems(Update, systems.in_set(Phase::Show));
}

/// A camera with nothing switched on that a drawing does not need. Lines smooth their own edges.
pub fn plain() -> impl Bundle {
    (
        Camera3d::default(),
        Msaa::Off,
        Tonemapping::None,
        DebandDither::Disabled,
        bevy::light::cluster::ClusterConfig::Single,
        bevy::render::view::NoIndirectDrawing,
    )
}

/// The projection and place of a camera that sees exactly `area`, and a scene that reaches `depth` before and behind.
pub fn covering(area: &Rect, depth: f64) -> (Projection, Transform) {
    let scaling_mode = ScalingMode::Fixed {
        width: area.size().x as f32,
        height: area.size().y as f32,
    };
    let projection = OrthographicProjection {
        scaling_mode,
        near: -depth as f32,
        far: (Coat::BANDS * depth) as f32,
        ..OrthographicProjection::default_3d()
    };
    let place = Transform::from_xyz(area.centre().x as f32, -area.centre().y as f32, 0.0);
    (projection.into(), place)
}

fn cover_window(
    shown: Res<Shown>,
    area: Res<ViewArea>,
    camera: Single<(&mut Projection, &mut Transform), With<WindowCamera>>,
) {
    if let Some(shown) = &shown.0 {
        let (mut projection, mut transform) = camera.into_inner();
        (*projection, *transform) = covering(&area.window, shown.depth);
    }
}

fn colour_paper(preferences: Res<Preferences>, mut paper: ResMut<ClearColor>) {
    paper.0 = colour(preferences.palette().paper());
}
