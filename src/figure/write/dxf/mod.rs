//! The 3D scene in world coordinates for CAD: named layers, true circles, arcs and text, and surfaces as meshes.

mod entities;
mod skeleton;

pub use entities::Cad;

use crate::figure::{
    Drawing, Ink, P2, POINTS_PER_MM, Paint, Projection, Rect, annotations, font, labels,
};
use crate::geometry::V3;
use crate::scene::{Curve, Eye, Item, Line, Role, Scene, Shape};

/// DXF sizes text by the height of its capitals.
const CAPITAL: f64 = 0.73;

fn item(cad: &mut Cad, item: &Item, projection: &Projection) {
    let cad = cad.on(
        &item.layer.to_string(),
        item.role,
        if let Shape::Curve(_, line) = item.shape {
            line
        } else {
            Line::Edge
        },
    );
    match &item.shape {
        Shape::CentreLine(_) => {}
        Shape::Solid(solid) => cad.mesh(&solid.mesh(16)),
        Shape::Surface(surface) => cad.mesh(&surface.mesh(64)),
        Shape::Curve(_, Line::Edge) | Shape::Label(_) => {}
        Shape::Curve(Curve::Path(points), _) => cad.path(points),
        Shape::Curve(
            Curve::Arc {
                circle,
                from,
                sweep,
            },
            _,
        ) => cad.arc(circle, *from, *sweep),
        Shape::Mark(at, _) | Shape::Point(at) => cad.on("points", item.role, Line::Edge).point(at),
        Shape::Head { tip, tail } => {
            let back = (tail - tip).cap_magnitude(5.0 / projection.scale);
            let side = back.cross(&projection.eye.towards) * 0.27;
            if side != V3::zeros() {
                cad.path(&[tip + back + side, *tip, tip + back - side]);
            }
        }
    }
}

/// Labels face `eye` and stand where they would in a figure of a page's width.
pub fn encode_scene(scene: &Scene, eye: Eye, title: Option<&str>, unit: Option<&str>) -> Vec<u8> {
    let (mut cad, area, [low, high]) = (
        Cad::default(),
        Rect::around(P2::zeros(), P2::repeat(400.0)),
        scene.bounds(&eye),
    );
    let projection = Projection::fitting(eye, [low, high], &area);
    scene
        .items
        .iter()
        .for_each(|own| item(&mut cad, own, &projection));
    let area = area.grown(60.0);
    let offsets = labels::place(
        &[annotations::sheet(scene, &projection, &area)],
        &Default::default(),
        &Default::default(),
        0.0,
    );
    for (item, text, wish) in annotations::wishes(scene, &projection, &area) {
        let in_space = |place: P2| {
            item.anchor().unwrap_or_default() + projection.in_space(&place)
                - projection.in_space(&wish.anchor)
        };
        cad.on("labels", item.role, Line::Edge);
        for run in font::lay_out(text, font::LABEL).0 {
            cad.text(
                &run.words,
                &in_space(wish.rect(offsets[&wish.id]).low + run.start),
                CAPITAL * run.size / projection.scale,
                &eye,
            );
        }
        if let Some(leader) = wish.leader(offsets[&wish.id]) {
            cad.path(&leader.map(in_space));
        }
    }
    let height = CAPITAL * font::LABEL / projection.scale;
    for (line, words) in (3..).zip(
        title
            .into_iter()
            .chain(scene.notes.iter().map(String::as_str)),
    ) {
        cad.on("title", Role::Ink, Line::Edge).text(
            words,
            &eye.point(low - V3::y() * 2.0 * height * f64::from(line)),
            height,
            &eye,
        );
    }
    cad.finish(unit, &eye, [low, high])
}

/// A plot or a plate, flat, in millimetres. Shading is left out, and marks become their outlines.
pub fn encode_flat(drawing: &Drawing) -> Vec<u8> {
    let mut cad = Cad::default();
    let flat = |place: &P2| V3::new(place.x, drawing.size.y - place.y, 0.0) / POINTS_PER_MM;
    let trace = |cad: &mut Cad, paths: &[Vec<P2>]| {
        paths
            .iter()
            .for_each(|path| cad.path(&path.iter().map(flat).collect::<Vec<_>>()))
    };
    for (group, ink) in drawing
        .inks
        .iter()
        .filter(|(group, _)| !group.ends_with("solids"))
    {
        let dashed = matches!(ink, Ink::Lines(_, stroke) if !stroke.dashes.is_empty());
        cad.on(
            group,
            Role::Ink,
            if dashed { Line::Guide } else { Line::Thin },
        );
        match ink {
            Ink::Lines(paths, stroke) => trace(cad.coloured(stroke.colour), paths),
            Ink::Fill(paths, Paint::Flat(colour, 1.0)) => trace(cad.coloured(*colour), paths),
            Ink::Fill(..) => {}
            Ink::Tiles(tiles, colour) => tiles.iter().for_each(|tile| {
                cad.coloured(*colour)
                    .tile([0, 1, 3, 2].map(|corner| flat(&tile.outline()[corner])))
            }),
            Ink::Text {
                corner,
                runs,
                upright,
                colour,
            } => {
                let (right, up) = if *upright {
                    (V3::y(), -V3::x())
                } else {
                    (V3::x(), V3::y())
                };
                for run in runs {
                    let start =
                        flat(corner) + (right * run.start.x - up * run.start.y) / POINTS_PER_MM;
                    cad.coloured(*colour).text(
                        &run.words,
                        &start,
                        CAPITAL * run.size / POINTS_PER_MM,
                        &Eye {
                            right,
                            up,
                            towards: V3::z(),
                        },
                    );
                }
            }
        }
    }
    cad.finish(
        Some("mm"),
        &Eye::FROM_ABOVE,
        [V3::zeros(), flat(&P2::new(drawing.size.x, 0.0))],
    )
}
