//! Files as users' programs save them, and keys that have no effect.

use super::desk_with_cases;
use crate::{Desk, list, number};
use serde_json::{Value, json};

/// What a command that must succeed says on the standard error.
fn warnings(desk: &Desk, line: &str) -> String {
    desk.fails(0, line)
}

#[test]
fn a_spreadsheets_law_gives_what_the_clean_one_gives() {
    let desk = desk_with_cases();
    let line = |name: &str| format!("analyze slotted-link --json --law law-{name}.csv");
    let clean = desk.ok(&line("clean"));
    for name in ["semicolon", "1251", "five-columns"] {
        assert_eq!(desk.ok(&line(name)), clean, "{name}");
    }
    assert_eq!(
        warnings(&desk, &line("semicolon")) + &warnings(&desk, &line("1251")),
        ""
    );
    let chosen = warnings(&desk, &line("five-columns"));
    assert!(
        chosen.contains(r#"column 1 ("ca") is taken as φ and column 2 ("s") as ψ"#),
        "{chosen}"
    );
    assert!(
        desk.fails(2, &line("error-cell"))
            .contains("line 3, column 1: \"#DIV/0!\"")
    );

    desk.put(
        "law-wide.csv",
        b"\xf3\xe3\xee\xeb;s;v\n30;60;1\n255;120;1\n",
    );
    let guessed = warnings(&desk, &line("wide"));
    assert!(
        guessed.contains("угол") && guessed.contains("windows-1251"),
        "{guessed}"
    );
    let named = warnings(&desk, &(line("wide") + " --encoding 1252"));
    assert!(
        named.contains("óãîë") && !named.contains("--encoding"),
        "{named}"
    );
}

#[test]
fn a_legacy_file_opens_with_a_warning_and_is_saved_whole() {
    let desk = desk_with_cases();
    let warning = warnings(&desk, "analyze name-1251.json");
    assert!(warning.contains("windows-1251") && warning.contains("--encoding"));
    assert_eq!(
        warnings(&desk, "analyze name-1251.json --encoding cp1251"),
        ""
    );
    assert!(
        desk.fails(2, "analyze rssr --encoding klingon")
            .contains("unknown encoding")
    );

    let text = "// Чертёж № 5\r\n{\"format\": 1, \"kind\": \"four-bar\", \"name\": \"Шатун\", \"автор\": \"Я\",\r\n\
                \"dimensions\": {\"l0\": 90, \"l1\": 35, \"l2\": 70, \"l3\": 70}}\r\n";
    desk.put("m.json", encoding_rs::WINDOWS_1251.encode(text).0);
    desk.ok("convert m.json -o m.json");
    assert_eq!(desk.text("m.json"), text);
    assert_eq!(
        desk.json("analyze m.json --json --encoding 1251")["name"],
        "Шатун"
    );
    desk.put(
        "book.xlsx",
        b"PK\x03\x04\x14\0\x06\0\x08\xff\xfe\x91 and more",
    );
    assert!(
        desk.fails(2, "track slotted-link --law book.xlsx")
            .contains("as CSV")
    );
}

#[test]
fn a_key_without_effect_is_named_and_a_users_own_is_not() {
    let desk = Desk::new();
    let unused = [
        ("four-bar", "", "joints"),
        ("four-bar", "", "law"),
        ("four-bar", "", "l1"),
        ("four-bar", "", "camera"),
        ("four-bar", "", "units"),
        ("four-bar", "/dimensions", "unit"),
        ("four-bar", "/points/P", "axis"),
        ("four-bar", "/views/v", "zoom"),
        ("four-bar", "/views/v", "stlye"),
        ("four-bar", "/views/v/camera", "zoom"),
        ("slotted-link", "", "points"),
        ("hooke", "", "dimensions"),
        ("hooke", "/joints/1", "axis"),
        ("hooke", "/input", "range"),
    ];
    for (example, place, key) in unused {
        let mut file = desk.json(&format!("convert {example}"));
        file["views"] = json!({"v": {"camera": {"azimuth": 1, "elevation": 2}}});
        match example {
            "four-bar" => file["points"] = json!({"P": {"link": 2, "at": [1, 2, 0]}}),
            "hooke" => file["input"] = json!({"joint": 1}),
            _ => {}
        }
        let object = file.pointer_mut(place).unwrap();
        for own in [
            "_x",
            "_axis",
            "note",
            "notes",
            "date",
            "drawing_number",
            key,
        ] {
            object[own] = "words".into();
        }
        desk.put("m.json", file.to_string());
        let said = warnings(&desk, "convert m.json");
        let is_named = said.contains(&format!("{key} is kept but not used"));
        assert!(
            is_named && said.lines().count() == 1,
            "{place} {key}: {said}"
        );
    }
    let mut file = desk.json("convert slotted-link");
    file["law"] = json!([[30, 60], [255, 120]]);
    desk.put("m.json", file.to_string());
    let said = warnings(&desk, "convert m.json");
    assert!(
        said.contains("dimensions.psi_work is kept") && said.lines().count() == 4,
        "{said}"
    );
}

#[test]
fn a_point_on_a_four_bar_is_reported_drawn_and_traced() {
    let desk = desk_with_cases();
    assert_eq!(warnings(&desk, "analyze four-bar-point.json"), "");
    let pose = desk.json("pose four-bar-point.json --phi 40 --json");
    assert_eq!(list(&pose["assemblies"]).len(), 2);
    for assembly in list(&pose["assemblies"]) {
        let place = |point: &Value| [number(&point[0]), number(&point[1])];
        let [b, c, p] = ["B", "C", "P"].map(|name| place(&assembly["points"][name]));
        let [cos, sin] = [0, 1].map(|axis| (c[axis] - b[axis]) / 70.0);
        let expected = [
            c[0] - 30.0 * cos - 20.0 * sin,
            c[1] - 30.0 * sin + 20.0 * cos,
        ];
        assert!(
            (p[0] - expected[0]).hypot(p[1] - expected[1]) < 1e-9,
            "{p:?} {expected:?}"
        );
    }
    assert!(
        desk.ok("table four-bar-point.json --steps 4")
            .contains("x_P")
    );
    desk.ok("figure four-bar-point.json --show positions --trace P -o p.svg");
    desk.ok("figure four-bar-point.json --show positions --trace B -o b.svg");
    assert_ne!(desk.text("p.svg"), desk.text("b.svg"));
    desk.ok("figure four-bar-point.json -o f.svg");
    assert!(desk.text("f.svg").contains(">P<"));
}
