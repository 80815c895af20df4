//! The dimensions of a construction as sliders, any of which can be played.

use crate::family::construction::design::FreeDimensions;
use crate::language::{message, t};
use crate::mechanism::Parameter;
use crate::viewer::probe::Named;
use crate::viewer::session::{Editor, Navigator, Sliders};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::panels::dimensions;
use crate::viewer::ui::widgets;
use bevy::prelude::{App, DetectChangesMut, InMut, ResMut};
use bevy_egui::egui::{self, Ui};

pub fn plugin(app: &mut App) {
    dimensions::leave_out::<FreeDimensions>(app);
    app.add_panel(Dock::Design, panel);
}

/// Returns the new value, if it changed.
fn row(
    ui: &mut Ui,
    dimension: &Parameter,
    editor: &mut Editor,
    navigator: &mut Navigator,
    sliders: &mut Sliders,
) -> Option<f64> {
    let name = &dimension.name;
    let is_played = sliders
        .played_in(&editor.document)
        .is_some_and(|(_, played)| played.name == *name);
    let is_playing = is_played && navigator.playback.playing;
    let play = ui.small_button(if is_playing { "❚❚" } else { "▶" });
    if play
        .named(&format!("play {name}"))
        .on_hover_text(t!("draft-play"))
        .clicked()
    {
        sliders.played = Some(name.clone());
        navigator.playback.playing = !is_playing;
    }
    ui.add(egui::Label::new(crate::document::symbol(name)).truncate());
    let typed = widgets::measure(ui, editor, name, dimension.measure, dimension.value);
    let [from, to] = *sliders.range(dimension);
    let mut value = dimension.value;
    ui.spacing_mut().slider_width = ui.available_width().max(40.0) - 4.0;
    let slider = egui::Slider::new(&mut value, from..=to).show_value(false);
    let slider = ui.add(slider.clamping(egui::SliderClamping::Edits));
    typed.or(slider
        .named(&format!("slider {name}"))
        .changed()
        .then_some(value))
}

/// The ends of the played dimension's slider, which an exported animation takes too.
fn range(ui: &mut Ui, dimension: &Parameter, editor: &mut Editor, sliders: &mut Sliders) {
    let mut range = *sliders.range(dimension);
    widgets::small(ui, t!("draft-play-range", name = dimension.name));
    ui.horizontal(|ui| {
        for (end, name) in range
            .iter_mut()
            .zip([message!("field-from"), message!("field-to")])
        {
            widgets::small(ui, name.text());
            *end = widgets::measure(ui, editor, name, dimension.measure, *end).unwrap_or(*end);
        }
    });
    let [from, to] = range;
    if from < to {
        *sliders.range(dimension) = range;
        if !(from..=to).contains(&dimension.value)
            && let Ok((index, _)) = editor.document.parameter(&dimension.name)
        {
            editor
                .document
                .design
                .set(index, dimension.value.clamp(from, to));
        }
    }
    // Only exports read it, so nothing need be rebuilt.
    let play = editor
        .document
        .play_of(&format!("{}={from}:{to}", dimension.name))
        .ok();
    editor.document.bypass_change_detection().play = play;
}

fn panel(
    InMut(ui): InMut<Ui>,
    mut editor: Editor,
    mut navigator: Navigator,
    mut sliders: ResMut<Sliders>,
) {
    if editor.document.kind.has_links() {
        return;
    }
    let crank = editor.document.crank_dimension().map(|(index, _)| index);
    // A view's crank angle would overrule the slider.
    if let Some((index, phi)) = crank.zip(navigator.view.phi) {
        editor.document.design.set(index, phi);
        navigator.view.phi = None;
    }
    for (index, dimension) in editor.document.design.parameters().iter().enumerate() {
        let shown =
            ui.horizontal(|ui| row(ui, dimension, &mut editor, &mut navigator, &mut sliders));
        if let Some(value) = shown.inner {
            editor.document.design.set(index, value);
        }
    }
    match sliders.played_in(&editor.document) {
        Some((_, played)) => range(ui, &played, &mut editor, &mut sliders),
        None => widgets::small(ui, t!("draft-no-sliders")),
    }
}
