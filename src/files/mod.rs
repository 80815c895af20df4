//! Reading within a size limit, and writing so that a failure leaves the old file as it was.

pub mod interrupt;
mod place;
mod target;

use crate::error::{Error, Result, bad_input};
use std::fs::File;
use std::io::{self, BufWriter, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};
use target::Target;
pub use target::folder_of;

/// Content beyond this size waits on the disk, in a file without a name.
const LARGEST_IN_MEMORY: usize = 32 << 20;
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

/// A file about to be written. Making one shows at once whether the path is writable, and leaves no trace; only
/// [`Self::commit`] touches what is there.
pub struct Pending {
    /// As the user gave it.
    path: PathBuf,
    target: Target,
}

fn failure(path: &Path, cause: io::Error) -> Error {
    Error::Output(format!("cannot write {}: {cause}", path.display()))
}

fn buffered(
    out: impl Write,
    fill: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let mut out = BufWriter::new(out);
    fill(&mut out)?;
    out.flush()
}

/// Lets `fill` write to a stream that is already open. A reader that stops early, as `head` does, is no failure.
pub fn stream(
    out: impl Write,
    fill: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    match buffered(out, fill) {
        Err(cause) if cause.kind() == ErrorKind::BrokenPipe => Ok(()),
        written => written,
    }
}

impl Pending {
    pub fn new(path: &Path) -> Result<Self> {
        Ok(Self {
            path: path.to_owned(),
            target: Target::of(path).map_err(|cause| failure(path, cause))?,
        })
    }

    /// Lets `fill` write the content. A file is touched only when all of it is ready.
    pub fn commit_with(self, fill: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
        let written = match self.target {
            Target::Descriptor(open) => stream(open, fill),
            Target::Device => File::create(&self.path).and_then(|device| buffered(device, fill)),
            Target::File { path, scratch } => {
                let mut content = tempfile::spooled_tempfile_in(LARGEST_IN_MEMORY, scratch);
                buffered(&mut content, fill)
                    .and_then(|()| interrupt::deferred(|| place::put(&mut content, &path)))
            }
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nothing_shows_or_changes_until_the_content_is_whole() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("table.csv");
        let count = || std::fs::read_dir(folder.path()).unwrap().count();
        write(&path, b"old").unwrap();
        let failed = Pending::new(&path).unwrap().commit_with(|out| {
            out.write_all(&vec![b'x'; LARGEST_IN_MEMORY + 1])?;
            // Windows lists a file that it will delete on closing.
            assert!(cfg!(windows) || count() == 1);
            Err(io::Error::other("no more"))
        });
        assert!(failed.unwrap_err().to_string().contains("no more"));
        assert_eq!(std::fs::read(&path).unwrap(), b"old");
        assert_eq!(count(), 1);
    }
}
