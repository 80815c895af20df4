//! Our files as other programs read them. `scripts/test` installs those programs.

use super::{Desk, NAME, PYTHON, named_desk, tool};
use resvg::tiny_skia::Pixmap;

#[test]
fn poppler_and_rsvg_draw_what_we_draw() {
    let desk = named_desk();
    for format in ["svg", "pdf", "png"] {
        desk.ok(&format!("figure m.json --dpi 150 -o f.{format}"));
    }
    let fonts = tool(&desk, "pdffonts", &["f.pdf"]);
    assert!(
        fonts.lines().count() == 4
            && fonts.contains("LiberationSerif-Italic")
            && fonts.matches("yes yes yes").count() == 2,
        "{fonts}"
    );
    assert!(
        [NAME, "71.64°"]
            .iter()
            .all(|words| tool(&desk, "pdftotext", &["f.pdf", "-"]).contains(words))
    );
    assert_eq!(
        tool(&desk, "pdfimages", &["-list", "f.pdf"])
            .lines()
            .count(),
        2
    );

    let ours = Pixmap::decode_png(&desk.bytes("f.png")).unwrap();
    let [width, height] = [ours.width(), ours.height()].map(|side| side.to_string());
    tool(
        &desk,
        "rsvg-convert",
        &["-w", &width, "-h", &height, "-o", "svg.png", "f.svg"],
    );
    tool(
        &desk,
        "pdftoppm",
        &[
            "-png",
            "-singlefile",
            "-scale-to-x",
            &width,
            "-scale-to-y",
            &height,
            "f.pdf",
            "pdf",
        ],
    );
    for name in ["svg.png", "pdf.png"] {
        let theirs = Pixmap::decode_png(&desk.bytes(name)).unwrap();
        let difference: u64 = ours
            .data()
            .iter()
            .zip(theirs.data())
            .map(|(a, b)| u64::from(a.abs_diff(*b)))
            .sum();
        assert!(
            difference < 4 * ours.data().len() as u64,
            "{name}: {}",
            difference as f64 / ours.data().len() as f64
        );
    }
}

#[test]
fn the_schema_accepts_our_files_and_refuses_a_missing_dimension() {
    let desk = Desk::new();
    let root = env!("CARGO_MANIFEST_DIR");
    desk.put(
        "bad.json",
        r#"{"kind": "four-bar", "dimensions": {"l0": 9, "l1": 2, "l2": 7}}"#,
    );
    let folders = ["assets/examples", "assets/constructions", "tests/formats"]
        .map(|folder| std::fs::read_dir(format!("{root}/{folder}")).unwrap());
    let files: Vec<String> = folders
        .into_iter()
        .flatten()
        .map(|entry| entry.unwrap().path().display().to_string())
        .collect();
    let script = "import json, sys, jsonschema\nschema, *files = (json.load(open(name)) for name in sys.argv[1:])\n\
                  jsonschema.Draft202012Validator.check_schema(schema)\n\
                  print(*(int(jsonschema.Draft202012Validator(schema).is_valid(file)) for file in files), sep='')";
    let schema = format!("{root}/docs/mechanism.schema.json");
    let arguments: Vec<&str> = ["-c", script, &schema, "bad.json"]
        .into_iter()
        .chain(files.iter().map(String::as_str))
        .collect();
    assert_eq!(
        tool(&desk, PYTHON, &arguments).trim(),
        format!("0{}", "1".repeat(files.len()))
    );
}
