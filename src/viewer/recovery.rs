//! Unsaved work is kept in a draft, so that it survives a crash or a kill.

use super::Phase;
use super::session::Session;
use crate::document::Document;
use crate::error::{Error, Result};
use bevy::prelude::*;
use serde::{Deserialize, Serialize};
use std::fs::File;
use std::path::PathBuf;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
struct Draft {
    path: Option<PathBuf>,
    text: String,
}

/// A draft's file, with the lock that shows its window to be alive.
pub struct Slot {
    file: PathBuf,
    _lock: File,
}

impl Slot {
    fn claim(file: PathBuf) -> Option<Self> {
        let lock = File::create(file.with_extension("lock")).ok()?;
        lock.try_lock().ok().map(|()| Self { file, _lock: lock })
    }

    pub fn discard(self) {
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
    pub slot: Slot,
}

#[derive(Resource, Default)]
pub struct Recovery {
    pub orphans: Vec<Orphan>,
    own: Option<Slot>,
    written: Option<Document>,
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
    app.insert_resource(Recovery {
        orphans: orphans(),
        ..default()
    })
    .add_systems(Update, keep_draft.in_set(Phase::Show));
}

impl Recovery {
    /// A recovered draft goes on as this window's own, so there is no moment at which the work is nowhere.
    pub fn adopt(&mut self, slot: Slot) {
        self.own.replace(slot).into_iter().for_each(Slot::discard);
    }

    fn write(&mut self, document: &Document, path: Option<PathBuf>) -> Result<()> {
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
            .ok_or_else(|| Error::Output("there is no folder to keep drafts in".into()))?;
        let draft = Draft {
            path: path.filter(|path| path.to_str().is_some()),
            text: document.to_text(),
        };
        crate::files::write(&slot.file, &serde_json::to_vec(&draft).unwrap_or_default())
    }
}

fn keep_draft(mut recovery: ResMut<Recovery>, mut session: ResMut<Session>) {
    if !session.is_modified() || session.quitting {
        recovery.written = None;
        recovery.own.take().into_iter().for_each(Slot::discard);
    } else if recovery.written.as_ref() != Some(session.settled()) {
        let document = session.settled().clone();
        if let Err(error) = recovery.write(&document, session.path.clone()) {
            session.complain(format!("Unsaved work would not survive a crash: {error}"));
        }
        recovery.written = Some(document);
    }
}
