//! The frames of an animation as pixels: a GIF, a video or numbered pictures. Only a few are in memory at once.

use super::animation::{Animation, Shot};
use super::frames::{self, BATCH};
use crate::document::Background;
use crate::error::Result;
use crate::figure::write::{gif, mp4, png};
use crate::figure::{Drawing, Frame, Page};
use crate::files::Pending;
use crate::scene::{Request, Scene};
use rayon::prelude::*;
use resvg::tiny_skia::Pixmap;
use std::io::{self, Write};
use std::path::Path;

/// About so many frames decide the framing and the places of the labels.
const FRAMING_SAMPLES: usize = 40;
/// A GIF's colours are learnt from about so many frames, at no more than this resolution.
const COLOUR_SAMPLES: usize = 10;
const COLOUR_DPI: f64 = 200.0;
/// A GIF counts time in hundredths of a second.
const GIF_TICKS: f64 = 100.0;

/// It is told how many frames are done, of how many.
pub type Progress<'a> = &'a (dyn Fn(usize, usize) + Sync);

pub struct Reel<'a> {
    animation: &'a Animation,
    request: &'a Request<'a>,
    page: Page,
    shots: Vec<Shot>,
    /// The scenes that decide the framing and the labels of all frames.
    samples: Vec<Scene>,
    frame: Frame,
}

impl<'a> Reel<'a> {
    pub fn new(animation: &'a Animation, request: &'a Request<'a>) -> Result<Self> {
        let shots = animation.shots(request)?;
        let stride = shots.len().div_ceil(FRAMING_SAMPLES);
        let is_sample = |(index, shot): &(usize, &Shot)| shot.is_held || index % stride == 0;
        let samples = shots.par_iter().enumerate().filter(is_sample);
        let samples = samples.map(|(_, shot)| animation.scene(request, shot));
        let samples = samples.collect::<Result<Vec<_>>>()?;
        let page = Page::of(request.document, request.view);
        Ok(Self {
            frame: Frame::fit(&samples, request.camera(), &page),
            animation,
            request,
            page,
            shots,
            samples,
        })
    }

    pub fn draw(&self, index: usize) -> Result<Drawing> {
        let scene = self.animation.scene(self.request, &self.shots[index])?;
        Ok(self.frame.draw(&scene))
    }

    fn ground(&self) -> Result<png::Ground> {
        let far_apart = [self.draw(0)?, self.draw(self.shots.len() / 2)?];
        png::Ground::shared_by(far_apart, self.animation.dpi)
    }

    /// Hands each frame to `take` in order, as `prepare` leaves it, with the ticks of a clock for which it is shown.
    fn play<T: Send>(
        &self,
        ground: &png::Ground,
        ticks_per_second: f64,
        progress: Progress,
        prepare: impl Fn(Pixmap) -> T + Sync,
        mut take: impl FnMut(T, u16) -> Result<()>,
    ) -> Result<()> {
        let count = self.shots.len();
        let mut elapsed = 0.0f64;
        let batch = |first: usize| first..count.min(first + BATCH);
        let prepared = |first: usize| -> Result<Vec<T>> {
            let frames = batch(first).into_par_iter();
            frames
                .map(|index| ground.rasterize(self.draw(index)?).map(&prepare))
                .collect()
        };
        let mut next = prepared(0);
        for first in (0..count).step_by(BATCH) {
            let frames = std::mem::replace(&mut next, Ok(Vec::new()))?;
            // The next batch is drawn while this one is taken.
            rayon::in_place_scope(|scope| -> Result<()> {
                scope.spawn(|_| next = prepared(first + BATCH));
                for (frame, shot) in frames.into_iter().zip(&self.shots[batch(first)]) {
                    // Rounding the running total keeps the speed true.
                    let before = (ticks_per_second * elapsed).round();
                    elapsed += self.animation.seconds(shot);
                    let ticks = (ticks_per_second * elapsed).round() - before;
                    take(frame, (ticks as u16).max(1))?;
                }
                Ok(())
            })?;
            progress(batch(first).end, count);
        }
        Ok(())
    }

    /// Returns a warning, if there is one.
    pub fn write_pictures(&self, path: &Path, progress: Progress) -> Result<Option<String>> {
        let encode = |index: usize| png::encode(&self.draw(index)?, self.animation.dpi);
        frames::write(path, self.shots.len(), encode, progress)?;
        Ok(frames::stale(path, self.shots.len()))
    }

    fn stream_gif(&self, out: &mut dyn Write, progress: Progress) -> Result<()> {
        let dpi = self.animation.dpi.min(COLOUR_DPI);
        let stride = self.samples.len().div_ceil(COLOUR_SAMPLES);
        let samples = self.samples.par_iter().step_by(stride);
        let rough = samples
            .chain(self.samples.last())
            .map(|scene| png::rasterize(&self.frame.draw(scene), dpi));
        let colours = gif::Colours::learn(&rough.collect::<Result<Vec<_>>>()?);
        let is_clear = self.page.background == Background::Transparent;
        let title = self.page.title.as_deref();
        let ground = self.ground()?;
        let mut writer = gif::Writer::new(out, &ground.pixels, &colours, is_clear, title)?;
        self.play(
            &ground,
            GIF_TICKS,
            progress,
            |pixels| colours.index(&pixels),
            |indexed, delay| writer.add(indexed, delay),
        )?;
        writer.finish()
    }

    pub fn write_gif(&self, file: Pending, progress: Progress) -> Result<()> {
        let mut made = Ok(());
        let written = file.commit_with(|out| {
            made = self.stream_gif(out, progress);
            made.clone().map_err(io::Error::other)
        });
        made.and(written)
    }

    pub fn write_video(&self, file: Pending, progress: Progress) -> Result<()> {
        let fps = self.animation.fps;
        let ground = self.ground()?;
        let mut writer = mp4::Writer::new(&ground.pixels, fps, self.page.title.as_deref())?;
        let repeat = |pixels: Pixmap, times| (0..times).try_for_each(|_| writer.add(&pixels));
        self.play(&ground, fps, progress, |pixels| pixels, repeat)?;
        file.commit_with(writer.finish()?)
    }
}
