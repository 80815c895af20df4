//! Dragging joints, points and axes in the picture, and adding joints by clicking.

use super::{commit, design_of, snaps};
use crate::geometry::V3;
use crate::mechanism::JointKind;
use crate::mechanism::multibody::MultibodyDesign;
use crate::viewer::probe::Named;
use crate::viewer::render::{Rig, Shown};
use crate::viewer::session::{Building, Editor, Navigator};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::paint;
use crate::viewer::ui::viewport::pointer::Clicked;
use bevy::prelude::{App, InMut, Local, On, Res, ResMut};
use bevy_egui::egui::{self, Ui};

/// In points of the screen.
const GRIP: f32 = 9.0;
/// In points of the page.
const AXIS_LENGTH: f64 = 34.0;
const GRIP_COLOUR: egui::Color32 = egui::Color32::from_rgb(0x1f, 0x6f, 0xeb);

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Centre, panel).add_observer(add_joint);
}

fn places(design: &MultibodyDesign) -> Vec<(String, V3)> {
    let joints = design
        .joints
        .iter()
        .map(|joint| (joint.name.clone(), joint.at));
    joints
        .chain(
            design
                .points
                .iter()
                .map(|point| (point.name.clone(), point.at)),
        )
        .collect()
}

fn add_joint(
    click: On<Clicked>,
    mut building: ResMut<Building>,
    mut editor: Editor,
    shown: Res<Shown>,
) {
    let (Some(mut design), Some(shown)) = (design_of(&editor), &shown.0) else {
        return;
    };
    if !(building.is_on && building.is_adding) {
        return;
    }
    let others: Vec<V3> = places(&design).into_iter().map(|(_, at)| at).collect();
    let from = design.joints.last().map_or(V3::zeros(), |last| last.at);
    let at = snaps::place(&shown.projection, click.place, from, &others);
    let name = design.add_joint(building.kind, &building.links, at);
    if commit(&mut editor, design) {
        building.selected = Some(name);
        // A joint to a link that is there closes a loop, and so ends the chain.
        building.is_adding = building.links[1].is_none();
        building.links = [None, None];
    }
}

/// A square that can be dragged, as in a CAD program.
fn grip(ui: &mut Ui, name: &str, at: egui::Pos2, is_selected: bool) -> egui::Response {
    let rect = egui::Rect::from_center_size(at, egui::Vec2::splat(GRIP));
    let reach = rect.expand(3.0).intersect(ui.max_rect());
    let response = ui.interact(
        reach,
        egui::Id::new(("grip", name)),
        egui::Sense::click_and_drag(),
    );
    let fill = if is_selected || response.hovered() {
        GRIP_COLOUR
    } else {
        egui::Color32::WHITE
    };
    ui.painter_at(ui.max_rect()).rect(
        rect,
        0.0,
        fill,
        egui::Stroke::new(1.5, GRIP_COLOUR),
        egui::StrokeKind::Inside,
    );
    response
        .named(&format!("grip {name}"))
        .on_hover_cursor(egui::CursorIcon::Move)
}

fn panel(
    InMut(ui): InMut<Ui>,
    mut building: ResMut<Building>,
    mut editor: Editor,
    navigator: Navigator,
    shown: Res<Shown>,
    mut rig: ResMut<Rig>,
    (mut holds_view, mut pinned): (Local<bool>, Local<Vec<String>>),
) {
    let is_open = building.is_on && navigator.is_at_given_pose();
    let mut is_busy = false;
    if let (true, Some(mut design), Some(shown)) = (is_open, design_of(&editor), &shown.0) {
        let projection = &shown.projection;
        let on_screen = |at: &V3| paint::to_screen(projection.on_page(at));
        let dragged_to = |grip: &egui::Response| {
            grip.interact_pointer_pos()
                .filter(|_| grip.dragged())
                .map(paint::to_page)
        };
        let places = places(&design);
        let selected = design
            .joints
            .iter()
            .position(|joint| Some(&joint.name) == building.selected.as_ref());
        is_busy = building.is_adding;
        if let Some(index) =
            selected.filter(|index| design.joints[*index].kind != JointKind::Spherical && !is_busy)
        {
            let (at, axis) = (
                design.joints[index].at,
                design.joints[index].axis.normalize(),
            );
            let length = AXIS_LENGTH / projection.scale;
            let tip = on_screen(&(at + axis * length));
            ui.painter_at(ui.max_rect())
                .line_segment([on_screen(&at), tip], egui::Stroke::new(1.5, GRIP_COLOUR));
            if let Some(pointer) = dragged_to(&grip(ui, "of the axis", tip, false)) {
                let others = design
                    .joints
                    .iter()
                    .enumerate()
                    .filter(|(other, _)| *other != index);
                let others: Vec<V3> = others
                    .flat_map(|(_, other)| [other.axis, other.at - at])
                    .collect();
                design.joints[index].axis =
                    snaps::axis(projection, pointer, at, length, axis, &others);
                is_busy = true;
            }
        }
        let is_adding = building.is_adding;
        for (name, at) in places.iter().filter(|_| !is_adding) {
            let grip = grip(
                ui,
                name,
                on_screen(at),
                building.selected.as_ref() == Some(name),
            );
            if grip.clicked() || grip.drag_started() {
                building.selected = Some(name.clone());
            }
            if let Some(pointer) = dragged_to(&grip) {
                // Joints that began in one place are one pin through several links, and move together.
                if grip.drag_started() {
                    *pinned = places
                        .iter()
                        .filter(|other| other.1 == *at)
                        .map(|other| other.0.clone())
                        .collect();
                }
                let others = places.iter().filter(|other| !pinned.contains(&other.0));
                let others: Vec<V3> = others.map(|other| other.1).collect();
                let to = snaps::place(projection, pointer, *at, &others);
                for name in pinned.iter() {
                    design.place_mut(name).into_iter().for_each(|own| *own = to);
                }
                is_busy = true;
            }
        }
        commit(&mut editor, design);
    }
    if building.is_adding && ui.input(|input| input.key_pressed(egui::Key::Escape)) {
        building.is_adding = false;
    }
    // The picture must not be framed anew under the hand.
    match (std::mem::replace(&mut *holds_view, is_busy), is_busy) {
        (_, true) if !rig.is_held => rig.hold(),
        (true, false) => rig.release(),
        _ => {}
    }
}
