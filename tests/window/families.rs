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
    window.click("menu-motion");
    let second = window.click("key-assembly");
    window.key("Escape");
    assert!(
        has_label(&first, "C*")
            && near(&second["phi"], number(&first["phi"]), 1e-9)
            && second["psi"] != first["psi"]
    );
    for (tab, label) in [
        ("tab-extremes", "external"),
        ("tab-plans", "11"),
        ("tab-velocities", "v_CB"),
        ("tab-accelerations", "a_CB^n"),
    ] {
        assert!(has_label(&window.click(tab), label), "{tab}");
    }
    window.click("tab-map");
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
    window.click("tab-synthesis");
    let run = window.click("run 1");
    assert!(run["playing"] == true && run["dimensions"]["l0"] != 9.0);
    window.key("space");
    window.click("tab-existence");
    let before = window.rest();
    let point = window.centre("point four-bar");
    let moved = window.drag(1, point, [point[0] + 25, point[1]]);
    assert!(
        moved["dimensions"]["l0"] != before["dimensions"]["l0"] && moved["dimensions"]["l3"] == 6.0
    );
    window.click("existence-panel-edge");
    window.click("tab-construction");
    let before = window.rest()["view"]["circuit"].clone();
    assert_ne!(
        window.click("timeline-other-branch")["view"]["circuit"],
        before
    );
}

#[test]
fn a_loop_is_edited_in_its_joint_table() {
    let window = small("view bennett");
    window.hover(window.centre("a2"));
    assert!(window.rest()["places"]["label dimension a2"].is_array());
    assert_eq!(window.enter("a1", "55")["circuits"], 0);
    assert_eq!(window.key("ctrl+z")["dimensions"]["a1"], 50.0);
    window.rest();
    for joint in 2..=4 {
        window.click(&format!("type C{joint}"));
    }
    window.click("tracing-title");
    window.click("tracing-add");
    let state = window.rest();
    assert!(
        number(&state["circuits"]) > 0.0 && has_label(&state, "P1"),
        "{state}"
    );
}

#[test]
fn the_layers_are_folded_at_first_and_each_group_fits_the_smallest_window() {
    let window = small("view five-link");
    let names = |prefix: &str| -> Vec<String> {
        let state = window.rest();
        let all = state["places"].as_object().unwrap().keys();
        all.filter(|name| name.starts_with(prefix))
            .cloned()
            .collect()
    };
    assert!(names("group ").is_empty() && names("layer ").is_empty());
    assert!(window.state()["places"]["meaning of alpha"].is_array());
    window.click("layers-title");
    let groups = names("group ");
    let mut count = 0;
    for group in &groups {
        window.click(group);
        count += names("layer ").len();
        // A control that is scrolled out of the panel has no place.
        assert_eq!(names("group "), groups, "{group}");
        for name in names("layer ").iter().chain(&groups) {
            assert!(window.within(name, [1.0; 2])[1] < 635, "{name}");
        }
    }
    assert!(count > 20, "{count}");
}

#[test]
fn a_coupler_point_is_added_to_a_four_bar_and_a_slotted_link_offers_its_track() {
    let mut window = small("view four-bar");
    window.click("tracing-title");
    window.click("tracing-add");
    assert!(has_label(&window.rest(), "P1"));
    assert_eq!(window.key("ctrl+z")["modified"], false);
    window.rest();

    window.start("view slotted-link");
    window.centre("law-panel-from-table");
    window.key("ctrl+e");
    window.click("Track");
    let exported = window.enter("path", "track.csv");
    assert_eq!(exported["message"], "Exported track.csv");
}
