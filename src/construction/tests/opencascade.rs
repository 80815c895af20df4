//! Seeded cases against the answers that `scripts/opencascade.py` stored.

use super::*;
use crate::geometry::Sphere;

fn cases(group: &str) -> Vec<(String, Json)> {
    let text = include_str!("../../../tests/reference/opencascade.json");
    let stored: Json = serde_json::from_str(text).unwrap();
    let case = |case: &Json| {
        let [first, second] = ["first", "second"].map(|key| case[key].as_str().unwrap());
        (format!("s = intersect({first}, {second})"), case.clone())
    };
    stored[group].as_array().unwrap().iter().map(case).collect()
}

#[test]
fn crossings_agree() {
    let cases = cases("crossings");
    assert_eq!(cases.len(), 168);
    for (line, case) in cases {
        let found = points_in(&last(&line)["points"]);
        assert_same_points(&found, &points_in(&case["points"]), 1e-6, &line);
    }
}

#[test]
fn sections_are_as_long_and_pass_through_the_same_points() {
    let cases = cases("sections");
    assert_eq!(cases.len(), 30);
    let window = Sphere {
        centre: V3::zeros(),
        radius: 1e3,
    };
    for (line, case) in cases {
        let evaluation = evaluate(&line);
        let section = evaluation.get("s").unwrap();
        let paths = section.curve().map(|curve| curve.paths(1e-4, &window));
        let chords = paths.iter().flatten().flat_map(|path| path.windows(2));
        let length: f64 = chords.map(|ends| (ends[1] - ends[0]).norm()).sum();
        let expected = case["length"].as_f64().unwrap();
        assert!(
            (length - expected).abs() <= 1e-5 * expected,
            "{line}: {length}"
        );
        // OpenCASCADE's sections are splines fitted to marched points.
        for point in points_in(&case["through"]) {
            let miss = (section.shape().unwrap().foot(&point).unwrap() - point).norm();
            assert!(miss < 1e-4, "{line}: {miss}");
        }
    }
}
