//! Follows one path of a homotopy in complex projective space.
//!
//! All quadrics but the last stay zero. The last, q, takes the place of the last coordinate z by
//! γ·s·z² + (1 − s)²·q = 0, as s falls from 1 to 0. A step is a Taylor series, kept well inside
//! its radius of convergence so that it cannot stray to another path.

use super::homotopy::{Complex, Point, length};
use crate::geometry::tolerance::multibody::{
    FINE_CORRECTION, FIRST_STEP_NOISE, HOMOTOPY_END, INFINITE, LAST_CORRECTION, LAST_TERM,
    MOST_CORRECTION, ROUGH_CORRECTION, STEP_NOISE,
};
use nalgebra::DMatrix;

const ZERO: Complex = Complex::new(0.0, 0.0);
const ONE: Complex = Complex::new(1.0, 0.0);
const ORDER: usize = 5;
const MOST_STEPS: usize = 1000;
/// The first steps in s that are tried, the longest first.
const FIRST_FALLS: [f64; 5] = [0.1, 0.02, 3e-3, 3e-4, 1e-5];
/// A path whose weight is below this, and still falls as a power of s, runs off to infinity.
pub const FAR: f64 = 1e-3;
/// The least power of s that counts as falling: it is one over the multiplicity at infinity.
const FALLING: f64 = 0.05;
/// Below this s, a path behaves as it will at its end.
const END_GAME: f64 = 1e-6;
/// Below this s, a path may stall because its end is singular.
const LAST_STRETCH: f64 = 0.05;

pub enum Ending {
    Simple(Point),
    Multiple(Point),
    Infinite,
    Lost,
}

pub struct Level {
    pub quadrics: Vec<DMatrix<f64>>,
    /// The linear form that is zero at infinity.
    pub weight: Vec<f64>,
    pub gamma: Complex,
}

fn dot(first: &[Complex], second: &[Complex]) -> Complex {
    first.iter().zip(second).map(|(a, b)| a * b).sum()
}

fn square_root(z: Complex) -> Complex {
    let (sin, cos) = (0.5 * z.im.atan2(z.re)).sin_cos();
    Complex::new(cos, sin) * z.norm_sqr().sqrt().sqrt()
}

/// A square matrix, by rows, after Gaussian elimination with partial pivoting.
struct Factors {
    rows: Vec<Complex>,
    swaps: Vec<usize>,
}

impl Factors {
    fn new(mut rows: Vec<Complex>, size: usize) -> Self {
        let mut swaps = Vec::with_capacity(size);
        for column in 0..size {
            let strength = |row: &usize| rows[row * size + column].norm_sqr().to_bits();
            let best = (column..size).max_by_key(strength).unwrap_or(column);
            swaps.push(best);
            (0..size).for_each(|entry| rows.swap(column * size + entry, best * size + entry));
            let (above, below) = rows.split_at_mut((column + 1) * size);
            let pivot = &mut above[column * size + column..];
            pivot[0] = pivot[0].inv();
            for row in below.chunks_exact_mut(size) {
                let factor = row[column] * pivot[0];
                row[column] = factor;
                for (entry, upper) in row[column + 1..].iter_mut().zip(&pivot[1..]) {
                    *entry -= factor * upper;
                }
            }
        }
        Self { rows, swaps }
    }

    /// The solution for `right`, filled up with zeros.
    fn solve(&self, mut right: Point) -> Point {
        let size = self.swaps.len();
        right.resize(size, ZERO);
        (self.swaps.iter().enumerate()).for_each(|(row, other)| right.swap(row, *other));
        let rows = || self.rows.chunks_exact(size).enumerate();
        for (index, row) in rows() {
            right[index] = right[index] - dot(&row[..index], &right);
        }
        for (index, row) in rows().rev() {
            right[index] =
                (right[index] - dot(&row[index + 1..], &right[index + 1..])) * row[index];
        }
        right
    }
}

/// A point on the path, with the Jacobian from the last step of Newton's method.
struct Foothold {
    point: Point,
    s: f64,
    /// Each quadric times the point, one after the other.
    gradients: Point,
    factors: Factors,
}

impl Level {
    fn products(&self, vector: &[Complex]) -> Point {
        let size = vector.len();
        let mut products = Vec::with_capacity(size * size);
        for quadric in &self.quadrics {
            let rows = quadric.as_slice().chunks_exact(size);
            products.extend(
                rows.map(|row| vector.iter().zip(row).map(|(z, a)| z * a).sum::<Complex>()),
            );
        }
        products
    }

    /// Half the Jacobian, with `moving` times the last quadric's row, plus `last` at the last
    /// coordinate. A final row keeps steps square to the point.
    fn factorize(
        &self,
        point: &[Complex],
        gradients: &[Complex],
        moving: f64,
        last: Complex,
    ) -> Factors {
        let size = point.len();
        let mut rows = gradients.to_vec();
        let row = &mut rows[(size - 2) * size..];
        row.iter_mut().for_each(|entry| *entry *= moving);
        row[size - 1] += last;
        rows.extend(point.iter().map(Complex::conj));
        Factors::new(rows, size)
    }

    /// Newton's method, if its first step is shorter than `reach` and it gets below `enough`.
    fn correct(&self, mut point: Point, s: f64, mut reach: f64, enough: f64) -> Option<Foothold> {
        let size = point.len();
        let scale = length(&point).recip();
        point.iter_mut().for_each(|z| *z *= scale);
        let moving = (1.0 - s).powi(2);
        for _ in 0..5 {
            let gradients = self.products(&point);
            let last = self.gamma * s * point[size - 1];
            let factors = self.factorize(&point, &gradients, moving, last);
            let mut values: Point = gradients.chunks(size).map(|row| dot(row, &point)).collect();
            values[size - 2] = values[size - 2] * moving + last * point[size - 1];
            let step = factors.solve(values);
            point
                .iter_mut()
                .zip(&step)
                .for_each(|(z, step)| *z -= step * 0.5);
            let moved = 0.5 * length(&step);
            if moved < enough {
                return Some(Foothold {
                    point,
                    s,
                    gradients,
                    factors,
                });
            }
            reach = (moved < reach).then_some(0.1 * moved)?;
        }
        None
    }

    /// The terms of the path's series in the fall of s.
    fn series(&self, here: &Foothold) -> Vec<Point> {
        let size = here.point.len();
        let of_square = [self.gamma * here.s, -self.gamma];
        let of_quadric = [(1.0 - here.s).powi(2), 2.0 * (1.0 - here.s), 1.0];
        let mut terms = vec![here.point.clone()];
        let mut products = vec![here.gradients.clone()];
        // The series of z² and of q.
        let mut square = vec![here.point[size - 1].powu(2)];
        let mut quadric = vec![dot(&here.gradients[(size - 2) * size..], &here.point)];
        for order in 1..=ORDER {
            let mut known = vec![ZERO; size - 1];
            let mut known_square = ZERO;
            for low in 1..=order / 2 {
                let twice = if 2 * low == order { 1.0 } else { 2.0 };
                let high = &terms[order - low];
                for (sum, row) in known.iter_mut().zip(products[low].chunks(size)) {
                    *sum += dot(row, high) * twice;
                }
                known_square += terms[low][size - 1] * high[size - 1] * twice;
            }
            square.push(known_square);
            quadric.push(known[size - 2]);
            let of_q = quadric
                .iter()
                .rev()
                .zip(of_quadric)
                .map(|(term, factor)| term * factor);
            let of_z = square
                .iter()
                .rev()
                .zip(of_square)
                .map(|(term, factor)| term * factor);
            known[size - 2] = of_q.chain(of_z).sum();
            known.iter_mut().for_each(|sum| *sum *= -0.5);
            let term = here.factors.solve(known);
            square[order] += here.point[size - 1] * term[size - 1] * 2.0;
            quadric[order] += dot(&here.gradients[(size - 2) * size..], &term) * 2.0;
            if 2 * order <= ORDER {
                products.push(self.products(&term));
            }
            terms.push(term);
        }
        terms
    }

    /// Leaves a point of the level below, to one `side` or the other. The two paths cross there.
    fn set_out(&self, start: &[Complex], side: f64) -> Option<Foothold> {
        let point = [start, &[ZERO]].concat();
        let size = point.len();
        let gradients = self.products(&point);
        let mut outwards = vec![ZERO; size];
        outwards[size - 2] = ONE;
        let tangent = self.factorize(&point, &gradients, 0.0, ONE).solve(outwards);
        let slope = square_root(-dot(&gradients[(size - 2) * size..], &point) / self.gamma) * side;
        FIRST_FALLS.into_iter().find_map(|fall: f64| {
            let z = slope * (fall / (1.0 - fall).sqrt());
            let moved = z.norm_sqr().sqrt() * length(&tangent);
            let guess = point.iter().zip(&tangent).map(|(at, along)| at + along * z);
            self.correct(
                guess.collect(),
                1.0 - fall,
                MOST_CORRECTION * moved,
                FINE_CORRECTION * moved + FIRST_STEP_NOISE,
            )
        })
    }

    fn step(&self, here: &Foothold, terms: &[Point]) -> Option<Foothold> {
        let [third, fourth, fifth] = [3, 4, 5].map(|order| length(&terms[order]));
        let radius = (fourth / fifth).max((third / fifth).sqrt());
        let longest = (0.6 * radius).min((LAST_TERM / fifth).powf(0.2));
        let mut fall = if longest < here.s {
            longest.min(0.8 * here.s)
        } else {
            here.s
        };
        for _ in 0..8 {
            let mut shift = vec![ZERO; here.point.len()];
            for term in terms[1..].iter().rev() {
                (shift.iter_mut().zip(term)).for_each(|(sum, term)| *sum = (*sum + term) * fall);
            }
            let moved = length(&shift);
            let guess = here.point.iter().zip(&shift).map(|(z, shift)| z + shift);
            let enough = if fall == here.s {
                (FINE_CORRECTION * moved).min(LAST_CORRECTION)
            } else {
                ROUGH_CORRECTION * moved
            };
            let next = self.correct(
                guess.collect(),
                here.s - fall,
                MOST_CORRECTION * moved,
                enough + STEP_NOISE,
            );
            if next.is_some() {
                return next;
            }
            fall *= 0.5;
        }
        None
    }

    pub fn follow(&self, start: &[Complex], side: f64) -> Ending {
        let weigh = |point: &[Complex]| {
            point
                .iter()
                .zip(&self.weight)
                .map(|(z, a)| z * a)
                .sum::<Complex>()
        };
        let Some(mut here) = self.set_out(start, side) else {
            return Ending::Lost;
        };
        for _ in 0..MOST_STEPS {
            let weight = weigh(&here.point).norm_sqr().sqrt();
            if here.s == 0.0 {
                let is_finite = weight * INFINITE > 1.0;
                return if is_finite {
                    Ending::Simple(here.point)
                } else {
                    Ending::Infinite
                };
            }
            let terms = self.series(&here);
            let power = -(weigh(&terms[1]) / weigh(&here.point)).re * here.s;
            // The nearer to infinity a path is, the sooner its way is clear.
            let falls = power > FALLING && here.s < LAST_STRETCH;
            let is_clear = here.s < END_GAME || (power > 0.9 && weight < 0.2 * FAR);
            if falls && weight < FAR && is_clear {
                return Ending::Infinite;
            }
            match (here.s > HOMOTOPY_END)
                .then(|| self.step(&here, &terms))
                .flatten()
            {
                Some(next) => here = next,
                None if falls && weight < FAR.sqrt() => return Ending::Infinite,
                None if here.s < END_GAME.sqrt() && !falls => return Ending::Multiple(here.point),
                None => return Ending::Lost,
            }
        }
        Ending::Lost
    }
}
