//! The right-hand panel: circuits, the live plot, and the numbers.

use super::{Interface, charts, paint, widgets};
use crate::document::Subject;
use crate::mechanism::Event;
use crate::report::{self, Report, analysis};
use crate::scene::subjects::synthesis;
use crate::scene::{Palette, Role};
use crate::viewer::probe::Named;
use crate::viewer::session::Session;
use bevy_egui::egui::{self, RichText, Ui};

fn circuits(ui: &mut Ui, session: &mut Session) {
    let mechanism = session.mechanism.clone();
    let Some(circuit) = mechanism.circuits.get(session.view.circuit - 1) else {
        return;
    };
    ui.horizontal_wrapped(|ui| {
        ui.label(RichText::new("Circuit").size(13.0).strong());
        for (circuit, number) in mechanism.circuits.iter().zip(1..) {
            let choice = ui
                .selectable_label(number == session.view.circuit, number.to_string())
                .named(&format!("circuit {number}"));
            if choice
                .on_hover_text(analysis::motion(circuit, &mechanism))
                .clicked()
            {
                session.choose_circuit(number);
            }
        }
        ui.label(RichText::new(analysis::motion(circuit, &mechanism)).small());
    });
}

/// Each notable position is a button that goes there.
fn landmarks(ui: &mut Ui, session: &mut Session, palette: Palette) {
    let (scales, landmarks) = (
        session.mechanism.scales(),
        session
            .circuit()
            .map(|circuit| circuit.landmarks.clone())
            .unwrap_or_default(),
    );
    egui::Grid::new("landmarks")
        .spacing([5.0, 2.0])
        .show(ui, |ui| {
            for (index, landmark) in landmarks.iter().enumerate() {
                if index == 0 {
                    ["go to", "φ", "ψ"]
                        .into_iter()
                        .for_each(|title| drop(ui.label(RichText::new(title).small().strong())));
                    ui.end_row();
                }
                let role = if landmark.event == Event::DeadPoint {
                    Role::Warning
                } else {
                    landmark.stop().into()
                };
                let text = RichText::new(analysis::event_name(landmark))
                    .small()
                    .color(paint::colour(palette.colour(role)));
                if ui
                    .button(text)
                    .named(&format!("landmark {}", index + 1))
                    .clicked()
                {
                    session.playing = false;
                    session.go_to(landmark.time);
                }
                ui.label(RichText::new(scales.input.show(landmark.phi, 4)).small());
                ui.label(RichText::new(scales.output.show(landmark.psi, 4)).small());
                ui.end_row();
            }
        });
}

fn section(ui: &mut Ui, title: &str, open: bool, body: impl FnOnce(&mut Ui)) {
    let header = egui::CollapsingHeader::new(RichText::new(title).strong()).default_open(open);
    header
        .show_unindented(ui, body)
        .header_response
        .named(title);
}

fn this_pose(ui: &mut Ui, session: &Session) {
    let (pose, unit, omega) = (
        session.pose(),
        session.document.unit_name(),
        session.view.omega,
    );
    let mut report = report::pose::rates(&pose);
    let row = |point: &crate::mechanism::Point| {
        report::row([
            &point.name,
            &report::pose::magnitude(&pose, point.rates, 0, omega),
            &report::pose::magnitude(&pose, point.rates, 1, omega),
        ])
    };
    report.table(
        &["point", &format!("v ({unit}/s)"), &format!("a ({unit}/s²)")],
        pose.points.iter().map(row),
    );
    if pose.closes() {
        widgets::report(ui, &report);
    }
}

fn synthesis_report(session: &Session) -> Report {
    let problem = synthesis::problem(&session.mechanism.design, &session.view);
    report::synthesis::report(&problem, &problem.candidates())
}

fn copy_buttons(ui: &mut Ui, session: &mut Session) {
    ui.horizontal(|ui| {
        for (text, render) in [
            ("Copy as text", Report::to_text as fn(&Report) -> String),
            ("Copy as LaTeX", Report::to_latex),
        ] {
            if widgets::button(ui, text) {
                let circuits: Vec<usize> = session
                    .circuit()
                    .map(|_| session.view.circuit - 1)
                    .into_iter()
                    .collect();
                let report = if session.view.show == Subject::Synthesis {
                    synthesis_report(session)
                } else {
                    analysis::report(&session.document, &session.mechanism, &circuits)
                };
                ui.ctx().copy_text(render(&report));
                session.tell("Copied to the clipboard.");
            }
        }
    });
}

fn numbers(ui: &mut Ui, interface: &mut Interface, session: &mut Session) {
    landmarks(ui, session, interface.palette());
    ui.add_space(3.0);
    if let Some(circuit) = session.circuit() {
        widgets::report(
            ui,
            &analysis::circuit_facts(
                &session.document,
                &session.mechanism,
                circuit,
                session.study(),
            ),
        );
    }
    widgets::report(ui, &analysis::family_facts(&session.mechanism));
    if session.view.show == Subject::Synthesis {
        let problem = synthesis::problem(&session.mechanism.design, &session.view);
        for found in problem.candidates() {
            let verdict = found.rejection.map_or_else(
                || {
                    format!(
                        "pressure angle up to {:.1}°",
                        found.pressure_angle.to_degrees()
                    )
                },
                |reason| format!("rejected: {reason}"),
            );
            widgets::report(
                ui,
                Report::default().fact(
                    &format!(
                        "l{} = {}",
                        problem.unknown,
                        crate::numbers::short(found.lengths[problem.unknown])
                    ),
                    verdict,
                ),
            );
        }
    }
    let (pose, rssr) = (
        session.pose(),
        session.mechanism.design.kind == crate::mechanism::Kind::Rssr,
    );
    if rssr && pose.closes() && session.view.show == Subject::Construction {
        section(ui, "Mesh against exact", true, |ui| {
            widgets::report(ui, &report::pose::mesh_check(&session.mechanism, &pose, 4))
        });
    } else if let Some(study) = session.study().filter(|study| !study.checks.is_empty()) {
        section(ui, "Three answers", true, |ui| {
            widgets::report(ui, &report::cross_check::tables(&study.checks, false))
        });
    }
    interface.tools.track(ui, session);
    section(ui, "This pose", false, |ui| this_pose(ui, session));
    section(ui, "Solve a dimension", false, |ui| {
        interface.tools.solver(ui, session)
    });
}

pub fn panel(ui: &mut Ui, interface: &mut Interface, session: &mut Session) {
    let palette = interface.palette();
    egui::Panel::bottom("copy")
        .frame(egui::Frame::NONE.inner_margin(egui::Margin::symmetric(0, 4)))
        .show(ui, |ui| copy_buttons(ui, session));
    ui.add_space(5.0);
    circuits(ui, session);
    if session.is_searching() {
        ui.label("Searching for circuits…");
    }
    if let Err(error) = crate::export::require_assembly(&crate::scene::Request {
        view: &crate::document::View {
            show: Subject::Construction,
            ..session.view.clone()
        },
        ..session.picture()
    }) {
        let mut words = error.to_string();
        words[..1].make_ascii_uppercase();
        ui.label(RichText::new(words + ".").color(paint::colour(palette.colour(Role::Warning))))
            .named("cannot close");
    }
    if session.circuit().is_some() {
        let show = interface.side_subject.get_or_insert(Subject::Psi);
        ui.horizontal(|ui| {
            charts::PLOTS.into_iter().for_each(|(plot, text)| {
                drop(ui.selectable_value(show, plot, RichText::new(text).small()))
            })
        });
        let (rect, _) = ui.allocate_exact_size(
            egui::vec2(
                ui.available_width(),
                (0.21 * ui.ctx().content_rect().height()).clamp(120.0, 240.0),
            ),
            egui::Sense::hover(),
        );
        interface
            .side_chart
            .show(ui, rect, session, *show, palette, "plot");
    }
    egui::ScrollArea::vertical()
        .auto_shrink(false)
        .show(ui, |ui| numbers(ui, interface, session));
}
