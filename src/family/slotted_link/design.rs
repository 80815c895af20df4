//! The slotted link's dimensions and law, and how a file holds them.

use super::Slotted;
use super::law::Law;
use super::segment::{Motion, Segment};
use super::statement::{self, Statement};
use crate::document::fields::{self, Fields, number};
use crate::document::{Kind, Reader, dimensions, schema};
use crate::error::Result;
use crate::language::{message, t};
use crate::mechanism::Measure::{self, Angle, Link, Offset, Stroke};
use crate::mechanism::{Circuit, Design, Dimension, Effort, Parameter, Solver, Specification};
use serde_json::{Map, Value, json};

const DIMENSIONS: [Dimension; 10] = [
    Dimension::new("l1", Link, message!("meaning-crank-ab")),
    Dimension::new("l2", Link, message!("meaning-coupler-bc")),
    Dimension::new("l4", Link, message!("meaning-output-de")),
    Dimension::new("xd", Offset, message!("meaning-pivot-x")),
    Dimension::new("yd", Offset, message!("meaning-pivot-y")),
    Dimension::new("roller", Link, message!("meaning-roller")),
    Dimension::new("phi0", Angle, message!("meaning-phi-start")),
    Dimension::new("psi0", Angle, message!("meaning-psi-start")),
    Dimension::new("phi_work", Stroke, message!("meaning-phi-work")),
    Dimension::new("psi_work", Angle, message!("meaning-psi-work")),
];
const ROLLER: usize = 5;
/// How many of the dimensions remain when the law is a table.
const WITHOUT_STROKE: usize = 6;
/// How many remain beside segments, which start at phi0 and psi0.
const WITH_START: usize = 8;

#[derive(Clone, Debug, PartialEq)]
pub struct SlottedDesign {
    /// In the order of [`DIMENSIONS`].
    pub values: [f64; 10],
    pub law: Statement,
}

/// How many of [`DIMENSIONS`] have an effect beside `law`.
fn dimensions_in_use(law: &Statement) -> usize {
    match law {
        Statement::Stroke => DIMENSIONS.len(),
        Statement::Rows(_) => WITHOUT_STROKE,
        Statement::Segments(_) => WITH_START,
    }
}

impl SlottedDesign {
    /// Segments that replace rows start where the rows did.
    pub fn set_law(&mut self, law: Statement) {
        if let (Statement::Rows(rows), Statement::Segments(_)) = (&self.law, &law) {
            self.values[WITHOUT_STROKE..WITH_START].copy_from_slice(&rows[0]);
        }
        self.law = law;
    }

    pub(super) fn motion(&self) -> Law {
        let [.., phi0, psi0, phi_work, psi_work] = self.values;
        match &self.law {
            Statement::Stroke => Law::through(&[[phi0, psi0], [phi0 + phi_work, psi0 + psi_work]]),
            Statement::Rows(rows) => Law::through(&statement::unwrapped(rows)),
            Statement::Segments(segments) => Law::of_segments([phi0, psi0], segments),
        }
    }
}

impl Specification for SlottedDesign {
    fn parameters(&self) -> Vec<Parameter> {
        Parameter::list(&DIMENSIONS[..dimensions_in_use(&self.law)], &self.values)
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

fn angle(value: &Value) -> Result<f64> {
    fields::measure(value, Measure::Angle, &mut None)
}

fn read_row(value: &Value) -> Result<[f64; 2]> {
    match value.as_array().map(Vec::as_slice) {
        Some([phi, psi]) => Ok([angle(phi)?, angle(psi)?]),
        _ => Err(fields::mismatch(t!("law-expects-pair"), value)),
    }
}

fn read_segment(value: &Value, place: &str, warnings: &mut Vec<String>) -> Result<Segment> {
    let given = Fields::new(value, place, &["motion", "span", "rise"])?;
    warnings.extend(given.near_misses());
    let motion = |value| Motion::named(&fields::text(value)?);
    let segment = Segment::new(
        given.required("motion", t!("law-expects-motion"), motion)?,
        given.required("span", t!("law-expects-span"), angle)?,
        given.optional("rise", angle)?,
    );
    segment.map_err(|error| error.at(place))
}

fn read_law(reader: &mut Reader) -> Result<Statement> {
    let Some(entries) = reader.top.optional("law", fields::list)? else {
        return Ok(Statement::Stroke);
    };
    let numbered = entries.iter().zip(1..);
    let law = if entries.first().is_some_and(Value::is_object) {
        let segment =
            |(value, number)| read_segment(value, &format!("law[{number}]"), &mut reader.warnings);
        Statement::segments(numbered.map(segment).collect::<Result<_>>()?)
    } else {
        let row =
            |(value, number)| read_row(value).map_err(|error| error.at(t!("law-at-row", number)));
        numbered
            .map(row)
            .collect::<Result<_>>()
            .and_then(Statement::rows)
    };
    law.map_err(|error| error.at("law"))
}

/// A warning for each dimension that is given although `law` takes its place.
fn overridden(top: &Fields, law: &Statement) -> Result<Vec<String>> {
    let given = top.required("dimensions", t!("law-expects-object"), |value| {
        Fields::new(value, "", &[])
    })?;
    let names = DIMENSIONS[dimensions_in_use(law)..]
        .iter()
        .map(|dimension| dimension.name);
    let warning = |name| t!("law-overrides", name);
    Ok(names
        .filter(|name| given.get(name).is_some())
        .map(warning)
        .collect())
}

fn write_segment(segment: &Segment) -> Value {
    let mut entry = json!({"motion": segment.motion.id(), "span": number(segment.span)});
    if segment.motion != Motion::Dwell {
        entry["rise"] = number(segment.rise);
    }
    entry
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
        let law = read_law(reader)?;
        let usual = |index: usize, earlier: &[f64]| match index {
            ROLLER => Some(earlier[0] / 10.0),
            _ if index >= dimensions_in_use(&law) => Some(180.0),
            _ => None,
        };
        let values = dimensions::read(reader, &DIMENSIONS, usual)?;
        let values = std::array::from_fn(|index| values[index]);
        reader.warnings.extend(overridden(&reader.top, &law)?);
        reader.warnings.extend(law.warnings());
        Ok(SlottedDesign { values, law }.into())
    }

    fn write(&self, design: &Design, top: &mut Map<String, Value>) {
        dimensions::write(design, top);
        let row = |row: &[f64; 2]| Value::from(row.map(number).to_vec());
        let law = match design.get::<SlottedDesign>().map(|design| &design.law) {
            Some(Statement::Rows(rows)) => rows.iter().map(row).collect(),
            Some(Statement::Segments(segments)) => segments.iter().map(write_segment).collect(),
            Some(Statement::Stroke) | None => return,
        };
        top.insert("law".into(), law);
    }

    fn schema(&self) -> Value {
        let needs = |count: usize| {
            let names = DIMENSIONS[WITHOUT_STROKE..count]
                .iter()
                .map(|dimension| dimension.name);
            json!({"required": names.collect::<Value>()})
        };
        let segment = json!({
            "type": "object",
            "required": ["motion", "span"],
            "properties": {
                "motion": {"enum": Motion::ALL.map(Motion::id)},
                "span": schema::quantity(Stroke, "the turn of the crank"),
                "rise": schema::quantity(Angle, "the turn of the output; a dwell has none"),
            },
        });
        let rows = json!({"minItems": 2, "items": schema::numbers(2)});
        json!({
            "required": ["dimensions"],
            "properties": {
                "dimensions": dimensions::schema(&DIMENSIONS, |index| index < ROLLER),
                "law": {
                    "description": "rows of [phi, psi], or segments that start at phi0 and psi0",
                    "type": "array",
                    "anyOf": [rows, {"minItems": 1, "items": segment}],
                },
            },
            "anyOf": [
                {"required": ["law"], "properties": {"law": {"items": {"type": "array"}}}},
                {"required": ["law"], "properties": {"dimensions": needs(WITH_START)}},
                {"properties": {"dimensions": needs(DIMENSIONS.len())}},
            ],
        })
    }
}
