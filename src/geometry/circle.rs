use super::tolerance::ZERO_LENGTH;
use super::{Plane, Roots, Sphere, V3, Wave, angle, perpendicular};
use arrayvec::ArrayVec;

/// The points `centre + radius·(x cos t + y sin t)`, for orthonormal `x` and `y`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Circle {
    pub centre: V3,
    pub x: V3,
    pub y: V3,
    pub radius: f64,
}

impl Circle {
    /// A circle about the unit vector `axis`, for when it does not matter where its angles start.
    pub fn about(centre: V3, axis: V3, radius: f64) -> Self {
        let x = perpendicular(&axis);
        Self {
            centre,
            x,
            y: axis.cross(&x),
            radius,
        }
    }

    /// A circle in the XY plane with angles from +X.
    pub fn flat(centre: V3, radius: f64) -> Self {
        Self {
            centre,
            x: V3::x(),
            y: V3::y(),
            radius,
        }
    }

    /// The unit normal about which the angles run right-handed.
    pub fn axis(&self) -> V3 {
        self.x.cross(&self.y)
    }

    pub fn plane(&self) -> Plane {
        Plane {
            origin: self.centre,
            normal: self.axis(),
        }
    }

    pub fn with_radius(&self, radius: f64) -> Self {
        Self { radius, ..*self }
    }

    /// The unit vector from the centre to the point at `angle`.
    #[inline]
    pub fn direction(&self, angle: f64) -> V3 {
        let (sin, cos) = angle.sin_cos();
        self.x * cos + self.y * sin
    }

    #[inline]
    pub fn point(&self, angle: f64) -> V3 {
        self.centre + self.direction(angle) * self.radius
    }

    /// The angle of the point of the circle nearest to `point`, in [0, 2π). On the axis, any angle.
    pub fn angle_of(&self, point: &V3) -> f64 {
        let offset = point - self.centre;
        angle::positive(offset.dot(&self.y).atan2(offset.dot(&self.x)))
    }

    /// The height of the circle's points above `plane`.
    pub fn height_above(&self, plane: &Plane) -> Wave {
        Wave {
            mean: plane.height(&self.centre),
            cos: self.radius * self.x.dot(&plane.normal),
            sin: self.radius * self.y.dot(&plane.normal),
        }
    }

    /// The squared distance of the circle's points from `point`.
    #[inline]
    pub fn distance_squared_from(&self, point: &V3) -> Wave {
        let offset = self.centre - point;
        let diameter = 2.0 * self.radius;
        let mean = offset.norm_squared() + self.radius * self.radius;
        Wave {
            mean,
            cos: diameter * offset.dot(&self.x),
            sin: diameter * offset.dot(&self.y),
        }
    }

    /// Angles at which the circle meets `plane`: two, one where it touches, or all if it lies in the plane.
    pub fn cross_plane(&self, plane: &Plane) -> Roots {
        self.height_above(plane)
            .roots(self.radius + (self.centre - plane.origin).norm())
    }

    /// The power of the circle's points about `sphere`, which is negative inside it, and the size of its terms.
    #[inline]
    pub fn power_about(&self, sphere: &Sphere) -> (Wave, f64) {
        let distance = self.distance_squared_from(&sphere.centre);
        let radius_squared = sphere.radius.powi(2);
        (distance + -radius_squared, distance.mean + radius_squared)
    }

    /// Angles at which the circle meets `sphere`: two, one where it touches, or all if it lies on the sphere.
    pub fn cross_sphere(&self, sphere: &Sphere) -> Roots {
        let (power, scale) = self.power_about(sphere);
        power.roots(scale)
    }

    /// Angles at which the circle meets `other`, in any position in space; all if they coincide.
    pub fn cross_circle(&self, other: &Self) -> Roots {
        let plane = other.plane();
        let sphere = Sphere {
            centre: other.centre,
            radius: other.radius,
        };
        let tolerance =
            ZERO_LENGTH * (self.radius + other.radius + (self.centre - other.centre).norm());
        let on_other = |angle: f64| {
            let point = self.point(angle);
            plane.height(&point).abs() <= tolerance
                && ((point - sphere.centre).norm() - sphere.radius).abs() <= tolerance
        };
        match (self.cross_plane(&plane), self.cross_sphere(&sphere)) {
            (Roots::Everywhere, roots) | (roots, Roots::Everywhere) => roots,
            (Roots::At(on_plane), Roots::At(on_sphere)) => {
                // A shallow crossing of one surface is ill-conditioned; the other then gives the sharper angle.
                let kept = |roots: ArrayVec<super::polynomial::Root, 4>| -> ArrayVec<_, 4> {
                    roots.into_iter().filter(|root| on_other(root.at)).collect()
                };
                Roots::At(std::cmp::max_by_key(
                    kept(on_sphere),
                    kept(on_plane),
                    ArrayVec::len,
                ))
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::f64::consts::PI;

    fn found(roots: &Roots) -> Vec<(f64, bool)> {
        roots
            .isolated()
            .iter()
            .map(|root| ((root.at.to_degrees() * 1e9).round() / 1e9, root.touching))
            .collect()
    }

    #[test]
    fn a_circle_crosses_touches_misses_or_lies_in_a_plane() {
        let circle = Circle::flat(V3::zeros(), 2.0);
        let wall = |x| {
            circle.cross_plane(&Plane {
                origin: V3::x() * x,
                normal: V3::x(),
            })
        };
        assert_eq!(found(&wall(1.0)), [(60.0, false), (300.0, false)]);
        assert_eq!(found(&wall(-2.0)), [(180.0, true)]);
        assert_eq!(found(&wall(2.1)), []);
        assert_eq!(circle.cross_plane(&circle.plane()), Roots::Everywhere);
        assert_eq!(
            circle.cross_plane(&Plane {
                origin: V3::z(),
                normal: V3::z()
            }),
            Roots::At(ArrayVec::new())
        );
    }

    #[test]
    fn circles_in_one_plane() {
        let circle = Circle::flat(V3::zeros(), 1.0);
        let other = |x, radius| circle.cross_circle(&Circle::flat(V3::x() * x, radius));
        assert_eq!(found(&other(1.0, 1.0)), [(60.0, false), (300.0, false)]);
        assert_eq!(found(&other(1.3, 0.3)), [(0.0, true)]);
        assert_eq!(found(&other(0.3, 1.3)), [(180.0, true)]);
        assert_eq!(other(0.0, 2.0), Roots::At(ArrayVec::new()));
        assert_eq!(other(0.0, 1.0), Roots::Everywhere);
    }

    #[test]
    fn circles_in_different_planes() {
        let circle = Circle::flat(V3::zeros(), 1.0);
        let upright = |x, radius| circle.cross_circle(&Circle::about(V3::x() * x, V3::y(), radius));
        assert_eq!(found(&upright(0.0, 1.0)), [(0.0, false), (180.0, false)]);
        assert_eq!(
            upright(-1.5, 0.5)
                .isolated()
                .iter()
                .map(|root| root.at)
                .collect::<Vec<_>>(),
            [PI]
        );
        assert_eq!(found(&upright(1.0, 1.0)), []);
    }
}
