//! The tabs that choose what is shown. Kindred subjects share a tab, and a bar under it chooses among them.

use crate::document::Subject;
use crate::language::{Message, message};
use crate::viewer::probe::Named;
use crate::viewer::session::{Navigator, OpenDocument};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::widgets;
use bevy::prelude::{App, InMut, Res};
use bevy_egui::egui::{self, Ui};

/// The tabs of every family, after its own.
const COMMON: [Subject; 3] = [Subject::Positions, Subject::Psi, Subject::Map];
const PLANS: [(Subject, Message); 3] = [
    (Subject::Positions, message!("tab-positions")),
    (Subject::Velocities, message!("tab-velocities")),
    (Subject::Accelerations, message!("tab-accelerations")),
];
pub const PLOTS: [(Subject, Message); 4] = [
    (Subject::Psi, message!("tab-psi")),
    (Subject::Dpsi, message!("tab-dpsi")),
    (Subject::D2psi, message!("tab-d2psi")),
    (Subject::Pressure, message!("tab-pressure")),
];

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Tabs, tabs).add_panel(Dock::Edge, bar);
}

/// The title of the tab that shows `subject`, and the subjects that share it.
fn tab_of(subject: Subject) -> (Message, &'static [(Subject, Message)]) {
    match subject {
        Subject::Construction => (message!("tab-construction"), &[]),
        Subject::Extremes => (message!("tab-extremes"), &[]),
        Subject::Synthesis => (message!("tab-synthesis"), &[]),
        Subject::Existence => (message!("tab-existence"), &[]),
        Subject::Positions | Subject::Velocities | Subject::Accelerations => {
            (message!("tab-plans"), &PLANS)
        }
        Subject::Psi | Subject::Dpsi | Subject::D2psi | Subject::Pressure => {
            (message!("tab-plots"), &PLOTS)
        }
        Subject::Map => (message!("tab-map"), &[]),
    }
}

fn tabs(InMut(ui): InMut<Ui>, mut navigator: Navigator, document: Res<OpenDocument>) {
    ui.separator();
    ui.spacing_mut().button_padding.x = 6.0;
    let (open, _) = tab_of(navigator.view.show);
    let family = document.family();
    let offered = family.subjects().iter().chain(&COMMON);
    for &subject in offered.filter(|subject| family.shows(**subject)) {
        let (title, _) = tab_of(subject);
        let tab = ui.selectable_label(title == open, title.text());
        if tab.named(title.0).clicked() && title != open {
            navigator.show(subject);
        }
    }
}

fn bar(InMut(ui): InMut<Ui>, mut navigator: Navigator) {
    let mut subject = navigator.view.show;
    let (_, kindred) = tab_of(subject);
    if kindred.is_empty() {
        return;
    }
    egui::Panel::top("kindred subjects").show(ui, |ui| {
        ui.add_space(3.0);
        if widgets::choice(ui, &mut subject, kindred) {
            navigator.show(subject);
        }
        ui.add_space(2.0);
    });
}
