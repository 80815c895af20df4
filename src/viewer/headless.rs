//! The viewer with no window and no graphics driver, for tests and benchmarks.

use super::render::Cad;
use super::schedule::{self, Phase};
use super::{render, session, ui};
use crate::document::Document;
use bevy::prelude::*;
use bevy_egui::egui;

/// The usual size of the window.
const SIZE: egui::Vec2 = egui::vec2(1280.0, 720.0);

pub struct Viewer {
    pub(super) app: App,
}

impl Viewer {
    /// Shows `document` as a window would on opening.
    pub fn new(document: Document) -> Self {
        let context = egui::Context::default();
        let lay_out = move |world: &mut World| {
            let input = egui::RawInput {
                screen_rect: Some(egui::Rect::from_min_size(egui::Pos2::ZERO, SIZE)),
                ..default()
            };
            ui::pass(world, &context, input).textures_delta.clear();
        };
        let mut app = App::new();
        app.add_plugins((TaskPoolPlugin::default(), AssetPlugin::default()))
            .init_asset::<Mesh>()
            .init_asset::<Cad>()
            .add_plugins((
                schedule::plugin,
                session::plugin,
                render::plugin,
                ui::plugin,
            ))
            .add_systems(Update, lay_out.in_set(Phase::Interface));
        session::files::load(app.world_mut(), document, None, None);
        app.update();
        Self { app }
    }

    /// One frame in which a dimension has changed. Returns the number of meshes in use.
    #[cfg(feature = "workloads")]
    pub fn drag(&mut self, parameter: usize, value: f64) -> usize {
        let mut document = self.app.world_mut().resource_mut::<session::OpenDocument>();
        document.design.set(parameter, value);
        self.app.update();
        self.app.world().resource::<Assets<Mesh>>().len()
    }
}
