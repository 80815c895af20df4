//! The checks on the results, what the family adds to them, and the rates in this pose.

use crate::error::Result;
use crate::language::{message, t};
use crate::mechanism::Point;
use crate::report::{self, Detail, Report};
use crate::viewer::job::Job;
use crate::viewer::session::{CircuitStudy, Hand, Memo, Notice, Session, Stamp};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::widgets;
use bevy::ecs::change_detection::Tick;
use bevy::prelude::{App, DetectChanges, InMut, Local, Res, ResMut};
use bevy_egui::egui::Ui;

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Results, appendix)
        .add_panel(Dock::Results, checks)
        .add_panel(Dock::Results, this_pose)
        .for_mechanisms();
}

/// The checks of the extremes. The last ones stay, greyed, until the next are ready.
fn checks(InMut(ui): InMut<Ui>, session: Session, study: Res<CircuitStudy>) {
    let latest = study.latest().filter(|_| session.circuit().is_some());
    if let Some(latest) = latest.filter(|latest| !latest.checks.is_empty()) {
        widgets::section(ui, message!("results-three-answers"), false, |ui| {
            let tables = report::cross_check::tables(&latest.checks, false);
            ui.add_enabled_ui(study.get().is_some(), |ui| widgets::report(ui, &tables));
        });
    }
}

/// It takes a moment, so the last one stays, greyed, until the next is ready.
fn appendix(
    InMut(ui): InMut<Ui>,
    session: Session,
    hand: Res<Hand>,
    mut notice: ResMut<Notice>,
    mut job: Local<Job<Tick, Result<Report>>>,
) {
    let solved_at = session.mechanism.last_changed();
    if !hand.is_down {
        notice.check(job.request(&solved_at, || {
            let document = session.document.0.clone();
            let mechanism = session.mechanism.shared();
            move || document.family().appendix(&document, &mechanism)
        }));
    }
    match job.latest() {
        Some((made_for, Ok(report))) if !report.0.is_empty() => {
            ui.add_enabled_ui(*made_for == solved_at, |ui| widgets::report(ui, report));
        }
        Some((made_for, Err(error))) if *made_for == solved_at => {
            widgets::small(ui, error.to_string());
        }
        _ => {}
    }
}

/// The rates, and then what the family has to say of the pose.
fn of_pose(session: &Session) -> Report {
    let pose = session.pose();
    if !pose.closes() {
        return Report::default();
    }
    let row = |point: &Point| {
        let rate = |order| report::pose::magnitude(&pose, point.rates, order, session.view.omega);
        report::row([&point.name, &rate(0), &rate(1)])
    };
    let unit = session.document.unit_symbol();
    let titles = [
        t!("results-point"),
        &t!("results-velocity", unit),
        &t!("results-acceleration", unit),
    ];
    let readouts = session.document.readouts(&session.mechanism);
    let mut report = report::pose::rates(readouts, &pose);
    report.table(&titles, pose.points.iter().map(row));
    let family = session.document.family();
    let facts = family.pose_facts(&session.mechanism, &pose, Detail::Brief);
    if !facts.0.is_empty() {
        report.heading(family.pose_title()).0.extend(facts.0);
    }
    report
}

fn this_pose(InMut(ui): InMut<Ui>, session: Session, mut report: Local<Memo<Stamp, Report>>) {
    widgets::section(ui, message!("results-this-pose"), false, |ui| {
        widgets::report(ui, report.get(session.stamp(), || of_pose(&session)));
    });
}
