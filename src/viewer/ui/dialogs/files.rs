//! Opening and saving, and the question of what becomes of unsaved work.

use super::modal::{self, Dialog};
use super::path_field::{Access, PathField};
use crate::language::{message, t};
use crate::viewer::session::files::{self, Storage, Waiting};
use crate::viewer::session::{Notice, OpenDocument};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::widgets::button;
use bevy::prelude::{App, InMut, World};
use bevy_egui::egui::Ui;
use std::path::{Path, PathBuf};

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Over, ask_about_unsaved_work);
}

/// The document's file, or a name for one in the current folder.
pub fn own_path(world: &World) -> PathBuf {
    let name = || format!("{}.json", world.resource::<OpenDocument>().kind.id());
    let unsaved = || std::env::current_dir().unwrap_or_default().join(name());
    let path = world.resource::<Storage>().path();
    path.map_or_else(unsaved, Path::to_owned)
}

struct Open(PathField);

pub fn ask_to_open(world: &mut World) {
    let folder = own_path(world).with_file_name("");
    modal::open(world, Open(PathField::new(&folder, Access::Read)));
}

impl Dialog for Open {
    fn title(&self) -> &str {
        t!("file-open-title")
    }

    fn show(&mut self, ui: &mut Ui, world: &mut World) -> bool {
        self.0
            .ask(ui, t!("button-open"), |path| files::open(world, path))
    }
}

struct SaveAs(PathField);

pub fn ask_to_save_as(world: &mut World) {
    let field = PathField::new(&own_path(world), Access::Write);
    modal::open(world, SaveAs(field));
}

/// Saves to the document's file, and asks for one if there is none.
pub fn save(world: &mut World) {
    let Some(path) = world.resource::<Storage>().path().map(Path::to_owned) else {
        return ask_to_save_as(world);
    };
    let saved = files::save(world, &path);
    world.resource_mut::<Notice>().check(saved);
}

impl Dialog for SaveAs {
    fn title(&self) -> &str {
        t!("file-save-title")
    }

    fn show(&mut self, ui: &mut Ui, world: &mut World) -> bool {
        self.0
            .ask(ui, t!("button-save"), |path| files::save(world, path))
    }

    fn close(&mut self, world: &mut World) {
        world.remove_resource::<Waiting>();
    }
}

struct Unsaved;

fn ask_about_unsaved_work(InMut(ui): InMut<Ui>, world: &mut World) {
    if world.contains_resource::<Waiting>() && !modal::is_open(world) {
        modal::open(world, Unsaved);
        ui.ctx().request_repaint();
    }
}

impl Dialog for Unsaved {
    fn title(&self) -> &str {
        t!("unsaved-title")
    }

    fn show(&mut self, ui: &mut Ui, world: &mut World) -> bool {
        let title = world.resource::<OpenDocument>().title();
        ui.label(t!("unsaved-changes", title));
        ui.add_space(6.0);
        let choices = [
            message!("button-save"),
            message!("unsaved-discard"),
            message!("button-cancel"),
        ];
        let buttons = ui.horizontal(|ui| choices.map(|choice| button(ui, choice)));
        let [saves, discards, cancels] = buttons.inner;
        if saves {
            save(world);
        } else if discards {
            files::proceed(world);
        }
        cancels || !world.contains_resource::<Waiting>()
    }

    fn close(&mut self, world: &mut World) {
        world.remove_resource::<Waiting>();
    }
}
