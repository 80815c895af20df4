//! Moving the crank. The pose depends only on the time within one circuit, so nothing here can change assembly.

use super::Session;
use crate::geometry::angle;
use crate::mechanism::{Event, Landmark};
use crate::scene::Cursor;
use std::f64::consts::TAU;

/// How long a step's drawing takes, in seconds.
const REVEAL: f64 = 2.5;

impl Session {
    pub fn time(&self) -> f64 {
        if let Cursor::Time(time) = self.cursor {
            time
        } else {
            0.0
        }
    }

    /// The shorter way from now to `time`, as a signed share of the cycle.
    pub fn time_to(&self, time: f64) -> f64 {
        angle::signed((time - self.time()) * TAU) / TAU
    }

    pub fn go_to(&mut self, time: f64) {
        if self.circuit().is_some() {
            (self.cursor, self.running) = (Cursor::Time(time.rem_euclid(1.0)), true);
        }
    }

    /// Moves on along the cycle by so many degrees of the crank.
    pub fn turn(&mut self, degrees: f64) {
        let unit = self.mechanism.scales().input.unit();
        match (self.circuit(), self.cursor) {
            (Some(circuit), _) => self.go_to(
                self.time()
                    + degrees.to_radians()
                        / if circuit.travel > 0.0 {
                            circuit.travel / unit
                        } else {
                            TAU
                        },
            ),
            (None, Cursor::Open(phi) | Cursor::Time(phi)) => {
                self.cursor = Cursor::Open(phi + degrees.to_radians())
            }
        }
    }

    fn nearest(&self, times: impl IntoIterator<Item = f64>) -> Option<f64> {
        times
            .into_iter()
            .min_by(|a, b| self.time_to(*a).abs().total_cmp(&self.time_to(*b).abs()))
    }

    /// Puts the crank at `phi`, even if the loop cannot close there.
    pub fn set_input(&mut self, phi: f64) {
        let time = self
            .circuit()
            .and_then(|circuit| self.nearest(circuit.times_at(phi)));
        (self.cursor, self.running) = (time.map_or(Cursor::Open(phi), Cursor::Time), true);
    }

    /// Pulls the crank towards `phi` as a hand would: it stops at a dead point.
    pub fn pull_input(&mut self, phi: f64) {
        let Some(circuit) = self.circuit() else {
            return;
        };
        let wanted = angle::signed(phi - self.pose().phi).abs();
        let reached = circuit
            .times_at(phi)
            .into_iter()
            .filter(|time| self.time_to(*time).abs() * circuit.travel < wanted + 1e-6);
        let blocking = circuit
            .dead_points()
            .filter(|dead| angle::signed(phi - dead.phi).abs() <= wanted)
            .map(|dead| dead.time);
        if let Some(time) = self.nearest(reached).or_else(|| self.nearest(blocking)) {
            self.go_to(time);
        }
    }

    /// Jumps to the next extreme; where there is none, to the next notable position.
    pub fn next_extreme(&mut self) {
        let Some(circuit) = self.circuit() else {
            return;
        };
        let ahead = |mark: &&Landmark| (mark.time - self.time() - 1e-9).rem_euclid(1.0);
        let marks = circuit
            .landmarks
            .iter()
            .filter(|mark| mark.extreme || circuit.extremes().next().is_none());
        if let Some(time) = marks
            .min_by(|a, b| ahead(a).total_cmp(&ahead(b)))
            .map(|mark| mark.time)
        {
            self.playing = false;
            self.go_to(time);
        }
    }

    pub fn choose_circuit(&mut self, number: usize) {
        let phi = self.pose().phi;
        self.view.circuit = number;
        self.cursor = Cursor::Time(
            self.circuit()
                .and_then(|circuit| circuit.times_at(phi).first().copied())
                .unwrap_or(0.15),
        );
    }

    /// Every assembly at the present crank angle, as a circuit's number and a time, starting after the one shown.
    pub fn other_assemblies(&self) -> Vec<(usize, f64)> {
        let (phi, here) = (self.pose().phi, (self.view.circuit, self.time()));
        let circuits = self.mechanism.circuits.iter().zip(1..);
        let mut all: Vec<(usize, f64)> = circuits
            .flat_map(|(circuit, number)| {
                circuit
                    .times_at(phi)
                    .into_iter()
                    .map(move |time| (number, time))
            })
            .collect();
        if self.pose().closes() {
            all.retain(|(number, time)| *number != here.0 || self.time_to(*time).abs() > 1e-9);
        }
        all.sort_by_key(|other| *other < here);
        all
    }

    /// Takes the mechanism apart and closes it the next way, at the same crank angle.
    pub fn next_assembly(&mut self) {
        if let Some((circuit, time)) = self.other_assemblies().first().copied() {
            self.view.circuit = circuit;
            self.go_to(time);
        }
    }

    /// Goes to the nearest change point and leaves it by the other branch.
    pub fn take_other_branch(&mut self) {
        let changes = self
            .circuit()
            .into_iter()
            .flat_map(|circuit| circuit.events(Event::ChangePoint));
        let nearest = changes.min_by(|a, b| {
            self.time_to(a.time)
                .abs()
                .total_cmp(&self.time_to(b.time).abs())
        });
        if let Some((index, time)) =
            nearest.and_then(|change| self.mechanism.other_branch(self.view.circuit - 1, change))
        {
            self.view.circuit = index + 1;
            self.go_to(time);
        }
    }

    pub fn go_to_step(&mut self, step: usize) {
        (self.view.step, self.running, self.playing, self.reveal) = (step, false, false, 1.0);
        let unfinished = crate::scene::Request {
            reveal: 0.5,
            ..self.picture()
        }
        .scene();
        if unfinished
            .ok()
            .zip(self.picture().scene().ok())
            .is_some_and(|(half, whole)| half.items != whole.items)
        {
            self.reveal = 0.0;
        }
    }

    /// Lets `seconds` pass. Returns whether anything is still moving.
    pub fn advance(&mut self, seconds: f64) -> bool {
        if self.playing {
            self.turn(self.speed * seconds);
        }
        self.reveal = (self.reveal + seconds / REVEAL).min(1.0);
        self.playing || self.reveal < 1.0
    }
}
