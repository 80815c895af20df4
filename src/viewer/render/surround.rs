//! The colour behind the panels. It is copied into the window round the 3D view, which without a
//! GPU is far quicker than painting it.

use super::area::ViewArea;
use super::camera::WindowCamera;
use crate::figure::Rect;
use crate::scene::Rgb;
use crate::viewer::session::Preferences;
use bevy::camera::{CameraMainTextureUsages, NormalizedRenderTarget};
use bevy::core_pipeline::{Core3d, Core3dSystems};
use bevy::prelude::*;
use bevy::render::camera::ExtractedCamera;
use bevy::render::render_resource::{
    Extent3d, Origin3d, TexelCopyTextureInfo, Texture, TextureDataOrder, TextureDescriptor,
    TextureDimension, TextureFormat, TextureUsages,
};
use bevy::render::renderer::{RenderContext, RenderDevice, RenderQueue, ViewQuery};
use bevy::render::view::ViewTarget;
use bevy::render::{Extract, ExtractSchedule, RenderApp};

pub const LIGHT_PANELS: Rgb = Rgb::hex(0xf4f5f7);
pub const DARK_PANELS: Rgb = Rgb::hex(0x2b2c2e);

#[derive(Resource)]
struct Surround {
    /// The 3D view, in shares of the window.
    view: Rect,
    colour: Rgb,
}

pub fn plugin(app: &mut App) {
    let world = app.world_mut();
    let mut cameras = world.query_filtered::<&mut CameraMainTextureUsages, With<WindowCamera>>();
    for mut usages in cameras.iter_mut(world) {
        usages.0 |= TextureUsages::COPY_DST;
    }
    if let Some(renderer) = app.get_sub_app_mut(RenderApp) {
        renderer
            .add_systems(ExtractSchedule, extract)
            .add_systems(Core3d, fill.in_set(Core3dSystems::PostProcess));
    }
}

fn extract(
    area: Extract<Res<ViewArea>>,
    preferences: Extract<Res<Preferences>>,
    mut commands: Commands,
) {
    let [low, high] =
        [area.view.low, area.view.high].map(|corner| corner.component_div(&area.window.size()));
    commands.insert_resource(Surround {
        view: Rect { low, high },
        colour: if preferences.dark {
            DARK_PANELS
        } else {
            LIGHT_PANELS
        },
    });
}

fn fill(
    view: ViewQuery<(&ViewTarget, &ExtractedCamera)>,
    surround: Res<Surround>,
    (device, queue): (Res<RenderDevice>, Res<RenderQueue>),
    mut swatch: Local<Option<(Rgb, Texture)>>,
    mut context: RenderContext,
) {
    let (target, camera) = view.into_inner();
    let picture = target.main_texture();
    let is_window = matches!(camera.target, Some(NormalizedRenderTarget::Window(_)));
    if !is_window || picture.format() != TextureFormat::Rgba8UnormSrgb {
        return;
    }
    let size = picture.size();
    let suits =
        |(colour, texture): &(Rgb, Texture)| *colour == surround.colour && texture.size() == size;
    let (_, texture) = swatch.take().filter(suits).unwrap_or_else(|| {
        let description = TextureDescriptor {
            label: Some("surround"),
            size,
            mip_level_count: 1,
            sample_count: 1,
            dimension: TextureDimension::D2,
            format: picture.format(),
            usage: TextureUsages::COPY_SRC,
            view_formats: &[],
        };
        let Rgb([red, green, blue]) = surround.colour;
        let pixels = [red, green, blue, u8::MAX].repeat((size.width * size.height) as usize);
        let texture = device.create_texture_with_data(
            &queue,
            &description,
            TextureDataOrder::default(),
            &pixels,
        );
        (surround.colour, texture)
    });

    let Extent3d { width, height, .. } = size;
    let pixel = |share: f64, side: u32| ((share * f64::from(side)).round() as u32).min(side);
    let [left, right] = [surround.view.low.x, surround.view.high.x].map(|x| pixel(x, width));
    let [top, bottom] = [surround.view.low.y, surround.view.high.y].map(|y| pixel(y, height));
    let strips = [
        [0, 0, width, top],
        [0, bottom, width, height],
        [0, top, left, bottom],
        [right, top, width, bottom],
    ];
    for [x, y, end_x, end_y] in strips
        .into_iter()
        .filter(|[x, y, end_x, end_y]| x < end_x && y < end_y)
    {
        let into = TexelCopyTextureInfo {
            origin: Origin3d { x, y, z: 0 },
            ..picture.as_image_copy()
        };
        let strip = Extent3d {
            width: end_x - x,
            height: end_y - y,
            ..size
        };
        context
            .command_encoder()
            .copy_texture_to_texture(texture.as_image_copy(), into, strip);
    }
    *swatch = Some((surround.colour, texture));
}
