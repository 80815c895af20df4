//! From the scene's space to the page.

use super::{P2, Rect};
use crate::geometry::tolerance::drawing::STRAY_PT;
use crate::geometry::{V3, runs_where};
use crate::scene::Eye;

/// Orthographic: `target` lands on `centre`, and one length of the scene is `scale` points.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Projection {
    pub eye: Eye,
    pub target: V3,
    pub centre: P2,
    pub scale: f64,
}

impl Projection {
    /// The largest picture of `bounds`, as [`Eye::bounds`] gives them, that fits in `area`.
    pub fn fitting(eye: Eye, [low, high]: [V3; 2], area: &Rect) -> Self {
        let scale = area.size().component_div(&(high - low).xy()).min();
        Self {
            eye,
            target: eye.point((low + high) / 2.0),
            centre: area.centre(),
            scale,
        }
    }

    pub fn on_page(&self, point: &V3) -> P2 {
        let offset = (point - self.target) * self.scale;
        self.centre + P2::new(offset.dot(&self.eye.right), -offset.dot(&self.eye.up))
    }

    /// Its place on the page, and how near to the viewer it is, all in points.
    pub fn seen(&self, point: &V3) -> V3 {
        self.on_page(point)
            .push((point - self.target).dot(&self.eye.towards) * self.scale)
    }

    pub fn path(&self, points: &[V3]) -> Vec<P2> {
        points.iter().map(|point| self.on_page(point)).collect()
    }

    /// The stretches of `path` that land within `area`.
    pub fn within(&self, path: Vec<V3>, area: &Rect) -> Vec<Vec<V3>> {
        if path.len() > 1 && path.iter().all(|point| area.contains(&self.on_page(point))) {
            return vec![path];
        }
        let sides = [
            (0, 1.0, area.low),
            (1, 1.0, area.low),
            (0, -1.0, area.high),
            (1, -1.0, area.high),
        ];
        sides
            .into_iter()
            .fold(vec![path], |runs, (axis, side, edge)| {
                runs.iter()
                    .flat_map(|run| {
                        runs_where(run, |point| side * (self.on_page(point) - edge)[axis])
                    })
                    .collect()
            })
    }

    /// The point that lands on `place` and is as deep as the target.
    pub fn in_space(&self, place: &P2) -> V3 {
        let offset = (place - self.centre) / self.scale;
        self.target + self.eye.right * offset.x - self.eye.up * offset.y
    }

    /// How far a path may stray from its curve without that showing.
    pub fn tolerance(&self) -> f64 {
        STRAY_PT / self.scale
    }
}
