//! Placing labels so that they cover neither each other, nor what they name, nor more ink than they must.

use super::{P2, Rect};
use crate::geometry::tolerance::drawing::{NO_DIRECTION, SPECK_PT};
use std::collections::BTreeMap;
use std::f64::consts::TAU;

/// The offset of each label's centre from what it names.
pub type Offsets = BTreeMap<String, P2>;

/// Gaps tried between a label and what it names; beyond [`LEADER_GAP`] a leader joins them.
const GAPS: [f64; 8] = [2.0, 4.5, 9.0, 15.0, 23.0, 33.0, 46.0, 64.0];
pub const LEADER_GAP: f64 = 6.0;
const DIRECTIONS: u32 = 20;

/// A label that wants a place.
#[derive(Clone, Debug)]
pub struct LabelBox {
    pub id: String,
    pub anchor: P2,
    pub size: P2,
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

    /// The line from what it names to a label that stands well away.
    pub fn leader(&self, offset: P2) -> Option<[P2; 2]> {
        let end = self.rect(offset).grown(0.8).nearest(&self.anchor);
        let length = (end - self.anchor).norm();
        (length > self.clearance + LEADER_GAP)
            .then(|| [self.anchor.lerp(&end, (self.clearance + 1.0) / length), end])
    }
}

/// How much is drawn where, on a coarse grid.
pub struct InkMap {
    area: Rect,
    cell: f64,
    columns: usize,
    cells: Vec<f32>,
}

impl InkMap {
    pub fn new(area: Rect) -> Self {
        let cell = (area.size().max() / 400.0).max(1.6);
        let [columns, rows] = [0, 1].map(|axis| (area.size()[axis] / cell) as usize + 2);
        Self {
            area,
            cell,
            columns,
            cells: vec![0.0; columns * rows],
        }
    }

    fn index(&self, point: &P2) -> [usize; 2] {
        let inside = self.area.nearest(point) - self.area.low;
        [
            (inside.x / self.cell) as usize,
            (inside.y / self.cell) as usize,
        ]
    }

    /// Inks the cells within `reach` of a path.
    pub fn stroke(&mut self, path: &[P2], reach: f64, weight: f32) {
        for pair in path.windows(2) {
            if !Rect::holding([pair[0], pair[1]]).meets(&self.area) {
                continue;
            }
            let steps = ((pair[1] - pair[0]).norm() / self.cell.max(reach))
                .ceil()
                .clamp(1.0, 4000.0);
            for point in
                (0..=steps as usize).map(|step| pair[0].lerp(&pair[1], step as f64 / steps))
            {
                self.blot(&point, reach, weight);
            }
        }
    }

    pub fn blot(&mut self, point: &P2, reach: f64, weight: f32) {
        if self.area.contains(point) {
            let [left, top] = self.index(&point.add_scalar(-reach));
            let [right, bottom] = self.index(&point.add_scalar(reach));
            for row in top..=bottom {
                self.cells[row * self.columns..][left..=right]
                    .iter_mut()
                    .for_each(|cell| *cell = cell.max(weight));
            }
        }
    }

    /// The inked area within `rect`.
    fn within(&self, rect: &Rect) -> f64 {
        let [left, top] = self.index(&rect.low);
        let [right, bottom] = self.index(&rect.high);
        let sum: f32 = (top..=bottom)
            .map(|row| {
                self.cells[row * self.columns..][left..=right]
                    .iter()
                    .sum::<f32>()
            })
            .sum();
        f64::from(sum) * self.cell * self.cell
    }
}

/// The ends of `second` lie on opposite sides of the line of `first`.
fn straddles([from, to]: [P2; 2], second: [P2; 2]) -> bool {
    let [a, b] = second.map(|end| (to - from).perp(&(end - from)));
    a * b < 0.0
}

/// One picture's labels and ink.
pub struct Sheet {
    pub boxes: Vec<LabelBox>,
    pub ink: InkMap,
    /// Points that are marked, whether or not they have labels.
    pub marks: Vec<P2>,
}

impl Sheet {
    /// How bad it is to put `tag` at `offset`, among the others as they stand.
    fn cost(
        &self,
        tag: &LabelBox,
        offset: P2,
        others: &[(&LabelBox, Option<P2>)],
        enough: f64,
    ) -> f64 {
        let rect = tag.rect(offset);
        let leader = tag.leader(offset);
        // Labels side by side need more than a word's space, or they read as one.
        let padded = Rect::around(rect.centre(), tag.size + P2::new(7.0, 2.4));
        let area = tag.size.x * tag.size.y;
        let outside = area - rect.shared_area(&self.ink.area);
        let mut cost = if outside > SPECK_PT {
            3000.0 + 20.0 * outside
        } else {
            0.0
        } + self.ink.within(&rect.grown(0.4));
        let own_gap = (rect.nearest(&tag.anchor) - tag.anchor).norm() - tag.clearance;
        let crosses = |[from, to]: [P2; 2], rect: &Rect| {
            Rect::holding([from, to]).meets(rect)
                && (1..12).any(|i| rect.contains(&from.lerp(&to, f64::from(i) / 12.0)))
        };
        // A leader that runs over a joint or along a line is taken for a part of the picture.
        if let Some([from, to]) = leader {
            let steps = ((to - from).norm() / 2.0) as u32;
            let places = (2..steps).map(|step| from.lerp(&to, f64::from(step) / f64::from(steps)));
            cost += 0.5
                * places
                    .map(|place| self.ink.within(&Rect::around(place, P2::zeros())))
                    .sum::<f64>();
        }
        // Far from its own point and right beside another mark, a label seems to name that mark.
        let stray = |mark: &P2| {
            (mark - tag.anchor).norm() > tag.clearance + 1.5
                && (rect.nearest(mark) - mark).norm() < LEADER_GAP
        };
        if leader.is_some() && self.marks.iter().any(stray) {
            cost += 90.0;
        }
        for (other, placed) in others {
            if cost >= enough {
                break;
            }
            // A label nearer to another point than to its own would be misread.
            let their_gap = (rect.nearest(&other.anchor) - other.anchor).norm() - other.clearance;
            if their_gap < if leader.is_some() { 2.0 } else { own_gap - 0.5 } {
                cost += if their_gap <= 0.0 { 60.0 } else { 18.0 };
            }
            let Some(their_offset) = *placed else {
                continue;
            };
            let theirs = other.rect(their_offset);
            if leader
                .zip(other.leader(their_offset))
                .is_some_and(|(own, theirs)| straddles(own, theirs) && straddles(theirs, own))
            {
                cost += 120.0;
            }
            if padded.meets(&theirs) {
                cost += 600.0 + 10.0 * padded.shared_area(&theirs);
            }
            if leader.is_some_and(|leader| crosses(leader, &theirs))
                || (Rect::holding([other.anchor, theirs.centre()]).meets(&rect)
                    && other
                        .leader(their_offset)
                        .is_some_and(|leader| crosses(leader, &rect)))
            {
                cost += 90.0;
            }
        }
        cost
    }
}

/// One offset for each label that suits all `sheets`, so that labels hold still in an animation.
/// `pinned` labels stay where they are; the others keep their `previous` place unless it is `inertia` worse.
pub fn place(
    sheets: &[Sheet],
    pinned: &BTreeMap<String, [f64; 2]>,
    previous: &Offsets,
    inertia: f64,
) -> Offsets {
    let mut ids: Vec<&LabelBox> = Vec::new();
    for tag in sheets.iter().flat_map(|sheet| &sheet.boxes) {
        match ids.iter_mut().find(|seen| seen.id == tag.id) {
            Some(seen) if tag.size.x > seen.size.x => *seen = tag,
            Some(_) => {}
            None => ids.push(tag),
        }
    }
    let known = |tag: &&LabelBox| {
        Some((
            tag.id.clone(),
            pinned
                .get(&tag.id)
                .map(|offset| P2::from(*offset))
                .or(previous.get(&tag.id).copied())?,
        ))
    };
    let mut offsets: Offsets = ids.iter().filter_map(known).collect();
    for _ in 0..if previous.is_empty() { 3 } else { 1 } {
        for widest in ids.iter().filter(|tag| !pinned.contains_key(&tag.id)) {
            let appearance = |sheet| appearance(sheet, &widest.id, &offsets);
            let appearances: Vec<_> = sheets.iter().filter_map(appearance).collect();
            let mut best = (f64::INFINITY, P2::zeros());
            let count = appearances.len() as f64;
            let mut consider = |offset: P2, handicap: f64| {
                let mut cost = handicap;
                for (sheet, tag, others) in &appearances {
                    if cost < best.0 {
                        cost += sheet.cost(tag, offset, others, (best.0 - cost) * count) / count;
                    }
                }
                if cost < best.0 {
                    best = (cost, offset);
                }
            };
            // In motion some ink passes under any place, and a far label is soon nearer to another point.
            let remoteness = |gap: f64| {
                (gap * 0.9 + if gap > LEADER_GAP { 12.0 } else { 0.0 })
                    * (widest.size.x / 20.0).sqrt().max(1.0)
                    * if count > 9.0 { 3.0 } else { 1.0 }
            };
            if let Some(offset) = previous.get(&widest.id) {
                let gap = (widest.rect(*offset).nearest(&widest.anchor) - widest.anchor).norm()
                    - widest.clearance;
                if gap > 1.0 {
                    consider(*offset, remoteness(gap) - inertia);
                }
            }
            for (gap, turn) in GAPS
                .into_iter()
                .filter(|gap| !widest.led || *gap > 2.0 * LEADER_GAP)
                .flat_map(|gap| {
                    (0..DIRECTIONS)
                        .map(move |turn| (gap, TAU * f64::from(turn) / f64::from(DIRECTIONS)))
                })
            {
                // Other things being equal, up and to the right.
                consider(
                    widest.offset(P2::new(turn.cos(), -turn.sin()), gap),
                    remoteness(gap) - 0.7 * (turn - 0.9).cos(),
                );
            }
            offsets.insert(widest.id.clone(), best.1);
        }
    }
    offsets
}

type Appearance<'a> = (&'a Sheet, &'a LabelBox, Vec<(&'a LabelBox, Option<P2>)>);

fn appearance<'a>(sheet: &'a Sheet, id: &str, offsets: &Offsets) -> Option<Appearance<'a>> {
    let tag = sheet.boxes.iter().find(|tag| tag.id == id)?;
    let others = sheet
        .boxes
        .iter()
        .filter(|other| other.id != id)
        .map(|other| (other, offsets.get(&other.id).copied()));
    Some((sheet, tag, others.collect()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_crowd_of_labels_neither_overlaps_nor_leaves_the_page() {
        let mut rng = fastrand::Rng::with_seed(5);
        let area = Rect {
            low: P2::zeros(),
            high: P2::repeat(200.0),
        };
        let tag = |index| LabelBox {
            id: format!("{index}"),
            anchor: P2::new(40.0 * rng.f64(), 80.0 + 40.0 * rng.f64()),
            size: P2::new(18.0, 8.0),
            clearance: 2.0,
            font: Default::default(),
            led: false,
        };
        let sheet = Sheet {
            boxes: (0..20).map(tag).collect(),
            ink: InkMap::new(area),
            marks: Vec::new(),
        };
        let offsets = place(
            std::slice::from_ref(&sheet),
            &[("3".to_owned(), [30.0, -40.0])].into(),
            &Offsets::new(),
            0.0,
        );
        assert_eq!(offsets["3"], P2::new(30.0, -40.0));
        let rects: Vec<Rect> = sheet
            .boxes
            .iter()
            .map(|tag| tag.rect(offsets[&tag.id]))
            .collect();
        for (index, rect) in rects.iter().enumerate() {
            assert!(
                area.contains(&rect.low)
                    && area.contains(&rect.high)
                    && !rect.contains(&sheet.boxes[index].anchor)
            );
            assert!(
                rects[..index].iter().all(|other| !other.meets(rect)),
                "label {index}"
            );
        }
    }

    #[test]
    fn a_label_keeps_away_from_a_mark_that_it_does_not_name() {
        let area = Rect {
            low: P2::zeros(),
            high: P2::repeat(200.0),
        };
        let tag = LabelBox {
            id: "ψ".into(),
            anchor: P2::repeat(100.0),
            size: P2::new(40.0, 8.0),
            clearance: 1.2,
            font: Default::default(),
            led: false,
        };
        let placed = |marks: Vec<P2>| {
            let mut ink = InkMap::new(area);
            ink.blot(&tag.anchor, 12.0, 6.0);
            let sheet = Sheet {
                boxes: vec![tag.clone()],
                ink,
                marks,
            };
            tag.rect(place(&[sheet], &BTreeMap::new(), &Offsets::new(), 0.0)["ψ"])
        };
        let mark = placed(Vec::new()).grown(2.0).nearest(&tag.anchor);
        assert!((placed(vec![mark]).nearest(&mark) - mark).norm() >= LEADER_GAP);
    }
}
