//! Circuits joined exactly from arcs of the output circle.
//!
//! Given ψ, φ is closed-form. The stationary positions cut the ψ circle into intervals with a constant number of
//! solutions; each solution over an interval is an arc, and how arcs meet follows from the kind of cut.

mod arc;
mod cuts;
mod dead_points;
mod frame;
mod paths;
#[cfg(test)]
mod tests;
mod walk;

use super::Geometry;
use crate::geometry::roots;
use crate::geometry::tolerance::CRANK_ROUNDING;
use crate::mechanism::Circuit;
use crate::mechanism::circuit::{Node, Spot};
use frame::CrankFrame;
use paths::{Path, Paths};
use std::f64::consts::PI;

#[derive(Debug)]
pub struct Arcs {
    frame: CrankFrame,
    paths: Vec<Path>,
}

/// How many circuits there are, and the one that has this index when they are ranked. It is that of
/// [`Arcs::join`], but circuits that cannot come before it are only counted.
pub fn ranked_circuit(geometry: &Geometry, index: usize) -> (usize, Option<Circuit>) {
    let mut paths = Paths::new(geometry);
    let count = paths.all.len();
    if index >= count {
        return (count, None);
    }
    let is_decided = |solved: &[Circuit], crank_turns: bool| {
        let best = Circuit::best_rank(crank_turns);
        solved.iter().filter(|own| own.rank() <= best).count() > index
    };
    let mut solved = Vec::with_capacity(index + 1);
    let mut rocking = Vec::new();
    for path in 0..count {
        let junctions = paths.junctions(path);
        if (junctions[junctions.len() - 1].phi - junctions[0].phi).abs() < PI {
            rocking.push((path, junctions));
        } else {
            solved.push(paths.circuit(path, junctions));
        }
        if is_decided(&solved, true) {
            break;
        }
    }
    for (path, junctions) in rocking {
        if is_decided(&solved, false) {
            break;
        }
        solved.push(paths.circuit(path, junctions));
    }
    solved.sort_by_key(Circuit::rank);
    (count, Some(solved.swap_remove(index)))
}

impl Arcs {
    /// Every circuit, in the order of their middle ψ. A pose from which the mechanism cannot move
    /// is on none.
    pub fn join(geometry: &Geometry) -> (Self, Vec<Circuit>) {
        let mut paths = Paths::new(geometry);
        let circuits = (0..paths.all.len()).map(|path| {
            let junctions = paths.junctions(path);
            paths.circuit(path, junctions)
        });
        let circuits = circuits.collect();
        let Paths { frame, all, .. } = paths;
        (Self { frame, paths: all }, circuits)
    }

    /// φ and ψ at a spot. They close the loop to rounding, and are exact at a node.
    pub fn angles(&self, spot: &Spot) -> (f64, f64) {
        let arcs = match &self.paths[spot.path] {
            Path::Arcs(arcs) => arcs,
            Path::Still(psi) => return (spot.phi, *psi),
        };
        let index = (spot.from.along as usize).min(arcs.len() - 1);
        let arc = &arcs[index];
        if !spot.crank_moves {
            let along = spot.along() - index as f64;
            return (arc.phi(&self.frame, along), arc.psi(along));
        }
        // The nodes are exact, while a search next to one is at its least sure.
        let is_here = |node: &Node| (node.phi - spot.phi).abs() < CRANK_ROUNDING;
        if let Some(node) = [spot.from, spot.to].into_iter().find(is_here) {
            return (spot.phi, node.psi);
        }
        let miss = |along| arc.phi(&self.frame, along) - spot.phi;
        let sample = |node: Node| (node.along - index as f64, node.phi - spot.phi);
        let along = roots::bracketed(miss, sample(spot.from), sample(spot.to));
        (spot.phi, arc.psi(along))
    }
}
