//! The menus, and the tabs that choose what is shown.

use super::keys::{COMMANDS, Command, shortcut_text};
use super::{Interface, dialogs::Dialog, widgets};
use crate::document::Subject;
use crate::mechanism::Kind;
use crate::scene::Preset;
use crate::viewer::probe::Named;
use crate::viewer::session::Session;
use bevy_egui::egui::{self, Ui};

const TABS: [(Subject, &str); 9] = [
    (Subject::Construction, "Construction"),
    (Subject::Extremes, "Extremes"),
    (Subject::Synthesis, "Synthesis"),
    (Subject::Existence, "Existence"),
    (Subject::Positions, "Positions"),
    (Subject::Velocities, "Velocities"),
    (Subject::Accelerations, "Accelerations"),
    (Subject::Psi, "Plots"),
    (Subject::Map, "Design map"),
];

fn items(ui: &mut Ui, commands: &[Command], interface: &mut Interface, session: &mut Session) {
    for (command, text, modifiers, key) in commands
        .iter()
        .filter_map(|command| COMMANDS.into_iter().find(|entry| entry.0 == *command))
    {
        let enabled = (command != Command::Undo || session.can_undo())
            && (command != Command::Redo || session.can_redo());
        if ui
            .add_enabled(
                enabled,
                egui::Button::new(text).shortcut_text(shortcut_text(ui.ctx(), modifiers, key)),
            )
            .named(text)
            .clicked()
        {
            command.run(interface, session);
        }
    }
}

fn file(ui: &mut Ui, interface: &mut Interface, session: &mut Session) {
    items(ui, &[Command::Open, Command::Examples], interface, session);
    ui.add_enabled_ui(!interface.preferences.recent.is_empty(), |ui| {
        let recent = ui.menu_button("Recent files", |ui| {
            for (index, path) in interface.preferences.recent.iter().enumerate() {
                if ui
                    .add(
                        egui::Button::new(path.display().to_string())
                            .wrap_mode(egui::TextWrapMode::Extend),
                    )
                    .named(&format!("recent {index}"))
                    .clicked()
                {
                    session.open(path);
                }
            }
        });
        recent.response.named("Recent files");
    });
    ui.separator();
    items(
        ui,
        &[
            Command::Save,
            Command::SaveAs,
            Command::Export,
            Command::Screenshot,
        ],
        interface,
        session,
    );
    ui.separator();
    items(ui, &[Command::Quit], interface, session);
}

fn edit(ui: &mut Ui, interface: &mut Interface, session: &mut Session) {
    items(ui, &[Command::Undo, Command::Redo], interface, session);
    ui.separator();
    if ui
        .add_enabled(
            !session.view.labels.is_empty(),
            egui::Button::new("Place labels automatically"),
        )
        .clicked()
    {
        session.view.labels.clear();
    }
    let chain = session
        .mechanism
        .as_chain(session.view.circuit)
        .ok()
        .filter(|_| session.document.design.kind != Kind::Loop);
    if ui
        .add_enabled(
            chain.is_some(),
            egui::Button::new("Convert to a general loop"),
        )
        .named("Convert")
        .clicked()
    {
        session.document = session.document.as_loop(chain.unwrap_or_default());
    }
}

fn view(ui: &mut Ui, interface: &mut Interface, session: &mut Session) {
    let looks = [
        Preset::Iso,
        Preset::Front,
        Preset::Top,
        Preset::Side,
        Preset::CrankAxis,
        Preset::OutputPlane,
    ]
    .map(Command::Look);
    items(
        ui,
        &[&[Command::Fit], &looks[..]].concat(),
        interface,
        session,
    );
    ui.separator();
    for (name, view) in session.document.views.clone() {
        if ui.button(&name).named(&format!("view {name}")).clicked() {
            session.show_view(view);
        }
    }
    if widgets::button(ui, "Named views…") {
        interface.dialogs.open(Dialog::Views, session);
    }
    ui.separator();
    items(
        ui,
        &[
            Command::Measure,
            Command::Dark,
            Command::Scale(1),
            Command::Scale(-1),
        ],
        interface,
        session,
    );
}

pub fn bar(ui: &mut Ui, interface: &mut Interface, session: &mut Session) {
    egui::MenuBar::new().ui(ui, |ui| {
        ui.menu_button("File", |ui| file(ui, interface, session))
            .response
            .named("File");
        ui.menu_button("Edit", |ui| edit(ui, interface, session))
            .response
            .named("Edit");
        ui.menu_button("View", |ui| view(ui, interface, session))
            .response
            .named("View");
        if widgets::button(ui, "Help") {
            Command::Help.run(interface, session);
        }
        ui.separator();
        ui.spacing_mut().button_padding.x = 6.0;
        let (kind, show) = (session.mechanism.design.kind, session.view.show);
        // The five-link's own construction is that of its extremes.
        for (subject, text) in TABS.into_iter().filter(|(subject, _)| {
            subject.suits(kind) && (kind, *subject) != (Kind::FiveLink, Subject::Extremes)
        }) {
            let selected = show == subject
                || subject == Subject::Psi && show.is_chart() && show != Subject::Map;
            if ui.selectable_label(selected, text).named(text).clicked() && !selected {
                session.show(subject);
            }
        }
    });
}
