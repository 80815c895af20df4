//! The search for the places that cost least.

use super::cost::Neighbour;
use super::{LEADER_GAP, LabelBox, Offsets, Sheet};
use crate::figure::P2;
use std::collections::BTreeMap;
use std::f64::consts::TAU;

/// Gaps tried between a label and what it names.
const GAPS: [f64; 8] = [2.0, 4.5, 9.0, 15.0, 23.0, 33.0, 46.0, 64.0];
const DIRECTIONS: u32 = 20;
/// How often labels that start afresh are placed in turn.
const ROUNDS: usize = 3;
/// More sheets than this are an animation.
const MOST_STILLS: usize = 9;
/// In a larger crowd, trading places takes too long.
const MOST_TRADERS: usize = 40;

/// One label on all the sheets that have it, among the others as they stand.
struct Situation<'a> {
    widest: &'a LabelBox,
    appearances: Vec<(&'a Sheet, &'a LabelBox, Vec<Neighbour<'a>>)>,
}

impl<'a> Situation<'a> {
    fn new(widest: &'a LabelBox, sheets: &'a [Sheet], offsets: &Offsets) -> Self {
        let appearance = |sheet: &'a Sheet| {
            let tag = sheet.boxes.iter().find(|tag| tag.id == widest.id)?;
            let others = sheet.boxes.iter().filter(|other| other.id != widest.id);
            let others = others.map(|other| Neighbour::new(other, offsets.get(&other.id).copied()));
            Some((sheet, tag, others.collect()))
        };
        Self {
            widest,
            appearances: sheets.iter().filter_map(appearance).collect(),
        }
    }

    fn remoteness(&self, gap: f64) -> f64 {
        let leader = if gap > LEADER_GAP { 12.0 } else { 0.0 };
        let width = (self.widest.size.x / 20.0).sqrt().max(1.0);
        // In motion some ink passes under any place, and a far label is soon nearer to another point.
        let motion = if self.appearances.len() > MOST_STILLS {
            3.0
        } else {
            1.0
        };
        (gap * 0.9 + leader) * width * motion
    }

    fn gap(&self, offset: P2) -> f64 {
        self.widest.gap_to(&self.widest.rect(offset))
    }

    /// `handicap` and the mean cost on the sheets. It stops counting at `enough`.
    fn cost(&self, offset: P2, handicap: f64, enough: f64) -> f64 {
        let count = self.appearances.len() as f64;
        let mut cost = handicap;
        for (sheet, tag, others) in &self.appearances {
            if cost < enough {
                cost += sheet.cost(tag, offset, others, (enough - cost) * count) / count;
            }
        }
        cost
    }

    /// The cheapest offset. That which it `held` is `inertia` cheaper.
    fn best(&self, held: Option<P2>, inertia: f64) -> P2 {
        let held = held.filter(|offset| self.gap(*offset) > 1.0);
        let held = held.map(|offset| (offset, self.remoteness(self.gap(offset)) - inertia));
        let gaps = (GAPS.into_iter()).filter(|gap| !self.widest.led || *gap > 2.0 * LEADER_GAP);
        let around = |gap: f64| {
            (0..DIRECTIONS).map(move |step| {
                let turn = TAU * f64::from(step) / f64::from(DIRECTIONS);
                let offset = self.widest.offset(P2::new(turn.cos(), -turn.sin()), gap);
                // Other things being equal, up and to the right.
                (offset, self.remoteness(gap) - 0.7 * (turn - 0.9).cos())
            })
        };
        let (mut best, mut least) = (P2::zeros(), f64::INFINITY);
        for (offset, handicap) in held.into_iter().chain(gaps.flat_map(around)) {
            let cost = self.cost(offset, handicap, least);
            if cost < least {
                (best, least) = (offset, cost);
            }
        }
        best
    }
}

/// Each label where it is widest, in the order in which they first come.
fn widest_of_each(sheets: &[Sheet]) -> Vec<&LabelBox> {
    let mut widest: Vec<&LabelBox> = Vec::new();
    for tag in sheets.iter().flat_map(|sheet| &sheet.boxes) {
        match widest.iter_mut().find(|seen| seen.id == tag.id) {
            Some(seen) if tag.size.x > seen.size.x => *seen = tag,
            Some(_) => {}
            None => widest.push(tag),
        }
    }
    widest
}

/// The cost of the labels that have `moved`. A clash between two of them counts once.
fn joint_cost(moved: &[&LabelBox], sheets: &[Sheet], offsets: &Offsets) -> f64 {
    let mut rest = offsets.clone();
    let cost = |tag: &&LabelBox| {
        let situation = Situation::new(tag, sheets, &rest);
        let offset = rest.remove(&tag.id).unwrap_or_default();
        let remoteness = situation.remoteness(situation.gap(offset));
        situation.cost(offset, remoteness, f64::INFINITY)
    };
    moved.iter().map(cost).sum()
}

/// Placed in turn, a small label may take the only good place for a large one. So each is tried in
/// the place that it would choose alone, while those in its way move; the cheaper outcome stands.
fn trade_places(free: &[&LabelBox], sheets: &[Sheet], offsets: &mut Offsets) {
    for &tag in free {
        let wanted = Situation::new(tag, sheets, &Offsets::new()).best(None, 0.0);
        let is_in_the_way = |other: &&LabelBox| {
            other.id != tag.id && Sheet::clash((tag, wanted), (other, offsets[&other.id]))
        };
        let mut moved: Vec<&LabelBox> = free.iter().copied().filter(is_in_the_way).collect();
        if moved.is_empty() {
            continue;
        }
        let mut trial = offsets.clone();
        trial.retain(|id, _| moved.iter().all(|other| other.id != *id));
        moved.insert(0, tag);
        for tag in &moved {
            let offset = Situation::new(tag, sheets, &trial).best(None, 0.0);
            trial.insert(tag.id.clone(), offset);
        }
        if joint_cost(&moved, sheets, &trial) < joint_cost(&moved, sheets, offsets) {
            *offsets = trial;
        }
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
    let mut tags = widest_of_each(sheets);
    let known = |tag: &&LabelBox| {
        let pin = pinned.get(&tag.id).map(|offset| P2::from(*offset));
        Some((tag.id.clone(), pin.or(previous.get(&tag.id).copied())?))
    };
    let mut offsets: Offsets = tags.iter().filter_map(known).collect();
    tags.retain(|tag| !pinned.contains_key(&tag.id));
    let starts_afresh = previous.is_empty();
    for round in 0..if starts_afresh { ROUNDS } else { 1 } {
        if round > 0 && sheets.len() <= MOST_STILLS && tags.len() <= MOST_TRADERS {
            trade_places(&tags, sheets, &mut offsets);
        }
        for tag in &tags {
            let held = previous.get(&tag.id).copied();
            let offset = Situation::new(tag, sheets, &offsets).best(held, inertia);
            offsets.insert(tag.id.clone(), offset);
        }
    }
    offsets
}
