use super::*;
use crate::family::tests::{example, mechanism, random_design};
use crate::family::{five_link, four_bar, rssr};
use crate::mechanism::{Event, Mechanism};
use crate::report::cross_check::{disagreements, tables};
use serde_json::json;

fn solver(mechanism: &Mechanism) -> &TwoPivot {
    mechanism.solver_as().unwrap()
}

fn all_checks(mechanism: &Mechanism) -> Vec<Check> {
    let checks = |circuit| solver(mechanism).cross_check(circuit);
    mechanism.circuits.iter().flat_map(checks).collect()
}

fn is_coarse(check: &Check) -> bool {
    check.explanation == Some(Explanation::CoarseMesh)
}

fn gap(check: &Check, method: Method) -> f64 {
    let answer = check.answer(method);
    answer.map_or(f64::NAN, |answer| distance(answer, check.angles))
}

#[test]
fn the_three_answers_agree_yet_differ_as_independent_ones_do() {
    for (name, count) in [("five-link", 8), ("rssr", 4)] {
        let checks = all_checks(&example(name));
        assert_eq!(checks.len(), count);
        for check in &checks {
            assert!(check.is_unanimous(), "{check:?}");
            assert!(gap(check, Method::Exact) < 1e-10, "{check:?}");
            assert!(gap(check, Method::Marching) < 1e-9, "{check:?}");
            assert!(
                (1e-9..5e-3).contains(&gap(check, Method::Mesh)),
                "{check:?}"
            );
        }
        assert_eq!(disagreements(&checks), json!([]));
        let text = tables(&checks, true).to_text();
        assert!(!text.contains("found") && !text.contains("0.0e0"), "{text}");
    }
}

#[test]
fn seeded_designs_raise_no_false_alarm() {
    let mut rng = fastrand::Rng::with_seed(5);
    let mut count = 0;
    let mut close_on_mesh = 0;
    let forms = [&five_link::FORM, &rssr::FORM, &four_bar::FORM];
    let seeded = (0..90).filter_map(|case| {
        let mechanism = Mechanism::new(random_design(&mut rng, forms[case / 3 % 3], case).into());
        (case % 3 != 0 && !mechanism.solver().is_planar()).then_some(mechanism)
    });
    for mechanism in seeded.chain(["five-link", "rssr"].map(example)) {
        for check in all_checks(&mechanism) {
            let sharp = gap(&check, Method::Exact) < 1e-10 && gap(&check, Method::Marching) < 1e-9;
            assert!(
                sharp || check.landmark.is_none(),
                "{check:?} {:?}",
                mechanism.design
            );
            assert!(
                check.is_unanimous() || is_coarse(&check),
                "{check:?} {:?}",
                mechanism.design
            );
            count += 1;
            // Facets shift a crossing by more where the curves meet at a shallow angle.
            close_on_mesh += usize::from((1e-9..5e-3).contains(&gap(&check, Method::Mesh)));
        }
    }
    assert!(
        count > 80 && close_on_mesh * 10 > count * 9,
        "{close_on_mesh} of {count}"
    );
}

#[test]
fn a_position_withheld_from_the_solver_is_reported_by_all_three() {
    let mechanism = example("five-link");
    for whole in &mechanism.circuits {
        for withheld in whole.stationary() {
            let mut circuit = whole.clone();
            circuit
                .landmarks
                .retain(|landmark| landmark.time != withheld.time);
            let checks = solver(&mechanism).cross_check(&circuit);
            let reported = disagreements(&checks);
            assert_eq!(reported.as_array().unwrap().len(), 1, "{reported}");
            assert_eq!(reported[0]["not_found_by"], json!(["solver"]));
            assert_eq!(
                reported[0]["found_by"],
                json!(["exact", "turning_point", "mesh"])
            );
            assert_eq!(reported[0]["explanation"], json!(null));
            let found = checks.last().unwrap().angles;
            assert!(distance(found, [withheld.phi, withheld.psi]) < 1e-10);
            for wide in [true, false] {
                let text = tables(&checks, wide).to_text();
                assert!(
                    text.contains("disagree") && text.contains("Not found by: solver."),
                    "{text}"
                );
            }
        }
    }
}

#[test]
fn a_position_that_the_solver_invents_or_misplaces_is_reported() {
    let mechanism = example("rssr");
    let mut circuit = mechanism.circuits[0].clone();
    assert!(matches!(circuit.landmarks[0].event, Event::Stationary(_)));
    for slip in [1e-3, f64::NAN] {
        circuit.landmarks[0].phi += slip;
        let reported = disagreements(&solver(&mechanism).cross_check(&circuit));
        assert_eq!(reported[0]["found_by"], json!(["solver"]), "{reported}");
        assert_eq!(reported[1]["not_found_by"], json!(["solver"]), "{reported}");
    }
}

#[test]
fn a_position_withheld_from_any_method_is_reported_and_not_excused() {
    let mechanism = example("five-link");
    let solver = solver(&mechanism);
    let stationary = mechanism.circuits.iter().flat_map(Circuit::stationary);
    let landmarks: Vec<Landmark> = stationary.copied().collect();
    for method in Method::ALL {
        for index in 0..landmarks.len() {
            let mut lists = solver.independent_lists();
            lists[method as usize].remove(index);
            let mut checks = compare(&solver.geometry, &landmarks, &lists);
            checks.retain(|check| !check.is_unanimous());
            assert_eq!(checks.len(), 1);
            assert!(checks[0].answer(method).is_none() && checks[0].explanation.is_none());
        }
    }
}

#[test]
fn marching_finds_a_tiny_circuit_that_is_too_small_for_the_mesh() {
    // The coupler is barely longer than the gap of 40 between the circles of B and C.
    let mechanism = mechanism(&rssr::FORM, &[20.0, 40.001, 30.0, 90.0, 0.0, 0.0, 0.0]);
    let checks = all_checks(&mechanism);
    assert_eq!(checks.len(), 2);
    for check in &checks {
        assert!(gap(check, Method::Marching) < 1e-9, "{check:?}");
        assert!(check.answer(Method::Mesh).is_none() && is_coarse(check));
    }
    let text = tables(&checks, true).to_text();
    assert!(
        text.contains("too coarse") && !text.contains("disagree"),
        "{text}"
    );
}

#[test]
fn tangencies_of_whole_number_designs_are_explained() {
    let explanations = |form, values: &[f64]| {
        let mut checks = all_checks(&mechanism(form, values));
        checks.retain(|check| !check.is_unanimous());
        checks
            .iter()
            .map(|check| check.explanation)
            .collect::<Vec<_>>()
    };
    let touches_a_cap = explanations(
        &five_link::FORM,
        &[4.0, 3.0, 1.0, 3.0, 1.0, 2.0, -2.0, 270.0],
    );
    assert!(
        touches_a_cap
            .iter()
            .all(|why| *why == Some(Explanation::CoarseMesh))
    );
    let output_rests = explanations(&rssr::FORM, &[1.0, 4.0, 4.0, -1.0, 0.0, 0.0, 270.0]);
    assert!(output_rests.iter().all(Option::is_some));
    let singular = explanations(&five_link::FORM, &[5.0, 2.0, 4.0, 1.0, 0.0, 3.0, 3.0, 90.0]);
    assert_eq!(singular, [Some(Explanation::SingularPose); 2]);
}
