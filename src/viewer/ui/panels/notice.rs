//! The notice, in the top corner of the picture.

use crate::scene::Role;
use crate::viewer::session::{Notice, Preferences};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::widgets;
use bevy::prelude::{App, InMut, Res, ResMut};
use bevy_egui::egui::{self, Event, Ui};

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Keys, retire)
        .add_panel(Dock::Over, panel);
}

/// News goes at the next click or key. An error stays until it is dismissed or mended.
fn retire(InMut(ui): InMut<Ui>, mut notice: ResMut<Notice>) {
    let is_press = |event: &Event| match event {
        Event::Key { pressed, .. } | Event::PointerButton { pressed, .. } => *pressed,
        _ => false,
    };
    if !notice.is_error() && ui.input(|input| input.events.iter().any(is_press)) {
        notice.clear();
    }
}

fn panel(InMut(ui): InMut<Ui>, mut notice: ResMut<Notice>, preferences: Res<Preferences>) {
    let Some(words) = notice.words() else { return };
    let role = if notice.is_error() {
        Role::Warning
    } else {
        Role::Ink
    };
    let text = widgets::inked(words, role, preferences.palette());
    let picture = ui.max_rect();
    let area = egui::Area::new("notice".into()).fixed_pos(picture.shrink(8.0).left_top());
    area.show(ui.ctx(), |ui| {
        egui::Frame::popup(ui.style()).show(ui, |ui| {
            // It keeps clear of the view cube.
            ui.set_max_width((picture.width() - 130.0).max(120.0));
            ui.horizontal_top(|ui| {
                if widgets::button(ui, "×") {
                    notice.clear();
                }
                ui.add(egui::Label::new(text).wrap());
            });
        });
    });
}
