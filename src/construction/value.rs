//! What an object is once it has been evaluated.

use super::Kinds;
use super::reason::Reason;
use crate::geometry::descriptive::{Crossing, Curve, Form, Piece, Shape, Support, Surface};
use crate::geometry::{Sphere, V3};
use crate::language::t;
use std::sync::Arc;

#[derive(Clone, Debug)]
pub enum Value {
    Number(f64),
    Point(V3),
    Vector(V3),
    Shape(Shape),
    /// What two shapes share that run along each other. As an argument it is that shape.
    Coincident(Shape),
    Part(Arc<Part>),
    /// One object for each of several crossings. Lists do not nest.
    List(Arc<[Value]>),
    Undefined(Arc<Undefined>),
}

/// Something that is only drawn.
#[derive(Clone, Debug, PartialEq)]
pub enum Part {
    Rod([V3; 2]),
    Joint(Joint),
    /// The sign of the frame, under a point that has no joint drawn.
    Ground(V3),
    /// An arrow from the centre of a sphere to its outline, wherever it is seen from.
    Radius(Sphere),
    /// A segment or an arc with a head at its end.
    Arrow(Piece),
    /// A dimension line, drawn `offset` from the two points that it measures between.
    Dimension {
        ends: [V3; 2],
        offset: V3,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Joint {
    pub kind: JointType,
    pub at: V3,
    /// A unit vector; for a ball joint, the direction in which its socket is held.
    pub axis: V3,
    pub on_frame: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum JointType {
    Revolute,
    Prismatic,
    Spherical,
}

/// Why an object does not exist.
#[derive(Clone, Debug, PartialEq)]
pub struct Undefined {
    pub cause: Reason,
    /// The ancestor that the cause is about, if it is not the object itself.
    pub origin: Option<String>,
    /// The construction asked for it to be left out, so there is nothing to warn of.
    pub is_intended: bool,
}

impl std::fmt::Display for Undefined {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        let cause = &self.cause;
        match &self.origin {
            Some(origin) => out.write_str(&t!("undefined-parent", origin, cause)),
            None => write!(out, "{cause}"),
        }
    }
}

impl Value {
    pub fn undefined(cause: impl Into<Reason>) -> Self {
        Self::Undefined(Arc::new(Undefined {
            cause: cause.into(),
            origin: None,
            is_intended: false,
        }))
    }

    pub fn is_defined(&self) -> bool {
        !matches!(self, Self::Undefined(_))
    }

    /// The items of a list; else the value itself.
    pub fn items(&self) -> &[Self] {
        match self {
            Self::List(items) => items,
            single => std::slice::from_ref(single),
        }
    }

    pub fn number(&self) -> Option<f64> {
        match self {
            Self::Number(number) => Some(*number),
            _ => None,
        }
    }

    pub fn shape(&self) -> Option<&Shape> {
        match self {
            Self::Shape(shape) | Self::Coincident(shape) => Some(shape),
            _ => None,
        }
    }

    pub fn curve(&self) -> Option<&Curve> {
        match self.shape()? {
            Shape::Curve(curve) => Some(curve),
            _ => None,
        }
    }

    pub fn surface(&self) -> Option<&Surface> {
        match self.shape()? {
            Shape::Surface(surface) => Some(surface),
            _ => None,
        }
    }

    /// A point, a set of points, or those points of a list that exist.
    pub fn crossings(&self) -> Option<Vec<Crossing>> {
        match self {
            Self::Point(point) => Some(vec![(*point).into()]),
            Self::Shape(Shape::Points(points)) => Some(points.clone()),
            Self::List(items) => (items.iter().filter(|item| item.is_defined()))
                .map(|item| match item {
                    Self::Point(point) => Some((*point).into()),
                    _ => None,
                })
                .collect(),
            _ => None,
        }
    }

    /// Its one kind; none for a list or for what is undefined.
    pub fn kind(&self) -> Kinds {
        match self {
            Self::Number(_) => Kinds::NUMBER,
            Self::Point(_) => Kinds::POINT,
            Self::Vector(_) => Kinds::VECTOR,
            Self::Shape(shape) | Self::Coincident(shape) => kind_of(shape),
            Self::Part(part) if matches!(**part, Part::Joint(_)) => Kinds::JOINT,
            Self::Part(_) => Kinds::DRAWN,
            Self::List(_) | Self::Undefined(_) => Kinds::NONE,
        }
    }
}

fn kind_of(shape: &Shape) -> Kinds {
    match shape {
        Shape::Points(_) => Kinds::POINTS,
        Shape::Curve(curve) => match curve.as_piece().map(|piece| piece.support) {
            Some(Support::Line(_)) => Kinds::LINE,
            Some(Support::Circle(_)) => Kinds::CIRCLE,
            None => Kinds::OTHER_CURVE,
        },
        Shape::Surface(surface) => match surface.form {
            Form::Plane(_) => Kinds::PLANE,
            Form::Revolved(_) => Kinds::REVOLVED,
        },
    }
}

impl From<f64> for Value {
    fn from(number: f64) -> Self {
        Self::Number(number)
    }
}

/// A list, except that one object stands for itself, and none is left out without a warning.
impl FromIterator<Value> for Value {
    fn from_iter<Items: IntoIterator<Item = Value>>(items: Items) -> Self {
        let mut items = Vec::from_iter(items);
        match items.len() {
            0 => Self::Undefined(Arc::new(Undefined {
                cause: crate::language::message!("given-none").into(),
                origin: None,
                is_intended: true,
            })),
            1 => items.swap_remove(0),
            _ => Self::List(items.into()),
        }
    }
}

impl From<bool> for Value {
    fn from(holds: bool) -> Self {
        Self::Number(f64::from(u8::from(holds)))
    }
}

impl From<Piece> for Value {
    fn from(piece: Piece) -> Self {
        Curve::from(piece).into()
    }
}

impl From<Curve> for Value {
    fn from(curve: Curve) -> Self {
        Self::Shape(curve.into())
    }
}

impl From<Surface> for Value {
    fn from(surface: Surface) -> Self {
        Self::Shape(surface.into())
    }
}

impl From<Part> for Value {
    fn from(part: Part) -> Self {
        Self::Part(Arc::new(part))
    }
}
