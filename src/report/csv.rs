//! CSV in the two dialects that spreadsheets want.

use crate::scene::Text;
use std::io::{Result, Write};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::Args)]
pub struct Dialect {
    #[arg(long, alias = "semicolons")]
    pub semicolon: bool,
    #[arg(long, alias = "decimal-commas")]
    pub decimal_comma: bool,
}

/// A spreadsheet splits at whichever of these its country uses, whatever the file was written with.
const DELIMITERS: [char; 2] = [',', ';'];
/// A cell that starts with one of these is a formula.
const FORMULA_SIGNS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];
/// Without it, Excel reads UTF-8 as the local code page.
const BYTE_ORDER_MARK: &str = "\u{feff}";
/// Numbers of these sizes are written without an exponent.
const PLAIN_NUMBERS: std::ops::Range<f64> = 1e-5..1e15;

impl Dialect {
    pub fn writer<W: Write>(self, out: W) -> Writer<W> {
        Writer {
            out,
            dialect: self,
            row: Vec::new(),
            is_first_row: true,
        }
    }

    fn delimiter(self) -> char {
        if self.semicolon || self.decimal_comma {
            ';'
        } else {
            ','
        }
    }

    /// `words` as a cell that no spreadsheet computes.
    ///
    /// Quotes protect only from the file's own delimiter: a reader that splits at the other one meets them in the
    /// middle of a cell, where they mean nothing. So an apostrophe goes wherever such a reader would start a formula.
    fn text_cell(self, words: &str) -> String {
        let is_foreign = |letter| DELIMITERS.contains(&letter) && letter != self.delimiter();
        let mut cell = String::new();
        for piece in Text::from(words).plain().split_inclusive(is_foreign) {
            let start = piece.trim_start_matches(|lead: char| lead.is_whitespace() || lead == '"');
            if start.starts_with(FORMULA_SIGNS) {
                cell.push('\'');
            }
            cell += piece;
        }
        // To such a reader the closing quote would open a cell, and swallow the rows that follow.
        if cell.ends_with(is_foreign) {
            cell.push(' ');
        }
        if cell.contains(DELIMITERS) || cell.contains('"') {
            format!("\"{}\"", cell.replace('"', "\"\""))
        } else {
            cell
        }
    }
}

pub struct Writer<W: Write> {
    out: W,
    dialect: Dialect,
    /// The cells so far, each with a delimiter after it.
    row: Vec<u8>,
    is_first_row: bool,
}

impl<W: Write> Writer<W> {
    fn end_cell(&mut self) {
        self.row.push(self.dialect.delimiter() as u8);
    }

    pub fn texts(&mut self, cells: impl IntoIterator<Item = impl AsRef<str>>) -> Result<()> {
        for words in cells {
            let cell = self.dialect.text_cell(words.as_ref());
            self.row.write_all(cell.as_bytes())?;
            self.end_cell();
        }
        Ok(())
    }

    pub fn flags(&mut self, flags: impl IntoIterator<Item = bool>) {
        for flag in flags {
            self.row
                .extend_from_slice(if flag { b"true" } else { b"false" });
            self.end_cell();
        }
    }

    /// Every digit that the number needs to be read back exactly; an empty cell for `None`.
    pub fn numbers(&mut self, values: impl IntoIterator<Item = Option<f64>>) -> Result<()> {
        for value in values {
            let start = self.row.len();
            match value.filter(|value| value.is_finite()) {
                Some(0.0) => self.row.push(b'0'),
                Some(value) if PLAIN_NUMBERS.contains(&value.abs()) => {
                    // serde_json finds the shortest digits four times as fast as `write!`.
                    serde_json::to_writer(&mut self.row, &value)?;
                    if self.row.ends_with(b".0") {
                        self.row.truncate(self.row.len() - 2);
                    }
                }
                Some(value) => write!(self.row, "{value:e}")?,
                None => {}
            }
            if self.dialect.decimal_comma {
                let points = self.row[start..].iter_mut().filter(|byte| **byte == b'.');
                points.for_each(|point| *point = b',');
            }
            self.end_cell();
        }
        Ok(())
    }

    /// The first row decides on the byte order mark, so the user's words belong in the headings.
    pub fn end_row(&mut self) -> Result<()> {
        if std::mem::take(&mut self.is_first_row) && !self.row.is_ascii() {
            self.out.write_all(BYTE_ORDER_MARK.as_bytes())?;
        }
        self.row.pop();
        self.row.push(b'\n');
        self.out.write_all(&self.row)?;
        self.row.clear();
        Ok(())
    }

    pub fn finish(mut self) -> Result<()> {
        self.out.flush()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn written(semicolon: bool, headings: &[&str]) -> String {
        let mut text = Vec::new();
        let dialect = Dialect {
            semicolon,
            decimal_comma: semicolon,
        };
        let mut csv = dialect.writer(&mut text);
        csv.texts(headings).unwrap();
        csv.end_row().unwrap();
        csv.numbers([Some(-1.5), None, Some(-0.0), Some(2.5e-7)])
            .unwrap();
        csv.end_row().unwrap();
        String::from_utf8(text).unwrap()
    }

    fn first_row(text: &str, delimiter: u8) -> Vec<String> {
        let mut reader = csv::ReaderBuilder::new()
            .delimiter(delimiter)
            .from_reader(text.as_bytes());
        reader
            .headers()
            .unwrap()
            .iter()
            .map(str::to_owned)
            .collect()
    }

    #[test]
    fn only_headings_beyond_ascii_bring_a_byte_order_mark() {
        assert_eq!(written(false, &["a", "b"]), "a,b\n-1.5,,0,2.5e-7\n");
        assert_eq!(written(true, &["a", "ə"]), "\u{feff}a;ə\n-1,5;;0;2,5e-7\n");
    }

    #[test]
    fn no_text_becomes_a_formula_at_whichever_delimiter_it_is_split() {
        let mut random = fastrand::Rng::with_seed(1);
        let letters: Vec<char> = "=+-@,;\"\t\r\n P1".chars().collect();
        for _ in 0..3000 {
            let name: String = (0..6)
                .map(|_| letters[random.usize(..letters.len())])
                .collect();
            for (semicolon, own) in [(false, b','), (true, b';')] {
                let text = written(semicolon, &[&name, "x", &name]);
                let cells = first_row(&text, own);
                assert_eq!(cells.len(), 3, "{text}");
                assert_eq!(
                    cells[2].replace('\'', "").trim_end(),
                    name.replace(['\t', '\r', '\n'], " ").trim_end()
                );
                for cell in b",;\t".iter().flat_map(|split| first_row(&text, *split)) {
                    assert!(
                        !cell.trim_start().starts_with(['=', '+', '-', '@']),
                        "{text}"
                    );
                }
            }
        }
    }
}
