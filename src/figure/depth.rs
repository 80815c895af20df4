//! How near to the viewer a solid or a mesh is at a place on the page. All is in points, with the
//! nearness as z.

use super::{P2, Projection, Rect};
use crate::geometry::{Mesh, V3, reject, within_radius};
use crate::scene::Solid;

/// The part of a line of sight that lies within a convex body, as its least and greatest z.
type Span = Option<[f64; 2]>;

/// Where the line of sight through `offset` is no farther from the origin, along `half`, than `half` is long.
fn within_slab(offset: &V3, half: &V3) -> Span {
    let (along, reach) = (offset.dot(half), half.norm_squared());
    if half.z * half.z <= f64::EPSILON * reach {
        return (along.abs() < reach).then_some([f64::NEG_INFINITY, f64::INFINITY]);
    }
    let (middle, half_span) = (-along / half.z, reach / half.z.abs());
    Some([middle - half_span, middle + half_span])
}

fn common(first: Span, second: Span) -> Span {
    let first = first?;
    let second = second?;
    Some([first[0].max(second[0]), first[1].min(second[1])]).filter(|[low, high]| low <= high)
}

/// The nearest point of a solid that [`Solid::mapped`] has put on the page.
fn solid_depth(solid: &Solid, place: &P2) -> Option<f64> {
    let start = place.push(0.0);
    let span = match solid {
        Solid::Cylinder { from, to, radius } => {
            let axis = (to - from).normalize();
            // Most places are beside it, which is quickly seen.
            let along = axis.xy();
            if along.perp(&(place - from.xy())).powi(2) > radius * radius * along.norm_squared() {
                return None;
            }
            let round = within_radius(
                reject(&(start - from), &axis),
                reject(&V3::z(), &axis),
                *radius,
            );
            common(
                Some(round?),
                within_slab(&(start - solid.centre()), &((to - from) / 2.0)),
            )
        }
        Solid::Ball(ball) => within_radius(start - ball.centre, V3::z(), ball.radius),
        Solid::Dome { ball, axis } => {
            let half = axis * ball.radius;
            let round = within_radius(start - ball.centre, V3::z(), ball.radius);
            common(round, within_slab(&(start - ball.centre - half), &half))
        }
        Solid::Block { centre, half } => half
            .iter()
            .map(|half| within_slab(&(start - centre), half))
            .reduce(common)?,
    };
    Some(span?[1])
}

/// Triangles sorted into the cells of a grid.
pub struct Facets {
    area: Rect,
    cell: f64,
    columns: usize,
    /// The triangles of each cell, as a range of `members`.
    starts: Vec<u32>,
    members: Vec<u32>,
    /// No triangle of the cell comes nearer than this.
    nearest: Vec<f64>,
    triangles: Vec<[V3; 3]>,
}

/// False if a square lies wholly beyond a side of the triangle. A cut face has long thin triangles,
/// which touch few of the cells that their boxes do.
fn may_reach([a, b, c]: &[P2; 3], centre: &P2, width: f64) -> bool {
    let inwards = (b - a).perp(&(c - a)).signum();
    [[a, b], [b, c], [c, a]].into_iter().all(|[from, to]| {
        let side = to - from;
        // A little over half, so that rounding loses no cell.
        inwards * side.perp(&(centre - from)) >= -0.51 * width * side.abs().sum()
    })
}

impl Facets {
    /// Only what lands in `area` is kept.
    fn new(mesh: &Mesh, projection: &Projection, area: Rect) -> Self {
        let points: Vec<V3> = mesh
            .points
            .iter()
            .map(|point| projection.seen(point))
            .collect();
        let across = (mesh.triangles.len() as f64)
            .sqrt()
            .mul_add(3.0, 1.0)
            .min(128.0);
        let cell = (area.size().max() / across).max(1.0);
        let [columns, rows] = [0, 1].map(|axis| (area.size()[axis] / cell) as usize + 1);
        let mut facets = Self {
            area,
            cell,
            columns,
            starts: vec![0; columns * rows + 1],
            members: Vec::new(),
            nearest: vec![f64::NEG_INFINITY; columns * rows],
            triangles: Vec::new(),
        };
        let mut pairs: Vec<(usize, u32)> = Vec::new();
        for corners in mesh
            .triangles
            .iter()
            .map(|corners| corners.map(|corner| points[corner as usize]))
        {
            let extent = Rect::holding(corners.map(|corner| corner.xy()));
            if !extent.meets(&area) {
                continue;
            }
            let [[left, top], [right, bottom]] =
                [extent.low, extent.high].map(|corner| facets.index(&corner));
            let flat = corners.map(|corner| corner.xy());
            let nearest = corners[0].z.max(corners[1].z).max(corners[2].z);
            let is_small = left == right || top == bottom;
            for row in top..=bottom {
                for column in left..=right {
                    let centre = area.low + P2::new(column as f64 + 0.5, row as f64 + 0.5) * cell;
                    if is_small || may_reach(&flat, &centre, cell) {
                        let index = row * columns + column;
                        pairs.push((index, facets.triangles.len() as u32));
                        facets.starts[index] += 1;
                        facets.nearest[index] = facets.nearest[index].max(nearest);
                    }
                }
            }
            facets.triangles.push(corners);
        }
        // A counting sort: each count becomes the end of its range, and then its start.
        for index in 1..facets.starts.len() {
            facets.starts[index] += facets.starts[index - 1];
        }
        facets.members = vec![0; pairs.len()];
        for (index, triangle) in pairs {
            facets.starts[index] -= 1;
            facets.members[facets.starts[index] as usize] = triangle;
        }
        facets
    }

    fn index(&self, place: &P2) -> [usize; 2] {
        let inside = (self.area.nearest(place) - self.area.low) / self.cell;
        [inside.x as usize, inside.y as usize]
    }

    fn cell_at(&self, place: &P2) -> usize {
        let [column, row] = self.index(place);
        row * self.columns + column
    }

    fn comes_nearer(&self, within: &Rect, than: f64) -> bool {
        let [[left, top], [right, bottom]] =
            [within.low, within.high].map(|corner| self.index(&corner));
        let row = |row: usize| &self.nearest[row * self.columns..][left..=right];
        (top..=bottom).flat_map(row).any(|nearest| *nearest > than)
    }

    fn depth(&self, place: &P2) -> Option<f64> {
        let depth = |triangle: &u32| {
            let corners = &self.triangles[*triangle as usize];
            let [a, b, c] = corners.map(|corner| corner.xy() - place);
            let weights = V3::new(b.perp(&c), c.perp(&a), a.perp(&b));
            let inside = weights.min() >= 0.0 || weights.max() <= 0.0;
            let depths = V3::new(corners[0].z, corners[1].z, corners[2].z);
            (inside && weights.sum() != 0.0).then(|| weights.dot(&depths) / weights.sum())
        };
        let index = self.cell_at(place);
        self.members[self.starts[index] as usize..self.starts[index + 1] as usize]
            .iter()
            .filter_map(depth)
            .reduce(f64::max)
    }
}

enum Form {
    Solid(Solid),
    Facets(Facets),
}

/// One thing on the page, as the viewer would feel it.
pub struct Relief {
    /// It lies within this.
    pub extent: Rect,
    form: Form,
}

impl Relief {
    pub fn of_solid(solid: &Solid, projection: &Projection) -> Self {
        let solid = solid.mapped(|point| projection.seen(point), projection.scale);
        let extent = match solid {
            Solid::Cylinder { from, to, radius } => {
                Rect::holding([from.xy(), to.xy()]).grown(radius)
            }
            Solid::Ball(ball) | Solid::Dome { ball, .. } => {
                Rect::holding([ball.centre.xy()]).grown(ball.radius)
            }
            Solid::Block { centre, half } => Rect::around(
                centre.xy(),
                half.iter().map(|edge| edge.xy().abs() * 2.0).sum(),
            ),
        };
        Self {
            extent,
            form: Form::Solid(solid),
        }
    }

    /// Only what lands in `area` is kept.
    pub fn of_mesh(mesh: &Mesh, projection: &Projection, area: &Rect) -> Self {
        let corners = mesh.triangles.as_flattened().iter();
        let whole =
            Rect::holding(corners.map(|corner| projection.on_page(&mesh.points[*corner as usize])));
        let extent = Rect {
            low: area.nearest(&whole.low),
            high: area.nearest(&whole.high),
        };
        Self {
            extent,
            form: Form::Facets(Facets::new(mesh, projection, extent)),
        }
    }

    /// False only if no part of it `within` a small rectangle is nearer `than` that.
    pub fn may_come_nearer(&self, within: &Rect, than: f64) -> bool {
        match &self.form {
            _ if !self.extent.meets(within) => false,
            Form::Solid(Solid::Cylinder { from, to, radius }) => {
                // A slanting rod fills little of its rectangle.
                let along = (to - from).xy();
                let aside = along.perp(&(within.centre() - from.xy())).abs();
                aside <= along.norm() * (radius + within.size().norm() / 2.0)
            }
            Form::Solid(_) => true,
            Form::Facets(facets) => facets.comes_nearer(within, than),
        }
    }

    /// Whether it stands between the viewer and `point`.
    pub fn hides(&self, point: &V3) -> bool {
        let place = point.xy();
        let may_hide = match &self.form {
            _ if !self.extent.contains(&place) => false,
            Form::Solid(_) => true,
            Form::Facets(facets) => facets.nearest[facets.cell_at(&place)] > point.z,
        };
        may_hide && self.depth(&place).is_some_and(|depth| depth > point.z)
    }

    /// The nearness of its nearest point at `place`; `None` if it is not there.
    pub fn depth(&self, place: &P2) -> Option<f64> {
        match &self.form {
            _ if !self.extent.contains(place) => None,
            Form::Solid(solid) => solid_depth(solid, place),
            Form::Facets(facets) => facets.depth(place),
        }
    }
}
