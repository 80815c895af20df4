//! Lines and circles, whole or in part.

use crate::geometry::tolerance::construction::{INCIDENT, PARALLEL, size};
use crate::geometry::{Circle, Sphere, V3, angle, reject, trace};
use std::f64::consts::TAU;

/// The points `origin + t·direction`, for a unit `direction`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Line {
    pub origin: V3,
    pub direction: V3,
}

impl Line {
    pub fn point(&self, along: f64) -> V3 {
        self.origin + self.direction * along
    }

    /// How far along the line the foot of `point` lies.
    pub fn along(&self, point: &V3) -> f64 {
        (point - self.origin).dot(&self.direction)
    }

    pub fn foot(&self, point: &V3) -> V3 {
        self.point(self.along(point))
    }

    /// The perpendicular from the line to `point`.
    pub fn offset(&self, point: &V3) -> V3 {
        reject(&(point - self.origin), &self.direction)
    }

    pub fn is_parallel_to(&self, direction: &V3) -> bool {
        self.direction.cross(direction).norm() <= PARALLEL
    }

    /// The foot on this line of its common perpendicular with `other`; `None` if they are parallel.
    pub fn nearest_to(&self, other: &Self) -> Option<V3> {
        let drift = reject(&self.direction, &other.direction);
        let along = -other.offset(&self.origin).dot(&drift) / drift.norm_squared();
        (!self.is_parallel_to(&other.direction)).then(|| self.point(along))
    }

    /// The circle on which `point` turns about the line, starting at `point`. On the line itself
    /// its radius is 0.
    pub fn orbit(&self, point: &V3) -> Circle {
        let offset = self.offset(point);
        let circle = circle_about(self.foot(point), self.direction, offset.norm());
        // Next to the line, rounding tilts the offset; a second rejection squares it again.
        let outward = reject(&offset, &self.direction).try_normalize(0.5 * offset.norm());
        outward.map_or(circle, |x| Circle {
            x,
            y: self.direction.cross(&x),
            ..circle
        })
    }
}

/// A circle about the unit vector `normal`, whose angles start where AutoCAD starts them: along
/// Z × `normal`, or along Y × `normal` if it lies nearly flat, so from +X in the XY plane.
pub fn circle_about(centre: V3, normal: V3, radius: f64) -> Circle {
    let is_flat = normal.x.abs().max(normal.y.abs()) < 1.0 / 64.0;
    let upright = if is_flat { V3::y() } else { V3::z() };
    let x = upright.cross(&normal).normalize();
    Circle {
        centre,
        x,
        y: normal.cross(&x),
        radius,
    }
}

/// The circle that starts at the first point and passes the others in order; `None` if they are
/// in line.
pub fn circle_through([first, second, third]: [V3; 3]) -> Option<Circle> {
    let to_second = second - first;
    let to_third = third - first;
    let area = to_second.cross(&to_third);
    let normal = area.try_normalize(INCIDENT * to_second.norm() * to_third.norm())?;
    let weighted = to_third * to_second.norm_squared() - to_second * to_third.norm_squared();
    let axis = Line {
        origin: first + weighted.cross(&normal) / (2.0 * area.norm()),
        direction: normal,
    };
    Some(axis.orbit(&first))
}

/// A whole line or circle. Its parameter is the length along it, or the angle round it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Support {
    Line(Line),
    Circle(Circle),
}

impl Support {
    pub fn point(&self, at: f64) -> V3 {
        match self {
            Self::Line(line) => line.point(at),
            Self::Circle(circle) => circle.point(at),
        }
    }

    /// The rate of the point with its parameter.
    pub fn velocity(&self, at: f64) -> V3 {
        match self {
            Self::Line(line) => line.direction,
            Self::Circle(circle) => {
                let (sin, cos) = at.sin_cos();
                (circle.y * cos - circle.x * sin) * circle.radius
            }
        }
    }

    /// The parameter of the point nearest to `point`.
    pub fn parameter(&self, point: &V3) -> f64 {
        match self {
            Self::Line(line) => line.along(point),
            Self::Circle(circle) => circle.angle_of(point),
        }
    }

    /// The point that places it.
    pub fn anchor(&self) -> V3 {
        match self {
            Self::Line(line) => line.origin,
            Self::Circle(circle) => circle.centre,
        }
    }

    /// 0 for a line.
    pub fn radius(&self) -> f64 {
        match self {
            Self::Line(_) => 0.0,
            Self::Circle(circle) => circle.radius,
        }
    }

    pub fn whole(self) -> Piece {
        let span = match self {
            Self::Line(_) => [f64::NEG_INFINITY, f64::INFINITY],
            Self::Circle(_) => [0.0, TAU],
        };
        Piece {
            support: self,
            span,
        }
    }
}

/// A line, ray, segment, circle or arc: the part of `support` over an ascending `span`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Piece {
    pub support: Support,
    pub span: [f64; 2],
}

impl Piece {
    /// `None` if the ends are one point.
    pub fn segment(from: V3, to: V3) -> Option<Self> {
        let least = PARALLEL * from.norm().max(to.norm());
        let line = Line {
            origin: from,
            direction: (to - from).try_normalize(least)?,
        };
        Some(Self {
            support: Support::Line(line),
            span: [0.0, (to - from).norm()],
        })
    }

    /// The arc from the angle `from` through `sweep`, of either sign and at most a whole turn.
    pub fn arc(circle: Circle, from: f64, sweep: f64) -> Self {
        let sense = sweep.signum();
        let turned = Circle {
            y: circle.y * sense,
            ..circle
        };
        let start = from * sense;
        Self {
            support: Support::Circle(turned),
            span: [start, start + sweep.abs().min(TAU)],
        }
    }

    pub fn is_closed(&self) -> bool {
        matches!(self.support, Support::Circle(_)) && self.span[1] - self.span[0] >= TAU - PARALLEL
    }

    pub fn is_endless(&self) -> bool {
        self.span.iter().any(|end| end.is_infinite())
    }

    pub fn is_whole(&self) -> bool {
        self.is_closed() || self.span.iter().all(|end| end.is_infinite())
    }

    /// The parameters of its ends: none, one for a ray, or two.
    pub fn ends(&self) -> impl Iterator<Item = f64> + use<> {
        let is_open = !self.is_closed();
        let ends = self.span.into_iter();
        ends.filter(move |end| is_open && end.is_finite())
    }

    /// The parameter in the span that is nearest to `at`, round the circle if it is one.
    pub fn clamp(&self, at: f64) -> f64 {
        let [from, to] = self.span;
        if let Support::Line(_) = self.support {
            return at.max(from).min(to);
        }
        let ahead = angle::positive(at - from);
        if TAU - ahead <= (from + ahead - to).max(PARALLEL) {
            from
        } else {
            (from + ahead).min(to)
        }
    }

    /// The parameter of its point nearest to `point`.
    pub fn parameter(&self, point: &V3) -> f64 {
        self.clamp(self.support.parameter(point))
    }

    /// Its point nearest to `point`.
    pub fn foot(&self, point: &V3) -> V3 {
        self.support.point(self.parameter(point))
    }

    /// The length that tolerances are shares of, where `point` is concerned.
    pub fn size_at(&self, point: &V3) -> f64 {
        let coordinates = self.support.anchor().norm() + point.norm();
        size(self.support.radius(), coordinates)
    }

    pub fn holds(&self, point: &V3) -> bool {
        (self.foot(point) - point).norm() <= INCIDENT * self.size_at(point)
    }

    /// The stretches between the parameters `breaks`, which are first brought into the span.
    /// On a closed circle the last stretch runs on to the first break.
    pub fn stretches(&self, breaks: &[f64]) -> Vec<[f64; 2]> {
        let mut stops: Vec<f64> = breaks.iter().map(|at| self.clamp(*at)).collect();
        stops.sort_by(f64::total_cmp);
        match stops.first() {
            Some(first) if self.is_closed() => stops.push(first + TAU),
            _ => {
                stops.insert(0, self.span[0]);
                stops.push(self.span[1]);
            }
        }
        let least = match self.support {
            Support::Line(line) => PARALLEL * line.origin.norm(),
            Support::Circle(_) => INCIDENT,
        };
        stops.dedup_by(|next, last| *next - *last <= least);
        stops.windows(2).map(|pair| [pair[0], pair[1]]).collect()
    }

    /// The parts on which `keep` holds, given that it changes only at `breaks`, and the points at
    /// which it holds alone.
    pub fn split(&self, breaks: &[f64], keep: impl Fn(&V3) -> bool) -> (Vec<Self>, Vec<V3>) {
        let mut spans: Vec<[f64; 2]> = Vec::new();
        for stretch in self.stretches(breaks) {
            let end = stretch.into_iter().find(|end| end.is_finite());
            let reach = self.size_at(&self.support.point(end.unwrap_or(0.0)));
            if keep(&self.support.point(inside(stretch, 0.5, reach))) {
                match spans.last_mut() {
                    Some(last) if last[1] == stretch[0] => last[1] = stretch[1],
                    _ => spans.push(stretch),
                }
            }
        }
        if let [first, .., last] = spans[..]
            && self.is_closed()
            && last[1] - first[0] >= TAU - INCIDENT
        {
            spans.pop();
            spans[0] = [last[0], first[1] + TAU];
        }
        let part = |span| Some(Self { span, ..*self }).filter(|part| !part.is_closed());
        let parts: Vec<Self> = (spans.into_iter())
            .map(|span| part(span).unwrap_or(*self))
            .collect();
        let lone = (breaks.iter())
            .map(|at| self.support.point(self.clamp(*at)))
            .filter(|point| keep(point) && !parts.iter().any(|part| part.holds(point)))
            .collect();
        (parts, lone)
    }

    /// Its span, with endless ends brought in to `window`; `None` if it passes outside.
    pub fn span_within(&self, window: &Sphere) -> Option<[f64; 2]> {
        let (Support::Line(line), true) = (self.support, self.is_endless()) else {
            return Some(self.span);
        };
        let room = window.radius.powi(2) - line.offset(&window.centre).norm_squared();
        let middle = line.along(&window.centre);
        let [from, to] = [(0, -1.0), (1, 1.0)].map(|(end, side)| match self.span[end] {
            end if end.is_finite() => end,
            _ => middle + side * room.sqrt(),
        });
        (from < to).then_some([from, to])
    }

    /// A polyline within `tolerance` of it. An endless line stops at `window`.
    pub fn path(&self, tolerance: f64, window: &Sphere) -> Option<Vec<V3>> {
        let [from, to] = self.span_within(window)?;
        Some(match self.support {
            Support::Line(line) => vec![line.point(from), line.point(to)],
            Support::Circle(circle) => trace(|at| circle.point(at), from, to, tolerance),
        })
    }
}

/// The parameter `share` of the way through a span; if that is endless, through a part of it that
/// is `reach` long.
pub fn inside([from, to]: [f64; 2], share: f64, reach: f64) -> f64 {
    match (from.is_finite(), to.is_finite()) {
        (true, true) => from + (to - from) * share,
        (true, false) => from + reach * share,
        (false, true) => to - reach * (1.0 - share),
        (false, false) => reach * (share - 0.5),
    }
}
