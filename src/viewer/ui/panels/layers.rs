//! The layers of the picture, in groups. One group is open at a time, so that the list fits the smallest window.

use crate::document::{Layer, View};
use crate::language::{Message, message, t};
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

const GROUPS: [(Group, Message); 5] = [
    (Group::Linkage, message!("layers-group-linkage")),
    (Group::Surfaces, message!("layers-group-surfaces")),
    (Group::Curves, message!("layers-group-curves")),
    (Group::Motion, message!("layers-group-motion")),
    (Group::Diagram, message!("layers-group-diagram")),
];

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Design, panel);
}

/// `None` for those that have a button of their own.
fn group_of(layer: Layer) -> Option<Group> {
    Some(match layer {
        Layer::Mechanism
        | Layer::Letters
        | Layer::Angles
        | Layer::Axes
        | Layer::Coordinates
        | Layer::Dimensions
        | Layer::Track
        | Layer::Walls
        | Layer::Notes => Group::Linkage,
        Layer::Torus
        | Layer::InnerSheet
        | Layer::Sphere
        | Layer::CrankPlane
        | Layer::OutputPlane => Group::Surfaces,
        Layer::CrankCircle
        | Layer::CouplerCircle
        | Layer::OutputCircle
        | Layer::Section
        | Layer::MeshSection
        | Layer::Construction => Group::Curves,
        Layer::Extremes
        | Layer::Ghosts
        | Layer::Positions
        | Layer::Paths
        | Layer::Velocities
        | Layer::Accelerations
        | Layer::Plan
        | Layer::VectorLoops
        | Layer::Warnings
        | Layer::Clearance => Group::Motion,
        Layer::Cells
        | Layer::Bounds
        | Layer::VariableStructure
        | Layer::EqualStrokes
        | Layer::Slice => Group::Diagram,
        Layer::Theorem | Layer::Measurement => return None,
    })
}

fn members(scene: &Scene, group: Group) -> Vec<Layer> {
    let layers = scene.layers.keys().copied();
    layers
        .filter(|layer| group_of(*layer) == Some(group))
        .collect()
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
        let header = egui::CollapsingHeader::new(title.text())
            .id_salt(group)
            .open(Some(is_open));
        let shown = header.show(ui, |ui| {
            for layer in members {
                let mut is_on = *view.layers.get(&layer).unwrap_or(&scene.layers[&layer]);
                if ui
                    .checkbox(&mut is_on, layer.name())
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
    if !view.layers.is_empty()
        && ui
            .small_button(t!("layers-reset"))
            .named("reset layers")
            .clicked()
    {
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
        widgets::section(ui, message!("layers-title"), false, |ui| {
            navigator.edit_view(|view| groups(ui, scene, view, &mut open));
        });
    }
}
