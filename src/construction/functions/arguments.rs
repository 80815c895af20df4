//! The arguments of one call, each read as what the function needs.

use super::Outcome;
use crate::construction::Value;
use crate::construction::follow::{self, Followed};
use crate::construction::program::Argument;
use crate::construction::reason::{Reason, deferred};
use crate::geometry::descriptive::{Crossing, Curve, Line, Piece, Shape, Support, Surface};
use crate::geometry::descriptive::{Form, Revolution};
use crate::geometry::tolerance::construction::INCIDENT;
use crate::geometry::{Circle, Plane, V3};
use crate::language::{Message, message};
use crate::numbers::short;

pub struct Arguments<'a> {
    pub values: &'a [Value],
    pub written: &'a [Argument],
    pub followed: &'a mut Option<Followed>,
    /// Says why the argument at an index is an empty set.
    pub why_empty: &'a dyn Fn(usize) -> Reason,
}

impl Arguments<'_> {
    /// The argument as it was written.
    pub fn text(&self, index: usize) -> &str {
        &self.written[index].text
    }

    /// What was `found` at `index`. `otherwise` says what the `argument` there is not.
    fn read<T>(&self, index: usize, found: Option<T>, otherwise: Message) -> Outcome<T> {
        let argument = || vec![("argument", self.text(index).to_owned())];
        found.ok_or_else(|| Reason::Deferred(otherwise, argument()))
    }

    pub fn number(&self, index: usize) -> Outcome<f64> {
        self.read(
            index,
            self.values[index].number(),
            message!("undefined-not-number"),
        )
    }

    pub fn radius(&self, index: usize) -> Outcome<f64> {
        match self.number(index)? {
            radius if radius > 0.0 => Ok(radius),
            other => Err(deferred::t!("undefined-radius", found = short(other))),
        }
    }

    /// A number from 1 to `count`, as an index from 0.
    pub fn index(&self, index: usize, count: usize) -> Outcome<usize> {
        let number = self.number(index)?;
        let whole = number.round();
        if (number - whole).abs() <= INCIDENT && (1.0..=count as f64).contains(&whole) {
            Ok(whole as usize - 1)
        } else {
            Err(deferred::t!(
                "undefined-index",
                number = short(number),
                count
            ))
        }
    }

    /// An angle in degrees that is not 0, in radians.
    pub fn sweep(&self, index: usize) -> Outcome<f64> {
        match self.number(index)? {
            0.0 => Err(deferred::t!("undefined-no-sweep")),
            degrees => Ok(degrees.to_radians()),
        }
    }

    /// The coordinates of a point or a vector.
    pub fn xyz(&self, index: usize) -> Outcome<V3> {
        match self.values[index] {
            Value::Point(xyz) | Value::Vector(xyz) => Ok(xyz),
            _ => self.read(index, None, message!("undefined-not-point-or-vector")),
        }
    }

    /// The unit vector along a vector or a line.
    pub fn direction(&self, index: usize) -> Outcome<V3> {
        match self.values[index] {
            Value::Vector(vector) => (vector / vector.amax())
                .try_normalize(0.0)
                .filter(|unit| unit.x.is_finite())
                .ok_or_else(|| deferred::t!("undefined-zero-vector", vector = self.text(index))),
            _ => Ok(self.line(index)?.direction),
        }
    }

    /// The segment between the points at two indices.
    pub fn segment(&self, from: usize, to: usize) -> Outcome<Piece> {
        Piece::segment(self.xyz(from)?, self.xyz(to)?).ok_or_else(|| {
            deferred::t!(
                "undefined-same-point",
                first = self.text(from),
                second = self.text(to)
            )
        })
    }

    pub fn shape(&self, index: usize) -> Outcome<Shape> {
        match &self.values[index] {
            Value::Point(point) => Ok(Shape::Points(vec![(*point).into()])),
            other => self.read(
                index,
                other.shape().cloned(),
                message!("undefined-not-shape"),
            ),
        }
    }

    pub fn curve(&self, index: usize) -> Outcome<&Curve> {
        self.read(
            index,
            self.values[index].curve(),
            message!("undefined-not-curve"),
        )
    }

    pub fn piece(&self, index: usize) -> Outcome<Piece> {
        let piece = self.curve(index)?.as_piece().copied();
        self.read(index, piece, message!("undefined-not-line-or-circle"))
    }

    /// A segment or an arc, or a whole circle.
    pub fn finite_piece(&self, index: usize) -> Outcome<Piece> {
        let piece = Some(self.piece(index)?).filter(|piece| !piece.is_endless());
        self.read(index, piece, message!("undefined-not-finite"))
    }

    /// The whole line that a line, ray or segment lies on.
    pub fn line(&self, index: usize) -> Outcome<Line> {
        match self.piece(index)?.support {
            Support::Line(line) => Ok(line),
            Support::Circle(_) => self.read(index, None, message!("undefined-not-line")),
        }
    }

    /// The whole circle that a circle or arc lies on.
    pub fn circle(&self, index: usize) -> Outcome<Circle> {
        match self.piece(index)?.support {
            Support::Circle(circle) => Ok(circle),
            Support::Line(_) => self.read(index, None, message!("undefined-not-circle")),
        }
    }

    pub fn surface(&self, index: usize) -> Outcome<&Surface> {
        self.read(
            index,
            self.values[index].surface(),
            message!("undefined-not-surface"),
        )
    }

    pub fn plane(&self, index: usize) -> Outcome<Plane> {
        match self.surface(index)?.form {
            Form::Plane(plane) => Ok(plane),
            Form::Revolved(_) => self.read(index, None, message!("undefined-not-plane")),
        }
    }

    pub fn revolution(&self, index: usize) -> Outcome<&Revolution> {
        let revolution = self.surface(index)?.revolution();
        self.read(index, revolution, message!("undefined-not-revolved"))
    }

    pub fn crossings(&self, index: usize) -> Outcome<Vec<Crossing>> {
        self.read(
            index,
            self.values[index].crossings(),
            message!("undefined-not-points"),
        )
    }

    /// The items of a list, the points of a set, or else the one object.
    pub fn items(&self, index: usize) -> Vec<Value> {
        match &self.values[index] {
            Value::Shape(Shape::Points(points)) => {
                points.iter().map(|one| Value::Point(one.point)).collect()
            }
            other => other.items().to_vec(),
        }
    }

    /// One of the crossings that are the first argument: the one that it has been following, or
    /// else the one whose index `rule` gives. When `key` changes, it goes by the rule again.
    pub fn choose(
        &mut self,
        key: usize,
        rule: impl FnOnce(&Self, &[Crossing]) -> Outcome<usize>,
    ) -> Outcome {
        let crossings = self.crossings(0)?;
        let by_rule = if crossings.is_empty() {
            Err((self.why_empty)(0))
        } else {
            rule(self, &crossings)
        };
        follow::choose(self.followed, &crossings, key, by_rule).map(Value::Point)
    }
}
