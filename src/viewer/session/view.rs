//! What is shown of the mechanism.

use crate::document::{Camera, Document, Subject, View};
use crate::mechanism::{Circuit, Mechanism};
use bevy::prelude::*;

/// The subject, step, circuit, layers and settings. The crank and the camera move too often to be kept here.
#[derive(Resource, Clone, Default, PartialEq, Deref, DerefMut)]
pub struct ShownView(pub View);

/// The camera of the view that was last taken up, if it had one. It is marked changed each time.
#[derive(Resource, Default)]
pub struct SavedCamera(pub Option<Camera>);

impl ShownView {
    pub fn circuit_of<'a>(&self, mechanism: &'a Mechanism) -> Option<&'a Circuit> {
        mechanism.circuits.get(self.circuit - 1)
    }

    /// Goes to the overview of a subject.
    pub fn turn_to(&mut self, subject: Subject) {
        self.show = subject;
        self.step = 0;
        self.layers.clear();
    }

    /// Drops what the view says about parts that the mechanism does not have.
    pub fn fit_to(&mut self, document: &Document, mechanism: &Mechanism) {
        self.circuit = self.circuit.min(mechanism.circuits.len()).max(1);
        if !document.family().shows(self.show) {
            self.turn_to(Subject::Construction);
        }
        let is_unknown = |axis: &String| document.axis(axis, None).is_err();
        if self.vary.iter().any(is_unknown) {
            self.vary.clear();
        }
        if let Some(circuit) = mechanism.circuits.first() {
            let pose = mechanism.pose(circuit, 0.0);
            self.trace.retain(|name| pose.point(name).is_some());
        }
    }
}
