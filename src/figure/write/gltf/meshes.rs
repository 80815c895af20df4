//! Every item as triangles. Lines are thin tubes, since not every viewer draws lines.

use crate::geometry::tolerance::drawing::NO_DIRECTION;
use crate::geometry::{Circle, Mesh, Sphere, V3, perpendicular, reject};
use crate::scene::{Item, Line, Palette, Rgb, Shape, Surface, Tone};
use std::f64::consts::TAU;

/// Facets round a rod or a ball, a surface, and a line.
const SOLID_FACETS: usize = 32;
const SURFACE_FACETS: usize = 48;
const TUBE_FACETS: usize = 6;
/// Lines and signs are sized for a scene printed so many points across.
const SHEET: f64 = 200.0;
/// In points.
const MARK_RADIUS: f64 = 1.3;
const HEAD_LENGTH: f64 = 5.0;
const HEAD_RADIUS: f64 = 1.3;
/// The mechanism must show through a body and its cut face.
const BODY_OPACITY: f64 = 0.2;
const FACE_OPACITY: f64 = 0.08;
/// A film is so many times as opaque as on paper, where it has white behind it.
const FILM_STRENGTH: f64 = 1.5;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Paint {
    pub colour: Rgb,
    pub opacity: f64,
}

/// It has a form or a place in a model.
pub fn is_modelled(item: &Item) -> bool {
    !matches!(
        item.shape,
        Shape::Label(_) | Shape::Swept(_) | Shape::Curve(_, Line::Edge)
    )
}

/// It is more than a place.
pub fn has_mesh(item: &Item) -> bool {
    !matches!(item.shape, Shape::Point(_) | Shape::CentreLine(_))
}

fn tube(path: &[V3], radius: f64) -> Mesh {
    let last = path.len() - 1;
    let mut rings: Vec<Circle> = Vec::new();
    for (index, centre) in path.iter().enumerate() {
        let chords = [
            centre - path[index.saturating_sub(1)],
            path[(index + 1).min(last)] - centre,
        ];
        let heading: V3 = (chords.iter())
            .filter_map(|chord| chord.try_normalize(0.0))
            .sum();
        let before = rings.last().copied();
        let along = (heading.try_normalize(NO_DIRECTION))
            .or(before.map(|ring| ring.axis()))
            .unwrap_or_else(V3::z);
        // Each ring starts where the last one did, so that the tube does not twist.
        let x = (before.and_then(|ring| reject(&ring.x, &along).try_normalize(NO_DIRECTION)))
            .unwrap_or_else(|| perpendicular(&along));
        rings.push(Circle {
            centre: *centre,
            x,
            y: along.cross(&x),
            radius,
        });
    }
    Mesh::grid(TUBE_FACETS, last, [true, false], |around, along| {
        let ring = &rings[(along * last as f64).round() as usize];
        (ring.point(around * TAU), ring.direction(around * TAU))
    })
}

fn arrowhead(tip: &V3, tail: &V3, point: f64) -> Option<Mesh> {
    let back = (tail - tip).cap_magnitude(HEAD_LENGTH * point);
    let rim = Circle::about(tip + back, back.try_normalize(0.0)?, HEAD_RADIUS * point);
    let at = |around: f64, along: f64| {
        let turn = around * TAU;
        (tip.lerp(&rim.point(turn), along), rim.direction(turn))
    };
    Some(Mesh::grid(2 * TUBE_FACETS, 1, [true, false], at))
}

/// Makes the meshes of one model.
#[derive(Clone, Copy)]
pub struct Mesher {
    pub palette: Palette,
    /// The scene's.
    pub size: f64,
    pub tolerance: f64,
}

impl Mesher {
    pub fn paint(&self, item: &Item) -> Paint {
        let body = self.palette.body(item.role, Tone::Full);
        let (colour, opacity) = match &item.shape {
            Shape::Solid(_) => (body, 1.0),
            Shape::Surface(Surface::Body(rod)) if rod.opaque => (body, 1.0),
            Shape::Surface(Surface::Film { density, .. }) => {
                let on_paper = self.palette.film(item.tone) * density;
                (body, (FILM_STRENGTH * on_paper).min(1.0))
            }
            Shape::Surface(Surface::Face { .. }) => (body, FACE_OPACITY),
            Shape::Surface(_) => (body, BODY_OPACITY),
            _ => (self.palette.ink(item.role, item.tone), 1.0),
        };
        Paint { colour, opacity }
    }

    pub fn mesh(&self, item: &Item) -> Option<Mesh> {
        let point = self.size / SHEET;
        match &item.shape {
            Shape::Solid(solid) => Some(solid.mesh(SOLID_FACETS)),
            Shape::Surface(surface) => Some(surface.mesh(SURFACE_FACETS)),
            Shape::Curve(curve, line) => {
                let width = self.palette.stroke(item.role, item.tone, *line).width;
                let path = curve.points(self.tolerance);
                (path.len() > 1).then(|| tube(&path, width * point / 2.0))
            }
            Shape::Mark(at, _) => {
                let ball = Sphere {
                    centre: *at,
                    radius: MARK_RADIUS * point,
                };
                Some(ball.mesh(2 * TUBE_FACETS))
            }
            Shape::Head { tip, tail } => arrowhead(tip, tail, point),
            _ => None,
        }
    }
}

/// Adds the triangles of `part` that have an area, each turned to face as its normals do, and the vertices they use.
pub fn append(whole: &mut Mesh, part: &Mesh) {
    let mut renumbered = vec![None; part.points.len()];
    for triangle in &part.triangles {
        let mut corners = triangle.map(|corner| corner as usize);
        let [first, second, third] = corners.map(|corner| part.points[corner]);
        let area = (second - first).cross(&(third - first));
        let Some(facing) = area.try_normalize(0.0).filter(|unit| unit.x.is_finite()) else {
            continue;
        };
        let normal = |corner: usize| part.normals[corner].try_normalize(0.0).unwrap_or(facing);
        if corners.map(normal).iter().sum::<V3>().dot(&facing) < 0.0 {
            corners.reverse();
        }
        let corners = corners.map(|corner| {
            *renumbered[corner].get_or_insert_with(|| {
                whole.points.push(part.points[corner]);
                whole.normals.push(normal(corner));
                whole.points.len() as u32 - 1
            })
        });
        whole.triangles.push(corners);
    }
}
