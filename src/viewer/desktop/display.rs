//! Which display Linux offers, and what to install if its libraries are missing.

use super::x11::{self, XLIB};
use super::{can_load, setting, variable};
use crate::language::t;

/// The libraries that are loaded at run time, each with its Debian package.
const X11: [(&str, &str); 5] = [
    (XLIB, "libx11-6"),
    ("libX11-xcb.so.1", "libx11-xcb1"),
    ("libXcursor.so.1", "libxcursor1"),
    ("libXi.so.6", "libxi6"),
    ("libxkbcommon-x11.so.0", "libxkbcommon-x11-0"),
];
const WAYLAND: [(&str, &str); 2] = [
    ("libwayland-client.so.0", "libwayland-client0"),
    ("libxkbcommon.so.0", "libxkbcommon0"),
];
const WAYLAND_VARIABLES: [&str; 2] = ["WAYLAND_DISPLAY", "WAYLAND_SOCKET"];

/// The setting that names the display in use, on the systems that have one.
pub fn name() -> Option<String> {
    let found = setting(&WAYLAND_VARIABLES).or_else(|| setting(&["DISPLAY"]));
    found.filter(|_| cfg!(target_os = "linux"))
}

fn require(libraries: &[(&str, &str)]) -> Result<(), String> {
    let missing = libraries.iter().filter(|(file, _)| !can_load(file));
    let (files, packages): (Vec<&str>, Vec<&str>) = missing.copied().unzip();
    if files.is_empty() {
        return Ok(());
    }
    Err(t!(
        "display-libraries-missing",
        files = files.join(", "),
        packages = packages.join(" ")
    ))
}

/// Prefers XWayland to Wayland, on which winit receives no dropped files.
pub fn choose() -> Result<(), String> {
    if !cfg!(target_os = "linux") {
        return Ok(());
    }
    let has_x11 = variable("DISPLAY").is_some();
    if setting(&WAYLAND_VARIABLES).is_none() {
        return match has_x11 {
            true => require(&X11),
            false => Err(t!("display-none").to_owned()),
        };
    }
    let wants_wayland = variable("LINKWRIGHT_WAYLAND").is_some_and(|value| value != "0");
    // The engine has only one try at a display, so a DISPLAY that is out of date must show before that.
    if wants_wayland || !has_x11 || require(&X11).is_err() || !x11::server_answers() {
        return require(&WAYLAND);
    }
    for name in WAYLAND_VARIABLES {
        // Bevy lets nothing but the environment choose for winit.
        // SAFETY: the only other threads as yet are the solver's, which call no C code that reads the environment.
        unsafe { std::env::remove_var(name) };
    }
    Ok(())
}
