//! Choosing the axes and the colours of the design map.

use crate::document::{MapColour, Subject, View, symbol};
use crate::language::{Message, message, t};
use crate::numbers::significant;
use crate::scene::subjects::map;
use crate::viewer::probe::Named;
use crate::viewer::session::{Editor, Navigator};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::widgets::{self, Field};
use bevy::prelude::{App, InMut};
use bevy_egui::egui::{self, Ui};

const COLOURS: [(MapColour, Message); 3] = [
    (MapColour::Swing, message!("map-panel-by-swing")),
    (MapColour::TimeRatio, message!("map-panel-by-time-ratio")),
    (MapColour::Feasibility, message!("map-panel-by-feasibility")),
];

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Design, panel);
}

/// Edits an axis in the spelling of a view, NAME=FROM:TO:COUNT.
fn edit_axis(ui: &mut Ui, editor: &mut Editor, title: Message, spelt: &mut String) {
    let Ok(before) = editor.document.axis(spelt, None) else {
        return;
    };
    let parameters = editor.document.design.parameters();
    let mut axis = before;
    widgets::heading(ui, title.text());
    ui.horizontal(|ui| {
        let name = |index: usize| symbol(&parameters[index].name);
        let list = egui::ComboBox::from_id_salt("parameter").width(50.0);
        list.show_index(ui, &mut axis.parameter, parameters.len(), name)
            .named(title.0);
        let cells = Field::number(message!("map-panel-cells"), 1.0, 2.0..=1000.0);
        if let Some(count) = cells.show_named(ui, &mut editor.notice, axis.count as f64) {
            axis.count = count.round() as u64;
        }
    });
    let parameter = &parameters[before.parameter];
    ui.horizontal(|ui| {
        for (end, word) in [
            (&mut axis.from, message!("field-from")),
            (&mut axis.to, message!("field-to")),
        ] {
            ui.label(word.text());
            let id = format!("{} {}", title.0, word.0);
            let name = widgets::Caption {
                id: &id,
                words: title.text(),
            };
            *end = widgets::measure(ui, editor, name, parameter.measure, *end).unwrap_or(*end);
        }
    });
    if axis.parameter != before.parameter {
        *spelt = map::usual_range(&editor.mechanism, axis.parameter);
    } else if axis != before {
        let [from, to] = [axis.from, axis.to].map(|end| significant(end, 12));
        *spelt = format!("{}={from}:{to}:{}", parameter.name, axis.count);
    }
}

fn options(ui: &mut Ui, editor: &mut Editor, view: &mut View) {
    if view.vary.len() != 2 {
        let usual = |parameter| map::usual_range(&editor.mechanism, parameter);
        view.vary = [0, 1].map(usual).to_vec();
    }
    for (index, title) in [message!("map-panel-across"), message!("map-panel-up")]
        .into_iter()
        .enumerate()
    {
        ui.push_id(index, |ui| {
            edit_axis(ui, editor, title, &mut view.vary[index])
        });
    }
    widgets::heading(ui, t!("map-panel-colour-by"));
    widgets::choice(ui, &mut view.colour_by, &COLOURS);
}

fn panel(InMut(ui): InMut<Ui>, mut navigator: Navigator, mut editor: Editor) {
    if navigator.view.show == Subject::Map {
        navigator.edit_view(|view| options(ui, &mut editor, view));
    }
}
