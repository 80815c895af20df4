//! Choosing the camera and the pose in which a picture is easiest to read. Each way of being hard to
//! read has a cost, and the cheapest view wins.

use super::{Body, Curve, Cut, Eye, Request, Scene, Shape, Surface};
use crate::document::Camera;
use crate::geometry::{Plane, Profile, V3, parry};
use crate::mechanism::{Circuit, Gauge, JointKind, Scale, Skeleton};
use crate::numbers::round_step;

/// Shares of the mechanism's width within which a joint crowds another joint, and a link.
const JOINT_ROOM: f64 = 0.2;
const LINK_ROOM: f64 = 0.09;
/// Within this share, things meet.
const TOUCHING: f64 = 0.02;
/// Below this cosine to the line of sight, a circle or a plane is too nearly edge-on.
const OPEN: f64 = 0.5;
/// Poses that stand for the whole cycle.
const CYCLE: usize = 10;
/// The cost of a pose grows as the square of its joints, so beyond these fewer views are tried.
const MANY_JOINTS: usize = 12;

/// 1 at zero, and falling smoothly to 0 at `enough`.
fn shortfall(value: f64, enough: f64) -> f64 {
    (1.0 - value / enough).max(0.0).powi(2)
}

fn edge_on(normal: &V3, eye: &Eye) -> f64 {
    shortfall(normal.dot(&eye.towards).abs(), OPEN)
}

/// How tangled a pose looks.
fn tangle(skeleton: &Skeleton, eye: &Eye) -> f64 {
    let flat = |point: &V3| eye.coordinates(point).xy().push(0.0);
    let corners = || skeleton.bars.iter().flat_map(|bar| &bar.ends);
    let [low, high] = eye.bounds(corners());
    let width = (high - low).norm().max(f64::MIN_POSITIVE);
    let size = (high - low).xy();
    // A picture is fitted to its width, and is at most about as high.
    let mut cost = 2.0 * shortfall(size.norm(), width)
        + shortfall(size.x, size.y)
        + 6.0 * shortfall(size.y, 0.7 * size.x);
    for (index, bar) in skeleton.bars.iter().enumerate() {
        let ends = bar.ends.each_ref().map(flat);
        let length = (bar.ends[1] - bar.ends[0]).norm();
        cost +=
            4.0 * shortfall((ends[1] - ends[0]).norm(), length) * (4.0 * length / width).min(1.0);
        for other in &skeleton.bars[..index] {
            let gap = |first: &[V3; 2], second: &[V3; 2]| {
                let [near, far] = parry::nearest_points(first, second);
                (near - far).norm() / width
            };
            let crosses = gap(&ends, &other.ends.each_ref().map(flat)) < TOUCHING
                && gap(&bar.ends, &other.ends) > TOUCHING;
            cost += if crosses { 0.8 } else { 0.0 };
        }
        for joint in skeleton.joints.iter().filter(|joint| {
            bar.ends
                .iter()
                .all(|end| (end - joint.at).norm() > TOUCHING * width)
        }) {
            let [nearest, at] = parry::nearest_points(&ends, &[flat(&joint.at); 2]);
            cost += 1.2 * shortfall((nearest - at).norm(), LINK_ROOM * width);
        }
    }
    for (index, joint) in skeleton.joints.iter().enumerate() {
        for other in &skeleton.joints[..index] {
            let room = (JOINT_ROOM * width).min(1.5 * (joint.at - other.at).norm() + 0.05 * width);
            cost += 2.5 * shortfall(flat(&(joint.at - other.at)).norm(), room);
        }
        // Seen along its axis, a hinge looks like a ball, and a fork like a rod.
        cost += match joint.kind {
            JointKind::Spherical => 0.0,
            JointKind::Universal => {
                let holding = skeleton.bars.iter().filter(|bar| {
                    bar.ends
                        .iter()
                        .any(|end| (end - joint.at).norm() < TOUCHING * width)
                });
                let fork = |bar: &crate::mechanism::Bar| {
                    let shaft = (bar.ends[1] - bar.ends[0]).normalize();
                    let pin = std::cmp::min_by(joint.axis, joint.side, |a, b| {
                        a.dot(&shaft).abs().total_cmp(&b.dot(&shaft).abs())
                    });
                    3.0 * edge_on(&shaft.cross(&pin), eye)
                };
                holding.map(fork).sum::<f64>() + edge_on(&joint.axis.cross(&joint.side), eye)
            }
            _ => 0.8 * shortfall(flat(&joint.axis).norm(), OPEN),
        };
    }
    let dial = |gauge: &Option<Gauge>| {
        if let Some(Gauge::Turn(circle)) = gauge {
            edge_on(&circle.axis(), eye)
        } else {
            0.0
        }
    };
    cost + dial(&skeleton.input) + dial(&skeleton.output)
}

/// What a construction wants to be seen well.
#[derive(Default)]
struct Features {
    /// The normals of its circles.
    circles: Vec<V3>,
    torus_axes: Vec<V3>,
    section: Option<Plane>,
    /// Points of the first body before it is cut, and of its section.
    skin: Vec<V3>,
    rim: Vec<V3>,
}

impl Features {
    fn of(scene: &Scene) -> Self {
        let mut features = Self {
            section: scene.section_plane,
            ..Self::default()
        };
        let body = scene.items.iter().find_map(|item| match &item.shape {
            Shape::Surface(Surface::Body(body)) if !body.opaque => Some(body),
            _ => None,
        });
        if let (Some(body), Some(plane)) = (body, scene.section_plane) {
            features.skin = Body {
                cut: Cut::Whole,
                ..body.clone()
            }
            .mesh(24)
            .points;
            features.rim = body.revolution.section(&plane, 0.01 * scene.size).concat();
        }
        for item in &scene.items {
            match &item.shape {
                Shape::Curve(Curve::Arc { circle, sweep, .. }, _)
                    if circle.radius * sweep.abs() > 0.3 * scene.size =>
                {
                    let normal = circle.axis();
                    if features
                        .circles
                        .iter()
                        .all(|known| known.dot(&normal).abs() < 0.999)
                    {
                        features.circles.push(normal);
                    }
                }
                Shape::Surface(Surface::Body(body))
                    if !body.opaque
                        && !matches!(
                            body.revolution.profile,
                            Profile::Circle { major: 0.0, .. }
                        ) =>
                {
                    features.torus_axes = vec![body.revolution.frame.axis()];
                }
                _ => {}
            }
        }
        features
    }

    /// How far what is left of the body stands out round its cut face, as a share of its width.
    fn skin_in_sight(&self, plane: &Plane, eye: &Eye) -> f64 {
        let side = plane.normal.dot(&eye.towards).signum();
        let left = self
            .skin
            .iter()
            .filter(|point| side * plane.height(point) < 0.0);
        let slanted = Eye {
            right: (eye.right + eye.up).normalize(),
            up: (eye.up - eye.right).normalize(),
            ..*eye
        };
        let share = |eye: &Eye| {
            let width = |[low, high]: [V3; 2]| (high - low).xy().sum();
            1.0 - width(eye.bounds(&self.rim))
                / width(eye.bounds(left.clone().chain(&self.rim))).max(f64::MIN_POSITIVE)
        };
        share(eye).midpoint(share(&slanted))
    }

    /// `skeletons` are the poses that are to be seen with it.
    fn cost(&self, skeletons: &[Skeleton], eye: &Eye) -> f64 {
        let slant = |normal: &V3| normal.dot(&eye.towards).abs();
        let circles: f64 = self
            .circles
            .iter()
            .map(|normal| 4.0 * edge_on(normal, eye))
            .sum();
        // A torus shows its hollow and its meridians only from part of the way round.
        let tori: f64 = self
            .torus_axes
            .iter()
            .map(|axis| 14.0 * (slant(axis) - 0.68).powi(2))
            .sum();
        let section = self.section.map_or(0.0, |plane| {
            let joints = || skeletons.iter().flat_map(|skeleton| &skeleton.joints);
            // A mechanism should stand before a cut torus, but within a sphere about one of its joints.
            let side = plane.normal.dot(&eye.towards).signum()
                * if self.torus_axes.is_empty() {
                    -1.0
                } else {
                    1.0
                };
            let hidden: f64 = joints()
                .map(|joint| (-side * plane.height(&joint.at)).max(0.0))
                .sum();
            let all: f64 = joints().map(|joint| plane.height(&joint.at).abs()).sum();

            let flatness = if self.skin.is_empty() {
                0.0
            } else {
                9.0 * shortfall(self.skin_in_sight(&plane, eye), 0.2)
            };
            let steepness = 12.0 * (eye.towards.z - 0.3).powi(2);
            26.0 * (slant(&plane.normal) - 0.85).powi(2)
                + steepness
                + 4.5 * hidden / all.max(f64::MIN_POSITIVE)
                + flatness
        });
        circles + tori + section
    }
}

fn cheapest<T>(options: impl Iterator<Item = T>, cost: impl Fn(&T) -> f64) -> Option<T> {
    let priced = options.map(|option| (cost(&option), option));
    priced
        .min_by(|a, b| a.0.total_cmp(&b.0))
        .map(|(_, option)| option)
}

/// Which pose a camera is to suit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shown {
    AllPoses,
    ThisPose,
    /// One that is yet to be chosen.
    BestPose,
}

impl Request<'_> {
    /// The camera for `scene`, above the ground and at round angles. It suits the whole cycle, and
    /// above all the pose that will be shown.
    pub fn best_camera(&self, scene: &Scene, shown: Shown) -> Option<Camera> {
        let own = self.skeleton(&self.pose());
        let (poses, stride) = if own.joints.len() > MANY_JOINTS {
            (3, 15)
        } else {
            (CYCLE, 5)
        };
        let cycle: Vec<Skeleton> = self
            .cycle(poses)
            .iter()
            .map(|pose| self.skeleton(pose))
            .collect();
        let mut features = Features::of(scene);
        if features.torus_axes.is_empty() && shown != Shown::ThisPose {
            // The sphere will be elsewhere in another pose.
            features.skin.clear();
        }
        // In the steps a torus has the stage to itself.
        let is_alone = self.view.is_of_steps() && !features.torus_axes.is_empty();
        let company = if is_alone { &[] } else { &cycle[..] };
        let azimuths = (0..360)
            .step_by(stride)
            .map(|turn| f64::from((turn + 225) % 360 - 180));
        let cameras = azimuths.flat_map(|azimuth| {
            [20.0, 30.0, 12.0, 40.0, 52.0].map(|elevation| Camera {
                azimuth,
                elevation,
                crop: None,
            })
        });
        cheapest(cameras, |camera| {
            let eye = Eye::from(*camera);
            let tangles: Vec<f64> = cycle
                .iter()
                .map(|skeleton| tangle(skeleton, &eye))
                .collect();
            let mean = tangles.iter().sum::<f64>() / tangles.len() as f64;
            let still = match shown {
                Shown::AllPoses => mean,
                Shown::BestPose => tangles.iter().copied().fold(mean, f64::min),
                Shown::ThisPose => tangle(&own, &eye),
            };
            let steepness = 0.5 * ((camera.elevation - 22.0) / 30.0).powi(2);
            0.8 * still + 0.2 * mean + features.cost(company, &eye) + steepness
        })
    }

    /// A round input and the pass through it, counted from 1, at which the pose is clear to `eye`
    /// and well away from the extremes and the dead points.
    pub fn best_pose(&self, circuit: &Circuit, eye: &Eye) -> Option<(f64, usize)> {
        if let Some(given) = self.mechanism.given_place(circuit) {
            return Some(given);
        }
        let input = self.mechanism.scales().input;
        let [low, high] = circuit.input_range().map(|end| input.report_span(end));
        let step = if input == Scale::Angle && high - low > 60.0 {
            10.0
        } else {
            round_step((high - low) / 24.0)
        };
        let steps = ((high - low) / step).min(36.0) as u32;
        let values = (0..steps).map(|index| ((low / step).ceil() + f64::from(index)) * step);
        let values = values.map(|value| {
            if input == Scale::Angle {
                value.rem_euclid(360.0)
            } else {
                value
            }
        });
        let passes = |phi: f64| {
            circuit
                .times_at(input.read(phi))
                .into_iter()
                .zip(1..)
                .map(move |(time, pass)| (phi, pass, time))
        };
        let best = cheapest(values.flat_map(passes), |(phi, _, time)| {
            let pose = self.pose_at(circuit, *time);
            let from_ends = circuit.limits.map_or(1.0, |[least, greatest]| {
                let psi = if self.mechanism.scales().output == Scale::Angle {
                    crate::geometry::angle::unwrap(pose.psi, least.midpoint(greatest))
                } else {
                    pose.psi
                };
                (psi - least).min(greatest - psi) / (greatest - least).max(f64::MIN_POSITIVE)
            });
            let from_dead_points = circuit
                .dead_points()
                .map(|dead| (dead.time - time).abs())
                .fold(1.0, f64::min);
            // The arc of an angle reads best when it is neither a sliver nor nearly a circle.
            let arc = if input == Scale::Angle {
                0.4 * ((phi - 90.0) / 180.0).powi(2) + shortfall(*phi, 40.0)
            } else {
                0.0
            };
            let circling = match self.mechanism.scales().output {
                Scale::Angle => 0.6 * shortfall(360.0 - Scale::Angle.report(pose.psi), 90.0),
                Scale::Length(_) => 0.0,
            };
            circling
                + tangle(&self.skeleton(&pose), eye)
                + 4.0 * shortfall(from_ends, 0.4)
                + 2.0 * shortfall(from_dead_points, 0.1)
                + arc
        });
        best.map(|(phi, pass, _)| (phi, pass))
    }
}
