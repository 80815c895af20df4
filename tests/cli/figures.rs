//! Figures, read back.

use super::{Desk, NAME, named_desk};
use resvg::usvg;

fn tree(desk: &Desk, name: &str) -> usvg::Tree {
    let mut options = usvg::Options::default();
    options
        .fontdb_mut()
        .load_font_data(include_bytes!("../../assets/fonts/DejaVuSans.ttf").to_vec());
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
        assert!(boxes.len() >= 5, "{line}");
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
    assert!(svg.len() < 500_000 && svg.matches("<path").count() < 100 && !svg.contains("<image"));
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
