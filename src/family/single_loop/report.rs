//! A loop's mobility, the quality of its closure, and its joint variables.

use super::search::{LOOSE, STARTS};
use super::solver::Chain;
use super::{ChainDesign, SingleLoop};
use crate::document::Document;
use crate::geometry::angle;
use crate::mechanism::{JointPose, Mechanism, Pose};
use crate::numbers::{direction, fixed, significant};
use crate::report::{Detail, Particulars, Report, pose::length_decimals, row};
use serde_json::{Map, Value, json};

fn tolerance(chain: &Chain) -> f64 {
    chain
        .mobility()
        .map_or(LOOSE, |mobility| mobility.tolerance())
}

impl Particulars for SingleLoop {
    fn summary(&self, document: &Document) -> Report {
        let mut report = Report::default();
        if let Some(chain) = document.design.get::<ChainDesign>() {
            report.fact("joints", chain.letters());
        }
        report
    }

    fn facts(&self, mechanism: &Mechanism) -> Report {
        let mut report = Report::default();
        let Ok(chain) = mechanism.solver_as::<Chain>() else {
            return report;
        };
        if let Some(mobility) = chain.mobility() {
            let idle = match mobility.idle {
                0 => String::new(),
                idle => format!(", of which {idle} idle"),
            };
            let over = if mobility.rank < 6 && mobility.total > 0 {
                ", overconstrained"
            } else {
                ""
            };
            let rank = format!("Jacobian of rank {}{over}", mobility.rank);
            report.fact("mobility", format!("{}{idle} ({rank})", mobility.total));
        }
        report.fact("Grübler–Kutzbach", chain.counted_mobility().to_string());
        let residual = significant(chain.residual(), 2);
        report.fact(
            "closure residual",
            format!("{residual} (tolerance {:e})", tolerance(chain)),
        );
        report.words(format!(
            "The search for circuits is numerical ({STARTS} seeded starts) and may miss one."
        ));
        if chain.gave_up() && !mechanism.circuits.is_empty() {
            report.words("A further path was found that could not be followed all the way round.");
        }
        report
    }

    fn facts_json(&self, _: &Document, mechanism: &Mechanism, top: &mut Map<String, Value>) {
        let Ok(chain) = mechanism.solver_as::<Chain>() else {
            return;
        };
        let found = chain.mobility();
        let mobility = json!({
            "jacobian": found.map(|found| found.total),
            "idle": found.map(|found| found.idle),
            "rank": found.map(|found| found.rank),
            "gruebler_kutzbach": chain.counted_mobility(),
        });
        top.insert("mobility".into(), mobility);
        top.insert("residual".into(), chain.residual().into());
        top.insert("tolerance".into(), tolerance(chain).into());
        top.insert(
            "search".into(),
            json!({"numerical": true, "starts": STARTS, "unfinished_path": chain.gave_up()}),
        );
    }

    fn pose_facts(&self, mechanism: &Mechanism, pose: &Pose, detail: Detail) -> Report {
        let mut report = Report::default();
        let Some(chain) = mechanism
            .design
            .get::<ChainDesign>()
            .filter(|_| detail == Detail::Full)
        else {
            return report;
        };
        let line = |(index, joint): (usize, &JointPose)| {
            let theta = joint
                .theta
                .map_or_else(|| "–".to_owned(), |theta| direction(theta, 6));
            let d = fixed(joint.d, length_decimals(mechanism));
            row([&(index + 1), &chain.rows[index].kind.letter(), &theta, &d])
        };
        report.table(
            &["joint", "type", "θ", "d"],
            pose.joints.iter().enumerate().map(line),
        );
        report
    }

    fn pose_json(&self, _: &Mechanism, pose: &Pose, entry: &mut Value) {
        let joint =
            |joint: &JointPose| json!({"theta": joint.theta.map(angle::degrees), "d": joint.d});
        entry["joints"] = pose.joints.iter().map(joint).collect();
    }
}
