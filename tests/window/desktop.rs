//! The window among its surroundings: the keyboard's focus, the choice of display, and drivers that fail.

use super::driver::Window;
use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

/// The last line that `view` prints, which must fail without a panic.
fn complaint(window: &Window, environment: &[(&str, &str)]) -> String {
    let mut command = window.command("view four-bar");
    let output = command.envs(environment.iter().copied()).output().unwrap();
    let message = String::from_utf8(output.stderr).unwrap();
    assert_eq!(output.status.code(), Some(1), "{message}");
    assert!(!message.contains("panicked"), "{message}");
    message.lines().last().unwrap().to_owned()
}

#[test]
fn each_lack_of_a_driver_is_told_by_its_own_cause() {
    let window = Window::screen([640, 400]);
    std::fs::write(window.path("libvulkan.so.1"), "").unwrap();
    let hidden = "VK_ICD_FILENAMES=none.json leaves no";
    let cases = [
        (("WGPU_BACKEND", "dx12"), "choose from: vulkan"),
        (("WGPU_BACKEND", "vulcan"), "WGPU_BACKEND=vulcan"),
        (("LD_LIBRARY_PATH", "."), "loader libvulkan.so.1"),
        (("VK_ICD_FILENAMES", "none.json"), hidden),
        (("XDG_DATA_DIRS", "."), "no graphics driver was found"),
    ];
    for (setting, cause) in cases {
        let line = complaint(&window, &[setting]);
        assert!(line.contains(cause), "{line}");
    }
}

#[test]
fn a_driver_that_cannot_draw_to_the_display_is_named() {
    let window = Window::screen([640, 400]);
    let mut xvfb = Command::new("Xvfb");
    xvfb.args("-displayfd 1 -terminate -nolisten tcp -screen 0 640x400x8".split(' '));
    let mut few_colours = xvfb.stdout(Stdio::piped()).spawn().unwrap();
    let mut numbers = BufReader::new(few_colours.stdout.take().unwrap()).lines();
    let display = format!(":{}", numbers.next().unwrap().unwrap());
    let line = complaint(&window, &[("DISPLAY", &display)]);
    let _ = few_colours.kill();
    few_colours.wait().unwrap();
    let cause = format!("cannot draw to this display (DISPLAY={display})");
    assert!(line.contains(&cause), "{line}");
}

#[test]
fn x11_is_preferred_to_wayland_unless_it_is_unwanted_or_gone() {
    let window = Window::screen([640, 400]);
    let wayland = ("WAYLAND_DISPLAY", "nowhere");
    // The driver is looked for only once a display has been reached.
    let no_driver = ("VK_ICD_FILENAMES", "none.json");
    assert!(complaint(&window, &[wayland, no_driver]).contains("graphics driver"));
    for setting in [("LINKWRIGHT_WAYLAND", "1"), ("DISPLAY", "not a display")] {
        let line = complaint(&window, &[wayland, no_driver, setting]);
        assert!(line.contains("(WAYLAND_DISPLAY=nowhere)"), "{line}");
    }
}

#[test]
fn alt_does_not_stick_when_it_is_let_go_in_another_window() {
    let window = Window::open("");
    let elsewhere = "search --maxdepth 0 --name .* windowfocus --sync";
    let back = "search --onlyvisible --name Linkwright windowfocus --sync";
    // With Alt held, N is no command.
    let line = format!("keydown alt key n {elsewhere} keyup alt {back} key n");
    assert_eq!(window.within_one_frame(&line)["view"]["step"], 1);
}
