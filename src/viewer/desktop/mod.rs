//! What differs from one desktop to the next, and why no window opens where none does.

mod display;
mod graphics;
#[cfg(target_os = "macos")]
mod macos;
mod native_window;
mod x11;

use crate::language::t;
use bevy::diagnostic::FrameCount;
use bevy::prelude::*;
use bevy::render::error_handler::{RenderErrorHandler, RenderErrorPolicy};
use bevy::render::settings::WgpuSettings;
pub use native_window::own_dialog;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering};

/// The driver first meets the display as it draws the first frame, which may last until the second ends.
static HAS_DRAWN: AtomicBool = AtomicBool::new(false);
static EARLY_PANIC: OnceLock<Panic> = OnceLock::new();
static DRIVER_ERROR: OnceLock<String> = OnceLock::new();

struct Panic {
    message: String,
    source_file: PathBuf,
}

pub fn plugin(app: &mut App) {
    let note_drawing = |frames: Res<FrameCount>| {
        HAS_DRAWN.fetch_or(frames.0 > 1, Ordering::Relaxed);
    };
    let stop = RenderErrorHandler(|error, world, _| {
        DRIVER_ERROR.get_or_init(|| format!("{:?} {}", error.ty, error.description));
        world.write_message(AppExit::error());
        RenderErrorPolicy::StopRendering
    });
    app.insert_resource(stop)
        .add_plugins((native_window::plugin, x11::plugin))
        .add_systems(First, note_drawing);
    #[cfg(target_os = "macos")]
    app.add_systems(Startup, |_: bevy::ecs::system::NonSendMarker| {
        macos::close_window_instead_of_terminating();
    });
}

/// The value of a variable of the environment, unless it is empty.
fn variable(name: &str) -> Option<String> {
    std::env::var(name).ok().filter(|value| !value.is_empty())
}

/// `NAME=value` for the first of these variables that is set.
fn setting(names: &[&str]) -> Option<String> {
    let written = |name: &&str| Some(format!("{name}={}", variable(name)?));
    names.iter().find_map(written)
}

fn can_load(library: &str) -> bool {
    // SAFETY: only the system's window and graphics libraries are tried, which the engine loads in any case.
    unsafe { libloading::Library::new(library) }.is_ok()
}

fn one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// The engine's panics have no type, and drop the cause; so their place tells the stage, and the driver is asked again.
fn explain(panic: &Panic, settings: &WgpuSettings) -> String {
    let cause = one_line(&panic.message);
    let was_connecting = cause.contains("event loop");
    let was_presenting = panic.source_file.ends_with("view/window/mod.rs");
    let display = display::name();
    if let Some(display) = display.as_ref().filter(|_| was_connecting) {
        return t!("display-unreachable", display);
    }
    match graphics::working_adapter(settings) {
        Err(fault) => fault,
        Ok(adapter) if was_presenting => t!(
            "graphics-cannot-present",
            driver = adapter.name,
            display = display.unwrap_or_else(|| std::env::consts::OS.to_owned()),
            advice = graphics::advice()
        ),
        Ok(_) => t!("display-failed", cause),
    }
}

/// Runs the app. The engine panics when it finds no display or driver; until it has drawn, that becomes a line.
pub fn guarded(run: impl FnOnce(WgpuSettings) -> AppExit) -> Result<(), String> {
    display::choose()?;
    let settings = graphics::choose()?;
    let usual = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        if HAS_DRAWN.load(Ordering::Relaxed) {
            return usual(panic);
        }
        EARLY_PANIC.get_or_init(|| Panic {
            message: panic.payload_as_str().unwrap_or_default().to_owned(),
            source_file: panic.location().map_or("", |place| place.file()).into(),
        });
    }));
    let outcome = catch_unwind(AssertUnwindSafe(|| run(settings.clone())));
    match (outcome, EARLY_PANIC.get()) {
        (Ok(AppExit::Success), _) => Ok(()),
        (_, Some(panic)) if DRIVER_ERROR.get().is_none() => Err(explain(panic, &settings)),
        (Ok(AppExit::Error(code)), _) => Err(t!(
            "graphics-failed",
            cause = one_line(DRIVER_ERROR.get_or_init(|| code.to_string())),
            advice = graphics::advice()
        )),
        (Err(_), Some(panic)) => Err(explain(panic, &settings)),
        (Err(panic), _) => std::panic::resume_unwind(panic),
    }
}
