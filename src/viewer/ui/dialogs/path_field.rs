//! A path that can be typed, or chosen with the desktop's own dialog where there is one.

use crate::error::Result;
use crate::viewer::job::Task;
use crate::viewer::probe::Named;
use crate::viewer::ui::widgets::button;
use bevy_egui::egui::{self, Ui};
use std::path::{Path, PathBuf};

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
        text.strip_prefix("~/")
            .zip(dirs::home_dir())
            .map_or_else(|| text.into(), |(rest, home)| home.join(rest))
    }

    pub fn set_extension(&mut self, extension: &str) {
        self.text = self.path().with_extension(extension).display().to_string();
    }

    fn browse(&mut self) {
        let path = self.path();
        let folder = path.parent().filter(|_| !path.is_dir()).unwrap_or(&path);
        let dialog = rfd::FileDialog::new().set_directory(folder);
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
            Some(Ok(Some(path))) => {
                self.text = path.display().to_string();
                return self.access == Access::Read;
            }
            Some(Ok(None)) => {
                self.remark =
                    Some("No file was chosen. If no dialog opened, type the path.".into());
            }
            Some(Err(error)) => self.remark = Some(error.to_string()),
            None => {}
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
        let browse = ui.add_enabled(self.browsing.is_none(), egui::Button::new("Browse…"));
        if browse.clicked() {
            self.browse();
        }
        field.lost_focus() && ui.input(|input| input.key_pressed(egui::Key::Enter))
    }

    /// The field with its buttons. `act` is given the path; true when that succeeded or the user gave up.
    pub fn ask(&mut self, ui: &mut Ui, verb: &str, act: impl FnOnce(&Path) -> Result<()>) -> bool {
        let browsed = self.finish_browsing();
        let entered = ui.horizontal(|ui| self.field(ui)).inner;
        let replaces = self.access == Access::Write && self.path().is_file();
        let warning = replaces.then_some("This file exists already.");
        if let Some(remark) = self.remark.as_deref().or(warning) {
            ui.set_max_width(ui.min_rect().width());
            ui.colored_label(ui.visuals().error_fg_color, remark)
                .named("remark");
        }
        ui.add_space(4.0);
        let buttons = ui.horizontal(|ui| {
            let confirm = ui.button(if replaces { "Replace" } else { verb });
            [confirm.named("confirm").clicked(), button(ui, "Cancel")]
        });
        let [confirmed, cancelled] = buttons.inner;
        // Replacing a file takes a click, never just Enter.
        if confirmed || browsed || entered && !replaces {
            self.remark = act(&self.path()).err().map(|error| error.to_string());
            return self.remark.is_none();
        }
        cancelled
    }
}
