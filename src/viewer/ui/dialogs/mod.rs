//! The dialogs, one at a time.

mod export;
mod gallery;
mod help;
mod path_field;
mod preview;
mod views;

use super::viewport::Viewport;
use super::widgets::button;
use crate::document::{Document, law_table};
use crate::viewer::capture;
use crate::viewer::recovery::Recovery;
use crate::viewer::session::{Change, Session};
use bevy_egui::egui::{self, Ui};
use path_field::PathField;

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Dialog {
    Open,
    SaveAs,
    Law,
    Export,
    Gallery,
    Views,
    Help,
}

pub struct Dialogs {
    pub joint_table: bool,
    current: Option<Dialog>,
    path: PathField,
    export: export::Export,
    gallery: gallery::Gallery,
    view_name: String,
}

impl Default for Dialogs {
    fn default() -> Self {
        let (path, export, gallery, view_name) = Default::default();
        Self {
            joint_table: true,
            current: None,
            path,
            export,
            gallery,
            view_name,
        }
    }
}

/// Shows a modal dialog; true when it is finished or dismissed.
fn modal(context: &egui::Context, title: &str, body: impl FnOnce(&mut Ui) -> bool) -> bool {
    let shown = egui::Modal::new(egui::Id::new(title))
        .backdrop_color(egui::Color32::from_black_alpha(50))
        .show(context, |ui| {
            ui.heading(title);
            ui.add_space(6.0);
            let room = context.content_rect().size() - egui::vec2(40.0, 70.0);
            egui::ScrollArea::both()
                .max_width(room.x)
                .min_scrolled_width(room.x)
                .max_height(room.y)
                .min_scrolled_height(room.y)
                .show(ui, body)
                .inner
        });
    shown.inner || shown.should_close()
}

impl Dialogs {
    pub fn is_open(&self) -> bool {
        self.current.is_some()
    }

    pub fn is_busy(&self) -> bool {
        self.export.is_busy() || self.current == Some(Dialog::Gallery) && self.gallery.is_busy()
    }

    pub fn open(&mut self, dialog: Dialog, session: &mut Session) {
        let own = session.path.clone().unwrap_or_else(|| {
            std::env::current_dir()
                .unwrap_or_default()
                .join(format!("{}.json", session.document.design.kind.name()))
        });
        self.path = PathField::new(&match dialog {
            Dialog::SaveAs => own,
            Dialog::Export => own.with_extension(self.export.extension(session)),
            _ => own.with_file_name(""),
        });
        (self.current, session.playing) = (Some(dialog), session.playing && dialog == Dialog::Help);
    }

    pub fn save(&mut self, session: &mut Session) {
        match session.path.clone() {
            Some(path) => session
                .save(&path)
                .unwrap_or_else(|error| session.complain(error)),
            None => self.open(Dialog::SaveAs, session),
        }
    }

    fn unsaved(&mut self, ui: &mut Ui, session: &mut Session) -> bool {
        ui.label(format!(
            "“{}” has changes that are not saved.",
            session.document.title()
        ));
        ui.add_space(6.0);
        let [save, discard, cancel] = ui
            .horizontal(|ui| ["Save", "Discard changes", "Cancel"].map(|text| button(ui, text)))
            .inner;
        if save {
            self.save(session);
        } else if let Some(change) = session.waiting.take_if(|_| discard) {
            session.carry_out(change);
        }
        cancel
    }

    pub fn show(
        &mut self,
        context: &egui::Context,
        session: &mut Session,
        recovery: &mut Recovery,
        viewport: &Viewport,
        capture: &mut Option<capture::Order>,
    ) {
        self.export.report(session);
        let path = &mut self.path;
        let finished = match self.current {
            None if session.waiting.is_some() => {
                if modal(context, "Unsaved work", |ui| self.unsaved(ui, session)) {
                    session.waiting = None;
                }
                return;
            }
            None => return recover(context, session, recovery),
            Some(Dialog::Open) => modal(context, "Open a mechanism", |ui| {
                path.ask(ui, "Open", false, |path| {
                    Document::read(path).map(|document| {
                        session.request(Change::Load(Box::new(document), Some(path.to_owned())))
                    })
                })
            }),
            Some(Dialog::Law) => modal(context, "Law from a table of φ and ψ", |ui| {
                path.ask(ui, "Load", false, |path| {
                    law_table::read(path).map(|rows| session.document.design.law = rows)
                })
            }),
            Some(Dialog::SaveAs) => {
                let finished = modal(context, "Save as", |ui| {
                    path.ask(ui, "Save", true, |path| session.save(path))
                });
                session.waiting.take_if(|_| finished);
                finished
            }
            Some(Dialog::Export) => modal(context, "Export", |ui| {
                self.export.show(ui, path, session, viewport, capture)
            }),
            Some(Dialog::Gallery) => {
                modal(context, "Examples", |ui| self.gallery.show(ui, session))
            }
            Some(Dialog::Views) => modal(context, "Named views", |ui| {
                views::show(ui, &mut self.view_name, session, viewport)
            }),
            Some(Dialog::Help) => modal(context, "Mouse and keys", help::show),
        };
        if finished {
            self.current = None;
            context.request_repaint();
        }
    }
}

/// Offers what a window that was killed left behind.
fn recover(context: &egui::Context, session: &mut Session, recovery: &mut Recovery) {
    let Some(orphan) = recovery.orphans.last().filter(|_| !session.is_modified()) else {
        return;
    };
    let (mut taken, mut discarded) = (false, false);
    let finished = modal(context, "Unsaved work was found", |ui| {
        let place = orphan
            .path
            .as_ref()
            .map(|path| format!(" ({})", path.display()))
            .unwrap_or_default();
        ui.label(format!(
            "Changes to “{}”{place} were never saved.",
            orphan.document.title()
        ));
        ui.add_space(6.0);
        let later;
        [taken, discarded, later] = ui
            .horizontal(|ui| ["Recover", "Discard", "Later"].map(|text| button(ui, text)))
            .inner;
        taken || discarded || later
    });
    match recovery.orphans.pop_if(|_| finished) {
        Some(orphan) if taken => {
            session.recover(orphan.document, orphan.path);
            recovery.adopt(orphan.slot);
            recovery.orphans.clear();
        }
        Some(orphan) if discarded => orphan.slot.discard(),
        _ => {}
    }
}
