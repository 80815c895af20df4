//! The key "points": named points that ride on the links of a single loop.

use super::fields::{self, Fields, number};
use super::{Reader, quantity, schema};
use crate::error::{Result, input_error};
use crate::language::t;
use crate::mechanism::LinkPoint;
use serde_json::{Map, Value, json};

/// `joints` names the joints in order round the loop.
pub fn read(reader: &mut Reader, joints: &[String]) -> Result<Vec<LinkPoint>> {
    let Some(entries) = reader.top.optional("points", fields::object)? else {
        return Ok(Vec::new());
    };
    if entries.len() > LinkPoint::MOST {
        return Err(input_error!(
            "field-too-many-points",
            most = LinkPoint::MOST
        ));
    }
    let link = |value: &Value| quantity::count(&fields::numeral(value)?, 1..=joints.len() as u64);
    let mut points = Vec::new();
    for (name, value) in entries {
        let given = Fields::new(value, &format!("points.{name}"), &["link", "at"])?;
        reader.warnings.extend(given.near_misses());
        points.push(LinkPoint {
            name: name.clone(),
            at: given.required("at", "[x, y, z]", |value| {
                fields::coordinates(value, &mut reader.unit)
            })?,
            link: given.required("link", t!("field-wants-link-number"), link)? as usize - 1,
        });
    }
    LinkPoint::check_all(&points, joints).map(|()| points)
}

pub fn write(points: &[LinkPoint], top: &mut Map<String, Value>) {
    let entry = |point: &LinkPoint| {
        let at = <[f64; 3]>::from(point.at).map(number);
        (
            point.name.clone(),
            json!({"link": point.link + 1, "at": at}),
        )
    };
    if !points.is_empty() {
        top.insert("points".into(), points.iter().map(entry).collect());
    }
}

pub fn schema() -> Value {
    let point = json!({
        "type": "object",
        "required": ["link", "at"],
        "properties": {"link": {"type": "integer", "minimum": 1}, "at": schema::numbers(3)},
    });
    json!({"type": "object", "additionalProperties": point})
}
