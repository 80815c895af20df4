//! The constructions done on meshes by parry3d, as a CAD package does them.

use super::super::{Coupler, Geometry};
use super::{Angles, Found, distance};
use crate::geometry::tolerance::{SAME_POSE, SAME_POSITION_ON_MESH};
use crate::geometry::{Circle, Mesh, Plane, Sheet, Sphere, Torus, V3, parry, reject, roots};
use crate::mechanism::Stop;
use std::f64::consts::{PI, TAU};

/// Facets round the axis of a meshed torus. Its tube, and a sphere's equator, have half as many.
pub const FACETS: usize = 192;

type Segment = [V3; 2];

/// The construction of the stationary positions.
#[derive(Debug)]
pub struct MeshConstruction {
    pub(super) positions: Vec<Found>,
}

impl MeshConstruction {
    /// Near a tangency the facets may add or lose a pair of positions; see [`is_too_coarse`].
    pub fn new(geometry: &Geometry) -> Self {
        let section =
            |stop| parry::section(&meshed(&geometry.torus(stop)), &geometry.output.plane());
        let external = section(Stop::External);
        let internal = if geometry.is_hinged() {
            section(Stop::Internal)
        } else {
            external.clone()
        };
        let positions = [
            torus_positions(geometry, Stop::External, &external),
            torus_positions(geometry, Stop::Internal, &internal),
            axial_positions(geometry),
        ];
        Self {
            positions: positions.concat(),
        }
    }
}

/// The tube's facets start off the equator, so that the plane of a flat mechanism holds no edge.
fn meshed(torus: &Torus) -> Mesh {
    Mesh::grid(FACETS, FACETS / 2, [true, true], |around, over| {
        torus.point_and_normal(around * TAU, over * TAU + 0.01)
    })
}

/// How far the sides of a regular polygon lie inside its circle.
fn sagitta(radius: f64, sides: usize) -> f64 {
    radius * (1.0 - (PI / sides as f64).cos())
}

/// The farthest that the facets of a meshed torus lie from it.
fn facet_error(torus: &Torus) -> f64 {
    sagitta(torus.spine.radius + torus.tube, FACETS) + sagitta(torus.tube, FACETS / 2)
}

/// Whether the facets alone can explain that the mesh has, or lacks, a position of this type here.
/// They can if changing the coupler by their error changes the number of exact positions nearby, or
/// if the meshed sphere about the output pin may fall short of the crank plane.
pub fn is_too_coarse(geometry: &Geometry, stop: Stop, angles: Angles) -> bool {
    let count_nearby = |coupler: Coupler| {
        let changed = Geometry {
            coupler,
            ..*geometry
        };
        let stops = [Stop::External, Stop::Internal, Stop::Axial].into_iter();
        stops
            .filter(|other| *other == stop || !geometry.is_hinged())
            .flat_map(|stop| changed.construct(stop))
            .filter(|found| distance([found.phi, found.psi], angles) < SAME_POSITION_ON_MESH)
            .count()
    };
    let error = facet_error(&geometry.torus(Stop::External));
    let changed = |error: f64| match geometry.coupler {
        Coupler::Rod(length) => vec![Coupler::Rod(length + error)],
        Coupler::Hinged { b, c } => vec![
            Coupler::Hinged { b: b + error, c },
            Coupler::Hinged { b, c: c + error },
        ],
    };
    let count = count_nearby(geometry.coupler);
    let mut couplers = [error, -error].into_iter().flat_map(changed);
    let sensitive = couplers.any(|coupler| count_nearby(coupler) != count);
    let radius = geometry.last_link();
    let height = geometry
        .crank
        .plane()
        .height(&geometry.output.point(angles[1]));
    let grazing = radius - height.abs() < 2.0 * sagitta(radius, FACETS / 2);
    sensitive || grazing && stop != Stop::Axial
}

/// The points where segments in the plane of `circle` cross it.
fn crossings(segments: &[Segment], circle: &Circle) -> Vec<V3> {
    let mut points = Vec::new();
    for [from, to] in segments {
        let outside = |share| (from.lerp(to, share) - circle.centre).norm() - circle.radius;
        // A segment may dip into the circle and out again, so it is split where it is nearest.
        let nearest = (circle.centre - from).dot(&(to - from)) / (to - from).norm_squared();
        let nearest = if (0.0..1.0).contains(&nearest) {
            nearest
        } else {
            1.0
        };
        let samples = [0.0, nearest, 1.0].map(|share| (share, outside(share)));
        for ends in samples.windows(2) {
            if (ends[0].1 > 0.0) != (ends[1].1 > 0.0) {
                points.push(from.lerp(to, roots::bracketed(outside, ends[0], ends[1])));
            }
        }
    }
    points
}

/// The centre of the meshed sphere's section by the crank plane: D′, as a CAD package would snap to
/// it. `None` if the mesh does not reach the plane.
fn section_centre(geometry: &Geometry, pin: V3) -> Option<V3> {
    let sphere = Sphere {
        centre: pin,
        radius: geometry.last_link(),
    };
    let section = parry::section(&sphere.mesh(FACETS / 2), &geometry.crank.plane());
    let length: f64 = section.iter().map(|[from, to]| (from - to).norm()).sum();
    let weighted = |[from, to]: &Segment| (from + to) * ((from - to).norm() / (2.0 * length));
    (length > 0.0).then(|| section.iter().map(weighted).sum())
}

/// The positions of one type, from the section of its torus.
fn torus_positions(geometry: &Geometry, stop: Stop, section: &[Segment]) -> Vec<Found> {
    let Geometry { crank, output, .. } = geometry;
    let torus = geometry.torus(stop);
    let mut positions: Vec<Found> = Vec::new();
    for pin in crossings(section, output) {
        let Some(foot) = section_centre(geometry, pin) else {
            continue;
        };
        let radial = reject(&(pin - crank.centre), &crank.axis()).norm();
        let height = crank.plane().height(&pin);
        let on_sheet = Sheet::BOTH.map(|sheet| {
            let from_spine = (sheet.side() * radial - torus.spine.radius).hypot(height);
            (from_spine - torus.tube).abs() < 2.0 * facet_error(&torus)
        });
        for sheet in Sheet::BOTH
            .into_iter()
            .filter(|sheet| on_sheet[*sheet as usize])
        {
            let direction = geometry.crank_direction(stop, sheet, &foot);
            let Some(direction) = direction.filter(|way| geometry.is_of_type(stop, way, &pin))
            else {
                continue;
            };
            let angles = [
                crank.angle_of(&(crank.centre + direction)),
                output.angle_of(&pin),
            ];
            // Where the facets cannot tell the sheets apart, each sheet's crossing gives both positions.
            let same = if on_sheet == [true; 2] {
                SAME_POSITION_ON_MESH
            } else {
                SAME_POSE
            };
            if !positions
                .iter()
                .any(|other| distance(other.angles, angles) < same)
            {
                positions.push(Found::of_type(stop, angles));
            }
        }
    }
    positions
}

/// A square in the plane `cap`, larger than any circle that the output pin can reach it in. It has
/// both faces, so that its section is a closed loop, as parry3d expects.
fn meshed_cap(geometry: &Geometry, cap: &Plane) -> Mesh {
    let corner = |index: u8| {
        let direction = geometry.crank.direction(0.3 + TAU * f64::from(index) / 4.0);
        cap.origin + direction * (2.0 * geometry.reach())
    };
    Mesh {
        points: (0..4).map(corner).collect(),
        normals: Vec::new(),
        triangles: vec![[0, 1, 2], [0, 2, 3], [1, 0, 3], [1, 3, 2]],
    }
}

/// The caps are sectioned like the tori; B comes from a faceted circle of radius b about C.
fn axial_positions(geometry: &Geometry) -> Vec<Found> {
    let Geometry { crank, output, .. } = geometry;
    let Coupler::Hinged { b, .. } = geometry.coupler else {
        return Vec::new();
    };
    let mut positions: Vec<Found> = Vec::new();
    for cap in geometry.caps() {
        let section = parry::section(&meshed_cap(geometry, &cap), &output.plane());
        for pin in crossings(&section, output) {
            let about_c = Circle {
                centre: crank.plane().foot(&pin),
                radius: b,
                ..*crank
            };
            let corner = |index: usize| about_c.point(TAU * index as f64 / FACETS as f64);
            let sides: Vec<Segment> = (0..FACETS).map(|i| [i, i + 1].map(corner)).collect();
            for crank_pin in crossings(&sides, crank) {
                let angles = [crank.angle_of(&crank_pin), output.angle_of(&pin)];
                if !positions
                    .iter()
                    .any(|other| distance(other.angles, angles) < SAME_POSE)
                {
                    positions.push(Found::of_type(Stop::Axial, angles));
                }
            }
        }
    }
    positions
}

/// The sphere–plane construction of an RSSR position, done on a mesh.
pub struct MeshPosition {
    /// Each crossing's ψ, and the error of |BC| there as a share of b.
    pub crossings: Vec<(f64, f64)>,
}

impl Geometry {
    /// Near a dead point, the facets may lose both crossings.
    pub fn mesh_position(&self, phi: f64) -> MeshPosition {
        let sphere = Sphere {
            centre: self.crank.point(phi),
            radius: self.last_link(),
        };
        let section = parry::section(&sphere.mesh(FACETS / 2), &self.output.plane());
        let measured = |pin: &V3| {
            let error = (pin - sphere.centre).norm() / sphere.radius - 1.0;
            (self.output.angle_of(pin), error)
        };
        MeshPosition {
            crossings: crossings(&section, &self.output)
                .iter()
                .map(measured)
                .collect(),
        }
    }
}
