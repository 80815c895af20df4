//! Commands, and the keys that give them. Menus and the help overlay read the same table.

use super::Interface;
use super::dialogs::Dialog;
use crate::document::Layer;
use crate::scene::Preset;
use crate::viewer::capture;
use crate::viewer::preferences::Preferences;
use crate::viewer::session::{Change, Session};
use bevy_egui::egui::{self, Key, KeyboardShortcut, Modifiers};

#[derive(Clone, Copy, PartialEq)]
pub enum Command {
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

/// Those with more modifiers come before those with fewer.
pub const COMMANDS: [(Command, &str, Modifiers, Key); 30] = [
    (Command::Play, "Play or pause", PLAIN, Key::Space),
    (
        Command::Turn(1),
        "Turn the crank on by 1°",
        PLAIN,
        Key::ArrowRight,
    ),
    (
        Command::Turn(-1),
        "Turn the crank back by 1°",
        PLAIN,
        Key::ArrowLeft,
    ),
    (Command::Export, "Export…", CTRL, Key::E),
    (Command::Extreme, "Go to the next extreme", PLAIN, Key::E),
    (Command::Assembly, "Take the next assembly", PLAIN, Key::A),
    (Command::Branch, "Take the other branch", PLAIN, Key::X),
    (Command::Step(1), "Next step", PLAIN, Key::N),
    (Command::Step(-1), "Step back", PLAIN, Key::B),
    (Command::Fit, "Fit", PLAIN, Key::F),
    (
        Command::Look(Preset::Iso),
        "North-east isometric",
        PLAIN,
        Key::Num1,
    ),
    (Command::Look(Preset::Front), "Front", PLAIN, Key::Num2),
    (Command::Look(Preset::Top), "Top", PLAIN, Key::Num3),
    (Command::Look(Preset::Side), "Side", PLAIN, Key::Num4),
    (
        Command::Look(Preset::CrankAxis),
        "Along the crank axis",
        PLAIN,
        Key::Num5,
    ),
    (
        Command::Look(Preset::OutputPlane),
        "Square to the output plane",
        PLAIN,
        Key::Num6,
    ),
    (Command::Measure, "Measure", PLAIN, Key::M),
    (
        Command::Theorem,
        "Plane through the crank axis and B",
        PLAIN,
        Key::T,
    ),
    (Command::Open, "Open…", CTRL, Key::O),
    (Command::Examples, "Examples…", CTRL, Key::G),
    (Command::SaveAs, "Save as…", CTRL_SHIFT, Key::S),
    (Command::Save, "Save", CTRL, Key::S),
    (Command::Screenshot, "Save a screenshot", PLAIN, Key::F12),
    (Command::Redo, "Redo", CTRL_SHIFT, Key::Z),
    (Command::Undo, "Undo", CTRL, Key::Z),
    (Command::Dark, "Dark theme", CTRL, Key::D),
    (Command::Scale(1), "Larger interface", CTRL, Key::Equals),
    (Command::Scale(-1), "Smaller interface", CTRL, Key::Minus),
    (Command::Help, "Help", PLAIN, Key::F1),
    (Command::Quit, "Quit", CTRL, Key::Q),
];

pub fn shortcut_text(context: &egui::Context, modifiers: Modifiers, key: Key) -> String {
    context
        .format_shortcut(&KeyboardShortcut::new(modifiers, key))
        .replace("Equals", "=")
        .replace("Minus", "−")
}

pub fn handle(context: &egui::Context, interface: &mut Interface, session: &mut Session) {
    if context.text_edit_focused() {
        return;
    }
    let others = [
        (Command::Redo, "", CTRL, Key::Y),
        (Command::Scale(1), "", CTRL, Key::Plus),
        (Command::Help, "", PLAIN, Key::Questionmark),
    ];
    for (command, _, modifiers, key) in COMMANDS.into_iter().chain(others) {
        for _ in 0..context.input_mut(|input| input.count_and_consume_key(modifiers, key)) {
            command.run(interface, session);
        }
    }
}

impl Command {
    pub fn run(self, interface: &mut Interface, session: &mut Session) {
        match self {
            Self::Open => interface.dialogs.open(Dialog::Open, session),
            Self::Examples => interface.dialogs.open(Dialog::Gallery, session),
            Self::Save => interface.dialogs.save(session),
            Self::SaveAs => interface.dialogs.open(Dialog::SaveAs, session),
            Self::Export => interface.dialogs.open(Dialog::Export, session),
            Self::Help => interface.dialogs.open(Dialog::Help, session),
            Self::Screenshot => {
                interface.capture = Some(capture::Order::Window(capture::free_name()))
            }
            Self::Quit => session.request(Change::Quit),
            Self::Undo => session.undo(),
            Self::Redo => session.redo(),
            Self::Play => session.playing = !session.playing,
            Self::Turn(degrees) => {
                session.playing = false;
                session.turn(degrees.into());
            }
            Self::Extreme => session.next_extreme(),
            Self::Assembly => session.next_assembly(),
            Self::Branch => session.take_other_branch(),
            Self::Step(by) => session.go_to_step(
                session
                    .view
                    .step
                    .saturating_add_signed(by.into())
                    .min(interface.viewport.step_count()),
            ),
            Self::Fit => interface.viewport.fit(),
            Self::Look(preset) => interface.viewport.look(preset.camera(&session.mechanism)),
            Self::Measure => interface.viewport.ruler.toggle(),
            Self::Theorem => *session.view.layers.entry(Layer::Theorem).or_default() ^= true,
            Self::Dark => interface.preferences.dark ^= true,
            Self::Scale(by) => {
                let scale =
                    ((interface.preferences.interface_scale * 10.0).round() + f32::from(by)) / 10.0;
                interface.preferences.interface_scale =
                    scale.clamp(*Preferences::SCALES.start(), *Preferences::SCALES.end());
            }
        }
    }
}
