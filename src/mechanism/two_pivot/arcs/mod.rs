//! Circuits joined exactly from arcs of the output circle.
//!
//! Given ψ, φ is closed-form. The stationary positions cut the ψ circle into intervals with a constant number of
//! solutions; each solution over an interval is an arc, and how arcs meet follows from the kind of cut.

mod arc;

use super::{Coupler, Geometry};
use crate::geometry::{Roots, Torus, angle, roots};
use crate::mechanism::circuit::{Node, Spot};
use crate::mechanism::{Circuit, Event, Scales};
use arc::{Arc, End, Local};
use std::f64::consts::{PI, TAU};

#[derive(Clone, Copy)]
struct Cut {
    psi: f64,
    /// Branches may cross here: it is a double root, or two roots at once.
    multiple: bool,
}

/// What lies between one cut and the next, for each way that CD can lean.
#[derive(Clone, Copy)]
struct Interval {
    psi: [f64; 2],
    /// D is near enough to the crank plane for CD to reach it.
    within_caps: bool,
    closes: [bool; 2],
    /// The two solutions for φ are one throughout, because the output circle lies on the torus.
    merged: [bool; 2],
    above: bool,
}

#[derive(Debug)]
enum Path {
    Arcs(Vec<Arc>),
    /// The output pin sits on the crank axis, and the crank spins without moving it.
    Still(f64),
}

#[derive(Debug)]
pub struct Arcs {
    local: Local,
    paths: Vec<Path>,
}

impl Arcs {
    pub fn join(geometry: &Geometry) -> (Self, Vec<Circuit>) {
        let local = Local::new(geometry);
        let (cuts, on_torus) = cuts(geometry, &local);
        let intervals = intervals(&local, &cuts, on_torus);
        let mut walker = Walker {
            local: &local,
            cuts: &cuts,
            intervals: &intervals,
            seen: vec![[[false; 2]; 2]; cuts.len()],
        };
        let (mut paths, mut all_nodes) = (Vec::new(), Vec::new());
        for start in 0..4 * cuts.len() {
            let (interval, lean, side) = (start / 4, start / 2 % 2, start % 2);
            let Interval { closes, merged, .. } = intervals[interval];
            if closes[lean] && !walker.seen[interval][lean][side] && !(merged[lean] && side == 1) {
                let mut arcs = walker.walk(interval, lean, side);
                all_nodes.push(nodes(&local, &mut arcs));
                paths.push(Path::Arcs(arcs));
            }
        }
        for cut in cuts.iter().filter(|cut| {
            cut.multiple && (0..local.leans()).any(|lean| local.is_pole(cut.psi, lean))
        }) {
            all_nodes.push(still_nodes(cut.psi, &all_nodes));
            paths.push(Path::Still(cut.psi));
        }
        let circuit = |(path, nodes)| Circuit::new(path, nodes, Scales::default());
        let mut circuits: Vec<Circuit> = all_nodes.into_iter().enumerate().map(circuit).collect();
        let middle = |circuit: &Circuit| {
            circuit
                .limits
                .map_or(0.0, |[low, high]| angle::positive((low + high) / 2.0))
        };
        circuits.sort_by(|a, b| middle(a).total_cmp(&middle(b)));
        (Self { local, paths }, circuits)
    }

    /// φ and ψ at a spot.
    pub fn angles(&self, spot: &Spot) -> (f64, f64) {
        let arcs = match &self.paths[spot.path] {
            Path::Arcs(arcs) => arcs,
            Path::Still(psi) => return (spot.phi, *psi),
        };
        let index = (spot.from.along as usize).min(arcs.len() - 1);
        let (arc, [from, to]) = (
            &arcs[index],
            [spot.from.along, spot.to.along].map(|along| along - index as f64),
        );
        if !spot.crank_moves {
            return (
                arc.phi(&self.local, spot.along() - index as f64),
                arc.psi(spot.along() - index as f64),
            );
        }
        // The nodes are exact, while a search next to one is at its least sure.
        if let Some(node) = [spot.from, spot.to]
            .iter()
            .find(|node| (node.phi - spot.phi).abs() < 1e-14)
        {
            return (spot.phi, node.psi);
        }
        let miss = |along| arc.phi(&self.local, along) - spot.phi;
        (
            spot.phi,
            arc.psi(roots::bracketed(
                miss,
                (from, spot.from.phi - spot.phi),
                (to, spot.to.phi - spot.phi),
            )),
        )
    }
}

/// The output angles at which solutions may begin or end, and whether the output circle lies on a torus.
fn cuts(geometry: &Geometry, local: &Local) -> (Vec<Cut>, bool) {
    let (mut cuts, mut on_torus) = (Vec::with_capacity(16), false);
    let mut cut_by_torus = |major: f64, tube| {
        let hits = Torus {
            spine: geometry.crank.with_radius(major.abs()),
            tube,
        }
        .cross_circle(&geometry.output);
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
            for cap in geometry.caps() {
                for root in geometry.output.cross_plane(&cap).isolated() {
                    // On the rim of a torus the plane gives the same root far more sharply.
                    let on_rim = local.room(&local.pin(root.at), 0).abs() < 1e-13;
                    cuts.retain(|cut| !on_rim || angle::signed(cut.psi - root.at).abs() > 2e-4);
                    cuts.push(Cut {
                        psi: root.at,
                        multiple: root.touching || on_rim,
                    });
                }
            }
        }
    }
    // A pole is a root of high multiplicity, which the crank axis pins down far better than the torus does.
    for psi in local.poles() {
        cuts.retain(|cut| angle::signed(cut.psi - psi).abs() > 2e-4);
        cuts.push(Cut {
            psi,
            multiple: true,
        });
    }
    // Further cuts keep the output pin on one side of the crank axis within an interval, so φ never wraps there.
    for root in local.up.roots(1.0).isolated() {
        if cuts
            .iter()
            .all(|cut| angle::signed(cut.psi - root.at).abs() > 1e-4)
        {
            cuts.push(Cut {
                psi: root.at,
                multiple: false,
            });
        }
    }
    cuts.sort_by(|a, b| a.psi.total_cmp(&b.psi));
    let mut merged: Vec<Cut> = Vec::with_capacity(cuts.len() + 1);
    for cut in cuts {
        match merged
            .iter_mut()
            .find(|other| angle::signed(other.psi - cut.psi).abs() < 1e-11)
        {
            Some(other) => other.multiple = true,
            None => merged.push(cut),
        }
    }
    if merged.is_empty() {
        merged.push(Cut {
            psi: 0.0,
            multiple: false,
        });
    }
    (merged, on_torus)
}

fn intervals(local: &Local, cuts: &[Cut], on_torus: bool) -> Vec<Interval> {
    let slack = if on_torus { 1e-13 } else { 0.0 };
    let interval = |i: usize| {
        let psi = [
            cuts[i].psi,
            cuts.get(i + 1).map_or(cuts[0].psi + TAU, |next| next.psi),
        ];
        // Off centre, since symmetric mechanisms put their special positions at the middle.
        let pin = local.pin(psi[0] + 0.47 * (psi[1] - psi[0]));
        let within_caps = local.lean_squared(&pin) >= 0.0;
        let room = [0, 1].map(|lean| {
            if within_caps && lean < local.leans() {
                local.room(&pin, lean)
            } else {
                -1.0
            }
        });
        Interval {
            psi,
            within_caps,
            closes: room.map(|room| room > -slack),
            merged: room.map(|room| room.abs() < slack),
            above: pin.up >= 0.0,
        }
    };
    (0..cuts.len()).map(interval).collect()
}

struct Walker<'a> {
    local: &'a Local,
    cuts: &'a [Cut],
    intervals: &'a [Interval],
    seen: Vec<[[bool; 2]; 2]>,
}

impl Walker<'_> {
    /// The neighbour of `interval` at its low (0) or high (1) end.
    fn neighbour(&self, interval: usize, end: usize) -> usize {
        (interval + if end == 1 { 1 } else { self.cuts.len() - 1 }) % self.cuts.len()
    }

    /// The output circle touches a cap at this end, so CD swings through upright and leans the other way beyond.
    fn swings_through(&self, interval: usize, end: usize) -> bool {
        let cut = self.cuts[(interval + end) % self.cuts.len()];
        cut.multiple
            && self.intervals[self.neighbour(interval, end)].within_caps
            && self.local.lean_squared(&self.local.pin(cut.psi)).abs() < 1e-12
    }

    fn end(&self, interval: usize, lean: usize, end: usize) -> End {
        let (here, there) = (
            &self.intervals[interval],
            &self.intervals[self.neighbour(interval, end)],
        );
        let cut = self.cuts[(interval + end) % self.cuts.len()];
        // A path that lies on a torus throughout never runs on into one that does not.
        let has = |interval: &Interval, other: usize| {
            interval.closes[other] && interval.merged[other] == here.merged[lean]
        };
        let swings = self.swings_through(interval, end);
        let goes_on = has(there, if swings { 1 - lean } else { lean });
        match cut.multiple.then(|| self.local.pin(cut.psi)) {
            _ if !goes_on && !there.within_caps && has(here, 1 - lean) => End::Cap,
            _ if !goes_on => End::Fold,
            Some(_) if self.local.is_pole(cut.psi, lean) => End::Pole,
            _ if swings => End::CapCrossing,
            Some(pin) if !here.merged[lean] && self.local.room(&pin, lean).abs() < 1e-10 => {
                End::Crossing
            }
            _ => End::Plain,
        }
    }

    fn walk(&mut self, mut interval: usize, mut lean: usize, mut side: usize) -> Vec<Arc> {
        let (mut arcs, mut exit) = (Vec::with_capacity(8), 1);
        while !std::mem::replace(&mut self.seen[interval][lean][side], true) {
            let Interval {
                psi, above, merged, ..
            } = self.intervals[interval];
            let ends = [
                self.end(interval, lean, 1 - exit),
                self.end(interval, lean, exit),
            ];
            let side_sign = if merged[lean] { 0.0 } else { [1.0, -1.0][side] };
            arcs.push(Arc {
                psi: [psi[1 - exit], psi[exit]],
                ends,
                lean,
                side: side_sign,
                above,
                turns: 0.0,
            });
            let crossing = matches!(ends[1], End::Crossing | End::CapCrossing | End::Pole);
            if ends[1] == End::Fold || crossing && arcs[arcs.len() - 1].changes_side(self.local) {
                side = 1 - side;
            }
            if ends[1] == End::Cap || crossing && self.swings_through(interval, exit) {
                lean = 1 - lean;
            }
            match ends[1] {
                End::Cap | End::Fold => exit = 1 - exit,
                _ => interval = self.neighbour(interval, exit),
            }
        }
        arcs
    }
}

/// Adds whole turns to the arcs so that they run on from each other, and lists their ends and dead points.
fn nodes(local: &Local, arcs: &mut [Arc]) -> Vec<Node> {
    let mut nodes: Vec<Node> = Vec::with_capacity(arcs.len() + 6);
    let mut reached: Option<(f64, f64)> = None;
    for (index, arc) in arcs.iter_mut().enumerate() {
        let mut phi = arc.phi(local, 0.0);
        if let Some((last_phi, last_psi)) = reached {
            let shift = angle::unwrap(arc.psi[0], last_psi) - arc.psi[0];
            (arc.psi, arc.turns) = (
                arc.psi.map(|psi| psi + shift),
                angle::unwrap(phi, last_phi) - phi,
            );
            phi += arc.turns;
        }
        nodes.push(Node {
            along: index as f64,
            phi,
            psi: arc.psi[0],
            event: arc.first_event(local),
        });
        reached = Some((arc.phi(local, 1.0), arc.psi[1]));
    }
    let count = arcs.len() as f64;
    nodes.extend(reached.map(|(phi, psi)| Node {
        along: count,
        phi,
        psi,
        event: Event::Nothing,
    }));

    let mut samples = Vec::with_capacity(96);
    for (index, arc) in arcs.iter().enumerate() {
        arc.sample_advance(local, |along, advance| {
            samples.push((index as f64 + along, advance))
        });
    }
    let advance = |along: f64| arcs[along as usize].advance(local, along.fract()).value;
    for along in roots::sign_changes(advance, &samples, count, 0.0) {
        let arc = &arcs[along as usize];
        nodes.push(Node {
            along,
            phi: arc.phi(local, along.fract()),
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
        other.event == Event::ChangePoint && angle::signed(other.psi - psi).abs() < 1e-9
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::family::tests::{Dimensions, random_design};
    use crate::family::{five_link, rssr};

    /// How far φ runs backwards between neighbouring nodes, as it would round a dead point that was missed.
    fn backtracking(design: &Dimensions) -> f64 {
        let (Arcs { local, paths }, _) = Arcs::join(&design.geometry());
        let mut worst: f64 = 0.0;
        for mut arcs in paths.into_iter().filter_map(|path| {
            if let Path::Arcs(arcs) = path {
                Some(arcs)
            } else {
                None
            }
        }) {
            arcs.iter_mut().for_each(|arc| arc.turns = 0.0);
            for pair in nodes(&local, &mut arcs).windows(2) {
                let index = (pair[0].along as usize).min(arcs.len() - 1);
                let phi = |i: u32| {
                    arcs[index].phi(
                        &local,
                        pair[0].along - index as f64
                            + (pair[1].along - pair[0].along) * f64::from(i) / 100.0,
                    )
                };
                let travel: f64 = (0..100).map(|i| (phi(i + 1) - phi(i)).abs()).sum();
                worst = worst.max(travel - (phi(100) - phi(0)).abs());
            }
        }
        worst
    }

    #[test]
    fn no_dead_point_is_missed_even_in_a_close_group() {
        let close_group = five_link::FORM.with(&[3.0, 4.0, 1.0, 3.0, 3.0, 2.0, -2.0, 60.0]);
        let on_a_sphere = five_link::FORM.with(&[2.0, 2.0, 5.0, 4.0, 0.0, 0.0, 3.0, 90.0]);
        let mut rng = fastrand::Rng::with_seed(21);
        let random = (0..3000)
            .map(|case| random_design(&mut rng, [&five_link::FORM, &rssr::FORM][case % 2], 1));
        for design in random.chain([close_group, on_a_sphere]) {
            assert!(backtracking(&design) < 1e-9, "{design:?}");
        }
    }
}
