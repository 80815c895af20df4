//! Lines as they are seen: split where something covers them, and broken under labels.

use super::visibility::{Cover, Occluder, Occluders, strongest};
use super::{P2, Projection, Rect};
use crate::document::Hidden;
use crate::geometry::tolerance::drawing::{NO_DIRECTION, SPECK_PT};
use crate::geometry::{V3, boundary};
use crate::scene::{Face, Item, Line, Palette, Shape, Stroke, Surface};

/// Lines are tested this often, in points, and each change is then closed in on.
const SPACING: f64 = 0.8;
/// What may cover a line is looked up afresh after so many tests.
const TESTS_IN_A_CHORD: usize = 12;
/// In a moving picture only one in so many tests is made where no part is near: surfaces are broad.
const MOVING_STRIDE: usize = 4;
/// In points; black lines need more room than pale ones.
const HATCH_SPACING: f64 = 4.0;
const LINE_ART_HATCH_SPACING: f64 = 7.0;
const HIDDEN_DASHES: &[f64] = &[1.2, 1.0];
/// One endless dash: a line with square ends.
const CUT_DASH: &[f64] = &[1e4, 1.0];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sight {
    Clear,
    Behind(Cover),
    /// Left out for the sake of something else.
    Gap,
}

/// A stretch of a line that is seen in one way.
pub struct Stretch {
    pub path: Vec<P2>,
    pub sight: Sight,
    /// How far along the whole line it starts.
    start: f64,
}

/// All that may cover some stretch of a line.
#[derive(Default)]
pub struct Covers<'a> {
    /// The strongest first.
    pub occluders: Vec<&'a Occluder>,
    /// Where labels break it.
    pub masks: Vec<Rect>,
    /// It is a body's texture, which leaves room for the mechanism that shows through the body.
    pub is_texture: bool,
    pub is_moving: bool,
}

impl<'a> Covers<'a> {
    /// Keeps only those of `all` that may cover `chord`.
    fn narrow(&mut self, all: &Self, chord: &[V3; 2]) {
        let extent = Rect::holding(chord.iter().map(V3::xy));
        self.is_texture = all.is_texture;
        self.occluders.clear();
        self.occluders
            .extend(all.occluders.iter().filter(|one| one.may_cover(chord)));
        self.masks.clear();
        self.masks
            .extend(all.masks.iter().filter(|mask| mask.meets(&extent)));
    }

    fn sight(&self, point: &V3) -> Sight {
        let is_there = |occluder: &&Occluder| {
            occluder.cover == Cover::Part && occluder.relief.depth(&point.xy()).is_some()
        };
        let on_mechanism = self.is_texture && self.occluders.iter().any(is_there);
        if on_mechanism || self.masks.iter().any(|mask| mask.contains(&point.xy())) {
            return Sight::Gap;
        }
        strongest(&self.occluders, point)
            .map_or(Sight::Clear, |occluder| Sight::Behind(occluder.cover))
    }
}

/// Splits a path, given by [`Projection::seen`], wherever it comes to be seen in another way.
pub fn split(path: &[V3], covers: &Covers) -> Vec<Stretch> {
    let mut near = Covers::default();
    near.narrow(covers, &[path[0]; 2]);
    let mut done = Vec::new();
    let mut stretch = Stretch {
        path: vec![path[0].xy()],
        sight: near.sight(&path[0]),
        start: 0.0,
    };
    let mut travelled = 0.0;
    for ends in path.windows(2) {
        let length = (ends[1] - ends[0]).xy().norm();
        let steps = (length / SPACING).ceil().max(1.0);
        let at = |step: f64| ends[0].lerp(&ends[1], step / steps);
        for first in (0..steps as usize).step_by(TESTS_IN_A_CHORD) {
            let last = (first + TESTS_IN_A_CHORD).min(steps as usize);
            near.narrow(covers, &[at(first as f64), at(last as f64)]);
            if stretch.sight == Sight::Clear && near.occluders.is_empty() && near.masks.is_empty() {
                continue;
            }
            let is_broad = |occluder: &&Occluder| occluder.cover != Cover::Part;
            let may_stride =
                covers.is_moving && near.masks.is_empty() && near.occluders.iter().all(is_broad);
            let stride = if may_stride { MOVING_STRIDE } else { 1 };
            for step in (first..last).step_by(stride) {
                let (step, span) = (step as f64, stride.min(last - step) as f64);
                let sight = near.sight(&at(step + span));
                if sight != stretch.sight {
                    let holds = |share: f64| near.sight(&at(step + share * span)) == stretch.sight;
                    let change = step + span * boundary(holds);
                    let path = vec![at(change).xy()];
                    stretch.path.extend(&path);
                    let start = travelled + length * change / steps;
                    done.push(std::mem::replace(
                        &mut stretch,
                        Stretch { path, sight, start },
                    ));
                }
            }
        }
        stretch.path.push(ends[1].xy());
        travelled += length;
    }
    done.push(stretch);
    done.retain(|stretch| Rect::holding(stretch.path.iter().copied()).size().max() > SPECK_PT);
    done
}

impl Stretch {
    /// Its dashes, which stay where they are on the whole line however that is split.
    fn dashes(&self, pattern: &[f64]) -> Vec<Vec<P2>> {
        let mut index = 0;
        let mut left = pattern[0] - self.start % pattern.iter().sum::<f64>();
        while left <= 0.0 {
            index += 1;
            left += pattern[index % pattern.len()];
        }
        let first_is_gap = index % 2;
        let mut pieces = vec![vec![self.path[0]]];
        for ends in self.path.windows(2) {
            let length = (ends[1] - ends[0]).norm();
            let mut done = 0.0;
            while length - done > left {
                done += left;
                let end = ends[0].lerp(&ends[1], done / length);
                pieces
                    .last_mut()
                    .into_iter()
                    .for_each(|piece| piece.push(end));
                pieces.push(vec![end]);
                index += 1;
                left = pattern[index % pattern.len()];
            }
            left -= length - done;
            pieces
                .last_mut()
                .into_iter()
                .for_each(|piece| piece.push(ends[1]));
        }
        pieces.into_iter().skip(first_is_gap).step_by(2).collect()
    }
}

/// All that decides how lines are seen, on paper and on the screen.
pub struct Linework<'a> {
    pub projection: &'a Projection,
    pub area: Rect,
    pub occluders: &'a Occluders,
    pub palette: Palette,
    pub hidden: Hidden,
    pub labels: &'a [Rect],
    /// How far a path may stray from its curve, in the scene's lengths.
    pub tolerance: f64,
    /// It is a frame of many. Each dash then becomes a path of its own, so that none crawls.
    pub is_moving: bool,
}

impl Linework<'_> {
    /// What is seen of the lines of one item.
    pub fn strokes(&self, item: &Item) -> Vec<(Stroke, Vec<P2>)> {
        let mut strokes = Vec::new();
        for (path, line) in self.lines(item) {
            for run in self.projection.within(path, &self.area) {
                let run: Vec<V3> = run
                    .iter()
                    .map(|point| self.projection.seen(point))
                    .collect();
                let extent = Rect::holding(run.iter().map(V3::xy)).grown(1.0);
                let occluders = if item.is_overlay() {
                    Vec::new()
                } else {
                    self.occluders.near(&extent)
                };
                let masks = self
                    .labels
                    .iter()
                    .map(|label| label.grown(if line == Line::Hatch { 1.5 } else { 0.5 }));
                let masks: Vec<Rect> = masks
                    .filter(|mask| line != Line::Edge && mask.meets(&extent))
                    .collect();
                let is_texture = matches!(line, Line::Hatch | Line::Ruling);
                for stretch in split(
                    &run,
                    &Covers {
                        occluders,
                        masks,
                        is_texture,
                        is_moving: self.is_moving,
                    },
                ) {
                    match self.stroke(item, line, stretch.sight) {
                        Some(stroke) if self.is_moving && !stroke.dashes.is_empty() => {
                            let dash = Stroke {
                                dashes: CUT_DASH,
                                ..stroke
                            };
                            strokes.extend(
                                stretch
                                    .dashes(stroke.dashes)
                                    .into_iter()
                                    .map(|path| (dash, path)),
                            );
                        }
                        Some(stroke) => strokes.push((stroke, stretch.path)),
                        None => {}
                    }
                }
            }
        }
        strokes
    }

    fn lines(&self, item: &Item) -> Vec<(Vec<V3>, Line)> {
        let mut lines = item.lines(&self.projection.eye, self.tolerance);
        match &item.shape {
            Shape::Surface(Surface::Face { face, .. }) => {
                lines.extend(
                    self.hatching(face, item.leans_back())
                        .into_iter()
                        .map(|ends| (ends.to_vec(), Line::Hatch)),
                );
            }
            Shape::Surface(Surface::Body(body)) if self.palette == Palette::LineArt => {
                lines.extend(
                    body.shade_lines(&self.projection.eye)
                        .into_iter()
                        .map(|path| (path, Line::Ruling)),
                );
            }
            _ => {}
        }
        lines
    }

    /// At 45° on the page, whichever way the face is turned.
    fn hatching(&self, face: &Face, leans_back: bool) -> Vec<[V3; 2]> {
        let Projection { eye, scale, .. } = self.projection;
        if face.plane.normal.dot(&eye.towards) < NO_DIRECTION {
            return Vec::new();
        }
        let across = (eye.up + eye.right * if leans_back { 1.0 } else { -1.0 }).normalize();
        let spacing = if self.palette == Palette::LineArt {
            LINE_ART_HATCH_SPACING
        } else {
            HATCH_SPACING
        } / scale;
        let corners = self.area.outline();
        let heights = corners
            .iter()
            .map(|corner| self.projection.in_space(corner).dot(&across));
        let first = (heights.clone().fold(f64::INFINITY, f64::min) / spacing).floor();
        let count = (heights.fold(f64::NEG_INFINITY, f64::max) / spacing - first) as usize;
        let heights: Vec<f64> = (0..=count)
            .map(|line| (first + line as f64) * spacing)
            .collect();
        face.hatching(&across, &heights)
    }

    /// `None` if nothing is drawn.
    fn stroke(&self, item: &Item, line: Line, sight: Sight) -> Option<Stroke> {
        let seen = self.palette.stroke(item.role, item.tone, line);
        let dashed = Stroke {
            width: (0.6 * seen.width).max(0.25),
            dashes: HIDDEN_DASHES,
            ..seen
        };
        let is_texture = matches!(line, Line::Hatch | Line::Ruling);
        let bounds_a_body =
            line == Line::Contour || matches!(item.shape, Shape::Surface(Surface::Face { .. }));
        match (sight, self.hidden) {
            (Sight::Gap, _) => None,
            (Sight::Clear, _) => Some(seen),
            (Sight::Behind(Cover::Film), _) => Some(self.palette.dimmed(seen, 0.2)),
            _ if is_texture => None,
            (_, Hidden::Shown) => Some(seen),
            (Sight::Behind(Cover::Body), _) if line == Line::Edge => {
                Some(self.palette.dimmed(seen, 0.25))
            }
            (_, Hidden::Dashed) => (line != Line::Hair).then_some(dashed),
            (Sight::Behind(Cover::Part), _) => None,
            _ if bounds_a_body => None,
            _ if self.palette == Palette::LineArt
                && seen.dashes.is_empty()
                && line != Line::Thin =>
            {
                Some(dashed)
            }
            _ => Some(self.palette.dimmed(seen, 0.4)),
        }
    }
}
