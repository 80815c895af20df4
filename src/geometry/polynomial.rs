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
    let mut found = ArrayVec::new();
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
            found.push(Root {
                at: newton(p, last.0, x, here > 0.0),
                touching: false,
            });
        }
        last = (x, here);
        zero_sum = 0.0;
        zeros = 0.0;
    }
    found
}

/// Newton's method, kept inside a bracket over which `p` is monotonic.
fn newton(p: &Quartic, mut low: f64, mut high: f64, rising: bool) -> f64 {
    let slope = derivative(p);
    let mut x = 0.5 * (low + high);
    for _ in 0..200 {
        let here = value(p, x);
        let step = here / value(&slope, x);
        if here == 0.0 || step.abs() <= LAST_NEWTON_STEP * x.abs().max(SMALL_ROOT) {
            return if here == 0.0 { x } else { x - step };
        }
        if (here > 0.0) == rising {
            high = x;
        } else {
            low = x;
        }
        x = if low < x - step && x - step < high {
            x - step
        } else {
            0.5 * (low + high)
        };
        if high - low <= TIGHT_BRACKET * x.abs() {
            break;
        }
    }
    x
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
