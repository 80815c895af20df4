//! The scene in space, for CAD programs and slides.

use crate::document::{Document, Layer, View};
use crate::error::{Result, input_error};
use crate::figure::Page;
use crate::figure::write::{Unit, gltf, step};
use crate::geometry::V3;
use crate::geometry::tolerance::drawing::STRAY;
use crate::language::t;
use crate::scene::{Picture, Request, Scene, Shape, Solid};

/// A mesh is looked at on a screen, so its curves may stray so many times as far as in print.
const MESH_STRAY: f64 = 8.0;

/// `view` without what only its lettering would explain, unless that is asked for.
fn unlettered(view: &View) -> View {
    let mut view = view.clone();
    for layer in [Layer::Angles, Layer::Clearance] {
        view.layers.entry(layer).or_insert(false);
    }
    view
}

fn scene(request: &Request) -> Result<Scene> {
    match request.picture()? {
        Picture::Scene(scene) => Ok(scene),
        _ => Err(input_error!("model-of-flat-picture")),
    }
}

fn known_unit(document: &Document) -> Option<Unit> {
    document.unit.as_deref().and_then(Unit::named)
}

/// A warning that a model's lengths were taken for millimetres, if they were.
pub fn unit_warning(document: &Document) -> Option<String> {
    known_unit(document)
        .is_none()
        .then(|| match &document.unit {
            Some(unit) => t!("model-unit-unknown", unit),
            None => t!("model-unit-missing").to_owned(),
        })
}

pub fn step(request: &Request) -> Result<Vec<u8>> {
    let view = &unlettered(request.view);
    step::encode(
        &scene(&Request { view, ..*request })?,
        &Page::of(request.document, view),
        known_unit(request.document).unwrap_or_default(),
    )
}

/// The radius of its thickest rod.
fn rod_radius(scene: &Scene) -> Option<f64> {
    let links = scene.items.iter().filter(|item| item.id.is_link());
    let radii = links.filter_map(|item| match item.shape {
        Shape::Solid(Solid::Cylinder { radius, .. }) => Some(radius),
        _ => None,
    });
    radii.reduce(f64::max)
}

/// A model of the scenes that `frames` makes of a request, `seconds` apart.
pub fn glb(
    request: &Request,
    seconds: f64,
    frames: impl FnOnce(&Request) -> Result<Vec<Scene>>,
) -> Result<Vec<u8>> {
    let view = &unlettered(request.view);
    let still = scene(&Request { view, ..*request })?;
    // A construction's rods would grow and shrink with its extent, and could not be rigid.
    let mut document = request.document.clone();
    if !document.kind.has_links() {
        document.rod_radius = document.rod_radius.or(rod_radius(&still));
    }
    let scenes = frames(&Request {
        view,
        document: &document,
        accuracy: Some(MESH_STRAY * STRAY * still.size),
        ..*request
    })?;
    // What is planar stands upright, as in its figures, and faces the viewer.
    let is_planar = still.is_flat || request.mechanism.solver().is_planar();
    let setting = gltf::Setting {
        unit: known_unit(&document).unwrap_or_default(),
        up: if is_planar { V3::y() } else { V3::z() },
        seconds,
    };
    gltf::encode(&scenes, &Page::of(&document, view), setting)
}
