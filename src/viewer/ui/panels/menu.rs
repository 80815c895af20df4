//! The menus, and the tabs that choose what is shown.

use crate::document::{Document, Subject};
use crate::error::Result;
use crate::family::construction::built_in;
use crate::scene::Preset;
use crate::viewer::probe::Named;
use crate::viewer::schedule::with;
use crate::viewer::session::history::History;
use crate::viewer::session::{Navigator, OpenDocument, Preferences, Session, ShownView, files};
use crate::viewer::ui::keys::{BINDINGS, Command};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::{commands, dialogs, widgets};
use bevy::prelude::{App, InMut, World};
use bevy_egui::egui::{self, Ui};

/// The tabs of every family, after its own. One plot stands for them all.
const COMMON_TABS: [Subject; 5] = [
    Subject::Positions,
    Subject::Velocities,
    Subject::Accelerations,
    Subject::Psi,
    Subject::Map,
];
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

fn tab_title(subject: Subject) -> &'static str {
    match subject {
        Subject::Construction => "Construction",
        Subject::Extremes => "Extremes",
        Subject::Synthesis => "Synthesis",
        Subject::Existence => "Existence",
        Subject::Positions => "Positions",
        Subject::Velocities => "Velocities",
        Subject::Accelerations => "Accelerations",
        Subject::Psi | Subject::Dpsi | Subject::D2psi | Subject::Pressure => "Plots",
        Subject::Map => "Design map",
    }
}

fn item(ui: &mut Ui, world: &mut World, command: Command) {
    let Some(binding) = BINDINGS.iter().find(|binding| binding.command == command) else {
        return;
    };
    let is_enabled = match command {
        Command::Undo => world.resource::<History>().can_undo(),
        Command::Redo => world.resource::<History>().can_redo(),
        _ => true,
    };
    let button = egui::Button::new(binding.words).shortcut_text(binding.shortcut_text(ui.ctx()));
    if ui
        .add_enabled(is_enabled, button)
        .named(binding.words)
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
        let menu = ui.menu_button("Recent files", |ui| {
            for (index, path) in recent.iter().enumerate() {
                let button = egui::Button::new(path.display().to_string());
                let button = ui.add(button.wrap_mode(egui::TextWrapMode::Extend));
                if button.named(&format!("recent {index}")).clicked() {
                    files::open_or_complain(world, path);
                }
            }
        });
        menu.response.named("Recent files");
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
    let mut view = world.resource_mut::<ShownView>();
    let unpin = egui::Button::new("Place labels automatically");
    if ui.add_enabled(!view.labels.is_empty(), unpin).clicked() {
        view.labels.clear();
    }
    item(ui, world, Command::Line);
    ui.separator();
    convert(
        ui,
        world,
        "Convert",
        "Convert to a general loop",
        |session| {
            session.document.family().to_loop(
                &session.document,
                &session.mechanism,
                session.view.circuit,
            )
        },
    );
    convert(
        ui,
        world,
        "To multibody",
        "Convert to joints and axes",
        |session| {
            session.document.family().to_multibody(
                &session.document,
                &session.mechanism,
                session.view.circuit,
            )
        },
    );
    convert(
        ui,
        world,
        "To construction",
        "Convert to a construction",
        |session| built_in::document(&session.request()),
    );
}

/// An entry that restates the document as another kind, if it can be.
fn convert(
    ui: &mut Ui,
    world: &mut World,
    name: &str,
    words: &str,
    restate: fn(&Session) -> Result<Document>,
) {
    let converted = with::<Session, _>(world, |session| {
        restate(&session)
            .ok()
            .filter(|converted| converted.kind != session.document.kind)
    });
    let button = ui
        .add_enabled(converted.is_some(), egui::Button::new(words))
        .named(name);
    match converted.filter(|_| button.clicked()) {
        Some(same) if same.kind.has_links() => world.resource_mut::<OpenDocument>().0 = same,
        // A construction is another document, which must not be saved over the mechanism's file.
        Some(other) => files::request(world, files::Change::Load(Box::new(other), None)),
        None => {}
    }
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
    if widgets::button(ui, "Named views…") {
        dialogs::views::open(world);
    }
    ui.separator();
    items(ui, world, &[Command::Measure, Command::Dark]);
    items(ui, world, &[Command::Scale(1), Command::Scale(-1)]);
}

fn tabs(ui: &mut Ui, world: &mut World) {
    ui.spacing_mut().button_padding.x = 6.0;
    let open_tab = match world.resource::<ShownView>().show {
        Subject::Dpsi | Subject::D2psi | Subject::Pressure => Subject::Psi,
        subject => subject,
    };
    let family = world.resource::<OpenDocument>().family();
    let offered = family.subjects().iter().chain(&COMMON_TABS);
    for &subject in offered.filter(|subject| family.shows(**subject)) {
        let title = tab_title(subject);
        let tab = ui.selectable_label(subject == open_tab, title).named(title);
        if tab.clicked() && subject != open_tab {
            with::<Navigator, _>(world, |mut navigator| navigator.show(subject));
        }
    }
}

fn menu(ui: &mut Ui, world: &mut World, title: &str, body: fn(&mut Ui, &mut World)) {
    let button = ui.menu_button(title, |ui| body(ui, world));
    button.response.named(title);
}

fn panel(InMut(ui): InMut<Ui>, world: &mut World) {
    egui::MenuBar::new().ui(ui, |ui| {
        menu(ui, world, "File", file);
        menu(ui, world, "Edit", edit);
        menu(ui, world, "View", view);
        if widgets::button(ui, "Help") {
            commands::run(world, Command::Help);
        }
        ui.separator();
        tabs(ui, world);
    });
}
