//! The lettering of the figure, and the author's notes and dimensions.

use super::menu;
use crate::document::{Typeface, View};
use crate::language::{Language, Message, message, t};
use crate::numbers::DecimalMark;
use crate::viewer::probe::Named;
use crate::viewer::render::ComposedScene;
use crate::viewer::session::{Annotating, Navigator, Notice};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::viewport::annotate::edit_words;
use crate::viewer::ui::widgets::{self, Caption, Field};
use bevy::prelude::{App, Commands, InMut, Res, ResMut, World};
use bevy_egui::egui::{self, Ui};

const TYPEFACES: [(Typeface, Message); 2] = [
    (Typeface::Serif, message!("lettering-serif")),
    (Typeface::Sans, message!("lettering-sans")),
];

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Design, panel);
}

fn language(ui: &mut Ui, view: &mut View) {
    let mut options = vec![(None, Caption::from(message!("lettering-window-language")))];
    options.extend(Language::ALL.map(|own| (Some(own), menu::caption_of(own))));
    widgets::list(ui, "figure language", &mut view.language, &options);
    let mut has_comma = view.decimal_mark == DecimalMark::Comma;
    widgets::checkbox(ui, message!("lettering-decimal-comma"), &mut has_comma);
    view.decimal_mark = if has_comma {
        DecimalMark::Comma
    } else {
        DecimalMark::Point
    };
}

fn style(ui: &mut Ui, notice: &mut Notice, view: &mut View) {
    widgets::choice(ui, &mut view.font, &TYPEFACES);
    let size = Field::number(message!("lettering-points"), 0.05, View::FONT_SIZES);
    view.font_pt = size
        .show_named(ui, notice, view.font_pt)
        .unwrap_or(view.font_pt);
    language(ui, view);
    ui.horizontal_wrapped(|ui| {
        let mut is_fixed = view.decimals.is_some();
        let name = message!("lettering-fixed-decimals");
        widgets::checkbox(ui, name, &mut is_fixed);
        let mut decimals = view.decimals.unwrap_or(2) as f64;
        if is_fixed {
            let name = Caption {
                id: "decimals",
                words: name.text(),
            };
            Field::number(name, 0.05, 0.0..=View::MOST_DECIMALS as f64).edit(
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
        if widgets::toggle(
            ui,
            message!("lettering-note"),
            is_note,
            t!("lettering-click-note"),
        ) {
            *annotating = if is_note {
                Annotating::Nothing
            } else {
                Annotating::Note
            };
        }
        if widgets::toggle(
            ui,
            message!("lettering-dimension"),
            is_distance,
            t!("lettering-dimension-hint"),
        ) {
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
            Annotating::Note => t!("lettering-click-note"),
            Annotating::Distance(None) => t!("lettering-click-first"),
            Annotating::Distance(_) => t!("lettering-click-second"),
            _ => t!("lettering-advice"),
        },
    );
}

/// What a note or a dimension is called. Any other label goes by its id, as in the file.
fn name_of(id: &str, view: &View) -> String {
    if let Some(index) = (0..view.callouts.len()).find(|index| View::note_id(*index) == id) {
        t!("lettering-numbered-note", number = index + 1)
    } else if let Some(index) =
        (0..view.distances.len()).find(|index| View::distance_id(*index) == id)
    {
        t!("lettering-numbered-distance", number = index + 1)
    } else {
        id.to_owned()
    }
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
            let label = name_of(&id, view);
            let line = match view.words_of(&id) {
                Some("") => t!("lettering-hidden", label),
                Some(words) => format!("{label}: {words}"),
                None => label,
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
    widgets::section(ui, message!("lettering-title"), false, |ui| {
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
