//! Three answers for each stationary position, none derived from another: the construction on meshes as a CAD
//! package does it, the exact intersection, and the turning points of ψ(φ) found by marching along the curve.

use super::{Coupler, Geometry, TwoPivot};
use crate::geometry::{Circle, Mesh, Sheet, Sphere, Torus, V3, angle, parry, reject, roots};
use crate::mechanism::{Circuit, Landmark, Solver, Stop};
use nalgebra::Vector2;
use std::f64::consts::TAU;

/// Facets round the axis of each meshed surface.
pub const FACETS: usize = 192;

/// A pair (φ, ψ).
pub type Angles = [f64; 2];

/// The construction done by parry3d on meshes.
#[derive(Debug)]
pub struct MeshConstruction {
    /// The output plane's section of the external and of the internal torus.
    pub sections: [Vec<[V3; 2]>; 2],
    positions: Vec<(Stop, Angles)>,
}

fn meshed(torus: &Torus) -> Mesh {
    Mesh::grid(FACETS, FACETS / 2, [true, true], |around, over| {
        torus.point_and_normal(around * TAU, over * TAU + 0.01)
    })
}

/// The points where segments in the plane of `circle` cross it.
fn crossings(segments: &[[V3; 2]], circle: &Circle) -> Vec<V3> {
    let outside = |point: V3| (point - circle.centre).norm() - circle.radius;
    let crossing = |[from, to]: &[V3; 2]| {
        let share = roots::bracketed(
            |share| outside(from.lerp(to, share)),
            (0.0, outside(*from)),
            (1.0, outside(*to)),
        );
        from.lerp(to, share)
    };
    segments
        .iter()
        .filter(|[from, to]| (outside(*from) > 0.0) != (outside(*to) > 0.0))
        .map(crossing)
        .collect()
}

/// The centre of the meshed sphere's section by the crank plane: D′, as a CAD package would snap to it.
fn section_centre(geometry: &Geometry, pin: V3) -> Option<V3> {
    let section = parry::section(
        &Sphere {
            centre: pin,
            radius: geometry.last_link(),
        }
        .mesh(FACETS / 2),
        &geometry.crank.plane(),
    );
    let length: f64 = section.iter().map(|[from, to]| (from - to).norm()).sum();
    (length > 0.0).then(|| {
        section
            .iter()
            .map(|[from, to]| (from + to) * ((from - to).norm() / (2.0 * length)))
            .sum()
    })
}

impl MeshConstruction {
    pub fn new(geometry: &Geometry) -> Self {
        let Geometry { crank, output, .. } = geometry;
        let section = |stop| parry::section(&meshed(&geometry.torus(stop)), &output.plane());
        let external = section(Stop::External);
        let internal = if let Coupler::Rod(_) = geometry.coupler {
            external.clone()
        } else {
            section(Stop::Internal)
        };
        let mut positions = Vec::new();
        for (stop, section) in [(Stop::External, &external), (Stop::Internal, &internal)] {
            let torus = geometry.torus(stop);
            for pin in crossings(section, output) {
                let Some(foot) = section_centre(geometry, pin) else {
                    continue;
                };
                let (radial, height) = (
                    reject(&(pin - crank.centre), &crank.axis()).norm(),
                    crank.plane().height(&pin),
                );
                let on_sheet = |sheet: &Sheet| {
                    ((sheet.side() * radial - torus.spine.radius).hypot(height) - torus.tube).abs()
                        < 0.01 * torus.tube
                };
                let directions = Sheet::BOTH
                    .into_iter()
                    .filter(on_sheet)
                    .filter_map(|sheet| geometry.crank_direction(stop, sheet, &foot));
                let of_type =
                    directions.filter(|direction| geometry.is_of_type(stop, direction, &pin));
                positions.extend(of_type.map(|direction| {
                    (
                        stop,
                        [
                            crank.angle_of(&(crank.centre + direction)),
                            output.angle_of(&pin),
                        ],
                    )
                }));
            }
        }
        positions.extend(
            axial_positions(geometry)
                .into_iter()
                .map(|angles| (Stop::Axial, angles)),
        );
        Self {
            sections: [external, internal],
            positions,
        }
    }
}

/// The caps are meshed as squares and sectioned like the tori; B comes from a faceted circle of radius b.
fn axial_positions(geometry: &Geometry) -> Vec<Angles> {
    let (Coupler::Hinged { b, .. }, Geometry { crank, output, .. }) = (geometry.coupler, geometry)
    else {
        return Vec::new();
    };
    let mut positions = Vec::new();
    for cap in geometry.caps() {
        let (half, mut slab) = (2.0 * geometry.reach(), Mesh::default());
        // Both faces, so that the section is a closed loop as parry expects.
        slab.points = (0..4)
            .map(|corner| cap.origin + crank.direction(0.3 + TAU * f64::from(corner) / 4.0) * half)
            .collect();
        slab.triangles = vec![[0, 1, 2], [0, 2, 3], [1, 0, 3], [1, 3, 2]];
        let pieces = |[from, to]: [V3; 2]| {
            (0..64).map(move |i| [i, i + 1].map(|i| from.lerp(&to, f64::from(i) / 64.0)))
        };
        let section: Vec<[V3; 2]> = parry::section(&slab, &output.plane())
            .into_iter()
            .flat_map(pieces)
            .collect();
        for pin in crossings(&section, output) {
            let about_c = Circle {
                centre: crank.plane().foot(&pin),
                radius: b,
                ..*crank
            };
            let chords: Vec<[V3; 2]> = (0..FACETS)
                .map(|i| [i, i + 1].map(|i| about_c.point(TAU * i as f64 / FACETS as f64)))
                .collect();
            positions.extend(
                crossings(&chords, crank)
                    .iter()
                    .map(|b| [crank.angle_of(b), output.angle_of(&pin)]),
            );
        }
    }
    positions
}

/// Marches once round the curve F(φ, ψ) = 0 from `start`, and returns where ψ turns back. No torus is used.
fn turning_points(geometry: &Geometry, start: Angles, length: f64) -> Vec<Angles> {
    type Place = Vector2<f64>;
    let slopes = |place: &Place| {
        let (value, slopes) = geometry.closure_slopes(place.x, place.y);
        (value, Place::from(slopes))
    };
    let settle = |mut place: Place| {
        for _ in 0..6 {
            let (value, slope) = slopes(&place);
            place -= slope * (value / slope.norm_squared());
        }
        place
    };
    let heading = |place: &Place, before: &Place| {
        let slope = slopes(place).1.normalize();
        let along = Place::new(slope.y, -slope.x);
        if along.dot(before) < 0.0 {
            -along
        } else {
            along
        }
    };
    let (mut found, mut here) = (Vec::new(), settle(start.into()));
    let (mut direction, mut step, mut marched) = (heading(&here, &Place::x()), 0.02, 0.0);
    for _ in 0..50_000 {
        let next = settle(here + direction * step);
        let next_direction = heading(&next, &direction);
        if next_direction.dot(&direction) < 0.995 && step > 1e-7 {
            step /= 2.0;
            continue;
        }
        if direction.y * next_direction.y <= 0.0 {
            let climb = |distance| heading(&settle(here + direction * distance), &direction).y;
            found.push(
                settle(
                    here + direction
                        * roots::bracketed(climb, (0.0, direction.y), (step, next_direction.y)),
                )
                .into(),
            );
        }
        (here, direction, marched, step) =
            (next, next_direction, marched + step, (2.0 * step).min(0.02));
        if marched > length || marched.is_nan() || here.x.is_nan() {
            break;
        }
    }
    found
}

/// The three answers for one stationary position; `None` where a method found nothing near it.
#[derive(Clone, Copy, Debug)]
pub struct Check {
    pub landmark: Landmark,
    pub mesh: Option<Angles>,
    pub exact: Option<Angles>,
    pub turning: Option<Angles>,
}

impl TwoPivot {
    pub fn cross_check(&self, circuit: &Circuit) -> Vec<Check> {
        // The circuit only says where to start marching, and how long the way can be.
        let start = self.pose(&circuit.spot(0.137));
        let rises = circuit.stationary().count() as f64 + f64::from(circuit.output_turns);
        let turning = turning_points(
            &self.geometry,
            [start.phi, start.psi],
            circuit.travel + rises * circuit.swing().unwrap_or(TAU),
        );
        let check = |landmark: &Landmark| {
            let stop = landmark.stop()?;
            let nearest = |answers: &mut dyn Iterator<Item = Angles>| {
                let gap = |answer: &Angles| {
                    angle::signed(answer[0] - landmark.phi)
                        .hypot(angle::signed(answer[1] - landmark.psi))
                };
                answers
                    .filter(|answer| gap(answer) < 0.1)
                    .min_by(|a, b| gap(a).total_cmp(&gap(b)))
            };
            Some(Check {
                landmark: *landmark,
                mesh: nearest(
                    &mut self
                        .mesh_construction()
                        .positions
                        .iter()
                        .filter(|found| found.0 == stop)
                        .map(|found| found.1),
                ),
                exact: nearest(
                    &mut self
                        .geometry
                        .construct(stop)
                        .iter()
                        .map(|found| [found.phi, found.psi]),
                ),
                turning: nearest(&mut turning.iter().copied()),
            })
        };
        circuit.stationary().filter_map(check).collect()
    }
}

/// The sphere–plane construction of an RSSR position, done on a mesh.
pub struct MeshPosition {
    pub section: Vec<[V3; 2]>,
    /// Each crossing's ψ, and the error of |BC| there as a share of b.
    pub crossings: Vec<(f64, f64)>,
}

impl Geometry {
    pub fn mesh_position(&self, phi: f64) -> MeshPosition {
        let sphere = Sphere {
            centre: self.crank.point(phi),
            radius: self.last_link(),
        };
        let section = parry::section(&sphere.mesh(FACETS / 2), &self.output.plane());
        let measured = |pin: &V3| {
            (
                self.output.angle_of(pin),
                (pin - sphere.centre).norm() / sphere.radius - 1.0,
            )
        };
        MeshPosition {
            crossings: crossings(&section, &self.output)
                .iter()
                .map(measured)
                .collect(),
            section,
        }
    }
}
