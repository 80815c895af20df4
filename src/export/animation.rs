//! A cycle, or the steps of a construction, as a GIF or as numbered PNG frames.

use crate::document::{Background, View};
use crate::error::{Result, bad_input};
use crate::figure::write::{gif, png};
use crate::figure::{Drawing, Frame, Page};
use crate::files::{self, Pending};
use crate::scene::{Cursor, Request, Scene};
use rayon::prelude::*;
use std::path::{Path, PathBuf};

pub const MOST_FRAMES: u64 = 3600;
const LARGEST_GIF: f64 = 4000.0;
/// Frames drawn at once; it bounds the memory.
const BATCH: usize = 8;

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
            request.mechanism.circuit(request.view.circuit)?;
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
                shots.extend((1..40).map(|frame| Shot {
                    step,
                    reveal: f64::from(frame) / 40.0,
                    ..still
                }));
            }
            shots.push(Shot {
                step,
                seconds: 2.5,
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

    /// `progress` is told how many frames are done, of how many. Returns the number of frames.
    pub fn write(
        &self,
        request: &Request,
        path: &Path,
        progress: &(dyn Fn(usize, usize) + Sync),
    ) -> Result<usize> {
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
        let pending = Pending::new(&if is_gif {
            path.to_owned()
        } else {
            numbered(path, 0)
        })?;
        // A GIF has no partial transparency, so its edges would be ragged.
        let view = View {
            background: if is_gif {
                Background::White
            } else {
                request.view.background
            },
            ..request.view.clone()
        };
        let (request, page) = (
            &Request {
                view: &view,
                ..*request
            },
            Page::of(request.document, &view),
        );
        let shots = self.shots(request)?;
        let samples: Vec<&Shot> = shots
            .iter()
            .enumerate()
            .filter(|(index, shot)| {
                shot.seconds > 2.0 && self.of_steps || index % shots.len().div_ceil(40) == 0
            })
            .map(|(_, shot)| shot)
            .collect();
        let scenes = samples
            .iter()
            .map(|shot| self.scene(request, shot))
            .collect::<Result<Vec<_>>>()?;
        let frame = Frame::fit(&scenes, request.camera(), &page);
        let draw = |shot: &Shot| -> Result<Drawing> { Ok(frame.draw(&self.scene(request, shot)?)) };

        if !is_gif {
            // All frames are made before any replaces an old one.
            let folder = tempfile::tempdir().map_err(|cause| {
                crate::Error::Output(format!("cannot make a temporary folder: {cause}"))
            })?;
            let (draft, done) = (
                |index: usize| folder.path().join(index.to_string()),
                std::sync::atomic::AtomicUsize::new(1),
            );
            shots.par_iter().enumerate().try_for_each(|(index, shot)| {
                progress(
                    done.fetch_add(1, std::sync::atomic::Ordering::Relaxed),
                    shots.len(),
                );
                Pending::new(&numbered(path, index))?;
                files::write(&draft(index), &png::encode(&draw(shot)?, self.dpi)?)
            })?;
            for index in 0..shots.len() {
                Pending::new(&numbered(path, index))?.commit_with(|out| {
                    std::io::copy(&mut std::fs::File::open(draft(index))?, out).map(drop)
                })?;
            }
            return Ok(shots.len());
        }
        let rough = |scene: &Scene| png::rasterize(&frame.draw(scene), self.dpi.min(200.0));
        let colours = gif::Colours::learn(
            &scenes
                .par_iter()
                .step_by(scenes.len().div_ceil(10))
                .chain(scenes.last())
                .map(rough)
                .collect::<Result<Vec<_>>>()?,
        );
        let mut writer = gif::Writer::new(
            &png::rasterize(&draw(&shots[0])?, self.dpi)?,
            &colours,
            page.title.as_deref(),
        )?;
        let (mut elapsed, mut done) = (0.0f64, 0);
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
        pending.commit(&writer.finish()?).map(|()| shots.len())
    }
}

/// "frames/run.png" becomes "frames/run-0007.png".
pub fn numbered(path: &Path, index: usize) -> PathBuf {
    let mut name = path.file_stem().unwrap_or_default().to_owned();
    name.push(format!("-{index:04}.png"));
    path.with_file_name(name)
}
