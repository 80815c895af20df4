//! The operations of descriptive geometry.

use super::objects::{orbit, plane};
use super::{Action, Arguments, Outcome, Row, row};
use crate::construction::Value;
use crate::construction::reason::deferred;
use crate::geometry::descriptive::{Carrier, Crossing, Line, Motion, Piece, Shape, Support};
use crate::geometry::descriptive::{Unsupported, meet};
use crate::geometry::tolerance::construction::{INCIDENT, PARALLEL};
use crate::geometry::{V3, angle, reject};
use crate::language::message;

pub(super) const ROWS: &[Row] = &[
    row(
        "intersect(curve: curve|points|point, shape) -> points",
        message!("function-intersect"),
        "INT, INTERS",
        intersect,
    ),
    row(
        "intersect(surface, curve: curve|points|point) -> points",
        message!("function-same"),
        "INT",
        intersect,
    ),
    row(
        "intersect(surface, knife: surface) -> curve|points",
        message!("function-section"),
        "SECTION, INTERFERE",
        intersect,
    ),
    row(
        "intersect(surface, knife: surface, third: surface) -> points",
        message!("function-intersect-three"),
        "",
        intersect,
    ),
    row(
        "midpoint(first: point, second: point) -> point",
        message!("function-midpoint"),
        "M2P",
        |a| Ok(Value::Point((a.xyz(0)? + a.xyz(1)?) / 2.0)),
    ),
    row(
        "midpoint(curve: line|circle) -> point",
        message!("function-midpoint-of-curve"),
        "MID",
        |a| {
            let Piece { support, span } = a.finite_piece(0)?;
            Ok(Value::Point(support.point((span[0] + span[1]) / 2.0)))
        },
    ),
    row(
        "ends(curve: line|circle) -> points",
        message!("function-ends"),
        "END, ENDP",
        |a| {
            let piece = a.piece(0)?;
            let ends = piece.ends().map(|end| piece.support.point(end).into());
            Ok(Value::Shape(Shape::Points(ends.collect())))
        },
    ),
    row(
        "centre(circle: circle|revolved) -> point",
        message!("function-centre"),
        "CEN, CENTER",
        centre,
    ),
    row(
        "axis(circle: circle|revolved) -> line",
        message!("function-axis"),
        "",
        axis,
    ),
    row(
        "direction(line: direction) -> vector",
        message!("function-direction"),
        "UNIT, NORMALIZE",
        |a| Ok(Value::Vector(a.direction(0)?)),
    ),
    row(
        "normal(plane: plane|circle) -> vector",
        message!("function-normal"),
        "",
        |a| {
            let flat = a
                .plane(0)
                .or_else(|_| a.circle(0).map(|circle| circle.plane()))?;
            Ok(Value::Vector(flat.normal))
        },
    ),
    row(
        "normal(surface, point) -> vector",
        message!("function-normal-at"),
        "",
        |a| Ok(Value::Vector(normal_at(a)?)),
    ),
    row(
        "on(circle, angle) -> point",
        message!("function-on-circle"),
        "POLAR",
        on_circle,
    ),
    row(
        "on(line, distance) -> point",
        message!("function-on-line"),
        "POLAR",
        |a| Ok(Value::Point(a.line(0)?.point(a.number(1)?))),
    ),
    row(
        "on(curve, share) -> point",
        message!("function-on-curve"),
        "",
        on_curve,
    ),
    row(
        "foot(point, shape: curve|surface) -> point",
        message!("function-foot"),
        "PER, NEA",
        |a| Ok(Value::Point(foot(a, 0, 1)?)),
    ),
    row(
        "project(point, onto: line|plane) -> point",
        message!("function-project"),
        "PROJECTGEOMETRY",
        |a| match a.plane(1) {
            Ok(plane) => Ok(Value::Point(plane.foot(&a.xyz(0)?))),
            Err(_) => Ok(Value::Point(a.line(1)?.foot(&a.xyz(0)?))),
        },
    ),
    row(
        "project(vector, plane) -> vector",
        message!("function-project-vector"),
        "",
        |a| Ok(Value::Vector(reject(&a.xyz(0)?, &a.plane(1)?.normal))),
    ),
    row(
        "project(curve, plane) -> curve|points",
        message!("function-project-curve"),
        "PROJECTGEOMETRY, FLATSHOT",
        |a| Ok(a.curve(0)?.projected(a.plane(1)?).into()),
    ),
    row(
        "parallel(line, point) -> line",
        message!("function-parallel-line"),
        "OFFSET, PAR",
        |a| Ok(line(a.xyz(1)?, a.direction(0)?)),
    ),
    row(
        "parallel(plane, point) -> plane",
        message!("function-parallel-plane"),
        "",
        |a| Ok(plane(a.xyz(1)?, a.plane(0)?.normal)),
    ),
    row(
        "perpendicular(line, point) -> line",
        message!("function-perpendicular-to-line"),
        "PER",
        |a| Ok(line(a.xyz(1)?, -orbit(a, 0, 1)?.x)),
    ),
    row(
        "perpendicular(plane, point) -> line",
        message!("function-perpendicular-to-plane"),
        "PER",
        |a| Ok(line(a.xyz(1)?, a.plane(0)?.normal)),
    ),
    row(
        "perpendicular(line, second: line) -> line",
        message!("function-common-perpendicular"),
        "",
        common_perpendicular,
    ),
    row(
        "bisector(first: point, second: point) -> plane",
        message!("function-bisector"),
        "",
        |a| {
            let Piece { support, span } = a.segment(0, 1)?;
            Ok(plane(support.point(span[1] / 2.0), support.velocity(0.0)))
        },
    ),
    row(
        "tangent(curve, point) -> line",
        message!("function-tangent"),
        "TAN",
        tangent,
    ),
    row(
        "tangent(surface, point) -> plane",
        message!("function-tangent-plane"),
        "",
        |a| Ok(plane(a.xyz(1)?, normal_at(a)?)),
    ),
    row(
        "rotate(object: shape|vector, axis: line, angle) -> =object",
        message!("function-rotate"),
        "ROTATE3D, ROTATE",
        |a| {
            moved(
                a,
                Motion::rotation(&a.line(1)?, angle::sin_cos_degrees(a.number(2)?)),
            )
        },
    ),
    row(
        "translate(object: shape, vector) -> =object",
        message!("function-translate"),
        "MOVE, COPY",
        |a| moved(a, Motion::translation(a.xyz(1)?)),
    ),
    row(
        "mirror(object: shape|vector, plane) -> =object",
        message!("function-mirror"),
        "MIRROR3D, MIRROR",
        |a| moved(a, Motion::reflection(&a.plane(1)?)),
    ),
    row(
        "trim(object: shape, plane) -> =object|points",
        message!("function-trim"),
        "SLICE, TRIM",
        trim_by_plane,
    ),
    row(
        "trim(curve: line|circle, from: point, to: point) -> =curve",
        message!("function-trim-between"),
        "TRIM, BREAK",
        trim_between,
    ),
    Row {
        signature: "locus(point: traced, dimension, from, to) -> curve|points",
        help: message!("function-locus"),
        autocad: "",
        action: Action::Trace,
    },
];

fn intersect(a: &mut Arguments) -> Outcome {
    let mut meeting = meet(&a.shape(0)?, &a.shape(1)?);
    if let (Ok(section), 3) = (&meeting, a.values.len()) {
        meeting = meet(&section.common, &a.shape(2)?);
    }
    match meeting {
        Ok(meeting) if meeting.coincident => Ok(Value::Coincident(meeting.common)),
        Ok(meeting) => Ok(Value::Shape(meeting.common)),
        Err(pair) => {
            let [first, second] = [a.text(0), a.text(1)];
            Err(match pair {
                Unsupported::TwoCurvedSurfaces => {
                    deferred::t!("undefined-two-surfaces", first, second)
                }
                Unsupported::TwoFreeCurves => deferred::t!("undefined-two-curves", first, second),
            })
        }
    }
}

fn line(origin: V3, direction: V3) -> Value {
    Support::Line(Line { origin, direction }).whole().into()
}

fn centre(a: &mut Arguments) -> Outcome {
    if let Ok(circle) = a.circle(0) {
        return Ok(Value::Point(circle.centre));
    }
    let centre = match a.revolution(0)?.carrier {
        Carrier::Ruled { axis, line } => axis.nearest_to(&line),
        other => Some(other.anchor()),
    };
    Ok(Value::Point(
        centre.ok_or(message!("undefined-cylinder-centre"))?,
    ))
}

fn axis(a: &mut Arguments) -> Outcome {
    match a.circle(0) {
        Ok(circle) => Ok(line(circle.centre, circle.axis())),
        Err(_) => Ok(Support::Line(a.revolution(0)?.axis).whole().into()),
    }
}

fn normal_at(a: &Arguments) -> Outcome<V3> {
    let surface = a.surface(0)?;
    let point = a.xyz(1)?;
    surface.normal(&point).ok_or_else(|| {
        if surface.holds(&point) {
            deferred::t!(
                "undefined-no-tangent-plane",
                surface = a.text(0),
                point = a.text(1)
            )
        } else {
            deferred::t!("undefined-not-on", point = a.text(1), shape = a.text(0))
        }
    })
}

fn on_circle(a: &mut Arguments) -> Outcome {
    let circle = a.circle(0)?;
    let (sin, cos) = angle::sin_cos_degrees(a.number(1)?);
    let offset = (circle.x * cos + circle.y * sin) * circle.radius;
    Ok(Value::Point(circle.centre + offset))
}

/// Each part of the curve has an equal share.
fn on_curve(a: &mut Arguments) -> Outcome {
    let curve = a.curve(0)?;
    let share = a.number(1)?;
    if !(0.0..=1.0).contains(&share) {
        return Err(deferred::t!("undefined-share", share = a.text(1)));
    }
    let parts = (curve.pieces.len() + curve.strands.len()) as f64;
    let part = (share * parts).floor().min(parts - 1.0);
    let within = share * parts - part;
    let point = match curve.pieces.get(part as usize) {
        Some(piece) if piece.is_endless() => {
            return Err(deferred::t!("undefined-endless", curve = a.text(0)));
        }
        Some(Piece { support, span }) => support.point(span[0] + (span[1] - span[0]) * within),
        None => curve.strands[part as usize - curve.pieces.len()].point(within),
    };
    Ok(Value::Point(point))
}

/// The foot of the point at one index on the shape at another.
pub(super) fn foot(a: &Arguments, point: usize, shape: usize) -> Outcome<V3> {
    let foot = a.shape(shape)?.foot(&a.xyz(point)?);
    foot.ok_or_else(|| {
        deferred::t!(
            "undefined-foot-outside",
            point = a.text(point),
            shape = a.text(shape)
        )
    })
}

fn common_perpendicular(a: &mut Arguments) -> Outcome {
    let first = a.line(0)?;
    let second = a.line(1)?;
    let parallel = || deferred::t!("undefined-parallel", first = a.text(0), second = a.text(1));
    let origin = first.nearest_to(&second).ok_or_else(parallel)?;
    let across = first.direction.cross(&second.direction).normalize();
    let towards = (second.origin - origin).dot(&across);
    Ok(line(origin, if towards < 0.0 { -across } else { across }))
}

fn tangent(a: &mut Arguments) -> Outcome {
    let curve = a.curve(0)?;
    let point = a.xyz(1)?;
    if curve.holds(&point) {
        let heading = curve
            .foot(&point)
            .and_then(|foot| foot.1.try_normalize(0.0));
        return Ok(line(
            point,
            heading.ok_or(message!("undefined-no-tangent"))?,
        ));
    }
    let shape = a.text(0);
    let not_on = || deferred::t!("undefined-not-on", point = a.text(1), shape);
    let circle = a.circle(0).map_err(|_| not_on())?;
    if circle.plane().height(&point).abs() > INCIDENT * a.piece(0)?.size_at(&point) {
        return Err(deferred::t!(
            "undefined-not-in-plane",
            point = a.text(1),
            shape
        ));
    }
    let cosine = circle.radius / (point - circle.centre).norm();
    if cosine >= 1.0 {
        return Err(deferred::t!(
            "undefined-not-outside",
            point = a.text(1),
            shape
        ));
    }
    let tangents = [1.0, -1.0].map(|side| {
        let touched = circle.point(circle.angle_of(&point) + side * cosine.acos());
        line(point, (touched - point).normalize())
    });
    Ok(Value::List(tangents.into()))
}

fn moved(a: &Arguments, motion: Motion) -> Outcome {
    Ok(match &a.values[0] {
        Value::Point(point) => Value::Point(motion.point(point)),
        Value::Vector(vector) => Value::Vector(motion.vector(vector)),
        _ => Value::Shape(
            motion
                .shape(&a.shape(0)?)
                .ok_or(message!("undefined-too-far"))?,
        ),
    })
}

fn trim_by_plane(a: &mut Arguments) -> Outcome {
    let knife = a.plane(1)?;
    Ok(match a.shape(0)? {
        Shape::Curve(curve) => curve.trimmed(&knife).into(),
        Shape::Surface(surface) => surface.trimmed(&knife).into(),
        Shape::Points(mut points) => {
            let slack = |point: &V3| INCIDENT * Carrier::Plane(knife).size_with(point, 0.0);
            points.retain(|Crossing { point, .. }| knife.height(point) >= -slack(point));
            Value::Shape(Shape::Points(points))
        }
    })
}

fn trim_between(a: &mut Arguments) -> Outcome {
    let support = a.piece(0)?.support;
    let from = support.parameter(&a.xyz(1)?);
    let to = support.parameter(&a.xyz(2)?);
    let part = match support {
        Support::Line(line) => Piece::segment(line.point(from), line.point(to)),
        Support::Circle(circle) => Some(angle::positive(to - from))
            .filter(|sweep| *sweep > PARALLEL)
            .map(|sweep| Piece::arc(circle, from, sweep)),
    };
    Ok(part.ok_or(message!("undefined-nothing-between"))?.into())
}
