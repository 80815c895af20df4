//! Moving a four-bar about its existence diagram.

use crate::document::{Direction, Layer, Subject, View};
use crate::family::four_bar::{self, existence};
use crate::geometry::V3;
use crate::language::{Language, message, t};
use crate::viewer::probe::Named;
use crate::viewer::session::{Editor, Memo, Navigator, Notice};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::viewport::pointer::DiagramPointDragged;
use crate::viewer::ui::widgets::{self, Field};
use bevy::prelude::{App, InMut, Local, On};
use bevy_egui::egui::{self, Ui};

const CRANK: usize = 1;
/// Each ratio with the link whose length it gives in cranks.
const RATIOS: [(&str, usize); 3] = [("λ₂", 2), ("λ₃", 3), ("λ₄", 0)];
const SLICES: [(Direction, &str); 3] = [
    (Direction::X, "λ₂ "),
    (Direction::Z, "λ₃ "),
    (Direction::Y, "λ₄ "),
];
const MOST_RATIO: f64 = 1e3;
/// A dragged ratio is a whole number of these parts of a crank, and at least one.
const DRAG_STEPS: f64 = 100.0;

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Design, panel).add_observer(follow_drag);
}

fn follow_drag(drag: On<DiagramPointDragged>, mut editor: Editor, mut navigator: Navigator) {
    let Ok(lengths) = four_bar::lengths(&editor.document.design) else {
        return;
    };
    let point = V3::from_fn(|axis, _| match drag.slice.normal[axis] {
        0.0 => {
            (drag.to[axis].min(MOST_RATIO) * DRAG_STEPS)
                .round()
                .max(1.0)
                / DRAG_STEPS
        }
        _ => drag.slice.origin[axis],
    });
    editor.set_parameters(&existence::lengths(&point, lengths[CRANK]));
    navigator.edit_view(|view| view.layers.insert(Layer::Slice, true));
}

fn ratios(ui: &mut Ui, editor: &mut Editor, lengths: [f64; 4]) {
    widgets::heading(ui, t!("existence-panel-four-bar"));
    for (name, link) in RATIOS {
        let field = Field::number(name, 0.01, 0.001..=MOST_RATIO);
        if let Some(ratio) =
            field.show_named(ui, &mut editor.notice, lengths[link] / lengths[CRANK])
        {
            editor.document.design.set(link, ratio * lengths[CRANK]);
        }
    }
    ui.label(t!("existence-panel-snap"));
    ui.horizontal(|ui| {
        for (text, to_edge) in [
            (message!("existence-panel-face"), false),
            (message!("existence-panel-edge"), true),
        ] {
            if widgets::button(ui, text) {
                editor.set_parameters(&existence::snapped(lengths, to_edge));
            }
        }
    });
}

/// The titles of the cells within a box, in a language.
type CellTitles = Memo<([f64; 3], Language), Vec<String>>;

fn cell_titles(sizes: [f64; 3]) -> Vec<String> {
    let mut titles = vec![t!("existence-panel-all-cells").to_owned()];
    let cells = existence::cells(&sizes.into());
    titles.extend(cells.iter().map(|cell| cell.class.description()));
    titles
}

fn choose_cell(ui: &mut Ui, chosen: &mut usize, titles: &[String]) {
    let list = egui::ComboBox::from_id_salt("cell")
        .width(ui.available_width() - 8.0)
        .truncate()
        .selected_text(titles.get(*chosen).cloned().unwrap_or_default());
    let list = list.show_ui(ui, |ui| {
        for (cell, title) in titles.iter().enumerate() {
            ui.selectable_value(chosen, cell, title)
                .named(&format!("cell {cell}"));
        }
    });
    list.response.named("cells");
}

fn diagram(
    ui: &mut Ui,
    notice: &mut Notice,
    view: &mut View,
    lengths: [f64; 4],
    titles: &mut CellTitles,
) {
    ui.label(t!("existence-panel-slice"));
    if widgets::choice(ui, &mut view.slice, &SLICES) {
        view.layers.insert(Layer::Slice, true);
    }
    widgets::heading(ui, t!("existence-panel-diagram"));
    // The box is fixed once it has been seen, so it does not leap while the point is moved.
    let sizes = view
        .bounds
        .get_or_insert([existence::usual_box(lengths); 3]);
    ui.label(t!("existence-panel-box"));
    ui.horizontal(|ui| {
        for (size, (ratio, _)) in sizes.iter_mut().zip(RATIOS) {
            let id = format!("box {ratio}");
            let name = widgets::Caption {
                id: &id,
                words: ratio,
            };
            Field::number(name, 0.02, View::BOX_SIZES).edit(ui, notice, size);
        }
    });
    let titles = titles.get((*sizes, Language::interface()), || cell_titles(*sizes));
    choose_cell(ui, &mut view.cell, titles);
}

fn panel(
    InMut(ui): InMut<Ui>,
    mut navigator: Navigator,
    mut editor: Editor,
    mut titles: Local<CellTitles>,
) {
    if navigator.view.show == Subject::Existence
        && let Ok(lengths) = four_bar::lengths(&editor.document.design)
    {
        ratios(ui, &mut editor, lengths);
        navigator.edit_view(|view| diagram(ui, &mut editor.notice, view, lengths, &mut titles));
    }
}
