//! Everything with an area that is no rod or joint.

use super::{Body, Eye, Face, Line};
use crate::geometry::{Mesh, V3};
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq)]
pub enum Surface {
    /// Shaded. What lies in or behind it is dimmed.
    Body(Body),
    /// A body's cut: tinted and hatched. With an `edge`, it draws its own outline.
    Face { face: Face, edge: Option<Line> },
    /// Translucent, like tracing paper; `density` is how many times as opaque as usual.
    Film { form: Form, density: f64 },
}

#[derive(Clone, Debug, PartialEq)]
pub enum Form {
    /// Flat and convex.
    Polygon(Vec<V3>),
    /// Whoever adds it draws its lines.
    Free(Arc<Mesh>),
}

impl Surface {
    /// `around` is the number of facets in a full circle.
    pub fn mesh(&self, around: usize) -> Mesh {
        match self {
            Self::Body(body) => body.mesh(around),
            Self::Face { face, .. } => face.mesh(),
            Self::Film {
                form: Form::Polygon(corners),
                ..
            } => {
                let mut mesh = Mesh::default();
                mesh.add_face(corners);
                mesh
            }
            Self::Film {
                form: Form::Free(mesh),
                ..
            } => Mesh::clone(mesh),
        }
    }

    pub fn lines(&self, eye: &Eye, tolerance: f64) -> Vec<(Vec<V3>, Line)> {
        match self {
            Self::Body(body) => body.lines(eye, tolerance),
            Self::Face { face, edge } => {
                let outlines = face.outlines.iter().cloned();
                outlines
                    .filter_map(|outline| Some((outline, (*edge)?)))
                    .collect()
            }
            Self::Film {
                form: Form::Polygon(corners),
                ..
            } => {
                vec![(
                    corners.iter().chain(corners.first()).copied().collect(),
                    Line::Hair,
                )]
            }
            Self::Film { .. } => Vec::new(),
        }
    }

    /// The greatest radius to which it is curved; 0 if it is flat or comes as a mesh.
    pub fn radius(&self) -> f64 {
        if let Self::Body(body) = self {
            body.revolution.profile.reach()
        } else {
            0.0
        }
    }
}
