//! Where the crank stands, and whether it is running.

use crate::document::{Document, View};
use crate::geometry::angle;
use crate::mechanism::{Circuit, Mechanism, Pose};
use crate::scene::{Cursor, Request};
use bevy::prelude::*;
use std::f64::consts::TAU;

/// What changes from frame to frame in an animation. The fields are those of [`Request`].
#[derive(Resource, Clone, Copy, PartialEq)]
pub struct Moment {
    pub cursor: Cursor,
    pub reveal: f64,
    pub running: bool,
}

#[derive(Resource)]
pub struct Playback {
    pub playing: bool,
    /// Degrees of the crank per second.
    pub speed: f64,
}

impl Default for Playback {
    fn default() -> Self {
        Self {
            playing: false,
            speed: 60.0,
        }
    }
}

impl Moment {
    pub fn still(cursor: Cursor) -> Self {
        Self {
            cursor,
            reveal: 1.0,
            running: false,
        }
    }

    /// The step is still being drawn.
    pub fn is_revealing(&self) -> bool {
        self.reveal < 1.0
    }

    /// The share of the cycle; 0 where the mechanism does not close.
    pub fn time(&self) -> f64 {
        match self.cursor {
            Cursor::Time(time) => time,
            Cursor::Open(_) => 0.0,
        }
    }

    /// The share of the cycle between now and `time`, the shorter way round.
    pub fn gap_to(&self, time: f64) -> f64 {
        angle::signed((time - self.time()) * TAU).abs() / TAU
    }

    pub fn nearest(&self, times: impl IntoIterator<Item = f64>) -> Option<f64> {
        let times = times.into_iter();
        times.min_by(|a, b| self.gap_to(*a).total_cmp(&self.gap_to(*b)))
    }

    /// The pose as it is, which a picture may draw with its joints set apart.
    pub fn pose(&self, mechanism: &Mechanism, circuit: Option<&Circuit>) -> Pose {
        match (self.cursor, circuit) {
            (Cursor::Time(time), Some(circuit)) => mechanism.pose(circuit, time),
            (Cursor::Time(phi) | Cursor::Open(phi), _) => mechanism.solver().open_pose(phi),
        }
    }

    /// The picture of this moment, for a window.
    pub fn request<'a>(
        &self,
        document: &'a Document,
        mechanism: &'a Mechanism,
        view: &'a View,
    ) -> Request<'a> {
        Request {
            document,
            mechanism,
            view,
            cursor: self.cursor,
            reveal: self.reveal,
            running: self.running,
            steady: true,
            accuracy: None,
            dimension: None,
        }
    }
}
