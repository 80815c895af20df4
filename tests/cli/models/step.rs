//! STEP files as OpenCASCADE reads them.

use super::{V3, construction, examples, point, reader};
use crate::{Desk, list, number, tool};
use serde_json::{Value, json};
use std::f64::consts::{PI, TAU};

/// OpenCASCADE fits its sections to about 1e-7 of their size, and a shallow crossing magnifies that.
const SAME_CROSSING_MM: f64 = 1e-4;

fn opencascade(desk: &Desk, arguments: &[&str]) -> Value {
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cli/read_step.py");
    let python = reader("python/bin/python");
    let printed = tool(desk, &python, &[&[script], arguments].concat());
    serde_json::from_str(&printed).unwrap_or_else(|_| panic!("{printed}"))
}

/// What `figure` makes of each line of options. All of it is valid, and no solid is lost or inside out.
fn models(desk: &Desk, lines: &[impl AsRef<str>]) -> Vec<Value> {
    let files = Vec::from_iter((0..lines.len()).map(|index| format!("{index}.step")));
    for (line, file) in lines.iter().zip(&files) {
        desk.ok(&format!("figure {} -o {file}", line.as_ref()));
    }
    let read = opencascade(desk, &Vec::from_iter(files.iter().map(String::as_str)));
    for ((line, file), model) in lines.iter().zip(&files).zip(list(&read)) {
        let line = line.as_ref();
        let text = desk.text(file);
        assert!(text.is_ascii() && model["valid"] == true, "{line}");
        let solids = all(model, "solids");
        assert_eq!(
            solids.len(),
            text.matches("MANIFOLD_SOLID_BREP").count(),
            "{line}"
        );
        let is_sound =
            |solid: &&Value| number(&solid["volume"]) > 0.0 && solid["colour"].is_string();
        assert!(solids.iter().all(is_sound), "{line}");
    }
    list(&read).clone()
}

/// The solids, surfaces, curves or points of all parts.
fn all<'a>(model: &'a Value, sort: &str) -> Vec<&'a Value> {
    let parts = model["parts"].as_object().unwrap().values();
    parts.flat_map(|part| list(&part[sort])).collect()
}

fn is_near(found: &Value, expected: f64) -> bool {
    (number(found) / expected - 1.0).abs() < 1e-7
}

/// Where OpenCASCADE's sections of the tori in `file` cross a circle that is square to Y.
fn crossings(desk: &Desk, file: &str, centre: [f64; 3], radius: f64) -> Vec<V3> {
    let circle = [&centre[..], &[0.0, 1.0, 0.0, radius]].concat();
    let circle = Vec::from_iter(circle.iter().map(f64::to_string));
    let mut arguments = vec!["--cross", file];
    arguments.extend(circle.iter().map(String::as_str));
    list(&opencascade(desk, &arguments))
        .iter()
        .map(point)
        .collect()
}

fn holds(points: &[V3], wanted: &V3) -> bool {
    (points.iter()).any(|point| (point - wanted).norm() < SAME_CROSSING_MM)
}

#[test]
fn every_example_is_valid() {
    let desk = Desk::new();
    let mut lines = [
        examples(&desk, "examples"),
        examples(&desk, "constructions"),
    ]
    .concat();
    let others = [
        "rrss --step 3",
        "five-link --step 5",
        "five-link --position both --with dimensions,angles,ghosts --wedge 0:90",
        "four-bar --show existence --with equal-strokes",
    ];
    lines.extend(others.map(String::from));
    for (line, model) in lines.iter().zip(models(&desk, &lines)) {
        assert!(!all(&model, "curves").is_empty(), "{line}");
    }
}

#[test]
fn links_points_and_circles_keep_their_names_and_sizes_in_any_unit() {
    let desk = Desk::new();
    let name = "Dirsək's \\X2\\ \"Шатун\" 𝛼";
    let units = [
        ("mm", 1.0),
        ("см", 10.0),
        ("m", 1e3),
        ("inch", 25.4),
        ("ft", 304.8),
    ];
    let mut mechanism = desk.json("convert five-link");
    mechanism["name"] = name.into();
    for (unit, _) in units {
        mechanism["unit"] = unit.into();
        desk.put(&format!("{unit}.json"), mechanism.to_string());
    }
    let pose = desk.json("pose five-link --phi 30 --json");
    let lines = units.map(|(unit, _)| format!("{unit}.json --phi 30 --rod-radius 2"));
    for ((unit, scale), model) in units.into_iter().zip(models(&desk, &lines)) {
        assert_eq!(model["name"], name);
        let parts = &model["parts"];
        for (letter, at) in pose["assemblies"][0]["points"].as_object().unwrap() {
            let found = point(&parts[letter]["points"][0]) / scale;
            assert!((found - point(at)).norm() < 1e-9, "{letter} in {unit}");
        }
        let crank = &parts["link AB"];
        assert_eq!(
            crank["solids"][0]["faces"],
            json!(["Cylinder", "Plane", "Plane"])
        );
        assert_eq!(crank["solids"][0]["colour"], "#4095C5");
        assert!(
            is_near(&crank["curves"][0]["length"], 45.0 * scale),
            "{unit}"
        );
        let socket = 2.0 / 3.0 * PI * (2.8 * 2.0 * scale).powi(3);
        let solids = all(&model, "solids");
        assert!(
            solids.iter().any(|solid| is_near(&solid["volume"], socket)),
            "{unit}"
        );
        let is_output = |curve: &&Value| {
            curve["kind"] == "Circle" && is_near(&curve["length"], TAU * 100.0 * scale)
        };
        assert!(all(&model, "curves").iter().any(is_output), "{unit}");
    }
}

#[test]
fn opencascades_section_of_the_torus_gives_our_d() {
    let desk = Desk::new();
    let analysis = desk.json("analyze five-link --json");
    let extremes = list(&analysis["circuits"][0]["stationary"]);
    // The external torus is a ring, and the internal one a spindle, whose inner sheet has two faces.
    for (position, entity, faces) in [
        ("external", "=TOROIDAL_SURFACE", 1),
        ("internal", "=DEGENERATE_TOROIDAL_SURFACE", 3),
    ] {
        desk.ok(&format!("figure five-link --position {position} -o t.step"));
        assert_eq!(desk.text("t.step").matches(entity).count(), faces);
        let extreme = extremes.iter().find(|one| one["type"] == position).unwrap();
        let poses = desk.json(&format!("pose five-link --phi {} --json", extreme["phi"]));
        let is_extreme = |pose: &&Value| is_near(&pose["psi"], number(&extreme["psi"]));
        let pose = list(&poses["assemblies"]).iter().find(is_extreme).unwrap();
        let theirs = crossings(&desk, "t.step", [0.0, 85.0, 45.0], 100.0);
        assert!(
            holds(&theirs, &point(&pose["points"]["D"])),
            "{position}: {theirs:?}"
        );
    }
}

#[test]
fn ring_horn_spindle_and_skew_tori_are_crossed_where_we_cross_them() {
    let desk = Desk::new();
    let lines = [
        "u = line(point(0, 0, 0), vector(0, 0, 1))",
        "T = revolve(circle(point(R, 0, 0), vector(0, 1, tilt), 10), u)",
        "D = intersect(T, circle(point(8, 2, 1), vector(0, 1, 0), 9.5))",
    ];
    for (major, tilt, count) in [
        (14.0, 0.0, 2),
        (10.0, 0.0, 2),
        (4.0, 0.0, 4),
        (14.0, 0.5, 2),
    ] {
        construction(&desk, json!({"R": major, "tilt": tilt}), &lines);
        models(&desk, &["c.json"]);
        let objects = desk.json("construct c.json --json");
        let ours = Vec::from_iter(list(&objects["objects"]["D"]["points"]).iter().map(point));
        let theirs = crossings(&desk, "0.step", [8.0, 2.0, 1.0], 9.5);
        let agree = ours.iter().all(|one| holds(&theirs, one))
            && theirs.iter().all(|one| holds(&ours, one));
        assert!(agree && ours.len() >= count, "{major}: {ours:?} {theirs:?}");
    }
}

#[test]
fn surfaces_are_exact_and_whole() {
    let desk = Desk::new();
    let lines = [
        "O = point(1, 2, 3)",
        "u = line(O, vector(0, 0, 1))",
        "ball = sphere(O, 5)",
        "wedge = trim(trim(sphere(O, 4), plane(O, u)), plane(O, vector(1, 1, 0)))",
        "ring = torus(O, vector(1, 2, 3), 9, 2)",
        "horn = torus(O, vector(3, 1, 2), 3, 3)",
        "spindle = torus(O, vector(1, 1, 0), 3, 6)",
        "tube = cylinder(segment(O, point(4, 6, 3)), 2)",
        "cones = revolve(segment(point(4, 2, 7), point(-5, 2, -5)), u)",
        "washer = revolve(segment(point(3, 2, 0), point(5, 2, 0)), u)",
        "fan = revolve(segment(O, point(5, 2, 3)), u, 90)",
        "bend = revolve(circle(point(7, 2, 3), vector(0, 1, 0), 1), u, -120)",
        "waist = revolve(segment(point(4, -2, -1), point(4, 6, 7)), u)",
        "blade = revolve(segment(point(4, -2, -1), point(4, 6, 7)), u, 45)",
    ];
    construction(&desk, json!({}), &lines);
    let model = &models(&desk, &["c.json --clip z<4"])[0];
    let sheet = |major: f64| {
        let edge = (-major / 6.0).acos();
        2.0 * TAU * 6.0 * (major * edge + 6.0 * edge.sin())
    };
    // The hyperboloid r² = 9 + z² from z = -4 to 4.
    let waist = TAU * (4.0 * 41f64.sqrt() + 9.0 / 2f64.sqrt() * (32f64.sqrt() / 3.0).asinh());
    for (name, kind, areas) in [
        ("ball", "Sphere", vec![100.0 * PI]),
        ("wedge", "Sphere", vec![64.0 * PI]),
        ("ring", "Torus", vec![TAU * TAU * 18.0]),
        ("horn", "Torus", vec![TAU * TAU * 9.0]),
        (
            "spindle",
            "Torus",
            vec![sheet(3.0), sheet(-3.0) / 2.0, sheet(-3.0) / 2.0],
        ),
        ("tube", "Cylinder", vec![TAU * 10.0]),
        ("cones", "Cone", vec![15.0 * PI, 60.0 * PI]),
        ("washer", "Plane", vec![12.0 * PI]),
        ("fan", "Plane", vec![4.0 * PI]),
        ("bend", "Torus", vec![TAU * TAU * 2.0]),
        ("waist", "SurfaceOfRevolution", vec![waist]),
        ("blade", "SurfaceOfRevolution", vec![waist / 8.0]),
    ] {
        let found = list(&model["parts"][name]["surfaces"]);
        let is_found = |area: &f64| {
            (found.iter()).any(|face| face["kind"] == kind && is_near(&face["area"], *area))
        };
        assert!(
            found.len() == areas.len() && areas.iter().all(is_found),
            "{name}: {found:?}, not {areas:?}"
        );
    }
}

#[test]
fn a_section_is_a_spline_that_keeps_to_the_torus() {
    let desk = Desk::new();
    let lines = [
        "T = torus(point(0, 0, 0), vector(0, 0, 1), 120, 100)",
        "s = intersect(T, plane(point(0, 85, 0), vector(0, 1, 0.3)))",
    ];
    construction(&desk, json!({}), &lines);
    let model = &models(&desk, &["c.json"])[0];
    let curves = list(&model["parts"]["s"]["curves"]);
    assert_eq!(
        (curves.len(), &curves[0]["kind"]),
        (1, &json!("BSplineCurve"))
    );
    for at in list(&curves[0]["through"]).iter().map(point) {
        let miss = (at.xy().norm() - 120.0).hypot(at.z) - 100.0;
        assert!(miss.abs() < 1e-3, "{miss}");
    }
}
