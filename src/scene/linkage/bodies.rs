//! Rods, joints and supports for any skeleton.

use super::spherical;
use crate::geometry::tolerance::drawing::{COINCIDENT, NO_DIRECTION};
use crate::geometry::{Circle, Sphere, V3, perpendicular, reject};
use crate::language::t;
use crate::mechanism::{Bar, Joint, JointKind, Part, Plate, Skeleton};
use crate::scene::{Body, Line, Pen, Role, Shape, Solid, Surface};
use std::f64::consts::TAU;

/// A joint's radius, in rod radii.
pub const HUB: f64 = 2.2;

/// The half width of a universal joint's cross, in rod radii.
const CROSS: f64 = 5.5;

/// How a skeleton is given bodies.
#[derive(Clone, Copy)]
pub struct Build {
    pub radius: f64,
    /// The normal of a planar mechanism, along which its links are stacked so that they pass each other.
    pub stack: Option<V3>,
    /// Supports are symbols, and face this way.
    pub towards: V3,
    /// Where the ground is.
    pub down: V3,
}

impl Build {
    fn lift(&self, part: Part, link: usize) -> V3 {
        let level = match part {
            Part::Crank => 0.0,
            Part::Coupler if link.is_multiple_of(2) => 1.0,
            _ => -1.0,
        };
        self.stack
            .map_or_else(V3::zeros, |normal| normal * (level * 2.1 * self.radius))
    }

    fn pin_half_length(&self) -> f64 {
        self.radius * if self.stack.is_some() { 3.7 } else { 2.3 }
    }

    fn joint_solids(&self, joint: &Joint) -> Vec<(Solid, Role)> {
        let (r, Joint { at, axis, side, .. }) = (self.radius, joint);
        let pin = |axis: &V3, half: f64, radius: f64| {
            (
                Solid::Cylinder {
                    from: at - axis * half,
                    to: at + axis * half,
                    radius,
                },
                Role::Joint,
            )
        };
        let ball = |radius: f64| Sphere {
            centre: *at,
            radius: radius * r,
        };
        match joint.kind {
            // A hub with its pin showing at both ends.
            JointKind::Revolute => {
                let half = self.pin_half_length();
                let stub = |side: f64| {
                    let [from, to] = [half, half + 1.3 * r].map(|reach| at + axis * (side * reach));
                    (
                        Solid::Cylinder {
                            from,
                            to,
                            radius: 0.8 * r,
                        },
                        Role::Frame,
                    )
                };
                vec![pin(axis, half, HUB * r * 0.95), stub(1.0), stub(-1.0)]
            }
            JointKind::Cylindrical => vec![pin(axis, 4.5 * r, 1.9 * r)],
            // A nut with the turns of its thread showing.
            JointKind::Helical => {
                let turn = |place: f64| {
                    let [from, to] = [-0.45, 0.45].map(|side| at + axis * ((place + side) * r));
                    let radius = 2.6 * r;
                    (Solid::Cylinder { from, to, radius }, Role::Joint)
                };
                let turns = [-2.7, -0.9, 0.9, 2.7].map(turn);
                [pin(axis, 4.0 * r, 1.7 * r)]
                    .into_iter()
                    .chain(turns)
                    .collect()
            }
            // A puck on a table.
            JointKind::Planar => {
                let table = Solid::Block {
                    centre: at - axis * 1.2 * r,
                    half: [side * 7.0 * r, axis.cross(side) * 7.0 * r, axis * 0.4 * r],
                };
                vec![pin(axis, 0.8 * r, 4.2 * r), (table, Role::Frame)]
            }
            JointKind::Universal => {
                let arms = [*axis, -axis, *side, -side].map(|arm| {
                    (
                        Solid::Cylinder {
                            from: at + arm * 1.3 * r,
                            to: at + arm * (CROSS - 1.0) * r,
                            radius: 0.9 * r,
                        },
                        Role::Joint,
                    )
                });
                [(Solid::Ball(ball(1.6)), Role::Joint)]
                    .into_iter()
                    .chain(arms)
                    .collect()
            }
            JointKind::Spherical => vec![
                (
                    Solid::Dome {
                        ball: ball(2.2),
                        axis: -axis,
                    },
                    Role::Joint,
                ),
                (
                    Solid::Dome {
                        ball: ball(2.8),
                        axis: *axis,
                    },
                    Role::Frame,
                ),
            ],
            JointKind::Prismatic => {
                let (side, depth) = self
                    .stack
                    .map_or((*side, 2.2), |normal| (normal.cross(axis), 1.3));
                let half = [
                    axis * 5.0 * r,
                    side * 2.9 * r,
                    axis.cross(&side) * depth * r,
                ];
                vec![(
                    Solid::Block {
                        centre: at + self.lift(Part::Output, 0),
                        half,
                    },
                    Role::Joint,
                )]
            }
        }
    }

    /// The rod of a bar, ending just inside the joints at its ends, with the seams where it enters them.
    fn rod(&self, pen: &mut Pen, bar: &Bar, joints: &[(&Joint, Vec<(Solid, Role)>)]) {
        const SEAM_POINTS: u32 = 32;
        let mut ends = bar.ends.map(|end| end + self.lift(bar.part, bar.link));
        let length = (ends[1] - ends[0]).norm();
        let Some(along) = (ends[1] - ends[0]).try_normalize(0.0) else {
            return;
        };
        let mut kept = length;
        for (end, inwards) in [(0, -along), (1, along)] {
            let met = || {
                joints.iter().filter(|(joint, _)| {
                    (joint.at - bar.ends[end]).norm() < COINCIDENT * self.radius
                })
            };
            if let Some((cross, _)) = met()
                .find(|(joint, _)| joint.kind == JointKind::Universal && kept > 16.0 * self.radius)
            {
                // The link before a universal joint holds its first axis in a fork, and the link after it the second.
                (ends[end], kept) = (
                    ends[end] - inwards * 7.0 * self.radius,
                    kept - 7.0 * self.radius,
                );
                self.fork(pen, cross.at, ends[end], [cross.side, cross.axis][end]);
                continue;
            }
            let obstacles: Vec<_> = met()
                .flat_map(|(_, solids)| solids)
                .map(|(solid, _)| solid.obstacle())
                .collect();
            let reach = 8.0 * self.radius;
            let rim = Circle::about(ends[end] - inwards * reach, inwards, self.radius);
            let entry = |i: u32| {
                let start = rim.point(TAU * f64::from(i) / f64::from(SEAM_POINTS));
                obstacles
                    .iter()
                    .filter_map(|obstacle| obstacle.hit(&start, &inwards))
                    .reduce(f64::min)
                    .map(|depth| (depth, start + inwards * depth))
            };
            let Some(seam) = (0..=SEAM_POINTS).map(entry).collect::<Option<Vec<_>>>() else {
                pen.solid(Solid::Ball(Sphere {
                    centre: ends[end],
                    radius: self.radius,
                }));
                continue;
            };
            let trim = reach - seam.iter().map(|(depth, _)| *depth).fold(0.0, f64::max);
            (ends[end], kept) = (ends[end] - inwards * trim, kept - trim);
            if met().count() == 1
                && met().all(|(joint, _)| joint.kind != JointKind::Spherical)
                && kept > 0.0
            {
                pen.path(
                    seam.into_iter().map(|(_, point)| point).collect(),
                    Line::Edge,
                );
            }
        }
        if kept > 0.1 * self.radius {
            pen.solid(Solid::Cylinder {
                from: ends[0],
                to: ends[1],
                radius: self.radius,
            });
        }
    }

    /// Triangles from the first corner, since the corners need not lie in one plane.
    fn plate(&self, pen: &mut Pen, plate: &Plate) {
        let lift = self.lift(plate.part, plate.link);
        let name = &plate.name;
        pen.role(plate.part.into())
            .object(format!("link:{name}"), t!("drawn-link", name));
        for pair in plate.corners[1..].windows(2) {
            pen.film(
                [plate.corners[0], pair[0], pair[1]]
                    .map(|corner| corner + lift)
                    .into(),
                2.5,
            );
        }
    }

    /// Two prongs from the end of a rod to the ends of one axis of a cross.
    fn fork(&self, pen: &mut Pen, centre: V3, end: V3, axis: V3) {
        let mut eyes = Vec::new();
        let (radius, ball) = (0.8 * self.radius, |centre, radius| {
            Solid::Ball(Sphere { centre, radius })
        });
        pen.solid(ball(end, self.radius));
        for arm in [axis, -axis].map(|arm| arm * CROSS * self.radius) {
            pen.solid(Solid::Cylinder {
                from: end,
                to: end + arm,
                radius,
            })
            .solid(ball(end + arm, radius));
            pen.solid(Solid::Cylinder {
                from: end + arm,
                to: centre + arm,
                radius,
            });
            // An eye for the trunnion; it is no rod, so its rims are drawn.
            eyes.push(Solid::Cylinder {
                from: centre + arm * 0.8,
                to: centre + arm * 1.2,
                radius: 1.5 * self.radius,
            });
        }
        pen.aside("eye", |pen| {
            eyes.into_iter().for_each(|eye| _ = pen.solid(eye))
        });
    }

    /// A bracket with hatched ground below a joint of the frame.
    fn support(&self, pen: &mut Pen, joint: &Joint, bars: &[Bar]) {
        let r = self.radius;
        let flat = |direction: &V3| reject(direction, &self.towards).try_normalize(NO_DIRECTION);
        let below = flat(&self.down).unwrap_or_else(|| perpendicular(&self.towards));
        let right = self.towards.cross(&below);
        // It keeps out of the way of rods that never move away: the frame's, and a shaft along the axis.
        let mut fixed = Vec::new();
        for (bar, end) in bars.iter().flat_map(|bar| [(bar, 0), (bar, 1)]) {
            let along = (bar.ends[1 - end] - bar.ends[end]).normalize();
            let stays = bar.part == Part::Frame || along.dot(&joint.axis).abs() > 0.99;
            if stays && (bar.ends[end] - joint.at).norm() < r {
                fixed.extend(flat(&along));
            }
        }
        let is_free = |direction: &V3| fixed.iter().all(|rod| rod.dot(direction) < 0.6);
        let down = [below, -below, -right, right]
            .into_iter()
            .find(is_free)
            .unwrap_or(below);
        let across = self.towards.cross(&down);
        let top = joint.at
            - self
                .stack
                .map_or_else(V3::zeros, |normal| normal * (0.9 * self.pin_half_length()));
        let foot = top + down * 7.5 * r;
        pen.path(
            vec![foot - across * 3.6 * r, top, foot + across * 3.6 * r],
            Line::Plain,
        );
        pen.line(
            foot - across * 5.6 * r,
            foot + across * 5.6 * r,
            Line::Plain,
        );
        for stroke in 0..6 {
            let start = foot + across * r * (f64::from(stroke) * 2.0 - 4.4);
            pen.line(start, start + (down - across) * 2.0 * r, Line::Thin);
        }
    }

    pub fn supports(&self, pen: &mut Pen, skeleton: &Skeleton) {
        for joint in skeleton.joints.iter().filter(|joint| joint.on_frame) {
            self.support(
                pen.role(Role::Frame).object(
                    format!("support:{}", joint.name),
                    t!("drawn-support", name = joint.name),
                ),
                joint,
                &skeleton.bars,
            );
        }
    }

    /// The whole mechanism. The bars named in `flagged` are drawn as a warning.
    pub fn mechanism(&self, pen: &mut Pen, skeleton: &Skeleton, flagged: &[String]) {
        if !pen.is_on() {
            return;
        }
        let joints: Vec<_> = skeleton
            .joints
            .iter()
            .map(|joint| (joint, self.joint_solids(joint)))
            .collect();
        let sphere = spherical::sphere_of(skeleton);
        for plate in skeleton.plates.iter().filter(|_| sphere.is_none()) {
            self.plate(pen, plate);
        }
        for bar in &skeleton.bars {
            let role = if flagged.contains(&bar.name) {
                Role::Warning
            } else {
                bar.part.into()
            };
            pen.role(role).object(
                format!("link:{}", bar.name),
                t!("drawn-link", name = bar.name),
            );
            pen.add(Shape::CentreLine(bar.ends));
            match sphere.and_then(|sphere| spherical::arc_of(&sphere, &bar.ends)) {
                Some((circle, sweep)) => {
                    _ = pen.add(Shape::Surface(Surface::Body(Body::bent_rod(
                        circle,
                        sweep,
                        self.radius,
                    ))))
                }
                None => self.rod(pen, bar, &joints),
            }
        }
        for (joint, solids) in &joints {
            pen.object(
                format!("joint:{}", joint.name),
                t!("drawn-joint", kind = joint.kind.letter(), name = joint.name),
            );
            for (solid, role) in solids {
                pen.role(*role).solid(*solid);
            }
        }
        self.supports(pen, skeleton);
    }
}

/// Another pose of the mechanism as a line diagram, in the pen's role or else in each link's own.
pub fn ghost(pen: &mut Pen, skeleton: &Skeleton, role: Option<Role>) {
    let sphere = spherical::sphere_of(skeleton);
    for bar in skeleton.bars.iter().filter(|bar| bar.part != Part::Frame) {
        let line = if role.is_some() {
            Line::Plain
        } else {
            Line::Thin
        };
        pen.role(role.unwrap_or(bar.part.into()));
        match sphere.and_then(|sphere| spherical::arc_of(&sphere, &bar.ends)) {
            Some((circle, sweep)) => pen.arc(circle, 0.0, sweep, line),
            None => pen.line(bar.ends[0], bar.ends[1], line),
        };
    }
    for joint in skeleton.joints.iter().filter(|joint| !joint.on_frame) {
        pen.role(role.unwrap_or(Role::Coupler))
            .mark(joint.at, crate::scene::Mark::Ring);
    }
}
