//! Opening, saving and reloading, without ever dropping the user's work unasked.

use super::document::OpenDocument;
use super::history::{self, History};
use super::moment::Moment;
use super::navigator::Navigator;
use super::notice::Notice;
use super::solving::{Search, Solved};
use super::view::{SavedCamera, ShownView};
use super::{Building, PointedDimension, SelectedObject, Sliders};
use crate::document::{Document, View};
use crate::error::Result;
use crate::family::Occasion;
use crate::language::t;
use crate::mechanism::Mechanism;
use crate::mechanism::multibody::MultibodyDesign;
use crate::scene::Cursor;
use crate::viewer::schedule::with;
use bevy::prelude::{Resource, World};
use std::path::{Path, PathBuf};

/// Where the document is kept, and what is kept there.
#[derive(Resource)]
pub struct Storage {
    path: Option<PathBuf>,
    /// The document as it is on disk, or as the example came; `None` for recovered work that is nowhere else.
    stored: Option<Document>,
}

impl Storage {
    /// `None` for a built-in example.
    pub fn path(&self) -> Option<&Path> {
        self.path.as_deref()
    }

    /// `document` holds work that is not saved.
    pub fn lacks(&self, document: &Document) -> bool {
        let differs = |stored| document != stored && !document.says_the_same_as(stored);
        self.stored.as_ref().is_none_or(differs)
    }
}

/// Something that would put the present document away.
pub enum Change {
    Load(Box<Document>, Option<PathBuf>),
    Quit,
}

/// It exists while the user is being asked what becomes of unsaved work, and says what is to happen then.
#[derive(Resource)]
pub struct Waiting(pub Change);

/// It exists once the window is to close.
#[derive(Resource)]
pub struct Quitting;

fn absolute(path: &Path) -> PathBuf {
    std::path::absolute(path).unwrap_or_else(|_| path.to_owned())
}

/// The file at `path`, read in the encoding that was named for `document`.
fn read_again(document: &Document, path: &Path) -> Result<Document> {
    Document::open_in(&absolute(path), document.named_encoding())
}

pub fn is_modified(world: &World) -> bool {
    let document = world.resource::<OpenDocument>();
    world.resource::<Storage>().lacks(document)
}

/// Starts afresh with `document`, whatever was open before. With no view, the best one is chosen.
pub fn load(world: &mut World, document: Document, path: Option<PathBuf>, view: Option<View>) {
    // The given assembly opens at once, unless another is asked for.
    let is_whole = view.as_ref().is_some_and(|view| view.circuit > 1);
    let solve = if is_whole {
        Mechanism::new
    } else {
        Mechanism::as_given
    };
    let mechanism = solve(document.design.clone());
    let best = || {
        View::default()
            .settled(&document, &mechanism, Occasion::Still)
            .unwrap_or_default()
    };
    let view = view.unwrap_or_else(best);
    // What the command line changed is not on disk yet.
    let on_disk = path
        .as_ref()
        .and_then(|path| read_again(&document, path).ok());
    world.insert_resource(Storage {
        path: path.as_deref().map(absolute),
        stored: Some(on_disk.unwrap_or_else(|| document.clone())),
    });
    world.insert_resource(History::new(&document, &view));
    world.insert_resource(Search::new(&document, &mechanism, is_whole));
    world.insert_resource(Solved::new(mechanism));
    world.insert_resource(SelectedObject::default());
    world.insert_resource(PointedDimension::default());
    world.insert_resource(Sliders::default());
    // What cannot move, or has no loop yet, is still being built.
    let has_no_loop = |design: &MultibodyDesign| design.joints.len() < design.links().len();
    let is_unfinished = world.resource::<Solved>().circuits.is_empty()
        || document.design.get().is_some_and(has_no_loop);
    world.insert_resource(Building {
        is_on: is_unfinished,
        ..Building::default()
    });
    world.insert_resource(Moment::still(Cursor::Time(0.0)));
    world.init_resource::<ShownView>();
    world.init_resource::<SavedCamera>();
    with::<Navigator, _>(world, |mut navigator| navigator.show_view(view, &document));
    world.insert_resource(OpenDocument(document));
}

/// Carries out `change`, or leaves it [`Waiting`] if that would lose work.
pub fn request(world: &mut World, change: Change) {
    if is_modified(world) {
        world.insert_resource(Waiting(change));
    } else {
        carry_out(world, change);
    }
}

/// Carries out the change that is [`Waiting`], if one is.
pub fn proceed(world: &mut World) {
    if let Some(Waiting(change)) = world.remove_resource() {
        carry_out(world, change);
    }
}

fn carry_out(world: &mut World, change: Change) {
    let Change::Load(document, path) = change else {
        return world.insert_resource(Quitting);
    };
    let mut notice = world.resource_mut::<Notice>();
    notice.clear();
    if !document.warnings.is_empty() {
        notice.complain(document.warnings.join(" "));
    }
    load(world, *document, path, None);
}

pub fn open(world: &mut World, path: &Path) -> Result<()> {
    let document = Box::new(Document::read(path)?);
    request(world, Change::Load(document, Some(path.to_owned())));
    Ok(())
}

pub fn open_or_complain(world: &mut World, path: &Path) {
    let opened = open(world, path);
    world.resource_mut::<Notice>().check(opened);
}

/// Takes up recovered work, which counts as unsaved unless its file says the same.
pub(super) fn recover(world: &mut World, document: Document, path: Option<PathBuf>) {
    let on_disk = path.as_ref().and_then(|path| Document::read(path).ok());
    carry_out(world, Change::Load(Box::new(document), path));
    world.resource_mut::<Storage>().stored = on_disk;
}

pub fn save(world: &mut World, path: &Path) -> Result<()> {
    history::settle(world);
    let document = world.resource::<OpenDocument>();
    document.save(path)?;
    let stored = Some(Document::parse(&document.to_text())?);
    world.insert_resource(Storage {
        path: Some(absolute(path)),
        stored,
    });
    let words = t!("file-saved", path = path.display());
    world.resource_mut::<Notice>().tell(words);
    proceed(world);
    Ok(())
}

/// Follows a change made to the file outside. If it is now broken, the last good state stays.
pub(super) fn reload(world: &mut World) {
    let storage = world.resource::<Storage>();
    let open = world.resource::<OpenDocument>();
    let stored = storage.stored.as_ref().map(Document::to_text);
    let document = match storage.path().map(|path| read_again(open, path)) {
        Some(Ok(document)) if Some(document.to_text()) != stored => document,
        Some(Err(error)) => return world.resource_mut::<Notice>().file_is_broken(error),
        _ => return world.resource_mut::<Notice>().file_is_mended(),
    };
    let news = if is_modified(world) {
        t!("file-reloaded-over-edits")
    } else {
        t!("file-reloaded")
    };
    let words = format!("{news} {}", document.warnings.join(" "));
    history::settle(world);
    world.resource_mut::<Storage>().stored = Some(document.clone());
    world.resource_mut::<OpenDocument>().0 = document;
    history::settle(world);
    world.resource_mut::<Notice>().tell(words);
}
