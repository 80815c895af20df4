//! The closure equation F(φ, ψ) = 0, and the rates that follow from it.

use super::{Coupler, Geometry};
use crate::geometry::Circle;
use crate::geometry::tolerance::{EQUAL_DIMENSIONS, SINGULAR_SLOPE};
use crate::mechanism::Rates;
use crate::mechanism::pose::{Jet, UNBOUNDED_RATE, constant, on_circle};

impl Geometry {
    /// The coupler as far as closing the loop goes. Where CD always stands square to the crank plane, the hinge
    /// does nothing, and its equation would be a perfect square with no slope.
    pub(super) fn closing_coupler(&self) -> Coupler {
        let Coupler::Hinged { b, c } = self.coupler else {
            return self.coupler;
        };
        let height = self.output.height_above(&self.crank.plane());
        if height.amplitude() + (height.mean.abs() - c).abs() < EQUAL_DIMENSIONS * self.reach() {
            Coupler::Rod(b.hypot(c))
        } else {
            self.coupler
        }
    }

    /// Zero where the loop closes; smooth, and of order one at any scale. For a hinged coupler it is
    /// the product of the equations of both elbows, which rids it of their square root.
    pub(super) fn closure(&self, phi: Jet, psi: Jet) -> Jet {
        let size = self.reach();
        let local = |circle: &Circle| Circle {
            centre: (circle.centre - self.crank.centre) / size,
            radius: circle.radius / size,
            ..*circle
        };
        let span = on_circle(&local(&self.output), psi) - on_circle(&local(&self.crank), phi);
        match self.closing_coupler() {
            Coupler::Rod(length) => span.dot(&span) - (length / size).powi(2),
            Coupler::Hinged { b, c } => {
                let b2 = (b / size).powi(2);
                let c2 = (c / size).powi(2);
                let power = span.dot(&span) - b2 - c2;
                let height = span.dot(&constant(&self.crank.axis()));
                (power * power + (height * height - c2) * (4.0 * b2)) / (4.0 * (b2 * c2).sqrt())
            }
        }
    }

    /// The slopes of F by φ and by ψ.
    pub(super) fn closure_slopes(&self, phi: f64, psi: f64) -> [f64; 2] {
        let by_phi = self.closure(Jet::new(phi, 1.0, 0.0), Jet::from_re(psi));
        let by_psi = self.closure(Jet::from_re(phi), Jet::new(psi, 1.0, 0.0));
        [by_phi.v1, by_psi.v1]
    }

    /// Whether both slopes are zero. Each has the radius of its own link as a factor.
    fn slopes_vanish(&self, slopes: [f64; 2]) -> bool {
        let leverage = self.crank.radius.min(self.output.radius) / self.reach();
        slopes
            .iter()
            .all(|slope| slope.abs() < SINGULAR_SLOPE * leverage)
    }

    /// The curve F = 0 has no one tangent here: branches cross or touch, or the pose is isolated.
    pub(super) fn is_singular(&self, phi: f64, psi: f64) -> bool {
        self.slopes_vanish(self.closure_slopes(phi, psi))
    }

    /// The output's rates at angles that close the loop, by implicit differentiation. They are
    /// undecided at a singular pose, and unbounded at a dead point; finite rates are never NaN.
    pub(super) fn rates(&self, phi: f64, psi: f64) -> Rates {
        let [by_phi, by_psi] = self.closure_slopes(phi, psi);
        let first = -by_phi / by_psi;
        if self.slopes_vanish([by_phi, by_psi]) || first.is_nan() {
            Rates::Undecided
        } else if first.abs() > UNBOUNDED_RATE {
            Rates::Unbounded
        } else {
            let along_tangent = self.closure(Jet::new(phi, 1.0, 0.0), Jet::new(psi, first, 0.0));
            Rates::Finite([first, -along_tangent.v2 / by_psi])
        }
    }
}
