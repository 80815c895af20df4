//! Change points, the existence diagram and synthesis.

use super::grashof::{Class, Variable};
use super::synthesis::Problem;
use super::{FORM, existence, lengths};
use crate::family::tests::{example, mechanism};
use crate::geometry::random::between;
use crate::geometry::{V3, angle};
use crate::mechanism::Event;

#[test]
fn a_parallelogram_stays_one_through_its_change_points_and_can_branch_there() {
    let mechanism = example("parallelogram");
    assert_eq!(
        (
            mechanism.circuits.len(),
            Class::of(lengths(&mechanism.design).unwrap())
        ),
        (2, Class::VariableStructure(Variable::Parallelogram))
    );
    let circuit = &mechanism.circuits[0];
    for pose in mechanism
        .cycle(circuit, 360)
        .chain([1e-9, 1e-5, 0.5 + 1e-4].map(|time| mechanism.pose(circuit, time)))
    {
        let [rate, bend] = pose.rates.finite().unwrap();
        assert!(
            angle::signed(pose.psi - pose.phi).abs() < 1e-7
                && (rate - 1.0).abs() < 1e-8
                && bend.abs() < 1e-5,
            "{pose:?}"
        );
    }
    for change in circuit.events(Event::ChangePoint) {
        let (other, time) = mechanism.other_branch(0, change).unwrap();
        assert!(
            other == 1
                && mechanism
                    .pose(&mechanism.circuits[1], time)
                    .distance(&mechanism.pose(circuit, change.time), 1.0)
                    < 1e-6
        );
    }
    assert_eq!(circuit.events(Event::ChangePoint).count(), 2);
}

#[test]
fn kites_and_other_variable_structures_are_recognised_and_every_change_point_has_another_branch() {
    let cases = [
        ([2.0, 2.0, 5.0, 5.0], Variable::Kite),
        ([5.0, 2.0, 2.0, 5.0], Variable::Kite),
        ([3.0; 4], Variable::Rhombus),
        ([0.6, 0.1, 0.3, 0.4], Variable::General),
    ];
    for (lengths, variable) in cases {
        let mechanism = mechanism(&FORM, &lengths);
        assert_eq!(Class::of(lengths), Class::VariableStructure(variable));
        assert!(mechanism.circuits[0].crank_drives(), "{lengths:?}");
        for (index, circuit) in mechanism.circuits.iter().enumerate() {
            assert!(
                circuit
                    .events(Event::ChangePoint)
                    .filter_map(|change| mechanism.other_branch(index, change))
                    .count()
                    >= 2,
                "{lengths:?}"
            );
        }
    }
}

#[test]
fn each_cell_of_the_diagram_agrees_with_how_its_mechanisms_move() {
    let mut rng = fastrand::Rng::with_seed(7);
    let size = V3::new(3.0, 3.5, 4.0);
    let mut seen = [0; 8];
    let cells = existence::cells(&size);
    for _ in 0..3000 {
        let point = size.map(|side| side * rng.f64().powf(1.3));
        let lengths = existence::lengths(&point, 1.0);
        let mechanism = mechanism(&FORM, &lengths);
        let holding: Vec<usize> = (0..8)
            .filter(|cell| {
                cells[*cell]
                    .walls
                    .iter()
                    .all(|wall| wall.height(&point) < 0.0)
            })
            .collect();
        assert_eq!(
            holding.len(),
            usize::from(!mechanism.circuits.is_empty()),
            "{point:?}"
        );
        for cell in holding {
            let circuit = &mechanism.circuits[0];
            let moves = match (
                mechanism.circuits.len(),
                circuit.crank_turns,
                circuit.output_turns,
            ) {
                (2, 1, 1) => Some(0),
                (2, 1, 0) => Some(1),
                (2, 0, 0) => Some(2),
                (2, 0, 1) => Some(3),
                (1, 0, 0) => None,
                other => panic!("{other:?}"),
            };
            assert_eq!(
                moves,
                if let Class::Grashof(link) = cells[cell].class {
                    Some(link)
                } else {
                    None
                }
            );
            assert_eq!(cells[cell].class, Class::of(lengths));
            seen[cell] += 1;
        }
    }
    assert!(seen.iter().all(|count| *count > 5), "{seen:?}");
}

#[test]
fn the_k_1_surface_and_snapping_give_what_they_promise() {
    for (u, v) in [(0.2, 0.1), (0.5, 0.5), (0.95, 0.9)] {
        let lengths = existence::lengths(
            &existence::equal_strokes(&V3::new(4.0, 5.0, 3.0), u, v),
            1.0,
        );
        assert!((mechanism(&FORM, &lengths).circuits[0].time_ratio().unwrap() - 1.0).abs() < 1e-10);
    }
    for to_edge in [false, true] {
        let lengths = existence::snapped([9.1, 2.3, 7.7, 6.2], to_edge);
        assert!(
            matches!(Class::of(lengths), Class::VariableStructure(variable) if (variable != Variable::General) == to_edge)
        );
        assert!(
            mechanism(&FORM, &lengths).circuits[0]
                .events(Event::ChangePoint)
                .count()
                > 0
        );
    }
}

#[test]
fn synthesis_finds_every_length_of_a_known_crank_rocker_again() {
    let mut rng = fastrand::Rng::with_seed(8);
    let mut tried = 0;
    while tried < 400 {
        let lengths = [0; 4].map(|_| between(&mut rng, 5.0, 150.0));
        if Class::of(lengths) != Class::Grashof(1) {
            continue;
        }
        let k = mechanism(&FORM, &lengths).circuits[0].time_ratio().unwrap();
        for unknown in 0..4 {
            let problem = Problem {
                k,
                lengths,
                unknown,
                pressure_limit: None,
            };
            let solutions: Vec<_> = problem
                .candidates()
                .into_iter()
                .filter(|found| found.rejection.is_none())
                .collect();
            assert!(
                solutions
                    .iter()
                    .any(|found| (found.lengths[unknown] / lengths[unknown] - 1.0).abs() < 1e-7),
                "{problem:?} {solutions:?}"
            );
            assert!(solutions.is_sorted_by_key(|found| found.pressure_angle));
            for found in solutions {
                assert!(
                    (mechanism(&FORM, &found.lengths).circuits[0]
                        .time_ratio()
                        .unwrap()
                        - k)
                        .abs()
                        < 1e-8,
                    "{problem:?}"
                );
            }
            let [low, high] = problem.reachable().unwrap();
            let solvable = |k| {
                Problem { k, ..problem }
                    .candidates()
                    .iter()
                    .any(|found| found.rejection.is_none())
            };
            assert!(
                low <= k && k <= high && !solvable(high * 1.001) && solvable((low + high) / 2.0),
                "{problem:?} {low} {high}"
            );
        }
        tried += 1;
    }
}

#[test]
fn a_time_ratio_a_hair_above_one_is_still_solved() {
    for (unknown, k) in
        (0..4).flat_map(|unknown| [1.0 + 1e-9, 1.0 + 1e-6, 1.0001].map(|k| (unknown, k)))
    {
        let lengths = [9.0, 2.0, 7.0, 6.0];
        let found = Problem {
            k,
            lengths,
            unknown,
            pressure_limit: None,
        }
        .candidates();
        assert!(
            found.iter().any(|found| found.rejection.is_none()
                && (found.lengths[unknown] - lengths[unknown]).abs() < 0.01),
            "{unknown} {k} {found:?}"
        );
    }
}
