//! What each command answers.

mod ranges;
mod reading;

use super::{Desk, list, number};
use std::collections::BTreeMap;

/// A desk with a copy of every file in tests/cases.
fn desk_with_cases() -> Desk {
    let desk = Desk::new();
    for case in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cases")).unwrap() {
        let case = case.unwrap();
        std::fs::copy(case.path(), desk.0.path().join(case.file_name())).unwrap();
    }
    desk
}

fn rows(text: &str, delimiter: u8) -> Vec<BTreeMap<String, String>> {
    csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .from_reader(text.as_bytes())
        .deserialize()
        .map(Result::unwrap)
        .collect()
}

#[test]
#[cfg_attr(
    not(target_os = "linux"),
    ignore = "only on Linux can the display be taken away"
)]
fn with_no_display_the_bare_command_analyses_and_view_fails_with_the_same_line() {
    let desk = Desk::new();
    let output = desk.run("");
    let (text, line) = (
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    );
    assert!(
        output.status.success()
            && ["57.4317°", "71.6353°", "251.0446°", "128.9968°"]
                .iter()
                .all(|angle| text.contains(angle))
    );
    assert!(line.lines().count() == 1 && line.contains("no window opened"));
    assert_eq!(desk.fails(1, "view"), line);
}

#[test]
fn a_question_with_no_answer_still_prints_json() {
    let desk = Desk::new();
    let questions = [
        (
            "analyze five-link --set f=400 --json",
            "circuits",
            "too short",
        ),
        (
            "pose rssr --set b=20 --phi 90 --json",
            "assemblies",
            "|g − yB| > b",
        ),
        (
            "synthesize --k 1.25 --l1 16 --l0 56 --l2 102 --json",
            "solutions",
            "can reach k from",
        ),
        (
            "synthesize --k 1.08 --l1 24 --l2 96 --l3 107 --max-pressure 5 --json",
            "solutions",
            "limit on the pressure angle",
        ),
        (
            "solve four-bar --for l1 --swing 400 --json",
            "solutions",
            "were seen",
        ),
        (
            "track slotted-link --set l2=0.3 --json",
            "positions",
            "cannot be reached",
        ),
    ];
    for (line, key, cause) in questions {
        assert!(
            desk.fails(1, line).contains(cause) && list(&desk.json(line)[key]).is_empty(),
            "{line}: {}",
            desk.fails(1, line)
        );
    }
}

#[test]
fn a_circuit_can_be_chosen() {
    let desk = Desk::new();
    assert_eq!(
        desk.json("analyze five-link --circuit 2 --json")["circuits"][0],
        desk.json("analyze five-link --json")["circuits"][1]
    );
    assert_eq!(
        list(&desk.json("pose five-link --phi -360 --circuit 3 --json")["assemblies"]).len(),
        2
    );
    assert!(
        desk.fails(2, "table five-link --circuit 4")
            .contains("has 3")
    );
}

#[test]
fn the_table_agrees_with_differences_in_time_and_with_its_other_dialect() {
    let desk = Desk::new();
    let table = rows(&desk.ok("table rssr --steps 3600 --rpm 90"), b',');
    let at = |row: usize, column: &str| table[row][column].parse::<f64>().unwrap();
    assert_eq!((table.len(), at(900, "phi (deg)")), (3600, 90.0));
    for (position, rate, scale) in [
        ("x_C (mm)", "vx_C (mm/s)", 1.0),
        ("vz_C (mm/s)", "az_C (mm/s^2)", 1.0),
        ("psi (deg)", "output_speed (rad/s)", 1f64.to_radians()),
    ] {
        let numeric = scale * (at(501, position) - at(499, position))
            / (at(501, "time (s)") - at(499, "time (s)"));
        assert!((numeric / at(500, rate) - 1.0).abs() < 1e-4, "{rate}");
    }
    let continental = rows(
        &desk.ok("table rssr --steps 3600 --rpm 90 --decimal-comma"),
        b';',
    );
    assert_eq!(
        continental[500]["psi (deg)"],
        table[500]["psi (deg)"].replace('.', ",")
    );
}

#[test]
fn at_a_dead_point_the_rate_is_called_unbounded() {
    let desk = Desk::new();
    assert_eq!(
        rows(&desk.ok("table five-link --circuit 3 --steps 4"), b',')[0]["dpsi (rad/rad)"],
        "unbounded"
    );
    let dead = &desk.json("analyze five-link --circuit 3 --json")["circuits"][0]["dead_points"][0];
    let line = format!("pose five-link --circuit 3 --phi {}", dead["phi"]);
    assert!(
        desk.ok(&line).contains("unbounded")
            && desk.json(&format!("{line} --json"))["assemblies"][0]["dpsi"].is_null()
    );
}

#[test]
fn a_sweep_keeps_its_order_and_equals_analyze() {
    let desk = Desk::new();
    let line = "sweep five-link --vary a=10:130:41 --vary α=0:90°:301";
    let text = desk.ok(line);
    assert_eq!(
        desk.command(line)
            .env("RAYON_NUM_THREADS", "1")
            .output()
            .unwrap()
            .stdout,
        text.as_bytes()
    );
    let table = rows(&text, b',');
    assert_eq!(
        (
            table.len(),
            table[301]["a"].as_str(),
            table[301]["alpha"].as_str()
        ),
        (41 * 301, "13", "0")
    );
    for row in table.iter().step_by(997) {
        let circuit = &desk.json(&format!(
            "analyze five-link --set a={} --set alpha={} --json",
            row["a"], row["alpha"]
        ))["circuits"][0];
        assert_eq!(row["assembles"] == "true", !circuit.is_null());
        assert_eq!(
            [&row["swing"], &row["time_ratio"]].map(|cell| cell.parse().ok()),
            ["swing", "time_ratio"].map(|key| circuit[key].as_f64())
        );
        assert!(
            row["psi_max"].is_empty()
                || list(&circuit["stationary"])
                    .iter()
                    .any(|stop| stop["psi"].as_f64() == row["psi_max"].parse().ok())
        );
    }
}

#[test]
fn a_synthesis_is_saved_as_a_mechanism_with_its_construction() {
    let desk = Desk::new();
    desk.ok("synthesize --k 1,2 --l0 107mm --l2 68 --l3 7.2cm --save m.json");
    let found = desk.json("analyze m.json --json");
    assert!(
        (number(&found["circuits"][0]["time_ratio"]) - 1.2).abs() < 1e-12
            && found["grashof"]["class"] == "crank-rocker"
            && found["unit"] == "mm"
    );
    desk.ok("figure m.json --view synthesis --plate -o plate.svg");
    assert!(desk.text("plate.svg").contains("27.1408"));
    let rejected = &desk.json("synthesize --k 1.44 --l1 16 --l0 70 --l2 82 --json")["rejected"];
    assert!(
        !list(rejected).is_empty()
            && list(rejected)
                .iter()
                .all(|candidate| candidate["reason"].is_string())
    );
}

#[test]
fn a_four_bar_is_placed_in_a_cell_on_a_face_or_beyond_a_bound() {
    let place = |line: &str| Desk::new().json(&format!("existence {line} --json"));
    let published = place("four-bar");
    assert_eq!(
        [
            &published["lambda2"],
            &published["lambda3"],
            &published["lambda4"],
            &published["cell"]
        ]
        .map(number),
        [3.5, 3.0, 4.5, 1.0]
    );
    assert_eq!(
        (
            list(&place("parallelogram")["faces"]).len(),
            &place("four-bar --set l0=16")["beyond"]
        ),
        (2, &"L".into())
    );
}

#[test]
fn the_exported_track_gives_the_law_and_a_table_of_that_law_gives_the_same_track() {
    let desk = Desk::new();
    let report = desk.json("track slotted-link -o track.csv --json");
    assert!(number(&report["proof"]["deviation"]) < 1e-4);
    for row in rows(&desk.text("track.csv"), b',')
        .iter()
        .filter(|row| row["stroke"] == "working")
    {
        let [phi, x, y] =
            ["phi (deg)", "x (m)", "y (m)"].map(|column| row[column].parse::<f64>().unwrap());
        assert!(
            ((y - 0.15).atan2(x - 0.35).to_degrees() - 60.0 - (phi - 30.0) * 60.0 / 225.0).abs()
                < 1e-10
        );
        assert!(
            ((x - 0.2 * phi.to_radians().cos()).hypot(y - 0.2 * phi.to_radians().sin()) - 0.6)
                .abs()
                < 1e-13
        );
    }
    desk.put(
        "law.csv",
        "Constant speed\r\n\r\nφ;ψ\r\n30;60\r\n67,5;70\r\n142,5;90\r\n255;120\r\n",
    );
    let tabled = desk.json("track slotted-link --law law.csv --json");
    assert!(
        list(&report["positions"])
            .iter()
            .zip(list(&tabled["positions"]))
            .all(|(a, b)| (number(&a["s"]) - number(&b["s"])).abs() < 1e-12)
    );
}

#[test]
fn a_loop_reports_its_joints_and_mobility_and_says_that_its_search_is_numerical() {
    let desk = Desk::new();
    desk.ok("convert rssr --to-loop -o loop.json");
    let found = desk.json("analyze loop.json --json");
    assert_eq!(
        found["mobility"],
        serde_json::json!({"jacobian": 2, "idle": 1, "rank": 6, "gruebler_kutzbach": 2})
    );
    assert!(
        (number(&found["circuits"][0]["swing"]) - 74.095_495_775).abs() < 1e-8
            && desk.ok("analyze loop.json").contains("may miss one")
    );
    assert!(
        (number(&desk.json("pose bennett --phi 40 --json")["assemblies"][0]["joints"][2]["theta"])
            - 320.0)
            .abs()
            < 1e-9
    );
}

#[test]
fn files_saved_in_format_1_open_whole() {
    let desk = Desk::new();
    for entry in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/formats")).unwrap() {
        let original = std::fs::read_to_string(entry.unwrap().path()).unwrap();
        desk.put("m.json", &original);
        let output = desk.run("convert m.json");
        assert!(
            output.stdout == original.as_bytes() && output.stderr.is_empty(),
            "{original}"
        );
        let views = desk.json("convert m.json")["views"]
            .as_object()
            .unwrap()
            .len();
        assert_eq!(
            desk.ok("figure m.json --all-views -o views")
                .lines()
                .count(),
            views
        );
    }
    let drawn = desk.text("views/section.svg");
    assert!(
        [
            "width=\"120mm\"",
            "id=\"inner-sheet\"",
            "id=\"dimensions\"",
            "243.11°"
        ]
        .iter()
        .all(|part| drawn.contains(part))
            && !drawn.contains("fill-opacity")
    );
    assert!(
        desk.text("views/velocity.svg").contains("90 rpm")
            && desk.text("views/coupler curve.svg").contains(">P<")
    );
}

#[test]
fn the_published_schema_is_current_and_completions_know_the_commands() {
    let desk = Desk::new();
    assert_eq!(
        desk.ok("schema"),
        include_str!("../../docs/mechanism.schema.json")
    );
    for shell in ["bash", "zsh", "fish", "powershell"] {
        assert!(
            desk.ok(&format!("completions {shell}"))
                .contains("synthesize")
        );
    }
}
