//! The joint table of a loop, with its input, output and named points.

use super::widgets;
use crate::geometry::V3;
use crate::mechanism::chain::{COLUMNS, ChainDesign, MOST_JOINTS, MOST_POINTS, Marker, Port};
use crate::mechanism::{JointKind, Measure};
use crate::viewer::probe::Named;
use crate::viewer::session::Session;
use bevy_egui::egui::{self, RichText, Ui};

/// Keeps the input, the output and the points with their links when a row is put in (+1) or taken out (−1).
fn renumber(chain: &mut ChainDesign, from: usize, by: isize) {
    let last = chain.rows.len() - 1;
    let links = chain.markers.iter_mut().map(|marker| &mut marker.link);
    for index in [&mut chain.input.joint, &mut chain.output.joint]
        .into_iter()
        .chain(links)
        .filter(|index| **index >= from)
    {
        *index = index.saturating_add_signed(by).min(last);
    }
}

fn port(ui: &mut Ui, chain: &ChainDesign, joint: usize, port: &mut Port, name: &str) {
    let kind = chain.rows[joint].kind;
    ui.horizontal(|ui| {
        for (slides, text) in [(false, "θ"), (true, "d")]
            .into_iter()
            .filter(|(slides, _)| {
                if *slides {
                    kind.slides()
                } else {
                    kind != JointKind::Prismatic
                }
            })
        {
            if ui
                .radio(port.joint == joint && port.slides == slides, text)
                .named(&format!("{name} {text}{}", joint + 1))
                .clicked()
            {
                *port = Port {
                    joint,
                    slides,
                    zero: 0.0,
                };
            }
        }
    });
}

fn rows(ui: &mut Ui, session: &mut Session, chain: &mut ChainDesign) {
    for title in ["joint", "type", "a", "α", "d", "θ", "input", "output"] {
        ui.label(RichText::new(title).strong());
    }
    ui.end_row();
    let (mut ports, mut added, mut removed) = ([chain.input, chain.output], None, None);
    for joint in 0..chain.rows.len() {
        ui.label(format!(
            "{} ({})",
            joint + 1,
            char::from(b'A' + joint as u8)
        ));
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = 0.0;
            for kind in JointKind::ALL {
                ui.selectable_value(&mut chain.rows[joint].kind, kind, kind.letter())
                    .named(&format!("type {}{}", kind.letter(), joint + 1))
                    .on_hover_text(kind.name());
            }
        });
        for ((name, measure, _), value) in COLUMNS.into_iter().zip(&mut chain.rows[joint].numbers) {
            *value = widgets::measure(
                ui,
                session,
                &format!("{name}{}", joint + 1),
                measure,
                *value,
            )
            .unwrap_or(*value);
        }
        for (own, name) in ports.iter_mut().zip(["input", "output"]) {
            port(ui, chain, joint, own, name);
        }
        ui.horizontal(|ui| {
            added = added.or(ui
                .add_enabled(chain.rows.len() < MOST_JOINTS, egui::Button::new("+"))
                .named(&format!("add {}", joint + 1))
                .on_hover_text("Add a joint after this one")
                .clicked()
                .then_some(joint));
            removed = removed.or(ui
                .add_enabled(chain.rows.len() > 2, egui::Button::new("−"))
                .on_hover_text("Take this joint out")
                .clicked()
                .then_some(joint));
        });
        ui.end_row();
    }
    // Choosing the other port's variable swaps the two.
    let clash = (ports[0].joint, ports[0].slides) == (ports[1].joint, ports[1].slides);
    [chain.input, chain.output] = if clash {
        [chain.output, chain.input]
    } else {
        ports
    };
    if let Some(joint) = added {
        chain.rows.insert(joint + 1, chain.rows[joint]);
        renumber(chain, (joint + 1).min(chain.rows.len() - 2), 1);
    } else if let Some(joint) = removed {
        chain.rows.remove(joint);
        renumber(chain, (joint + 1).min(chain.rows.len()), -1);
    }
    for port in [&mut chain.input, &mut chain.output] {
        let kind = chain.rows[port.joint].kind;
        port.slides = kind == JointKind::Prismatic || port.slides && kind.slides();
    }
}

fn points(ui: &mut Ui, session: &mut Session, chain: &mut ChainDesign) {
    let (links, mut removed) = (chain.rows.len() as f64, None);
    for (index, marker) in chain.markers.iter_mut().enumerate() {
        ui.horizontal(|ui| {
            ui.label("point");
            ui.add(egui::TextEdit::singleline(&mut marker.name).desired_width(60.0));
            ui.label("on link");
            let mut link = marker.link as f64 + 1.0;
            widgets::number(ui, session, "link", &mut link, 0.05, 1.0..=links);
            marker.link = link.round() as usize - 1;
            for (name, value) in ["x", "y", "z"].into_iter().zip(marker.at.iter_mut()) {
                ui.label(name);
                *value =
                    widgets::measure(ui, session, name, Measure::Offset, *value).unwrap_or(*value);
            }
            removed = removed.or(ui
                .button("−")
                .on_hover_text("Take this point out")
                .clicked()
                .then_some(index));
        });
    }
    removed
        .into_iter()
        .for_each(|index| drop(chain.markers.remove(index)));
    if chain.markers.len() < MOST_POINTS && widgets::button(ui, "Add a point to trace") {
        let name = (1..)
            .map(|number| format!("P{number}"))
            .find(|name| chain.markers.iter().all(|marker| marker.name != *name))
            .unwrap_or_default();
        let length = chain.rows[1].numbers[0];
        chain.markers.push(Marker {
            name,
            link: 1,
            at: V3::new(-0.5, 0.4, 0.0)
                * if length == 0.0 {
                    session.mechanism.family().size() / 3.0
                } else {
                    length
                },
        });
    }
}

pub fn table(ui: &mut Ui, session: &mut Session) {
    let mut chain = session.document.design.chain.clone();
    egui::ScrollArea::both()
        .max_height(0.3 * ui.ctx().content_rect().height())
        .min_scrolled_height(0.3 * ui.ctx().content_rect().height())
        .auto_shrink([false, true])
        .show(ui, |ui| {
            egui::Grid::new("joints")
                .striped(true)
                .spacing([8.0, 1.0])
                .show(ui, |ui| rows(ui, session, &mut chain));
            points(ui, session, &mut chain);
        });
    match chain.check() {
        Ok(()) => session.document.design.chain = chain,
        Err(error) => session.complain(error),
    }
}
