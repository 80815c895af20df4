//! From plain JSON values to a checked document.

use super::fields::{self, Fields};
use super::{Document, FORMAT, Kind, Reader, View, quantity, steps, unused};
use crate::error::{Result, input_error};
use crate::language::t;
use crate::mechanism::{Measure, Mechanism};
use serde_json::Value;

/// The keys that every kind has.
const KEYS: [&str; 7] = [
    "format",
    "kind",
    "name",
    "unit",
    "rod_radius",
    "steps",
    "views",
];

pub fn document(kinds: &[&'static dyn Kind], root: &Value) -> Result<Document> {
    let common = Fields::new(root, "", &KEYS)?;
    // First, because anything else may have changed its meaning in a newer format.
    common.optional("format", format)?;
    let kind = kind(kinds, &common)?;
    let unit = common
        .optional("unit", fields::text)?
        .map(|unit| unit.trim().to_owned());
    let mut reader = Reader {
        top: Fields::new(root, "", &[&KEYS, kind.keys()].concat())?,
        unit: unit.filter(|unit| !unit.is_empty()),
        warnings: Vec::new(),
    };
    let mut document = Document::new(kind, kind.read(&mut reader)?);
    let Reader {
        top,
        mut unit,
        mut warnings,
    } = reader;
    document.name = top
        .optional("name", fields::text)?
        .filter(|name| !name.trim().is_empty());
    document.rod_radius = top.optional("rod_radius", |value| {
        fields::measure(value, Measure::Link, &mut unit)
    })?;
    match top.get("steps") {
        Some(value) if !kind.has_links() || steps::are_meant(value) => {
            document.steps = steps::read(value, &mut warnings)?;
        }
        Some(_) => warnings.push(t!("document-steps-unused").into()),
        None => {}
    }
    if !document.steps.is_empty() {
        document.program(&Mechanism::new(document.design.clone()))?;
    }
    let parameters = document.design.parameters();
    let dimensions = parameters.iter().map(|parameter| parameter.name.as_str());
    let of_other_kinds = kinds.iter().flat_map(|kind| kind.keys()).copied();
    warnings.extend(top.near_misses_among(&dimensions.chain(of_other_kinds).collect::<Vec<_>>()));
    for (name, value) in top.optional("views", fields::object)?.into_iter().flatten() {
        let place = format!("views.{name}");
        let view = View::read(value, &place, &mut warnings)?;
        let understood = serde_json::to_value(&view).unwrap_or_default();
        warnings.extend(unused::within(value, &understood, &place));
        document.views.insert(name.clone(), view);
    }
    Ok(Document {
        unit,
        warnings,
        ..document
    })
}

fn kind(kinds: &[&'static dyn Kind], top: &Fields) -> Result<&'static dyn Kind> {
    let ids: Vec<&str> = kinds.iter().map(|kind| kind.id()).collect();
    let expected = t!("document-one-of", names = ids.join(", "));
    top.required("kind", &expected, |value| {
        let given = fields::text(value)?;
        let found = kinds
            .iter()
            .find(|kind| fields::squeezed(kind.id()) == fields::squeezed(&given));
        found.copied().ok_or_else(|| {
            let hint = fields::suggestion(&given, &ids);
            input_error!("document-unknown-kind", given, hint, expected)
        })
    })
}

fn format(value: &Value) -> Result<()> {
    match quantity::number(&fields::numeral(value)?)? {
        number if number == FORMAT as f64 => Ok(()),
        number if number > FORMAT as f64 => Err(input_error!(
            "document-newer-format",
            number,
            newest = FORMAT
        )),
        _ => Err(fields::mismatch(&FORMAT.to_string(), value)),
    }
}
