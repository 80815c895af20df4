//! The section of a surface of revolution, parallel by parallel.

use super::{Carrier, Line, Piece, Revolution, Strand, Support, Unsupported};
use super::{circle_about, circle_through, contact};
use crate::geometry::tolerance::construction::{FARTHEST, INCIDENT};
use crate::geometry::{Circle, Plane, Sphere, V3, reject};

#[derive(Clone, Copy)]
enum Knife {
    Plane(Plane),
    Sphere(Sphere),
}

/// A knife that does not share the axis. It meets each parallel in two points at most, one on
/// each side of the plane through the axis about which both surfaces are symmetric.
#[derive(Clone, Copy)]
pub struct Cutting {
    pub revolution: Revolution,
    knife: Knife,
    /// Square to the axis, in the plane of symmetry.
    toward: V3,
    /// The knife's section by that plane.
    pub meridian: Support,
}

impl Cutting {
    pub fn new(revolution: &Revolution, knife: Carrier) -> Result<Self, Unsupported> {
        let axis = revolution.axis;
        let square = |vector: V3| reject(&vector.normalize(), &axis.direction).normalize();
        let (knife, toward, meridian) = match knife {
            Carrier::Plane(plane) => {
                let toward = square(reject(&plane.normal, &axis.direction));
                let line = Line {
                    origin: plane.foot(&revolution.carrier.anchor()),
                    direction: plane.normal.cross(&axis.direction.cross(&toward)),
                };
                (Knife::Plane(plane), toward, Support::Line(line))
            }
            Carrier::Sphere(sphere) => {
                let circle = Circle {
                    centre: sphere.centre,
                    x: square(axis.offset(&sphere.centre)),
                    y: axis.direction,
                    radius: sphere.radius,
                };
                (Knife::Sphere(sphere), circle.x, Support::Circle(circle))
            }
            _ => return Err(Unsupported::TwoCurvedSurfaces),
        };
        Ok(Self {
            revolution: *revolution,
            knife,
            toward,
            meridian,
        })
    }

    /// The generator's parameters whose parallels touch the knife: where it meets the surface
    /// that the knife's meridian sweeps. `None` if all do, so that the section is that meridian.
    pub fn folds(&self) -> Option<Vec<f64>> {
        let generator = &self.revolution.generator.support;
        let contacts = match Carrier::swept(&self.meridian, &self.revolution.axis) {
            Some(envelope) => contact::with_surface(generator, &envelope),
            None => contact::with_curve(generator, &self.meridian),
        };
        Some(contacts?.iter().map(|contact| contact.at).collect())
    }

    /// The parallel at `at`, with its angles counted from the plane of symmetry.
    fn parallel(&self, at: f64) -> Circle {
        let axis = &self.revolution.axis;
        let point = self.revolution.generator.support.point(at);
        Circle {
            centre: axis.foot(&point),
            x: self.toward,
            y: axis.direction.cross(&self.toward),
            radius: axis.offset(&point).norm(),
        }
    }

    /// The cosine of the angle at which the parallel at `at` meets the knife; beyond ±1 if it
    /// does not.
    pub fn cosine(&self, at: f64) -> f64 {
        let parallel = self.parallel(at);
        let wave = match self.knife {
            Knife::Sphere(sphere) => {
                parallel.distance_squared_from(&sphere.centre) + -sphere.radius.powi(2)
            }
            Knife::Plane(plane) => parallel.height_above(&plane),
        };
        if wave.mean == 0.0 {
            0.0
        } else {
            -wave.mean / wave.cos
        }
    }

    fn point_with(&self, at: f64, cosine: f64, side: f64) -> V3 {
        let parallel = self.parallel(at);
        let cos = cosine.clamp(-1.0, 1.0);
        let sin = side * (1.0 - cos * cos).sqrt();
        parallel.centre + (parallel.x * cos + parallel.y * sin) * parallel.radius
    }

    pub fn point(&self, at: f64, side: f64) -> V3 {
        self.point_with(at, self.cosine(at), side)
    }

    /// As [`Self::point`], but at a fold both sides give the same point, whatever the rounding.
    pub fn end(&self, at: f64, side: f64) -> V3 {
        match self.cosine(at) {
            cosine if cosine.abs() > 1.0 - INCIDENT => self.point_with(at, cosine.signum(), side),
            cosine => self.point_with(at, cosine, side),
        }
    }

    /// The line or circle through three points of the section, if it lies on the surface.
    pub fn support_through(&self, points: [V3; 3]) -> Option<Support> {
        let support = match (circle_through(points), self.knife) {
            (Some(circle), Knife::Plane(plane)) => {
                Support::Circle(circle_about(circle.centre, plane.normal, circle.radius))
            }
            (Some(circle), _) => Support::Circle(circle),
            (None, _) => Piece::segment(points[0], points[2])?.support,
        };
        let contacts = contact::with_surface(&support, &self.revolution.carrier);
        let is_on_knife = matches!(
            (support, self.knife),
            (Support::Circle(_), _) | (_, Knife::Plane(_))
        );
        (contacts.is_none() && is_on_knife).then_some(support)
    }

    /// One side of the section over a stretch of the generator.
    pub fn strand(self, [from, to]: [f64; 2], side: f64, size: f64) -> Strand {
        // An endless stretch is walked ever faster, so that its near part is well sampled.
        let far = move |share: f64| size * (share * FARTHEST.asinh()).sinh();
        let parameter = move |share: f64| match (from.is_finite(), to.is_finite()) {
            (true, true) => from + (to - from) * Strand::eased(share),
            (true, false) => from + far(share * share),
            (false, true) => to - far(share * share),
            (false, false) => far(2.0 * share - 1.0),
        };
        let mut strand = Strand::new(move |share| match share {
            0.0 | 1.0 => self.end(parameter(share), side),
            _ => self.point(parameter(share), side),
        });
        strand.is_endless = !(to - from).is_finite();
        strand
    }
}
