//! Plots of the cycle that show where the mechanism is, and move it when clicked.

use super::tabs::{self, Choice};
use crate::document::Subject;
use crate::figure::plot::{self, Axes};
use crate::figure::{Drawing, P2};
use crate::language::{Language, t};
use crate::numbers::DecimalMark;
use crate::scene::subjects::plots;
use crate::scene::{Chart, Palette, Request, Role, Script, Text};
use crate::viewer::probe::Named;
use crate::viewer::session::{Memo, Navigator, OpenDocument, Preferences};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::{paint, widgets};
use bevy::ecs::change_detection::Tick;
use bevy::ecs::system::SystemParam;
use bevy::prelude::{App, DetectChanges, InMut, Local, Res};
use bevy_egui::egui::{self, Ui};

/// A lower plot, in the screen's points, has smaller lettering and fewer words.
const SMALL_HEIGHT: f32 = 250.0;
/// The pointer snaps to a mark within so many of the screen's points.
const SNAP: f32 = 7.0;
/// A click goes mostly by φ; the height, at this weight, only chooses between passes of a rocking crank.
const HEIGHT_WEIGHT: f32 = 0.15;

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::ResultsHead, beside)
        .add_panel(Dock::Centre, large);
}

/// All that a plot's drawing depends on.
#[derive(Clone, Copy, PartialEq)]
struct Inputs {
    solved_at: Tick,
    circuit: usize,
    subject: Subject,
    rect: egui::Rect,
    palette: Palette,
    /// The view's language and decimal mark, if it is a figure and not a part of a panel.
    wording: Option<(Option<Language>, DecimalMark)>,
}

struct Plot {
    chart: Chart,
    drawing: Drawing,
    axes: Axes,
    corner: egui::Pos2,
    /// The screen's points to one of the page's.
    scale: f64,
}

fn first_line(text: &Text) -> Text {
    let letters = text.typeset().into_iter();
    let line = letters.take_while(|letter| letter.script != Script::NewLine);
    Text::from(line.map(|letter| letter.letter).collect::<String>())
}

impl Plot {
    fn lay_out(request: &Request, inputs: &Inputs) -> Option<Self> {
        let mut chart = plots::chart(request, inputs.subject).ok()?;
        let is_small = inputs.rect.height() < SMALL_HEIGHT;
        if is_small {
            // There is room for the name of a mark, but not its angles.
            let labels = chart
                .marks
                .iter_mut()
                .filter_map(|mark| mark.label.as_mut());
            labels.for_each(|label| *label = first_line(label));
            chart.notes.clear();
        }
        let scale = if is_small { 1.45 } else { 1.9 };
        let size = P2::new(inputs.rect.width().into(), inputs.rect.height().into());
        let (drawing, axes) = plot::lay_out(&chart, size / scale, inputs.palette);
        Some(Self {
            chart,
            drawing,
            axes,
            corner: inputs.rect.min,
            scale,
        })
    }

    fn on_screen(&self, at: [f64; 2]) -> egui::Pos2 {
        let offset = self.axes.on_page(at) * self.scale;
        self.corner + egui::vec2(offset.x as f32, offset.y as f32)
    }

    /// The time of the sample nearest to `place`, with its axes weighted.
    fn nearest_time(&self, place: egui::Pos2, weights: egui::Vec2) -> Option<f64> {
        let distance = |at: [f64; 2]| ((self.on_screen(at) - place) * weights).length();
        let samples = self.chart.times.iter();
        let nearest = samples.min_by(|a, b| distance(a.0).total_cmp(&distance(b.0)));
        nearest.map(|(_, time)| *time)
    }

    fn time_under(&self, pointer: egui::Pos2) -> Option<f64> {
        let mut marks = self.chart.marks.iter().map(|mark| self.on_screen(mark.at));
        match marks.find(|mark| mark.distance(pointer) < SNAP) {
            Some(mark) => self.nearest_time(mark, egui::Vec2::ONE),
            None => self.nearest_time(pointer, egui::vec2(1.0, HEIGHT_WEIGHT)),
        }
    }

    /// Paints it with a ring at `now`.
    fn paint(&self, painter: &egui::Painter, now: Option<[f64; 2]>, palette: Palette) {
        let [left, right] = self.chart.x.range;
        let [bottom, top] = self.chart.y.range;
        let frame =
            egui::Rect::from_two_pos(self.on_screen([left, bottom]), self.on_screen([right, top]));
        painter.rect_filled(frame, 0.0, paint::colour(palette.paper()));
        paint::paint(painter, &self.drawing, self.corner, self.scale);
        let ink = paint::colour(palette.colour(Role::Ink));
        if let Some([x, y]) = now {
            let ring = self.on_screen([x, y.clamp(bottom, top)]);
            painter.vline(
                ring.x,
                frame.y_range(),
                egui::Stroke::new(1.0, ink.gamma_multiply(0.5)),
            );
            painter.circle_stroke(ring, 4.0, egui::Stroke::new(1.5, ink));
        }
        let corner = painter.clip_rect().left_bottom();
        let font = egui::FontId::proportional(11.0);
        painter.text(
            corner,
            egui::Align2::LEFT_BOTTOM,
            self.chart.notes.join(" "),
            font,
            ink,
        );
    }
}

/// A plot that is laid out again only when its inputs change.
#[derive(SystemParam)]
struct LivePlot<'w, 's> {
    navigator: Navigator<'w>,
    document: Res<'w, OpenDocument>,
    preferences: Res<'w, Preferences>,
    plot: Local<'s, Memo<Inputs, Option<Plot>>>,
}

impl LivePlot<'_, '_> {
    fn show(&mut self, ui: &mut Ui, rect: egui::Rect, subject: Subject, is_figure: bool) {
        let view = &self.navigator.view;
        let inputs = Inputs {
            solved_at: self.navigator.mechanism.last_changed(),
            circuit: view.circuit,
            subject,
            rect,
            palette: self.preferences.palette(),
            wording: is_figure.then_some((view.language, view.decimal_mark)),
        };
        let request = self.navigator.request(&self.document);
        let lay_out = || Plot::lay_out(&request, &inputs);
        let in_its_words = || {
            if is_figure {
                view.speak(lay_out)
            } else {
                lay_out()
            }
        };
        let Some(plot) = self.plot.get(inputs, in_its_words) else {
            ui.place(rect, egui::Label::new(t!("results-no-plot")));
            return;
        };
        let now = plots::place(&request, subject, &self.navigator.pose());
        plot.paint(&ui.painter_at(rect), now, inputs.palette);
        let id = if is_figure { "chart" } else { "plot" };
        let response = ui.interact(rect, egui::Id::new(id), egui::Sense::click_and_drag());
        let pointer = response.named(id).interact_pointer_pos();
        if let Some(time) = pointer.and_then(|pointer| plot.time_under(pointer)) {
            self.navigator.stop_at(time);
        }
    }
}

/// The small plot among the results.
fn beside(InMut(ui): InMut<Ui>, mut plot: LivePlot, mut chosen: Local<Option<Subject>>) {
    if plot.navigator.circuit().is_none() {
        return;
    }
    let subject = chosen.get_or_insert(Subject::Psi);
    let choices = tabs::plots(plot.document.readouts(&plot.navigator.mechanism));
    widgets::list(
        ui,
        "plots",
        subject,
        &choices.each_ref().map(Choice::option),
    );
    let height = (0.21 * ui.ctx().content_rect().height()).clamp(120.0, 240.0);
    let (_, rect) = ui.allocate_space(egui::vec2(ui.available_width(), height));
    plot.show(ui, rect, *subject, false);
}

/// The plot that takes the place of the 3D view.
fn large(InMut(ui): InMut<Ui>, mut plot: LivePlot) {
    let subject = plot.navigator.view.show;
    if tabs::is_plot(subject) {
        plot.show(ui, ui.max_rect().shrink(14.0), subject, true);
    }
}
