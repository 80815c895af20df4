//! The slotted link's dimensions and law, and how a file holds them.

use super::{Slotted, law};
use crate::document::fields::{self, number};
use crate::document::{Kind, Reader, dimensions, schema};
use crate::error::Result;
use crate::mechanism::Measure::{self, Angle, Link, Offset, Stroke};
use crate::mechanism::{Circuit, Design, Dimension, Effort, Parameter, Solver, Specification};
use serde_json::{Map, Value, json};

const DIMENSIONS: [Dimension; 10] = [
    Dimension::new("l1", Link, "crank AB"),
    Dimension::new("l2", Link, "coupler BC"),
    Dimension::new("l4", Link, "output DE"),
    Dimension::new("xd", Offset, "x of the pivot D"),
    Dimension::new("yd", Offset, "y of the pivot D"),
    Dimension::new("roller", Link, "roller's radius"),
    Dimension::new("phi0", Angle, "φ as work starts"),
    Dimension::new("psi0", Angle, "ψ as work starts"),
    Dimension::new("phi_work", Stroke, "turn of φ at work"),
    Dimension::new("psi_work", Angle, "turn of ψ at work"),
];
const ROLLER: usize = 5;
/// How many of the dimensions remain when the law is a table.
const WITHOUT_STROKE: usize = 6;

#[derive(Clone, Debug, PartialEq)]
pub struct SlottedDesign {
    /// In the order of [`DIMENSIONS`].
    pub values: [f64; 10],
    /// Rows of (φ, ψ); when given, they replace the four numbers of the working stroke.
    pub law: Vec<[f64; 2]>,
}

impl Specification for SlottedDesign {
    fn parameters(&self) -> Vec<Parameter> {
        let count = if self.law.is_empty() {
            DIMENSIONS.len()
        } else {
            WITHOUT_STROKE
        };
        Parameter::list(&DIMENSIONS[..count], &self.values)
    }

    fn set(&mut self, index: usize, value: f64) {
        self.values[index] = value;
    }

    fn solve(&self) -> (Box<dyn Solver>, Vec<Circuit>) {
        let (solver, circuits) = Slotted::solve(self);
        (Box::new(solver), circuits)
    }

    fn effort(&self) -> Effort {
        Effort::Scan
    }
}

fn law_rows(value: &Value) -> Result<Vec<[f64; 2]>> {
    let angle = |value: &Value| fields::measure(value, Measure::Angle, &mut None);
    let row = |value: &Value| match value.as_array().map(Vec::as_slice) {
        Some([phi, psi]) => Ok([angle(phi)?, angle(psi)?]),
        _ => Err(fields::mismatch("a pair [φ, ψ]", value)),
    };
    let numbered = |(value, number): (&Value, usize)| {
        row(value).map_err(|error| error.at(format_args!("row {number}")))
    };
    let rows = fields::list(value)?
        .iter()
        .zip(1..)
        .map(numbered)
        .collect::<Result<Vec<_>>>()?;
    law::unwrapped(&rows).map(|_| rows)
}

pub struct SlottedFile;

impl Kind for SlottedFile {
    fn id(&self) -> &'static str {
        "slotted-link"
    }

    fn keys(&self) -> &'static [&'static str] {
        &["dimensions", "law"]
    }

    fn read(&'static self, reader: &mut Reader) -> Result<Design> {
        let law = reader.top.optional("law", law_rows)?.unwrap_or_default();
        let usual = |index: usize, earlier: &[f64]| match index {
            ROLLER => Some(earlier[0] / 10.0),
            WITHOUT_STROKE.. if !law.is_empty() => Some(180.0),
            _ => None,
        };
        let values = dimensions::read(reader, &DIMENSIONS, usual)?;
        let values = std::array::from_fn(|index| values[index]);
        Ok(SlottedDesign { values, law }.into())
    }

    fn write(&self, design: &Design, top: &mut Map<String, Value>) {
        dimensions::write(design, top);
        if let Some(design) = design
            .get::<SlottedDesign>()
            .filter(|design| !design.law.is_empty())
        {
            let rows = design
                .law
                .iter()
                .map(|row| Value::from(row.map(number).to_vec()));
            top.insert("law".into(), rows.collect());
        }
    }

    fn schema(&self) -> Value {
        let stroke: Vec<&str> = DIMENSIONS[WITHOUT_STROKE..]
            .iter()
            .map(|dimension| dimension.name)
            .collect();
        json!({
            "required": ["dimensions"],
            "properties": {
                "dimensions": dimensions::schema(&DIMENSIONS, |index| index < ROLLER),
                "law": {"description": "rows of [phi, psi]", "type": "array", "minItems": 2, "items": schema::numbers(2)},
            },
            "anyOf": [{"required": ["law"]}, {"properties": {"dimensions": {"required": stroke}}}],
        })
    }
}
