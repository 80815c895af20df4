//! The real roots of linear and quadratic equations.
//!
//! The linear equations are solved first, and so are those that sums of the quadrics leave, until
//! no more appear. That brings a dyad down to one quadratic, which has a closed form.

use super::homotopy;
use crate::geometry::tolerance::multibody::CANDIDATE;
use crate::mechanism::multibody::linear::{Basis, Vector, null_space, singular_directions};
use crate::mechanism::multibody::progress::Stage;
use nalgebra::DMatrix;

/// An affine function of the unknowns: the constant, then a factor for each.
pub type Form = Vector;
/// A sum of products of two forms.
pub type Quadric = Vec<[Form; 2]>;

pub struct Quadrics {
    /// One more than the number of unknowns.
    size: usize,
    pub linear: Vec<Form>,
    pub defining: Vec<Quadric>,
    /// These follow from the others, but may help to leave linear equations.
    pub implied: Vec<Quadric>,
}

/// What a search for roots found.
pub struct Found<T> {
    pub all: Vec<T>,
    /// It is known to have missed none.
    pub complete: bool,
    /// The arithmetic that it took, roughly.
    pub work: usize,
}

impl<T> Found<T> {
    pub fn none(complete: bool) -> Self {
        Self {
            all: Vec::new(),
            complete,
            work: 0,
        }
    }
}

/// The solutions of `equations`, as a matrix that gives the old unknowns from fewer new ones.
/// Both start with the number one. `None` if the equations contradict each other.
fn solve_linear(equations: &[Form], size: usize, negligible: f64) -> Option<DMatrix<f64>> {
    let count = equations.len();
    let factors = DMatrix::from_fn(count, size - 1, |row, column| equations[row][column + 1]);
    let constants = Vector::from_fn(count, |row, _| equations[row][0]);
    let directions = singular_directions(&factors);
    let (free, bound) =
        directions.split_at(directions.partition_point(|own| own.value < negligible));
    let mut nearest = Vector::zeros(size - 1);
    // The second pass wins back the digits that the first loses on weak directions.
    for _ in 0..2 {
        let pull = factors.tr_mul(&(&constants + &factors * &nearest));
        for own in bound {
            nearest -= &own.vector * (own.vector.dot(&pull) / own.value.powi(2));
        }
    }
    let miss = (constants + factors * &nearest).norm();
    let free = free.iter().map(|own| own.vector.clone().insert_row(0, 0.0));
    let columns: Vec<Vector> = [nearest.insert_row(0, 1.0)]
        .into_iter()
        .chain(free)
        .collect();
    (miss < CANDIDATE + 10.0 * negligible).then(|| DMatrix::from_columns(&columns))
}

/// The entries on and above the diagonal, from row and column `first` on.
fn upper_triangle(matrix: &DMatrix<f64>, first: usize) -> Vector {
    let places = (first..matrix.nrows()).flat_map(|j| (first..=j).map(move |i| (i, j)));
    Vector::from_vec(places.map(|place| matrix[place]).collect())
}

/// The linear equations that are left when squares cancel in sums of the quadrics.
fn linear_remainders(quadrics: &[DMatrix<f64>], negligible: f64) -> Vec<Form> {
    let squares: Vec<Vector> = quadrics.iter().map(|own| upper_triangle(own, 1)).collect();
    if squares.is_empty() {
        return Vec::new();
    }
    let remainder = |weights: Vector| {
        let terms = quadrics
            .iter()
            .zip(&weights)
            .map(|(own, weight)| own.column(0) * (2.0 * weight));
        let mut form: Form = terms.sum();
        form[0] /= 2.0;
        form
    };
    let sums = null_space(&DMatrix::from_columns(&squares), negligible);
    sums.into_iter().map(remainder).collect()
}

impl Quadrics {
    pub fn new(size: usize) -> Self {
        Self {
            size,
            linear: Vec::new(),
            defining: Vec::new(),
            implied: Vec::new(),
        }
    }

    /// The old unknowns from as few new ones as linear algebra can leave, and the symmetric
    /// matrices of the quadrics in those.
    fn reduce(&self, negligible: f64) -> Option<(DMatrix<f64>, Vec<DMatrix<f64>>)> {
        let mut expansion = solve_linear(&self.linear, self.size, negligible)?;
        let matrix = |quadric: &Quadric| {
            let product =
                |[a, b]: &[Form; 2]| expansion.tr_mul(a) * expansion.tr_mul(b).transpose();
            let sum: DMatrix<f64> = quadric.iter().map(product).sum();
            (sum.transpose() + sum) * 0.5
        };
        let mut quadrics: Vec<_> = self
            .defining
            .iter()
            .chain(&self.implied)
            .map(matrix)
            .collect();
        loop {
            let size = expansion.ncols();
            let step = solve_linear(&linear_remainders(&quadrics, negligible), size, negligible)?;
            if step.ncols() == size {
                return Some((expansion, quadrics));
            }
            expansion *= &step;
            (quadrics.iter_mut()).for_each(|own| *own = step.tr_mul(own) * &step);
        }
    }

    /// The real roots, and perhaps some that only come near to being so. Coefficients are taken
    /// to be uncertain by less than `negligible`.
    pub fn real_roots(&self, negligible: f64, most_work: usize, stage: Stage) -> Found<Vector> {
        let Some((expansion, quadrics)) = self.reduce(negligible) else {
            return Found::none(true);
        };
        // A quadric that nearly repeats earlier ones is left to the last.
        let mut independent = Basis::default();
        let mut chosen = Vec::new();
        for least in [negligible.max(0.03), negligible] {
            let defining = quadrics[..self.defining.len()].iter();
            chosen.extend(defining.filter(|own| independent.extend(upper_triangle(own, 0), least)));
        }
        let chosen: Vec<DMatrix<f64>> = chosen.into_iter().map(|own| own / own.norm()).collect();
        let found = homotopy::roots(&chosen, expansion.ncols(), negligible, most_work, stage);
        let slack = CANDIDATE + 10.0 * negligible;
        let real = |root: &homotopy::Point| {
            let part =
                |of: fn(&homotopy::Complex) -> f64| Vector::from_vec(root.iter().map(of).collect());
            let [real, imaginary] = [part(|z| z.re), part(|z| z.im)];
            let fits =
                |own: &DMatrix<f64>| real.dot(&(own * &real)).abs() < slack * real.norm_squared();
            (imaginary.norm() < slack && quadrics.iter().all(fits)).then(|| &expansion * real)
        };
        Found {
            all: found.all.iter().filter_map(real).collect(),
            complete: found.complete,
            work: found.work + 50 * self.size.pow(3),
        }
    }
}
