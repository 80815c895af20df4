//! Choosing a circuit, and saying why the mechanism does not close.

use crate::document::{Subject, View};
use crate::export::require_assembly;
use crate::mechanism::Progress;
use crate::report::analysis;
use crate::scene::{Request, Role};
use crate::viewer::probe::Named;
use crate::viewer::session::{Navigator, Preferences, Search, Session};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::widgets;
use bevy::prelude::{App, InMut, Res};
use bevy_egui::egui::{RichText, Ui};

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::ResultsHead, choice)
        .add_panel(Dock::ResultsHead, warnings)
        .for_mechanisms();
}

fn choice(InMut(ui): InMut<Ui>, mut navigator: Navigator) {
    ui.add_space(5.0);
    let mechanism = navigator.mechanism.shared();
    let Some(shown) = navigator.view.circuit_of(&mechanism) else {
        return;
    };
    ui.horizontal_wrapped(|ui| {
        ui.label(RichText::new("Circuit").size(13.0).strong());
        for (circuit, number) in mechanism.circuits.iter().zip(1..) {
            let label = ui.selectable_label(number == navigator.view.circuit, number.to_string());
            let label = label.named(&format!("circuit {number}"));
            if label
                .on_hover_text(analysis::motion(circuit, &mechanism))
                .clicked()
            {
                navigator.choose_circuit(number);
            }
        }
        widgets::small(ui, analysis::motion(shown, &mechanism));
    });
}

fn sentence(clause: &str) -> String {
    let mut letters = clause.chars();
    let first = letters.next().filter(char::is_ascii_lowercase);
    match first {
        Some(first) => format!("{}{}.", first.to_ascii_uppercase(), letters.as_str()),
        None => format!("{clause}."),
    }
}

fn warnings(
    InMut(ui): InMut<Ui>,
    session: Session,
    search: Res<Search>,
    preferences: Res<Preferences>,
) {
    let warning = |words: &str| widgets::inked(words, Role::Warning, preferences.palette());
    if search.is_running() {
        match search.progress() {
            Some(progress) => widgets::progress(ui, "Further circuits", progress),
            None => drop(ui.label("Searching for circuits…")),
        }
    } else if search.progress().is_some_and(Progress::is_cancelled) {
        ui.label(warning(
            "The search was stopped, so circuits may be missing.",
        ))
        .named("search stopped");
    } else if session.mechanism.design != session.document.design {
        let words = "These dimensions could not be solved. What is shown is for the ones before.";
        ui.label(warning(words)).named("out of date");
    }
    // This panel speaks of the mechanism itself, whatever the subject.
    let view = View {
        show: Subject::Construction,
        ..session.view.0.clone()
    };
    let request = Request {
        view: &view,
        ..session.request()
    };
    if let Err(error) = require_assembly(&request) {
        ui.label(warning(&sentence(&error.to_string())))
            .named("cannot close");
    }
}
