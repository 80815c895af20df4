//! The one place where our geometry becomes parry3d's: mesh sections, ray casts and distances.

use super::tolerance::{PLANE_SHIFT, VERTEX_CLEARANCE, VERTEX_IN_PLANE};
use super::{Mesh, Plane, V3, within_radius};
use parry3d_f64::math::{Pose, Rotation, Vector};
use parry3d_f64::query::{IntersectResult, Ray, RayCast, details};
use parry3d_f64::shape::{Ball, Cuboid, Cylinder, Segment, SharedShape, TriMesh, Triangle};

fn vector(v: &V3) -> Vector {
    Vector::new(v.x, v.y, v.z)
}

fn ours(v: Vector) -> V3 {
    V3::new(v.x, v.y, v.z)
}

/// The segments in which `plane` cuts `mesh`. A plane that only touches it, or holds a face, gives none there.
pub fn section(mesh: &Mesh, plane: &Plane) -> Vec<[V3; 2]> {
    // parry's tolerances are absolute, so it works on a copy of unit size.
    let size = mesh
        .points
        .iter()
        .map(|point| (point - plane.origin).norm())
        .fold(0.0, f64::max);
    let points: Vec<Vector> = mesh
        .points
        .iter()
        .map(|point| vector(&((point - plane.origin) / size)))
        .collect();
    let normal = vector(&plane.normal);
    // It also asserts on vertices that lie in the plane, so the plane steps aside from them.
    let clear = |bias: &f64| {
        points
            .iter()
            .all(|point| (point.dot(normal) - bias).abs() > VERTEX_CLEARANCE)
    };
    let Some(bias) = (0..100)
        .map(|step| f64::from(step) * PLANE_SHIFT)
        .find(clear)
    else {
        return Vec::new();
    };
    let above = |corner: &u32| points[*corner as usize].dot(normal) > bias;
    if mesh
        .triangles
        .iter()
        .all(|corners| corners.iter().all(above) || !corners.iter().any(above))
    {
        return Vec::new();
    }
    let Ok(meshed) = TriMesh::new(points, mesh.triangles.clone()) else {
        return Vec::new();
    };
    let IntersectResult::Intersect(cut) =
        meshed.intersection_with_local_plane(normal, bias, VERTEX_IN_PLANE)
    else {
        return Vec::new();
    };
    cut.segments()
        .map(|segment| [segment.a, segment.b].map(|end| plane.origin + ours(end) * size))
        .collect()
}

/// The nearest points of two segments, one on each. Of parallel segments, any nearest pair.
pub fn nearest_points(first: &[V3; 2], second: &[V3; 2]) -> [V3; 2] {
    let size = (first[1] - first[0]).norm() + (second[1] - second[0]).norm() + f64::MIN_POSITIVE;
    let local = |ends: &[V3; 2]| {
        Segment::new(
            vector(&((ends[0] - first[0]) / size)),
            vector(&((ends[1] - first[0]) / size)),
        )
    };
    let (a, b) = (local(first), local(second));
    let (on_a, on_b) =
        details::closest_points_segment_segment_with_locations(&Pose::IDENTITY, &a, &b);
    [a.point_at(&on_a), b.point_at(&on_b)].map(|point| first[0] + ours(point) * size)
}

/// A convex body that rays can be cast at. It is held at unit size, so any scale of drawing works alike.
pub struct Obstacle {
    shape: SharedShape,
    centre: V3,
    rotation: Rotation,
    size: f64,
    /// Only the half on this side of the centre counts.
    half: Option<V3>,
}

impl Obstacle {
    pub fn ball(centre: V3, radius: f64) -> Self {
        Self {
            shape: SharedShape::new(Ball::new(1.0)),
            centre,
            rotation: Rotation::IDENTITY,
            size: radius,
            half: None,
        }
    }

    /// The half of a ball that `axis` points into.
    pub fn dome(centre: V3, radius: f64, axis: V3) -> Self {
        Self {
            half: Some(axis),
            ..Self::ball(centre, radius)
        }
    }

    /// The ends must differ, and the radius be positive.
    pub fn cylinder(from: V3, to: V3, radius: f64) -> Self {
        let shape = SharedShape::new(Cylinder::new((to - from).norm() / (2.0 * radius), 1.0));
        let rotation = Rotation::from_rotation_arc(Vector::Y, vector(&(to - from).normalize()));
        Self {
            shape,
            centre: (from + to) / 2.0,
            rotation,
            size: radius,
            half: None,
        }
    }

    /// `half` holds the three half edges, square to each other.
    pub fn cuboid(centre: V3, half: [V3; 3]) -> Self {
        let size = half[0].norm();
        let shape = SharedShape::new(Cuboid::new(Vector::from_array(
            half.map(|edge| edge.norm() / size),
        )));
        let [x, y, _] = half.map(|edge| vector(&edge.normalize()));
        let rotation = Rotation::from_mat3(&parry3d_f64::math::Matrix::from_cols(x, y, x.cross(y)));
        Self {
            shape,
            centre,
            rotation,
            size,
            half: None,
        }
    }

    /// How far along the unit `direction` a ray from `origin` first meets the body; 0 if it starts inside.
    pub fn hit(&self, origin: &V3, direction: &V3) -> Option<f64> {
        let back = self.rotation.inverse();
        let ray = Ray::new(
            back * vector(&((origin - self.centre) / self.size)),
            back * vector(direction),
        );
        let entry = match self.shape.as_cylinder() {
            Some(cylinder) => enter_cylinder(&ray, cylinder.half_height),
            None => self.shape.cast_local_ray(&ray, f64::MAX, true),
        }? * self.size;
        let Some(axis) = self
            .half
            .filter(|axis| (origin + direction * entry - self.centre).dot(axis) < 0.0)
        else {
            return Some(entry);
        };
        let flat = (self.centre - origin).dot(&axis) / direction.dot(&axis);
        (flat >= entry && (origin + direction * flat - self.centre).norm() <= self.size)
            .then_some(flat)
    }
}

/// Where a ray enters the cylinder of unit radius about Y. parry iterates for this.
fn enter_cylinder(ray: &Ray, half_height: f64) -> Option<f64> {
    let across = |v: Vector| V3::new(v.x, 0.0, v.z);
    let along = |v: Vector| V3::y() * v.y / half_height;
    let round = within_radius(across(ray.origin), across(ray.dir), 1.0)?;
    let flat = within_radius(along(ray.origin), along(ray.dir), 1.0)?;
    let entry = round[0].max(flat[0]).max(0.0);
    (entry <= round[1].min(flat[1])).then_some(entry)
}

/// How far along the unit `direction` a ray from `origin` meets each triangle that it hits,
/// in no order. A ray through an edge may hit both of its triangles.
pub fn mesh_hits<'a>(
    mesh: &'a Mesh,
    origin: &V3,
    direction: &V3,
) -> impl Iterator<Item = f64> + use<'a> {
    let ray = Ray::new(vector(origin), vector(direction));
    mesh.triangles.iter().filter_map(move |corners| {
        let [a, b, c] = corners.map(|corner| vector(&mesh.points[corner as usize]));
        Triangle::new(a, b, c).cast_local_ray(&ray, f64::MAX, false)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::Sphere;

    #[test]
    fn a_ray_enters_a_cylinder_where_parry_says() {
        let rng = &mut fastrand::Rng::with_seed(7);
        let mut hits = 0;
        for _ in 0..500 {
            let [origin, direction] =
                [(); 2].map(|()| vector(&crate::geometry::random::vector(rng)));
            let ray = Ray::new(origin * 2.0, direction.normalize());
            let theirs = Cylinder::new(0.7, 1.0).cast_local_ray(&ray, f64::MAX, true);
            let ours = enter_cylinder(&ray, 0.7);
            assert_eq!(ours.is_some(), theirs.is_some());
            if let Some((ours, theirs)) = ours.zip(theirs) {
                assert!((ours - theirs).abs() < 1e-5, "{ours} {theirs}");
                hits += 1;
            }
        }
        assert!(hits > 50);
    }

    #[test]
    fn a_section_through_vertices_is_whole_and_a_tangent_one_is_empty() {
        for radius in [1e-6, 1.0, 1e8] {
            let mesh = Sphere {
                centre: V3::zeros(),
                radius,
            }
            .mesh(64);
            let cut = |height: f64| {
                section(
                    &mesh,
                    &Plane {
                        origin: V3::z() * height * radius,
                        normal: V3::z(),
                    },
                )
            };
            let length: f64 = cut(0.0).iter().map(|[a, b]| (a - b).norm()).sum();
            assert!(
                (length / radius - std::f64::consts::TAU).abs() < 0.01,
                "{length}"
            );
            assert!(cut(1.0).is_empty() && cut(2.0).is_empty());
        }
    }

    #[test]
    fn a_face_in_the_plane_is_no_panic() {
        let mut mesh = Mesh::default();
        mesh.add_face(&[V3::zeros(), V3::x(), V3::y()]);
        assert!(
            section(
                &mesh,
                &Plane {
                    origin: V3::zeros(),
                    normal: V3::z()
                }
            )
            .is_empty()
        );
    }

    #[test]
    fn rays_meet_bodies_at_any_scale() {
        for size in [1e-6, 1e6] {
            let rod = Obstacle::cylinder(V3::zeros(), V3::x() * 10.0 * size, size);
            let hit = |y: f64| rod.hit(&(V3::new(5.0, y, 4.0) * size), &-V3::z());
            assert!((hit(0.0).unwrap() / size - 3.0).abs() < 1e-6);
            assert_eq!(hit(1.01), None);
        }
    }
}
