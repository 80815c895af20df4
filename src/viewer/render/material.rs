//! One small material for solids, surfaces and lines. The engine's standard one is far too slow without a GPU.

use bevy::mesh::MeshVertexBufferLayoutRef;
use bevy::pbr::{MaterialPipeline, MaterialPipelineKey};
use bevy::prelude::*;
use bevy::render::render_resource::{
    AsBindGroup, RenderPipelineDescriptor, SpecializedMeshPipelineError,
};
use bevy::shader::{Shader, ShaderRef};

const SHADER: Handle<Shader> = bevy::asset::uuid_handle!("6c696e6b-7772-4967-8874-636164000001");

pub fn plugin(app: &mut App) {
    let shader = Shader::from_wgsl(include_str!("../../../assets/shaders/cad.wgsl"), "cad.wgsl");
    // Inserting under a fixed identifier cannot fail.
    let _ = app
        .world_mut()
        .resource_mut::<Assets<Shader>>()
        .insert(&SHADER, shader);
    app.add_plugins(MaterialPlugin::<Cad>::default());
}

#[derive(Asset, TypePath, AsBindGroup, Clone)]
pub struct Cad {
    /// For lines, whose colours are in the mesh, red is 1 on light paper and 0 on dark.
    #[uniform(0)]
    pub colour: LinearRgba,
    pub coat: Coat,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Coat {
    Solid,
    SurfaceOnLight,
    SurfaceOnDark,
    Line,
}

impl Material for Cad {
    fn fragment_shader() -> ShaderRef {
        SHADER.into()
    }

    fn alpha_mode(&self) -> AlphaMode {
        match self.coat {
            Coat::Solid => AlphaMode::Opaque,
            Coat::SurfaceOnLight => AlphaMode::Multiply,
            Coat::SurfaceOnDark | Coat::Line => AlphaMode::Blend,
        }
    }

    /// Lines are painted after all surfaces.
    fn depth_bias(&self) -> f32 {
        if self.coat == Coat::Line { 1e12 } else { 0.0 }
    }

    fn enable_prepass() -> bool {
        false
    }

    fn enable_shadows() -> bool {
        false
    }

    fn specialize(
        _: &MaterialPipeline,
        descriptor: &mut RenderPipelineDescriptor,
        _: &MeshVertexBufferLayoutRef,
        _: MaterialPipelineKey<Self>,
    ) -> Result<(), SpecializedMeshPipelineError> {
        descriptor.primitive.cull_mode = None;
        Ok(())
    }
}
