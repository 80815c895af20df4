//! Showing the dialog that is open.

use crate::viewer::session::Playback;
use crate::viewer::ui::layout::{AddPanel, Dock};
use bevy::prelude::{App, InMut, Resource, World};
use bevy_egui::egui::{self, Ui};
use std::any::{Any, TypeId};

/// What the frame and the title of a dialog take of the window.
const CHROME: egui::Vec2 = egui::vec2(40.0, 70.0);

pub trait Dialog: Any + Send + Sync {
    fn title(&self) -> &str;

    /// Lays out its body. True when it is finished.
    fn show(&mut self, ui: &mut Ui, world: &mut World) -> bool;

    /// It is finished or dismissed, and has opened no other dialog.
    fn close(&mut self, _world: &mut World) {}

    fn pauses_the_crank(&self) -> bool {
        true
    }
}

#[derive(Resource)]
struct OpenDialog(Box<dyn Dialog>);

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Over, panel);
}

/// It takes the place of any other.
pub fn open(world: &mut World, dialog: impl Dialog) {
    if dialog.pauses_the_crank() {
        world.resource_mut::<Playback>().playing = false;
    }
    world.insert_resource(OpenDialog(Box::new(dialog)));
}

pub fn is_open(world: &World) -> bool {
    world.contains_resource::<OpenDialog>()
}

fn panel(InMut(ui): InMut<Ui>, world: &mut World) {
    let Some(OpenDialog(mut dialog)) = world.remove_resource() else {
        return;
    };
    let kind: TypeId = (dialog.as_ref() as &dyn Any).type_id();
    let room = ui.ctx().content_rect().size() - CHROME;
    let body = egui::ScrollArea::both()
        .max_width(room.x)
        .min_scrolled_width(room.x)
        .max_height(room.y)
        .min_scrolled_height(room.y);
    let modal = egui::Modal::new(egui::Id::new(kind));
    let modal = modal.backdrop_color(egui::Color32::from_black_alpha(50));
    let shown = modal.show(ui.ctx(), |ui| {
        ui.heading(dialog.title());
        ui.add_space(6.0);
        body.show(ui, |ui| dialog.show(ui, world)).inner
    });
    if is_open(world) {
        return;
    }
    if shown.inner || shown.should_close() {
        dialog.close(world);
        ui.ctx().request_repaint();
    } else {
        world.insert_resource(OpenDialog(dialog));
    }
}
