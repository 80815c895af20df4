//! The window: small Bevy plugins that show a scene and edit a document.

mod capture;
mod desktop;
mod job;
mod preferences;
mod probe;
mod recovery;
mod render;
mod rig;
mod session;
mod ui;
mod watch;
mod window_events;

use crate::document::{Document, View};
use bevy::prelude::*;
use bevy::render::{RenderPlugin, pipelined_rendering::PipelinedRenderingPlugin};
use bevy::winit::{UpdateMode, WinitSettings};
use std::path::PathBuf;
use std::time::Duration;

pub struct Start {
    pub document: Document,
    /// `None` for a built-in example.
    pub path: Option<PathBuf>,
    pub view: View,
    pub size: [usize; 2],
    pub state_file: Option<PathBuf>,
}

/// The order of one frame. Panels and 3D view come from the same state, so labels never lag behind.
#[derive(SystemSet, Clone, Debug, PartialEq, Eq, Hash)]
enum Phase {
    Listen,
    Interface,
    Show,
}

/// Runs until the window is closed. The error is one line on why none opened.
pub fn open(start: Start) -> Result<(), String> {
    desktop::guarded(move || {
        let resolution =
            bevy::window::WindowResolution::new(start.size[0] as u32, start.size[1] as u32);
        let window = Window {
            title: "Linkwright".into(),
            name: Some("linkwright".into()),
            resolution,
            ..default()
        };
        let engine = DefaultPlugins
            .set(WindowPlugin {
                primary_window: Some(window),
                close_when_requested: false,
                ..default()
            })
            .set(RenderPlugin {
                synchronous_pipeline_compilation: true,
                ..default()
            })
            .set(bevy::log::LogPlugin {
                level: bevy::log::Level::ERROR,
                filter: "wgpu_hal=off,bevy_egui::clipboard=off".into(),
                ..default()
            })
            .disable::<PipelinedRenderingPlugin>();
        // Nothing is drawn until something happens.
        let at_rest = UpdateMode::reactive_low_power(Duration::from_secs(3600));
        App::new()
            .add_plugins(engine)
            .insert_resource(WinitSettings {
                focused_mode: at_rest,
                unfocused_mode: at_rest,
            })
            .insert_resource(session::Session::new(
                start.document,
                start.path,
                start.view,
            ))
            .insert_resource(probe::StateFile(start.state_file))
            .configure_sets(
                Update,
                (Phase::Listen, Phase::Interface, Phase::Show).chain(),
            )
            .add_plugins((
                job::plugin,
                watch::plugin,
                recovery::plugin,
                window_events::plugin,
                ui::plugin,
                render::plugin,
                capture::plugin,
                probe::plugin,
            ))
            .add_systems(Startup, desktop::window_is_open)
            .run()
    })
}
