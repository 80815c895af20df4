//! The slotted link's track, for the workshop.

use super::solver::{Slotted, TrackPoint};
use crate::document::Document;
use crate::error::{Error, Result, unknown_extension};
use crate::figure::write::dxf::Cad;
use crate::files::{self, Pending};
use crate::geometry::tolerance::drawing::ROUND;
use crate::geometry::{Circle, V3, angle};
use crate::language::t;
use crate::mechanism::Mechanism;
use crate::report::csv::Dialect;
use crate::scene::{Eye, Line, Role};
use std::f64::consts::TAU;
use std::io::Write;
use std::path::Path;

pub const USUAL_POINTS: u64 = 720;

pub fn write_csv(
    out: &mut dyn Write,
    document: &Document,
    slotted: &Slotted,
    steps: usize,
    dialect: Dialect,
) -> std::io::Result<()> {
    let mut csv = dialect.writer(out);
    let lengths = ["s", "x", "y", "x_left", "y_left", "x_right", "y_right"]
        .map(|name| format!("{name} ({})", document.unit_name()));
    csv.texts(
        ["phi (deg)", "psi (deg)"]
            .into_iter()
            .chain(lengths.iter().map(String::as_str))
            .chain(["stroke"]),
    )?;
    csv.end_row()?;
    for point in slotted.track_points(steps) {
        let [left, right] = point.walls(slotted.roller);
        csv.numbers(
            [
                angle::degrees(point.phi),
                angle::degrees(point.psi),
                point.s,
                point.at.x,
                point.at.y,
                left.x,
                left.y,
                right.x,
                right.y,
            ]
            .map(Some),
        )?;
        csv.texts([if point.phi <= slotted.law.working[1] + ROUND {
            "working"
        } else {
            "return"
        }])?;
        csv.end_row()?;
    }
    csv.finish()
}

/// Writes the track as CSV, reads its x and y back, and runs the mechanism on them alone.
/// Returns the output's greatest deviation from the law.
pub fn proof(document: &Document, slotted: &Slotted, steps: usize) -> Result<f64> {
    let mut text = Vec::new();
    let failed = |cause: &dyn std::fmt::Display| Error::Output(t!("slotted-unreadable", cause));
    write_csv(&mut text, document, slotted, steps, Dialect::default())
        .map_err(|cause| failed(&cause))?;
    let rows = csv::Reader::from_reader(text.as_slice()).into_records();
    let point = |row: csv::Result<csv::StringRecord>| {
        row.ok()
            .and_then(|row| Some([row.get(3)?.parse().ok()?, row.get(4)?.parse().ok()?]))
    };
    Ok(slotted.forward_deviation(
        &rows
            .map(point)
            .collect::<Option<Vec<_>>>()
            .ok_or_else(|| failed(&t!("slotted-point-missing")))?,
    ))
}

fn dxf(document: &Document, slotted: &Slotted, steps: usize) -> Vec<u8> {
    let size = slotted.output.radius;
    let points = slotted.track_points(steps);
    let closed = |place: &dyn Fn(&TrackPoint) -> V3| {
        points
            .iter()
            .chain(points.first())
            .map(place)
            .collect::<Vec<_>>()
    };
    let from_above = Eye::FROM_ABOVE;
    let held = points
        .iter()
        .map(|point| &point.at)
        .chain([&slotted.crank.centre, &slotted.output.centre]);
    let mut cad = Cad::new(
        from_above,
        from_above.bounds(held),
        document.unit.as_deref(),
    );
    cad.on("track", Role::Ink, Line::Axis)
        .path(&closed(&|point| point.at));
    for (side, layer) in ["wall-left", "wall-right"].into_iter().enumerate() {
        cad.on(layer, Role::Ink, Line::Plain)
            .path(&closed(&|point| point.walls(slotted.roller)[side]));
    }
    cad.on("roller", Role::Frame, Line::Plain).arc(
        &Circle::flat(points[0].at, slotted.roller),
        0.0,
        TAU,
    );
    for (name, at) in [("A", slotted.crank.centre), ("D", slotted.output.centre)] {
        cad.on("pivots", Role::Ink, Line::Plain).point(&at);
        cad.text(
            name,
            &(at + V3::new(0.01, 0.01, 0.0) * size),
            0.025 * size,
            &from_above,
        );
    }
    cad.on("title", Role::Ink, Line::Plain).text(
        document.title(),
        &(V3::y() * -1.5 * slotted.crank.radius),
        0.025 * size,
        &from_above,
    );
    cad.finish()
}

pub fn write(
    document: &Document,
    mechanism: &Mechanism,
    path: &Path,
    steps: usize,
    dialect: Dialect,
) -> Result<()> {
    let slotted = mechanism.solver_as()?;
    match files::extension(path).as_str() {
        "csv" => {
            Pending::new(path)?.commit_with(|out| write_csv(out, document, slotted, steps, dialect))
        }
        "dxf" => Pending::new(path)?.commit(&dxf(document, slotted, steps)),
        _ => Err(unknown_extension(path, t!("slotted-extensions"))),
    }
}
