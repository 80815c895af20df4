//! Results that take a moment: the slotted link's track, and solving a dimension.

use super::widgets;
use crate::document::symbol;
use crate::export::track;
use crate::mechanism::Solver;
use crate::mechanism::sweep::{self, Goal, Grid, Solved};
use crate::report::{self, Report};
use crate::viewer::job::{Job, Task};
use crate::viewer::probe::Named;
use crate::viewer::session::Session;
use bevy_egui::egui::{self, Ui};

/// A search along one dimension, and what it found.
type Search = (Grid, Goal, f64, Solved);

#[derive(Default)]
pub struct Tools {
    track: Job<u64, Report>,
    parameter: usize,
    goal: Option<(Goal, f64)>,
    searching: Option<Task<Search>>,
    found: Option<Search>,
}

impl Tools {
    pub fn is_busy(&self) -> bool {
        self.searching.is_some()
    }

    pub fn track(&mut self, ui: &mut Ui, session: &Session) {
        if !matches!(session.mechanism.solver, Solver::Slotted(_)) || session.circuit().is_none() {
            return;
        }
        self.track.request(session.generation, || {
            let (document, mechanism, points) = (
                session.document.clone(),
                session.mechanism.clone(),
                track::USUAL_POINTS as usize,
            );
            move || match &mechanism.solver {
                Solver::Slotted(slotted) => report::track::report(
                    &document,
                    slotted,
                    points,
                    track::proof(&document, slotted, points).unwrap_or(f64::NAN),
                ),
                _ => Report::default(),
            }
        });
        if let Some((generation, report)) = self.track.latest() {
            ui.add_enabled_ui(*generation == session.generation, |ui| {
                widgets::report(ui, report)
            });
        }
    }

    pub fn solver(&mut self, ui: &mut Ui, session: &mut Session) {
        let parameters = session.mechanism.design.parameters();
        self.parameter = self.parameter.min(parameters.len() - 1);
        let (goal, wanted) = self.goal.get_or_insert((Goal::Swing, 45.0));
        ui.horizontal(|ui| {
            ui.label("Find");
            egui::ComboBox::from_id_salt("unknown")
                .width(50.0)
                .show_index(ui, &mut self.parameter, parameters.len(), |index| {
                    symbol(&parameters[index].name)
                });
            if widgets::choice(ui, goal, &[(Goal::Swing, "swing"), (Goal::TimeRatio, "k")]) {
                *wanted = if *goal == Goal::Swing { 45.0 } else { 1.2 };
            }
            let (speed, least) = if *goal == Goal::Swing {
                (0.2, 1e-6)
            } else {
                (0.002, 1.0)
            };
            widgets::number(ui, session, "wanted", wanted, speed, least..=1e6);
        });
        if ui
            .add_enabled(self.searching.is_none(), egui::Button::new("Solve"))
            .named("Solve")
            .clicked()
        {
            let (axis, goal, wanted) = (
                sweep::usual_axis(&session.mechanism, self.parameter),
                *goal,
                *wanted,
            );
            let grid = Grid {
                design: session.mechanism.design.clone(),
                axes: vec![axis],
                circuit: session.view.circuit,
            };
            self.searching = Some(Task::start(move || {
                let solved = sweep::solve(&grid, goal, wanted);
                (grid, goal, wanted, solved)
            }));
        }
        self.found = Task::collect(&mut self.searching).or(self.found.take());
        let Some((grid, goal, wanted, solved)) = &self.found else {
            return;
        };
        // The answers hold only while all the other dimensions stay as they were.
        let (index, before, now) = (
            grid.axes[0].parameter,
            grid.design.parameters(),
            session.document.design.parameters(),
        );
        if before.len() != now.len()
            || before
                .iter()
                .zip(&now)
                .enumerate()
                .any(|(other, (a, b))| other != index && a != b)
        {
            return;
        }
        if solved.values.is_empty() {
            ui.label(report::sweep::why_unsolved(grid, *goal, *wanted, solved));
        }
        for ((value, outcome), number) in solved.values.iter().zip(1..) {
            let text = format!(
                "{} = {}, crank {}",
                symbol(&before[index].name),
                crate::numbers::significant(*value, 8),
                if outcome.crank_turns {
                    "turns"
                } else {
                    "rocks"
                }
            );
            if ui
                .button(text)
                .named(&format!("solution {number}"))
                .clicked()
            {
                session.document.design.set(index, *value);
                session.follow_edits();
                session.choose_circuit(grid.circuit.min(session.mechanism.circuits.len()).max(1));
            }
        }
    }
}
