//! Bars and joints for a chain known only by its Denavit–Hartenberg rows.

use super::design::{Port, joint_name};
use super::solver::Chain;
use crate::geometry::tolerance::drawing::{COINCIDENT, SAME_PLACE};
use crate::geometry::{Circle, V3, reject};
use crate::mechanism::multibody::screw::Frame;
use crate::mechanism::{Bar, Gauge, Joint, JointKind, Part, Pose, Skeleton, Solver};

impl Chain {
    /// The link after this joint has no length, so the next joint has the same centre.
    fn is_pointlike(&self, link: usize) -> bool {
        let row = &self.design.rows[link];
        row.numbers[0] == 0.0 && row.numbers[2] == 0.0 && !row.kind.slides()
    }

    /// How far along its axis a joint is drawn from its centre, so that joints with one centre can be told apart.
    fn stand_off(&self, joint: usize) -> f64 {
        let count = self.design.rows.len();
        let shares_centre =
            self.is_pointlike(joint) || self.is_pointlike((joint + count - 1) % count);
        match self.design.rows[joint].kind {
            JointKind::Revolute if self.is_spherical() => self.unit(),
            JointKind::Revolute if shares_centre => 0.35 * self.unit(),
            _ => 0.0,
        }
    }

    /// Revolutes whose axes all meet in one point.
    pub fn is_spherical(&self) -> bool {
        self.design
            .rows
            .iter()
            .enumerate()
            .all(|(link, row)| row.kind == JointKind::Revolute && self.is_pointlike(link))
    }

    /// Where a joint is drawn and named, given the frame in which its axis is z.
    fn joint_point(&self, joint: usize, before: &Frame) -> V3 {
        before.translation.vector + before.rotation * V3::z() * self.stand_off(joint)
    }

    /// Moves the point of each joint out to where the joint is drawn.
    pub(super) fn with_stand_offs(&self, mut pose: Pose) -> Pose {
        let mut before = Frame::identity();
        for (index, (point, joint)) in pose.points.iter_mut().zip(&pose.joints).enumerate() {
            let stand_off = self.stand_off(index);
            let on_frame = index == 0 || index + 1 == pose.joints.len();
            point.at = self.joint_point(index, &before);
            if stand_off > 0.0 && !on_frame {
                let rates = point.rates.zip(joint.axis_rates);
                point.rates = rates.map(|(centre, axis)| {
                    [0, 1].map(|order| centre[order] + axis[order] * stand_off)
                });
            }
            before = joint.frame;
        }
        pose
    }

    fn part(&self, link: usize) -> Part {
        let last = self.design.rows.len() - 1;
        let moved_by = |port: Port| {
            if port.joint == last {
                last - 1
            } else {
                port.joint
            }
        };
        match link {
            _ if link == last => Part::Frame,
            _ if link == moved_by(self.design.input) => Part::Crank,
            _ if link == moved_by(self.design.output) => Part::Output,
            _ => Part::Coupler,
        }
    }

    /// The arc of an angle ends on the link that it turns, wherever Denavit and Hartenberg put their x.
    fn gauge(&self, port: Port, pose: &Pose, before: &Frame, bars: &[Bar]) -> Gauge {
        let (centre, axis) = (
            self.joint_point(port.joint, before),
            before.rotation * V3::z(),
        );
        if port.slides {
            // The last joint slides its link along the frame, so that is measured from the frame's end.
            let [zero, d] = [port.zero, pose.joints[port.joint].d];
            let ends = if port.joint + 1 == pose.joints.len() {
                [d - zero, 0.0]
            } else {
                [zero, d]
            };
            return Gauge::Slide(ends.map(|along| centre + axis * along));
        }
        // The last joint's theta runs from its link to the frame; seen from the frame, the link turns the other way.
        let (link, axis) = if port.joint + 1 == pose.joints.len() {
            (port.joint, -axis)
        } else {
            (port.joint + 1, axis)
        };
        let arms = bars
            .iter()
            .filter(|bar| bar.link == link)
            .flat_map(|bar| bar.ends)
            .map(|end| reject(&(end - centre), &axis));
        let fallback = pose.joints[link - 1].frame.rotation * V3::x();
        let arm = arms
            .filter_map(|arm| arm.try_normalize(SAME_PLACE * self.unit()))
            .next()
            .unwrap_or_else(|| {
                reject(&fallback, &axis)
                    .try_normalize(COINCIDENT)
                    .unwrap_or(before.rotation * V3::x())
            });
        let turned = pose.joints[port.joint].theta.unwrap_or(0.0) - port.zero.to_radians();
        let x = Circle {
            centre,
            x: arm,
            y: axis.cross(&arm),
            radius: 1.0,
        }
        .direction(-turned);
        Gauge::Turn(Circle {
            centre,
            x,
            y: axis.cross(&x),
            radius: 0.12 * self.size(),
        })
    }

    pub(super) fn bars_and_joints(&self, pose: &Pose) -> Skeleton {
        let (count, tiny) = (self.design.rows.len(), COINCIDENT * self.unit());
        let before = |joint: usize| {
            joint
                .checked_sub(1)
                .map_or_else(Frame::identity, |link| pose.joints[link].frame)
        };
        let mut skeleton = Skeleton::default();
        for (joint, row) in self.design.rows.iter().enumerate() {
            let (start, end, next) = (before(joint), before(joint + 1), (joint + 1) % count);
            let (at, far) = (
                self.joint_point(joint, &start),
                self.joint_point(next, &end),
            );
            let (x, z) = (end.rotation * V3::x(), start.rotation * V3::z());
            let knee = end.translation.vector - x * row.numbers[0];
            let mut corners = match self.is_pointlike(joint) {
                true if next == 0 => Vec::new(),
                true => vec![at, far],
                false => vec![at, knee, end.translation.vector, far],
            };
            let (part, link, name) = (
                self.part(joint),
                next,
                format!("{}{}", joint_name(joint), joint_name(next)),
            );
            let mut add_bar = |ends: [V3; 2]| {
                if (ends[0] - ends[1]).norm() > tiny {
                    skeleton.bars.push(Bar {
                        ends,
                        part,
                        link,
                        name: name.clone(),
                    });
                }
            };
            // A guide keeps its whole length, and sticks out past the part that slides on it.
            if row.kind.slides() {
                let [least, greatest] = pose.joints[joint].stroke;
                let (d, margin) = (pose.joints[joint].d, 0.05 * self.size());
                let stubs = [(least - margin).min(0.0), (greatest + margin).max(0.0)]
                    .map(|along| knee - z * along);
                corners.insert(0, stubs[usize::from(d >= 0.0)]);
                add_bar([knee, stubs[usize::from(d < 0.0)]]);
            }
            corners
                .windows(2)
                .for_each(|ends| add_bar([ends[0], ends[1]]));
            let side = match row.kind {
                JointKind::Prismatic => start.rotation * V3::x(),
                _ => {
                    start.rotation
                        * Circle::flat(V3::zeros(), 1.0).direction(
                            pose.joints[joint].theta.unwrap_or(0.0) + std::f64::consts::FRAC_PI_2,
                        )
                }
            };
            let held_by = if joint == count - 2 {
                far - at
            } else {
                before(joint.max(1) - 1).translation.vector - at
            };
            let axis = if row.kind == JointKind::Spherical {
                held_by.try_normalize(tiny).unwrap_or(z)
            } else {
                z
            };
            let side = reject(&side, &axis)
                .try_normalize(COINCIDENT)
                .unwrap_or_else(|| crate::geometry::perpendicular(&axis));
            skeleton.joints.push(Joint {
                name: joint_name(joint),
                kind: row.kind,
                at,
                axis,
                side,
                on_frame: joint == 0 || next == 0 && !row.kind.slides(),
            });
            if next > 0 {
                skeleton.relations.push(
                    if next == count - 1 {
                        [next, joint]
                    } else {
                        [joint, next]
                    }
                    .map(joint_name),
                );
            }
            // Links joined through a pointlike link meet at its centre, as good as sharing a joint.
            let joined = |gap: usize, first: usize| {
                gap == 1
                    || (gap == 2 && !self.is_spherical() && self.is_pointlike((first + 1) % count))
            };
            let others = (joint + 1..count).filter(|&other| {
                !joined(other - joint, joint) && !joined(count + joint - other, other)
            });
            skeleton
                .apart
                .extend(others.map(|other| [link, (other + 1) % count]));
        }
        [skeleton.input, skeleton.output] = [self.design.input, self.design.output]
            .map(|port| Some(self.gauge(port, pose, &before(port.joint), &skeleton.bars)));
        for point in &self.design.points {
            let ends =
                [point.link, (point.link + 1) % count].map(|joint| skeleton.joints[joint].at);
            skeleton.riders.push((point.name.clone(), ends));
            skeleton
                .relations
                .push([joint_name((point.link + 1) % count), point.name.clone()]);
        }
        skeleton
    }
}
