//! Against answers from an independent method: continuation on the closure equation, with no construction.

use super::{Desk, list, number};
use serde_json::Value;

/// `actual` has all that `expected` has, to 1e-6, with lists in any order.
fn matches(key: &str, expected: &Value, actual: &Value) -> bool {
    match (expected, actual) {
        (Value::Object(map), _) => map.iter().all(|(key, value)| {
            actual
                .get(key)
                .is_some_and(|other| matches(key, value, other))
        }),
        (Value::Array(wanted), Value::Array(found)) => {
            let mut left: Vec<&Value> = found.iter().collect();
            let mut take = |value| {
                left.iter()
                    .position(|other| matches(key, value, other))
                    .map(|index| left.remove(index))
                    .is_some()
            };
            wanted.len() == found.len() && wanted.iter().all(&mut take)
        }
        (Value::Number(_), Value::Number(_)) => {
            let gap = (number(expected) - number(actual)).abs();
            gap < 1e-6 || matches!(key, "phi" | "psi") && (gap - 360.0).abs() < 1e-6
        }
        _ => expected == actual,
    }
}

fn check_family(cases: &str) {
    let desk = Desk::new();
    for case in serde_json::from_str::<Vec<Value>>(cases).unwrap() {
        desk.put("m.json", case["mechanism"].to_string());
        let found = desk.json("analyze m.json --json");
        assert!(
            matches("", &case["circuits"], &found["circuits"]),
            "{}\n{found}",
            case["mechanism"]
        );
        assert_eq!(
            desk.run("analyze m.json").status.code(),
            Some(list(&case["circuits"]).is_empty().into())
        );
        for pose in list(&case["poses"]) {
            let found = desk.json(&format!("pose m.json --phi {} --json", pose["phi"]));
            assert!(
                matches("", &pose["assemblies"], &found["assemblies"]),
                "{}\n{found}",
                case["mechanism"]
            );
        }
    }
}

#[test]
fn five_link() {
    check_family(include_str!("../reference/five-link.json"));
}

#[test]
fn rssr() {
    check_family(include_str!("../reference/rssr.json"));
}

#[test]
fn four_bar() {
    check_family(include_str!("../reference/four-bar.json"));
}

#[test]
fn synthesis() {
    for case in
        serde_json::from_str::<Vec<Value>>(include_str!("../reference/synthesis.json")).unwrap()
    {
        let known: Vec<String> = case["known"]
            .as_object()
            .unwrap()
            .iter()
            .map(|(name, length)| format!("--{name} {length}"))
            .collect();
        let found = Desk::new().json(&format!(
            "synthesize --k {} {} --json",
            case["k"],
            known.join(" ")
        ));
        let lengths: Value = list(&found["solutions"])
            .iter()
            .map(|solution| solution[case["unknown"].as_str().unwrap()].clone())
            .collect();
        assert!(matches("", &case["solutions"], &lengths), "{case}\n{found}");
        assert!(
            case["k"] != 1 || lengths == case["solutions"],
            "k = 1 is exact: {lengths}"
        );
    }
}
