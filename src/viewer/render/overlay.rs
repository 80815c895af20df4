//! Projecting the scene, and placing its marks, labels and notes.

use super::compose::ComposedScene;
use super::viewpoint::{Viewpoint, footer};
use crate::document::{Hidden, Subject};
use crate::figure::labels::{self, Offsets};
use crate::figure::visibility::Occluders;
use crate::figure::{Drawing, P2, Projection, Rect, annotations};
use crate::scene::{Palette, Scene};
use crate::viewer::session::{Playback, Preferences, SavedCamera, Session};
use bevy::prelude::{DetectChanges, Res, ResMut, Resource};
use std::sync::Arc;

/// What it costs a label to leave its place: much while things move, so that it stays unless it must give way.
const MOVING_INERTIA: f64 = 260.0;
const RESTING_INERTIA: f64 = 20.0;
/// What it costs a label to lie on the view cube.
const CUBE_WEIGHT: f32 = 20.0;
/// The points between the edge of the view and any label.
const LABEL_MARGIN: f64 = 2.0;
/// The points of depth kept free before and behind the scene, for the lines.
const DEPTH_MARGIN: f64 = 10.0;

pub struct PlacedLabel {
    pub id: String,
    /// From what it names.
    pub offset: P2,
    pub rect: Rect,
}

/// A scene as it lies on the screen.
pub struct Projected {
    pub scene: Arc<Scene>,
    subject: Subject,
    pub projection: Projection,
    pub palette: Palette,
    pub hidden: Hidden,
    pub occluders: Occluders,
    /// Marks, labels and notes.
    pub overlay: Drawing,
    /// How far the scene reaches before and behind the target, in points.
    pub depth: f64,
    pub labels: Vec<PlacedLabel>,
    /// What lines are drawn in: the view above its notes.
    pub area: Rect,
}

/// What is in the 3D view, if anything is.
#[derive(Resource, Default)]
pub struct Shown(pub Option<Projected>);

fn depth(scene: &Scene, projection: &Projection) -> f64 {
    let target = projection.target.dot(&projection.eye.towards);
    let corners = scene.bounds(&projection.eye);
    let [behind, before] = corners.map(|corner| (corner.z - target).abs());
    (behind.max(before) + scene.size) * projection.scale + DEPTH_MARGIN
}

pub fn project(
    session: Session,
    viewpoint: Viewpoint,
    composed: Res<ComposedScene>,
    preferences: Res<Preferences>,
    playback: Res<Playback>,
    saved_camera: Res<SavedCamera>,
    mut shown: ResMut<Shown>,
) {
    if !(composed.is_changed() || preferences.is_changed()) {
        return;
    }
    let before = shown.0.take();
    let Some(scene) = composed.scene() else {
        return;
    };
    let palette = preferences.palette();
    let projection = viewpoint.projection();
    let room = &viewpoint.area;
    let footer = footer(scene, &session.document, &session.view, room, palette);
    let area = room.above(footer.size.y);
    let for_labels = area.grown(-LABEL_MARGIN);

    let none = Occluders::default();
    let earlier = before.as_ref().map_or(&none, |before| &before.occluders);
    let occluders = Occluders::new(scene, &projection, &area, earlier);
    let mut sheet = annotations::sheet(scene, &projection, &for_labels);
    let cube = room.cube();
    let cube_radius = cube.size().x / 2.0;
    sheet.ink.blot(&cube.centre(), cube_radius, CUBE_WEIGHT);
    // In another picture the labels start afresh.
    let is_same_picture = |before: &Projected| {
        before.scene.step == scene.step
            && before.subject == session.view.show
            && !(room.is_changed() || saved_camera.is_changed())
    };
    let placed = before.filter(is_same_picture).map(|before| before.labels);
    let placed = placed.into_iter().flatten();
    let previous: Offsets = placed.map(|label| (label.id, label.offset)).collect();
    let is_moving = playback.playing || viewpoint.rig.is_held;
    let inertia = if is_moving {
        MOVING_INERTIA
    } else {
        RESTING_INERTIA
    };
    let sheets = std::slice::from_ref(&sheet);
    let offsets = labels::place(sheets, &session.view.labels, &previous, inertia);

    let mut overlay = Drawing::new(room.view.high);
    for item in &scene.items {
        annotations::signs(&mut overlay, item, &projection, &room.view, palette);
    }
    annotations::labels(
        &mut overlay,
        scene,
        &projection,
        &for_labels,
        &offsets,
        palette,
    );
    overlay.place(&footer, P2::new(for_labels.low.x, for_labels.high.y), "");
    let labels = sheet.boxes.iter().map(|label| PlacedLabel {
        id: label.id.clone(),
        offset: offsets[&label.id],
        rect: label.rect(offsets[&label.id]),
    });
    shown.0 = Some(Projected {
        scene: scene.clone(),
        subject: session.view.show,
        projection,
        palette,
        hidden: session.view.hidden,
        occluders,
        overlay,
        depth: depth(scene, &projection),
        labels: labels.collect(),
        area,
    });
}
