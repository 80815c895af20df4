//! The output circle, cut into intervals over which the number of solutions for φ is constant.

use super::super::{Coupler, Geometry};
use super::frame::{CrankFrame, Elbow};
use crate::geometry::tolerance::{CLEAR_OF_SINGULARITY, FOURFOLD_ROOT, SAME_CUT, ZERO_MARGIN};
use crate::geometry::{Roots, Torus};
use std::f64::consts::TAU;

/// An output angle at which solutions may begin, end or cross.
#[derive(Clone, Copy)]
pub struct Cut {
    pub psi: f64,
    /// Branches may cross here: it is a double root, or two roots at once.
    pub multiple: bool,
}

impl Cut {
    /// The shorter way round to `psi`, which is in [0, 2π) too.
    fn distance(&self, psi: f64) -> f64 {
        let apart = (self.psi - psi).abs();
        apart.min(TAU - apart)
    }
}

/// What lies between one cut and the next. The arrays are by [`Elbow`].
#[derive(Clone, Copy)]
pub struct Interval {
    /// Where it starts.
    pub cut: Cut,
    pub psi: [f64; 2],
    /// D is near enough to the crank plane for CD to reach it.
    pub within_caps: bool,
    pub closes: [bool; 2],
    /// The two solutions for φ are one throughout, because the output circle lies on the torus.
    pub merged: [bool; 2],
    /// The output pin is on the side of the crank axis where φ = 90°.
    pub above: bool,
}

/// At least one interval. They ascend and cover one turn, so the last ends beyond 2π.
pub fn intervals(geometry: &Geometry, frame: &CrankFrame) -> Vec<Interval> {
    let (cuts, on_torus) = cuts(geometry, frame);
    let slack = if on_torus { ZERO_MARGIN } else { 0.0 };
    let interval = |i: usize| {
        let from = cuts[i].psi;
        let to = cuts.get(i + 1).map_or(cuts[0].psi + TAU, |next| next.psi);
        // Off centre, since symmetric mechanisms put their special positions at the middle.
        let pin = frame.pin(from + 0.47 * (to - from));
        let within_caps = frame.projection_squared(&pin) >= 0.0;
        let margins = Elbow::BOTH.map(|elbow| {
            if within_caps && frame.elbows().contains(&elbow) {
                frame.closure_margin(&pin, elbow)
            } else {
                f64::NEG_INFINITY
            }
        });
        Interval {
            cut: cuts[i],
            psi: [from, to],
            within_caps,
            closes: margins.map(|margin| margin > -slack),
            merged: margins.map(|margin| margin.abs() < slack),
            above: pin.y >= 0.0,
        }
    };
    (0..cuts.len()).map(interval).collect()
}

/// At least one cut, ascending in [0, 2π), and whether the output circle lies on a torus.
fn cuts(geometry: &Geometry, frame: &CrankFrame) -> (Vec<Cut>, bool) {
    let mut cuts = Vec::with_capacity(16);
    let mut on_torus = false;
    let mut cut_by_torus = |major: f64, tube| {
        let spine = geometry.crank.with_radius(major.abs());
        let hits = Torus { spine, tube }.cross_circle(&geometry.output);
        on_torus |= matches!(hits, Roots::Everywhere);
        cuts.extend(hits.isolated().iter().map(|hit| Cut {
            psi: hit.angle,
            multiple: hit.touching,
        }));
    };
    let a = geometry.crank.radius;
    match geometry.closing_coupler() {
        Coupler::Rod(length) => cut_by_torus(a, length),
        Coupler::Hinged { b, c } => {
            cut_by_torus(b + a, c);
            cut_by_torus(b - a, c);
            cut_by_caps(geometry, frame, &mut cuts);
        }
    }
    // A pole is a root of high multiplicity, which the crank axis locates far better than the torus.
    for psi in frame.poles() {
        cuts.retain(|cut| cut.distance(psi) > FOURFOLD_ROOT);
        cuts.push(Cut {
            psi,
            multiple: true,
        });
    }
    // Further cuts keep the pin on one side of the crank axis within an interval, so φ never wraps.
    for root in frame.y.roots(1.0).isolated() {
        if cuts
            .iter()
            .all(|cut| cut.distance(root.at) > CLEAR_OF_SINGULARITY)
        {
            cuts.push(Cut {
                psi: root.at,
                multiple: false,
            });
        }
    }
    (distinct(cuts), on_torus)
}

fn cut_by_caps(geometry: &Geometry, frame: &CrankFrame, cuts: &mut Vec<Cut>) {
    for cap in geometry.caps() {
        for root in geometry.output.cross_plane(&cap).isolated() {
            let margin = frame.closure_margin(&frame.pin(root.at), Elbow::Extended);
            let on_rim = margin.abs() < ZERO_MARGIN;
            if on_rim {
                // The plane gives the same root as the torus, and far more sharply.
                cuts.retain(|cut| cut.distance(root.at) > FOURFOLD_ROOT);
            }
            cuts.push(Cut {
                psi: root.at,
                multiple: root.touching || on_rim,
            });
        }
    }
}

/// Sorts the cuts, and makes one multiple cut of those that coincide. No cut at all gives one at 0.
fn distinct(mut cuts: Vec<Cut>) -> Vec<Cut> {
    cuts.sort_by(|a, b| a.psi.total_cmp(&b.psi));
    let mut kept: Vec<Cut> = Vec::with_capacity(cuts.len() + 1);
    for cut in cuts {
        match kept
            .iter_mut()
            .find(|other| other.distance(cut.psi) < SAME_CUT)
        {
            Some(other) => other.multiple = true,
            None => kept.push(cut),
        }
    }
    if kept.is_empty() {
        kept.push(Cut {
            psi: 0.0,
            multiple: false,
        });
    }
    kept
}
