//! Named points on the closed forms, against the same points on the general loop.

use super::{check_no_jump, check_rates};
use crate::document::Document;
use crate::mechanism::Mechanism;
use serde_json::{Value, json};

fn with_points(example: &str, points: Value) -> Document {
    let text = Document::open(example.as_ref()).unwrap().to_text();
    let mut file: Value = serde_json::from_str(&text).unwrap();
    file["points"] = points;
    Document::parse(&file.to_string()).unwrap()
}

#[test]
fn a_coupler_point_is_measured_from_the_far_end_of_its_link() {
    let document = with_points("four-bar", json!({"P": {"link": 2, "at": [-3, 2, 0]}}));
    let mechanism = Mechanism::new(document.design);
    for pose in mechanism.cycle(&mechanism.circuits[0], 12) {
        let [b, c, p] = ["B", "C", "P"].map(|name| pose.at(name).unwrap().xy());
        let along = (c - b).normalize();
        assert!(((p - c).dot(&along) + 3.0).abs() < 1e-12);
        assert!((along.perp(&(p - c)) - 2.0).abs() < 1e-12);
    }
}

#[test]
fn points_on_every_link_move_as_they_do_on_the_converted_loop() {
    for (name, links) in [("four-bar", 4), ("rssr", 4), ("five-link", 5)] {
        // On a loop, a point off the axis of a rod between two balls has no path of its own.
        let at = |link| {
            if (name, link) == ("rssr", 2) {
                [-7, 0, 0]
            } else {
                [-7, 5, 3]
            }
        };
        let point = |link| (format!("P{link}"), json!({"link": link, "at": at(link)}));
        let document = with_points(name, (1..=links).map(point).collect());
        assert_eq!(document.warnings, [""; 0]);
        let own = Mechanism::new(document.design.clone());
        check_no_jump(&own, &own.circuits[0], 100);
        assert!(check_rates(&own, &own.circuits[0]) > 0);

        let general = Mechanism::new(
            document
                .family()
                .to_loop(&document, &own, 1)
                .unwrap()
                .design,
        );
        let pose = own.pose(&own.circuits[0], 0.3);
        let mut poses = general.assemblies(pose.phi).into_iter();
        let same = poses
            .find(|other| own.scales().output.gap(other.psi, pose.psi) < 1e-8)
            .unwrap();
        // The loop has other world axes, and its pivots elsewhere on theirs, so distances are compared.
        assert_eq!(pose.points.len(), 2 * links);
        let points = [&pose.points[1..links - 1], &pose.points[links..]].concat();
        for (first, second) in points
            .iter()
            .flat_map(|a| points.iter().map(move |b| (a, b)))
        {
            let there = (same.at(&first.name).unwrap() - same.at(&second.name).unwrap()).norm();
            assert!(
                ((first.at - second.at).norm() - there).abs() < 1e-7,
                "{name}: {first:?} {second:?}"
            );
        }
    }
}

#[test]
fn points_that_cannot_be_used_are_named_and_kept() {
    for points in [
        json!([1, 2]),
        json!({"B": {"link": 2, "at": [0, 0, 0]}}),
        json!({"P": {"link": 9, "at": [0, 0, 0]}}),
    ] {
        let document = with_points("four-bar", points.clone());
        assert!(
            document.warnings[0].starts_with("points"),
            "{:?}",
            document.warnings
        );
        assert_eq!(
            serde_json::from_str::<Value>(&document.to_text()).unwrap()["points"],
            points
        );
    }
    let spinning = with_points("rssr", json!({"P": {"link": 2, "at": [0, 5, 0]}}));
    assert!(spinning.warnings[0].contains("spin"));
}
