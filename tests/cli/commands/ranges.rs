//! Dwells, collisions and slides, as the reports put them.

use super::desk_with_cases;
use crate::{Desk, list, number};
use serde_json::{Value, json};

fn assert_near<const N: usize>(object: &Value, keys: [&str; N], expected: [f64; N]) {
    for (key, expected) in keys.into_iter().zip(expected) {
        assert!(
            (number(&object[key]) - expected).abs() < 1e-9,
            "{key} of {object}"
        );
    }
}

fn assert_dwells(circuit: &Value, expected: &[[f64; 3]]) {
    assert_eq!(list(&circuit["dwells"]).len(), expected.len(), "{circuit}");
    for (dwell, expected) in list(&circuit["dwells"]).iter().zip(expected) {
        assert_near(dwell, ["from", "to", "psi"], *expected);
    }
}

#[test]
fn a_dwell_is_reported_once_as_a_range() {
    let desk = desk_with_cases();
    for (name, dwells, strokes) in [
        (
            "corners",
            [[300.0, 60.0, 60.0], [120.0, 240.0, 70.0]],
            [60.0, 60.0],
        ),
        (
            "table",
            [[330.0, 60.0, 60.0], [150.0, 240.0, 70.0]],
            [90.0, 90.0],
        ),
    ] {
        let [low, high] = dwells;
        let line = format!("analyze slotted-link --law dwell-{name}.csv");
        let circuit = &desk.json(&format!("{line} --json"))["circuits"][0];
        assert_dwells(circuit, &[high, low]);
        assert_near(circuit, ["swing", "time_ratio"], [10.0, 1.0]);
        assert_near(&circuit["strokes"], ["rising", "falling"], strokes);
        assert_eq!(circuit["stationary"], json!([]));
        let text = desk.ok(&line);
        assert!(
            text.matches("dwell").count() == 2 && text.contains("0000° to 240.0000°"),
            "{text}"
        );
    }
    desk.ok("figure slotted-link --law dwell-table.csv --show psi -o f.svg");
    assert_eq!(desk.text("f.svg").matches("dwell at").count(), 2);
    let sweep = desk.ok("sweep slotted-link --law dwell-table.csv --vary l4=1:1:1");
    assert!(sweep.contains(",330,60,150,70,"), "{sweep}");
}

#[test]
fn segments_are_read_from_a_table_followed_and_saved() {
    let desk = Desk::new();
    desk.put(
        "law.csv",
        "motion;span;rise\nCycloidal;60;4,5\ndwell;30;\n3-4-5;60;5,5\nharmonic;120;-10\ndwell;40\n",
    );
    desk.ok("convert slotted-link --law law.csv -o m.json");
    assert_eq!(desk.fails(0, "convert m.json"), "");
    assert_eq!(
        desk.json("convert m.json")["law"][1],
        json!({"motion": "dwell", "span": 30})
    );
    let analysis = desk.json("analyze m.json --json");
    assert_eq!(
        analysis,
        desk.json("analyze slotted-link --law law.csv --json")
    );
    let circuit = &analysis["circuits"][0];
    // The return stroke has nothing to make up, and prolongs the last dwell.
    assert_dwells(circuit, &[[90.0, 120.0, 64.5], [300.0, 30.0, 60.0]]);
    assert_eq!(list(&circuit["stationary"]).len(), 1);
    assert_near(&circuit["stationary"][0], ["phi", "psi"], [180.0, 70.0]);
    assert_near(circuit, ["swing", "time_ratio"], [10.0, 150.0 / 120.0]);

    desk.put("law.csv", "constant speed,180,10\ndwell,90\n");
    let warning = desk.fails(0, "track slotted-link --law law.csv");
    assert!(
        warning.contains("jumps between segments 1 and 2"),
        "{warning}"
    );
    desk.put("law.csv", "harmonic,180,10\ndwell,180\n");
    assert!(
        desk.fails(2, "track slotted-link --law law.csv")
            .contains("10° off")
    );
}

#[test]
fn a_slide_is_given_with_its_own_symbol_and_unit() {
    let desk = Desk::new();
    let analysis = desk.ok("analyze slider-crank");
    assert!(analysis.contains("81.61534 mm") && analysis.contains("-132.39 mm"));
    let pose = desk.ok("pose slider-crank --phi 30");
    assert!(pose.contains(": s = ") && pose.contains("ds/dφ") && pose.contains("mm/rad²"));
    desk.ok("figure slider-crank --show psi -o f.svg");
    let drawn = desk.text("f.svg");
    assert!(!(analysis + &pose + &drawn).contains('ψ'));
}

#[test]
fn a_collision_on_a_rocking_crank_says_which_way_round() {
    let desk = Desk::new();
    let text = desk.ok("analyze five-link --circuit 3");
    assert!(
        text.contains("φ = 350.4° up to 7.0° (16.6° wide), as φ decreases"),
        "{text}"
    );
    // The second reaches a dead point and comes back.
    assert!(
        text.contains("φ = 293.8° up to 300.2° (6.4° wide), both ways"),
        "{text}"
    );
    let analysis = desk.json("analyze five-link --circuit 3 --json");
    let collisions = list(&analysis["circuits"][0]["clearance"]["collisions"]);
    assert!(collisions.len() == 2 && collisions[0]["direction"] == "decreasing");
    assert_near(
        &collisions[0],
        ["from", "to"],
        [350.421443470715, 7.027440323908],
    );
}
