//! Pasting a table of hardpoints from a spreadsheet.

use crate::family::multibody::hardpoints;
use crate::language::{message, t};
use crate::mechanism::multibody::MultibodyDesign;
use crate::viewer::probe::Named;
use crate::viewer::session::{Notice, OpenDocument};
use crate::viewer::ui::dialogs::{self, Dialog};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::widgets;
use bevy::prelude::{App, InMut, World};
use bevy_egui::egui::{self, Ui};

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Keys, take_paste);
}

struct Paste {
    text: String,
    starts_afresh: bool,
    refusal: Option<String>,
}

pub fn open(world: &mut World, text: String) {
    dialogs::open(
        world,
        Paste {
            text,
            starts_afresh: false,
            refusal: None,
        },
    );
}

fn take_paste(InMut(ui): InMut<Ui>, world: &mut World) {
    let pasted = ui.input(|input| {
        input.events.iter().find_map(|event| match event {
            egui::Event::Paste(text) => Some(text.clone()),
            _ => None,
        })
    });
    let is_multibody = world
        .resource::<OpenDocument>()
        .design
        .get::<MultibodyDesign>()
        .is_some();
    if let Some(text) = pasted
        && is_multibody
        && !ui.ctx().text_edit_focused()
        && !dialogs::is_open(world)
    {
        open(world, text);
    }
}

impl Paste {
    fn apply(&self, world: &mut World) -> crate::error::Result<()> {
        let document = world.resource::<OpenDocument>();
        let kept = document
            .design
            .get::<MultibodyDesign>()
            .filter(|_| !self.starts_afresh);
        let mut unit = document.unit.clone();
        let (design, remarks) =
            hardpoints::apply(kept.cloned().unwrap_or_default(), &self.text, &mut unit)?;
        let mut document = world.resource_mut::<OpenDocument>();
        document.design = design.into();
        document.unit = unit;
        world.resource_mut::<Notice>().tell(remarks);
        Ok(())
    }
}

impl Dialog for Paste {
    fn title(&self) -> &str {
        t!("paste-title")
    }

    fn show(&mut self, ui: &mut Ui, world: &mut World) -> bool {
        ui.set_max_width(560.0);
        ui.label(t!("paste-advice"));
        let field = egui::TextEdit::multiline(&mut self.text).lock_focus(true);
        ui.add(field.desired_rows(10).desired_width(f32::INFINITY))
            .named("hardpoints");
        widgets::checkbox(ui, message!("paste-afresh"), &mut self.starts_afresh);
        if let Some(refusal) = &self.refusal {
            ui.colored_label(ui.visuals().error_fg_color, refusal)
                .named("refusal");
        }
        let buttons = ui.horizontal(|ui| {
            [
                widgets::button(ui, message!("paste-apply")),
                widgets::button(ui, message!("button-cancel")),
            ]
        });
        let [applies, cancels] = buttons.inner;
        if applies {
            self.refusal = self.apply(world).err().map(|error| error.to_string());
        }
        cancels || applies && self.refusal.is_none()
    }
}
