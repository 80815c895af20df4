//! Parts of mechanisms, and the signs of a drawing.

use super::{Arguments, Outcome, Row, row};
use crate::construction::{Joint, JointType, Part, Value};
use crate::geometry::V3;
use crate::geometry::descriptive::Carrier;

pub(super) const ROWS: &[Row] = &[
    row(
        "rod(from: point, to: point) -> drawn",
        "A link.",
        "CYLINDER",
        |a| Ok(Part::Rod(ends(a)?).into()),
    ),
    row("joint(point) -> joint", "A ball joint.", "", |a| {
        joint(a, JointType::Spherical, V3::z())
    }),
    row(
        "joint(point, axis: direction) -> joint",
        "A revolute joint.",
        "",
        |a| joint(a, JointType::Revolute, a.direction(1)?),
    ),
    row(
        "slider(point, axis: direction) -> joint",
        "A prismatic joint.",
        "",
        |a| joint(a, JointType::Prismatic, a.direction(1)?),
    ),
    row(
        "support(joint) -> joint",
        "The joint, standing on the frame.",
        "",
        support,
    ),
    row(
        "support(point) -> drawn",
        "The sign of the frame alone.",
        "",
        |a| Ok(Part::Ground(a.xyz(0)?).into()),
    ),
    row(
        "arrow(sphere: revolved) -> drawn",
        "A sphere's radius, square to the view.",
        "DIMRADIUS",
        |a| match a.revolution(0)?.carrier {
            Carrier::Sphere(sphere) => Ok(Part::Radius(sphere).into()),
            _ => Err(format!("{} is not a sphere", a.text(0))),
        },
    ),
    row(
        "arrow(from: point, to: point) -> drawn",
        "An arrow.",
        "LEADER",
        |a| Ok(Part::Arrow(a.segment(0, 1)?).into()),
    ),
    row(
        "arrow(curve: line|circle) -> drawn",
        "An arrow along a segment, or along an arc to mark an angle.",
        "DIMANGULAR",
        |a| Ok(Part::Arrow(a.finite_piece(0)?).into()),
    ),
    row(
        "dimension(from: point, to: point, offset: vector) -> drawn",
        "A dimension line, with the distance on it.",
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
    Err(format!("{} is not a joint", a.text(0)))
}
