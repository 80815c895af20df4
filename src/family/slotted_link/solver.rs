//! The track that a law asks for, and the poses along it.

use super::SlottedDesign;
use super::law::Law;
use crate::geometry::tolerance::motion::ROUNDING;
use crate::geometry::{Circle, V3, roots};
use crate::language::t;
use crate::mechanism::pose::{Jet, Moving, angle_between_lines, constant, on_circle};
use crate::mechanism::{
    Circuit, Event, Gauge, Joint, JointKind, Node, Part, Point, Pose, Rates, Scales, Skeleton,
    Solver, Spot,
};
use crate::numbers::angle_ranges;
use num_dual::DualNum;
use std::f64::consts::TAU;

#[derive(Debug)]
pub struct Slotted {
    pub crank: Circle,
    /// The path of E.
    pub output: Circle,
    pub coupler: f64,
    pub roller: f64,
    pub law: Law,
    /// The crank angles at which the coupler cannot reach the line of the output link.
    pub unreachable: Vec<[f64; 2]>,
}

/// The roller's centre C at one crank angle.
pub struct TrackPoint {
    pub phi: f64,
    pub psi: f64,
    /// The signed length DC.
    pub s: f64,
    pub at: V3,
    pub velocity: V3,
    pub acceleration: V3,
}

impl TrackPoint {
    /// Where the roller touches the left and the right wall.
    pub fn walls(&self, roller: f64) -> [V3; 2] {
        let left = V3::z()
            .cross(&self.velocity)
            .try_normalize(0.0)
            .unwrap_or_default();
        [self.at + left * roller, self.at - left * roller]
    }

    /// Infinite where the track is straight, and NaN where the roller stands still.
    pub fn bend_radius(&self) -> f64 {
        self.velocity.norm().powi(3) / self.velocity.cross(&self.acceleration).norm()
    }
}

impl Slotted {
    /// There is one circuit if the coupler reaches the output link at every crank angle, else none.
    pub fn solve(design: &SlottedDesign) -> (Self, Vec<Circuit>) {
        let [l1, l2, l4, xd, yd, roller, ..] = design.values;
        let mut slotted = Self {
            crank: Circle::flat(V3::zeros(), l1),
            output: Circle::flat(V3::new(xd, yd, 0.0), l4),
            coupler: l2,
            roller,
            law: design.motion(),
            unreachable: Vec::new(),
        };
        slotted.unreachable =
            slotted.ranges_where_negative(|phi| slotted.slide(phi).1.re / (l2 * l2));
        let circuits = if slotted.unreachable.is_empty() {
            vec![slotted.circuit()]
        } else {
            Vec::new()
        };
        (slotted, circuits)
    }

    pub(super) fn ranges_where_negative(&self, function: impl Fn(f64) -> f64) -> Vec<[f64; 2]> {
        roots::negative_ranges(function, TAU, self.law.samples(), ROUNDING)
    }

    fn circuit(&self) -> Circuit {
        let node = |phi, event| Node {
            along: phi,
            phi,
            psi: self.law.at(phi)[0],
            event,
        };
        let events = self.law.events();
        let at_zero = match events.last() {
            Some((_, Event::Dwell)) => Event::Dwell,
            _ => Event::Nothing,
        };
        let nodes = [(0.0, at_zero)]
            .into_iter()
            .chain(events)
            .map(|(phi, event)| node(phi, event))
            .chain([node(TAU, Event::Nothing)]);
        Circuit::new(0, nodes.collect(), Scales::default())
    }

    /// The length s = DC, the discriminant p² − q under its root, and the direction of the output link.
    fn slide(&self, phi: f64) -> (Jet, Jet, Moving) {
        let [psi, rate, bend] = self.law.at(phi);
        let along = on_circle(&Circle::flat(V3::zeros(), 1.0), Jet::new(psi, rate, bend));
        let b_to_d =
            constant(&self.output.centre) - on_circle(&self.crank, Jet::new(phi, 1.0, 0.0));
        let p = b_to_d.dot(&along);
        let discriminant = p * p - b_to_d.dot(&b_to_d) + self.coupler * self.coupler;
        (
            if discriminant.re > 0.0 {
                discriminant.sqrt() - p
            } else {
                Jet::new(-p.re, f64::NAN, f64::NAN)
            },
            discriminant,
            along,
        )
    }

    pub fn track(&self, phi: f64) -> TrackPoint {
        let (s, _, along) = self.slide(phi);
        let c = constant(&self.output.centre) + along * s;
        TrackPoint {
            phi,
            psi: self.law.at(phi)[0],
            s: s.re,
            at: c.map(|jet| jet.re),
            velocity: c.map(|jet| jet.v1),
            acceleration: c.map(|jet| jet.v2),
        }
    }

    /// `steps` even points of the track, from the start of the working stroke.
    pub fn track_points(&self, steps: usize) -> Vec<TrackPoint> {
        (0..steps)
            .map(|step| self.track(self.law.working[0] + TAU * step as f64 / steps as f64))
            .collect()
    }

    pub fn reaches(&self, phi: f64) -> bool {
        self.slide(phi).1.re >= -ROUNDING * self.coupler * self.coupler
    }

    pub fn pose_at(&self, phi: f64) -> Pose {
        let [psi, rate, bend] = self.law.at(phi);
        let (s, _, along) = self.slide(phi);
        let pivot = constant(&self.output.centre);
        let b = Point::moving("B", &on_circle(&self.crank, Jet::new(phi, 1.0, 0.0)));
        let c = Point::moving("C", &(pivot + along * s));
        let e = Point::moving("E", &(pivot + along * Jet::from_re(self.output.radius)));
        let a = Point::fixed("A", self.crank.centre);
        let d = Point::fixed("D", self.output.centre);
        if !self.reaches(phi) {
            return Pose::open(phi, vec![a, b, d, e]);
        }
        let pressure_angle = c
            .rates
            .and_then(|[velocity, _]| angle_between_lines(&(c.at - b.at), &velocity));
        Pose {
            phi,
            psi,
            rates: Rates::Finite([rate, bend]),
            points: vec![a, b, c, d, e],
            joints: Vec::new(),
            links: Vec::new(),
            inputs: Vec::new(),
            outputs: Vec::new(),
            pressure_angle,
        }
    }
}

impl Solver for Slotted {
    fn size(&self) -> f64 {
        self.crank.radius + self.coupler + self.output.radius
    }

    fn pose(&self, spot: &Spot) -> Pose {
        self.pose_at(spot.phi)
    }

    fn open_pose(&self, phi: f64) -> Pose {
        self.pose_at(phi)
    }

    fn skeleton(&self, pose: &Pose) -> Skeleton {
        let mut skeleton = Skeleton {
            joints: vec![
                Joint::pivot("A", &self.crank),
                Joint::pivot("D", &self.output),
            ],
            input: Some(Gauge::Turn(self.crank)),
            output: Some(Gauge::Turn(self.output)),
            ..Skeleton::default()
        };
        skeleton.link(pose, ["A", "B"], Part::Crank, 1);
        skeleton.link(pose, ["B", "C"], Part::Coupler, 2);
        skeleton.link(pose, ["D", "E"], Part::Output, 4);
        skeleton.joints.push(Joint::new(
            "B",
            JointKind::Revolute,
            self.crank.point(pose.phi),
            V3::z(),
        ));
        if let Some(c) = pose.at("C") {
            skeleton
                .joints
                .push(Joint::new("C", JointKind::Revolute, c, V3::z()));
            skeleton.joints.push(Joint::new(
                "C",
                JointKind::Prismatic,
                c,
                self.output.direction(pose.psi),
            ));
            skeleton.relations.push(["D".into(), "C".into()]);
        }
        skeleton
    }

    fn why_it_cannot_move(&self) -> String {
        t!(
            "slotted-unreachable",
            ranges = angle_ranges(&self.unreachable)
        )
    }

    fn is_planar(&self) -> bool {
        true
    }
}
