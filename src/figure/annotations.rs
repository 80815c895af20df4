//! What has a fixed size on the page whatever the zoom: marks, arrowheads, labels and their leaders.

use super::labels::{InkMap, LabelBox, Offsets, Sheet};
use super::{Drawing, Ink, P2, Paint, Projection, Rect, font};
use crate::scene::{
    Font, Item, Line, Mark, Palette, Rgb, Role, Scene, Shape, Solid, Stroke, Text, Tone,
};
use std::f64::consts::TAU;

pub fn disc(centre: P2, radius: f64) -> Vec<P2> {
    (0..=24)
        .map(|i| TAU * f64::from(i) / 24.0)
        .map(|angle| centre + P2::new(angle.cos(), angle.sin()) * radius)
        .collect()
}

pub fn mark(drawing: &mut Drawing, group: &str, at: P2, mark: Mark, colour: Rgb, paper: Rgb) {
    let stroke = |width| Stroke {
        colour,
        width,
        dashes: &[],
    };
    match mark {
        Mark::Dot => drawing.add(
            group,
            Ink::Fill(vec![disc(at, 1.8)], Paint::Flat(colour, 1.0)),
        ),
        Mark::Square => drawing.add(
            group,
            Ink::Fill(
                vec![Rect::around(at, P2::repeat(3.3)).outline()],
                Paint::Flat(colour, 1.0),
            ),
        ),
        Mark::Ring => {
            drawing.add(
                group,
                Ink::Fill(vec![disc(at, 1.35)], Paint::Flat(paper, 1.0)),
            );
            drawing.lines(group, vec![disc(at, 1.35)], stroke(0.5));
        }
        Mark::Cross => drawing.lines(
            group,
            [1.0, -1.0]
                .map(|slant| {
                    vec![
                        at - P2::new(1.9, 1.9 * slant),
                        at + P2::new(1.9, 1.9 * slant),
                    ]
                })
                .to_vec(),
            stroke(0.8),
        ),
    }
}

/// The triangle of an arrowhead; none for a shaft too short to carry one.
fn head(tip: P2, tail: P2) -> Option<Vec<P2>> {
    let along = (tip - tail).try_normalize(1.5)?;
    let length = (0.9 * (tip - tail).norm()).min(5.0);
    let base = tip - along * length;
    let side = P2::new(-along.y, along.x) * 0.27 * length;
    Some(vec![
        tip + along * 0.5,
        base + side,
        base - side,
        tip + along * 0.5,
    ])
}

pub fn label_box(id: &str, text: &Text, font: Font, anchor: P2, clearance: f64) -> LabelBox {
    LabelBox {
        id: id.to_owned(),
        anchor,
        size: font::size(text, font),
        line_widths: font::line_widths(text, font),
        font,
        led: false,
        clearance: clearance.max(1.2),
    }
}

/// The labels of `scene` that name something within `area`.
pub fn boxes<'a>(
    scene: &'a Scene,
    projection: &Projection,
    area: &Rect,
) -> Vec<(&'a Item, &'a Text, LabelBox)> {
    let mut found: Vec<(&Item, &Text, LabelBox)> = Vec::new();
    for item in &scene.items {
        let Shape::Label(label) = &item.shape else {
            continue;
        };
        let anchor = projection.on_page(&label.at);
        if area.contains(&anchor) && found.iter().all(|(.., tag)| tag.id != label.id) {
            found.push((
                item,
                &label.text,
                LabelBox {
                    led: label.led,
                    ..label_box(
                        &label.id,
                        &label.text,
                        scene.font,
                        anchor,
                        label.clearance * projection.scale,
                    )
                },
            ));
        }
    }
    found
}

/// The labels of a scene with the ink that they should keep off.
pub fn sheet(scene: &Scene, projection: &Projection, area: &Rect) -> Sheet {
    let mut ink = InkMap::new(*area);
    for item in &scene.items {
        let fade = if item.tone == Tone::Faded { 0.6 } else { 1.0 };
        match &item.shape {
            Shape::Solid(Solid::Cylinder { from, to, radius }) => ink.stroke(
                &projection.path(&[*from, *to]),
                0.7 * radius * projection.scale,
                6.0,
            ),
            Shape::Solid(solid) => {
                let outline = projection.path(
                    &solid
                        .outline(&projection.eye, 1.0 / projection.scale)
                        .silhouette,
                );
                ink.blot(
                    &projection.on_page(&solid.centre()),
                    0.4 * Rect::holding(outline).size().min(),
                    6.0,
                );
            }
            Shape::Surface(crate::scene::Surface::Body(body)) if body.opaque => {
                for (path, _) in body.lines(&projection.eye, 0.5 / projection.scale) {
                    ink.stroke(&projection.path(&path), 1.0, 6.0);
                }
            }
            // Letters are harder to read where a body is dark.
            Shape::Surface(crate::scene::Surface::Body(body)) => {
                let mesh = body.mesh(40);
                let reach = 0.07 * body.revolution.profile.reach() * projection.scale;
                let mesh = mesh.part_above_zero(|_, normal| normal.dot(&projection.eye.towards));
                for corner in mesh.triangles.iter().map(|corners| corners[0] as usize) {
                    let darkness =
                        crate::scene::darkness(&projection.eye.coordinates(&mesh.normals[corner]));
                    ink.blot(
                        &projection.on_page(&mesh.points[corner]),
                        reach.min(12.0),
                        0.15 * darkness as f32,
                    );
                }
            }
            Shape::Mark(at, _) | Shape::Head { tip: at, .. } => {
                ink.blot(&projection.on_page(at), 1.3, 6.0)
            }
            _ => {}
        }
        for (path, line) in item.lines(&projection.eye, 0.5 / projection.scale) {
            let weight = match line {
                Line::Edge => 6.0,
                Line::Bold => 6.0,
                Line::Plain => 4.5,
                Line::Contour => 4.5,
                Line::Hair => 0.25,
                Line::Ruling => continue,
                _ => 1.3,
            };
            ink.stroke(&projection.path(&path), 0.0, weight * fade);
        }
    }
    let mark = |item: &Item| {
        if let Shape::Mark(at, _) = &item.shape {
            Some(projection.on_page(at))
        } else {
            None
        }
    };
    let marks = scene.items.iter().filter_map(mark).collect();
    Sheet {
        boxes: boxes(scene, projection, area)
            .into_iter()
            .map(|(.., tag)| tag)
            .collect(),
        ink,
        marks,
    }
}

pub fn label(drawing: &mut Drawing, text: &Text, tag: &LabelBox, offset: P2, colour: Rgb) {
    if let Some(leader) = tag.leader(offset) {
        drawing.lines(
            "labels",
            vec![leader.to_vec()],
            Stroke {
                colour,
                width: 0.3,
                dashes: &[],
            },
        );
    }
    drawing.text("labels", text, tag.rect(offset).low, tag.font, colour);
}

/// The marks and arrowheads of one item.
pub fn signs(
    drawing: &mut Drawing,
    item: &Item,
    projection: &Projection,
    area: &Rect,
    palette: Palette,
) {
    let colour = palette.ink(item.role, item.tone);
    match &item.shape {
        _ if !item
            .anchor()
            .is_some_and(|at| area.contains(&projection.on_page(&at))) => {}
        Shape::Mark(at, kind) => mark(
            drawing,
            &item.layer.to_string(),
            projection.on_page(at),
            *kind,
            colour,
            palette.paper(),
        ),
        Shape::Head { tip, tail } => {
            if let Some(triangle) = head(projection.on_page(tip), projection.on_page(tail)) {
                drawing.add(
                    &item.layer.to_string(),
                    Ink::Fill(vec![triangle], Paint::Flat(colour, 1.0)),
                );
            }
        }
        _ => {}
    }
}

pub fn labels(
    drawing: &mut Drawing,
    scene: &Scene,
    projection: &Projection,
    area: &Rect,
    offsets: &Offsets,
    palette: Palette,
) {
    for (item, text, tag) in boxes(scene, projection, area) {
        // Faded lines may be pale, but their letters must still be read.
        let colour = palette
            .colour(if item.role == Role::Helper {
                Role::Frame
            } else {
                item.role
            })
            .mix(palette.ink(item.role, item.tone), 0.5)
            .mix(palette.colour(Role::Ink), 0.2);
        label(
            drawing,
            text,
            &tag,
            offsets.get(&tag.id).copied().unwrap_or(P2::new(6.0, -6.0)),
            colour,
        );
    }
}
