//! Named points that ride on the links of a single loop.

use crate::error::{Result, bad_input};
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
                return Err(bad_input!(
                    "points.{name}.link: expected a link from 1 to {}, found {}",
                    joints.len(),
                    link + 1
                ));
            }
            let taken =
                joints.contains(name) || points[..index].iter().any(|other| other.name == *name);
            if taken || name.trim().is_empty() {
                return Err(bad_input!(
                    "points: the name \"{name}\" is empty or taken; the joints are {}",
                    joints.join(", ")
                ));
            }
        }
        Ok(())
    }
}
