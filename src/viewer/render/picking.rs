//! What is under the pointer: a point, else a curve or a solid, else a surface.

use super::overlay::Projected;
use crate::document::{Document, Layer};
use crate::figure::{P2, Projection};
use crate::geometry::{Profile, V3, parry};
use crate::language::t;
use crate::numbers::fixed;
use crate::scene::{Curve, Item, Line, Scene, Shape, Solid, Surface};

/// How near the pointer must be, in points.
const POINT_REACH: f64 = 5.5;
const CURVE_REACH: f64 = 2.5;
/// How far the chords that stand for a curve may stray from it, in points.
const CHORD_STRAY: f64 = 0.2;
/// Of points in one place, the one with a letter wins over a ghost's: each byte of a name costs so many points.
const NAME_PENALTY: f64 = 0.01;
/// A longer name describes a point rather than letters it.
const LONGEST_LETTERING: usize = 8;
const SURFACE_FACETS: usize = 64;

pub struct Hit<'a> {
    pub item: &'a Item,
    pub at: V3,
    pub is_point: bool,
    /// The least wins among hits of one sort.
    distance: f64,
}

fn point_of(item: &Item) -> Option<V3> {
    match item.shape {
        Shape::Point(at) | Shape::Mark(at, _) => Some(at),
        _ => None,
    }
}

/// The points with a short name that no other has.
pub fn named_points(scene: &Scene) -> impl Iterator<Item = (&str, V3)> {
    let points = || {
        let items = scene.items.iter();
        items.filter_map(|item| Some((item.name.as_str(), point_of(item)?)))
    };
    points().filter(move |(name, _)| {
        name.chars().count() <= LONGEST_LETTERING
            && points().filter(|other| other.0 == *name).count() == 1
    })
}

fn nearest<'a>(hits: impl Iterator<Item = Hit<'a>>) -> Option<Hit<'a>> {
    hits.min_by(|a, b| a.distance.total_cmp(&b.distance))
}

/// The line of sight through a place of the page.
struct Sight<'a> {
    projection: &'a Projection,
    place: P2,
    /// In front of everything.
    origin: V3,
    direction: V3,
}

impl Sight<'_> {
    fn gap(&self, at: &V3) -> f64 {
        (self.projection.on_page(at) - self.place).norm()
    }

    fn along<'a>(&self, item: &'a Item, distance: f64) -> Hit<'a> {
        Hit {
            item,
            at: self.origin + self.direction * distance,
            is_point: false,
            distance,
        }
    }

    fn on_point<'a>(&self, item: &'a Item) -> Option<Hit<'a>> {
        let at = point_of(item)?;
        let distance = self.gap(&at) + NAME_PENALTY * item.name.len() as f64;
        (distance < POINT_REACH).then_some(Hit {
            item,
            at,
            is_point: true,
            distance,
        })
    }

    /// The point of a chord that looks nearest; its start if it is seen end on.
    fn on_chord(&self, ends: &[V3]) -> V3 {
        let from = self.projection.on_page(&ends[0]);
        let span = self.projection.on_page(&ends[1]) - from;
        let share = (self.place - from).dot(&span) / span.norm_squared().max(f64::MIN_POSITIVE);
        ends[0].lerp(&ends[1], share.clamp(0.0, 1.0))
    }

    fn on_curve<'a>(&self, item: &'a Item) -> Option<Hit<'a>> {
        let Shape::Curve(curve, line) = &item.shape else {
            return None;
        };
        let hit = |ends: &[V3]| {
            let mut at = self.on_chord(ends);
            if let Curve::Arc { circle, .. } = curve {
                at = circle.point(circle.angle_of(&at));
            }
            Hit {
                item,
                at,
                is_point: false,
                distance: self.gap(&at),
            }
        };
        let points = curve.points(CHORD_STRAY / self.projection.scale);
        let best = nearest(points.windows(2).map(hit))?;
        (best.distance < CURVE_REACH && *line != Line::Edge).then_some(best)
    }

    fn on_solid<'a>(&self, item: &'a Item) -> Option<Hit<'a>> {
        let Shape::Solid(solid) = &item.shape else {
            return None;
        };
        let distance = solid.obstacle().hit(&self.origin, &self.direction)?;
        Some(self.along(item, distance))
    }

    fn on_surface<'a>(&self, item: &'a Item) -> Option<Hit<'a>> {
        let Shape::Surface(surface) = &item.shape else {
            return None;
        };
        let mesh = surface.mesh(SURFACE_FACETS);
        let distance = parry::mesh_hits(&mesh, &self.origin, &self.direction).reduce(f64::min)?;
        Some(self.along(item, distance))
    }
}

pub fn pick(shown: &Projected, place: P2) -> Option<Hit<'_>> {
    let projection = &shown.projection;
    let towards = projection.eye.towards;
    let sight = Sight {
        projection,
        place,
        origin: projection.in_space(&place) + towards * (shown.depth / projection.scale),
        direction: -towards,
    };
    let all = shown.scene.items.iter();
    let items = all.filter(|item| item.layer != Layer::Measurement);
    if let Some(point) = nearest(items.clone().filter_map(|item| sight.on_point(item))) {
        return Some(point);
    }
    let solid = nearest(items.clone().filter_map(|item| sight.on_solid(item)));
    let is_in_front = |hit: &Hit| {
        let solid = solid.as_ref();
        solid.is_none_or(|solid| (hit.at - solid.at).dot(&towards) > 0.0)
    };
    let curves = items.clone().filter_map(|item| sight.on_curve(item));
    nearest(curves.filter(is_in_front))
        .or(solid)
        .or_else(|| nearest(items.filter_map(|item| sight.on_surface(item))))
}

impl Hit<'_> {
    fn measures(&self, document: &Document) -> Option<String> {
        let length = |value: f64| document.length(value, 6);
        let radius = |radius: f64| t!("hover-radius", radius = length(radius));
        Some(match &self.item.shape {
            Shape::Curve(Curve::Arc { circle, .. }, _) => radius(circle.radius),
            Shape::Curve(Curve::Path(ends), _) if ends.len() == 2 => {
                t!("hover-length", length = length((ends[1] - ends[0]).norm()))
            }
            Shape::Solid(Solid::Cylinder { radius: rod, .. }) => radius(*rod),
            Shape::Surface(Surface::Body(body)) => match body.revolution.profile {
                Profile::Circle { major, tube } if major == 0.0 || body.opaque => radius(tube),
                Profile::Circle { major, tube } => t!(
                    "hover-torus-radii",
                    major = length(major.abs()),
                    tube = length(tube)
                ),
                Profile::Path(_) => return None,
            },
            _ => return None,
        })
    }

    /// Its name, its measures and the coordinates of the place, in a scene of this `size`.
    pub fn describe(&self, document: &Document, size: f64) -> String {
        // A point is exact; a place on a mesh or a path is only as good as its facets.
        let digits = if self.is_point { 7.0 } else { 3.5 };
        let decimals = (digits - size.log10()).clamp(0.0, 24.0) as usize;
        let coordinates = [0, 1, 2].map(|axis| fixed(self.at[axis], decimals));
        let mut lines = vec![self.item.name.clone()];
        lines.extend(self.measures(document));
        lines.push(format!("({})", coordinates.join(", ")));
        lines.join("\n")
    }
}
