//! The existence diagram of four-bars. A four-bar is the point (λ₂, λ₄, λ₃) = (l2, l0, l3)/l1, so λ₃ is vertical.

pub mod report;
pub mod scene;

use super::grashof::{self, Class};
use crate::geometry::tolerance::four_bar::SLIVER;
use crate::geometry::{Circle, Plane, V3};
use std::f64::consts::TAU;

pub fn point([l0, l1, l2, l3]: [f64; 4]) -> V3 {
    V3::new(l2, l0, l3) / l1
}

pub fn lengths(point: &V3, l1: f64) -> [f64; 4] {
    [point.y * l1, l1, point.x * l1, point.z * l1]
}

/// The side of a box that holds this four-bar's point and all eight cells.
pub fn usual_box(lengths: [f64; 4]) -> f64 {
    point(lengths).max().floor().clamp(3.0, 999.0) + 1.0
}

/// The plane on which a linear function of the lengths is zero, facing the side where it is positive.
fn zero_of(function: impl Fn([f64; 4]) -> f64) -> Plane {
    let at = |point: V3| function(lengths(&point, 1.0));
    let slope = V3::new(at(V3::x()), at(V3::y()), at(V3::z())).add_scalar(-at(V3::zeros()));
    Plane {
        origin: slope * (-at(V3::zeros()) / slope.norm_squared()),
        normal: slope.normalize(),
    }
}

/// M, N, L and E, facing outwards: beyond each, one link is longer than the other three together.
pub fn bounds() -> [(&'static str, Plane); 4] {
    [("M", 1), ("N", 2), ("L", 0), ("E", 3)].map(|(name, link)| {
        (
            name,
            zero_of(|lengths| 2.0 * lengths[link] - lengths.iter().sum::<f64>()),
        )
    })
}

/// The three planes of the variable-structure mechanisms.
pub fn dividers() -> [Plane; 3] {
    [0, 1, 2].map(|index| zero_of(|lengths| grashof::excesses(lengths)[index]))
}

/// The region of existence within a box of the given size, as planes that face outwards; the bounds come first.
pub fn walls(size: &V3) -> Vec<Plane> {
    let sides = (0..3).flat_map(|axis| {
        let normal = V3::ith(axis, 1.0);
        [
            Plane {
                origin: V3::zeros(),
                normal: -normal,
            },
            Plane {
                origin: *size,
                normal,
            },
        ]
    });
    bounds()
        .into_iter()
        .map(|(_, plane)| plane)
        .chain(sides)
        .collect()
}

/// The part of `plane` that lies within all `walls`, or nothing if that has no area.
pub fn face(plane: &Plane, walls: &[Plane], size: &V3) -> Vec<V3> {
    let sheet = Circle::about(plane.foot(&(size / 2.0)), plane.normal, 2.0 * size.norm());
    let square: Vec<V3> = (0..4)
        .map(|corner| sheet.point(TAU * f64::from(corner) / 4.0 + 0.1))
        .collect();
    let mut corners = walls
        .iter()
        .filter(|wall| *wall != plane)
        .fold(square, |polygon, wall| wall.keep_below(&polygon));
    corners.dedup_by(|a, b| (*a - *b).norm() < SLIVER);
    let spokes = || corners.iter().map(|corner| corner - corners[0]);
    let area: f64 = spokes()
        .zip(spokes().skip(1))
        .map(|(a, b)| a.cross(&b).norm())
        .sum();
    if area > SLIVER { corners } else { Vec::new() }
}

/// One of the eight cells, cut off by the box.
pub struct Cell {
    pub class: Class,
    /// Which of [`grashof::excesses`] are positive in it.
    pub positive: [bool; 3],
    /// Facing outwards: those of [`walls`], then the three dividers.
    pub walls: Vec<Plane>,
}

/// The cells in their numbered order: the four Grashof ones, then the rest.
pub fn cells(size: &V3) -> Vec<Cell> {
    let cell = |index: usize| {
        let positive = [0, 1, 2].map(|bit| index >> bit & 1 == 1);
        let outwards = dividers()
            .into_iter()
            .zip(positive)
            .map(|(plane, positive)| {
                if positive {
                    Plane {
                        normal: -plane.normal,
                        ..plane
                    }
                } else {
                    plane
                }
            });
        Cell {
            class: Class::of_signs(positive),
            positive,
            walls: walls(size).into_iter().chain(outwards).collect(),
        }
    };
    let mut cells: Vec<Cell> = (0..8).map(cell).collect();
    cells.sort_by_key(|cell| match cell.class {
        Class::Grashof(link) => [2, 0, 3, 1][link],
        Class::DoubleRocker(link) => 4 + link,
        _ => 8,
    });
    cells
}

/// A point of the k = 1 surface λ₂² + λ₃² = 1 + λ₄² within the crank-rocker cell and the box, for `u`, `v` in [0, 1].
pub fn equal_strokes(size: &V3, u: f64, v: f64) -> V3 {
    let top = size.y.min((size.x * size.x + size.z * size.z - 1.0).sqrt());
    let frame = 1.0 + u * (top - 1.0);
    let radius = frame.hypot(1.0);
    let low = (1.0 / radius).asin().max((size.x / radius).min(1.0).acos());
    let high = (1.0 / radius).acos().min((size.z / radius).min(1.0).asin());
    let (sin, cos) = (low + v * (high - low)).sin_cos();
    V3::new(radius * cos, frame, radius * sin)
}

/// The nearest four-bar with the same crank on a dividing face, or on an edge where two faces meet.
#[cfg(any(test, feature = "viewer"))]
pub fn snapped(lengths: [f64; 4], to_edge: bool) -> [f64; 4] {
    let [l0, l1, l2, l3] = lengths;
    let options = if to_edge {
        [
            [l1, l1, (l2 + l3) / 2.0, (l2 + l3) / 2.0],
            [(l0 + l2) / 2.0, l1, (l0 + l2) / 2.0, l1],
            [(l0 + l3) / 2.0, l1, l1, (l0 + l3) / 2.0],
        ]
    } else {
        dividers().map(|plane| self::lengths(&plane.foot(&point(lengths)), l1))
    };
    let distance = |option: &[f64; 4]| {
        if option.iter().all(|length| *length > 0.0) {
            (point(*option) - point(lengths)).norm()
        } else {
            f64::INFINITY
        }
    };
    options
        .into_iter()
        .min_by(|a, b| distance(a).total_cmp(&distance(b)))
        .unwrap_or(lengths)
}
