//! The 3D scene in world coordinates: true lines, circles, arcs and text, and solids and surfaces as meshes.

use super::pen::Pen;
use super::{CAPITAL, Cad, SHEET};
use crate::figure::{P2, Page, Projection, Rect, annotations, font, labels};
use crate::geometry::V3;
use crate::scene::{Curve, Eye, Item, Line, Palette, Role, Scene, Shape, Stroke, Text, Tone};

/// Facets round a rod or a ball, and round a surface.
const SOLID_FACETS: usize = 16;
const SURFACE_FACETS: usize = 64;
/// An arrowhead's length in points, and its half width as a share of that.
const HEAD_LENGTH: f64 = 5.0;
const HEAD_SPREAD: f64 = 0.27;
/// Room for labels round the scene, in points.
const LABEL_MARGIN: f64 = 60.0;

/// Colours are at full strength: one that is faded towards paper would glare on a dark screen.
fn pen(item: &Item, line: Line, palette: Palette) -> Pen {
    Pen::from(Stroke {
        colour: palette.colour(item.role),
        ..palette.stroke(item.role, item.tone, line)
    })
}

fn draw(cad: &mut Cad, item: &Item, projection: &Projection, palette: Palette) {
    let layer = item.layer.to_string();
    let pen = |line| pen(item, line, palette);
    match &item.shape {
        Shape::Solid(solid) => {
            let mesh = solid.mesh(SOLID_FACETS);
            cad.with(&layer, pen(Line::Hair)).mesh(&mesh);
        }
        Shape::Surface(surface) => {
            let mesh = surface.mesh(SURFACE_FACETS);
            cad.with(&layer, pen(Line::Hair)).mesh(&mesh);
        }
        Shape::CentreLine(ends) => cad
            .with(&format!("{layer}-centre-lines"), pen(Line::Bold))
            .path(ends),
        Shape::Curve(_, Line::Edge) | Shape::Label(_) | Shape::Swept(_) => {}
        Shape::Curve(Curve::Path(points), line) => cad.with(&layer, pen(*line)).path(points),
        Shape::Curve(
            Curve::Arc {
                circle,
                from,
                sweep,
            },
            line,
        ) => {
            cad.with(&layer, pen(*line)).arc(circle, *from, *sweep);
        }
        Shape::Mark(at, _) | Shape::Point(at) => cad.with("points", pen(Line::Thin)).point(at),
        Shape::Head { tip, tail } => {
            let back = (tail - tip).cap_magnitude(HEAD_LENGTH / projection.scale);
            let side = back.cross(&projection.eye.towards) * HEAD_SPREAD;
            if side != V3::zeros() {
                let barbs = [tip + back + side, *tip, tip + back - side];
                cad.with(&layer, pen(Line::Thin)).path(&barbs);
            }
        }
    }
}

fn label(cad: &mut Cad, scene: &Scene, projection: &Projection, area: &Rect, palette: Palette) {
    let sheet = annotations::sheet(scene, projection, area);
    let offsets = labels::place(&[sheet], &Default::default(), &Default::default(), 0.0);
    for (item, text, tag) in annotations::boxes(scene, projection, area) {
        let depth = item.anchor().unwrap_or_default() - projection.in_space(&tag.anchor);
        let in_space = |place: P2| projection.in_space(&place) + depth;
        let offset = offsets[&tag.id];
        cad.with("labels", pen(item, Line::Thin, palette));
        for run in font::lay_out(text, scene.font).0 {
            let start = in_space(tag.rect(offset).low + run.start);
            let height = CAPITAL * run.size / projection.scale;
            cad.run(&run, &start, height, &projection.eye);
        }
        if let Some(leader) = tag.leader(offset) {
            cad.path(&leader.map(in_space));
        }
    }
}

/// Labels face `eye` and stand where they would in a figure of a page's width.
pub fn encode_scene(scene: &Scene, eye: Eye, page: &Page, unit: Option<&str>) -> Vec<u8> {
    let bounds = scene.bounds(&eye);
    let area = Rect::around(P2::zeros(), P2::repeat(SHEET));
    let projection = Projection::fitting(eye, bounds, &area);
    let mut cad = Cad::new(eye, bounds, unit);
    for item in &scene.items {
        draw(&mut cad, item, &projection, page.palette);
    }
    label(
        &mut cad,
        scene,
        &projection,
        &area.grown(LABEL_MARGIN),
        page.palette,
    );

    let height = CAPITAL * scene.font.size / projection.scale;
    let ink = page.palette.stroke(Role::Ink, Tone::Full, Line::Thin);
    let title = page.caption.as_ref().map(Text::plain);
    for (line, words) in (3..).zip(title.iter().chain(&scene.notes)) {
        let start = eye.point(bounds[0] - V3::y() * 2.0 * height * f64::from(line));
        cad.with("title", ink.into())
            .text(words, &start, height, &eye);
    }
    cad.finish()
}
