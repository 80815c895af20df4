//! The crank angles at which a mechanism cannot close, in words and in JSON.

use crate::language::t;
use crate::mechanism::Mechanism;
use crate::mechanism::two_pivot::{Condition, TwoPivot};
use crate::numbers::angle_ranges;
use crate::report::{Report, json::angle_ranges as ranges_json};
use serde_json::{Value, json};

fn failures(mechanism: &Mechanism) -> Vec<(Condition, Vec<[f64; 2]>)> {
    let solver = mechanism.solver_as::<TwoPivot>();
    solver
        .map(|solver| solver.geometry.failures())
        .unwrap_or_default()
}

pub fn describe_failures(report: &mut Report, mechanism: &Mechanism) {
    for (condition, ranges) in failures(mechanism) {
        let ranges = angle_ranges(&ranges);
        report.words(t!("closure-no-assembly", ranges, condition));
    }
}

pub fn failures_json(mechanism: &Mechanism) -> Value {
    let failure = |(condition, phi): (Condition, Vec<[f64; 2]>)| json!({"condition": condition.to_string(), "phi": ranges_json(&phi)});
    failures(mechanism).into_iter().map(failure).collect()
}
