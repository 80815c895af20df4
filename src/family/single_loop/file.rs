//! The joints, input, output and named points of a `loop`, to and from JSON.

use super::design::{COLUMNS, ChainDesign, MOST_JOINTS, Port, Row};
use crate::document::fields::{self, Fields, number};
use crate::document::{Kind, Reader, link_points, quantity, schema};
use crate::error::{Result, input_error};
use crate::language::{Message, t};
use crate::mechanism::{Design, JointKind, Measure, Specification};
use serde_json::{Map, Value, json};

pub struct LoopFile;

impl Kind for LoopFile {
    fn id(&self) -> &'static str {
        "loop"
    }

    fn keys(&self) -> &'static [&'static str] {
        &["joints", "input", "output", "points"]
    }

    fn read(&'static self, reader: &mut Reader) -> Result<Design> {
        let mut chain = read(reader)?;
        chain.points = link_points::read(reader, &chain.joint_names())?;
        Ok(chain.into())
    }

    fn write(&self, design: &Design, top: &mut Map<String, Value>) {
        if let Some(chain) = design.get() {
            write(chain, top);
        }
        link_points::write(design.link_points(), top);
    }

    fn schema(&self) -> Value {
        let joint_number = json!({"type": "integer", "minimum": 1, "maximum": MOST_JOINTS});
        let column =
            |(name, measure, meaning)| (name, schema::quantity(measure, Message::text(meaning)));
        let mut row: Value = COLUMNS.into_iter().map(column).collect();
        row["type"] = json!({"enum": JointKind::ALL.map(JointKind::letter)});
        let row = json!({"type": "object", "required": ["type"], "properties": row});
        let port = json!({"anyOf": [joint_number, {"type": "object", "required": ["joint"], "properties": {
            "joint": joint_number,
            "variable": {"enum": ["theta", "d"]},
            "zero": schema::quantity(Measure::Offset, "the value of the variable that reads as 0"),
        }}]});
        json!({
            "required": ["joints"],
            "properties": {
                "joints": {"type": "array", "minItems": 2, "maxItems": MOST_JOINTS, "items": row},
                "input": port,
                "output": port,
                "points": link_points::schema(),
            },
        })
    }
}

fn read(reader: &mut Reader) -> Result<ChainDesign> {
    let joints = reader
        .top
        .required("joints", t!("chain-expects-joints"), fields::list)?;
    if joints.len() > MOST_JOINTS {
        return Err(input_error!(
            "chain-too-many-joints",
            count = joints.len(),
            most_joints = MOST_JOINTS
        ));
    }
    let rows = joints
        .iter()
        .zip(1..)
        .map(|(joint, number)| row(joint, &format!("joints[{number}]"), reader))
        .collect::<Result<_>>()?;
    let mut chain = ChainDesign {
        rows,
        ..ChainDesign::default()
    };
    chain.input = port(reader, "input", &chain)?.unwrap_or(chain.port(0));
    chain.output =
        port(reader, "output", &chain)?.unwrap_or(chain.port(joints.len().saturating_sub(1)));
    chain.check().map(|()| chain)
}

fn row(value: &Value, place: &str, reader: &mut Reader) -> Result<Row> {
    let types = t!("chain-expects-type");
    let given = Fields::new(value, place, &["type", "a", "alpha", "d", "theta"])?;
    given.refuse_unknown_numbers()?;
    reader.warnings.extend(given.near_misses());
    let kind = given.required("type", types, |value| {
        let name = fields::squeezed(&fields::text(value)?);
        JointKind::ALL
            .into_iter()
            .find(|kind| kind.letter().eq_ignore_ascii_case(&name) || kind.name() == name)
            .ok_or_else(|| fields::mismatch(types, value))
    })?;
    let mut numbers = [0.0; 4];
    for (number, (name, measure, _)) in numbers.iter_mut().zip(COLUMNS) {
        if given.is_null(name) && name != "theta" {
            return Err(input_error!("chain-null", place, name));
        }
        *number = given
            .optional(name, |value| {
                fields::measure(value, measure, &mut reader.unit)
            })?
            .unwrap_or(0.0);
    }
    Ok(Row { kind, numbers })
}

/// A joint's or a link's number, counted from 1, as an index.
fn index(value: &Value) -> Result<usize> {
    Ok(quantity::count(&fields::numeral(value)?, 1..=MOST_JOINTS as u64)? as usize - 1)
}

fn port(reader: &mut Reader, name: &str, chain: &ChainDesign) -> Result<Option<Port>> {
    let Reader {
        top,
        unit,
        warnings,
    } = reader;
    let Some(value) = top.get(name).filter(|value| value.is_object()) else {
        return Ok(top.optional(name, index)?.map(|joint| chain.port(joint)));
    };
    let given = Fields::new(value, name, &["joint", "variable", "zero"])?;
    given.refuse_unknown_numbers()?;
    warnings.extend(given.near_misses());
    let usual = chain.port(given.required("joint", t!("chain-expects-joint"), index)?);
    let slides = given.optional("variable", |value| {
        match fields::plain_key(&fields::text(value)?).as_str() {
            "theta" => Ok(false),
            "d" => Ok(true),
            _ => Err(fields::mismatch(t!("chain-expects-variable"), value)),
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

fn write(chain: &ChainDesign, top: &mut Map<String, Value>) {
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
            let variable = if port.slides { "d" } else { "theta" };
            let zero = number(port.zero);
            let entry = json!({"joint": port.joint + 1, "variable": variable, "zero": zero});
            top.insert(name.into(), entry);
        }
    }
}
