//! A closed path of poses, and what a designer reads off it. Every family's solver feeds this one analysis.

use super::scale::{Scale, Scales};
use crate::geometry::angle;
use crate::geometry::tolerance::SAME_POSE;
use crate::geometry::tolerance::motion::{INPUT_AT_REST, INSTANT, ROUNDING, SAME_TIME, SAME_VALUE};
use crate::language::t;
use std::f64::consts::TAU;

/// Why the output of a crank mechanism stands still.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    External,
    Internal,
    Axial,
}

impl Stop {
    /// As JSON and saved views spell it.
    pub fn id(self) -> &'static str {
        match self {
            Self::External => "external",
            Self::Internal => "internal",
            Self::Axial => "axial",
        }
    }

    /// The bare adjective, in the form that goes with "position". A sentence selects on [`Self::id`].
    pub fn name(self) -> &'static str {
        match self {
            Self::External => t!("stop-type-external"),
            Self::Internal => t!("stop-type-internal"),
            Self::Axial => t!("stop-type-axial"),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    Nothing,
    Stationary(Option<Stop>),
    /// The output rests from this node to the next. A circuit joins such stretches into one
    /// [`Dwell`], whose landmark is where it starts.
    Dwell,
    DeadPoint,
    /// Two branches cross here.
    ChangePoint,
    /// The path was followed no farther, and comes back the way it went.
    End,
}

/// A pose on a path. Between neighbouring nodes `phi` and `psi` are monotonic, and neither wraps round.
#[derive(Clone, Copy, Debug)]
pub struct Node {
    /// The solver's own parameter along the path.
    pub along: f64,
    pub phi: f64,
    pub psi: f64,
    pub event: Event,
}

/// A notable pose. `time` is the share of the cycle, in [0, 1), at which it is reached.
#[derive(Clone, Copy, Debug)]
pub struct Landmark {
    pub time: f64,
    pub phi: f64,
    pub psi: f64,
    pub event: Event,
    /// The output is at its least or greatest here.
    pub extreme: bool,
}

impl Landmark {
    pub fn stop(&self) -> Option<Stop> {
        if let Event::Stationary(stop) = self.event {
            stop
        } else {
            None
        }
    }
}

/// A stretch of the cycle, short of the whole, over which the output rests.
#[derive(Clone, Copy, Debug)]
pub struct Dwell {
    pub start: Landmark,
    /// The input at its end.
    pub end_phi: f64,
    /// As a share of the cycle.
    pub duration: f64,
}

/// A place between two nodes, from which a solver works out the pose.
#[derive(Clone, Copy, Debug)]
pub struct Spot {
    pub path: usize,
    pub from: Node,
    pub to: Node,
    pub share: f64,
    pub phi: f64,
    /// If not, `phi` does not tell the poses between the nodes apart.
    pub crank_moves: bool,
}

impl Spot {
    pub fn along(&self) -> f64 {
        self.from.along + self.share * (self.to.along - self.from.along)
    }
}

#[derive(Clone, Debug)]
pub struct Circuit {
    /// Which of the solver's paths this is.
    path: usize,
    nodes: Vec<Node>,
    /// The share of the cycle from the first node to each node, at a steady crank speed.
    shares: Vec<f64>,
    /// The share at which time starts, and +1 or −1 as time runs with or against the nodes.
    start: f64,
    direction: f64,
    scales: Scales,
    /// How far the input moves in one cycle, back and forth included.
    pub travel: f64,
    pub crank_turns: u32,
    pub output_turns: u32,
    /// The least and greatest output, if it rocks.
    pub limits: Option<[f64; 2]>,
    /// The crank's turn from leaving the least output to reaching the greatest, and back. A dwell
    /// at either of them belongs to neither stroke.
    pub strokes: Option<[f64; 2]>,
    /// In the order of time.
    pub landmarks: Vec<Landmark>,
    /// In the order of time.
    pub dwells: Vec<Dwell>,
}

/// The least and the greatest; both are NaN if any value is.
fn extent(values: impl Iterator<Item = f64>) -> [f64; 2] {
    values.fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], value| {
        if value.is_nan() || low.is_nan() {
            [f64::NAN; 2]
        } else {
            [low.min(value), high.max(value)]
        }
    })
}

impl Circuit {
    /// `nodes` go once round; the last is the first again, whole turns later.
    pub fn new(path: usize, nodes: Vec<Node>, scales: Scales) -> Self {
        let (first, last) = (nodes[0], nodes[nodes.len() - 1]);
        let turns = |scale, span: f64| {
            if scale == Scale::Angle {
                (span / TAU).round()
            } else {
                0.0
            }
        };
        let crank_turns = turns(scales.input, last.phi - first.phi);
        let output_turns = turns(scales.output, last.psi - first.psi).abs() as u32;
        let travelled = |value: fn(&Node) -> f64| -> Vec<f64> {
            let mut sum = 0.0;
            let steps = nodes
                .iter()
                .zip(nodes.first().into_iter().chain(&nodes))
                .map(|(node, before)| (value(node) - value(before)).abs());
            steps
                .map(|step| {
                    sum += step;
                    sum
                })
                .collect()
        };
        let mut shares = travelled(|node| node.phi);
        let mut travel = shares[nodes.len() - 1];
        if travel < INPUT_AT_REST * scales.input.unit() {
            // The crank is at rest while the rest of the chain spins.
            (travel, shares) = (0.0, travelled(|node| node.along));
        }
        let total = shares[nodes.len() - 1];
        shares.iter_mut().for_each(|share| *share /= total);
        let range = extent(nodes.iter().map(|node| node.psi));
        let mut circuit = Self {
            path,
            nodes,
            shares,
            start: 0.0,
            direction: if crank_turns < 0.0 { -1.0 } else { 1.0 },
            scales,
            travel,
            crank_turns: crank_turns.abs() as u32,
            output_turns,
            limits: (output_turns == 0).then_some(range),
            strokes: None,
            landmarks: Vec::new(),
            dwells: Vec::new(),
        };
        circuit.start = circuit.natural_start();
        circuit.dwells = circuit.find_dwells();
        circuit.find_landmarks();
        circuit.strokes = circuit.find_strokes();
        circuit
    }

    /// A turning crank starts at φ = 0, and a rocking one at its least φ.
    fn natural_start(&self) -> f64 {
        if self.crank_turns > 0 {
            let forwards =
                |spot: &&(f64, Spot)| (spot.1.to.phi - spot.1.from.phi) * self.direction > 0.0;
            return self
                .crossings(0.0)
                .iter()
                .find(forwards)
                .map_or(0.0, |spot| spot.0);
        }
        let least =
            (0..self.nodes.len()).min_by(|&a, &b| self.nodes[a].phi.total_cmp(&self.nodes[b].phi));
        self.shares[least.unwrap_or(0)]
    }

    fn time_of(&self, share: f64) -> f64 {
        let time = ((share - self.start) * self.direction).rem_euclid(1.0);
        if time > 1.0 - ROUNDING { 0.0 } else { time }
    }

    fn landmark(&self, index: usize, event: Event) -> Landmark {
        let Node { phi, psi, .. } = self.nodes[index];
        let is_reached =
            |limit: &f64| (limit - psi).abs() <= SAME_VALUE * self.scales.output.unit();
        let at_limit = self.limits.iter().flatten().any(is_reached);
        Landmark {
            time: self.time_of(self.shares[index]),
            phi,
            psi,
            event,
            extreme: at_limit && matches!(event, Event::Stationary(_) | Event::Dwell),
        }
    }

    fn find_dwells(&self) -> Vec<Dwell> {
        let resting =
            (0..self.nodes.len() - 1).filter(|index| self.nodes[*index].event == Event::Dwell);
        // The first and the last node of each.
        let mut runs: Vec<[usize; 2]> = Vec::new();
        for index in resting {
            match runs.last_mut() {
                Some([_, last]) if self.shares[index] - self.shares[*last] <= SAME_TIME => {
                    *last = index + 1
                }
                _ => runs.push([index, index + 1]),
            }
        }
        if let (Some(&[first, end]), Some(&[_, last])) = (runs.first(), runs.last())
            && self.shares[first] + 1.0 - self.shares[last] <= SAME_TIME
        {
            // The last runs on into the first. If they are the same, the output never moves.
            runs.remove(0);
            runs.last_mut().into_iter().for_each(|run| run[1] = end);
        }
        let dwell = |[first, last]: [usize; 2]| {
            let [start, end] = if self.direction > 0.0 {
                [first, last]
            } else {
                [last, first]
            };
            Dwell {
                start: self.landmark(start, Event::Dwell),
                end_phi: self.nodes[end].phi,
                duration: (self.shares[last] - self.shares[first]).rem_euclid(1.0),
            }
        };
        let mut dwells: Vec<Dwell> = runs.into_iter().map(dwell).collect();
        dwells.sort_by(|a, b| a.start.time.total_cmp(&b.start.time));
        dwells
    }

    /// The dwell that starts at `landmark`.
    pub fn dwell_at(&self, landmark: &Landmark) -> Option<&Dwell> {
        let starts_here =
            |dwell: &&Dwell| landmark.event == Event::Dwell && dwell.start.time == landmark.time;
        self.dwells.iter().find(starts_here)
    }

    fn find_landmarks(&mut self) {
        let open = self.nodes.iter().any(|node| node.event == Event::End);
        let mut landmarks: Vec<Landmark> = self.dwells.iter().map(|dwell| dwell.start).collect();
        for (index, node) in self.nodes.iter().enumerate() {
            if matches!(node.event, Event::Nothing | Event::Dwell) {
                continue;
            }
            let landmark = self.landmark(index, node.event);
            // An open path passes everything twice.
            if !(open
                && landmarks
                    .iter()
                    .any(|seen| seen.event == node.event && self.same_place(seen, &landmark)))
            {
                landmarks.push(landmark);
            }
        }
        landmarks.sort_by(|a, b| a.time.total_cmp(&b.time));
        self.landmarks = landmarks;
    }

    /// Whether input and output are the same at both; never if either is NaN.
    pub fn same_place(&self, a: &Landmark, b: &Landmark) -> bool {
        self.scales.input.gap(a.phi, b.phi) < SAME_POSE
            && self.scales.output.gap(a.psi, b.psi) < SAME_POSE
    }

    fn find_strokes(&self) -> Option<[f64; 2]> {
        let mut extremes = self.extremes();
        let (first, second) = (extremes.next()?, extremes.next()?);
        let distinct = (first.psi - second.psi).abs() > SAME_VALUE * self.scales.output.unit();
        if extremes.next().is_some()
            || !distinct
            || self.crank_turns != 1
            || self.dead_points().next().is_some()
        {
            return None;
        }
        let rest = |extreme| {
            self.dwell_at(extreme)
                .map_or(0.0, |dwell| dwell.duration * TAU)
        };
        let between = (second.time - first.time) * TAU;
        let there = between - rest(first);
        let back = TAU - between - rest(second);
        Some(if second.psi > first.psi {
            [there, back]
        } else {
            [back, there]
        })
    }

    /// The distance between the output's limits; `None` if it turns fully.
    pub fn swing(&self) -> Option<f64> {
        self.limits.map(|[low, high]| high - low)
    }

    /// The longer of [`Self::strokes`] over the shorter. It takes a crank that turns once, without
    /// dead points, and reaches each limit once.
    pub fn time_ratio(&self) -> Option<f64> {
        self.strokes
            .map(|[rise, fall]| rise.max(fall) / rise.min(fall))
    }

    /// The single poses at which the output stands still; dwells are not among them.
    pub fn stationary(&self) -> impl Iterator<Item = &Landmark> {
        self.landmarks
            .iter()
            .filter(|landmark| matches!(landmark.event, Event::Stationary(_)))
    }

    /// The stops, and the starts of dwells, at which the output is at a limit.
    pub fn extremes(&self) -> impl Iterator<Item = &Landmark> {
        self.landmarks.iter().filter(|landmark| landmark.extreme)
    }

    pub fn events(&self, event: Event) -> impl Iterator<Item = &Landmark> {
        self.landmarks
            .iter()
            .filter(move |landmark| landmark.event == event)
    }

    pub fn dead_points(&self) -> impl Iterator<Item = &Landmark> {
        self.events(Event::DeadPoint)
    }

    /// The crank can drive this circuit round and round.
    pub fn crank_drives(&self) -> bool {
        self.crank_turns > 0 && self.dead_points().next().is_none()
    }

    pub fn output_rests(&self) -> bool {
        self.swing()
            .is_some_and(|swing| swing < SAME_VALUE * self.scales.output.unit())
    }

    /// The least and greatest input.
    pub fn input_range(&self) -> [f64; 2] {
        extent(self.nodes.iter().map(|node| node.phi))
    }

    /// The least and greatest input from one time to another, at most a cycle later. They differ by
    /// the true distance between them, whole turns included.
    pub fn input_range_during(&self, [from, to]: [f64; 2]) -> [f64; 2] {
        let next_time = |share: &f64| from + (self.time_of(*share) - from).rem_euclid(1.0);
        let passed = self.shares.iter().map(next_time).filter(|time| *time < to);
        let mut times: Vec<f64> = passed.chain([from, to]).collect();
        times.sort_by(f64::total_cmp);
        let start = self.spot(from).phi;
        let reached = times.windows(2).scan(start, |phi, pair| {
            *phi += self.heading((pair[0] + pair[1]) / 2.0) * (pair[1] - pair[0]) * self.travel;
            Some(*phi)
        });
        extent(reached.chain([start]))
    }

    /// Lower for the circuit that a designer would rather have.
    pub fn rank(&self) -> [bool; 3] {
        [
            self.travel == 0.0 || self.output_rests(),
            !self.crank_drives(),
            self.crank_turns == 0,
        ]
    }

    /// The lowest rank that a circuit can have, as its crank turns or not.
    pub fn best_rank(crank_turns: bool) -> [bool; 3] {
        [false, !crank_turns, !crank_turns]
    }

    fn spot_in(&self, segment: usize, share: f64) -> Spot {
        let (from, to) = (self.nodes[segment], self.nodes[segment + 1]);
        let crank_moves = self.travel > 0.0 && to.phi != from.phi;
        Spot {
            path: self.path,
            from,
            to,
            share,
            phi: from.phi + share * (to.phi - from.phi),
            crank_moves,
        }
    }

    /// Where the mechanism is at `time`, a share of the cycle. It depends on nothing else, so motion cannot jump.
    pub fn spot(&self, time: f64) -> Spot {
        let share = (self.start + self.direction * time.rem_euclid(1.0)).rem_euclid(1.0);
        let segment = self
            .shares
            .partition_point(|before| *before <= share)
            .clamp(1, self.nodes.len() - 1)
            - 1;
        let width = self.shares[segment + 1] - self.shares[segment];
        self.spot_in(
            segment,
            if width > 0.0 {
                ((share - self.shares[segment]) / width).clamp(0.0, 1.0)
            } else {
                0.0
            },
        )
    }

    /// +1 while φ increases with time, and −1 while it swings back.
    pub fn heading(&self, time: f64) -> f64 {
        let spot = self.spot(time + INSTANT);
        if (spot.to.phi - spot.from.phi) * self.direction < 0.0 {
            -1.0
        } else {
            1.0
        }
    }

    /// The share of the path and the spot each time that the input passes `phi`.
    fn crossings(&self, phi: f64) -> Vec<(f64, Spot)> {
        let slack = ROUNDING * self.scales.input.unit();
        let mut found = Vec::new();
        for (segment, pair) in self.nodes.windows(2).enumerate() {
            let low = pair[0].phi.min(pair[1].phi) - slack;
            let high = pair[0].phi.max(pair[1].phi) + slack;
            let (mut target, period) = match self.scales.input {
                Scale::Angle => (low + angle::positive(phi - low), TAU),
                Scale::Length(_) => (phi, f64::INFINITY),
            };
            while (low..=high).contains(&target) {
                let share = if high - low > 4.0 * slack {
                    (target - pair[0].phi) / (pair[1].phi - pair[0].phi)
                } else {
                    0.5
                };
                let spot = self.spot_in(segment, share.clamp(0.0, 1.0));
                found.push((
                    self.shares[segment]
                        + spot.share * (self.shares[segment + 1] - self.shares[segment]),
                    spot,
                ));
                target += period;
            }
        }
        found
    }

    /// Every time at which the input is `phi`, ascending.
    pub fn times_at(&self, phi: f64) -> Vec<f64> {
        let mut times: Vec<f64> = self
            .crossings(phi)
            .iter()
            .map(|(share, _)| self.time_of(*share))
            .collect();
        times.sort_by(f64::total_cmp);
        times.dedup_by(|a, b| (*a - *b).abs() < SAME_TIME);
        times
    }
}
