//! Every assembly at the present inputs, and whether the list is known to be complete.

use crate::language::{message, t};
use crate::mechanism::multibody::MultibodyDesign;
use crate::mechanism::{Assemblies, Mechanism, Pose, Progress};
use crate::viewer::job::Task;
use crate::viewer::probe::Named;
use crate::viewer::session::{Navigator, Notice};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::widgets;
use bevy::prelude::{App, InMut, Local, ResMut};
use bevy_egui::egui::Ui;
use std::sync::Arc;

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Results, panel);
}

#[derive(Default)]
struct Census {
    /// What it was begun for.
    mechanism: Option<Arc<Mechanism>>,
    progress: Arc<Progress>,
    task: Option<Task<Assemblies>>,
    found: Option<Assemblies>,
}

/// The number of the circuit and the time at which the mechanism stands in `pose`, if a circuit that
/// has been traced passes through it.
fn place_of(mechanism: &Mechanism, pose: &Pose) -> Option<(usize, f64)> {
    let size = mechanism.solver().size();
    mechanism
        .circuits
        .iter()
        .zip(1..)
        .find_map(|(circuit, number)| {
            let is_it = |time: &f64| {
                mechanism.pose(circuit, *time).distance(pose, size)
                    < crate::geometry::tolerance::SAME_POSE
            };
            Some((number, circuit.times_at(pose.phi).into_iter().find(is_it)?))
        })
}

fn list(ui: &mut Ui, found: &Assemblies, navigator: &mut Navigator, notice: &mut Notice) {
    let count = found.poses.len();
    let (words, sort) = match found.complete {
        true => (t!("results-all-assemblies", count), "all"),
        false => (t!("results-some-assemblies", count), "some"),
    };
    ui.label(words).named(&format!("{sort} {count} assemblies"));
    ui.horizontal_wrapped(|ui| {
        for (pose, number) in found.poses.iter().zip(1..) {
            if !ui
                .small_button(number.to_string())
                .named(&format!("assembly {number}"))
                .clicked()
            {
                continue;
            }
            match place_of(&navigator.mechanism, pose) {
                Some((circuit, time)) => {
                    navigator.edit_view(|view| view.circuit = circuit);
                    navigator.stop_at(time);
                }
                None => notice.tell(t!("results-untraced-assembly")),
            }
        }
    });
}

fn panel(
    InMut(ui): InMut<Ui>,
    mut navigator: Navigator,
    mut notice: ResMut<Notice>,
    mut census: Local<Census>,
) {
    let mechanism = navigator.mechanism.shared();
    if census
        .mechanism
        .as_ref()
        .is_some_and(|own| own.design != mechanism.design)
    {
        census.progress.cancel();
        *census = Census::default();
    }
    if let Some(found) = Task::collect(&mut census.task) {
        census.found = notice.check(found);
    }
    if mechanism.design.get::<MultibodyDesign>().is_none() || navigator.circuit().is_none() {
        return;
    }
    if census.task.is_some() {
        widgets::progress(ui, t!("results-finding-assemblies"), &census.progress);
    } else if widgets::button(ui, message!("results-every-assembly")) {
        let pose = navigator.pose();
        let mut inputs = pose.inputs;
        inputs.resize(inputs.len().max(1), 0.0);
        inputs[0] = pose.phi;
        *census = Census {
            mechanism: Some(mechanism.clone()),
            ..Census::default()
        };
        let progress = census.progress.clone();
        census.task = Some(Task::start(move || {
            mechanism.every_assembly(&inputs, &progress)
        }));
    }
    if let Some(found) = &census.found {
        list(ui, found, &mut navigator, &mut notice);
    }
}
