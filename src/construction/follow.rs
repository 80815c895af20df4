//! Keeping to one crossing while a dimension moves.

use super::reason::{Reason, deferred};
use crate::geometry::V3;
use crate::geometry::descriptive::Crossing;
use std::collections::HashMap;

/// Which crossing each choice took last. With an empty memory every choice goes by its rule;
/// evaluated again with the same memory, it keeps to its crossing, whatever the rule now says.
/// That is continuous as long as crossings move less between evaluations than they are apart.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Memory {
    /// By the site of the call, and the item of the list that it was made for.
    pub(super) choices: HashMap<[usize; 2], Followed>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Followed {
    /// All crossings when the chosen one was last seen.
    seen: Vec<Crossing>,
    chosen: usize,
    /// The fewest crossings that there have been since it ceased to exist, if it has.
    lost_among: Option<usize>,
    /// A number of the rule. When it changes, another crossing is meant.
    key: usize,
}

/// For each point `before`, the index of the point `now` that it has become; nearest pairs first.
pub fn successors(before: &[V3], now: &[V3]) -> Vec<Option<usize>> {
    let mut pairs: Vec<(f64, usize, usize)> = Vec::new();
    for (old, from) in before.iter().enumerate() {
        let distances = now.iter().map(|to| (to - from).norm());
        pairs.extend(distances.zip(0..).map(|(apart, new)| (apart, old, new)));
    }
    pairs.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut successors = vec![None; before.len()];
    for (_, old, new) in pairs {
        if successors[old].is_none() && !successors.contains(&Some(new)) {
            successors[old] = Some(new);
        }
    }
    successors
}

/// The points of `crossings` and the index of each. A tangency stands twice, for the two
/// crossings that merge in it.
fn doubled(crossings: &[Crossing]) -> (Vec<V3>, Vec<usize>) {
    let copies = |(crossing, index): (&Crossing, usize)| {
        std::iter::repeat_n((crossing.point, index), 1 + usize::from(crossing.touching))
    };
    crossings.iter().zip(0..).flat_map(copies).unzip()
}

impl Followed {
    /// Where the crossing is now. If it has split in two, `preferred` decides.
    fn successor(&self, now: &[Crossing], preferred: Option<usize>) -> Option<usize> {
        let (old_points, old_indices) = doubled(&self.seen);
        let (new_points, new_indices) = doubled(now);
        let matched = successors(&old_points, &new_points).into_iter();
        (matched.zip(old_indices))
            .filter(|(_, old)| *old == self.chosen)
            .filter_map(|(new, _)| Some(new_indices[new?]))
            .min_by_key(|new| Some(*new) != preferred)
    }
}

/// The crossing that `followed` remembers, or else the one chosen `by_rule`.
///
/// A crossing that has ceased to exist is never replaced by one that existed beside it. It is
/// looked for again when new crossings appear, and by the rule once there have been none at all.
pub fn choose(
    followed: &mut Option<Followed>,
    now: &[Crossing],
    key: usize,
    by_rule: Result<usize, Reason>,
) -> Result<V3, Reason> {
    let chosen = match followed.take().filter(|last| last.key == key) {
        Some(mut last) if !now.is_empty() => {
            let may_exist = last.lost_among.is_none_or(|fewest| now.len() > fewest);
            let successor = last.successor(now, by_rule.ok()).filter(|_| may_exist);
            let Some(successor) = successor else {
                last.lost_among = Some(now.len().min(last.lost_among.unwrap_or(usize::MAX)));
                *followed = Some(last);
                return Err(deferred::t!("undefined-crossing-lost"));
            };
            successor
        }
        _ => by_rule?,
    };
    *followed = Some(Followed {
        seen: now.to_vec(),
        chosen,
        lost_among: None,
        key,
    });
    Ok(now[chosen].point)
}
