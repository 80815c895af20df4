//! Results in words and tables, laid out once for the terminal, the viewer and LaTeX; and as JSON and CSV.

pub mod analysis;
pub mod cross_check;
pub mod csv;

pub mod json;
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

    pub fn to_latex(&self) -> String {
        let tabular = |columns: String, rows: &[Vec<String>], header: usize| {
            let line = |(index, row): (usize, &Vec<String>)| {
                format!(
                    "{} \\\\\n{}",
                    row.iter()
                        .map(|cell| latex(cell))
                        .collect::<Vec<_>>()
                        .join(" & "),
                    if index + 1 == header { "\\hline\n" } else { "" }
                )
            };
            format!(
                "\\begin{{tabular}}{{{columns}}}\n\\hline\n{}\\hline\n\\end{{tabular}}\n",
                rows.iter().enumerate().map(line).collect::<String>()
            )
        };
        let block = |block: &Block| match block {
            Block::Heading(words) => format!("\\textbf{{{}}}\n", latex(words)),
            Block::Words(words) => format!("{}\n", latex(words)),
            Block::Facts(facts) => tabular(
                "ll".into(),
                &facts
                    .iter()
                    .map(|(name, value)| row([name, value]))
                    .collect::<Vec<_>>(),
                0,
            ),
            Block::Table(rows) => tabular(
                (0..rows[0].len())
                    .map(|column| if is_numeric(rows, column) { 'r' } else { 'l' })
                    .collect(),
                rows,
                1,
            ),
        };
        self.0.iter().map(block).collect::<Vec<_>>().join("\n")
    }
}

fn latex(words: &str) -> String {
    const SYMBOLS: [(char, &str); 16] = [
        ('φ', "\\varphi"),
        ('ψ', "\\psi"),
        ('α', "\\alpha"),
        ('θ', "\\theta"),
        ('ω', "\\omega"),
        ('Δ', "\\Delta"),
        ('λ', "\\lambda"),
        ('°', "^\\circ"),
        ('²', "^2"),
        ('ₓ', "_x"),
        ('−', "-"),
        ('′', "'"),
        ('<', "<"),
        ('>', ">"),
        ('|', "|"),
        ('ε', "\\varepsilon"),
    ];
    let letter = |letter: char| match letter {
        '&' | '%' | '$' | '#' | '_' | '{' | '}' => format!("\\{letter}"),
        '\\' => "\\textbackslash{}".to_owned(),
        '~' => "\\textasciitilde{}".to_owned(),
        '^' => "\\textasciicircum{}".to_owned(),
        '[' | ']' | '*' => format!("{{{letter}}}"),
        '–' => "--".to_owned(),
        '₀'..='₉' => format!("${{}}_{}$", letter as u32 - '₀' as u32),
        _ => SYMBOLS
            .iter()
            .find(|symbol| symbol.0 == letter)
            .map_or_else(|| letter.to_string(), |symbol| format!("${}$", symbol.1)),
    };
    Text::from(words).plain().chars().map(letter).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_users_words_stay_words_in_latex_and_in_the_terminal() {
        let mut report = Report::default();
        report
            .heading("50% \\input{x} & \u{1b}[2J")
            .table(&["φ"], [row([&"1.5°"])]);
        assert!(
            report
                .to_latex()
                .starts_with("\\textbf{50\\% \\textbackslash{}input\\{x\\} \\&  {[}2J}")
        );
        assert!(report.to_latex().contains(
            "\\begin{tabular}{r}\n\\hline\n$\\varphi$ \\\\\n\\hline\n1.5$^\\circ$ \\\\\n"
        ));
        assert!(!report.to_text().contains('\u{1b}'));
    }
}
