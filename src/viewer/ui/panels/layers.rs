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

/// A layer's group and its name in the list; `None` for those that have a button of their own.
fn listing(layer: Layer) -> Option<(Group, Message)> {
    use Group::{Curves, Diagram, Linkage, Motion, Surfaces};
    Some(match layer {
        Layer::Mechanism => (Linkage, message!("layers-mechanism")),
        Layer::Letters => (Linkage, message!("layers-letters")),
        Layer::Angles => (Linkage, message!("layers-angles")),
        Layer::Axes => (Linkage, message!("layers-axes")),
        Layer::Coordinates => (Linkage, message!("layers-coordinates")),
        Layer::Dimensions => (Linkage, message!("layers-dimensions")),
        Layer::Torus => (Surfaces, message!("layers-torus")),
        Layer::InnerSheet => (Surfaces, message!("layers-inner-sheet")),
        Layer::Sphere => (Surfaces, message!("layers-sphere")),
        Layer::CrankPlane => (Surfaces, message!("layers-crank-plane")),
        Layer::OutputPlane => (Surfaces, message!("layers-output-plane")),
        Layer::CrankCircle => (Curves, message!("layers-crank-circle")),
        Layer::CouplerCircle => (Curves, message!("layers-coupler-circle")),
        Layer::OutputCircle => (Curves, message!("layers-output-circle")),
        Layer::Section => (Curves, message!("layers-section")),
        Layer::MeshSection => (Curves, message!("layers-mesh-section")),
        Layer::Construction => (Curves, message!("layers-construction-lines")),
        Layer::Track => (Linkage, message!("layers-track")),
        Layer::Walls => (Linkage, message!("layers-walls")),
        Layer::Extremes => (Motion, message!("layers-extremes")),
        Layer::Ghosts => (Motion, message!("layers-extreme-poses")),
        Layer::Notes => (Linkage, message!("layers-notes")),
        Layer::Positions => (Motion, message!("layers-positions")),
        Layer::Paths => (Motion, message!("layers-paths")),
        Layer::Velocities => (Motion, message!("layers-velocities")),
        Layer::Accelerations => (Motion, message!("layers-accelerations")),
        Layer::Plan => (Motion, message!("layers-plan")),
        Layer::VectorLoops => (Motion, message!("layers-vector-loops")),
        Layer::Warnings => (Motion, message!("layers-warnings")),
        Layer::Clearance => (Motion, message!("layers-clearance")),
        Layer::Cells => (Diagram, message!("layers-cells")),
        Layer::Bounds => (Diagram, message!("layers-bounds")),
        Layer::VariableStructure => (Diagram, message!("layers-variable-structure")),
        Layer::EqualStrokes => (Diagram, message!("layers-equal-strokes")),
        Layer::Slice => (Diagram, message!("layers-slice")),
        Layer::Theorem | Layer::Measurement => return None,
    })
}

/// The layers of `scene` in a group, with their names.
fn members(scene: &Scene, group: Group) -> Vec<(Layer, Message)> {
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
        let header = egui::CollapsingHeader::new(title.text())
            .id_salt(group)
            .open(Some(is_open));
        let shown = header.show(ui, |ui| {
            for (layer, name) in members {
                let mut is_on = *view.layers.get(&layer).unwrap_or(&scene.layers[&layer]);
                if ui
                    .checkbox(&mut is_on, name.text())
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
