//! Curves of several parts: lines and circles, and strands of any shape.

use super::{Carrier, Piece, Surface, contact};
use crate::geometry::tolerance::construction::{DIFFERENCE_STEP, INCIDENT, SAME_POINT, size};
use crate::geometry::{Plane, Sphere, V3, join, roots, runs_where, trace};
use std::sync::Arc;

/// An unbroken curve, given by its exact point at any parameter from 0 to 1.
#[derive(Clone)]
pub struct Strand {
    point: Arc<dyn Fn(f64) -> V3 + Send + Sync>,
    /// It stands for a curve that runs off to infinity, and ends only very far away.
    pub is_endless: bool,
    /// Through how many other strands its points are computed.
    pub ancestors: usize,
}

impl std::fmt::Debug for Strand {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        let points = [0.0, 0.5, 1.0].map(|at| self.point(at));
        out.debug_tuple("Strand").field(&points).finish()
    }
}

impl Strand {
    /// How many stretches a strand is searched in.
    pub const SAMPLES: usize = 240;

    pub fn new(point: impl Fn(f64) -> V3 + Send + Sync + 'static) -> Self {
        Self {
            point: Arc::new(point),
            is_endless: false,
            ancestors: 0,
        }
    }

    /// Goes from 0 to 1 as `share` does, but comes to rest at both ends. It evens out a parameter
    /// with which a point moves like a square root there, as it does where two crossings merge.
    pub fn eased(share: f64) -> f64 {
        share * share * (3.0 - 2.0 * share)
    }

    pub fn samples() -> impl Iterator<Item = f64> {
        (0..=Self::SAMPLES).map(|index| index as f64 / Self::SAMPLES as f64)
    }

    pub fn point(&self, at: f64) -> V3 {
        (self.point)(at)
    }

    /// The chord across `at`, which is along the tangent to about 1e-10.
    pub fn heading(&self, at: f64) -> V3 {
        self.point((at + DIFFERENCE_STEP).min(1.0)) - self.point((at - DIFFERENCE_STEP).max(0.0))
    }

    /// Its image, point by point.
    pub fn mapped(&self, map: impl Fn(&V3) -> V3 + Send + Sync + 'static) -> Self {
        let point = self.point.clone();
        Self {
            is_endless: self.is_endless,
            ancestors: self.ancestors + 1,
            ..Self::new(move |at| map(&point(at)))
        }
    }

    fn part(&self, from: f64, to: f64) -> Self {
        let point = self.point.clone();
        Self {
            is_endless: self.is_endless && (from == 0.0 || to == 1.0),
            ancestors: self.ancestors + 1,
            ..Self::new(move |at| point(from + (to - from) * at))
        }
    }

    /// The parts on which `keep` holds. One shorter than a sample's stretch may be missed.
    pub fn split(&self, keep: impl Fn(&V3) -> bool) -> Vec<Self> {
        let edge = |mut kept: f64, mut dropped: f64| {
            for _ in 0..f64::MANTISSA_DIGITS {
                let middle = (kept + dropped) / 2.0;
                if keep(&self.point(middle)) {
                    kept = middle;
                } else {
                    dropped = middle;
                }
            }
            kept
        };
        let mut parts = Vec::new();
        let mut start = None;
        let mut before = 0.0;
        for at in Self::samples() {
            match (start, keep(&self.point(at))) {
                (None, true) => start = Some(edge(at, before)),
                (Some(from), false) => {
                    parts.push([from, edge(before, at)]);
                    start = None;
                }
                _ => {}
            }
            before = at;
        }
        parts.extend(start.map(|from| [from, 1.0]));
        let long_enough = |[from, to]: &[f64; 2]| to - from > 1.0 / Self::SAMPLES.pow(2) as f64;
        let parts = parts.into_iter().filter(long_enough);
        parts.map(|[from, to]| self.part(from, to)).collect()
    }

    /// The parameter of its point nearest to `point`.
    pub fn parameter(&self, point: &V3) -> f64 {
        let distance = |at| (self.point(at) - point).norm();
        let (rough, _) = roots::least(distance, 0.0, 1.0, Self::SAMPLES);
        // A minimum is found only to the root of the rounding error; a change of sign is sharper.
        let approach = |at: f64| (self.point(at) - point).dot(&self.heading(at));
        let [before, after] = [-DIFFERENCE_STEP, DIFFERENCE_STEP]
            .map(|step| (rough + step).clamp(0.0, 1.0))
            .map(|at| (at, approach(at)));
        if before.1 * after.1 < 0.0 {
            roots::bracketed(approach, before, after)
        } else {
            rough
        }
    }

    fn paths(&self, tolerance: f64, window: &Sphere) -> Vec<Vec<V3>> {
        if !self.is_endless {
            return vec![trace(|at| self.point(at), 0.0, 1.0, tolerance)];
        }
        let depth = |point: &V3| window.radius - (point - window.centre).norm();
        let parts = self.split(|point| depth(point) > -window.radius);
        let traced = (parts.iter()).map(|part| trace(|at| part.point(at), 0.0, 1.0, tolerance));
        traced.flat_map(|path| runs_where(&path, depth)).collect()
    }
}

/// Any curve. Most are one piece; a section or a locus may have several parts of each kind.
#[derive(Clone, Debug, Default)]
pub struct Curve {
    pub pieces: Vec<Piece>,
    pub strands: Vec<Strand>,
    /// Points that stand alone, as where the plane of a section only touches a second sheet.
    pub lone: Vec<V3>,
    /// If it is all that a surface shares with a plane or a sphere: that surface, and that knife.
    /// Its crossings are then found from their equations, and not by searching its strands.
    pub section_of: Option<[Surface; 2]>,
}

impl From<Piece> for Curve {
    fn from(piece: Piece) -> Self {
        Self {
            pieces: vec![piece],
            ..Self::default()
        }
    }
}

impl Curve {
    /// The one line, circle, segment or arc that it is, if it is.
    pub fn as_piece(&self) -> Option<&Piece> {
        match &self.pieces[..] {
            [piece] if self.strands.is_empty() && self.lone.is_empty() => Some(piece),
            _ => None,
        }
    }

    /// Its point nearest to `point`, with a vector along the tangent there (zero at a lone point).
    pub fn foot(&self, point: &V3) -> Option<(V3, V3)> {
        let on_pieces = self.pieces.iter().map(|piece| {
            let at = piece.parameter(point);
            (piece.support.point(at), piece.support.velocity(at))
        });
        let on_strands = self.strands.iter().map(|strand| {
            let at = strand.parameter(point);
            (strand.point(at), strand.heading(at))
        });
        let lone = self.lone.iter().map(|lone| (*lone, V3::zeros()));
        let distance = |foot: &(V3, V3)| (foot.0 - point).norm();
        let (foot, heading) = (on_pieces.chain(on_strands).chain(lone))
            .min_by(|a, b| distance(a).total_cmp(&distance(b)))?;
        let square_to_both = self.section_of.as_ref().and_then(|[surface, knife]| {
            let along = surface.normal(&foot)?.cross(&knife.normal(&foot)?);
            along.try_normalize(SAME_POINT)
        });
        Some((foot, square_to_both.unwrap_or(heading)))
    }

    pub fn holds(&self, point: &V3) -> bool {
        if let Some(surfaces) = &self.section_of {
            return surfaces.iter().all(|surface| surface.holds(point));
        }
        let is_near = |other: V3| (other - point).norm() <= SAME_POINT * size(0.0, point.norm());
        self.pieces.iter().any(|piece| piece.holds(point))
            || self.lone.iter().any(|lone| is_near(*lone))
            || (self.strands.iter()).any(|strand| is_near(strand.point(strand.parameter(point))))
    }

    /// What is left of it on the side that the normal of `plane` points to.
    pub fn trimmed(&self, plane: &Plane) -> Self {
        let knife = Carrier::Plane(*plane);
        let keep = |point: &V3| plane.height(point) >= -INCIDENT * knife.size_with(point, 0.0);
        let mut trimmed = Self {
            pieces: Vec::new(),
            strands: self.strands.iter().flat_map(|s| s.split(keep)).collect(),
            lone: self.lone.iter().copied().filter(keep).collect(),
            section_of: (self.section_of.as_ref())
                .map(|[surface, knife]| [surface.trimmed(plane), knife.clone()]),
        };
        for piece in &self.pieces {
            let contacts = contact::with_surface(&piece.support, &knife).unwrap_or_default();
            let breaks: Vec<f64> = contacts.iter().map(|contact| contact.at).collect();
            let (parts, lone) = piece.split(&breaks, keep);
            trimmed.pieces.extend(parts);
            trimmed.lone.extend(lone);
        }
        trimmed
    }

    /// Its strands as polylines within `tolerance`, joined where they meet end to end. Endless
    /// ones stop at `window`.
    pub fn strand_paths(&self, tolerance: f64, window: &Sphere) -> Vec<Vec<V3>> {
        let paths = self.strands.iter().flat_map(|s| s.paths(tolerance, window));
        join(paths.collect(), tolerance)
    }

    /// All of it but its lone points, as polylines within `tolerance`.
    pub fn paths(&self, tolerance: f64, window: &Sphere) -> Vec<Vec<V3>> {
        let pieces = self.pieces.iter();
        let mut paths: Vec<_> = pieces.filter_map(|p| p.path(tolerance, window)).collect();
        paths.extend(self.strand_paths(tolerance, window));
        paths
    }
}
