//! A design map: two dimensions, coloured by what the mechanism does.

use crate::document::{Document, MapColour, View, symbol};
use crate::error::{Result, input_error};
use crate::language::t;
use crate::mechanism::sweep::{Axis, Grid, Outcome};
use crate::mechanism::{Effort, Measure, Mechanism, Scale};
use crate::numbers::{DecimalMark, significant};
use crate::scene::{Chart, ChartAxis, ChartMark, Field, Mark, Role};

const MOST_CELLS: u64 = 1_000_000;

/// A range about the present value of a parameter, as the text that [`View::vary`] holds.
pub fn usual_range(mechanism: &Mechanism, parameter: usize) -> String {
    let size = mechanism.solver().size();
    let parameter = &mechanism.design.parameters()[parameter];
    let [from, to] = match parameter.measure {
        Measure::Link => [0.2 * parameter.value, 2.0 * parameter.value],
        Measure::Offset => [parameter.value - 0.3 * size, parameter.value + 0.3 * size],
        Measure::Angle => [parameter.value - 90.0, parameter.value + 90.0],
        Measure::Stroke => [60.0, 300.0],
    };
    let count = match mechanism.design.effort() {
        Effort::Search => 16,
        Effort::Scan => 80,
        Effort::ClosedForm => 200,
    };
    let [from, to] = DecimalMark::Point.apply(|| [from, to].map(|end| significant(end, 3)));
    format!("{}={from}:{to}:{count}", parameter.name)
}

pub fn grid(document: &Document, mechanism: &Mechanism, view: &View) -> Result<Grid> {
    let usual = [0, 1].map(|parameter| usual_range(mechanism, parameter));
    let axes: Vec<Axis> = if view.vary.is_empty() {
        &usual[..]
    } else {
        &view.vary
    }
    .iter()
    .map(|text| document.axis(text, None))
    .collect::<Result<_>>()?;
    if axes.len() != 2
        || axes
            .iter()
            .any(|axis| axis.count < 2 || axis.from >= axis.to)
    {
        return Err(input_error!("chart-map-needs-two"));
    }
    let grid = Grid::new(mechanism.design.clone(), axes, view.circuit)?;
    if grid.rows() > MOST_CELLS {
        return Err(input_error!(
            "chart-map-too-large",
            count = grid.rows(),
            most = MOST_CELLS
        ));
    }
    Ok(grid)
}

/// `outcomes` has an entry for each row of the grid; those not yet worked out are left blank.
pub fn chart(
    document: &Document,
    mechanism: &Mechanism,
    grid: &Grid,
    outcomes: &[Option<Outcome>],
    colour: MapColour,
) -> Chart {
    let parameters = document.design.parameters();
    let [x, y] = [0, 1].map(|index| {
        let axis = grid.axes[index];
        let parameter = &parameters[grid.axes[index].parameter];
        let half_cell = (axis.to - axis.from) / (axis.count - 1) as f64 / 2.0;
        let title = format!(
            "{} ({})",
            symbol(&parameter.name),
            if parameter.measure.is_angle() {
                "°"
            } else {
                document.unit_symbol()
            }
        );
        ChartAxis {
            title: title.into(),
            range: [axis.from - half_cell, axis.to + half_cell],
            circular: false,
        }
    });
    let value = |outcome: &Outcome| match colour {
        MapColour::Swing => outcome.swing,
        MapColour::TimeRatio => outcome.time_ratio,
        MapColour::Feasibility if outcome.circuits == 0 => Some(0.0),
        MapColour::Feasibility if !outcome.crank_turns => Some(1.0),
        MapColour::Feasibility => Some(if outcome.swing.is_some() { 2.0 } else { 3.0 }),
    };
    let swing_unit = if mechanism.scales().output != Scale::Angle {
        document.unit_symbol()
    } else {
        "°"
    };
    let (title, categories) = match colour {
        MapColour::Swing => (t!("chart-swing", swing_unit), Vec::new()),
        MapColour::TimeRatio => (t!("chart-time-ratio").to_owned(), Vec::new()),
        MapColour::Feasibility => (
            String::new(),
            vec![
                t!("chart-no-assembly"),
                t!("chart-crank-rocks"),
                t!("chart-crank-rocker"),
                t!("chart-both-turn"),
            ],
        ),
    };
    let mut chart = Chart::new(x, y);
    let [columns, rows] = [0, 1].map(|index| grid.axes[index].count as usize);
    if outcomes
        .iter()
        .flatten()
        .any(|outcome| value(outcome).is_none())
    {
        chart.notes.push(t!("chart-blank", colour));
    }
    chart.field = Some(Field {
        title: title.into(),
        columns,
        rows,
        values: outcomes
            .iter()
            .map(|outcome| outcome.as_ref().and_then(value))
            .collect(),
        categories,
    });
    let at = [0, 1].map(|index| parameters[grid.axes[index].parameter].value);
    if [&chart.x, &chart.y]
        .iter()
        .zip(at)
        .all(|(axis, value)| (axis.range[0]..=axis.range[1]).contains(&value))
    {
        chart.marks.push(ChartMark {
            at,
            role: Role::Ink,
            mark: Mark::Ring,
            label: None,
        });
    }
    chart
}
