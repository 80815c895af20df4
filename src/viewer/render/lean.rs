//! Spares the work that the engine does for games, which without a GPU is most of a frame.

use bevy::core_pipeline::blit::{BlitPipeline, init_blit_pipeline};
use bevy::ecs::schedule::{Schedules, SingleThreadedExecutor};
use bevy::prelude::*;
use bevy::render::{RenderApp, RenderStartup};
use bevy::shader::Shader;

const COPY: Handle<Shader> = bevy::asset::uuid_handle!("6c696e6b-7772-4967-8874-636164000002");

pub struct Lean;

impl Plugin for Lean {
    fn build(&self, app: &mut App) {
        let copy = |mut pipeline: ResMut<BlitPipeline>| pipeline.fragment_shader = COPY;
        if let Some(renderer) = app.get_sub_app_mut(RenderApp) {
            renderer.add_systems(RenderStartup, copy.after(init_blit_pipeline));
        }
    }

    /// By now every other plugin has added its shaders and schedules.
    fn cleanup(&self, app: &mut App) {
        let mut shaders = app.world_mut().resource_mut::<Assets<Shader>>();
        let panels = Shader::from_wgsl(
            include_str!("../../../assets/shaders/panels.wgsl"),
            "panels.wgsl",
        );
        let copy = Shader::from_wgsl(
            include_str!("../../../assets/shaders/copy.wgsl"),
            "copy.wgsl",
        );
        // Inserting under a fixed identifier cannot fail.
        let _ = shaders.insert(&bevy_egui::render::EGUI_SHADER_HANDLE, panels);
        let _ = shaders.insert(&COPY, copy);
        // Hundreds of systems have nothing to do, and waking a thread for each costs more than running it.
        for part in app.sub_apps_mut().iter_mut() {
            let schedules = part.world_mut().get_resource_mut::<Schedules>();
            for (_, schedule) in schedules
                .into_iter()
                .flat_map(|all| all.into_inner().iter_mut())
            {
                schedule.set_executor(SingleThreadedExecutor::new());
            }
        }
    }
}
