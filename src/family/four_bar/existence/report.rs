//! Where a four-bar lies in the existence diagram.

use crate::family::four_bar::existence::{self, Cell};
use crate::family::four_bar::grashof::{Class, excesses, rounding_error};
use crate::geometry::V3;
use crate::language::t;
use crate::numbers::short;
use crate::report::{Report, row};
use serde_json::{Value, json};

/// The two sides of each dividing plane, in the order of [`excesses`].
const DIVIDERS: [[&str; 2]; 3] = [
    ["1 + λ₂", "λ₃ + λ₄"],
    ["1 + λ₃", "λ₂ + λ₄"],
    ["1 + λ₄", "λ₂ + λ₃"],
];

fn cells() -> Vec<Cell> {
    existence::cells(&V3::repeat(1.0))
}

fn inequalities(cell: &Cell) -> Vec<String> {
    DIVIDERS
        .iter()
        .zip(cell.positive)
        .map(|([left, right], positive)| {
            format!("{left} {} {right}", if positive { '>' } else { '<' })
        })
        .collect()
}

/// The number of its cell; `None` on a face or outside the region.
fn cell_of(lengths: [f64; 4]) -> Option<usize> {
    cells()
        .iter()
        .position(|cell| cell.class == Class::of(lengths))
        .map(|index| index + 1)
}

/// The dividing faces that it lies on.
fn faces(lengths: [f64; 4]) -> Vec<String> {
    let on = DIVIDERS
        .iter()
        .zip(excesses(lengths))
        .filter(|(_, excess)| excess.abs() <= rounding_error(lengths));
    on.map(|([left, right], _)| format!("{left} = {right}"))
        .collect()
}

fn crossed_bound(lengths: [f64; 4]) -> Option<&'static str> {
    let beyond = existence::bounds()
        .into_iter()
        .map(|(name, plane)| (name, plane.height(&existence::point(lengths))));
    beyond
        .max_by(|a, b| a.1.total_cmp(&b.1))
        .map(|(name, _)| name)
        .filter(|_| Class::of(lengths) == Class::Impossible)
}

pub fn report(lengths: [f64; 4]) -> Report {
    let mut report = Report::default();
    let point = existence::point(lengths);
    report.heading(format!(
        "(λ₂, λ₃, λ₄) = ({}, {}, {})",
        short(point.x),
        short(point.z),
        short(point.y)
    ));
    report.fact(t!("four-bar-class"), Class::of(lengths).description());
    match (cell_of(lengths), crossed_bound(lengths)) {
        (Some(cell), _) => report.fact(t!("cells-cell"), cell.to_string()),
        (_, Some(bound)) => report.fact(t!("cells-beyond"), t!("cells-the-plane", bound)),
        _ => {
            let faces = faces(lengths).into_iter();
            let faces = faces.reduce(|first, second| t!("cells-both", first, second));
            report.fact(t!("cells-on"), faces.unwrap_or_default())
        }
    };
    let line = |(cell, number): (&Cell, usize)| {
        row([
            &number,
            &cell.class.description(),
            &format!("({})", inequalities(cell).join(", ")),
        ])
    };
    report.table(
        &[t!("cells-cell"), t!("four-bar-class"), t!("cells-where")],
        cells().iter().zip(1..).map(line),
    );
    report
}

pub fn json(lengths: [f64; 4]) -> Value {
    let point = existence::point(lengths);
    let cell = |(cell, number): (&Cell, usize)| json!({"cell": number, "class": cell.class.id(), "description": cell.class.description(), "inequalities": inequalities(cell)});
    json!({
        "lambda2": point.x,
        "lambda3": point.z,
        "lambda4": point.y,
        "class": Class::of(lengths).id(),
        "cell": cell_of(lengths),
        "faces": faces(lengths),
        "beyond": crossed_bound(lengths),
        "cells": cells().iter().zip(1..).map(cell).collect::<Value>(),
    })
}
