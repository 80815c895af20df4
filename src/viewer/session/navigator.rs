//! Moving the crank and choosing what is shown.
//!
//! The pose depends only on the time within one circuit, so turning the crank cannot change the assembly.

use super::document::OpenDocument;
use super::moment::{Moment, Playback};
use super::reader::Stamp;
use super::solving::Solved;
use super::view::{SavedCamera, ShownView};
use crate::document::{Document, Subject, View};
use crate::geometry::angle;
use crate::mechanism::{Circuit, Design, Event, Landmark, Mechanism, Pose};
use crate::scene::{Cursor, Request};
use crate::viewer::schedule::{Solve, with};
use bevy::ecs::system::SystemParam;
use bevy::prelude::*;
use std::f64::consts::TAU;

/// Shares of a cycle this close are one moment; they differ only by the rounding of a root.
const SAME_TIME: f64 = 1e-9;
/// Radians by which the travel along a circuit may exceed the turn of the hand that caused it, through rounding.
const TRAVEL_SLACK: f64 = 1e-6;
/// Where a circuit is entered if it does not pass the present crank angle: clear of the landmark at its start.
const ENTRY_TIME: f64 = 0.15;
/// After an edit, holding the crank still counts this many times more than holding the output still.
const CRANK_WEIGHT: f64 = 3.0;

/// The one way to change the view and the moment.
#[derive(SystemParam)]
pub struct Navigator<'w> {
    pub mechanism: Res<'w, Solved>,
    pub view: ResMut<'w, ShownView>,
    pub moment: ResMut<'w, Moment>,
    pub playback: ResMut<'w, Playback>,
    camera: ResMut<'w, SavedCamera>,
}

impl Navigator<'_> {
    pub fn circuit(&self) -> Option<&Circuit> {
        self.view.circuit_of(&self.mechanism)
    }

    pub fn pose(&self) -> Pose {
        self.moment.pose(&self.mechanism, self.circuit())
    }

    pub fn request<'a>(&'a self, document: &'a Document) -> Request<'a> {
        self.moment.request(document, &self.mechanism, &self.view)
    }

    /// As [`super::Session::stamp`].
    pub fn stamp(&self, document: &impl DetectChanges) -> Stamp {
        [
            document.last_changed(),
            self.mechanism.last_changed(),
            self.view.last_changed(),
            self.moment.last_changed(),
        ]
    }

    /// Lets controls work on the view, which is marked changed only if they change it.
    pub fn edit_view<R>(&mut self, edit: impl FnOnce(&mut View) -> R) -> R {
        let mut view = self.view.clone();
        let result = edit(&mut view);
        self.view.set_if_neq(view);
        result
    }

    /// Takes up a saved view, or whatever of it still applies.
    pub fn show_view(&mut self, mut view: View, document: &Document) {
        self.camera.0 = view.camera.take();
        view.plate = false;
        self.view.0 = view;
        self.view.fit_to(document, &self.mechanism);
        let cursor = Cursor::of(&self.view, &self.mechanism);
        *self.moment = Moment::still(cursor.unwrap_or(Cursor::Time(0.0)));
        self.pause();
    }

    pub fn show(&mut self, subject: Subject) {
        self.view.turn_to(subject);
        self.moment.running = false;
    }

    /// Goes to a step, which draws itself if it has anything to reveal.
    pub fn go_to_step(&mut self, step: usize, document: &Document) {
        self.pause();
        self.view.step = step;
        *self.moment = Moment::still(self.moment.cursor);
        let whole = self.request(document);
        let half = Request {
            reveal: 0.5,
            ..whole
        };
        if matches!((half.scene(), whole.scene()), (Ok(half), Ok(whole)) if half.items != whole.items)
        {
            self.moment.reveal = 0.0;
        }
    }

    pub fn pause(&mut self) {
        self.playback.playing = false;
    }

    fn move_to(&mut self, cursor: Cursor) {
        let moved = Moment {
            cursor,
            running: true,
            ..*self.moment
        };
        self.moment.set_if_neq(moved);
    }

    pub fn go_to(&mut self, time: f64) {
        if self.circuit().is_some() {
            self.move_to(Cursor::Time(time.rem_euclid(1.0)));
        }
    }

    /// The mechanism stands as its design gives it; one that cannot move always does.
    pub fn is_at_given_pose(&self) -> bool {
        self.stands_as_given(&self.mechanism)
    }

    fn stands_as_given(&self, mechanism: &Mechanism) -> bool {
        let is_now = |time| self.view.circuit == 1 && self.moment.gap_to(time) < SAME_TIME;
        mechanism.circuits.is_empty() || mechanism.solver().given_time().is_some_and(is_now)
    }

    pub fn go_to_given_pose(&mut self) {
        if let Some(time) = self.mechanism.solver().given_time() {
            self.edit_view(|view| view.circuit = 1);
            self.stop_at(time);
        }
    }

    /// Goes to `time` and stays there.
    pub fn stop_at(&mut self, time: f64) {
        self.pause();
        self.go_to(time);
    }

    /// Moves on along the cycle by so many degrees of the crank.
    pub fn turn(&mut self, degrees: f64) {
        let turn = degrees.to_radians();
        let Some(circuit) = self.circuit() else {
            let (Cursor::Open(phi) | Cursor::Time(phi)) = self.moment.cursor;
            self.moment.cursor = Cursor::Open(phi + turn);
            return;
        };
        let travel = circuit.travel / self.mechanism.scales().input.unit();
        let cycle = if travel > 0.0 { travel } else { TAU };
        self.go_to(self.moment.time() + turn / cycle);
    }

    /// Puts the crank at `phi`, even if the loop cannot close there.
    pub fn set_input(&mut self, phi: f64) {
        let times = self.circuit().map(|circuit| circuit.times_at(phi));
        let time = self.moment.nearest(times.unwrap_or_default());
        self.move_to(time.map_or(Cursor::Open(phi), Cursor::Time));
    }

    /// Pulls the crank towards `phi` as a hand would: it stops at a dead point.
    pub fn pull_input(&mut self, phi: f64) {
        let Some(circuit) = self.circuit() else {
            return;
        };
        let moment = *self.moment;
        let wanted = angle::signed(phi - self.pose().phi).abs();
        let is_reached = |time: &f64| moment.gap_to(*time) * circuit.travel < wanted + TRAVEL_SLACK;
        let reached = circuit.times_at(phi).into_iter().filter(is_reached);
        let blocking = circuit
            .dead_points()
            .filter(|dead| angle::signed(phi - dead.phi).abs() <= wanted)
            .map(|dead| dead.time);
        if let Some(time) = moment.nearest(reached).or(moment.nearest(blocking)) {
            self.go_to(time);
        }
    }

    /// Jumps to the next extreme; where there is none, to the next notable position.
    pub fn next_extreme(&mut self) {
        let Some(circuit) = self.circuit() else {
            return;
        };
        let ahead = |time: f64| (time - self.moment.time() - SAME_TIME).rem_euclid(1.0);
        let has_extremes = circuit.extremes().next().is_some();
        let next = circuit
            .landmarks
            .iter()
            .filter(|mark| mark.extreme || !has_extremes)
            .map(|mark| mark.time)
            .min_by(|a, b| ahead(*a).total_cmp(&ahead(*b)));
        if let Some(time) = next {
            self.stop_at(time);
        }
    }

    /// Goes to the circuit with this number, or to the last if there are fewer.
    pub fn choose_circuit(&mut self, number: usize) {
        let phi = self.pose().phi;
        self.view.circuit = number.min(self.mechanism.circuits.len()).max(1);
        let times = self.circuit().map(|circuit| circuit.times_at(phi));
        let time = times.and_then(|times| times.first().copied());
        self.moment.cursor = Cursor::Time(time.unwrap_or(ENTRY_TIME));
    }

    /// The assembly after the one shown, at the present crank angle, as a circuit's number and a time.
    pub fn other_assembly(&self) -> Option<(usize, f64)> {
        let pose = self.pose();
        let here = (self.view.circuit, self.moment.time());
        let is_shown = |(number, time): &(usize, f64)| {
            pose.closes() && *number == self.view.circuit && self.moment.gap_to(*time) <= SAME_TIME
        };
        let passes = |(circuit, number): (&Circuit, usize)| {
            let times = circuit.times_at(pose.phi).into_iter();
            times.map(move |time| (number, time))
        };
        let all = self.mechanism.circuits.iter().zip(1..).flat_map(passes);
        all.filter(|other| !is_shown(other))
            .min_by_key(|other| *other < here)
    }

    /// Takes the mechanism apart and closes it the next way, at the same crank angle.
    pub fn next_assembly(&mut self) {
        if let Some((circuit, time)) = self.other_assembly() {
            self.edit_view(|view| view.circuit = circuit);
            self.go_to(time);
        }
    }

    pub fn has_other_branch(&self) -> bool {
        let branches = |circuit: &Circuit| circuit.events(Event::ChangePoint).next().is_some();
        self.circuit().is_some_and(branches)
    }

    /// Goes to the nearest change point and leaves it by the other branch.
    pub fn take_other_branch(&mut self) {
        let gap = |change: &Landmark| self.moment.gap_to(change.time);
        let branch = self.circuit().and_then(|circuit| {
            let changes = circuit.events(Event::ChangePoint);
            let nearest = changes.min_by(|a, b| gap(a).total_cmp(&gap(b)))?;
            self.mechanism.other_branch(self.view.circuit - 1, nearest)
        });
        if let Some((index, time)) = branch {
            self.edit_view(|view| view.circuit = index + 1);
            self.go_to(time);
        }
    }
}

/// Replaces the design by one that a search found on the circuit with this number, and shows that circuit.
pub fn take_up_design(world: &mut World, design: Design, circuit: usize) {
    world.resource_mut::<OpenDocument>().design = design;
    world.run_schedule(Solve);
    with::<Navigator, _>(world, |mut navigator| navigator.choose_circuit(circuit));
}

/// The index of the circuit and the time at which `mechanism` is most like `pose`; `None` if it has no circuit.
fn nearest_pose(mechanism: &Mechanism, pose: &Pose, best_only: bool) -> Option<(usize, f64)> {
    let scales = mechanism.scales();
    let best = mechanism.circuits.first()?.rank();
    let mut candidates = Vec::new();
    for (index, circuit) in mechanism.circuits.iter().enumerate() {
        if best_only && circuit.rank()[..2] != best[..2] {
            continue;
        }
        let passes = circuit.times_at(pose.phi).into_iter();
        let dead_points = circuit.dead_points().map(|dead| dead.time);
        for time in passes.chain(dead_points).chain([0.0]) {
            let other = mechanism.pose(circuit, time);
            let crank = CRANK_WEIGHT * scales.input.gap(other.phi, pose.phi);
            let rest = if pose.closes() {
                let output = scales.output.gap(other.psi, pose.psi);
                output + other.distance(pose, mechanism.solver().size())
            } else {
                index as f64
            };
            candidates.push((crank + rest, (index, time)));
        }
    }
    let nearest = candidates.into_iter().min_by(|a, b| a.0.total_cmp(&b.0));
    nearest.map(|(_, place)| place)
}

/// After an edit, stays as near as can be to the pose that was shown.
pub fn keep_pose(document: Res<OpenDocument>, mut navigator: Navigator) {
    let solved = &navigator.mechanism;
    let Some(previous) = solved.previous.as_ref().filter(|_| solved.is_changed()) else {
        return;
    };
    let circuit = navigator.view.circuit_of(previous);
    let pose = navigator.moment.pose(previous, circuit);
    let was_best = circuit.map(Circuit::rank) == previous.circuits.first().map(Circuit::rank);
    let given = solved
        .solver()
        .given_time()
        .filter(|_| navigator.stands_as_given(previous));
    let nearest = given
        .map(|time| (0, time))
        .or_else(|| nearest_pose(solved, &pose, was_best));
    let mut view = navigator.view.clone();
    view.circuit = nearest.map_or(1, |(index, _)| index + 1);
    view.fit_to(&document, solved);
    navigator.view.set_if_neq(view);
    navigator.moment.cursor = match nearest {
        Some((_, time)) => Cursor::Time(time),
        None => Cursor::Open(pose.phi),
    };
}
