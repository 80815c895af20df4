//! Play and scrub, along a timeline marked with the extremes, dead points and collisions.

use super::facts::role_of;
use crate::figure::{Drawing, P2, annotations};
use crate::geometry::tolerance::motion::SAME_VALUE;
use crate::language::{message, t};
use crate::mechanism::Circuit;
use crate::report::analysis::{Study, event_name};
use crate::scene::{Mark, Palette, Role};
use crate::viewer::probe::Named;
use crate::viewer::session::{CircuitStudy, Editor, Navigator, Preferences};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::paint;
use crate::viewer::ui::widgets::{self, Field, MOST_LENGTH};
use bevy::prelude::{App, InMut, Res};
use bevy_egui::egui::{self, Ui};

/// The pointer snaps to a landmark within so many of the screen's points.
const SNAP: f32 = 5.0;
/// The end of the rail, which must not wrap round to its start.
const LAST_TIME: f64 = 1.0 - 1e-9;
/// Marks are drawn at so many of the screen's points to one of the page's.
const MARK_SCALE: f64 = 2.8;
const RAIL_WIDTH: f32 = 4.0;

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Edge, panel).for_mechanisms();
}

fn play(ui: &mut Ui, navigator: &mut Navigator) {
    let playing = navigator.playback.playing;
    let play = egui::Button::new(if playing {
        t!("timeline-pause")
    } else {
        t!("timeline-play")
    });
    if ui
        .add_sized([76.0, 20.0], play)
        .named("timeline-play")
        .clicked()
    {
        navigator.playback.playing = !playing;
    }
}

fn input_and_output(ui: &mut Ui, navigator: &mut Navigator, editor: &mut Editor) {
    let pose = navigator.pose();
    let mechanism = navigator.mechanism.shared();
    let input = mechanism.scales().input;
    let [input_readout, output_readout] = editor.document.readouts(&mechanism);
    let suffix = input_readout.suffix();
    let field = Field {
        name: widgets::Caption {
            id: "phi",
            words: input_readout.symbol,
        },
        speed: input.report_span(0.005 * input.unit()),
        digits: 7,
        suffix: &suffix,
        range: -MOST_LENGTH..=MOST_LENGTH,
    };
    let parse = |text: &str| editor.document.position(text, input);

    ui.label(input_readout.symbol);
    ui.spacing_mut().interact_size.x = 76.0;
    let is_rounding = pose.phi.abs() < SAME_VALUE * input.unit();
    let shown =
        mechanism.solver().captions()[0].report(input, if is_rounding { 0.0 } else { pose.phi });
    if let Some(phi) = field.show_parsed(ui, &mut editor.notice, shown, parse) {
        navigator.pause();
        navigator.set_input(input.read(phi));
    }

    let output = if pose.closes() {
        format!(
            "{} {}",
            output_readout.symbol,
            output_readout.value(pose.psi, 4)
        )
    } else {
        t!("timeline-open").to_owned()
    };
    ui.label(output);
}

/// The line along which one cycle is laid out.
struct Rail {
    painter: egui::Painter,
    /// With the room for names.
    outer: egui::Rect,
    palette: Palette,
}

impl Rail {
    fn at(&self, time: f64) -> egui::Pos2 {
        let span = self.outer.x_range().shrink(8.0);
        egui::pos2(egui::lerp(span, time as f32), self.outer.top() + 10.0)
    }

    fn ink(&self, role: Role) -> egui::Color32 {
        paint::colour(self.palette.colour(role))
    }

    fn stretch(&self, times: [f64; 2], colour: egui::Color32) {
        let stroke = egui::Stroke::new(RAIL_WIDTH, colour);
        self.painter
            .line_segment(times.map(|time| self.at(time)), stroke);
    }

    fn collisions(&self, study: &Study) {
        for [from, to] in study.clearance.iter().flat_map(|found| &found.collisions) {
            // One may run past the end of the cycle and in at its start.
            for turn in [0.0, 1.0].into_iter().filter(|turn| to > turn) {
                let times = [(from - turn).max(0.0), (to - turn).min(1.0)];
                self.stretch(times, self.ink(Role::Warning));
            }
        }
    }

    /// A mark for each landmark, and its name where there is room.
    fn landmarks(&self, circuit: &Circuit) {
        let mut marks = Drawing::default();
        let mut free_from = self.outer.left();
        for landmark in &circuit.landmarks {
            let role = role_of(landmark);
            let at = self.at(landmark.time);
            let place = P2::new(at.x.into(), at.y.into()) / MARK_SCALE;
            let colour = self.palette.colour(role);
            annotations::mark(
                &mut marks,
                "",
                place,
                Mark::of(role),
                colour,
                self.palette.paper(),
            );
            let font = egui::FontId::proportional(11.0);
            let name = self
                .painter
                .layout_no_wrap(event_name(landmark), font, self.ink(role));
            let width = name.size().x;
            let left = (at.x - width / 2.0)
                .min(self.outer.right() - width)
                .max(self.outer.left());
            if left >= free_from {
                free_from = left + width + 6.0;
                self.painter
                    .galley(egui::pos2(left, at.y + 7.0), name, self.ink(role));
            }
        }
        paint::paint(&self.painter, &marks, egui::Pos2::ZERO, MARK_SCALE);
    }

    fn time_under(&self, x: f32, circuit: &Circuit) -> f64 {
        let mut landmarks = circuit.landmarks.iter().map(|landmark| landmark.time);
        let snapped = landmarks.find(|time| (self.at(*time).x - x).abs() < SNAP);
        let share = egui::remap(x, self.at(0.0).x..=self.at(1.0).x, 0.0..=1.0);
        snapped.unwrap_or(f64::from(share).clamp(0.0, LAST_TIME))
    }
}

fn timeline(ui: &mut Ui, navigator: &mut Navigator, study: Option<&Study>, palette: Palette) {
    let size = egui::vec2(ui.available_width(), 32.0);
    let (outer, response) = ui.allocate_exact_size(size, egui::Sense::click_and_drag());
    let response = response.named("timeline");
    let rail = Rail {
        painter: ui.painter_at(outer),
        outer,
        palette,
    };
    rail.stretch([0.0, 1.0], ui.visuals().widgets.inactive.bg_fill);
    let Some(circuit) = navigator.circuit() else {
        return;
    };
    if let Some(study) = study {
        rail.collisions(study);
    }
    rail.landmarks(circuit);
    let now = egui::Rect::from_center_size(rail.at(navigator.moment.time()), egui::vec2(3.0, 17.0));
    rail.painter.rect_filled(now, 1.0, rail.ink(Role::Ink));
    if let Some(pointer) = response.interact_pointer_pos() {
        navigator.stop_at(rail.time_under(pointer.x, circuit));
    }
}

fn panel(
    InMut(ui): InMut<Ui>,
    mut navigator: Navigator,
    mut editor: Editor,
    study: Res<CircuitStudy>,
    preferences: Res<Preferences>,
) {
    egui::Panel::bottom("timeline").show(ui, |ui| {
        ui.add_space(4.0);
        ui.horizontal_wrapped(|ui| {
            play(ui, &mut navigator);
            if navigator.has_other_branch()
                && widgets::button(ui, message!("timeline-other-branch"))
            {
                navigator.take_other_branch();
            }
            input_and_output(ui, &mut navigator, &mut editor);
        });
        timeline(ui, &mut navigator, study.get(), preferences.palette());
    });
}
