//! Moving a mechanism by any of its links.

use crate::figure::{P2, Projection};
use crate::geometry::{V3, roots};
use crate::mechanism::{Circuit, Mechanism};

/// The share of the cycle between the poses that are tried. The hand cannot jump a longer rise.
const STRIDE: f64 = 1.0 / 360.0;
const MOST_STRIDES: usize = 90;

/// A place on a bar of the mechanism.
#[derive(Clone, Copy)]
pub struct LinkGrip {
    bar: usize,
    share: f64,
}

fn bars(mechanism: &Mechanism, circuit: &Circuit, time: f64) -> Vec<[V3; 2]> {
    let solver = mechanism.solver();
    let pose = solver.as_drawn(mechanism.pose(circuit, time.rem_euclid(1.0)));
    solver
        .skeleton(&pose)
        .bars
        .iter()
        .map(|bar| bar.ends)
        .collect()
}

impl LinkGrip {
    /// The place on a bar that is nearest to `at`.
    pub fn near(at: V3, mechanism: &Mechanism, circuit: &Circuit, time: f64) -> Option<Self> {
        let candidate = |(bar, [from, to]): (usize, [V3; 2])| {
            let span = to - from;
            let share = ((at - from).dot(&span) / span.norm_squared().max(f64::MIN_POSITIVE))
                .clamp(0.0, 1.0);
            ((from + span * share - at).norm(), Self { bar, share })
        };
        let candidates = bars(mechanism, circuit, time)
            .into_iter()
            .enumerate()
            .map(candidate);
        candidates
            .min_by(|a, b| a.0.total_cmp(&b.0))
            .map(|(_, grip)| grip)
    }

    /// The time at which it looks nearest to `pointer`, of those that it reaches from `now` without
    /// first moving away. It stays on its circuit, and passes dead points as the link would.
    pub fn pulled_to(
        &self,
        pointer: P2,
        projection: &Projection,
        mechanism: &Mechanism,
        circuit: &Circuit,
        now: f64,
    ) -> f64 {
        let miss = |time: f64| match bars(mechanism, circuit, time).get(self.bar) {
            Some([from, to]) => {
                (projection.on_page(&from.lerp(to, self.share)) - pointer).norm_squared()
            }
            None => f64::INFINITY,
        };
        let stride = if miss(now + STRIDE) < miss(now - STRIDE) {
            STRIDE
        } else {
            -STRIDE
        };
        let mut best = (now, miss(now));
        for _ in 0..MOST_STRIDES {
            let next = (best.0 + stride, miss(best.0 + stride));
            if next.1 >= best.1 {
                break;
            }
            best = next;
        }
        roots::least(miss, best.0 - STRIDE, best.0 + STRIDE, 2).0
    }
}
