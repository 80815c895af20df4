//! CSV in the two dialects that spreadsheets want.

use std::io::{Result, Write};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::Args)]
pub struct Dialect {
    /// Separate columns by semicolons
    #[arg(long, alias = "semicolons")]
    pub semicolon: bool,
    /// Write 45,5 for 45.5; implies --semicolon
    #[arg(long, alias = "decimal-commas")]
    pub decimal_comma: bool,
}

impl Dialect {
    pub fn writer<W: Write>(self, out: W) -> Writer<W> {
        let delimiter = if self.semicolon || self.decimal_comma {
            b';'
        } else {
            b','
        };
        Writer {
            csv: csv::WriterBuilder::new()
                .delimiter(delimiter)
                .from_writer(out),
            dialect: self,
            cell: Vec::new(),
        }
    }
}

pub struct Writer<W: Write> {
    csv: csv::Writer<W>,
    dialect: Dialect,
    cell: Vec<u8>,
}

/// Keeps the kind of an I/O error, so that a closed pipe is still known for one.
fn io_error(error: csv::Error) -> std::io::Error {
    match error.into_kind() {
        csv::ErrorKind::Io(cause) => cause,
        other => std::io::Error::other(format!("{other:?}")),
    }
}

impl<W: Write> Writer<W> {
    pub fn texts(&mut self, cells: impl IntoIterator<Item = impl AsRef<str>>) -> Result<()> {
        cells
            .into_iter()
            .try_for_each(|cell| self.csv.write_field(cell.as_ref()))
            .map_err(io_error)
    }

    /// Every digit that the number needs to be read back exactly; an empty cell for `None`.
    pub fn numbers(&mut self, values: impl IntoIterator<Item = Option<f64>>) -> Result<()> {
        for value in values {
            self.cell.clear();
            match value
                .filter(|value| value.is_finite())
                .map(|value| value + 0.0)
            {
                Some(value) if value == 0.0 || (1e-5..1e15).contains(&value.abs()) => {
                    write!(self.cell, "{value}")?
                }
                Some(value) => write!(self.cell, "{value:e}")?,
                None => {}
            }
            if self.dialect.decimal_comma {
                self.cell
                    .iter_mut()
                    .filter(|byte| **byte == b'.')
                    .for_each(|byte| *byte = b',');
            }
            self.csv.write_field(&self.cell).map_err(io_error)?;
        }
        Ok(())
    }

    pub fn end_row(&mut self) -> Result<()> {
        self.csv.write_record(None::<&[u8]>).map_err(io_error)
    }

    pub fn finish(mut self) -> Result<()> {
        self.csv.flush()
    }
}
