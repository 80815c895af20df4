//! Choosing a circuit, and saying why the mechanism does not close.

use crate::document::{Subject, View};
use crate::export::require_assembly;
use crate::language::{Language, t};
use crate::mechanism::Progress;
use crate::report::analysis;
use crate::scene::{Request, Role};
use crate::viewer::probe::Named;
use crate::viewer::session::{Memo, Navigator, Preferences, Search, Session, Stamp};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::widgets;
use bevy::prelude::{App, InMut, Local, Res};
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
        ui.label(RichText::new(t!("results-circuit")).size(13.0).strong());
        for (circuit, number) in mechanism.circuits.iter().zip(1..) {
            let label = ui.selectable_label(number == navigator.view.circuit, number.to_string());
            let label = label.named(&format!("circuit {number}"));
            if label
                .on_hover_ui(|ui| widgets::small(ui, analysis::motion(circuit, &mechanism)))
                .clicked()
            {
                navigator.choose_circuit(number);
            }
        }
    });
    widgets::small(ui, analysis::motion(shown, &mechanism));
}

/// A Greek letter is a symbol, and keeps its case.
fn sentence(clause: &str) -> String {
    let mut letters = clause.chars();
    let first: String = match letters.next() {
        Some('i') if Language::current() == Language::Azerbaijani => 'İ'.into(),
        Some(greek @ 'α'..='ω') => greek.into(),
        other => other.into_iter().flat_map(char::to_uppercase).collect(),
    };
    format!("{first}{}.", letters.as_str())
}

/// This panel speaks of the mechanism itself, whatever the subject.
fn why_it_is_open(session: &Session) -> Option<String> {
    let view = View {
        show: Subject::Construction,
        ..session.view.0.clone()
    };
    let request = Request {
        view: &view,
        ..session.request()
    };
    Some(sentence(&require_assembly(&request).err()?.to_string()))
}

fn warnings(
    InMut(ui): InMut<Ui>,
    session: Session,
    search: Res<Search>,
    preferences: Res<Preferences>,
    mut why_open: Local<Memo<Stamp, Option<String>>>,
) {
    let warning = |words: &str| widgets::inked(words, Role::Warning, preferences.palette());
    if search.is_running() {
        match search.progress() {
            Some(progress) => widgets::progress(ui, t!("results-further-circuits"), progress),
            None => drop(ui.label(t!("results-searching"))),
        }
    } else if search.progress().is_some_and(Progress::is_cancelled) {
        ui.label(warning(t!("results-search-stopped")))
            .named("search stopped");
    } else if session.mechanism.design != session.document.design {
        let words = t!("results-out-of-date");
        ui.label(warning(words)).named("out of date");
    }
    if let Some(why) = why_open.get(session.stamp(), || why_it_is_open(&session)) {
        ui.label(warning(why)).named("cannot close");
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sentence_begins_with_the_capital_of_its_language() {
        assert_eq!(Language::English.speak(|| sentence("it is")), "It is.");
        assert_eq!(Language::Russian.speak(|| sentence("ёмкость")), "Ёмкость.");
        let clauses = ["iki", "ıx", "ən", "φ = 0"];
        let sentences = Language::Azerbaijani.speak(|| clauses.map(sentence));
        assert_eq!(sentences, ["İki.", "Ix.", "Ən.", "φ = 0."]);
    }
}
