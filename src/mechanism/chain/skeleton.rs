//! Bars and joints for a chain known only by its Denavit–Hartenberg rows.

use super::Chain;
use super::design::{Port, joint_name};
use super::model::Frame;
use crate::geometry::{Circle, V3, reject};
use crate::mechanism::{Bar, Gauge, Joint, JointKind, Part, Pose, Skeleton};

impl Chain {
    /// The link after this joint has no length, so the next joint has the same centre.
    fn is_pointlike(&self, link: usize) -> bool {
        let row = &self.design.rows[link];
        row.numbers[0] == 0.0 && row.numbers[2] == 0.0 && !row.kind.slides()
    }

    /// How far along its axis a joint is drawn from its centre, so that joints with one centre can be told apart.
    fn stand_off(&self, joint: usize) -> f64 {
        let count = self.design.rows.len();
        let shares_centre = self.is_pointlike(joint) || self.is_pointlike((joint + count - 1) % count);
        match self.design.rows[joint].kind {
            JointKind::Revolute if self.is_spherical() => self.model.unit,
            JointKind::Revolute if shares_centre => 0.2 * self.model.unit,
            _ => 0.0,
        }
    }

    pub fn is_spherical(&self) -> bool {
        (0..self.design.rows.len()).all(|link| self.is_pointlike(link))
    }

    /// Where a joint is drawn and named, given the frame in which its axis is z.
    pub(super) fn joint_point(&self, joint: usize, before: &Frame) -> V3 {
        before.translation.vector + before.rotation * V3::z() * self.stand_off(joint)
    }

    fn part(&self, link: usize) -> Part {
        let last = self.design.rows.len() - 1;
        let moved_by = |port: Port| if port.joint == last { last - 1 } else { port.joint };
        match link {
            _ if link == last => Part::Frame,
            _ if link == moved_by(self.design.input) => Part::Crank,
            _ if link == moved_by(self.design.output) => Part::Output,
            _ => Part::Coupler,
        }
    }

    fn gauge(&self, port: Port, pose: &Pose, before: &Frame) -> Gauge {
        let (centre, axis) = (self.joint_point(port.joint, before), before.rotation * V3::z());
        if port.slides {
            return Gauge::Slide([port.zero, pose.joints[port.joint].d].map(|d| centre + axis * d));
        }
        let circle = Circle { centre, x: before.rotation * V3::x(), y: before.rotation * V3::y(), radius: 0.6 * self.model.unit };
        if port.joint + 1 < pose.joints.len() {
            let x = circle.direction(port.zero.to_radians());
            return Gauge::Turn(Circle { x, y: axis.cross(&x), ..circle });
        }
        // The last joint's theta runs from its link to the frame; seen from the frame, the link turns the other way.
        let x = circle.direction(pose.joints[port.joint].theta.unwrap_or(0.0) - port.zero.to_radians());
        Gauge::Turn(Circle { x, y: x.cross(&axis), ..circle })
    }

    pub(super) fn bars_and_joints(&self, pose: &Pose) -> Skeleton {
        let (count, tiny) = (self.design.rows.len(), 1e-6 * self.model.unit);
        let before = |joint: usize| joint.checked_sub(1).map_or_else(Frame::identity, |link| pose.joints[link].frame);
        let mut skeleton = Skeleton {
            input: Some(self.gauge(self.design.input, pose, &before(self.design.input.joint))),
            output: Some(self.gauge(self.design.output, pose, &before(self.design.output.joint))),
            ..Skeleton::default()
        };
        for (joint, row) in self.design.rows.iter().enumerate() {
            let (start, end, next) = (before(joint), before(joint + 1), (joint + 1) % count);
            let (at, far) = (self.joint_point(joint, &start), self.joint_point(next, &end));
            let (x, z) = (end.rotation * V3::x(), start.rotation * V3::z());
            let knee = end.translation.vector - x * row.numbers[0];
            let corners = if self.is_pointlike(joint) { vec![at, far] } else { vec![at, knee, end.translation.vector, far] };
            let (part, link, name) = (self.part(joint), next, format!("{}{}", joint_name(joint), joint_name(next)));
            let pieces = corners.windows(2).filter(|ends| (ends[0] - ends[1]).norm() > tiny);
            skeleton.bars.extend(pieces.map(|ends| Bar { ends: [ends[0], ends[1]], part, link, name: name.clone() }));
            let side = match row.kind {
                JointKind::Prismatic => start.rotation * V3::x(),
                _ => start.rotation * Circle::flat(V3::zeros(), 1.0).direction(pose.joints[joint].theta.unwrap_or(0.0) + std::f64::consts::FRAC_PI_2),
            };
            let held_by = if joint == count - 2 { far - at } else { before(joint.max(1) - 1).translation.vector - at };
            let axis = if row.kind == JointKind::Spherical { held_by.try_normalize(tiny).unwrap_or(z) } else { z };
            let side = reject(&side, &axis).try_normalize(1e-6).unwrap_or_else(|| crate::geometry::perpendicular(&axis));
            skeleton.joints.push(Joint { name: joint_name(joint), kind: row.kind, at, axis, side, on_frame: joint == 0 || next == 0 });
            if next > 0 {
                skeleton.relations.push(if next == count - 1 { [next, joint] } else { [joint, next] }.map(joint_name));
            }
            // Links joined through a pointlike link meet at its centre, as good as sharing a joint.
            let joined = |gap: usize, first: usize| gap == 1 || (gap == 2 && !self.is_spherical() && self.is_pointlike((first + 1) % count));
            let others = (joint + 1..count).filter(|&other| !joined(other - joint, joint) && !joined(count + joint - other, other));
            skeleton.apart.extend(others.map(|other| [link, (other + 1) % count]));
        }
        for marker in &self.design.markers {
            skeleton.relations.push([joint_name((marker.link + 1) % count), marker.name.clone()]);
        }
        skeleton
    }
}
