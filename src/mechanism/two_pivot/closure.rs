//! The closure equation F(φ, ψ) = 0, and the rates that follow from it.

use super::{Coupler, Geometry};
use crate::geometry::Circle;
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
        if height.amplitude() + (height.mean.abs() - c).abs() < 1e-14 * self.reach() {
            Coupler::Rod(b.hypot(c))
        } else {
            self.coupler
        }
    }

    /// Zero where the loop closes; smooth, and of order one at any scale.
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
                let (b2, c2) = ((b / size).powi(2), (c / size).powi(2));
                let (power, height) = (
                    span.dot(&span) - b2 - c2,
                    span.dot(&constant(&self.crank.axis())),
                );
                (power * power + (height * height - c2) * (4.0 * b2)) / (4.0 * (b2 * c2).sqrt())
            }
        }
    }

    /// F and its slopes by φ and by ψ.
    pub(super) fn closure_slopes(&self, phi: f64, psi: f64) -> (f64, [f64; 2]) {
        let by_phi = self.closure(Jet::new(phi, 1.0, 0.0), Jet::from_re(psi));
        (
            by_phi.re,
            [
                by_phi.v1,
                self.closure(Jet::from_re(phi), Jet::new(psi, 1.0, 0.0)).v1,
            ],
        )
    }

    pub(super) fn rates(&self, phi: f64, psi: f64) -> Rates {
        let (_, [by_phi, by_psi]) = self.closure_slopes(phi, psi);
        let first = -by_phi / by_psi;
        let leverage = self.crank.radius.min(self.output.radius) / self.reach();
        if by_phi.abs().max(by_psi.abs()) < 1e-7 * leverage {
            Rates::Undecided
        } else if first.abs() > UNBOUNDED_RATE {
            Rates::Unbounded
        } else {
            Rates::Finite([
                first,
                -self
                    .closure(Jet::new(phi, 1.0, 0.0), Jet::new(psi, first, 0.0))
                    .v2
                    / by_psi,
            ])
        }
    }
}
