//! `Linkage::for_each_motion`, in a program of its own because it replaces the allocator.

use linkwright::Linkage;
use serde_json::{Map, Value, json};
use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

thread_local! {
    static ALLOCATIONS: Cell<usize> = const { Cell::new(0) };
}

struct Counting;

// SAFETY: every call goes to the system's allocator unchanged, and counting does not allocate.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        unsafe { System.dealloc(block, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn allocations(work: impl FnOnce()) -> usize {
    let before = ALLOCATIONS.get();
    work();
    ALLOCATIONS.get() - before
}

/// Each kind with its links, and whether it has the offsets and the angle of skew axes.
const CLOSED_FORMS: [(&str, &[&str], bool); 3] = [
    ("four-bar", &["l0", "l1", "l2", "l3"], false),
    ("rssr", &["a", "b", "c"], true),
    ("five-link", &["a", "b", "c", "d"], true),
];

/// A closed form with a point on its coupler. Small whole dimensions make coincidences common.
fn random_design(rng: &mut fastrand::Rng, case: usize, whole: bool) -> Value {
    let (kind, links, spatial) = CLOSED_FORMS[case % 3];
    let mut number = |low: f64, high: f64| {
        let value = low + (high - low) * rng.f64();
        if whole { value.round() } else { value }
    };
    let mut dimensions = Map::new();
    for link in links {
        dimensions.insert((*link).into(), number(1.0, 5.0).into());
    }
    if spatial {
        for offset in ["e", "f", "g"] {
            dimensions.insert(offset.into(), number(-2.0, 3.0).into());
        }
        dimensions.insert("alpha".into(), (30.0 * number(0.0, 6.0)).into());
    }
    json!({"kind": kind, "dimensions": dimensions, "points": {"P": {"link": 2, "at": [1, 2, 0]}}})
}

fn parsed(design: &Value) -> Linkage {
    Linkage::parse(&design.to_string()).unwrap()
}

fn every(degrees: usize) -> Vec<f64> {
    (0..360).step_by(degrees).map(|at| at as f64).collect()
}

/// Returns how many assemblies there were.
fn compare_with_assemblies(linkage: &Linkage, angles: &[f64], name: &str) -> usize {
    let listed = |(index, phi): (usize, &f64)| {
        let assemblies = linkage.assemblies(*phi).into_iter();
        assemblies.map(move |assembly| (index, assembly))
    };
    let mut expected = angles.iter().enumerate().flat_map(listed);
    let mut count = 0;
    linkage.for_each_motion(angles, |index, motion| {
        let (expected_index, assembly) = expected.next().expect(name);
        assert_eq!(index, expected_index, "{name}");
        assert_eq!(motion.psi, assembly.psi, "{name}");
        assert_eq!(motion.dpsi, assembly.dpsi, "{name}");
        assert_eq!(motion.d2psi, assembly.d2psi, "{name}");
        assert_eq!(motion.points.len(), assembly.points.len(), "{name}");
        for point in motion.points {
            assert_eq!(point.position, assembly.points[point.name], "{name}");
        }
        count += 1;
    });
    assert!(expected.next().is_none(), "{name}");
    count
}

/// The rates of every point against differences of the positions in `assemblies`, away from dead points.
/// Returns how many assemblies it tried.
fn compare_with_differences(linkage: &Linkage, angles: &[f64], name: &str) -> usize {
    const STEP_DEGREES: f64 = 0.01;
    let step = STEP_DEGREES.to_radians();
    let mut count = 0;
    linkage.for_each_motion(angles, |index, motion| {
        let length = |[x, y, z]: [f64; 3]| x.hypot(y).hypot(z);
        let sizes = motion.points.iter().map(|point| length(point.position));
        let size: f64 = sizes.sum();
        let is_calm = |rate: Option<[f64; 3]>| rate.is_some_and(|rate| length(rate) < size);
        if !motion
            .points
            .iter()
            .all(|point| is_calm(point.acceleration))
        {
            return;
        }
        let [before, after] = [-STEP_DEGREES, STEP_DEGREES].map(|offset| {
            let distance = |other: &linkwright::Assembly| -> f64 {
                let apart = |point: &linkwright::PointMotion| {
                    length([0, 1, 2].map(|i| other.points[point.name][i] - point.position[i]))
                };
                motion.points.iter().map(apart).sum()
            };
            let beside = linkage.assemblies(angles[index] + offset).into_iter();
            beside
                .min_by(|a, b| distance(a).total_cmp(&distance(b)))
                .expect(name)
        });
        for point in motion.points {
            for axis in 0..3 {
                let [from, to] = [&before, &after].map(|other| other.points[point.name][axis]);
                let velocity = (to - from) / (2.0 * step);
                let acceleration = (to - 2.0 * point.position[axis] + from) / (step * step);
                let slip = velocity - point.velocity.unwrap()[axis];
                let lag = acceleration - point.acceleration.unwrap()[axis];
                assert!(slip.abs() < 1e-6 * size, "{name}: {point:?}");
                assert!(lag.abs() < 1e-4 * size, "{name}: {point:?}");
            }
        }
        count += 1;
    });
    count
}

#[test]
fn closed_forms_allocate_nothing() {
    let mut rng = fastrand::Rng::with_seed(1);
    let angles = every(5);
    let mut visits = [0; 3];
    for case in 0..300 {
        let linkage = parsed(&random_design(&mut rng, case, false));
        let batch = || linkage.for_each_motion(&angles, |_, _| visits[case % 3] += 1);
        assert_eq!(allocations(batch), 0);
    }
    assert!(visits.iter().all(|count| *count > 1000), "{visits:?}");
    let linkage = Linkage::open("four-bar").unwrap();
    assert!(allocations(|| drop(linkage.assemblies(0.0))) > 0);
}

#[test]
fn seeded_designs_give_their_assemblies_and_true_rates() {
    let mut rng = fastrand::Rng::with_seed(2);
    let mut counts = [0; 2];
    for case in 0..900 {
        let whole = case % 2 == 0;
        let design = random_design(&mut rng, case, whole);
        let linkage = parsed(&design);
        let name = design.to_string();
        counts[0] += compare_with_assemblies(&linkage, &every(30), &name);
        if !whole {
            counts[1] += compare_with_differences(&linkage, &every(60), &name);
        }
    }
    assert!(counts[0] > 5000 && counts[1] > 1000, "{counts:?}");
}

#[test]
fn every_family_is_served() {
    let angles = [-20.0, f64::NAN, 40.0, 130.0, f64::INFINITY, 600.0];
    for name in ["slotted-link", "bennett", "jansen"] {
        let linkage = Linkage::open(name).unwrap();
        assert!(compare_with_assemblies(&linkage, &angles, name) >= 4);
        assert!(
            compare_with_differences(&linkage, &angles, name) >= 1,
            "{name}"
        );
    }
    let sliding_input = Linkage::open("wishbone").unwrap();
    assert!(compare_with_assemblies(&sliding_input, &angles, "wishbone") >= 3);
}

fn four_bar([l0, l1, l2, l3]: [u8; 4]) -> Linkage {
    parsed(&json!({"kind": "four-bar", "dimensions": {"l0": l0, "l1": l1, "l2": l2, "l3": l3}}))
}

#[test]
fn assemblies_that_meet_come_once_without_the_rates_of_the_output() {
    let dead_point = (four_bar([4, 3, 2, 3]), 90.0, [1.6, 1.8]);
    let branch_point = (four_bar([4, 1, 4, 1]), 0.0, [5.0, 0.0]);
    for (linkage, phi, [x, y]) in [dead_point, branch_point] {
        let mut visits = 0;
        let batch = || {
            linkage.for_each_motion(&[phi], |_, motion| {
                let [a, b, c, d] = motion.points else {
                    panic!("{motion:?}");
                };
                assert!(motion.dpsi.is_none() && motion.d2psi.is_none());
                assert!((c.position[0] - x).hypot(c.position[1] - y) < 1e-12);
                assert!(c.name == "C" && c.velocity.is_none() && c.acceleration.is_none());
                assert!([a, b, d].iter().all(|point| point.velocity.is_some()));
                visits += 1;
            });
        };
        assert_eq!(allocations(batch), 0);
        assert_eq!(visits, 1);
    }
}

#[test]
fn an_output_that_turns_freely_is_given_as_its_circuits_pass() {
    assert!(compare_with_assemblies(&four_bar([2, 2, 3, 3]), &[0.0], "kite") > 0);
}
