//! The layers of the picture, in groups. One group is open at a time, so that the list fits the smallest window.

use crate::document::{Layer, View};
use crate::scene::Scene;
use crate::viewer::probe::Named;
use crate::viewer::render::ComposedScene;
use crate::viewer::session::Navigator;
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::widgets;
use bevy::prelude::{App, InMut, Local, Res};
use bevy_egui::egui::{self, Ui};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Group {
    Linkage,
    Surfaces,
    Curves,
    Motion,
    Diagram,
}

const GROUPS: [(Group, &str); 5] = [
    (Group::Linkage, "Linkage and lettering"),
    (Group::Surfaces, "Surfaces and planes"),
    (Group::Curves, "Circles and sections"),
    (Group::Motion, "Positions and motion"),
    (Group::Diagram, "Diagram"),
];

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Design, panel);
}

/// A layer's group and its name in the list; `None` for those that have a button of their own.
fn listing(layer: Layer) -> Option<(Group, &'static str)> {
    use Group::{Curves, Diagram, Linkage, Motion, Surfaces};
    Some(match layer {
        Layer::Mechanism => (Linkage, "mechanism"),
        Layer::Letters => (Linkage, "letters"),
        Layer::Angles => (Linkage, "angles"),
        Layer::Axes => (Linkage, "axes"),
        Layer::Coordinates => (Linkage, "coordinates"),
        Layer::Dimensions => (Linkage, "dimensions"),
        Layer::Torus => (Surfaces, "torus"),
        Layer::InnerSheet => (Surfaces, "inner sheet"),
        Layer::Sphere => (Surfaces, "sphere"),
        Layer::CrankPlane => (Surfaces, "crank plane"),
        Layer::OutputPlane => (Surfaces, "output plane"),
        Layer::CrankCircle => (Curves, "crank circle"),
        Layer::CouplerCircle => (Curves, "coupler circle"),
        Layer::OutputCircle => (Curves, "output circle"),
        Layer::Section => (Curves, "section"),
        Layer::MeshSection => (Curves, "mesh section"),
        Layer::Construction => (Curves, "construction lines"),
        Layer::Track => (Linkage, "track"),
        Layer::Walls => (Linkage, "walls"),
        Layer::Extremes => (Motion, "extremes"),
        Layer::Ghosts => (Motion, "extreme poses"),
        Layer::Notes => (Linkage, "notes"),
        Layer::Positions => (Motion, "positions"),
        Layer::Paths => (Motion, "paths"),
        Layer::Velocities => (Motion, "velocities"),
        Layer::Accelerations => (Motion, "accelerations"),
        Layer::Plan => (Motion, "plan"),
        Layer::VectorLoops => (Motion, "vector loops"),
        Layer::Warnings => (Motion, "warnings"),
        Layer::Clearance => (Motion, "clearance"),
        Layer::Cells => (Diagram, "cells"),
        Layer::Bounds => (Diagram, "bounds"),
        Layer::VariableStructure => (Diagram, "variable structure"),
        Layer::EqualStrokes => (Diagram, "equal strokes"),
        Layer::Slice => (Diagram, "slice"),
        Layer::Theorem | Layer::Measurement => return None,
    })
}

/// The layers of `scene` in a group, with their names.
fn members(scene: &Scene, group: Group) -> Vec<(Layer, &'static str)> {
    let member = |layer: &Layer| {
        let (own, name) = listing(*layer)?;
        (own == group).then_some((*layer, name))
    };
    scene.layers.keys().filter_map(member).collect()
}

fn groups(ui: &mut Ui, scene: &Scene, view: &mut View, open: &mut Option<Group>) {
    ui.spacing_mut().item_spacing.y = 0.0;
    ui.spacing_mut().interact_size.y = 17.0;
    for (group, title) in GROUPS {
        let members = members(scene, group);
        if members.is_empty() {
            continue;
        }
        let is_open = *open == Some(group);
        let header = egui::CollapsingHeader::new(title)
            .id_salt(group)
            .open(Some(is_open));
        let shown = header.show(ui, |ui| {
            for (layer, name) in members {
                let mut is_on = *view.layers.get(&layer).unwrap_or(&scene.layers[&layer]);
                if ui
                    .checkbox(&mut is_on, name)
                    .named(&format!("layer {layer}"))
                    .changed()
                {
                    view.layers.insert(layer, is_on);
                }
            }
        });
        if shown
            .header_response
            .named(&format!("group {group:?}"))
            .clicked()
        {
            *open = (!is_open).then_some(group);
        }
    }
    if !view.layers.is_empty() && ui.small_button("reset").named("reset layers").clicked() {
        view.layers.clear();
    }
}

fn panel(
    InMut(ui): InMut<Ui>,
    mut navigator: Navigator,
    composed: Res<ComposedScene>,
    mut open: Local<Option<Group>>,
) {
    if let Some(scene) = composed.scene() {
        widgets::section(ui, "Layers", false, |ui| {
            navigator.edit_view(|view| groups(ui, scene, view, &mut open));
        });
    }
}
