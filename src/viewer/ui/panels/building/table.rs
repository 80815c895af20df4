//! The table of joints and points, and the tools above it.

use super::{commit, design_of, paste};
use crate::geometry::V3;
use crate::language::{Message, message, t};
use crate::mechanism::multibody::{JointDesign, MultibodyDesign, PointDesign, Port};
use crate::mechanism::{JointKind, Measure};
use crate::numbers::round_step;
use crate::viewer::probe::Named;
use crate::viewer::session::{Building, Editor, Navigator};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::widgets::{self, Field};
use bevy::prelude::{App, Commands, InMut, ResMut, World};
use bevy_egui::egui::{self, RichText, Ui};

/// The share of the window's height that the table may take.
const MOST_HEIGHT: f32 = 0.26;
const NAME_WIDTHS: [f32; 2] = [44.0, 170.0];
/// Room for one letter of a name.
const LETTER_WIDTH: f32 = 8.0;
const LINK_WIDTH: f32 = 78.0;

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Edge, panel);
}

fn choose_kind(ui: &mut Ui, name: &str, mut kind: JointKind) -> JointKind {
    let list = egui::ComboBox::from_id_salt(name)
        .width(0.0)
        .selected_text(kind.letter());
    list.show_ui(ui, |ui| {
        for option in JointKind::LOWER_PAIRS {
            let words = format!("{}  {}", option.letter(), option.name());
            ui.selectable_value(&mut kind, option, words)
                .named(&format!("type {}", option.letter()));
        }
    })
    .response
    .named(name);
    kind
}

/// A link of the next joint: one that is there, or the `usual`.
fn choose_link(ui: &mut Ui, usual: Message, link: &mut Option<String>, links: &[&str]) {
    link.take_if(|link| !links.contains(&link.as_str()));
    let list = egui::ComboBox::from_id_salt(usual.0)
        .width(70.0)
        .selected_text(link.as_deref().unwrap_or(usual.text()));
    list.show_ui(ui, |ui| {
        ui.selectable_value(link, None, usual.text());
        for option in links {
            ui.selectable_value(link, Some((*option).to_owned()), *option)
                .named(&format!("link {option}"));
        }
    })
    .response
    .named(usual.0);
}

fn tools(
    ui: &mut Ui,
    building: &mut Building,
    design: &mut MultibodyDesign,
    size: f64,
    commands: &mut Commands,
) {
    let hint = t!("build-add-joints-hint");
    building.is_adding ^=
        widgets::toggle(ui, message!("build-add-joints"), building.is_adding, hint);
    building.kind = choose_kind(ui, "next type", building.kind);
    choose_link(
        ui,
        message!("build-last-link"),
        &mut building.links[0],
        &design.links(),
    );
    ui.label("→");
    choose_link(
        ui,
        message!("build-new-link"),
        &mut building.links[1],
        &design.links(),
    );
    ui.separator();
    if widgets::button(ui, message!("build-add-point")) {
        let offset = V3::new(1.0, 1.0, 0.0) * round_step(size / 10.0);
        building.selected = Some(design.add_point(building.selected.as_deref(), offset));
    }
    if widgets::button(ui, message!("build-paste")) {
        commands.queue(|world: &mut World| paste::open(world, String::new()));
    }
}

/// One row of the table, which edits `design`.
struct Row<'a, 'w> {
    editor: &'a mut Editor<'w>,
    design: &'a mut MultibodyDesign,
    name: &'a str,
}

impl Row<'_, '_> {
    fn link(&self, ui: &mut Ui, column: &str, link: &mut String) {
        if let Some(typed) = widgets::text(ui, &format!("{} {column}", self.name), link, LINK_WIDTH)
        {
            typed.trim().clone_into(link);
        }
    }

    fn place(&mut self, ui: &mut Ui, at: &mut V3) {
        for (axis, value) in ["x", "y", "z"].into_iter().zip(at.iter_mut()) {
            let name = format!("{}.{axis}", self.name);
            *value =
                widgets::measure(ui, self.editor, &name, Measure::Offset, *value).unwrap_or(*value);
        }
    }

    fn direction(&mut self, ui: &mut Ui, key: &str, direction: &mut V3) {
        for (axis, value) in ["x", "y", "z"].into_iter().zip(direction.iter_mut()) {
            let name = format!("{}.{key}_{axis}", self.name);
            let field = Field {
                digits: 4,
                ..Field::number(&name, 0.005, -widgets::MOST_LENGTH..=widgets::MOST_LENGTH)
            };
            field.edit(ui, &mut self.editor.notice, value);
        }
        for (index, axis) in ["X", "Y", "Z"].into_iter().enumerate() {
            if ui
                .small_button(axis)
                .named(&format!("{}.{key} {axis}", self.name))
                .clicked()
            {
                *direction = V3::ith(index, 1.0);
            }
        }
    }

    fn ports(&mut self, ui: &mut Ui) {
        for (sort, hint, ports) in [
            ("input", t!("joints-input"), &mut self.design.inputs),
            ("output", t!("joints-output"), &mut self.design.outputs),
        ] {
            let mut is_one = ports.iter().any(|port| port.measures(self.name));
            if ui
                .checkbox(&mut is_one, "")
                .named(&format!("{sort} {}", self.name))
                .on_hover_text(hint)
                .changed()
            {
                ports.retain(|port| !port.measures(self.name));
                ports.extend(is_one.then(|| Port::joint(self.name)));
            }
        }
    }

    fn joint(&mut self, ui: &mut Ui, index: usize) {
        let kind = choose_kind(
            ui,
            &format!("{} type", self.name),
            self.design.joints[index].kind,
        );
        if kind != self.design.joints[index].kind {
            self.design.set_kind(index, kind);
        }
        let mut joint: JointDesign = self.design.joints[index].clone();
        for (column, link) in ["joins", "to"].into_iter().zip(&mut joint.links) {
            self.link(ui, column, link);
        }
        self.place(ui, &mut joint.at);
        self.ports(ui);
        ui.horizontal(|ui| {
            if kind != JointKind::Spherical {
                self.direction(ui, "axis", &mut joint.axis);
            }
            if kind == JointKind::Universal {
                ui.label(t!("joints-and"));
                self.direction(ui, "axis2", &mut joint.axis2);
            }
            if kind == JointKind::Helical {
                ui.label(t!("joints-pitch"));
                joint.pitch = widgets::measure(
                    ui,
                    self.editor,
                    message!("joints-pitch"),
                    Measure::Offset,
                    joint.pitch,
                )
                .unwrap_or(joint.pitch);
            }
        });
        self.design.joints[index] = joint;
    }

    fn point(&mut self, ui: &mut Ui, index: usize) {
        let mut point: PointDesign = self.design.points[index].clone();
        ui.label(t!("joints-point"));
        self.link(ui, "link", &mut point.link);
        ui.label("");
        self.place(ui, &mut point.at);
        self.design.points[index] = point;
    }
}

fn rows(ui: &mut Ui, editor: &mut Editor, design: &mut MultibodyDesign, building: &mut Building) {
    let titles = [
        "",
        t!("joints-name"),
        t!("joints-type"),
        t!("joints-first-link"),
        t!("joints-second-link"),
        "x",
        "y",
        "z",
        t!("joints-in"),
        t!("joints-out"),
        t!("joints-axis"),
    ];
    for title in titles {
        ui.label(RichText::new(title).strong());
    }
    ui.end_row();
    let names = Vec::from_iter(design.place_names().into_iter().map(str::to_owned));
    let longest = names
        .iter()
        .map(|name| name.chars().count())
        .max()
        .unwrap_or(0);
    let name_width = (LETTER_WIDTH * longest as f32).clamp(NAME_WIDTHS[0], NAME_WIDTHS[1]);
    let mut removed = None;
    for (index, name) in names.iter().enumerate() {
        let remove = ui.small_button("−").named(&format!("remove {name}"));
        if widgets::is_pointed_at(ui, remove.rect) && ui.input(|input| input.pointer.any_pressed())
        {
            building.selected = Some(name.clone());
        }
        if remove.on_hover_text(t!("button-take-out")).clicked() {
            removed = Some(name);
        }
        let renamed = widgets::text(ui, &format!("{name} name"), name, name_width);
        let mut row = Row {
            editor,
            design,
            name,
        };
        match index.checked_sub(row.design.joints.len()) {
            Some(point) => row.point(ui, point),
            None => row.joint(ui, index),
        }
        if let Some(new) = renamed {
            design.rename(name, new.trim());
        }
        ui.end_row();
    }
    if let Some(name) = removed {
        design.remove(name);
    }
}

fn panel(
    InMut(ui): InMut<Ui>,
    mut editor: Editor,
    mut building: ResMut<Building>,
    mut navigator: Navigator,
    mut commands: Commands,
) {
    let Some(mut design) = design_of(&editor).filter(|_| building.is_on) else {
        return;
    };
    let height = MOST_HEIGHT * ui.ctx().content_rect().height();
    let scroll = egui::ScrollArea::both()
        .max_height(height)
        .min_scrolled_height(height)
        .auto_shrink(false);
    let selected = building
        .selected
        .as_ref()
        .and_then(|name| design.place_names().iter().position(|own| own == name));
    let tint = move |row, style: &egui::Style| {
        (Some(row) == selected.map(|index| index + 1))
            .then(|| style.visuals.selection.bg_fill.gamma_multiply(0.4))
    };
    let grid = egui::Grid::new("hardpoints")
        .min_col_width(10.0)
        .spacing([4.0, 1.0])
        .with_row_color(tint);
    let size = editor.mechanism.solver().size();
    egui::Panel::bottom("hardpoints").show(ui, |ui| {
        ui.add_space(3.0);
        ui.horizontal_wrapped(|ui| tools(ui, &mut building, &mut design, size, &mut commands));
        scroll.show(ui, |ui| {
            grid.show(ui, |ui| rows(ui, &mut editor, &mut design, &mut building))
        });
    });
    if commit(&mut editor, design) || building.is_adding && !navigator.is_at_given_pose() {
        navigator.go_to_given_pose();
    }
}
