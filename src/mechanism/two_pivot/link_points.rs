//! Named points on the links, in the frames that the same mechanism has as a Denavit–Hartenberg loop.

use super::{Coupler, Geometry};
use crate::geometry::{V3, perpendicular, tolerance};
use crate::mechanism::LinkPoint;
use crate::mechanism::pose::{Moving, PointState, constant};
use num_dual::DualNum;

fn unit(vector: Moving) -> Moving {
    vector / vector.dot(&vector).sqrt()
}

impl Geometry {
    /// The origin, x axis and z axis of the frame at the far end of a link.
    fn link_frame(&self, link: usize, joints: &[PointState]) -> [Moving; 3] {
        let joint = |index: usize| joints[index].path();
        let crank_axis = constant(&self.crank.axis());
        if link + 1 == joints.len() {
            let common_normal = if self.planar { V3::x() } else { V3::z() };
            return [constant(&V3::zeros()), constant(&common_normal), crank_axis];
        }
        let far = joint(link + 1);
        let along = unit(far - joint(link));
        if link + 2 == joints.len() {
            return [far, -along, constant(&-self.output.axis())];
        }
        let z = match self.coupler {
            _ if link == 0 => crank_axis,
            Coupler::Hinged { .. } => unit(joint(2) - joint(1)).cross(&crank_axis),
            // A rod between two balls can spin; it is held with z as near to the crank axis as can be.
            Coupler::Rod(_) => match crank_axis - along * along.dot(&crank_axis) {
                across if across.dot(&across).re.sqrt() > tolerance::SAME_POSE => unit(across),
                _ => constant(&perpendicular(&self.crank.axis())),
            },
        };
        [far, along, z]
    }

    /// It has rates if the joints of its link have.
    pub(super) fn link_point(&self, point: &LinkPoint, joints: &[PointState]) -> PointState {
        let [origin, x, z] = self.link_frame(point.link, joints);
        let at = constant(&point.at);
        PointState::moving(&(origin + x * at.x + z.cross(&x) * at.y + z * at.z))
    }
}
