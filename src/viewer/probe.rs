//! The viewer's state as a JSON file, so that a script can drive the real window and check what it did.

use super::Phase;
use super::session::Session;
use super::ui::Interface;
use crate::scene::Shape;
use bevy::prelude::*;
use bevy_egui::egui;
use serde_json::{Value, json};
use std::collections::BTreeMap;

#[derive(Resource)]
pub struct StateFile(pub Option<std::path::PathBuf>);

/// Where the named controls are in this frame.
#[derive(Clone, Default)]
pub struct Places(pub BTreeMap<String, egui::Rect>);

pub fn note(context: &egui::Context, name: &str, rect: egui::Rect) {
    context.data_mut(|data| {
        data.get_temp_mut_or_default::<Places>(egui::Id::NULL)
            .0
            .insert(name.to_owned(), rect)
    });
}

pub trait Named {
    /// Lets a script find this control by name.
    fn named(self, name: &str) -> Self;
}

impl Named for egui::Response {
    fn named(self, name: &str) -> Self {
        if self.interact_rect.is_positive() {
            note(&self.ctx, name, self.interact_rect);
        }
        self
    }
}

pub fn plugin(app: &mut App) {
    app.add_systems(
        Update,
        write
            .in_set(Phase::Show)
            .run_if(|file: Res<StateFile>| file.0.is_some()),
    );
}

fn write(
    file: Res<StateFile>,
    session: Res<Session>,
    interface: Res<Interface>,
    time: Res<Time<Real>>,
    mut frame: Local<u64>,
) {
    let (Some(path), pose, scales) = (&file.0, session.pose(), session.mechanism.scales()) else {
        return;
    };
    *frame += 1;
    let items = interface
        .viewport
        .shown
        .iter()
        .flat_map(|shown| &shown.scene.items);
    let labels: Vec<String> = items
        .filter_map(|item| {
            if let Shape::Label(label) = &item.shape {
                Some(label.text.plain())
            } else {
                None
            }
        })
        .collect();
    let place = |(name, rect): (&String, &egui::Rect)| {
        (
            name.clone(),
            json!(
                [rect.min.x, rect.min.y, rect.max.x, rect.max.y]
                    .map(|side| side * interface.pixels_per_point)
            ),
        )
    };
    let state = json!({
        "frame": *frame,
        "seconds": time.elapsed_secs_f64(),
        "kind": session.document.design.kind.name(),
        "dimensions": session.document.design.parameters().into_iter().map(|parameter| (parameter.name, parameter.value)).collect::<Value>(),
        "circuits": session.mechanism.circuits.len(),
        "phi": scales.input.report(pose.phi),
        "psi": pose.closes().then(|| scales.output.report(pose.psi)),
        "playing": session.playing,
        "modified": session.is_modified(),
        "busy": interface.is_busy(&session),
        "message": session.message.as_ref().map(|message| &message.words),
        "hover": interface.viewport.hover,
        "view": session.view,
        "camera": interface.viewport.rig.camera(&interface.viewport.area),
        "labels": labels,
        "places": interface.places.0.iter().map(place).collect::<Value>(),
    });
    // Renamed into place, so a reader never sees half of it; a script notices for itself if that fails.
    let draft = path.with_extension("draft");
    let _ = std::fs::write(&draft, state.to_string()).and_then(|()| std::fs::rename(&draft, path));
}
