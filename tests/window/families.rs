//! The other families and the design tools, in the smallest window that is supported.

use super::driver::Window;
use super::*;

fn small(arguments: &str) -> Window {
    let mut window = Window::screen([1024, 640]);
    window.start(arguments);
    window
}

#[test]
fn the_rssr_has_its_plans_and_a_map_that_loads_a_design() {
    let window = small("view rssr");
    let first = window.state();
    let second = window.click("Other assembly");
    assert!(
        has_label(&first, "C*")
            && near(&second["phi"], number(&first["phi"]), 1e-9)
            && second["psi"] != first["psi"]
    );
    for (tab, label) in [
        ("Extremes", "external"),
        ("Positions", "11"),
        ("Velocities", "v_CB"),
        ("Accelerations", "a_CB^n"),
    ] {
        assert!(has_label(&window.click(tab), label), "{tab}");
    }
    window.click("Design map");
    assert!(count(&window.pixels("map"), PAPER) < window.pixels("map").len() * 9 / 10);
    let loaded = window.click_at(window.within("map", [0.3, 0.4]));
    assert!(
        loaded["dimensions"]["a"] != 45.0
            && loaded["dimensions"]["b"] != 75.0
            && loaded["dimensions"]["c"] == 80.0
    );
}

#[test]
fn a_four_bar_is_synthesised_moved_in_the_diagram_and_branched() {
    let window = small("view four-bar");
    assert_eq!(window.state()["camera"]["elevation"], 90.0);
    window.click("Synthesis");
    let run = window.click("Run 1");
    assert!(run["playing"] == true && run["dimensions"]["l0"] != 9.0);
    window.key("space");
    window.click("Existence");
    let before = window.rest();
    let point = window.centre("point four-bar");
    let moved = window.drag(1, point, [point[0] + 25, point[1]]);
    assert!(
        moved["dimensions"]["l0"] != before["dimensions"]["l0"] && moved["dimensions"]["l3"] == 6.0
    );
    window.click("edge");
    window.click("Construction");
    let before = window.rest()["view"]["circuit"].clone();
    assert_ne!(window.click("Other branch")["view"]["circuit"], before);
}

#[test]
fn a_loop_is_edited_in_its_joint_table() {
    let window = small("view bennett");
    assert_eq!(window.enter("a1", "55")["circuits"], 0);
    assert_eq!(window.key("ctrl+z")["dimensions"]["a1"], 50.0);
    window.rest();
    for joint in 2..=4 {
        window.click(&format!("type C{joint}"));
    }
    window.click("Add a point to trace");
    let state = window.rest();
    assert!(
        number(&state["circuits"]) > 0.0 && has_label(&state, "P1"),
        "{state}"
    );
}
