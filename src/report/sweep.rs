//! A grid of designs as CSV, and the answers to a search along one dimension.

use super::csv::Dialect;
use super::{Report, row};
use crate::language::t;
use crate::mechanism::sweep::{Goal, Grid, Solved};
use crate::numbers::{short, significant};
use rayon::prelude::*;
use std::io::{Result, Write};

const COLUMNS: [&str; 9] = [
    "assembles",
    "crank_turns",
    "circuits",
    "phi_at_min",
    "psi_min",
    "phi_at_max",
    "psi_max",
    "swing",
    "time_ratio",
];

fn rows(grid: &Grid, rows: std::ops::Range<u64>, dialect: Dialect) -> Result<Vec<u8>> {
    let mut text = Vec::new();
    let mut csv = dialect.writer(&mut text);
    for row in rows {
        let outcome = grid.counted_outcome(row);
        csv.numbers(grid.values(row).map(Some))?;
        csv.flags([outcome.circuits > 0, outcome.crank_turns]);
        let extremes = outcome
            .extremes
            .into_iter()
            .flat_map(|extreme| [0, 1].map(|angle| extreme.map(|angles| angles[angle])));
        csv.numbers(
            [Some(outcome.circuits as f64)]
                .into_iter()
                .chain(extremes)
                .chain([outcome.swing, outcome.time_ratio]),
        )?;
        csv.end_row()?;
    }
    csv.finish().map(|()| text)
}

/// Works on all cores a batch at a time, so rows come in order and memory does not grow with their number.
pub fn write(
    out: &mut dyn Write,
    grid: &Grid,
    dialect: Dialect,
    progress: &dyn Fn(u64),
) -> Result<()> {
    let parameters = grid.design.parameters();
    let mut csv = dialect.writer(&mut *out);
    csv.texts(
        grid.axes
            .iter()
            .map(|axis| parameters[axis.parameter].name.as_str())
            .chain(COLUMNS),
    )?;
    csv.end_row()?;
    csv.finish()?;
    let total = grid.rows();
    let is_slow = grid.design.effort() == crate::mechanism::Effort::Search;
    let share = if is_slow { 1 } else { 128 };
    let shares = 32 * rayon::current_num_threads();
    for start in (0..total).step_by(share * shares) {
        let first_row = |index: usize| (start + (index * share) as u64).min(total);
        for text in (0..shares)
            .into_par_iter()
            .with_max_len(1)
            .map(|index| rows(grid, first_row(index)..first_row(index + 1), dialect))
            .collect::<Vec<_>>()
        {
            out.write_all(&text?)?;
        }
        progress(first_row(shares));
    }
    Ok(())
}

pub fn solved(grid: &Grid, goal: Goal, wanted: f64, solved: &Solved) -> Report {
    let mut report = Report::default();
    let parameters = grid.design.parameters();
    let name = parameters[grid.axes[0].parameter].name.as_str();
    let optional =
        |value: Option<f64>| value.map_or_else(|| "–".to_owned(), |value| significant(value, 9));
    let rows = solved.values.iter().map(|(value, outcome)| {
        let crank = if outcome.crank_turns {
            t!("solved-crank-turns")
        } else {
            t!("solved-crank-rocks")
        };
        row([
            &significant(*value, 10),
            &optional(outcome.swing),
            &optional(outcome.time_ratio),
            &crank,
        ])
    });
    let wanted = short(wanted);
    let header = [
        name,
        t!("solved-swing"),
        t!("solved-time-ratio"),
        t!("solved-crank"),
    ];
    report
        .heading(t!("solved-heading", name, goal = goal.id(), wanted))
        .table(&header, rows);
    report
}

pub fn why_unsolved(grid: &Grid, goal: Goal, wanted: f64, solved: &Solved) -> String {
    let axis = grid.axes[0];
    let name = &grid.design.parameters()[axis.parameter].name;
    let seen = match solved.reached {
        Some([low, high]) => t!("unsolved-seen", low = short(low), high = short(high)),
        None => t!("unsolved-none-seen").to_owned(),
    };
    let [from, to, wanted] = [axis.from, axis.to, wanted].map(short);
    t!(
        "unsolved-goal",
        name,
        from,
        to,
        goal = goal.id(),
        wanted,
        seen
    )
}
