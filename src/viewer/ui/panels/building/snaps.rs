//! Where a dragged joint or axis comes to rest.

use crate::figure::{P2, Projection};
use crate::geometry::{Plane, V3};
use crate::numbers::{round_step, rounded};

/// Points of the page within which a place snaps to another, or to one of its coordinates.
const REACH: f64 = 4.0;
/// The grid is at least so many points of the page wide.
const GRID: f64 = 2.0;
/// Radians within which an axis snaps to a direction.
const ANGULAR_REACH: f64 = 0.15;
const AXIS_STEP: f64 = 0.01;

fn on_grid(value: f64, step: f64) -> f64 {
    rounded((value / step).round() * step, 12)
}

/// The place under the pointer, in the coordinate plane through `from` that most nearly faces the
/// eye. It snaps to one of `others`, or else coordinate by coordinate to theirs or to a grid.
pub fn place(projection: &Projection, pointer: P2, from: V3, others: &[V3]) -> V3 {
    let gap = |other: &&V3| (projection.on_page(other) - pointer).norm();
    let nearest = others.iter().min_by(|a, b| gap(a).total_cmp(&gap(b)));
    if let Some(other) = nearest.filter(|other| gap(other) < REACH) {
        return *other;
    }
    let towards = projection.eye.towards;
    let fixed = towards.iamax();
    let plane = Plane {
        origin: from,
        normal: V3::ith(fixed, 1.0),
    };
    let free = plane
        .pierced_by(&projection.in_space(&pointer), &towards)
        .unwrap_or(from);
    let step = round_step(GRID / projection.scale);
    V3::from_fn(|axis, _| {
        let apart = |own: &f64| (own - free[axis]).abs() * projection.scale;
        let known = others
            .iter()
            .map(|other| other[axis])
            .min_by(|a, b| apart(a).total_cmp(&apart(b)));
        match known.filter(|known| apart(known) < REACH) {
            _ if axis == fixed => from[axis],
            Some(known) => known,
            None => on_grid(free[axis], step),
        }
    })
}

/// The axis through `centre` whose tip, at `length`, is under the pointer on the side where the tip
/// of `now` is. It snaps to the coordinate axes and to `others`, either way round.
pub fn axis(
    projection: &Projection,
    pointer: P2,
    centre: V3,
    length: f64,
    now: V3,
    others: &[V3],
) -> V3 {
    let towards = projection.eye.towards;
    let across =
        crate::geometry::reject(&(projection.in_space(&pointer) - centre), &towards) / length;
    let depth = (1.0 - across.norm_squared()).max(0.0).sqrt();
    let free = (across + towards * depth.copysign(now.dot(&towards))).normalize();
    let known = [V3::x(), V3::y(), V3::z()]
        .into_iter()
        .chain(others.iter().copied());
    let known = known
        .filter(|other| other.norm() > 0.0)
        .flat_map(|other| [other, V3::zeros() - other]);
    let nearest = known.min_by(|a, b| a.angle(&free).total_cmp(&b.angle(&free)));
    nearest
        .filter(|other| other.angle(&free) < ANGULAR_REACH)
        .unwrap_or(free.map(|own| on_grid(own, AXIS_STEP)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scene::looking_from;

    #[test]
    fn a_drag_keeps_its_plane_and_snaps_to_points_coordinates_and_directions() {
        let eye = looking_from(V3::new(0.2, 0.3, 1.0)).into();
        let projection = Projection {
            eye,
            target: V3::zeros(),
            centre: P2::zeros(),
            scale: 2.0,
        };
        let other = V3::new(31.415, 70.0, -8.0);
        let dragged = |to: V3| {
            place(
                &projection,
                projection.on_page(&to),
                V3::z() * 5.5,
                &[other],
            )
        };
        assert_eq!(dragged(V3::new(10.2, 19.9, 5.5)), V3::new(10.0, 20.0, 5.5));
        assert_eq!(
            dragged(V3::new(32.0, 19.9, 5.5)),
            V3::new(31.415, 20.0, 5.5)
        );
        assert_eq!(dragged(other + V3::x()), other);
        let skew = V3::new(0.6, 0.0, 0.8);
        let turned = |to: V3| {
            axis(
                &projection,
                projection.on_page(&(to.normalize() * 20.0)),
                V3::zeros(),
                20.0,
                V3::z(),
                &[skew],
            )
        };
        assert_eq!(turned(V3::new(0.55, 0.05, 0.8)), skew);
        assert_eq!(turned(V3::new(0.05, 0.05, 1.0)), V3::z());
        assert_eq!(turned(V3::new(0.0, 0.6, 0.8)), V3::new(0.0, 0.6, 0.8));
    }
}
