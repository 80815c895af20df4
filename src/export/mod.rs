//! From a view to a file, for the command line and the viewer alike.

pub mod animation;
mod frames;
mod model;
mod reel;

use crate::document::Document;
use crate::error::{Error, Result, input_error, unknown_extension};
use crate::figure::{self, Page, write};
use crate::files::{self, Pending};
use crate::language::t;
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
    #[value(alias = "stp")]
    Step,
    Glb,
}

impl Format {
    #[cfg(feature = "viewer")]
    pub const ALL: [Self; 6] = [
        Self::Svg,
        Self::Pdf,
        Self::Png,
        Self::Dxf,
        Self::Step,
        Self::Glb,
    ];

    pub fn extension(self) -> &'static str {
        ["svg", "pdf", "png", "dxf", "step", "glb"][self as usize]
    }

    /// It holds a scene in space, and never a flat figure.
    pub fn is_model(self) -> bool {
        matches!(self, Self::Step | Self::Glb)
    }

    /// What to tell whoever has written `document` in this format.
    pub fn warning(self, document: &Document) -> Option<String> {
        model::unit_warning(document).filter(|_| self.is_model())
    }

    pub fn of(path: &Path) -> Result<Self> {
        clap::ValueEnum::from_str(&files::extension(path), false)
            .map_err(|_| unknown_extension(path, t!("figure-extensions")))
    }
}

fn check_resolution(width_mm: f64, dpi: f64) -> Result<()> {
    if !(20.0..=9600.0).contains(&dpi) {
        let found = crate::numbers::short(dpi);
        return Err(input_error!("export-dpi-range", found));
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
                _ => t!(
                    "export-angle-on-other-circuit",
                    circuit = request.view.circuit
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
        Format::Step => model::step(request),
        Format::Glb => model::glb(request, 0.0, |still| Ok(vec![still.scene()?])),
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
