//! The results of a synthesis.

use crate::family::four_bar::grashof;
use crate::family::four_bar::synthesis::{Candidate, Problem, ray_gap, time_ratio};
use crate::language::t;
use crate::numbers::{fixed, short, significant};
use crate::report::{Report, row};
use serde_json::{Value, json};

/// The output's angle between its extremes.
fn swing([l0, l1, l2, l3]: [f64; 4]) -> f64 {
    grashof::triangle_angle(l2 + l1, l0, l3) - grashof::triangle_angle(l2 - l1, l0, l3)
}

pub fn why_none(problem: &Problem) -> String {
    let unlimited = Problem {
        pressure_limit: None,
        ..*problem
    }
    .candidates();
    let name = format!("l{}", problem.unknown);
    let k = short(problem.k);
    match (
        unlimited
            .iter()
            .find(|candidate| candidate.rejection.is_none()),
        problem.reachable(),
    ) {
        (Some(best), _) => t!(
            "crank-rocker-none-within-limit",
            name,
            k,
            angle = fixed(best.pressure_angle.to_degrees(), 2)
        ),
        (None, Some([low, high])) => t!(
            "crank-rocker-none-for-ratio",
            name,
            k,
            low = short(low),
            high = short(high)
        ),
        (None, None) => t!("crank-rocker-none", name),
    }
}

pub fn report(problem: &Problem, candidates: &[Candidate]) -> Report {
    let mut report = Report::default();
    let name = format!("l{}", problem.unknown);
    let degrees = |angle: f64| format!("{}°", fixed(angle.to_degrees(), 4));
    report.heading(t!(
        "crank-rocker-heading",
        k = short(problem.k),
        theta = degrees(problem.theta()),
        name
    ));
    let solution = |(found, number): (&Candidate, usize)| {
        let [l0, l1, l2, l3] = found.lengths.map(|length| significant(length, 10));
        row([
            &number,
            &l0,
            &l1,
            &l2,
            &l3,
            &degrees(found.pressure_angle),
            &degrees(swing(found.lengths)),
        ])
    };
    report.table(
        &[
            t!("crank-rocker-number"),
            "l0",
            "l1",
            "l2",
            "l3",
            t!("crank-rocker-pressure"),
            t!("crank-rocker-swing"),
        ],
        candidates
            .iter()
            .filter(|found| found.rejection.is_none())
            .zip(1..)
            .map(solution),
    );
    let rejected = candidates.iter().filter_map(|found| {
        Some(row([
            &significant(found.lengths[problem.unknown], 10),
            found.rejection.as_ref()?,
        ]))
    });
    report.table(
        &[
            &t!("crank-rocker-rejected", name),
            t!("crank-rocker-reason"),
        ],
        rejected,
    );
    report
}

pub fn json(problem: &Problem, candidates: &[Candidate]) -> Value {
    let entry = |found: &Candidate| {
        let mut entry: Value = found
            .lengths
            .iter()
            .enumerate()
            .map(|(link, length)| (format!("l{link}"), *length))
            .collect();
        match &found.rejection {
            Some(reason) => entry["reason"] = reason.to_string().into(),
            None => {
                entry["time_ratio"] = time_ratio(ray_gap(found.lengths)).into();
                entry["pressure_angle"] = found.pressure_angle.to_degrees().into();
                entry["swing"] = swing(found.lengths).to_degrees().into();
            }
        }
        entry
    };
    let list = |rejected: bool| {
        candidates
            .iter()
            .filter(|found| found.rejection.is_some() == rejected)
            .map(entry)
            .collect::<Value>()
    };
    json!({
        "k": problem.k,
        "theta": problem.theta().to_degrees(),
        "unknown": format!("l{}", problem.unknown),
        "solutions": list(false),
        "rejected": list(true),
        "k_range": problem.reachable().map(|[min, max]| json!({"min": min, "max": max})),
    })
}
