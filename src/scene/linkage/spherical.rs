//! A spherical linkage is drawn as arcs on its sphere.

use super::Build;
use crate::document::Layer;
use crate::geometry::tolerance::drawing::SAME_PLACE;
use crate::geometry::{Circle, Revolution, Sphere, V3, reject};
use crate::language::t;
use crate::mechanism::{Bar, JointKind, Skeleton};
use crate::scene::{Cut, Line, Role, Scene, Stage};

/// The sphere that holds every joint, if all are hinges whose axes meet at its centre.
pub fn sphere_of(skeleton: &Skeleton) -> Option<Sphere> {
    let joints = &skeleton.joints;
    let first = joints.first()?;
    let tilt = |axis: &V3| reject(axis, &first.axis).norm();
    let other = joints
        .iter()
        .max_by(|a, b| tilt(&a.axis).total_cmp(&tilt(&b.axis)))?;
    let across = reject(&first.axis, &other.axis);
    let radius = (other.at - first.at).dot(&across) / across.norm_squared();
    let sphere = Sphere {
        centre: first.at + first.axis * radius,
        radius: radius.abs(),
    };
    let is_on_it = |joint: &crate::mechanism::Joint| {
        let spoke = joint.at - sphere.centre;
        let misfit = reject(&spoke, &joint.axis).norm() + (spoke.norm() - sphere.radius).abs();
        joint.kind == JointKind::Revolute && misfit < SAME_PLACE * sphere.radius
    };
    (tilt(&other.axis) > SAME_PLACE && joints.iter().all(is_on_it)).then_some(sphere)
}

/// The great circle that a bar follows, and the angle that it spans; `None` between opposite poles.
pub fn arc_of(sphere: &Sphere, [from, to]: &[V3; 2]) -> Option<(Circle, f64)> {
    let x = (from - sphere.centre).normalize();
    let y = reject(&(to - sphere.centre), &x).try_normalize(SAME_PLACE * sphere.radius)?;
    let circle = Circle {
        centre: sphere.centre,
        x,
        y,
        radius: sphere.radius,
    };
    Some((circle, circle.angle_of(to)))
}

pub fn draw_sphere(scene: &mut Scene, skeleton: &Skeleton, build: Build, stage: Stage) {
    let Some(sphere) = sphere_of(skeleton) else {
        return;
    };
    // The links lie on it, and are not sunk into it.
    let ball = Sphere {
        radius: (sphere.radius - 1.2 * build.radius).max(sphere.radius / 2.0),
        ..sphere
    };
    let mut pen = scene.pen(Layer::Sphere, Role::Helper, stage.clone());
    pen.tone(crate::scene::Tone::Faded)
        .object("sphere", t!("drawn-sphere"));
    pen.body(Revolution::of_sphere(&ball, V3::z()), Cut::Whole, true);
    let pivots: Vec<V3> = skeleton
        .joints
        .iter()
        .filter(|joint| joint.on_frame)
        .map(|joint| joint.at)
        .collect();
    let has_frame = skeleton
        .bars
        .iter()
        .any(|Bar { part, .. }| *part == crate::mechanism::Part::Frame);
    let mut pen = scene.pen(Layer::Axes, Role::Ink, stage);
    if let (&[from, to], false) = (&pivots[..], has_frame)
        && let Some((circle, sweep)) = arc_of(&sphere, &[from, to])
    {
        pen.object("frame", t!("drawn-frame"))
            .arc(circle, 0.0, sweep, Line::Guide);
    }
    pen.point("O", sphere.centre);
    for joint in &skeleton.joints {
        pen.object(format!("spoke:{}", joint.name), t!("drawn-spoke"))
            .line(sphere.centre, joint.at, Line::Axis);
    }
}
