//! Reloads the file when something else changes it.

use super::files::{self, Storage};
use crate::viewer::job;
use crate::viewer::schedule::Phase;
use bevy::prelude::*;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};
use std::time::Duration;

const POLL_INTERVAL: Duration = Duration::from_millis(300);

#[derive(Default)]
struct Watched {
    path: Option<PathBuf>,
    changed: bool,
}

#[derive(Resource, Default)]
struct Watch(Arc<Mutex<Watched>>);

pub fn plugin(app: &mut App) {
    let watch = Watch::default();
    let shared = watch.0.clone();
    std::thread::spawn(move || poll(&shared));
    app.insert_resource(watch)
        .add_systems(Update, reload.in_set(Phase::Listen));
}

/// Polling works alike with every editor's way of saving and on network drives, and costs next to nothing.
fn poll(shared: &Mutex<Watched>) {
    let mut seen = None;
    while let Ok(path) = shared.lock().map(|watched| watched.path.clone()) {
        let stamp = path.and_then(|path| {
            std::fs::metadata(&path)
                .ok()
                .map(|found| (path, found.len(), found.modified().ok()))
        });
        if stamp.is_some() && std::mem::replace(&mut seen, stamp.clone()) != stamp {
            shared
                .lock()
                .into_iter()
                .for_each(|mut watched| watched.changed = true);
            job::wake();
        }
        std::thread::sleep(POLL_INTERVAL);
    }
}

fn reload(watch: Res<Watch>, storage: Res<Storage>, mut commands: Commands) {
    let Ok(mut watched) = watch.0.lock() else {
        return;
    };
    if storage.is_changed() {
        watched.path = storage.path().map(Path::to_owned);
    }
    if std::mem::take(&mut watched.changed) {
        commands.queue(files::reload);
    }
}
