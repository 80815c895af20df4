//! Rigid placements and their velocities.

use crate::geometry::{V3, perpendicular};
use nalgebra::{IsometryMatrix3, Matrix3, Rotation3, Vector6};

pub type Frame = IsometryMatrix3<f64>;
/// An angular velocity, then the velocity of the point at the origin. A wrench is kept in the same
/// type, moment first, so that its power on a twist is their dot product.
pub type Twist = Vector6<f64>;

pub fn twist(spin: V3, slide: V3) -> Twist {
    Twist::new(spin.x, spin.y, spin.z, slide.x, slide.y, slide.z)
}

pub fn spin(twist: &Twist) -> V3 {
    V3::new(twist[0], twist[1], twist[2])
}

pub fn slide(twist: &Twist) -> V3 {
    V3::new(twist[3], twist[4], twist[5])
}

pub fn turn_about(axis: V3, through: &V3) -> Twist {
    twist(axis, through.cross(&axis))
}

/// The wrench of a force that acts at a point.
pub fn force_at(force: V3, point: &V3) -> Twist {
    twist(point.cross(&force), force)
}

pub fn velocity_at(twist: &Twist, point: &V3) -> V3 {
    slide(twist) + spin(twist).cross(point)
}

/// The same twist with `point` in place of the origin.
pub fn referred_to(motion: &Twist, point: &V3) -> Twist {
    twist(spin(motion), velocity_at(motion, point))
}

/// How fast `screw` changes when the link that carries it moves with `carrier`.
pub fn lie_bracket(carrier: &Twist, screw: &Twist) -> Twist {
    twist(
        spin(carrier).cross(&spin(screw)),
        spin(carrier).cross(&slide(screw)) + slide(carrier).cross(&spin(screw)),
    )
}

pub fn place(frame: &Frame, point: &V3) -> V3 {
    frame.rotation * point + frame.translation.vector
}

/// One of the frame's three axes.
#[inline]
pub fn axis(frame: &Frame, index: usize) -> V3 {
    let matrix = frame.rotation.matrix();
    V3::new(matrix[(0, index)], matrix[(1, index)], matrix[(2, index)])
}

pub fn rotation_from(columns: [V3; 3]) -> Rotation3<f64> {
    Rotation3::from_matrix_unchecked(Matrix3::from_columns(&columns))
}

/// A frame at `origin` whose z is the unit vector `z`.
pub fn frame_along(origin: V3, z: V3) -> Frame {
    let x = perpendicular(&z);
    Frame::from_parts(origin.into(), rotation_from([x, z.cross(&x), z]))
}

/// The turn about z with this sine and cosine.
pub fn about_z((sin, cos): (f64, f64)) -> Rotation3<f64> {
    rotation_from([V3::new(cos, sin, 0.0), V3::new(-sin, cos, 0.0), V3::z()])
}

pub fn about(axis: &V3, angle: f64) -> Rotation3<f64> {
    Rotation3::from_axis_angle(&nalgebra::Unit::new_unchecked(*axis), angle)
}

/// The turn about the unit vector `axis` that brings `from` nearest to `to`.
pub fn turn_between(from: &V3, to: &V3, axis: &V3) -> f64 {
    let cosine = from.dot(to) - from.dot(axis) * to.dot(axis);
    from.cross(to).dot(axis).atan2(cosine)
}

/// The velocity of a link and its rate of change.
#[derive(Clone, Copy, Debug, Default)]
pub struct LinkMotion {
    pub velocity: Twist,
    pub acceleration: Twist,
}

impl LinkMotion {
    /// The first two derivatives of a point of the link.
    pub fn of_point(&self, point: &V3) -> [V3; 2] {
        let velocity = velocity_at(&self.velocity, point);
        let turning = spin(&self.velocity).cross(&velocity);
        [velocity, velocity_at(&self.acceleration, point) + turning]
    }

    /// The first two derivatives of a direction fixed in the link.
    pub fn of_direction(&self, direction: &V3) -> [V3; 2] {
        let velocity = spin(&self.velocity).cross(direction);
        let turning = spin(&self.velocity).cross(&velocity);
        [
            velocity,
            spin(&self.acceleration).cross(direction) + turning,
        ]
    }
}
