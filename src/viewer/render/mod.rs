//! The scene as Bevy entities. The engine's space is the window's: x right, y up, z towards the viewer, in points.

mod bodies;
mod material;
mod ribbons;

use super::Phase;
use super::ui::Interface;
use crate::figure::{Projection, Rect};
use crate::geometry::V3;
use crate::scene::Rgb;
use bevy::camera::ScalingMode;
use bevy::core_pipeline::tonemapping::{DebandDither, Tonemapping};
use bevy::prelude::*;

pub fn plugin(app: &mut App) {
    app.add_plugins((material::plugin, bodies::plugin, ribbons::plugin))
        .add_systems(Update, aim.in_set(Phase::Show));
}

/// A camera with nothing switched on that a drawing does not need. Lines smooth their own edges.
pub fn plain_camera() -> impl Bundle {
    (
        Camera3d::default(),
        Msaa::Off,
        Tonemapping::None,
        DebandDither::Disabled,
        bevy::light::cluster::ClusterConfig::Single,
        bevy::render::view::NoIndirectDrawing,
    )
}

/// The projection and place of a camera that sees exactly `area`, and `depth` before and behind.
pub fn covering(area: &Rect, depth: f64) -> (bevy::prelude::Projection, Transform) {
    let scaling_mode = ScalingMode::Fixed {
        width: area.size().x as f32,
        height: area.size().y as f32,
    };
    let projection = OrthographicProjection {
        scaling_mode,
        near: -depth as f32,
        far: depth as f32,
        ..OrthographicProjection::default_3d()
    };
    (
        projection.into(),
        Transform::from_xyz(area.centre().x as f32, -area.centre().y as f32, 0.0),
    )
}

pub fn colour(Rgb([red, green, blue]): Rgb) -> Color {
    Color::srgb_u8(red, green, blue)
}

/// The one place where our f64 vectors become the engine's.
fn single(vector: &V3) -> Vec3 {
    Vec3::new(vector.x as f32, vector.y as f32, vector.z as f32)
}

fn direction_on_screen(projection: &Projection, vector: &V3) -> Vec3 {
    let eye = &projection.eye;
    single(&V3::new(
        vector.dot(&eye.right),
        vector.dot(&eye.up),
        vector.dot(&eye.towards),
    ))
}

fn on_screen(projection: &Projection, point: &V3) -> Vec3 {
    direction_on_screen(
        projection,
        &((point - projection.target) * projection.scale),
    ) + Vec3::new(projection.centre.x as f32, -projection.centre.y as f32, 0.0)
}

fn aim(
    interface: Res<Interface>,
    mut paper: ResMut<ClearColor>,
    camera: Single<
        (&mut bevy::prelude::Projection, &mut Transform),
        With<bevy_egui::PrimaryEguiContext>,
    >,
) {
    let (mut projection, mut transform) = camera.into_inner();
    paper.0 = colour(interface.palette().paper());
    if let Some(shown) = &interface.viewport.shown {
        (*projection, *transform) = covering(&interface.window, shown.depth);
    }
}
