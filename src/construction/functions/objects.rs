//! Points, curves and surfaces from numbers and from points.

use super::{Arguments, Outcome, Row, row};
use crate::construction::Value;
use crate::construction::reason::deferred;
use crate::geometry::descriptive::{Curve, Line, Piece, Revolution, Support, Surface};
use crate::geometry::descriptive::{circle_about, circle_through};
use crate::geometry::tolerance::construction::INCIDENT;
use crate::geometry::{Circle, Plane, Sphere, V3, angle};
use crate::language::message;
use std::f64::consts::TAU;

pub(super) const ROWS: &[Row] = &[
    row(
        "point(x, y, z) -> point",
        message!("function-point"),
        "POINT",
        |a| Ok(Value::Point(coordinates(a)?)),
    ),
    row(
        "vector(x, y, z) -> vector",
        message!("function-vector"),
        "",
        |a| Ok(Value::Vector(coordinates(a)?)),
    ),
    row(
        "vector(from: point, to: point) -> vector",
        message!("function-vector-between"),
        "",
        |a| Ok(Value::Vector(a.xyz(1)? - a.xyz(0)?)),
    ),
    row(
        "line(point, second: point) -> line",
        message!("function-line-through"),
        "XLINE",
        |a| Ok(a.segment(0, 1)?.support.whole().into()),
    ),
    row(
        "line(point, direction) -> line",
        message!("function-line-along"),
        "XLINE",
        |a| Ok(line(a)?.into()),
    ),
    row(
        "ray(point, direction) -> line",
        message!("function-ray"),
        "RAY",
        |a| Ok(ray(line(a)?).into()),
    ),
    row(
        "segment(from: point, to: point) -> line",
        message!("function-segment"),
        "LINE",
        |a| Ok(a.segment(0, 1)?.into()),
    ),
    row(
        "polyline(first: point, next: point…) -> curve",
        message!("function-polyline"),
        "3DPOLY, PLINE",
        polyline,
    ),
    row(
        "plane(point, normal: direction) -> plane",
        message!("function-plane"),
        "UCS ZAxis",
        |a| Ok(plane(a.xyz(0)?, a.direction(1)?)),
    ),
    row(
        "plane(first: point, second: point, third: point) -> plane",
        message!("function-plane-of-points"),
        "UCS 3point",
        |a| Ok(plane(a.xyz(0)?, through_three(a)?.axis())),
    ),
    row(
        "plane(line, point) -> plane",
        message!("function-plane-of-line"),
        "",
        |a| {
            let orbit = orbit(a, 0, 1)?;
            Ok(plane(orbit.centre, orbit.y))
        },
    ),
    row(
        "plane(circle) -> plane",
        message!("function-plane-of-circle"),
        "UCS OBject",
        |a| Ok(Surface::from(a.circle(0)?.plane()).into()),
    ),
    row(
        "circle(centre: point, normal: direction, radius) -> circle",
        message!("function-circle"),
        "CIRCLE",
        |a| {
            Ok(whole(circle_about(
                a.xyz(0)?,
                a.direction(1)?,
                a.radius(2)?,
            )))
        },
    ),
    row(
        "circle(centre: point, normal: direction, radius, start: direction) -> circle",
        message!("function-circle-started"),
        "CIRCLE",
        started_circle,
    ),
    row(
        "circle(axis: line, point) -> circle",
        message!("function-circle-about"),
        "",
        |a| Ok(whole(orbit(a, 0, 1)?)),
    ),
    row(
        "circle(first: point, second: point, third: point) -> circle",
        message!("function-circle-of-points"),
        "CIRCLE 3P",
        |a| Ok(whole(through_three(a)?)),
    ),
    row(
        "arc(circle, from, sweep) -> circle",
        message!("function-arc"),
        "ARC",
        |a| Ok(Piece::arc(a.circle(0)?, angle::radians(a.number(1)?), a.sweep(2)?).into()),
    ),
    row(
        "arc(centre: point, from: point, toward: point) -> circle",
        message!("function-arc-toward"),
        "ARC Center",
        arc_between,
    ),
    row(
        "sphere(centre: point, radius) -> revolved",
        message!("function-sphere"),
        "SPHERE",
        |a| {
            let centre = a.xyz(0)?;
            let radius = a.radius(1)?;
            Ok(Surface::from(Revolution::sphere(Sphere { centre, radius })).into())
        },
    ),
    row(
        "cylinder(axis: line, radius) -> revolved",
        message!("function-cylinder"),
        "CYLINDER",
        cylinder,
    ),
    row(
        "cone(apex: point, axis: direction, half_angle) -> revolved",
        message!("function-cone"),
        "CONE",
        cone,
    ),
    row(
        "torus(centre: point, axis: direction, radius, tube_radius) -> revolved",
        message!("function-torus"),
        "TORUS",
        torus,
    ),
    row(
        "revolve(curve: line|circle, axis: line) -> revolved",
        message!("function-revolve"),
        "REVOLVE, REVSURF",
        |a| revolved(a.piece(0)?, a.line(1)?, TAU),
    ),
    row(
        "revolve(curve: line|circle, axis: line, sweep) -> revolved",
        message!("function-revolve-through"),
        "REVOLVE",
        |a| revolved(a.piece(0)?, a.line(1)?, a.sweep(2)?),
    ),
    row(
        "revolve(point, axis: line) -> circle",
        message!("function-revolve-point"),
        "",
        |a| Ok(whole(orbit(a, 1, 0)?)),
    ),
    row(
        "revolve(point, axis: line, sweep) -> circle",
        message!("function-revolve-through"),
        "",
        |a| Ok(Piece::arc(orbit(a, 1, 0)?, 0.0, a.sweep(2)?).into()),
    ),
];

fn coordinates(a: &Arguments) -> Outcome<V3> {
    Ok(V3::new(a.number(0)?, a.number(1)?, a.number(2)?))
}

/// The line through the first argument along the second.
fn axis(a: &Arguments) -> Outcome<Line> {
    Ok(Line {
        origin: a.xyz(0)?,
        direction: a.direction(1)?,
    })
}

fn line(a: &Arguments) -> Outcome<Piece> {
    Ok(Support::Line(axis(a)?).whole())
}

fn ray(line: Piece) -> Piece {
    let span = [0.0, f64::INFINITY];
    Piece { span, ..line }
}

fn polyline(a: &mut Arguments) -> Outcome {
    let sides = (1..a.values.len()).filter_map(|next| a.segment(next - 1, next).ok());
    let curve = Curve {
        pieces: sides.collect(),
        ..Curve::default()
    };
    if curve.pieces.is_empty() {
        return Err(deferred::t!("undefined-all-same"));
    }
    Ok(curve.into())
}

pub(super) fn plane(origin: V3, normal: V3) -> Value {
    Surface::from(Plane { origin, normal }).into()
}

fn whole(circle: Circle) -> Value {
    Support::Circle(circle).whole().into()
}

fn through_three(a: &Arguments) -> Outcome<Circle> {
    circle_through([a.xyz(0)?, a.xyz(1)?, a.xyz(2)?]).ok_or_else(|| {
        deferred::t!(
            "undefined-in-line",
            first = a.text(0),
            second = a.text(1),
            third = a.text(2)
        )
    })
}

/// The circle about the line at one index, through the point at another that is off that line.
pub(super) fn orbit(a: &Arguments, line: usize, point: usize) -> Outcome<Circle> {
    let axis = a.line(line)?;
    let start = a.xyz(point)?;
    if Support::Line(axis).whole().holds(&start) {
        return Err(deferred::t!(
            "undefined-on-line",
            point = a.text(point),
            line = a.text(line)
        ));
    }
    Ok(axis.orbit(&start))
}

fn started_circle(a: &mut Arguments) -> Outcome {
    let normal = a.direction(1)?;
    let y = (normal.cross(&a.direction(3)?).try_normalize(INCIDENT))
        .ok_or_else(|| deferred::t!("undefined-along-normal", direction = a.text(3)))?;
    Ok(whole(Circle {
        centre: a.xyz(0)?,
        x: y.cross(&normal),
        y,
        radius: a.radius(2)?,
    }))
}

fn arc_between(a: &mut Arguments) -> Outcome {
    let axis = Line {
        origin: a.xyz(0)?,
        direction: through_three(a)?.axis(),
    };
    let circle = axis.orbit(&a.xyz(1)?);
    Ok(Piece::arc(circle, 0.0, circle.angle_of(&a.xyz(2)?)).into())
}

fn revolved(generator: Piece, axis: Line, sweep: f64) -> Outcome {
    let why = message!("undefined-no-surface");
    let revolution = Revolution::new(generator, axis, sweep).ok_or(why)?;
    Ok(Surface::from(revolution).into())
}

fn cylinder(a: &mut Arguments) -> Outcome {
    let axis = a.line(0)?;
    let origin = circle_about(axis.origin, axis.direction, a.radius(1)?).point(0.0);
    let generator = Piece {
        support: Support::Line(Line { origin, ..axis }),
        span: a.piece(0)?.span,
    };
    revolved(generator, axis, TAU)
}

fn cone(a: &mut Arguments) -> Outcome {
    let axis = axis(a)?;
    let half_angle = a.number(2)?;
    if half_angle <= 0.0 || half_angle >= 180.0 {
        return Err(deferred::t!("undefined-cone-angle"));
    }
    let (sin, cos) = angle::sin_cos_degrees(half_angle);
    let outward = circle_about(axis.origin, axis.direction, 1.0).x;
    let direction = axis.direction * cos + outward * sin;
    revolved(
        ray(Support::Line(Line { direction, ..axis }).whole()),
        axis,
        TAU,
    )
}

fn torus(a: &mut Arguments) -> Outcome {
    let axis = axis(a)?;
    let spine = circle_about(axis.origin, axis.direction, a.number(2)?);
    if spine.radius < 0.0 {
        return Err(deferred::t!("undefined-torus-radius"));
    }
    let meridian = Circle {
        centre: spine.point(0.0),
        x: spine.x,
        y: axis.direction,
        radius: a.radius(3)?,
    };
    revolved(Support::Circle(meridian).whole(), axis, TAU)
}
