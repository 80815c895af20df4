//! Bringing a mechanism and a construction of one's own.

use super::driver::Window;
use super::*;

fn command(window: &Window, line: &str) -> Value {
    window.type_text(line);
    window.key("Return");
    window.rest()
}

#[test]
fn a_construction_is_typed_completed_restyled_played_undone_and_saved() {
    let mut window = Window::screen([1280, 720]);
    let path = window.path("own.json");
    std::fs::write(&path, r#"{"kind": "construction", "steps": []}"#).unwrap();
    window.start("view own.json");
    window.click("command line");
    for line in [
        "r = 5",
        "O = point(0, 0, 0)",
        "u = line(point(0, 3, 0), vector(1, 0, 0))",
    ] {
        command(&window, line);
    }
    window.type_text("ball = sph");
    window.key("Tab");
    window.centre("signature sphere(centre, radius)");
    window.click("point O");
    command(&window, ", r)");
    assert!(command(&window, "X = intersct(u, ball)")["places"]["refusal"].is_array());
    window.key("ctrl+a");
    command(&window, "X = pick(intersect(u, ball), 2)");
    let state = window.hover(window.centre("point X"));
    assert!(
        state["hover"].as_str().unwrap().contains("(4.000"),
        "{}",
        state["hover"]
    );
    window.key("ctrl+z");
    assert!(!has_label(&window.rest(), "X"));
    window.key("ctrl+shift+z");

    window.click("show O");
    assert!(!has_label(&window.rest(), "O"));
    window.click("object ball");
    assert!(has_label(&window.rest(), "O"), "a hidden parent is lit");
    window.click("draft-delete");
    assert!(
        window.rest()["message"]
            .as_str()
            .unwrap()
            .contains("\"ball\"")
    );
    // A refused edit stays in its field, to be mended.
    window.enter("definition", "ball=sphere(O,r");
    window.click("definition");
    window.key("End");
    assert!(command(&window, ")")["message"].is_null());
    window.click("play r");
    window.until("r to move", |state| state["dimensions"]["r"] != 5.0);
    window.click("play r");
    window.rest();
    assert_eq!(window.key("ctrl+z")["dimensions"]["r"], 5.0);
    window.key("ctrl+s");
    let saved: Value = serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap();
    assert_eq!(saved["steps"][0]["make"][2], "ball=sphere(O,r)");
    assert_eq!(saved["steps"][0]["show"]["O"]["hidden"], true);
}

#[test]
fn a_four_bar_is_built_by_clicking_and_moved_by_its_coupler() {
    let window = Window::open("view four-bar");
    window.click("menu-file");
    window.click("key-new-mechanism");
    window.centre("mobility 1, idle 1");
    window.click("build-add-joints");
    window.click_at(window.within("viewport", [0.75, 0.2]));
    window.rest();
    window.click("build-new-link");
    window.click("link frame");
    window.click_at(window.within("viewport", [0.8, 0.8]));
    window.centre("mobility 1, idle 0");
    for (name, value) in [("C.x", "90"), ("C.y", "80"), ("D.x", "100"), ("D.y", "0")] {
        window.enter(name, value);
    }
    window.click("output D");
    assert_eq!(window.rest()["circuits"], 2);

    let [x, y] = window.centre("grip C");
    window.drag(1, [x, y], [x + 30, y]);
    let dragged = window.rest();
    assert!(number(&dragged["dimensions"]["c.x"]) > 95.0 && dragged["dimensions"]["c.z"] == 0.0);
    window.key("ctrl+z");
    assert_eq!(window.rest()["dimensions"]["c.x"], 90.0);

    window.click("build-edit");
    let before = window.rest();
    let [b, c] = ["point B", "point C"].map(|name| window.centre(name));
    let middle = [0, 1].map(|axis| (b[axis] + c[axis]) / 2);
    let moved = window.drag(1, middle, [middle[0] + 40, middle[1]]);
    assert!(
        moved["phi"] != before["phi"] && moved["camera"]["azimuth"] == before["camera"]["azimuth"]
    );
    assert_eq!(moved["dimensions"], before["dimensions"]);
    window.click("results-every-assembly");
    window.centre("all 2 assemblies");
    let circuits =
        ["assembly 1", "assembly 2"].map(|name| window.click(name)["view"]["circuit"].clone());
    assert_ne!(circuits[0], circuits[1]);
}

#[test]
fn hardpoints_are_pasted_into_a_suspension() {
    let window = Window::open("view wishbone");
    window.click("build-edit");
    window.click("build-paste");
    window.fill("hardpoints", "E;-250;448;60,5");
    window.click("paste-apply");
    assert_eq!(window.rest()["dimensions"]["e.z"], 60.5);
}

#[test]
fn a_label_is_reworded_in_place_and_a_dimension_shows_while_its_field_is_pointed_at() {
    let window = Window::open("view five-link");
    assert!(!has_label(&window.state(), "= 104"));
    window.hover(window.centre("f"));
    assert!(has_label(&window.rest(), "= 104"));

    window.hover(window.centre("label E"));
    window.send("click --repeat 2 --delay 20 1");
    window.centre("wording");
    window.type_text("O_4");
    window.key("Return");
    let reworded = window.rest();
    assert!(
        has_label(&reworded, "O_4") && reworded["modified"] == true,
        "{}",
        reworded["labels"]
    );
    window.key("ctrl+z");
    let undone = window.rest();
    assert!(!has_label(&undone, "O_4") && undone["modified"] == false);
}
