//! Controls that several panels use.

use super::paint;
use crate::document::quantity;
use crate::error::Result;
use crate::mechanism::Measure;
use crate::numbers::significant;
use crate::report::{Block, Report, is_numeric};
use crate::scene::{Palette, Role};
use crate::viewer::probe::Named;
use crate::viewer::session::Session;
use bevy_egui::egui::{self, RichText, Ui};
use std::cell::RefCell;
use std::ops::RangeInclusive;

pub fn button(ui: &mut Ui, text: &str) -> bool {
    ui.button(text).named(text).clicked()
}

pub fn heading(ui: &mut Ui, text: &str) {
    ui.add_space(5.0);
    ui.label(RichText::new(text).size(13.0).strong());
}

/// A number that can be dragged, or typed in any spelling that files accept.
pub struct Field<'a> {
    pub name: &'a str,
    pub speed: f64,
    pub digits: usize,
    pub suffix: &'a str,
    /// Dragging stays within this.
    pub range: RangeInclusive<f64>,
}

impl Field<'_> {
    /// Whether the value changed, or why what was typed was refused.
    pub fn show(
        &self,
        ui: &mut Ui,
        value: &mut f64,
        parse: impl Fn(&str) -> Result<f64>,
    ) -> Result<bool> {
        let (refusal, shown, old) = (RefCell::new(None), significant(*value, self.digits), *value);
        // Leaving the field untouched must not round the value to what is shown.
        let parser = |text: &str| {
            if text == shown {
                Some(old)
            } else {
                parse(text)
                    .map_err(|error| refusal.replace(Some(error)))
                    .ok()
            }
        };
        let field = egui::DragValue::new(value)
            .speed(self.speed)
            .suffix(self.suffix)
            .range(self.range.clone())
            .clamp_existing_to_range(false);
        let field = field
            .update_while_editing(false)
            .custom_formatter(|value, _| significant(value, self.digits))
            .custom_parser(parser);
        ui.add(field).named(self.name);
        refusal
            .into_inner()
            .map_or(Ok(*value != old), |error| Err(error.at(self.name)))
    }
}

/// A plain number within a range. Returns whether it changed.
pub fn number(
    ui: &mut Ui,
    session: &mut Session,
    name: &str,
    value: &mut f64,
    speed: f64,
    range: RangeInclusive<f64>,
) -> bool {
    let checked = |text: &str| {
        let within = Some(quantity::angle(text)?).filter(|value| range.contains(value));
        within.ok_or_else(|| {
            crate::error::bad_input!(
                "expected a number from {} to {}",
                range.start(),
                range.end()
            )
        })
    };
    let field = Field {
        name,
        speed,
        digits: 6,
        suffix: "",
        range: range.clone(),
    };
    field.show(ui, value, checked).unwrap_or_else(|error| {
        session.complain(error);
        false
    })
}

/// A dimension of the document. Returns its new value if it changed.
pub fn measure(
    ui: &mut Ui,
    session: &mut Session,
    name: &str,
    measure: Measure,
    mut value: f64,
) -> Option<f64> {
    let (size, unit) = (
        session.mechanism.family().size(),
        RefCell::new(session.document.unit.clone()),
    );
    let step = crate::numbers::round_step(size / 1500.0);
    let (speed, suffix, range) = match measure {
        Measure::Link => (step, "", 1e-15..=1e15),
        Measure::Offset => (step, "", -1e15..=1e15),
        Measure::Angle => (0.25, "°", -1e6..=1e6),
        Measure::Stroke => (0.25, "°", 1.0..=359.0),
    };
    let old = value;
    match (Field {
        name,
        speed,
        digits: 7,
        suffix,
        range,
    })
    .show(ui, &mut value, |text| {
        quantity::measure(text, measure, &mut unit.borrow_mut())
    }) {
        Ok(true) => {
            (session.document.unit, session.message) = (unit.into_inner(), None);
            // A link dragged down to nothing stops one step short of it.
            Some(if measure == Measure::Link && value <= 1e-15 {
                step.min(old)
            } else {
                value
            })
        }
        Ok(false) => None,
        Err(error) => {
            session.complain(error);
            None
        }
    }
}

/// One of a few choices, side by side.
pub fn choice<T: Copy + PartialEq>(ui: &mut Ui, value: &mut T, options: &[(T, &str)]) -> bool {
    let mut changed = false;
    ui.horizontal_wrapped(|ui| {
        for (option, text) in options {
            changed |= ui
                .selectable_value(value, *option, *text)
                .named(text)
                .changed();
        }
    });
    changed
}

/// A report in a narrow panel.
pub fn report(ui: &mut Ui, report: &Report) {
    for block in &report.0 {
        match block {
            Block::Heading(words) => heading(ui, words),
            Block::Words(words) => drop(ui.label(RichText::new(words).small())),
            Block::Facts(facts) => {
                for (name, value) in facts {
                    ui.horizontal_top(|ui| {
                        ui.allocate_ui_with_layout(
                            egui::vec2(122.0, 0.0),
                            egui::Layout::top_down(egui::Align::Min),
                            |ui| {
                                ui.set_width(122.0);
                                ui.add(egui::Label::new(RichText::new(name).small()).wrap())
                            },
                        );
                        ui.add(egui::Label::new(RichText::new(value).small()).wrap());
                    });
                }
            }
            Block::Table(rows) => {
                ui.add_space(3.0);
                egui::Grid::new(ui.next_auto_id())
                    .striped(true)
                    .min_row_height(14.0)
                    .min_col_width(14.0)
                    .spacing([7.0, 1.0])
                    .show(ui, |ui| {
                        for (index, row) in rows.iter().enumerate() {
                            for (column, cell) in row.iter().enumerate() {
                                let text = if index == 0 {
                                    RichText::new(cell).small().strong()
                                } else {
                                    RichText::new(cell).small()
                                };
                                ui.add(if is_numeric(rows, column) || cell.len() < 24 {
                                    egui::Label::new(text).extend()
                                } else {
                                    egui::Label::new(text).wrap()
                                });
                            }
                            ui.end_row();
                        }
                    });
            }
        }
    }
}

/// A notice goes at the next click or key. An error stays until it is dismissed or mended.
pub fn retire_notice(context: &egui::Context, session: &mut Session) {
    let pressed = |event: &egui::Event| {
        matches!(
            event,
            egui::Event::Key { pressed: true, .. }
                | egui::Event::PointerButton { pressed: true, .. }
        )
    };
    if context.input(|input| input.events.iter().any(pressed)) {
        session.message.take_if(|message| !message.is_error);
    }
}

/// The session's message, in the top corner of `rect`.
pub fn message(ui: &mut Ui, rect: egui::Rect, session: &mut Session, palette: Palette) {
    let Some(message) = &session.message else {
        return;
    };
    let text =
        RichText::new(&message.words).color(paint::colour(palette.colour(if message.is_error {
            Role::Warning
        } else {
            Role::Ink
        })));
    let area = egui::Area::new("message".into())
        .pivot(egui::Align2::LEFT_TOP)
        .fixed_pos(rect.left_top() + egui::vec2(8.0, 8.0));
    let dismissed = area.show(ui.ctx(), |ui| {
        egui::Frame::popup(ui.style()).show(ui, |ui| {
            ui.set_max_width((rect.width() - 130.0).max(120.0));
            ui.horizontal_top(|ui| (button(ui, "×"), ui.add(egui::Label::new(text).wrap())).0)
                .inner
        })
    });
    if dismissed.inner.inner {
        session.message = None;
    }
}
