//! Commands, and the keys that give them. Menus and the help overlay read the same table.

use crate::language::{Message, message, t};
use crate::scene::Preset;
use Command::*;
use bevy_egui::egui::{self, Key, KeyboardShortcut, Modifiers};

#[derive(Clone, Copy, PartialEq)]
pub enum Command {
    NewMechanism,
    NewConstruction,
    Line,
    Open,
    Examples,
    Save,
    SaveAs,
    Export,
    Screenshot,
    Quit,
    Undo,
    Redo,
    Play,
    Turn(i8),
    Extreme,
    Assembly,
    Branch,
    Step(i8),
    Fit,
    Look(Preset),
    Measure,
    Theorem,
    Dark,
    Scale(i8),
    Help,
}

const PLAIN: Modifiers = Modifiers::NONE;
const CTRL: Modifiers = Modifiers::COMMAND;
const CTRL_SHIFT: Modifiers = Modifiers::COMMAND.plus(Modifiers::SHIFT);

pub struct Binding {
    pub command: Command,
    pub words: Message,
    shortcut: KeyboardShortcut,
}

const fn bind(command: Command, modifiers: Modifiers, key: Key, words: Message) -> Binding {
    Binding {
        command,
        words,
        shortcut: KeyboardShortcut::new(modifiers, key),
    }
}

/// Of those with one key, the one with more modifiers comes first, unless they differ by Ctrl.
pub const BINDINGS: &[Binding] = &[
    bind(Play, PLAIN, Key::Space, message!("key-play")),
    bind(Turn(1), PLAIN, Key::ArrowRight, message!("key-turn-on")),
    bind(Turn(-1), PLAIN, Key::ArrowLeft, message!("key-turn-back")),
    bind(Export, CTRL, Key::E, message!("key-export")),
    bind(Extreme, PLAIN, Key::E, message!("key-extreme")),
    bind(Assembly, PLAIN, Key::A, message!("key-assembly")),
    bind(Branch, PLAIN, Key::X, message!("key-branch")),
    bind(Step(1), PLAIN, Key::N, message!("key-next-step")),
    bind(Step(-1), PLAIN, Key::B, message!("key-step-back")),
    bind(Fit, PLAIN, Key::F, message!("key-fit")),
    bind(
        Look(Preset::Iso),
        PLAIN,
        Key::Num1,
        message!("key-isometric"),
    ),
    bind(Look(Preset::Front), PLAIN, Key::Num2, message!("key-front")),
    bind(Look(Preset::Top), PLAIN, Key::Num3, message!("key-top")),
    bind(Look(Preset::Side), PLAIN, Key::Num4, message!("key-side")),
    bind(
        Look(Preset::CrankAxis),
        PLAIN,
        Key::Num5,
        message!("key-crank-axis"),
    ),
    bind(
        Look(Preset::OutputPlane),
        PLAIN,
        Key::Num6,
        message!("key-output-plane"),
    ),
    bind(Measure, PLAIN, Key::M, message!("key-measure")),
    bind(Theorem, PLAIN, Key::T, message!("key-theorem")),
    bind(Line, CTRL, Key::Num9, message!("key-command-line")),
    bind(
        NewConstruction,
        CTRL_SHIFT,
        Key::N,
        message!("key-new-construction"),
    ),
    bind(NewMechanism, CTRL, Key::N, message!("key-new-mechanism")),
    bind(Open, CTRL, Key::O, message!("key-open")),
    bind(Examples, CTRL, Key::G, message!("key-examples")),
    bind(SaveAs, CTRL_SHIFT, Key::S, message!("key-save-as")),
    bind(Save, CTRL, Key::S, message!("key-save")),
    bind(Screenshot, PLAIN, Key::F12, message!("key-screenshot")),
    bind(Redo, CTRL_SHIFT, Key::Z, message!("key-redo")),
    bind(Undo, CTRL, Key::Z, message!("key-undo")),
    bind(Dark, CTRL, Key::D, message!("key-dark")),
    bind(Scale(1), CTRL, Key::Equals, message!("key-larger")),
    bind(Scale(-1), CTRL, Key::Minus, message!("key-smaller")),
    bind(Help, PLAIN, Key::F1, message!("key-help")),
    bind(Quit, CTRL, Key::Q, message!("key-quit")),
];

/// Keys that work too, and are not listed.
const ALTERNATIVES: &[Binding] = &[
    bind(Redo, CTRL, Key::Y, message!("key-redo")),
    bind(Scale(1), CTRL, Key::Plus, message!("key-larger")),
    bind(Help, PLAIN, Key::Questionmark, message!("key-help")),
];

impl Binding {
    pub fn shortcut_text(&self, context: &egui::Context) -> String {
        let key = self.shortcut.logical_key;
        let sign = match key {
            Key::Space => t!("key-space-bar"),
            Key::ArrowLeft => "←",
            Key::ArrowRight => "→",
            Key::Equals => "=",
            Key::Minus => "−",
            _ => key.name(),
        };
        context
            .format_shortcut(&self.shortcut)
            .replace(key.name(), sign)
    }
}

/// Takes the command whose key has just been pressed. A pass holds no more than one key press.
/// While `is_typing`, only keys with Ctrl count.
pub fn take_pressed(context: &egui::Context, is_typing: bool) -> Option<Command> {
    // egui would take Alt+Space for Space, but keys with Alt are the desktop's.
    if context.input(|input| input.modifiers.alt) {
        return None;
    }
    let is_pressed =
        |binding: &&Binding| context.input_mut(|input| input.consume_shortcut(&binding.shortcut));
    let pressed = BINDINGS
        .iter()
        .chain(ALTERNATIVES)
        .filter(|binding| !is_typing || binding.shortcut.modifiers.command)
        .find(is_pressed)?;
    Some(pressed.command)
}
