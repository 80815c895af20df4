//! The seeded search for circuits. It is numerical, and may miss one.

use super::model::{Model, Motion, State, weakest_directions};
use super::path::Path;
use nalgebra::DMatrix;
use std::f64::consts::PI;

/// Random starts tried after the user's guess.
pub const STARTS: usize = 400;
/// The closure error allowed to an overconstrained chain, in radians and in lengths of its longest link.
/// Dimensions typed to six digits stay within it.
pub const LOOSE: f64 = 5e-5;
/// The closure error allowed to any other chain.
pub const TIGHT: f64 = 1e-12;
/// Singular values below this count as zero.
const NEGLIGIBLE: f64 = 1e-3;

/// The freedom of a chain at a closed pose.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Mobility {
    /// The joints' freedoms less the rank of the Jacobian.
    pub total: usize,
    /// Of those, the ones in which a single link spins or slides and nothing else moves.
    pub idle: usize,
    pub rank: usize,
}

impl Mobility {
    pub fn driven(&self) -> usize {
        self.total.saturating_sub(self.idle)
    }

    pub fn tolerance(&self) -> f64 {
        if self.rank < 6 { LOOSE } else { TIGHT }
    }
}

#[derive(Debug)]
pub struct Search {
    pub paths: Vec<Path>,
    /// `None` if the chain never closed.
    pub mobility: Option<Mobility>,
    /// The state nearest to closing, and its error.
    pub best: (f64, State),
    /// Some path was found but could not be followed all the way round.
    pub gave_up: bool,
}

/// Levenberg–Marquardt from a rough start; returns the closure error reached.
fn assemble(model: &Model, state: &mut State) -> f64 {
    let (mut layout, mut damping) = (model.lay_out(state), 0.3);
    for _ in 0..80 {
        let (jacobian, error) = (layout.jacobian(&[]), layout.error.norm());
        if error < 1e-14 || damping > 1e3 {
            break;
        }
        let normal =
            &jacobian * jacobian.transpose() + DMatrix::identity(6, 6) * (damping * error + 1e-13);
        let Some(factors) = normal.cholesky() else {
            break;
        };
        let mut trial = state.clone();
        model.advance(
            &mut trial,
            &jacobian.tr_mul(&factors.solve(&-Motion::from_column_slice(layout.error.as_slice()))),
        );
        let next = model.lay_out(&trial);
        if next.error.norm() < error {
            let stalled = next.error.norm() > 0.9995 * error;
            (*state, layout, damping) = (trial, next, damping / 3.0);
            if stalled {
                break;
            }
        } else {
            damping *= 8.0;
        }
    }
    layout.error.norm()
}

pub fn search(model: &Model) -> Search {
    let mut rng = fastrand::Rng::with_seed(0x4c69_6e6b);
    let mut found = Search {
        paths: Vec::new(),
        mobility: None,
        best: (f64::INFINITY, model.guess()),
        gave_up: false,
    };
    let (mut votes, mut failures) = (std::collections::BTreeMap::<Mobility, usize>::new(), 0);
    for start in 0..=STARTS {
        let mut state = model.guess();
        if start > 0 {
            model.advance(
                &mut state,
                &Motion::from_fn(model.freedoms, |_, _| PI * (2.0 * rng.f64() - 1.0)),
            );
        }
        let error = assemble(model, &mut state);
        if error.max(TIGHT) < 0.999 * found.best.0 {
            found.best = (error.max(TIGHT), state.clone());
        }
        if error > LOOSE || !model.slides_within_limit(&state) {
            continue;
        }
        let layout = model.lay_out(&state);
        let (directions, idle) = (
            weakest_directions(&layout.jacobian(&[])),
            model.idle_motions(&layout),
        );
        // Near a singular pose the rank is in doubt; other starts will do better.
        if directions
            .iter()
            .chain(&idle)
            .any(|(value, _)| (NEGLIGIBLE / 4.0..2.0 * NEGLIGIBLE).contains(value))
        {
            continue;
        }
        let total = directions
            .iter()
            .filter(|(value, _)| *value < NEGLIGIBLE)
            .count();
        let idle: Vec<Motion> = idle
            .into_iter()
            .filter(|(value, _)| *value < NEGLIGIBLE)
            .map(|(_, motion)| motion)
            .collect();
        let mobility = Mobility {
            total,
            idle: idle.len(),
            rank: model.freedoms - total,
        };
        if error > mobility.tolerance() {
            continue;
        }
        *votes.entry(mobility).or_default() += 1;
        if mobility.driven() == 1
            && failures < 3
            && !found.paths.iter().any(|path| path.contains(model, &state))
        {
            match Path::follow(model, &state, &idle, mobility.tolerance()) {
                Some(path) => {
                    found.paths.push(path);
                    found.mobility.get_or_insert(mobility);
                }
                None => failures += 1,
            }
        }
    }
    found.gave_up = failures > 0;
    found.mobility = found.mobility.or(votes
        .into_iter()
        .max_by_key(|(_, count)| *count)
        .map(|(mobility, _)| mobility));
    found
}
