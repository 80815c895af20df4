//! Smooth curves through tabulated values.

/// A place, and the value there with its first two derivatives.
pub type Knot = (f64, [f64; 3]);

/// The first and second derivative at each `x` of the cubic spline through (`x`, `y`).
/// A `closed` spline has the same derivatives at both ends; an open one ends in parabolas.
pub fn knots(x: &[f64], y: &[f64], closed: bool) -> Vec<[f64; 2]> {
    let last = x.len() - 1;
    let width = |piece: usize| x[piece + 1] - x[piece];
    let chord = |piece: usize| (y[piece + 1] - y[piece]) / width(piece);
    let mut bends = vec![0.0; x.len()];
    // The equations are diagonally dominant, so each sweep takes a third or more off the error.
    for _ in 0..if last > 1 { 120 } else { 0 } {
        for i in usize::from(!closed)..last {
            let before = (i + last - 1) % last;
            let neighbours = width(before) * bends[before] + width(i) * bends[i + 1];
            bends[i] = (6.0 * (chord(i) - chord(before)) - neighbours)
                / (2.0 * (width(before) + width(i)));
        }
        (bends[0], bends[last]) = if closed {
            (bends[0], bends[0])
        } else {
            (bends[1], bends[last - 1])
        };
    }
    let slope = |i: usize| match i {
        i if i < last => chord(i) - width(i) * (2.0 * bends[i] + bends[i + 1]) / 6.0,
        _ => chord(last - 1) + width(last - 1) * (bends[last - 1] + 2.0 * bends[last]) / 6.0,
    };
    (0..=last).map(|i| [slope(i), bends[i]]).collect()
}

/// Knots at two or more ascending `x`, such that the [`quintic`] between neighbours is strictly
/// monotonic, or constant if their values are equal.
///
/// They are those of the cubic spline wherever that is safe, so smooth data keep its accuracy. A
/// quintic is monotonic if its six Bézier ordinates are, and each knot sets three of them on either side.
pub fn shape_preserving(x: &[f64], y: &[f64], closed: bool) -> Vec<Knot> {
    let last = x.len() - 1;
    let chords: Vec<Chord> = (0..last)
        .map(|i| Chord {
            width: x[i + 1] - x[i],
            rise: y[i + 1] - y[i],
        })
        .collect();
    let before = |i: usize| (i > 0 || closed).then(|| (i + last - 1) % last);
    let after = |i: usize| (i < last || closed).then_some(i % last);
    let chord = |piece: Option<usize>| piece.map(|piece| chords[piece]);
    let rates: Vec<[f64; 2]> = (knots(x, y, closed).into_iter().enumerate())
        .map(|(i, rates)| along_chords(rates, chord(before(i)), chord(after(i))))
        .collect();
    // The ordinates from both ends must not pass each other in the middle. Scaling a knot's rates
    // down draws its ordinates back on both sides, so it spoils no other piece.
    let room = |piece: usize| {
        let Chord { width, rise } = chords[piece];
        let ([v0, a0], [v1, a1]) = (rates[piece], rates[piece + 1]);
        let reach = (0.4 * (v0 + v1) * width + 0.05 * (a0 - a1) * width * width).abs();
        if reach > rise.abs() {
            rise.abs() / reach
        } else {
            1.0
        }
    };
    let knot = |i: usize| {
        let scale = before(i)
            .into_iter()
            .chain(after(i))
            .map(room)
            .fold(1.0, f64::min);
        (x[i], [y[i], scale * rates[i][0], scale * rates[i][1]])
    };
    (0..=last).map(knot).collect()
}

#[derive(Clone, Copy)]
struct Chord {
    width: f64,
    rise: f64,
}

/// The nearest slope and bend that keep the three Bézier ordinates on each side of a knot in the
/// order of that side's chord. An end of an open curve has one chord only.
fn along_chords([slope, bend]: [f64; 2], before: Option<Chord>, after: Option<Chord>) -> [f64; 2] {
    let chords = || before.into_iter().chain(after);
    if chords().any(|chord| chord.rise == 0.0) {
        return [0.0; 2];
    }
    let (slope, mut bend) = match (before, after) {
        _ if chords().all(|chord| chord.rise * slope > 0.0) => (slope, bend),
        // The spline runs backwards where the data run on: take the chords' harmonic mean.
        (Some(a), Some(b)) if a.rise * b.rise > 0.0 => {
            (2.0 / (a.width / a.rise + b.width / b.rise), 0.0)
        }
        _ => (0.0, bend),
    };
    for (chord, side) in [(before, -1.0), (after, 1.0)] {
        let Some(Chord { width, rise }) = chord else {
            continue;
        };
        let limit = -side * 4.0 * slope / width;
        if side * rise * (bend - limit) < 0.0 {
            bend = limit;
        }
    }
    [slope, bend]
}

/// The value and first two derivatives at `x` of the quintic between two knots at different places.
pub fn quintic((x0, [y0, v0, a0]): Knot, (x1, [y1, v1, a1]): Knot, x: f64) -> [f64; 3] {
    let width = x1 - x0;
    let t = (x - x0) / width;
    let c1 = v0 * width;
    let c2 = a0 * width * width / 2.0;
    // What the parabola from the first knot leaves to be made up at the second.
    let rise = y1 - y0 - c1 - c2;
    let speed = (v1 - v0) * width - 2.0 * c2;
    let bend = (a1 - a0) * width * width / 2.0;
    let c3 = 10.0 * rise - 4.0 * speed + bend;
    let c4 = 7.0 * speed - 15.0 * rise - 2.0 * bend;
    let c5 = 6.0 * rise - 3.0 * speed + bend;
    [
        y0 + t * (c1 + t * (c2 + t * (c3 + t * (c4 + t * c5)))),
        (c1 + t * (2.0 * c2 + t * (3.0 * c3 + t * (4.0 * c4 + t * 5.0 * c5)))) / width,
        (2.0 * c2 + t * (6.0 * c3 + t * (12.0 * c4 + t * 20.0 * c5))) / (width * width),
    ]
}
