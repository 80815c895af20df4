//! Results to the standard output, messages and progress to the standard error.

use crate::error::{Error, Result};
use crate::files::{self, Pending};
use crate::language::{Language, t};
use std::io::Write;
use std::path::Path;

/// Writes to `path`, or to the standard output.
pub fn stream(
    path: Option<&Path>,
    fill: impl FnOnce(&mut dyn Write) -> std::io::Result<()>,
) -> Result<()> {
    if let Some(path) = path {
        return Pending::new(path)?.commit_with(fill);
    }
    files::stream(std::io::stdout().lock(), fill)
        .map_err(|cause| Error::Output(t!("cli-stdout-failed", cause)))
}

pub fn text(text: &str) -> Result<()> {
    stream(None, |out| out.write_all(text.as_bytes()))
}

/// Scripts read it, so it is made in English.
pub fn json(make: impl Fn() -> Result<serde_json::Value>) -> Result<()> {
    let value = Language::English.try_speaking(make)?;
    text(&format!("{value:#}\n"))
}

pub fn message(words: impl std::fmt::Display) {
    // With nowhere to report to, there is nothing more to be done.
    let _ = writeln!(
        std::io::stderr(),
        "linkwright: {}",
        crate::scene::Text::from(words.to_string()).plain()
    );
}

/// It shows only on a terminal, and clears itself.
pub fn progress_bar(length: u64, what: &str) -> indicatif::ProgressBar {
    let words = t!("cli-time-left", what, time = "{eta}");
    let style = indicatif::ProgressStyle::with_template(&format!(
        "{{wide_bar}} {{human_pos}}/{{human_len}} {words}"
    ));
    indicatif::ProgressBar::new(length)
        .with_style(style.unwrap_or_else(|_| indicatif::ProgressStyle::default_bar()))
        .with_finish(indicatif::ProgressFinish::AndClear)
}
