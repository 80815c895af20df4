//! The main job: the five-link, its construction and its motion.

use super::driver::Window;
use super::*;

#[test]
fn it_opens_on_both_extremes_and_walks_through_nine_steps() {
    let window = Window::open("");
    assert!(
        has_label(&window.state(), "external extreme, ψ = 71.64°")
            && has_label(&window.state(), "internal extreme, ψ = 129.00°")
    );
    let mut before = window.pixels("viewport");
    let tinted = |pixels: &[[u8; 3]]| pixels.iter().filter(|pixel| **pixel != PAPER).count();
    assert!(
        count(&before, EXTERNAL) > 1000
            && count(&before, INTERNAL) > 150
            && count(&before, OUTPUT) > 200
            && tinted(&before) > 150_000
    );
    window.open_layers("Surfaces");
    window.click("layer torus");
    assert!(
        count(&window.pixels("viewport"), PAPER) > count(&before, PAPER)
            && window.state()["view"]["layers"]["torus"] == false
    );
    window.click("layer torus");
    window.click("stepper-both");
    for (step, label) in (1..).zip([
        "Q",
        "α = 60°",
        "crank plane",
        "R = a + b = 120 mm",
        "internal torus",
        "y = g",
        "ψ_i = 128.9968°",
        "D′_e",
        "φ_e = 57.4317°",
    ]) {
        window.click("stepper-next");
        let (pixels, state) = (window.pixels("viewport"), window.state());
        assert!(
            state["view"]["step"] == step
                && has_label(&state, label)
                && pixels != before
                && tinted(&pixels) > 1000,
            "step {step}: {}",
            state["labels"]
        );
        before = pixels;
    }
    assert_eq!(window.click("stepper-back")["view"]["step"], 8);
    window.click("steps");
    assert_eq!(window.click("step 2")["view"]["step"], 2);
}

#[test]
fn the_crank_is_played_stepped_scrubbed_and_dragged() {
    let window = Window::open("");
    let (start, before) = (number(&window.state()["phi"]), window.pixels("viewport"));
    window.key("space");
    window.until("motion", |state| {
        (number(&state["phi"]) - start).abs() > 20.0
    });
    window.click("timeline-play");
    assert!(window.pixels("viewport") != before && window.state()["playing"] == false);
    let state = window.click("landmark 2");
    assert!(
        near(&state["phi"], 251.044_637_854, 1e-8) && near(&state["psi"], 128.996_764_714, 1e-8)
    );
    assert!(
        near(&window.key("e")["phi"], 57.431_653_090, 1e-8)
            && near(&window.key("Right")["phi"], 58.431_653_090, 1e-8)
    );
    assert!(near(&window.click("timeline")["phi"], 180.0, 1.0));
    assert!(near(
        &window.click_at(window.within("plot", [0.9, 0.4]))["phi"],
        330.0,
        20.0
    ));

    window.enter("phi", "200");
    let target = window.centre("point B");
    window.enter("phi", "150");
    assert!(near(
        &window.drag(1, window.centre("point B"), target)["phi"],
        200.0,
        2.0
    ));

    window.click("circuit 3");
    for share in [0.9, 0.1, 0.6] {
        let state = window.click_at(window.within("timeline", [share, 0.3]));
        assert!(state["view"]["circuit"] == 3 && (169.8..243.2).contains(&number(&state["psi"])));
    }
}

#[test]
fn the_camera_follows_the_pointer_only_in_the_view() {
    let window = Window::open("");
    window.enter("phi", "150");
    let camera = window.key("1")["camera"].clone();
    window.hover(window.centre("layers-title"));
    window.send("click 4");
    let panel = window.within("lettering-title", [0.5, 4.0]);
    assert_eq!(
        window.drag(1, panel, window.centre("viewport"))["camera"],
        camera
    );

    let (d, a) = (window.centre("point D"), window.centre("point A"));
    assert!(
        window.hover(d)["hover"]
            .as_str()
            .unwrap()
            .starts_with("D\n(12.94")
    );
    window.send("click 4");
    let moved =
        |from: [i64; 2], name: &str| [0, 1].map(|axis| window.centre(name)[axis] - from[axis]);
    assert!(moved(d, "point D").iter().all(|by| by.abs() <= 1) && moved(a, "point A")[1] > 20);
    window.drag(3, d, [d[0] - 60, d[1] + 40]);
    assert!(
        moved([d[0] - 60, d[1] + 40], "point D")
            .iter()
            .all(|by| by.abs() <= 2)
    );
    assert_eq!(window.key("f")["camera"], camera);

    let corner = window.within("viewport", [0.05, 0.9]);
    assert!(
        number(&window.drag(1, corner, [corner[0] + 80, corner[1]])["camera"]["azimuth"]) < 30.0
    );
    assert!(near(&window.key("5")["camera"]["azimuth"], 30.0, 1e-9));
    window.key("1");
    window.click_at(window.within("cube", [0.5, 0.27]));
    assert_eq!(window.rest()["camera"]["elevation"], 90.0);
}

#[test]
fn dimensions_are_typed_dragged_undone_and_explained_when_they_fail() {
    let window = Window::open("");
    assert_eq!(window.enter("a", "4,55cm")["dimensions"]["a"], 45.5);
    let refused = window.enter("b", "1,234");
    assert!(
        refused["dimensions"]["b"] == 75.0
            && refused["message"].as_str().unwrap().contains("ambiguous")
    );
    let field = window.centre("c");
    assert!(number(&window.drag(1, field, [field[0] + 40, field[1]])["dimensions"]["c"]) > 105.0);
    let undone = window.key("ctrl+z");
    assert!(undone["dimensions"]["c"] == 100.0 && undone["dimensions"]["a"] == 45.5);
    assert!(number(&window.key("ctrl+shift+z")["dimensions"]["c"]) > 105.0);
    let failed = window.enter("f", "400");
    assert!(
        failed["circuits"] == 0
            && failed["places"]["cannot close"].is_array()
            && count(&window.pixels("viewport"), OUTPUT) > 50
    );
}

#[test]
fn it_can_be_checked_by_eye() {
    let window = Window::open("");
    window.click("eye-title");
    window.click("eye-measure");
    for point in ["point A", "point B", "point C"] {
        window.click_at(window.centre(point));
    }
    assert!(
        ["45 mm", "75 mm"]
            .iter()
            .all(|length| has_label(&window.rest(), length))
            && window.state()["places"]["label measured angle"].is_array()
    );
    window.key("m");
    assert!(
        has_label(&window.click("eye-theorem"), "mm off")
            && has_label(&window.key("e"), "D is in the plane")
    );
    let hovered = window.hover(window.within("viewport", [0.25, 0.6]));
    assert!(
        hovered["hover"]
            .as_str()
            .unwrap()
            .contains("major radius 120 mm, tube radius 100 mm")
    );
    let white = |pixels: Vec<[u8; 3]>| pixels.iter().filter(|pixel| **pixel == PAPER).count();
    window.hover(window.centre("eye-clip"));
    let whole = white(window.pixels("viewport"));
    window.click("eye-clip");
    assert!(white(window.pixels("viewport")) > whole + 20_000);
    window.key("ctrl+d");
    assert!(count(&window.pixels("viewport"), [0x1d, 0x20, 0x25]) > 300_000);
}

#[test]
fn a_missing_driver_or_display_gets_one_line_and_no_panic() {
    let window = Window::screen([640, 400]);
    let no_driver = [
        ("VK_ICD_FILENAMES", "none.json"),
        ("VK_DRIVER_FILES", "none.json"),
        ("WGPU_BACKEND", "vulkan"),
    ];
    // A library that cannot be loaded is as good as a missing one.
    std::fs::write(window.path("libXcursor.so.1"), "").unwrap();
    let cases = [
        (&no_driver[..], "mesa-vulkan-drivers"),
        (&[("LD_LIBRARY_PATH", ".")], "install libxcursor1"),
        (&[("DISPLAY", "not a display")], "cannot be reached"),
    ];
    for (environment, advice) in cases {
        let output = window
            .command("view")
            .envs(environment.iter().copied())
            .output()
            .unwrap();
        let message = String::from_utf8(output.stderr).unwrap();
        assert!(
            output.status.code() == Some(1)
                && message.lines().count() == 1
                && message.contains(advice),
            "{message}"
        );
    }
}
