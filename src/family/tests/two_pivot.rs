//! The five-link, the RSSR and the four-bar.

use super::*;
use crate::family::{five_link, four_bar, rssr};
use crate::geometry::V3;
use crate::mechanism::two_pivot::{Coupler, TwoPivot};
use crate::mechanism::{Rates, Solver, Stop};

static KINDS: [&ClosedForm; 3] = [&five_link::FORM, &rssr::FORM, &four_bar::FORM];

fn solver(mechanism: &Mechanism) -> &TwoPivot {
    mechanism.solver_as().unwrap()
}

fn designs(seed: u64, count: usize) -> impl Iterator<Item = (usize, Mechanism)> {
    let mut rng = fastrand::Rng::with_seed(seed);
    (0..count).map(move |case| {
        (
            case,
            Mechanism::new(random_design(&mut rng, KINDS[case / 3 % 3], case).into()),
        )
    })
}

fn check_closure(mechanism: &Mechanism, pose: &Pose) {
    let geometry = &solver(mechanism).geometry;
    let at = |name| pose.at(name).unwrap();
    let misses = match geometry.coupler {
        Coupler::Rod(length) => vec![(at("C") - at("B")).norm() - length],
        Coupler::Hinged { b, c } => {
            let bc = at("C") - at("B");
            let cd = at("D") - at("C");
            let axis = geometry.crank.axis();
            vec![
                bc.norm() - b,
                cd.norm() - c,
                bc.dot(&axis),
                axis.cross(&bc).dot(&cd) / b,
            ]
        }
    };
    assert!(
        misses
            .iter()
            .all(|miss| miss.abs() <= 1e-12 * geometry.reach()),
        "{misses:?} at {} in {:?}",
        pose.phi,
        mechanism.design
    );
}

/// The circuits hold each assembly once, and no link stretches. Returns how many assemblies it tried.
fn check_assemblies(mechanism: &Mechanism) -> usize {
    let mut poses = 0;
    for phi in (0..8).map(|i| 0.1234 + 0.79 * f64::from(i)) {
        let direct = mechanism.assemblies(phi);
        let on_circuits: Vec<Pose> = mechanism
            .circuits
            .iter()
            .flat_map(|circuit| mechanism.assemblies_on(circuit, phi))
            .collect();
        assert_eq!(
            direct.len(),
            on_circuits.len(),
            "at {phi}: {:?}",
            mechanism.design
        );
        for pose in &direct {
            assert!(
                on_circuits
                    .iter()
                    .any(|other| other.distance(pose, mechanism.solver().size()) < 1e-7),
                "{:?}",
                mechanism.design
            );
        }
        direct
            .iter()
            .chain(&on_circuits)
            .for_each(|pose| check_closure(mechanism, pose));
        poses += direct.len();
    }
    for circuit in &mechanism.circuits {
        circuit
            .landmarks
            .iter()
            .for_each(|landmark| check_closure(mechanism, &mechanism.pose(circuit, landmark.time)));
        mechanism
            .cycle(circuit, 12)
            .for_each(|pose| check_closure(mechanism, &pose));
    }
    poses
}

#[test]
fn the_circuits_hold_every_assembly_and_links_never_stretch() {
    let poses: usize = designs(1, 6000)
        .map(|(_, mechanism)| check_assemblies(&mechanism))
        .sum();
    assert!(poses > 40_000, "{poses}");
}

#[test]
fn the_quick_pins_are_those_of_the_full_poses() {
    let mut compared = 0;
    for (case, mechanism) in designs(6, 3000) {
        let (pivots, phi) = (solver(&mechanism), 0.1234 + case as f64);
        let mut pins = Vec::new();
        pivots.for_each_position(phi, |crank, output| {
            pins.push([crank, output].map(V3::from))
        });
        let poses = mechanism.assemblies(phi);
        assert_eq!(pins.len(), poses.len(), "{:?}", mechanism.design);
        for pose in &poses {
            let wanted =
                ["B", pivots.geometry.output_names()[0]].map(|name| pose.at(name).unwrap());
            let miss =
                |found: &[V3; 2]| (wanted[0] - found[0]).norm() + (wanted[1] - found[1]).norm();
            assert!(
                pins.iter().any(|found| miss(found) < 1e-10 * pivots.size()),
                "{:?}",
                mechanism.design
            );
        }
        compared += poses.len();
    }
    assert!(compared > 2000, "{compared}");
}

#[test]
fn five_links_with_coincidences_keep_every_assembly_and_never_jump() {
    for values in [
        // D passes close above B, where BC swings round fast.
        [4.0, 2.0, 2.0, 3.0, 1.0, 1.0, 1.0, 30.0],
        [3.0, 5.0, 5.0, 2.0, 3.0, 2.0, -1.0, 90.0],
        [3.0, 2.0, 4.0, 4.0, 3.0, -1.0, -2.0, 60.0],
        [5.0, 1.0, 1.0, 4.0, -1.0, -1.0, 1.0, 270.0],
        // The ED circle touches a cap, on the rim of a torus or on the crank axis.
        [3.0, 2.0, 5.0, 4.0, -1.0, 1.0, 0.0, 270.0],
        [4.0, 4.0, 3.0, 5.0, 0.0, -2.0, 0.0, 270.0],
        [5.0, 5.0, 1.0, 3.0, 0.0, -2.0, 0.0, 90.0],
        [2.0, 2.0, 3.0, 3.0, 0.0, 0.0, 0.0, 90.0],
    ] {
        let mechanism = mechanism(&five_link::FORM, &values);
        assert!(check_assemblies(&mechanism) > 0, "{values:?}");
        for circuit in &mechanism.circuits {
            check_no_jump(&mechanism, circuit, 60);
            assert_eq!(circuit.dead_points().count() % 2, 0, "{values:?}");
        }
    }
}

#[test]
fn motion_is_continuous_and_stays_within_its_extremes() {
    for (_, mechanism) in designs(2, 900) {
        for circuit in &mechanism.circuits {
            check_no_jump(&mechanism, circuit, 90);
            if let Some([low, high]) = circuit.limits {
                assert!(
                    mechanism
                        .cycle(circuit, 50)
                        .all(|pose| (low - 1e-9..=high + 1e-9).contains(&pose.psi)),
                    "{:?}",
                    mechanism.design
                );
            }
        }
    }
}

#[test]
fn rates_vanish_at_stationary_positions_and_are_unbounded_at_dead_points() {
    let mut tried = 0;
    for (_, mechanism) in designs(3, 600).filter(|(case, _)| case % 3 != 0) {
        for circuit in &mechanism.circuits {
            tried += check_rates(&mechanism, circuit);
            for landmark in &circuit.landmarks {
                match (landmark.event, mechanism.pose(circuit, landmark.time).rates) {
                    (Event::Stationary(_), Rates::Finite([rate, bend])) => {
                        assert!(rate.abs() < 1e-9 * (1.0 + bend.abs()), "{rate}")
                    }
                    (Event::DeadPoint, Rates::Unbounded) => {}
                    other => panic!("{other:?} in {:?}", mechanism.design),
                }
            }
        }
    }
    assert!(tried > 1000);
}

#[test]
fn angles_do_not_depend_on_scale() {
    for (_, mechanism) in designs(4, 450)
        .filter(|(case, _)| case % 3 != 0)
        .chain([(0, example("five-link")), (0, example("parallelogram"))])
    {
        for factor in [1e-6, 1e6] {
            let scaled: Vec<f64> = mechanism
                .design
                .parameters()
                .iter()
                .map(|parameter| {
                    parameter.value
                        * if parameter.measure.is_angle() {
                            1.0
                        } else {
                            factor
                        }
                })
                .collect();
            let mut design = mechanism.design.clone();
            for (index, value) in scaled.into_iter().enumerate() {
                design.set(index, value);
            }
            let other = Mechanism::new(design);
            assert_eq!(other.circuits.len(), mechanism.circuits.len());
            for (a, b) in mechanism.circuits.iter().zip(&other.circuits) {
                assert_eq!(a.landmarks.len(), b.landmarks.len());
                for a in &a.landmarks {
                    assert!(
                        b.landmarks.iter().any(|b| a.event == b.event
                            && angle::signed(a.phi - b.phi).abs()
                                + angle::signed(a.psi - b.psi).abs()
                                < 1e-10),
                        "{:?}",
                        other.design
                    );
                }
            }
        }
    }
}

#[test]
fn the_published_five_link_has_its_pitfalls() {
    let mechanism = example("five-link");
    let types = |index: usize| {
        mechanism.circuits[index]
            .stationary()
            .map(|mark| (mark.stop().unwrap(), mark.extreme))
            .collect::<Vec<_>>()
    };
    assert_eq!(types(0), [(Stop::External, true), (Stop::Internal, true)]);
    assert_eq!(
        types(1)
            .iter()
            .filter(|(stop, extreme)| *stop == Stop::Axial && *extreme)
            .count(),
        2
    );
    let inner: Vec<f64> = solver(&mechanism)
        .geometry
        .construct(Stop::Internal)
        .iter()
        .filter(|found| found.sheet == crate::geometry::Sheet::Inner)
        .map(|found| found.psi)
        .collect();
    assert!(mechanism.circuits[2].extremes().all(|mark| {
        inner
            .iter()
            .any(|psi| angle::signed(psi - mark.psi).abs() < 1e-10)
    }));
}

#[test]
fn a_flat_rssr_is_the_four_bar() {
    let (flat, planar) = (
        mechanism(&rssr::FORM, &[4.77, 5.94, 10.19, 5.8, 0.0, 0.0, 0.0]),
        mechanism(&four_bar::FORM, &[5.8, 4.77, 5.94, 10.19]),
    );
    for phi in [2.0, 3.0, 4.0] {
        let (a, b) = (flat.assemblies(phi), planar.assemblies(phi));
        assert!(a.len() == 2 && a.iter().zip(&b).all(|(a, b)| (a.psi - b.psi).abs() < 1e-13));
    }
}

#[test]
fn with_b_on_the_output_axis_the_output_turns_freely_or_not_at_all() {
    // The crank of 3 reaches the output axis at φ = 0, 5 from D; with c = 12 the coupler closes there if it is 13.
    let free = mechanism(&rssr::FORM, &[3.0, 13.0, 12.0, 3.0, 0.0, 5.0, 0.0]);
    assert_eq!(
        free.circuits
            .iter()
            .map(|circuit| (circuit.travel == 0.0, circuit.output_turns))
            .collect::<Vec<_>>(),
        [(false, 1), (true, 1)]
    );
    let locked = mechanism(&rssr::FORM, &[3.0, 13.5, 12.0, 3.0, 0.0, 5.0, 0.0]);
    assert!(
        locked.assemblies(0.0).is_empty() && locked.why_not_at(0.0).contains("inside the other")
    );
}

#[test]
fn what_cannot_be_assembled_says_why() {
    let why = |kind, values: &[f64]| mechanism(kind, values).circuit(1).unwrap_err().to_string();
    assert!(
        why(
            &five_link::FORM,
            &[45.0, 75.0, 100.0, 100.0, 45.0, 400.0, 85.0, 60.0]
        )
        .contains("CD = 100 is too short")
    );
    assert!(
        why(
            &five_link::FORM,
            &[45.0, 75.0, 900.0, 100.0, 45.0, 104.0, 85.0, 60.0]
        )
        .contains("too long")
    );
    assert!(why(&four_bar::FORM, &[35.1, 99.2, 35.1, 23.6]).contains("too short"));
    assert!(why(&four_bar::FORM, &[6.0, 1.0, 2.0, 3.0]).contains("rigid"));
}

#[test]
fn the_failing_ranges_end_at_the_dead_points() {
    let mechanism = mechanism(&rssr::FORM, &[37.7, 79.9, 53.4, -11.6, -7.4, 2.0, 85.1]);
    let ends: Vec<f64> = solver(&mechanism)
        .geometry
        .failures()
        .into_iter()
        .flat_map(|(_, ranges)| ranges)
        .flatten()
        .collect();
    let dead: Vec<f64> = mechanism
        .circuits
        .iter()
        .flat_map(Circuit::dead_points)
        .map(|dead| dead.phi)
        .collect();
    assert!(
        dead.len() == 4
            && dead.iter().all(|phi| ends
                .iter()
                .any(|end| angle::signed(end - phi).abs() < 1e-10))
    );
}
