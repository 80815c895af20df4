use super::{Plane, V3};

/// Triangles that share their vertices, with a normal at each vertex.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Mesh {
    pub points: Vec<V3>,
    pub normals: Vec<V3>,
    pub triangles: Vec<[u32; 3]>,
}

impl Mesh {
    /// Meshes `surface`, which gives a point and a normal over the unit square. A `closed` direction wraps round.
    pub fn grid(
        columns: usize,
        rows: usize,
        closed: [bool; 2],
        surface: impl Fn(f64, f64) -> (V3, V3),
    ) -> Self {
        let width = columns + usize::from(!closed[0]);
        let height = rows + usize::from(!closed[1]);
        let vertex = |i: usize| {
            surface(
                (i % width) as f64 / columns as f64,
                (i / width) as f64 / rows as f64,
            )
        };
        let (points, normals) = (0..width * height).map(vertex).unzip();
        let index = |column: usize, row: usize| (row % height * width + column % width) as u32;
        let cell = |i: usize| {
            let (column, row) = (i % columns, i / columns);
            let first = index(column, row);
            let opposite = index(column + 1, row + 1);
            [
                [first, index(column + 1, row), opposite],
                [first, opposite, index(column, row + 1)],
            ]
        };
        Self {
            points,
            normals,
            triangles: (0..columns * rows).flat_map(cell).collect(),
        }
    }

    /// Adds a convex polygon as a flat face. One with no area gets the normal +Z.
    pub fn add_face(&mut self, corners: &[V3]) {
        let first = self.points.len() as u32;
        let spokes = || corners.iter().map(|corner| corner - corners[0]);
        let area: V3 = spokes()
            .zip(spokes().skip(1))
            .map(|(a, b)| a.cross(&b))
            .sum();
        self.points.extend(corners);
        self.normals.resize(
            self.points.len(),
            area.try_normalize(0.0).unwrap_or_else(V3::z),
        );
        self.triangles
            .extend((2..corners.len() as u32).map(|i| [first, first + i - 1, first + i]));
    }

    /// The part on the side that the plane's normal points away from. The cut is left open,
    /// and the vertices beyond it stay in the list, unused.
    pub fn below(&self, plane: &Plane) -> Self {
        self.part_above_zero(|point, _| -plane.height(point))
    }
}
