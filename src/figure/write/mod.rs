//! A small writer for each format. The same drawing always gives the same bytes.

mod bezier;
pub mod dxf;
pub mod gif;
pub mod pdf;
pub mod png;
pub mod svg;

use super::{Drawing, font};
use crate::error::{Error, Result};
use resvg::usvg;
use std::sync::{Arc, LazyLock};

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
    .map_err(failed("figure"))
}

fn failed<E: std::fmt::Debug>(format: &'static str) -> impl Fn(E) -> Error {
    move |cause| Error::Output(format!("the {format} could not be made: {cause:?}"))
}
