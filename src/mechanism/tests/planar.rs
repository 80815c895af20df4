//! Change points, the existence diagram, synthesis and the slotted link.

use super::*;
use crate::mechanism::four_bar::{Class, Variable};
use crate::mechanism::synthesis::Problem;

#[test]
fn a_parallelogram_stays_one_through_its_change_points_and_can_branch_there() {
    let mechanism = example("parallelogram");
    assert_eq!(
        (
            mechanism.circuits.len(),
            Class::of(mechanism.design.numbers())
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
        let mechanism = mechanism(Kind::FourBar, &lengths);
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
    let (mut rng, size, mut seen) = (fastrand::Rng::with_seed(7), V3::new(3.0, 3.5, 4.0), [0; 8]);
    let cells = existence::cells(&size);
    for _ in 0..3000 {
        let point = size.map(|side| side * rng.f64().powf(1.3));
        let lengths = existence::lengths(&point, 1.0);
        let mechanism = mechanism(Kind::FourBar, &lengths);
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
        assert!(
            (mechanism(Kind::FourBar, &lengths).circuits[0]
                .time_ratio()
                .unwrap()
                - 1.0)
                .abs()
                < 1e-10
        );
    }
    for to_edge in [false, true] {
        let lengths = existence::snapped([9.1, 2.3, 7.7, 6.2], to_edge);
        assert!(
            matches!(Class::of(lengths), Class::VariableStructure(variable) if (variable != Variable::General) == to_edge)
        );
        assert!(
            mechanism(Kind::FourBar, &lengths).circuits[0]
                .events(Event::ChangePoint)
                .count()
                > 0
        );
    }
}

#[test]
fn synthesis_finds_every_length_of_a_known_crank_rocker_again() {
    let (mut rng, mut tried) = (fastrand::Rng::with_seed(8), 0);
    while tried < 400 {
        let lengths = [0; 4].map(|_| between(&mut rng, 5.0, 150.0));
        if Class::of(lengths) != Class::Grashof(1) {
            continue;
        }
        let k = mechanism(Kind::FourBar, &lengths).circuits[0]
            .time_ratio()
            .unwrap();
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
                    (mechanism(Kind::FourBar, &found.lengths).circuits[0]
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

fn slotted(changes: &[(&str, &str)], law: &[[f64; 2]]) -> (Mechanism, slotted::Slotted) {
    let mut document = Document::open("slotted-link".as_ref()).unwrap();
    changes
        .iter()
        .for_each(|(name, value)| document.set(name, value).unwrap());
    document.design.law = law.to_vec();
    (
        Mechanism::new(document.design.clone()),
        slotted::Slotted::solve(&document.design).0,
    )
}

#[test]
fn the_published_track_has_constant_speed_and_a_smooth_return() {
    let (_, slotted) = slotted(&[], &[]);
    for (step, s) in [
        0.454465, 0.475536, 0.417131, 0.289957, 0.142018, 0.103081, 0.203822,
    ]
    .into_iter()
    .enumerate()
    {
        let phi = (30.0 + 37.5 * step as f64).to_radians();
        assert!(
            (slotted.track(phi).s - s).abs() < 1e-6
                && (slotted.law.at(phi)[1] - 60.0 / 225.0).abs() < 1e-12
        );
    }
    for joint in slotted.law.working {
        let (before, after) = (slotted.track(joint - 1e-9), slotted.track(joint + 1e-9));
        assert!(
            (before.velocity - after.velocity).norm()
                + (before.acceleration - after.acceleration).norm()
                < 1e-7
        );
    }
}

#[test]
fn the_proof_forwards_passes_the_true_track_and_fails_a_wrong_one() {
    let (_, slotted) = slotted(&[], &[]);
    let points = |stretch: f64| {
        slotted
            .track_points(720)
            .iter()
            .map(|point| [point.at.x * stretch, point.at.y])
            .collect::<Vec<_>>()
    };
    assert!(slotted.forward_deviation(&points(1.0)).to_degrees() < 1e-4);
    assert!(slotted.forward_deviation(&points(1.002)).to_degrees() > 0.05);
}

#[test]
fn a_law_given_as_a_table_is_followed() {
    let wave = |phi: f64| 90.0 + 25.0 * phi.to_radians().sin();
    let rows: Vec<[f64; 2]> = (0..=36)
        .map(|i| f64::from(i) * 10.0)
        .map(|phi| [phi, wave(phi)])
        .collect();
    let (mechanism, slotted) = slotted(&[], &rows);
    for phi in [0.0, 3.0, 144.0, 357.0] {
        assert!((slotted.law.at(f64::to_radians(phi))[0].to_degrees() - wave(phi)).abs() < 1e-4);
    }
    assert!((mechanism.circuits[0].swing().unwrap().to_degrees() - 50.0).abs() < 1e-6);
}

#[test]
fn the_builders_findings_are_where_they_say() {
    let (_, usual) = slotted(&[], &[]);
    let findings = usual.findings();
    assert!(
        findings.past_end.is_empty()
            && findings.behind_pivot.is_empty()
            && findings.undecided.len() == 2
    );
    assert!(
        findings.undecided.iter().all(|phi| (usual
            .pose_at(*phi)
            .pressure_angle
            .unwrap()
            .to_degrees()
            - 90.0)
            .abs()
            < 1e-8)
    );
    assert!(
        !slotted(&[("l4", "0.4")], &[])
            .1
            .findings()
            .past_end
            .is_empty()
    );
    assert!(
        !slotted(&[("xd", "0.45")], &[])
            .1
            .findings()
            .behind_pivot
            .is_empty()
    );
    let undercut = |share: f64| {
        slotted(
            &[("roller", &(findings.tightest.1 * share).to_string())],
            &[],
        )
        .1
        .findings()
        .undercut
        .len()
    };
    assert!(undercut(0.99) == 0 && undercut(1.01) == 1);
    let (looped, crossings) = (&usual, &findings.crossings);
    assert!(
        !crossings.is_empty()
            && crossings
                .iter()
                .all(
                    |[a, b]| (looped.track(*a).at - looped.track(*b).at).norm() < 1e-12
                        && (a - b).abs() > 0.01
                )
    );
    assert!(
        slotted(&[("l2", "0.3")], &[])
            .0
            .circuit(1)
            .unwrap_err()
            .to_string()
            .contains("cannot be reached")
    );
}
