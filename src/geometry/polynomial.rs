//! Real roots of polynomials up to degree four, double roots included.
//!
//! General root finders look for sign changes and so miss double roots, which are exactly the tangencies.

use super::tolerance::{LAST_NEWTON_STEP, SMALL_ROOT, TIGHT_BRACKET};
use arrayvec::ArrayVec;

/// A real root. `touching` marks a root of even multiplicity, where the sign does not change.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Root {
    pub at: f64,
    pub touching: bool,
}

/// Enough to narrow any bracket to rounding by halving alone.
const MOST_STEPS: usize = 200;

/// Coefficients, constant term first.
pub type Quartic = [f64; 5];

fn value(p: &Quartic, x: f64) -> f64 {
    (((p[4] * x + p[3]) * x + p[2]) * x + p[1]) * x + p[0]
}

fn derivative(p: &Quartic) -> Quartic {
    [p[1], 2.0 * p[2], 3.0 * p[3], 4.0 * p[4], 0.0]
}

/// The roots between `low` and `high`, ascending. A turning value within `noise(x)` of zero counts as a root.
/// A multiple root comes once. The leading coefficients may be zero, but not all of them.
pub fn roots(p: &Quartic, low: f64, high: f64, noise: impl Fn(f64) -> f64) -> ArrayVec<Root, 4> {
    let slope = derivative(p);
    let bends = quadratic_roots(&derivative(&slope));
    let turns = between_turns(
        &slope,
        bends.into_iter().filter(|x| low < *x && *x < high),
        low,
        high,
        |_| 0.0,
    );
    between_turns(p, turns.iter().map(|turn| turn.at), low, high, noise)
}

/// The simple roots, ascending, without cancellation. One is infinite if `p` is linear.
fn quadratic_roots(p: &Quartic) -> ArrayVec<f64, 2> {
    let discriminant = p[1] * p[1] - 4.0 * p[2] * p[0];
    if discriminant <= 0.0 {
        return ArrayVec::new();
    }
    let q = -0.5 * (p[1] + discriminant.sqrt().copysign(p[1]));
    let first = q / p[2];
    let second = p[0] / q;
    [first.min(second), first.max(second)].into()
}

/// Between its turning points a polynomial is monotonic, so each stretch holds one root at most.
fn between_turns(
    p: &Quartic,
    turns: impl Iterator<Item = f64>,
    low: f64,
    high: f64,
    noise: impl Fn(f64) -> f64,
) -> ArrayVec<Root, 4> {
    let mut found = ArrayVec::<Root, 4>::new();
    let mut searches = ArrayVec::<(usize, Newton), 4>::new();
    let mut last = (low, value(p, low));
    let mut zero_sum = 0.0;
    let mut zeros = 0.0;
    for x in turns.chain([high]) {
        let here = value(p, x);
        if x < high && here.abs() <= noise(x) {
            // Turning values that are zero side by side are one multiple root, blurred by rounding.
            zero_sum += x;
            zeros += 1.0;
            continue;
        }
        let crosses = (here > 0.0) != (last.1 > 0.0);
        if zeros > 0.0 {
            found.push(Root {
                at: zero_sum / zeros,
                touching: !crosses,
            });
        } else if crosses {
            searches.push((found.len(), Newton::new(last.0, x, here > 0.0)));
            found.push(Root {
                at: x,
                touching: false,
            });
        }
        last = (x, here);
        zero_sum = 0.0;
        zeros = 0.0;
    }
    // Each step waits for the one before, so the searches take turns, and the processor overlaps them.
    let slope = derivative(p);
    for _ in 0..MOST_STEPS {
        let mut all_done = true;
        for (_, search) in searches.iter_mut().filter(|(_, search)| !search.done) {
            search.step(p, &slope);
            all_done &= search.done;
        }
        if all_done {
            break;
        }
    }
    for (index, search) in searches {
        found[index].at = search.x;
    }
    found
}

/// Newton's method, kept inside a bracket over which the polynomial is monotonic.
struct Newton {
    x: f64,
    low: f64,
    high: f64,
    rising: bool,
    done: bool,
}

impl Newton {
    fn new(low: f64, high: f64, rising: bool) -> Self {
        Self {
            x: 0.5 * (low + high),
            low,
            high,
            rising,
            done: false,
        }
    }

    #[inline]
    fn step(&mut self, p: &Quartic, slope: &Quartic) {
        let x = self.x;
        let here = value(p, x);
        let step = if here == 0.0 {
            0.0
        } else {
            here / value(slope, x)
        };
        self.x -= step;
        if step.abs() <= LAST_NEWTON_STEP * x.abs().max(SMALL_ROOT) {
            self.done = true;
            return;
        }
        if (here > 0.0) == self.rising {
            self.high = x;
        } else {
            self.low = x;
        }
        if !(self.low < self.x && self.x < self.high) {
            self.x = 0.5 * (self.low + self.high);
        }
        self.done = self.high - self.low <= TIGHT_BRACKET * self.x.abs();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn solved(zeros: [f64; 4]) -> Vec<(f64, bool)> {
        let mut p = [1.0, 0.0, 0.0, 0.0, 0.0];
        for zero in zeros {
            p = std::array::from_fn(|i| if i > 0 { p[i - 1] } else { 0.0 } - zero * p[i]);
        }
        roots(&p, -10.0, 10.0, |_| 1e-13)
            .iter()
            .map(|root| ((root.at * 1e4).round() / 1e4, root.touching))
            .collect()
    }

    #[test]
    fn roots_of_every_multiplicity_come_once() {
        assert_eq!(
            solved([-2.0, 0.1, 0.3, 1.7]),
            [(-2.0, false), (0.1, false), (0.3, false), (1.7, false)]
        );
        assert_eq!(
            solved([0.3, 0.3, -1.1, 2.0]),
            [(-1.1, false), (0.3, true), (2.0, false)]
        );
        assert_eq!(solved([0.3, 0.3, 0.7, 0.7]), [(0.3, true), (0.7, true)]);
        assert_eq!(solved([0.3, 0.3, 0.3, -1.0]), [(-1.0, false), (0.3, false)]);
        assert_eq!(solved([0.3; 4]), [(0.3, true)]);
    }
}
