//! Smooth curves through tabulated values.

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

/// The value and first two derivatives at `x` of the quintic that has the given ones at both ends.
pub fn quintic(
    (x0, [y0, v0, a0]): (f64, [f64; 3]),
    (x1, [y1, v1, a1]): (f64, [f64; 3]),
    x: f64,
) -> [f64; 3] {
    let (width, t) = (x1 - x0, (x - x0) / (x1 - x0));
    let (c1, c2) = (v0 * width, a0 * width * width / 2.0);
    let (rise, speed, bend) = (
        y1 - y0 - c1 - c2,
        (v1 - v0) * width - 2.0 * c2,
        (a1 - a0) * width * width / 2.0,
    );
    let (c3, c4, c5) = (
        10.0 * rise - 4.0 * speed + bend,
        7.0 * speed - 15.0 * rise - 2.0 * bend,
        6.0 * rise - 3.0 * speed + bend,
    );
    [
        y0 + t * (c1 + t * (c2 + t * (c3 + t * (c4 + t * c5)))),
        (c1 + t * (2.0 * c2 + t * (3.0 * c3 + t * (4.0 * c4 + t * 5.0 * c5)))) / width,
        (2.0 * c2 + t * (6.0 * c3 + t * (12.0 * c4 + t * 20.0 * c5))) / (width * width),
    ]
}
