//! The general solver against the closed forms.

use crate::document::Document;
use crate::family::closed_form::ClosedForm;
use crate::family::tests::{check_no_jump, random_design};
use crate::family::{five_link, four_bar, rssr};
use crate::geometry::angle;
use crate::mechanism::multibody::MultibodyDesign;
use crate::mechanism::{Circuit, Gauge, Landmark, Mechanism, Pose, Progress, Skeleton};

/// What a circuit does, in whole numbers and hundredths of a degree.
fn outline(circuit: &Circuit) -> Vec<i64> {
    let hundredths = |angle: f64| (angle::degrees(angle) * 100.0 + 0.123).round() as i64 % 36000;
    let mut dead: Vec<i64> = circuit
        .dead_points()
        .map(|at: &Landmark| hundredths(at.phi))
        .collect();
    dead.sort_unstable();
    let limits = circuit.limits.into_iter().flatten().map(hundredths);
    let turns = [circuit.crank_turns, circuit.output_turns].map(i64::from);
    turns.into_iter().chain(limits).chain(dead).collect()
}

/// The circuits on which the input or the output moves, which are those that a closed form lists.
fn outlines(mechanism: &Mechanism) -> Vec<Vec<i64>> {
    let moves = |circuit: &&Circuit| circuit.travel > 0.0 || !circuit.output_rests();
    let mut outlines: Vec<_> = mechanism
        .circuits
        .iter()
        .filter(moves)
        .map(outline)
        .collect();
    outlines.sort();
    outlines
}

fn reread(converted: &Document) -> Mechanism {
    Mechanism::new(Document::parse(&converted.to_text()).unwrap().design)
}

/// How many of the designs move, and the ones on which the solvers differ.
fn compare(form: &'static ClosedForm, seed: u64, count: usize) -> (usize, Vec<String>) {
    let mut rng = fastrand::Rng::with_seed(seed);
    let (mut moving, mut differences) = (0, Vec::new());
    for _ in 0..count {
        let document = Document::new(form, random_design(&mut rng, form, 0).into());
        let own = Mechanism::new(document.design.clone());
        if own.circuits.is_empty() {
            continue;
        }
        moving += 1;
        let family = document.family();
        let converted = [
            family.to_loop(&document, &own, 1),
            family.to_multibody(&document, &own, 1),
        ];
        for converted in converted.map(Result::unwrap) {
            let general = reread(&converted);
            let mut differ = |what: String| {
                differences.push(format!("{:?} as {:?}: {what}", own.design, converted.kind))
            };
            if outlines(&general) != outlines(&own) {
                differ(format!("{:?} for {:?}", outlines(&general), outlines(&own)));
            }
            for phi in [0.4, 2.3, 4.9] {
                let exact = own.assemblies(phi);
                let found = general.every_assembly(&[phi], &Progress::default()).poses;
                let is_found = |pose: &Pose| {
                    found
                        .iter()
                        .any(|other| angle::signed(other.psi - pose.psi).abs() < 1e-7)
                };
                if found.len() != exact.len() || !exact.iter().all(is_found) {
                    differ(format!(
                        "{} assemblies for {} at {phi}",
                        found.len(),
                        exact.len()
                    ));
                }
            }
            general
                .circuits
                .iter()
                .for_each(|circuit| check_no_jump(&general, circuit, 20));
        }
    }
    (moving, differences)
}

#[test]
fn whole_number_designs_give_what_their_closed_forms_give() {
    let mut differences = Vec::new();
    for form in [&five_link::FORM, &rssr::FORM, &four_bar::FORM] {
        let (moving, found) = compare(form, 13, 40);
        assert!(moving > 15, "{moving}");
        differences.extend(found);
    }
    assert!(differences.is_empty(), "{}", differences.join("\n"));
}

/// The homotopy seeds the circuits at other angles than these, and so do random starts.
#[test]
fn an_eight_bar_with_no_dyad_has_the_assemblies_that_its_circuits_pass() {
    let text = include_str!("../../../tests/reference/multibody/eight-bar.json");
    let design = Document::parse(text).unwrap().design;
    let linkage = design.get::<MultibodyDesign>().unwrap().linkage().unwrap();
    assert_eq!(linkage.plan().unwrap().group_sizes(), [6]);
    let whole = Mechanism::new(design.clone());
    let given = Mechanism::as_given(design);
    for phi in [0.3, 1.3, 1.73, 3.5] {
        let found = given.every_assembly(&[phi], &Progress::default());
        assert!(found.complete);
        assert_eq!(found.poses.len(), whole.assemblies(phi).len());
    }
}

#[test]
fn a_cancelled_search_keeps_the_given_circuit_and_claims_nothing() {
    let design = Document::open("jansen".as_ref()).unwrap().design;
    let progress = Progress::default();
    assert!(Mechanism::watched(design.clone(), &progress).circuits.len() > 1);
    assert!(progress.share() > 0.99);
    progress.cancel();
    let mechanism = Mechanism::watched(design, &progress);
    let found = mechanism.every_assembly(&[1.0], &progress);
    assert_eq!((mechanism.circuits.len(), found.poses.len()), (1, 1));
    assert!(!found.complete);
}

/// A pose of an example away from the given one, and how it is drawn.
fn drawn(example: &str) -> (Pose, Skeleton) {
    let mechanism = Mechanism::as_given(Document::open(example.as_ref()).unwrap().design);
    let pose = mechanism.pose(&mechanism.circuits[0], 0.3);
    let skeleton = mechanism.solver().skeleton(&pose);
    (pose, skeleton)
}

#[test]
fn the_length_of_a_leg_is_measured_between_its_ends() {
    let (pose, skeleton) = drawn("stewart");
    let Some(Gauge::Slide(ends)) = skeleton.input else {
        panic!("{:?}", skeleton.input);
    };
    for (end, name) in ends.iter().zip(["A1", "B1"]) {
        assert!((end - pose.at(name).unwrap()).norm() < 1e-6, "{name}");
    }
}

#[test]
fn a_point_on_a_planar_rod_is_a_corner_of_its_plate() {
    let (pose, skeleton) = drawn("jansen");
    let plate = skeleton.plates.iter().find(|plate| plate.name == "ghi");
    assert!(plate.unwrap().corners.contains(&pose.at("foot").unwrap()));
}
