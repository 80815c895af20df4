//! The panels, in egui.

mod charts;
mod dialogs;
mod dimensions;
mod joints;
mod keys;
mod map;
mod menu;
mod modifiers;
mod paint;
mod results;
mod steps;
mod subject_options;
mod theme;
mod timeline;
mod tools;
mod viewport;
mod widgets;

pub use paint::PIXELS_PER_POINT;

use super::preferences::Preferences;
use super::probe::Places;
use super::recovery::Recovery;
use super::session::Session;
use super::{Phase, capture, render};
use crate::document::Subject;
use crate::figure::Rect;
use crate::scene::Palette;
use bevy::prelude::*;
use bevy_egui::{
    EguiContext, EguiContextSettings, EguiFullOutput, EguiGlobalSettings, EguiInput, EguiPlugin,
    PrimaryEguiContext, egui,
};
use std::time::Instant;

/// What the panels remember between frames.
#[derive(Resource, Default)]
pub struct Interface {
    pub viewport: viewport::Viewport,
    /// The whole window, in points of the page.
    pub window: Rect,
    pub capture: Option<capture::Order>,
    pub places: Places,
    pub pixels_per_point: f32,
    preferences: Preferences,
    /// As they were last applied and stored.
    applied: Option<Preferences>,
    dialogs: dialogs::Dialogs,
    side_chart: charts::LiveChart,
    main_chart: charts::LiveChart,
    side_subject: Option<Subject>,
    map: map::Map,
    tools: tools::Tools,
    /// When the last frame of a running animation was drawn.
    last_tick: Option<Instant>,
}

pub fn plugin(app: &mut App) {
    app.add_plugins((EguiPlugin::default(), modifiers::plugin));
    app.world_mut()
        .resource_mut::<EguiGlobalSettings>()
        .auto_create_primary_context = false;
    // The pass is run by hand, early in the frame, so that what it changes is drawn in the same frame.
    app.world_mut().spawn((
        render::plain_camera(),
        PrimaryEguiContext,
        EguiContextSettings {
            run_manually: true,
            ..default()
        },
    ));
    app.insert_resource(Interface {
        preferences: Preferences::load(),
        ..default()
    })
    .add_systems(Update, run.in_set(Phase::Interface));
}

fn run(
    egui: Single<(&mut EguiContext, &mut EguiInput, &mut EguiFullOutput)>,
    mut interface: ResMut<Interface>,
    mut session: ResMut<Session>,
    mut recovery: ResMut<Recovery>,
) {
    let (mut context, mut input, mut output) = egui.into_inner();
    let context = context.get_mut();
    interface.apply_preferences(context, &mut session);
    // The engine reports the modifier keys in every frame, and any event makes egui ask for another frame.
    let held = context.input(|input| input.modifiers);
    if matches!(input.events[..], [egui::Event::ModifiersChanged(modifiers)] if modifiers == held) {
        input.events.clear();
    }
    let seconds = interface
        .last_tick
        .map_or(0.0, |tick| tick.elapsed().as_secs_f64().min(0.5));
    let now = Instant::now();
    session.advance(seconds);
    **output = Some(context.run_ui(input.take(), |ui| {
        interface.lay_out(ui, &mut session, &mut recovery)
    }));
    interface.last_tick = session.advance(0.0).then_some(now);
}

impl Interface {
    pub fn palette(&self) -> Palette {
        if self.preferences.dark {
            Palette::Dark
        } else {
            Palette::Light
        }
    }

    /// Something is still being worked out or drawn.
    pub fn is_busy(&self, session: &Session) -> bool {
        session.is_searching()
            || session.study().is_none()
            || session.reveal < 1.0
            || self.map.is_busy()
            || self.dialogs.is_busy()
            || self.tools.is_busy()
    }

    fn apply_preferences(&mut self, context: &egui::Context, session: &mut Session) {
        if let Some(path) = session
            .path
            .as_ref()
            .filter(|path| self.preferences.recent.first() != Some(path))
        {
            self.preferences.remember(path);
        }
        if self.applied.as_ref() == Some(&self.preferences) {
            return;
        }
        if self.applied.is_none() {
            theme::install(context);
        }
        theme::apply(context, &self.preferences);
        if (self.applied.is_some() || session.path.is_some())
            && let Err(error) = self.preferences.store()
        {
            session.complain(error);
        }
        self.applied = Some(self.preferences.clone());
    }

    fn lay_out(&mut self, ui: &mut egui::Ui, session: &mut Session, recovery: &mut Recovery) {
        let (context, whole) = (ui.ctx().clone(), ui.max_rect());
        (self.window, self.pixels_per_point) =
            (paint::to_page_rect(whole), context.pixels_per_point());
        let before = (
            session.generation,
            session.cursor,
            session.view.clone(),
            self.preferences.clone(),
        );
        widgets::retire_notice(&context, session);
        if !self.dialogs.is_open() && session.waiting.is_none() {
            keys::handle(&context, self, session);
        }
        egui::Panel::top("menu").show(ui, |ui| menu::bar(ui, self, session));
        let side = |panel: egui::Panel, share: f32, least: f32, most: f32| {
            panel
                .resizable(false)
                .exact_size((share * whole.width()).clamp(least, most))
        };
        side(egui::Panel::left("design"), 0.165, 190.0, 230.0).show(ui, |ui| {
            egui::ScrollArea::vertical()
                .auto_shrink(false)
                .show(ui, |ui| {
                    dimensions::panel(ui, &mut self.dialogs, session);
                    subject_options::panel(ui, &mut self.viewport, session);
                })
        });
        session.follow_edits();
        side(egui::Panel::right("results"), 0.235, 270.0, 380.0)
            .show(ui, |ui| results::panel(ui, self, session));
        egui::Panel::bottom("timeline").show(ui, |ui| timeline::bar(ui, session, self.palette()));
        if session.document.design.kind == crate::mechanism::Kind::Loop && self.dialogs.joint_table
        {
            egui::Panel::bottom("joints").show(ui, |ui| joints::table(ui, session));
        }
        egui::Panel::top("steps").show(ui, |ui| steps::bar(ui, &self.viewport, session));
        session.follow_edits();
        let (rect, palette) = (ui.available_rect_before_wrap(), self.palette());
        match session.view.show {
            Subject::Map => self.map.show(ui, rect, session, palette),
            show if show.is_chart() => {
                self.main_chart
                    .show(ui, rect.shrink(14.0), session, show, palette, "chart")
            }
            _ => self.viewport.show(ui, rect, session, palette),
        }
        if session.view.show.is_chart() {
            self.viewport.shown = None;
        }
        if session.view.show != Subject::Map {
            self.map.stop();
        }
        widgets::message(ui, rect, session, palette);
        self.dialogs.show(
            &context,
            session,
            recovery,
            &self.viewport,
            &mut self.capture,
        );

        if !context.input(|input| input.pointer.any_down()) && !context.text_edit_focused() {
            session.settle();
        }
        // What a later panel changed, the earlier ones show in the next frame.
        if session.advance(0.0)
            || session.is_searching()
                && session.mechanism.design.kind != crate::mechanism::Kind::Loop
            || before
                != (
                    session.generation,
                    session.cursor,
                    session.view.clone(),
                    self.preferences.clone(),
                )
        {
            context.request_repaint();
        }
        self.places = context
            .data_mut(|data| data.remove_temp(egui::Id::NULL))
            .unwrap_or_default();
    }
}
