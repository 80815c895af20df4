//! Angles: radians inside, degrees in [0, 360) outside.

use super::tolerance::{ROUND_DEGREES, WHOLE_TURN_DEGREES};
use std::f64::consts::{PI, TAU};

/// The same direction in [0, 2π). NaN stays NaN, and an infinite angle becomes NaN.
#[inline]
pub fn positive(angle: f64) -> f64 {
    // Most angles are within a turn of the range, and `floor` is a call on common processors.
    let wrapped = match angle {
        0.0..TAU => return angle.abs(),
        _ if (-TAU..0.0).contains(&angle) => angle + TAU,
        _ => angle - TAU * (angle / TAU).floor(),
    };
    if (0.0..TAU).contains(&wrapped) || wrapped.is_nan() {
        wrapped
    } else {
        0.0
    }
}

/// The same direction in [−π, π). NaN stays NaN.
pub fn signed(angle: f64) -> f64 {
    positive(angle + PI) - PI
}

/// `angle` plus the whole turns that bring it nearest to `near`.
#[inline]
pub fn unwrap(angle: f64, near: f64) -> f64 {
    if (near - angle).abs() < PI {
        return angle;
    }
    angle + TAU * ((near - angle) / TAU).round()
}

/// The same direction in [0, 2π), and 0 if only rounding error keeps it short of a whole turn.
#[inline]
pub fn reported(angle: f64) -> f64 {
    let angle = positive(angle);
    if angle.to_degrees() > 360.0 - WHOLE_TURN_DEGREES {
        0.0
    } else {
        angle
    }
}

/// Degrees in [0, 360); a round angle that only rounding error has blurred reads as round.
#[inline]
pub fn degrees(angle: f64) -> f64 {
    let degrees = reported(angle).to_degrees();
    let round = f64::from((degrees * 1e6 + 0.5) as i32) / 1e6;
    if (degrees - round).abs() < ROUND_DEGREES {
        round
    } else {
        degrees
    }
}

/// Radians in [0, 2π). Whole turns go first, while that is still exact.
pub fn radians(degrees: f64) -> f64 {
    if (0.0..360.0).contains(&degrees) {
        degrees.to_radians()
    } else {
        positive(degrees.rem_euclid(360.0).to_radians())
    }
}

/// Sine and cosine, exact at right angles so that axes typed as parallel are parallel.
pub fn sin_cos_degrees(degrees: f64) -> (f64, f64) {
    match degrees.rem_euclid(360.0) {
        0.0 => (0.0, 1.0),
        90.0 => (1.0, 0.0),
        180.0 => (0.0, -1.0),
        270.0 => (-1.0, 0.0),
        other => other.to_radians().sin_cos(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nan_does_not_pass_for_a_direction() {
        for wrap in [positive, signed, degrees, radians] {
            assert!(wrap(f64::NAN).is_nan() && wrap(f64::INFINITY).is_nan());
        }
    }

    #[test]
    fn reported_angles_stay_below_a_whole_turn() {
        for angle in [-1e-17, -1e-14, 0.0, TAU, -TAU] {
            assert_eq!(degrees(angle), 0.0);
        }
        assert!((degrees(-PI / 2.0) - 270.0).abs() < 1e-12);
        assert_eq!(radians(720_000_090.0), PI / 2.0);
    }
}
