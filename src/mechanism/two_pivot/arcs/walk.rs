//! Which arc follows which. That depends only on the kind of cut between them.

use super::arc::{Arc, End};
use super::cuts::{Cut, Interval};
use super::frame::{CrankFrame, Elbow};
use crate::geometry::angle;
use crate::geometry::tolerance::{ZERO_MARGIN_AT_MULTIPLE_ROOT, ZERO_SQUARE_AT_MULTIPLE_ROOT};

/// Visits the closed paths, each as its arcs in order, along which ψ runs on without wrapping round.
/// Every solution over every interval is in one path.
pub fn for_each_closed_path(
    frame: &CrankFrame,
    intervals: &[Interval],
    mut visit: impl FnMut(Vec<Arc>),
) {
    let mut walker = Walker {
        frame,
        intervals,
        seen: vec![[[false; 2]; 2]; intervals.len()],
    };

    for (index, interval) in intervals.iter().enumerate() {
        for elbow in Elbow::BOTH {
            let sides = if interval.merged[elbow as usize] {
                1
            } else {
                2
            };
            for side in 0..sides {
                if interval.closes[elbow as usize] && !walker.seen[index][elbow as usize][side] {
                    visit(walker.walk(index, elbow, side));
                }
            }
        }
    }
}

/// An interval's `end` is 0 at its low ψ, and 1 at its high ψ.
struct Walker<'a> {
    frame: &'a CrankFrame,
    intervals: &'a [Interval],
    /// By interval, elbow and side.
    seen: Vec<[[bool; 2]; 2]>,
}

impl Walker<'_> {
    fn neighbour(&self, interval: usize, end: usize) -> usize {
        let count = self.intervals.len();
        (interval + if end == 1 { 1 } else { count - 1 }) % count
    }

    fn cut(&self, interval: usize, end: usize) -> Cut {
        self.intervals[(interval + end) % self.intervals.len()].cut
    }

    /// The output circle touches a cap at this end, so CD swings through upright to the other elbow.
    fn swings_through(&self, interval: usize, end: usize) -> bool {
        let cut = self.cut(interval, end);
        let projection_squared = || self.frame.projection_squared(&self.frame.pin(cut.psi));
        cut.multiple
            && self.intervals[self.neighbour(interval, end)].within_caps
            && projection_squared().abs() < ZERO_SQUARE_AT_MULTIPLE_ROOT
    }

    fn end(&self, interval: usize, elbow: Elbow, end: usize) -> End {
        let here = &self.intervals[interval];
        let there = &self.intervals[self.neighbour(interval, end)];
        let cut = self.cut(interval, end);
        let merged = here.merged[elbow as usize];
        // A path that lies on a torus throughout never runs on into one that does not.
        let has = |interval: &Interval, elbow: Elbow| {
            interval.closes[elbow as usize] && interval.merged[elbow as usize] == merged
        };
        let on_torus = || {
            let margin = self.frame.closure_margin(&self.frame.pin(cut.psi), elbow);
            margin.abs() < ZERO_MARGIN_AT_MULTIPLE_ROOT
        };
        let swings = self.swings_through(interval, end);
        let goes_on = has(there, if swings { elbow.other() } else { elbow });
        if !goes_on && !there.within_caps && has(here, elbow.other()) {
            End::Cap
        } else if !goes_on {
            End::Fold
        } else if cut.multiple && self.frame.is_pole(cut.psi, elbow) {
            End::Pole
        } else if swings {
            End::CapCrossing
        } else if cut.multiple && !merged && on_torus() {
            End::Crossing
        } else {
            End::Plain
        }
    }

    /// Sets off towards rising ψ, and stops before an arc that has been walked.
    fn walk(&mut self, mut interval: usize, mut elbow: Elbow, mut side: usize) -> Vec<Arc> {
        let mut arcs: Vec<Arc> = Vec::with_capacity(8);
        let mut exit = 1;
        while !std::mem::replace(&mut self.seen[interval][elbow as usize][side], true) {
            let here = &self.intervals[interval];
            let merged = here.merged[elbow as usize];
            let end = self.end(interval, elbow, exit);
            let mut arc = Arc {
                psi: [here.psi[1 - exit], here.psi[exit]],
                ends: [self.end(interval, elbow, 1 - exit), end],
                elbow,
                side: if merged { 0.0 } else { [1.0, -1.0][side] },
                above: here.above,
                turns: 0.0,
            };
            let crossing = matches!(end, End::Crossing | End::CapCrossing | End::Pole);
            if end == End::Fold || crossing && arc.changes_side(self.frame) {
                side = 1 - side;
            }
            if end == End::Cap || crossing && self.swings_through(interval, exit) {
                elbow = elbow.other();
            }
            match end {
                End::Cap | End::Fold => exit = 1 - exit,
                _ => interval = self.neighbour(interval, exit),
            }
            if let Some(last) = arcs.last() {
                let shift = angle::unwrap(arc.psi[0], last.psi[1]) - arc.psi[0];
                arc.psi = arc.psi.map(|psi| psi + shift);
            }
            arcs.push(arc);
        }
        arcs
    }
}
