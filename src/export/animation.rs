//! A cycle, or the steps of a construction, as a GIF or as numbered PNG frames.

use super::frames::{self, BATCH};
use crate::document::{Background, View};
use crate::error::{Result, bad_input};
use crate::figure::write::{gif, png};
use crate::figure::{Drawing, Frame, Page};
use crate::files::{self, Pending};
use crate::scene::{Cursor, Request, Scene};
use rayon::prelude::*;
use std::path::Path;

pub const MOST_FRAMES: u64 = 3600;
const LARGEST_GIF: f64 = 4000.0;
/// How long a finished step of a construction is held, in seconds.
const HOLD: f64 = 2.5;
/// The frames in which a step is revealed.
const REVEAL_FRAMES: u32 = 40;
/// About so many frames decide the framing and the places of the labels.
const FRAMING_SAMPLES: usize = 40;
/// A GIF's colours are learnt from about so many frames, at no more than this resolution.
const COLOUR_SAMPLES: usize = 10;
const COLOUR_DPI: f64 = 200.0;

#[derive(Clone, Copy, Debug)]
pub struct Animation {
    /// The steps of the construction rather than one cycle.
    pub of_steps: bool,
    pub frames: usize,
    pub fps: f64,
    pub dpi: f64,
}

impl Default for Animation {
    fn default() -> Self {
        Self {
            of_steps: false,
            frames: 120,
            fps: 25.0,
            dpi: 200.0,
        }
    }
}

/// What one frame shows, and for how many seconds.
#[derive(Clone, Copy)]
struct Shot {
    cursor: Cursor,
    step: usize,
    reveal: f64,
    seconds: f64,
}

impl Animation {
    fn shots(&self, request: &Request) -> Result<Vec<Shot>> {
        let still = Shot {
            cursor: request.cursor,
            step: request.view.step,
            reveal: 1.0,
            seconds: 1.0 / self.fps,
        };
        if !self.of_steps {
            if let Cursor::Open(_) = request.cursor {
                request.mechanism.circuit(request.view.circuit)?;
            }
            let start = if let (Cursor::Time(time), Some(_)) = (request.cursor, request.view.phi) {
                time
            } else {
                0.0
            };
            return Ok((0..self.frames)
                .map(|frame| Shot {
                    cursor: Cursor::Time(start + frame as f64 / self.frames as f64),
                    ..still
                })
                .collect());
        }
        let mut shots = Vec::new();
        for step in 1..=request.step_count()? {
            if (Request {
                reveal: 0.5,
                ..*request
            })
            .step(step)?
            .items
                != request.step(step)?.items
            {
                shots.extend((1..REVEAL_FRAMES).map(|frame| Shot {
                    step,
                    reveal: f64::from(frame) / f64::from(REVEAL_FRAMES),
                    ..still
                }));
            }
            shots.push(Shot {
                step,
                seconds: HOLD,
                ..still
            });
        }
        Ok(shots)
    }

    fn scene(&self, request: &Request, shot: &Shot) -> Result<Scene> {
        let moving = !self.of_steps;
        let mut scene = Request {
            cursor: shot.cursor,
            reveal: shot.reveal,
            running: moving,
            steady: moving,
            ..*request
        }
        .step(shot.step)?;
        if self.of_steps {
            scene.notes.insert(
                0,
                format!("{}. {}", shot.step, scene.explanations[shot.step]),
            );
        }
        Ok(scene)
    }

    /// The scenes that decide the framing and the labels of all frames.
    fn samples(&self, request: &Request, shots: &[Shot]) -> Result<Vec<Scene>> {
        let stride = shots.len().div_ceil(FRAMING_SAMPLES);
        let is_sample = |(index, shot): &(usize, &Shot)| {
            self.of_steps && shot.seconds >= HOLD || index % stride == 0
        };
        let samples = shots.iter().enumerate().filter(is_sample);
        samples.map(|(_, shot)| self.scene(request, shot)).collect()
    }

    #[cfg(feature = "viewer")]
    pub fn first_frame(&self, request: &Request) -> Result<Drawing> {
        let shots = self.shots(request)?;
        let page = Page::of(request.document, request.view);
        let frame = Frame::fit(&self.samples(request, &shots)?, request.camera(), &page);
        Ok(frame.draw(&self.scene(request, &shots[0])?))
    }

    /// `progress` is told how many frames are done, of how many. Returns a warning to show, if there is one.
    pub fn write(
        &self,
        request: &Request,
        path: &Path,
        progress: &(dyn Fn(usize, usize) + Sync),
    ) -> Result<Option<String>> {
        let is_gif = match files::extension(path).as_str() {
            "gif" => true,
            "png" => false,
            _ => {
                return Err(super::unknown_extension(
                    path,
                    ".gif, or .png for numbered frames",
                ));
            }
        };
        super::check_resolution(request.view.width_mm, self.dpi)?;
        if !(0.1..=50.0).contains(&self.fps) {
            return Err(bad_input!(
                "fps: expected a number from 0.1 to the limit of 50, found {}",
                self.fps
            ));
        } else if is_gif && request.view.width_mm / 25.4 * self.dpi > LARGEST_GIF {
            return Err(bad_input!(
                "the GIF would be wider than the limit of {LARGEST_GIF} pixels; lower the dpi or the width"
            ));
        }
        let gif_file = is_gif.then(|| Pending::new(path)).transpose()?;
        // A GIF has no partial transparency, so its edges would be ragged.
        let view = View {
            background: if is_gif {
                Background::White
            } else {
                request.view.background
            },
            ..request.view.clone()
        };
        let page = Page::of(request.document, &view);
        let request = &Request {
            view: &view,
            ..*request
        };
        let shots = self.shots(request)?;
        let scenes = self.samples(request, &shots)?;
        let frame = Frame::fit(&scenes, request.camera(), &page);
        let draw = |shot: &Shot| -> Result<Drawing> { Ok(frame.draw(&self.scene(request, shot)?)) };

        let Some(gif_file) = gif_file else {
            let encode = |index: usize| png::encode(&draw(&shots[index])?, self.dpi);
            frames::write(path, shots.len(), encode, progress)?;
            return Ok(frames::stale(path, shots.len()));
        };
        let rough = |scene: &Scene| png::rasterize(&frame.draw(scene), self.dpi.min(COLOUR_DPI));
        let colours = gif::Colours::learn(
            &scenes
                .par_iter()
                .step_by(scenes.len().div_ceil(COLOUR_SAMPLES))
                .chain(scenes.last())
                .map(rough)
                .collect::<Result<Vec<_>>>()?,
        );
        let mut writer = gif::Writer::new(
            &png::rasterize(&draw(&shots[0])?, self.dpi)?,
            &colours,
            page.title.as_deref(),
        )?;
        let mut elapsed = 0.0f64;
        let mut done = 0;
        for batch in shots.chunks(BATCH) {
            let indexed = batch
                .par_iter()
                .map(|shot| Ok(colours.index(&png::rasterize(&draw(shot)?, self.dpi)?)))
                .collect::<Result<Vec<_>>>()?;
            for (indexed, shot) in indexed.into_iter().zip(batch) {
                // Delays are whole hundredths of a second; rounding the running total keeps the speed true.
                let before = (100.0 * elapsed).round();
                elapsed += shot.seconds;
                writer.add(indexed, ((100.0 * elapsed).round() - before) as u16)?;
            }
            done += batch.len();
            progress(done, shots.len());
        }
        gif_file.commit(&writer.finish()?).map(|()| None)
    }
}
