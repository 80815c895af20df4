//! A finely sampled flat curve as a polyline of arcs. LibreCAD starts a dash pattern afresh on each segment,
//! whatever the flags say, so only long segments show their dashes there.

use crate::figure::P2;

/// The bulge of the arc through the ends and the middle of `points`, if it keeps within `tolerance` of all their
/// chords. A bulge is the tangent of a quarter of the arc's angle, positive anticlockwise.
fn bulge(points: &[P2], tolerance: f64) -> Option<f64> {
    let [start, middle, end] = [0, points.len() / 2, points.len() - 1].map(|index| points[index]);
    let [first, second, chord] = [middle - start, end - middle, end - start];
    let half_angle = first.perp(&second).atan2(first.dot(&second));
    let (sin, cos) = half_angle.sin_cos();
    // The circle's equation, scaled to be the distance near it. It holds for a straight line too.
    let distance = |point: P2| {
        let power = (point - start).dot(&(point - end));
        (power * sin - chord.perp(&(point - start)) * cos).abs() / chord.norm()
    };
    let is_near = |pair: &[P2]| {
        distance(pair[1]) <= tolerance && distance(pair[0].lerp(&pair[1], 0.5)) <= tolerance
    };
    let goes_on = |pair: &[P2]| (pair[1] - pair[0]).dot(&chord) >= 0.0;
    let fits = points.windows(2).all(|pair| goes_on(pair) && is_near(pair));
    fits.then(|| (half_angle / 2.0).tan())
}

/// Some of `points`, with the first and the last, each with the bulge of the segment that leaves it.
pub fn vertices(mut points: &[P2], tolerance: f64) -> Vec<(P2, f64)> {
    let mut vertices = Vec::new();
    while let Some(start) = points.first() {
        let arcs =
            (2..points.len()).map_while(|end| Some((end, bulge(&points[..=end], tolerance)?)));
        let (end, bulge) = arcs.last().unwrap_or((1, 0.0));
        vertices.push((*start, bulge));
        points = &points[end..];
    }
    vertices
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_quarter_circle_is_one_arc_and_a_corner_stays() {
        let angles = (0..=90).map(|degrees| f64::from(degrees).to_radians());
        let mut path: Vec<P2> = angles
            .map(|angle| P2::new(angle.cos(), angle.sin()) * 10.0)
            .collect();
        path.extend([P2::zeros(), path[0]]);
        let found = vertices(&path, 0.01);
        let places: Vec<P2> = found.iter().map(|vertex| vertex.0).collect();
        assert_eq!(places, [path[0], path[90], path[91], path[92]]);
        assert!((found[0].1 - 22.5f64.to_radians().tan()).abs() < 1e-12);
        assert!(found[1..].iter().all(|vertex| vertex.1 == 0.0));
    }
}
