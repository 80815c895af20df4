//! Solving one dimension for a wanted swing or time ratio.

use crate::document::symbol;
use crate::mechanism::Design;
use crate::mechanism::sweep::{self, Goal, Grid};
use crate::numbers::significant;
use crate::report;
use crate::viewer::job::Task;
use crate::viewer::probe::Named;
use crate::viewer::session::{Notice, Session, take_up_design};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::widgets::{self, Field};
use bevy::prelude::{App, Commands, InMut, Local, ResMut, World};
use bevy_egui::egui::{self, Ui};

const GOALS: [(Goal, &str); 2] = [(Goal::Swing, "swing"), (Goal::TimeRatio, "k")];
const USUAL_SWING: f64 = 45.0;
const USUAL_TIME_RATIO: f64 = 1.2;

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Results, panel).for_mechanisms();
}

#[derive(Clone, Copy)]
struct Question {
    parameter: usize,
    goal: Goal,
    wanted: f64,
}

impl Default for Question {
    fn default() -> Self {
        Self {
            parameter: 0,
            goal: Goal::Swing,
            wanted: USUAL_SWING,
        }
    }
}

impl Question {
    fn edit(&mut self, ui: &mut Ui, design: &Design, notice: &mut Notice) {
        let parameters = design.parameters();
        self.parameter = self.parameter.min(parameters.len() - 1);
        ui.label("Find");
        let name = |index: usize| symbol(&parameters[index].name);
        let unknowns = egui::ComboBox::from_id_salt("unknown").width(50.0);
        unknowns.show_index(ui, &mut self.parameter, parameters.len(), name);
        let is_new_goal = widgets::choice(ui, &mut self.goal, &GOALS);
        let (field, usual) = match self.goal {
            Goal::Swing => (Field::number("wanted", 0.2, 1e-6..=1e6), USUAL_SWING),
            _ => (Field::number("wanted", 0.002, 1.0..=1e6), USUAL_TIME_RATIO),
        };
        if is_new_goal {
            self.wanted = usual;
        }
        field.edit(ui, notice, &mut self.wanted);
    }

    fn ask(self, session: &Session) -> Task<Answer> {
        let grid = Grid {
            design: session.mechanism.design.clone(),
            axes: vec![sweep::usual_axis(&session.mechanism, self.parameter)],
            circuit: session.view.circuit,
        };
        Task::start(move || Answer {
            question: self,
            solved: sweep::solve(&grid, self.goal, self.wanted),
            grid,
        })
    }
}

struct Answer {
    question: Question,
    grid: Grid,
    solved: sweep::Solved,
}

impl Answer {
    /// It holds only while all the other dimensions stay as they were.
    fn holds_for(&self, design: &Design) -> bool {
        let unknown = self.question.parameter;
        design.parameters().get(unknown).is_some_and(|now| {
            let mut asked = self.grid.design.clone();
            asked.set(unknown, now.value);
            asked == *design
        })
    }

    fn show(&self, ui: &mut Ui, commands: &mut Commands) {
        let Question {
            parameter,
            goal,
            wanted,
        } = self.question;
        if self.solved.values.is_empty() {
            ui.label(report::sweep::why_unsolved(
                &self.grid,
                goal,
                wanted,
                &self.solved,
            ));
        }
        let name = symbol(&self.grid.design.parameters()[parameter].name);
        for ((value, outcome), number) in self.solved.values.iter().zip(1..) {
            let motion = if outcome.crank_turns {
                "turns"
            } else {
                "rocks"
            };
            let text = format!("{name} = {}, crank {motion}", significant(*value, 8));
            if ui
                .button(text)
                .named(&format!("solution {number}"))
                .clicked()
            {
                let mut design = self.grid.design.clone();
                design.set(parameter, *value);
                let circuit = self.grid.circuit;
                commands.queue(move |world: &mut World| take_up_design(world, design, circuit));
            }
        }
    }
}

#[derive(Default)]
struct Solver {
    question: Question,
    task: Option<Task<Answer>>,
    answer: Option<Answer>,
}

fn panel(
    InMut(ui): InMut<Ui>,
    session: Session,
    mut notice: ResMut<Notice>,
    mut commands: Commands,
    mut solver: Local<Solver>,
) {
    if let Some(finished) = Task::collect(&mut solver.task) {
        solver.answer = notice.check(finished);
    }
    if session.mechanism.design.parameters().is_empty() {
        return;
    }
    widgets::section(ui, "Solve a dimension", false, |ui| {
        ui.horizontal(|ui| {
            solver
                .question
                .edit(ui, &session.mechanism.design, &mut notice)
        });
        let solve = ui.add_enabled(solver.task.is_none(), egui::Button::new("Solve"));
        if solve.named("Solve").clicked() {
            solver.task = Some(solver.question.ask(&session));
        }
        if let Some(answer) = &solver.answer
            && answer.holds_for(&session.document.design)
        {
            answer.show(ui, &mut commands);
        }
    });
}
