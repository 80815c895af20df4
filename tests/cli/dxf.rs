//! Our DXF files as ezdxf reads them.

use super::{Desk, NAME, PYTHON, list, named_desk, number, tool};
use serde_json::{Value, json};

/// What the file of a command holds, once the audit has found no fault.
fn written(desk: &Desk, command: &str) -> Value {
    desk.ok(&format!("{command} -o f.dxf"));
    let reader = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cli/read_dxf.py");
    let read: Value = serde_json::from_str(&tool(desk, PYTHON, &[reader, "f.dxf"])).unwrap();
    assert_eq!(read["faults"], json!([]), "{command}");
    read
}

/// The entities that have all of the `wanted` properties.
fn select(read: &Value, wanted: Value) -> Vec<&Value> {
    let wanted = wanted.as_object().unwrap();
    let fits = |entity: &&Value| wanted.iter().all(|(key, value)| entity[key] == *value);
    list(&read["entities"]).iter().filter(fits).collect()
}

fn has(read: &Value, wanted: Value) -> bool {
    !select(read, wanted).is_empty()
}

fn near(a: &Value, b: &Value) -> bool {
    (0..3).all(|axis| (number(&a[axis]) - number(&b[axis])).abs() < 1e-9)
}

fn touches(entity: &Value, point: &Value) -> bool {
    list(&entity["vertices"])
        .iter()
        .any(|vertex| near(vertex, point))
}

#[test]
fn the_scene_holds_the_computed_points() {
    let desk = named_desk();
    let read = written(&desk, "figure m.json");
    for stop in list(&desk.json("analyze m.json --json")["circuits"][0]["stationary"]) {
        let (sin, cos) = number(&stop["psi"]).to_radians().sin_cos();
        let d = json!([-100.0 * cos, 85.0, 45.0 + 100.0 * sin]);
        for kind in ["POINT", "ARC"] {
            let found = select(&read, json!({"kind": kind}));
            assert!(found.iter().any(|entity| touches(entity, &d)), "{kind} {d}");
        }
    }
    let circles = select(&read, json!({"layer": "OUTPUT_CIRCLE", "radius": 100.0}));
    assert!(touches(circles[0], &json!([0.0, 85.0, 45.0])));
    assert!(has(&read, json!({"text": NAME, "colour": 7})));
    assert!(has(
        &read,
        json!({"layer": "TORUS", "kind": "AcDbPolyFaceMesh"})
    ));
    assert_eq!(
        read["layers"]["OUTPUT_CIRCLE"]["rgb"],
        json!([0, 0x8a, 0x64])
    );
    assert!(
        list(&read["entities"])
            .iter()
            .all(|entity| number(&entity["weight"]) > 0.0)
    );
    assert!(read["header"]["$PDMODE"] == 32 && number(&read["header"]["$PDSIZE"]) > 0.0);
    assert!(list(&read["fonts"]).iter().all(|font| font == "times.ttf"));
}

#[test]
fn each_link_has_a_line_between_its_joints() {
    let desk = Desk::new();
    let read = written(&desk, "figure four-bar --phi 40");
    let lines = select(
        &read,
        json!({"kind": "LINE", "layer": "MECHANISM_CENTRE_LINES"}),
    );
    let pose = desk.json("pose four-bar --phi 40 --json");
    let is_drawn = |assembly: &Value| {
        let joints = ["A", "B", "C", "D"].map(|name| &assembly["points"][name]);
        let is_joined = |pair: &[&Value]| {
            lines
                .iter()
                .any(|line| pair.iter().all(|joint| touches(line, joint)))
        };
        joints.windows(2).all(is_joined)
    };
    assert!(list(&pose["assemblies"]).iter().any(is_drawn));
}

#[test]
fn dashed_curves_lie_in_their_plane_and_their_pattern_runs_on() {
    let read = written(&Desk::new(), "figure five-link --step 7 --position both");
    let dashed = select(
        &read,
        json!({"kind": "LWPOLYLINE", "line_type": "DASHEDTINY"}),
    );
    let in_output_plane = |entity: &&Value| {
        list(&entity["vertices"])
            .iter()
            .all(|vertex| (number(&vertex[1]) - 85.0).abs() < 1e-9)
    };
    assert!(dashed.iter().any(in_output_plane));
    for entity in list(&read["entities"]) {
        match entity["kind"].as_str().unwrap() {
            "LWPOLYLINE" => assert!(number(&entity["flags"]) >= 128.0),
            "AcDb3dPolyline" => assert_eq!(entity["line_type"], "Continuous"),
            _ => {}
        }
    }
}

#[test]
fn black_and_white_is_all_ink() {
    for options in ["", "--flat"] {
        let read = written(&Desk::new(), &format!("figure rssr --style bw {options}"));
        let ink = select(&read, json!({"colour": 7, "rgb": null})).len();
        assert!(ink > 20);
        assert_eq!(ink, list(&read["entities"]).len());
    }
}

#[test]
fn the_view_opens_the_same_way_up_as_the_figure() {
    for (azimuth, elevation) in [(30.0f64, 90), (200.0, -90), (70.0, 20)] {
        let read = written(
            &Desk::new(),
            &format!("figure four-bar --camera {azimuth}:{elevation}"),
        );
        let (sin, cos) = azimuth.to_radians().sin_cos();
        assert!(
            near(&read["screen_right"], &json!([-sin, cos, 0.0])),
            "{azimuth}"
        );
    }
}

#[test]
fn flat_figures_lie_on_the_paper_in_millimetres() {
    let desk = named_desk();
    for (options, width) in [
        ("--flat", 85.0),
        ("--show psi", 85.0),
        ("--show map --vary a=10:60:9 --vary b=50:90:9", 85.0),
        ("--plate", 180.0),
    ] {
        let read = written(&desk, &format!("figure m.json {options}"));
        assert!(has(&read, json!({"text": NAME})) && read["header"]["$INSUNITS"] == 4);
        let vertices = || {
            list(&read["entities"])
                .iter()
                .flat_map(|entity| list(&entity["vertices"]))
        };
        assert!(vertices().all(|at| at[2] == 0.0 && (0.0..=width).contains(&number(&at[0]))));
        assert!(vertices().any(|at| number(&at[0]) > 0.6 * width));
        assert!(options != "--flat" || has(&read, json!({"kind": "HATCH"})));
    }
    assert!(
        desk.fails(2, "figure m.json --flat -o f.svg")
            .contains("DXF")
    );
}

#[test]
fn flat_dashed_curves_have_segments_long_enough_to_show_a_dash() {
    let read = written(
        &Desk::new(),
        "figure five-link --step 6 --position internal --flat",
    );
    let section = select(
        &read,
        json!({"layer": "SECTION", "line_type": "DASHEDTINY"}),
    );
    let vertices: usize = section.iter().map(|one| list(&one["vertices"]).len()).sum();
    assert!((8..60).contains(&vertices), "{vertices}");
}

#[test]
fn the_track_has_solid_walls_and_a_chain_line_between_them() {
    let read = written(&Desk::new(), "track slotted-link");
    for (layer, line_type) in [("WALL_LEFT", "Continuous"), ("TRACK", "CENTERTINY")] {
        assert!(has(
            &read,
            json!({"layer": layer, "kind": "LWPOLYLINE", "flags": 129})
        ));
        assert_eq!(read["layers"][layer]["line_type"], line_type);
    }
}
