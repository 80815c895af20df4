//! The view cube: a click on a face, an edge or a corner looks from there.

use crate::geometry::{Plane, V3};
use crate::scene::{Eye, Palette, Role, looking_from};
use crate::viewer::probe::Named;
use crate::viewer::render::area::ViewArea;
use crate::viewer::render::{Rig, Shown};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::paint;
use bevy::prelude::{App, InMut, Res, ResMut};
use bevy_egui::egui::{self, Ui};

const HALF_SIDE: f32 = 23.0;
const NAMES: [[&str; 2]; 3] = [["+X", "−X"], ["+Y", "−Y"], ["+Z", "−Z"]];
/// Beyond this share of the way from the middle of a face, the pointer means its edge.
const RIM: f64 = 0.55;
/// The cosines to the line of sight above which a face is drawn, and named.
const DRAWN: f64 = 0.02;
const NAMED: f64 = 0.35;
/// Rounding must not open a gap along the edge between two faces.
const SEAM: f64 = 1e-9;
/// Towards the light, in the screen's axes, as in the shader.
const LIGHT: V3 = V3::new(-0.37, 0.52, 0.77);

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Centre, panel);
}

/// A face of the cube from −1 to 1.
struct Face {
    axis: usize,
    normal: V3,
    name: &'static str,
}

struct Cube {
    centre: egui::Pos2,
    eye: Eye,
    palette: Palette,
}

impl Cube {
    fn faces(&self) -> impl Iterator<Item = Face> {
        let all = (0..6).map(|index| Face {
            axis: index / 2,
            normal: V3::ith(index / 2, [1.0, -1.0][index % 2]),
            name: NAMES[index / 2][index % 2],
        });
        all.filter(|face| face.normal.dot(&self.eye.towards) > DRAWN)
    }

    fn on_screen(&self, point: V3) -> egui::Pos2 {
        let right = point.dot(&self.eye.right) as f32;
        let up = point.dot(&self.eye.up) as f32;
        self.centre + egui::vec2(right, -up) * HALF_SIDE
    }

    /// The middle of the face or edge, or the corner, that `pointer` is on.
    fn direction_at(&self, pointer: egui::Pos2) -> Option<V3> {
        let offset = (pointer - self.centre) / HALF_SIDE;
        let sight = self.eye.right * f64::from(offset.x) - self.eye.up * f64::from(offset.y);
        let under = self.faces().find_map(|Face { normal, .. }| {
            let plane = Plane {
                origin: normal,
                normal,
            };
            let point = plane.pierced_by(&sight, &self.eye.towards)?;
            (point.amax() < 1.0 + SEAM).then_some(point)
        })?;
        Some(under.map(|side| if side.abs() > RIM { side.signum() } else { 0.0 }))
    }

    /// The part of `face` whose extent along each other axis `span` gives.
    fn patch(&self, face: &Face, span: impl Fn(usize) -> [f64; 2]) -> Vec<egui::Pos2> {
        let [u, v] = [1, 2].map(|step| (face.axis + step) % 3);
        let corner = |(i, j): (usize, usize)| {
            self.on_screen(face.normal + V3::ith(u, span(u)[i]) + V3::ith(v, span(v)[j]))
        };
        [(0, 0), (1, 0), (1, 1), (0, 1)].map(corner).to_vec()
    }

    fn paint(&self, ui: &Ui, face: &Face, chosen: Option<V3>) {
        let painter = ui.painter();
        let ink = self.palette.colour(Role::Ink);
        let shade = 0.17 - 0.12 * face.normal.dot(&self.eye.point(LIGHT));
        let fill = paint::colour(self.palette.paper().mix(ink, shade));
        let edge = egui::Stroke::new(1.0, paint::colour(self.palette.colour(Role::Frame)));
        let whole = self.patch(face, |_| [-1.0, 1.0]);
        painter.add(egui::Shape::convex_polygon(whole, fill, edge));
        if let Some(chosen) = chosen.filter(|chosen| chosen[face.axis] == face.normal[face.axis]) {
            let part = self.patch(face, |axis| match chosen[axis] {
                0.0 => [-RIM, RIM],
                side => [RIM * side, side],
            });
            let highlight = ui.visuals().selection.bg_fill;
            painter.add(egui::Shape::convex_polygon(
                part,
                highlight,
                egui::Stroke::NONE,
            ));
        }
        if face.normal.dot(&self.eye.towards) > NAMED {
            let middle = self.on_screen(face.normal);
            let font = egui::FontId::proportional(11.0);
            painter.text(
                middle,
                egui::Align2::CENTER_CENTER,
                face.name,
                font,
                paint::colour(ink),
            );
        }
    }
}

fn panel(InMut(ui): InMut<Ui>, shown: Res<Shown>, area: Res<ViewArea>, mut rig: ResMut<Rig>) {
    let Some(shown) = &shown.0 else { return };
    let rect = paint::to_screen_rect(&area.cube());
    let response = ui
        .interact(rect, "cube".into(), egui::Sense::click())
        .named("cube");
    let cube = Cube {
        centre: rect.center(),
        eye: shown.projection.eye,
        palette: shown.palette,
    };
    let chosen = response
        .hover_pos()
        .and_then(|pointer| cube.direction_at(pointer));
    cube.faces().for_each(|face| cube.paint(ui, &face, chosen));
    if let Some(direction) = chosen.filter(|_| response.clicked()) {
        rig.set(looking_from(direction), &area.view);
    }
}
