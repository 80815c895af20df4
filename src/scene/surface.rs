//! Translucent surfaces: their meshes, silhouettes and meridians.

use super::{Eye, Line};
use crate::geometry::{
    Circle, Mesh, Plane, Sheet, Sphere, SphereCut, Torus, V3, angle, reject, runs_where, trace,
};
use std::f64::consts::{FRAC_PI_2, PI, TAU};
use std::sync::Arc;

const MERIDIANS: u32 = 12;

#[derive(Clone, Debug, PartialEq)]
pub enum Form {
    /// One sheet, swept through `sweep` from the torus's own y direction.
    Torus {
        torus: Torus,
        sheet: Sheet,
        sweep: f64,
    },
    Sphere(Sphere),
    /// Flat and convex.
    Polygon(Vec<V3>),
    /// Any other surface; whoever adds it draws its lines.
    Free(Arc<Mesh>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Surface {
    pub form: Form,
    /// What lies above this plane is cut away.
    pub clip: Option<Plane>,
    /// How many times as opaque as usual it is.
    pub density: f64,
}

impl Surface {
    /// `around` is the number of facets in a full circle.
    pub fn mesh(&self, around: usize) -> Mesh {
        let mesh = match &self.form {
            Form::Torus {
                torus,
                sheet,
                sweep,
            } => {
                let [from, to] = torus.span(*sheet);
                let facets = |angle: f64| ((around as f64 * angle / TAU).ceil() as usize).max(3);
                let closed = [*sweep >= TAU, !torus.has_inner_sheet()];
                Mesh::grid(facets(*sweep), facets(0.6 * (to - from)), closed, |u, v| {
                    torus.point_and_normal(FRAC_PI_2 + u * sweep, from + v * (to - from))
                })
            }
            Form::Sphere(sphere) => sphere.mesh(around),
            Form::Polygon(corners) => {
                let mut mesh = Mesh::default();
                mesh.add_face(corners);
                mesh
            }
            Form::Free(mesh) => Mesh::clone(mesh),
        };
        self.clip
            .map_or_else(|| mesh.clone(), |plane| mesh.below(&plane))
    }

    pub fn lines(&self, eye: &Eye, tolerance: f64) -> Vec<(Vec<V3>, Line)> {
        let whole = |circle: Circle| trace(|angle| circle.point(angle), 0.0, TAU, tolerance);
        let mut lines = match &self.form {
            Form::Torus {
                torus,
                sheet,
                sweep,
            } => torus_lines(torus, *sheet, *sweep, eye, tolerance),
            Form::Sphere(Sphere { centre, radius }) => {
                let grid = [V3::x(), V3::y(), V3::z()]
                    .map(|axis| whole(Circle::about(*centre, axis, *radius)));
                let near_halves = grid.iter().flat_map(|circle| {
                    runs_where(circle, |point| {
                        (point - centre).dot(&eye.towards) - 1e-6 * radius
                    })
                });
                near_halves
                    .map(|path| (path, Line::Hair))
                    .chain([(
                        whole(Circle::about(*centre, eye.towards, *radius)),
                        Line::Thin,
                    )])
                    .collect()
            }
            Form::Polygon(corners) => vec![(
                corners.iter().chain(corners.first()).copied().collect(),
                Line::Hair,
            )],
            Form::Free(_) => Vec::new(),
        };
        let Some(plane) = self.clip else { return lines };
        lines = lines
            .iter()
            .flat_map(|(path, line)| {
                runs_where(path, |point| -plane.height(point))
                    .into_iter()
                    .map(|run| (run, *line))
            })
            .collect();
        let cut = match &self.form {
            Form::Torus {
                torus,
                sheet,
                sweep,
            } if *sweep >= TAU => torus.section(&plane, *sheet, tolerance),
            Form::Sphere(sphere) => match sphere.cut(&plane) {
                SphereCut::Circle(circle) => vec![whole(circle)],
                _ => Vec::new(),
            },
            _ => Vec::new(),
        };
        lines.extend(cut.into_iter().map(|path| (path, Line::Thin)));
        lines
    }
}

fn torus_lines(
    torus: &Torus,
    sheet: Sheet,
    sweep: f64,
    eye: &Eye,
    tolerance: f64,
) -> Vec<(Vec<V3>, Line)> {
    let ([from, to], axis) = (torus.span(sheet), torus.spine.axis());
    let mut lines = Vec::new();
    // Only the half of each meridian that faces the viewer, as on an opaque body; the far halves would be clutter.
    for around in (0..MERIDIANS)
        .map(|i| TAU * f64::from(i) / f64::from(MERIDIANS))
        .filter(|around| *around <= sweep)
    {
        let meridian = torus.meridian(FRAC_PI_2 + around);
        let path = trace(|over| meridian.point(over), from, to, tolerance);
        let near = runs_where(&path, |point| {
            (point - meridian.centre).dot(&eye.towards) * sheet.side() + 1e-6 * torus.tube
        });
        lines.extend(near.into_iter().map(|run| (run, Line::Hair)));
    }
    // The crowns and the equator, which are what tell a fat torus from a ball.
    for over in [-FRAC_PI_2, 0.0, FRAC_PI_2]
        .into_iter()
        .filter(|_| sheet == Sheet::Outer)
    {
        let start = |turn: f64| torus.point_and_normal(FRAC_PI_2 + turn, over);
        for [from, to] in crate::geometry::roots::negative_ranges(
            |turn| -start(turn).1.dot(&eye.towards).min(sweep - turn),
            TAU,
            24,
            1e-9,
        ) {
            lines.push((trace(|turn| start(turn).0, from, to, tolerance), Line::Hair));
        }
    }
    // Seen exactly edge-on, the silhouette jumps from one tube circle to another; a hair's tilt makes it run on.
    let tilt = eye.towards.dot(&axis);
    let towards = if tilt.abs() < 2e-4 {
        (reject(&eye.towards, &axis) + axis * 2e-4).normalize()
    } else {
        eye.towards
    };
    let normals = Circle::about(V3::zeros(), towards, 1.0);
    for side in [1.0, -1.0] {
        // The point with a given normal: on the outer (+) or the inner (−) half of the tube.
        let outward = |normal: &V3| reject(normal, &axis).normalize() * side;
        let point = |angle: f64| {
            torus.spine.centre
                + outward(&normals.point(angle)) * torus.spine.radius
                + normals.point(angle) * torus.tube
        };
        let kept = |angle: f64| {
            let normal = normals.point(angle);
            let on_sheet = (torus.spine.radius + torus.tube * normal.dot(&outward(&normal)))
                * sheet.side()
                / torus.tube;
            let around = torus
                .spine
                .angle_of(&(torus.spine.centre + outward(&normal)));
            on_sheet.min(if sweep >= TAU {
                1.0
            } else {
                sweep / 2.0 - angle::signed(around - FRAC_PI_2 - sweep / 2.0).abs()
            })
        };
        for [start, end] in
            crate::geometry::roots::negative_ranges(|angle| -kept(angle), 2.0 * PI, 96, 1e-12)
        {
            lines.push((
                trace(point, start, end, tolerance),
                if side * sheet.side() > 0.0 {
                    Line::Thin
                } else {
                    Line::Hair
                },
            ));
        }
    }
    lines
}
