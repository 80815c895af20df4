//! Copying the results as text or as LaTeX.

use super::synthesis;
use crate::report::{Report, analysis};
use crate::viewer::session::{Notice, Session};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::widgets;
use bevy::prelude::{App, InMut, ResMut};
use bevy_egui::egui::Ui;

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::ResultsFoot, panel);
}

fn results(session: &Session) -> Report {
    if !session.document.kind.has_links()
        && let Ok(evaluation) = session.request().evaluation()
    {
        return crate::family::construction::report::report(&session.document, &evaluation);
    }
    synthesis::report(session).unwrap_or_else(|| {
        let Session {
            document,
            mechanism,
            view,
            ..
        } = session;
        let shown = session.circuit().map(|_| view.circuit - 1);
        analysis::report(document.family(), document, mechanism, shown.as_slice())
    })
}

fn panel(InMut(ui): InMut<Ui>, session: Session, mut notice: ResMut<Notice>) {
    let mut offer = |ui: &mut Ui, text: &str, spell: fn(&Report) -> String| {
        if widgets::button(ui, text) {
            ui.ctx().copy_text(spell(&results(&session)));
            notice.tell("Copied to the clipboard.");
        }
    };
    ui.horizontal(|ui| {
        offer(ui, "Copy as text", Report::to_text);
        offer(ui, "Copy as LaTeX", Report::to_latex);
    });
}
