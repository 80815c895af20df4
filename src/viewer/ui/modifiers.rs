//! Keeps Ctrl and Shift with the key they were pressed with.
//!
//! egui is given the modifiers as they are at the end of a frame. Without a GPU a frame is long enough for a quick
//! Ctrl+S to be over by then, and it would arrive as a plain S.

use bevy::input::keyboard::{Key, KeyboardFocusLost, KeyboardInput};
use bevy::prelude::*;
use bevy_egui::input::ModifierKeysState;
use bevy_egui::{EguiInputSet, EguiPreUpdateSet};

pub fn plugin(app: &mut App) {
    let between = hold
        .in_set(EguiPreUpdateSet::ProcessInput)
        .after(EguiInputSet::InitReading)
        .before(EguiInputSet::FocusContext);
    app.add_systems(PreUpdate, between);
}

fn hold(
    mut keys: MessageReader<KeyboardInput>,
    mut lost: MessageReader<KeyboardFocusLost>,
    mut state: ResMut<ModifierKeysState>,
    mut held: Local<[bool; 4]>,
) {
    if lost.read().count() > 0 {
        *held = [false; 4];
    }
    let mut at_last_press = None;
    for key in keys.read() {
        match key.logical_key {
            Key::Shift => held[0] = key.state.is_pressed(),
            Key::Control => held[1] = key.state.is_pressed(),
            Key::Alt => held[2] = key.state.is_pressed(),
            Key::Super | Key::Meta => held[3] = key.state.is_pressed(),
            _ if key.state.is_pressed() => at_last_press = Some(*held),
            _ => {}
        }
    }
    [state.shift, state.ctrl, state.alt, state.win] = at_last_press.unwrap_or(*held);
}
