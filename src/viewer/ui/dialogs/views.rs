//! The views saved in the mechanism file.

use super::modal::{self, Dialog};
use crate::document::View;
use crate::language::{Language, message, t};
use crate::viewer::probe::Named;
use crate::viewer::render::Viewpoint;
use crate::viewer::schedule::with;
use crate::viewer::session::{Navigator, OpenDocument, Session};
use crate::viewer::ui::widgets::{button, button_if};
use bevy::prelude::{Res, World};
use bevy_egui::egui::{self, Ui};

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

/// What the window shows, as a view that draws the same figure whatever the interface's language is then.
pub fn present_view(world: &mut World) -> View {
    let mut view = with::<(Viewpoint, Session), _>(world, |(viewpoint, session)| {
        viewpoint.whole_view(&session)
    });
    view.language.get_or_insert_with(Language::interface);
    view
}

fn save_present_view(world: &mut World, name: &str) {
    let view = present_view(world);
    let mut document = world.resource_mut::<OpenDocument>();
    document.views.insert(name.to_owned(), view);
}

/// True when one is shown.
fn list(ui: &mut Ui, world: &mut World) -> bool {
    let mut is_shown = false;
    for (name, view) in world.resource::<OpenDocument>().views.clone() {
        ui.label(&name);
        if button(ui, message!("views-show")) {
            take_up(world, view);
            is_shown = true;
        }
        let update = ui.button(t!("views-update"));
        if update.on_hover_text(t!("views-update-hint")).clicked() {
            save_present_view(world, &name);
        }
        if button(ui, message!("button-delete")) {
            world.resource_mut::<OpenDocument>().views.remove(&name);
        }
        ui.end_row();
    }
    is_shown
}

impl Dialog for Views {
    fn title(&self) -> &str {
        t!("views-title")
    }

    fn show(&mut self, ui: &mut Ui, world: &mut World) -> bool {
        ui.label(t!("views-advice"));
        ui.add_space(6.0);
        let is_shown = egui::Grid::new("views")
            .show(ui, |ui| list(ui, world))
            .inner;
        ui.horizontal(|ui| {
            let field = egui::TextEdit::singleline(&mut self.new_name);
            let field = ui
                .add(field.hint_text(t!("views-name-hint")))
                .named("view name");
            let entered =
                field.lost_focus() && ui.input(|input| input.key_pressed(egui::Key::Enter));
            let name = self.new_name.trim();
            if button_if(ui, !name.is_empty(), message!("views-add")) || entered && !name.is_empty()
            {
                save_present_view(world, name);
                self.new_name.clear();
            }
        });
        ui.add_space(6.0);
        button(ui, message!("button-close")) || is_shown
    }
}
