//! Models for CAD and slides, held against outside readers. `scripts/test` installs those.

mod glb;
mod step;

use super::{Desk, list, number};
use serde_json::Value;
use std::path::{Path, PathBuf};

type V3 = nalgebra::Vector3<f64>;

/// A file among the readers that no system packages.
fn reader(name: &str) -> String {
    let variable = |name| std::env::var_os(name).filter(|value| !value.is_empty());
    let home = || std::env::home_dir().unwrap().join(".cache");
    let cache = variable("XDG_CACHE_HOME").map_or_else(home, PathBuf::from);
    let path = cache.join("linkwright/readers").join(name);
    let shown = path.display().to_string();
    assert!(
        path.exists(),
        "{shown} is needed for this test, and scripts/test installs it"
    );
    shown
}

/// Copies the files in a folder of `assets` to the desk, and gives their names.
fn examples(desk: &Desk, folder: &str) -> Vec<String> {
    let assets = Path::new(env!("CARGO_MANIFEST_DIR")).join("assets");
    let copy = |file: std::fs::DirEntry| {
        let name = file.file_name().into_string().unwrap();
        std::fs::copy(file.path(), desk.path(&name)).unwrap();
        name
    };
    let files = std::fs::read_dir(assets.join(folder)).unwrap();
    let names = Vec::from_iter(files.map(Result::unwrap).map(copy));
    assert!(!names.is_empty());
    names
}

fn point(value: &Value) -> V3 {
    V3::from_iterator(list(value).iter().map(number))
}

/// A construction of one step, as c.json.
fn construction(desk: &Desk, dimensions: Value, lines: &[&str]) {
    let file = serde_json::json!({
        "kind": "construction",
        "unit": "mm",
        "dimensions": dimensions,
        "steps": [{"make": lines}],
    });
    desk.put("c.json", file.to_string());
}

#[test]
fn what_cannot_be_a_model_is_refused_and_an_unknown_unit_is_named() {
    let desk = Desk::new();
    for (line, words) in [
        ("figure rssr --show psi -o m.step", "is flat"),
        ("figure rssr --plate -o m.glb", "is flat"),
        ("figure rssr --flat -o m.step", "DXF"),
        ("animate rssr --steps -o m.glb", "not the steps"),
        ("animate villarceau -o m.glb", "--play"),
    ] {
        assert!(desk.fails(2, line).contains(words), "{line}");
    }
    construction(
        &desk,
        serde_json::json!({"phi": 0}),
        &["O = point(1, 2, 3)"],
    );
    assert!(
        desk.fails(2, "animate c.json -o m.glb")
            .contains("nothing moves")
    );
    assert!(!desk.path("m.step").exists() && !desk.path("m.glb").exists());

    assert_eq!(desk.fails(0, "figure rssr -o m.stp"), "");
    assert!(
        desk.fails(0, "figure four-bar -o m.step")
            .contains("no unit")
    );
    let mut mechanism = desk.json("convert rssr");
    mechanism["unit"] = "arşın".into();
    desk.put("m.json", mechanism.to_string());
    assert!(
        desk.fails(0, "animate m.json --frames 2 -o m.glb")
            .contains("arşın")
    );
}

#[test]
fn views_get_file_names_that_windows_allows() {
    let desk = Desk::new();
    let long = "ა".repeat(79) + "𝛼";
    let views = [
        ("CON", "CON_"),
        ("Side", "Side"),
        ("aux ", "aux_"),
        ("com1", "com1_"),
        ("com10", "com10"),
        ("con", "con_-2"),
        ("end. ", "end_"),
        ("lpt²", "lpt²_"),
        ("nul.txt", "nul_txt"),
        ("side", "side-2"),
        ("ς", "ς"),
        ("σ", "σ-2"),
        (&long, &"ა".repeat(79)),
    ];
    let mut mechanism = desk.json("convert rssr");
    for (name, _) in views {
        mechanism["views"][name] = serde_json::json!({});
    }
    desk.put("m.json", mechanism.to_string());
    desk.ok("figure m.json --all-views --format step -o all");
    let files = std::fs::read_dir(desk.path("all")).unwrap();
    let mut found =
        Vec::from_iter(files.map(|file| file.unwrap().file_name().into_string().unwrap()));
    let mut expected = views.map(|(_, stem)| format!("{stem}.step"));
    found.sort();
    expected.sort();
    assert_eq!(found, expected);
}
