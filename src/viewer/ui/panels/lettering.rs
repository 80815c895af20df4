//! The lettering of the figure, and the author's notes and dimensions.

use crate::document::{Typeface, View};
use crate::viewer::probe::Named;
use crate::viewer::render::ComposedScene;
use crate::viewer::session::{Annotating, Navigator, Notice};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::viewport::annotate::edit_words;
use crate::viewer::ui::widgets::{self, Field};
use bevy::prelude::{App, Commands, InMut, Res, ResMut, World};
use bevy_egui::egui::{self, Ui};

const TYPEFACES: [(Typeface, &str); 2] = [(Typeface::Serif, "serif"), (Typeface::Sans, "sans")];

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Design, panel);
}

fn style(ui: &mut Ui, notice: &mut Notice, view: &mut View) {
    ui.horizontal(|ui| {
        for (typeface, name) in TYPEFACES {
            ui.selectable_value(&mut view.font, typeface, name)
                .named(name);
        }
        Field::number("pt", 0.05, View::FONT_SIZES).edit(ui, notice, &mut view.font_pt);
        ui.label("pt");
    });
    ui.horizontal(|ui| {
        let mut is_fixed = view.decimals.is_some();
        ui.checkbox(&mut is_fixed, "decimals")
            .named("fixed decimals");
        let mut decimals = view.decimals.unwrap_or(2) as f64;
        if is_fixed {
            Field::number("decimals", 0.05, 0.0..=View::MOST_DECIMALS as f64).edit(
                ui,
                notice,
                &mut decimals,
            );
        }
        view.decimals = is_fixed.then_some(decimals.round() as usize);
    });
}

fn tools(ui: &mut Ui, annotating: &mut Annotating) {
    let is_note = *annotating == Annotating::Note;
    let is_distance = matches!(annotating, Annotating::Distance(_));
    ui.horizontal(|ui| {
        if widgets::toggle(ui, "Note", is_note, "Click what the note is about") {
            *annotating = if is_note {
                Annotating::Nothing
            } else {
                Annotating::Note
            };
        }
        if widgets::toggle(ui, "Dimension", is_distance, "Click its two ends") {
            *annotating = if is_distance {
                Annotating::Nothing
            } else {
                Annotating::Distance(None)
            };
        }
    });
    widgets::small(
        ui,
        match annotating {
            Annotating::Note => "Click what the note is about.",
            Annotating::Distance(None) => "Click the first end.",
            Annotating::Distance(_) => "Click the second end.",
            _ => "Double-click a label to reword or hide it.",
        },
    );
}

/// The id of the addition that is to go.
fn additions(ui: &mut Ui, view: &View) -> Option<String> {
    let mut removed = None;
    for id in view.addition_ids() {
        ui.horizontal(|ui| {
            if ui
                .small_button("×")
                .named(&format!("remove {id}"))
                .clicked()
            {
                removed = Some(id.clone());
            }
            let line = match view.words_of(&id) {
                Some("") => format!("{id}: hidden"),
                Some(words) => format!("{id}: {words}"),
                None => id,
            };
            ui.add(egui::Label::new(egui::RichText::new(line).small()).truncate());
        });
    }
    removed
}

fn panel(
    InMut(ui): InMut<Ui>,
    mut navigator: Navigator,
    mut notice: ResMut<Notice>,
    mut annotating: ResMut<Annotating>,
    composed: Res<ComposedScene>,
    mut commands: Commands,
) {
    widgets::section(ui, "Lettering", false, |ui| {
        navigator.edit_view(|view| style(ui, &mut notice, view));
        if composed.scene().is_some() {
            tools(ui, &mut annotating);
        }
        if let Some(id) = additions(ui, &navigator.view) {
            commands.queue(move |world: &mut World| {
                edit_words(world, |view| view.remove_addition(&id))
            });
        }
    });
}
