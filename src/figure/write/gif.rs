//! A looping GIF with one palette for all frames, so that nothing shimmers.

use super::failed;
use crate::error::Result;
use rayon::prelude::*;
use resvg::tiny_skia::Pixmap;
use std::io::Write;

const WHITE: u8 = 254;
/// On white, it marks a pixel as the same as in the frame before.
const CLEAR: u8 = 255;
/// A GIF has no partial transparency. A pixel this opaque, as the faintest tint is, is drawn as if on white.
const LEAST_ALPHA: u8 = 12;

/// The colours, and the nearest of them to every colour of six bits a channel.
pub struct Colours {
    table: Vec<u8>,
    nearest: Vec<u8>,
}

fn on_white(&[red, green, blue, alpha]: &[u8; 4]) -> [u8; 4] {
    [red, green, blue, alpha].map(|premultiplied| premultiplied.saturating_add(255 - alpha))
}

fn is_white(pixel: &[u8]) -> bool {
    pixel[..3].iter().all(|channel| *channel >= 252)
}

impl Colours {
    pub fn learn(samples: &[Pixmap]) -> Self {
        // Each colour counts by the root of its area, so thin lines are not outvoted by broad tints.
        let mut counts = std::collections::BTreeMap::<[u8; 4], u32>::new();
        for sample in samples {
            for run in sample.data().as_chunks::<4>().0.chunk_by(|a, b| a == b) {
                let colour = on_white(&run[0]);
                if !is_white(&colour) {
                    *counts.entry(colour).or_default() += run.len() as u32;
                }
            }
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
            .into_par_iter()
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
            .map(|pixel| match on_white(pixel) {
                _ if pixel[3] < LEAST_ALPHA => CLEAR,
                seen if is_white(&seen) => WHITE,
                seen => self.nearest[code(&seen)],
            })
            .collect()
    }
}

pub struct Writer<W: Write> {
    encoder: gif::Encoder<W>,
    size: [u16; 2],
    /// What the next frame is painted over; `None` if each frame is cleared away.
    shown: Option<Vec<u8>>,
}

impl<W: Write> Writer<W> {
    /// For frames of the size of `sample`, whose background `is_clear` or else white.
    pub fn new(
        out: W,
        sample: &Pixmap,
        colours: &Colours,
        is_clear: bool,
        title: Option<&str>,
    ) -> Result<Self> {
        let size = [sample.width() as u16, sample.height() as u16];
        let mut encoder =
            gif::Encoder::new(out, size[0], size[1], &colours.table).map_err(failed("GIF"))?;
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
            shown: (!is_clear).then(|| vec![CLEAR; sample.pixels().len()]),
        })
    }

    /// `delay` is in hundredths of a second.
    pub fn add(&mut self, mut indexed: Vec<u8>, delay: u16) -> Result<()> {
        let mut dispose = gif::DisposalMethod::Background;
        if let Some(shown) = &mut self.shown {
            dispose = gif::DisposalMethod::Keep;
            for (new, old) in indexed.iter_mut().zip(shown) {
                // The edge of the paper may cover its last pixels only in part.
                let seen = (*new).min(WHITE);
                *new = if seen == *old { CLEAR } else { seen };
                *old = seen;
            }
        }
        let [width, height] = self.size;
        let frame = gif::Frame {
            width,
            height,
            delay,
            dispose,
            transparent: Some(CLEAR),
            buffer: indexed.into(),
            ..gif::Frame::default()
        };
        self.encoder.write_frame(&frame).map_err(failed("GIF"))
    }

    pub fn finish(self) -> Result<()> {
        self.encoder.into_inner().map(drop).map_err(failed("GIF"))
    }
}
