//! A multibody as the general solver moves it, and in words why it does not.

use super::skeleton::Drawing;
use crate::geometry::V3;
use crate::language::t;
use crate::mechanism::multibody::{
    FRAME, Fault, JointDesign, Linkage, Model, Movement, MultibodyDesign, Port,
};
use crate::mechanism::{
    Assemblies, Caption, Circuit, JointKind, Pose, Progress, Scales, Skeleton, Solver, Spot,
};
use crate::numbers::significant;

#[derive(Debug)]
pub struct MultibodySolver {
    pub motion: Movement,
    drawing: Drawing,
    given_time: Option<f64>,
    /// Why the design makes no sense, as when a sweep takes an axis through zero.
    invalid: Option<String>,
}

/// Two welded pins stand in for a design that cannot be modelled.
fn placeholder() -> MultibodyDesign {
    let pin = |name, at| JointDesign::new(name, JointKind::Revolute, [FRAME, "link"], at);
    MultibodyDesign {
        joints: vec![pin("A", V3::zeros()), pin("B", V3::x())],
        inputs: vec![Port::joint("A")],
        ..MultibodyDesign::default()
    }
}

impl MultibodySolver {
    /// With `progress` it finds all circuits, and without it only the given one.
    pub fn solve(design: &MultibodyDesign, progress: Option<&Progress>) -> (Self, Vec<Circuit>) {
        let invalid = design.check().err().map(|error| error.to_string());
        let design = if invalid.is_some() {
            &placeholder()
        } else {
            design
        };
        let motion = Movement::new(Model::from_coordinates(design), progress);
        let circuits = motion.circuits();
        let solver = Self {
            drawing: Drawing::new(design, motion.model())
                .excuse_concentric(motion.model(), &motion.open_pose()),
            given_time: (circuits.first()).map(|first| motion.given_time(first).unwrap_or(0.0)),
            motion,
            invalid,
        };
        (solver, circuits)
    }
}

pub fn explain(linkage: &Linkage, fault: &Fault) -> String {
    let inputs = linkage.model.inputs.len();
    let driven = linkage.survey.freedoms.moving.len();
    let counts = t!("bodies-counts", driven, inputs);
    match fault {
        Fault::Open { misfit } => {
            t!("bodies-open", misfit = significant(*misfit, 2))
        }
        Fault::Rigid { joints } => t!("bodies-rigid", joints = joints.join(", ")),
        Fault::UnderDriven { joints } => {
            t!("bodies-under-driven", counts, joints = joints.join(", "))
        }
        Fault::OverDriven { inputs } => {
            t!("bodies-over-driven", counts, inputs = inputs.join(", "))
        }
    }
}

impl Solver for MultibodySolver {
    fn size(&self) -> f64 {
        self.drawing.size
    }

    fn pose(&self, spot: &Spot) -> Pose {
        self.motion.pose(spot)
    }

    fn every_assembly(
        &self,
        inputs: &[f64],
        known: &[Spot],
        progress: &Progress,
    ) -> Option<Assemblies> {
        Some(self.motion.every_assembly(inputs, known, progress))
    }

    fn given_time(&self) -> Option<f64> {
        self.given_time
    }

    fn open_pose(&self, _phi: f64) -> Pose {
        self.motion.open_pose()
    }

    fn skeleton(&self, pose: &Pose) -> Skeleton {
        self.drawing.skeleton(self.motion.model(), pose)
    }

    fn as_drawn(&self, pose: Pose) -> Pose {
        self.drawing.with_stand_offs(self.motion.model(), pose)
    }

    fn why_it_cannot_move(&self) -> String {
        let joints: Vec<&str> = self
            .motion
            .model()
            .joints
            .iter()
            .map(|joint| &*joint.name)
            .collect();
        let joints = joints.join(", ");
        match (&self.invalid, self.motion.fault(), self.motion.jammed()) {
            (Some(cause), ..) => cause.clone(),
            (_, Some(fault), _) => explain(&self.motion.linkage, &fault),
            (_, _, Some(misfit)) => t!(
                "bodies-jammed",
                joints,
                misfit = significant(misfit * self.motion.model().unit, 2)
            ),
            _ => t!("bodies-shaky", joints),
        }
    }

    fn is_planar(&self) -> bool {
        self.drawing.is_planar
    }

    fn scales(&self) -> Scales {
        self.motion.scales()
    }

    fn captions(&self) -> [Caption<'_>; 2] {
        let model = self.motion.model();
        [&model.inputs, &model.outputs].map(|ports| {
            ports
                .first()
                .map(|first| first.caption(model))
                .unwrap_or_default()
        })
    }
}
