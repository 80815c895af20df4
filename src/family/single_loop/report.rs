//! A loop's mobility, the quality of its closure, and its joint variables.

use super::solver::Chain;
use super::{ChainDesign, SingleLoop};
use crate::document::Document;
use crate::family::multibody::report::{mobility_facts, mobility_json};
use crate::geometry::angle;
use crate::language::t;
use crate::mechanism::{JointPose, Mechanism, Pose};
use crate::numbers::{direction, fixed};
use crate::report::{Detail, Particulars, Report, pose::length_decimals, row};
use serde_json::{Map, Value, json};

impl Particulars for SingleLoop {
    fn summary(&self, document: &Document) -> Report {
        let mut report = Report::default();
        if let Some(chain) = document.design.get::<ChainDesign>() {
            report.fact(t!("chain-joints"), chain.letters());
        }
        report
    }

    fn facts(&self, mechanism: &Mechanism) -> Report {
        let chain = mechanism.solver_as::<Chain>();
        chain.map_or_else(|_| Report::default(), |chain| mobility_facts(&chain.motion))
    }

    fn facts_json(&self, _: &Document, mechanism: &Mechanism, top: &mut Map<String, Value>) {
        if let Ok(chain) = mechanism.solver_as::<Chain>() {
            mobility_json(&chain.motion, top);
        }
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
            &[t!("chain-joint"), t!("chain-type"), "θ", "d"],
            pose.joints.iter().enumerate().map(line),
        );
        report
    }

    fn columns(&self, document: &Document, mechanism: &Mechanism) -> Vec<String> {
        let unit = document.unit_name();
        let of_joint = |joint| [format!("theta{joint} (deg)"), format!("d{joint} ({unit})")];
        (1..=mechanism.design.joint_names().len())
            .flat_map(of_joint)
            .collect()
    }

    fn cells(&self, _: &Mechanism, pose: &Pose) -> Vec<Option<f64>> {
        let of_joint = |joint: &JointPose| [joint.theta.map(angle::degrees), Some(joint.d)];
        pose.joints.iter().flat_map(of_joint).collect()
    }

    fn pose_json(&self, _: &Mechanism, pose: &Pose, entry: &mut Value) {
        let joint =
            |joint: &JointPose| json!({"theta": joint.theta.map(angle::degrees), "d": joint.d});
        entry["joints"] = pose.joints.iter().map(joint).collect();
    }
}
