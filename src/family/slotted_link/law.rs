//! The output's law of motion over a whole turn of the crank.

use super::segment::{Motion, Segment};
use super::statement;
use crate::geometry::spline::{self, Knot};
use crate::geometry::tolerance::motion::{INSTANT, SAME_VALUE};
use crate::geometry::{angle, roots};
use crate::mechanism::Event;
use std::f64::consts::TAU;

/// A stretch of the law. Its ends are φ, then ψ with its first two derivatives.
#[derive(Clone, Copy, Debug)]
struct Piece {
    from: Knot,
    to: Knot,
    /// Without one, it is the quintic between its ends.
    motion: Option<Motion>,
}

impl Piece {
    fn quintic(from: Knot, to: Knot) -> Self {
        Self {
            from,
            to,
            motion: None,
        }
    }

    fn of_segment(segment: &Segment, phi: f64, psi: f64) -> Self {
        let span = segment.span.to_radians();
        let rise = segment.rise.to_radians();
        let bend = |t| segment.motion.at(t)[2] * rise / (span * span);
        Self {
            from: (phi, [psi, segment.end_speed(), bend(0.0)]),
            to: (phi + span, [psi + rise, segment.end_speed(), bend(1.0)]),
            motion: Some(segment.motion),
        }
    }

    fn rise(&self) -> f64 {
        self.to.1[0] - self.from.1[0]
    }

    fn at(&self, phi: f64) -> [f64; 3] {
        let Some(motion) = self.motion else {
            return spline::quintic(self.from, self.to, phi);
        };
        let span = self.to.0 - self.from.0;
        let [share, rate, bend] = motion
            .at((phi - self.from.0) / span)
            .map(|unit| unit * self.rise());
        [self.from.1[0] + share, rate / span, bend / (span * span)]
    }

    fn rests(&self) -> bool {
        let ([_, v0, a0], [_, v1, a1]) = (self.from.1, self.to.1);
        [self.rise(), v0, a0, v1, a1]
            .iter()
            .all(|value| value.abs() <= INSTANT)
    }

    /// Where the output turns round between its ends.
    fn reversals(&self) -> Vec<f64> {
        const SAMPLES: u32 = 360;
        let rate = |phi| self.at(phi)[1];
        let span = self.to.0 - self.from.0;
        let samples: Vec<roots::Sample> = (0..=SAMPLES)
            .map(|step| self.from.0 + span * f64::from(step) / f64::from(SAMPLES))
            .map(|phi| (phi, rate(phi)))
            .filter(|sample| sample.1.abs() > SAME_VALUE)
            .collect();
        let brackets = samples
            .windows(2)
            .filter(|pair| pair[0].1 * pair[1].1 < 0.0);
        brackets
            .map(|pair| roots::bracketed(rate, pair[0], pair[1]))
            .collect()
    }
}

/// If what the user stated covers less than a turn, one more piece is the return stroke. It joins
/// both ends with continuous velocity and acceleration, and is the only piece that can turn round.
#[derive(Clone, Debug)]
pub struct Law {
    pieces: Vec<Piece>,
    return_stroke: Option<Piece>,
    /// φ at the start and the end of the working stroke.
    pub working: [f64; 2],
}

impl Law {
    /// Through rows in degrees, with φ ascending and neither angle wrapped. Between two rows ψ stays
    /// between them, and acceleration is continuous all round. Two rows give constant speed.
    pub fn through(rows: &[[f64; 2]]) -> Self {
        let [phi, psi] = [0, 1].map(|column| {
            let angles = rows.iter().map(|row| row[column].to_radians());
            angles.collect::<Vec<_>>()
        });
        let closed = statement::is_whole_turn(rows[rows.len() - 1][0] - rows[0][0]);
        let knots = spline::shape_preserving(&phi, &psi, closed);
        let pieces = knots
            .windows(2)
            .map(|pair| Piece::quintic(pair[0], pair[1]));
        Self::completed(pieces.collect(), closed)
    }

    /// One or more segments from `start`, which is (φ, ψ) in degrees. Each is followed exactly, so
    /// velocity and acceleration jump where the segments say so.
    pub fn of_segments(start: [f64; 2], segments: &[Segment]) -> Self {
        let [mut phi, mut psi] = start.map(f64::to_radians);
        let mut pieces = Vec::new();
        for segment in segments {
            let piece = Piece::of_segment(segment, phi, psi);
            (phi, [psi, _, _]) = piece.to;
            pieces.push(piece);
        }
        let span = segments.iter().map(|segment| segment.span).sum();
        Self::completed(pieces, statement::is_whole_turn(span))
    }

    fn completed(mut pieces: Vec<Piece>, closed: bool) -> Self {
        let start = pieces[0].from;
        let end = pieces[pieces.len() - 1].to;
        let return_stroke = (!closed).then(|| Piece::quintic(end, (start.0 + TAU, start.1)));
        pieces.extend(return_stroke);
        Self {
            pieces,
            return_stroke,
            working: [start.0, end.0],
        }
    }

    /// ψ and its first two derivatives. Each further turn of the crank adds the output's whole turns.
    pub fn at(&self, phi: f64) -> [f64; 3] {
        let start = self.pieces[0].from;
        let end = self.pieces[self.pieces.len() - 1].to;
        let within = start.0 + angle::positive(phi - start.0);
        let begun = self.pieces.partition_point(|piece| piece.from.0 <= within);
        let [psi, rate, bend] = self.pieces[begun.max(1) - 1].at(within);
        let turns = ((phi - within) / TAU).round();
        [psi + turns * (end.1[0] - start.1[0]), rate, bend]
    }

    /// Every φ in [0, 2π) at which the output stops, turns round, rests or moves on, ascending.
    pub fn events(&self) -> Vec<(f64, Event)> {
        let before = self.pieces.iter().cycle().skip(self.pieces.len() - 1);
        let at_start = |(piece, before): (&Piece, &Piece)| {
            let event = if piece.rests() {
                Event::Dwell
            } else if before.rests() {
                Event::Nothing
            } else if before.to.1[1] * piece.from.1[1] <= 0.0 {
                Event::Stationary(None)
            } else {
                return None;
            };
            Some((piece.from.0, event))
        };
        let reversals = self.return_stroke.iter().flat_map(Piece::reversals);
        let mut events: Vec<(f64, Event)> = (self.pieces.iter().zip(before))
            .filter_map(at_start)
            .chain(reversals.map(|phi| (phi, Event::Stationary(None))))
            .map(|(phi, event)| (angle::positive(phi), event))
            .collect();
        events.sort_by(|a, b| a.0.total_cmp(&b.0));
        events
    }

    /// Enough samples per turn to see every wiggle of the law.
    pub fn samples(&self) -> usize {
        (4 * (self.pieces.len() + 1)).max(360)
    }
}
