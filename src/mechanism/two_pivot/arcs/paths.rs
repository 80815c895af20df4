//! From closed paths to circuits, in stages, so that a path which is not wanted costs little.

use super::super::Geometry;
use super::arc::Arc;
use super::cuts::{self, Interval};
use super::dead_points::DeadPoints;
use super::frame::CrankFrame;
use super::walk;
use crate::geometry::angle;
use crate::geometry::tolerance::ZERO_ANGLE;
use crate::mechanism::{Circuit, Event, Node, Scales};
use std::f64::consts::{PI, TAU};

#[derive(Debug)]
pub enum Path {
    Arcs(Vec<Arc>),
    /// The output pin sits on the crank axis, and the crank spins without moving it.
    Still(f64),
}

impl Path {
    /// Halfway between the limits of the output, in [0, 2π); 0 if it turns.
    fn middle(&self) -> f64 {
        let arcs = match self {
            Self::Arcs(arcs) => arcs,
            Self::Still(psi) => return angle::positive(*psi),
        };
        let turn = arcs[arcs.len() - 1].psi[1] - arcs[0].psi[0];
        if turn.abs() >= PI {
            return 0.0;
        }
        let [low, high] = Arc::output_range(arcs);
        angle::positive((low + high) / 2.0)
    }
}

pub struct Paths {
    pub frame: CrankFrame,
    /// In the order of their middle ψ.
    pub all: Vec<Path>,
    intervals: Vec<Interval>,
    dead_points: DeadPoints,
}

impl Paths {
    /// One path for each circuit.
    pub fn new(geometry: &Geometry) -> Self {
        let frame = CrankFrame::new(geometry);
        let intervals = cuts::intervals(geometry, &frame);
        let mut all = Vec::with_capacity(4);
        walk::for_each_closed_path(&frame, &intervals, |arcs| all.push(Path::Arcs(arcs)));
        for Interval { cut, .. } in &intervals {
            if cut.multiple && frame.is_pole_of_any_elbow(cut.psi) {
                all.push(Path::Still(cut.psi));
            }
        }
        all.sort_by(|a, b| a.middle().total_cmp(&b.middle()));
        Self {
            dead_points: DeadPoints::new(&frame),
            frame,
            all,
            intervals,
        }
    }

    /// The nodes of a path but for its dead points. They tell whether the crank turns.
    pub fn junctions(&mut self, path: usize) -> Vec<Node> {
        match &mut self.all[path] {
            Path::Arcs(arcs) => arc_ends(&self.frame, arcs),
            &mut Path::Still(psi) => self.still_nodes(psi),
        }
    }

    /// One turn of the crank with the output at rest, marked where other circuits cross it.
    fn still_nodes(&mut self, psi: f64) -> Vec<Node> {
        let node = |phi, event| Node {
            along: phi,
            phi,
            psi,
            event,
        };
        let crosses = |other: &Node| {
            other.event == Event::ChangePoint && angle::signed(other.psi - psi).abs() < ZERO_ANGLE
        };
        let mut nodes = [0.0, PI, TAU].map(|phi| node(phi, Event::Nothing)).to_vec();
        for path in &mut self.all {
            if let Path::Arcs(arcs) = path {
                let crossings = arc_ends(&self.frame, arcs).into_iter().filter(crosses);
                nodes.extend(crossings.map(|at| node(angle::positive(at.phi), Event::ChangePoint)));
            }
        }
        nodes.sort_by(|a, b| a.along.total_cmp(&b.along));
        nodes
    }

    /// Adds the dead points to the junctions of a path. Between two nodes, φ and ψ are then monotonic.
    pub fn nodes(&self, path: usize, mut junctions: Vec<Node>) -> Vec<Node> {
        if let Path::Arcs(arcs) = &self.all[path] {
            for along in self.dead_points.on(&self.frame, &self.intervals, arcs) {
                let arc = &arcs[along as usize];
                junctions.push(Node {
                    along,
                    phi: arc.phi(&self.frame, along.fract()),
                    psi: arc.psi(along.fract()),
                    event: Event::DeadPoint,
                });
            }
            junctions.sort_by(|a, b| a.along.total_cmp(&b.along));
        }
        junctions
    }

    pub fn circuit(&self, path: usize, junctions: Vec<Node>) -> Circuit {
        Circuit::new(path, self.nodes(path, junctions), Scales::default())
    }
}

/// Gives the arcs the whole turns of φ by which they run on from each other, and lists their ends.
fn arc_ends(frame: &CrankFrame, arcs: &mut [Arc]) -> Vec<Node> {
    let mut nodes = Vec::with_capacity(arcs.len() + 6);
    let mut reached = None;
    for (index, arc) in arcs.iter_mut().enumerate() {
        arc.turns = 0.0;
        let phi = arc.phi(frame, 0.0);
        arc.turns = reached.map_or(0.0, |last| angle::unwrap(phi, last) - phi);
        nodes.push(Node {
            along: index as f64,
            phi: phi + arc.turns,
            psi: arc.psi[0],
            event: arc.first_event(frame),
        });
        reached = Some(arc.phi(frame, 1.0));
    }
    nodes.extend(reached.zip(arcs.last()).map(|(phi, last)| Node {
        along: arcs.len() as f64,
        phi,
        psi: last.psi[1],
        event: Event::Nothing,
    }));
    nodes
}
