use super::*;
use crate::family::tests::{greatest, random_design};
use crate::family::{five_link, four_bar, rssr};

/// How far φ runs backwards between neighbouring nodes, as it would round a dead point that was missed.
fn backtracking(geometry: &Geometry, samples: u32) -> f64 {
    let mut paths = Paths::new(geometry);
    let mut excesses = Vec::new();
    for path in 0..paths.all.len() {
        let junctions = paths.junctions(path);
        let Path::Arcs(arcs) = &paths.all[path] else {
            continue;
        };
        for pair in paths.nodes(path, junctions).windows(2) {
            let index = (pair[0].along as usize).min(arcs.len() - 1);
            let from = pair[0].along - index as f64;
            let step = (pair[1].along - pair[0].along) / f64::from(samples);
            let phi = |i| arcs[index].phi(&paths.frame, from + step * f64::from(i));
            let phis: Vec<f64> = (0..=samples).map(phi).collect();
            let travel: f64 = phis.windows(2).map(|two| (two[1] - two[0]).abs()).sum();
            excesses.push(travel - (phi(samples) - phi(0)).abs());
        }
    }
    greatest(excesses)
}

#[test]
fn no_dead_point_is_missed_in_seeded_designs() {
    let mut rng = fastrand::Rng::with_seed(21);
    for case in 0..3000 {
        let design = random_design(
            &mut rng,
            [&five_link::FORM, &rssr::FORM, &four_bar::FORM][case % 3],
            1,
        );
        assert!(backtracking(&design.geometry(), 100) < 1e-9, "{design:?}");
    }
}

#[test]
fn close_groups_of_dead_points_are_told_apart() {
    for values in [
        [3.0, 4.0, 1.0, 3.0, 3.0, 2.0, -2.0, 60.0],
        [2.0, 2.0, 5.0, 4.0, 0.0, 0.0, 3.0, 90.0],
        [5.0, 1.0, 1.0, 4.0, -2.0, 1.0, 0.0, 30.0],
        [4.0, 1.0, 5.0, 1.0, 1.0, 0.0, 0.0, 90.0],
        [1.0, 5.0, 4.0, 3.0, 3.0, 0.0, 0.0, 90.0],
        [3.0, 5.0, 2.0, 1.0, 1.0, 0.0, 0.0, 270.0],
        [1.0, 1.0, 3.0, 4.0, 0.0, -1.0, -1.0, 90.0],
        [2.0, 2.0, 1.0, 4.0, -2.0, 3.0, 0.0, 270.0],
    ] {
        let geometry = five_link::FORM.with(&values).geometry();
        assert!(backtracking(&geometry, 100) < 1e-9, "{values:?}");
    }
}

#[test]
fn dead_points_too_close_for_a_scan_are_counted() {
    let six = [
        86.12120156563935,
        41.465346577883565,
        28.115414980675492,
        117.34318978822704,
        71.35959899747442,
        -56.71734457548086,
        86.2959520870125,
        -121.73957851633506,
    ];
    let eight = [
        78.06725229081971,
        28.92055087925077,
        26.165857525873466,
        110.86671717876112,
        61.30837582919824,
        -47.32761708134126,
        75.22474309337596,
        110.13371276620597,
    ];
    for (values, count) in [(six, 6), (eight, 8)] {
        let (_, circuits) = Arcs::join(&five_link::FORM.with(&values).geometry());
        assert_eq!(
            circuits.iter().flat_map(Circuit::dead_points).count(),
            count
        );
    }
}
