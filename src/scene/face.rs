//! The flat face that a cut lays open. It may have several parts, and holes.

use crate::geometry::{Circle, Mesh, Plane, V3};
use spade::{ConstrainedDelaunayTriangulation, Point2, Triangulation};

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

    /// Delaunay's triangles, since slivers are slow to draw. Points a little inside the outline keep its short
    /// sides from starting long ones.
    pub fn mesh(&self) -> Mesh {
        const SIDES_TO_A_POINT: usize = 8;
        let axes = Circle::about(self.plane.origin, self.plane.normal, 1.0);
        let flat = |point: &V3| {
            let [x, y] = [axes.x, axes.y].map(|axis| (point - axes.centre).dot(&axis));
            spade::mitigate_underflow(Point2::new(x, y))
        };
        let raised = |point: Point2<f64>| axes.centre + axes.x * point.x + axes.y * point.y;
        let mut whole = ConstrainedDelaunayTriangulation::<Point2<f64>>::new();
        for side in self.sides() {
            // Only a corner that is not finite is refused.
            if let [Ok(from), Ok(to)] = side.map(|end| whole.insert(flat(&end))) {
                whole.try_add_constraint(from, to);
            }
        }
        let sides: Vec<[Point2<f64>; 2]> = self
            .sides()
            .map(|side| side.map(|end| flat(&end)))
            .collect();
        let is_within = |point: Point2<f64>| {
            let passes_right = |[from, to]: &&[Point2<f64>; 2]| {
                (from.y < point.y) != (to.y < point.y)
                    && point.x < from.x + (to.x - from.x) * (point.y - from.y) / (to.y - from.y)
            };
            sides.iter().filter(passes_right).count() % 2 == 1
        };
        for run in sides.chunks_exact(SIDES_TO_A_POINT) {
            let [from, to] = [run[0][0], run[SIDES_TO_A_POINT - 1][1]];
            let middle = run[SIDES_TO_A_POINT / 2][0];
            for side in [-0.4, 0.4] {
                let beside = Point2::new(
                    middle.x + side * (to.y - from.y),
                    middle.y - side * (to.x - from.x),
                );
                if is_within(beside) {
                    // The mesh is whole without it too.
                    let _ = whole.insert(spade::mitigate_underflow(beside));
                }
            }
        }
        let triangles = whole
            .inner_faces()
            .filter(|triangle| is_within(triangle.center()));
        Mesh {
            points: whole
                .vertices()
                .map(|corner| raised(corner.position()))
                .collect(),
            normals: vec![self.plane.normal; whole.num_vertices()],
            triangles: triangles
                .map(|triangle| triangle.vertices().map(|corner| corner.index() as u32))
                .collect(),
        }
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_mesh_covers_a_dented_face_and_leaves_its_hole_open() {
        let flat =
            |corners: &[[f64; 2]]| corners.iter().map(|[x, y]| V3::new(*x, *y, 2.0)).collect();
        let dented = flat(&[[0.0, 0.0], [6.0, 0.0], [6.0, 6.0], [3.0, 4.0], [0.0, 6.0]]);
        let hole = flat(&[[1.0, 1.0], [3.0, 1.0], [3.0, 2.0], [1.0, 2.0]]);
        let plane = Plane {
            origin: V3::z() * 2.0,
            normal: -V3::z(),
        };
        let mesh = Face::new(plane, vec![dented, hole]).mesh();
        let area = |corners: &[u32; 3]| {
            let [a, b, c] = corners.map(|corner| mesh.points[corner as usize]);
            (b - a).cross(&(c - a)).dot(&plane.normal) / 2.0
        };
        assert!((mesh.triangles.iter().map(area).sum::<f64>() - 28.0).abs() < 1e-12);
    }
}
