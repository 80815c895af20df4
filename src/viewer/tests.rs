//! The whole viewer, without a window.

use super::headless::Viewer;
use super::render::{Body, ComposedScene, Shown};
use super::schedule::with;
use super::session::{Navigator, OpenDocument, Search, ShownView, Solved};
use crate::document::{Document, Subject, examples};
use bevy::ecs::change_detection::Tick;
use bevy::prelude::*;
use clap::ValueEnum;
use std::collections::{BTreeMap, BTreeSet};

/// Enough frames for panels to find their sizes, and for the picture to be framed and then drawn at that scale.
const FRAMES_TO_REST: usize = 5;

fn open(example: &str) -> App {
    let mut app = Viewer::new(Document::open(example.as_ref()).unwrap()).app;
    while app.world().resource::<Search>().is_running() {
        app.update();
    }
    rest(&mut app);
    app
}

fn rest(app: &mut App) {
    (0..FRAMES_TO_REST).for_each(|_| app.update());
}

fn navigate(app: &mut App, act: impl FnOnce(&mut Navigator)) {
    with::<Navigator, _>(app.world_mut(), |mut navigator| act(&mut navigator));
    rest(app);
}

fn changed_at<R: Resource>(app: &App) -> Tick {
    app.world().resource_ref::<R>().last_changed()
}

fn bodies(app: &mut App) -> BTreeMap<String, (Entity, Transform)> {
    let world = app.world_mut();
    let mut query = world.query_filtered::<(&Name, Entity, &Transform), With<Body>>();
    let entry =
        |(name, entity, place): (&Name, Entity, &Transform)| (name.to_string(), (entity, *place));
    query.iter(world).map(entry).collect()
}

#[test]
fn nothing_is_rebuilt_while_nothing_changes_on_any_tab() {
    let stamps = |app: &App| {
        [
            changed_at::<OpenDocument>(app),
            changed_at::<Solved>(app),
            changed_at::<ShownView>(app),
            changed_at::<ComposedScene>(app),
            changed_at::<Shown>(app),
        ]
    };
    for example in ["five-link", "rssr", "four-bar", "slotted-link", "bennett"] {
        let mut app = open(example);
        let family = app.world().resource::<OpenDocument>().family();
        let subjects = Subject::value_variants().iter().copied();
        // A map would only keep the processor busy.
        for subject in subjects.filter(|subject| family.shows(*subject) && *subject != Subject::Map)
        {
            navigate(&mut app, |navigator| navigator.show(subject));
            let has_scene = app.world().resource::<ComposedScene>().scene().is_some();
            assert_eq!(has_scene, !subject.is_chart(), "{example}, {subject}");
            let before = stamps(&app);
            rest(&mut app);
            assert_eq!(stamps(&app), before, "{example}, {subject}");
        }
    }
}

#[test]
fn links_and_joints_keep_their_entities_and_move_by_their_transforms() {
    for (example, _) in examples::ALL {
        let mut app = open(example);
        let solved_at = changed_at::<Solved>(&app);
        navigate(&mut app, |navigator| navigator.turn(5.0));
        let before = bodies(&mut app);
        navigate(&mut app, |navigator| navigator.turn(20.0));
        let after = bodies(&mut app);
        let mut moved = BTreeSet::new();
        for (name, (entity, place)) in &before {
            let (sort, _) = name.split_once(':').unwrap_or_default();
            if matches!(sort, "link" | "joint") {
                let (new_entity, new_place) = after.get(name).expect(name);
                assert_eq!(new_entity, entity, "{example}, {name}");
                moved.extend((new_place != place).then_some(sort));
            }
        }
        assert_eq!(moved, ["joint", "link"].into(), "{example}");
        assert_eq!(changed_at::<Solved>(&app), solved_at, "{example}");
    }
}
