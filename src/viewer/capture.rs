//! Saving the window as it is, or the shaded 3D view alone at any size.

use super::session::Session;
use super::ui::Interface;
use super::{Phase, render};
use crate::error::{Error, Result};
use crate::figure::write::png;
use crate::figure::{Drawing, P2};
use crate::files::Pending;
use bevy::camera::RenderTarget;
use bevy::prelude::*;
use bevy::render::render_resource::TextureFormat;
use bevy::render::view::screenshot::{Screenshot, ScreenshotCaptured};
use bevy::window::RequestRedraw;
use resvg::tiny_skia::{IntSize, Pixmap};
use std::path::PathBuf;

/// What every graphics driver can render to.
pub const LONGEST_SIDE: u32 = 8192;

pub enum Order {
    Window(PathBuf),
    /// The width in pixels.
    Shaded(PathBuf, u32),
}

#[derive(Resource, Default)]
struct Darkroom {
    /// A camera that has yet to render, with its picture and the frames left to wait.
    warming: Option<(Handle<Image>, u8)>,
    exposure: Option<Exposure>,
}

struct Exposure {
    path: PathBuf,
    pending: Pending,
    camera: Option<Entity>,
    /// The labels to paint over it.
    overlay: Option<Drawing>,
}

pub fn plugin(app: &mut App) {
    app.init_resource::<Darkroom>()
        .add_systems(Update, expose.in_set(Phase::Show));
}

/// The first of linkwright-1.png, linkwright-2.png… that does not exist yet.
pub fn free_name() -> PathBuf {
    (1..)
        .map(|number| PathBuf::from(format!("linkwright-{number}.png")))
        .find(|path| !path.exists())
        .unwrap_or_default()
}

fn expose(
    mut commands: Commands,
    mut room: ResMut<Darkroom>,
    mut interface: ResMut<Interface>,
    mut session: ResMut<Session>,
    mut images: ResMut<Assets<Image>>,
    mut redraw: MessageWriter<RequestRedraw>,
) {
    if room.exposure.is_some() {
        redraw.write(RequestRedraw);
        match room.warming.take() {
            Some((image, 0)) => drop(commands.spawn(Screenshot::image(image)).observe(develop)),
            waiting => room.warming = waiting.map(|(image, frames)| (image, frames - 1)),
        }
        return;
    }
    interface.viewport.detail = 1.0;
    let (path, width) = match interface.capture.take() {
        Some(Order::Window(path)) => (path, None),
        Some(Order::Shaded(path, width)) => (path, Some(width)),
        None => return,
    };
    let pending = match Pending::new(&path) {
        Ok(pending) => pending,
        Err(error) => return session.complain(error),
    };
    let (mut exposure, area) = (
        Exposure {
            path,
            pending,
            camera: None,
            overlay: None,
        },
        interface.viewport.area,
    );
    match (width, &interface.viewport.shown) {
        (Some(width), Some(shown)) => {
            let size: P2 = (area.size()
                * (f64::from(width) / area.size().x)
                    .min(f64::from(LONGEST_SIDE) / area.size().max()))
            .map(f64::round);
            let image = images.add(Image::new_target_texture(
                size.x as u32,
                size.y as u32,
                TextureFormat::Rgba8UnormSrgb,
                None,
            ));
            let camera = (
                render::plain_camera(),
                render::covering(&area, shown.depth),
                RenderTarget::Image(image.clone().into()),
                Camera {
                    order: -1,
                    ..default()
                },
            );
            let mut overlay = Drawing::new(area.size());
            overlay.place(&shown.overlay, -area.low, "");
            (exposure.camera, exposure.overlay, room.warming) = (
                Some(commands.spawn(camera).id()),
                Some(overlay),
                Some((image, 2)),
            );
            interface.viewport.detail =
                (size.x / area.size().x / super::ui::PIXELS_PER_POINT).max(1.0);
        }
        _ => drop(
            commands
                .spawn(Screenshot::primary_window())
                .observe(develop),
        ),
    }
    room.exposure = Some(exposure);
    redraw.write(RequestRedraw);
}

fn pixmap(image: &Image) -> Option<Pixmap> {
    let mut data = image.data.clone()?;
    let swapped = matches!(
        image.texture_descriptor.format,
        TextureFormat::Bgra8Unorm | TextureFormat::Bgra8UnormSrgb
    );
    for pixel in data.as_chunks_mut::<4>().0 {
        *pixel = if swapped {
            [pixel[2], pixel[1], pixel[0], 255]
        } else {
            [pixel[0], pixel[1], pixel[2], 255]
        };
    }
    Pixmap::from_vec(data, IntSize::from_wh(image.width(), image.height())?)
}

fn develop(
    captured: On<ScreenshotCaptured>,
    mut commands: Commands,
    mut room: ResMut<Darkroom>,
    mut session: ResMut<Session>,
) {
    let Some(Exposure {
        path,
        pending,
        camera,
        overlay,
    }) = room.exposure.take()
    else {
        return;
    };
    camera
        .into_iter()
        .for_each(|camera| commands.entity(camera).despawn());
    let write = || -> Result<()> {
        let mut pixels = pixmap(&captured.image)
            .ok_or_else(|| Error::Output("the screen's pixel format is not supported".into()))?;
        overlay
            .iter()
            .try_for_each(|overlay| png::paint_over(&mut pixels, overlay))?;
        let dpi = if overlay.is_some() {
            f64::from(pixels.width()) * 25.4 / session.view.width_mm
        } else {
            96.0
        };
        pending.commit(&png::encode_pixels(
            &pixels,
            dpi,
            session.document.name.as_deref(),
        )?)
    };
    match write() {
        Ok(()) => session.tell(format!("Saved {}", path.display())),
        Err(error) => session.complain(error),
    }
    super::job::wake();
}
