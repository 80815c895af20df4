//! Numbers from objects.

use super::derived::foot;
use super::{Arguments, Outcome, Row, row};
use crate::construction::reason::deferred;
use crate::geometry::descriptive::{Carrier, Piece, Support};
use crate::geometry::tolerance::construction::{INCIDENT, PARALLEL};
use crate::geometry::{V3, angle, reject};
use crate::language::message;

pub(super) const ROWS: &[Row] = &[
    row(
        "distance(first: point, second: point) -> number",
        message!("function-distance"),
        "DIST",
        |a| Ok((a.xyz(1)? - a.xyz(0)?).norm().into()),
    ),
    row(
        "distance(point, shape: curve|surface) -> number",
        message!("function-distance-to-shape"),
        "",
        |a| Ok((foot(a, 0, 1)? - a.xyz(0)?).norm().into()),
    ),
    row(
        "distance(shape: curve|surface, point) -> number",
        message!("function-same"),
        "",
        |a| Ok((foot(a, 1, 0)? - a.xyz(1)?).norm().into()),
    ),
    row(
        "distance(first: line|plane, second: line|plane) -> number",
        message!("function-least-distance"),
        "",
        between_flats,
    ),
    row(
        "height(point, plane) -> number",
        message!("function-height"),
        "",
        |a| Ok(a.plane(1)?.height(&a.xyz(0)?).into()),
    ),
    row(
        "angle(first: point, vertex: point, second: point) -> number",
        message!("function-angle-at"),
        "MEASUREGEOM Angle",
        |a| {
            let first = a.segment(1, 0)?.support.velocity(0.0);
            Ok(between(&first, &a.segment(1, 2)?.support.velocity(0.0)).into())
        },
    ),
    row(
        "angle(first: vector|line|plane, second: vector|line|plane) -> number",
        message!("function-angle-between"),
        "MEASUREGEOM Angle",
        between_directions,
    ),
    row(
        "angle(from: direction, to: direction, about: direction) -> number",
        message!("function-angle-about"),
        "",
        turn,
    ),
    row(
        "angle(circle, point) -> number",
        message!("function-angle-on-circle"),
        "ANGLE",
        round_circle,
    ),
    row(
        "length(vector: vector|line|circle) -> number",
        message!("function-length"),
        "LIST",
        length,
    ),
    row(
        "radius(circle: circle|revolved) -> number",
        message!("function-radius"),
        "MEASUREGEOM Radius",
        radius,
    ),
    row(
        "x(point: point|vector) -> number",
        message!("function-coordinate"),
        "ID",
        |a| Ok(a.xyz(0)?.x.into()),
    ),
    row(
        "y(point: point|vector) -> number",
        message!("function-coordinate"),
        "ID",
        |a| Ok(a.xyz(0)?.y.into()),
    ),
    row(
        "z(point: point|vector) -> number",
        message!("function-coordinate"),
        "ID",
        |a| Ok(a.xyz(0)?.z.into()),
    ),
];

fn between_flats(a: &mut Arguments) -> Outcome {
    let distance = match (a.plane(0), a.plane(1)) {
        (Ok(one), Ok(other)) if one.normal.cross(&other.normal).norm() > PARALLEL => 0.0,
        (Ok(one), Ok(other)) => one.height(&other.origin).abs(),
        (Err(_), Err(_)) => between_lines(a)?,
        (Ok(_), Err(_)) => line_from_plane(a, 1, 0)?,
        (Err(_), Ok(_)) => line_from_plane(a, 0, 1)?,
    };
    Ok(distance.into())
}

fn line_from_plane(a: &Arguments, line: usize, plane: usize) -> Outcome<f64> {
    let plane = a.plane(plane)?;
    let span = a.piece(line)?.span;
    let line = a.line(line)?;
    let height = plane.height(&line.origin);
    let slope = line.direction.dot(&plane.normal);
    if slope.abs() <= PARALLEL {
        return Ok(height.abs());
    }
    let [from, to] = span.map(|end| height + slope * end);
    let crosses = (from < 0.0) != (to < 0.0);
    Ok(if crosses {
        0.0
    } else {
        from.abs().min(to.abs())
    })
}

/// The least distance is along the common perpendicular, or else from an end.
fn between_lines(a: &Arguments) -> Outcome<f64> {
    let [first, second] = [a.piece(0)?, a.piece(1)?];
    let line = a.line(0)?;
    let nearest = line.nearest_to(&a.line(1)?).unwrap_or(line.origin);
    let gap = |from: V3, to: &Piece| (to.foot(&from) - from).norm();
    let from_ends = [(first, second), (second, first)]
        .into_iter()
        .flat_map(|(from, to)| {
            from.ends()
                .map(move |end| gap(from.support.point(end), &to))
        });
    Ok(from_ends.fold(gap(first.foot(&nearest), &second), f64::min))
}

/// In degrees. Unlike an arc cosine, it keeps its digits near 0 and 180.
fn between(first: &V3, second: &V3) -> f64 {
    let sine = first.cross(second).norm();
    sine.atan2(first.dot(second)).to_degrees()
}

fn between_directions(a: &mut Arguments) -> Outcome {
    let unit = |index| match a.plane(index) {
        Ok(plane) => Ok(plane.normal),
        Err(_) => a.direction(index),
    };
    let degrees = between(&unit(0)?, &unit(1)?);
    let is_mixed = a.plane(0).is_ok() != a.plane(1).is_ok();
    Ok(if is_mixed {
        (90.0 - degrees).abs()
    } else {
        degrees
    }
    .into())
}

fn turn(a: &mut Arguments) -> Outcome {
    let axis = a.direction(2)?;
    let across = |index| {
        let along = || {
            deferred::t!(
                "undefined-along",
                direction = a.text(index),
                axis = a.text(2)
            )
        };
        (reject(&a.direction(index)?, &axis).try_normalize(INCIDENT)).ok_or_else(along)
    };
    let [from, to] = [across(0)?, across(1)?];
    let radians = from.cross(&to).dot(&axis).atan2(from.dot(&to));
    Ok(angle::degrees(radians).into())
}

fn round_circle(a: &mut Arguments) -> Outcome {
    let circle = a.circle(0)?;
    let point = a.xyz(1)?;
    if reject(&(point - circle.centre), &circle.axis()).norm() <= INCIDENT * circle.radius {
        return Err(deferred::t!(
            "undefined-on-axis",
            point = a.text(1),
            circle = a.text(0)
        ));
    }
    Ok(angle::degrees(circle.angle_of(&point)).into())
}

fn length(a: &mut Arguments) -> Outcome {
    if let Ok(vector) = a.xyz(0) {
        return Ok(vector.norm().into());
    }
    let Piece { support, span } = a.finite_piece(0)?;
    let speed = match support {
        Support::Line(_) => 1.0,
        Support::Circle(circle) => circle.radius,
    };
    Ok((speed * (span[1] - span[0])).into())
}

fn radius(a: &mut Arguments) -> Outcome {
    if let Ok(circle) = a.circle(0) {
        return Ok(circle.radius.into());
    }
    match a.revolution(0)?.carrier {
        Carrier::Sphere(sphere) => Ok(sphere.radius.into()),
        Carrier::Ruled { axis, line } if axis.is_parallel_to(&line.direction) => {
            Ok(axis.offset(&line.origin).norm().into())
        }
        _ => Err(deferred::t!("undefined-no-radius", surface = a.text(0))),
    }
}
