//! The entries of the menu that restate the document as another kind.

use crate::document::Document;
use crate::family::construction::built_in;
use crate::language::{Message, message};
use crate::viewer::session::files::{self, Change};
use crate::viewer::session::{Memo, OpenDocument, Session};
use crate::viewer::ui::widgets;
use bevy::ecs::change_detection::Tick;
use bevy::prelude::{Commands, InMut, Local, World};
use bevy_egui::egui::Ui;

const ENTRIES: [Message; 3] = [
    message!("menu-to-loop"),
    message!("menu-to-multibody"),
    message!("menu-to-construction"),
];

/// For each of the entries, the document as that other kind, if it can be one.
fn restated(session: &Session) -> [Option<Document>; 3] {
    let Session {
        document,
        mechanism,
        view,
        ..
    } = session;
    let family = document.family();
    let attempts = [
        family.to_loop(document, mechanism, view.circuit),
        family.to_multibody(document, mechanism, view.circuit),
        built_in::document(&session.request()),
    ];
    attempts.map(|attempt| attempt.ok().filter(|other| other.kind != document.kind))
}

fn take_up(world: &mut World, document: Document) {
    if document.kind.has_links() {
        world.resource_mut::<OpenDocument>().0 = document;
    } else {
        // A construction is another document, which must not be saved over the mechanism's file.
        files::request(world, Change::Load(Box::new(document), None));
    }
}

pub fn items(
    InMut(ui): InMut<Ui>,
    session: Session,
    mut commands: Commands,
    mut possible: Local<Memo<[Tick; 3], [bool; 3]>>,
) {
    let [document, mechanism, view, _moment] = session.stamp();
    let possible = possible.get([document, mechanism, view], || {
        restated(&session).map(|other| other.is_some())
    });
    for (index, entry) in ENTRIES.into_iter().enumerate() {
        if widgets::button_if(ui, possible[index], entry)
            && let Some(other) = restated(&session)[index].take()
        {
            commands.queue(move |world: &mut World| take_up(world, other));
        }
    }
}
