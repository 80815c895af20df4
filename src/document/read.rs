//! From plain JSON values to a checked document.

use super::fields::{self, Fields};
use super::{Document, FORMAT, View, chain, quantity};
use crate::error::{Result, bad_input};
use crate::mechanism::slotted::law;
use crate::mechanism::{Design, Kind, Measure};
use serde_json::Value;

const KEYS: [&str; 12] = [
    "format",
    "kind",
    "name",
    "unit",
    "dimensions",
    "law",
    "joints",
    "input",
    "output",
    "points",
    "rod_radius",
    "views",
];

pub fn document(root: &Value) -> Result<Document> {
    let top = Fields::new(root, "", &KEYS)?;
    // First, because anything else may have changed its meaning in a newer format.
    top.optional("format", format)?;
    let kinds = Kind::ALL.map(Kind::name);
    let kind = top.required("kind", &format!("one of {}", kinds.join(", ")), |value| {
        let given = fields::text(value)?;
        let kind = Kind::ALL
            .into_iter()
            .find(|kind| fields::squeezed(kind.name()) == fields::squeezed(&given));
        kind.ok_or_else(|| {
            bad_input!(
                "unknown kind \"{given}\"{} Expected one of {}",
                fields::suggestion(&given, &kinds),
                kinds.join(", ")
            )
        })
    })?;
    let mut unit = top
        .optional("unit", fields::text)?
        .map(|unit| unit.trim().to_owned())
        .filter(|unit| !unit.is_empty());
    let mut design = Design::new(kind, &[]);
    if kind == Kind::Loop {
        design.chain = chain::read(&top, &mut unit)?;
    } else {
        if kind == Kind::SlottedLink {
            design.law = top.optional("law", law_rows)?.unwrap_or_default();
        }
        design.values = dimensions(&top, &design, &mut unit)?;
    }
    let mut document = Document::new(design);
    document.name = top
        .optional("name", fields::text)?
        .filter(|name| !name.trim().is_empty());
    document.rod_radius = top.optional("rod_radius", |value| {
        fields::measure(value, Measure::Link, &mut unit)
    })?;
    document.unit = unit;
    document.warnings = top.near_misses();
    for (name, value) in top.optional("views", fields::object)?.into_iter().flatten() {
        document.views.insert(
            name.clone(),
            View::read(value, &format!("views.{name}"), &mut document.warnings)?,
        );
    }
    Ok(document)
}

fn format(value: &Value) -> Result<()> {
    match quantity::number(&fields::numeral(value)?)? {
        number if number == FORMAT as f64 => Ok(()),
        number if number > FORMAT as f64 => Err(bad_input!(
            "this file is in format {number}, which is newer than format {FORMAT} that this release reads; update Linkwright"
        )),
        _ => Err(fields::mismatch(&FORMAT.to_string(), value)),
    }
}

fn dimensions(top: &Fields, design: &Design, unit: &mut Option<String>) -> Result<Vec<f64>> {
    let wanted = design.kind.dimensions();
    let names: Vec<&str> = wanted.iter().map(|dimension| dimension.0).collect();
    let given = Fields::new(
        top.required(
            "dimensions",
            &format!("an object with {}", names.join(", ")),
            Ok,
        )?,
        "dimensions",
        &names,
    )?;
    given.refuse_unknown_numbers()?;
    let mut values: Vec<f64> = Vec::new();
    for (index, &(name, measure, meaning)) in wanted.iter().enumerate() {
        let read = |value| fields::measure(value, measure, unit);
        values.push(match name {
            "roller" => given.optional(name, read)?.unwrap_or(values[0] / 10.0),
            _ if index >= Design::WITHOUT_STROKE && !design.law.is_empty() => {
                given.optional(name, read)?.unwrap_or(180.0)
            }
            _ => given.required(name, &format!("a number, the {meaning}"), read)?,
        });
    }
    Ok(values)
}

fn law_rows(value: &Value) -> Result<Vec<[f64; 2]>> {
    let angle = |value: &Value| fields::measure(value, Measure::Angle, &mut None);
    let row = |value: &Value| match value.as_array().map(Vec::as_slice) {
        Some([phi, psi]) => Ok([angle(phi)?, angle(psi)?]),
        _ => Err(fields::mismatch("a pair [φ, ψ]", value)),
    };
    let numbered = fields::list(value)?
        .iter()
        .zip(1..)
        .map(|(value, number)| row(value).map_err(|error| error.at(format_args!("row {number}"))));
    let rows = numbered.collect::<Result<Vec<_>>>()?;
    law::unwrapped(&rows).map(|_| rows)
}
