//! Finely sampled paths as a few lines and cubic curves: smooth at any zoom, and easy to edit.

use crate::figure::P2;
use nalgebra::{Matrix2, Vector2};

/// How far the result may stray from the path, in points.
const TOLERANCE: f64 = 0.035;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Piece {
    Line(P2),
    Cubic([P2; 3]),
}

/// One piece that follows all of `points`, if there is one.
fn fit(points: &[P2]) -> Option<Piece> {
    let (start, end) = (points[0], points[points.len() - 1]);
    let chord = end - start;
    let off_chord = |point: &P2| {
        (point
            - start
            - chord
                * ((point - start).dot(&chord) / chord.norm_squared().max(1e-18)).clamp(0.0, 1.0))
        .norm()
    };
    if points
        .iter()
        .all(|point| off_chord(point) <= TOLERANCE / 3.0)
    {
        return Some(Piece::Line(end));
    }
    // Midpoints hold the curve to long straight stretches too.
    let mut length = 0.0;
    let mut samples: Vec<(f64, P2)> = Vec::with_capacity(3 * points.len());
    for pair in points.windows(2) {
        let step = (pair[1] - pair[0]).norm();
        samples.extend(
            [0.25, 0.75, 1.0].map(|share| (length + share * step, pair[0].lerp(&pair[1], share))),
        );
        length += step;
    }
    samples.iter_mut().for_each(|sample| sample.0 /= length);
    let weights = |t: f64| Vector2::new(3.0 * t * (1.0 - t) * (1.0 - t), 3.0 * t * t * (1.0 - t));
    let from_ends = |t: f64| start * (1.0 - t).powi(3) + end * t.powi(3);
    for _ in 0..4 {
        let normal: Matrix2<f64> = samples
            .iter()
            .map(|(t, _)| weights(*t) * weights(*t).transpose())
            .sum();
        let controls = samples
            .iter()
            .map(|(t, point)| (point - from_ends(*t)) * weights(*t).transpose())
            .sum::<Matrix2<f64>>()
            * normal.try_inverse()?;
        let (curve, mut worst) = (|t: f64| from_ends(t) + controls * weights(t), 0f64);
        for (t, point) in &mut samples {
            let heading = (curve(*t + 1e-4) - curve(*t - 1e-4)) / 2e-4;
            *t = (*t + (*point - curve(*t)).dot(&heading) / heading.norm_squared().max(1e-12))
                .clamp(0.0, 1.0);
            worst = worst.max((*point - curve(*t)).norm());
        }
        let inner: [P2; 2] = [controls.column(0).into(), controls.column(1).into()];
        if worst <= TOLERANCE && (inner[0] - start).norm().max((inner[1] - end).norm()) <= length {
            return Some(Piece::Cubic([inner[0], inner[1], end]));
        } else if worst > 12.0 * TOLERANCE {
            break;
        }
    }
    None
}

/// The pieces that lead on from the first point of `path`.
pub fn pieces(mut path: &[P2]) -> Vec<Piece> {
    let mut pieces = Vec::new();
    while path.len() > 1 {
        let (mut reach, mut piece, mut failed) = (1, Piece::Line(path[1]), path.len());
        while reach + 1 < failed {
            let attempt = if failed == path.len() {
                (3 * reach).min(failed - 1)
            } else {
                (reach + failed) / 2
            };
            match fit(&path[..=attempt]) {
                Some(longer) => (reach, piece) = (attempt, longer),
                None => failed = attempt,
            }
        }
        pieces.push(piece);
        path = &path[reach..];
    }
    pieces
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_circle_becomes_a_few_true_curves_and_a_square_keeps_its_corners() {
        let circle: Vec<P2> = (0..=400)
            .map(|i| f64::from(i) * std::f64::consts::TAU / 400.0)
            .map(|angle| P2::new(angle.cos(), angle.sin()) * 100.0)
            .collect();
        let (mut start, curves) = (circle[0], pieces(&circle));
        assert!(curves.len() <= 8, "{}", curves.len());
        for piece in curves {
            if let Piece::Cubic([a, b, end]) = piece {
                assert!((((start + 3.0 * a + 3.0 * b + end) / 8.0).norm() - 100.0).abs() < 0.05);
            }
            let (Piece::Line(end) | Piece::Cubic([.., end])) = piece;
            start = end;
        }
        let square = crate::figure::Rect::around(P2::zeros(), P2::repeat(4.0)).outline();
        assert_eq!(
            pieces(&square),
            square[1..]
                .iter()
                .map(|corner| Piece::Line(*corner))
                .collect::<Vec<_>>()
        );
    }
}
