//! Tables as spreadsheets save and copy them: any delimiter, decimal commas, titles and error values.

use super::quantity;
use crate::error::{Result, input_error};
use crate::language::t;

/// Of equally good delimiters the last wins, and a comma is the likeliest to be something else.
const DELIMITERS: [u8; 5] = *b", |;\t";

/// A line of the file that is neither empty nor a comment.
#[derive(Clone, Debug)]
pub struct Row {
    /// Counted from 1, as an editor does.
    pub line: u64,
    pub cells: Vec<String>,
}

impl Row {
    /// Empty beyond the row's end.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    /// The columns that hold something.
    pub fn filled(&self) -> impl Iterator<Item = usize> {
        (0..self.cells.len()).filter(|column| !self.cells[*column].is_empty())
    }

    fn numbers(&self) -> usize {
        self.cells.iter().filter(|cell| is_number(cell)).count()
    }

    /// Numbers, and the error values that stand in their place.
    fn values(&self) -> usize {
        self.numbers() + self.cells.iter().filter(|cell| is_error(cell)).count()
    }
}

#[derive(Debug)]
pub struct Table {
    pub heading: Option<Row>,
    /// Every row from the first of data on, damaged ones too. There is at least one.
    pub rows: Vec<Row>,
    decimal_commas: bool,
}

impl Table {
    /// `is_heading` knows a cell that the caller expects above a column. Without one, the last line
    /// above the data is the heading. No row of data is passed over: what cannot be read in one is
    /// refused by [`Self::read`].
    pub fn parse(text: &str, is_heading: impl Fn(&str) -> bool) -> Result<Self> {
        let (delimiter, mut above) = split(text);
        let titles = above.iter().take_while(|row| row.values() < 2).count();
        let known = above[..titles]
            .iter()
            .rposition(|row| row.values() == 0 && row.cells.iter().any(|cell| is_heading(cell)));
        // Above a known heading anything goes. Below it, a row with a digit in it is data.
        let has_digit = |row: &Row| row.cells.iter().any(|cell| cell.contains(char::is_numeric));
        let is_data = |row: &Row| row.values() > 0 || (known.is_some() && has_digit(row));
        let start = (known.map_or(0, |index| index + 1)..above.len())
            .find(|index| is_data(&above[*index]))
            .ok_or_else(|| input_error!("sheet-no-rows"))?;
        let rows = above.split_off(start);
        let table = Self {
            heading: known
                .map(|index| above.remove(index))
                .or_else(|| above.pop()),
            decimal_commas: has_decimal_commas(&rows, delimiter),
            rows,
        };
        table.check_widths(delimiter).map(|()| table)
    }

    /// Decimal commas between commas give a table more columns than it has.
    fn check_widths(&self, delimiter: u8) -> Result<()> {
        let first = &self.rows[0];
        let headed = self.heading.as_ref().map_or(0, |row| row.cells.len());
        // A row that starts with a word may leave out the second of its numbers.
        let least = if is_number(first.cell(0)) { 0 } else { 3 };
        let width = first.cells.len().max(headed).max(least);
        let is_wider = |row: &&Row| row.cells.iter().skip(width).any(|cell| is_number(cell));
        if let Some(Row { line, .. }) = self.rows.iter().find(is_wider) {
            return Err(input_error!("sheet-row-too-wide", line));
        }
        let is_whole = |cell: &String| cell.parse::<i64>().is_ok();
        let all_whole = self.rows.iter().flat_map(|row| &row.cells).all(is_whole);
        let may_be_two = matches!((headed, width), (0 | 1, 4) | (2, 3 | 4));
        if delimiter == b',' && all_whole && may_be_two {
            return Err(input_error!(
                "sheet-ambiguous-commas",
                line = first.line,
                width
            ));
        }
        Ok(())
    }

    /// Empty if the column has none.
    pub fn heading(&self, column: usize) -> &str {
        self.heading.as_ref().map_or("", |row| row.cell(column))
    }

    /// The first column whose heading has one of `words` in it, in any spelling of a key.
    pub fn column(&self, words: &[&str]) -> Option<usize> {
        let cells = &self.heading.as_ref()?.cells;
        cells.iter().position(|cell| has_word(cell, words))
    }

    /// Gives `read` a cell, with a decimal comma made a point. Errors name the line and column.
    pub fn read<T>(
        &self,
        row: &Row,
        column: usize,
        read: impl FnOnce(&str) -> Result<T>,
    ) -> Result<T> {
        let cell = row.cell(column);
        let value = if is_error(cell) {
            Err(input_error!("sheet-error-value", cell))
        } else if self.decimal_commas && !cell.contains('.') && is_number(cell) {
            read(&cell.replace(',', "."))
        } else {
            read(cell)
        };
        value.map_err(|error| error.at(t!("sheet-cell", line = row.line, column = column + 1)))
    }
}

/// Whether one of `words`, which are in the plain spelling of keys, is a word of `cell`.
pub fn has_word(cell: &str, words: &[&str]) -> bool {
    let plain = super::fields::plain_key(cell);
    let mut own = plain.split(|letter: char| !letter.is_alphabetic());
    own.any(|word| words.contains(&word))
}

/// The delimiter that gives the most rows of values, and the rows. Excel's "sep=" line breaks a tie.
fn split(text: &str) -> (u8, Vec<Row>) {
    let declared = text.lines().next().and_then(declared_delimiter);
    let readings = DELIMITERS.into_iter().chain(declared);
    let with = |rows: &[Row], least| rows.iter().filter(|row| row.values() >= least).count();
    readings
        .map(|delimiter| (delimiter, rows(text, delimiter)))
        .max_by_key(|(_, rows)| (with(rows, 2), with(rows, 1)))
        .unwrap_or_default()
}

fn declared_delimiter(line: &str) -> Option<u8> {
    match line.trim_matches('"').to_ascii_lowercase().as_bytes() {
        [b's', b'e', b'p', b'=', delimiter, ..] if delimiter.is_ascii() => Some(*delimiter),
        _ => None,
    }
}

fn rows(text: &str, delimiter: u8) -> Vec<Row> {
    // Lines are emptied and not removed, so that the rest keep their numbers.
    let is_skipped = |line| is_comment(line, delimiter) || declared_delimiter(line).is_some();
    let kept = |line| if is_skipped(line) { "" } else { line };
    let text = text.lines().map(kept).collect::<Vec<_>>().join("\n");
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let row = |record: csv::StringRecord| {
        let position = record.position()?;
        // The reader counts the empty lines before a record as part of it.
        let rest = text.bytes().skip(position.byte() as usize);
        let empty_lines = rest.take_while(|byte| *byte == b'\n').count();
        let cells = record.iter().map(|cell| cell.trim().trim_matches('"'));
        let cells = cells.filter(|cell| delimiter != b' ' || !cell.is_empty());
        let row = Row {
            line: position.line() + empty_lines as u64,
            cells: cells.map(str::to_owned).collect(),
        };
        let is_filled = row.filled().next().is_some();
        is_filled.then_some(row)
    };
    reader.records().flatten().filter_map(row).collect()
}

fn is_number(cell: &str) -> bool {
    let reads = |text: &str| quantity::angle(text).or_else(|_| quantity::length(text, &mut None));
    !cell.ends_with(',') && (reads(cell).is_ok() || reads(&cell.replace(',', ".")).is_ok())
}

/// Spreadsheets write semicolons because the comma is their decimal mark. Elsewhere, or beside
/// decimal points, it takes one comma that cannot be a thousands separator to settle "1,234".
fn has_decimal_commas(rows: &[Row], delimiter: u8) -> bool {
    let numbers = || {
        rows.iter()
            .flat_map(|row| &row.cells)
            .filter(|cell| is_number(cell))
    };
    let is_plain = |cell: &String| {
        let reads = quantity::angle(cell).is_ok() || quantity::length(cell, &mut None).is_ok();
        reads && cell.matches(',').count() == 1 && !cell.contains('.')
    };
    let has_point = |cell: &String| cell.contains('.') && !cell.contains(',');
    numbers().any(is_plain) || (delimiter == b';' && !numbers().any(has_point))
}

/// What an error value has in every language, after its "#": no lower case (#NV, #YOK), or a
/// stroke or a closing mark (#Н/Д, #¡VALOR!, #NAME?). A column too narrow shows only "#####".
fn error_signs(cell: &str) -> usize {
    let Some(name) = cell.strip_prefix('#') else {
        return 0;
    };
    if name.len() >= 2 && name.bytes().all(|byte| byte == b'#') {
        return 1;
    }
    let word = name
        .trim_start_matches(['¡', '¿'])
        .trim_end_matches(['!', '?', ' ']);
    let fits = |letter: char| letter.is_alphanumeric() || "/_.".contains(letter);
    if !word.starts_with(char::is_alphabetic) || !word.chars().all(fits) {
        return 0;
    }
    let in_capitals = !word.contains(char::is_lowercase);
    let is_marked = word.contains('/') || name.ends_with(['!', '?']);
    usize::from(in_capitals) + usize::from(is_marked)
}

/// Also LibreOffice's numbered errors, such as "Err:502".
fn is_error(cell: &str) -> bool {
    let is_numbered = cell.split_once(':').is_some_and(|(word, code)| {
        let is_code = code.len() == 3
            && code
                .parse()
                .is_ok_and(|code: u16| (501..=540).contains(&code));
        is_code && word.chars().all(char::is_alphabetic)
    });
    is_numbered || error_signs(cell) > 0
}

/// A line that starts with "#", unless that begins an error value. A doubtful one, such as "#NV" or
/// "#####", is an error value if values stand beside it.
fn is_comment(line: &str, delimiter: u8) -> bool {
    if !line.trim_start().starts_with('#') {
        return false;
    }
    let cells = line.split(char::from(delimiter));
    let mut cells = cells
        .map(|cell| cell.trim().trim_matches('"'))
        .filter(|cell| !cell.is_empty());
    let first = cells.next().unwrap_or_default();
    let beside: Vec<bool> = cells
        .map(|cell| is_number(cell) || is_error(cell))
        .collect();
    // Among spaces, the words of a remark are cells too.
    let is_prose = delimiter == b' ' && beside.contains(&false);
    match error_signs(first) {
        0 => true,
        1 => is_prose || !beside.contains(&true),
        _ => false,
    }
}
