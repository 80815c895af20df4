//! The published track, its proof and its findings.

use super::law::Law;
use super::segment::{Motion, Segment};
use super::statement::Statement;
use super::{Slotted, SlottedDesign};
use crate::document::Document;
use crate::mechanism::Mechanism;

fn slotted(changes: &[(&str, &str)], law: &[[f64; 2]]) -> (Mechanism, Slotted) {
    let mut document = Document::open("slotted-link".as_ref()).unwrap();
    changes
        .iter()
        .for_each(|(name, value)| document.set(name, value).unwrap());
    if !law.is_empty() {
        document.design.get_mut::<SlottedDesign>().unwrap().law =
            Statement::rows(law.to_vec()).unwrap();
    }
    (
        Mechanism::new(document.design.clone()),
        Slotted::solve(document.design.get().unwrap()).0,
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
    assert!(slotted.forward_deviation(&points(f64::NAN)).is_nan());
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

#[test]
fn any_table_is_followed_between_its_rows_with_continuous_acceleration() {
    let mut rng = fastrand::Rng::with_seed(5);
    for case in 0..300 {
        let mut rows = vec![[f64::from(rng.i32(-90..90)), 60.0]];
        for _ in 0..rng.usize(1..9) {
            let [phi, psi] = rows[rows.len() - 1];
            let rise = [0.0, 0.01, 1.0, 25.0, -0.01, -25.0][rng.usize(..6)];
            rows.push([phi + f64::from(rng.u32(2..40)), psi + rise]);
        }
        if case % 2 == 0 {
            rows.push([rows[0][0] + 360.0, 60.0]);
        }
        let law = Law::through(&rows);
        for pair in rows.windows(2) {
            let [[from, start], [to, end]] = [pair[0], pair[1]].map(|row| row.map(f64::to_radians));
            for step in 0..=20 {
                let [psi, rate, _] = law.at(from + (to - from) * f64::from(step) / 20.0);
                let between = start.min(end) - 1e-12..=start.max(end) + 1e-12;
                assert!(
                    between.contains(&psi) && rate * (end - start) >= -1e-10,
                    "{rows:?}"
                );
            }
            let [before, after] = [-1e-11, 1e-11].map(|step| law.at(to + step));
            assert!(
                (0..3).all(|order| (before[order] - after[order]).abs() < 1e-4),
                "{rows:?}"
            );
        }
    }
}

#[test]
fn each_standard_motion_has_its_known_peak_rates_and_true_derivatives() {
    use std::f64::consts::{PI, TAU};
    let peaks = [
        (Motion::ConstantSpeed, [1.0, 0.0]),
        (Motion::Harmonic, [PI / 2.0, PI * PI / 2.0]),
        (Motion::Cycloidal, [2.0, TAU]),
        (Motion::Polynomial345, [1.875, 10.0 / 3f64.sqrt()]),
    ];
    for (motion, [speed, acceleration]) in peaks {
        let two_radians = 2f64.to_degrees();
        let segment = Segment::new(motion, two_radians, Some(two_radians)).unwrap();
        let law = Law::of_segments([0.0; 2], &[segment]);
        let peak = crate::geometry::roots::least(|phi| -law.at(phi)[2], 0.0, 1.0, 50).1;
        assert!((law.at(2.0)[0] - 2.0).abs() < 1e-12 && (law.at(1.0)[1] - speed).abs() < 1e-12);
        assert!((-2.0 * peak - acceleration).abs() < 1e-9, "{motion:?}");
        for order in 0..2 {
            let difference = (law.at(0.3 + 1e-6)[order] - law.at(0.3 - 1e-6)[order]) / 2e-6;
            assert!(
                (difference - law.at(0.3)[order + 1]).abs() < 1e-8,
                "{motion:?}"
            );
        }
    }
}

#[test]
fn a_track_that_goes_back_over_a_dwell_does_not_cross_itself_there() {
    let (mechanism, resting) = slotted(&[], &[[0.0, 60.0], [360.0, 60.0]]);
    assert!(resting.findings().crossings.is_empty());
    let circuit = &mechanism.circuits[0];
    assert!(circuit.output_rests() && circuit.landmarks.is_empty());
}
