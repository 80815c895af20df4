//! Reading within a size limit, and writing so that a failure leaves the old file as it was.

pub mod interrupt;
mod names;
mod place;
mod target;

use crate::error::{Error, Result, input_error};
use crate::language::t;
use std::fs::File;
use std::io::{self, BufWriter, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};
use target::Target;
pub use target::folder_of;

/// Content beyond this size waits on the disk, in a file without a name.
const LARGEST_IN_MEMORY: usize = 32 << 20;
pub const LARGEST_INPUT: u64 = 4 << 20;

/// Whether Windows refuses because another program has the file open, locked or mapped.
fn is_in_use(cause: &io::Error) -> bool {
    #[cfg(windows)]
    {
        use windows_sys::Win32::Foundation::{
            ERROR_LOCK_VIOLATION, ERROR_SHARING_VIOLATION, ERROR_USER_MAPPED_FILE,
        };
        let codes = [
            ERROR_SHARING_VIOLATION,
            ERROR_LOCK_VIOLATION,
            ERROR_USER_MAPPED_FILE,
        ];
        if codes
            .iter()
            .any(|code| cause.raw_os_error() == Some(*code as i32))
        {
            return true;
        }
    }
    cause.kind() == ErrorKind::WouldBlock && cfg!(windows)
}

/// The system's reason, in the reader's language where it is a common one.
fn describe(cause: &io::Error) -> String {
    if is_in_use(cause) {
        return t!("file-in-use").to_owned();
    }
    t!(
        "file-system-cause",
        kind = format!("{:?}", cause.kind()),
        cause
    )
}

fn open(path: &Path) -> io::Result<File> {
    // Windows would wait for the keyboard to type con.json, and calls a folder forbidden.
    if !names::is_meant_as_device(path) && !path.is_file() {
        names::require_ordinary(path)?;
        if path.is_dir() {
            return Err(io::Error::other(t!("file-is-folder")));
        }
    }
    File::open(path)
}

pub fn read(path: &Path) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    open(path)
        .and_then(|file| file.take(LARGEST_INPUT + 1).read_to_end(&mut bytes))
        .map_err(|cause| input_error!("file-cannot-read", cause = describe(&cause)))?;
    if bytes.len() as u64 > LARGEST_INPUT {
        return Err(input_error!(
            "file-too-large",
            megabytes = LARGEST_INPUT >> 20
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
    let cause = describe(&cause);
    Error::Output(t!("file-cannot-write", path = path.display(), cause))
}

/// Refuses even NUL, which a script may mean, but in which a person's work would be lost.
#[cfg(feature = "viewer")]
pub fn require_ordinary_name(path: &Path) -> Result<()> {
    names::require_ordinary(path).map_err(|cause| failure(path, cause))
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
    const WINDOWS_PIPE_NOT_CONNECTED: i32 = 233;
    let is_closed = |cause: &io::Error| {
        cause.kind() == ErrorKind::BrokenPipe
            || cfg!(windows) && cause.raw_os_error() == Some(WINDOWS_PIPE_NOT_CONNECTED)
    };
    match buffered(out, fill) {
        Err(cause) if is_closed(&cause) => Ok(()),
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
            // A device cannot be truncated, as creating it would ask.
            Target::Device => (File::options().write(true).open(&self.path))
                .and_then(|device| buffered(device, fill)),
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
