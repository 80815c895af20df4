//! From the scene's space to the page.

use super::{P2, Rect};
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

    pub fn path(&self, points: &[V3]) -> Vec<P2> {
        points.iter().map(|point| self.on_page(point)).collect()
    }

    /// The stretches of `path` that land within `area`.
    fn within(&self, path: Vec<V3>, area: &Rect) -> Vec<Vec<V3>> {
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

    /// The stretches of `path` that do not land within `mask`.
    fn outside(&self, path: Vec<V3>, mask: &Rect) -> Vec<Vec<V3>> {
        let mut runs = vec![vec![path[0]]];
        for pair in path.windows(2) {
            let (from, step) = (
                self.on_page(&pair[0]),
                self.on_page(&pair[1]) - self.on_page(&pair[0]),
            );
            let [a, b] = [mask.low, mask.high].map(|corner| (corner - from).component_div(&step));
            let (enters, leaves) = (a.inf(&b).max().max(0.0), a.sup(&b).min().min(1.0));
            if enters < leaves {
                runs.last_mut()
                    .into_iter()
                    .filter(|_| enters > 0.0)
                    .for_each(|run| run.push(pair[0].lerp(&pair[1], enters)));
                runs.push(if leaves < 1.0 {
                    vec![pair[0].lerp(&pair[1], leaves)]
                } else {
                    Vec::new()
                });
            }
            runs.last_mut()
                .into_iter()
                .for_each(|run| run.push(pair[1]));
        }
        runs.retain(|run| run.len() > 1);
        runs
    }

    /// The dashes of `path`, for a pattern in points.
    fn dashed(&self, path: Vec<V3>, pattern: &[f64]) -> Vec<Vec<V3>> {
        let Some(mut left) = pattern.first().copied() else {
            return vec![path];
        };
        let mut pieces = vec![vec![path[0]]];
        for pair in path.windows(2) {
            let (length, mut done) = (
                (self.on_page(&pair[1]) - self.on_page(&pair[0])).norm(),
                0.0,
            );
            while length - done > left {
                done += left;
                let (end, next) = (pair[0].lerp(&pair[1], done / length), pieces.len());
                pieces[next - 1].push(end);
                pieces.push(vec![end]);
                left = pattern[next % pattern.len()];
            }
            left -= length - done;
            pieces
                .last_mut()
                .into_iter()
                .for_each(|piece| piece.push(pair[1]));
        }
        pieces.into_iter().step_by(2).collect()
    }

    /// The stretches of `path` that land within `area`, broken under `labels` as a draughtsman would.
    /// With a dash `pattern`, each dash is a stretch, and stays put however the labels move.
    pub fn visible(
        &self,
        path: Vec<V3>,
        area: &Rect,
        labels: &[Rect],
        pattern: &[f64],
    ) -> Vec<Vec<V3>> {
        let cut = |piece: Vec<V3>| {
            let extent = Rect::holding(piece.iter().map(|point| self.on_page(point)));
            let masks = labels
                .iter()
                .map(|label| label.grown(0.5))
                .filter(|mask| mask.meets(&extent));
            masks.fold(vec![piece], |runs, mask| {
                runs.into_iter()
                    .flat_map(|run| self.outside(run, &mask))
                    .collect()
            })
        };
        self.within(path, area)
            .into_iter()
            .flat_map(|run| self.dashed(run, pattern))
            .flat_map(cut)
            .collect()
    }

    /// The point that lands on `place` and is as deep as the target.
    pub fn in_space(&self, place: &P2) -> V3 {
        let offset = (place - self.centre) / self.scale;
        self.target + self.eye.right * offset.x - self.eye.up * offset.y
    }

    /// How far a path may stray from its curve without that showing.
    pub fn tolerance(&self) -> f64 {
        0.02 / self.scale
    }
}
