//! The law of a slotted link: constant speed, or rows or segments from a file.

use crate::family::slotted_link::statement::Statement;
use crate::family::slotted_link::{SlottedDesign, law_table};
use crate::language::{message, t};
use crate::viewer::session::{Notice, OpenDocument};
use crate::viewer::ui::dialogs::{self, Access, Dialog, PathField};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::widgets;
use bevy::prelude::{App, InMut, World};
use bevy_egui::egui::Ui;

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Design, panel);
}

fn set_law(world: &mut World, law: Statement) {
    let mut document = world.resource_mut::<OpenDocument>();
    if let Some(design) = document.design.get_mut::<SlottedDesign>() {
        design.set_law(law);
    }
}

struct LoadLaw(PathField);

impl Dialog for LoadLaw {
    fn title(&self) -> &str {
        t!("law-panel-title")
    }

    fn show(&mut self, ui: &mut Ui, world: &mut World) -> bool {
        self.0.ask(ui, t!("law-panel-load"), |path| {
            let (law, warnings) = law_table::read(path, None)?;
            set_law(world, law);
            if !warnings.is_empty() {
                world.resource_mut::<Notice>().complain(warnings.join("\n"));
            }
            Ok(())
        })
    }
}

fn panel(InMut(ui): InMut<Ui>, world: &mut World) {
    let document = world.resource::<OpenDocument>();
    let Some(design) = document.design.get::<SlottedDesign>() else {
        return;
    };
    let description = match &design.law {
        Statement::Stroke => None,
        Statement::Rows(rows) => Some(t!("law-panel-rows", count = rows.len())),
        Statement::Segments(parts) => Some(t!("law-panel-segments", count = parts.len())),
    };
    if let Some(words) = &description {
        ui.label(words);
    }
    if widgets::button(ui, message!("law-panel-from-table")) {
        let folder = dialogs::files::own_path(world).with_file_name("");
        dialogs::open(world, LoadLaw(PathField::new(&folder, Access::Read)));
    }
    if description.is_some() && widgets::button(ui, message!("law-panel-constant")) {
        set_law(world, Statement::Stroke);
    }
}
