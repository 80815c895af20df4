//! The aids to checking by eye: the ruler, the theorem's plane, and cutting surfaces open.

use crate::document::{Clip, Direction, Layer, Section};
use crate::mechanism::Measure;
use crate::viewer::render::{ComposedScene, Ruler};
use crate::viewer::session::{Editor, Navigator};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::widgets::{self, Field, toggle};
use bevy::prelude::{App, InMut, Res, ResMut};
use bevy_egui::egui::Ui;

const AXES: [(Direction, &str); 3] = [
    (Direction::X, "x"),
    (Direction::Y, "y"),
    (Direction::Z, "z"),
];

const SECTIONS: [(Section, &str); 2] = [(Section::Inset, "beside"), (Section::Alone, "alone")];
const USUAL_WEDGE: [f64; 2] = [0.0, 90.0];

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Design, panel);
}

fn edit_clip(ui: &mut Ui, editor: &mut Editor, clip: &mut Clip) {
    widgets::choice(ui, &mut clip.axis, &AXES);
    let side = ui.button(if clip.flip { ">" } else { "<" });
    clip.flip ^= side.on_hover_text("Keep the other side").clicked();
    clip.at = widgets::measure(ui, editor, "clip at", Measure::Offset, clip.at).unwrap_or(clip.at);
}

fn panel(
    InMut(ui): InMut<Ui>,
    mut navigator: Navigator,
    mut editor: Editor,
    mut ruler: ResMut<Ruler>,
    composed: Res<ComposedScene>,
) {
    let Some(scene) = composed.scene() else {
        return;
    };
    let offers = |layer| scene.layers.contains_key(&layer);
    let has_surfaces = offers(Layer::Torus) || offers(Layer::Sphere);
    widgets::heading(ui, "Check by eye");
    navigator.edit_view(|view| {
        ui.horizontal_wrapped(|ui| {
            let hint = "Click two points for a distance, three for an angle";
            if toggle(ui, "Measure", ruler.is_on(), hint) {
                ruler.toggle();
            }
            let is_on = view.layers.get(&Layer::Theorem) == Some(&true);
            let hint = "The plane through the crank axis and B";
            if offers(Layer::Theorem) && toggle(ui, "Theorem", is_on, hint) {
                view.layers.insert(Layer::Theorem, !is_on);
            }
            if has_surfaces && toggle(ui, "Clip", view.clip.is_some(), "Cut tori and spheres open")
            {
                view.clip = view.clip.xor(Some(Clip::default()));
                view.wedge = None;
            }
            let hint = "Cut a wedge out of tori and spheres";
            if has_surfaces && toggle(ui, "Wedge", view.wedge.is_some(), hint) {
                view.wedge = view.wedge.xor(Some(USUAL_WEDGE));
                view.clip = None;
            }
            let is_on = view.section != Section::InPlace;
            let hint = "The section as it is, seen square on";
            if (is_on || scene.section_plane.is_some()) && toggle(ui, "True shape", is_on, hint) {
                view.section = if is_on {
                    Section::InPlace
                } else {
                    Section::Inset
                };
            }
        });
        if view.section != Section::InPlace {
            widgets::choice(ui, &mut view.section, &SECTIONS);
        }
        if let Some([from, to]) = view.wedge.as_mut().filter(|_| has_surfaces) {
            ui.horizontal(|ui| {
                Field::number("wedge from", 0.5, -360.0..=360.0).edit(ui, &mut editor.notice, from);
                ui.label("to");
                Field::number("wedge to", 0.5, -360.0..=720.0).edit(ui, &mut editor.notice, to);
                *to = to.clamp(*from + 1.0, *from + 359.0);
            });
        }
        if let Some(clip) = view.clip.as_mut().filter(|_| has_surfaces) {
            ui.horizontal(|ui| edit_clip(ui, &mut editor, clip));
        }
    });
}
