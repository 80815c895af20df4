//! The joints, input, output and named points of a `loop`, to and from JSON.

use super::fields::{self, Fields};
use super::{quantity, save::number};
use crate::error::{Result, bad_input};
use crate::geometry::V3;
use crate::mechanism::chain::{COLUMNS, ChainDesign, MOST_JOINTS, MOST_POINTS, Marker, Port, Row};
use crate::mechanism::{JointKind, Measure};
use serde_json::{Map, Value, json};

pub fn read(top: &Fields, unit: &mut Option<String>) -> Result<ChainDesign> {
    let joints = top.required(
        "joints",
        "a list of joints such as {\"type\": \"R\", \"a\": 50, \"alpha\": 90, \"d\": 0}",
        fields::list,
    )?;
    if joints.len() > MOST_JOINTS {
        return Err(bad_input!(
            "joints: there are {}, more than the limit of {MOST_JOINTS}",
            joints.len()
        ));
    }
    let rows = joints
        .iter()
        .zip(1..)
        .map(|(joint, number)| row(joint, &format!("joints[{number}]"), unit))
        .collect::<Result<_>>()?;
    let mut chain = ChainDesign {
        rows,
        ..ChainDesign::default()
    };
    chain.input = port(top, "input", &chain, unit)?.unwrap_or(chain.port(0));
    chain.output =
        port(top, "output", &chain, unit)?.unwrap_or(chain.port(joints.len().saturating_sub(1)));
    let points = top.optional("points", fields::object)?;
    if points.is_some_and(|points| points.len() > MOST_POINTS) {
        return Err(bad_input!(
            "points: there are more than the limit of {MOST_POINTS}"
        ));
    }
    chain.markers = points
        .into_iter()
        .flatten()
        .map(|(name, value)| marker(name, value, unit))
        .collect::<Result<_>>()?;
    chain.check().map(|()| chain)
}

fn row(value: &Value, place: &str, unit: &mut Option<String>) -> Result<Row> {
    const TYPES: &str = "one of R, P, C, U, S";
    let given = Fields::new(value, place, &["type", "a", "alpha", "d", "theta"])?;
    given.refuse_unknown_numbers()?;
    let kind = given.required("type", TYPES, |value| {
        let name = fields::squeezed(&fields::text(value)?);
        JointKind::ALL
            .into_iter()
            .find(|kind| kind.letter().eq_ignore_ascii_case(&name) || kind.name() == name)
            .ok_or_else(|| fields::mismatch(TYPES, value))
    })?;
    let mut numbers = [0.0; 4];
    for (number, (name, measure, _)) in numbers.iter_mut().zip(COLUMNS) {
        if given.is_null(name) && name != "theta" {
            return Err(bad_input!("{place}.{name}: expected a number, found null"));
        }
        *number = given
            .optional(name, |value| fields::measure(value, measure, unit))?
            .unwrap_or(0.0);
    }
    Ok(Row { kind, numbers })
}

/// A joint's or a link's number, counted from 1, as an index.
fn index(value: &Value) -> Result<usize> {
    Ok(quantity::count(&fields::numeral(value)?, 1..=MOST_JOINTS as u64)? as usize - 1)
}

fn port(
    top: &Fields,
    name: &str,
    chain: &ChainDesign,
    unit: &mut Option<String>,
) -> Result<Option<Port>> {
    let Some(value) = top.get(name).filter(|value| value.is_object()) else {
        return Ok(top.optional(name, index)?.map(|joint| chain.port(joint)));
    };
    let given = Fields::new(value, name, &["joint", "variable", "zero"])?;
    given.refuse_unknown_numbers()?;
    let usual = chain.port(given.required("joint", "the number of a joint", index)?);
    let slides = given.optional("variable", |value| {
        match fields::plain_key(&fields::text(value)?).as_str() {
            "theta" => Ok(false),
            "d" => Ok(true),
            _ => Err(fields::mismatch("\"theta\" or \"d\"", value)),
        }
    })?;
    let slides = slides.unwrap_or(usual.slides);
    let zero = given.optional("zero", |value| {
        fields::measure(
            value,
            if slides {
                Measure::Offset
            } else {
                Measure::Angle
            },
            unit,
        )
    })?;
    Ok(Some(Port {
        slides,
        zero: zero.unwrap_or(0.0),
        ..usual
    }))
}

fn marker(name: &str, value: &Value, unit: &mut Option<String>) -> Result<Marker> {
    let given = Fields::new(value, &format!("points.{name}"), &["link", "at"])?;
    let at = given.required("at", "[x, y, z]", |value| {
        let coordinates = fields::list(value)?
            .iter()
            .map(|value| fields::measure(value, Measure::Offset, unit))
            .collect::<Result<Vec<_>>>()?;
        if coordinates.len() == 3 {
            Ok(V3::from_vec(coordinates))
        } else {
            Err(bad_input!(
                "expected [x, y, z], found {} numbers",
                coordinates.len()
            ))
        }
    })?;
    Ok(Marker {
        name: name.to_owned(),
        link: given.required("link", "the number of a link", index)?,
        at,
    })
}

pub fn write(chain: &ChainDesign, top: &mut Map<String, Value>) {
    let row = |row: &Row| {
        let numbers = COLUMNS
            .iter()
            .zip(row.numbers)
            .map(|(column, value)| (column.0, number(value)));
        [("type", row.kind.letter().into())]
            .into_iter()
            .chain(numbers)
            .collect::<Value>()
    };
    top.insert("joints".into(), chain.rows.iter().map(row).collect());
    for (name, port, usual) in [
        ("input", chain.input, 0),
        ("output", chain.output, chain.rows.len() - 1),
    ] {
        if port != chain.port(usual) {
            top.insert(name.into(), json!({"joint": port.joint + 1, "variable": if port.slides { "d" } else { "theta" }, "zero": number(port.zero)}));
        }
    }
    if !chain.markers.is_empty() {
        let point = |marker: &Marker| {
            (
                marker.name.clone(),
                json!({"link": marker.link + 1, "at": <[f64; 3]>::from(marker.at).map(number)}),
            )
        };
        top.insert("points".into(), chain.markers.iter().map(point).collect());
    }
}
