//! The geometry that DXF asks of a writer: object axes, planes of curves, and dashes in space.

use crate::geometry::tolerance::drawing::FLAT_CURVE;
use crate::geometry::{Circle, V3};

/// The DXF reference's bound for a normal that counts as near the z axis.
const NEAR_Z: f64 = 1.0 / 64.0;

/// DXF gives flat entities in axes that follow from their normal alone.
pub fn object_axes(normal: V3) -> Circle {
    let near_z = normal.x.abs() < NEAR_Z && normal.y.abs() < NEAR_Z;
    let reference = if near_z { V3::y() } else { V3::z() };
    let x = reference.cross(&normal).normalize();
    Circle {
        centre: V3::zeros(),
        x,
        y: normal.cross(&x),
        radius: 1.0,
    }
}

pub fn in_object_axes(at: &V3, normal: V3) -> V3 {
    let axes = object_axes(normal);
    V3::new(at.dot(&axes.x), at.dot(&axes.y), at.dot(&normal))
}

/// The unit normal of a plane that holds all of `points`, if there is one. It never points down, which 2D programs
/// would take for a mirror image. Points on a line get any plane through it, the level one if possible.
pub fn plane_normal(points: &[V3]) -> Option<V3> {
    let longest = |a: &V3, b: &V3| a.norm_squared().total_cmp(&b.norm_squared());
    let offsets = || points.iter().map(|point| point - points[0]);
    let reach = offsets().max_by(longest)?;
    let widest = offsets()
        .map(|offset| reach.cross(&offset))
        .max_by(longest)?;
    let holds_all =
        |normal: &V3| offsets().all(|offset| offset.dot(normal).abs() <= FLAT_CURVE * reach.norm());
    [V3::z(), widest, reach.cross(&V3::z()), V3::x()]
        .into_iter()
        .filter_map(|normal| normal.try_normalize(0.0))
        .find(holds_all)
        .map(|normal| if normal.z < 0.0 { -normal } else { normal })
}

/// The dashes of `path`. `pattern` holds the lengths of a dash, a gap, a dash…, all positive.
pub fn dashes(path: &[V3], pattern: &[f64]) -> Vec<Vec<V3>> {
    // Dashes and gaps alike, in turn.
    let mut stretches = Vec::new();
    let mut stretch = vec![path[0]];
    let mut left = pattern[0];
    for pair in path.windows(2) {
        let length = (pair[1] - pair[0]).norm();
        while left < length {
            let end = pair[0].lerp(&pair[1], left / length);
            stretch.push(end);
            stretches.push(std::mem::replace(&mut stretch, vec![end]));
            left += pattern[stretches.len() % pattern.len()];
        }
        left -= length;
        stretch.push(pair[1]);
    }
    stretches.push(stretch);
    stretches.into_iter().step_by(2).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_tilted_curve_has_a_plane_and_a_helix_has_none() {
        let curve = |height: fn(f64) -> f64| -> Vec<V3> {
            let angles = (0..20).map(|step| 0.3 * f64::from(step));
            angles
                .map(|angle| V3::new(angle.cos(), angle.sin(), height(angle)))
                .collect()
        };
        let normal = plane_normal(&curve(|angle| 5.0 + angle.cos())).unwrap();
        assert!((normal - V3::new(-1.0, 0.0, 1.0).normalize()).norm() < 1e-12);
        assert_eq!(plane_normal(&curve(|_| 5.0)), Some(V3::z()));
        assert_eq!(plane_normal(&curve(|angle| 1e-6 * angle)), None);
    }

    #[test]
    fn dashes_run_on_round_corners() {
        let at = |x, y| V3::new(x, y, 0.0);
        let path = [at(0.0, 0.0), at(4.0, 0.0), at(4.0, 4.0)];
        let expected = [
            vec![at(0.0, 0.0), at(2.0, 0.0)],
            vec![at(3.0, 0.0), at(4.0, 0.0), at(4.0, 1.0)],
            vec![at(4.0, 2.0), at(4.0, 4.0)],
        ];
        assert_eq!(dashes(&path, &[2.0, 1.0]), expected);
    }
}
