//! One small material for solids, surfaces and lines. The engine's standard one is far too slow without a GPU.

use super::screen::colour;
use crate::scene::Rgb;
use bevy::mesh::MeshVertexBufferLayoutRef;
use bevy::pbr::{MaterialPipeline, MaterialPipelineKey};
use bevy::prelude::*;
use bevy::render::render_resource::{
    AsBindGroup, ColorWrites, Face, RenderPipelineDescriptor, SpecializedMeshPipelineError,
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

/// The turns in which a picture is painted. A body must show the mechanism through it and yet hide
/// its own far side, which one depth for each pixel cannot do. So bodies are painted far back, a
/// dimmed mechanism before them, and the true mechanism only where it is before their true place.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Coat {
    Backdrop,
    Dimmed,
    /// A body at its true depth, which paints nothing.
    Mask,
    Part,
    Film,
    Line,
}

impl Coat {
    /// The depth of the scene goes so many times into that of the camera.
    pub const BANDS: f64 = 5.0;

    /// How far behind its true place it is painted, in depths of the scene.
    pub fn setback(self) -> f64 {
        match self {
            Self::Backdrop => 4.0,
            Self::Dimmed => 2.0,
            _ => 0.0,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Finish {
    pub coat: Coat,
    /// In full light, half way to the deepest shade, and there. For lines it is the paper.
    pub tones: [Rgb; 3],
    /// From 0 to 255.
    pub opacity: u8,
    pub is_glossy: bool,
    /// It coats something closed, whose far side need not be painted.
    pub is_closed: bool,
}

impl Finish {
    pub fn flat(coat: Coat, colour: Rgb) -> Self {
        Self {
            coat,
            tones: [colour; 3],
            opacity: u8::MAX,
            is_glossy: false,
            is_closed: false,
        }
    }
}

#[derive(Asset, TypePath, AsBindGroup, Clone, PartialEq)]
#[bind_group_data(Brush)]
pub struct Cad {
    #[uniform(0)]
    tones: Mat4,
    brush: Brush,
}

/// What of a finish needs a pipeline of its own.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Brush {
    coat: Coat,
    is_closed: bool,
}

impl From<Finish> for Cad {
    fn from(finish: Finish) -> Self {
        let opacity = f32::from(finish.opacity) / 255.0;
        let [light, middle, dark] = finish
            .tones
            .map(|tone| colour(tone).to_linear().with_alpha(opacity).to_vec4());
        let highlight = Vec4::splat(if finish.is_glossy { 0.22 } else { 0.0 });
        Self {
            tones: Mat4::from_cols(light, middle, dark, highlight),
            brush: Brush {
                coat: finish.coat,
                is_closed: finish.is_closed,
            },
        }
    }
}

impl From<&Cad> for Brush {
    fn from(material: &Cad) -> Self {
        material.brush
    }
}

impl Material for Cad {
    fn fragment_shader() -> ShaderRef {
        SHADER.into()
    }

    /// Only what is blended can be put in order.
    fn alpha_mode(&self) -> AlphaMode {
        if self.brush.coat < Coat::Mask {
            AlphaMode::Opaque
        } else {
            AlphaMode::Blend
        }
    }

    fn depth_bias(&self) -> f32 {
        1e9 * f32::from(self.brush.coat as u8)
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
        key: MaterialPipelineKey<Self>,
    ) -> Result<(), SpecializedMeshPipelineError> {
        let Brush { coat, is_closed } = key.bind_group_data;
        descriptor.primitive.cull_mode = is_closed.then_some(Face::Back);
        if let Some(depth) = &mut descriptor.depth_stencil {
            depth.depth_write_enabled = Some(coat <= Coat::Part);
        }
        let targets = descriptor
            .fragment
            .iter_mut()
            .flat_map(|fragment| &mut fragment.targets);
        for target in targets.flatten().filter(|_| coat <= Coat::Part) {
            target.blend = None;
            if coat == Coat::Mask {
                target.write_mask = ColorWrites::empty();
            }
        }
        Ok(())
    }
}
