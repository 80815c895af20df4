//! Saving, reloading, recovering and exporting from the window.

use super::driver::Window;
use super::*;
use resvg::tiny_skia::Pixmap;

fn with_file() -> Window {
    let mut window = Window::screen([1280, 720]);
    let text = include_str!("../../assets/examples/five-link.json").replace(
        "\"unit\"",
        "// from the drawing\n  \"owner\": \"lab\",\n  \"unit\"",
    );
    std::fs::write(window.path("m.json"), text).unwrap();
    window.start("view m.json");
    window
}

fn colours(picture: &Pixmap) -> Vec<[u8; 3]> {
    let pixels = picture.pixels().iter();
    pixels
        .map(|pixel| [pixel.red(), pixel.green(), pixel.blue()])
        .collect()
}

fn read(window: &Window, name: &str) -> String {
    std::fs::read_to_string(window.path(name)).unwrap()
}

#[test]
fn work_is_saved_reloaded_recovered_and_never_dropped_unasked() {
    let mut window = with_file();
    window.enter("a", "50");
    assert_eq!(window.key("ctrl+s")["modified"], false);
    let saved = read(&window, "m.json");
    assert!(
        ["\"a\": 50", "// from the drawing", "\"owner\": \"lab\""]
            .iter()
            .all(|part| saved.contains(part))
    );

    std::fs::write(
        window.path("m.json"),
        saved.replace("\"b\": 75", "\"b\": oops"),
    )
    .unwrap();
    assert_eq!(
        window.until("the error", |state| state["message"]
            .as_str()
            .is_some_and(|words| words.contains("last good state")))["dimensions"]["b"],
        75.0
    );
    std::fs::write(
        window.path("m.json"),
        saved.replace("\"b\": 75", "\"b\": 80"),
    )
    .unwrap();
    window.until("the reload", |state| state["dimensions"]["b"] == 80.0);

    window.enter("c", "111");
    window.start("view rssr");
    window.click("recovery-recover");
    let recovered = window.rest();
    assert!(recovered["dimensions"]["c"] == 111.0 && recovered["modified"] == true);
    window.key("ctrl+q");
    window.click("button-cancel");
    window.key("ctrl+g");
    window.click("example bennett");
    window.click("button-save");
    window.until("the example", |state| state["kind"] == "loop");
    assert!(read(&window, "m.json").contains("\"c\": 111"));
    for name in ["menu-file", "menu-recent", "recent 0"] {
        window.click(name);
    }
    window.until("the recent file", |state| state["dimensions"]["c"] == 111.0);
    window.last_key("ctrl+q");
    assert!(
        window.exits()
            && std::fs::read_dir(window.path("linkwright/drafts"))
                .unwrap()
                .count()
                == 0
    );
}

#[test]
fn a_view_set_up_by_hand_is_exported_and_drawn_again_by_the_command_line() {
    let window = with_file();
    window.key("2");
    window.open_layers("Linkage");
    window.click("layer dimensions");
    window.rest();
    let label = window.centre("label extreme 1");
    assert!(
        window.drag(1, label, [label[0] - 40, label[1] + 70])["view"]["labels"]["extreme 1"]
            .is_array()
    );
    for name in ["menu-view", "menu-named-views"] {
        window.click(name);
    }
    window.enter("view name", "mine");
    window.click("button-close");
    window.key("ctrl+s");

    window.key("ctrl+e");
    window.centre("preview");
    assert!(count(&window.pixels("preview"), EXTERNAL) > 200);
    window.enter("path", "by-hand.svg");
    assert!(
        window
            .command("figure m.json --view mine -o again.svg")
            .status()
            .unwrap()
            .success()
    );
    assert_eq!(read(&window, "by-hand.svg"), read(&window, "again.svg"));

    let export = |product: &str, name: &str| {
        window.key("ctrl+e");
        window.click(product);
        window.enter("path", name);
        window.until(name, |state| {
            state["message"]
                .as_str()
                .is_some_and(|words| words.ends_with(name))
        });
    };
    export("export-table", "cycle.csv");
    assert_eq!(
        read(&window, "cycle.csv").into_bytes(),
        window.command("table m.json").output().unwrap().stdout
    );
    export("export-shaded", "shaded.png");
    let shaded = Pixmap::load_png(window.path("shaded.png")).unwrap();
    let pixels = colours(&shaded);
    assert!(shaded.width() == 3000 && pixels[0] == PAPER && count(&pixels, EXTERNAL) > 20_000);

    window.key("F12");
    window.until("the screenshot", |state| {
        state["message"] == "Saved linkwright-1.png"
    });
    assert_eq!(
        Pixmap::load_png(window.path("linkwright-1.png"))
            .unwrap()
            .width(),
        1280
    );
    assert!(window.rest()["message"].is_string());
    assert!(window.key("f")["message"].is_null());
}

#[test]
fn the_preview_is_the_picture_that_is_written() {
    let window = Window::open("view four-bar");
    // Exports at the preview's own width, and gives the preview's size and pixels with the file.
    let export = |width_mm: f64, name: &str, written: &str| {
        let preview = window.pixels("preview");
        let [low, high] = [0.0, 1.0].map(|share| window.within("preview", [share; 2]));
        let size = [0, 1].map(|axis| (high[axis] - low[axis]) as u32);
        window.enter(
            "export-dpi",
            &format!("{:.4}", f64::from(size[0]) * 25.4 / width_mm),
        );
        window.enter("path", name);
        (
            size,
            preview,
            Pixmap::load_png(window.path(written)).unwrap(),
        )
    };
    let is_identical = |(size, preview, file): &([u32; 2], Vec<[u8; 3]>, Pixmap)| {
        let is_near = |(shown, written): (&[u8; 3], [u8; 3])| {
            (0..3).all(|channel| shown[channel].abs_diff(written[channel]) <= 2)
        };
        *size == [file.width(), file.height()] && preview.iter().zip(colours(file)).all(is_near)
    };
    window.key("ctrl+e");
    window.click("png");
    let figure = export(85.0, "figure.png", "figure.png");
    assert!(is_identical(&figure));

    window.key("ctrl+e");
    window.click("export-animation");
    window.enter("export-frames", "4");
    let frame = export(85.0, "run.png", "run-0000.png");
    assert!(is_identical(&frame) && frame.1 != figure.1);

    window.click("tab-synthesis");
    window.key("ctrl+e");
    window.click("export-plate");
    let (size, _, plate) = export(180.0, "plate.png", "plate.png");
    assert!(size[0] == plate.width() && size[1].abs_diff(plate.height()) <= 1);
}
