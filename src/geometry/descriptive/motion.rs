//! Turning, shifting, mirroring and projecting.

use super::{Crossing, Curve, Form, Line, Piece, Revolution, Shape, Strand, Support, Surface};
use crate::geometry::tolerance::construction::{INCIDENT, PARALLEL};
use crate::geometry::{Circle, Plane, V3, reject};
use nalgebra::Matrix3;
use std::f64::consts::PI;

/// A map of space that keeps distances: `matrix·(point − from) + to`.
#[derive(Clone, Copy, Debug)]
pub struct Motion {
    matrix: Matrix3<f64>,
    from: V3,
    to: V3,
}

impl Motion {
    pub fn translation(shift: V3) -> Self {
        Self {
            matrix: Matrix3::identity(),
            from: V3::zeros(),
            to: shift,
        }
    }

    /// Right-handed about `axis`, through the angle with this sine and cosine.
    pub fn rotation(axis: &Line, (sin, cos): (f64, f64)) -> Self {
        let along = axis.direction * axis.direction.transpose();
        let across = Matrix3::identity() - along;
        Self {
            matrix: along + across * cos + axis.direction.cross_matrix() * sin,
            from: axis.origin,
            to: axis.origin,
        }
    }

    pub fn reflection(mirror: &Plane) -> Self {
        Self {
            matrix: Matrix3::identity() - mirror.normal * mirror.normal.transpose() * 2.0,
            from: mirror.origin,
            to: mirror.origin,
        }
    }

    pub fn vector(&self, vector: &V3) -> V3 {
        self.matrix * vector
    }

    pub fn point(&self, point: &V3) -> V3 {
        self.vector(&(point - self.from)) + self.to
    }

    fn line(&self, line: &Line) -> Line {
        Line {
            origin: self.point(&line.origin),
            direction: self.vector(&line.direction).normalize(),
        }
    }

    fn plane(&self, plane: &Plane) -> Plane {
        Plane {
            origin: self.point(&plane.origin),
            normal: self.vector(&plane.normal).normalize(),
        }
    }

    pub fn piece(&self, piece: &Piece) -> Piece {
        let support = match &piece.support {
            Support::Line(line) => Support::Line(self.line(line)),
            Support::Circle(circle) => Support::Circle(Circle {
                centre: self.point(&circle.centre),
                x: self.vector(&circle.x),
                y: self.vector(&circle.y),
                radius: circle.radius,
            }),
        };
        Piece { support, ..*piece }
    }

    /// `None` if it is carried so far that rounding leaves nothing of it.
    fn surface(&self, surface: &Surface) -> Option<Surface> {
        let form = match &surface.form {
            Form::Plane(plane) => Form::Plane(self.plane(plane)),
            Form::Revolved(revolution) => {
                // A mirror image turns the other way.
                let sweep = revolution.sweep * self.matrix.determinant().signum();
                let generator = self.piece(&revolution.generator);
                let moved = Revolution::new(generator, self.line(&revolution.axis), sweep)?;
                Form::Revolved(Box::new(moved))
            }
        };
        let cuts = surface.cuts.iter().map(|cut| self.plane(cut)).collect();
        Some(Surface { form, cuts })
    }

    fn curve(self, curve: &Curve) -> Curve {
        let strand = |strand: &Strand| strand.mapped(move |point| self.point(point));
        let both =
            |[surface, knife]: &[Surface; 2]| Some([self.surface(surface)?, self.surface(knife)?]);
        Curve {
            pieces: curve.pieces.iter().map(|p| self.piece(p)).collect(),
            strands: curve.strands.iter().map(strand).collect(),
            lone: curve.lone.iter().map(|point| self.point(point)).collect(),
            section_of: curve.section_of.as_ref().and_then(both),
        }
    }

    /// `None` if it is carried so far that rounding leaves nothing of it.
    pub fn shape(&self, shape: &Shape) -> Option<Shape> {
        let moved = |crossing: &Crossing| Crossing {
            point: self.point(&crossing.point),
            ..*crossing
        };
        Some(match shape {
            Shape::Points(points) => Shape::Points(points.iter().map(moved).collect()),
            Shape::Curve(curve) => self.curve(curve).into(),
            Shape::Surface(surface) => self.surface(surface)?.into(),
        })
    }
}

impl Curve {
    /// Its orthogonal projection on `plane`. A line seen end-on becomes a point, and a circle
    /// becomes a circle, an ellipse or a segment.
    pub fn projected(&self, plane: Plane) -> Self {
        let flatten = move |point: &V3| plane.foot(point);
        let mut image = Self {
            strands: self.strands.iter().map(|s| s.mapped(flatten)).collect(),
            lone: self.lone.iter().map(flatten).collect(),
            ..Self::default()
        };
        for piece in &self.pieces {
            match piece.support {
                Support::Line(line) => image.add_projected_line(&line, piece.span, &plane),
                Support::Circle(circle) => image.add_projected_circle(circle, piece, plane),
            }
        }
        image
    }

    fn add_projected_line(&mut self, line: &Line, span: [f64; 2], plane: &Plane) {
        let origin = plane.foot(&line.origin);
        let shadow = reject(&line.direction, &plane.normal);
        match shadow.try_normalize(INCIDENT) {
            Some(direction) => self.pieces.push(Piece {
                support: Support::Line(Line { origin, direction }),
                span: span.map(|end| end * shadow.norm()),
            }),
            None => self.lone.push(origin),
        }
    }

    fn add_projected_circle(&mut self, circle: Circle, piece: &Piece, plane: Plane) {
        let centre = plane.foot(&circle.centre);
        let hinge = circle.axis().cross(&plane.normal);
        let [from, to] = piece.span;
        if hinge.norm() <= PARALLEL {
            let support = Support::Circle(Circle { centre, ..circle });
            self.pieces.push(Piece { support, ..*piece });
        } else if circle.axis().dot(&plane.normal).abs() <= PARALLEL {
            let widest = circle.angle_of(&(circle.centre + hinge * circle.radius));
            let reach = |at: f64| circle.direction(piece.clamp(at)).dot(&hinge) * circle.radius;
            let line = Line {
                origin: centre,
                direction: hinge.normalize(),
            };
            self.pieces.push(Piece {
                support: Support::Line(line),
                span: [reach(widest + PI), reach(widest)],
            });
        } else {
            let point = move |at: f64| plane.foot(&circle.point(from + (to - from) * at));
            self.strands.push(Strand::new(point));
        }
    }
}
