//! The window: small Bevy plugins that show a scene and edit a document.
//!
//! `session` ← `render` ← `ui`, with no arrow back.

mod desktop;
#[cfg(any(test, feature = "workloads"))]
pub mod headless;
mod job;
mod probe;
mod render;
mod schedule;
mod session;
#[cfg(test)]
mod tests;
mod ui;
mod window_events;

use crate::document::{Document, View};
use bevy::log::{Level, LogPlugin};
use bevy::prelude::*;
use bevy::render::settings::WgpuSettings;
use bevy::render::{RenderPlugin, pipelined_rendering::PipelinedRenderingPlugin};
use bevy::window::WindowResolution;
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

fn engine([width, height]: [usize; 2], graphics: WgpuSettings) -> impl PluginGroup {
    let window = Window {
        title: "Linkwright".into(),
        name: Some("linkwright".into()),
        resolution: WindowResolution::new(width as u32, height as u32),
        resize_constraints: WindowResizeConstraints {
            min_width: 640.0,
            min_height: 400.0,
            ..default()
        },
        ..default()
    };
    DefaultPlugins
        .set(WindowPlugin {
            primary_window: Some(window),
            close_when_requested: false,
            ..default()
        })
        .set(RenderPlugin {
            render_creation: graphics.into(),
            synchronous_pipeline_compilation: true,
            ..default()
        })
        .set(LogPlugin {
            level: Level::ERROR,
            filter: "wgpu_hal=off,bevy_egui::clipboard=off,sctk_adwaita=off".into(),
            ..default()
        })
        // It is added after `render::lean` has had its say.
        .disable::<PipelinedRenderingPlugin>()
}

/// Runs until the window is closed. The error is one line on why none opened.
pub fn open(start: Start) -> Result<(), String> {
    desktop::guarded(move |graphics| {
        // Nothing is drawn until something happens.
        let at_rest = UpdateMode::reactive_low_power(Duration::from_secs(3600));
        let mut app = App::new();
        app.add_plugins(engine(start.size, graphics))
            .insert_resource(WinitSettings {
                focused_mode: at_rest,
                unfocused_mode: at_rest,
            })
            .insert_resource(probe::StateFile(start.state_file))
            .add_plugins((schedule::plugin, job::plugin, window_events::plugin))
            .add_plugins((session::plugin, session::disk_plugin))
            .add_plugins((render::plugin, render::screen_plugin))
            .add_plugins((ui::plugin, ui::window_plugin, probe::plugin))
            .add_plugins(desktop::plugin);
        // The next scene is made while this one is drawn. macOS wants its drawing on the main thread.
        if !cfg!(target_os = "macos") {
            app.add_plugins(PipelinedRenderingPlugin);
        }
        session::files::load(
            app.world_mut(),
            start.document,
            start.path,
            Some(start.view),
        );
        app.run()
    })
}
