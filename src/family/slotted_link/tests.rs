//! The published track, its proof and its findings.

use super::{Slotted, SlottedDesign};
use crate::document::Document;
use crate::mechanism::Mechanism;

fn slotted(changes: &[(&str, &str)], law: &[[f64; 2]]) -> (Mechanism, Slotted) {
    let mut document = Document::open("slotted-link".as_ref()).unwrap();
    changes
        .iter()
        .for_each(|(name, value)| document.set(name, value).unwrap());
    document.design.get_mut::<SlottedDesign>().unwrap().law = law.to_vec();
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
