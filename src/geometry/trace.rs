//! Curves as paths of points, fine enough that no facet shows.

use super::V3;

/// Points of `curve` from `from` to `to`, such that each chord stays within `tolerance` of it.
/// A chord is judged at its middle, and the halving is limited, so a jump in the curve ends it too.
pub fn trace(curve: impl Fn(f64) -> V3, from: f64, to: f64, tolerance: f64) -> Vec<V3> {
    const FIRST_PIECES: usize = 24;
    const DEEPEST: u8 = 16;
    let sample = |t| (t, curve(t));
    let mut last = sample(from);
    let mut points = vec![last.1];
    let piece_end = |i| {
        (
            sample(from + (to - from) * i as f64 / FIRST_PIECES as f64),
            0,
        )
    };
    let mut ahead: Vec<((f64, V3), u8)> = (1..=FIRST_PIECES).rev().map(piece_end).collect();
    while let Some((next, depth)) = ahead.pop() {
        let middle = sample((last.0 + next.0) / 2.0);
        if depth < DEEPEST && (middle.1 - (last.1 + next.1) / 2.0).norm() > tolerance {
            ahead.extend([(next, depth + 1), (middle, depth + 1)]);
        } else {
            points.push(next.1);
            last = next;
        }
    }
    points
}

/// The stretches of `path` on which `inside` is not negative, cut where it passes zero.
/// `inside` is taken as linear along each chord. A stretch of a single point is left out.
pub fn runs_where(path: &[V3], inside: impl Fn(&V3) -> f64) -> Vec<Vec<V3>> {
    let mut runs = vec![Vec::new()];
    let mut before: Option<(V3, f64)> = None;
    for point in path {
        let depth = inside(point);
        let crossing = before.filter(|(_, was)| (*was < 0.0) != (depth < 0.0));
        let edge = crossing.map(|(from, was)| from.lerp(point, was / (was - depth)));
        if let Some(run) = runs.last_mut() {
            run.extend(edge.into_iter().chain((depth >= 0.0).then_some(*point)));
        }
        if edge.is_some() && depth < 0.0 {
            runs.push(Vec::new());
        }
        before = Some((*point, depth));
    }
    runs.retain(|run| run.len() > 1);
    runs
}

/// Chains paths whose ends lie within `gap`, so that dashes run on and files hold few paths.
/// Where more than two ends meet, any two are joined.
pub fn join(mut paths: Vec<Vec<V3>>, gap: f64) -> Vec<Vec<V3>> {
    let mut joined = Vec::new();
    while let Some(mut path) = paths.pop() {
        for _both_ends in 0..2 {
            while let Some(&end) = path.last() {
                let near =
                    |point: Option<&V3>| point.is_some_and(|point| (point - end).norm() <= gap);
                let Some(index) = paths
                    .iter()
                    .position(|other| near(other.first()) || near(other.last()))
                else {
                    break;
                };
                let mut other = paths.swap_remove(index);
                if !near(other.first()) {
                    other.reverse();
                }
                path.extend(&other[1..]);
            }
            path.reverse();
        }
        joined.push(path);
    }
    joined
}
