//! Pixels, and PNG with its resolution recorded.

use super::failed;
use crate::error::{Error, Result, input_error};
use crate::figure::Drawing;
use crate::language::t;
use resvg::tiny_skia::{Pixmap, Transform};

pub const LONGEST_SIDE: f64 = 16_000.0;
pub const MOST_PIXELS: f64 = 100e6;

pub fn check_size(width: f64, height: f64) -> Result<()> {
    if width.max(height) > LONGEST_SIDE || width * height > MOST_PIXELS {
        let side = format!("{:.0}", width.max(height));
        let megapixels = MOST_PIXELS / 1e6;
        return Err(input_error!(
            "export-picture-too-large",
            side,
            limit = LONGEST_SIDE,
            megapixels
        ));
    }
    Ok(())
}

pub fn rasterize(drawing: &Drawing, dpi: f64) -> Result<Pixmap> {
    let pixels = (drawing.size * (dpi / 72.0)).map(|side| side.round().max(1.0));
    check_size(pixels.x, pixels.y)?;
    let mut pixmap = Pixmap::new(pixels.x as u32, pixels.y as u32)
        .ok_or_else(|| Error::Output(t!("export-out-of-memory").to_owned()))?;
    paint_over(&mut pixmap, drawing)?;
    Ok(pixmap)
}

/// Paints a drawing over the whole of `pixmap`.
pub fn paint_over(pixmap: &mut Pixmap, drawing: &Drawing) -> Result<()> {
    let scale = Transform::from_scale(
        pixmap.width() as f32 / drawing.size.x as f32,
        pixmap.height() as f32 / drawing.size.y as f32,
    );
    resvg::render(
        &super::tree(drawing, super::svg::Curves::Sampled)?,
        scale,
        &mut pixmap.as_mut(),
    );
    Ok(())
}

/// What the frames of an animation have in common beneath all else, painted once.
pub struct Ground {
    drawing: Drawing,
    pub pixels: Pixmap,
    dpi: f64,
}

impl Ground {
    pub fn shared_by([mut drawing, other]: [Drawing; 2], dpi: f64) -> Result<Self> {
        let pairs = drawing.inks.iter().zip(&other.inks);
        let shared = pairs.take_while(|(one, other)| one == other).count();
        drawing.inks.truncate(shared);
        Ok(Self {
            pixels: rasterize(&drawing, dpi)?,
            drawing,
            dpi,
        })
    }

    /// The same pixels as [`rasterize`] gives, for a frame of the same size and background.
    pub fn rasterize(&self, mut frame: Drawing) -> Result<Pixmap> {
        if !frame.inks.starts_with(&self.drawing.inks) {
            return rasterize(&frame, self.dpi);
        }
        frame.inks.drain(..self.drawing.inks.len());
        frame.background = None;
        let mut pixels = self.pixels.clone();
        paint_over(&mut pixels, &frame)?;
        Ok(pixels)
    }
}

pub fn encode_pixels(pixmap: &Pixmap, dpi: f64, title: Option<&str>) -> Result<Vec<u8>> {
    let opaque = pixmap.pixels().iter().all(|pixel| pixel.is_opaque());
    let mut data = Vec::with_capacity(pixmap.data().len());
    for pixel in pixmap.pixels().iter().map(|pixel| pixel.demultiply()) {
        data.extend_from_slice(
            &[pixel.red(), pixel.green(), pixel.blue(), pixel.alpha()]
                [..if opaque { 3 } else { 4 }],
        );
    }
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, pixmap.width(), pixmap.height());
    encoder.set_color(if opaque {
        png::ColorType::Rgb
    } else {
        png::ColorType::Rgba
    });
    encoder.set_filter(png::Filter::Up);
    let per_metre = (dpi / 0.0254).round() as u32;
    encoder.set_pixel_dims(Some(png::PixelDimensions {
        xppu: per_metre,
        yppu: per_metre,
        unit: png::Unit::Meter,
    }));
    if let Some(title) = title {
        encoder
            .add_itxt_chunk("Title".into(), title.into())
            .map_err(failed("PNG"))?;
    }
    let mut writer = encoder.write_header().map_err(failed("PNG"))?;
    writer
        .write_image_data(&data)
        .and_then(|()| writer.finish())
        .map_err(failed("PNG"))?;
    Ok(bytes)
}

pub fn encode(drawing: &Drawing, dpi: f64) -> Result<Vec<u8>> {
    encode_pixels(&rasterize(drawing, dpi)?, dpi, drawing.title.as_deref())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::figure::{Ink, P2, Paint, Rect};
    use crate::scene::Rgb;

    /// Overlapping films, each at its place along the diagonal.
    fn films(places: &[u8], background: Option<Rgb>) -> Drawing {
        let mut drawing = Drawing::new(P2::new(30.0, 20.0));
        drawing.background = background;
        for &place in places {
            let square = Rect::around(P2::repeat(place.into()), P2::repeat(9.3));
            let paint = Paint::Flat(Rgb([10 * place, 90, 40]), 0.5);
            drawing.add("film", Ink::Fill(vec![square.outline().to_vec()], paint));
        }
        drawing
    }

    #[test]
    fn a_shared_ground_changes_no_pixel() {
        for background in [None, Some(Rgb([255; 3]))] {
            let pair = [[5, 8], [5, 11]].map(|places| films(&places, background));
            let ground = Ground::shared_by(pair, 150.0).unwrap();
            assert_eq!(ground.drawing.inks.len(), 1);
            for places in [&[5, 9][..], &[5], &[6, 9], &[]] {
                let frame = films(places, background);
                let alone = rasterize(&frame, 150.0).unwrap();
                assert!(ground.rasterize(frame).unwrap() == alone, "{places:?}");
            }
        }
    }
}
