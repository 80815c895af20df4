//! Parts of mechanisms, and the signs of a drawing.

use super::{Arguments, Outcome, Row, row};
use crate::construction::reason::deferred;
use crate::construction::{Joint, JointType, Part, Value};
use crate::geometry::V3;
use crate::geometry::descriptive::Carrier;
use crate::language::message;

pub(super) const ROWS: &[Row] = &[
    row(
        "rod(from: point, to: point) -> drawn",
        message!("function-rod"),
        "CYLINDER",
        |a| Ok(Part::Rod(ends(a)?).into()),
    ),
    row(
        "joint(point) -> joint",
        message!("function-ball-joint"),
        "",
        |a| joint(a, JointType::Spherical, V3::z()),
    ),
    row(
        "joint(point, axis: direction) -> joint",
        message!("function-revolute-joint"),
        "",
        |a| joint(a, JointType::Revolute, a.direction(1)?),
    ),
    row(
        "slider(point, axis: direction) -> joint",
        message!("function-slider"),
        "",
        |a| joint(a, JointType::Prismatic, a.direction(1)?),
    ),
    row(
        "support(joint) -> joint",
        message!("function-support"),
        "",
        support,
    ),
    row(
        "support(point) -> drawn",
        message!("function-ground"),
        "",
        |a| Ok(Part::Ground(a.xyz(0)?).into()),
    ),
    row(
        "arrow(sphere: revolved) -> drawn",
        message!("function-radius-arrow"),
        "DIMRADIUS",
        |a| match a.revolution(0)?.carrier {
            Carrier::Sphere(sphere) => Ok(Part::Radius(sphere).into()),
            _ => Err(deferred::t!("undefined-not-sphere", argument = a.text(0))),
        },
    ),
    row(
        "arrow(from: point, to: point) -> drawn",
        message!("function-arrow"),
        "LEADER",
        |a| Ok(Part::Arrow(a.segment(0, 1)?).into()),
    ),
    row(
        "arrow(curve: line|circle) -> drawn",
        message!("function-arrow-along"),
        "DIMANGULAR",
        |a| Ok(Part::Arrow(a.finite_piece(0)?).into()),
    ),
    row(
        "dimension(from: point, to: point, offset: vector) -> drawn",
        message!("function-dimension"),
        "DIMALIGNED",
        |a| {
            let ends = ends(a)?;
            let offset = a.xyz(2)?;
            Ok(Part::Dimension { ends, offset }.into())
        },
    ),
];

/// Two points that are not the same.
fn ends(a: &Arguments) -> Outcome<[V3; 2]> {
    a.segment(0, 1)?;
    Ok([a.xyz(0)?, a.xyz(1)?])
}

fn joint(a: &Arguments, kind: JointType, axis: V3) -> Outcome {
    let joint = Joint {
        kind,
        at: a.xyz(0)?,
        axis,
        on_frame: false,
    };
    Ok(Part::Joint(joint).into())
}

fn support(a: &mut Arguments) -> Outcome {
    if let Value::Part(part) = &a.values[0]
        && let Part::Joint(joint) = **part
    {
        let on_frame = true;
        return Ok(Part::Joint(Joint { on_frame, ..joint }).into());
    }
    Err(deferred::t!("undefined-not-joint", argument = a.text(0)))
}
