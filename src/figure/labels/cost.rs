//! How bad a place is for a label. The unit is a square point of ink that it covers.

use super::{LEADER_CLEARANCE, LEADER_GAP, LabelBox, Sheet};
use crate::figure::{P2, Rect};
use crate::geometry::tolerance::drawing::SPECK_PT;

const OFF_THE_PAGE: f64 = 3000.0;
const ON_A_LABEL: f64 = 600.0;
const LEADER_OVER_A_LABEL: f64 = 300.0;
/// It would seem to point there.
const LEADER_OVER_A_POINT: f64 = 300.0;
const LEADERS_CROSS: f64 = 120.0;
const BESIDE_ANOTHER_MARK: f64 = 90.0;
const ON_ANOTHER_POINT: f64 = 60.0;
const NEARER_TO_ANOTHER_POINT: f64 = 18.0;
/// Labels side by side need more than a word's space, or they read as one.
const SPACING: P2 = P2::new(7.0, 2.4);

/// Another label, and its place once it has one.
pub struct Neighbour<'a> {
    tag: &'a LabelBox,
    placed: Option<Candidate<'a>>,
}

impl<'a> Neighbour<'a> {
    pub fn new(tag: &'a LabelBox, offset: Option<P2>) -> Self {
        let placed = offset.map(|offset| Candidate::new(tag, offset));
        Self { tag, placed }
    }
}

/// A label at one place.
struct Candidate<'a> {
    tag: &'a LabelBox,
    rect: Rect,
    leader: Option<[P2; 2]>,
}

/// The ends of `second` lie on opposite sides of the line of `first`.
fn straddles([from, to]: [P2; 2], second: [P2; 2]) -> bool {
    let [a, b] = second.map(|end| (to - from).perp(&(end - from)));
    a * b < 0.0
}

fn charge(applies: bool, cost: f64) -> f64 {
    if applies { cost } else { 0.0 }
}

impl<'a> Candidate<'a> {
    fn new(tag: &'a LabelBox, offset: P2) -> Self {
        Self {
            tag,
            rect: tag.rect(offset),
            leader: tag.leader(offset),
        }
    }

    fn leader_touches(&self, rect: &Rect) -> bool {
        let near = rect.grown(LEADER_CLEARANCE);
        self.leader.is_some_and(|leader| near.meets_segment(leader))
    }

    fn on_the_picture(&self, sheet: &Sheet) -> f64 {
        let Self { tag, rect, leader } = self;
        let outside = tag.size.product() - rect.shared_area(&sheet.ink.area);
        let cost = charge(outside > SPECK_PT, OFF_THE_PAGE + 20.0 * outside)
            + sheet.ink.within(&rect.grown(0.4));
        let Some([from, to]) = leader else {
            return cost;
        };
        // A leader that runs over a joint or along a line is taken for a part of the picture.
        let steps = ((to - from).norm() / 2.0) as u32;
        let places = (2..steps).map(|step| from.lerp(to, f64::from(step) / f64::from(steps)));
        let under_leader = places.map(|place| sheet.ink.within(&Rect::around(place, P2::zeros())));
        // Far from its own point and right beside another mark, a label seems to name that mark.
        let stray = |mark: &P2| {
            (mark - tag.anchor).norm() > tag.clearance + 1.5
                && (rect.nearest(mark) - mark).norm() < LEADER_GAP
        };
        cost + 0.5 * under_leader.sum::<f64>()
            + charge(sheet.marks.iter().any(stray), BESIDE_ANOTHER_MARK)
    }

    /// How easily it is taken to name what `other` names.
    fn near_the_point_of(&self, other: &LabelBox) -> f64 {
        let gap = other.gap_to(&self.rect);
        let misleading_gap = match self.leader {
            Some(_) => 2.0,
            None => self.tag.gap_to(&self.rect) - 0.5,
        };
        let point = Rect::around(other.anchor, P2::repeat(other.clearance));
        let is_apart = !point.grown(LEADER_CLEARANCE).contains(&self.tag.anchor);
        let nearness = if gap <= 0.0 {
            ON_ANOTHER_POINT
        } else {
            NEARER_TO_ANOTHER_POINT
        };
        charge(gap < misleading_gap, nearness)
            + charge(is_apart && self.leader_touches(&point), LEADER_OVER_A_POINT)
    }

    fn beside(&self, other: &Self) -> f64 {
        let spaced = Rect::around(self.rect.centre(), self.tag.size + SPACING);
        let leaders_cross = (self.leader.zip(other.leader))
            .is_some_and(|(own, theirs)| straddles(own, theirs) && straddles(theirs, own));
        let touches = self.leader_touches(&other.rect) || other.leader_touches(&self.rect);
        let overlap = ON_A_LABEL + 10.0 * spaced.shared_area(&other.rect);
        charge(leaders_cross, LEADERS_CROSS)
            + charge(spaced.meets(&other.rect), overlap)
            + charge(touches, LEADER_OVER_A_LABEL)
    }
}

impl Sheet {
    /// How bad it is to put `tag` at `offset`, among the others as they stand. It stops counting at `enough`.
    pub(super) fn cost(
        &self,
        tag: &LabelBox,
        offset: P2,
        others: &[Neighbour],
        enough: f64,
    ) -> f64 {
        let candidate = Candidate::new(tag, offset);
        let mut cost = candidate.on_the_picture(self);
        for other in others {
            if cost >= enough {
                break;
            }
            cost += candidate.near_the_point_of(other.tag);
            cost += (other.placed.as_ref()).map_or(0.0, |placed| candidate.beside(placed));
        }
        cost
    }

    /// Whether two labels get in each other's way at these offsets.
    pub(super) fn clash(first: (&LabelBox, P2), second: (&LabelBox, P2)) -> bool {
        let [first, second] = [first, second].map(|(tag, offset)| Candidate::new(tag, offset));
        first.beside(&second) > 0.0
    }
}
