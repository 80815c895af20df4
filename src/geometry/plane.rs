use super::V3;

/// The plane through `origin` square to the unit vector `normal`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Plane {
    pub origin: V3,
    pub normal: V3,
}

impl Plane {
    /// Signed distance, positive on the side that the normal points to.
    pub fn height(&self, point: &V3) -> f64 {
        (point - self.origin).dot(&self.normal)
    }

    /// The foot of the perpendicular from `point`.
    pub fn foot(&self, point: &V3) -> V3 {
        point - self.normal * self.height(point)
    }

    /// Where a line meets the plane; `None` if it runs along it, or nearly so.
    #[cfg(feature = "viewer")]
    pub fn pierced_by(&self, point: &V3, direction: &V3) -> Option<V3> {
        let slope = direction.dot(&self.normal);
        (slope.abs() > super::tolerance::GRAZING_RAY)
            .then(|| point - direction * (self.height(point) / slope))
    }

    /// The part of a convex polygon on the side that the normal points away from, the plane
    /// included. It has fewer than three corners if the polygon at most touches that side.
    pub fn keep_below(&self, polygon: &[V3]) -> Vec<V3> {
        let mut kept = Vec::new();
        for (from, to) in polygon.iter().zip(polygon.iter().cycle().skip(1)) {
            let from_height = self.height(from);
            let to_height = self.height(to);
            if from_height <= 0.0 {
                kept.push(*from);
            }
            if from_height * to_height < 0.0 {
                kept.push(from.lerp(to, from_height / (from_height - to_height)));
            }
        }
        kept
    }
}
