//! Adding notes and dimensions by clicking, and rewording a label where it stands.

use crate::document::{Anchor, Callout, Distance, View};
use crate::figure::P2;
use crate::language::{message, t};
use crate::numbers::rounded;
use crate::scene::Shape;
use crate::viewer::probe::Named;
use crate::viewer::render::{Projected, Shown, picking};

use crate::viewer::session::{Annotating, Notice, OpenDocument, ShownView, annotating};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::{dialogs, paint, widgets};
use bevy::prelude::{App, InMut, World};
use bevy_egui::egui::{self, Ui};

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Over, editor);
}

/// Changes the author's words in the view that is shown, and keeps them in the document.
pub fn edit_words(world: &mut World, edit: impl FnOnce(&mut View)) {
    let before = world.resource::<ShownView>().0.clone();
    edit(&mut world.resource_mut::<ShownView>().0);
    if world.resource::<ShownView>().has_words_of(&before) {
        return;
    }
    let view = dialogs::views::present_view(world);
    let name = annotating::keep(&mut world.resource_mut::<OpenDocument>().0, &before, view);
    world
        .resource_mut::<Notice>()
        .tell(t!("lettering-kept", name));
}

/// A lettered point if one is at `place`, else the place on whatever is there.
pub fn anchor_at(shown: &Projected, place: P2) -> Anchor {
    let hit = picking::pick(shown, place);
    if let Some(name) = hit.as_ref().and_then(|hit| hit.item.id.point_name()) {
        return Anchor::Point(name.to_owned());
    }
    let at = hit.map_or_else(|| shown.projection.in_space(&place), |hit| hit.at);
    Anchor::Place(at.map(|coordinate| rounded(coordinate, 6)).into())
}

/// Takes a click for the note or the dimension that is being added.
pub fn click(world: &mut World, at: Anchor) {
    let mut next = Annotating::Nothing;
    match world.resource::<Annotating>().clone() {
        Annotating::Note => edit_words(world, |view| {
            let text = view.speak(|| t!("lettering-new-note")).to_owned();
            view.callouts.push(Callout {
                at,
                text: text.clone(),
            });
            next = Annotating::Wording {
                id: View::note_id(view.callouts.len() - 1),
                text,
            };
        }),
        Annotating::Distance(Some(from)) if from != at => {
            edit_words(world, |view| view.distances.push(Distance { from, to: at }));
        }
        Annotating::Distance(_) => next = Annotating::Distance(Some(at)),
        _ => {}
    }
    world.insert_resource(next);
}

/// The label with this id, ready to be reworded. Its value stays alive as `{}`.
pub fn wording_of(shown: &Projected, view: &View, id: &str) -> Annotating {
    let usual = shown.scene.items.iter().find_map(|item| match &item.shape {
        Shape::Label(label) if label.id == id => Some(label.text.to_markup()),
        _ => None,
    });
    let usual = usual.unwrap_or_default();
    let usual = usual
        .rsplit_once("= ")
        .map_or(usual.clone(), |(words, _)| format!("{words}= {{}}"));
    Annotating::Wording {
        id: id.to_owned(),
        text: view.words_of(id).map_or(usual, str::to_owned),
    }
}

enum Verdict {
    Reword,
    Hide,
    Restore,
    Cancel,
}

fn field(ui: &mut Ui, text: &mut String, is_new: bool) -> Option<Verdict> {
    let mut shown = egui::TextEdit::singleline(text)
        .desired_width(230.0)
        .show(ui);
    if is_new {
        let ends = [0, text.chars().count()].map(egui::text::CCursor::new);
        shown
            .state
            .cursor
            .set_char_range(Some(egui::text::CCursorRange::two(ends[0], ends[1])));
        shown.state.store(ui.ctx(), shown.response.id);
        shown.response.request_focus();
    }
    egui::Response::clone(&shown.response).named("wording");
    widgets::small(ui, t!("lettering-markup"));
    let is_pressed = |key| ui.input(|input| input.key_pressed(key));
    let by_key = [
        (egui::Key::Enter, Verdict::Reword),
        (egui::Key::Escape, Verdict::Cancel),
    ];
    let mut verdict = by_key
        .into_iter()
        .find(|(key, _)| is_pressed(*key))
        .map(|(_, verdict)| verdict);
    ui.horizontal(|ui| {
        for (words, own) in [
            (message!("lettering-accept"), Verdict::Reword),
            (message!("lettering-hide"), Verdict::Hide),
            (message!("lettering-restore"), Verdict::Restore),
        ] {
            if widgets::button(ui, words) {
                verdict = Some(own);
            }
        }
    });
    verdict
}

fn editor(InMut(ui): InMut<Ui>, world: &mut World) {
    let Annotating::Wording { id, mut text } = world.resource::<Annotating>().clone() else {
        if ui.input(|input| input.key_pressed(egui::Key::Escape)) {
            world.insert_resource(Annotating::Nothing);
        }
        return;
    };
    let labels = world
        .resource::<Shown>()
        .0
        .iter()
        .flat_map(|shown| &shown.labels);
    let mut places = labels
        .filter(|label| label.id == id)
        .map(|label| paint::to_screen_rect(&label.rect).left_bottom());
    let area = egui::Area::new("wording".into()).order(egui::Order::Foreground);
    let area =
        area.fixed_pos(places.next().unwrap_or(ui.max_rect().center()) + egui::vec2(0.0, 4.0));
    let is_new = ui.memory(|memory| memory.focused().is_none());
    let shown = area.show(ui.ctx(), |ui| {
        egui::Frame::popup(ui.style())
            .show(ui, |ui| field(ui, &mut text, is_new))
            .inner
    });
    let is_pressed_outside =
        ui.input(|input| input.pointer.any_pressed()) && !shown.response.contains_pointer();
    match shown
        .inner
        .or(is_pressed_outside.then_some(Verdict::Reword))
    {
        None => return world.insert_resource(Annotating::Wording { id, text }),
        Some(Verdict::Reword) => edit_words(world, |view| view.reword(&id, Some(text))),
        Some(Verdict::Hide) => edit_words(world, |view| view.reword(&id, Some(String::new()))),
        Some(Verdict::Restore) => edit_words(world, |view| view.reword(&id, None)),
        Some(Verdict::Cancel) => {}
    }
    world.insert_resource(Annotating::Nothing);
}
