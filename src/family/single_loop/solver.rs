//! A loop as the general solver moves it.

use super::design::ChainDesign;
use crate::language::t;
use crate::mechanism::multibody::{Fault, Model, Movement, STARTS};
use crate::mechanism::{Assemblies, JointKind, Pose, Progress, Scales, Skeleton, Solver, Spot};
use crate::numbers::significant;

#[derive(Debug)]
pub struct Chain {
    pub(super) design: ChainDesign,
    pub(super) motion: Movement,
}

impl Chain {
    pub fn new(design: &ChainDesign, progress: &Progress) -> Self {
        Self {
            design: design.clone(),
            motion: Movement::new(Model::from_rows(design), Some(progress)),
        }
    }

    /// The length of the longest link.
    pub(super) fn unit(&self) -> f64 {
        self.motion.model().unit
    }

    /// Fills in each theta and d that its joint does not vary, and the theta of a measured ball.
    fn with_rows(&self, mut pose: Pose) -> Pose {
        for (joint, row) in pose.joints.iter_mut().zip(&self.design.rows) {
            let [_, _, d, theta] = row.numbers;
            if !row.kind.slides() {
                joint.d = d;
                joint.stroke = [d; 2];
            }
            if row.kind == JointKind::Prismatic {
                joint.theta = Some(theta.to_radians());
            }
        }
        let values = [pose.phi, pose.outputs[0].value];
        for (port, value) in [self.design.input, self.design.output]
            .into_iter()
            .zip(values)
        {
            (pose.joints[port.joint].theta).get_or_insert(value + port.zero.to_radians());
        }
        pose
    }
}

impl Solver for Chain {
    fn size(&self) -> f64 {
        let rows = self.design.rows.iter();
        let links: f64 = rows.map(|row| row.numbers[0].hypot(row.numbers[2])).sum();
        (0.8 * links).clamp(2.0 * self.unit(), 3.5 * self.unit())
    }

    fn pose(&self, spot: &Spot) -> Pose {
        self.with_rows(self.motion.pose(spot))
    }

    fn every_assembly(
        &self,
        inputs: &[f64],
        known: &[Spot],
        progress: &Progress,
    ) -> Option<Assemblies> {
        let mut found = self.motion.every_assembly(inputs, known, progress);
        found.poses = found
            .poses
            .into_iter()
            .map(|pose| self.with_rows(pose))
            .collect();
        Some(found)
    }

    fn open_pose(&self, _phi: f64) -> Pose {
        let mut pose = self.with_rows(self.motion.open_pose());
        // The frame as the last row would place it, which shows the gap.
        let model = self.motion.model();
        let last = model.joints.len() - 1;
        let joint = &model.joints[last];
        let mut across =
            joint.displacement(&self.motion.linkage.survey.start) * joint.frames[1].inverse();
        across.translation.vector *= model.unit;
        pose.joints[last].frame = pose.links[last] * across;
        pose
    }

    fn skeleton(&self, pose: &Pose) -> Skeleton {
        self.bars_and_joints(pose)
    }

    fn as_drawn(&self, pose: Pose) -> Pose {
        self.with_stand_offs(pose)
    }

    fn why_it_cannot_move(&self) -> String {
        let model = self.motion.model();
        let counted = model.counted_mobility();
        let tolerance = format!("{:e}", self.motion.tolerance());
        match self.motion.fault() {
            Some(Fault::Open { misfit }) if counted < 1 => t!(
                "chain-open-overconstrained",
                starts = STARTS,
                misfit = significant(misfit, 2),
                tolerance,
                freedoms = model.freedoms
            ),
            Some(Fault::Open { misfit }) => t!(
                "chain-open",
                starts = STARTS,
                misfit = significant(misfit, 2)
            ),
            Some(Fault::UnderDriven { joints }) => {
                let driven = self.motion.mobility().unwrap_or_default().driven();
                t!(
                    "chain-under-driven",
                    driven,
                    joints = joints.join(", "),
                    spare = driven - 1
                )
            }
            Some(_) => t!("chain-rigid", counted),
            None => t!("chain-shaky", tolerance, counted),
        }
    }

    fn is_planar(&self) -> bool {
        self.design.rows.iter().all(|row| {
            row.kind == JointKind::Revolute
                && row.numbers[1] % 180.0 == 0.0
                && row.numbers[2] == 0.0
        })
    }

    fn scales(&self) -> Scales {
        self.motion.scales()
    }
}
