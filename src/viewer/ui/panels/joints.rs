//! The joint table of a loop, with its input and output.

use super::dimensions;
use crate::family::single_loop::{COLUMNS, ChainDesign, MOST_JOINTS, Port};
use crate::language::{message, t};
use crate::mechanism::{JointKind, Specification};
use crate::viewer::probe::Named;
use crate::viewer::session::{Editor, OpenDocument, PointedDimension};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::widgets;
use bevy::prelude::{App, DetectChangesMut, InMut, Res, ResMut, Resource};
use bevy_egui::egui::{self, RichText, Ui};

/// The share of the window's height that the table may take.
const MOST_HEIGHT: f32 = 0.3;

#[derive(Resource)]
struct TableIsShown(bool);

pub fn plugin(app: &mut App) {
    dimensions::leave_out::<ChainDesign>(app);
    app.insert_resource(TableIsShown(true))
        .add_panel(Dock::Design, switch)
        .add_panel(Dock::Edge, table);
}

fn switch(InMut(ui): InMut<Ui>, document: Res<OpenDocument>, mut is_shown: ResMut<TableIsShown>) {
    if document.design.get::<ChainDesign>().is_some() {
        widgets::checkbox(ui, message!("joints-table"), &mut is_shown.0);
    }
}

enum Resize {
    AddAfter(usize),
    Remove(usize),
}

impl Resize {
    /// The input, the output and the points stay with their links.
    fn apply(self, chain: &mut ChainDesign) {
        let count = chain.rows.len();
        let (first_moved, by) = match self {
            Self::AddAfter(joint) => {
                chain.rows.insert(joint + 1, chain.rows[joint]);
                ((joint + 1).min(count - 1), 1)
            }
            Self::Remove(joint) => {
                chain.rows.remove(joint);
                ((joint + 1).min(count - 1), -1)
            }
        };
        let last = chain.rows.len() - 1;
        let ports = [&mut chain.input.joint, &mut chain.output.joint];
        let links = chain.points.iter_mut().map(|point| &mut point.link);
        for index in links.chain(ports).filter(|index| **index >= first_moved) {
            *index = index.saturating_add_signed(by).min(last);
        }
    }
}

fn choose_kind(ui: &mut Ui, kind: &mut JointKind, joint: usize) {
    ui.spacing_mut().item_spacing.x = 0.0;
    for option in JointKind::ALL {
        ui.selectable_value(kind, option, option.letter())
            .named(&format!("type {}{}", option.letter(), joint + 1))
            .on_hover_text(option.name());
    }
}

/// A button for each variable that the joint has.
fn choose_port(ui: &mut Ui, kind: JointKind, joint: usize, port: &mut Port, name: &str) {
    let turn = (kind != JointKind::Prismatic).then_some((false, "θ"));
    let slide = kind.slides().then_some((true, "d"));
    for (slides, letter) in turn.into_iter().chain(slide) {
        let radio = ui.radio(port.joint == joint && port.slides == slides, letter);
        if radio
            .named(&format!("{name} {letter}{}", joint + 1))
            .clicked()
        {
            *port = Port {
                joint,
                slides,
                zero: 0.0,
            };
        }
    }
}

fn choose_resize(ui: &mut Ui, joint: usize, count: usize) -> Option<Resize> {
    let add = ui.add_enabled(count < MOST_JOINTS, egui::Button::new("+"));
    let add = add.named(&format!("add {}", joint + 1));
    let adds = add.on_hover_text(t!("joints-add-after")).clicked();
    let remove = ui.add_enabled(count > 2, egui::Button::new("−"));
    let removes = remove.on_hover_text(t!("button-take-out")).clicked();
    let added = adds.then_some(Resize::AddAfter(joint));
    added.or(removes.then_some(Resize::Remove(joint)))
}

/// Returns the name of the dimension that is pointed at or dragged.
fn rows(ui: &mut Ui, editor: &mut Editor, chain: &mut ChainDesign) -> Option<String> {
    for title in [
        t!("joints-joint"),
        t!("joints-type"),
        "a",
        "α",
        "d",
        "θ",
        t!("joints-input"),
        t!("joints-output"),
    ] {
        ui.label(RichText::new(title).strong());
    }
    ui.end_row();
    let names = chain.joint_names();
    let mut input = chain.input;
    let mut output = chain.output;
    let mut resize = None;
    let mut pointed = None;
    for (joint, row) in chain.rows.iter_mut().enumerate() {
        ui.label(format!("{} ({})", joint + 1, names[joint]));
        ui.horizontal(|ui| choose_kind(ui, &mut row.kind, joint));
        for ((name, measure, _), value) in COLUMNS.into_iter().zip(&mut row.numbers) {
            let name = format!("{name}{}", joint + 1);
            let cell = ui.scope(|ui| widgets::measure(ui, editor, &name, measure, *value));
            *value = cell.inner.unwrap_or(*value);
            if widgets::holds_pointer(ui, cell.response.rect) {
                pointed = Some(name);
            }
        }
        ui.horizontal(|ui| choose_port(ui, row.kind, joint, &mut input, "input"));
        ui.horizontal(|ui| choose_port(ui, row.kind, joint, &mut output, "output"));
        resize = resize.or(ui
            .horizontal(|ui| choose_resize(ui, joint, names.len()))
            .inner);
        ui.end_row();
    }
    // Choosing the other port's variable swaps the two.
    if input.joint == output.joint && input.slides == output.slides {
        std::mem::swap(&mut chain.input, &mut chain.output);
    } else {
        chain.input = input;
        chain.output = output;
    }
    if let Some(resize) = resize {
        resize.apply(chain);
    }
    for port in [&mut chain.input, &mut chain.output] {
        let kind = chain.rows[port.joint].kind;
        port.slides = kind == JointKind::Prismatic || port.slides && kind.slides();
    }
    pointed
}

fn table(
    InMut(ui): InMut<Ui>,
    mut editor: Editor,
    is_shown: Res<TableIsShown>,
    mut pointed: ResMut<PointedDimension>,
) {
    let Some(before) = editor.document.design.get::<ChainDesign>().cloned() else {
        return;
    };
    if !is_shown.0 {
        return;
    }
    let mut chain = before.clone();
    let height = MOST_HEIGHT * ui.ctx().content_rect().height();
    let scroll = egui::ScrollArea::both()
        .max_height(height)
        .min_scrolled_height(height)
        .auto_shrink([false, true]);
    let grid = egui::Grid::new("joints").striped(true).spacing([8.0, 1.0]);
    egui::Panel::bottom("joints").show(ui, |ui| {
        scroll.show(ui, |ui| {
            let name = grid.show(ui, |ui| rows(ui, &mut editor, &mut chain)).inner;
            pointed.set_if_neq(PointedDimension(name));
        });
    });
    if chain != before && editor.notice.check(chain.check()).is_some() {
        editor.document.design = chain.into();
    }
}
