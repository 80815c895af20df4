//! Solving one dimension for a wanted swing or time ratio.

use crate::document::symbol;
use crate::language::{Message, message, t};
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

const GOALS: [(Goal, Message); 2] = [
    (Goal::Swing, message!("seek-swing")),
    (Goal::TimeRatio, message!("seek-time-ratio")),
];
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
        ui.horizontal(|ui| {
            ui.label(t!("seek-find"));
            let name = |index: usize| symbol(&parameters[index].name);
            let unknowns = egui::ComboBox::from_id_salt("unknown").width(50.0);
            unknowns.show_index(ui, &mut self.parameter, parameters.len(), name);
        });
        ui.horizontal(|ui| self.edit_goal(ui, notice));
    }

    fn edit_goal(&mut self, ui: &mut Ui, notice: &mut Notice) {
        let is_new_goal = widgets::choice(ui, &mut self.goal, &GOALS);
        let (field, usual) = match self.goal {
            Goal::Swing => (
                Field::number(message!("seek-wanted"), 0.2, 1e-6..=1e6),
                USUAL_SWING,
            ),
            _ => (
                Field::number(message!("seek-wanted"), 0.002, 1.0..=1e6),
                USUAL_TIME_RATIO,
            ),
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
            let shown = significant(*value, 8);
            let text = match outcome.crank_turns {
                true => t!("seek-crank-turns", name, value = shown),
                false => t!("seek-crank-rocks", name, value = shown),
            };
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
    widgets::section(ui, message!("seek-title"), false, |ui| {
        solver
            .question
            .edit(ui, &session.mechanism.design, &mut notice);
        if widgets::button_if(ui, solver.task.is_none(), message!("seek-solve")) {
            solver.task = Some(solver.question.ask(&session));
        }
        if let Some(answer) = &solver.answer
            && answer.holds_for(&session.document.design)
        {
            answer.show(ui, &mut commands);
        }
    });
}
