//! A cycle, or the steps of a construction, as a GIF, a video, numbered pictures or a moving model.

use super::model;
use super::reel::{Progress, Reel};
use crate::document::{Background, View};
use crate::error::{Result, input_error, unknown_extension};
use crate::files::{self, Pending};
use crate::language::t;
use crate::scene::{Cursor, Request, Scene};
use rayon::prelude::*;
use std::path::Path;

pub const MOST_FRAMES: u64 = 3600;
/// Of a GIF or a video, in pixels.
const WIDEST: f64 = 4000.0;
/// How long a finished step of a construction is held, in seconds.
const HOLD: f64 = 2.5;
/// The frames in which a step is revealed.
const REVEAL_FRAMES: u32 = 40;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Medium {
    Gif,
    Mp4,
    Glb,
    /// Numbered frames.
    Png,
}

impl Medium {
    pub const ALL: [Self; 4] = [Self::Gif, Self::Mp4, Self::Glb, Self::Png];

    pub fn extension(self) -> &'static str {
        ["gif", "mp4", "glb", "png"][self as usize]
    }

    pub fn of(path: &Path) -> Result<Self> {
        let extension = files::extension(path);
        Self::ALL
            .into_iter()
            .find(|medium| medium.extension() == extension)
            .ok_or_else(|| unknown_extension(path, t!("animation-extensions")))
    }
}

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

/// What one frame shows.
#[derive(Clone, Copy)]
pub(super) struct Shot {
    cursor: Cursor,
    step: usize,
    reveal: f64,
    /// It is a finished step.
    pub is_held: bool,
}

impl Animation {
    pub(super) fn shots(&self, request: &Request) -> Result<Vec<Shot>> {
        let still = Shot {
            cursor: request.cursor,
            step: request.view.step,
            reveal: 1.0,
            is_held: false,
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
                is_held: true,
                ..still
            });
        }
        Ok(shots)
    }

    pub(super) fn scene(&self, request: &Request, shot: &Shot) -> Result<Scene> {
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

    pub(super) fn seconds(&self, shot: &Shot) -> f64 {
        if shot.is_held { HOLD } else { 1.0 / self.fps }
    }

    #[cfg(feature = "viewer")]
    pub fn first_frame(&self, request: &Request) -> Result<crate::figure::Drawing> {
        Reel::new(self, request)?.draw(0)
    }

    fn check(&self, medium: Medium, view: &View) -> Result<()> {
        let width_mm = match medium {
            Medium::Glb => 0.0,
            _ => view.width_mm,
        };
        super::check_resolution(width_mm, self.dpi)?;
        if !(0.1..=50.0).contains(&self.fps) {
            Err(input_error!("animation-fps-range", found = self.fps))
        } else if medium != Medium::Png && width_mm / 25.4 * self.dpi > WIDEST {
            let format = medium.extension().to_uppercase();
            Err(input_error!("animation-too-wide", format, limit = WIDEST))
        } else if medium == Medium::Glb && self.of_steps {
            Err(input_error!("model-of-steps"))
        } else {
            Ok(())
        }
    }

    fn model(&self, request: &Request, progress: Progress) -> Result<Vec<u8>> {
        model::glb(request, 1.0 / self.fps, |request| {
            let shots = self.shots(request)?;
            let mut scenes = Vec::new();
            for batch in shots.chunks(super::frames::BATCH) {
                let batch = batch.par_iter().map(|shot| self.scene(request, shot));
                scenes.extend(batch.collect::<Result<Vec<_>>>()?);
                progress(scenes.len(), shots.len());
            }
            Ok(scenes)
        })
    }

    /// Writes what the extension of `path` names. Returns a warning to show, if there is one.
    pub fn write(
        &self,
        request: &Request,
        path: &Path,
        progress: Progress,
    ) -> Result<Option<String>> {
        let medium = Medium::of(path)?;
        self.check(medium, request.view)?;
        match medium {
            Medium::Png => Reel::new(self, request)?.write_pictures(path, progress),
            Medium::Gif => {
                let file = Pending::new(path)?;
                Reel::new(self, request)?.write_gif(file, progress)?;
                Ok(None)
            }
            Medium::Mp4 => {
                let file = Pending::new(path)?;
                let view = &View {
                    background: Background::White,
                    ..request.view.clone()
                };
                Reel::new(self, &Request { view, ..*request })?.write_video(file, progress)?;
                let is_unmet = request.view.background != view.background;
                Ok(is_unmet.then(|| t!("video-is-opaque").to_owned()))
            }
            Medium::Glb => {
                Pending::new(path)?.commit(&self.model(request, progress)?)?;
                Ok(model::unit_warning(request.document))
            }
        }
    }
}
