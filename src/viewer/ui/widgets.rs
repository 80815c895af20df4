//! Controls that several panels use.

use super::paint;
use crate::document::quantity;
use crate::error::{Result, input_error};
use crate::language::{Language, Message, message};
use crate::mechanism::Measure;
use crate::numbers::{round_step, significant};
use crate::report::{Block, Report, is_numeric};
use crate::scene::{Palette, Role};
use crate::viewer::probe::Named;
use crate::viewer::session::{Editor, Notice};
use bevy_egui::egui::{self, RichText, Ui};
use std::cell::RefCell;
use std::ops::RangeInclusive;

/// The shortest and the longest length that a design may have.
const LEAST_LENGTH: f64 = 1e-15;
pub const MOST_LENGTH: f64 = 1e15;
/// The points of drag that change a length by the size of the mechanism.
const DRAG_PER_SIZE: f64 = 1500.0;
const DEGREES_PER_POINT: f64 = 0.25;
const PROGRESS_SECONDS: f32 = 0.25;
pub const LIST_HEIGHT: f32 = 400.0;
const FACT_NAME_WIDTH: f32 = 122.0;
/// A cell with more letters is a sentence, and wraps.
const LONGEST_UNWRAPPED: usize = 24;

/// What a control is called: an id that is the same in every language, and the words that people read.
#[derive(Clone, Copy)]
pub struct Caption<'a> {
    pub id: &'a str,
    pub words: &'a str,
}

impl From<Message> for Caption<'_> {
    fn from(message: Message) -> Self {
        Self {
            id: message.0,
            words: message.text(),
        }
    }
}

/// A symbol, or a name that the user has given.
impl<'a> From<&'a str> for Caption<'a> {
    fn from(name: &'a str) -> Self {
        Self {
            id: name,
            words: name,
        }
    }
}

impl<'a> From<&'a String> for Caption<'a> {
    fn from(name: &'a String) -> Self {
        name.as_str().into()
    }
}

pub fn button<'a>(ui: &mut Ui, caption: impl Into<Caption<'a>>) -> bool {
    let Caption { id, words } = caption.into();
    ui.button(words).named(id).clicked()
}

/// A button that is greyed unless it `is_enabled`. True when it is clicked.
pub fn button_if(ui: &mut Ui, is_enabled: bool, caption: Message) -> bool {
    let response = ui.add_enabled(is_enabled, egui::Button::new(caption.text()));
    response.named(caption.0).clicked()
}

pub fn checkbox(ui: &mut Ui, caption: Message, is_on: &mut bool) {
    ui.checkbox(is_on, caption.text()).named(caption.0);
}

/// A button that shows whether something is on. True when it is clicked.
pub fn toggle<'a>(ui: &mut Ui, caption: impl Into<Caption<'a>>, is_on: bool, hint: &str) -> bool {
    let Caption { id, words } = caption.into();
    let response = ui.add(egui::Button::new(words).selected(is_on));
    response.named(id).on_hover_text(hint).clicked()
}

/// The pointer is on the row of the panel that holds `cell`, or a drag that began there goes on.
pub fn is_pointed_at(ui: &Ui, cell: egui::Rect) -> bool {
    let row = egui::Rect::from_x_y_ranges(ui.clip_rect().x_range(), cell.expand(2.5).y_range());
    holds_pointer(ui, row)
}

/// The pointer is in `area`, or a drag that began there goes on.
pub fn holds_pointer(ui: &Ui, area: egui::Rect) -> bool {
    let place = ui.input(|input| input.pointer.press_origin().or(input.pointer.hover_pos()));
    place.is_some_and(|place| {
        area.intersect(ui.clip_rect()).contains(place)
            && ui
                .ctx()
                .layer_id_at(place)
                .is_none_or(|layer| layer == ui.layer_id())
    })
}

pub fn heading(ui: &mut Ui, text: &str) {
    ui.add_space(5.0);
    ui.label(RichText::new(text).size(13.0).strong());
}

pub fn small(ui: &mut Ui, text: impl Into<String>) {
    ui.label(RichText::new(text).small());
}

pub fn inked(text: impl Into<String>, role: Role, palette: Palette) -> RichText {
    RichText::new(text).color(paint::colour(palette.colour(role)))
}

/// A part that folds away under its title. A panel has at most one.
pub fn section(ui: &mut Ui, title: Message, is_open_at_first: bool, body: impl FnOnce(&mut Ui)) {
    let header = egui::CollapsingHeader::new(RichText::new(title.text()).strong());
    let header = header.id_salt("section").default_open(is_open_at_first);
    header
        .show_unindented(ui, body)
        .header_response
        .named(title.0);
}

/// A column of a fixed width within a row.
pub fn column(ui: &mut Ui, width: f32, body: impl FnOnce(&mut Ui)) {
    let layout = egui::Layout::top_down(egui::Align::Min);
    ui.allocate_ui_with_layout(egui::vec2(width, 0.0), layout, |ui| {
        ui.set_width(width);
        body(ui);
    });
}

/// How far a search has come, with a button that stops it.
pub fn progress(ui: &mut Ui, words: &str, progress: &crate::mechanism::Progress) {
    ui.horizontal(|ui| {
        if button(ui, message!("button-stop")) {
            progress.cancel();
        }
        ui.add(egui::ProgressBar::new(progress.share()).text(RichText::new(words).small()));
    });
    ui.ctx().request_repaint_after_secs(PROGRESS_SECONDS);
}

/// What was typed into a line of text and refused. It stays for as long as the line's own text does.
#[derive(Clone, Default)]
struct Refused {
    old: String,
    typed: String,
}

/// Leaves `typed` in the line of [`text`] with this name, to be mended or dropped by Escape.
pub fn refuse_text(ui: &Ui, name: &str, old: &str, typed: String) {
    let refused = Refused {
        old: old.to_owned(),
        typed,
    };
    let id = ui.make_persistent_id(name);
    ui.data_mut(|data| {
        data.insert_temp(id, refused);
    });
}

/// A line of text. Returns what has been typed when the field is left, unless that is by Escape.
pub fn text(ui: &mut Ui, name: &str, old: &str, width: f32) -> Option<String> {
    let id = ui.make_persistent_id(name);
    let draft: Option<String> = ui.data_mut(|data| data.remove_temp(id));
    let refused: Option<Refused> = ui.data(|data| data.get_temp(id));
    let refused = refused.filter(|refused| refused.old == old);
    let colour = refused.is_some().then_some(ui.visuals().error_fg_color);
    let typed = draft.or(refused.map(|refused| refused.typed));
    let mut text = typed.unwrap_or_else(|| old.to_owned());
    let field = egui::TextEdit::singleline(&mut text)
        .id(id)
        .text_color_opt(colour);
    let response = match width.is_finite() {
        true => ui.add_sized([width, ui.spacing().interact_size.y], field),
        false => ui.add(field.desired_width(width)),
    }
    .named(name);
    if response.has_focus() {
        ui.data_mut(|data| data.insert_temp(id, text.clone()));
    }
    let is_dropped = ui.input(|input| input.key_pressed(egui::Key::Escape));
    if is_dropped || response.lost_focus() {
        ui.data_mut(|data| data.remove::<Refused>(id));
    }
    (response.lost_focus() && !is_dropped && text != old).then_some(text)
}

/// Where the comma is the decimal mark, "1,234" is not ambiguous.
fn with_decimal_point(text: &str) -> String {
    let is_lone_comma = text.matches(',').count() == 1 && !text.contains('.');
    match is_lone_comma && Language::current() != Language::English {
        true => text.replace(',', "."),
        false => text.to_owned(),
    }
}

/// A number that can be dragged, or typed in any spelling that files accept.
pub struct Field<'a> {
    pub name: Caption<'a>,
    pub speed: f64,
    pub digits: usize,
    pub suffix: &'a str,
    /// Dragging stays within this.
    pub range: RangeInclusive<f64>,
}

impl<'a> Field<'a> {
    /// A plain number within a range.
    pub fn number(name: impl Into<Caption<'a>>, speed: f64, range: RangeInclusive<f64>) -> Self {
        Self {
            name: name.into(),
            speed,
            digits: 6,
            suffix: "",
            range,
        }
    }

    /// The new value, if it changed. The notice is told why what was typed was refused.
    pub fn show_parsed(
        &self,
        ui: &mut Ui,
        notice: &mut Notice,
        old: f64,
        parse: impl Fn(&str) -> Result<f64>,
    ) -> Option<f64> {
        let refusal = RefCell::new(None);
        let parser = |text: &str| {
            // Leaving the field untouched must not round the value to what is shown.
            if text == significant(old, self.digits) {
                return Some(old);
            }
            parse(&with_decimal_point(text))
                .map_err(|error| refusal.replace(Some(error)))
                .ok()
        };
        let mut value = old;
        let field = egui::DragValue::new(&mut value)
            .speed(self.speed)
            .suffix(self.suffix)
            .range(self.range.clone())
            .clamp_existing_to_range(false)
            .update_while_editing(false)
            .custom_formatter(|value, _| significant(value, self.digits))
            .custom_parser(parser);
        ui.add(field).named(self.name.id);
        if let Some(error) = refusal.into_inner() {
            notice.complain(error.at(self.name.words));
        }
        (value != old).then_some(value)
    }

    /// As [`Self::show_parsed`], for a number with no unit of length.
    pub fn show(&self, ui: &mut Ui, notice: &mut Notice, old: f64) -> Option<f64> {
        let (least, most) = self.range.clone().into_inner();
        self.show_parsed(ui, notice, old, |text| match quantity::angle(text)? {
            value if self.range.contains(&value) => Ok(value),
            _ => Err(input_error!("field-beyond-limits", least, most)),
        })
    }

    /// Edits `value` in place.
    pub fn edit(&self, ui: &mut Ui, notice: &mut Notice, value: &mut f64) {
        *value = self.show(ui, notice, *value).unwrap_or(*value);
    }

    /// As [`Self::show`], on a line of its own with its name after it.
    pub fn show_named(&self, ui: &mut Ui, notice: &mut Notice, old: f64) -> Option<f64> {
        let line = ui.horizontal(|ui| {
            let new = self.show(ui, notice, old);
            ui.add(egui::Label::new(self.name.words).wrap());
            new
        });
        line.inner
    }
}

/// A length or an angle of the document. Returns its new value if it changed.
pub fn measure<'a>(
    ui: &mut Ui,
    editor: &mut Editor,
    name: impl Into<Caption<'a>>,
    measure: Measure,
    old: f64,
) -> Option<f64> {
    let step = round_step(editor.mechanism.solver().size() / DRAG_PER_SIZE);
    let field = Field {
        name: name.into(),
        speed: if measure.is_angle() {
            DEGREES_PER_POINT
        } else {
            step
        },
        digits: 7,
        suffix: if measure.is_angle() { "°" } else { "" },
        range: match measure {
            Measure::Link => LEAST_LENGTH..=MOST_LENGTH,
            Measure::Offset => -MOST_LENGTH..=MOST_LENGTH,
            Measure::Angle => -1e6..=1e6,
            Measure::Stroke => 1.0..=359.0,
        },
    };
    // A document with no unit takes the first that is typed.
    let unit = RefCell::new(editor.document.unit.clone());
    let parse = |text: &str| quantity::measure(text, measure, &mut unit.borrow_mut());
    let value = field.show_parsed(ui, &mut editor.notice, old, parse)?;
    editor.document.unit = unit.into_inner();
    editor.notice.clear();
    // A link dragged down to nothing stops one step short of it.
    let has_vanished = measure == Measure::Link && value <= LEAST_LENGTH;
    Some(if has_vanished { step.min(old) } else { value })
}

/// One of a few choices, side by side. True when another is chosen.
pub fn choice<'a, T: Copy + PartialEq>(
    ui: &mut Ui,
    value: &mut T,
    options: &[(T, impl Into<Caption<'a>> + Copy)],
) -> bool {
    let before = *value;
    ui.horizontal_wrapped(|ui| {
        for &(option, caption) in options {
            let Caption { id, words } = caption.into();
            ui.selectable_value(value, option, words).named(id);
        }
    });
    *value != before
}

/// One of several choices, in a list that drops down.
pub fn list<'a, T: Copy + PartialEq>(
    ui: &mut Ui,
    id: &str,
    value: &mut T,
    options: &[(T, impl Into<Caption<'a>> + Copy)],
) {
    let chosen = options.iter().find(|(option, _)| option == value);
    let words = chosen.map_or("", |(_, caption)| (*caption).into().words);
    let list = egui::ComboBox::from_id_salt(id)
        .width(0.0)
        .height(LIST_HEIGHT)
        .selected_text(words);
    let list = list.show_ui(ui, |ui| {
        for &(option, caption) in options {
            let Caption { id, words } = caption.into();
            ui.selectable_value(value, option, words).named(id);
        }
    });
    list.response.named(id);
}

fn table(ui: &mut Ui, rows: &[Vec<String>]) {
    ui.add_space(3.0);
    let grid = egui::Grid::new(ui.next_auto_id())
        .striped(true)
        .min_row_height(14.0)
        .min_col_width(14.0)
        .spacing([7.0, 1.0]);
    grid.show(ui, |ui| {
        for (index, row) in rows.iter().enumerate() {
            for (column, cell) in row.iter().enumerate() {
                let text = RichText::new(cell).small();
                let label = egui::Label::new(if index == 0 { text.strong() } else { text });
                let is_short = is_numeric(rows, column) || cell.chars().count() < LONGEST_UNWRAPPED;
                ui.add(if is_short {
                    label.extend()
                } else {
                    label.wrap()
                });
            }
            ui.end_row();
        }
    });
}

/// A report in a narrow panel.
pub fn report(ui: &mut Ui, report: &Report) {
    let wrapped = |ui: &mut Ui, text: &str| {
        ui.add(egui::Label::new(RichText::new(text).small()).wrap());
    };
    for block in &report.0 {
        match block {
            Block::Heading(words) => heading(ui, words),
            Block::Words(words) => small(ui, words),
            Block::Facts(facts) => {
                for (name, value) in facts {
                    ui.horizontal_top(|ui| {
                        column(ui, FACT_NAME_WIDTH, |ui| wrapped(ui, name));
                        wrapped(ui, value);
                    });
                }
            }
            Block::Table(rows) => table(ui, rows),
        }
    }
}
