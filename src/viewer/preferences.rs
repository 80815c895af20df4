//! What is remembered from one run to the next.

use serde::{Deserialize, Serialize};
use std::path::{Path, PathBuf};

const MOST_RECENT: usize = 10;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Preferences {
    pub dark: bool,
    pub interface_scale: f32,
    pub recent: Vec<PathBuf>,
}

impl Default for Preferences {
    fn default() -> Self {
        Self {
            dark: false,
            interface_scale: 1.0,
            recent: Vec::new(),
        }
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
    pub const SCALES: std::ops::RangeInclusive<f32> = 0.7..=2.5;

    /// A missing or damaged file gives the defaults.
    pub fn load() -> Self {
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

    pub fn store(&self) -> crate::error::Result<()> {
        let Some(file) = file() else { return Ok(()) };
        // If the folder cannot be made, writing the file says so.
        let _ = file.parent().map(std::fs::create_dir_all);
        crate::files::write(&file, &serde_json::to_vec_pretty(self).unwrap_or_default())
    }

    pub fn remember(&mut self, path: &Path) {
        let path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
        self.recent
            .retain(|other| *other != path && other.to_str().is_some());
        self.recent.insert(0, path);
        self.recent.truncate(MOST_RECENT);
    }
}
