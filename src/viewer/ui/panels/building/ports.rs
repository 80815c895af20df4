//! The mobility of a multibody as it is built, and its inputs and outputs.

use super::{commit, design_of};
use crate::geometry::V3;
use crate::geometry::tolerance::motion::SAME_VALUE;
use crate::mechanism::Measure;
use crate::mechanism::multibody::{Dimension, FRAME, Measured, Model, MultibodyDesign, Port};
use crate::viewer::probe::Named;
use crate::viewer::session::{Building, Editor, Navigator};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::widgets;
use bevy::prelude::{App, InMut, Local, ResMut};
use bevy_egui::egui::{self, Ui};

const AXES: [&str; 3] = ["x", "y", "z"];

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Design, panel);
}

fn mobility(design: &MultibodyDesign) -> String {
    let linkage = design.linkage().ok();
    let Some(found) = linkage.and_then(|linkage| linkage.survey.mobility(&linkage.model)) else {
        return String::new();
    };
    let idle = match found.idle {
        0 => String::new(),
        idle => format!(" and {idle} idle"),
    };
    let inputs = design.inputs.len();
    format!(
        "Mobility {}{idle}; {inputs} input{}",
        found.driven(),
        if inputs == 1 { "" } else { "s" }
    )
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
        groups.push((format!("joint {name}"), [ports, coordinates(name)].concat()));
    }
    groups.extend(
        design
            .points
            .iter()
            .map(|point| (format!("point {}", point.name), coordinates(&point.name))),
    );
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
        groups.push((format!("link {link}"), (0..3).map(turn).collect()));
    }
    groups
}

/// A heading, with a menu of what can be added under it.
fn heading(ui: &mut Ui, title: &str, design: &MultibodyDesign) -> Option<Port> {
    let mut chosen = None;
    ui.horizontal(|ui| {
        widgets::heading(ui, title);
        let menu = ui.menu_button("+", |ui| {
            egui::ScrollArea::vertical()
                .max_height(400.0)
                .show(ui, |ui| {
                    for (group, ports) in candidates(design) {
                        let menu = ui.menu_button(&group, |ui| {
                            for port in ports {
                                if widgets::button(ui, &port.name) {
                                    chosen = Some(port);
                                }
                            }
                        });
                        menu.response.named(&format!("of {group}"));
                    }
                });
        });
        menu.response.named(&format!("add to {title}"));
    });
    chosen
}

/// The rows of inputs or of outputs. The first is φ or ψ; `after` continues each row.
fn list(ui: &mut Ui, ports: &mut Vec<Port>, verb: &str, mut after: impl FnMut(&mut Ui, usize)) {
    for (index, port) in ports.clone().into_iter().enumerate() {
        ui.horizontal(|ui| {
            if ui.small_button("−").on_hover_text("Take it out").clicked() {
                ports.retain(|own| *own != port);
            }
            let radio = ui
                .radio(index == 0, &port.name)
                .named(&format!("{verb} {}", port.name));
            if radio.on_hover_text(format!("The one to {verb}")).clicked() {
                ports[..=index].rotate_right(1);
            }
            after(ui, index);
        });
    }
}

/// The value at which an input is held. Changing it moves the given pose there.
fn inputs(ui: &mut Ui, editor: &mut Editor, design: &mut MultibodyDesign) {
    let model = Model::from_coordinates(design);
    let mut values = model.given_inputs();
    let mut is_moved = false;
    list(ui, &mut design.inputs, "drive", |ui, index| {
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
                &format!("held {}", input.name),
                measure,
                input.dimension.report(values[index]),
            )
        {
            values[index] = input.dimension.read(value);
            is_moved = true;
        }
    });
    if is_moved && let Some(moved) = editor.notice.check(design.moved_to(&values)) {
        *design = moved;
    }
}

fn panel(
    InMut(ui): InMut<Ui>,
    mut editor: Editor,
    mut building: ResMut<Building>,
    mut navigator: Navigator,
    mut counted: Local<(MultibodyDesign, String)>,
) {
    let Some(mut design) = design_of(&editor) else {
        return;
    };
    if counted.0 != design {
        *counted = (design.clone(), mobility(&design));
    }
    if widgets::toggle(
        ui,
        "Edit joints",
        building.is_on,
        "Add, drag and type joints and axes",
    ) {
        building.is_on ^= true;
        building.is_adding = false;
        navigator.go_to_given_pose();
    }
    if building.is_on
        && !navigator.is_at_given_pose()
        && widgets::button(ui, "Back to the given pose")
    {
        navigator.go_to_given_pose();
    }
    ui.label(&counted.1).named(&counted.1);
    let input = heading(ui, "Inputs", &design);
    inputs(ui, &mut editor, &mut design);
    design.inputs.extend(input);
    let output = heading(ui, "Outputs", &design);
    let pose = navigator.pose();
    let model = editor.mechanism.design.get().map(Model::from_coordinates);
    let names: Vec<String> = design
        .outputs
        .iter()
        .map(|port| port.name.clone())
        .collect();
    list(ui, &mut design.outputs, "plot", |ui, index| {
        let mut known = model
            .iter()
            .flat_map(|model| &model.outputs)
            .zip(&pose.outputs);
        if let Some((quantity, output)) = known.find(|(quantity, _)| quantity.name == names[index])
        {
            let is_rounding = output.value.abs() < SAME_VALUE * quantity.factor.abs();
            let value = if is_rounding { 0.0 } else { output.value };
            widgets::small(ui, crate::family::multibody::report::shown(quantity, value));
        }
    });
    design.outputs.extend(output);
    if commit(&mut editor, design) {
        navigator.go_to_given_pose();
    }
}
