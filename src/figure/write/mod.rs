//! A small writer for each format. The same drawing always gives the same bytes.

mod bezier;
pub mod dxf;
pub mod gif;
pub mod gltf;
pub mod mp4;
pub mod pdf;
pub mod png;
pub mod step;
pub mod svg;

use super::{Drawing, Page, font};
use crate::document::quantity;
use crate::error::{Error, Result, input_error};
use crate::language::t;
use resvg::usvg;
use std::sync::{Arc, LazyLock};

/// A model's unit of length.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Unit {
    symbol: &'static str,
    millimetres: f64,
}

impl Default for Unit {
    fn default() -> Self {
        Self {
            symbol: "mm",
            millimetres: 1.0,
        }
    }
}

impl Unit {
    pub fn named(name: &str) -> Option<Self> {
        let (symbol, millimetres) = quantity::length_unit(name)?;
        Some(Self {
            symbol,
            millimetres,
        })
    }
}

fn model_name(page: &Page) -> &str {
    page.title.as_deref().unwrap_or("Linkwright")
}

fn nothing_to_model() -> Error {
    input_error!("model-empty")
}

fn fonts(with_system: bool) -> Arc<usvg::fontdb::Database> {
    let mut fonts = usvg::fontdb::Database::new();
    for face in font::Face::ALL {
        fonts.load_font_source(usvg::fontdb::Source::Binary(Arc::new(face.data())));
    }
    if with_system {
        fonts.load_system_fonts();
    }
    Arc::new(fonts)
}

/// The drawing as the tree that both the PNG and the PDF writer work from, one unit to the point.
fn tree(drawing: &Drawing, curves: svg::Curves) -> Result<usvg::Tree> {
    static OWN: LazyLock<Arc<usvg::fontdb::Database>> = LazyLock::new(|| fonts(false));
    static ALL: LazyLock<Arc<usvg::fontdb::Database>> = LazyLock::new(|| fonts(true));
    // The machine's fonts are asked only for letters that ours lacks, so figures do not depend on them otherwise.
    let fontdb = if drawing
        .runs()
        .all(|run| run.words.chars().all(|letter| run.face.has(letter)))
    {
        OWN.clone()
    } else {
        ALL.clone()
    };
    usvg::Tree::from_str(
        &svg::for_rendering(drawing, curves),
        &usvg::Options {
            fontdb,
            ..usvg::Options::default()
        },
    )
    .map_err(failed("SVG"))
}

fn failed<E: std::fmt::Debug>(format: &'static str) -> impl Fn(E) -> Error {
    move |cause| Error::Output(t!("export-not-made", format, cause = format!("{cause:?}")))
}
