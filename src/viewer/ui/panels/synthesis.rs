//! The synthesis of one length of a four-bar from the time ratio.

use crate::document::{Subject, View};
use crate::family::four_bar;
use crate::family::four_bar::synthesis::{self, Candidate, Problem};
use crate::language::{Language, message, t};
use crate::mechanism::Design;
use crate::numbers::{fixed, short};
use crate::report::Report;
use crate::viewer::probe::Named;
use crate::viewer::session::{Editor, Memo, Navigator, Notice, Session};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::widgets::{self, Field};
use bevy::prelude::{App, InMut, Local};
use bevy_egui::egui::Ui;

const UNKNOWNS: [(usize, &str); 4] = [(0, "l₀"), (1, "l₁"), (2, "l₂"), (3, "l₃")];
/// A limit on the pressure angle, in degrees, that rules nothing out.
const NO_LIMIT: f64 = 90.0;

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Design, options)
        .add_panel(Dock::Results, verdicts);
}

/// `None` unless the synthesis is what is shown.
fn problem(design: &Design, view: &View) -> Option<Problem> {
    let lengths = four_bar::lengths(design).ok()?;
    (view.show == Subject::Synthesis).then(|| synthesis::scene::problem(lengths, view))
}

/// The whole report, if the synthesis is what is shown.
pub fn report(session: &Session) -> Option<Report> {
    let problem = problem(&session.mechanism.design, &session.view)?;
    Some(synthesis::report::report(&problem, &problem.candidates()))
}

fn requirements(ui: &mut Ui, notice: &mut Notice, view: &mut View) {
    widgets::heading(ui, t!("seek-find"));
    if widgets::choice(ui, &mut view.unknown, &UNKNOWNS) {
        view.step = 0;
        view.solution = 1;
    }
    let time_ratio = Field::number(message!("synthesis-panel-time-ratio"), 0.002, 1.0..=1e6);
    view.k = time_ratio.show_named(ui, notice, view.k).unwrap_or(view.k);
    let pressure = Field::number(
        message!("synthesis-panel-pressure-limit"),
        0.2,
        0.0..=NO_LIMIT,
    );
    if let Some(limit) = pressure.show_named(ui, notice, view.max_pressure.unwrap_or(NO_LIMIT)) {
        view.max_pressure = (limit < NO_LIMIT).then_some(limit);
    }
}

fn options(
    InMut(ui): InMut<Ui>,
    mut navigator: Navigator,
    mut editor: Editor,
    mut candidates: Local<Memo<Problem, Vec<Candidate>>>,
) {
    let Some(problem) = problem(&navigator.mechanism.design, &navigator.view) else {
        return;
    };
    navigator.edit_view(|view| requirements(ui, &mut editor.notice, view));
    let candidates = candidates.get(problem, || problem.candidates()).iter();
    for (found, number) in candidates
        .filter(|found| found.rejection.is_none())
        .zip(1..)
    {
        ui.horizontal(|ui| {
            let length = short(found.lengths[problem.unknown]);
            navigator.edit_view(|view| ui.radio_value(&mut view.solution, number, length));
            if ui
                .button(t!("synthesis-panel-run"))
                .named(&format!("run {number}"))
                .clicked()
            {
                editor.set_parameters(&found.lengths);
                navigator.show(Subject::Construction);
                navigator.playback.playing = true;
            }
        });
    }
}

fn verdicts_on(problem: &Problem) -> Report {
    let mut report = Report::default();
    for found in problem.candidates() {
        let verdict = match found.rejection {
            Some(reason) => t!("synthesis-panel-rejected", reason),
            None => t!(
                "synthesis-panel-pressure",
                angle = fixed(found.pressure_angle.to_degrees(), 1)
            ),
        };
        let length = short(found.lengths[problem.unknown]);
        report.fact(
            &format!("{} = {length}", UNKNOWNS[problem.unknown].1),
            verdict,
        );
    }
    report
}

fn verdicts(
    InMut(ui): InMut<Ui>,
    session: Session,
    mut report: Local<Memo<(Problem, Language), Report>>,
) {
    if let Some(problem) = problem(&session.mechanism.design, &session.view) {
        let inputs = (problem, Language::interface());
        widgets::report(ui, report.get(inputs, || verdicts_on(&problem)));
    }
}
