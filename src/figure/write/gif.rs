//! A looping GIF with one palette for all frames, so that nothing shimmers.

use super::failed;
use crate::error::Result;
use resvg::tiny_skia::Pixmap;

const WHITE: u8 = 254;
/// Marks a pixel as the same as in the frame before.
const UNCHANGED: u8 = 255;

/// The colours, and the nearest of them to every colour of six bits a channel.
pub struct Colours {
    table: Vec<u8>,
    nearest: Vec<u8>,
}

fn is_white(pixel: &[u8]) -> bool {
    pixel[..3].iter().all(|channel| *channel >= 252)
}

impl Colours {
    pub fn learn(samples: &[Pixmap]) -> Self {
        // Each colour counts by the root of its area, so thin lines are not outvoted by broad tints.
        let mut counts = std::collections::BTreeMap::<[u8; 4], u32>::new();
        for pixel in samples
            .iter()
            .flat_map(|sample| sample.data().as_chunks::<4>().0)
            .filter(|pixel| !is_white(*pixel))
        {
            *counts.entry(*pixel).or_default() += 1;
        }
        let mut votes: Vec<[u8; 4]> = counts
            .into_iter()
            .flat_map(|(colour, count)| std::iter::repeat_n(colour, 4 * count.isqrt() as usize))
            .collect();
        votes.push([0, 0, 0, 255]);
        fastrand::Rng::with_seed(0).shuffle(&mut votes);
        let learnt = color_quant::NeuQuant::new(
            1 + (votes.len() / 200_000).min(29) as i32,
            WHITE.into(),
            votes.as_flattened(),
        );
        let channel = |code: usize, shift: usize| ((code >> shift & 63) << 2 | 2) as u8;
        let nearest = (0..1 << 18)
            .map(|code| {
                learnt.index_of(&[channel(code, 12), channel(code, 6), channel(code, 0), 255]) as u8
            })
            .collect();
        Self {
            table: [learnt.color_map_rgb(), vec![255; 6]].concat(),
            nearest,
        }
    }

    pub fn index(&self, frame: &Pixmap) -> Vec<u8> {
        let code = |pixel: &[u8; 4]| {
            pixel[..3]
                .iter()
                .fold(0, |code, channel| code << 6 | usize::from(channel >> 2))
        };
        frame
            .data()
            .as_chunks::<4>()
            .0
            .iter()
            .map(|pixel| {
                if is_white(pixel) {
                    WHITE
                } else {
                    self.nearest[code(pixel)]
                }
            })
            .collect()
    }
}

pub struct Writer {
    encoder: gif::Encoder<Vec<u8>>,
    size: [u16; 2],
    shown: Vec<u8>,
}

impl Writer {
    pub fn new(sample: &Pixmap, colours: &Colours, title: Option<&str>) -> Result<Self> {
        let size = [sample.width() as u16, sample.height() as u16];
        let mut encoder = gif::Encoder::new(Vec::new(), size[0], size[1], &colours.table)
            .map_err(failed("GIF"))?;
        encoder
            .set_repeat(gif::Repeat::Infinite)
            .map_err(failed("GIF"))?;
        if let Some(title) = title {
            encoder
                .write_raw_extension(gif::Extension::Comment.into(), &[title.as_bytes()])
                .map_err(failed("GIF"))?;
        }
        Ok(Self {
            encoder,
            size,
            shown: vec![UNCHANGED; usize::from(size[0]) * usize::from(size[1])],
        })
    }

    /// `delay` is in hundredths of a second.
    pub fn add(&mut self, indexed: Vec<u8>, delay: u16) -> Result<()> {
        let changes: Vec<u8> = indexed
            .iter()
            .zip(&self.shown)
            .map(|(new, old)| if new == old { UNCHANGED } else { *new })
            .collect();
        let [width, height] = self.size;
        let dispose = gif::DisposalMethod::Keep;
        self.shown = indexed;
        let frame = gif::Frame {
            width,
            height,
            delay,
            dispose,
            transparent: Some(UNCHANGED),
            buffer: changes.into(),
            ..gif::Frame::default()
        };
        self.encoder.write_frame(&frame).map_err(failed("GIF"))
    }

    pub fn finish(self) -> Result<Vec<u8>> {
        self.encoder.into_inner().map_err(failed("GIF"))
    }
}
