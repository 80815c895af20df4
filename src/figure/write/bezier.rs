//! Finely sampled paths as a few lines and cubic curves: smooth at any zoom, and easy to edit.
//!
//! A path is cut at its corners. Each run between them is taken for samples of a smooth curve, which kurbo fits.

use crate::figure::P2;
use crate::geometry::tolerance::drawing::SAME_POINT_PT as SAME_POINT;
use kurbo::simplify::SimplifyBezPath;
use kurbo::{CubicBez, Line, ParamCurve, ParamCurveDeriv, ParamCurveNearest, PathEl, Point, Vec2};

/// A path that turns by more radians than this at one point has a corner there, however short its sides.
const SHARPEST_BEND: f64 = 0.6;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Piece {
    Line(P2),
    Cubic([P2; 3]),
}

fn place(point: Point) -> P2 {
    P2::new(point.x, point.y)
}

/// Whether rounding off the path at `at` would be seen.
fn is_corner(before: Point, at: Point, after: Point, tolerance: f64) -> bool {
    let [arriving, leaving] = [at - before, after - at];
    let turn = arriving.cross(leaving).atan2(arriving.dot(leaving)).abs();
    let bulge = arriving.hypot().max(leaving.hypot()) * turn / 8.0;
    turn > SHARPEST_BEND || bulge > tolerance
}

/// The smooth curve through three or more points, with one segment for each chord.
fn curve_through(run: &[Point]) -> SimplifyBezPath {
    let chords: Vec<Vec2> = run.windows(2).map(|pair| pair[1] - pair[0]).collect();
    // The tangent of the circle through a point and its neighbours.
    let inner =
        |pair: &[Vec2]| (pair[0] / pair[0].hypot2() + pair[1] / pair[1].hypot2()).normalize();
    let mirrored =
        |tangent: Vec2, chord: Vec2| chord * (2.0 * chord.dot(tangent) / chord.hypot2()) - tangent;
    let mut tangents: Vec<Vec2> = chords.windows(2).map(inner).collect();
    tangents.push(mirrored(
        tangents[tangents.len() - 1],
        chords[chords.len() - 1],
    ));
    tangents.insert(0, mirrored(tangents[0], chords[0]));
    let segments = chords.iter().enumerate().map(|(index, chord)| {
        let arm = chord.hypot() / 3.0;
        let [from, to] = [run[index], run[index + 1]];
        PathEl::CurveTo(
            from + tangents[index] * arm,
            to - tangents[index + 1] * arm,
            to,
        )
    });
    SimplifyBezPath::new([PathEl::MoveTo(run[0])].into_iter().chain(segments))
}

/// kurbo measures its fit at twenty places, between which a small feature could hide. This visits every point.
fn passes_all(cubic: &CubicBez, points: &[Point], tolerance: f64) -> bool {
    const NEWTON_STEPS: usize = 6;
    let velocity = cubic.deriv();
    let mut t = 0.0;
    points.iter().all(|point| {
        (0..NEWTON_STEPS).any(|_| {
            let heading = velocity.eval(t).to_vec2();
            t = (t + (*point - cubic.eval(t)).dot(heading) / heading.hypot2()).clamp(0.0, 1.0);
            point.distance_squared(cubic.eval(t)) <= tolerance * tolerance
        })
    })
}

fn straight(points: &[Point], tolerance: f64) -> Option<Piece> {
    let chord = Line::new(points[0], points[points.len() - 1]);
    let is_near =
        |point: &Point| chord.nearest(*point, SAME_POINT).distance_sq <= (tolerance / 3.0).powi(2);
    points
        .iter()
        .all(is_near)
        .then(|| Piece::Line(place(chord.p1)))
}

/// Covers a run that has no corners, each piece reaching as far as it can.
fn fit_run(run: &[Point], tolerance: f64, pieces: &mut Vec<Piece>) {
    if let Some(line) = straight(run, tolerance) {
        return pieces.push(line);
    }
    let curve = curve_through(run);
    let last = run.len() - 1;
    let fit = |from: usize, to: usize| {
        let points = &run[from..=to];
        straight(points, tolerance).or_else(|| {
            let range = from as f64 / last as f64..to as f64 / last as f64;
            let (cubic, _) = kurbo::fit_to_cubic(&curve, range, tolerance)?;
            passes_all(&cubic, points, tolerance)
                .then(|| Piece::Cubic([cubic.p1, cubic.p2, run[to]].map(place)))
        })
    };
    let mut from = 0;
    while from < last {
        let mut piece = Piece::Line(place(run[from + 1]));
        let mut reached = from + 1;
        let mut failed = last + 1;
        while reached + 1 < failed {
            let attempt = if failed > last {
                last.min(from + 4 * (reached - from))
            } else {
                reached.midpoint(failed)
            };
            match fit(from, attempt) {
                Some(longer) => (piece, reached) = (longer, attempt),
                None => failed = attempt,
            }
        }
        pieces.push(piece);
        from = reached;
    }
}

/// The pieces that lead on from the first point of `path`. They pass within `tolerance` of every point, and
/// keep its corners. A path that stays in one place gives one line of no length, which a round cap shows as a dot.
pub fn pieces(path: &[P2], tolerance: f64) -> Vec<Piece> {
    let [_, .., end] = path else {
        return Vec::new();
    };
    let mut points: Vec<Point> = path.iter().map(|at| Point::new(at.x, at.y)).collect();
    points.dedup_by(|next, kept| next.distance_squared(*kept) < SAME_POINT * SAME_POINT);
    let last = points.len() - 1;
    if last == 0 {
        return vec![Piece::Line(*end)];
    }
    points[last] = Point::new(end.x, end.y);
    let mut pieces = Vec::new();
    let mut start = 0;
    for index in 1..=last {
        if index == last
            || is_corner(
                points[index - 1],
                points[index],
                points[index + 1],
                tolerance,
            )
        {
            fit_run(&points[start..=index], tolerance, &mut pieces);
            start = index;
        }
    }
    pieces
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::tolerance::drawing::FIT_PT as TOLERANCE;

    fn pieces(path: &[P2]) -> Vec<Piece> {
        super::pieces(path, TOLERANCE)
    }

    use std::f64::consts::TAU;

    fn polar(count: u32, radius: impl Fn(f64) -> f64) -> Vec<P2> {
        let angles = (0..=count).map(|step| TAU * f64::from(step) / f64::from(count));
        angles
            .map(|angle| P2::new(angle.cos(), angle.sin()) * radius(angle))
            .collect()
    }

    fn segments(path: &[P2]) -> Vec<kurbo::PathSeg> {
        let point = |at: P2| Point::new(at.x, at.y);
        let element = |piece| match piece {
            Piece::Line(end) => PathEl::LineTo(point(end)),
            Piece::Cubic([a, b, end]) => PathEl::CurveTo(point(a), point(b), point(end)),
        };
        let start = PathEl::MoveTo(point(path[0]));
        kurbo::segments(
            [start]
                .into_iter()
                .chain(pieces(path).into_iter().map(element)),
        )
        .collect()
    }

    #[test]
    fn a_circle_becomes_a_few_true_curves_that_join_smoothly() {
        let curves = segments(&polar(400, |_| 100.0));
        assert!(curves.len() <= 5, "{}", curves.len());
        for curve in &curves {
            let mut radii =
                (0..=20).map(|step| curve.eval(f64::from(step) / 20.0).to_vec2().hypot());
            assert!(radii.all(|radius| (radius - 100.0).abs() <= TOLERANCE));
        }
        for pair in curves.windows(2) {
            let [before, after] = [pair[0].to_cubic(), pair[1].to_cubic()];
            let turn = (before.p3 - before.p2).normalize() - (after.p1 - after.p0).normalize();
            assert!(turn.hypot() < 1e-6);
        }
    }

    #[test]
    fn corners_are_kept_and_repeated_points_do_no_harm() {
        let square = crate::figure::Rect::around(P2::zeros(), P2::repeat(4.0)).outline();
        let sides: Vec<Piece> = square[1..].iter().copied().map(Piece::Line).collect();
        let doubled: Vec<P2> = square.iter().flat_map(|corner| [*corner; 2]).collect();
        assert_eq!(pieces(&square), sides);
        assert_eq!(pieces(&doubled), sides);
        assert_eq!(pieces(&doubled[..2]), [Piece::Line(square[0])]);
    }

    #[test]
    fn no_point_is_missed_not_even_on_a_narrow_bump() {
        let mut random = fastrand::Rng::with_seed(5);
        for _ in 0..30 {
            let lobes = f64::from(random.u8(1..6));
            let bump_at = TAU * random.f64();
            let bump = |angle: f64| 0.15 * (-((angle - bump_at) / 0.01).powi(2)).exp();
            let path = polar(random.u32(20..2000), |angle| {
                60.0 + 9.0 * (lobes * angle).cos() + bump(angle)
            });
            let curves = segments(&path);
            for at in path.iter().map(|at| Point::new(at.x, at.y)) {
                let mut distances = curves
                    .iter()
                    .map(|curve| curve.nearest(at, 1e-6).distance_sq.sqrt());
                assert!(distances.any(|distance| distance <= TOLERANCE), "{at}");
            }
        }
    }
}
