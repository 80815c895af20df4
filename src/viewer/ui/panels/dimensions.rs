//! The name and the numbers of the design.

use crate::document::symbol;
use crate::language::t;
use crate::mechanism::{Design, Parameter, Specification};
use crate::viewer::probe::Named;
use crate::viewer::session::{Editor, PointedDimension};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::widgets;
use bevy::prelude::{App, DetectChangesMut, InMut, Res, ResMut, Resource};
use bevy_egui::egui::{self, RichText, Ui};

/// Tests for the designs whose numbers another panel edits.
#[derive(Resource, Default)]
struct EditedElsewhere(Vec<fn(&Design) -> bool>);

pub fn plugin(app: &mut App) {
    app.init_resource::<EditedElsewhere>()
        .add_panel(Dock::Design, panel);
}

/// Designs of type `T` have an editor of their own, so their numbers are not listed here.
pub fn leave_out<T: Specification>(app: &mut App) {
    let mut tests = app.world_mut().get_resource_or_init::<EditedElsewhere>();
    tests.0.push(|design| design.get::<T>().is_some());
}

fn name(ui: &mut Ui, editor: &mut Editor) {
    let mut name = editor.document.shown_name().unwrap_or_default().to_owned();
    let field = egui::TextEdit::singleline(&mut name)
        .hint_text(t!("sizes-name-hint"))
        .desired_width(f32::INFINITY);
    if ui.add(field).named("name").changed() {
        editor.document.name = Some(name).filter(|name| !name.trim().is_empty());
    }
}

/// Ends a row with what its number means.
fn meaning(ui: &mut Ui, parameter: &Parameter) {
    let label = egui::Label::new(RichText::new(parameter.meaning).small()).wrap();
    ui.add(label)
        .named(&format!("meaning of {}", parameter.name));
    ui.end_row();
}

/// Returns the name of the one that is pointed at or dragged.
fn parameters(ui: &mut Ui, editor: &mut Editor) -> Option<String> {
    let mut pointed = None;
    for (index, parameter) in editor.document.design.parameters().iter().enumerate() {
        let row = ui.label(symbol(&parameter.name)).rect;
        if widgets::is_pointed_at(ui, row) {
            pointed = Some(parameter.name.clone());
        }
        let new = widgets::measure(
            ui,
            editor,
            &parameter.name,
            parameter.measure,
            parameter.value,
        );
        if let Some(value) = new {
            editor.document.design.set(index, value);
        }
        meaning(ui, parameter);
    }
    pointed
}

fn panel(
    InMut(ui): InMut<Ui>,
    mut editor: Editor,
    elsewhere: Res<EditedElsewhere>,
    mut pointed: ResMut<PointedDimension>,
) {
    ui.add_space(5.0);
    name(ui, &mut editor);
    let is_listed = !elsewhere
        .0
        .iter()
        .any(|applies| applies(&editor.document.design));
    match editor.document.shown_unit() {
        Some(unit) => widgets::heading(ui, &t!("sizes-title-in-unit", unit)),
        None => widgets::heading(ui, t!("sizes-title")),
    }
    if is_listed {
        let grid = egui::Grid::new("dimensions")
            .num_columns(3)
            .min_col_width(14.0)
            .spacing([5.0, 3.0]);
        let name = grid.show(ui, |ui| parameters(ui, &mut editor)).inner;
        pointed.set_if_neq(PointedDimension(name));
        ui.add_space(4.0);
    }
}
