//! Circles, planes, spheres and tori in f64, their exact intersections, and their meshes.

pub mod angle;
pub mod bernstein;
mod circle;
pub mod descriptive;
mod mesh;
pub mod parry;
mod plane;
pub mod polynomial;
mod region;
mod revolution;
pub mod roots;
mod sphere;
pub mod spline;
pub mod tolerance;
mod torus;
mod trace;
mod trig;

pub use circle::Circle;
pub use mesh::Mesh;
pub use plane::Plane;
pub use region::boundary;
pub use revolution::{Profile, Revolution};
pub use sphere::Sphere;
pub use torus::{Sheet, Torus, TorusHit};
pub use trace::{join, runs_where, trace};
pub use trig::{Roots, Wave};

/// A point or a direction.
pub type V3 = nalgebra::Vector3<f64>;

/// The greater of two misfits. Unlike `f64::max` it keeps a NaN, so that a check on it fails.
pub fn greater(a: f64, b: f64) -> f64 {
    if a.is_nan() || a > b { a } else { b }
}

/// A unit vector square to the unit vector `axis`: a level one, unless `axis` is nearly upright.
pub fn perpendicular(axis: &V3) -> V3 {
    let other = if axis.z.abs() < 0.9 { V3::z() } else { V3::x() };
    other.cross(axis).normalize()
}

/// The part of `vector` square to the unit vector `axis`; zero if they are parallel.
pub fn reject(vector: &V3, axis: &V3) -> V3 {
    vector - axis * vector.dot(axis)
}
/// The least and greatest t at which |`offset` + t·`slope`| ≤ `radius`; endless if the slope is none.
#[inline]
pub fn within_radius(offset: V3, slope: V3, radius: f64) -> Option<[f64; 2]> {
    let steepness = slope.norm_squared();
    if steepness < f64::EPSILON {
        return (offset.norm() <= radius).then_some([f64::NEG_INFINITY, f64::INFINITY]);
    }
    let nearest = -offset.dot(&slope) / steepness;
    let half_squared = (radius * radius - (offset + slope * nearest).norm_squared()) / steepness;
    (half_squared >= 0.0).then(|| [nearest - half_squared.sqrt(), nearest + half_squared.sqrt()])
}

#[cfg(test)]
pub mod random {
    use super::{Circle, V3};

    pub fn between(rng: &mut fastrand::Rng, low: f64, high: f64) -> f64 {
        low + (high - low) * rng.f64()
    }

    pub fn vector(rng: &mut fastrand::Rng) -> V3 {
        V3::from_fn(|_, _| between(rng, -1.0, 1.0))
    }

    pub fn circle(rng: &mut fastrand::Rng) -> Circle {
        Circle::about(vector(rng), vector(rng).normalize(), between(rng, 0.2, 1.5))
    }
}
