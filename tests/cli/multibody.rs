//! Mechanisms from coordinates: published cases, singular loops, faults, and the other commands.

use super::{Desk, list, number};
use serde_json::{Value, json};

fn case(name: &str) -> Value {
    let path = format!(
        "{}/tests/reference/multibody/{name}.json",
        env!("CARGO_MANIFEST_DIR")
    );
    serde_json::from_str(&std::fs::read_to_string(path).unwrap()).unwrap()
}

fn desk_with(mechanism: &Value) -> Desk {
    let desk = Desk::new();
    desk.put("m.json", mechanism.to_string());
    desk
}

fn near(found: &Value, expected: f64, tolerance: f64) -> bool {
    (number(found) - expected).abs() < tolerance
}

fn same_place(found: &Value, expected: &Value) -> bool {
    (0..3).all(|axis| near(&found[axis], number(&expected[axis]), 1e-6))
}

fn agrees(found: &Value, expected: &Value) -> bool {
    let entries = |key: &str| expected[key].as_object().unwrap().iter();
    entries("points").all(|(name, at)| same_place(&found["points"][name], at))
        && entries("outputs")
            .all(|(name, value)| near(&found["outputs"][name]["value"], number(value), 1e-6))
}

#[test]
fn every_published_assembly_is_found_and_known_to_be_all() {
    for name in [
        "five-bar",
        "jansen",
        "rssr-slider",
        "three-rpr",
        "wishbone",
        "stewart-40",
    ] {
        let case = case(name);
        let desk = desk_with(&case["mechanism"]);
        for pose in list(&case["poses"]) {
            let inputs = pose["inputs"].as_object().unwrap().iter();
            let inputs: Vec<String> = inputs
                .map(|(name, value)| format!("--input {name}={value}"))
                .collect();
            let answer = desk.json(&format!("pose m.json --json {}", inputs.join(" ")));
            let [found, expected] = [&answer, pose].map(|own| list(&own["assemblies"]));
            assert_eq!(
                (found.len(), &answer["complete"]),
                (expected.len(), &json!(true)),
                "{name} {inputs:?}"
            );
            for assembly in expected {
                assert!(
                    found.iter().any(|own| agrees(own, assembly)),
                    "{name}: {assembly}"
                );
            }
        }
    }
}

fn circuits_of(name: &str) -> Vec<Value> {
    list(&desk_with(&case(name)).json("analyze m.json --json")["circuits"]).clone()
}

fn count(circuit: &Value, key: &str) -> usize {
    list(&circuit[key]).len()
}

#[test]
fn circuits_that_touch_stay_two() {
    let circuits = circuits_of("rrss-touching");
    assert_eq!(circuits.len(), 2);
    for (circuit, swing, stops) in [(&circuits[0], 90.0, 2), (&circuits[1], 0.0, 0)] {
        assert!(near(&circuit["swing"], swing, 1e-6), "{circuit}");
        assert_eq!(
            (
                count(circuit, "stationary"),
                count(circuit, "branch_points")
            ),
            (stops, 1)
        );
        assert!(
            near(&circuit["branch_points"][0]["phi"], 180.0, 1e-3),
            "{circuit}"
        );
    }
}

#[test]
fn a_ball_as_the_output_leaves_the_spin_of_its_rod_idle() {
    let circuits = circuits_of("rrss-ball-last");
    assert_eq!((circuits.len(), count(&circuits[0], "dead_points")), (1, 2));
    let dead = list(&circuits[0]["dead_points"]);
    for phi in [112.5136, 128.1054] {
        assert!(
            dead.iter().any(|dead| near(&dead["phi"], phi, 1e-4)),
            "{dead:?}"
        );
    }
}

#[test]
fn what_rests_has_no_stops() {
    let outline = |circuit: &Value| {
        let swing = circuit["swing"]
            .as_f64()
            .map(|swing| (swing * 1000.0).round() as i64);
        (
            number(&circuit["crank_turns"]) as i64,
            swing,
            count(circuit, "stationary"),
        )
    };
    let mut outlines: Vec<_> = circuits_of("resting-output").iter().map(outline).collect();
    outlines.sort();
    let [still, rests, rocks] = [(0, Some(0), 0), (1, Some(0), 0), (1, Some(11537), 2)];
    assert_eq!(
        outlines,
        [(0, None, 0), still, still, rests, rests, rocks, rocks]
    );
}

#[test]
fn a_block_pushes_square_to_a_slot_through_the_pivot() {
    let circuits = circuits_of("shaper");
    assert_eq!(circuits.len(), 2);
    assert!(
        circuits
            .iter()
            .all(|own| near(&own["worst_pressure_angle"]["angle"], 0.0, 1e-6))
    );
}

fn pin(name: &str, links: [&str; 2], [x, y]: [f64; 2]) -> Value {
    json!({"name": name, "type": "R", "links": links, "at": [x, y, 0], "axis": [0, 0, 1]})
}

fn driven_at_a(joints: &[Value]) -> Desk {
    desk_with(&json!({"kind": "multibody", "joints": joints, "inputs": ["A"]}))
}

#[test]
fn what_cannot_move_names_its_joints() {
    let a = pin("A", ["frame", "a"], [0.0, 0.0]);
    let b = pin("B", ["a", "b"], [1.0, 3.0]);
    let c = pin("C", ["b", "c"], [4.0, 5.0]);
    let says = |code: i32, joints: &[&Value], words: [&str; 2]| {
        let joints: Vec<Value> = joints.iter().map(|joint| (*joint).clone()).collect();
        for command in ["analyze", "pose"] {
            let message = driven_at_a(&joints).fails(code, &format!("{command} m.json"));
            assert!(words.iter().all(|word| message.contains(word)), "{message}");
        }
    };
    says(
        1,
        &[&a, &b, &pin("C", ["b", "frame"], [4.0, 0.0])],
        ["rigid", "A, B, C"],
    );
    let [d, e] = [
        pin("D", ["c", "d"], [7.0, 3.0]),
        pin("E", ["d", "frame"], [8.0, 0.0]),
    ];
    says(
        1,
        &[&a, &b, &c, &d, &e],
        ["under-driven", "joints B, C, D, E"],
    );
    says(2, &[&a, &b, &d], ["disconnected", "joints D"]);
}

#[test]
fn rounded_overconstrained_coordinates_move_and_wrong_ones_do_not() {
    for name in ["bennett", "bricard"] {
        let mut mechanism = Desk::new().json(&format!("convert {name} --to-multibody"));
        for joint in mechanism["joints"].as_array_mut().unwrap() {
            for (key, scale) in [("at", 1e3), ("axis", 1e5)] {
                let round = |value: &Value| (number(value) * scale).round() / scale;
                joint[key] = list(&joint[key]).iter().map(round).collect();
            }
        }
        let desk = desk_with(&mechanism);
        let analysis = desk.json("analyze m.json --json");
        assert_eq!(analysis["circuits"][0]["crank_turns"], 1, "{analysis}");
        assert!(
            (1e-7..0.05).contains(&number(&analysis["misfit"])),
            "{analysis}"
        );
        let found = |mech: &str| {
            count(
                &desk.json(&format!("pose {mech} --phi 100 --json")),
                "assemblies",
            )
        };
        assert_eq!(found("m.json"), found(name));
        mechanism["joints"][1]["at"][2] = (number(&mechanism["joints"][1]["at"][2]) + 5.0).into();
        assert!(
            desk_with(&mechanism)
                .fails(1, "analyze m.json")
                .contains("rigid")
        );
    }
}

#[test]
fn conversion_keeps_phi_and_psi() {
    let desk = Desk::new();
    for name in [
        "five-link",
        "rssr",
        "four-bar",
        "hooke",
        "rccc",
        "slider-crank",
        "spherical-four-bar",
        "7r",
    ] {
        desk.ok(&format!("convert {name} --to-multibody -o m.json"));
        let [own, general] =
            [name, "m.json"].map(|mech| desk.json(&format!("pose {mech} --phi 70 --json")));
        assert_eq!(
            count(&own, "assemblies"),
            count(&general, "assemblies"),
            "{name}"
        );
        assert_eq!(
            [&own["complete"], &general["complete"]],
            [true; 2],
            "{name}"
        );
        for (own, general) in list(&own["assemblies"])
            .iter()
            .zip(list(&general["assemblies"]))
        {
            assert!(
                ["psi", "dpsi", "d2psi"].iter().all(|key| near(
                    &general[key],
                    number(&own[key]),
                    1e-7
                )),
                "{name}"
            );
        }
    }
    desk.fails(2, "convert slotted-link --to-multibody");
}

#[test]
fn a_screw_counts_its_turns() {
    let joint = |name: &str, kind: &str, links: [&str; 2]| json!({"name": name, "type": kind, "links": links, "at": [0, 0, 50], "axis": "z"});
    let mut joints = [
        joint("A", "R", ["frame", "screw"]),
        joint("H", "H", ["screw", "nut"]),
        joint("P", "P", ["frame", "nut"]),
    ];
    joints[0]["at"] = json!([0, 0, 0]);
    joints[1]["pitch"] = 5.into();
    let desk = desk_with(
        &json!({"kind": "multibody", "joints": joints, "inputs": ["A"], "outputs": ["P"]}),
    );
    let answer = desk.json("pose m.json --input A=900 --json");
    assert_eq!(
        (count(&answer, "assemblies"), &answer["complete"]),
        (1, &json!(false))
    );
    let nut = &answer["assemblies"][0]["outputs"]["P"];
    assert!(
        near(&nut["value"], -12.5, 1e-9) && near(&nut["rate"], -5.0 / std::f64::consts::TAU, 1e-9),
        "{nut}"
    );
}

#[test]
fn inputs_follow_a_table_on_one_branch() {
    let case = case("five-bar");
    let desk = desk_with(&case["mechanism"]);
    desk.put(
        "path.csv",
        "time;A (deg);E\n0;60;120\n0,5;35;100\n1;95;160\n",
    );
    let table = desk.ok("table m.json --inputs path.csv");
    let rows: Vec<Vec<&str>> = table
        .lines()
        .map(|line| line.split(',').collect())
        .collect();
    assert_eq!(rows.len(), 4);
    let from_end = rows[0].len() - rows[0].iter().position(|cell| *cell == "x_P (mm)").unwrap();
    for (row, pose) in rows[2..].iter().zip(list(&case["poses"])) {
        let expected = &pose["assemblies"][0]["points"]["P"][0];
        assert!(
            near(expected, row[row.len() - from_end].parse().unwrap(), 1e-6),
            "{row:?}"
        );
    }
    desk.put("far.csv", "A (deg);E\n60;120\n0;180\n");
    assert!(
        desk.fails(1, "table m.json --inputs far.csv")
            .contains("line 3")
    );
}

#[test]
fn the_other_commands_take_a_multibody() {
    let desk = Desk::new();
    let wishbone = &desk.json("analyze wishbone --json")["circuits"][0];
    assert_eq!(count(wishbone, "open_ends"), 2);
    assert!(
        near(&wishbone["open_ends"][0]["phi"], -100.0, 1e-9)
            && near(&wishbone["open_ends"][1]["phi"], 150.0, 1e-9)
    );
    let analysis = desk.json("analyze jansen --json");
    assert_eq!(analysis["groups"], json!([2, 2, 2]));
    let lift = &analysis["circuits"][0]["outputs"]["lift"];
    assert!(
        near(
            &lift["swing"],
            number(&lift["max"]) - number(&lift["min"]),
            1e-9
        ),
        "{lift}"
    );
    let as_psi = desk.json("analyze jansen --psi lift --json");
    assert!(near(
        &as_psi["circuits"][0]["swing"],
        number(&lift["swing"]),
        1e-9
    ));
    assert_eq!(
        desk.ok("sweep stephenson --vary B.y=105:110:3")
            .lines()
            .count(),
        4
    );
    assert!(desk.ok("table wishbone --steps 4").contains("toe (deg)"));
    for options in [
        "jansen",
        "wishbone --psi toe --show psi",
        "stewart --input L1=420",
        "stephenson --show velocities",
    ] {
        desk.ok(&format!("figure {options} -o f.svg"));
    }
    assert!(
        desk.fails(2, "pose jansen --input X=3")
            .contains("no input")
    );
    assert!(
        desk.fails(2, "pose jansen --set O.axis_z=0")
            .contains("direction")
    );
}

#[test]
fn a_table_of_hardpoints_goes_out_and_comes_back() {
    let desk = Desk::new();
    for name in ["wishbone", "jansen", "swashplate", "delta", "stewart"] {
        desk.ok(&format!("convert {name} -o t.csv"));
        let back = desk.json(&format!("convert {name} --hardpoints t.csv"));
        assert_eq!(back, desk.json(&format!("convert {name}")), "{name}");
    }
    desk.put("t.csv", "Точка;X (cm);Y (cm);Z (cm)\nC;-5,3;70;21,5\n");
    let run = desk.run("convert wishbone --hardpoints t.csv");
    let moved: Value = serde_json::from_slice(&run.stdout).unwrap();
    assert!(same_place(
        &moved["joints"][5]["at"],
        &json!([-53, 700, 215])
    ));
    assert!(String::from_utf8_lossy(&run.stderr).contains("were: A1, A2, D1, D2, B, E, F, W."));

    desk.put("t.csv", "name,x,y,z\nLCA front,1.5,2,3\n");
    for (line, cause) in [
        (
            "analyze wishbone --hardpoints t.csv",
            "There are A1 (frame–lower_arm), A2",
        ),
        ("analyze rssr --hardpoints t.csv", "--to-multibody"),
        ("analyze t.csv", "wishbone --hardpoints t.csv"),
    ] {
        assert!(desk.fails(2, line).contains(cause), "{line}");
    }
}

#[test]
fn a_whole_table_of_hardpoints_may_have_its_own_names_and_a_short_one_adds() {
    let desk = Desk::new();
    desk.ok("convert wishbone -o t.csv");
    let names = [("A1", "LCA front"), ("A2", "LCA rear"), ("W", "Центр")];
    let table = desk.text("t.csv");
    let table = names.iter().fold(table, |table, (old, new)| {
        table.replace(&format!("\n{old},"), &format!("\n{new},"))
    });
    desk.put("own.csv", &table);
    let run = desk.run("convert wishbone --hardpoints own.csv");
    let said = String::from_utf8_lossy(&run.stderr);
    assert!(said.contains("A1 → LCA front, A2 → LCA rear, W → Центр."));
    let given = desk.json("convert wishbone").to_string();
    let expected = names.iter().fold(given, |file, (old, new)| {
        file.replace(&format!("\"{old}\""), &format!("\"{new}\""))
    });
    let renamed: Value = serde_json::from_slice(&run.stdout).unwrap();
    assert_eq!(renamed.to_string(), expected);

    let more = "name,type,link 1,link 2,x,y,z\nA3,S,frame,lower_arm,0,307,0\nP,,upright,,1,2,3\n";
    desk.put("more.csv", more);
    let added = desk.json("convert wishbone --hardpoints more.csv");
    assert_eq!(list(&added["joints"]).len(), 9);
    assert!(added["points"]["W"].is_object() && added["points"]["P"].is_object());
}

#[test]
fn a_report_calls_outputs_by_their_names_and_gives_a_camber_its_sign() {
    let desk = Desk::new();
    let given = &desk.json("analyze wishbone --json")["circuits"][0];
    let least = number(&given["outputs"]["camber"]["min"]);
    assert!(least < -1.0);
    let report = desk.ok("analyze wishbone");
    assert!(report.contains(&format!("{least:.4}°")), "{report}");
    assert!(
        report.contains("at travel = 150 mm") && !report.contains("355."),
        "{report}"
    );

    let table = desk.ok("table wishbone --steps 2");
    let sweep = desk.ok("sweep wishbone --vary C.z=215:216:2");
    for (csv, column) in [(table, "psi (deg)"), (sweep, "psi_min")] {
        let mut rows = csv.lines().map(|row| Vec::from_iter(row.split(',')));
        let index = rows
            .next()
            .unwrap()
            .iter()
            .position(|name| *name == column)
            .unwrap();
        let mut values = rows.map(|row| row[index].parse::<f64>().unwrap());
        assert!(values.any(|value| (value - least).abs() < 1e-9), "{csv}");
    }
    let poses = desk.ok("pose wishbone --input travel=150");
    let first = Vec::from_iter(poses.lines().take(2)).join(" ");
    assert!(
        first.contains(&format!("{least:.6}°")) && first.contains("given pose"),
        "{first}"
    );
    desk.ok("figure wishbone --show pressure -o p.svg");
    assert!(desk.text("p.svg").contains("no pressure angle"));
}
