//! The views saved in the mechanism file.

use super::modal::{self, Dialog};
use crate::document::View;
use crate::viewer::probe::Named;
use crate::viewer::render::Viewpoint;
use crate::viewer::schedule::with;
use crate::viewer::session::{Navigator, OpenDocument, Session};
use crate::viewer::ui::widgets::button;
use bevy::prelude::{Res, World};
use bevy_egui::egui::{self, Ui};

const EXPLANATION: &str = "A view keeps the camera, step, layers, crank angle, style and label positions.\n\
    The command “linkwright figure FILE --view NAME” draws it again.";

#[derive(Default)]
struct Views {
    new_name: String,
}

pub fn open(world: &mut World) {
    modal::open(world, Views::default());
}

pub fn take_up(world: &mut World, view: View) {
    with::<(Navigator, Res<OpenDocument>), _>(world, |(mut navigator, document)| {
        navigator.show_view(view, &document);
    });
}

fn save_present_view(world: &mut World, name: &str) {
    let view = with::<(Viewpoint, Session), _>(world, |(viewpoint, session)| {
        viewpoint.whole_view(&session)
    });
    let mut document = world.resource_mut::<OpenDocument>();
    document.views.insert(name.to_owned(), view);
}

/// True when one is shown.
fn list(ui: &mut Ui, world: &mut World) -> bool {
    let mut is_shown = false;
    for (name, view) in world.resource::<OpenDocument>().views.clone() {
        ui.label(&name);
        if ui.button("Show").clicked() {
            take_up(world, view);
            is_shown = true;
        }
        let update = ui.button("Update");
        if update
            .on_hover_text("Replace it with the present view")
            .clicked()
        {
            save_present_view(world, &name);
        }
        if ui.button("Delete").clicked() {
            world.resource_mut::<OpenDocument>().views.remove(&name);
        }
        ui.end_row();
    }
    is_shown
}

impl Dialog for Views {
    fn title(&self) -> &str {
        "Named views"
    }

    fn show(&mut self, ui: &mut Ui, world: &mut World) -> bool {
        ui.label(EXPLANATION);
        ui.add_space(6.0);
        let is_shown = egui::Grid::new("views")
            .show(ui, |ui| list(ui, world))
            .inner;
        ui.horizontal(|ui| {
            let field = egui::TextEdit::singleline(&mut self.new_name);
            let field = ui
                .add(field.hint_text("name for the present view"))
                .named("view name");
            let entered =
                field.lost_focus() && ui.input(|input| input.key_pressed(egui::Key::Enter));
            let name = self.new_name.trim();
            let add = ui.add_enabled(!name.is_empty(), egui::Button::new("Add"));
            if add.named("Add").clicked() || entered && !name.is_empty() {
                save_present_view(world, name);
                self.new_name.clear();
            }
        });
        ui.add_space(6.0);
        button(ui, "Close") || is_shown
    }
}
