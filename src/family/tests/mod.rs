//! Properties that every family must have, and the helpers that test them.

mod link_points;
mod two_pivot;

pub use super::closed_form::{ClosedForm, Dimensions};
use crate::document::{Document, examples};
use crate::geometry::random::between;
use crate::geometry::{V3, angle};
use crate::mechanism::{Bar, Circuit, Dimension, Event, Measure, Mechanism, Pose, Scale, sweep};
use std::f64::consts::TAU;

pub fn example(name: &str) -> Mechanism {
    Mechanism::new(Document::open(name.as_ref()).unwrap().design)
}

pub fn mechanism(form: &'static ClosedForm, values: &[f64]) -> Mechanism {
    Mechanism::new(form.with(values).into())
}

/// The greatest of `values` and 0. Unlike a fold with `f64::max`, it is NaN if any of them is.
pub fn greatest(values: impl IntoIterator<Item = f64>) -> f64 {
    let greater = |most: f64, value: f64| {
        if value > most || value.is_nan() {
            value
        } else {
            most
        }
    };
    values.into_iter().fold(0.0, greater)
}

/// The least of `values`: NaN if any of them is, and infinite if there are none.
fn least(values: impl IntoIterator<Item = f64>) -> f64 {
    let lesser = |least: f64, value: f64| {
        if value < least || value.is_nan() {
            value
        } else {
            least
        }
    };
    values.into_iter().fold(f64::INFINITY, lesser)
}

#[test]
fn the_greatest_and_the_least_do_not_swallow_nan() {
    for values in [[f64::NAN, 1.0], [1.0, f64::NAN]] {
        assert!(greatest(values).is_nan() && least(values).is_nan());
    }
    assert_eq!(
        [greatest([1.0, 3.0, 2.0]), least([2.0, 1.0, 3.0])],
        [3.0, 1.0]
    );
}

/// Every third design has small whole dimensions, which makes tangencies, parallel axes and other coincidences common.
pub fn random_design(
    rng: &mut fastrand::Rng,
    form: &'static ClosedForm,
    case: usize,
) -> Dimensions {
    let value = |dimension: &Dimension| match (dimension.measure, case.is_multiple_of(3)) {
        (Measure::Link, false) => between(rng, 20.0, 140.0),
        (Measure::Link, true) => f64::from(rng.u8(1..6)),
        (Measure::Offset, false) => between(rng, -70.0, 100.0),
        (Measure::Offset, true) => f64::from(rng.i8(-2..4)),
        (_, false) => between(rng, -180.0, 180.0),
        (_, true) => [0.0, 90.0, 180.0, 30.0, 60.0, 270.0][rng.usize(..6)],
    };
    form.with(&form.dimensions.iter().map(value).collect::<Vec<_>>())
}

/// The rates of ψ and of every point against five-point differences along the circuit. Returns how many poses it tried.
pub fn check_rates(mechanism: &Mechanism, circuit: &Circuit) -> usize {
    let unit = mechanism.scales().input.unit();
    let size = mechanism.solver().size();
    let clear = |time: &f64| {
        circuit.landmarks.iter().all(|mark| {
            matches!(mark.event, Event::Stationary(_))
                || angle::signed((mark.time - time) * TAU).abs() > 0.15
        })
    };
    let mut tried = 0;
    for time in [0.07, 0.31, 0.55, 0.83].into_iter().filter(clear) {
        let step = 2e-4 * unit * circuit.heading(time);
        let pose = mechanism.pose(circuit, time);
        let around = [-2.0, -1.0, 0.0, 1.0, 2.0]
            .map(|steps| mechanism.pose(circuit, time + steps * step.abs() / circuit.travel));
        let compare = |value: &dyn Fn(&Pose) -> f64, [first, second]: [f64; 2], scale: f64| {
            let [a, b, c, d, e] = around.each_ref().map(value);
            let numeric = [
                (a - 8.0 * b + 8.0 * d - e) / (12.0 * step),
                (16.0 * (b + d) - a - e - 30.0 * c) / (12.0 * step * step),
            ];
            assert!(
                (numeric[0] - first).abs() <= 1e-6 * (first.abs() + scale / unit),
                "{numeric:?} {first} {:?}",
                mechanism.design
            );
            assert!(
                (numeric[1] - second).abs() <= 1e-4 * (second.abs() + scale / (unit * unit)),
                "{numeric:?} {second} {:?}",
                mechanism.design
            );
        };
        let output = mechanism.scales().output;
        let psi = |other: &Pose| {
            if output == Scale::Angle {
                angle::unwrap(other.psi, pose.psi)
            } else {
                other.psi
            }
        };
        compare(&psi, pose.rates.finite().unwrap(), output.unit());
        for (index, axis) in
            (0..pose.points.len()).flat_map(|index| (0..3).map(move |axis| (index, axis)))
        {
            compare(
                &|other| other.points[index].at[axis],
                pose.points[index].rates.unwrap().map(|rate| rate[axis]),
                size,
            );
        }
        tried += 1;
    }
    tried
}

/// No point leaps between neighbouring poses: any long stride turns out short when it is looked at closely.
pub fn check_no_jump(mechanism: &Mechanism, circuit: &Circuit, steps: usize) {
    let stride = |from: f64, to: f64| {
        let [a, b] = [from, to].map(|time| mechanism.pose(circuit, time));
        let moves = a
            .points
            .iter()
            .zip(&b.points)
            .map(|(a, b)| (a.at - b.at).norm());
        let stride = greatest(moves) / mechanism.solver().size();
        assert!(
            stride.is_finite(),
            "no pose at {from} or {to} in {:?}",
            mechanism.design
        );
        stride
    };
    for step in 0..steps {
        let mut from = (step as f64 + 0.37) / steps as f64;
        let mut to = (step as f64 + 1.37) / steps as f64;
        while stride(from, to) > 0.05 {
            assert!(
                to - from > 1e-11,
                "a jump at {from} in {:?}",
                mechanism.design
            );
            let middle = (from + to) / 2.0;
            (from, to) = if stride(from, middle) > stride(middle, to) {
                (from, middle)
            } else {
                (middle, to)
            };
        }
    }
}

#[test]
fn every_example_moves_smoothly_with_rates_that_match_differences() {
    for (name, _) in examples::ALL {
        let mechanism = Mechanism::as_given(Document::open(name.as_ref()).unwrap().design);
        let rocks = ["wishbone", "delta", "stewart"].contains(&name);
        assert!(
            mechanism
                .circuits
                .first()
                .is_some_and(|first| rocks || first.crank_drives()),
            "{name}"
        );
        for circuit in &mechanism.circuits {
            check_no_jump(&mechanism, circuit, 200);
        }
        assert!(
            mechanism
                .circuits
                .iter()
                .map(|circuit| check_rates(&mechanism, circuit))
                .sum::<usize>()
                >= if rocks { 1 } else { 3 },
            "{name}"
        );
    }
}

#[test]
fn clearance_is_the_least_gap_over_the_cycle_and_thick_rods_collide() {
    for name in ["five-link", "rssr", "7r"] {
        let mechanism = example(name);
        let circuit = &mechanism.circuits[0];
        let thin = mechanism.clearance(circuit, 0.0).unwrap();
        // Against points spread along the rods, with no help from parry3d.
        let sampled = |pose: Pose| {
            let skeleton = mechanism.solver().skeleton(&pose);
            let along = |bar: &Bar| {
                (0..=40)
                    .map(|i| bar.ends[0].lerp(&bar.ends[1], f64::from(i) / 40.0))
                    .collect::<Vec<_>>()
            };
            let of_link = |link: usize| {
                skeleton
                    .bars
                    .iter()
                    .filter(|bar| bar.link == link)
                    .flat_map(along)
                    .collect::<Vec<_>>()
            };
            let gap = |[a, b]: &[usize; 2]| {
                let others = of_link(*b);
                let distances = |p: V3| others.iter().map(move |q: &V3| (q - p).norm());
                least(of_link(*a).into_iter().flat_map(distances))
            };
            least(skeleton.apart.iter().map(gap))
        };
        let nearest = least(mechanism.cycle(circuit, 120).map(sampled));
        assert!(
            thin.least.width <= nearest + 1e-9 && nearest - thin.least.width < 1.5,
            "{name}: {nearest} {thin:?}"
        );
        let thick = mechanism
            .clearance(circuit, thin.least.width / 2.0 + 1.0)
            .unwrap();
        assert!(
            (thick.least.width + 2.0).abs() < 1e-6 && !thick.collisions.is_empty(),
            "{name}"
        );
    }
}

#[test]
fn solving_for_a_swing_or_a_time_ratio_gives_it() {
    for (name, goal, wanted) in [
        ("five-link", sweep::Goal::Swing, 40.0),
        ("rssr", sweep::Goal::TimeRatio, 1.02),
        ("four-bar", sweep::Goal::TimeRatio, 1.0),
    ] {
        let mechanism = example(name);
        let grid = sweep::Grid::new(
            mechanism.design.clone(),
            vec![sweep::usual_axis(&mechanism, 0)],
            1,
        )
        .unwrap();
        let solved = sweep::solve(&grid, goal, wanted);
        assert!(solved.values[0].1.crank_turns, "{name}");
        for (value, _) in solved.values {
            let mut design = mechanism.design.clone();
            design.set(0, value);
            let circuit = &Mechanism::new(design).circuits[0];
            let result = if goal == sweep::Goal::Swing {
                circuit.swing().unwrap().to_degrees()
            } else {
                circuit.time_ratio().unwrap()
            };
            assert!((result - wanted).abs() < 1e-7 * wanted, "{name}: {result}");
        }
    }
}
