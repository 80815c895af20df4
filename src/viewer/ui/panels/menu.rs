//! The menus.

use super::{convert, copy};
use crate::language::{Language, Message, message, t};
use crate::scene::Preset;
use crate::viewer::probe::Named;
use crate::viewer::schedule::with;
use crate::viewer::session::history::History;
use crate::viewer::session::{
    Navigator, Notice, OpenDocument, Playback, Preferences, ShownView, files, language,
};
use crate::viewer::ui::keys::{BINDINGS, Command};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::widgets::{self, Field};
use crate::viewer::ui::{commands, dialogs};
use bevy::prelude::{App, InMut, World};
use bevy_egui::egui::containers::menu::{MenuButton, MenuConfig};
use bevy_egui::egui::{self, PopupCloseBehavior, Ui};

const LOOKS: [Preset; 6] = [
    Preset::Iso,
    Preset::Front,
    Preset::Top,
    Preset::Side,
    Preset::CrankAxis,
    Preset::OutputPlane,
];

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Menu, panel);
}

fn item(ui: &mut Ui, world: &mut World, command: Command) {
    let Some(binding) = BINDINGS.iter().find(|binding| binding.command == command) else {
        return;
    };
    let is_enabled = match command {
        Command::Undo => world.resource::<History>().can_undo(),
        Command::Redo => world.resource::<History>().can_redo(),
        Command::Assembly => {
            with::<Navigator, _>(world, |navigator| navigator.other_assembly().is_some())
        }
        Command::Branch => with::<Navigator, _>(world, |navigator| navigator.has_other_branch()),
        _ => true,
    };
    let button =
        egui::Button::new(binding.words.text()).shortcut_text(binding.shortcut_text(ui.ctx()));
    if ui
        .add_enabled(is_enabled, button)
        .named(binding.words.0)
        .clicked()
    {
        commands::run(world, command);
    }
}

fn items(ui: &mut Ui, world: &mut World, commands: &[Command]) {
    commands
        .iter()
        .for_each(|command| item(ui, world, *command));
}

fn recent_files(ui: &mut Ui, world: &mut World) {
    let recent = world.resource::<Preferences>().recent.clone();
    ui.add_enabled_ui(!recent.is_empty(), |ui| {
        let menu = ui.menu_button(t!("menu-recent"), |ui| {
            for (index, path) in recent.iter().enumerate() {
                let button = egui::Button::new(path.display().to_string());
                let button = ui.add(button.wrap_mode(egui::TextWrapMode::Extend));
                if button.named(&format!("recent {index}")).clicked() {
                    files::open_or_complain(world, path);
                }
            }
        });
        menu.response.named("menu-recent");
    });
}

fn file(ui: &mut Ui, world: &mut World) {
    items(
        ui,
        world,
        &[Command::NewMechanism, Command::NewConstruction],
    );
    items(ui, world, &[Command::Open, Command::Examples]);
    recent_files(ui, world);
    ui.separator();
    items(ui, world, &[Command::Save, Command::SaveAs]);
    items(ui, world, &[Command::Export, Command::Screenshot]);
    ui.separator();
    item(ui, world, Command::Quit);
}

fn edit(ui: &mut Ui, world: &mut World) {
    items(ui, world, &[Command::Undo, Command::Redo]);
    ui.separator();
    copy::items(ui, world);
    ui.separator();
    let mut view = world.resource_mut::<ShownView>();
    if widgets::button_if(ui, !view.labels.is_empty(), message!("menu-unpin-labels")) {
        view.labels.clear();
    }
    item(ui, world, Command::Line);
    ui.separator();
    let shown = world.run_system_cached_with(convert::items, ui);
    shown.expect("the session exists");
}

fn view(ui: &mut Ui, world: &mut World) {
    item(ui, world, Command::Fit);
    items(ui, world, &LOOKS.map(Command::Look));
    ui.separator();
    for (name, view) in world.resource::<OpenDocument>().views.clone() {
        if ui.button(&name).named(&format!("view {name}")).clicked() {
            dialogs::views::take_up(world, view);
        }
    }
    if widgets::button(ui, message!("menu-named-views")) {
        dialogs::views::open(world);
    }
    ui.separator();
    items(ui, world, &[Command::Measure, Command::Dark]);
    items(ui, world, &[Command::Scale(1), Command::Scale(-1)]);
}

fn motion(ui: &mut Ui, world: &mut World) {
    item(ui, world, Command::Play);
    if world.resource::<OpenDocument>().kind.has_links() {
        items(ui, world, &[Command::Turn(1), Command::Turn(-1)]);
        items(
            ui,
            world,
            &[Command::Extreme, Command::Assembly, Command::Branch],
        );
    }
    ui.separator();
    let speed = world.resource::<Playback>().speed;
    let field = Field::number(message!("menu-speed"), 1.0, -1440.0..=1440.0);
    if let Some(speed) = field.show_named(ui, &mut world.resource_mut::<Notice>(), speed) {
        world.resource_mut::<Playback>().speed = speed;
    }
}

/// Each is named in itself, for those who cannot read the present one.
pub fn caption_of(language: Language) -> widgets::Caption<'static> {
    widgets::Caption {
        id: language.code(),
        words: language.speak(|| t!("language-own-name")),
    }
}

fn languages(ui: &mut Ui, world: &mut World) {
    for option in Language::ALL {
        let caption = caption_of(option);
        let radio = ui.radio(option == Language::interface(), caption.words);
        if radio.named(caption.id).clicked() {
            language::choose(world, option);
            ui.ctx().request_repaint();
        }
    }
}

fn menu(ui: &mut Ui, world: &mut World, title: Message, body: fn(&mut Ui, &mut World)) {
    let button = ui.menu_button(title.text(), |ui| body(ui, world));
    button.response.named(title.0);
}

fn panel(InMut(ui): InMut<Ui>, world: &mut World) {
    menu(ui, world, message!("menu-file"), file);
    menu(ui, world, message!("menu-edit"), edit);
    menu(ui, world, message!("menu-view"), view);
    // It stays open, since its entries are clicked again and again.
    let lasting = MenuConfig::new().close_behavior(PopupCloseBehavior::CloseOnClickOutside);
    let button = MenuButton::new(t!("menu-motion")).config(lasting);
    let (button, _) = button.ui(ui, |ui| motion(ui, world));
    button.named("menu-motion");
    menu(ui, world, message!("menu-language"), languages);
    if widgets::button(ui, message!("menu-help")) {
        commands::run(world, Command::Help);
    }
}
