//! The orthographic camera: orbit, pan, zoom to the cursor, and fit.

use crate::document::{Camera, Crop};
use crate::figure::{P2, Projection, Rect};
use crate::geometry::V3;
use crate::scene::{Eye, Scene};
use bevy::prelude::Resource;

const DEGREES_PER_POINT: f64 = 0.6;
/// The points left free across and down a fitted picture, for its labels.
const MARGINS: P2 = P2::new(44.0, 30.0);
/// The least and the most points that the scene's size may take on the page.
const EXTENTS: [f64; 2] = [5.0, 2e5];
/// A saved view refuses a crop that is more than ten times as wide as high, or the reverse.
const MOST_ASPECT: f64 = 9.0;

/// Who chooses the part that is shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fit {
    /// The picture is yet to be framed, so its scale is not known.
    Due,
    /// The picture is framed, and is framed again when it changes.
    Kept,
    /// The user has panned or zoomed.
    ByHand,
}

#[derive(Resource, Clone, Copy, Debug, PartialEq)]
pub struct Rig {
    azimuth: f64,
    elevation: f64,
    target: V3,
    /// Points of the page to one length of the scene.
    pub(super) scale: f64,
    pub(super) fit: Fit,
    /// Something in the view is being dragged, so the frame and the labels hold still.
    pub is_held: bool,
}

impl Default for Rig {
    fn default() -> Self {
        Self {
            azimuth: 0.0,
            elevation: 0.0,
            target: V3::zeros(),
            scale: 1.0,
            fit: Fit::Due,
            is_held: false,
        }
    }
}

impl Rig {
    pub fn set(&mut self, camera: Camera, area: &Rect) {
        self.azimuth = camera.azimuth;
        self.elevation = camera.elevation;
        self.fit = Fit::Due;
        if let Some(crop) = camera.crop {
            let extent = P2::new(crop.width, crop.height);
            self.target = crop.centre.into();
            self.scale = area.size().component_div(&extent).min();
            self.fit = Fit::ByHand;
        }
    }

    fn direction(&self) -> Camera {
        Camera {
            azimuth: self.azimuth,
            elevation: self.elevation,
            crop: None,
        }
    }

    /// What a figure needs to show the same.
    pub fn camera(&self, area: &Rect) -> Camera {
        let extent = area.size() / self.scale;
        let crop = || Crop {
            centre: self.target.into(),
            width: extent.x,
            height: extent
                .y
                .min(extent.x * MOST_ASPECT)
                .max(extent.x / MOST_ASPECT),
        };
        Camera {
            crop: (self.fit == Fit::ByHand).then(crop),
            ..self.direction()
        }
    }

    pub fn eye(&self) -> Eye {
        self.direction().into()
    }

    pub fn projection(&self, area: &Rect) -> Projection {
        Projection {
            eye: self.eye(),
            target: self.target,
            centre: area.centre(),
            scale: self.scale,
        }
    }

    /// Asks for the whole picture to be shown, and kept so.
    pub fn show_all(&mut self) {
        self.fit = Fit::Due;
    }

    /// Keeps the frame still until [`Self::release`].
    pub fn hold(&mut self) {
        self.is_held = true;
    }

    pub fn release(&mut self) {
        self.is_held = false;
        if self.fit == Fit::Kept {
            self.fit = Fit::Due;
        }
    }

    /// Frames `scene` in `part` of `area`.
    pub(super) fn frame(&mut self, scene: &Scene, part: &Rect, area: &Rect) {
        let room = (part.size() - MARGINS).sup(&P2::repeat(10.0));
        let inner = Rect::around(part.centre(), room);
        // A window cannot grow downwards as a figure does.
        let bounds = scene.bounds_reaching(&self.eye(), [0.7, 0.45]);
        let fitting = Projection::fitting(self.eye(), bounds, &inner);
        self.target = fitting.in_space(&area.centre());
        self.scale = fitting.scale;
        self.fit = Fit::Kept;
    }

    pub fn orbit(&mut self, drag: P2) {
        let turn = drag * DEGREES_PER_POINT;
        self.azimuth = (self.azimuth - turn.x + 180.0).rem_euclid(360.0) - 180.0;
        self.elevation = (self.elevation + turn.y).clamp(-90.0, 90.0);
    }

    pub fn pan(&mut self, drag: P2, area: &Rect) {
        self.target = self.projection(area).in_space(&(area.centre() - drag));
        self.fit = Fit::ByHand;
    }

    /// What is under `cursor` stays there. `size` is that of the scene, and bounds the zoom.
    pub fn zoom(&mut self, factor: f64, cursor: P2, area: &Rect, size: f64) {
        let under = self.projection(area).in_space(&cursor);
        let [least, most] = EXTENTS.map(|extent| extent / size);
        let scale = (self.scale * factor).clamp(least, most);
        self.target = under + (self.target - under) * (self.scale / scale);
        self.scale = scale;
        self.fit = Fit::ByHand;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn zooming_keeps_the_point_under_the_cursor_and_a_saved_camera_comes_back() {
        let mut rig = Rig {
            azimuth: 45.0,
            elevation: 30.0,
            ..Rig::default()
        };
        let area = Rect {
            low: P2::zeros(),
            high: P2::new(400.0, 300.0),
        };
        let cursor = P2::new(50.0, 220.0);
        let under = rig.projection(&area).in_space(&cursor);
        let slip = |rig: &Rig| (rig.projection(&area).on_page(&under) - cursor).norm();
        rig.zoom(3.0, cursor, &area, 100.0);
        assert!(slip(&rig) < 1e-10 && rig.scale == 3.0);
        let mut restored = Rig::default();
        restored.set(rig.camera(&area), &area);
        assert!(slip(&restored) < 1e-10);
    }
}
