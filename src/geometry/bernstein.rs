//! Trigonometric polynomials over a range of angles, in a form whose coefficients count their roots.
//!
//! An arc of a circle is a rational quadratic Bézier curve. So over an arc a [`Wave`] is a quadratic
//! in Bernstein form, divided by a positive weight, and a product of n waves is a polynomial of
//! degree 2n divided by the n-th power of that weight. By Descartes' rule, it has no more roots
//! than its coefficients have changes of sign.

use super::Wave;
use super::tolerance::ROUNDING;
use std::ops::{Add, Sub};

/// A range of angles, shorter than a half turn.
#[derive(Clone, Copy, Debug)]
pub struct AngleRange {
    pub angles: [f64; 2],
    /// The cosine and sine at each end.
    ends: [[f64; 2]; 2],
    middle: [f64; 2],
    cos_half_width: f64,
}

impl AngleRange {
    /// `to` must be above `from`, by less than a half turn.
    pub fn new(from: f64, to: f64) -> Self {
        let direction = |angle| {
            let (sin, cos) = libm::sincos(angle);
            [cos, sin]
        };
        Self::between([from, to], [direction(from), direction(to)])
    }

    fn between(angles: [f64; 2], ends: [[f64; 2]; 2]) -> Self {
        let sum = [ends[0][0] + ends[1][0], ends[0][1] + ends[1][1]];
        let length = (sum[0] * sum[0] + sum[1] * sum[1]).sqrt();
        Self {
            angles,
            ends,
            middle: [sum[0] / length, sum[1] / length],
            cos_half_width: 0.5 * length,
        }
    }

    pub fn width(&self) -> f64 {
        self.angles[1] - self.angles[0]
    }

    /// The lower and the upper half.
    pub fn halves(&self) -> [Self; 2] {
        let [from, to] = self.angles;
        let middle = 0.5 * (from + to);
        [
            Self::between([from, middle], [self.ends[0], self.middle]),
            Self::between([middle, to], [self.middle, self.ends[1]]),
        ]
    }

    /// `wave` over this range. `scale` is the size of the terms that were summed to make it.
    #[inline]
    pub fn wave(&self, wave: &Wave, scale: f64) -> Bernstein<3> {
        let [first, last] = self.ends;
        let swing = wave.cos * self.middle[0] + wave.sin * self.middle[1];
        let terms = [
            wave.at(first[0], first[1]),
            2.0 * (wave.mean * self.cos_half_width + swing),
            wave.at(last[0], last[1]),
        ];
        Bernstein::measured(terms, ROUNDING * scale)
    }
}

/// What the coefficients of a polynomial prove about its roots in a range.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RootCount {
    None,
    /// Exactly one, and it is simple.
    One,
    /// Nothing; a narrower range will tell.
    Unknown,
    /// The polynomial is zero throughout, to within its rounding error.
    Vanishes,
}

/// The polynomial Σ `terms[i]`·tⁱ(1 − t)ⁿ⁻ⁱ for t from 0 to 1, with n = `N` − 1. Its Bernstein
/// coefficients are the terms over the binomial coefficients.
///
/// It carries a bound on its own rounding error. A polynomial that is built anew for a narrow range
/// is therefore trusted even where it is tiny, as long as that comes from tiny factors.
#[derive(Clone, Copy, Debug)]
pub struct Bernstein<const N: usize> {
    terms: [f64; N],
    /// No Bernstein coefficient is larger than this.
    size: f64,
    /// Nor wrong by more than this.
    error: f64,
}

impl<const N: usize> Bernstein<N> {
    const INVERSE_BINOMIALS: [f64; N] = {
        let mut inverses = [1.0; N];
        let mut i = 1;
        while i < N {
            inverses[i] = inverses[i - 1] * i as f64 / (N - i) as f64;
            i += 1;
        }
        inverses
    };

    #[inline]
    fn measured(terms: [f64; N], error: f64) -> Self {
        let mut size = 0.0;
        for (term, inverse) in terms.iter().zip(&Self::INVERSE_BINOMIALS) {
            let coefficient = term.abs() * inverse;
            if coefficient > size {
                size = coefficient;
            }
        }
        Self { terms, size, error }
    }

    /// The product, which has `N + M − 1` terms.
    #[inline]
    pub fn times<const M: usize, const K: usize>(&self, other: &Bernstein<M>) -> Bernstein<K> {
        const { assert!(K == N + M - 1) };
        let mut terms = [0.0; K];
        for i in 0..N {
            for j in 0..M {
                terms[i + j] += self.terms[i] * other.terms[j];
            }
        }
        let size = self.size * other.size;
        let inherited = self.error * (other.size + other.error) + other.error * self.size;
        Bernstein {
            terms,
            size,
            error: inherited + ROUNDING * size,
        }
    }

    #[inline]
    pub fn squared<const K: usize>(&self) -> Bernstein<K> {
        self.times(self)
    }

    /// `None` and `One` hold whatever the rounding errors were. Halving a range often enough ends
    /// every `Unknown`. A polynomial with a NaN in it proves nothing, and `Vanishes`.
    #[inline]
    pub fn root_count(&self) -> RootCount {
        // With the same bound as for a sure sign, values that hover about it would stay unknown.
        let negligible = 4.0 * self.error;
        let largest = || Self::measured(self.terms, self.error).size;
        let has_nan = || self.terms.iter().any(|term| term.is_nan());
        let mut all_sure = true;
        let mut sign_changes = 0;
        for i in 0..N {
            all_sure &= self.terms[i].abs() * Self::INVERSE_BINOMIALS[i] > self.error;
            sign_changes +=
                usize::from(i > 0 && (self.terms[i] > 0.0) != (self.terms[i - 1] > 0.0));
        }
        match sign_changes {
            0 if all_sure => RootCount::None,
            1 if all_sure => RootCount::One,
            _ if largest() > negligible && !has_nan() => RootCount::Unknown,
            _ => RootCount::Vanishes,
        }
    }

    #[inline]
    fn plus(mut self, sign: f64, other: &Self) -> Self {
        for (term, other) in self.terms.iter_mut().zip(&other.terms) {
            *term += sign * other;
        }
        let rounding = f64::EPSILON * (self.size + other.size);
        Self::measured(self.terms, self.error + other.error + rounding)
    }
}

impl<const N: usize> Add for Bernstein<N> {
    type Output = Self;
    #[inline]
    fn add(self, other: Self) -> Self {
        self.plus(1.0, &other)
    }
}

impl<const N: usize> Sub for Bernstein<N> {
    type Output = Self;
    #[inline]
    fn sub(self, other: Self) -> Self {
        self.plus(-1.0, &other)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The counts that are left when all unknown ranges have been halved, without the empty ones.
    fn isolate(range: AngleRange, zeros: [f64; 2]) -> Vec<RootCount> {
        let [first, second] = zeros.map(|zero| {
            let sine = Wave {
                mean: 0.0,
                cos: -zero.sin(),
                sin: zero.cos(),
            };
            range.wave(&sine, 1.0)
        });
        let product: Bernstein<5> = first.times(&second);
        let zero = product - second.times(&first);
        assert_eq!(zero.root_count(), RootCount::Vanishes);
        match product.root_count() {
            RootCount::None => Vec::new(),
            RootCount::Unknown => range.halves().map(|half| isolate(half, zeros)).concat(),
            count => vec![count],
        }
    }

    #[test]
    fn close_roots_are_told_apart_and_a_double_one_is_not_passed_over() {
        let range = AngleRange::new(0.0, 2.0);
        assert_eq!(isolate(range, [2.1, 3.0]), []);
        assert_eq!(isolate(range, [0.7, 3.0]), [RootCount::One]);
        for gap in [1.0, 1e-3, 1e-6, 1e-11] {
            assert_eq!(isolate(range, [0.7, 0.7 + gap]), [RootCount::One; 2]);
        }
        let double = isolate(range, [0.7, 0.7]);
        assert!(double.contains(&RootCount::Vanishes) && !double.contains(&RootCount::One));
    }
}
