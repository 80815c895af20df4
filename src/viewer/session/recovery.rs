//! Unsaved work is kept in a draft, so that it survives a crash or a kill.

use super::files::{self, Quitting, Storage};
use super::history::History;
use super::notice::Notice;
use crate::document::Document;
use crate::error::{Error, Result};
use crate::language::t;
use crate::viewer::schedule::Phase;
use bevy::prelude::*;
use serde::{Deserialize, Serialize};
use std::fs::File;
use std::path::{Path, PathBuf};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
struct Draft {
    path: Option<PathBuf>,
    text: String,
}

/// A draft's file, with the lock that shows its window to be alive.
struct Slot {
    file: PathBuf,
    _lock: File,
}

impl Slot {
    fn claim(file: PathBuf) -> Option<Self> {
        let lock = File::create(file.with_extension("lock")).ok()?;
        lock.try_lock().ok().map(|()| Self { file, _lock: lock })
    }

    fn discard(self) {
        for file in [self.file.with_extension("lock"), self.file] {
            // What cannot be removed is offered again next time, which loses nothing.
            let _ = std::fs::remove_file(file);
        }
    }
}

/// Work that a window left behind.
pub struct Orphan {
    pub document: Document,
    pub path: Option<PathBuf>,
    slot: Slot,
}

impl Orphan {
    pub fn discard(self) {
        self.slot.discard();
    }

    /// Opens it. Its draft goes on as this window's own, so there is no moment at which the work is nowhere.
    pub fn recover(self, world: &mut World) {
        files::recover(world, self.document, self.path);
        let mut recovery = world.resource_mut::<Recovery>();
        recovery.orphans.clear();
        if let Some(replaced) = recovery.own.replace(self.slot) {
            replaced.discard();
        }
    }
}

#[derive(Resource, Default)]
pub struct Recovery {
    pub orphans: Vec<Orphan>,
    own: Option<Slot>,
}

fn folder() -> Option<PathBuf> {
    Some(dirs::data_local_dir()?.join("linkwright").join("drafts"))
}

fn orphans() -> Vec<Orphan> {
    let entries = folder()
        .and_then(|folder| std::fs::read_dir(folder).ok())
        .into_iter()
        .flatten()
        .flatten();
    let mut files: Vec<PathBuf> = entries
        .map(|entry| entry.path())
        .filter(|file| crate::files::extension(file) == "json")
        .collect();
    files.sort();
    let orphan = |file: PathBuf| {
        let slot = Slot::claim(file)?;
        let draft: Draft = serde_json::from_slice(&std::fs::read(&slot.file).ok()?).ok()?;
        Some(Orphan {
            document: Document::parse(&draft.text).ok()?,
            path: draft.path,
            slot,
        })
    };
    files.into_iter().filter_map(orphan).collect()
}

pub fn plugin(app: &mut App) {
    let due = resource_changed::<History>
        .or_else(resource_changed::<Storage>)
        .or_else(resource_exists::<Quitting>);
    app.insert_resource(Recovery {
        orphans: orphans(),
        ..default()
    })
    .add_systems(Update, keep_draft.run_if(due).in_set(Phase::Show));
}

impl Recovery {
    fn write(&mut self, document: &Document, path: Option<&Path>) -> Result<()> {
        if self.own.is_none() {
            let now = std::time::SystemTime::now()
                .duration_since(std::time::UNIX_EPOCH)
                .unwrap_or_default()
                .as_secs();
            let folder = folder().filter(|folder| std::fs::create_dir_all(folder).is_ok());
            self.own = folder.and_then(|folder| {
                Slot::claim(folder.join(format!("{now}-{}.json", std::process::id())))
            });
        }
        let slot = self
            .own
            .as_ref()
            .ok_or_else(|| Error::Output(t!("recovery-no-folder").into()))?;
        let draft = Draft {
            path: path
                .filter(|path| path.to_str().is_some())
                .map(Path::to_owned),
            text: document.to_text(),
        };
        crate::files::write(&slot.file, &serde_json::to_vec(&draft).unwrap_or_default())
    }
}

fn keep_draft(
    history: Res<History>,
    storage: Res<Storage>,
    quitting: Option<Res<Quitting>>,
    mut recovery: ResMut<Recovery>,
    mut notice: ResMut<Notice>,
) {
    if quitting.is_some() || !storage.lacks(history.settled()) {
        recovery.own.take().into_iter().for_each(Slot::discard);
    } else if let Err(error) = recovery.write(history.settled(), storage.path()) {
        notice.complain(t!("recovery-failed", error));
    }
}
