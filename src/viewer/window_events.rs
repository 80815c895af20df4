//! Dropped files, the close button and the title bar.

use super::schedule::Phase;
use super::session::OpenDocument;
use super::session::files::{self, Change, Quitting, Storage};
use crate::scene::Text;
use bevy::prelude::*;
use bevy::window::{FileDragAndDrop, WindowCloseRequested};
use std::sync::atomic::{AtomicBool, Ordering};

static IS_ASKED_TO_QUIT: AtomicBool = AtomicBool::new(false);

/// Does what the close button does, for a caller that has no hold on the app.
#[cfg(any(target_os = "macos", test))]
pub fn ask_to_quit() {
    IS_ASKED_TO_QUIT.store(true, Ordering::Relaxed);
    super::job::wake();
}

pub fn plugin(app: &mut App) {
    let renamed = resource_changed::<OpenDocument>.or_else(resource_changed::<Storage>);
    let show = (
        set_title.run_if(renamed),
        exit.run_if(resource_exists::<Quitting>),
    );
    app.add_systems(Update, listen.in_set(Phase::Listen))
        .add_systems(Update, show.in_set(Phase::Show));
}

fn listen(
    mut drops: MessageReader<FileDragAndDrop>,
    mut closes: MessageReader<WindowCloseRequested>,
    mut commands: Commands,
) {
    for drop in drops.read() {
        if let FileDragAndDrop::DroppedFile { path_buf, .. } = drop {
            let path = path_buf.clone();
            commands.queue(move |world: &mut World| files::open_or_complain(world, &path));
        }
    }
    if closes.read().count() > 0 || IS_ASKED_TO_QUIT.swap(false, Ordering::Relaxed) {
        commands.queue(|world: &mut World| files::request(world, Change::Quit));
    }
}

fn set_title(document: Res<OpenDocument>, storage: Res<Storage>, mut windows: Query<&mut Window>) {
    let name = storage.path().and_then(|path| path.file_name());
    let file = name.map_or_else(String::new, |name| format!(" ({})", name.display()));
    let star = if storage.lacks(&document) { "*" } else { "" };
    let title = Text::from(format!("{star}{}{file} - Linkwright", document.title())).plain();
    for mut window in windows.iter_mut().filter(|window| window.title != title) {
        window.title.clone_from(&title);
    }
}

fn exit(mut exit: MessageWriter<AppExit>) {
    exit.write(AppExit::Success);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::document::Document;
    use crate::viewer::session::files::Waiting;
    use crate::viewer::{schedule, session};

    #[test]
    fn a_dropped_file_opens_and_closing_with_unsaved_work_asks_first() {
        let mut app = App::new();
        app.add_message::<FileDragAndDrop>()
            .add_message::<WindowCloseRequested>()
            .add_plugins((schedule::plugin, session::plugin, plugin));
        let first = Document::open("five-link".as_ref()).unwrap();
        files::load(app.world_mut(), first, None, None);
        let window = Entity::PLACEHOLDER;
        let path_buf = concat!(env!("CARGO_MANIFEST_DIR"), "/assets/examples/rssr.json").into();
        app.world_mut()
            .write_message(FileDragAndDrop::DroppedFile { window, path_buf });
        app.update();
        let mut document = app.world_mut().resource_mut::<OpenDocument>();
        assert_eq!(document.kind.id(), "rssr");

        document.set("a", "40").unwrap();
        app.world_mut()
            .write_message(WindowCloseRequested { window });
        app.update();
        assert!(!app.world().contains_resource::<Quitting>());
        let waiting = app.world_mut().remove_resource::<Waiting>();
        assert!(matches!(waiting, Some(Waiting(Change::Quit))));

        ask_to_quit();
        app.update();
        assert!(!app.world().contains_resource::<Quitting>());
        assert!(matches!(app.world().resource::<Waiting>().0, Change::Quit));
    }
}
