//! Reading the session.

use super::document::OpenDocument;
use super::moment::Moment;
use super::solving::Solved;
use super::view::ShownView;
use crate::document::View;
use crate::mechanism::{Circuit, Pose};
use crate::scene::Request;
use bevy::ecs::change_detection::Tick;
use bevy::ecs::system::SystemParam;
use bevy::prelude::*;

/// All that a picture is made from, to read only.
#[derive(SystemParam)]
pub struct Session<'w> {
    pub document: Res<'w, OpenDocument>,
    pub mechanism: Res<'w, Solved>,
    pub view: Res<'w, ShownView>,
    pub moment: Res<'w, Moment>,
}

/// When the document, the mechanism, the view and the moment last changed.
pub type Stamp = [Tick; 4];

impl Session<'_> {
    pub fn stamp(&self) -> Stamp {
        [
            self.document.last_changed(),
            self.mechanism.last_changed(),
            self.view.last_changed(),
            self.moment.last_changed(),
        ]
    }

    /// Any of it has changed since the system last ran.
    pub fn is_changed(&self) -> bool {
        self.document.is_changed()
            || self.mechanism.is_changed()
            || self.view.is_changed()
            || self.moment.is_changed()
    }

    pub fn circuit(&self) -> Option<&Circuit> {
        self.view.circuit_of(&self.mechanism)
    }

    pub fn pose(&self) -> Pose {
        self.moment.pose(&self.mechanism, self.circuit())
    }

    pub fn request(&self) -> Request<'_> {
        self.moment
            .request(&self.document, &self.mechanism, &self.view)
    }

    /// The view with the crank where it now is.
    pub fn view_at_crank(&self) -> View {
        if !self.document.kind.has_links() {
            return self.view.0.clone();
        }
        let input = self.mechanism.scales().input;
        let phi = self.pose().phi;
        let passes = |phi| {
            self.circuit()
                .map_or_else(Vec::new, |circuit| circuit.times_at(phi))
        };
        let times = passes(phi);
        let nearest = self.moment.nearest(times.iter().copied());
        let pass = times.iter().position(|time| Some(*time) == nearest);
        // Round numbers read better in the file, unless rounding would step past a dead point.
        let exact = input.report(phi);
        let rounded = crate::numbers::rounded(exact, 12);
        let is_alike = passes(input.read(rounded)).len() == times.len();
        View {
            phi: Some(if is_alike { rounded } else { exact }),
            pass: pass.unwrap_or(0) + 1,
            ..self.view.0.clone()
        }
    }
}
