//! Placing labels so that they cover neither each other, nor what they name, nor more ink than they must.

mod cost;
mod ink;
mod search;
#[cfg(test)]
mod tests;

pub use ink::InkMap;
pub use search::place;

use super::{P2, Rect};
use crate::geometry::tolerance::drawing::NO_DIRECTION;
use std::collections::BTreeMap;

/// The offset of each label's centre from what it names.
pub type Offsets = BTreeMap<String, P2>;

/// Beyond this gap a leader joins a label to what it names.
pub const LEADER_GAP: f64 = 6.0;
/// A leader that passes nearer than this to another label seems to touch it.
const LEADER_CLEARANCE: f64 = 1.5;

/// A label that wants a place.
#[derive(Clone, Debug)]
pub struct LabelBox {
    pub id: String,
    pub anchor: P2,
    pub size: P2,
    pub line_widths: Vec<f64>,
    pub font: crate::scene::Font,
    /// It must stand far enough away to have a leader.
    pub led: bool,
    /// The radius of what it names.
    pub clearance: f64,
}

impl LabelBox {
    pub fn rect(&self, offset: P2) -> Rect {
        Rect::around(self.anchor + offset, self.size)
    }

    /// The gap between what it names and `rect`.
    fn gap_to(&self, rect: &Rect) -> f64 {
        (rect.nearest(&self.anchor) - self.anchor).norm() - self.clearance
    }

    /// The offset that leaves `gap` in this direction.
    fn offset(&self, direction: P2, gap: f64) -> P2 {
        let to_edge = (self.size / 2.0)
            .component_div(&direction.abs().add_scalar(NO_DIRECTION))
            .min();
        let wanted = self.clearance + gap;
        // Going out along a slanting direction widens the gap more slowly; a few steps make that up.
        (0..4).fold(direction * (to_edge + wanted), |offset, _| {
            offset
                + direction
                    * (wanted - (self.rect(offset).nearest(&self.anchor) - self.anchor).norm())
        })
    }

    /// The point of its words that is nearest to what it names. A short line leaves a corner of its box empty.
    fn nearest_word(&self, offset: P2) -> P2 {
        let whole = self.rect(offset);
        let height = self.size.y / self.line_widths.len() as f64;
        let nearest = self.line_widths.iter().enumerate().map(|(index, width)| {
            let low = whole.low + P2::new(0.0, height * index as f64);
            let high = low + P2::new(*width, height);
            Rect { low, high }.grown(0.8).nearest(&self.anchor)
        });
        let distance = |point: &P2| (point - self.anchor).norm_squared();
        let nearest = nearest.min_by(|a, b| distance(a).total_cmp(&distance(b)));
        nearest.unwrap_or(self.anchor)
    }

    /// The line from what it names to a label that stands well away.
    pub fn leader(&self, offset: P2) -> Option<[P2; 2]> {
        let end = self.nearest_word(offset);
        let length = (end - self.anchor).norm();
        (length > self.clearance + LEADER_GAP)
            .then(|| [self.anchor.lerp(&end, (self.clearance + 1.0) / length), end])
    }
}

/// One picture's labels and ink.
pub struct Sheet {
    pub boxes: Vec<LabelBox>,
    pub ink: InkMap,
    /// Points that are marked, whether or not they have labels.
    pub marks: Vec<P2>,
}
