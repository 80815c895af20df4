//! The JSON Schema of a mechanism file, made from the same tables that the reader uses.

use super::{FORMAT, Kind, View};
use crate::mechanism::Measure;
use serde_json::{Value, json};

pub fn quantity(measure: Measure, meaning: impl std::fmt::Display) -> Value {
    let mut schema = json!({"description": meaning.to_string(), "type": ["number", "string"]});
    if matches!(measure, Measure::Link | Measure::Stroke) {
        schema["exclusiveMinimum"] = 0.into();
    }
    schema
}

/// A list of so many numbers.
pub fn numbers(count: usize) -> Value {
    json!({"type": "array", "minItems": count, "maxItems": count, "items": {"type": ["number", "string"]}})
}

pub fn schema(kinds: &[&dyn Kind]) -> Value {
    let mut generator = schemars::SchemaGenerator::default();
    let view = generator.subschema_for::<View>();
    let step = generator.subschema_for::<crate::construction::Step>();
    let ids: Vec<&str> = kinds.iter().map(|kind| kind.id()).collect();
    let own_keys = |kind: &&dyn Kind| json!({"if": {"properties": {"kind": {"const": kind.id()}}}, "then": kind.schema()});
    json!({
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "Linkwright mechanism",
        "description": "The plain spelling of a mechanism file. Angles are in degrees. Keys of your own are allowed.",
        "type": "object",
        "required": ["kind"],
        "properties": {
            "format": {"const": FORMAT},
            "kind": {"enum": ids},
            "name": {"type": "string"},
            "unit": {"type": "string", "description": "the unit of all lengths, such as mm"},
            "rod_radius": quantity(Measure::Link, "the radius at which rods are drawn and checked for collisions"),
            "steps": {"type": "array", "items": step},
            "views": {"type": "object", "additionalProperties": view},
        },
        "allOf": kinds.iter().map(own_keys).collect::<Value>(),
        "$defs": generator.take_definitions(true),
    })
}
