//! What each command does, whether a key or a menu gave it.

use super::dialogs;
use super::keys::{self, Command};
use super::layout::{AddPanel, Dock};
use crate::document::{Document, Layer};
use crate::family::construction::design::{ConstructionFile, FreeDimensions};
use crate::family::multibody::MultibodyFile;
use crate::mechanism::multibody::MultibodyDesign;
use crate::viewer::render::area::ViewArea;
use crate::viewer::render::{ComposedScene, Rig, Ruler, capture};
use crate::viewer::schedule::with;
use crate::viewer::session::files::{self, Change};
use crate::viewer::session::{
    Hand, Navigator, OpenDocument, Playback, Preferences, ShownView, Solved, history,
};
use bevy::prelude::{App, InMut, Res, World};
use bevy_egui::egui::Ui;

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Keys, take_keys);
}

fn take_keys(InMut(ui): InMut<Ui>, world: &mut World) {
    let is_typing = ui.ctx().text_edit_focused();
    if (!is_typing || world.resource::<Hand>().is_between_lines)
        && !dialogs::is_open(world)
        && let Some(command) = keys::take_pressed(ui.ctx(), is_typing)
    {
        run(world, command);
    }
}

fn navigate(world: &mut World, act: impl FnOnce(&mut Navigator)) {
    with::<Navigator, _>(world, |mut navigator| act(&mut navigator));
}

fn step(world: &mut World, by: i8) {
    let last = world.resource::<ComposedScene>().step_count();
    with::<(Navigator, Res<OpenDocument>), _>(world, |(mut navigator, document)| {
        let step = navigator.view.step.saturating_add_signed(by.into());
        navigator.go_to_step(step.min(last), &document);
    });
}

fn start(world: &mut World, document: Document) {
    files::request(world, Change::Load(Box::new(document), None));
}

pub fn run(world: &mut World, command: Command) {
    match command {
        Command::NewMechanism => start(
            world,
            Document::new(&MultibodyFile, MultibodyDesign::crank().into()),
        ),
        Command::NewConstruction => start(
            world,
            Document::new(&ConstructionFile, FreeDimensions::default().into()),
        ),
        Command::Line => super::panels::drafting::toggle_command_line(world),
        Command::Open => dialogs::files::ask_to_open(world),
        Command::Examples => dialogs::gallery::open(world),
        Command::Save => dialogs::files::save(world),
        Command::SaveAs => dialogs::files::ask_to_save_as(world),
        Command::Export => dialogs::export::open(world),
        Command::Help => dialogs::help::open(world),
        Command::Screenshot => world.insert_resource(capture::Order::screenshot()),
        Command::Quit => files::request(world, Change::Quit),
        Command::Undo => history::undo(world),
        Command::Redo => history::redo(world),
        Command::Play => world.resource_mut::<Playback>().playing ^= true,
        Command::Turn(degrees) => navigate(world, |navigator| {
            navigator.pause();
            navigator.turn(degrees.into());
        }),
        Command::Extreme => navigate(world, |navigator| navigator.next_extreme()),
        Command::Assembly => navigate(world, |navigator| navigator.next_assembly()),
        Command::Branch => navigate(world, |navigator| navigator.take_other_branch()),
        Command::Step(by) => step(world, by),
        Command::Fit => world.resource_mut::<Rig>().show_all(),
        Command::Look(preset) => {
            let camera = preset.camera(world.resource::<Solved>());
            let area = world.resource::<ViewArea>().view;
            world.resource_mut::<Rig>().set(camera, &area);
        }
        Command::Measure => world.resource_mut::<Ruler>().toggle(),
        Command::Theorem => {
            let mut view = world.resource_mut::<ShownView>();
            *view.layers.entry(Layer::Theorem).or_default() ^= true;
        }
        Command::Dark => world.resource_mut::<Preferences>().dark ^= true,
        Command::Scale(tenths) => world.resource_mut::<Preferences>().rescale(tenths),
    }
}
