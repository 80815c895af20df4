//! The flat face that a cut lays open. It may have several parts, and holes.

use crate::geometry::{Circle, Mesh, Plane, V3};

#[derive(Clone, Debug, PartialEq)]
pub struct Face {
    /// Its normal points out of the solid.
    pub plane: Plane,
    /// Closed; a point is on the face if an odd number of them go round it.
    pub outlines: Vec<Vec<V3>>,
}

impl Face {
    /// Closes each outline that is open.
    pub fn new(plane: Plane, mut outlines: Vec<Vec<V3>>) -> Self {
        outlines.retain(|outline| outline.len() > 2);
        for outline in &mut outlines {
            if outline.first() != outline.last() {
                outline.push(outline[0]);
            }
        }
        Self { plane, outlines }
    }

    fn sides(&self) -> impl Iterator<Item = [V3; 2]> {
        self.outlines
            .iter()
            .flat_map(|outline| outline.windows(2))
            .map(|ends| [ends[0], ends[1]])
    }

    /// For each of the ascending `heights` along `across`, the sides that pass it, in their order
    /// along `along`. Between the first and the second, the third and the fourth, lies the face.
    fn sides_passing(&self, across: &V3, along: &V3, heights: &[f64]) -> Vec<Vec<[V3; 2]>> {
        let mut passing = vec![Vec::new(); heights.len()];
        for side in self.sides() {
            let [from, to] =
                side.map(|end| heights.partition_point(|height| *height < end.dot(across)));
            passing[from.min(to)..from.max(to)]
                .iter_mut()
                .for_each(|sides| sides.push(side));
        }
        for (sides, height) in passing.iter_mut().zip(heights) {
            let order = |side: &[V3; 2]| at_height(side, across, *height).dot(along);
            sides.sort_by(|a, b| order(a).total_cmp(&order(b)));
        }
        passing
    }

    /// Trapezoids between the heights of its corners.
    pub fn mesh(&self) -> Mesh {
        let axes = Circle::about(self.plane.origin, self.plane.normal, 1.0);
        let mut corners: Vec<f64> = self.sides().map(|[from, _]| from.dot(&axes.y)).collect();
        corners.sort_by(f64::total_cmp);
        corners.dedup();
        let middles: Vec<f64> = corners
            .windows(2)
            .map(|slab| slab[0].midpoint(slab[1]))
            .collect();
        let mut mesh = Mesh::default();
        for (sides, slab) in self
            .sides_passing(&axes.y, &axes.x, &middles)
            .iter()
            .zip(corners.windows(2))
        {
            for [left, right] in sides.as_chunks().0 {
                let corners = [(left, 0), (right, 0), (right, 1), (left, 1)];
                mesh.add_face(&corners.map(|(side, end)| at_height(side, &axes.y, slab[end])));
            }
        }
        mesh.normals.fill(self.plane.normal);
        mesh
    }

    /// Its lines at the given ascending heights along `across`, which must not be its normal.
    pub fn hatching(&self, across: &V3, heights: &[f64]) -> Vec<[V3; 2]> {
        let passing = self.sides_passing(across, &self.plane.normal.cross(across), heights);
        let mut lines = Vec::new();
        for (sides, height) in passing.iter().zip(heights) {
            let pairs = sides.as_chunks::<2>().0.iter();
            lines.extend(pairs.map(|pair| pair.map(|side| at_height(&side, across, *height))));
        }
        lines
    }
}

fn at_height([from, to]: &[V3; 2], across: &V3, height: f64) -> V3 {
    from.lerp(
        to,
        ((height - from.dot(across)) / (to - from).dot(across)).clamp(0.0, 1.0),
    )
}
