//! What is remembered from one run to the next.

use super::files::Storage;
use super::notice::Notice;
use crate::language::Language;
use crate::scene::Palette;
use crate::viewer::schedule::Phase;
use bevy::prelude::*;
use serde::{Deserialize, Serialize};
use std::path::{Path, PathBuf};

const MOST_RECENT: usize = 10;

#[derive(Resource, Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Preferences {
    pub dark: bool,
    pub interface_scale: f32,
    /// Without it, that of the system.
    pub language: Option<Language>,
    pub recent: Vec<PathBuf>,
}

impl Default for Preferences {
    fn default() -> Self {
        Self {
            dark: false,
            interface_scale: 1.0,
            language: None,
            recent: Vec::new(),
        }
    }
}

pub fn plugin(app: &mut App) {
    let systems = (
        remember_file.run_if(resource_changed::<Storage>),
        store.run_if(resource_changed::<Preferences>),
    );
    let loaded = Preferences::load();
    app.insert_resource(Stored(loaded.clone()))
        .insert_resource(loaded)
        .add_systems(Update, systems.chain().in_set(Phase::Show));
}

/// The preferences as they are on disk.
#[derive(Resource)]
struct Stored(Preferences);

fn remember_file(storage: Res<Storage>, mut preferences: ResMut<Preferences>) {
    if let Some(path) = storage.path() {
        preferences.remember(path);
    }
}

fn store(preferences: Res<Preferences>, mut stored: ResMut<Stored>, mut notice: ResMut<Notice>) {
    if stored.0 != *preferences {
        stored.0 = preferences.clone();
        notice.check(preferences.store());
    }
}

fn file() -> Option<PathBuf> {
    Some(
        dirs::config_dir()?
            .join("linkwright")
            .join("preferences.json"),
    )
}

impl Preferences {
    const SCALES: std::ops::RangeInclusive<f32> = 0.7..=2.5;

    pub fn palette(&self) -> Palette {
        if self.dark {
            Palette::Dark
        } else {
            Palette::Light
        }
    }

    /// Makes the interface larger or smaller by so many tenths.
    pub fn rescale(&mut self, tenths: i8) {
        let scale = ((self.interface_scale * 10.0).round() + f32::from(tenths)) / 10.0;
        self.interface_scale = scale.clamp(*Self::SCALES.start(), *Self::SCALES.end());
    }

    /// A missing or damaged file gives the defaults.
    fn load() -> Self {
        let loaded: Self = file()
            .and_then(|file| serde_json::from_slice(&crate::files::read(&file).ok()?).ok())
            .unwrap_or_default();
        Self {
            interface_scale: loaded
                .interface_scale
                .clamp(*Self::SCALES.start(), *Self::SCALES.end()),
            ..loaded
        }
    }

    fn store(&self) -> crate::error::Result<()> {
        let Some(file) = file() else { return Ok(()) };
        // If the folder cannot be made, writing the file says so.
        let _ = file.parent().map(std::fs::create_dir_all);
        crate::files::write(&file, &serde_json::to_vec_pretty(self).unwrap_or_default())
    }

    fn remember(&mut self, path: &Path) {
        let path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
        self.recent
            .retain(|other| *other != path && other.to_str().is_some());
        self.recent.insert(0, path);
        self.recent.truncate(MOST_RECENT);
    }
}
