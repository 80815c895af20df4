//! The entries of the display list.

use super::{Eye, ItemId, Line, Role, Solid, Surface, Text, Tone};
use crate::document::Layer;
use crate::geometry::{Circle, V3, trace};

#[derive(Clone, Debug, PartialEq)]
pub enum Curve {
    Path(Vec<V3>),
    Arc {
        circle: Circle,
        from: f64,
        sweep: f64,
    },
}

impl Curve {
    pub fn points(&self, tolerance: f64) -> Vec<V3> {
        match self {
            Self::Path(points) => points.clone(),
            Self::Arc {
                circle,
                from,
                sweep,
            } => trace(|angle| circle.point(angle), *from, from + sweep, tolerance),
        }
    }
}

/// A small sign of fixed size on the page.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    Dot,
    Ring,
    Square,
    Cross,
}

impl Mark {
    /// Each kind of stationary position has its own sign, for greyscale print.
    pub fn of(role: Role) -> Self {
        match role {
            Role::Internal => Self::Square,
            Role::Axial => Self::Ring,
            Role::Warning => Self::Cross,
            _ => Self::Dot,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Label {
    /// The same from frame to frame and from run to run, so that its place can be kept.
    pub id: String,
    pub text: Text,
    pub at: V3,
    /// The radius of what it names.
    pub clearance: f64,
    /// It stands well away, with a leader.
    pub led: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Solid(Solid),
    Surface(Surface),
    Curve(Curve, Line),
    Mark(V3, Mark),
    /// An arrowhead of fixed size on the page, at `tip`, for a shaft that comes from `tail`.
    Head {
        tip: V3,
        tail: V3,
    },
    /// A point that can be picked and is exported, but is not drawn.
    Point(V3),
    /// The straight line between two joints of a link, for CAD programs to snap to. It is not drawn.
    CentreLine([V3; 2]),
    /// The exact surface that its owner's bodies or film show, for CAD programs. It is not drawn.
    Swept(Box<crate::geometry::descriptive::Revolution>),
    Label(Label),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Item {
    pub id: ItemId,
    pub shape: Shape,
    pub role: Role,
    pub tone: Tone,
    pub layer: Layer,
    /// It is a backdrop, which may run off the edge of the picture.
    pub bleeds: bool,
    /// What it is, in words.
    pub name: String,
}

impl Item {
    /// All of its lines as seen by `eye`, before anything else hides them.
    pub fn lines(&self, eye: &Eye, tolerance: f64) -> Vec<(Vec<V3>, Line)> {
        match &self.shape {
            // The ends of a rod are in a joint or an elbow, and their rims would show as seams.
            Shape::Solid(Solid::Cylinder { from, to, radius }) if self.id.is_link() => {
                let across = (to - from)
                    .cross(&eye.towards)
                    .try_normalize(0.0)
                    .unwrap_or(eye.right);
                let side = |offset: V3| (vec![from + offset, to + offset], Line::Edge);
                [across * *radius, across * -*radius].map(side).to_vec()
            }
            Shape::Solid(solid) => {
                let outline = solid.outline(eye, tolerance);
                [outline.silhouette]
                    .into_iter()
                    .chain(outline.edges)
                    .map(|path| (path, Line::Edge))
                    .collect()
            }
            Shape::Surface(surface) => surface.lines(eye, tolerance),
            Shape::Curve(curve, line) => vec![(curve.points(tolerance), *line)],
            _ => Vec::new(),
        }
    }

    /// It says something about the mechanism rather than being a part of it, and no solid hides it.
    pub fn is_overlay(&self) -> bool {
        matches!(
            self.layer,
            Layer::Velocities
                | Layer::Accelerations
                | Layer::Measurement
                | Layer::Notes
                | Layer::Clearance
                | Layer::VectorLoops
        )
    }

    /// Its hatching leans to the left, to tell it from a face that it lies in.
    pub fn leans_back(&self) -> bool {
        (self.role == Role::Internal) != (self.layer == Layer::InnerSheet)
    }

    /// The place of an item that has no extent.
    pub fn anchor(&self) -> Option<V3> {
        match &self.shape {
            Shape::Mark(at, _)
            | Shape::Point(at)
            | Shape::Head { tip: at, .. }
            | Shape::Label(Label { at, .. }) => Some(*at),
            _ => None,
        }
    }
}
