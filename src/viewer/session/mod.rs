//! What the viewer is working on, apart from any window: the document, its history, the view and the moment.

mod files;
mod history;
mod motion;
#[cfg(test)]
mod tests;

pub use files::Change;

use super::job::Job;
use crate::document::{Document, Subject, View};
use crate::mechanism::{Circuit, Design, Kind, Mechanism, Pose};
use crate::report::analysis::Study;
use crate::scene::{Cursor, Request};
use history::History;
use std::path::PathBuf;
use std::sync::Arc;

pub struct Message {
    pub words: String,
    pub is_error: bool,
}

#[derive(bevy::prelude::Resource)]
pub struct Session {
    /// Panels edit this directly; [`Self::follow_edits`] catches up.
    pub document: Document,
    pub path: Option<PathBuf>,
    /// It may lag behind the document while a loop is being searched.
    pub mechanism: Arc<Mechanism>,
    /// Goes up whenever `mechanism` is replaced.
    pub generation: u64,
    pub view: View,
    /// Goes up whenever `view` is replaced whole, camera and all.
    pub view_generation: u64,
    pub cursor: Cursor,
    pub playing: bool,
    /// Degrees of the crank per second.
    pub speed: f64,
    /// How much of the current step has been drawn.
    pub reveal: f64,
    /// The crank has been moved since this step was chosen.
    pub running: bool,
    pub message: Option<Message>,
    /// What is to happen once the user has said what becomes of unsaved work.
    pub waiting: Option<Change>,
    pub quitting: bool,
    /// The document as it is on disk, or as the example came.
    stored: Document,
    history: History,
    search: Job<Design, Arc<Mechanism>>,
    study: Job<(u64, usize, Option<f64>), Study>,
}

impl Session {
    pub fn new(document: Document, path: Option<PathBuf>, view: View) -> Self {
        let mut session = Self {
            mechanism: Arc::new(Mechanism::new(document.design.clone())),
            // What the command line changed is not on disk yet.
            stored: path
                .as_ref()
                .and_then(|path| Document::read(path).ok())
                .unwrap_or_else(|| document.clone()),
            history: History::new(&document, &view),
            path: path.map(|path| std::path::absolute(&path).unwrap_or(path)),
            document,
            generation: 0,
            view: View::default(),
            view_generation: 0,
            cursor: Cursor::Time(0.0),
            playing: false,
            speed: 60.0,
            reveal: 1.0,
            running: false,
            message: None,
            waiting: None,
            quitting: false,
            search: Job::default(),
            study: Job::default(),
        };
        session.show_view(view);
        session
    }

    pub fn tell(&mut self, words: impl Into<String>) {
        self.message = Some(Message {
            words: words.into(),
            is_error: false,
        });
    }

    pub fn complain(&mut self, words: impl ToString) {
        self.message = Some(Message {
            words: words.to_string(),
            is_error: true,
        });
    }

    pub fn request(&mut self, change: Change) {
        if self.is_modified() {
            self.waiting = Some(change)
        } else {
            self.carry_out(change)
        }
    }

    pub fn circuit(&self) -> Option<&Circuit> {
        self.mechanism.circuits.get(self.view.circuit - 1)
    }

    /// The picture of this moment, for a window.
    pub fn picture(&self) -> Request<'_> {
        let Self {
            document,
            mechanism,
            view,
            cursor,
            reveal,
            running,
            ..
        } = self;
        Request {
            document,
            mechanism,
            view,
            cursor: *cursor,
            reveal: *reveal,
            running: *running,
            steady: true,
            accuracy: None,
        }
    }

    pub fn pose(&self) -> Pose {
        self.picture().pose()
    }

    /// Takes up a saved view, or whatever of it still applies.
    pub fn show_view(&mut self, view: View) {
        self.view = View {
            plate: false,
            ..view
        };
        self.mend_view();
        self.cursor = Cursor::of(&self.view, &self.mechanism).unwrap_or(Cursor::Time(0.0));
        (
            self.view_generation,
            self.reveal,
            self.running,
            self.playing,
        ) = (self.view_generation + 1, 1.0, false, false);
    }

    /// The view with the crank where it now is.
    pub fn current_view(&self) -> View {
        let phi = self.pose().phi;
        let times = self
            .circuit()
            .map(|circuit| circuit.times_at(phi))
            .unwrap_or_default();
        let pass = (0..times.len()).min_by(|a, b| {
            self.time_to(times[*a])
                .abs()
                .total_cmp(&self.time_to(times[*b]).abs())
        });
        let reported = self.mechanism.scales().input.report(phi);
        // Round numbers read better in the file, unless rounding would step past a dead point.
        let rounded = crate::numbers::significant(reported, 12)
            .parse()
            .unwrap_or(reported);
        let still_reached = self.circuit().is_none_or(|circuit| {
            circuit
                .times_at(self.mechanism.scales().input.read(rounded))
                .len()
                == times.len()
        });
        View {
            phi: Some(if still_reached { rounded } else { reported }),
            pass: pass.unwrap_or(0) + 1,
            ..self.view.clone()
        }
    }

    pub fn show(&mut self, show: Subject) {
        (self.view.show, self.view.step, self.running) = (show, 0, false);
        self.view.layers.clear();
    }

    /// Drops what the view says about parts that the mechanism no longer has.
    fn mend_view(&mut self) {
        self.view.circuit = self.view.circuit.min(self.mechanism.circuits.len()).max(1);
        if !self.view.show.suits(self.mechanism.design.kind) {
            self.show(Subject::Construction);
        }
        if self
            .view
            .vary
            .iter()
            .any(|text| self.document.axis(text, None).is_err())
        {
            self.view.vary.clear();
        }
        if let Some(pose) = self
            .mechanism
            .circuits
            .first()
            .map(|circuit| self.mechanism.pose(circuit, 0.0))
        {
            self.view.trace.retain(|name| pose.point(name).is_some());
        }
    }

    /// Brings the mechanism and its study up to date with the document.
    pub fn follow_edits(&mut self) {
        let design = self.document.design.clone();
        if design.kind == Kind::Loop
            && self.mechanism.design.kind == Kind::Loop
            && (design != self.mechanism.design || self.search.is_busy())
        {
            // A search takes too long for one frame.
            self.search
                .request(design.clone(), || move || Arc::new(Mechanism::new(design)));
            if let Some((_, found)) = self
                .search
                .latest()
                .filter(|(_, found)| !Arc::ptr_eq(found, &self.mechanism))
            {
                self.adopt(found.clone());
            }
        } else if design != self.mechanism.design {
            self.search = Job::default();
            self.adopt(Arc::new(Mechanism::new(design)));
        }
        let (document, mechanism, index) = (&self.document, &self.mechanism, self.view.circuit - 1);
        self.study
            .request((self.generation, index, document.rod_radius), || {
                let (document, mechanism) = (document.clone(), mechanism.clone());
                move || {
                    mechanism
                        .circuits
                        .get(index)
                        .map(|circuit| Study::of(&document, &mechanism, circuit))
                        .unwrap_or_default()
                }
            });
    }

    /// The checks and the clearance of the circuit shown, once they are worked out.
    pub fn study(&self) -> Option<&Study> {
        self.study
            .latest()
            .filter(|(key, _)| {
                *key == (
                    self.generation,
                    self.view.circuit - 1,
                    self.document.rod_radius,
                )
            })
            .map(|(_, study)| study)
    }

    pub fn is_searching(&self) -> bool {
        self.mechanism.design != self.document.design
    }

    /// Takes the new mechanism, staying as near as can be to the pose that was shown.
    fn adopt(&mut self, new: Arc<Mechanism>) {
        let (before, rank) = (self.pose(), self.circuit().map(Circuit::rank));
        let was_best = rank == self.mechanism.circuits.first().map(Circuit::rank);
        (self.mechanism, self.generation) = (new, self.generation + 1);
        let (mechanism, scales) = (&self.mechanism, self.mechanism.scales());
        let eligible = mechanism
            .circuits
            .iter()
            .enumerate()
            .filter(|(_, circuit)| {
                !was_best || circuit.rank()[..2] == mechanism.circuits[0].rank()[..2]
            });
        let options = eligible.flat_map(|(index, circuit)| {
            let times = circuit
                .times_at(before.phi)
                .into_iter()
                .chain(circuit.dead_points().map(|dead| dead.time))
                .chain([0.0]);
            times.map(move |time| (index, time, mechanism.pose(circuit, time)))
        });
        let distance = |(index, _, pose): &(usize, f64, Pose)| {
            let output = if before.closes() {
                scales.output.gap(pose.psi, before.psi)
            } else {
                *index as f64
            };
            3.0 * scales.input.gap(pose.phi, before.phi)
                + output
                + if before.closes() {
                    pose.distance(&before, mechanism.family().size())
                } else {
                    0.0
                }
        };
        (self.view.circuit, self.cursor) =
            match options.min_by(|a, b| distance(a).total_cmp(&distance(b))) {
                Some((index, time, _)) => (index + 1, Cursor::Time(time)),
                None => (1, Cursor::Open(before.phi)),
            };
        self.mend_view();
    }
}
