//! Circuits joined exactly from arcs of the output circle.
//!
//! Given ψ, φ is closed-form. The stationary positions cut the ψ circle into intervals with a constant number of
//! solutions; each solution over an interval is an arc, and how arcs meet follows from the kind of cut.

mod arc;
mod cuts;
mod dead_points;
mod frame;
#[cfg(test)]
mod tests;
mod walk;

use super::Geometry;
use crate::geometry::tolerance::{CRANK_ROUNDING, ZERO_ANGLE};
use crate::geometry::{angle, roots};
use crate::mechanism::circuit::{Node, Spot};
use crate::mechanism::{Circuit, Event, Scales};
use arc::Arc;
use dead_points::Isolation;
use frame::CrankFrame;
use std::f64::consts::{PI, TAU};

#[derive(Debug)]
enum Path {
    Arcs(Vec<Arc>),
    /// The output pin sits on the crank axis, and the crank spins without moving it.
    Still(f64),
}

#[derive(Debug)]
pub struct Arcs {
    frame: CrankFrame,
    paths: Vec<Path>,
}

impl Arcs {
    /// Every circuit, in the order of their middle ψ. A pose from which the mechanism cannot move
    /// is on none.
    pub fn join(geometry: &Geometry) -> (Self, Vec<Circuit>) {
        let frame = CrankFrame::new(geometry);
        let intervals = cuts::intervals(geometry, &frame);
        let isolation = Isolation::new(&frame, &intervals);
        let mut paths = Vec::new();
        let mut all_nodes = Vec::new();
        for mut arcs in walk::closed_paths(&frame, &intervals) {
            all_nodes.push(nodes(&frame, &isolation, &mut arcs));
            paths.push(Path::Arcs(arcs));
        }
        for cut in intervals.iter().map(|interval| interval.cut) {
            if cut.multiple && frame.is_pole_of_any_elbow(cut.psi) {
                all_nodes.push(still_nodes(cut.psi, &all_nodes));
                paths.push(Path::Still(cut.psi));
            }
        }
        let circuit = |(path, nodes)| Circuit::new(path, nodes, Scales::default());
        let mut circuits: Vec<Circuit> = all_nodes.into_iter().enumerate().map(circuit).collect();
        let middle = |circuit: &Circuit| {
            circuit
                .limits
                .map_or(0.0, |[low, high]| angle::positive((low + high) / 2.0))
        };
        circuits.sort_by(|a, b| middle(a).total_cmp(&middle(b)));
        (Self { frame, paths }, circuits)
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

/// Adds whole turns to the arcs so that they run on from each other, and lists their ends and dead
/// points in order. Between two of these, φ and ψ are monotonic.
fn nodes(frame: &CrankFrame, isolation: &Isolation, arcs: &mut [Arc]) -> Vec<Node> {
    let mut nodes: Vec<Node> = Vec::with_capacity(arcs.len() + 6);
    let mut reached: Option<(f64, f64)> = None;
    for (index, arc) in arcs.iter_mut().enumerate() {
        let mut phi = arc.phi(frame, 0.0);
        if let Some((last_phi, last_psi)) = reached {
            let shift = angle::unwrap(arc.psi[0], last_psi) - arc.psi[0];
            arc.psi = arc.psi.map(|psi| psi + shift);
            arc.turns = angle::unwrap(phi, last_phi) - phi;
            phi += arc.turns;
        }
        nodes.push(Node {
            along: index as f64,
            phi,
            psi: arc.psi[0],
            event: arc.first_event(frame),
        });
        reached = Some((arc.phi(frame, 1.0), arc.psi[1]));
    }
    nodes.extend(reached.map(|(phi, psi)| Node {
        along: arcs.len() as f64,
        phi,
        psi,
        event: Event::Nothing,
    }));
    for along in isolation.dead_points(frame, arcs) {
        let arc = &arcs[along as usize];
        nodes.push(Node {
            along,
            phi: arc.phi(frame, along.fract()),
            psi: arc.psi(along.fract()),
            event: Event::DeadPoint,
        });
    }
    nodes.sort_by(|a, b| a.along.total_cmp(&b.along));
    nodes
}

/// One turn of the crank with the output at rest, marked where other circuits cross it.
fn still_nodes(psi: f64, others: &[Vec<Node>]) -> Vec<Node> {
    let node = |phi, event| Node {
        along: phi,
        phi,
        psi,
        event,
    };
    let crossing = |other: &&Node| {
        other.event == Event::ChangePoint && angle::signed(other.psi - psi).abs() < ZERO_ANGLE
    };
    let mut nodes = [0.0, PI, TAU].map(|phi| node(phi, Event::Nothing)).to_vec();
    nodes.extend(
        others
            .iter()
            .flatten()
            .filter(crossing)
            .map(|other| node(angle::positive(other.phi), Event::ChangePoint)),
    );
    nodes.sort_by(|a, b| a.along.total_cmp(&b.along));
    nodes
}
