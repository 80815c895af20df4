//! A path that can be typed, or chosen with the desktop's own dialog where there is one.

use crate::error::Result;
use crate::viewer::job::Task;
use crate::viewer::probe::Named;
use crate::viewer::ui::widgets::button;
use bevy_egui::egui::{self, Ui};
use std::path::{Path, PathBuf};

#[derive(Default)]
pub struct PathField {
    text: String,
    focused: bool,
    browsing: Option<Task<Option<PathBuf>>>,
    remark: Option<String>,
}

impl PathField {
    pub fn new(path: &Path) -> Self {
        Self {
            text: path.display().to_string(),
            ..Self::default()
        }
    }

    fn path(&self) -> PathBuf {
        let text = self.text.trim();
        text.strip_prefix("~/")
            .zip(dirs::home_dir())
            .map_or_else(|| text.into(), |(rest, home)| home.join(rest))
    }

    pub fn set_extension(&mut self, extension: &str) {
        self.text = self.path().with_extension(extension).display().to_string();
    }

    fn browse(&mut self, writes: bool) {
        let path = self.path();
        let dialog = rfd::FileDialog::new().set_directory(if path.is_dir() {
            &path
        } else {
            path.parent().unwrap_or(&path)
        });
        let name = path
            .file_name()
            .unwrap_or_default()
            .to_string_lossy()
            .into_owned();
        self.browsing = Some(Task::start(move || {
            if writes {
                dialog.set_file_name(name).save_file()
            } else {
                dialog.pick_file()
            }
        }));
    }

    /// The field with its buttons. `act` is given the path; true when that succeeded or the user gave up.
    pub fn ask(
        &mut self,
        ui: &mut Ui,
        verb: &str,
        writes: bool,
        act: impl FnOnce(&Path) -> Result<()>,
    ) -> bool {
        let mut entered = false;
        match Task::collect(&mut self.browsing) {
            Some(Some(path)) => (self.text, entered) = (path.display().to_string(), !writes),
            Some(None) => {
                self.remark =
                    Some("No file was chosen. If no dialog opened, type the path.".to_owned())
            }
            None => {}
        }
        ui.horizontal(|ui| {
            let field = ui
                .add(egui::TextEdit::singleline(&mut self.text).desired_width(400.0))
                .named("path");
            if !std::mem::replace(&mut self.focused, true) {
                field.request_focus();
            }
            if field.changed() {
                self.remark = None;
            }
            // Replacing a file takes a click, never just Enter.
            entered |= field.lost_focus()
                && ui.input(|input| input.key_pressed(egui::Key::Enter))
                && !(writes && self.path().exists());
            if ui
                .add_enabled(self.browsing.is_none(), egui::Button::new("Browse…"))
                .clicked()
            {
                self.browse(writes);
            }
        });
        let replaces = writes && self.path().is_file();
        if let Some(remark) = self
            .remark
            .as_deref()
            .or(replaces.then_some("This file exists already."))
        {
            ui.set_max_width(ui.min_rect().width());
            ui.colored_label(ui.visuals().error_fg_color, remark)
                .named("remark");
        }
        ui.add_space(4.0);
        let [confirmed, cancelled] = ui
            .horizontal(|ui| {
                [
                    ui.button(if replaces { "Replace" } else { verb })
                        .named("confirm")
                        .clicked(),
                    button(ui, "Cancel"),
                ]
            })
            .inner;
        cancelled
            || (confirmed || entered)
                && act(&self.path())
                    .map_err(|error| self.remark = Some(error.to_string()))
                    .is_ok()
    }
}
