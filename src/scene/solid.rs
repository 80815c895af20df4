//! Opaque convex bodies: their meshes, their outlines and what they hide.

use super::Eye;
use crate::geometry::parry::Obstacle;
use crate::geometry::tolerance::drawing::{COINCIDENT, NO_DIRECTION};
use crate::geometry::{Circle, Mesh, Sphere, V3, reject, trace};
use std::f64::consts::{FRAC_PI_2, PI, TAU};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Solid {
    Cylinder {
        from: V3,
        to: V3,
        radius: f64,
    },
    Ball(Sphere),
    /// The half of a ball on the side that `axis` points to.
    Dome {
        ball: Sphere,
        axis: V3,
    },
    /// `half` holds the three half edges.
    Block {
        centre: V3,
        half: [V3; 3],
    },
}

/// The circle about `axis`, with angle 0 as near to the viewer as can be.
fn facing(centre: V3, axis: V3, radius: f64, towards: &V3) -> Circle {
    let x = reject(towards, &axis)
        .try_normalize(NO_DIRECTION)
        .unwrap_or_else(|| crate::geometry::perpendicular(&axis));
    Circle {
        centre,
        x,
        y: axis.cross(&x),
        radius,
    }
}

/// What is seen of a solid on its own.
pub struct Outline {
    /// Closed, all the way round.
    pub silhouette: Vec<V3>,
    /// The flat faces that are turned to the viewer, as closed paths with their normals.
    pub faces: Vec<(Vec<V3>, V3)>,
    /// The edges inside the silhouette.
    pub edges: Vec<Vec<V3>>,
}

impl Solid {
    pub fn centre(&self) -> V3 {
        match self {
            Self::Cylinder { from, to, .. } => (from + to) / 2.0,
            Self::Ball(ball) => ball.centre,
            Self::Dome { ball, axis } => ball.centre + axis * (0.4 * ball.radius),
            Self::Block { centre, .. } => *centre,
        }
    }

    /// The body for rays to be cast at.
    pub fn obstacle(&self) -> Obstacle {
        match *self {
            Self::Cylinder { from, to, radius } => Obstacle::cylinder(from, to, radius),
            Self::Ball(ball) => Obstacle::ball(ball.centre, ball.radius),
            Self::Dome { ball, axis } => Obstacle::dome(ball.centre, ball.radius, axis),
            Self::Block { centre, half } => Obstacle::cuboid(centre, half),
        }
    }

    /// Its image under a similarity that multiplies lengths by `scale`.
    pub fn mapped(&self, map: impl Fn(&V3) -> V3, scale: f64) -> Self {
        let sphere = |ball: &Sphere| Sphere {
            centre: map(&ball.centre),
            radius: ball.radius * scale,
        };
        let vector = |from: &V3, vector: &V3| map(&(from + vector)) - map(from);
        match self {
            Self::Cylinder { from, to, radius } => Self::Cylinder {
                from: map(from),
                to: map(to),
                radius: radius * scale,
            },
            Self::Ball(ball) => Self::Ball(sphere(ball)),
            Self::Dome { ball, axis } => Self::Dome {
                ball: sphere(ball),
                axis: vector(&ball.centre, &(axis * ball.radius)).normalize(),
            },
            Self::Block { centre, half } => Self::Block {
                centre: map(centre),
                half: half.map(|edge| vector(centre, &edge)),
            },
        }
    }

    fn block_faces(centre: V3, half: [V3; 3]) -> impl Iterator<Item = (Vec<V3>, V3)> {
        (0..6).map(move |face| {
            let out = half[face % 3] * if face < 3 { 1.0 } else { -1.0 };
            let first = half[(face + 1) % 3];
            let second = out.cross(&first).normalize() * half[(face + 2) % 3].norm();
            (
                [
                    first + second,
                    second - first,
                    -first - second,
                    first - second,
                ]
                .map(|corner| centre + out + corner)
                .to_vec(),
                out.normalize(),
            )
        })
    }

    /// `around` is the number of facets in a full circle.
    pub fn mesh(&self, around: usize) -> Mesh {
        let disc = |rim: Circle| {
            (0..around)
                .map(|i| rim.point(TAU * i as f64 / around as f64))
                .collect::<Vec<_>>()
        };
        match *self {
            Self::Cylinder { from, to, radius } => {
                let rim = Circle::about(to, (to - from).normalize(), radius);
                let mut mesh = Mesh::grid(around, 1, [true, false], |u, v| {
                    (
                        rim.point(u * TAU) + (from - to) * (1.0 - v),
                        rim.direction(u * TAU),
                    )
                });
                mesh.add_face(&disc(rim));
                mesh.add_face(&disc(Circle {
                    centre: from,
                    y: -rim.y,
                    ..rim
                }));
                mesh
            }
            Self::Ball(ball) => ball.mesh(around),
            Self::Dome { ball, axis } => {
                let rim = Circle::about(ball.centre, axis, ball.radius);
                let mut mesh = Mesh::grid(around, around / 4, [true, false], |u, v| {
                    let normal = rim.direction(u * TAU) * (v * FRAC_PI_2).cos()
                        + axis * (v * FRAC_PI_2).sin();
                    (ball.centre + normal * ball.radius, normal)
                });
                mesh.add_face(&disc(Circle { y: -rim.y, ..rim }));
                mesh
            }
            Self::Block { centre, half } => {
                let mut mesh = Mesh::default();
                Self::block_faces(centre, half).for_each(|(corners, _)| mesh.add_face(&corners));
                mesh
            }
        }
    }

    pub fn outline(&self, eye: &Eye, tolerance: f64) -> Outline {
        let towards = &eye.towards;
        let half = |circle: &Circle, middle: f64| {
            trace(
                |angle| circle.point(angle),
                middle - FRAC_PI_2,
                middle + FRAC_PI_2,
                tolerance,
            )
        };
        let closed = |mut path: Vec<V3>| {
            path.push(path[0]);
            path
        };
        match *self {
            Self::Cylinder { from, to, radius } => {
                let (near, far) = if (to - from).dot(towards) >= 0.0 {
                    (to, from)
                } else {
                    (from, to)
                };
                let front = facing(near, (near - far).normalize(), radius, towards);
                let near_half = half(&front, 0.0);
                let far_half = half(&front, PI);
                let silhouette = closed(
                    [
                        half(
                            &Circle {
                                centre: far,
                                ..front
                            },
                            0.0,
                        ),
                        far_half.clone(),
                    ]
                    .concat(),
                );
                Outline {
                    silhouette,
                    faces: vec![([near_half.clone(), far_half].concat(), front.axis())],
                    edges: vec![near_half],
                }
            }
            Self::Ball(ball) => {
                let rim = Circle::about(ball.centre, *towards, ball.radius);
                Outline {
                    silhouette: trace(|angle| rim.point(angle), 0.0, TAU, tolerance),
                    faces: Vec::new(),
                    edges: Vec::new(),
                }
            }
            Self::Dome { ball, axis } => {
                let rim = facing(ball.centre, axis, ball.radius, towards);
                let crown = Circle {
                    x: rim.y.cross(towards) * -1.0,
                    ..rim
                };
                let near_half = half(&rim, 0.0);
                let far_half = half(&rim, PI);
                let mut over = half(&crown, 0.0);
                if axis.dot(towards) > 0.0 {
                    over.reverse();
                    return Outline {
                        silhouette: [near_half, over].concat(),
                        faces: Vec::new(),
                        edges: Vec::new(),
                    };
                }
                Outline {
                    silhouette: [over, far_half.clone()].concat(),
                    faces: vec![([near_half.clone(), far_half].concat(), -axis)],
                    edges: vec![near_half],
                }
            }
            Self::Block { centre, half } => {
                let seen = Self::block_faces(centre, half)
                    .filter(|(_, normal)| normal.dot(towards) > NO_DIRECTION);
                let faces: Vec<(Vec<V3>, V3)> = seen
                    .map(|(corners, normal)| (closed(corners), normal))
                    .collect();
                let sides: Vec<Vec<V3>> = faces
                    .iter()
                    .flat_map(|(path, _)| path.windows(2).map(<[V3]>::to_vec))
                    .collect();
                let gap = COINCIDENT * half[0].norm();
                let is_shared = |side: &Vec<V3>| {
                    sides.iter().any(|other| {
                        (other[0] - side[1]).norm() + (other[1] - side[0]).norm() < gap
                    })
                };
                let (edges, border): (Vec<_>, Vec<_>) = sides.iter().cloned().partition(is_shared);
                Outline {
                    silhouette: crate::geometry::join(border, gap).concat(),
                    faces,
                    edges,
                }
            }
        }
    }
}
