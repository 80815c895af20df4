//! Keys and pointer, given to egui as if no frame were ever slow.
//!
//! egui takes the events of one pass as simultaneous: it tests them all against the controls of the pass before,
//! with one set of modifiers. Without a GPU a frame is long enough to hold a shortcut, a word and a click. So the
//! events wait here in the order they came, and each press gets a pass of its own, with the modifiers that held then.

use bevy::input::keyboard::{Key, KeyCode, KeyboardInput};
use bevy::input::mouse::{MouseButton, MouseScrollUnit};
use bevy::prelude::{Resource, Vec2};
use bevy::window::{Ime, WindowEvent};
use bevy_egui::egui::{self, Event, Modifiers, PointerButton};
use bevy_egui::helpers::{bevy_to_egui_key, bevy_to_egui_physical_key};
use std::collections::VecDeque;

/// The passes that a press needs to take full effect: a dialog or a menu is measured in one and placed in the next.
const SETTLING_PASSES: u8 = 2;

/// Events of one sort share a pass, except presses.
#[derive(Clone, Copy, PartialEq)]
enum Sort {
    Motion,
    Wheel,
    /// A key is let go, or a modifier is pressed.
    KeyState,
    /// A key or a button does something.
    Press,
}

fn is_modifier(key: &Key) -> bool {
    matches!(
        key,
        Key::Shift | Key::Control | Key::Alt | Key::Super | Key::Meta
    )
}

impl Sort {
    /// `None` for what is no input.
    fn of(event: &WindowEvent) -> Option<Self> {
        Some(match event {
            WindowEvent::CursorMoved(_) => Self::Motion,
            WindowEvent::MouseWheel(_) => Self::Wheel,
            WindowEvent::KeyboardInput(key)
                if key.state.is_pressed() && !is_modifier(&key.logical_key) =>
            {
                Self::Press
            }
            WindowEvent::KeyboardInput(_) => Self::KeyState,
            // Not KeyboardFocusLost, which Bevy leaves out if the focus is back by the next frame.
            WindowEvent::WindowFocused(focus) if !focus.focused => Self::KeyState,
            WindowEvent::MouseButtonInput(input) if pointer_button(input.button).is_some() => {
                Self::Press
            }
            WindowEvent::Ime(Ime::Preedit { .. } | Ime::Commit { .. }) => Self::Press,
            _ => return None,
        })
    }
}

fn pointer_button(button: MouseButton) -> Option<PointerButton> {
    Some(match button {
        MouseButton::Left => PointerButton::Primary,
        MouseButton::Right => PointerButton::Secondary,
        MouseButton::Middle => PointerButton::Middle,
        _ => return None,
    })
}

#[derive(Resource, Default)]
pub struct InputQueue {
    waiting: VecDeque<(Sort, WindowEvent)>,
    /// By their place on the keyboard, since a switch of layout can rename a key while it is down.
    held_modifiers: Vec<(KeyCode, Key)>,
    held_keys: Vec<egui::Key>,
    pointer: Vec2,
    passes_to_settle: u8,
}

impl InputQueue {
    pub fn push(&mut self, event: &WindowEvent) {
        self.waiting
            .extend(Sort::of(event).map(|sort| (sort, event.clone())));
    }

    pub fn is_empty(&self) -> bool {
        self.waiting.is_empty()
    }

    /// The events of the next pass, for an interface magnified by `zoom`. `paste` reads the clipboard.
    pub fn next_pass(&mut self, zoom: f32, paste: impl FnOnce() -> Option<String>) -> Vec<Event> {
        let mut events = Vec::new();
        if self.passes_to_settle > 0 {
            self.passes_to_settle -= 1;
            return events;
        }
        let first = self.waiting.front().map(|(sort, _)| *sort);
        while let Some((sort, event)) = self.waiting.pop_front_if(|(sort, _)| Some(*sort) == first)
        {
            self.translate(event, zoom, &mut events);
            if sort == Sort::Press {
                self.passes_to_settle = SETTLING_PASSES;
                events.extend(clipboard_event(&events, paste));
                break;
            }
        }
        events
    }

    fn modifiers(&self) -> Modifiers {
        let is_held = |key: Key| self.held_modifiers.iter().any(|(_, held)| *held == key);
        let ctrl = is_held(Key::Control);
        let mac_cmd = cfg!(target_os = "macos") && (is_held(Key::Super) || is_held(Key::Meta));
        Modifiers {
            alt: is_held(Key::Alt),
            ctrl,
            shift: is_held(Key::Shift),
            mac_cmd,
            command: if cfg!(target_os = "macos") {
                mac_cmd
            } else {
                ctrl
            },
        }
    }

    fn translate(&mut self, event: WindowEvent, zoom: f32, events: &mut Vec<Event>) {
        let modifiers = self.modifiers();
        let place = |pointer: Vec2| egui::pos2(pointer.x, pointer.y) / zoom;
        match event {
            WindowEvent::CursorMoved(moved) => {
                self.pointer = moved.position;
                events.push(Event::PointerMoved(place(self.pointer)));
            }
            WindowEvent::MouseButtonInput(input) => {
                events.extend(
                    pointer_button(input.button).map(|button| Event::PointerButton {
                        pos: place(self.pointer),
                        button,
                        pressed: input.state.is_pressed(),
                        modifiers,
                    }),
                );
            }
            WindowEvent::MouseWheel(wheel) => events.push(Event::MouseWheel {
                unit: match wheel.unit {
                    MouseScrollUnit::Line => egui::MouseWheelUnit::Line,
                    MouseScrollUnit::Pixel => egui::MouseWheelUnit::Point,
                },
                delta: egui::vec2(wheel.x, wheel.y),
                modifiers,
                phase: egui::TouchPhase::Move,
            }),
            WindowEvent::KeyboardInput(key) => self.translate_key(key, events),
            WindowEvent::WindowFocused(_) => self.release_keys(events),
            WindowEvent::Ime(Ime::Preedit { value, cursor, .. }) => {
                let letters =
                    |bytes: usize| value.get(..bytes).map_or(0, |head| head.chars().count());
                events.push(Event::Ime(egui::ImeEvent::Preedit {
                    active_range_chars: cursor.map(|(start, end)| letters(start)..letters(end)),
                    text: value,
                }));
            }
            WindowEvent::Ime(Ime::Commit { value, .. }) => {
                events.push(Event::Ime(egui::ImeEvent::Commit(value)));
            }
            _ => {}
        }
        if self.modifiers() != modifiers {
            events.push(Event::ModifiersChanged(self.modifiers()));
        }
    }

    /// Keys that are let go in another window, as Alt is after Alt+Tab, are never reported.
    fn release_keys(&mut self, events: &mut Vec<Event>) {
        self.held_modifiers.clear();
        events.extend(self.held_keys.drain(..).map(|key| Event::Key {
            key,
            physical_key: None,
            pressed: false,
            repeat: false,
            modifiers: Modifiers::NONE,
        }));
    }

    fn translate_key(&mut self, input: KeyboardInput, events: &mut Vec<Event>) {
        let pressed = input.state.is_pressed();
        self.held_modifiers
            .retain(|(place, _)| *place != input.key_code);
        if is_modifier(&input.logical_key) {
            let held = (input.key_code, input.logical_key);
            self.held_modifiers.extend(pressed.then_some(held));
            return;
        }
        let modifiers = self.modifiers();
        // On a Cyrillic layout, a shortcut goes by the key's place.
        let physical_key = bevy_to_egui_physical_key(&input.key_code);
        let key = bevy_to_egui_key(&input.logical_key).or(physical_key);
        self.held_keys.retain(|held| Some(*held) != key);
        self.held_keys.extend(key.filter(|_| pressed));
        events.extend(key.map(|key| Event::Key {
            key,
            physical_key,
            pressed,
            repeat: input.repeat,
            modifiers,
        }));
        // Windows reports AltGr, which types letters, as Ctrl with Alt.
        let is_shortcut = modifiers.mac_cmd || modifiers.ctrl && !modifiers.alt;
        let text = input.text.filter(|text| !text.contains(char::is_control));
        if let Some(text) = text.filter(|_| pressed && !is_shortcut) {
            events.push(Event::Text(text.into()));
        }
    }
}

/// What a press asks of the clipboard.
fn clipboard_event(press: &[Event], paste: impl FnOnce() -> Option<String>) -> Option<Event> {
    let Some(Event::Key { key, modifiers, .. }) = press.first() else {
        return None;
    };
    match key {
        _ if !modifiers.command || modifiers.alt => None,
        egui::Key::C => Some(Event::Copy),
        egui::Key::X => Some(Event::Cut),
        egui::Key::V => paste().map(Event::Paste),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use bevy::input::ButtonState::{self, Pressed, Released};
    use bevy::prelude::Entity;

    fn key(key_code: KeyCode, logical_key: Key, state: ButtonState) -> WindowEvent {
        let text = match &logical_key {
            Key::Character(letter) if state == Pressed => Some(letter.clone()),
            _ => None,
        };
        WindowEvent::KeyboardInput(KeyboardInput {
            key_code,
            logical_key,
            state,
            text,
            repeat: false,
            window: Entity::PLACEHOLDER,
        })
    }

    /// The key presses and the text that egui is given, pass by pass.
    fn deliver(events: &[WindowEvent]) -> Vec<String> {
        let mut queue = InputQueue::default();
        events.iter().for_each(|event| queue.push(event));
        let describe = |event: Event| match event {
            Event::Key {
                key,
                pressed: true,
                modifiers,
                ..
            } => {
                let ctrl = if modifiers.ctrl { "ctrl+" } else { "" };
                let shift = if modifiers.shift { "shift+" } else { "" };
                Some(format!("{ctrl}{shift}{}", key.name()))
            }
            Event::Text(text) => Some(format!(" types {text}")),
            _ => None,
        };
        let mut passes = Vec::new();
        while !queue.is_empty() {
            let events = queue.next_pass(1.0, || None).into_iter();
            passes.push(events.filter_map(describe).collect::<String>());
        }
        passes.retain(|pass| !pass.is_empty());
        passes
    }

    #[test]
    fn each_press_has_its_own_pass_and_modifiers_on_any_layout() {
        let letter = |state| key(KeyCode::KeyA, Key::Character("ф".into()), state);
        let control = |state| key(KeyCode::ControlLeft, Key::Control, state);
        let burst = [
            control(Pressed),
            letter(Pressed),
            letter(Released),
            control(Released),
            letter(Pressed),
        ];
        assert_eq!(deliver(&burst), ["ctrl+A", "A types ф"]);
    }

    #[test]
    fn losing_the_focus_lets_go_of_every_key() {
        let focus = |focused| {
            let window = Entity::PLACEHOLDER;
            WindowEvent::WindowFocused(bevy::window::WindowFocused { window, focused })
        };
        let mut queue = InputQueue::default();
        let context = egui::Context::default();
        let mut held_after = |events: &[WindowEvent]| {
            events.iter().for_each(|event| queue.push(event));
            while !queue.is_empty() {
                let events = queue.next_pass(1.0, || None);
                let input = egui::RawInput {
                    events,
                    ..Default::default()
                };
                context.run_ui(input, |_| {}).textures_delta.clear();
            }
            context.input(|input| (input.modifiers.alt, input.keys_down.len()))
        };
        let alt = key(KeyCode::AltLeft, Key::Alt, Pressed);
        let tab = key(KeyCode::Tab, Key::Tab, Pressed);
        assert_eq!(held_after(&[alt, focus(true), tab]), (true, 1));
        assert_eq!(held_after(&[focus(false), focus(true)]), (false, 0));
    }

    #[test]
    fn a_modifier_that_switches_the_layout_does_not_stick() {
        let burst = [
            key(KeyCode::ShiftLeft, Key::Shift, Pressed),
            key(KeyCode::ShiftLeft, Key::GroupNext, Released),
            key(KeyCode::Tab, Key::Tab, Pressed),
        ];
        assert_eq!(deliver(&burst), ["Tab"]);
    }
}
