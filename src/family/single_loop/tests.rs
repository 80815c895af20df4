//! General loops, against closed forms and against the families' own solvers.

use super::solver::Chain;
use crate::document::Document;
use crate::family::tests::{check_no_jump, check_rates, example};
use crate::geometry::angle;
use crate::geometry::random::between;
use crate::geometry::tolerance::multibody::ROUNDED_ROWS;
use crate::mechanism::{Circuit, Event, Landmark, Mechanism, Pose, Rates};

/// The same mechanism, written out as a loop and read back.
fn as_loop(document: &Document) -> Mechanism {
    let own = Mechanism::new(document.design.clone());
    let converted = document.family().to_loop(document, &own, 1).unwrap();
    Mechanism::new(Document::parse(&converted.to_text()).unwrap().design)
}

fn chain(rows: &[(&str, f64, f64, f64)], more: &str) -> Mechanism {
    let rows: Vec<String> = rows
        .iter()
        .map(|(kind, a, alpha, d)| {
            format!(r#"{{"type": "{kind}", "a": {a}, "alpha": {alpha}, "d": {d}}}"#)
        })
        .collect();
    Mechanism::new(
        Document::parse(&format!(
            r#"{{"kind": "loop", "joints": [{}]{more}}}"#,
            rows.join(",")
        ))
        .unwrap()
        .design,
    )
}

fn solver(mechanism: &Mechanism) -> &crate::mechanism::multibody::Movement {
    &mechanism.solver_as::<Chain>().unwrap().motion
}

fn thetas(pose: &Pose) -> Vec<f64> {
    pose.joints
        .iter()
        .map(|joint| joint.theta.unwrap())
        .collect()
}

#[test]
fn bennett_follows_its_closed_form() {
    let mechanism = example("bennett");
    let ([first, second], mobility) = (
        [30f64, 90.0].map(f64::to_radians),
        solver(&mechanism).mobility().unwrap(),
    );
    assert_eq!(
        (
            mechanism.circuits.len(),
            mobility.total,
            solver(&mechanism).model().counted_mobility()
        ),
        (1, 1, -2)
    );
    for theta in mechanism
        .cycle(&mechanism.circuits[0], 60)
        .map(|pose| thetas(&pose))
    {
        let ((s1, c1), (s2, c2)) = ((theta[0] / 2.0).sin_cos(), (theta[1] / 2.0).sin_cos());
        assert!(
            (s1 * s2 * ((second - first) / 2.0).sin() - c1 * c2 * ((second + first) / 2.0).sin())
                .abs()
                < 1e-12
        );
        assert!(
            angle::signed(theta[0] + theta[2]).abs() + angle::signed(theta[1] + theta[3]).abs()
                < 1e-12
        );
    }
}

#[test]
fn hookes_joint_follows_its_closed_form_as_four_revolutes_and_as_a_universal() {
    let bend = 30f64.to_radians().cos();
    let mechanism = chain(
        &[
            ("R", 0.0, 90.0, 0.0),
            ("R", 0.0, 90.0, 0.0),
            ("R", 0.0, 90.0, 0.0),
            ("R", 0.0, 150.0, 0.0),
        ],
        "",
    );
    assert_eq!(mechanism.circuits.len(), 2);
    for pose in mechanism.cycle(&mechanism.circuits[0], 60) {
        assert!(
            (pose.phi.sin() * pose.psi.sin() + pose.phi.cos() * pose.psi.cos() * bend).abs()
                < 1e-12,
            "{pose:?}"
        );
        let ratio = bend / (1.0 - 0.25 * pose.phi.cos().powi(2));
        assert!((pose.rates.finite().unwrap()[0].abs() - ratio).abs() < 1e-11);
    }
    let shafts = example("hooke");
    let rates: Vec<f64> = shafts
        .cycle(&shafts.circuits[0], 4)
        .map(|pose| pose.rates.finite().unwrap()[0].abs())
        .collect();
    assert!(
        (rates[0] * rates[1] - 1.0).abs() < 1e-11 && (rates[0].min(rates[1]) - bend).abs() < 1e-11,
        "{rates:?}"
    );
}

#[test]
fn converted_mechanisms_give_the_circuits_of_their_own_solvers() {
    let files = [
        include_str!("../../../tests/reference/five-link.json"),
        include_str!("../../../tests/reference/rssr.json"),
        include_str!("../../../tests/reference/four-bar.json"),
    ];
    for case in files
        .iter()
        .flat_map(|text| serde_json::from_str::<Vec<serde_json::Value>>(text).unwrap())
    {
        let document = Document::parse(&case["mechanism"].to_string()).unwrap();
        let own = Mechanism::new(document.design.clone());
        let general = as_loop(&document);
        assert_eq!(
            general.circuits.len(),
            own.circuits.len(),
            "{}",
            case["mechanism"]
        );
        for circuit in &own.circuits {
            let alike = |a: &Landmark, b: &Landmark| {
                let near = angle::signed(a.phi - b.phi)
                    .abs()
                    .max(angle::signed(a.psi - b.psi).abs())
                    .to_degrees()
                    < 1e-8;
                near && a.extreme == b.extreme
                    && (a.event == Event::DeadPoint) == (b.event == Event::DeadPoint)
            };
            let counts = |circuit: &Circuit| {
                (
                    circuit.crank_turns,
                    circuit.output_turns,
                    circuit.landmarks.len(),
                    circuit.strokes.is_some(),
                )
            };
            let same = |other: &&Circuit| {
                counts(other) == counts(circuit)
                    && circuit
                        .landmarks
                        .iter()
                        .all(|a| other.landmarks.iter().any(|b| alike(a, b)))
            };
            assert!(
                general.circuits.iter().any(|other| same(&other)),
                "{}",
                case["mechanism"]
            );
        }
        let (exact, numeric) = (own.assemblies(1.3), general.assemblies(1.3));
        assert_eq!(exact.len(), numeric.len());
        for (a, b) in exact.iter().zip(&numeric) {
            let ([a1, a2], [b1, b2]) = (a.rates.finite().unwrap(), b.rates.finite().unwrap());
            assert!(
                angle::signed(a.psi - b.psi).abs() + (a1 - b1).abs() + (a2 - b2).abs()
                    < 1e-9 * (1.0 + a2.abs())
            );
            assert!((a.pressure_angle.unwrap() - b.pressure_angle.unwrap()).abs() < 1e-9);
        }
    }
}

#[test]
fn overconstrained_chains_typed_to_six_digits_move_and_wrong_ones_do_not() {
    let mut rng = fastrand::Rng::with_seed(9);
    let typed = |value: f64| crate::numbers::short(value).parse::<f64>().unwrap();
    for _ in 0..12 {
        let (a, first, second) = (
            between(&mut rng, 10.0, 150.0),
            between(&mut rng, 20.0, 60.0),
            between(&mut rng, 75.0, 110.0),
        );
        let bennett = |error: f64| {
            let b = typed(a * second.to_radians().sin() / first.to_radians().sin() * (1.0 + error));
            chain(
                &[
                    ("R", typed(a), typed(first), 0.0),
                    ("R", b, typed(second), 0.0),
                ]
                .repeat(2),
                "",
            )
        };
        let moving = bennett(0.0);
        assert!(
            moving.circuits.len() == 1 && moving.circuits[0].crank_drives(),
            "{:?}",
            moving.design
        );
        assert!((1e-10..ROUNDED_ROWS).contains(&solver(&moving).residual()));
        assert!(bennett(0.01).circuits.is_empty());
    }
}

#[test]
fn rigid_under_driven_and_idle_chains_are_told_apart() {
    let why = |rows: &[(&str, f64, f64, f64)]| chain(rows, "").circuit(1).unwrap_err().to_string();
    assert!(
        why(&[
            ("R", 3.0, 0.0, 0.0),
            ("R", 4.0, 0.0, 0.0),
            ("R", 5.0, 0.0, 0.0)
        ])
        .contains("rigid")
    );
    assert!(why(&[("R", 3.0, 0.0, 0.0); 5]).contains("under-driven"));
    assert!(
        why(&[
            ("R", 1.0, 0.0, 0.0),
            ("R", 1.0, 0.0, 0.0),
            ("R", 1.0, 0.0, 0.0),
            ("R", 9.0, 0.0, 0.0)
        ])
        .contains("does not close")
    );
    let mobility = solver(&example("slider-crank")).mobility().unwrap();
    assert_eq!((mobility.total, mobility.idle), (2, 1));
}

#[test]
fn branch_points_are_reported_and_passed_straight_through() {
    let mechanism = as_loop(&Document::open("parallelogram".as_ref()).unwrap());
    assert_eq!(mechanism.circuits.len(), 2);
    for circuit in &mechanism.circuits {
        let branches: Vec<f64> = circuit
            .events(Event::ChangePoint)
            .map(|mark| mark.phi.sin().abs())
            .collect();
        assert!(
            branches.len() == 2
                && branches.iter().all(|sine| *sine < 1e-6)
                && circuit.crank_drives(),
            "{branches:?}"
        );
    }
    assert!(
        mechanism
            .cycle(&mechanism.circuits[0], 36)
            .all(|pose| (pose.rates.finite().unwrap()[0] - 1.0).abs() < 1e-6)
    );
}

#[test]
fn any_joint_can_be_the_input_and_points_ride_on_links() {
    let rows = [
        ("R", 30.0, 0.0, 0.0),
        ("R", 100.0, 0.0, 0.0),
        ("R", 0.0, 90.0, 0.0),
        ("P", 0.0, -90.0, 100.0),
    ];
    let driven = chain(
        &rows,
        r#", "points": {"P": {"link": 2, "at": [-50, 0, 0]}}"#,
    );
    assert!((driven.circuits[0].swing().unwrap() - 60.0).abs() < 1e-9);
    assert!(check_rates(&driven, &driven.circuits[0]) > 0);
    let pose = driven.pose(&driven.circuits[0], 0.3);
    let before = |joint: usize| pose.joints[joint].frame.translation.vector;
    assert!((pose.at("P").unwrap() - (before(0) + before(1)) / 2.0).norm() < 1e-10);

    let engine = chain(&rows, r#", "input": 4, "output": 1"#);
    let mut dead: Vec<f64> = engine.circuits[0]
        .dead_points()
        .map(|dead| dead.phi.abs())
        .collect();
    dead.sort_by(f64::total_cmp);
    assert!(
        engine.circuits[0].output_turns == 1
            && (dead[0] - 70.0).abs() + (dead[1] - 130.0).abs() < 1e-9,
        "{dead:?}"
    );
    assert!(check_rates(&engine, &engine.circuits[0]) > 0 && engine.assemblies(100.0).len() == 2);
}

#[test]
fn a_slide_without_end_is_followed_part_of_the_way() {
    let rack = chain(
        &[
            ("R", 0.0, 90.0, 0.0),
            ("P", 0.0, -90.0, 40.0),
            ("R", 0.0, 90.0, 0.0),
            ("P", 30.0, -90.0, 10.0),
        ],
        "",
    );
    assert!(!rack.circuits.is_empty());
    for circuit in &rack.circuits {
        assert_eq!(circuit.events(Event::End).count(), 2);
        check_no_jump(&rack, circuit, 100);
    }
}

#[test]
fn random_chains_have_distinct_circuits_with_true_dead_points() {
    let (mut rng, mut moving) = (fastrand::Rng::with_seed(12), 0);
    for kinds in [
        "RRRRRRR", "RRRRUR", "RSUR", "RUSR", "RRCRRR", "RRSRR", "RURRU", "RCCC", "RPSRR",
    ]
    .repeat(3)
    {
        let row = |kind| {
            (
                kind,
                between(&mut rng, 20.0, 100.0),
                between(&mut rng, -180.0, 180.0),
                between(&mut rng, -40.0, 40.0),
            )
        };
        let mechanism = chain(
            &kinds.split_inclusive(|_| true).map(row).collect::<Vec<_>>(),
            "",
        );
        for phi in [0.4, 2.3, 4.9] {
            let passes: usize = mechanism
                .circuits
                .iter()
                .map(|circuit| circuit.times_at(phi).len())
                .sum();
            // Closed curves pass an angle an even number of times in all, and no loop has more than 16 assemblies.
            if mechanism
                .circuits
                .iter()
                .all(|circuit| circuit.events(Event::End).next().is_none())
            {
                assert!(
                    passes == mechanism.assemblies(phi).len() && passes <= 16,
                    "{kinds}: {passes}"
                );
                assert!(
                    passes.is_multiple_of(2) || kinds.contains('U'),
                    "{kinds}: {passes}"
                );
            }
        }
        for circuit in &mechanism.circuits {
            check_no_jump(&mechanism, circuit, 60);
            assert!(
                circuit
                    .dead_points()
                    .all(|dead| mechanism.pose(circuit, dead.time).rates == Rates::Unbounded),
                "{kinds}"
            );
        }
        moving += usize::from(!mechanism.circuits.is_empty());
    }
    assert!(moving > 15, "{moving}");
}

#[test]
fn joints_that_share_a_centre_are_reported_there_and_only_drawn_apart() {
    for name in ["spherical-four-bar", "hooke"] {
        let mechanism = example(name);
        let pose = mechanism.pose(&mechanism.circuits[0], 0.3);
        assert!(
            pose.points.iter().all(|point| point.at.norm() < 1e-12),
            "{name}"
        );
        let drawn = mechanism.solver().as_drawn(pose);
        assert!(drawn.points[0].at.norm() > 0.3, "{name}");
    }
}

/// The stops are those that the release which first saved format 1 gives for each circuit.
#[test]
fn circuits_keep_the_numbers_that_saved_views_know_them_by() {
    for line in include_str!("../../../tests/reference/circuit-numbers.jsonl").lines() {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        let mechanism = Mechanism::new(
            Document::parse(&case["mechanism"].to_string())
                .unwrap()
                .design,
        );
        let expected: Vec<Vec<f64>> = serde_json::from_value(case["stops"].clone()).unwrap();
        assert_eq!(mechanism.circuits.len(), expected.len(), "{line}");
        for (circuit, expected) in mechanism.circuits.iter().zip(expected) {
            let mut stops: Vec<f64> = circuit
                .stationary()
                .map(|stop| mechanism.scales().output.report(stop.psi))
                .collect();
            stops.sort_by(f64::total_cmp);
            let agree = stops
                .iter()
                .zip(&expected)
                .all(|(own, known)| (own - known).abs() < 1e-5);
            assert!(
                agree && stops.len() == expected.len(),
                "{stops:?} for {line}"
            );
        }
    }
}
