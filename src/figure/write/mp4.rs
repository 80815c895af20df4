//! H.264 video, made by the `ffmpeg` on the user's path from frames that are piped to it one by one.

use crate::error::{Error, Result};
use crate::language::t;
use resvg::tiny_skia::Pixmap;
use std::fs::File;
use std::io::{self, ErrorKind, Read, Seek, Write};
use std::process::{Child, Command, Stdio};
use tempfile::TempPath;

/// What PowerPoint and browsers play: even sides, 4:2:0 in the colours of HD video, and the index at the start.
const ENCODING: &str = "-vf pad=ceil(iw/2)*2:ceil(ih/2)*2:color=white,scale=out_color_matrix=bt709 \
    -c:v libx264 -tune animation -crf 18 -pix_fmt yuv420p -colorspace bt709 -color_primaries bt709 \
    -color_trc bt709 -color_range tv -movflags +faststart -fflags +bitexact -f mp4 -y";
/// A command line has a limited length.
const LONGEST_TITLE: usize = 500;

pub struct Writer {
    ffmpeg: Child,
    /// What ffmpeg complains of. A pipe could fill up and stop it.
    log: File,
    /// ffmpeg opens it twice to move the index, so it must have a name.
    draft: TempPath,
}

fn failed(cause: impl std::fmt::Display) -> Error {
    Error::Output(t!("video-failed", cause))
}

impl Writer {
    /// For opaque frames of the size of `sample`.
    pub fn new(sample: &Pixmap, fps: f64, title: Option<&str>) -> Result<Self> {
        let draft = tempfile::Builder::new().prefix("linkwright-").tempfile();
        let draft = draft.map_err(failed)?.into_temp_path();
        let log = tempfile::tempfile().map_err(failed)?;
        let size = format!("{}x{}", sample.width(), sample.height());
        let title = title.unwrap_or_default().chars().take(LONGEST_TITLE);
        let title: String = title.filter(|letter| !letter.is_control()).collect();
        let mut command = Command::new("ffmpeg");
        command
            .args(["-loglevel", "error", "-f", "rawvideo", "-pix_fmt", "rgba"])
            .args(["-s", &size, "-framerate", &fps.to_string(), "-i", "-"])
            .args(["-metadata", &format!("title={title}")])
            .args(ENCODING.split_whitespace())
            .arg(&draft)
            .stdin(Stdio::piped())
            .stdout(Stdio::null())
            .stderr(log.try_clone().map_err(failed)?);
        #[cfg(windows)]
        {
            const CREATE_NO_WINDOW: u32 = 0x0800_0000;
            std::os::windows::process::CommandExt::creation_flags(&mut command, CREATE_NO_WINDOW);
        }
        let ffmpeg = command.spawn().map_err(|cause| match cause.kind() {
            ErrorKind::NotFound => Error::Output(t!("video-needs-ffmpeg").to_owned()),
            _ => failed(cause),
        })?;
        Ok(Self { ffmpeg, log, draft })
    }

    pub fn add(&mut self, frame: &Pixmap) -> Result<()> {
        let pipe = self.ffmpeg.stdin.as_mut();
        let written = pipe.map_or(Ok(()), |pipe| pipe.write_all(frame.data()));
        // If ffmpeg has given up, its own words say why.
        written.or_else(|cause| self.wait().and_then(|()| Err(failed(cause))))
    }

    /// Ends the frames, and waits for ffmpeg to end too.
    fn wait(&mut self) -> Result<()> {
        let status = self.ffmpeg.wait().map_err(failed)?;
        if status.success() {
            return Ok(());
        }
        let mut log = Vec::new();
        let read = (self.log.rewind()).and_then(|()| self.log.read_to_end(&mut log));
        read.map_err(failed)?;
        Err(match String::from_utf8_lossy(&log).lines().next() {
            Some(complaint) => failed(complaint),
            None => failed(status),
        })
    }

    /// Waits for the video, and gives what copies it out.
    pub fn finish(mut self) -> Result<impl FnOnce(&mut dyn Write) -> io::Result<()>> {
        self.wait()?;
        Ok(move |out: &mut dyn Write| io::copy(&mut File::open(&self.draft)?, out).map(drop))
    }
}

impl Drop for Writer {
    fn drop(&mut self) {
        // Both fail only if it has ended already.
        let _ = self.ffmpeg.kill();
        let _ = self.ffmpeg.wait();
    }
}
