//! A path that can be typed, or chosen with the desktop's own dialog where there is one.

use crate::error::Result;
use crate::files;
use crate::language::{message, t};
use crate::viewer::desktop;
use crate::viewer::job::Task;
use crate::viewer::probe::Named;
use crate::viewer::ui::widgets::button;
use bevy_egui::egui::{self, Ui};
use std::path::{Path, PathBuf, is_separator};

#[derive(Clone, Copy, PartialEq)]
pub enum Access {
    Read,
    Write,
}

pub struct PathField {
    text: String,
    access: Access,
    has_had_focus: bool,
    browsing: Option<Task<Option<PathBuf>>>,
    remark: Option<String>,
}

impl PathField {
    pub fn new(path: &Path, access: Access) -> Self {
        Self {
            text: path.display().to_string(),
            access,
            has_had_focus: false,
            browsing: None,
            remark: None,
        }
    }

    pub fn path(&self) -> PathBuf {
        let text = self.text.trim();
        // Explorer's "Copy as path" adds quotes.
        let unquoted = text
            .strip_prefix('"')
            .and_then(|rest| rest.strip_suffix('"'));
        let text = unquoted.unwrap_or(text);
        let from_home = text
            .strip_prefix('~')
            .and_then(|rest| rest.strip_prefix(is_separator));
        from_home
            .zip(dirs::home_dir())
            .map_or_else(|| text.into(), |(rest, home)| home.join(rest))
    }

    pub fn set_extension(&mut self, extension: &str) {
        self.text = self.path().with_extension(extension).display().to_string();
    }

    fn browse(&mut self) {
        // The desktop's dialog knows nothing of our current folder, and on Windows nothing of forward slashes.
        let path = std::path::absolute(self.path()).unwrap_or_default();
        let folder = path.parent().filter(|_| !path.is_dir()).unwrap_or(&path);
        let dialog = desktop::own_dialog(rfd::FileDialog::new().set_directory(folder));
        let name = path.file_name().unwrap_or_default().display().to_string();
        let access = self.access;
        self.browsing = Some(Task::start(move || match access {
            Access::Read => dialog.pick_file(),
            Access::Write => dialog.set_file_name(name).save_file(),
        }));
    }

    /// Takes up the answer of the desktop's dialog. True if that is a file to be read at once.
    fn finish_browsing(&mut self) -> bool {
        match Task::collect(&mut self.browsing) {
            Some(Ok(Some(mut path))) => {
                if self.access == Access::Write && path.extension().is_none() {
                    path.set_extension(self.path().extension().unwrap_or_default());
                }
                self.text = path.display().to_string();
                return self.access == Access::Read;
            }
            // Only Linux may have no dialog, and that cannot be told from one that was cancelled.
            Some(Ok(None)) if cfg!(target_os = "linux") => {
                self.remark = Some(t!("path-none-chosen").into());
            }
            Some(Err(error)) => self.remark = Some(error.to_string()),
            Some(Ok(None)) | None => {}
        }
        false
    }

    /// True when Enter is pressed in it.
    fn field(&mut self, ui: &mut Ui) -> bool {
        let field = egui::TextEdit::singleline(&mut self.text).desired_width(400.0);
        let field = ui.add(field).named("path");
        if !std::mem::replace(&mut self.has_had_focus, true) {
            field.request_focus();
        }
        if field.changed() {
            self.remark = None;
        }
        let browse = ui.add_enabled(
            self.browsing.is_none(),
            egui::Button::new(t!("path-browse")),
        );
        if browse.named("browse").clicked() {
            self.browse();
        }
        field.lost_focus() && ui.input(|input| input.key_pressed(egui::Key::Enter))
    }

    /// The field with its buttons. `act` is given the path; true when that succeeded or the user gave up.
    pub fn ask(&mut self, ui: &mut Ui, verb: &str, act: impl FnOnce(&Path) -> Result<()>) -> bool {
        let browsed = self.finish_browsing();
        let entered = ui.horizontal(|ui| self.field(ui)).inner;
        let replaces = self.access == Access::Write && self.path().is_file();
        let warning = replaces.then_some(t!("path-exists"));
        if let Some(remark) = self.remark.as_deref().or(warning) {
            ui.set_max_width(ui.min_rect().width());
            ui.colored_label(ui.visuals().error_fg_color, remark)
                .named("remark");
        }
        ui.add_space(4.0);
        let buttons = ui.horizontal(|ui| {
            let confirm = ui.button(if replaces { t!("path-replace") } else { verb });
            [
                confirm.named("confirm").clicked(),
                button(ui, message!("button-cancel")),
            ]
        });
        let [confirmed, cancelled] = buttons.inner;
        // Replacing a file takes a click, never just Enter.
        if confirmed || browsed || entered && !replaces {
            let path = self.path();
            let done = match self.access {
                Access::Read => act(&path),
                Access::Write => files::require_ordinary_name(&path).and_then(|()| act(&path)),
            };
            self.remark = done.err().map(|error| error.to_string());
            return self.remark.is_none();
        }
        cancelled
    }
}
