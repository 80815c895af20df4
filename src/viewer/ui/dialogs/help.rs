//! The overlay that lists the mouse's uses and the keys.

use super::modal::{self, Dialog};
use crate::language::{Message, message, t};
use crate::viewer::ui::keys::BINDINGS;
use crate::viewer::ui::widgets::button;
use bevy::prelude::World;
use bevy_egui::egui::{self, RichText, Ui};

const MOUSE: [(Message, Message); 7] = [
    (message!("mouse-drag"), message!("mouse-orbit")),
    (message!("mouse-other-drag"), message!("mouse-pan")),
    (message!("mouse-wheel"), message!("mouse-zoom")),
    (message!("mouse-double-click"), message!("key-fit")),
    (message!("mouse-drag-crank"), message!("mouse-turn-crank")),
    (message!("mouse-drag-label"), message!("mouse-move-label")),
    (
        message!("mouse-drag-number"),
        message!("mouse-change-number"),
    ),
];

struct Help;

pub fn open(world: &mut World) {
    modal::open(world, Help);
}

impl Dialog for Help {
    fn title(&self) -> &str {
        t!("mouse-title")
    }

    fn pauses_the_crank(&self) -> bool {
        false
    }

    fn show(&mut self, ui: &mut Ui, _: &mut World) -> bool {
        let mut lines = MOUSE
            .map(|(gesture, words)| (gesture.to_string(), words))
            .to_vec();
        lines.extend(
            BINDINGS
                .iter()
                .map(|key| (key.shortcut_text(ui.ctx()), key.words)),
        );
        let (left, right) = lines.split_at(lines.len().div_ceil(2));
        let grid = egui::Grid::new("help").striped(true).spacing([18.0, 2.0]);
        grid.show(ui, |ui| {
            for (index, first) in left.iter().enumerate() {
                for (key, words) in [Some(first), right.get(index)].into_iter().flatten() {
                    ui.label(RichText::new(key).strong());
                    ui.label(words.text());
                }
                ui.end_row();
            }
        });
        ui.add_space(6.0);
        button(ui, message!("button-close"))
    }
}
