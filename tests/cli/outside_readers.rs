//! Our files as other programs read them. `scripts/test` installs those programs.

use super::{Desk, NAME, list, named_desk, number};
use resvg::tiny_skia::Pixmap;

fn tool(desk: &Desk, program: &str, arguments: &[&str]) -> String {
    let output = std::process::Command::new(program)
        .args(arguments)
        .current_dir(desk.path(""))
        .output();
    let output = output.unwrap_or_else(|error| {
        panic!("{program} is needed for this test, and scripts/test installs it: {error}")
    });
    assert!(
        output.status.success(),
        "{program}: {}",
        String::from_utf8_lossy(&output.stderr)
    );
    String::from_utf8(output.stdout).unwrap()
}

/// The system's own Python, which is the one that Debian's packages serve.
const PYTHON: &str = "/usr/bin/python3";

#[test]
fn poppler_and_rsvg_draw_what_we_draw() {
    let desk = named_desk();
    for format in ["svg", "pdf", "png"] {
        desk.ok(&format!("figure m.json --dpi 150 -o f.{format}"));
    }
    let fonts = tool(&desk, "pdffonts", &["f.pdf"]);
    assert!(
        fonts.lines().count() == 3 && fonts.contains("DejaVuSans") && fonts.contains("yes yes yes"),
        "{fonts}"
    );
    assert!(
        [NAME, "57.4317°"]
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

fn read_dxf(desk: &Desk, name: &str) -> serde_json::Value {
    let read: serde_json::Value = serde_json::from_str(&tool(
        desk,
        PYTHON,
        &[
            concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cli/read_dxf.py"),
            name,
        ],
    ))
    .unwrap();
    assert_eq!(read["faults"], serde_json::json!([]), "{name}");
    read
}

#[test]
fn ezdxf_finds_no_fault_and_the_computed_points() {
    let desk = named_desk();
    desk.ok("figure m.json -o f.dxf");
    let read = read_dxf(&desk, "f.dxf");
    let near = |a: &serde_json::Value, b: [f64; 3]| {
        (0..3).all(|axis| (number(&a[axis]) - b[axis]).abs() < 1e-9)
    };
    for stop in list(&desk.json("analyze m.json --json")["circuits"][0]["stationary"]) {
        let (sin, cos) = number(&stop["psi"]).to_radians().sin_cos();
        let d = [-100.0 * cos, 85.0, 45.0 + 100.0 * sin];
        assert!(
            list(&read["points"]).iter().any(|point| near(point, d))
                && list(&read["arc_ends"]).iter().any(|end| near(end, d)),
            "{d:?}"
        );
    }
    assert!(
        list(&read["circles"])
            .iter()
            .any(|circle| circle["layer"] == "OUTPUT_CIRCLE"
                && circle["radius"] == 100.0
                && near(&circle["centre"], [0.0, 85.0, 45.0]))
    );
    assert!(
        list(&read["texts"]).contains(&NAME.into())
            && list(&read["kinds"]).contains(&"TORUS AcDbPolyFaceMesh".into())
    );

    desk.ok("track slotted-link -o track.dxf");
    assert!(list(&read_dxf(&desk, "track.dxf")["kinds"]).contains(&"WALL_LEFT LWPOLYLINE".into()));
    for show in [
        "psi",
        "map --vary a=10:60:9 --vary b=50:90:9",
        "construction --plate",
    ] {
        desk.ok(&format!("figure m.json --show {show} -o flat.dxf"));
        assert!(list(&read_dxf(&desk, "flat.dxf")["texts"]).contains(&NAME.into()));
    }
}

#[test]
fn the_schema_accepts_our_files_and_refuses_a_missing_dimension() {
    let (desk, root) = (Desk::new(), env!("CARGO_MANIFEST_DIR"));
    desk.put(
        "bad.json",
        r#"{"kind": "four-bar", "dimensions": {"l0": 9, "l1": 2, "l2": 7}}"#,
    );
    let folders = ["assets/examples", "tests/formats"]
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
