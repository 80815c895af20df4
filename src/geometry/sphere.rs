use super::tolerance::ROUNDING;
use super::{Circle, Mesh, Plane, V3};
use std::f64::consts::{PI, TAU};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sphere {
    pub centre: V3,
    pub radius: f64,
}

/// What a plane has in common with a sphere.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SphereCut {
    Missed,
    Touched(V3),
    Circle(Circle),
}

impl Sphere {
    /// A plane that is tangent to within rounding touches; it never gives a circle of no size.
    pub fn cut(&self, plane: &Plane) -> SphereCut {
        let height = plane.height(&self.centre).abs();
        let foot = plane.foot(&self.centre);
        let depth = self.radius - height;
        if depth.abs() <= ROUNDING * (self.radius + (self.centre - plane.origin).norm()) {
            SphereCut::Touched(foot)
        } else if depth < 0.0 {
            SphereCut::Missed
        } else {
            SphereCut::Circle(Circle::about(
                foot,
                plane.normal,
                (depth * (self.radius + height)).sqrt(),
            ))
        }
    }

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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_plane_cuts_touches_or_misses() {
        let sphere = Sphere {
            centre: V3::new(1.0, 2.0, 0.0),
            radius: 5.0,
        };
        let cut = |z| {
            sphere.cut(&Plane {
                origin: V3::z() * z,
                normal: V3::z(),
            })
        };
        assert!(
            matches!(cut(3.0), SphereCut::Circle(c) if c.radius == 4.0 && c.centre == V3::new(1.0, 2.0, 3.0))
        );
        assert_eq!(cut(-5.0), SphereCut::Touched(V3::new(1.0, 2.0, -5.0)));
        assert_eq!(cut(5.000_001), SphereCut::Missed);
    }
}
