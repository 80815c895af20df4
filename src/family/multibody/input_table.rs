//! All inputs follow a table, and the mechanism follows them on one branch from its given pose.

use super::design::read_value;
use super::report::units;
use super::solver::MultibodySolver;
use crate::document::Document;
use crate::document::fields::plain_key;
use crate::document::table::Table;
use crate::error::{Error, Result, input_error};
use crate::language::t;
use crate::mechanism::multibody::{Dimension, Model, MultibodyDesign};
use crate::mechanism::{Mechanism, Pose};
use crate::report::csv::Dialect;
use std::io::Write;

/// The poses at the rows of a table, as far as they can be reached.
pub struct Followed<'a> {
    model: &'a Model,
    /// The headings of the columns that name no input, such as the time. They are copied.
    carried: Vec<String>,
    rows: Vec<(Vec<String>, Pose)>,
    /// Why the rows stop short, if they do.
    pub stopped: Option<Error>,
}

/// A heading without its unit in brackets.
fn bare(heading: &str) -> &str {
    let name = heading.split(['(', '[']).next().unwrap_or_default().trim();
    name.strip_prefix("input_").unwrap_or(name)
}

/// Follows the table in `text`, whose headings name inputs. Inputs not named are held.
pub fn follow<'a>(
    document: &Document,
    mechanism: &'a Mechanism,
    text: &str,
) -> Result<Followed<'a>> {
    let (Some(design), Ok(solver)) = (
        document.design.get::<MultibodyDesign>(),
        mechanism.solver_as::<MultibodySolver>(),
    ) else {
        return Err(input_error!("bodies-table-needs-multibody"));
    };
    mechanism.circuit(1)?;
    let (linkage, model) = (&solver.motion.linkage, solver.motion.model());
    let input_in = |heading: &str| {
        design
            .input_index(heading)
            .or_else(|_| design.input_index(bare(heading)))
            .ok()
    };
    let table = Table::parse(text, |cell| input_in(cell).is_some())?;
    let width = table
        .heading
        .as_ref()
        .map_or(0, |heading| heading.cells.len());
    let columns: Vec<Option<usize>> = (0..width)
        .map(|column| input_in(table.heading(column)))
        .collect();
    if columns.iter().all(Option::is_none) {
        let names: Vec<&str> = model
            .inputs
            .iter()
            .map(|input| input.name.as_str())
            .collect();
        return Err(input_error!(
            "bodies-table-heading",
            names = names.join(", ")
        ));
    }
    for (column, input) in columns
        .iter()
        .enumerate()
        .filter(|(_, input)| input.is_some())
    {
        let heading = table.heading(column);
        if columns[..column].contains(input) {
            return Err(input_error!("bodies-table-repeats", heading));
        }
        let unit = heading.split(['(', '[', ')', ']']).nth(1).map(plain_key);
        let expected = input.map_or("", |input| units(&model.inputs[input], document)[0]);
        if unit.is_some_and(|unit| unit != plain_key(expected) && unit != "°") {
            return Err(input_error!("bodies-table-unit", heading, expected));
        }
    }
    let carried: Vec<usize> = (0..width)
        .filter(|column| columns[*column].is_none())
        .collect();
    let mut followed = Followed {
        model,
        carried: carried
            .iter()
            .map(|column| table.heading(*column).to_owned())
            .collect(),
        rows: Vec::new(),
        stopped: None,
    };
    let mut values = model.given_inputs();
    let mut layout = linkage.start();
    for row in &table.rows {
        for (column, input) in columns
            .iter()
            .enumerate()
            .filter_map(|(column, input)| Some((column, (*input)?)))
        {
            values[input] = table.read(row, column, |text| {
                read_value(&model.inputs[input], text, &document.unit)
            })?;
        }
        let Some(reached) = linkage.drive_from(layout, &model.readings_for(&values)) else {
            let line = row.line;
            let cause = t!("bodies-table-barred", line);
            followed.stopped = Some(Error::NoAnswer(cause));
            break;
        };
        layout = reached;
        let pose = Pose {
            inputs: values.clone(),
            ..solver.motion.pose_in(&layout)
        };
        followed.rows.push((
            carried
                .iter()
                .map(|column| row.cell(*column).to_owned())
                .collect(),
            pose,
        ));
    }
    Ok(followed)
}

impl Followed<'_> {
    pub fn write(
        &self,
        out: &mut dyn Write,
        document: &Document,
        dialect: Dialect,
    ) -> std::io::Result<()> {
        let model = self.model;
        let mut csv = dialect.writer(out);
        csv.texts(&self.carried)?;
        for (prefix, quantities) in [("input_", &model.inputs), ("", &model.outputs)] {
            csv.texts(
                quantities
                    .iter()
                    .map(|own| format!("{prefix}{} ({})", own.name, units(own, document)[0])),
            )?;
        }
        let joints = model.joints.iter().map(|joint| &joint.name);
        for name in joints.chain(model.markers.iter().map(|marker| &marker.name)) {
            csv.texts(
                ["x", "y", "z"].map(|axis| format!("{axis}_{name} ({})", document.unit_name())),
            )?;
        }
        csv.end_row()?;
        for (carried, pose) in &self.rows {
            csv.texts(carried)?;
            let as_given = |dimension: Dimension, value: f64| {
                if dimension == Dimension::Length {
                    value
                } else {
                    value.to_degrees()
                }
            };
            csv.numbers(
                model
                    .inputs
                    .iter()
                    .zip(&pose.inputs)
                    .map(|(input, value)| Some(as_given(input.dimension, *value))),
            )?;
            let outputs = model.outputs.iter().zip(&pose.outputs);
            csv.numbers(outputs.map(|(quantity, output)| Some(quantity.report(output.value))))?;
            csv.numbers(
                pose.points
                    .iter()
                    .flat_map(|point| point.at.iter().copied().map(Some)),
            )?;
            csv.end_row()?;
        }
        csv.finish()
    }
}
