//! The engine's space is the window's: x right, y up, z towards the viewer, in points.

use crate::figure::Projection;
use crate::geometry::V3;
use crate::scene::Rgb;
use bevy::prelude::{Color, Vec3};

pub fn colour(Rgb([red, green, blue]): Rgb) -> Color {
    Color::srgb_u8(red, green, blue)
}

/// The one place where our f64 vectors become the engine's.
pub fn single(vector: &V3) -> Vec3 {
    Vec3::new(vector.x as f32, vector.y as f32, vector.z as f32)
}

pub fn direction_on_screen(projection: &Projection, vector: &V3) -> Vec3 {
    let eye = &projection.eye;
    single(&V3::new(
        vector.dot(&eye.right),
        vector.dot(&eye.up),
        vector.dot(&eye.towards),
    ))
}

pub fn on_screen(projection: &Projection, point: &V3) -> Vec3 {
    let offset = (point - projection.target) * projection.scale;
    let centre = Vec3::new(projection.centre.x as f32, -projection.centre.y as f32, 0.0);
    centre + direction_on_screen(projection, &offset)
}
