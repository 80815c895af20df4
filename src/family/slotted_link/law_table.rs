//! A law of motion from a table: rows of φ and ψ, or segments.

use super::segment::{Motion, Segment};
use super::statement::Statement;
use crate::document::table::{self, Row, Table};
use crate::document::{Encoding, fields, quantity, text};
use crate::error::{Result, input_error};
use crate::language::t;
use crate::mechanism::Measure;
use std::path::Path;

const PHI: [&str; 3] = ["phi", "crank", "input"];
const PSI: [&str; 3] = ["psi", "output", "rocker"];

/// The law, and warnings for the user that start with the path. `encoding` is that of a file that
/// is not Unicode; without it, one is guessed.
pub fn read(path: &Path, encoding: Option<Encoding>) -> Result<(Statement, Vec<String>)> {
    let read = || {
        let decoded = text::decode(&crate::files::read(path)?, encoding)?;
        let (law, warnings) = parse(&decoded.text, decoded.warning())?;
        let placed = |warning| format!("{}: {warning}", path.display());
        Ok((law, warnings.iter().map(placed).collect()))
    };
    read().map_err(|error: crate::Error| error.at(path.display()))
}

/// Only the numbers matter, so `guessed_encoding` is passed on only with a warning that quotes a
/// heading that may have been misread.
fn parse(text: &str, guessed_encoding: Option<String>) -> Result<(Statement, Vec<String>)> {
    let is_heading =
        |cell: &str| fields::plain_key(cell).contains("psi") || table::has_word(cell, &["span"]);
    let table = Table::parse(text, is_heading)?;
    if let Some(columns) = segment_columns(&table) {
        let segments = table.rows.iter().map(|row| segment(&table, row, columns));
        let law = Statement::segments(segments.collect::<Result<_>>()?)?;
        let warnings = law.warnings();
        return Ok((law, warnings));
    }
    let ([phi, psi], warning) = angle_columns(&table)?;
    let is_plain = table.heading(phi).is_ascii() && table.heading(psi).is_ascii();
    let doubt = guessed_encoding.filter(|_| warning.is_some() && !is_plain);
    let row = |row| Ok([angle(&table, row, phi)?, angle(&table, row, psi)?]);
    let rows = table.rows.iter().map(row).collect::<Result<_>>()?;
    Ok((
        Statement::rows(rows)?,
        warning.into_iter().chain(doubt).collect(),
    ))
}

/// In degrees, whichever unit the column's heading names.
fn angle(table: &Table, row: &Row, column: usize) -> Result<f64> {
    let heading = table.heading(column).to_lowercase();
    let says = |words: [&str; 2]| words.iter().any(|word| heading.contains(word));
    let in_radians = says(["rad", "рад"]) && !says(["grad", "град"]);
    table.read(row, column, |cell| {
        Measure::Angle.check(if in_radians {
            quantity::number(cell)?.to_degrees()
        } else {
            quantity::angle(cell)?
        })
    })
}

/// The columns of φ and ψ, with a warning if they had to be chosen among others.
fn angle_columns(table: &Table) -> Result<([usize; 2], Option<String>)> {
    let first = &table.rows[0];
    let named_phi = table.column(&PHI);
    let named_psi = table.column(&PSI).filter(|psi| Some(*psi) != named_phi);
    if let (Some(phi), Some(psi)) = (named_phi, named_psi) {
        return Ok(([phi, psi], None));
    }
    // A gap in the first row must not shift the choice to the next column.
    let mut filled: Vec<usize> = table.rows.iter().flat_map(Row::filled).collect();
    filled.sort_unstable();
    filled.dedup();
    let phi = named_phi.or_else(|| {
        filled
            .iter()
            .copied()
            .find(|column| Some(*column) != named_psi)
    });
    let after_phi = filled.iter().copied().find(|column| Some(*column) > phi);
    let any_other = filled.iter().copied().find(|column| Some(*column) != phi);
    let (Some(phi), Some(psi)) = (phi, named_psi.or(after_phi).or(any_other)) else {
        return Err(input_error!("law-one-column", line = first.line));
    };
    let name = |column: usize| match table.heading(column) {
        "" => t!("law-column", number = column + 1),
        heading => t!(
            "law-headed-column",
            number = column + 1,
            heading = format!("{heading:.40?}")
        ),
    };
    let warning = (filled.len() > 2).then(|| {
        t!(
            "law-columns-chosen",
            count = filled.len(),
            phi = name(phi),
            psi = name(psi)
        )
    });
    Ok(([phi, psi], warning))
}

/// The columns of the motion, the span and the rise, if the table lists segments.
fn segment_columns(table: &Table) -> Option<[usize; 3]> {
    if let [Some(motion), Some(span), Some(rise)] =
        ["motion", "span", "rise"].map(|word| table.column(&[word]))
    {
        return Some([motion, span, rise]);
    }
    // With angles named, a column of motions is a remark on rows.
    let has_angles = table.column(&PHI).is_some() && table.column(&PSI).is_some();
    let first = table.rows[0].filled().next()?;
    let is_motion = Motion::named(table.rows[0].cell(first)).is_ok();
    (is_motion && !has_angles).then_some([first, first + 1, first + 2])
}

fn segment(table: &Table, row: &Row, [motion, span, rise]: [usize; 3]) -> Result<Segment> {
    let has_rise = !row.cell(rise).is_empty();
    let segment = Segment::new(
        table.read(row, motion, Motion::named)?,
        angle(table, row, span)?,
        has_rise.then(|| angle(table, row, rise)).transpose()?,
    );
    segment.map_err(|error| error.at(t!("law-at-line", number = row.line)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tables_as_people_save_them_give_the_same_law() {
        let tables = [
            "30, 60\n67.5, 70.125\n105, 80\n",
            "sep=;\r\n30,000;60,000\r\n67,500;70,125\r\n105,000;80,000\r\n",
            "#######\n#PHI,PSI\n30,60\n#40,65\n#TODO\n#check, \"this\n67.5,70.125\n105,80\n",
            "phi,psi,v\n30,60,#DIV/0!\n67.5,70.125,1\n105,80,1\n",
            "Law of motion, draft 2\r\n\r\nphi;psi\r\n30;60\r\n;\r\n67,5;70,125\r\n105;80\r\n\r\n",
            "φ (°)\tψ (°)\n30°\t60°\n67.5°\t70.125°\n105°\t80°",
            "# measured\n  30   60\n  67,5  70,125\n 105   80\n",
            "no,psi,phi\n1,60,30\n2,\"70,125\",\"67,5\"\n3,80,105\n",
            "sep=;\n;30;60;\n;67.5;70.125;\n;105;80;\n",
            "30, 60\n67.5, 70.125\n105, 80\n",
        ];
        for table in tables {
            assert_eq!(
                parse(table, None),
                Ok((
                    Statement::Rows(vec![[30.0, 60.0], [67.5, 70.125], [105.0, 80.0]]),
                    Vec::new()
                )),
                "{table}"
            );
        }
    }

    #[test]
    fn an_error_value_in_any_language_is_refused_by_its_line() {
        let errors = "#DIV/0! #N/A #NAME? #ДЕЛ/0! #Н/Д #ЗНАЧ! #SAYI/0! #YOK #NV #¡VALOR! #¿NOMBRE? \
                      #NENÍ_K_DISPOZICI #Num! ##### Err:502";
        for error in errors.split_whitespace() {
            for (table, line) in [
                ("phi,psi\n30,60\n@,70\n105,80\n", 3),
                ("# note\r\n\r\n@;@\r\n30;60\r\n105;80\r\n", 3),
                ("30 60\n105 80\n@ 90", 3),
                ("30\t60\n40\t@\n105\t80\n", 2),
            ] {
                let table = table.replace('@', error);
                let message = parse(&table, None).unwrap_err().to_string();
                assert!(
                    message.starts_with(&format!("line {line},")),
                    "{table}: {message}"
                );
                assert!(message.contains("error value"), "{table}: {message}");
            }
        }
    }

    #[test]
    fn doubtful_tables_name_the_cause() {
        let faults = [
            ("30\t60\n67\t70,125\n", "ambiguous"),
            ("30;60.5\n67;70,125\n", "ambiguous"),
            ("dwell,60,5\n", "line 1: rise: a dwell has none"),
            ("dwell,60\ncycloidl,90,5\n", "mean \"cycloidal\""),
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
            let message = parse(table, None).unwrap_err().to_string();
            assert!(message.contains(cause), "{table}: {message}");
        }
    }
}
