//! The three answers for each stationary position, as tables and as JSON.

use super::analysis::event_name;
use super::{Report, row};
use crate::geometry::angle;
use crate::language::t;
use crate::mechanism::Landmark;
use crate::mechanism::two_pivot::cross_check::{Angles, Check, Explanation, Method};
use crate::numbers::{direction, tiny};
use serde_json::{Value, json};

/// What stands for the solver among the methods, in JSON.
const SOLVER_ID: &str = "solver";

fn id(method: Method) -> &'static str {
    match method {
        Method::Exact => "exact",
        Method::Marching => "turning_point",
        Method::Mesh => "mesh",
    }
}

fn explanation_id(explanation: Explanation) -> &'static str {
    match explanation {
        Explanation::CoarseMesh => "coarse_mesh",
        Explanation::SingularPose => "singular_pose",
    }
}

fn name(method: Method) -> &'static str {
    match method {
        Method::Exact => t!("answers-exact"),
        Method::Marching => t!("answers-turning"),
        Method::Mesh => t!("answers-mesh"),
    }
}

fn short_name(method: Method) -> &'static str {
    match method {
        Method::Exact => t!("answers-exact-short"),
        Method::Marching => t!("answers-turning-short"),
        Method::Mesh => t!("answers-mesh-short"),
    }
}

/// A method's φ and ψ less those of the exact intersection, in degrees.
fn differences(check: &Check, method: Method) -> Option<[f64; 2]> {
    let own = check.answer(method)?;
    let exact = check.answer(Method::Exact)?;
    Some([0, 1].map(|which| angle::signed(own[which] - exact[which]).to_degrees()))
}

/// The same for a table, which does not set the exact intersection against itself.
fn shown_differences(check: &Check, method: Method) -> Option<[f64; 2]> {
    differences(check, method).filter(|_| method != Method::Exact)
}

fn difference_cell(degrees: Option<f64>) -> String {
    degrees.map_or_else(String::new, |degrees| format!("{}°", tiny(degrees)))
}

fn angle_cells(answer: Option<Angles>, decimals: usize) -> [String; 2] {
    match answer {
        Some(angles) => angles.map(|angle| direction(angle, decimals)),
        None => [t!("answers-not-found"); 2].map(String::from),
    }
}

fn wide_row(check: &Check, method: Method) -> Vec<String> {
    let position = match check.landmark {
        _ if method != Method::ALL[0] => String::new(),
        Some(landmark) => event_name(&landmark),
        None => t!("answers-not-listed").to_owned(),
    };
    let [phi, psi] = angle_cells(check.answer(method), 9);
    let gaps = shown_differences(check, method);
    let [phi_gap, psi_gap] = [0, 1].map(|which| difference_cell(gaps.map(|gaps| gaps[which])));
    row([&position, &name(method), &phi, &psi, &phi_gap, &psi_gap])
}

fn narrow_row(check: &Check, method: Method) -> Vec<String> {
    let [phi, psi] = angle_cells(check.answer(method), 4);
    let larger = |[phi, psi]: [f64; 2]| std::cmp::max_by(phi.abs(), psi.abs(), f64::total_cmp);
    let gap = difference_cell(shown_differences(check, method).map(larger));
    row([&short_name(method), &phi, &psi, &gap])
}

/// Those that have the position, or those that lack it: `solver`, and methods by their `label`.
fn witnesses(
    check: &Check,
    have_it: bool,
    solver: &'static str,
    label: fn(Method) -> &'static str,
) -> Vec<&'static str> {
    let solver = (check.landmark.is_some() == have_it).then_some(solver);
    let chosen = |method: &Method| check.answer(*method).is_some() == have_it;
    let methods = Method::ALL.into_iter().filter(chosen).map(label);
    solver.into_iter().chain(methods).collect()
}

fn disagreement(check: &Check) -> String {
    let [phi, psi] = angle_cells(Some(check.angles), 4);
    let [have, lack] =
        [true, false].map(|has| witnesses(check, has, t!("answers-solver"), name).join(", "));
    let what = match check.explanation {
        Some(Explanation::CoarseMesh) => t!("answers-coarse-mesh", phi, psi),
        Some(Explanation::SingularPose) => t!("answers-singular-pose", phi, psi),
        None => t!("answers-disagree", phi, psi),
    };
    t!("answers-witnesses", what, have, lack)
}

/// The three answers for each stationary position, with each one's difference from the exact
/// intersection; then a sentence on each position that is not in every list.
pub fn tables(checks: &[Check], wide: bool) -> Report {
    let mut report = Report::default();
    if wide {
        let rows = |check| Method::ALL.map(|method| wide_row(check, method));
        let header = [
            t!("analysis-position"),
            t!("answers-method"),
            "φ",
            "ψ",
            "Δφ",
            "Δψ",
        ];
        report.table(&header, checks.iter().flat_map(rows));
    } else {
        for check in checks {
            let stop = check.landmark.and_then(|landmark| landmark.stop());
            let header = [
                stop.map_or(t!("answers-not-listed"), |stop| stop.name()),
                "φ",
                "ψ",
                "Δ",
            ];
            report.table(&header, Method::ALL.map(|method| narrow_row(check, method)));
        }
    }
    for check in checks.iter().filter(|check| !check.is_unanimous()) {
        report.words(disagreement(check));
    }
    report
}

/// Each method's answer, or null if it lacks the position.
pub fn json(check: &Check) -> Value {
    let answer = |method| {
        let [phi, psi] = check.answer(method)?;
        let gaps = differences(check, method);
        Some(json!({
            "phi": angle::degrees(phi),
            "psi": angle::degrees(psi),
            "phi_difference": gaps.map(|gaps| gaps[0]),
            "psi_difference": gaps.map(|gaps| gaps[1]),
        }))
    };
    let methods = [Method::Mesh, Method::Exact, Method::Marching];
    methods
        .into_iter()
        .map(|method| (id(method), json!(answer(method))))
        .collect()
}

/// [`json`] of the check that belongs to `landmark`, if there is one.
pub fn json_of(checks: &[Check], landmark: &Landmark) -> Option<Value> {
    let belongs = |check: &&Check| check.landmark.is_some_and(|own| own.time == landmark.time);
    checks.iter().find(belongs).map(json)
}

/// The positions that are not in every list.
pub fn disagreements(checks: &[Check]) -> Value {
    let entry = |check: &Check| {
        json!({
            "phi": angle::degrees(check.angles[0]),
            "psi": angle::degrees(check.angles[1]),
            "type": check.stop.map(|stop| stop.id()),
            "found_by": witnesses(check, true, SOLVER_ID, id),
            "not_found_by": witnesses(check, false, SOLVER_ID, id),
            "explanation": check.explanation.map(explanation_id),
            "checks": json(check),
        })
    };
    checks
        .iter()
        .filter(|check| !check.is_unanimous())
        .map(entry)
        .collect()
}
