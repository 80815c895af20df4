//! A one-page vector PDF of the figure's own size, with its font embedded.

use super::failed;
use crate::error::{Error, Result};
use crate::figure::Drawing;
use crate::language::t;
use krilla::{geom::Size, metadata::Metadata, page::PageSettings};
use krilla_svg::{SurfaceExt, SvgSettings};

pub fn encode(drawing: &Drawing) -> Result<Vec<u8>> {
    let tree = super::tree(drawing, super::svg::Curves::Fitted)?;
    let size = Size::from_wh(drawing.size.x as f32, drawing.size.y as f32)
        .ok_or_else(|| Error::Output(t!("export-page-empty").to_owned()))?;
    let mut document = krilla::Document::new();
    document.set_metadata(drawing.title.iter().fold(
        Metadata::new().creator("Linkwright".into()),
        |metadata, title| metadata.title(title.clone()),
    ));
    let mut page = document.start_page_with(PageSettings::new(size));
    let mut surface = page.surface();
    surface.draw_svg(&tree, size, SvgSettings::default());
    surface.finish();
    page.finish();
    document.finish().map_err(failed("PDF"))
}
