//! Offering what a window that was killed left behind.

use super::modal::{self, Dialog};
use crate::language::{message, t};
use crate::viewer::session::files;
use crate::viewer::session::recovery::{Orphan, Recovery};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::widgets::button;
use bevy::prelude::{App, InMut, World};
use bevy_egui::egui::Ui;

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Over, offer);
}

/// Empty once the user has chosen.
struct Found(Option<Orphan>);

fn offer(InMut(ui): InMut<Ui>, world: &mut World) {
    let recovery = world.get_resource::<Recovery>();
    let has_orphans = recovery.is_some_and(|recovery| !recovery.orphans.is_empty());
    if has_orphans && !modal::is_open(world) && !files::is_modified(world) {
        let orphan = world.resource_mut::<Recovery>().orphans.pop();
        modal::open(world, Found(orphan));
        ui.ctx().request_repaint();
    }
}

impl Dialog for Found {
    fn title(&self) -> &str {
        t!("recovery-title")
    }

    fn show(&mut self, ui: &mut Ui, world: &mut World) -> bool {
        let Some(orphan) = &self.0 else { return true };
        let title = orphan.document.title();
        ui.label(t!("recovery-changes", title));
        if let Some(path) = &orphan.path {
            ui.label(path.display().to_string());
        }
        ui.add_space(6.0);
        let choices = [
            message!("recovery-recover"),
            message!("recovery-discard"),
            message!("recovery-later"),
        ];
        let buttons = ui.horizontal(|ui| choices.map(|choice| button(ui, choice)));
        let [recovers, discards, postpones] = buttons.inner;
        match self.0.take_if(|_| recovers || discards || postpones) {
            Some(orphan) if recovers => orphan.recover(world),
            Some(orphan) if discards => orphan.discard(),
            _ => {}
        }
        self.0.is_none()
    }
}
