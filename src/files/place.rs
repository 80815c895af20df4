//! Putting finished content into a file: in one step where the file stays the same to its users, else in place.

use super::target::folder_of;
use std::fs::{self, File, Metadata};
use std::io::{self, ErrorKind, Read, Result, Seek, SeekFrom};
use std::path::Path;
use tempfile::NamedTempFile;

pub fn put(content: &mut (impl Read + Seek), path: &Path) -> Result<()> {
    let Ok(old) = fs::metadata(path) else {
        let draft = draft_beside(path)?;
        fill(&draft, content)?;
        return rename(draft, path);
    };
    if let Some(draft) = successor(path, &old)? {
        fill(&draft, content)?;
        // A file that is mounted, or open in another Windows program, cannot be replaced.
        if rename(draft, path).is_ok() {
            return Ok(());
        }
    }
    overwrite(content, path)
}

/// Unlike `persist`, this takes long paths on Windows.
fn rename(mut draft: NamedTempFile, path: &Path) -> Result<()> {
    fs::rename(draft.path(), path)?;
    draft.disable_cleanup(true);
    Ok(())
}

/// An empty file with the permissions of any new file.
fn draft_beside(path: &Path) -> Result<NamedTempFile> {
    tempfile::Builder::new()
        .prefix(".linkwright-")
        .make_in(folder_of(path), |draft| File::create_new(draft))
}

fn fill(draft: &NamedTempFile, content: &mut (impl Read + Seek)) -> Result<()> {
    content.rewind()?;
    io::copy(content, &mut draft.as_file())?;
    draft.as_file().sync_all()
}

/// An empty file that can take the place of `old` with nothing lost, if there can be one.
fn successor(path: &Path, old: &Metadata) -> Result<Option<NamedTempFile>> {
    use ErrorKind::{PermissionDenied, ReadOnlyFilesystem};
    let draft = match draft_beside(path) {
        Err(cause) if matches!(cause.kind(), PermissionDenied | ReadOnlyFilesystem) => {
            return Ok(None);
        }
        draft => draft?,
    };
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        if old.nlink() > 1 || fchown(&draft, Some(old.uid()), Some(old.gid())).is_err() {
            return Ok(None);
        }
    }
    let permitted = draft.as_file().set_permissions(old.permissions());
    Ok(permitted.is_ok().then_some(draft))
}

/// The length changes first, so that a full disk, or a program that has the file locked or mapped, shows while the old
/// content is still whole.
fn overwrite(content: &mut (impl Read + Seek), path: &Path) -> Result<()> {
    let mut file = File::options().write(true).open(path)?;
    // Only Windows enforces the locks of others.
    if cfg!(windows) && matches!(file.try_lock(), Err(fs::TryLockError::WouldBlock)) {
        return Err(ErrorKind::WouldBlock.into());
    }
    let old_length = file.seek(SeekFrom::End(0))?;
    let new_length = content.seek(SeekFrom::End(0))?;
    if new_length > old_length {
        content.seek(SeekFrom::Start(old_length))?;
        if let Err(cause) = io::copy(content, &mut file).and_then(|_| file.sync_all()) {
            file.set_len(old_length)?;
            return Err(cause);
        }
    } else if new_length < old_length {
        file.set_len(new_length)?;
    }
    content.rewind()?;
    file.rewind()?;
    io::copy(&mut content.take(old_length), &mut file)?;
    file.sync_all()
}
