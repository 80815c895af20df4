//! The viewer's state as a JSON file, so that a script can drive the real window and check what it did.

use super::job::FinishedTasks;
use super::render::{ComposedScene, Viewpoint};
use super::schedule::Phase;
use super::session::files::Storage;
use super::session::{Notice, Playback, Session};
use crate::language::Language;
use crate::scene::{Item, Shape};
use bevy::ecs::system::SystemParam;
use bevy::input::mouse::MouseButtonInput;
use bevy::prelude::*;
use bevy_egui::egui;
use serde_json::{Value, json};
use std::collections::BTreeMap;

/// It does nothing but be counted, so a script can send it after its input to learn when that has arrived.
const MARK: MouseButton = MouseButton::Forward;

#[derive(Resource)]
pub struct StateFile(pub Option<std::path::PathBuf>);

/// What the panels told of themselves when they were last laid out.
#[derive(Resource, Clone, Default)]
pub struct Controls {
    /// In pixels of the window.
    places: BTreeMap<String, egui::Rect>,
    hover: Option<String>,
    pub wants_another_frame: bool,
}

impl Controls {
    fn edit(context: &egui::Context, edit: impl FnOnce(&mut Self)) {
        context.data_mut(|data| edit(data.get_temp_mut_or_default(egui::Id::NULL)));
    }

    /// All that has been noted since the last call.
    pub fn take(context: &egui::Context) -> Self {
        let noted = context.data_mut(|data| data.remove_temp(egui::Id::NULL));
        noted.unwrap_or_default()
    }
}

/// Lets a script find this place by name.
pub fn note(context: &egui::Context, name: &str, rect: egui::Rect) {
    let pixels = rect * context.pixels_per_point();
    Controls::edit(context, |controls| {
        controls.places.insert(name.to_owned(), pixels);
    });
}

/// Lets a script read what is said of the thing under the pointer.
pub fn note_hover(context: &egui::Context, words: String) {
    Controls::edit(context, |controls| controls.hover = Some(words));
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
    let wanted = |file: Res<StateFile>| file.0.is_some();
    app.add_systems(Update, write.after(Phase::Show).run_if(wanted));
}

#[derive(Default)]
struct Counts {
    frames: u64,
    /// The frames in which the scene was built anew.
    scenes: u64,
    /// The presses and releases of [`MARK`].
    marks: usize,
}

#[derive(SystemParam)]
struct Observed<'w> {
    session: Session<'w>,
    playback: Res<'w, Playback>,
    storage: Res<'w, Storage>,
    notice: Res<'w, Notice>,
    tasks: Res<'w, FinishedTasks>,
    viewpoint: Viewpoint<'w>,
    composed: Res<'w, ComposedScene>,
    controls: Res<'w, Controls>,
}

impl Observed<'_> {
    fn to_json(&self) -> Value {
        let session = &self.session;
        let pose = session.pose();
        let scales = session.mechanism.scales();
        let parameters = session.document.design.parameters().into_iter();
        let dimensions: Value = parameters.map(|each| (each.name, each.value)).collect();
        let words = |item: &Item| match &item.shape {
            Shape::Label(label) => Some(label.text.plain()),
            _ => None,
        };
        let items = self
            .composed
            .scene()
            .into_iter()
            .flat_map(|scene| &scene.items);
        let labels: Value = items.filter_map(words).collect();
        let sides = |rect: &egui::Rect| json!([rect.min.x, rect.min.y, rect.max.x, rect.max.y]);
        let places = self.controls.places.iter();
        let places: Value = places.map(|(name, rect)| (name, sides(rect))).collect();
        let is_drawing = self.controls.wants_another_frame || session.moment.is_revealing();
        let is_busy = is_drawing || !self.tasks.are_all();
        json!({
            "kind": session.document.kind.id(),
            "language": Language::interface(),
            "dimensions": dimensions,
            "circuits": session.mechanism.circuits.len(),
            "phi": scales.input.report(pose.phi),
            "psi": pose.closes().then(|| scales.output.report(pose.psi)),
            "playing": self.playback.playing,
            "modified": self.storage.lacks(&session.document),
            "busy": is_busy,
            "message": self.notice.words(),
            "hover": self.controls.hover,
            "view": session.view.0,
            "camera": self.viewpoint.camera(),
            "labels": labels,
            "places": places,
        })
    }
}

fn write(
    file: Res<StateFile>,
    observed: Observed,
    time: Res<Time<Real>>,
    mut buttons: MessageReader<MouseButtonInput>,
    mut counts: Local<Counts>,
) {
    let Some(path) = &file.0 else { return };
    counts.frames += 1;
    counts.scenes += u64::from(observed.composed.is_changed());
    counts.marks += buttons.read().filter(|input| input.button == MARK).count();
    let mut state = observed.to_json();
    state["frame"] = counts.frames.into();
    state["scenes"] = counts.scenes.into();
    state["marks"] = counts.marks.into();
    state["seconds"] = time.elapsed_secs_f64().into();
    // Renamed into place, so a reader never sees half of it; a script notices for itself if that fails.
    let draft = path.with_extension("draft");
    let _ = std::fs::write(&draft, state.to_string()).and_then(|()| std::fs::rename(&draft, path));
}
