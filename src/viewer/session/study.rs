//! The checks and the clearance of the circuit shown, worked out in the background.

use super::hand::Hand;
use super::notice::Notice;
use super::reader::Session;
use crate::report::analysis::Study;
use crate::viewer::job::Job;
use bevy::ecs::change_detection::Tick;
use bevy::prelude::*;

/// What a study depends on.
#[derive(Clone, PartialEq)]
struct Inputs {
    solved_at: Tick,
    circuit: usize,
    rod_radius: Option<f64>,
}

#[derive(Resource, Default)]
pub struct CircuitStudy {
    wanted: Option<Inputs>,
    job: Job<Inputs, Study>,
}

impl CircuitStudy {
    /// `None` until the study of the present design is finished.
    pub fn get(&self) -> Option<&Study> {
        self.job.value(self.wanted.as_ref()?)
    }

    /// The last that was finished, which may be of an earlier design.
    pub fn latest(&self) -> Option<&Study> {
        self.job.latest().map(|(_, study)| study)
    }
}

pub fn follow(
    session: Session,
    hand: Res<Hand>,
    mut study: ResMut<CircuitStudy>,
    mut notice: ResMut<Notice>,
) {
    let inputs = Inputs {
        solved_at: session.mechanism.last_changed(),
        circuit: session.view.circuit,
        rod_radius: session.document.rod_radius,
    };
    study.wanted = Some(inputs.clone());
    // During a drag it would be out of date before it was finished, and only take the processor.
    if hand.is_down || session.circuit().is_none() {
        return;
    }
    notice.check(study.job.request(&inputs, || {
        let document = session.document.0.clone();
        let mechanism = session.mechanism.shared();
        let view = session.view.clone();
        move || match view.circuit_of(&mechanism) {
            Some(circuit) => Study::of(&document, &mechanism, circuit),
            None => Study::default(),
        }
    }));
}
