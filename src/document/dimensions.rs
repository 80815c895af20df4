//! The key "dimensions": a fixed table of named numbers.

use super::fields::{self, Fields, number};
use super::{Reader, schema};
use crate::error::Result;
use crate::language::t;
use crate::mechanism::{Design, Dimension};
use serde_json::{Map, Value, json};

/// `usual` gives the value of a dimension that may be left out, from its index and those before it.
pub fn read(
    reader: &mut Reader,
    wanted: &[Dimension],
    usual: impl Fn(usize, &[f64]) -> Option<f64>,
) -> Result<Vec<f64>> {
    let names: Vec<&str> = wanted.iter().map(|dimension| dimension.name).collect();
    let expected = t!("field-wants-keys", names = names.join(", "));
    let given = Fields::new(
        reader.top.required("dimensions", &expected, Ok)?,
        "dimensions",
        &names,
    )?;
    given.refuse_unknown_numbers()?;
    reader.warnings.extend(given.near_misses());
    let mut values = Vec::new();
    for (
        index,
        Dimension {
            name,
            measure,
            meaning,
        },
    ) in wanted.iter().enumerate()
    {
        let read = |value| fields::measure(value, *measure, &mut reader.unit);
        values.push(match usual(index, &values) {
            Some(usual) => given.optional(name, read)?.unwrap_or(usual),
            None => given.required(name, &t!("field-wants-dimension", meaning), read)?,
        });
    }
    Ok(values)
}

pub fn write(design: &Design, top: &mut Map<String, Value>) {
    let parameters = design.parameters().into_iter();
    let entries = parameters.map(|parameter| (parameter.name, number(parameter.value)));
    top.insert("dimensions".into(), entries.collect());
}

pub fn schema(dimensions: &[Dimension], is_required: impl Fn(usize) -> bool) -> Value {
    let required = (0..dimensions.len()).filter(|index| is_required(*index));
    let required: Vec<&str> = required.map(|index| dimensions[index].name).collect();
    let property = |dimension: &Dimension| {
        (
            dimension.name,
            schema::quantity(dimension.measure, dimension.meaning.text()),
        )
    };
    let properties: Value = dimensions.iter().map(property).collect();
    json!({"type": "object", "required": required, "properties": properties})
}
