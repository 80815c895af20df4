//! Reading within a size limit, and writing so that a failure leaves the old file as it was.

use crate::error::{Error, Result, bad_input};
use std::fs::{self, File};
use std::io::{Read, Write};
use std::path::{Path, PathBuf};

pub const LARGEST_INPUT: u64 = 4 << 20;

pub fn read(path: &Path) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(LARGEST_INPUT + 1).read_to_end(&mut bytes))
        .map_err(|cause| bad_input!("cannot be read: {cause}"))?;
    if bytes.len() as u64 > LARGEST_INPUT {
        return Err(bad_input!(
            "the file is larger than the limit of {} MB",
            LARGEST_INPUT >> 20
        ));
    }
    Ok(bytes)
}

/// A file about to be written. Making one shows at once whether the path is writable; only [`Self::commit`]
/// touches what is there.
pub struct Pending {
    path: PathBuf,
    /// `None` for a pipe or a device, which cannot be replaced and is written directly.
    draft: Option<tempfile::NamedTempFile>,
}

fn failure(path: &Path, cause: impl std::fmt::Display) -> Error {
    Error::Output(format!("cannot write {}: {cause}", path.display()))
}

impl Pending {
    pub fn new(given: &Path) -> Result<Self> {
        // A link is followed, so that the file is replaced and the link stays.
        let path = fs::canonicalize(given).unwrap_or_else(|_| given.to_owned());
        let existing = fs::metadata(&path).ok();
        match &existing {
            Some(found) if found.is_dir() => return Err(failure(given, "it is a folder")),
            Some(found) if !found.is_file() => return Ok(Self { path, draft: None }),
            Some(found) if found.permissions().readonly() => {
                return Err(failure(given, "it is read-only"));
            }
            _ => {}
        }
        let folder = path
            .parent()
            .filter(|folder| !folder.as_os_str().is_empty())
            .unwrap_or(Path::new("."));
        let create = |draft: &Path| File::options().write(true).create_new(true).open(draft);
        let draft = tempfile::Builder::new()
            .prefix(".linkwright-")
            .make_in(folder, create)
            .map_err(|cause| match cause.kind() {
                std::io::ErrorKind::NotFound => failure(
                    given,
                    format_args!("there is no folder {} to write in", folder.display()),
                ),
                _ => failure(given, cause),
            })?;
        if let Some(found) = existing {
            draft
                .as_file()
                .set_permissions(found.permissions())
                .map_err(|cause| failure(given, cause))?;
        }
        Ok(Self {
            path,
            draft: Some(draft),
        })
    }

    /// Lets `fill` write the content, then puts it in place.
    pub fn commit_with(
        self,
        fill: impl FnOnce(&mut dyn Write) -> std::io::Result<()>,
    ) -> Result<()> {
        let write = |file: &File| {
            let mut buffered = std::io::BufWriter::new(file);
            fill(&mut buffered).and_then(|()| buffered.flush())
        };
        let written = match self.draft {
            None => File::create(&self.path).and_then(|file| write(&file)),
            Some(draft) => write(draft.as_file())
                .and_then(|()| draft.as_file().sync_all())
                .and_then(|()| Ok(draft.persist(&self.path).map(drop)?)),
        };
        written.map_err(|cause| failure(&self.path, cause))
    }

    pub fn commit(self, bytes: &[u8]) -> Result<()> {
        self.commit_with(|out| out.write_all(bytes))
    }
}

pub fn write(path: &Path, bytes: &[u8]) -> Result<()> {
    Pending::new(path)?.commit(bytes)
}

/// A path's extension in lower case, or "".
pub fn extension(path: &Path) -> String {
    path.extension()
        .map(|extension| extension.to_string_lossy().to_lowercase())
        .unwrap_or_default()
}
