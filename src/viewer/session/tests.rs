use super::document::OpenDocument;
use super::history::{self, History};
use super::navigator::Navigator;
use super::notice::Notice;
use super::reader::Session;
use super::solving::{Search, Solved};
use super::{files, plugin};
use crate::document::Document;
use crate::geometry::angle;
use crate::mechanism::Pose;
use crate::scene::Cursor;
use crate::viewer::schedule::{self, Solve, with};
use bevy::prelude::*;

fn open(name: &str) -> World {
    let mut app = App::new();
    app.add_plugins((schedule::plugin, plugin));
    let document = Document::open(name.as_ref()).unwrap();
    files::load(app.world_mut(), document, None, None);
    std::mem::take(app.world_mut())
}

fn navigate<R>(world: &mut World, act: impl FnOnce(&mut Navigator) -> R) -> R {
    with::<Navigator, _>(world, |mut navigator| act(&mut navigator))
}

fn pose(world: &mut World) -> Pose {
    navigate(world, |navigator| navigator.pose())
}

fn edit(world: &mut World, name: &str, text: &str) {
    let mut document = world.resource_mut::<OpenDocument>();
    document.set(name, text).unwrap();
    world.run_schedule(Solve);
}

fn finish_search(world: &mut World) {
    while world.resource::<Search>().is_running() {
        std::thread::yield_now();
        world.run_schedule(Solve);
    }
}

fn first_dimension(world: &World) -> f64 {
    world.resource::<OpenDocument>().design.parameters()[0].value
}

#[test]
fn a_drag_is_one_step_of_undo_and_keeps_to_its_assembly() {
    let world = &mut open("five-link");
    navigate(world, |navigator| navigator.choose_circuit(2));
    for a in 46..=55 {
        let before = pose(world);
        edit(world, "a", &a.to_string());
        assert!((pose(world).psi - before.psi).abs() < 0.05);
        assert_eq!(navigate(world, |navigator| navigator.view.circuit), 2);
    }
    history::undo(world);
    assert_eq!(first_dimension(world), 45.0);
    assert!(!world.resource::<History>().can_undo() && !files::is_modified(world));
    history::redo(world);
    assert!(first_dimension(world) == 55.0 && files::is_modified(world));
}

#[test]
fn a_pulled_crank_stops_at_its_dead_point_and_a_typed_angle_shows_the_failure() {
    let world = &mut open("five-link");
    navigate(world, |navigator| {
        navigator.choose_circuit(3);
        navigator.set_input(60f64.to_radians());
        for degrees in 61..120 {
            navigator.pull_input(f64::from(degrees).to_radians());
        }
    });
    assert!((angle::degrees(pose(world).phi) - 87.689_575_847).abs() < 1e-6);
    let saved = with::<Session, _>(world, |session| {
        Cursor::of(&session.view_at_crank(), &session.mechanism)
    });
    assert!(matches!(saved, Ok(Cursor::Time(_))));
    navigate(world, |navigator| navigator.set_input(120f64.to_radians()));
    assert!(!pose(world).closes());
}

#[test]
fn the_next_assembly_goes_through_all_four_and_comes_back() {
    let angles = navigate(&mut open("five-link"), |navigator| {
        navigator.set_input(0.0);
        [0; 5].map(|_| {
            navigator.next_assembly();
            angle::degrees(navigator.pose().psi).round()
        })
    });
    assert_eq!(angles, [296.0, 199.0, 223.0, 86.0, 296.0]);
}

#[test]
fn a_broken_file_keeps_the_last_good_state_and_a_mended_one_reloads() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("m.json");
    let world = &mut open("five-link");
    files::save(world, &path).unwrap();
    let good = std::fs::read_to_string(&path).unwrap();
    let reload = |world: &mut World, text: &str| {
        std::fs::write(&path, text).unwrap();
        files::reload(world);
    };
    reload(world, &good.replace("45,", "45"));
    assert!(first_dimension(world) == 45.0 && world.resource::<Notice>().is_error());
    reload(world, &good);
    assert_eq!(world.resource::<Notice>().words(), None);

    edit(world, "a", "30");
    reload(world, &good.replace("\"a\": 45", "/* longer */ \"a\": 50"));
    assert!(first_dimension(world) == 50.0 && !files::is_modified(world));
    history::undo(world);
    assert_eq!(first_dimension(world), 30.0);
    let text = world.resource::<OpenDocument>().to_text();
    assert!(text.contains("/* longer */"));
}

#[test]
fn a_file_is_read_again_in_the_encoding_that_was_named() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("m.json");
    let encoding = encoding_rs::KOI8_R;
    let write = |name: &str| {
        let mut document = Document::open("four-bar".as_ref()).unwrap();
        document.name = Some(name.to_owned());
        std::fs::write(&path, encoding.encode(&document.to_text()).0).unwrap();
    };
    write("Щуп");
    let world = &mut open("five-link");
    let document = Document::open_in(&path, Some(encoding)).unwrap();
    files::load(world, document, Some(path.clone()), None);
    assert!(!files::is_modified(world));
    write("Ёж");
    files::reload(world);
    assert_eq!(world.resource::<OpenDocument>().name.as_deref(), Some("Ёж"));
}

#[test]
fn an_edited_loop_is_searched_in_the_background() {
    let world = &mut open("rccc");
    edit(world, "a1", "35");
    assert!(world.resource::<Search>().is_running());
    finish_search(world);
    assert!(pose(world).closes());
    assert_eq!(
        world.resource::<Solved>().design.parameters()[0].value,
        35.0
    );
}

#[test]
fn a_panic_in_a_solver_is_shown_and_the_work_is_kept() {
    // The first is solved in the background, the second within the frame.
    for (example, dimension) in [("rccc", "a1"), ("five-link", "a")] {
        let world = &mut open(example);
        let sound = world.resource::<Search>().solver;
        world.resource_mut::<Search>().solver = |_| panic!("a planted fault");
        edit(world, dimension, "35");
        finish_search(world);
        let notice = world.resource::<Notice>();
        assert!(notice.is_error() && notice.words().unwrap().contains("a planted fault"));
        assert!(pose(world).closes());

        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("kept.json");
        files::save(world, &path).unwrap();
        let kept = Document::read(&path).unwrap();
        assert_eq!(kept.design.parameters()[0].value, 35.0);

        world.resource_mut::<Search>().solver = sound;
        edit(world, dimension, "36");
        finish_search(world);
        assert_eq!(
            world.resource::<Solved>().design.parameters()[0].value,
            36.0
        );
    }
}
