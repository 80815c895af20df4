//! Tracing points, and placing new ones on the links.

use crate::geometry::V3;
use crate::language::{message, t};
use crate::mechanism::{LinkPoint, Measure, Pose};
use crate::viewer::probe::Named;
use crate::viewer::session::{Editor, Navigator};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::widgets::{self, Field};
use bevy::prelude::{App, InMut};
use bevy_egui::egui::{self, Ui};

/// Where a new point goes, in lengths of its link: beside the middle.
const NEW_PLACE: V3 = V3::new(-0.5, 0.4, 0.0);
/// The link after the crank.
const COUPLER: usize = 1;

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Design, panel).for_mechanisms();
}

fn traces(ui: &mut Ui, pose: &Pose, traced: &mut Vec<String>) {
    ui.label(t!("tracing-trace"));
    let at_rest = Some([V3::zeros(); 2]);
    for point in pose.points.iter().filter(|point| point.rates != at_rest) {
        let is_traced = traced.contains(&point.name);
        let label = ui.selectable_label(is_traced, &point.name);
        if label.named(&format!("trace {}", point.name)).clicked() {
            traced.retain(|name| *name != point.name);
            traced.extend((!is_traced).then(|| point.name.clone()));
        }
    }
}

/// False when the point is taken out.
fn edit_point(ui: &mut Ui, editor: &mut Editor, point: &mut LinkPoint, links: usize) -> bool {
    let first_line = ui.horizontal(|ui| {
        ui.add(egui::TextEdit::singleline(&mut point.name).desired_width(44.0));
        ui.label(t!("tracing-on-link"));
        let field = Field::number(message!("tracing-on-link"), 0.05, 1.0..=links as f64);
        if let Some(number) = field.show(ui, &mut editor.notice, point.link as f64 + 1.0) {
            point.link = number.round() as usize - 1;
        }
        ui.button("−")
            .on_hover_text(t!("button-take-out"))
            .clicked()
    });
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing.x = 3.0;
        for (axis, value) in ["x", "y", "z"].into_iter().zip(point.at.iter_mut()) {
            ui.label(axis);
            *value = widgets::measure(ui, editor, axis, Measure::Offset, *value).unwrap_or(*value);
        }
    });
    !first_line.inner
}

fn new_point(others: &[LinkPoint], joints: &[String], pose: &Pose, size: f64) -> LinkPoint {
    let is_free = |name: &String| others.iter().all(|other| other.name != *name);
    let name = (1..).map(|number| format!("P{number}")).find(is_free);
    let end = |joint: usize| pose.at(joints.get(joint)?);
    let span = end(COUPLER)
        .zip(end(COUPLER + 1))
        .map(|(from, to)| (to - from).norm());
    let length = span.filter(|span| *span > 0.0).unwrap_or(size / 3.0);
    let step = crate::numbers::round_step(length / 100.0);
    LinkPoint {
        name: name.unwrap_or_default(),
        link: COUPLER,
        at: NEW_PLACE * (length / step).round() * step,
    }
}

fn link_points(ui: &mut Ui, editor: &mut Editor, joints: &[String], pose: &Pose) {
    let mut points = editor.document.design.link_points().to_vec();
    points.retain_mut(|point| edit_point(ui, editor, point, joints.len()));
    if points.len() < LinkPoint::MOST && widgets::button(ui, message!("tracing-add")) {
        points.push(new_point(
            &points,
            joints,
            pose,
            editor.mechanism.solver().size(),
        ));
    }
    if points != editor.document.design.link_points()
        && editor
            .notice
            .check(LinkPoint::check_all(&points, joints))
            .is_some()
        && let Some(own) = editor.document.design.link_points_mut()
    {
        *own = points;
    }
}

fn panel(InMut(ui): InMut<Ui>, mut navigator: Navigator, mut editor: Editor) {
    if navigator.view.show.is_chart() || navigator.view.show.stands_alone() {
        return;
    }
    widgets::section(ui, message!("tracing-title"), false, |ui| {
        let pose = navigator.pose();
        ui.horizontal_wrapped(|ui| navigator.edit_view(|view| traces(ui, &pose, &mut view.trace)));
        let joints = editor.document.design.joint_names();
        if !joints.is_empty() {
            link_points(ui, &mut editor, &joints, &pose);
        }
    });
}
