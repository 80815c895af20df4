//! The mobility of a multibody as it is built, and its inputs and outputs.

use super::{commit, design_of};
use crate::geometry::V3;
use crate::geometry::tolerance::motion::SAME_VALUE;
use crate::language::{Message, message, t};
use crate::mechanism::Measure;
use crate::mechanism::multibody::{Dimension, FRAME, Measured, Model, MultibodyDesign, Port};
use crate::viewer::probe::Named;
use crate::viewer::session::{Building, Editor, Memo, Navigator};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::widgets;
use bevy::ecs::change_detection::Tick;
use bevy::prelude::{App, DetectChanges, InMut, Local, ResMut};
use bevy_egui::egui::{self, Ui};

const AXES: [&str; 3] = ["x", "y", "z"];

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Design, panel);
}

/// The freedoms that must be driven, and those that are idle.
fn freedoms(design: &MultibodyDesign) -> Option<[usize; 2]> {
    let linkage = design.linkage().ok()?;
    let found = linkage.survey.mobility(&linkage.model)?;
    Some([found.driven(), found.idle])
}

fn show_mobility(ui: &mut Ui, [mobility, idle]: [usize; 2], inputs: usize) {
    let words = match idle {
        0 => t!("build-mobility", mobility, inputs),
        _ => t!("build-mobility-with-idle", mobility, idle, inputs),
    };
    ui.label(words)
        .named(&format!("mobility {mobility}, idle {idle}"));
}

/// All that could be measured, in groups: of each joint and point, then of each moving link.
fn candidates(design: &MultibodyDesign) -> Vec<(String, Vec<Port>)> {
    let port = |name: String, measured| Port {
        measured,
        ..Port::joint(&name)
    };
    let coordinates = |point: &String| -> Vec<Port> {
        let along = |axis: usize| Measured::Coordinate {
            point: point.clone(),
            along: V3::ith(axis, 1.0),
        };
        (0..3)
            .map(|axis| port(format!("{point}_{}", AXES[axis]), along(axis)))
            .collect()
    };
    let mut groups = Vec::new();
    for joint in &design.joints {
        let name = &joint.name;
        let mut ports = vec![Port::joint(name)];
        for variable in &joint.kind.variables()[1..] {
            ports.push(port(
                format!("{name}_{}", variable.id()),
                Measured::Joint {
                    joint: name.clone(),
                    variable: Some(*variable),
                },
            ));
        }
        groups.push((
            t!("build-of-joint", name),
            [ports, coordinates(name)].concat(),
        ));
    }
    groups.extend(design.points.iter().map(|point| {
        (
            t!("build-of-point", name = point.name),
            coordinates(&point.name),
        )
    }));
    for link in &design.links()[1..] {
        let turn = |axis: usize| {
            let (direction, about) = (V3::ith((axis + 1) % 3, 1.0), V3::ith(axis, 1.0));
            let angle = Measured::Angle {
                link: (*link).to_owned(),
                direction,
                base: FRAME.to_owned(),
                about,
                from: None,
            };
            port(format!("{link}_about_{}", AXES[axis]), angle)
        };
        groups.push((t!("build-of-link", name = link), (0..3).map(turn).collect()));
    }
    groups
}

/// A heading, with a menu of what can be added under it.
fn heading(ui: &mut Ui, title: Message, design: &MultibodyDesign) -> Option<Port> {
    let mut chosen = None;
    ui.horizontal(|ui| {
        widgets::heading(ui, title.text());
        let menu = ui.menu_button("+", |ui| {
            egui::ScrollArea::vertical()
                .max_height(400.0)
                .show(ui, |ui| {
                    for (group, ports) in candidates(design) {
                        let id = format!("group of {}", ports[0].name);
                        let menu = ui.menu_button(&group, |ui| {
                            for port in ports {
                                if widgets::button(ui, &port.name) {
                                    chosen = Some(port);
                                }
                            }
                        });
                        menu.response.named(&id);
                    }
                });
        });
        menu.response.named(&format!("add to {}", title.0));
    });
    chosen
}

/// The rows of inputs or of outputs. The first is φ or ψ; `after` continues each row.
fn list(ui: &mut Ui, ports: &mut Vec<Port>, first: Message, mut after: impl FnMut(&mut Ui, usize)) {
    for (index, port) in ports.clone().into_iter().enumerate() {
        ui.horizontal(|ui| {
            if ui
                .small_button("−")
                .on_hover_text(t!("button-take-out"))
                .clicked()
            {
                ports.retain(|own| *own != port);
            }
            let radio = ui
                .radio(index == 0, &port.name)
                .named(&format!("{} {}", first.0, port.name));
            if radio.on_hover_text(first.text()).clicked() {
                ports[..=index].rotate_right(1);
            }
            after(ui, index);
        });
    }
}

/// The value at which an input is held. Changing it moves the given pose there.
fn inputs(ui: &mut Ui, editor: &mut Editor, design: &mut MultibodyDesign, model: &Model) {
    let mut values = model.given_inputs();
    let mut is_moved = false;
    list(
        ui,
        &mut design.inputs,
        message!("build-driven"),
        |ui, index| {
            let input = &model.inputs[index];
            let measure = if input.dimension == Dimension::Length {
                Measure::Offset
            } else {
                Measure::Angle
            };
            if index > 0
                && let Some(value) = widgets::measure(
                    ui,
                    editor,
                    widgets::Caption {
                        id: &format!("held {}", input.name),
                        words: &input.name,
                    },
                    measure,
                    input.dimension.report(values[index]),
                )
            {
                values[index] = input.dimension.read(value);
                is_moved = true;
            }
        },
    );
    if is_moved && let Some(moved) = editor.notice.check(design.moved_to(&values)) {
        *design = moved;
    }
}

#[derive(Default)]
struct Derived {
    counted: Memo<Tick, Option<[usize; 2]>>,
    edited: Memo<Tick, Model>,
    /// It lags behind the edited one during a search.
    solved: Memo<Tick, Option<Model>>,
}

fn panel(
    InMut(ui): InMut<Ui>,
    mut editor: Editor,
    mut building: ResMut<Building>,
    mut navigator: Navigator,
    mut derived: Local<Derived>,
) {
    let Some(mut design) = design_of(&editor) else {
        return;
    };
    let Derived {
        counted,
        edited,
        solved,
    } = &mut *derived;
    let edited_at = editor.document.last_changed();
    if widgets::toggle(
        ui,
        message!("build-edit"),
        building.is_on,
        t!("build-edit-hint"),
    ) {
        building.is_on ^= true;
        building.is_adding = false;
        navigator.go_to_given_pose();
    }
    if building.is_on
        && !navigator.is_at_given_pose()
        && widgets::button(ui, message!("build-given-pose"))
    {
        navigator.go_to_given_pose();
    }
    if let Some(freedoms) = counted.get(edited_at, || freedoms(&design)) {
        show_mobility(ui, *freedoms, design.inputs.len());
    }
    let input = heading(ui, message!("build-inputs"), &design);
    let model = edited.get(edited_at, || Model::from_coordinates(&design));
    inputs(ui, &mut editor, &mut design, model);
    design.inputs.extend(input);
    let output = heading(ui, message!("build-outputs"), &design);
    let pose = navigator.pose();
    let model = solved.get(editor.mechanism.last_changed(), || {
        editor.mechanism.design.get().map(Model::from_coordinates)
    });
    let names: Vec<String> = design
        .outputs
        .iter()
        .map(|port| port.name.clone())
        .collect();
    list(
        ui,
        &mut design.outputs,
        message!("build-plotted"),
        |ui, index| {
            let mut known = model
                .iter()
                .flat_map(|model| &model.outputs)
                .zip(&pose.outputs);
            if let Some((quantity, output)) =
                known.find(|(quantity, _)| quantity.name == names[index])
            {
                let is_rounding = output.value.abs() < SAME_VALUE * quantity.factor.abs();
                let value = if is_rounding { 0.0 } else { output.value };
                widgets::small(ui, crate::family::multibody::report::shown(quantity, value));
            }
        },
    );
    design.outputs.extend(output);
    if commit(&mut editor, design) {
        navigator.go_to_given_pose();
    }
}
