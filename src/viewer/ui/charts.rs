//! A plot of the cycle that shows where the mechanism is, and moves it when clicked.

use super::paint;
use crate::document::Subject;
use crate::figure::plot::{self, Axes};
use crate::figure::{Drawing, P2};
use crate::scene::subjects::plots;
use crate::scene::{Chart, Palette, Role};
use crate::viewer::probe::Named;
use crate::viewer::session::Session;
use bevy_egui::egui::{self, Ui};

pub const PLOTS: [(Subject, &str); 4] = [
    (Subject::Psi, "ψ(φ)"),
    (Subject::Dpsi, "dψ/dφ"),
    (Subject::D2psi, "d²ψ/dφ²"),
    (Subject::Pressure, "pressure"),
];

type Key = (u64, usize, Subject, egui::Vec2, Palette);

#[derive(Default)]
pub struct LiveChart {
    made: Option<(Key, Chart, Drawing, Axes)>,
}

impl LiveChart {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        rect: egui::Rect,
        session: &mut Session,
        show: Subject,
        palette: Palette,
        name: &str,
    ) {
        let (key, small) = (
            (
                session.generation,
                session.view.circuit,
                show,
                rect.size(),
                palette,
            ),
            rect.height() < 250.0,
        );
        let scale = if small { 1.45 } else { 1.9 };
        if self.made.as_ref().is_none_or(|made| made.0 != key) {
            self.made = plots::chart(&session.picture(), show)
                .ok()
                .map(|mut chart| {
                    // A small plot has room for the name of a mark, but not its angles.
                    chart
                        .marks
                        .iter_mut()
                        .filter_map(|mark| mark.label.as_mut())
                        .filter(|_| small)
                        .for_each(|label| label.0.truncate(1));
                    let (drawing, axes) = plot::lay_out(
                        &chart,
                        P2::new(rect.width().into(), rect.height().into()) / scale,
                        palette,
                    );
                    (key, chart, drawing, axes)
                });
        }
        let (response, painter) = (
            ui.interact(rect, egui::Id::new(name), egui::Sense::click_and_drag())
                .named(name),
            ui.painter_at(rect),
        );
        let Some((_, chart, drawing, axes)) = &self.made else {
            painter.text(
                rect.center(),
                egui::Align2::CENTER_CENTER,
                "There is no motion to plot.",
                egui::FontId::proportional(12.0),
                ui.visuals().text_color(),
            );
            return;
        };
        let on_screen = |at: [f64; 2]| {
            rect.min
                + egui::vec2(axes.on_page(at).x as f32, axes.on_page(at).y as f32) * scale as f32
        };
        painter.rect_filled(
            egui::Rect::from_two_pos(
                on_screen([chart.x.range[0], chart.y.range[0]]),
                on_screen([chart.x.range[1], chart.y.range[1]]),
            ),
            0.0,
            paint::colour(palette.paper()),
        );
        paint::paint(&painter, drawing, rect.min, scale);
        if let Some(pointer) = response.interact_pointer_pos() {
            // Mostly by φ; the height only chooses between passes of a rocking crank.
            let distance =
                |at: [f64; 2]| ((on_screen(at) - pointer) * egui::vec2(1.0, 0.15)).length();
            let nearest = |at: [f64; 2]| {
                chart.times.iter().min_by(|a, b| {
                    (on_screen(a.0) - on_screen(at))
                        .length()
                        .total_cmp(&(on_screen(b.0) - on_screen(at)).length())
                })
            };
            let on_mark = chart
                .marks
                .iter()
                .find(|mark| (on_screen(mark.at) - pointer).length() < 7.0)
                .and_then(|mark| nearest(mark.at));
            if let Some((_, time)) = on_mark.or_else(|| {
                chart
                    .times
                    .iter()
                    .min_by(|a, b| distance(a.0).total_cmp(&distance(b.0)))
            }) {
                session.playing = false;
                session.go_to(*time);
            }
        }
        if let Some([x, y]) = plots::place(&session.picture(), show, &session.pose()) {
            let ink = paint::colour(palette.colour(Role::Ink));
            painter.line_segment(
                chart.y.range.map(|y| on_screen([x, y])),
                egui::Stroke::new(1.0, ink.gamma_multiply(0.5)),
            );
            painter.circle_stroke(
                on_screen([x, y.clamp(chart.y.range[0], chart.y.range[1])]),
                4.0,
                egui::Stroke::new(1.5, ink),
            );
        }
        if !small {
            painter.text(
                rect.left_bottom(),
                egui::Align2::LEFT_BOTTOM,
                chart.notes.join(" "),
                egui::FontId::proportional(11.0),
                ui.visuals().text_color(),
            );
        }
    }
}
