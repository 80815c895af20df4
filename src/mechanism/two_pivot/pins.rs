//! The two pins alone, without rates, as cheaply as that can be done.

use super::{Coupler, Geometry, TwoPivot};
use crate::geometry::{Circle, Plane, V3, Wave};

/// A circle's x, y and z as waves in its angle.
fn coordinates(circle: &Circle) -> [Wave; 3] {
    [V3::x(), V3::y(), V3::z()].map(|normal| {
        circle.height_above(&Plane {
            origin: V3::zeros(),
            normal,
        })
    })
}

/// A rod's closure, |BC|² − b² = 0, as a wave in ψ whose three coefficients are waves in φ.
#[derive(Debug)]
pub struct RodClosure {
    crank: [Wave; 3],
    output: [Wave; 3],
    coefficients: [Wave; 3],
    /// The size of the terms that were summed.
    scale: f64,
}

impl RodClosure {
    /// `None` for a hinged coupler.
    pub fn new(
        Geometry {
            crank,
            output,
            coupler,
            ..
        }: &Geometry,
    ) -> Option<Self> {
        let Coupler::Rod(length) = *coupler else {
            return None;
        };
        let mean = crank.distance_squared_from(&output.centre) + output.radius.powi(2);
        let along = |normal| {
            crank.height_above(&Plane {
                origin: output.centre,
                normal,
            }) * (-2.0 * output.radius)
        };
        Some(Self {
            crank: coordinates(crank),
            output: coordinates(output),
            coefficients: [mean + -length * length, along(output.x), along(output.y)],
            scale: mean.mean + length * length,
        })
    }
}

impl TwoPivot {
    /// Calls `visit` with the crank pin and the output pin of each assembly: once at a dead point,
    /// and never if the output can turn freely at `phi`.
    #[inline]
    pub fn for_each_position(&self, phi: f64, mut visit: impl FnMut([f64; 3], [f64; 3])) {
        let Some(rod) = &self.rod else {
            let Geometry { crank, output, .. } = &self.geometry;
            let angles = self.geometry.output_angles(phi).into_iter().flatten();
            return angles.for_each(|psi| visit(crank.point(phi).into(), output.point(psi).into()));
        };
        let at = |[x, y, z]: &[Wave; 3], [cos, sin]: [f64; 2]| {
            [x.at(cos, sin), y.at(cos, sin), z.at(cos, sin)]
        };
        let (sin, cos) = libm::sincos(phi);
        let pin = at(&rod.crank, [cos, sin]);
        let [mean, cos, sin] = at(&rod.coefficients, [cos, sin]);
        Wave { mean, cos, sin }.for_each_root(rod.scale, |direction, _| {
            visit(pin, at(&rod.output, direction))
        });
    }
}
