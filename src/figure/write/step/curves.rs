//! Lines and arcs as themselves, and a cubic spline through the points of any other path.

use super::exchange::{Exchange, Id, list, real, text, truth};
use crate::geometry::descriptive::{Piece, Support, circle_through};
use crate::geometry::{Circle, V3, angle, spline};

/// A path that turns by more at one point, in radians, has a corner there. A traced circle turns by half of this.
const CORNER: f64 = 0.5;
/// Fewer points than this were not sampled from a curve, and the lines between them are meant.
const LEAST_SAMPLES: usize = 7;

fn range(values: impl Iterator<Item = f64>) -> [f64; 2] {
    values.fold([0.0; 2], |[low, high], value| {
        [low.min(value), high.max(value)]
    })
}

fn farthest(path: &[V3], distance: impl Fn(&V3) -> f64) -> Option<V3> {
    path.iter()
        .copied()
        .max_by(|a, b| distance(a).total_cmp(&distance(b)))
}

fn segment_along(path: &[V3], gap: f64) -> Option<Piece> {
    let end = farthest(path, |point| (point - path[0]).norm())?;
    let support = Piece::segment(path[0], end)?.support;
    let is_on_it = |point: &V3| (support.point(support.parameter(point)) - point).norm() <= gap;
    let span = range(path.iter().map(|point| support.parameter(point)));
    path.iter().all(is_on_it).then_some(Piece { support, span })
}

fn arc_along(path: &[V3], gap: f64) -> Option<Piece> {
    if path.len() < LEAST_SAMPLES {
        return None;
    }
    // A path that rocks passes its points twice, so the three are chosen by their places.
    let chord = farthest(path, |point| (point - path[0]).norm())? - path[0];
    let aside = farthest(path, |point| (point - path[0]).cross(&chord).norm())?;
    let circle = circle_through([path[0], aside, path[0] + chord])?;
    let mut angles = vec![0.0];
    for point in path {
        let last = angles[angles.len() - 1];
        let turn = angle::signed(circle.angle_of(point) - last);
        let is_on_it = (circle.point(last + turn) - point).norm() <= gap;
        angles.push((is_on_it && turn.abs() < CORNER).then_some(last + turn)?);
    }
    let [low, high] = range(angles.into_iter());
    Some(Piece::arc(circle, low, high - low))
}

/// The segment or the arc that `path` covers, if each of its points lies within `gap` of one.
pub fn recognised(path: &[V3], gap: f64) -> Option<Piece> {
    segment_along(path, gap).or_else(|| arc_along(path, gap))
}

/// The stretches of `path` between its corners. Points within `blur` of the one before say nothing of its direction.
fn smooth_runs(path: &[V3], blur: f64) -> Vec<Vec<V3>> {
    let mut points = path.to_vec();
    points.dedup_by(|next, last| (*next - *last).norm() <= blur);
    if let (Some(kept), Some(end)) = (points.last_mut(), path.last()) {
        *kept = *end;
    }
    let mut runs: Vec<Vec<V3>> = Vec::new();
    for chord in points.windows(2) {
        let runs_on = |run: &[V3]| {
            let before = chord[0] - run[run.len() - 2];
            before.angle(&(chord[1] - chord[0])) < CORNER
        };
        match runs.last_mut() {
            Some(run) if runs_on(run) => run.push(chord[1]),
            _ => runs.push(chord.to_vec()),
        }
    }
    runs
}

impl Exchange {
    pub fn piece(&mut self, name: &str, piece: &Piece) -> Id {
        let [from, to] = piece.span;
        // Readers differ on angles outside one turn, so an arc starts at 0.
        let (support, span) = match piece.support {
            Support::Circle(circle) => {
                let x = circle.direction(from);
                let y = circle.axis().cross(&x);
                (Support::Circle(Circle { x, y, ..circle }), [0.0, to - from])
            }
            line => (line, piece.span),
        };
        if piece.is_closed() {
            return self.support(name, &support);
        }
        let basis = self.support("", &support);
        let [start, end] = span.map(|at| {
            let point = self.point(&support.point(at));
            format!("({point},PARAMETER_VALUE({}))", real(at))
        });
        let name = text(name);
        self.add(format!(
            "TRIMMED_CURVE({name},{basis},{start},{end},.T.,.PARAMETER.)"
        ))
    }

    /// The cubic spline through `points`, with the length of their chords as its parameter.
    fn spline(&mut self, name: &str, points: &[V3], gap: f64) -> Id {
        let last = points.len() - 1;
        let mut knots = vec![0.0];
        for (index, chord) in points.windows(2).enumerate() {
            knots.push(knots[index] + (chord[1] - chord[0]).norm());
        }
        let is_closed = (points[last] - points[0]).norm() <= gap;
        let ends_meet = (points[1] - points[0]).angle(&(points[last] - points[last - 1])) < CORNER;
        let rates = [0, 1, 2].map(|axis| {
            let values = Vec::from_iter(points.iter().map(|point| point[axis]));
            spline::knots(&knots, &values, is_closed && ends_meet)
        });
        // De Boor's point of a knot is the spline's blossom at that knot and its neighbours.
        let de_boor = |index: usize| {
            let [slope, bend] =
                [0, 1].map(|order| V3::from_fn(|axis, _| rates[axis][index][order]));
            let before = knots[index] - knots[index.saturating_sub(1)];
            let after = knots[(index + 1).min(last)] - knots[index];
            points[index] + slope * (after - before) / 3.0 - bend * before * after / 6.0
        };
        let controls = [points[0]].into_iter().chain((0..=last).map(de_boor));
        let controls = list(controls.chain([points[last]]).map(|at| self.point(&at)));
        let repeats = list((0..=last).map(|index| if index % last == 0 { 4 } else { 1 }));
        let knots = list(knots.iter().copied().map(real));
        let shape = format!("3,{controls},.UNSPECIFIED.,{},.U.", truth(is_closed));
        let name = text(name);
        self.add(format!(
            "B_SPLINE_CURVE_WITH_KNOTS({name},{shape},{repeats},{knots},.UNSPECIFIED.)"
        ))
    }

    /// The curves of a path whose points are good to `gap`, and whose chords to `blur`.
    pub fn path(&mut self, name: &str, path: &[V3], gap: f64, blur: f64) -> Vec<Id> {
        if let Some(piece) = recognised(path, gap) {
            return vec![self.piece(name, &piece)];
        }
        let mut curves = Vec::new();
        for run in smooth_runs(path, blur) {
            if let Some(piece) = recognised(&run, gap) {
                curves.push(self.piece(name, &piece));
            } else if run.len() >= LEAST_SAMPLES {
                curves.push(self.spline(name, &run, gap));
            } else {
                let sides = run.windows(2);
                let sides = sides.filter_map(|ends| Piece::segment(ends[0], ends[1]));
                curves.extend(sides.map(|side| self.piece(name, &side)));
            }
        }
        curves
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::trace;
    use std::f64::consts::TAU;

    #[test]
    fn only_what_is_a_line_or_an_arc_is_taken_for_one() {
        let circle = Circle::about(V3::new(1.0, 2.0, 3.0), V3::new(0.6, 0.0, 0.8), 5.0);
        let length = |path: &[V3]| recognised(path, 1e-9).map(|one| one.span[1] - one.span[0]);
        let rocking = trace(|time| circle.point(time.cos()), 0.0, TAU, 1e-4);
        assert!((length(&rocking).unwrap() - 2.0).abs() < 1e-12);
        let sliding = trace(|time| circle.x * time.sin(), 0.0, TAU, 1e-4);
        assert!((length(&sliding).unwrap() - 2.0).abs() < 1e-12);
        let octagon = (0..=8).map(|corner| circle.point(f64::from(corner) * TAU / 8.0));
        assert_eq!(length(&Vec::from_iter(octagon)), None);
        let oval = |time: f64| circle.point(time) + circle.x * 1e-6 * time.cos();
        assert_eq!(length(&trace(oval, 0.0, TAU, 1e-4)), None);
    }
}
