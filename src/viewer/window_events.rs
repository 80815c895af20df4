//! Dropped files, the close button and the title bar.

use super::Phase;
use super::session::{Change, Session};
use bevy::prelude::*;
use bevy::window::{FileDragAndDrop, WindowCloseRequested};

pub fn plugin(app: &mut App) {
    app.add_systems(
        Update,
        (
            listen.in_set(Phase::Listen),
            title_and_exit.in_set(Phase::Show),
        ),
    );
}

fn listen(
    mut drops: MessageReader<FileDragAndDrop>,
    mut closes: MessageReader<WindowCloseRequested>,
    mut session: ResMut<Session>,
) {
    for drop in drops.read() {
        if let FileDragAndDrop::DroppedFile { path_buf, .. } = drop {
            session.open(path_buf);
        }
    }
    if closes.read().count() > 0 {
        session.request(Change::Quit);
    }
}

fn title_and_exit(
    session: Res<Session>,
    mut windows: Query<&mut Window>,
    mut exit: MessageWriter<AppExit>,
) {
    let file = session
        .path
        .as_ref()
        .and_then(|path| path.file_name())
        .map(|name| format!(" ({})", name.to_string_lossy()))
        .unwrap_or_default();
    let title = format!(
        "{}{}{file} - Linkwright",
        if session.is_modified() { "*" } else { "" },
        session.document.title()
    );
    let title = crate::scene::Text::from(title).plain();
    for mut window in windows.iter_mut().filter(|window| window.title != title) {
        window.title.clone_from(&title);
    }
    if session.quitting {
        exit.write(AppExit::Success);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::document::{Document, View};

    #[test]
    fn a_dropped_file_opens_and_closing_with_unsaved_work_asks_first() {
        let mut app = App::new();
        let session = Session::new(
            Document::open("five-link".as_ref()).unwrap(),
            None,
            View::default(),
        );
        app.add_message::<FileDragAndDrop>()
            .add_message::<WindowCloseRequested>()
            .insert_resource(session)
            .add_plugins(plugin);
        let (window, path_buf) = (
            Entity::PLACEHOLDER,
            concat!(env!("CARGO_MANIFEST_DIR"), "/assets/examples/rssr.json").into(),
        );
        app.world_mut()
            .write_message(FileDragAndDrop::DroppedFile { window, path_buf });
        app.update();
        assert_eq!(
            app.world()
                .resource::<Session>()
                .document
                .design
                .kind
                .name(),
            "rssr"
        );

        app.world_mut()
            .resource_mut::<Session>()
            .document
            .set("a", "40")
            .unwrap();
        app.world_mut()
            .write_message(WindowCloseRequested { window });
        app.update();
        let session = app.world().resource::<Session>();
        assert!(!session.quitting && matches!(session.waiting, Some(Change::Quit)));
    }
}
