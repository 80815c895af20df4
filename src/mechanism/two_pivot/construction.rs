//! The torus construction of the stationary positions, as published: revolve, section, cross.

use super::{Coupler, Geometry};
use crate::geometry::tolerance::ZERO_LENGTH;
use crate::geometry::{Circle, Plane, Sheet, Torus, V3, reject};
use crate::mechanism::Stop;

/// A stationary position found by construction.
#[derive(Clone, Copy, Debug)]
pub struct Constructed {
    pub stop: Stop,
    pub sheet: Sheet,
    pub phi: f64,
    pub psi: f64,
}

impl Geometry {
    /// How far from A, in the crank's direction, the coupler's last link starts in a position of this type.
    fn signed_major(&self, stop: Stop) -> f64 {
        match self.coupler {
            Coupler::Hinged { b, .. } if stop == Stop::External => self.crank.radius + b,
            Coupler::Hinged { b, .. } => self.crank.radius - b,
            Coupler::Rod(_) => self.crank.radius,
        }
    }

    /// The torus on which the output pin lies in a position of this type. A plain rod has one for both types.
    pub fn torus(&self, stop: Stop) -> Torus {
        Torus {
            spine: self.crank.with_radius(self.signed_major(stop).abs()),
            tube: self.last_link(),
        }
    }

    /// The planes that cap the tori.
    pub fn caps(&self) -> [Plane; 2] {
        let normal = self.crank.axis();
        [1.0, -1.0].map(|side| Plane {
            origin: self.crank.centre + normal * (side * self.last_link()),
            normal,
        })
    }

    /// The direction of the crank when the output pin is on `sheet` of the torus and its foot is `foot`.
    /// `None` on the crank axis, where any direction would do.
    pub(super) fn crank_direction(&self, stop: Stop, sheet: Sheet, foot: &V3) -> Option<V3> {
        let outward = reject(&(foot - self.crank.centre), &self.crank.axis())
            .try_normalize(ZERO_LENGTH * self.reach())?;
        let reversed = self.signed_major(stop) < 0.0;
        Some(
            outward
                * if reversed {
                    -sheet.side()
                } else {
                    sheet.side()
                },
        )
    }

    /// Whether a crank in `direction`, with the output pin at `pin`, is in a position of the type `stop`.
    pub(super) fn is_of_type(&self, stop: Stop, direction: &V3, pin: &V3) -> bool {
        let beyond_b = (pin - self.crank.centre).dot(direction) > self.crank.radius;
        matches!(self.coupler, Coupler::Hinged { .. }) || beyond_b == (stop == Stop::External)
    }

    /// Every stationary position of one type, on whatever circuit, by exact intersection. A tangency
    /// comes once, although it is a branch point. There is none on the crank axis, nor on a torus
    /// or cap that holds the whole output circle.
    pub fn construct(&self, stop: Stop) -> Vec<Constructed> {
        if stop == Stop::Axial {
            let crossings = self.caps().map(|cap| self.output.cross_plane(&cap));
            let angles = crossings
                .iter()
                .flat_map(|roots| roots.isolated())
                .map(|root| root.at);
            return angles.flat_map(|psi| self.axial_positions(psi)).collect();
        }
        let hits = self.torus(stop).cross_circle(&self.output);
        let position = |hit: &crate::geometry::TorusHit| {
            let pin = self.output.point(hit.angle);
            let direction = self
                .crank_direction(stop, hit.sheet, &pin)
                .filter(|direction| self.is_of_type(stop, direction, &pin))?;
            Some(Constructed {
                stop,
                sheet: hit.sheet,
                phi: self.crank.angle_of(&(self.crank.centre + direction)),
                psi: hit.angle,
            })
        };
        hits.isolated().iter().filter_map(position).collect()
    }

    /// With CD along the crank axis, C is the foot of D, and B is where the circle of radius b about it meets B's.
    fn axial_positions(&self, psi: f64) -> Vec<Constructed> {
        let Coupler::Hinged { b, .. } = self.coupler else {
            return Vec::new();
        };
        let about_c = Circle {
            centre: self.crank.plane().foot(&self.output.point(psi)),
            radius: b,
            ..self.crank
        };
        let crossings = self.crank.cross_circle(&about_c);
        crossings
            .isolated()
            .iter()
            .map(|root| Constructed {
                stop: Stop::Axial,
                sheet: Sheet::Outer,
                phi: root.at,
                psi,
            })
            .collect()
    }
}
