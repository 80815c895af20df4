//! Constructions that are written in steps.

use super::*;
use serde_json::json;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

/// The fenced JSON of a page of the manual.
fn json_blocks(page: &str) -> Vec<String> {
    let text = std::fs::read_to_string(format!("{ROOT}/docs/{page}")).unwrap();
    let blocks = text.split("```json").skip(1);
    blocks
        .map(|rest| rest.split("```").next().unwrap().to_owned())
        .collect()
}

fn objects(desk: &Desk, arguments: &str) -> Value {
    let printed = desk.ok(&format!("construct {arguments} --json"));
    serde_json::from_str::<Value>(&printed).unwrap()["objects"].take()
}

fn with_lines(desk: &Desk, mut file: Value, lines: &[&str]) {
    file["steps"] = json!([{"title": "Mine", "make": lines}]);
    desk.put("c.json", file.to_string());
}

#[track_caller]
fn assert_near(found: &Value, expected: f64, within: f64) {
    assert!(
        (number(found) - expected).abs() < within,
        "{found} is not {expected}"
    );
}

#[test]
fn the_tutorial_arrives_at_the_published_angles() {
    let desk = Desk::new();
    let blocks = json_blocks("construction-tutorial.md");
    let mut file: Value = serde_json::from_str(&blocks[0]).unwrap();
    for step in &blocks[1..] {
        file["steps"]
            .as_array_mut()
            .unwrap()
            .push(serde_json::from_str(step).unwrap());
        desk.put("my.json", file.to_string());
        desk.ok("construct my.json");
    }
    let made = objects(&desk, "my.json");
    assert_near(&made["psi"]["value"], 71.635_269_861, 1e-8);
    assert_near(&made["phi"]["value"], 57.431_653_090, 1e-8);
    assert_eq!(list(&made["crossings"]["mesh"]["points"]).len(), 2);
    assert!((1e-6..0.1).contains(&number(&made["crossings"]["mesh"]["deviation"])));
    assert!(desk.ok("construct my.json").contains("71.6352699"));
    desk.ok("figure my.json --step 5 -o my.svg");
    assert!(desk.text("my.svg").contains("71.6353°"));

    let apart = objects(&desk, "my.json --set f=400");
    assert_eq!(apart["crossings"]["points"], json!([]));
    assert!(
        apart["CD"]["reason"]
            .as_str()
            .unwrap()
            .contains("do not meet")
    );
    assert_eq!(apart["T"]["type"], "torus");
    desk.ok("figure my.json --set f=400 -o my.svg");
}

#[test]
fn the_reference_page_lists_the_functions_that_there_are() {
    let desk = Desk::new();
    let page = std::fs::read_to_string(format!("{ROOT}/docs/construction-reference.md")).unwrap();
    assert!(page.replace("\r\n", "\n").ends_with(&desk.ok("functions")));
    let forms = desk.ok("functions intersect");
    assert_eq!(forms.matches("| `intersect(").count(), 4, "{forms}");
    assert_eq!(desk.ok("functions SECTION"), forms);
    let refusal = desk.fails(2, "functions revolv");
    assert!(refusal.contains("did you mean \"revolve\""), "{refusal}");
    desk.put("c.json", &json_blocks("constructions.md")[0]);
    assert_eq!(list(&objects(&desk, "c.json")["D"]["points"]).len(), 2);
}

#[test]
fn every_built_in_construction_is_whole_and_can_be_drawn() {
    let desk = Desk::new();
    let listed = desk.ok("examples --constructions");
    let names: Vec<&str> = (listed.lines().skip(1))
        .filter_map(|l| l.split_whitespace().next())
        .collect();
    let files = std::fs::read_dir(format!("{ROOT}/assets/constructions")).unwrap();
    assert_eq!(names.len(), files.count());
    for name in names {
        let made = objects(&desk, name).to_string();
        let [undefined, left_out] =
            [r#""type":"undefined""#, r#""left_out":true"#].map(|mark| made.matches(mark).count());
        assert_eq!(undefined, left_out, "{name}: {made}");
        desk.ok(&format!("figure {name} -o c.svg"));
        desk.ok(&format!("figure {name} --plate --style bw -o c.svg"));
    }
    assert_near(
        &objects(&desk, "villarceau --set R=7")["second"]["radius"],
        7.0,
        1e-12,
    );
    let rrss = objects(&desk, "rrss");
    assert_near(&rrss["BC"]["length"], 45.0, 1e-10);
    assert_near(&rrss["CD"]["length"], 110.0, 1e-10);
}

#[test]
fn a_converted_torus_construction_gives_the_reference_positions() {
    let desk = Desk::new();
    let mut constructed = 0;
    for (file, show) in [("five-link", "construction"), ("rssr", "extremes")] {
        let text = std::fs::read_to_string(format!("{ROOT}/tests/reference/{file}.json")).unwrap();
        for case in list(&serde_json::from_str(&text).unwrap()) {
            desk.put("m.json", case["mechanism"].to_string());
            let circuits = list(&case["circuits"]);
            let stationary: Vec<&Value> = circuits
                .iter()
                .flat_map(|c| list(&c["stationary"]))
                .collect();
            for position in ["external", "internal"]
                .into_iter()
                .filter(|_| !stationary.is_empty())
            {
                let which = format!("--show {show} --position {position}");
                desk.ok(&format!(
                    "convert m.json --to-construction {which} -o c.json"
                ));
                let made = objects(&desk, "c.json");
                if made["psi"]["type"] == "undefined" {
                    continue;
                }
                let is_same = |known: &&Value| {
                    let miss =
                        |key: &str| (number(&known[key]) - number(&made[key]["value"])).abs();
                    miss("phi") < 1e-6 && miss("psi") < 1e-6
                };
                assert!(
                    stationary.iter().any(is_same),
                    "{}: {}",
                    case["mechanism"],
                    made["phi"]
                );
                constructed += 1;
            }
        }
    }
    assert!(constructed >= 20, "{constructed}");
}

#[test]
fn converted_positions_and_syntheses_agree_with_the_solvers() {
    let desk = Desk::new();
    let made = objects(&desk, "rssr --phi 100 --set a=40");
    let poses = desk.json("pose rssr --phi 100 --set a=40 --circuit 1 --json");
    assert_near(
        &made["psi"]["value"],
        number(&poses["assemblies"][0]["psi"]),
        1e-9,
    );
    let lengths = [("l0", 9), ("l1", 2), ("l2", 7), ("l3", 6)];
    for (unknown, _) in lengths {
        let known = lengths.iter().filter(|length| length.0 != unknown);
        let known: String = known
            .map(|(name, value)| format!(" --{name} {value}"))
            .collect();
        desk.ok(&format!("synthesize --k 1.1 {known} -o found.json"));
        let expected = desk.json("convert found.json")["dimensions"][unknown].take();
        let made = objects(&desk, &format!("four-bar --k 1.1 --unknown {unknown}"));
        assert_near(&made[unknown]["value"], number(&expected), 1e-8);
    }
    assert!(
        desk.fails(2, "convert bennett --to-construction")
            .contains("five-link")
    );
}

#[test]
fn steps_on_a_mechanism_see_its_points_and_move_with_it() {
    let desk = Desk::new();
    let lines = [
        "M = midpoint(B, C)",
        "BC = distance(B, C) - l2",
        "turn = φ",
        "path = locus(M, phi, 0, 360)",
        "off = distance(M, path)",
    ];
    with_lines(&desk, desk.json("convert four-bar"), &lines);
    for phi in [30, 200] {
        let made = objects(&desk, &format!("c.json --phi {phi}"));
        let pose = desk.json(&format!("pose c.json --phi {phi} --circuit 1 --json"));
        let x = |name: &str| number(&pose["assemblies"][0]["points"][name][0]);
        assert_near(&made["M"]["points"][0][0], (x("B") + x("C")) / 2.0, 1e-9);
        assert_near(&made["BC"]["value"], 0.0, 1e-9);
        assert_near(&made["turn"]["value"], f64::from(phi), 1e-9);
        assert_near(&made["off"]["value"], 0.0, 1e-7);
    }
    desk.ok("figure c.json --step 4 --label M=Mitte -o c.svg");
    assert!(desk.text("c.svg").contains("Mitte"));
    desk.fails(1, "construct c.json --set l0=40");
    let open = desk.json("construct c.json --set l0=40 --json");
    assert_eq!(open["objects"]["M"]["type"], "undefined");
}

#[test]
fn a_dimension_is_played_and_steps_are_animated() {
    let desk = Desk::new();
    let file = json!({"kind": "construction", "dimensions": {"t": 1}});
    with_lines(
        &desk,
        file,
        &[
            "k = circle(point(0, 0, 0), vector(0, 0, 1), 5)",
            "P = on(k, t)",
        ],
    );
    desk.ok("animate c.json --play t=0:360 --frames 3 --dpi 40 -o f.png");
    assert!(desk.bytes("f-0000.png") != desk.bytes("f-0001.png"));
    desk.ok("animate c.json --dpi 40 -o steps.gif");
    assert!(
        desk.fails(2, "animate c.json --play T=0:1 -o f.png")
            .contains("\"T\"")
    );
    assert!(desk.fails(2, "construct c.json --phi 3").contains("phi"));
}

#[test]
fn a_mistake_is_placed_and_exits_with_2_in_any_command() {
    let desk = Desk::new();
    for file in [json!({"kind": "construction"}), desk.json("convert rssr")] {
        with_lines(&desk, file, &["P = point(1, 2, 3)", "S = sphre(P, 1)"]);
        for command in [
            "construct c.json",
            "figure c.json -o c.svg",
            "analyze c.json",
        ] {
            let message = desk.fails(2, command);
            assert!(
                message.contains("step 1 (\"Mine\"), line 2, column 5"),
                "{message}"
            );
            assert!(message.contains("did you mean \"sphere\"?"), "{message}");
        }
    }
}

#[test]
fn names_keep_their_case_and_saving_keeps_the_file() {
    let desk = Desk::new();
    let text = r#"{"format": 1, "kind": "construction", // mine
        "dimensions": {"R": 5, "r": "2", "Ж": "30°", "_note": "kept"},
        "steps": [{"make": ["x = R - r + sin(Ж)"], "note": "kept too"}]}"#;
    desk.put("c.json", text);
    assert_eq!(desk.ok("convert c.json"), text);
    desk.ok("convert c.json --set R=7 --set Ж=90 -o d.json");
    assert_eq!(
        desk.text("d.json"),
        text.replace("5,", "7,").replace("30°", "90°")
    );
    assert_near(&objects(&desk, "d.json")["x"]["value"], 6.0, 1e-12);
    desk.fails(2, "construct c.json --set ж=1");
}

#[test]
fn steps_that_are_a_users_own_notes_still_open() {
    let desk = Desk::new();
    for notes in [
        json!(12),
        json!(["drill", "ream"]),
        json!([{"title": "drill"}]),
    ] {
        let mut file = desk.json("convert four-bar");
        file["steps"] = notes.clone();
        desk.put("m.json", file.to_string());
        assert_eq!(desk.json("convert m.json --set l1=1")["steps"], notes);
    }
}

#[test]
fn pictures_drawn_from_files_keep_their_label_ids_and_layers() {
    let desk = Desk::new();
    let synthesis = "four-bar --show synthesis --unknown";
    for (picture, ids) in [
        (format!("{synthesis} l3"), "A θ C_0 C_x B_0 B_x D1 D2"),
        (format!("{synthesis} l2"), "A D θ C_0 C_x B_0 B_x"),
        (format!("{synthesis} l2 --step 3"), "θ C_0 C_x"),
        ("rssr --plate".to_owned(), "sphere b r1 B′ C* B"),
    ] {
        let labels: String = ids
            .split(' ')
            .map(|id| format!(" --label {id}=zz"))
            .collect();
        desk.ok(&format!("figure {picture} {labels} -o c.svg"));
    }
    desk.fails(
        2,
        &format!("figure {synthesis} l3 --without extremes --label B_0=zz -o c.svg"),
    );
    desk.ok("figure rssr -o plain.svg");
    desk.ok("figure rssr --with output-plane -o c.svg");
    assert!(
        desk.text("c.svg").contains("output plane")
            && !desk.text("plain.svg").contains("output plane")
    );
}

/// The report is made from the keys and types of the JSON, which show through if they have no words.
#[test]
fn every_type_of_object_is_described_in_russian() {
    let desk = Desk::new();
    let lines = [
        "O = point(0, 0, 0)",
        "X = vector(1, 0, 0)",
        "Z = vector(0, 0, 1)",
        "P = point(3, 0, 1)",
        "U = line(O, Z)",
        "A = ray(O, X)",
        "B = segment(O, P)",
        "C = circle(P, vector(0, 1, 0), 1)",
        "D = arc(C, 0, 90)",
        "E = plane(P, Z)",
        "F = trim(sphere(O, 2), E)",
        "G = list(cylinder(U, 1), cone(O, Z, 30), revolve(C, U), revolve(A, U))",
        "H = revolve(line(P, vector(0, 1, 1)), U)",
        "I = revolve(circle(P, vector(1, 1, 1), 1), U)",
        "J = revolve(arc(circle(O, X, 2), 10, 20), U)",
        "K = intersect(revolve(C, U), plane(P, X))",
        "L = list(rod(O, P), joint(P, Z), support(O), arrow(D), dimension(O, P, Z))",
        "M = list(intersect(U, U), 1)",
        "N = intersect(U, E)",
        "Q = list(1, line(O, O))",
    ];
    with_lines(&desk, json!({"kind": "construction"}), &lines);
    let report = desk.ok("construct c.json --lang ru");
    let objects = report.split_once("Mine").unwrap().1.replace("parry3d", "");
    let words = objects.split(|letter: char| !letter.is_ascii_lowercase());
    let english: Vec<&str> = words.filter(|word| word.len() > 1).collect();
    assert!(english.is_empty(), "{english:?} in {report}");
    assert!(report.contains("гиперболоид"), "{report}");
}

/// These are found before the JSON is written, and so must not be worded until then.
#[test]
fn reasons_in_json_are_english_in_any_language() {
    let desk = Desk::new();
    let lines = ["O = point(0, 0, 0)", "a = sin(if(1, O, 1))", "b = 1 / 0"];
    with_lines(&desk, json!({"kind": "construction"}), &lines);
    for command in [
        "construct c.json",
        "synthesize --k 1.2 --l1 30 --l2 90 --l3 70 --max-pressure 5",
    ] {
        let printed = |language: &str| {
            let output = desk.run(&format!("{command} --json --lang {language}"));
            String::from_utf8(output.stdout).unwrap()
        };
        let english = printed("en");
        assert!(english.contains("\"reason\""), "{english}");
        assert_eq!(printed("ru"), english);
    }
}

#[test]
fn the_sheet_on_which_a_marked_extreme_lies_is_drawn() {
    let desk = Desk::new();
    for (options, is_drawn) in [
        ("", true),
        ("--step 7", false),
        ("--step 7 --position internal", true),
    ] {
        desk.ok(&format!("figure rssr --show extremes {options} -o f.svg"));
        assert_eq!(
            desk.text("f.svg").contains("inner sheet"),
            is_drawn,
            "{options}"
        );
    }
}
