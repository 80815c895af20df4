//! What is under the pointer: a point, else a curve or a solid, else a surface.

use super::Shown;
use crate::document::Document;
use crate::figure::P2;
use crate::geometry::{V3, parry};
use crate::numbers::fixed;
use crate::scene::{Curve, Form, Item, Line, Scene, Shape, Solid};

/// How near the pointer must be, in points.
const POINT_REACH: f64 = 5.5;
const CURVE_REACH: f64 = 2.5;

pub struct Hit<'a> {
    pub item: &'a Item,
    pub at: V3,
    pub is_point: bool,
}

fn point_of(item: &Item) -> Option<V3> {
    if let Shape::Point(at) | Shape::Mark(at, _) = item.shape {
        Some(at)
    } else {
        None
    }
}

/// The points whose name no other has.
pub fn named_points(scene: &Scene) -> impl Iterator<Item = (&str, V3)> {
    let points = || {
        scene
            .items
            .iter()
            .filter_map(|item| Some((item.name.as_str(), point_of(item)?)))
    };
    points().filter(move |(name, _)| {
        name.chars().count() <= 8 && points().filter(|other| other.0 == *name).count() == 1
    })
}

fn nearest<'a>(hits: impl Iterator<Item = (f64, &'a Item, V3)>) -> Option<(f64, &'a Item, V3)> {
    hits.min_by(|a, b| a.0.total_cmp(&b.0))
}

pub fn pick<'a>(shown: &'a Shown, place: P2) -> Option<Hit<'a>> {
    let (projection, towards) = (&shown.projection, shown.projection.eye.towards);
    let items = || {
        shown
            .scene
            .items
            .iter()
            .filter(|item| item.layer != crate::document::Layer::Measurement)
    };
    let gap = |at: &V3| (projection.on_page(at) - place).norm();
    // Of points in one place, the one with a letter wins over a ghost's.
    let points = items().filter_map(|item| {
        point_of(item).map(|at| (gap(&at) + 0.01 * item.name.len() as f64, item, at))
    });
    if let Some((_, item, at)) = nearest(points.filter(|hit| hit.0 < POINT_REACH)) {
        return Some(Hit {
            item,
            at,
            is_point: true,
        });
    }
    let origin = projection.in_space(&place) + towards * (shown.depth / projection.scale);
    let along_ray = |item, distance: f64| (distance, item, origin - towards * distance);
    let solid = nearest(items().filter_map(|item| {
        if let Shape::Solid(solid) = &item.shape {
            Some(along_ray(
                item,
                solid.obstacle(0.0).hit(&origin, &-towards)?,
            ))
        } else {
            None
        }
    }));
    let on_curve = |item: &'a Item| {
        let Shape::Curve(curve, line) = &item.shape else {
            return None;
        };
        let on_chord = |pair: &[V3]| {
            let [from, to] = [0, 1].map(|end| projection.on_page(&pair[end]));
            let at = pair[0].lerp(
                &pair[1],
                ((place - from).dot(&(to - from)) / (to - from).norm_squared().max(1e-12))
                    .clamp(0.0, 1.0),
            );
            let at = if let Curve::Arc { circle, .. } = curve {
                circle.point(circle.angle_of(&at))
            } else {
                at
            };
            (gap(&at), item, at)
        };
        nearest(
            curve
                .points(0.2 / projection.scale)
                .windows(2)
                .map(on_chord),
        )
        .filter(|hit| hit.0 < CURVE_REACH && *line != Line::Edge)
    };
    let curve = nearest(
        items()
            .filter_map(on_curve)
            .filter(|hit| solid.is_none_or(|solid| (hit.2 - solid.2).dot(&towards) > 0.0)),
    );
    let on_surface = |item: &'_ Item| {
        if let Shape::Surface(surface) = &item.shape {
            parry::mesh_hits(&surface.mesh(64), &origin, &-towards).reduce(f64::min)
        } else {
            None
        }
    };
    let hit = curve
        .or(solid)
        .or_else(|| nearest(items().filter_map(|item| Some(along_ray(item, on_surface(item)?)))));
    hit.map(|(_, item, at)| Hit {
        item,
        at,
        is_point: false,
    })
}

impl Hit<'_> {
    /// Its name, its measures and the coordinates of the place.
    pub fn describe(&self, document: &Document, size: f64) -> String {
        let length = |value: f64| document.length(value, 6);
        let measures = match &self.item.shape {
            Shape::Curve(Curve::Arc { circle, .. }, _) => {
                format!("\nradius {}", length(circle.radius))
            }
            Shape::Curve(Curve::Path(ends), _) if ends.len() == 2 => {
                format!("\n{} long as drawn", length((ends[1] - ends[0]).norm()))
            }
            Shape::Solid(Solid::Cylinder { radius, .. }) => format!("\nradius {}", length(*radius)),
            Shape::Surface(surface) => match &surface.form {
                Form::Torus { torus, .. } => {
                    format!(
                        "\nmajor radius {}, tube radius {}",
                        length(torus.spine.radius),
                        length(torus.tube)
                    )
                }
                Form::Sphere(sphere) => format!("\nradius {}", length(sphere.radius)),
                _ => String::new(),
            },
            _ => String::new(),
        };
        // A point is exact; a place on a mesh or a path is only as good as its facets.
        let decimals =
            (if self.is_point { 7.0 } else { 3.5 } - size.log10()).clamp(0.0, 24.0) as usize;
        format!(
            "{}{measures}\n({})",
            self.item.name,
            [0, 1, 2]
                .map(|axis| fixed(self.at[axis], decimals))
                .join(", ")
        )
    }
}
