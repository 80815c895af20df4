//! What every solver provides.

use super::two_pivot::cross_check::Check;
use super::{Assemblies, Caption, Circuit, Pose, Progress, Scales, Skeleton, Spot};

pub trait Solver: std::any::Any + std::fmt::Debug + Send + Sync {
    /// A typical overall length; positive.
    fn size(&self) -> f64;

    /// The pose at a spot of one of its circuits. It depends on the spot alone, and always closes.
    fn pose(&self, spot: &Spot) -> Pose;

    /// Every assembly at `phi`, perhaps some twice; `None` if only its circuits can tell.
    fn assemblies(&self, _phi: f64) -> Option<Vec<Pose>> {
        None
    }

    /// The assemblies at these values of all inputs, each once, if it has a slow and thorough way to
    /// them. Its circuits reach the first of the values at the `known` spots.
    fn every_assembly(
        &self,
        _inputs: &[f64],
        _known: &[Spot],
        _progress: &Progress,
    ) -> Option<Assemblies> {
        None
    }

    /// The time on its first circuit of the pose that the design gives, if it gives one.
    fn given_time(&self) -> Option<f64> {
        None
    }

    /// As much of the mechanism as can be placed at `phi` when it does not close there.
    fn open_pose(&self, phi: f64) -> Pose;

    fn skeleton(&self, pose: &Pose) -> Skeleton;

    /// A pose with its points where their joints are drawn, if that is not where they are. It is
    /// for pictures alone; no result comes from it.
    fn as_drawn(&self, pose: Pose) -> Pose {
        pose
    }

    /// Why there is no circuit.
    fn why_it_cannot_move(&self) -> String;

    /// The condition that fails at `phi`, if one can be named.
    fn why_it_is_open_at(&self, _phi: f64) -> Option<String> {
        None
    }

    /// The stationary positions of a circuit by independent methods, if it has such.
    fn second_opinions(&self, _circuit: &Circuit) -> Vec<Check> {
        Vec::new()
    }

    /// It lies in the XY plane.
    fn is_planar(&self) -> bool;

    fn scales(&self) -> Scales {
        Scales::default()
    }

    /// Those of the input and of the output.
    fn captions(&self) -> [Caption<'_>; 2] {
        Default::default()
    }
}
