//! A crank and an output, each on a fixed axis, joined by a coupler: the five-link, the RSSR and the four-bar.

mod arcs;
mod closure;
mod conditions;
pub mod construction;
pub mod cross_check;
mod link_points;
mod pins;

pub use arcs::ranked_circuit;
pub use conditions::Condition;
pub use pins::MOST_JOINTS;

use super::circuit::Spot;
use super::pose::{Jet, angle_between_lines, on_circle};
use super::{Circuit, Gauge, Joint, JointKind, LinkPoint, Part, Point, Pose, Skeleton, Solver};
use crate::geometry::tolerance::NEIGHBOURING_SHARE;
use crate::geometry::{Circle, V3, reject};
use crate::language::t;
use closure::{Arm, Closure};
use pins::BarePose;

/// What joins the crank pin B to the output pin.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Coupler {
    /// One link of this length.
    Rod(f64),
    /// A link `b` hinged to stay in the crank plane, then a link `c` that swings out of it.
    Hinged { b: f64, c: f64 },
}

/// The paths of the two pins, and the coupler between them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Geometry {
    pub crank: Circle,
    pub output: Circle,
    pub coupler: Coupler,
    /// Both circles lie in the XY plane, and all joints are hinges.
    pub planar: bool,
    /// The family's words for each condition of the sphere–plane construction that it can fail.
    pub conditions: &'static [Option<Condition>; 3],
}

impl Geometry {
    pub fn is_hinged(&self) -> bool {
        matches!(self.coupler, Coupler::Hinged { .. })
    }

    /// The letters of the joints, from the crank's pivot to the output's.
    pub fn joint_names(&self) -> &'static [&'static str] {
        &["A", "B", "C", "D", "E"][..4 + usize::from(self.is_hinged())]
    }

    /// The letters of the output pin and the output pivot.
    pub fn output_names(&self) -> [&'static str; 2] {
        if self.is_hinged() {
            ["D", "E"]
        } else {
            ["C", "D"]
        }
    }

    /// The length of the link that ends at the output pin.
    pub fn last_link(&self) -> f64 {
        match self.coupler {
            Coupler::Rod(length) | Coupler::Hinged { c: length, .. } => length,
        }
    }

    /// The sum of the moving links.
    pub fn reach(&self) -> f64 {
        let hinged = if let Coupler::Hinged { b, .. } = self.coupler {
            b
        } else {
            0.0
        };
        self.crank.radius + self.output.radius + self.last_link() + hinged
    }

    /// The pose at a pair of angles that closes the loop. Where D is right above B the angles do not
    /// place BC, and it is laid along the crank.
    pub fn pose(&self, phi: f64, psi: f64) -> Pose {
        let bare = self.bare_pose_at(phi, psi, || self.crank.direction(phi));
        self.named_pose(phi, &bare, &[])
    }

    fn bare_pose_at(&self, phi: f64, psi: f64, free_direction: impl FnOnce() -> V3) -> BarePose {
        let [crank, output] = self.arms(phi, psi);
        let rates = Closure::new(self).rates([&crank, &output]);
        self.bare_pose([&crank, &output], psi, rates, free_direction)
    }

    fn named_pose(&self, phi: f64, bare: &BarePose, link_points: &[LinkPoint]) -> Pose {
        let mut points = Vec::with_capacity(MOST_JOINTS + link_points.len());
        self.for_each_point(bare, link_points, |name, state| {
            points.push(state.named(name))
        });
        let last_link = bare.output_pin.at - bare.hinge.unwrap_or(bare.crank_pin).at;
        let heading = Arm::at(&self.output, bare.psi).tangent;
        Pose {
            psi: bare.psi,
            rates: bare.rates,
            pressure_angle: angle_between_lines(&last_link, &heading),
            ..Pose::open(phi, points)
        }
    }
}

#[derive(Debug)]
pub struct TwoPivot {
    pub geometry: Geometry,
    pub points: Vec<LinkPoint>,
    arcs: arcs::Arcs,
    closure: Closure,

    lists: cross_check::Lists,
}

impl TwoPivot {
    /// Finds every circuit, in closed form. There is none if the loop cannot close, or closes only
    /// as a rigid frame.
    pub fn solve(geometry: Geometry, points: &[LinkPoint]) -> (Self, Vec<Circuit>) {
        let (arcs, circuits) = arcs::Arcs::join(&geometry);
        let solver = Self {
            geometry,
            points: points.to_vec(),
            arcs,

            closure: Closure::new(&geometry),
            lists: cross_check::Lists::default(),
        };
        (solver, circuits)
    }
}

impl Solver for TwoPivot {
    fn size(&self) -> f64 {
        self.geometry.reach()
    }

    fn pose(&self, spot: &Spot) -> Pose {
        let (phi, psi) = self.arcs.angles(spot);
        // Where D passes right above B, BC keeps the direction that it has just beside.
        let beside = || {
            let share = if spot.share < 0.5 {
                spot.share + NEIGHBOURING_SHARE
            } else {
                spot.share - NEIGHBOURING_SHARE
            };
            let (phi, psi) = self.arcs.angles(&Spot {
                share,
                phi: spot.from.phi + share * (spot.to.phi - spot.from.phi),
                ..*spot
            });
            self.geometry.pose(phi, psi).points[2].at - self.geometry.crank.point(phi)
        };
        let bare = self.geometry.bare_pose_at(phi, psi, beside);
        self.geometry.named_pose(phi, &bare, &self.points)
    }

    fn assemblies(&self, phi: f64) -> Option<Vec<Pose>> {
        let mut poses = Vec::new();
        let keep = |bare: &BarePose| poses.push(self.geometry.named_pose(phi, bare, &self.points));
        self.for_each_assembly(phi, keep).ok()?;
        Some(poses)
    }

    fn open_pose(&self, phi: f64) -> Pose {
        let Geometry { crank, output, .. } = &self.geometry;
        let b = Point::moving("B", &on_circle(crank, Jet::new(phi, 1.0, 0.0)));
        Pose::open(
            phi,
            vec![
                Point::fixed("A", crank.centre),
                b,
                Point::fixed(self.geometry.output_names()[1], output.centre),
            ],
        )
    }

    fn skeleton(&self, pose: &Pose) -> Skeleton {
        let Geometry { crank, output, .. } = &self.geometry;
        let [pin, pivot] = self.geometry.output_names();
        let mut skeleton = Skeleton {
            joints: vec![Joint::pivot("A", crank), Joint::pivot(pivot, output)],
            input: Some(Gauge::Turn(*crank)),
            output: Some(Gauge::Turn(*output)),
            apart: if self.geometry.is_hinged() {
                vec![[1, 3], [1, 4], [2, 4]]
            } else {
                vec![[1, 3]]
            },
            ..Skeleton::default()
        };
        skeleton.link(pose, ["A", "B"], Part::Crank, 1);
        if pose.closes() {
            skeleton.link(pose, ["B", "C"], Part::Coupler, 2);
            if self.geometry.is_hinged() {
                skeleton.link(pose, ["C", "D"], Part::Coupler, 3);
            }
            skeleton.link(pose, [pivot, pin], Part::Output, skeleton.bars.len() + 1);
        }
        let b = crank.point(pose.phi);
        let names = self.geometry.joint_names();
        for point in names[1..names.len() - 1]
            .iter()
            .filter_map(|name| pose.point(name))
        {
            let (kind, axis) = match (self.geometry.is_hinged(), point.name.as_str()) {
                _ if self.geometry.planar => (JointKind::Revolute, crank.axis()),
                (true, "B") => (JointKind::Revolute, crank.axis()),
                (true, "C") => (
                    JointKind::Revolute,
                    crank.axis().cross(&reject(&(point.at - b), &crank.axis())),
                ),
                (_, "B") => (JointKind::Spherical, crank.centre - b),
                _ => (JointKind::Spherical, output.centre - point.at),
            };
            skeleton.joints.push(Joint::new(
                &point.name,
                kind,
                point.at,
                axis.try_normalize(0.0).unwrap_or_else(V3::z),
            ));
        }
        for point in self
            .points
            .iter()
            .filter(|point| pose.point(&point.name).is_some())
        {
            let [near, far] =
                [point.link, (point.link + 1) % names.len()].map(|joint| names[joint]);
            if let (Some(from), Some(to)) = (pose.at(near), pose.at(far)) {
                skeleton.riders.push((point.name.clone(), [from, to]));
                skeleton.relations.push([far.into(), point.name.clone()]);
            }
        }
        skeleton
    }

    fn why_it_is_open_at(&self, phi: f64) -> Option<String> {
        Some(self.geometry.failed_condition(phi)?.to_string())
    }

    fn second_opinions(&self, circuit: &Circuit) -> Vec<cross_check::Check> {
        if self.geometry.planar {
            Vec::new()
        } else {
            self.cross_check(circuit)
        }
    }

    fn why_it_cannot_move(&self) -> String {
        t!("closure-never", cause = self.geometry.why_it_never_closes())
    }

    fn is_planar(&self) -> bool {
        self.geometry.planar
    }
}
