//! The tabs that choose what is shown. Kindred subjects share a tab, and a bar under it chooses among them.

use crate::document::{Readout, Subject};
use crate::language::{Message, message};
use crate::viewer::probe::Named;
use crate::viewer::session::{Navigator, OpenDocument};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::widgets::{self, Caption};
use bevy::prelude::{App, InMut, Res};
use bevy_egui::egui::{self, Ui};

/// The tabs of every family, after its own.
const COMMON: [Subject; 3] = [Subject::Positions, Subject::Psi, Subject::Map];
const PLANS: Message = message!("tab-plans");
const PLOTS: Message = message!("tab-plots");

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Tabs, tabs).add_panel(Dock::Edge, bar);
}

/// A subject that shares its tab.
pub struct Choice {
    subject: Subject,
    id: &'static str,
    words: String,
}

impl Choice {
    fn new(subject: Subject, id: &'static str, words: String) -> Self {
        Self { subject, id, words }
    }

    fn worded(subject: Subject, message: Message) -> Self {
        Self::new(subject, message.0, message.text().to_owned())
    }

    pub fn option(&self) -> (Subject, Caption<'_>) {
        let (id, words) = (self.id, &self.words);
        (self.subject, Caption { id, words })
    }
}

fn plans() -> [Choice; 3] {
    [
        Choice::worded(Subject::Positions, message!("tab-positions")),
        Choice::worded(Subject::Velocities, message!("tab-velocities")),
        Choice::worded(Subject::Accelerations, message!("tab-accelerations")),
    ]
}

/// They go by the names of the mechanism's input and output, as their axes do.
pub fn plots([input, output]: [Readout; 2]) -> [Choice; 4] {
    let function = format!("{}({})", output.symbol, input.symbol);
    let [[first, _], [second, _]] = output.derivatives(&input);
    [
        Choice::new(Subject::Psi, "tab-psi", function),
        Choice::new(Subject::Dpsi, "tab-dpsi", first),
        Choice::new(Subject::D2psi, "tab-d2psi", second),
        Choice::worded(Subject::Pressure, message!("tab-pressure")),
    ]
}

/// The title of the tab that shows `subject`.
fn tab_of(subject: Subject) -> Message {
    match subject {
        Subject::Construction => message!("tab-construction"),
        Subject::Extremes => message!("tab-extremes"),
        Subject::Synthesis => message!("tab-synthesis"),
        Subject::Existence => message!("tab-existence"),
        Subject::Positions | Subject::Velocities | Subject::Accelerations => PLANS,
        Subject::Psi | Subject::Dpsi | Subject::D2psi | Subject::Pressure => PLOTS,
        Subject::Map => message!("tab-map"),
    }
}

pub fn is_plot(subject: Subject) -> bool {
    tab_of(subject) == PLOTS
}

fn tabs(InMut(ui): InMut<Ui>, mut navigator: Navigator, document: Res<OpenDocument>) {
    ui.separator();
    ui.spacing_mut().button_padding.x = 6.0;
    let open = tab_of(navigator.view.show);
    let family = document.family();
    let offered = family.subjects().iter().chain(&COMMON);
    for &subject in offered.filter(|subject| family.shows(**subject)) {
        let title = tab_of(subject);
        let tab = ui.selectable_label(title == open, title.text());
        if tab.named(title.0).clicked() && title != open {
            navigator.show(subject);
        }
    }
}

fn bar(InMut(ui): InMut<Ui>, mut navigator: Navigator, document: Res<OpenDocument>) {
    let mut subject = navigator.view.show;
    let kindred = match tab_of(subject) {
        PLANS => Vec::from(plans()),
        PLOTS => Vec::from(plots(document.readouts(&navigator.mechanism))),
        _ => return,
    };
    let options = Vec::from_iter(kindred.iter().map(Choice::option));
    egui::Panel::top("kindred subjects").show(ui, |ui| {
        ui.add_space(3.0);
        if widgets::choice(ui, &mut subject, &options) {
            navigator.show(subject);
        }
        ui.add_space(2.0);
    });
}
