//! A second opinion on crossings: parry3d's, from a mesh that knows nothing of the equations.

use super::{Motion, Piece, Shape, Support, Surface};
use crate::geometry::tolerance::construction::SAME_POINT;
use crate::geometry::{Mesh, Plane, Sphere, V3, parry};

impl Surface {
    /// The generator's points, turned, with so many `facets` each way; `None` for a plane. An
    /// endless generator stops at `window`.
    pub fn mesh(&self, facets: usize, window: &Sphere) -> Option<Mesh> {
        let revolution = self.revolution()?;
        let [from, to] = revolution.span_within(window)?;
        let generator = revolution.generator;
        let closed = [revolution.turns_fully(), generator.is_closed()];
        let whole = Mesh::grid(facets, facets, closed, |around, along| {
            let at = from + (to - from) * along;
            let turn = Motion::rotation(&revolution.axis, (around * revolution.sweep).sin_cos());
            let normal = revolution
                .parallel(at)
                .y
                .cross(&generator.support.velocity(at));
            let normal = normal
                .try_normalize(0.0)
                .unwrap_or(revolution.axis.direction);
            (
                turn.point(&generator.support.point(at)),
                turn.vector(&normal),
            )
        });
        let cut = |mesh: Mesh, cut: &Plane| {
            let normal = -cut.normal;
            mesh.below(&Plane { normal, ..*cut })
        };
        Some(self.cuts.iter().fold(whole, cut))
    }
}

fn crossings(piece: &Piece, mesh: &Mesh, window: &Sphere) -> Vec<V3> {
    let mut points: Vec<V3> = match piece.support {
        Support::Line(line) => {
            let [from, to] = piece.span_within(window).unwrap_or_default();
            let hits = parry::mesh_hits(mesh, &line.point(from), &line.direction);
            let within = hits.filter(|along| from + along <= to);
            within.map(|along| line.point(from + along)).collect()
        }
        Support::Circle(circle) => {
            let outside = |point: &V3| (point - circle.centre).norm() - circle.radius;
            let crossing = |[from, to]: [V3; 2]| {
                let [before, after] = [from, to].map(|end| outside(&end));
                let point = from.lerp(&to, before / (before - after));
                let is_on_arc = piece.holds(&circle.point(circle.angle_of(&point)));
                ((before < 0.0) != (after < 0.0) && is_on_arc).then_some(point)
            };
            let section = parry::section(mesh, &circle.plane());
            section.into_iter().filter_map(crossing).collect()
        }
    };
    points.sort_by(|a, b| piece.parameter(a).total_cmp(&piece.parameter(b)));
    // A ray through an edge hits two facets.
    let same = SAME_POINT * window.radius;
    points.dedup_by(|next, last| (*next - *last).norm() < same);
    points
}

/// Where a line or circle crosses the mesh of a surface of revolution, or of the surface that a
/// section lies on, within `window`. `None` for any other pair. A mesh may miss a tangency.
pub fn meet_meshed(
    first: &Shape,
    second: &Shape,
    facets: usize,
    window: &Sphere,
) -> Option<Vec<V3>> {
    [(first, second), (second, first)]
        .into_iter()
        .find_map(|(curve, other)| {
            let Shape::Curve(curve) = curve else {
                return None;
            };
            let piece = curve.as_piece()?;
            let surface = match other {
                Shape::Surface(surface) => surface,
                Shape::Curve(section) => {
                    let [surface, knife] = section.section_of.as_ref()?;
                    super::contact::with_surface(&piece.support, &knife.carrier())
                        .is_none()
                        .then_some(surface)?
                }
                Shape::Points(_) => return None,
            };
            Some(crossings(piece, &surface.mesh(facets, window)?, window))
        })
}
