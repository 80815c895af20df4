//! The view cube: a click on a face, an edge or a corner looks from there.

use super::paint;
use crate::document::Camera;
use crate::figure::{P2, Rect};
use crate::geometry::{Plane, V3};
use crate::scene::{Eye, Palette, Role, looking_from};
use crate::viewer::probe::Named;
use bevy_egui::egui::{self, Ui};

const HALF_SIDE: f32 = 23.0;
const FACES: [[&str; 2]; 3] = [["+X", "−X"], ["+Y", "−Y"], ["+Z", "−Z"]];

pub fn rect(area: &Rect) -> Rect {
    Rect::around(
        P2::new(area.high.x - 28.0, area.low.y + 28.0),
        P2::repeat(48.0),
    )
}

pub fn show(ui: &mut Ui, area: &Rect, eye: &Eye, palette: Palette) -> Option<Camera> {
    let rect = paint::to_screen_rect(&rect(area));
    let (response, painter, ink) = (
        ui.interact(rect, "cube".into(), egui::Sense::click())
            .named("cube"),
        ui.painter(),
        palette.colour(Role::Ink),
    );
    let on_screen = |point: V3| {
        rect.center()
            + egui::vec2(point.dot(&eye.right) as f32, -point.dot(&eye.up) as f32) * HALF_SIDE
    };
    let pointer = response
        .hover_pos()
        .map(|pointer| (pointer - rect.center()) / HALF_SIDE)
        .map(|offset| eye.right * f64::from(offset.x) - eye.up * f64::from(offset.y));
    let faces = (0..6).map(|face| {
        (
            face / 2,
            V3::ith(face / 2, [1.0, -1.0][face % 2]),
            FACES[face / 2][face % 2],
        )
    });
    let faces: Vec<_> = faces
        .filter(|(_, normal, _)| normal.dot(&eye.towards) > 0.02)
        .collect();
    let under = faces.iter().find_map(|(_, normal, _)| {
        Plane {
            origin: *normal,
            normal: *normal,
        }
        .pierced_by(&pointer?, &eye.towards)
        .filter(|point| point.amax() < 1.0 + 1e-9)
    });
    let chosen = under.map(|point| {
        point.map(|side| {
            if side.abs() > 0.55 {
                side.signum()
            } else {
                0.0
            }
        })
    });
    for (axis, normal, name) in faces {
        let patch = |span: &dyn Fn(usize) -> [f64; 2]| {
            let (u, v) = ((axis + 1) % 3, (axis + 2) % 3);
            [(0, 0), (1, 0), (1, 1), (0, 1)]
                .map(|(i, j)| on_screen(normal + V3::ith(u, span(u)[i]) + V3::ith(v, span(v)[j])))
                .to_vec()
        };
        let fill = palette.paper().mix(
            ink,
            0.17 - 0.12 * normal.dot(&eye.point(V3::new(-0.37, 0.52, 0.77))),
        );
        painter.add(egui::Shape::convex_polygon(
            patch(&|_| [-1.0, 1.0]),
            paint::colour(fill),
            egui::Stroke::new(1.0, paint::colour(palette.colour(Role::Frame))),
        ));
        if let Some(chosen) = chosen.filter(|chosen| chosen[axis] == normal[axis]) {
            let span = |side: usize| {
                if chosen[side] == 0.0 {
                    [-0.55, 0.55]
                } else {
                    [0.55 * chosen[side], chosen[side]]
                }
            };
            painter.add(egui::Shape::convex_polygon(
                patch(&span),
                ui.visuals().selection.bg_fill,
                egui::Stroke::NONE,
            ));
        }
        if normal.dot(&eye.towards) > 0.35 {
            painter.text(
                on_screen(normal),
                egui::Align2::CENTER_CENTER,
                name,
                egui::FontId::proportional(11.0),
                paint::colour(ink),
            );
        }
    }
    chosen.filter(|_| response.clicked()).map(looking_from)
}
