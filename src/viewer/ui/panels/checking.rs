//! The aids to checking by eye: the ruler, the theorem's plane, cutting surfaces open, and the thickness of the rods.

use crate::document::{Clip, Direction, Layer, Section, View};
use crate::language::{Message, message, t};
use crate::mechanism::Measure;
use crate::scene::Scene;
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

const SECTIONS: [(Section, Message); 2] = [
    (Section::Inset, message!("eye-section-beside")),
    (Section::Alone, message!("eye-section-alone")),
];
const USUAL_WEDGE: [f64; 2] = [0.0, 90.0];

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Design, panel);
}

fn edit_clip(ui: &mut Ui, editor: &mut Editor, clip: &mut Clip) {
    widgets::choice(ui, &mut clip.axis, &AXES);
    let side = ui.button(if clip.flip { ">" } else { "<" });
    clip.flip ^= side.on_hover_text(t!("eye-clip-other-side")).clicked();
    let name = message!("eye-clip-at");
    clip.at = widgets::measure(ui, editor, name, Measure::Offset, clip.at).unwrap_or(clip.at);
}

fn aids(
    ui: &mut Ui,
    view: &mut View,
    editor: &mut Editor,
    ruler: &mut ResMut<Ruler>,
    scene: &Scene,
) {
    let offers = |layer| scene.layers.contains_key(&layer);
    let has_surfaces = offers(Layer::Torus) || offers(Layer::Sphere);
    ui.horizontal_wrapped(|ui| {
        let hint = t!("eye-measure-hint");
        if toggle(ui, message!("eye-measure"), ruler.is_on(), hint) {
            ruler.toggle();
        }
        let is_on = view.layers.get(&Layer::Theorem) == Some(&true);
        let hint = t!("eye-theorem-hint");
        if offers(Layer::Theorem) && toggle(ui, message!("eye-theorem"), is_on, hint) {
            view.layers.insert(Layer::Theorem, !is_on);
        }
        let hint = t!("eye-clip-hint");
        if has_surfaces && toggle(ui, message!("eye-clip"), view.clip.is_some(), hint) {
            view.clip = view.clip.xor(Some(Clip::default()));
            view.wedge = None;
        }
        let hint = t!("eye-wedge-hint");
        if has_surfaces && toggle(ui, message!("eye-wedge"), view.wedge.is_some(), hint) {
            view.wedge = view.wedge.xor(Some(USUAL_WEDGE));
            view.clip = None;
        }
        let is_on = view.section != Section::InPlace;
        let hint = t!("eye-true-shape-hint");
        if (is_on || scene.section_plane.is_some())
            && toggle(ui, message!("eye-true-shape"), is_on, hint)
        {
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
            let start = Field::number(message!("eye-wedge-from"), 0.5, -360.0..=360.0);
            start.edit(ui, &mut editor.notice, from);
            ui.label("–");
            let end = Field::number(message!("eye-wedge-to"), 0.5, -360.0..=720.0);
            end.edit(ui, &mut editor.notice, to);
            *to = to.clamp(*from + 1.0, *from + 359.0);
        });
    }
    if let Some(clip) = view.clip.as_mut().filter(|_| has_surfaces) {
        ui.horizontal(|ui| edit_clip(ui, editor, clip));
    }
}

fn rod_radius(ui: &mut Ui, editor: &mut Editor) {
    let usual = || editor.mechanism.usual_rod_radius();
    let radius = editor.document.rod_radius.unwrap_or_else(usual);
    let name = message!("sizes-rod-radius");
    if let Some(radius) = widgets::measure(ui, editor, name, Measure::Link, radius) {
        editor.document.rod_radius = Some(radius);
    }
    ui.label(name.text())
        .on_hover_text(t!("sizes-rod-radius-hint"));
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
    widgets::section(ui, message!("eye-title"), false, |ui| {
        navigator.edit_view(|view| aids(ui, view, &mut editor, &mut ruler, scene));
        if editor.document.kind.has_links() && !editor.mechanism.solver().is_planar() {
            ui.horizontal(|ui| rod_radius(ui, &mut editor));
        }
    });
}
