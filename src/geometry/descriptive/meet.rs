//! What any two shapes have in common.

use super::contact::{self, Contacts};
use super::{Curve, Piece, Strand, Surface, section};
use crate::geometry::V3;
use crate::geometry::tolerance::construction::{SAME_POINT, size};
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Crossing {
    pub point: V3,
    /// The two shapes touch there without passing through each other.
    pub touching: bool,
}

impl From<V3> for Crossing {
    fn from(point: V3) -> Self {
        let touching = false;
        Self { point, touching }
    }
}

/// A set of points in space.
#[derive(Clone, Debug)]
pub enum Shape {
    Points(Vec<Crossing>),
    Curve(Arc<Curve>),
    Surface(Arc<Surface>),
}

impl From<Curve> for Shape {
    /// A curve that has only lone points, or nothing, is a set of points.
    fn from(curve: Curve) -> Self {
        if curve.pieces.is_empty() && curve.strands.is_empty() {
            Self::Points(curve.lone.into_iter().map(Crossing::from).collect())
        } else {
            Self::Curve(Arc::new(curve))
        }
    }
}

impl From<Surface> for Shape {
    fn from(surface: Surface) -> Self {
        Self::Surface(Arc::new(surface))
    }
}

impl Shape {
    pub fn holds(&self, point: &V3) -> bool {
        match self {
            Self::Points(points) => points
                .iter()
                .any(|other| (other.point - point).norm() <= SAME_POINT * size(0.0, point.norm())),
            Self::Curve(curve) => curve.holds(point),
            Self::Surface(surface) => surface.holds(point),
        }
    }

    /// Its point nearest to `point`; `None` if it is empty, or is a surface that lacks that part.
    pub fn foot(&self, point: &V3) -> Option<V3> {
        let distance = |other: &V3| (other - point).norm();
        match self {
            Self::Points(points) => (points.iter().map(|crossing| crossing.point))
                .min_by(|a, b| distance(a).total_cmp(&distance(b))),
            Self::Curve(curve) => curve.foot(point).map(|(foot, _)| foot),
            Self::Surface(surface) => surface.foot(point),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Meeting {
    pub common: Shape,
    /// A curve runs along the other shape, or a surface along the other surface.
    pub coincident: bool,
}

/// A pair for which there is no exact method.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unsupported {
    /// Neither is a plane or a sphere, and they have different axes.
    TwoCurvedSurfaces,
    /// Neither is a line, a circle or a section.
    TwoFreeCurves,
}

/// Everything that two shapes share. A tangency comes once. Points on a single line or circle
/// come in order along it, along the first if both are such.
pub fn meet(first: &Shape, second: &Shape) -> Result<Meeting, Unsupported> {
    let mut meeting = match (first, second) {
        (Shape::Points(points), other) | (other, Shape::Points(points)) => {
            let held = points.iter().filter(|found| other.holds(&found.point));
            Meeting {
                common: Shape::Points(held.copied().collect()),
                coincident: false,
            }
        }
        (Shape::Surface(first), Shape::Surface(second)) => section::of(first, second)?,
        (Shape::Curve(curve), Shape::Surface(surface))
        | (Shape::Surface(surface), Shape::Curve(curve)) => curve_and_surface(curve, surface)?,
        (Shape::Curve(one), Shape::Curve(other)) => match (&one.section_of, &other.section_of) {
            (_, Some(surfaces)) => with_both(first, surfaces)?,
            (Some(surfaces), _) => with_both(second, surfaces)?,
            _ => two_curves(one, other)?,
        },
    };
    let ruler = [first, second].into_iter().find_map(|shape| match shape {
        Shape::Curve(curve) => curve.as_piece(),
        _ => None,
    });
    if let (Shape::Points(points), Some(ruler)) = (&mut meeting.common, ruler) {
        let along = |crossing: &Crossing| ruler.parameter(&crossing.point);
        points.sort_by(|a, b| along(a).total_cmp(&along(b)));
    }
    Ok(meeting)
}

/// A curve meets a section where it meets both the knife and the surface.
fn with_both(curve: &Shape, [surface, knife]: &[Surface; 2]) -> Result<Meeting, Unsupported> {
    let on_knife = meet(curve, &knife.clone().into())?;
    meet(&on_knife.common, &surface.clone().into())
}

/// What is common to two shapes, as it is gathered.
#[derive(Default)]
pub(super) struct Common {
    points: Vec<Crossing>,
    pub curve: Curve,
}

impl Common {
    /// Adds a crossing, unless it has it already; `size` is what tolerances are shares of.
    pub fn add_point(&mut self, point: V3, touching: bool, size: f64) {
        let is_same = |known: &Crossing| (known.point - point).norm() <= SAME_POINT * size;
        if !self.points.iter().any(is_same) {
            self.points.push(Crossing { point, touching });
        }
    }

    /// Adds the parts of a piece, and the points at which only its ends are shared.
    pub fn add_parts(&mut self, piece: &Piece, (parts, lone): (Vec<Piece>, Vec<V3>)) {
        self.curve.pieces.extend(parts);
        for point in lone {
            self.add_point(point, true, piece.size_at(&point));
        }
    }

    /// Adds what `strand` shares with a shape: its `contacts` with the whole of that shape's
    /// carrier, as far as `keep` holds.
    fn add_strand(&mut self, strand: &Strand, contacts: Contacts, keep: impl Fn(&V3) -> bool) {
        let Some(contacts) = contacts else {
            return self.curve.strands.extend(strand.split(keep));
        };
        for contact in contacts {
            let point = strand.point(contact.at);
            if keep(&point) {
                let extent = (strand.point(0.4) - strand.point(0.6)).norm();
                self.add_point(point, contact.touching, size(extent, point.norm()));
            }
        }
    }

    fn add_lone(&mut self, curve: &Curve, keep: impl Fn(&V3) -> bool) {
        for point in curve.lone.iter().filter(|point| keep(point)) {
            self.add_point(*point, true, size(0.0, point.norm()));
        }
    }

    pub fn into_shape(mut self) -> Shape {
        if self.curve.pieces.is_empty() && self.curve.strands.is_empty() {
            return Shape::Points(self.points);
        }
        let points = self.points.iter().map(|crossing| crossing.point);
        let is_alone = |point: &V3| !self.curve.pieces.iter().any(|piece| piece.holds(point));
        self.curve.lone = points.filter(is_alone).collect();
        self.curve.into()
    }

    /// For when one of the two shapes is a curve.
    fn into_meeting(self) -> Meeting {
        let common = self.into_shape();
        Meeting {
            coincident: matches!(common, Shape::Curve(_)),
            common,
        }
    }
}

fn curve_and_surface(curve: &Curve, surface: &Surface) -> Result<Meeting, Unsupported> {
    let carrier = surface.carrier();
    if let Some([cut, knife]) = curve.section_of.as_ref().filter(|_| carrier.is_simple()) {
        // Two knives share a line or a circle, unless they are one and the same.
        let shared = section::of(knife, surface)?;
        if !shared.coincident {
            return meet(&shared.common, &cut.clone().into());
        }
        if surface.is_whole() {
            let common = curve.clone().into();
            return Ok(Meeting { common, ..shared });
        }
    }
    let mut common = Common::default();
    for piece in &curve.pieces {
        let support = &piece.support;
        let Some(contacts) = contact::with_surface(support, &carrier) else {
            common.add_parts(piece, surface.clip(piece));
            continue;
        };
        let size = carrier.size_with(&support.anchor(), support.radius());
        for contact in contacts {
            let point = support.point(contact.at);
            if (piece.is_whole() || piece.holds(&point)) && surface.covers(&point) {
                common.add_point(point, contact.touching, size);
            }
        }
    }
    for strand in &curve.strands {
        let contacts = contact::along_strand(strand, &carrier);
        common.add_strand(strand, contacts, |point| surface.covers(point));
    }
    common.add_lone(curve, |point| surface.holds(point));
    Ok(common.into_meeting())
}

fn two_curves(first: &Curve, second: &Curve) -> Result<Meeting, Unsupported> {
    if !first.strands.is_empty() && !second.strands.is_empty() {
        return Err(Unsupported::TwoFreeCurves);
    }
    let mut common = Common::default();
    for piece in &first.pieces {
        for other in &second.pieces {
            two_pieces(&mut common, piece, other);
        }
    }
    for (curve, other) in [(first, second), (second, first)] {
        for strand in &curve.strands {
            for piece in &other.pieces {
                let contacts = contact::strand_with_curve(strand, &piece.support);
                common.add_strand(strand, contacts, |point| piece.holds(point));
            }
        }
        common.add_lone(curve, |point| other.holds(point));
    }
    Ok(common.into_meeting())
}

fn two_pieces(common: &mut Common, piece: &Piece, other: &Piece) {
    let support = &piece.support;
    let Some(contacts) = contact::with_curve(support, &other.support) else {
        let ends = other.ends().map(|end| other.support.point(end));
        let breaks: Vec<f64> = ends.map(|end| support.parameter(&end)).collect();
        return common.add_parts(piece, piece.split(&breaks, |point| other.holds(point)));
    };
    for contact in contacts {
        let point = support.point(contact.at);
        if piece.holds(&point) && other.holds(&point) {
            common.add_point(point, contact.touching, piece.size_at(&point));
        }
    }
}
