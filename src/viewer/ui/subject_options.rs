//! The settings of what is shown, its layers, and the aids to checking by eye.

use super::viewport::Viewport;
use super::{map, widgets};
use crate::document::{Clip, Direction, Layer, Subject, View};
use crate::mechanism::four_bar::Class;
use crate::mechanism::{Scale, existence};
use crate::scene::subjects::synthesis;
use crate::viewer::probe::Named;
use crate::viewer::session::Session;
use bevy_egui::egui::{self, Ui};
use std::f64::consts::PI;

/// A labelled number of the view.
fn setting(
    ui: &mut Ui,
    session: &mut Session,
    label: &str,
    mut value: f64,
    speed: f64,
    range: std::ops::RangeInclusive<f64>,
) -> Option<f64> {
    let changed = ui.horizontal(|ui| {
        (
            widgets::number(ui, session, label, &mut value, speed, range),
            ui.label(label),
        )
            .0
    });
    changed.inner.then_some(value)
}

fn crank_speed(ui: &mut Ui, session: &mut Session) {
    widgets::heading(ui, "Crank speed");
    let (omega, turns) = (
        session.view.omega,
        session.mechanism.scales().input == Scale::Angle,
    );
    let by_rate = setting(
        ui,
        session,
        if turns { "rad/s" } else { "per second" },
        omega,
        0.02,
        -1e6..=1e6,
    );
    let by_rpm = if turns {
        setting(ui, session, "rpm", omega * 30.0 / PI, 0.5, -1e7..=1e7)
    } else {
        None
    };
    session.view.omega = by_rate
        .or(by_rpm.map(|rpm| rpm * PI / 30.0))
        .filter(|omega| omega.abs() >= 1e-9)
        .unwrap_or(omega);
}

fn traces(ui: &mut Ui, session: &mut Session) {
    let pose = session.pose();
    ui.horizontal_wrapped(|ui| {
        ui.label("Trace");
        for point in pose
            .points
            .iter()
            .filter(|point| point.rates != Some(Default::default()))
        {
            let on = session.view.trace.contains(&point.name);
            if ui
                .selectable_label(on, &point.name)
                .named(&format!("trace {}", point.name))
                .clicked()
            {
                session.view.trace.retain(|name| *name != point.name);
                session.view.trace.extend((!on).then(|| point.name.clone()));
            }
        }
    });
}

fn synthesis_options(ui: &mut Ui, session: &mut Session) {
    widgets::heading(ui, "Find");
    if widgets::choice(
        ui,
        &mut session.view.unknown,
        &[(0, "l₀"), (1, "l₁"), (2, "l₂"), (3, "l₃")],
    ) {
        (session.view.step, session.view.solution) = (0, 1);
    }
    session.view.k = setting(
        ui,
        session,
        "time ratio k",
        session.view.k,
        0.002,
        1.0..=1e6,
    )
    .unwrap_or(session.view.k);
    if let Some(limit) = setting(
        ui,
        session,
        "° pressure limit",
        session.view.max_pressure.unwrap_or(90.0),
        0.2,
        0.0..=90.0,
    ) {
        session.view.max_pressure = (limit < 90.0).then_some(limit);
    }
    let problem = synthesis::problem(&session.mechanism.design, &session.view);
    for (found, number) in problem
        .candidates()
        .into_iter()
        .filter(|found| found.rejection.is_none())
        .zip(1..)
    {
        ui.horizontal(|ui| {
            ui.radio_value(
                &mut session.view.solution,
                number,
                crate::numbers::short(found.lengths[problem.unknown]),
            );
            if ui.button("Run").named(&format!("Run {number}")).clicked() {
                session.document.design.values = found.lengths.to_vec();
                session.show(Subject::Construction);
                session.playing = true;
            }
        });
    }
}

fn existence_options(ui: &mut Ui, session: &mut Session, viewport: &Viewport) {
    let lengths: [f64; 4] = session.document.design.numbers();
    widgets::heading(ui, "This four-bar");
    for (name, link) in [("λ₂", 2), ("λ₃", 3), ("λ₄", 0)] {
        if let Some(ratio) = setting(
            ui,
            session,
            name,
            lengths[link] / lengths[1],
            0.01,
            0.001..=1e3,
        ) {
            session.document.design.set(link, ratio * lengths[1]);
        }
    }
    ui.horizontal(|ui| {
        ui.label("Snap to");
        for (text, to_edge) in [("face", false), ("edge", true)] {
            if widgets::button(ui, text) {
                session.document.design.values = existence::snapped(lengths, to_edge).to_vec();
            }
        }
    });
    ui.label("Drag it on a slice of constant");
    if widgets::choice(
        ui,
        &mut session.view.slice,
        &[
            (Direction::X, "λ₂ "),
            (Direction::Z, "λ₃ "),
            (Direction::Y, "λ₄ "),
        ],
    ) || viewport.is_dragging_point()
    {
        session.view.layers.insert(Layer::Slice, true);
    }
    widgets::heading(ui, "Diagram");
    // The box is fixed once it has been seen, so it does not leap while the point is moved.
    let mut sizes = *session
        .view
        .bounds
        .get_or_insert([existence::usual_box(lengths); 3]);
    ui.horizontal(|ui| {
        ui.label("Box");
        for (size, name) in sizes.iter_mut().zip(["box λ₂", "box λ₃", "box λ₄"]) {
            widgets::number(ui, session, name, size, 0.02, View::BOX_SIZES);
        }
    });
    session.view.bounds = Some(sizes);
    let classes: Vec<Class> = existence::cells(&sizes.into())
        .iter()
        .map(|cell| cell.class)
        .collect();
    let text = |cell: usize| {
        cell.checked_sub(1).map_or_else(
            || "All cells".to_owned(),
            |index| classes[index].description(),
        )
    };
    let cells = egui::ComboBox::from_id_salt("cell")
        .width(ui.available_width() - 8.0)
        .truncate()
        .selected_text(text(session.view.cell));
    let shown = cells.show_ui(ui, |ui| {
        (0..=8).for_each(|cell| {
            drop(
                ui.selectable_value(&mut session.view.cell, cell, text(cell))
                    .named(&format!("cell {cell}")),
            )
        })
    });
    shown.response.named("cells");
}

fn layers(ui: &mut Ui, session: &mut Session, viewport: &Viewport) {
    let Some(shown) = &viewport.shown else { return };
    ui.horizontal(|ui| {
        widgets::heading(ui, "Layers");
        if !session.view.layers.is_empty() && ui.small_button("reset").clicked() {
            session.view.layers.clear();
        }
    });
    ui.spacing_mut().item_spacing.y = 0.0;
    for (layer, usual) in shown
        .scene
        .layers
        .iter()
        .filter(|(layer, _)| !matches!(layer, Layer::Measurement | Layer::Theorem))
    {
        let mut on = session.view.layers.get(layer).copied().unwrap_or(*usual);
        if ui
            .checkbox(&mut on, layer.to_string().replace('-', " "))
            .named(&format!("layer {layer}"))
            .changed()
        {
            session.view.layers.insert(*layer, on);
        }
    }
}

fn checking(ui: &mut Ui, session: &mut Session, viewport: &mut Viewport) {
    let offers = |layers: &[Layer]| {
        viewport.shown.as_ref().is_some_and(|shown| {
            layers
                .iter()
                .any(|layer| shown.scene.layers.contains_key(layer))
        })
    };
    let (has_theorem, has_surfaces) = (
        offers(&[Layer::Theorem]),
        offers(&[Layer::Torus, Layer::Sphere]),
    );
    widgets::heading(ui, "Check by eye");
    ui.horizontal_wrapped(|ui| {
        if ui
            .add(egui::Button::new("Measure").selected(viewport.ruler.is_on()))
            .named("Measure")
            .on_hover_text("Click two points for a distance, three for an angle")
            .clicked()
        {
            viewport.ruler.toggle();
        }
        let on = session.view.layers.get(&Layer::Theorem) == Some(&true);
        if has_theorem
            && ui
                .add(egui::Button::new("Theorem").selected(on))
                .named("Theorem")
                .on_hover_text("The plane through the crank axis and B")
                .clicked()
        {
            session.view.layers.insert(Layer::Theorem, !on);
        }
        if has_surfaces
            && ui
                .add(egui::Button::new("Clip").selected(session.view.clip.is_some()))
                .named("Clip")
                .on_hover_text("Cut tori and spheres open")
                .clicked()
        {
            session.view.clip = session.view.clip.xor(Some(Clip::default()));
        }
    });
    if let Some(mut clip) = session.view.clip.filter(|_| has_surfaces) {
        ui.horizontal(|ui| {
            widgets::choice(
                ui,
                &mut clip.axis,
                &[
                    (Direction::X, "x"),
                    (Direction::Y, "y"),
                    (Direction::Z, "z"),
                ],
            );
            clip.flip ^= ui
                .button(if clip.flip { ">" } else { "<" })
                .on_hover_text("Keep the other side")
                .clicked();
            clip.at = widgets::measure(
                ui,
                session,
                "clip at",
                crate::mechanism::Measure::Offset,
                clip.at,
            )
            .unwrap_or(clip.at);
        });
        session.view.clip = Some(clip);
    }
}

pub fn panel(ui: &mut Ui, viewport: &mut Viewport, session: &mut Session) {
    match session.view.show {
        Subject::Map => return map::options(ui, session),
        show if show.is_chart() => return,
        Subject::Synthesis => synthesis_options(ui, session),
        Subject::Existence => existence_options(ui, session, viewport),
        Subject::Velocities | Subject::Accelerations => crank_speed(ui, session),
        Subject::Positions => {
            widgets::heading(ui, "Position plan");
            let poses = setting(
                ui,
                session,
                "poses",
                session.view.poses as f64,
                0.1,
                1.0..=View::MOST_POSES as f64,
            );
            session.view.poses = poses.map_or(session.view.poses, |poses| poses.round() as usize);
        }
        _ => {}
    }
    checking(ui, session, viewport);
    if !session.view.show.stands_alone() {
        traces(ui, session);
    }
    layers(ui, session, viewport);
}
