//! Figures, read back.

use super::{Desk, NAME, named_desk};
use resvg::usvg;

fn tree(desk: &Desk, name: &str) -> usvg::Tree {
    let mut options = usvg::Options::default();
    options
        .fontdb_mut()
        .load_fonts_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/assets/fonts"));
    usvg::Tree::from_data(&desk.bytes(name), &options).unwrap()
}

/// The boxes of all text, as the renderer lays it out.
fn text_boxes(group: &usvg::Group) -> Vec<usvg::Rect> {
    let boxes = |node: &usvg::Node| match node {
        usvg::Node::Group(inner) => text_boxes(inner),
        usvg::Node::Text(text) => text
            .flattened()
            .bounding_box()
            .transform(text.abs_transform())
            .into_iter()
            .collect(),
        _ => Vec::new(),
    };
    group.children().iter().flat_map(boxes).collect()
}

fn font_sizes(svg: &str) -> impl Iterator<Item = f64> {
    let values = svg.split("font-size=\"").skip(1);
    values.map(|rest| rest.split('"').next().unwrap().parse().unwrap())
}

/// Each text of an SVG, with * before what is italic and _ before what is in smaller type.
fn texts(svg: &str) -> Vec<String> {
    let text = |element: &str| {
        let spans = element.split("</text>").next().unwrap().split('<');
        let span = |(index, span): (usize, &str)| {
            let (tag, words) = span.split_once('>').unwrap();
            let small = if index > 0 && tag.contains("font-size") {
                "_"
            } else {
                ""
            };
            format!(
                "{small}{}{words}",
                if tag.contains("italic") { "*" } else { "" }
            )
        };
        spans.enumerate().map(span).collect()
    };
    svg.split("<text").skip(1).map(text).collect()
}

fn texts_of(desk: &Desk, line: &str) -> Vec<String> {
    desk.ok(&format!("figure {line} -o f.svg"));
    texts(&desk.text("f.svg"))
}

fn has(texts: &[String], wanted: &str) -> bool {
    texts.iter().any(|text| text == wanted)
}

#[test]
fn symbols_are_italic_serif_and_the_lettering_can_be_chosen() {
    let desk = Desk::new();
    let step = texts_of(&desk, "five-link --step 7");
    assert!(
        has(&step, "*ψ_*e = 71.6353°") && has(&step, "*ED circle"),
        "{step:?}"
    );
    assert!(
        desk.text("f.svg")
            .contains("font-family:'Liberation Serif';font-style:italic")
    );

    let step = texts_of(
        &desk,
        "five-link --step 7 --decimals 1 --font sans --font-pt 6",
    );
    assert!(has(&step, "*ψ*e = 71.6°"), "{step:?}");
    let svg = desk.text("f.svg");
    assert!(
        svg.contains("Liberation Sans")
            && !svg.contains("Serif")
            && font_sizes(&svg).all(|size| size == 6.0)
    );
    assert!(
        desk.fails(2, "figure five-link --font-pt 5 -o f.svg")
            .contains("font_pt")
    );
}

#[test]
fn the_authors_words_notes_and_dimensions_are_drawn_and_saved() {
    let desk = named_desk();
    let words = "--label E=O_1 --label B= --label title=Шатун<1> --note D=ball^2 --dimension E:D=d={} --dimension A:B";
    let own = texts_of(&desk, &format!("m.json {words} --save-view mine"));
    for wanted in ["*O_1", "ball_2", "*d=100", "45", "Шатун&lt;1&gt;", "*A"] {
        assert!(has(&own, wanted), "{wanted}: {own:?}");
    }
    assert!(!has(&own, "*E") && !has(&own, "*B"), "{own:?}");
    let first = desk.bytes("f.svg");
    desk.ok("figure m.json --view mine -o f.svg");
    assert!(first == desk.bytes("f.svg"));
    assert!(has(
        &texts_of(&desk, "m.json --view mine --set d=99"),
        "*d=99"
    ));

    for (line, cause) in [
        ("five-link --label Z=1", "no label \"Z\"; it has"),
        ("five-link --note Z=1", "no point \"Z\""),
        ("five-link --dimension A", "two points"),
        ("bennett --section inset", "no section"),
        ("five-link --wedge 90:0", "wedge"),
    ] {
        let message = desk.fails(2, &format!("figure {line} -o f.svg"));
        assert!(message.contains(cause), "{line}: {message}");
    }
}

#[test]
fn a_saved_view_without_a_camera_keeps_the_isometric_and_a_new_one_keeps_its_choice() {
    let desk = Desk::new();
    let mut file = desk.json("convert bricard");
    file["views"] = serde_json::json!({"old": {"phi": 40, "font": ["mine"]}});
    desk.put("m.json", file.to_string());
    let draw = |options: &str| {
        desk.ok(&format!("figure m.json {options} -o f.svg"));
        desk.bytes("f.svg")
    };
    assert!(draw("--view old") == draw("--camera iso --phi 40"));
    assert!(
        draw("--view old") != draw("--phi 40")
            && draw("--view old --camera auto") == draw("--phi 40")
    );
    draw("--save-view new");
    let saved: serde_json::Value = serde_json::from_str(&desk.text("m.json")).unwrap();
    assert!(
        saved["views"]["new"]["camera"]["azimuth"].is_number()
            && saved["views"]["new"]["phi"].is_number()
    );
    assert_eq!(saved["views"]["old"], file["views"]["old"]);
}

#[test]
fn the_torus_shown_is_the_one_that_holds_the_extremes_of_the_circuit() {
    let desk = Desk::new();
    for (circuit, torus) in [
        (1, "external torus"),
        (2, "internal torus"),
        (3, "internal torus"),
    ] {
        let texts = texts_of(&desk, &format!("five-link --circuit {circuit}"));
        assert!(
            has(&texts, torus) && has(&texts, "inner sheet") == (circuit == 3),
            "{texts:?}"
        );
    }
}

#[test]
fn a_section_alone_is_in_true_shape_from_any_camera() {
    let desk = Desk::new();
    for camera in ["auto", "iso"] {
        desk.ok(&format!(
            "figure five-link --step 7 --section alone --camera {camera} -o f.svg"
        ));
        let tree = tree(&desk, "f.svg");
        let circle = tree.node_by_id("output-circle").unwrap().bounding_box();
        assert!(
            (circle.width() / circle.height() - 1.0).abs() < 0.01,
            "{circle:?}"
        );
    }
}

#[test]
fn every_picture_of_every_example_has_its_labels_apart_and_on_the_page() {
    let desk = Desk::new();
    let names: Vec<String> = desk
        .ok("examples")
        .lines()
        .skip(1)
        .map(|line| line.split_whitespace().next().unwrap().to_owned())
        .collect();
    let shared = [
        "construction",
        "positions",
        "velocities",
        "accelerations",
        "psi",
        "d2psi",
        "pressure",
    ];
    let own = [
        "five-link --plate --position both",
        "five-link --with dimensions,theorem",
        "five-link --circuit 2",
        "five-link --circuit 3 --show dpsi",
        "five-link --section inset",
        "five-link --wedge 30:150 --style bw",
        "rssr --plate",
        "rssr --show extremes --plate",
        "four-bar --show existence",
        "four-bar --show synthesis --unknown l3",
        "four-bar --show synthesis --unknown l2 --plate",
        "four-bar --show map --colour-by feasibility",
        "slotted-link --plate",
        "slotted-link --with warnings",
    ];
    for line in names
        .iter()
        .flat_map(|name| shared.map(|show| format!("{name} --show {show}")))
        .chain(own.map(String::from))
    {
        desk.ok(&format!("figure {line} -o f.svg"));
        let tree = tree(&desk, "f.svg");
        let boxes = text_boxes(tree.root());
        assert!(
            boxes.len() >= 5 && desk.bytes("f.svg").len() < 500_000,
            "{line}"
        );
        assert!(
            font_sizes(&desk.text("f.svg")).all(|size| size >= 6.0),
            "{line}"
        );
        for (index, own) in boxes.iter().enumerate() {
            assert!(
                own.left() >= 0.0
                    && own.top() >= 0.0
                    && own.right() <= tree.size().width()
                    && own.bottom() <= tree.size().height(),
                "{line}: {own:?}"
            );
            assert!(
                boxes[..index]
                    .iter()
                    .all(|other| own.intersect(other).is_none()),
                "{line}: {own:?}"
            );
        }
    }
}

#[test]
fn the_svg_is_one_column_wide_with_named_layers_few_paths_and_its_font() {
    let desk = named_desk();
    desk.ok("figure m.json -o f.svg");
    let svg = desk.text("f.svg");
    assert!(svg.len() < 500_000 && svg.matches("<path").count() < 200 && !svg.contains("<image"));
    for part in [
        "width=\"85mm\"",
        "@font-face",
        "<g id=\"torus\"",
        "<g id=\"section\"",
        "<g id=\"labels\"",
        ">Dirsək &lt;1&gt; &amp; &quot;Шатун&quot;</text>",
    ] {
        assert!(svg.contains(part), "{part}");
    }
}

#[test]
fn hidden_lines_are_dropped_dashed_or_shown() {
    let desk = Desk::new();
    let [dropped, dashed, shown] = ["dropped", "dashed", "shown"].map(|hidden| {
        desk.ok(&format!(
            "figure four-bar --camera iso --style bw --hidden {hidden} -o f.png --dpi 300"
        ));
        desk.ok(&format!(
            "figure four-bar --camera iso --style bw --hidden {hidden} -o f.svg"
        ));
        let pixmap = resvg::tiny_skia::Pixmap::decode_png(&desk.bytes("f.png")).unwrap();
        assert!(
            pixmap
                .pixels()
                .iter()
                .all(|pixel| pixel.red() == pixel.green() && pixel.red() == pixel.blue())
        );
        (
            pixmap
                .pixels()
                .iter()
                .map(|pixel| u64::from(255 - pixel.red()))
                .sum::<u64>(),
            desk.text("f.svg").contains("\"1.2 1\""),
        )
    });
    assert!(
        dropped.0 < dashed.0
            && dashed.0 < shown.0
            && [dropped.1, dashed.1, shown.1] == [false, true, false]
    );
}

#[test]
fn the_png_records_its_dpi_and_name_and_can_be_transparent() {
    let desk = named_desk();
    desk.ok("figure m.json -o f.png");
    desk.ok("figure m.json -o clear.png --dpi 100 --width-mm 127 --background transparent");
    let reader = png::Decoder::new(std::io::Cursor::new(desk.bytes("f.png")))
        .read_info()
        .unwrap();
    let info = reader.info();
    assert_eq!(
        (
            info.width,
            info.pixel_dims.unwrap().xppu,
            info.utf8_text[0].get_text().unwrap().as_str()
        ),
        (2008, 23622, NAME)
    );
    let clear = resvg::tiny_skia::Pixmap::decode_png(&desk.bytes("clear.png")).unwrap();
    assert_eq!((clear.width(), clear.pixels()[0].alpha()), (500, 0));
}

#[test]
fn a_saved_view_gives_the_same_bytes_in_every_format() {
    let desk = named_desk();
    for format in ["svg", "pdf", "png", "dxf"] {
        desk.ok(&format!("figure m.json --step 8 --position both --camera 70:25 --with dimensions --dpi 100 --save-view ../x -o first.{format}"));
        assert!(
            desk.command(&format!(
                "figure m.json --view ../x --dpi 100 -o again.{format}"
            ))
            .env("TZ", "Asia/Baku")
            .status()
            .unwrap()
            .success()
        );
        desk.ok(&format!(
            "figure m.json --all-views --format {format} --dpi 100 -o all"
        ));
        let first = desk.bytes(&format!("first.{format}"));
        assert!(
            first == desk.bytes(&format!("again.{format}"))
                && first == desk.bytes(&format!("all/___x.{format}")),
            "{format}"
        );
    }
}
