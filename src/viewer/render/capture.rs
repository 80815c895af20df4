//! Saving the window as it is, or the shaded 3D view alone at any size.

use super::area::{Detail, PIXELS_PER_POINT, ViewArea};
use super::camera;
use super::overlay::Shown;
use crate::error::{Error, Result};
use crate::figure::Drawing;
use crate::figure::write::png;
use crate::files::Pending;
use crate::language::t;
use crate::viewer::job;
use crate::viewer::schedule::{Phase, with};
use crate::viewer::session::{Notice, Session};
use bevy::camera::RenderTarget;
use bevy::prelude::*;
use bevy::render::render_resource::TextureFormat;
use bevy::render::view::screenshot::{Screenshot, ScreenshotCaptured};
use bevy::window::RequestRedraw;
use resvg::tiny_skia::{IntSize, Pixmap};
use std::path::PathBuf;

/// What every graphics driver can render to.
pub const LONGEST_SIDE: u32 = 8192;
/// The frames that a new camera needs before its picture is complete.
const WARM_UP_FRAMES: u8 = 2;
const SCREEN_DPI: f64 = 96.0;

/// A picture that is asked for. Insert it as a resource.
#[derive(Resource)]
pub struct Order {
    pub path: PathBuf,
    /// The width in pixels of the 3D view alone; `None` for the whole window.
    pub shaded_width: Option<u32>,
}

impl Order {
    /// The window, as the first of linkwright-1.png, linkwright-2.png… that does not exist yet.
    pub fn screenshot() -> Self {
        let mut names = (1..).map(|number| PathBuf::from(format!("linkwright-{number}.png")));
        Self {
            path: names.find(|path| !path.exists()).unwrap_or_default(),
            shaded_width: None,
        }
    }
}

/// A picture that is being taken.
#[derive(Resource)]
struct Capture {
    path: PathBuf,
    pending: Pending,
    offscreen: Option<Offscreen>,
}

struct Offscreen {
    camera: Entity,
    target: Handle<Image>,
    /// `None` once the picture has been asked of the engine.
    frames_to_wait: Option<u8>,
    /// The labels to paint over it.
    overlay: Drawing,
}

pub fn plugin(app: &mut App) {
    let is_next = resource_exists::<Order>.and_then(not(resource_exists::<Capture>));
    let systems = (
        begin.run_if(is_next),
        wait.run_if(resource_exists::<Capture>),
    );
    app.add_systems(Update, systems.chain().in_set(Phase::Show));
}

fn begin(world: &mut World) {
    let Some(Order { path, shaded_width }) = world.remove_resource() else {
        return;
    };
    let Some(pending) = world.resource_mut::<Notice>().check(Pending::new(&path)) else {
        return;
    };
    let offscreen = shaded_width.and_then(|width| set_up_offscreen(world, width));
    if offscreen.is_none() {
        world.spawn(Screenshot::primary_window()).observe(finish);
    }
    world.insert_resource(Capture {
        path,
        pending,
        offscreen,
    });
}

/// A second camera on the 3D view; `None` if there is no such view.
fn set_up_offscreen(world: &mut World, width: u32) -> Option<Offscreen> {
    let area = world.resource::<ViewArea>().view;
    let shown = world.resource::<Shown>().0.as_ref()?;
    let covering = camera::covering(&area, shown.depth);
    let mut overlay = Drawing::new(area.size());
    overlay.place(&shown.overlay, -area.low, "");

    let most = f64::from(LONGEST_SIDE) / area.size().max();
    let pixels_per_point = (f64::from(width) / area.size().x).min(most);
    let size = (area.size() * pixels_per_point).map(|side| side.round() as u32);
    let image = Image::new_target_texture(size.x, size.y, TextureFormat::Rgba8UnormSrgb, None);
    let target = world.resource_mut::<Assets<Image>>().add(image);
    let before_window = Camera {
        order: -1,
        ..default()
    };
    let render_target = RenderTarget::Image(target.clone().into());
    world.insert_resource(Detail((pixels_per_point / PIXELS_PER_POINT).max(1.0)));
    let camera = world.spawn((camera::plain(), covering, render_target, before_window));
    Some(Offscreen {
        camera: camera.id(),
        target,
        frames_to_wait: Some(WARM_UP_FRAMES + 1),
        overlay,
    })
}

/// Keeps frames coming until the engine has handed the picture over.
fn wait(
    mut capture: ResMut<Capture>,
    mut commands: Commands,
    mut redraw: MessageWriter<RequestRedraw>,
) {
    redraw.write(RequestRedraw);
    let Some(offscreen) = &mut capture.offscreen else {
        return;
    };
    if offscreen.frames_to_wait == Some(0) {
        let screenshot = Screenshot::image(offscreen.target.clone());
        commands.spawn(screenshot).observe(finish);
    }
    offscreen.frames_to_wait = offscreen
        .frames_to_wait
        .and_then(|frames| frames.checked_sub(1));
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

impl Capture {
    fn write(self, pixels: Option<Pixmap>, session: &Session) -> Result<PathBuf> {
        let unsupported = || Error::Output(t!("export-pixel-format").into());
        let mut pixels = pixels.ok_or_else(unsupported)?;
        let mut dpi = SCREEN_DPI;
        if let Some(offscreen) = &self.offscreen {
            png::paint_over(&mut pixels, &offscreen.overlay)?;
            dpi = f64::from(pixels.width()) * 25.4 / session.view.width_mm;
        }
        let bytes = png::encode_pixels(&pixels, dpi, session.document.name.as_deref())?;
        self.pending.commit(&bytes)?;
        Ok(self.path)
    }
}

fn finish(captured: On<ScreenshotCaptured>, mut commands: Commands) {
    let pixels = pixmap(&captured.image);
    commands.queue(|world: &mut World| {
        let Some(capture) = world.remove_resource::<Capture>() else {
            return;
        };
        if let Some(offscreen) = &capture.offscreen {
            world.despawn(offscreen.camera);
            world.insert_resource(Detail::default());
        }
        let written = with::<Session, _>(world, |session| capture.write(pixels, &session));
        let mut notice = world.resource_mut::<Notice>();
        if let Some(path) = notice.check(written) {
            notice.tell(t!("export-picture-saved", file = path.display()));
        }
        job::wake();
    });
}
