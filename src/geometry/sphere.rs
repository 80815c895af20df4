use super::{Mesh, V3};
use std::f64::consts::{PI, TAU};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sphere {
    pub centre: V3,
    pub radius: f64,
}

impl Sphere {
    /// A mesh with `around` facets round the equator, inscribed in the sphere. At each pole,
    /// half of the triangles have no area.
    pub fn mesh(&self, around: usize) -> Mesh {
        Mesh::grid(around, around / 2, [true, false], |u, v| {
            let (sin_u, cos_u) = (u * TAU).sin_cos();
            let (sin_v, cos_v) = (v * PI).sin_cos();
            let normal = V3::new(sin_v * cos_u, sin_v * sin_u, -cos_v);
            (self.centre + normal * self.radius, normal)
        })
    }
}
