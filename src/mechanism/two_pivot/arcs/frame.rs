//! The mechanism in the crank's own axes, scaled to unit size.

use super::super::{Coupler, Geometry};
use crate::geometry::tolerance::{
    ON_AXIS_SQUARED, ZERO_COMPUTED_SQUARE, ZERO_MARGIN_AT_MULTIPLE_ROOT, ZERO_SQUARE,
};
use crate::geometry::{Plane, Wave};
use arrayvec::ArrayVec;

/// The two ways in which a hinged coupler spans the same distance. A rod counts as extended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Elbow {
    /// CD points on, away from B.
    Extended,
    /// CD points back towards B.
    Folded,
}

impl Elbow {
    pub const BOTH: [Self; 2] = [Self::Extended, Self::Folded];

    pub fn sign(self) -> f64 {
        [1.0, -1.0][self as usize]
    }

    pub fn other(self) -> Self {
        Self::BOTH[1 - self as usize]
    }
}

/// The output pin's coordinates are waves in ψ: x towards φ = 0, y towards φ = 90°, and the height
/// along the crank axis.
#[derive(Debug)]
pub struct CrankFrame {
    pub x: Wave,
    pub y: Wave,
    pub height: Wave,
    /// x² + y² + height², which is a wave too.
    pub distance_squared: Wave,
    pub crank: f64,
    pub output: f64,
    pub coupler: Coupler,
}

/// The output pin at one ψ.
pub struct Pin {
    /// The cosine and sine of ψ.
    pub cos: f64,
    pub sin: f64,
    pub x: f64,
    pub y: f64,
    pub height: f64,
}

impl Pin {
    /// The squared distance from the crank axis.
    pub fn radius_squared(&self) -> f64 {
        self.x * self.x + self.y * self.y
    }
}

impl CrankFrame {
    pub fn new(geometry: &Geometry) -> Self {
        let Geometry { crank, output, .. } = geometry;
        let shrink = geometry.reach().recip();
        let coordinate = |normal| {
            let origin = crank.centre;
            output.height_above(&Plane { origin, normal }) * shrink
        };
        let coupler = match geometry.closing_coupler() {
            Coupler::Rod(length) => Coupler::Rod(length * shrink),
            Coupler::Hinged { b, c } => Coupler::Hinged {
                b: b * shrink,
                c: c * shrink,
            },
        };
        Self {
            x: coordinate(crank.x),
            y: coordinate(crank.y),
            height: coordinate(crank.axis()),
            distance_squared: output.distance_squared_from(&crank.centre) * shrink * shrink,
            crank: crank.radius * shrink,
            output: output.radius * shrink,
            coupler,
        }
    }

    /// The elbows that the coupler has.
    pub fn elbows(&self) -> &'static [Elbow] {
        match self.coupler {
            Coupler::Rod(_) => &[Elbow::Extended],
            Coupler::Hinged { .. } => &Elbow::BOTH,
        }
    }

    #[inline]
    pub fn pin(&self, psi: f64) -> Pin {
        let (sin, cos) = libm::sincos(psi);
        Pin {
            cos,
            sin,
            x: self.x.at(cos, sin),
            y: self.y.at(cos, sin),
            height: self.height.at(cos, sin),
        }
    }

    /// r² = c² − h², for CD's projection on the crank plane. It is negative beyond the caps, where
    /// CD cannot reach the plane. A rod has no caps, and gives 1.
    pub fn projection_squared(&self, pin: &Pin) -> f64 {
        match self.coupler {
            Coupler::Rod(_) => 1.0,
            Coupler::Hinged { c, .. } => (c - pin.height) * (c + pin.height),
        }
    }

    /// r, negative for a folded elbow; exactly 0 on a cap and beyond it.
    pub fn projection(&self, pin: &Pin, elbow: Elbow) -> f64 {
        let squared = self.projection_squared(pin);
        if squared > ZERO_SQUARE {
            squared.sqrt() * elbow.sign()
        } else {
            0.0
        }
    }

    /// The squared distance that the coupler spans within the crank plane, from B to the pin's foot.
    /// It is negative for a rod that cannot reach the plane.
    pub fn span_squared(&self, pin: &Pin, projection: f64) -> f64 {
        match self.coupler {
            Coupler::Rod(length) => (length - pin.height) * (length + pin.height),
            Coupler::Hinged { b, .. } => (b + projection).powi(2),
        }
    }

    /// 2aρ·cos γ by the cosine rule, where γ is the angle at A from the pin's foot to B, and ρ the
    /// pin's distance from the crank axis.
    pub fn cosine_term(&self, pin: &Pin, projection: f64) -> f64 {
        pin.radius_squared() + self.crank * self.crank - self.span_squared(pin, projection)
    }

    /// 2aρ(1 − |cos γ|): positive where there are two solutions for φ, and zero on a torus.
    pub fn closure_margin(&self, pin: &Pin, elbow: Elbow) -> f64 {
        let cosine_term = self.cosine_term(pin, self.projection(pin, elbow));
        2.0 * self.crank * pin.radius_squared().sqrt() - cosine_term.abs()
    }

    /// The output pin is on the crank axis and the loop closes, so it closes at any φ.
    pub fn is_pole(&self, psi: f64, elbow: Elbow) -> bool {
        let pin = self.pin(psi);
        pin.radius_squared() < ON_AXIS_SQUARED
            && self.projection_squared(&pin) > -ZERO_COMPUTED_SQUARE
            && self.closure_margin(&pin, elbow).abs() < ZERO_MARGIN_AT_MULTIPLE_ROOT
    }

    pub fn is_pole_of_any_elbow(&self, psi: f64) -> bool {
        self.elbows().iter().any(|elbow| self.is_pole(psi, *elbow))
    }

    /// The ψ of every pole; one may come twice.
    pub fn poles(&self) -> ArrayVec<f64, 4> {
        let roots = [self.x, self.y].map(|wave| wave.roots(1.0));
        roots
            .iter()
            .flat_map(|roots| roots.isolated())
            .map(|root| root.at)
            .filter(|psi| self.is_pole_of_any_elbow(*psi))
            .collect()
    }
}
