//! The name and the numbers of the design.

use crate::document::symbol;
use crate::mechanism::{Design, Measure, Specification};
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
    let mut name = editor.document.name.clone().unwrap_or_default();
    let field = egui::TextEdit::singleline(&mut name)
        .hint_text(format!("name of this {}", editor.document.kind.id()))
        .desired_width(f32::INFINITY);
    if ui.add(field).named("name").changed() {
        editor.document.name = Some(name).filter(|name| !name.trim().is_empty());
    }
}

/// Ends a row with what its number means, cut short where the panel is too narrow.
fn meaning(ui: &mut Ui, words: &str) {
    let label = egui::Label::new(RichText::new(words).small()).truncate();
    ui.add(label).named(words);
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
        meaning(ui, parameter.meaning);
    }
    pointed
}

fn rod_radius(ui: &mut Ui, editor: &mut Editor) {
    ui.label("rod")
        .on_hover_text("radius of the rods, for drawing and for collisions");
    let usual = || editor.mechanism.usual_rod_radius();
    let radius = editor.document.rod_radius.unwrap_or_else(usual);
    if let Some(radius) = widgets::measure(ui, editor, "rod radius", Measure::Link, radius) {
        editor.document.rod_radius = Some(radius);
    }
    meaning(ui, "radius");
}

fn panel(
    InMut(ui): InMut<Ui>,
    mut editor: Editor,
    elsewhere: Res<EditedElsewhere>,
    mut pointed: ResMut<PointedDimension>,
) {
    ui.add_space(5.0);
    name(ui, &mut editor);
    match &editor.document.unit {
        Some(unit) => widgets::heading(ui, &format!("Dimensions ({unit})")),
        None => widgets::heading(ui, "Dimensions"),
    }
    let grid = egui::Grid::new("dimensions")
        .num_columns(3)
        .min_col_width(14.0);
    grid.spacing([5.0, 3.0]).show(ui, |ui| {
        if !elsewhere
            .0
            .iter()
            .any(|applies| applies(&editor.document.design))
        {
            pointed.set_if_neq(PointedDimension(parameters(ui, &mut editor)));
        }
        if editor.document.kind.has_links() && !editor.mechanism.solver().is_planar() {
            rod_radius(ui, &mut editor);
        }
    });
}
