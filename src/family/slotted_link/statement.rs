//! The ways in which a user states a law, and what each must satisfy. Angles are in degrees.

use super::segment::Segment;
use crate::error::{Result, input_error};
use crate::geometry::tolerance::motion::{LEAST_STEP_DEGREES, SAME_DEGREES, SAME_VALUE};
use crate::language::t;
use crate::numbers::short;

const MOST_ROWS: usize = 10_000;

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Statement {
    /// One stroke at constant speed, given by four of the dimensions.
    #[default]
    Stroke,
    /// Rows of (φ, ψ), as they were given.
    Rows(Vec<[f64; 2]>),
    /// One after another, from the dimensions phi0 and psi0.
    Segments(Vec<Segment>),
}

impl Statement {
    /// Refuses rows that do not advance, cover more than a turn, or cover one and do not close.
    pub fn rows(rows: Vec<[f64; 2]>) -> Result<Self> {
        if !(2..=MOST_ROWS).contains(&rows.len()) {
            return Err(input_error!(
                "law-row-count",
                most = MOST_ROWS,
                count = rows.len()
            ));
        }
        let table = unwrapped(&rows);
        let advances = |pair: &[[f64; 2]]| pair[1][0] - pair[0][0] >= LEAST_STEP_DEGREES;
        if let Some(index) = table.windows(2).position(|pair| !advances(pair)) {
            return Err(input_error!(
                "law-not-increasing",
                row = index + 2,
                phi = short(rows[index + 1][0]),
                previous = short(rows[index][0])
            ));
        }
        let [span, rise] = [0, 1].map(|column| table[table.len() - 1][column] - table[0][column]);
        check_cycle(span, rise).map(|()| Self::Rows(rows))
    }

    /// Refuses segments that cover more than a turn, or cover one and do not close.
    pub fn segments(segments: Vec<Segment>) -> Result<Self> {
        if !(1..=MOST_ROWS).contains(&segments.len()) {
            return Err(input_error!(
                "law-segment-count",
                most = MOST_ROWS,
                count = segments.len()
            ));
        }
        let span = segments.iter().map(|segment| segment.span).sum();
        let rise = segments.iter().map(|segment| segment.rise).sum();
        check_cycle(span, rise).map(|()| Self::Segments(segments))
    }

    /// A line for each place at which the output's speed jumps. Only segments can ask for that.
    pub fn warnings(&self) -> Vec<String> {
        let Self::Segments(segments) = self else {
            return Vec::new();
        };
        let closed = is_whole_turn(segments.iter().map(|segment| segment.span).sum());
        let jump = |index: usize| {
            let next = (index + 1) % segments.len();
            let change = segments[next].end_speed() - segments[index].end_speed();
            (change.abs() > SAME_VALUE)
                .then(|| t!("law-speed-jumps", first = index + 1, second = next + 1))
        };
        (0..segments.len() - usize::from(!closed))
            .filter_map(jump)
            .collect()
    }
}

pub fn is_whole_turn(span: f64) -> bool {
    (span - 360.0).abs() <= SAME_DEGREES
}

/// Undoes the wrapping of φ and ψ at 360°, and makes ψ equal where only noise parts it.
pub fn unwrapped(rows: &[[f64; 2]]) -> Vec<[f64; 2]> {
    let mut table = rows.to_vec();
    for index in 1..rows.len() {
        let [phi_step, psi_step] =
            [0, 1].map(|column| rows[index][column] - rows[index - 1][column]);
        let phi_step = if phi_step < -180.0 {
            phi_step + 360.0
        } else {
            phi_step
        };
        let psi_step = if psi_step.abs() > 270.0 {
            less_whole_turns(psi_step)
        } else {
            psi_step
        };
        let psi_step = if psi_step.abs() <= SAME_DEGREES {
            0.0
        } else {
            psi_step
        };
        let [phi, psi] = table[index - 1];
        table[index] = [phi + phi_step, psi + psi_step];
    }
    table
}

fn less_whole_turns(angle: f64) -> f64 {
    angle - 360.0 * (angle / 360.0).round()
}

fn check_cycle(span: f64, rise: f64) -> Result<()> {
    let closes = less_whole_turns(rise).to_radians().abs() <= SAME_VALUE;
    match is_whole_turn(span) {
        true if closes => Ok(()),
        true => Err(input_error!("law-not-closed", gap = short(rise))),
        false if span < 360.0 => Ok(()),
        false => Err(input_error!("law-over-a-turn", span = short(span))),
    }
}
