//! Whether this machine can show a window, and what to install if it cannot.

use bevy::app::AppExit;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering};

static OPEN: AtomicBool = AtomicBool::new(false);
static FAILURE: Mutex<Option<String>> = Mutex::new(None);

/// The libraries that are loaded at run time, each with its Debian package.
const X11: [(&str, &str); 5] = [
    ("libX11.so.6", "libx11-6"),
    ("libX11-xcb.so.1", "libx11-xcb1"),
    ("libXcursor.so.1", "libxcursor1"),
    ("libXi.so.6", "libxi6"),
    ("libxkbcommon-x11.so.0", "libxkbcommon-x11-0"),
];
const WAYLAND: [(&str, &str); 2] = [
    ("libwayland-client.so.0", "libwayland-client0"),
    ("libxkbcommon.so.0", "libxkbcommon0"),
];

fn check_libraries() -> Result<(), String> {
    let is_set = |name: &str| std::env::var_os(name).is_some_and(|value| !value.is_empty());
    let needed = match (
        is_set("WAYLAND_DISPLAY") || is_set("WAYLAND_SOCKET"),
        is_set("DISPLAY"),
    ) {
        _ if !cfg!(target_os = "linux") => return Ok(()),
        (true, _) => &WAYLAND[..],
        (_, true) => &X11[..],
        _ => {
            return Err(
                "there is no display (neither DISPLAY nor WAYLAND_DISPLAY is set)".to_owned(),
            );
        }
    };
    // SAFETY: these are the system's window libraries, which the window is about to load in any case.
    let (files, packages): (Vec<&str>, Vec<&str>) = needed
        .iter()
        .copied()
        .filter(|(file, _)| unsafe { libloading::Library::new(file) }.is_err())
        .unzip();
    if files.is_empty() {
        Ok(())
    } else {
        Err(format!(
            "cannot load {}; on Debian or Ubuntu, install {}",
            files.join(", "),
            packages.join(" ")
        ))
    }
}

fn explain(panic: &str) -> String {
    if ["GPU", "adapter", "surface"]
        .iter()
        .any(|word| panic.contains(word))
    {
        "no graphics driver was found; install your card's Vulkan driver, or on Debian or Ubuntu mesa-vulkan-drivers libvulkan1".to_owned()
    } else if panic.contains("event loop") {
        let display = ["WAYLAND_DISPLAY", "DISPLAY"].into_iter().find_map(|name| {
            Some(format!(
                "{name}={}",
                std::env::var(name).ok().filter(|value| !value.is_empty())?
            ))
        });
        format!(
            "the display cannot be reached ({})",
            display.unwrap_or_default()
        )
    } else {
        format!(
            "the window system failed: {}",
            panic.lines().next().unwrap_or_default()
        )
    }
}

pub fn window_is_open() {
    OPEN.store(true, Ordering::Relaxed);
}

/// Runs the app. The engine panics when it finds no display or driver; until the window is open, that becomes a line.
pub fn guarded(run: impl FnOnce() -> AppExit) -> Result<(), String> {
    check_libraries()?;
    let usual = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| match FAILURE.lock() {
        Ok(mut failure) if !OPEN.load(Ordering::Relaxed) => {
            failure.get_or_insert_with(|| explain(panic.payload_as_str().unwrap_or_default()));
        }
        _ => usual(panic),
    }));
    match std::panic::catch_unwind(std::panic::AssertUnwindSafe(run)) {
        Ok(AppExit::Success) => Ok(()),
        Ok(AppExit::Error(_)) => Err("the graphics driver failed".to_owned()),
        Err(panic) => match FAILURE.lock().ok().and_then(|mut failure| failure.take()) {
            Some(line) => Err(line),
            None => std::panic::resume_unwind(panic),
        },
    }
}
