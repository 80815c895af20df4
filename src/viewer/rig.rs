//! The orthographic camera: orbit, pan, zoom to the cursor, and fit.

use crate::document::{Camera, Crop};
use crate::figure::{P2, Projection, Rect};
use crate::geometry::V3;
use crate::scene::{Eye, Scene};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rig {
    pub azimuth: f64,
    pub elevation: f64,
    pub target: V3,
    /// Points of the page to one length of the scene.
    pub scale: f64,
    /// The user has not panned or zoomed, so the picture is kept framed.
    pub fitted: bool,
}

impl Default for Rig {
    fn default() -> Self {
        Self {
            azimuth: 0.0,
            elevation: 0.0,
            target: V3::zeros(),
            scale: 1.0,
            fitted: true,
        }
    }
}

impl Rig {
    pub fn set(&mut self, camera: Camera, area: &Rect) {
        (self.azimuth, self.elevation, self.fitted) =
            (camera.azimuth, camera.elevation, camera.crop.is_none());
        if let Some(crop) = camera.crop {
            (self.target, self.scale) = (
                crop.centre.into(),
                area.size()
                    .component_div(&P2::new(crop.width, crop.height))
                    .min(),
            );
        }
    }

    /// What a figure needs to show the same.
    pub fn camera(&self, area: &Rect) -> Camera {
        let width = area.size().x / self.scale;
        let crop = Crop {
            centre: self.target.into(),
            width,
            height: (area.size().y / self.scale).clamp(width / 9.0, width * 9.0),
        };
        Camera {
            azimuth: self.azimuth,
            elevation: self.elevation,
            crop: (!self.fitted).then_some(crop),
        }
    }

    pub fn eye(&self) -> Eye {
        Camera {
            azimuth: self.azimuth,
            elevation: self.elevation,
            crop: None,
        }
        .into()
    }

    pub fn projection(&self, area: &Rect) -> Projection {
        Projection {
            eye: self.eye(),
            target: self.target,
            centre: area.centre(),
            scale: self.scale,
        }
    }

    pub fn fit(&mut self, scene: &Scene, area: &Rect) {
        let inner = Rect::around(
            area.centre(),
            (area.size() - P2::new(44.0, 30.0)).sup(&P2::repeat(10.0)),
        );
        let Projection { target, scale, .. } =
            Projection::fitting(self.eye(), scene.bounds(&self.eye()), &inner);
        (self.target, self.scale) = (target, scale);
    }

    pub fn orbit(&mut self, drag: P2) {
        self.azimuth = (self.azimuth - 0.6 * drag.x + 180.0).rem_euclid(360.0) - 180.0;
        self.elevation = (self.elevation + 0.6 * drag.y).clamp(-90.0, 90.0);
    }

    pub fn pan(&mut self, drag: P2, area: &Rect) {
        (self.target, self.fitted) = (
            self.projection(area).in_space(&(area.centre() - drag)),
            false,
        );
    }

    /// What is under `cursor` stays there. `size` is that of the scene, and bounds the zoom.
    pub fn zoom(&mut self, factor: f64, cursor: P2, area: &Rect, size: f64) {
        let (under, scale) = (
            self.projection(area).in_space(&cursor),
            (self.scale * factor).clamp(5.0 / size, 2e5 / size),
        );
        (self.target, self.scale, self.fitted) = (
            under + (self.target - under) * (self.scale / scale),
            scale,
            false,
        );
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn zooming_keeps_the_point_under_the_cursor_and_a_saved_camera_comes_back() {
        let (mut rig, area, cursor) = (
            Rig {
                azimuth: 45.0,
                elevation: 30.0,
                ..Rig::default()
            },
            Rect {
                low: P2::zeros(),
                high: P2::new(400.0, 300.0),
            },
            P2::new(50.0, 220.0),
        );
        let under = rig.projection(&area).in_space(&cursor);
        rig.zoom(3.0, cursor, &area, 100.0);
        assert!(
            (rig.projection(&area).on_page(&under) - cursor).norm() < 1e-10 && rig.scale == 3.0
        );
        let mut restored = Rig::default();
        restored.set(rig.camera(&area), &area);
        assert!((restored.projection(&area).on_page(&under) - cursor).norm() < 1e-10);
    }
}
