//! Results in words and tables, laid out once for the terminal, the viewer and LaTeX; and as JSON and CSV.

pub mod analysis;
pub mod cross_check;
pub mod csv;

pub mod json;
mod latex;
mod particulars;
pub mod pose;
pub mod sweep;

pub mod table;

pub use particulars::{Detail, Particulars};

use crate::scene::Text;

#[derive(Clone, Debug, PartialEq)]
pub enum Block {
    Heading(String),
    Words(String),
    /// Names with their values.
    Facts(Vec<(String, String)>),
    /// The first row is the header.
    Table(Vec<Vec<String>>),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Report(pub Vec<Block>);

pub fn row<const N: usize>(cells: [&dyn std::fmt::Display; N]) -> Vec<String> {
    cells.iter().map(ToString::to_string).collect()
}

/// Columns of numbers are set flush right.
pub fn is_numeric(rows: &[Vec<String>], column: usize) -> bool {
    rows.iter()
        .skip(1)
        .filter_map(|row| row.get(column))
        .any(|cell| cell.starts_with(|letter: char| letter.is_ascii_digit() || letter == '-'))
}

impl Report {
    pub fn heading(&mut self, words: impl Into<String>) -> &mut Self {
        self.0.push(Block::Heading(words.into()));
        self
    }

    pub fn words(&mut self, words: impl Into<String>) -> &mut Self {
        self.0.push(Block::Words(words.into()));
        self
    }

    pub fn fact(&mut self, name: &str, value: impl Into<String>) -> &mut Self {
        match self.0.last_mut() {
            Some(Block::Facts(facts)) => facts.push((name.to_owned(), value.into())),
            _ => self
                .0
                .push(Block::Facts(vec![(name.to_owned(), value.into())])),
        }
        self
    }

    /// A table with no rows is left out.
    pub fn table(
        &mut self,
        header: &[&str],
        rows: impl IntoIterator<Item = Vec<String>>,
    ) -> &mut Self {
        let rows: Vec<Vec<String>> = [header.iter().map(|cell| (*cell).to_owned()).collect()]
            .into_iter()
            .chain(rows)
            .collect();
        if rows.len() > 1 {
            self.0.push(Block::Table(rows));
        }
        self
    }

    pub fn to_text(&self) -> String {
        // Control characters in a user's names must not reach the terminal.
        let safe = |words: &str| Text::from(words).plain();
        let aligned = |rows: &[Vec<String>], numbers: bool| -> String {
            let width = |column: usize| {
                rows.iter()
                    .filter_map(|row| row.get(column))
                    .map(|cell| cell.chars().count())
                    .max()
                    .unwrap_or(0)
            };
            let cell = |(column, cell): (usize, &String)| match (safe(cell), width(column)) {
                (cell, width) if numbers && is_numeric(rows, column) => format!("  {cell:>width$}"),
                (cell, width) => format!("  {cell:<width$}"),
            };
            rows.iter()
                .map(|row| {
                    format!(
                        "{}\n",
                        row.iter()
                            .enumerate()
                            .map(cell)
                            .collect::<String>()
                            .trim_end()
                    )
                })
                .collect()
        };
        let block = |block: &Block| match block {
            Block::Heading(words) => format!("\n{}\n", safe(words)),
            Block::Words(words) => format!("  {}\n", safe(words)),
            Block::Facts(facts) => aligned(
                &facts
                    .iter()
                    .map(|(name, value)| row([name, value]))
                    .collect::<Vec<_>>(),
                false,
            ),
            Block::Table(rows) => format!("\n{}", aligned(rows, true)),
        };
        self.0
            .iter()
            .map(block)
            .collect::<String>()
            .trim_start_matches('\n')
            .to_owned()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn control_characters_do_not_reach_the_terminal() {
        let mut report = Report::default();
        report.heading("50% \u{1b}[2J");
        assert_eq!(report.to_text(), "50%  [2J\n");
    }
}
