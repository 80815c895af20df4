//! An animation's frames as numbered files.

use crate::error::{Error, Result};
use crate::files::{self, Pending};
use crate::language::t;
use rayon::prelude::*;
use std::io::{Read, Seek, Write};
use std::path::{Path, PathBuf};

/// Frames drawn at once; it bounds the memory.
pub const BATCH: usize = 8;

/// "frames/run.png" becomes "frames/run-0007.png".
fn numbered(path: &Path, index: usize) -> PathBuf {
    let mut name = path.file_stem().unwrap_or_default().to_owned();
    name.push(format!("-{index:04}.png"));
    path.with_file_name(name)
}

/// Writes `count` frames. All are made before any replaces an old one.
pub fn write(
    path: &Path,
    count: usize,
    encode: impl Fn(usize) -> Result<Vec<u8>> + Sync,
    progress: impl Fn(usize, usize),
) -> Result<()> {
    let targets = (0..count)
        .map(|index| Pending::new(&numbered(path, index)))
        .collect::<Result<Vec<_>>>()?;
    let failed = |cause: std::io::Error| Error::Output(t!("frames-not-kept", cause));
    let mut waiting = tempfile::tempfile().map_err(failed)?;
    let mut lengths = Vec::new();
    for first in (0..count).step_by(BATCH) {
        let batch = (first..count.min(first + BATCH)).into_par_iter();
        for frame in batch.map(&encode).collect::<Result<Vec<_>>>()? {
            waiting.write_all(&frame).map_err(failed)?;
            lengths.push(frame.len() as u64);
        }
        progress(lengths.len(), count);
    }
    waiting.rewind().map_err(failed)?;
    for (target, length) in targets.into_iter().zip(lengths) {
        let mut frame = Vec::new();
        let read = (&waiting).take(length).read_to_end(&mut frame);
        read.map_err(failed)?;
        target.commit(&frame)?;
    }
    Ok(())
}

/// A warning of files that continue the numbering of `count` frames. They stay, for they may be anybody's.
pub fn stale(path: &Path, count: usize) -> Option<String> {
    let index_of = |file: PathBuf| {
        let stem = file.file_stem()?.to_string_lossy();
        let index: usize = stem.rsplit_once('-')?.1.parse().ok()?;
        (numbered(path, index).file_name() == file.file_name()).then_some(index)
    };
    let mut indices: Vec<usize> = std::fs::read_dir(files::folder_of(path))
        .ok()?
        .filter_map(|entry| index_of(entry.ok()?.path()))
        .filter(|index| *index >= count)
        .collect();
    indices.sort_unstable();
    let name = |index: usize| numbered(path, index).display().to_string();
    match indices[..] {
        [] => None,
        [only] => Some(t!("frames-one-left-over", file = name(only))),
        [first, .., last] => {
            let [first, last] = [first, last].map(name);
            Some(t!("frames-left-over", count = indices.len(), first, last))
        }
    }
}
