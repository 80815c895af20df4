//! Chosen crossings and loci while the dimension `t` moves.

use super::*;
use crate::geometry::Sphere;

/// Where `P` is at each `t`, with one memory.
fn followed(text: &str, values: impl Iterator<Item = f64>) -> Vec<Option<V3>> {
    let program = program(&format!("{FRAME}\n{text}"));
    let mut memory = Memory::default();
    let place = |t| match at(&program, t, &mut memory).get("P") {
        Some(Value::Point(point)) => Some(*point),
        _ => None,
    };
    values.map(place).collect()
}

#[test]
fn a_chosen_crossing_goes_right_round_whatever_its_rule_then_says() {
    let ends = "intersect(circle(O, Z, 1), line(O, rotate(X, line(O, Z), t)))";
    for rule in [
        "nearest(D, O + X)",
        "farthest(D, O - X)",
        "side(D, plane(O, X))",
        "pick(D, 1)",
    ] {
        let path = followed(
            &format!("D = {ends}\nP = {rule}"),
            (0..=72).map(|i| 5.0 * f64::from(i)),
        );
        for (i, point) in (0..).zip(path) {
            let (sin, cos) = (5.0 * f64::from(i)).to_radians().sin_cos();
            assert!(
                (point.unwrap() - V3::new(cos, sin, 0.0)).norm() < 1e-12,
                "{rule}"
            );
        }
    }
}

#[test]
fn a_crossing_that_ceases_is_not_replaced_by_another_and_comes_back() {
    let text = "P = nearest(intersect(line(O + t*Y, X), torus(O, Z, 5, 3)), O + 3*X)";
    let there_and_back = (0..=30).chain((0..30).rev()).map(|i| f64::from(i) / 10.0);
    for (t, point) in there_and_back.clone().zip(followed(text, there_and_back)) {
        assert_eq!(point.is_some(), t <= 2.0, "{t}");
        let expected = V3::new((4.0 - t * t).sqrt(), t, 0.0);
        assert!(
            point.is_none_or(|point| (point - expected).norm() < 1e-9),
            "{t}"
        );
    }
}

fn locus_length(text: &str) -> (usize, f64) {
    let evaluation = evaluate(text);
    let window = Sphere {
        centre: V3::zeros(),
        radius: 100.0,
    };
    let paths = evaluation
        .get("L")
        .unwrap()
        .curve()
        .unwrap()
        .paths(1e-5, &window);
    let chords = paths.iter().flat_map(|path| path.windows(2));
    (
        paths.len(),
        chords.map(|ends| (ends[1] - ends[0]).norm()).sum(),
    )
}

#[test]
fn a_locus_is_whole_and_breaks_only_where_its_point_does() {
    let turn = std::f64::consts::TAU;
    let chord = "D = intersect(circle(O, Z, 1), line(O + (t + 0.123)*Y, X))";
    let ends = "intersect(circle(O, Z, 1), line(O, rotate(X, line(O, Z), t)))";
    for (text, paths, length) in [
        (format!("{chord}\nL = locus(D, t, -2, 2)"), 1, turn),
        (
            format!("{chord}\nL = locus(nearest(D, O + X), t, 2, -2)"),
            1,
            turn / 2.0,
        ),
        (
            format!("L = locus(nearest({ends}, O + X), t, -90, 180)"),
            1,
            0.75 * turn,
        ),
        (
            "s = 1\nL = locus(point(s, floor(s), 0), s, -0.7, 2.5)".to_owned(),
            4,
            3.2,
        ),
    ] {
        let found = locus_length(&text);
        assert!(
            found.0 == paths && (found.1 - length).abs() < 1e-4,
            "{text}: {found:?}"
        );
    }
}

#[test]
fn a_locus_is_crossed_exactly() {
    let ellipse = "L = locus(point(5*cos(t), 3*sin(t), 0), t, 0, 360)";
    for (other, expected) in [
        ("line(O + 4*X, Y)", vec![[4.0, 1.8, 0.0], [4.0, -1.8, 0.0]]),
        ("line(O, X)", vec![[5.0, 0.0, 0.0], [-5.0, 0.0, 0.0]]),
        ("sphere(O, 3)", vec![[0.0, 3.0, 0.0], [0.0, -3.0, 0.0]]),
    ] {
        let found = points_in(&last(&format!("{ellipse}\nD = intersect(L, {other})"))["points"]);
        let expected: Vec<V3> = expected.into_iter().map(V3::from).collect();
        assert_same_points(&found, &expected, 1e-6, other);
    }
}
