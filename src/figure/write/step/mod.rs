//! STEP (AP214) for CAD programs: a part for each named thing in a scene, with exact solids, surfaces and curves.

mod assembly;
mod curves;
mod exchange;
mod shapes;
mod shell;

use super::{Unit, nothing_to_model};
use crate::error::Result;
use crate::figure::Page;
use crate::geometry::descriptive::{Carrier, Piece, Revolution};
use crate::geometry::{Mesh, Profile};
use crate::scene::{Body, Curve, Form, Item, Line, Palette, Scene, Shape, Surface, Tone};
use assembly::{Assembly, Look};
use exchange::{Exchange, Id};
use std::f64::consts::TAU;

/// Points this close, as a share of the scene, are one. It is well above the rounding of a solved pose, and below the
/// tolerance of any CAD program.
const GAP: f64 = 1e-9;
/// Facets round a surface that has no exact form.
const FACETS: usize = 48;

/// The exact surface that an item is a picture of, if the scene holds it.
fn swept<'a>(scene: &'a Scene, item: &Item) -> Option<&'a Revolution> {
    scene.items.iter().find_map(|other| match &other.shape {
        Shape::Swept(revolution) if other.id.owner == item.id.owner => Some(&**revolution),
        _ => None,
    })
}

/// Its body says all that there is to write. A generator may cover a plane or a sphere twice, which their bodies
/// never do; and the body of one sheet of a spindle torus brings the other along.
fn is_left_to_its_body(swept: &Revolution, gap: f64) -> bool {
    let ends_on_axis = (swept.generator.span.iter()).all(|end| swept.parallel(*end).radius <= gap);
    let is_torus = matches!(swept.carrier, Carrier::Toroid { .. }) && swept.is_meridional();
    swept.carrier.is_simple() || is_torus && ends_on_axis && !swept.generator.is_closed()
}

/// It is the inner sheet of a torus whose outer sheet brings it along.
fn goes_with_outer_sheet(scene: &Scene, body: &Body) -> bool {
    let Profile::Circle { major, tube } = body.revolution.profile else {
        return false;
    };
    let outer = Profile::Circle {
        major: -major,
        tube,
    };
    let is_outer = |item: &Item| match &item.shape {
        Shape::Surface(Surface::Body(Body { revolution, .. })) => {
            revolution.profile == outer && revolution.frame.centre == body.revolution.frame.centre
        }
        _ => false,
    };
    major < 0.0 && scene.items.iter().any(is_outer)
}

/// A flat mesh only tints what lines enclose.
fn is_tint(mesh: &Mesh) -> bool {
    mesh.normals.windows(2).all(|pair| pair[0] == pair[1])
}

/// The surfaces of an item that is no part of the mechanism.
fn surfaces(file: &mut Exchange, scene: &Scene, item: &Item, surface: &Surface) -> Vec<Id> {
    let gap = GAP * scene.size;
    let name = &item.name;
    let swept = swept(scene, item);
    let one = match surface {
        _ if swept.is_some_and(|swept| !is_left_to_its_body(swept, gap)) => None,
        Surface::Face { .. } => None,
        Surface::Body(body) if goes_with_outer_sheet(scene, body) => None,
        Surface::Body(body) => {
            let sweep = swept.map_or(TAU, |swept| swept.sweep);
            match shapes::uncut(&body.revolution, sweep, gap) {
                Some(whole) => return file.revolution(name, &whole, gap),
                None => file.facets(name, &body.mesh(FACETS), gap),
            }
        }
        Surface::Film { form, .. } => match (form, swept.map(|swept| swept.carrier)) {
            (Form::Polygon(corners), _) => file.polygon(name, corners, gap),
            (_, Some(Carrier::Sphere(sphere))) => {
                return file.revolution(name, &Revolution::sphere(sphere), gap);
            }
            (Form::Free(mesh), None) if is_tint(mesh) => None,
            (Form::Free(mesh), _) => file.facets(name, mesh, gap),
        },
    };
    Vec::from_iter(one)
}

fn entities(file: &mut Exchange, scene: &Scene, item: &Item, palette: Palette) -> Vec<(Id, Look)> {
    let gap = GAP * scene.size;
    let name = &item.name;
    let colour = palette.body(item.role, Tone::Full);
    let ink = Look::Curve(palette.colour(item.role));
    let (entities, look) = match &item.shape {
        Shape::Solid(solid) => (
            Vec::from_iter(file.solid(name, solid, gap)),
            Look::Solid(colour),
        ),
        Shape::Surface(Surface::Body(rod)) if rod.opaque => (
            Vec::from_iter(file.bent_rod(name, rod, gap)),
            Look::Solid(colour),
        ),
        Shape::Surface(surface) => (surfaces(file, scene, item, surface), Look::Surface(colour)),
        Shape::Swept(swept) if is_left_to_its_body(swept, gap) => return Vec::new(),
        Shape::Swept(swept) => (file.revolution(name, swept, gap), Look::Surface(colour)),
        Shape::Curve(_, Line::Edge) | Shape::Head { .. } | Shape::Label(_) => return Vec::new(),
        Shape::Curve(Curve::Path(path), _) => (file.path(name, path, gap, scene.tolerance()), ink),
        Shape::Curve(
            Curve::Arc {
                circle,
                from,
                sweep,
            },
            _,
        ) => (
            vec![file.piece(name, &Piece::arc(*circle, *from, *sweep))],
            ink,
        ),
        Shape::CentreLine(ends) => (file.path(name, ends, gap, gap), ink),
        Shape::Mark(at, _) | Shape::Point(at) => (vec![file.named_point(name, at)], Look::Point),
    };
    entities.into_iter().map(|entity| (entity, look)).collect()
}

pub fn encode(scene: &Scene, page: &Page, unit: Unit) -> Result<Vec<u8>> {
    let mut assembly = Assembly::new(super::model_name(page), unit, GAP * scene.size);
    let mut parts: Vec<(&str, Vec<(Id, Look)>)> = Vec::new();
    for item in &scene.items {
        let own = entities(&mut assembly.file, scene, item, page.palette);
        match parts.iter_mut().find(|(name, _)| *name == item.name) {
            Some((_, entities)) => entities.extend(own),
            None => parts.push((&item.name, own)),
        }
    }
    for (name, entities) in parts {
        assembly.add_part(name, &entities);
    }
    assembly.finish().ok_or_else(nothing_to_model)
}
