//! Commands, and the keys that give them. Menus and the help overlay read the same table.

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
    pub words: &'static str,
    shortcut: KeyboardShortcut,
}

const fn bind(command: Command, modifiers: Modifiers, key: Key, words: &'static str) -> Binding {
    Binding {
        command,
        words,
        shortcut: KeyboardShortcut::new(modifiers, key),
    }
}

/// Of those with one key, the one with more modifiers comes first, unless they differ by Ctrl.
pub const BINDINGS: &[Binding] = &[
    bind(Play, PLAIN, Key::Space, "Play or pause"),
    bind(Turn(1), PLAIN, Key::ArrowRight, "Turn the crank on by 1°"),
    bind(Turn(-1), PLAIN, Key::ArrowLeft, "Turn the crank back by 1°"),
    bind(Export, CTRL, Key::E, "Export…"),
    bind(Extreme, PLAIN, Key::E, "Go to the next extreme"),
    bind(Assembly, PLAIN, Key::A, "Take the next assembly"),
    bind(Branch, PLAIN, Key::X, "Take the other branch"),
    bind(Step(1), PLAIN, Key::N, "Next step"),
    bind(Step(-1), PLAIN, Key::B, "Step back"),
    bind(Fit, PLAIN, Key::F, "Fit"),
    bind(Look(Preset::Iso), PLAIN, Key::Num1, "North-east isometric"),
    bind(Look(Preset::Front), PLAIN, Key::Num2, "Front"),
    bind(Look(Preset::Top), PLAIN, Key::Num3, "Top"),
    bind(Look(Preset::Side), PLAIN, Key::Num4, "Side"),
    bind(
        Look(Preset::CrankAxis),
        PLAIN,
        Key::Num5,
        "Along the crank axis",
    ),
    bind(
        Look(Preset::OutputPlane),
        PLAIN,
        Key::Num6,
        "Square to the output plane",
    ),
    bind(Measure, PLAIN, Key::M, "Measure"),
    bind(Theorem, PLAIN, Key::T, "Plane through the crank axis and B"),
    bind(Line, CTRL, Key::Num9, "Command line"),
    bind(NewConstruction, CTRL_SHIFT, Key::N, "New construction"),
    bind(NewMechanism, CTRL, Key::N, "New mechanism"),
    bind(Open, CTRL, Key::O, "Open…"),
    bind(Examples, CTRL, Key::G, "Examples…"),
    bind(SaveAs, CTRL_SHIFT, Key::S, "Save as…"),
    bind(Save, CTRL, Key::S, "Save"),
    bind(Screenshot, PLAIN, Key::F12, "Save a screenshot"),
    bind(Redo, CTRL_SHIFT, Key::Z, "Redo"),
    bind(Undo, CTRL, Key::Z, "Undo"),
    bind(Dark, CTRL, Key::D, "Dark theme"),
    bind(Scale(1), CTRL, Key::Equals, "Larger interface"),
    bind(Scale(-1), CTRL, Key::Minus, "Smaller interface"),
    bind(Help, PLAIN, Key::F1, "Help"),
    bind(Quit, CTRL, Key::Q, "Quit"),
];

/// Keys that work too, and are not listed.
const ALTERNATIVES: &[Binding] = &[
    bind(Redo, CTRL, Key::Y, ""),
    bind(Scale(1), CTRL, Key::Plus, ""),
    bind(Help, PLAIN, Key::Questionmark, ""),
];

impl Binding {
    pub fn shortcut_text(&self, context: &egui::Context) -> String {
        let spelt = context.format_shortcut(&self.shortcut);
        spelt.replace("Equals", "=").replace("Minus", "−")
    }
}

/// Takes the command whose key has just been pressed. A pass holds no more than one key press.
/// While `is_typing`, only keys with Ctrl count.
pub fn take_pressed(context: &egui::Context, is_typing: bool) -> Option<Command> {
    let is_pressed =
        |binding: &&Binding| context.input_mut(|input| input.consume_shortcut(&binding.shortcut));
    let pressed = BINDINGS
        .iter()
        .chain(ALTERNATIVES)
        .filter(|binding| !is_typing || binding.shortcut.modifiers.command)
        .find(is_pressed)?;
    Some(pressed.command)
}
