//! The closure equation F(φ, ψ) = 0, and the rates that follow from it.

use super::{Coupler, Geometry};
use crate::geometry::tolerance::{EQUAL_DIMENSIONS, SINGULAR_SLOPE};
use crate::geometry::{Circle, V3};
use crate::mechanism::Rates;
use crate::mechanism::pose::{Jet, PointState, UNBOUNDED_RATE};

/// The crank or the output at one angle.
#[derive(Clone, Copy)]
pub(super) struct Arm {
    /// From its pivot to its pin.
    pub radial: V3,
    /// The derivative of that by the angle.
    pub tangent: V3,
}

impl Arm {
    #[inline]
    pub fn new(circle: &Circle, [cos, sin]: [f64; 2]) -> Self {
        Self {
            radial: (circle.x * cos + circle.y * sin) * circle.radius,
            tangent: (circle.y * cos - circle.x * sin) * circle.radius,
        }
    }

    #[inline]
    pub fn at(circle: &Circle, angle: f64) -> Self {
        let (sin, cos) = libm::sincos(angle);
        Self::new(circle, [cos, sin])
    }

    /// The velocity and acceleration of its pin, given those of its angle.
    #[inline]
    fn pin_rates(&self, [first, second]: [f64; 2]) -> [V3; 2] {
        let acceleration = self.tangent * second - self.radial * (first * first);
        [self.tangent * first, acceleration]
    }

    #[inline]
    pub fn pin(&self, pivot: &V3, rates: Option<[f64; 2]>) -> PointState {
        PointState {
            at: pivot + self.radial,
            rates: rates.map(|rates| self.pin_rates(rates)),
        }
    }
}

/// What F takes from a geometry.
#[derive(Debug)]
pub(super) struct Closure {
    pub coupler: Coupler,
    /// From the crank's pivot to the output's.
    pivots: V3,
    crank_axis: V3,
    /// What scales the mechanism to unit size.
    shrink: f64,
    /// A slope below this is zero. Each has the radius of its own link as a factor.
    least_slope: f64,
}

impl Closure {
    pub fn new(geometry: &Geometry) -> Self {
        let Geometry { crank, output, .. } = geometry;
        let shrink = geometry.reach().recip();
        Self {
            coupler: geometry.closing_coupler(),
            pivots: output.centre - crank.centre,
            crank_axis: crank.axis(),
            shrink,
            least_slope: SINGULAR_SLOPE * crank.radius.min(output.radius) * shrink,
        }
    }

    /// F at these arms, while the span from the crank pin to the output pin changes at these rates.
    #[inline(always)]
    fn value(&self, [crank, output]: [&Arm; 2], [velocity, acceleration]: [V3; 2]) -> Jet {
        let span = &(self.pivots + output.radial - crank.radial);
        let shrink = self.shrink;
        let span_squared = Jet::new(
            span.dot(span),
            2.0 * span.dot(&velocity),
            2.0 * (velocity.dot(&velocity) + span.dot(&acceleration)),
        ) * (shrink * shrink);
        match self.coupler {
            Coupler::Rod(length) => span_squared - (length * shrink).powi(2),
            Coupler::Hinged { b, c } => {
                let [b, c] = [b * shrink, c * shrink];
                let along = |vector: &V3| vector.dot(&self.crank_axis) * shrink;
                let height = Jet::new(along(span), along(&velocity), along(&acceleration));
                let power = span_squared - b * b - c * c;
                (power * power + (height * height - c * c) * (4.0 * b * b)) / (4.0 * b * c)
            }
        }
    }

    #[inline(always)]
    fn slopes(&self, arms @ [crank, output]: [&Arm; 2]) -> [f64; 2] {
        let by_phi = self.value(arms, [-crank.tangent, V3::zeros()]);
        let by_psi = self.value(arms, [output.tangent, V3::zeros()]);
        [by_phi.v1, by_psi.v1]
    }

    #[inline]
    fn slopes_vanish(&self, slopes: [f64; 2]) -> bool {
        slopes.iter().all(|slope| slope.abs() < self.least_slope)
    }

    /// The output's rates where the arms close the loop, by implicit differentiation. They are
    /// undecided at a singular pose, and unbounded at a dead point; finite rates are never NaN.
    #[inline(always)]
    pub fn rates(&self, arms @ [crank, output]: [&Arm; 2]) -> Rates {
        let [by_phi, by_psi] = self.slopes(arms);
        let correction = -1.0 / by_psi;
        let first = by_phi * correction;
        if self.slopes_vanish([by_phi, by_psi]) || first.is_nan() {
            Rates::Undecided
        } else if first.abs() > UNBOUNDED_RATE {
            Rates::Unbounded
        } else {
            let velocity = output.tangent * first - crank.tangent;
            let acceleration = crank.radial - output.radial * (first * first);
            let along_tangent = self.value(arms, [velocity, acceleration]);
            Rates::Finite([first, along_tangent.v2 * correction])
        }
    }
}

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

    pub(super) fn arms(&self, phi: f64, psi: f64) -> [Arm; 2] {
        [Arm::at(&self.crank, phi), Arm::at(&self.output, psi)]
    }

    /// Zero where the loop closes; smooth, and of order one at any scale. For a hinged coupler it is
    /// the product of the equations of both elbows, which rids it of their square root.
    pub(super) fn closure(&self, phi: Jet, psi: Jet) -> Jet {
        let [crank, output] = self.arms(phi.re, psi.re);
        let from = crank.pin_rates([phi.v1, phi.v2]);
        let to = output.pin_rates([psi.v1, psi.v2]);
        Closure::new(self).value([&crank, &output], [to[0] - from[0], to[1] - from[1]])
    }

    /// The slopes of F by φ and by ψ.
    pub(super) fn closure_slopes(&self, phi: f64, psi: f64) -> [f64; 2] {
        Closure::new(self).slopes(self.arms(phi, psi).each_ref())
    }

    /// The curve F = 0 has no one tangent here: branches cross or touch, or the pose is isolated.
    pub(super) fn is_singular(&self, phi: f64, psi: f64) -> bool {
        Closure::new(self).slopes_vanish(self.closure_slopes(phi, psi))
    }
}
