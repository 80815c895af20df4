//! The places that the window has for panels, and one pass over them all.

use super::{paint, theme};
use crate::viewer::probe::Controls;
use crate::viewer::render::area::ViewArea;
use crate::viewer::schedule::{Compose, Solve};
use crate::viewer::session::{Hand, OpenDocument, Playback, history};
use bevy::ecs::system::SystemId;
use bevy::prelude::*;
use bevy_egui::egui::{self, Ui};

/// Where a panel goes. Docks are laid out in this order, and the panels of one in the order they were added.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Dock {
    /// It takes keys, and draws nothing.
    Keys,
    /// The bar at the top holds these two.
    Menu,
    Tabs,
    /// The left column.
    Design,
    /// The head and the scrolling rest of the right column.
    ResultsHead,
    Results,
    /// It is given what the columns leave, and may claim a strip of it with an `egui::Panel`.
    Edge,
    /// It is given the centre, and takes the pointer before the picture is composed.
    Pointer,
    /// It is given the centre, and paints it.
    Centre,
    /// It floats over the rest.
    Over,
}

type PanelId = SystemId<InMut<'static, Ui>>;

#[derive(Resource, Default)]
struct Panels(Vec<Panel>);

struct Panel {
    dock: Dock,
    id: PanelId,
    needs_links: bool,
}

pub fn plugin(app: &mut App) {
    app.init_resource::<Panels>().init_resource::<Controls>();
}

pub trait AddPanel {
    /// A panel that has nothing to offer for the present design or subject just returns.
    fn add_panel<M>(
        &mut self,
        dock: Dock,
        panel: impl IntoSystem<InMut<'static, Ui>, (), M> + 'static,
    ) -> &mut Self;

    /// The panel that was added last speaks of links, so a construction goes without it.
    fn for_mechanisms(&mut self) -> &mut Self;
}

impl AddPanel for App {
    fn add_panel<M>(
        &mut self,
        dock: Dock,
        panel: impl IntoSystem<InMut<'static, Ui>, (), M> + 'static,
    ) -> &mut Self {
        let world = self.world_mut();
        let id = world.register_system(panel);
        world.resource_mut::<Panels>().0.push(Panel {
            dock,
            id,
            needs_links: false,
        });
        self
    }

    fn for_mechanisms(&mut self) -> &mut Self {
        if let Some(panel) = self.world_mut().resource_mut::<Panels>().0.last_mut() {
            panel.needs_links = true;
        }
        self
    }
}

fn panels_in(world: &World, dock: Dock) -> Vec<PanelId> {
    let panels = world.resource::<Panels>().0.iter();
    let has_links = world.resource::<OpenDocument>().kind.has_links();
    panels
        .filter(|panel| panel.dock == dock && (has_links || !panel.needs_links))
        .map(|panel| panel.id)
        .collect()
}

fn run_panel(ui: &mut Ui, world: &mut World, panel: PanelId) {
    let ran = world.run_system_with(panel, ui);
    ran.expect("a panel's resources exist");
    world.run_schedule(Solve);
}

/// Gives `ui` itself to each panel of the dock.
fn share(ui: &mut Ui, world: &mut World, dock: Dock) {
    for panel in panels_in(world, dock) {
        run_panel(ui, world, panel);
    }
}

/// Puts the panels of the dock one under another. Each has ids and spacing of its own, and an empty one takes no room.
fn stack(ui: &mut Ui, world: &mut World, dock: Dock) {
    let width = ui.available_width();
    for (index, panel) in panels_in(world, dock).into_iter().enumerate() {
        let id = egui::Id::new((dock, index));
        let mut own = ui.new_child(egui::UiBuilder::new().id(id));
        // One that is too wide must not widen those after it.
        own.set_max_width(width);
        run_panel(&mut own, world, panel);
        if own.min_rect().height() > 0.0 {
            ui.advance_cursor_after_rect(own.min_rect());
        }
    }
}

fn scroll(ui: &mut Ui, world: &mut World, dock: Dock) {
    let area = egui::ScrollArea::both().auto_shrink(false);
    area.show(ui, |ui| stack(ui, world, dock));
}

fn columns(ui: &mut Ui, world: &mut World) {
    let width = ui.max_rect().width();
    let design = egui::Panel::left("design").exact_size((0.165 * width).clamp(200.0, 230.0));
    design
        .resizable(false)
        .show(ui, |ui| scroll(ui, world, Dock::Design));
    let results = egui::Panel::right("results").exact_size((0.235 * width).clamp(290.0, 380.0));
    results.resizable(false).show(ui, |ui| {
        stack(ui, world, Dock::ResultsHead);
        scroll(ui, world, Dock::Results);
    });
}

fn lay_out(ui: &mut Ui, world: &mut World) {
    let window = paint::to_page_rect(ui.max_rect());
    world.resource_mut::<Hand>().is_down = ui.input(|input| input.pointer.any_down());
    world.run_schedule(Solve);
    share(ui, world, Dock::Keys);
    egui::Panel::top("menu").show(ui, |ui| {
        egui::MenuBar::new().ui(ui, |ui| {
            share(ui, world, Dock::Menu);
            share(ui, world, Dock::Tabs);
        });
    });
    columns(ui, world);
    share(ui, world, Dock::Edge);

    let centre = ui.available_rect_before_wrap();
    let view = paint::to_page_rect(centre);
    world
        .resource_mut::<ViewArea>()
        .set_if_neq(ViewArea { window, view });
    let ui = &mut ui.new_child(egui::UiBuilder::new().id("centre".into()).max_rect(centre));
    share(ui, world, Dock::Pointer);
    world.run_schedule(Compose);
    share(ui, world, Dock::Centre);
    share(ui, world, Dock::Over);

    let hand = world.resource::<Hand>();
    let is_typing = ui.ctx().text_edit_focused() && !hand.is_between_lines;
    let plays_a_dimension =
        world.resource::<Playback>().playing && !world.resource::<OpenDocument>().kind.has_links();
    if !(hand.is_down || is_typing || plays_a_dimension) {
        history::settle(world);
    }
    world.insert_resource(Controls::take(ui.ctx()));
}

/// Lays out all panels once, and lets them act on `input`.
pub fn pass(world: &mut World, context: &egui::Context, input: egui::RawInput) -> egui::FullOutput {
    let themed = world.run_system_cached_with(theme::follow, context);
    themed.expect("the preferences exist");
    context.run_ui(input, |ui| lay_out(ui, world))
}
