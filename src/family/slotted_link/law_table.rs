//! A law of motion from a table as spreadsheets save it.

use super::law;
use crate::document::{fields, quantity, text};
use crate::error::{Result, bad_input};

use std::path::Path;

/// A line's number and its cells.
type Line = (u64, Vec<String>);

pub fn read(path: &Path) -> Result<Vec<[f64; 2]>> {
    let read = || parse(&text::decode(&crate::files::read(path)?)?);
    read().map_err(|error| error.at(path.display()))
}

fn lines(text: &str, delimiter: u8) -> Vec<Line> {
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .comment(Some(b'#'))
        .from_reader(text.as_bytes());
    let line = |record: csv::StringRecord| {
        let cells = record
            .iter()
            .map(|cell| cell.trim().trim_matches('"').to_owned())
            .filter(|cell| delimiter != b' ' || !cell.is_empty());
        // The reader counts empty lines before a record as part of it.
        let start = record
            .position()
            .map_or(0, |position| position.byte() as usize);
        let skipped = text[start..]
            .split_inclusive('\n')
            .take_while(|line| line.trim().is_empty() || line.starts_with('#'))
            .count();
        (
            record.position().map_or(0, csv::Position::line) + skipped as u64,
            cells.collect::<Vec<_>>(),
        )
    };
    reader
        .records()
        .flatten()
        .map(line)
        .filter(|(_, cells)| cells.iter().any(|cell| !cell.is_empty()))
        .collect()
}

fn looks_numeric(cell: &str) -> bool {
    quantity::angle(cell).is_ok()
        || (!cell.ends_with(',') && quantity::angle(&cell.replace(',', ".")).is_ok())
}

/// The column of φ and of ψ, each with whether it is in radians.
fn columns(header: Option<&Line>, first: &Line) -> Result<[(usize, bool); 2]> {
    let heading = |column: usize| {
        header
            .and_then(|header| header.1.get(column))
            .map(|cell| fields::plain_key(cell))
            .unwrap_or_default()
    };
    let named = |names: [&str; 3]| {
        (0..first.1.len()).find(|column| {
            heading(*column)
                .split(|letter: char| !letter.is_alphabetic())
                .any(|word| names.contains(&word))
        })
    };
    let filled: Vec<usize> = (0..first.1.len())
        .filter(|column| !first.1[*column].is_empty())
        .collect();
    let found = match (
        named(["phi", "crank", "input"]),
        named(["psi", "output", "rocker"]),
        &filled[..],
    ) {
        (Some(phi), Some(psi), _) if phi != psi => [phi, psi],
        (_, _, &[phi, psi]) => [phi, psi],
        _ => {
            return Err(bad_input!(
                "line {}: expected two columns, φ and ψ, found {}. Head the two columns \"phi\" and \"psi\"; with decimal commas, separate columns by semicolons",
                first.0,
                filled.len()
            ));
        }
    };
    Ok(found.map(|column| {
        (
            column,
            heading(column).contains("rad") && !heading(column).contains("grad"),
        )
    }))
}

pub fn parse(text: &str) -> Result<Vec<[f64; 2]>> {
    let numbers_in = |line: &Line| line.1.iter().filter(|cell| looks_numeric(cell)).count();
    // Of equally good delimiters the last wins, and a comma is the likeliest to be something else.
    let tables = b", |;\t".iter().map(|delimiter| lines(text, *delimiter));
    let table = tables
        .max_by_key(|table| table.iter().filter(|line| numbers_in(line) >= 2).count())
        .unwrap_or_default();
    let is_header = |line: &Line| {
        numbers_in(line) == 0
            && line
                .1
                .iter()
                .any(|cell| fields::plain_key(cell).contains("psi"))
    };
    let header = table
        .iter()
        .take_while(|line| numbers_in(line) < 2)
        .enumerate()
        .filter(|(_, line)| is_header(line))
        .last();
    // Above the header anything goes. Below it, a row with a digit in it is data, and is refused if it is damaged.
    let is_data = |line: &Line| {
        numbers_in(line) > 0
            || header.is_some() && line.1.iter().any(|cell| cell.contains(char::is_numeric))
    };
    let start = (header.map_or(0, |(index, _)| index + 1)..table.len())
        .find(|index| is_data(&table[*index]));
    let (heading, data) = table.split_at(
        start.ok_or_else(|| bad_input!("expected rows of two numbers, φ and ψ, found none"))?,
    );
    let header = header.map(|(_, line)| line).or(heading.last());
    let columns = columns(header, &data[0])?;
    // One plain decimal comma in the table settles what "1,234" means.
    let decimal_commas = data
        .iter()
        .flat_map(|line| &line.1)
        .any(|cell| cell.contains(',') && !cell.contains('.') && quantity::angle(cell).is_ok());
    let row = |(line, cells): &Line| {
        let angle = |(column, radians): (usize, bool)| {
            let cell = cells.get(column).map_or("", String::as_str);
            let cell = if decimal_commas && !cell.contains('.') {
                cell.replace(',', ".")
            } else {
                cell.to_owned()
            };
            let value = if radians {
                quantity::number(&cell).map(f64::to_degrees)
            } else {
                quantity::angle(&cell)
            };
            value
                .and_then(|value| crate::mechanism::Measure::Angle.check(value))
                .map_err(|error| error.at(format_args!("line {line}, column {}", column + 1)))
        };
        if cells
            .iter()
            .skip(data[0].1.len())
            .any(|cell| looks_numeric(cell))
        {
            return Err(bad_input!(
                "line {line}: it has more columns than the first row; with decimal commas, separate columns by semicolons"
            ));
        }
        Ok([angle(columns[0])?, angle(columns[1])?])
    };
    let rows = data.iter().map(row).collect::<Result<Vec<_>>>()?;
    law::unwrapped(&rows).map(|_| rows)
}

#[cfg(test)]
mod tests {
    use super::parse;

    #[test]
    fn tables_as_people_save_them_give_the_same_law() {
        let tables = [
            "30,60\n67.5,70.125\n105,80\n",
            "Law of motion, draft 2\r\n\r\nphi;psi\r\n30;60\r\n;\r\n67,5;70,125\r\n105;80\r\n\r\n",
            "φ (°)\tψ (°)\n30°\t60°\n67.5°\t70.125°\n105°\t80°",
            "# measured\n  30   60\n  67,5  70,125\n 105   80\n",
            "no,psi,phi\n1,60,30\n2,\"70,125\",\"67,5\"\n3,80,105\n",
            "sep=;\n;30;60;\n;67.5;70.125;\n;105;80;\n",
            "30, 60\n67.5, 70.125\n105, 80\n",
        ];
        for table in tables {
            assert_eq!(
                parse(table),
                Ok(vec![[30.0, 60.0], [67.5, 70.125], [105.0, 80.0]]),
                "{table}"
            );
        }
    }

    #[test]
    fn doubtful_tables_name_the_cause() {
        let faults = [
            ("30;60\n67;70,125\n", "ambiguous"),
            ("30,60\n\n67,5,70,1\n", "line 3"),
            ("30;60\n40;oops\n50;70\n", "line 2, column 2"),
            ("30;oops\n40;65\n50;70\n", "line 1, column 2"),
            ("30,5,60,2\n40,5,70,2\n", "semicolons"),
            ("n/a;60\n40;65\n50;70\n", "line 1, column 1"),
            ("phi,psi\n,60\n40,65\n50,70\n", "line 2, column 1"),
            ("phi,psi\n３０,６０\n40,65\n50,70\n", "line 2, column 1"),
            ("30;60\n20;70\n", "must increase"),
            ("0;0\n180;20\n360;10\n", "must end where it began"),
            ("phi;psi\n", "found none"),
        ];
        for (table, cause) in faults {
            let message = parse(table).unwrap_err().to_string();
            assert!(message.contains(cause), "{table}: {message}");
        }
    }
}
