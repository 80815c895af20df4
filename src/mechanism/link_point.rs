//! Named points that ride on the links of a single loop.

use crate::error::{Result, input_error};
use crate::geometry::V3;

#[derive(Clone, Debug, PartialEq)]
pub struct LinkPoint {
    pub name: String,
    /// Counted from 0: the link after that joint.
    pub link: usize,
    /// In the Denavit–Hartenberg frame at the link's far end.
    pub at: V3,
}

impl LinkPoint {
    pub const MOST: usize = 100;

    /// Each must be on a link, and have a name that no joint and no other point has.
    pub fn check_all(points: &[Self], joints: &[String]) -> Result<()> {
        for (index, Self { name, link, .. }) in points.iter().enumerate() {
            if *link >= joints.len() {
                let error = input_error!(
                    "link-point-no-such-link",
                    count = joints.len(),
                    found = link + 1
                );
                return Err(error.at(format!("points.{name}.link")));
            }
            let taken =
                joints.contains(name) || points[..index].iter().any(|other| other.name == *name);
            if taken || name.trim().is_empty() {
                let error = input_error!("link-point-name-taken", name, joints = joints.join(", "));
                return Err(error.at("points"));
            }
        }
        Ok(())
    }
}
