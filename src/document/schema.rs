//! The JSON Schema of a mechanism file, made from the same tables that the reader uses.

use super::{FORMAT, View};
use crate::mechanism::chain::{COLUMNS, MOST_JOINTS};
use crate::mechanism::{Design, JointKind, Kind, Measure};
use serde_json::{Value, json};

fn quantity(measure: Measure, meaning: &str) -> Value {
    let mut schema = json!({"description": meaning, "type": ["number", "string"]});
    if matches!(measure, Measure::Link | Measure::Stroke) {
        schema["exclusiveMinimum"] = 0.into();
    }
    schema
}

fn family(kind: Kind) -> Value {
    let dimensions = kind.dimensions();
    let required = |count: usize| {
        dimensions
            .iter()
            .take(count)
            .map(|dimension| dimension.0)
            .filter(|name| *name != "roller")
            .collect::<Vec<_>>()
    };
    let properties: Value = dimensions
        .iter()
        .map(|(name, measure, meaning)| (*name, quantity(*measure, meaning)))
        .collect();
    let always = required(if kind == Kind::SlottedLink {
        Design::WITHOUT_STROKE
    } else {
        dimensions.len()
    });
    let mut then = json!({"required": ["dimensions"], "properties": {"dimensions": {"type": "object", "required": always, "properties": properties}}});
    match kind {
        Kind::Loop => then = json!({"required": ["joints"]}),
        Kind::SlottedLink => {
            then["anyOf"] = json!([{"required": ["law"]}, {"properties": {"dimensions": {"required": required(dimensions.len())}}}])
        }
        _ => {}
    }
    json!({"if": {"properties": {"kind": {"const": kind.name()}}}, "then": then})
}

pub fn schema() -> Value {
    let mut generator = schemars::SchemaGenerator::default();
    let view = generator.subschema_for::<View>();
    let joint_number = json!({"type": "integer", "minimum": 1, "maximum": MOST_JOINTS});
    let mut joint: Value = COLUMNS
        .iter()
        .map(|(name, measure, meaning)| (*name, quantity(*measure, meaning)))
        .collect();
    joint["type"] = json!({"enum": JointKind::ALL.map(JointKind::letter)});
    let port = json!({"anyOf": [joint_number, {"type": "object", "required": ["joint"], "properties": {
        "joint": joint_number,
        "variable": {"enum": ["theta", "d"]},
        "zero": quantity(Measure::Offset, "the value of the variable that reads as 0"),
    }}]});
    let numbers = |count: usize| json!({"type": "array", "minItems": count, "maxItems": count, "items": {"type": ["number", "string"]}});
    json!({
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "Linkwright mechanism",
        "description": "The plain spelling of a mechanism file. Angles are in degrees. Keys of your own are allowed.",
        "type": "object",
        "required": ["kind"],
        "properties": {
            "format": {"const": FORMAT},
            "kind": {"enum": Kind::ALL.map(Kind::name)},
            "name": {"type": "string"},
            "unit": {"type": "string", "description": "the unit of all lengths, such as mm"},
            "rod_radius": quantity(Measure::Link, "the radius at which rods are drawn and checked for collisions"),
            "law": {"description": "slotted-link: rows of [phi, psi]", "type": "array", "minItems": 2, "items": numbers(2)},
            "joints": {"type": "array", "minItems": 2, "maxItems": MOST_JOINTS, "items": {"type": "object", "required": ["type"], "properties": joint}},
            "input": port,
            "output": port,
            "points": {"type": "object", "additionalProperties": {"type": "object", "required": ["link", "at"], "properties": {"link": joint_number, "at": numbers(3)}}},
            "views": {"type": "object", "additionalProperties": view},
        },
        "allOf": Kind::ALL.map(family),
        "$defs": generator.take_definitions(true),
    })
}
