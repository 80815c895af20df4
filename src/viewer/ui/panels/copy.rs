//! Copying the results as text or as LaTeX.

use super::synthesis;
use crate::language::{Message, message, t};
use crate::report::{Report, analysis};
use crate::viewer::schedule::with;
use crate::viewer::session::{Notice, Session};
use crate::viewer::ui::widgets;
use bevy::prelude::World;
use bevy_egui::egui::Ui;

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

/// The entries of a menu.
pub fn items(ui: &mut Ui, world: &mut World) {
    let mut offer = |words: Message, spell: fn(&Report) -> String| {
        if widgets::button(ui, words) {
            let report = with::<Session, _>(world, |session| results(&session));
            ui.ctx().copy_text(spell(&report));
            world.resource_mut::<Notice>().tell(t!("menu-copied"));
        }
    };
    offer(message!("menu-copy-text"), Report::to_text);
    offer(message!("menu-copy-latex"), Report::to_latex);
}
