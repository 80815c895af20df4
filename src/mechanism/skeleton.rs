//! The bars and joints of a pose, the same for every family.

use crate::geometry::{Circle, V3, perpendicular};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Frame,
    Crank,
    Coupler,
    Output,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum JointKind {
    Revolute,
    Prismatic,
    Cylindrical,
    Universal,
    Spherical,
    Helical,
    Planar,
}

impl JointKind {
    /// Those that a row of Denavit–Hartenberg parameters can describe.
    pub const ALL: [Self; 5] = [
        Self::Revolute,
        Self::Prismatic,
        Self::Cylindrical,
        Self::Universal,
        Self::Spherical,
    ];

    pub const LOWER_PAIRS: [Self; 7] = [
        Self::Revolute,
        Self::Prismatic,
        Self::Cylindrical,
        Self::Helical,
        Self::Universal,
        Self::Spherical,
        Self::Planar,
    ];

    pub fn letter(self) -> &'static str {
        ["R", "P", "C", "U", "S", "H", "E"][self as usize]
    }

    /// What a file may write instead of the letter. It is an id, and never translated.
    pub fn name(self) -> &'static str {
        [
            "revolute",
            "prismatic",
            "cylindrical",
            "universal",
            "spherical",
            "helical",
            "planar",
        ][self as usize]
    }

    pub fn slides(self) -> bool {
        matches!(self, Self::Prismatic | Self::Cylindrical | Self::Helical)
    }
}

/// A straight piece of a link. Links are numbered, the frame being 0.
#[derive(Clone, Debug, PartialEq)]
pub struct Bar {
    pub ends: [V3; 2],
    pub part: Part,
    pub link: usize,
    pub name: String,
}

/// The web between the bars of a link with three joints or more.
#[derive(Clone, Debug, PartialEq)]
pub struct Plate {
    /// In order round its edge. They need not lie in one plane.
    pub corners: Vec<V3>,
    pub part: Part,
    pub link: usize,
    pub name: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Joint {
    pub name: String,
    pub kind: JointKind,
    pub at: V3,
    /// The axis; for a ball joint, the direction in which its socket is held.
    pub axis: V3,
    /// Square to the axis: a universal joint's second axis, or the side of a sliding block.
    pub side: V3,
    pub on_frame: bool,
}

impl Joint {
    pub fn new(name: &str, kind: JointKind, at: V3, axis: V3) -> Self {
        Self {
            name: name.into(),
            kind,
            at,
            axis,
            side: perpendicular(&axis),
            on_frame: false,
        }
    }

    pub fn pivot(name: &str, circle: &Circle) -> Self {
        Self {
            on_frame: true,
            ..Self::new(name, JointKind::Revolute, circle.centre, circle.axis())
        }
    }
}

/// How the input or the output is measured.
#[derive(Clone, Debug, PartialEq)]
pub enum Gauge {
    /// An angle round this circle, whose radius is that of the link.
    Turn(Circle),
    /// A distance from the first point to the second.
    Slide([V3; 2]),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Skeleton {
    pub bars: Vec<Bar>,
    pub plates: Vec<Plate>,
    pub joints: Vec<Joint>,
    pub input: Option<Gauge>,
    pub output: Option<Gauge>,
    /// Pairs of named points whose relative motion makes up the velocity and acceleration plans.
    pub relations: Vec<[String; 2]>,
    /// Each named point on a link, with the two joints of that link.
    pub riders: Vec<(String, [V3; 2])>,
    /// Pairs of links that do not meet at a joint, and so ought to keep clear of each other.
    pub apart: Vec<[usize; 2]>,
}

impl Skeleton {
    /// Adds the link between two named points, if the pose has both.
    pub fn link(&mut self, pose: &super::Pose, [from, to]: [&str; 2], part: Part, link: usize) {
        if let (Some(start), Some(end)) = (pose.at(from), pose.at(to)) {
            self.bars.push(Bar {
                ends: [start, end],
                part,
                link,
                name: format!("{from}{to}"),
            });
            self.relations.push([from.into(), to.into()]);
        }
    }
}
