//! Where an RSSR cannot close, and each pose beside the answer from a meshed sphere.

use super::Rssr;
use crate::document::Document;
use crate::family::closed_form::report::{describe_failures, failures_json};
use crate::geometry::angle;
use crate::language::t;
use crate::mechanism::two_pivot::TwoPivot;
use crate::mechanism::{Mechanism, Pose};
use crate::numbers::{direction, significant};
use crate::report::{Detail, Particulars, Report, row};
use serde_json::{Map, Value, json};

/// A crossing of the meshed section farther than this from ψ, in radians, is another assembly.
const SAME_CROSSING: f64 = 0.1;

/// The position from parry3d's section of the meshed sphere: its ψ, and the error of |BC| as a share.
fn mesh_answer(mechanism: &Mechanism, pose: &Pose) -> Option<(f64, f64)> {
    let geometry = &mechanism.solver_as::<TwoPivot>().ok()?.geometry;
    let gap = |crossing: &(f64, f64)| angle::signed(crossing.0 - pose.psi).abs();
    let crossings = geometry.mesh_position(pose.phi).crossings.into_iter();
    crossings
        .filter(|crossing| gap(crossing) < SAME_CROSSING)
        .min_by(|a, b| gap(a).total_cmp(&gap(b)))
}

/// The error of |BC| as a share of b.
fn closure_error(mechanism: &Mechanism, pose: &Pose) -> Option<f64> {
    let geometry = &mechanism.solver_as::<TwoPivot>().ok()?.geometry;
    Some((pose.at("C")? - pose.at("B")?).norm() / geometry.last_link() - 1.0)
}

impl Particulars for Rssr {
    fn facts(&self, mechanism: &Mechanism) -> Report {
        let mut report = Report::default();
        describe_failures(&mut report, mechanism);
        report
    }

    fn facts_json(&self, _: &Document, mechanism: &Mechanism, top: &mut Map<String, Value>) {
        top.insert("cannot_close".into(), failures_json(mechanism));
    }

    #[cfg(feature = "viewer")]
    fn pose_title(&self) -> &'static str {
        t!("rssr-mesh-title")
    }

    fn pose_facts(&self, mechanism: &Mechanism, pose: &Pose, detail: Detail) -> Report {
        let mut report = Report::default();
        let Some(exact) = closure_error(mechanism, pose) else {
            return report;
        };
        let decimals = if detail == Detail::Full { 9 } else { 4 };
        let answer = |method: &str, (psi, error): (f64, f64)| {
            let error = format!("{} %", significant(100.0 * error, 2));
            row([&method, &direction(psi, decimals), &error])
        };
        let mesh = match mesh_answer(mechanism, pose) {
            Some(found) => answer(t!("rssr-mesh"), found),
            None => row([&t!("rssr-mesh"), &t!("rssr-not-found"), &""]),
        };
        report.table(
            &[t!("rssr-section"), "ψ", t!("rssr-error")],
            [answer(t!("rssr-exact"), (pose.psi, exact)), mesh],
        );
        report
    }

    fn pose_json(&self, mechanism: &Mechanism, pose: &Pose, entry: &mut Value) {
        entry["closure_error"] = closure_error(mechanism, pose).into();
        entry["mesh"] = mesh_answer(mechanism, pose)
            .map(|(psi, error)| json!({"psi": angle::degrees(psi), "closure_error": error}))
            .into();
    }
}
