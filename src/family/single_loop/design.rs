//! A closed chain as the user describes it: rows of Denavit–Hartenberg parameters, in degrees.

use super::solver::Chain;
use crate::error::{Result, input_error};
use crate::geometry::V3;
use crate::language::{Message, message};
use crate::mechanism::two_pivot::{Coupler, Geometry};
use crate::mechanism::{
    Circuit, Effort, JointKind, LinkPoint, Measure, Parameter, Pose, Progress, Solver,
    Specification,
};

pub const MOST_JOINTS: usize = 12;

/// The numbers of a row, in the order of [`Row::numbers`].
pub const COLUMNS: [(&str, Measure, Message); 4] = [
    ("a", Measure::Offset, message!("meaning-row-length")),
    ("alpha", Measure::Angle, message!("meaning-row-twist")),
    ("d", Measure::Offset, message!("meaning-row-offset")),
    ("theta", Measure::Angle, message!("meaning-row-angle")),
];

/// A joint and the link after it: Rz(theta)·Tz(d)·Tx(a)·Rx(alpha). The value of a variable is a starting guess.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Row {
    pub kind: JointKind,
    /// a, alpha, d and theta.
    pub numbers: [f64; 4],
}

/// The joint variable that is the input or the output.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Port {
    /// Counted from 0.
    pub joint: usize,
    /// It is the joint's d rather than its theta.
    pub slides: bool,
    /// The value of that variable at which the input or output reads 0.
    pub zero: f64,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct ChainDesign {
    pub rows: Vec<Row>,
    pub input: Port,
    pub output: Port,
    pub points: Vec<LinkPoint>,
}

/// The letter of the point at a joint.
pub fn joint_name(joint: usize) -> String {
    char::from(b'A' + joint as u8).to_string()
}

impl ChainDesign {
    /// A port on `joint`, using its angle if it has one.
    pub fn port(&self, joint: usize) -> Port {
        Port {
            joint,
            slides: self
                .rows
                .get(joint)
                .is_some_and(|row| row.kind == JointKind::Prismatic),
            zero: 0.0,
        }
    }

    /// The types of the joints, as in "RSSR".
    pub fn letters(&self) -> String {
        self.rows.iter().map(|row| row.kind.letter()).collect()
    }

    pub fn check(&self) -> Result<()> {
        let count = self.rows.len();
        if !(2..=MOST_JOINTS).contains(&count) {
            return Err(input_error!(
                "chain-joint-count",
                most_joints = MOST_JOINTS,
                count
            ));
        }
        for (name, port) in [("input", self.input), ("output", self.output)] {
            let Some(Row { kind, .. }) = self.rows.get(port.joint) else {
                return Err(input_error!(
                    "chain-no-such-joint",
                    name,
                    count,
                    joint = port.joint + 1
                ));
            };
            if if port.slides {
                !kind.slides()
            } else {
                *kind == JointKind::Prismatic
            } {
                return Err(input_error!(
                    "chain-fixed-variable",
                    name,
                    joint = port.joint + 1,
                    kind = kind.name(),
                    variable = if port.slides { "d" } else { "theta" }
                ));
            }
        }
        if (self.input.joint, self.input.slides) == (self.output.joint, self.output.slides) {
            return Err(input_error!("chain-output-is-input"));
        }
        LinkPoint::check_all(&self.points, &self.joint_names())
    }

    /// The same mechanism as a chain, with the same φ and ψ. `start` becomes the starting guess.
    pub fn equivalent(geometry: &Geometry, start: Option<&Pose>) -> Self {
        use JointKind::{Revolute, Spherical};
        let Geometry { crank, output, .. } = geometry;
        let planar = geometry.planar;
        // The frame link lies along the common normal of the axes; the output axis is reversed so that theta is ψ.
        let (normal, first_axis, last_axis) = (
            if planar { V3::x() } else { V3::z() },
            crank.axis(),
            -output.axis(),
        );
        let turn = |from: V3, to: V3, axis: V3| {
            from.cross(&to).dot(&axis).atan2(from.dot(&to)).to_degrees()
        };
        let zeros = [
            turn(normal, crank.x, first_axis),
            turn(normal, output.x, -last_axis),
        ];
        let [phi, psi] = start.map_or([0.0; 2], |pose| {
            [pose.phi, pose.psi].map(|angle| crate::geometry::angle::degrees(angle).round())
        });
        let row = |kind, numbers: [f64; 4]| Row {
            kind,
            numbers: numbers.map(|number| crate::numbers::rounded(number, 15) + 0.0),
        };
        let pin = if planar { Revolute } else { Spherical };
        let mut rows = vec![row(
            Revolute,
            [
                crank.radius,
                0.0,
                crank.centre.dot(&first_axis),
                phi + zeros[0],
            ],
        )];
        match geometry.coupler {
            Coupler::Rod(length) => rows.push(row(pin, [length, 0.0, 0.0, 0.0])),
            Coupler::Hinged { b, c } => rows.extend([
                row(Revolute, [b, 90.0, 0.0, 0.0]),
                row(Revolute, [c, 0.0, 0.0, 0.0]),
            ]),
        }
        rows.push(row(
            pin,
            [-output.radius, if planar { 180.0 } else { 0.0 }, 0.0, 0.0],
        ));
        rows.push(row(
            Revolute,
            [
                -output.centre.dot(&normal),
                turn(last_axis, first_axis, normal),
                -output.centre.dot(&last_axis),
                psi + zeros[1],
            ],
        ));
        let port = |joint, zero: f64| Port {
            joint,
            slides: false,
            zero: zero.round() + 0.0,
        };
        Self {
            input: port(0, zeros[0]),
            output: port(rows.len() - 1, zeros[1]),
            rows,
            points: Vec::new(),
        }
    }
}

impl Specification for ChainDesign {
    fn parameters(&self) -> Vec<Parameter> {
        let of_row = |(index, row): (usize, &Row)| {
            let parameter = move |((name, measure, meaning), value)| Parameter {
                name: format!("{name}{}", index + 1),
                measure,
                meaning: Message::text(meaning),
                value,
            };
            COLUMNS.into_iter().zip(row.numbers).map(parameter)
        };
        self.rows.iter().enumerate().flat_map(of_row).collect()
    }

    fn set(&mut self, index: usize, value: f64) {
        self.rows[index / 4].numbers[index % 4] = value;
    }

    fn solve(&self) -> (Box<dyn Solver>, Vec<Circuit>) {
        self.solve_watched(&Progress::default())
    }

    fn solve_watched(&self, progress: &Progress) -> (Box<dyn Solver>, Vec<Circuit>) {
        let solver = Chain::new(self, progress);
        let circuits = super::numbering::in_order(&solver, solver.motion.circuits());
        (Box::new(solver), circuits)
    }

    fn effort(&self) -> Effort {
        Effort::Search
    }

    fn joint_names(&self) -> Vec<String> {
        (0..self.rows.len()).map(joint_name).collect()
    }

    fn link_points(&self) -> &[LinkPoint] {
        &self.points
    }

    fn link_points_mut(&mut self) -> Option<&mut Vec<LinkPoint>> {
        Some(&mut self.points)
    }
}
