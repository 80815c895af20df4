//! What a path to be written stands for, and whether it may be written.

use super::names;
use crate::language::t;
use std::fs::{self, File};
use std::io::{Error, ErrorKind, Result};
use std::path::{Path, PathBuf};

/// As many as Linux follows.
const MOST_LINKS: usize = 40;

pub enum Target {
    /// A stream that the program was given, such as /dev/stdout. It is written from where it stands.
    Descriptor(File),
    /// A named pipe or a device, which cannot be replaced.
    Device,
    /// An ordinary file, which may not exist yet.
    File {
        /// With symbolic links followed, so that they stay links.
        path: PathBuf,
        /// A folder in which large content can wait.
        scratch: PathBuf,
    },
}

pub fn folder_of(path: &Path) -> &Path {
    path.parent()
        .filter(|folder| !folder.as_os_str().is_empty())
        .unwrap_or(Path::new("."))
}

/// A copy of the descriptor that `path` names. Opening the path anew would lose its position, and `>>` with it.
#[cfg(unix)]
fn descriptor(path: &Path) -> Option<Result<File>> {
    let number: u16 = path.file_name()?.to_str()?.parse().ok()?;
    let folder = fs::canonicalize(folder_of(path)).ok()?;
    let lists_descriptors = ["/dev/fd", "/proc/self/fd"]
        .iter()
        .any(|list| fs::canonicalize(list).is_ok_and(|list| list == folder));
    lists_descriptors.then(|| {
        fs::symlink_metadata(path)?;
        // SAFETY: the system has just listed the descriptor as open, and it is borrowed only to be duplicated.
        let open = unsafe { std::os::fd::BorrowedFd::borrow_raw(number.into()) };
        open.try_clone_to_owned().map(File::from)
    })
}

#[cfg(not(unix))]
fn descriptor(_: &Path) -> Option<Result<File>> {
    None
}

/// Mode bits do not tell whose file it is, so the system is asked. They still hold back an administrator.
fn require_writable(path: &Path, found: &fs::Metadata) -> Result<()> {
    let read_only = || Error::other(t!("file-is-read-only"));
    if found.permissions().readonly() {
        return Err(read_only());
    }
    match File::options().write(true).open(path) {
        Err(cause) if cause.kind() == ErrorKind::PermissionDenied => Err(read_only()),
        opened => opened.map(drop),
    }
}

impl Target {
    pub fn of(given: &Path) -> Result<Self> {
        if names::is_meant_as_device(given) {
            return Ok(Self::Device);
        }
        names::require_ordinary(given)?;
        let mut path = given.to_owned();
        for _ in 0..MOST_LINKS {
            if let Some(open) = descriptor(&path) {
                return open.map(Self::Descriptor);
            }
            let Ok(onward) = fs::read_link(&path) else {
                break;
            };
            path = folder_of(&path).join(onward);
        }
        let exists = match fs::metadata(given) {
            Ok(found) if found.is_dir() => return Err(Error::other(t!("file-is-folder"))),
            Ok(found) if !found.is_file() => return Ok(Self::Device),
            Ok(found) => require_writable(&path, &found).map(|()| true)?,
            Err(cause) if cause.kind() == ErrorKind::NotFound => false,
            Err(cause) => return Err(cause),
        };
        let folder = folder_of(&path);
        let scratch = match tempfile::tempfile_in(folder) {
            Ok(_) => folder.to_owned(),
            Err(_) if exists => std::env::temp_dir(),
            Err(cause) => {
                let folder = folder.display();
                return Err(Error::other(match cause.kind() {
                    ErrorKind::NotFound => t!("file-no-folder", folder),
                    _ => t!(
                        "file-folder-refuses",
                        folder,
                        cause = super::describe(&cause.kind().into())
                    ),
                }));
            }
        };
        Ok(Self::File { path, scratch })
    }
}
