//! Least squares and null spaces of small dense matrices.

use nalgebra::{DMatrix, DVector};

pub type Vector = DVector<f64>;

fn dot(first: &[f64], second: &[f64]) -> f64 {
    // Four sums at a time, since one would wait on itself.
    let length = first.len().min(second.len());
    let [(first, first_rest), (second, second_rest)] =
        [first, second].map(|own| own[..length].as_chunks::<4>());
    let mut sums = [0.0; 4];
    for (a, b) in first.iter().zip(second) {
        sums = [
            sums[0] + a[0] * b[0],
            sums[1] + a[1] * b[1],
            sums[2] + a[2] * b[2],
            sums[3] + a[3] * b[3],
        ];
    }
    let rest: f64 = first_rest.iter().zip(second_rest).map(|(a, b)| a * b).sum();
    (sums[0] + sums[2]) + (sums[1] + sums[3]) + rest
}

/// Takes `target` to the plane square to a `mirror` of length one, or through it if that is √2.
fn reflect(mirror: &[f64], target: &mut [f64]) {
    let share = dot(mirror, target);
    if share != 0.0 {
        for (entry, along) in target.iter_mut().zip(mirror) {
            *entry -= share * along;
        }
    }
}

/// Householder's factors of a matrix. It is the inner loop of every pose, so it works in place
/// and passes over the zeros of loops that share no joint, which nalgebra's does not.
pub struct LeastSquares {
    /// R above the diagonal, and the mirrors on and below it.
    factors: DMatrix<f64>,
    diagonal: Vec<f64>,
}

impl LeastSquares {
    pub fn new(mut factors: DMatrix<f64>) -> Self {
        let (rows, columns) = factors.shape();
        let mut diagonal = vec![0.0; columns];
        for (index, pivot) in diagonal.iter_mut().enumerate().take(rows) {
            let (done, rest) = factors.as_mut_slice().split_at_mut((index + 1) * rows);
            let column = &mut done[index * rows + index..];
            let Some(last) = column.iter().rposition(|entry| *entry != 0.0) else {
                continue;
            };
            let mirror = &mut column[..=last];
            let length = dot(mirror, mirror).sqrt().copysign(mirror[0]);
            mirror[0] += length;
            let scale = (length * mirror[0]).sqrt().recip();
            mirror.iter_mut().for_each(|entry| *entry *= scale);
            for other in rest.chunks_exact_mut(rows) {
                reflect(mirror, &mut other[index..]);
            }
            *pivot = -length;
        }
        Self { factors, diagonal }
    }

    fn column(&self, index: usize) -> &[f64] {
        let rows = self.factors.nrows();
        &self.factors.as_slice()[index * rows..(index + 1) * rows]
    }

    fn is_wide(&self) -> bool {
        self.factors.nrows() < self.diagonal.len()
    }

    /// The vector whose image is nearest to `right`, filled up with zeros.
    /// `None` if the columns are dependent.
    pub fn solve(&self, mut right: Vec<f64>) -> Option<Vector> {
        if self.is_wide() {
            return None;
        }
        right.resize(self.factors.nrows(), 0.0);
        for index in 0..self.diagonal.len() {
            reflect(&self.column(index)[index..], &mut right[index..]);
        }
        right.truncate(self.diagonal.len());
        self.back_substitute(&mut right);
        let finite = right.iter().all(|entry| entry.is_finite());
        finite.then(|| Vector::from_vec(right))
    }

    fn back_substitute(&self, right: &mut [f64]) {
        for index in (0..right.len()).rev() {
            let value = right[index] / self.diagonal[index];
            right[index] = value;
            for (entry, above) in right[..index].iter_mut().zip(self.column(index)) {
                *entry -= value * above;
            }
        }
    }

    /// The least singular value, from above, by inverse iteration. It is sharp when that value is
    /// much less than the next, as it is wherever it matters.
    pub fn least_singular_value(&self) -> f64 {
        if self.is_wide() {
            return 0.0;
        }
        // Any start will do that has no pattern in common with a mechanism.
        let uneven = |index: usize| (0.754_877_666 * (index + 1) as f64).fract() - 0.4;
        let mut vector: Vec<f64> = (0..self.diagonal.len()).map(uneven).collect();
        let mut growth = dot(&vector, &vector).sqrt();
        for _ in 0..2 {
            for index in 0..vector.len() {
                let known = dot(&vector[..index], self.column(index));
                vector[index] = (vector[index] / growth - known) / self.diagonal[index];
            }
            self.back_substitute(&mut vector);
            growth = dot(&vector, &vector).sqrt();
        }
        if growth.is_finite() {
            growth.sqrt().recip()
        } else {
            0.0
        }
    }

    /// The logarithm of the product of all singular values.
    pub fn log_volume(&self) -> f64 {
        let logarithm = |pivot: &f64| pivot.abs().max(f64::MIN_POSITIVE).ln();
        self.diagonal.iter().map(logarithm).sum()
    }
}

/// A right singular vector with its value.
#[derive(Clone, Debug)]
pub struct Direction {
    pub value: f64,
    pub vector: Vector,
}

/// Turns two columns in their plane.
fn rotate(matrix: &mut DMatrix<f64>, [first, second]: [usize; 2], (sin, cos): (f64, f64)) {
    let rows = matrix.nrows();
    let (left, right) = matrix.as_mut_slice().split_at_mut(second * rows);
    for (a, b) in left[first * rows..][..rows].iter_mut().zip(right) {
        (*a, *b) = (cos * *a - sin * *b, sin * *a + cos * *b);
    }
}

/// One direction for each column, the weakest first.
///
/// It turns pairs of columns until all are square to each other (Hestenes' method). On matrices of
/// low rank, which are the ones that matter here, nalgebra's SVD can give false null vectors.
pub fn singular_directions(matrix: &DMatrix<f64>) -> Vec<Direction> {
    const MOST_SWEEPS: usize = 40;
    let (rows, columns) = matrix.shape();
    let mut image = matrix.clone();
    let mut vectors = DMatrix::identity(columns, columns);
    let product = |image: &DMatrix<f64>, a: usize, b: usize| {
        dot(
            &image.as_slice()[a * rows..][..rows],
            &image.as_slice()[b * rows..],
        )
    };
    let lost = (f64::EPSILON * matrix.norm()).powi(2);
    let mut squares: Vec<f64> = (0..columns).map(|own| product(&image, own, own)).collect();
    for _ in 0..MOST_SWEEPS {
        let mut settled = true;
        for (first, second) in
            (0..columns).flat_map(|second| (0..second).map(move |first| (first, second)))
        {
            let [a, b] = [squares[first], squares[second]];
            let overlap = if a.min(b) > lost {
                product(&image, first, second)
            } else {
                0.0
            };
            if overlap.abs() > 4.0 * f64::EPSILON * (a * b).sqrt() {
                let cotangent = (b - a) / (2.0 * overlap);
                let tangent =
                    (cotangent + (cotangent * cotangent + 1.0).sqrt().copysign(cotangent)).recip();
                let cos = (1.0 + tangent * tangent).sqrt().recip();
                rotate(&mut image, [first, second], (tangent * cos, cos));
                rotate(&mut vectors, [first, second], (tangent * cos, cos));
                for own in [first, second] {
                    squares[own] = product(&image, own, own);
                }
                settled = false;
            }
        }
        if settled {
            break;
        }
    }
    let direction = |(index, square): (usize, &f64)| Direction {
        value: square.sqrt(),
        vector: vectors.column(index).into(),
    };
    let mut directions: Vec<Direction> = squares.iter().enumerate().map(direction).collect();
    directions.sort_by(|a, b| a.value.total_cmp(&b.value));
    directions
}

/// An orthonormal basis of what `matrix` shrinks below `negligible`.
pub fn null_space(matrix: &DMatrix<f64>, negligible: f64) -> Vec<Vector> {
    (singular_directions(matrix).into_iter())
        .take_while(|direction| direction.value < negligible)
        .map(|direction| direction.vector)
        .collect()
}

/// The sum of `vectors`, of which there is at least one, with these weights.
pub fn combine(vectors: &[Vector], weights: &Vector) -> Vector {
    DMatrix::from_columns(vectors) * weights
}

/// An orthonormal basis that grows by Gram and Schmidt's method.
#[derive(Default)]
pub struct Basis(pub Vec<Vector>);

impl Basis {
    /// The part of `vector` that is square to the basis.
    pub fn reject(&self, mut vector: Vector) -> Vector {
        for known in &self.0 {
            reflect(known.as_slice(), vector.as_mut_slice());
        }
        vector
    }

    /// Adds what is new in `vector`, if that is longer than `negligible`.
    pub fn extend(&mut self, vector: Vector, negligible: f64) -> bool {
        let mut new = self.reject(vector);
        let length = dot(new.as_slice(), new.as_slice()).sqrt();
        if length > negligible {
            new /= length;
            self.0.push(new);
        }
        length > negligible
    }
}

/// A vector of numbers between −1 and 1.
pub fn random_vector(rng: &mut fastrand::Rng, length: usize) -> Vector {
    Vector::from_fn(length, |_, _| 2.0 * rng.f64() - 1.0)
}
