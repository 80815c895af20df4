//! The checks on the results, what the family adds to them, and the rates in this pose.

use crate::document::Subject;
use crate::error::Result;
use crate::mechanism::Point;
use crate::report::{self, Detail, Report};
use crate::viewer::job::Job;
use crate::viewer::session::{CircuitStudy, Notice, Session};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::widgets;
use bevy::ecs::change_detection::Tick;
use bevy::prelude::{App, DetectChanges, InMut, Local, Res, ResMut};
use bevy_egui::egui::Ui;

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Results, checks)
        .add_panel(Dock::Results, appendix)
        .add_panel(Dock::Results, this_pose)
        .for_mechanisms();
}

/// The family's check of this pose beside its construction, or else the checks of the extremes.
fn checks(
    InMut(ui): InMut<Ui>,
    session: Session,
    study: Res<CircuitStudy>,
    mut of_pose: Local<Report>,
) {
    if session.is_changed() {
        let pose = session.pose();
        let family = session.document.family();
        let applies = pose.closes() && session.view.show == Subject::Construction;
        let facts = applies.then(|| family.pose_facts(&session.mechanism, &pose, Detail::Brief));
        *of_pose = facts.unwrap_or_default();
    }
    if !of_pose.0.is_empty() {
        widgets::section(ui, session.document.family().pose_title(), true, |ui| {
            widgets::report(ui, &of_pose)
        });
    } else if let Some(study) = study.get().filter(|study| !study.checks.is_empty()) {
        widgets::section(ui, "Three answers", true, |ui| {
            widgets::report(ui, &report::cross_check::tables(&study.checks, false));
        });
    }
}

/// It takes a moment, so the last one stays, greyed, until the next is ready.
fn appendix(
    InMut(ui): InMut<Ui>,
    session: Session,
    mut notice: ResMut<Notice>,
    mut job: Local<Job<Tick, Result<Report>>>,
) {
    let solved_at = session.mechanism.last_changed();
    notice.check(job.request(&solved_at, || {
        let document = session.document.0.clone();
        let mechanism = session.mechanism.shared();
        move || document.family().appendix(&document, &mechanism)
    }));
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

fn this_pose(InMut(ui): InMut<Ui>, session: Session) {
    widgets::section(ui, "This pose", false, |ui| {
        let pose = session.pose();
        if !pose.closes() {
            return;
        }
        let row = |point: &Point| {
            let rate =
                |order| report::pose::magnitude(&pose, point.rates, order, session.view.omega);
            report::row([&point.name, &rate(0), &rate(1)])
        };
        let unit = session.document.unit_name();
        let titles = ["point", &format!("v ({unit}/s)"), &format!("a ({unit}/s²)")];
        let readouts = session.document.readouts(session.mechanism.scales());
        let mut report = report::pose::rates(readouts, &pose);
        widgets::report(ui, report.table(&titles, pose.points.iter().map(row)));
    });
}
