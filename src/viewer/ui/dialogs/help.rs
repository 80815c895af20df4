//! The overlay that lists the mouse's uses and the keys.

use crate::viewer::ui::keys::{COMMANDS, shortcut_text};
use crate::viewer::ui::widgets::button;
use bevy_egui::egui::{self, RichText, Ui};

const MOUSE: [(&str, &str); 7] = [
    ("Drag", "Orbit"),
    ("Right, middle or Shift drag", "Pan"),
    ("Wheel", "Zoom to the cursor"),
    ("Double click", "Fit"),
    ("Drag the crank's end", "Turn the crank"),
    ("Drag a label", "Move it"),
    ("Drag or click a number", "Change it, or type it"),
];

pub fn show(ui: &mut Ui) -> bool {
    let keys =
        COMMANDS.map(|(_, text, modifiers, key)| (shortcut_text(ui.ctx(), modifiers, key), text));
    let lines: Vec<(String, &str)> = MOUSE
        .map(|(gesture, text)| (gesture.to_owned(), text))
        .into_iter()
        .chain(keys)
        .collect();
    let (left, right) = lines.split_at(lines.len().div_ceil(2));
    egui::Grid::new("help")
        .striped(true)
        .spacing([18.0, 2.0])
        .show(ui, |ui| {
            for (index, first) in left.iter().enumerate() {
                for (key, text) in [Some(first), right.get(index)].into_iter().flatten() {
                    ui.label(RichText::new(key).strong());
                    ui.label(*text);
                }
                ui.end_row();
            }
        });
    ui.add_space(6.0);
    button(ui, "Close")
}
