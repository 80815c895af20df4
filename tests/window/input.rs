//! Input does the same however slow the frames are.

use super::driver::Window;
use super::*;

fn move_to([x, y]: [i64; 2]) -> String {
    format!("mousemove {x} {y}")
}

#[test]
fn typing_and_shortcuts_within_one_frame_keep_their_order_and_modifiers() {
    let window = Window::open("");
    let [a, b] = ["a", "b"].map(|name| move_to(window.centre(name)));
    let typed = window.within_one_frame(&format!(
        "{a} click 1 key 9 ctrl+a 5 0 Return {b} click 1 key ctrl+a 8 0 Return"
    ));
    assert_eq!(typed["dimensions"]["a"], 50.0);
    assert_eq!(typed["dimensions"]["b"], 80.0);
    assert!(typed["message"].is_null(), "{}", typed["message"]);

    // Each entry was a step of its own, and the plain E after Ctrl+Z goes to an extreme and does not export.
    let undone = window.within_one_frame("key ctrl+z ctrl+z ctrl+shift+z ctrl+z e Right");
    assert_eq!(undone["dimensions"]["a"], 45.0);
    assert!(
        [58.431_653_090, 252.044_637_854]
            .iter()
            .any(|phi| near(&undone["phi"], *phi, 1e-8)),
        "{}",
        undone["phi"]
    );

    let copied =
        format!("{a} click 1 key ctrl+a ctrl+c Return {b} click 1 key ctrl+a ctrl+v Return");
    assert_eq!(window.within_one_frame(&copied)["dimensions"]["b"], 45.0);
}

#[test]
fn a_click_or_a_key_straight_after_a_dialog_opens_or_closes_is_not_lost() {
    let window = Window::open("");
    let next = move_to(window.centre("stepper-next"));
    window.key("F1");
    window.centre("button-close");
    let clicked = window.within_one_frame(&format!("key Escape {next} click 1"));
    assert_eq!(clicked["view"]["step"], 1);
    let keyed = window.within_one_frame("key F1 n Escape b n n");
    assert_eq!(keyed["view"]["step"], 2);
    window.within_one_frame("key ctrl+shift+s ctrl+a q period j s o n Return");
    assert!(window.path("q.json").is_file());
}

#[test]
fn a_whole_drag_within_one_frame_counts_and_so_does_a_click_across_a_long_one() {
    let window = Window::open("");
    let [x, y] = window.within("viewport", [0.05, 0.9]);
    let drag = format!(
        "mousemove {x} {y} mousedown 1 mousemove {} {y} mouseup 1",
        x + 85
    );
    let before = number(&window.state()["camera"]["azimuth"]);
    let orbited = window.within_one_frame(&drag)["camera"].clone();
    assert!(near(&orbited["azimuth"], before - 30.0, 0.01), "{orbited}");
    let panned = &window.within_one_frame(&format!("keydown shift {drag} keyup shift"))["camera"];
    assert!(panned["azimuth"] == orbited["azimuth"] && panned["crop"].is_object());

    window.hover(window.centre("circuit 2"));
    window.send("mousedown 1");
    assert_eq!(
        window.within_one_frame("sleep 1 mouseup 1")["view"]["circuit"],
        2
    );
}

#[test]
fn the_scene_is_not_built_again_for_a_pointer_that_only_passes_over() {
    let window = Window::open("");
    let before = window.rest();
    for name in ["name", "viewport", "timeline", "plot"] {
        window.hover(window.centre(name));
    }
    assert_eq!(window.rest()["scenes"], before["scenes"]);
    assert_ne!(window.key("Right")["scenes"], before["scenes"]);
}

#[test]
fn input_that_comes_while_the_last_frame_is_drawn_wakes_the_window() {
    let window = Window::open("");
    let mut marks = number(&window.state()["marks"]);
    // The press is drawn once, and some of the releases come just as that frame goes to the screen.
    for step in 0..200 {
        let seconds = 0.005 + 0.000_25 * f64::from(step);
        let line = format!("mousedown 9 sleep {seconds} mouseup 9 sleep 0.03");
        window.xdotool(&line);
        marks += 2.0;
        window.until(&line, |state| state["marks"] == marks as u64);
    }
}
