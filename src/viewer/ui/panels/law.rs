//! The law of a slotted link: constant speed, or a table from a file.

use crate::family::slotted_link::{SlottedDesign, law_table};
use crate::viewer::session::OpenDocument;
use crate::viewer::ui::dialogs::{self, Access, Dialog, PathField};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::widgets;
use bevy::prelude::{App, InMut, World};
use bevy_egui::egui::Ui;

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Design, panel);
}

fn set_law(world: &mut World, rows: Vec<[f64; 2]>) {
    let mut document = world.resource_mut::<OpenDocument>();
    if let Some(design) = document.design.get_mut::<SlottedDesign>() {
        design.law = rows;
    }
}

struct LoadLaw(PathField);

impl Dialog for LoadLaw {
    fn title(&self) -> &str {
        "Law from a table of φ and ψ"
    }

    fn show(&mut self, ui: &mut Ui, world: &mut World) -> bool {
        self.0.ask(ui, "Load", |path| {
            law_table::read(path).map(|rows| set_law(world, rows))
        })
    }
}

fn panel(InMut(ui): InMut<Ui>, world: &mut World) {
    let design = world
        .resource::<OpenDocument>()
        .design
        .get::<SlottedDesign>();
    let Some(rows) = design.map(|design| design.law.len()) else {
        return;
    };
    if rows > 0 {
        ui.label(format!("The law is a table of {rows} rows."));
    }
    if widgets::button(ui, "Law from a table…") {
        let folder = dialogs::files::own_path(world).with_file_name("");
        dialogs::open(world, LoadLaw(PathField::new(&folder, Access::Read)));
    }
    if rows > 0 && widgets::button(ui, "Constant speed") {
        set_law(world, Vec::new());
    }
}
