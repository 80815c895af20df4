//! A plot or a map, before it is laid out.

use super::{Font, Mark, Role, Text};
use crate::language::Language;
use crate::numbers::DecimalMark;

#[derive(Clone, Debug, PartialEq)]
pub struct ChartAxis {
    pub title: Text,
    pub range: [f64; 2],
    /// A direction in degrees: ticks fall on round angles and read modulo 360.
    pub circular: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ChartMark {
    pub at: [f64; 2],
    pub role: Role,
    pub mark: Mark,
    pub label: Option<Text>,
}

/// Values on a grid that covers the chart, column by column; `None` where there is none.
#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    pub title: Text,
    pub columns: usize,
    pub rows: usize,
    pub values: Vec<Option<f64>>,
    /// If there are any, the values index them.
    pub categories: Vec<&'static str>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Chart {
    pub x: ChartAxis,
    pub y: ChartAxis,
    pub paths: Vec<Vec<[f64; 2]>>,
    pub marks: Vec<ChartMark>,
    /// Dashed uprights, where a rate is unbounded.
    pub uprights: Vec<f64>,
    pub field: Option<Field>,
    /// Points of the curve with their times, for picking a pose from it.
    pub times: Vec<([f64; 2], f64)>,
    pub notes: Vec<String>,
    pub font: Font,
    /// Those in which it was made, for the words and numbers that its layout adds.
    pub language: Language,
    pub decimal_mark: DecimalMark,
}

impl Chart {
    pub fn new(x: ChartAxis, y: ChartAxis) -> Self {
        Self {
            x,
            y,
            paths: Vec::new(),
            marks: Vec::new(),
            uprights: Vec::new(),
            field: None,
            times: Vec::new(),
            notes: Vec::new(),
            font: Font::default(),
            language: Language::current(),
            decimal_mark: DecimalMark::current(),
        }
    }
}
