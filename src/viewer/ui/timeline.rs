//! Play, step and scrub, along a timeline marked with the extremes, dead points and collisions.

use super::{paint, widgets};

use crate::figure::{Drawing, annotations};
use crate::mechanism::{Event, Scale};
use crate::report::analysis::event_name;
use crate::scene::{Mark, Palette, Role};
use crate::viewer::probe::Named;
use crate::viewer::session::Session;
use bevy_egui::egui::{self, Ui};

fn transport(ui: &mut Ui, session: &mut Session) {
    if ui
        .add_sized(
            [68.0, 20.0],
            egui::Button::new(if session.playing {
                "❚❚ Pause"
            } else {
                "▶ Play"
            }),
        )
        .named("Play")
        .clicked()
    {
        session.playing ^= true;
    }
    for (text, degrees) in [("−1°", -1.0), ("+1°", 1.0)] {
        if widgets::button(ui, text) {
            session.playing = false;
            session.turn(degrees);
        }
    }
    let (pose, scales) = (session.pose(), session.mechanism.scales());
    let (mut phi, turns) = (scales.input.report(pose.phi), scales.input == Scale::Angle);
    ui.label("φ");
    let field = widgets::Field {
        name: "phi",
        speed: scales.input.report_span(0.005 * scales.input.unit()),
        digits: 7,
        suffix: if turns { "°" } else { "" },
        range: -1e15..=1e15,
    };
    ui.spacing_mut().interact_size.x = 76.0;
    match field.show(ui, &mut phi, |text| {
        session.document.position(text, scales.input)
    }) {
        Ok(true) => {
            session.playing = false;
            session.set_input(scales.input.read(phi));
        }
        Ok(false) => {}
        Err(error) => session.complain(error),
    }
    ui.spacing_mut().interact_size.x = 36.0;
    ui.add_sized(
        [96.0, 20.0],
        egui::Label::new(if pose.closes() {
            format!("ψ {}", scales.output.show(pose.psi, 4))
        } else {
            "does not close".to_owned()
        }),
    );
    ui.label("speed");
    let mut speed = session.speed;
    widgets::number(ui, session, "speed", &mut speed, 1.0, -1440.0..=1440.0);
    session.speed = speed;
    ui.label("°/s");
    let other = ui
        .add_enabled(
            !session.other_assemblies().is_empty(),
            egui::Button::new("Other assembly"),
        )
        .named("Other assembly");
    if other
        .on_hover_text("Close the loop another way at this crank angle")
        .clicked()
    {
        session.next_assembly();
    }
    if session
        .circuit()
        .is_some_and(|circuit| circuit.events(Event::ChangePoint).next().is_some())
        && widgets::button(ui, "Other branch")
    {
        session.take_other_branch();
    }
}

pub fn bar(ui: &mut Ui, session: &mut Session, palette: Palette) {
    ui.add_space(4.0);
    ui.horizontal_wrapped(|ui| transport(ui, session));
    let (outer, response) = ui.allocate_exact_size(
        egui::vec2(ui.available_width(), 32.0),
        egui::Sense::click_and_drag(),
    );
    let (rail, painter, response) = (
        outer.shrink2(egui::vec2(8.0, 0.0)),
        ui.painter_at(outer),
        response.named("timeline"),
    );
    let (level, ink) = (rail.top() + 10.0, |role| {
        paint::colour(palette.colour(role))
    });
    let at = |time: f64| egui::pos2(egui::lerp(rail.x_range(), time as f32), level);
    painter.line_segment(
        [at(0.0), at(1.0)],
        egui::Stroke::new(4.0, ui.visuals().widgets.inactive.bg_fill),
    );
    let Some(circuit) = session.circuit() else {
        return;
    };
    for [from, to] in session
        .study()
        .and_then(|study| study.clearance.as_ref())
        .iter()
        .flat_map(|clearance| &clearance.collisions)
    {
        for turn in [0.0, 1.0].into_iter().filter(|turn| to > turn) {
            painter.line_segment(
                [at((from - turn).max(0.0)), at((to - turn).min(1.0))],
                egui::Stroke::new(4.0, ink(Role::Warning)),
            );
        }
    }
    let (mut marks, mut free_from) = (Drawing::default(), outer.left());
    for landmark in &circuit.landmarks {
        let role = if landmark.event == Event::DeadPoint {
            Role::Warning
        } else {
            landmark.stop().into()
        };
        annotations::mark(
            &mut marks,
            "",
            paint::to_page(at(landmark.time)) * paint::PIXELS_PER_POINT / 2.8,
            Mark::of(role),
            palette.colour(role),
            palette.paper(),
        );
        let galley = painter.layout_no_wrap(
            event_name(landmark),
            egui::FontId::proportional(11.0),
            ink(role),
        );
        let left = (at(landmark.time).x - galley.size().x / 2.0)
            .min(outer.right() - galley.size().x)
            .max(outer.left());
        if left >= free_from {
            free_from = left + galley.size().x + 6.0;
            painter.galley(egui::pos2(left, level + 7.0), galley, ink(role));
        }
    }
    paint::paint(&painter, &marks, egui::Pos2::ZERO, 2.8);
    painter.rect_filled(
        egui::Rect::from_center_size(at(session.time()), egui::vec2(3.0, 17.0)),
        1.0,
        ink(Role::Ink),
    );
    if let Some(pointer) = response.interact_pointer_pos() {
        let snapped = circuit
            .landmarks
            .iter()
            .map(|landmark| landmark.time)
            .find(|time| (at(*time).x - pointer.x).abs() < 5.0);
        session.playing = false;
        session.go_to(snapped.unwrap_or_else(|| {
            f64::from((pointer.x - rail.left()) / rail.width()).clamp(0.0, 1.0 - 1e-9)
        }));
    }
}
