//! The name and the numbers of the design.

use super::dialogs::{Dialog, Dialogs};
use super::widgets;
use crate::document::symbol;
use crate::mechanism::{Kind, Measure};
use crate::viewer::probe::Named;
use crate::viewer::session::Session;
use bevy_egui::egui::{self, RichText, Ui};

pub fn panel(ui: &mut Ui, dialogs: &mut Dialogs, session: &mut Session) {
    let (kind, mut name) = (
        session.document.design.kind,
        session.document.name.clone().unwrap_or_default(),
    );
    ui.add_space(5.0);
    if ui
        .add(
            egui::TextEdit::singleline(&mut name)
                .hint_text(format!("name of this {}", kind.name()))
                .desired_width(f32::INFINITY),
        )
        .named("name")
        .changed()
    {
        session.document.name = Some(name).filter(|name| !name.trim().is_empty());
    }
    widgets::heading(
        ui,
        &session.document.unit.as_ref().map_or_else(
            || "Dimensions".to_owned(),
            |unit| format!("Dimensions ({unit})"),
        ),
    );
    if kind == Kind::Loop {
        ui.checkbox(&mut dialogs.joint_table, "Joint table")
            .named("Joint table");
    }
    egui::Grid::new("dimensions")
        .min_col_width(14.0)
        .show(ui, |ui| {
            let parameters = if kind == Kind::Loop {
                Vec::new()
            } else {
                session.document.design.parameters()
            };
            for (index, parameter) in parameters.into_iter().enumerate() {
                ui.label(symbol(&parameter.name))
                    .on_hover_text(parameter.meaning);
                if let Some(value) = widgets::measure(
                    ui,
                    session,
                    &parameter.name,
                    parameter.measure,
                    parameter.value,
                ) {
                    session.document.design.set(index, value);
                }
                // The short meanings name a link, and fit beside the field.
                if parameter.meaning.len() <= 12 {
                    ui.label(RichText::new(parameter.meaning).small());
                }
                ui.end_row();
            }
            if !session.mechanism.family().is_planar() {
                ui.label("rod")
                    .on_hover_text("radius of the rods, for drawing and for collisions");
                let radius = session.picture().rod_radius();
                session.document.rod_radius =
                    widgets::measure(ui, session, "rod radius", Measure::Link, radius)
                        .or(session.document.rod_radius);
                ui.label(RichText::new("radius").small());
            }
        });
    if kind == Kind::SlottedLink {
        let rows = session.document.design.law.len();
        if rows > 0 {
            ui.label(format!("The law is a table of {rows} rows."));
        }
        if widgets::button(ui, "Law from a table…") {
            dialogs.open(Dialog::Law, session);
        }
        if rows > 0 && widgets::button(ui, "Constant speed") {
            session.document.design.law.clear();
        }
    }
}
