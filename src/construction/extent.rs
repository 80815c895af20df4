//! How much room objects take.

use super::{Evaluation, Part, Value};
use crate::geometry::descriptive::{Curve, Piece, Revolution, Shape, Support};
use crate::geometry::tolerance::construction::INCIDENT;
use crate::geometry::{Sphere, V3};

/// Points that stand for a whole circle or strand.
const SAMPLES: usize = 16;

fn shares() -> impl Iterator<Item = f64> + Clone {
    (0..=SAMPLES).map(|index| index as f64 / SAMPLES as f64)
}

fn of_piece(piece: &Piece) -> Vec<V3> {
    let [from, to] = piece.span;
    let point = |at| piece.support.point(at);
    match piece.support {
        Support::Line(line) if piece.is_whole() => vec![line.origin],
        Support::Line(_) => piece.ends().map(point).collect(),
        Support::Circle(_) => shares().map(|at| point(from + (to - from) * at)).collect(),
    }
}

fn of_curve(curve: &Curve) -> Vec<V3> {
    let mut points = curve.lone.clone();
    points.extend(curve.pieces.iter().flat_map(of_piece));
    for strand in curve.strands.iter().filter(|strand| !strand.is_endless) {
        points.extend(shares().map(|at| strand.point(at)));
    }
    points
}

fn of_revolution(revolution: &Revolution) -> Vec<V3> {
    let turned = |share: f64| of_piece(&revolution.generator_at(share * revolution.sweep));
    shares().flat_map(turned).collect()
}

impl Value {
    /// Points of it that reach about as far as it does. Of what is endless there are only those
    /// that place it, and of a plane none.
    pub fn outline(&self) -> Vec<V3> {
        match self {
            Self::Number(_) | Self::Vector(_) | Self::Undefined(_) => Vec::new(),
            Self::Point(point) => vec![*point],
            Self::List(items) => items.iter().flat_map(Self::outline).collect(),
            Self::Shape(shape) | Self::Coincident(shape) => match shape {
                Shape::Points(points) => points.iter().map(|one| one.point).collect(),
                Shape::Curve(curve) => of_curve(curve),
                Shape::Surface(surface) => surface.revolution().map_or(Vec::new(), of_revolution),
            },
            Self::Part(part) => match &**part {
                Part::Rod(ends) | Part::Dimension { ends, .. } => ends.to_vec(),
                Part::Joint(joint) => vec![joint.at],
                Part::Ground(at) | Part::Radius(Sphere { centre: at, .. }) => vec![*at],
                Part::Arrow(piece) => of_piece(piece),
            },
        }
    }
}

/// A ball that holds `points`; of radius 1 if they are one point or none.
pub fn ball_around(points: &[V3]) -> Sphere {
    let first = points.first().copied().unwrap_or_default();
    let low = points.iter().fold(first, |low, point| low.inf(point));
    let high = points.iter().fold(first, |high, point| high.sup(point));
    let centre = (low + high) / 2.0;
    let distances = points.iter().map(|point| (point - centre).norm());
    let reach = distances.fold(0.0, f64::max);
    let radius = if reach > 0.0 { reach } else { 1.0 };
    Sphere { centre, radius }
}

impl Evaluation {
    /// Every object lies in the XY plane, to within `tolerance`, and none is a surface.
    pub fn is_flat(&self, tolerance: f64) -> bool {
        let is_level = |piece: &Piece| piece.support.velocity(0.0).normalize().z.abs() <= INCIDENT;
        self.values.iter().flat_map(Value::items).all(|item| {
            item.surface().is_none()
                && item
                    .outline()
                    .iter()
                    .all(|point| point.z.abs() <= tolerance)
                && (item.curve()).is_none_or(|curve| curve.pieces.iter().all(is_level))
        })
    }

    /// A ball that holds every object, apart from what is endless.
    pub fn extent(&self) -> Sphere {
        ball_around(&Vec::from_iter(self.values.iter().flat_map(Value::outline)))
    }
}
