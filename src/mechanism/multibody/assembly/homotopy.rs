//! All complex roots of quadrics, by regeneration: one equation at a time.
//!
//! After a random turn of projective space, level k holds the points at which k of the quadrics
//! vanish and all coordinates beyond the first k + 1 are zero. From each, two paths lead to the
//! next level. Points at infinity are dropped at every level, so far fewer paths are followed than
//! the product of the degrees.
//!
//! The list is called complete only if every path ends at a simple root or runs off to infinity,
//! no two paths merge, and the roots of each level pair off with their conjugates.

use super::quadrics::Found;
use super::tracker::{Ending, Level};
use crate::geometry::tolerance::multibody::{CONJUGATE, EXACT_RANK, INFINITE, SAME_ROOT, VANISHES};
use crate::mechanism::multibody::linear::{Basis, random_vector};
use crate::mechanism::multibody::progress::Stage;
use nalgebra::DMatrix;
use rayon::prelude::*;

pub type Complex = nalgebra::Complex<f64>;
pub type Point = Vec<Complex>;

/// A search that fails its checks is made again with other random numbers, this often in all.
const ATTEMPTS: u64 = 3;

/// A point of length one, and the quadrics that were used to reach it.
#[derive(Clone)]
struct Witness {
    point: Point,
    used: Vec<usize>,
}

enum Verdict {
    Sound,
    /// Other random numbers may do better.
    Doubtful,
    /// The roots are not isolated, or too many, or the search was cancelled.
    Hopeless,
}

struct Regeneration<'a> {
    /// In the turned coordinates.
    quadrics: Vec<DMatrix<f64>>,
    /// The given coordinates from the turned ones.
    turn: DMatrix<f64>,
    gamma: Complex,
    negligible: f64,
    stage: Stage<'a>,
}

/// The finite roots of symmetric matrices of this `size` and of norm one. Coordinate 0 of each is 1.
/// A root may be listed more than once.
pub fn roots(
    quadrics: &[DMatrix<f64>],
    size: usize,
    negligible: f64,
    most_work: usize,
    stage: Stage,
) -> Found<Point> {
    let mut found = Found::none(false);
    for attempt in 0..ATTEMPTS {
        let search = Regeneration::new(quadrics, size, negligible, attempt, stage);
        match search.run(most_work, &mut found) {
            Verdict::Sound => found.complete = true,
            Verdict::Doubtful => continue,
            Verdict::Hopeless => {}
        }
        break;
    }
    found
}

fn distance(first: &[Complex], second: impl Iterator<Item = Complex>) -> f64 {
    let squares = first.iter().zip(second).map(|(a, b)| (a - b).norm_sqr());
    squares.sum::<f64>().sqrt()
}

pub fn length(point: &[Complex]) -> f64 {
    point.iter().map(Complex::norm_sqr).sum::<f64>().sqrt()
}

/// The quadric at a point whose missing coordinates are zero.
fn value(quadric: &DMatrix<f64>, point: &[Complex]) -> Complex {
    let row = |i: usize| {
        (point.iter().zip(&quadric.column(i)))
            .map(|(z, entry)| z * entry)
            .sum::<Complex>()
    };
    point.iter().enumerate().map(|(i, z)| z * row(i)).sum()
}

impl<'a> Regeneration<'a> {
    fn new(
        quadrics: &[DMatrix<f64>],
        size: usize,
        negligible: f64,
        seed: u64,
        stage: Stage<'a>,
    ) -> Self {
        let mut rng = fastrand::Rng::with_seed(3 + seed);
        let mut basis = Basis::default();
        while basis.0.len() < size {
            let mut vector = random_vector(&mut rng, size);
            // The first point lies near the origin, so the slices pass near the real roots.
            vector[0] += if basis.0.is_empty() { 2.0 } else { 0.0 };
            basis.extend(basis.reject(vector), 0.01);
        }
        let turn = DMatrix::from_columns(&basis.0);
        let (sin, cos) = (0.8 + 1.5 * rng.f64()).sin_cos();
        Self {
            quadrics: quadrics
                .iter()
                .map(|own| turn.tr_mul(own) * &turn)
                .collect(),
            turn,
            gamma: Complex::new(cos, sin),
            negligible,
            stage,
        }
    }

    /// One of the given coordinates of a turned point.
    fn coordinate(&self, index: usize, point: &[Complex]) -> Complex {
        (point.iter().zip(&self.turn.row(index)))
            .map(|(z, entry)| z * entry)
            .sum()
    }

    fn affine(&self, point: &[Complex]) -> Point {
        let weight = self.coordinate(0, point);
        (0..self.turn.nrows())
            .map(|index| self.coordinate(index, point) / weight)
            .collect()
    }

    fn run(&self, most_work: usize, found: &mut Found<Point>) -> Verdict {
        let size = self.turn.nrows();
        let mut witnesses = vec![Witness {
            point: vec![Complex::new(1.0, 0.0)],
            used: Vec::new(),
        }];
        let mut verdict = Verdict::Sound;
        for level in 1..size {
            self.stage.part(level * level, size * size);
            found.work += witnesses.len() * 400 * (level + 1).pow(3);
            let next = witnesses
                .iter()
                .map(|witness| self.with_next_quadric(witness));
            let starts: Vec<Witness> = next.flatten().collect();
            if found.work > most_work || self.stage.is_cancelled() {
                return Verdict::Hopeless;
            }
            if starts.len() < witnesses.len() {
                verdict = Verdict::Hopeless;
            }
            let endings: Vec<[Ending; 2]> = match level {
                1 => starts
                    .iter()
                    .map(|start| self.solve_quadratic(start))
                    .collect(),
                _ => (starts.par_iter().with_min_len(4))
                    .map(|start| self.follow(start))
                    .collect(),
            };
            witnesses.clear();
            let mut sound = true;
            for (start, pair) in starts.iter().zip(endings) {
                for ending in pair {
                    match ending {
                        Ending::Simple(point) => witnesses.push(Witness {
                            point,
                            used: start.used.clone(),
                        }),
                        Ending::Infinite => {}
                        // A multiple root is a root like another, but no path can start from it.
                        Ending::Multiple(point) if level + 1 == size => {
                            found.all.push(self.affine(&point))
                        }
                        Ending::Multiple(_) | Ending::Lost => sound = false,
                    }
                }
            }
            if level > 1
                && !(sound && self.are_paired(&witnesses))
                && matches!(verdict, Verdict::Sound)
            {
                verdict = Verdict::Doubtful;
            }
        }
        found
            .all
            .extend(witnesses.iter().map(|witness| self.affine(&witness.point)));
        verdict
    }

    /// Adds the next quadric that does not vanish at the point already. `None` if there is none,
    /// for then the point lies on a whole curve of roots.
    fn with_next_quadric(&self, witness: &Witness) -> Option<Witness> {
        let first = witness.used.last().map_or(0, |last| last + 1);
        let needed = self.turn.nrows() - witness.point.len();
        let weight = self.coordinate(0, &witness.point).norm_sqr();
        let cuts = |index: &usize| {
            let is_spare = self.quadrics.len() - index > needed && self.negligible > EXACT_RANK;
            let noise = if is_spare {
                self.negligible * weight.sqrt()
            } else {
                0.0
            };
            value(&self.quadrics[*index], &witness.point).norm_sqr() > (VANISHES + noise).powi(2)
        };
        let mut next = witness.clone();
        next.used.push((first..self.quadrics.len()).find(cuts)?);
        Some(next)
    }

    /// The first level, in closed form.
    fn solve_quadratic(&self, start: &Witness) -> [Ending; 2] {
        let quadric = &self.quadrics[start.used[0]];
        let [a, b, c] = [(0, 0), (0, 1), (1, 1)].map(|place| quadric[place]);
        let discriminant = b * b - a * c;
        let root = discriminant.abs().sqrt();
        let root = if discriminant < 0.0 {
            Complex::new(0.0, root)
        } else {
            root.into()
        };
        [root, -root].map(|root| {
            let point = [root - b, a.into()];
            let point: Point = point.iter().map(|z| z / length(&point)).collect();
            if self.coordinate(0, &point).norm_sqr() * INFINITE.powi(2) < 1.0 {
                Ending::Infinite
            } else {
                Ending::Simple(point)
            }
        })
    }

    fn follow(&self, start: &Witness) -> [Ending; 2] {
        if self.stage.is_cancelled() {
            return [Ending::Lost, Ending::Lost];
        }
        let size = start.point.len() + 1;
        let truncated = |index: &usize| {
            self.quadrics[*index]
                .view((0, 0), (size, size))
                .into_owned()
        };
        let level = Level {
            quadrics: start.used.iter().map(truncated).collect(),
            weight: self.turn.row(0).iter().take(size).copied().collect(),
            gamma: self.gamma,
        };
        [1.0, -1.0].map(|side| level.follow(&start.point, side))
    }

    /// No two points are one, and the conjugate of each is among them.
    fn are_paired(&self, witnesses: &[Witness]) -> bool {
        let points: Vec<Point> = witnesses
            .iter()
            .map(|own| self.affine(&own.point))
            .collect();
        points.iter().enumerate().all(|(index, point)| {
            let scale = length(point);
            let merges = |other: usize| {
                witnesses[other].used == witnesses[index].used
                    && distance(point, points[other].iter().copied()) < SAME_ROOT * scale
            };
            let mirrors = |other: &Point| {
                distance(point, other.iter().map(Complex::conj)) < CONJUGATE * scale * scale
            };
            // Of a pair far out, one may have been taken for a point at infinity.
            let is_far = scale * super::tracker::FAR > 1.0;
            !(0..index).any(merges) && (is_far || points.iter().any(mirrors))
        })
    }
}
