//! From a view to a file, for the command line and the viewer alike.

pub mod animation;
mod frames;

use crate::error::{Error, Result, bad_input, unknown_extension};
use crate::figure::{self, Page, write};
use crate::files::{self, Pending};
use crate::scene::{Cursor, Picture, Request};
use std::path::Path;

pub const USUAL_DPI: f64 = 600.0;
/// A plate of steps spans both columns of a journal page.
pub const PLATE_WIDTH_MM: f64 = 180.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    Svg,
    Pdf,
    Png,
    Dxf,
}

impl Format {
    pub const ALL: [Self; 4] = [Self::Svg, Self::Pdf, Self::Png, Self::Dxf];

    pub fn extension(self) -> &'static str {
        ["svg", "pdf", "png", "dxf"][self as usize]
    }

    pub fn of(path: &Path) -> Result<Self> {
        let extension = files::extension(path);
        Self::ALL
            .into_iter()
            .find(|format| format.extension() == extension)
            .ok_or_else(|| unknown_extension(path, ".svg, .pdf, .png or .dxf"))
    }
}

fn check_resolution(width_mm: f64, dpi: f64) -> Result<()> {
    if !(20.0..=9600.0).contains(&dpi) {
        return Err(bad_input!(
            "dpi: expected a number from 20 to the limit of 9600, found {}",
            crate::numbers::short(dpi)
        ));
    }
    write::png::check_size(width_mm / 25.4 * dpi, 1.0)
}

/// An error if the mechanism does not close where the picture would show it.
pub fn require_assembly(request: &Request) -> Result<()> {
    match request.cursor {
        Cursor::Open(phi) if !request.view.show.stands_alone() => Err(Error::NoAnswer(
            match request.mechanism.assemblies(phi).len() {
                count if count == 0 || request.circuit().is_none() => {
                    request.mechanism.why_not_at(phi)
                }
                _ => format!(
                    "circuit {} does not reach that crank angle, though another does",
                    request.view.circuit
                ),
            },
        )),
        _ => Ok(()),
    }
}

pub fn drawing(request: &Request) -> Result<figure::Drawing> {
    Ok(figure::draw(
        &request.picture()?,
        request.camera(),
        &Page::of(request.document, request.view),
    ))
}

pub fn encode(request: &Request, format: Format, dpi: f64) -> Result<Vec<u8>> {
    match format {
        Format::Svg => write::svg::encode(&drawing(request)?),
        Format::Pdf => write::pdf::encode(&drawing(request)?),
        Format::Png => write::png::encode(&drawing(request)?, dpi),
        Format::Dxf => {
            let page = Page::of(request.document, request.view);
            let unit = request.document.unit.as_deref();
            Ok(match request.picture()? {
                Picture::Scene(scene) => {
                    write::dxf::encode_scene(&scene, request.eye(), &page, unit)
                }
                flat => write::dxf::encode_flat(&figure::draw(&flat, request.camera(), &page)),
            })
        }
    }
}

/// Writes the figure as it is printed to a DXF file, where [`figure`] would write the scene in space.
pub fn flat_dxf(request: &Request, path: &Path) -> Result<()> {
    Pending::new(path)?.commit(&write::dxf::encode_flat(&drawing(request)?))
}

/// Writes a figure in the format that the extension of `path` names.
pub fn figure(request: &Request, path: &Path, dpi: f64) -> Result<()> {
    let format = Format::of(path)?;
    check_resolution(
        if format == Format::Png {
            request.view.width_mm
        } else {
            0.0
        },
        dpi,
    )?;
    Pending::new(path)?.commit(&encode(request, format, dpi)?)
}
