//! The list of steps and objects, in which they are edited, reordered, hidden and restyled.

use crate::construction::look::{Look, Mark, Role, Weight};
use crate::construction::{Evaluation, Memory, Object, Step, Value};
use crate::document::{Document, Subject};
use crate::family::construction::report;
use crate::language::{Message, message, t};
use crate::report::Report;
use crate::scene::Request;
use crate::viewer::job::Job;
use crate::viewer::probe::Named;
use crate::viewer::session::script::{self, LinePlace};
use crate::viewer::session::{Editor, Memo, Navigator, Notice, SelectedObject, Session, Stamp};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::widgets;
use bevy::ecs::change_detection::Tick;
use bevy::prelude::{App, DetectChanges, InMut, Local, ResMut};
use bevy_egui::egui::{self, RichText, Ui};

const ROLES: [(Role, Message); 10] = [
    (Role::Ink, message!("draft-colour-ink")),
    (Role::Frame, message!("draft-colour-frame")),
    (Role::Crank, message!("draft-colour-crank")),
    (Role::Coupler, message!("draft-colour-coupler")),
    (Role::Output, message!("draft-colour-output")),
    (Role::External, message!("draft-colour-external")),
    (Role::Internal, message!("draft-colour-internal")),
    (Role::Axial, message!("draft-colour-axial")),
    (Role::Helper, message!("draft-colour-helper")),
    (Role::Warning, message!("draft-colour-warning")),
];
const WEIGHTS: [(Weight, Message); 6] = [
    (Weight::Bold, message!("draft-line-bold")),
    (Weight::Plain, message!("draft-line-plain")),
    (Weight::Thin, message!("draft-line-thin")),
    (Weight::Hair, message!("draft-line-hair")),
    (Weight::Axis, message!("draft-line-axis")),
    (Weight::Guide, message!("draft-line-guide")),
];
const MARKS: [(Mark, Message); 5] = [
    (Mark::Dot, message!("draft-mark-dot")),
    (Mark::Ring, message!("draft-mark-ring")),
    (Mark::Square, message!("draft-mark-square")),
    (Mark::Cross, message!("draft-mark-cross")),
    (Mark::None, message!("draft-mark-none")),
];

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Results, panel)
        .add_panel(Dock::Results, values);
}

/// The objects as they stand.
struct Made {
    evaluation: Evaluation,
    /// A point that has been followed to a crossing that its rule would not choose.
    astray: Option<String>,
}

impl Made {
    fn of(request: &Request) -> Option<Self> {
        let evaluation = request.evaluation().ok()?;
        let mut document = request.document.clone();
        let has_followed = std::mem::take(&mut document.followed) != Memory::default();
        let by_rules = has_followed
            .then(|| {
                Request {
                    document: &document,
                    ..*request
                }
                .evaluation()
                .ok()
            })
            .flatten();
        let differs = |(object, own): &(&Object, &Value)| match (
            own,
            by_rules.as_ref().and_then(|all| all.get(&object.name)),
        ) {
            (Value::Point(own), Some(Value::Point(other))) => own != other,
            (Value::Undefined(_), Some(Value::Point(_)))
            | (Value::Point(_), Some(Value::Undefined(_))) => true,
            _ => false,
        };
        let astray = evaluation
            .objects()
            .find(differs)
            .map(|(object, _)| object.name.clone());
        Some(Self { evaluation, astray })
    }
}

struct Outline<'a, 'w> {
    editor: &'a mut Editor<'w>,
    /// As they were when the pass began.
    steps: Vec<Step>,
    evaluation: Option<&'a Evaluation>,
    looks: Vec<Look>,
    selected: Option<String>,
}

fn tiny_button(ui: &mut Ui, text: &str, hint: Message) -> bool {
    ui.small_button(text)
        .named(hint.0)
        .on_hover_text(hint.text())
        .clicked()
}

/// One of `options`, or the usual.
fn style<T: Copy + PartialEq>(
    ui: &mut Ui,
    name: Message,
    value: &mut Option<T>,
    options: &[(T, Message)],
) {
    let chosen = options.iter().find(|option| Some(option.0) == *value);
    let list = egui::ComboBox::from_id_salt(name.0)
        .width(60.0)
        .height(300.0)
        .selected_text(chosen.map_or(name, |option| option.1).text());
    list.show_ui(ui, |ui| {
        ui.selectable_value(value, None, t!("draft-usual"));
        for (option, words) in options {
            ui.selectable_value(value, Some(*option), words.text())
                .named(words.0);
        }
    })
    .response
    .named(name.0);
}

impl Outline<'_, '_> {
    fn edit(&mut self, edit: impl FnOnce(&mut Vec<Step>)) {
        self.try_edit(|document| {
            edit(&mut document.steps);
            Ok(())
        });
    }

    fn try_edit(&mut self, edit: impl FnOnce(&mut Document) -> crate::error::Result<()>) {
        // A second edit in one pass would go by places that the first has moved.
        if self.editor.document.steps == self.steps
            && let Err(error) = super::attempt(self.editor, edit)
        {
            self.editor
                .notice
                .complain(t!("draft-refused", mistake = error));
        }
    }

    fn heading(&mut self, ui: &mut Ui, index: usize) {
        ui.label(RichText::new(format!("{}.", index + 1)).strong());
        ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
            if tiny_button(ui, "×", message!("draft-join-step")) {
                self.try_edit(|document| script::dissolve_step(&mut document.steps, index));
            }
            if index > 0 && tiny_button(ui, "↑", message!("draft-step-up")) {
                self.edit(|steps| steps.swap(index - 1, index));
            }
            let name = format!("title {}", index + 1);
            if let Some(title) = widgets::text(ui, &name, &self.steps[index].title, f32::INFINITY) {
                self.edit(|steps| steps[index].title = title);
            }
        });
    }

    fn text(&mut self, ui: &mut Ui, name: &str, place: LinePlace) {
        if let Some(text) = widgets::text(
            ui,
            name,
            &self.steps[place.step].make[place.line],
            f32::INFINITY,
        ) {
            self.edit(|steps| steps[place.step].make[place.line].clone_from(&text));
            if self.editor.document.steps == self.steps {
                widgets::refuse_text(ui, name, &self.steps[place.step].make[place.line], text);
            }
        }
    }

    fn row(&mut self, ui: &mut Ui, evaluation: &Evaluation, slot: usize, object: &Object) {
        let look = &self.looks[slot];
        let mut is_shown = look.overview == Some(true) || look.hidden != Some(true);
        let check = ui
            .checkbox(&mut is_shown, "")
            .named(&format!("show {}", object.name));
        if check.on_hover_text(t!("draft-show")).changed() {
            self.edit(|steps| {
                script::restyle(steps, object, |look| {
                    look.hidden = Some(!is_shown);
                    look.overview = None;
                })
            });
        }
        let place = LinePlace::of(object);
        let program = &evaluation.program;
        let child = self
            .selected
            .as_ref()
            .and_then(|name| program.object(program.slot(name)?));
        let mut text = RichText::new(&self.steps[place.step].make[place.line]).small();
        if child.is_some_and(|child| child.parents.contains(&slot)) {
            text = text
                .strong()
                .background_color(ui.visuals().selection.bg_fill.gamma_multiply(0.4));
        }
        if matches!(&evaluation.values[slot], Value::Undefined(why) if !why.is_intended) {
            text = text.color(ui.visuals().error_fg_color);
        }
        let is_selected = self.selected.as_ref() == Some(&object.name);
        let button = ui.add(egui::Button::selectable(is_selected, text).truncate());
        let button =
            button.on_hover_ui(|ui| widgets::small(ui, report::value_in_words(evaluation, object)));
        if button.named(&format!("object {}", object.name)).clicked() {
            self.selected = (!is_selected).then(|| object.name.clone());
        }
    }

    fn details(&mut self, ui: &mut Ui, evaluation: &Evaluation, slot: usize, object: &Object) {
        let place = LinePlace::of(object);
        self.text(ui, "definition", place);
        widgets::small(ui, report::value_in_words(evaluation, object));
        let before = self.looks[slot].clone();
        let mut look = before.clone();
        ui.horizontal_wrapped(|ui| {
            style(ui, message!("draft-colour"), &mut look.role, &ROLES);
            style(ui, message!("draft-line"), &mut look.line, &WEIGHTS);
            style(ui, message!("draft-mark"), &mut look.mark, &MARKS);
        });
        ui.horizontal(|ui| {
            for (text, hint, is_down) in [
                ("↑", message!("draft-up"), false),
                ("↓", message!("draft-down"), true),
            ] {
                if tiny_button(ui, text, hint) {
                    self.edit(|steps| script::move_line(steps, place, is_down));
                }
            }
            if tiny_button(ui, t!("button-delete"), message!("draft-delete")) {
                self.edit(|steps| script::remove_line(steps, place));
            }
            ui.label(t!("draft-label"));
            if let Some(label) = widgets::text(
                ui,
                "label",
                before.label.as_deref().unwrap_or_default(),
                f32::INFINITY,
            ) {
                look.label = Some(label).filter(|label| !label.is_empty());
            }
        });
        fn take<T: Clone + PartialEq>(own: &mut T, before: &T, now: &T) {
            if now != before {
                *own = now.clone();
            }
        }
        if look != before {
            self.edit(|steps| {
                script::restyle(steps, object, |own| {
                    take(&mut own.role, &before.role, &look.role);
                    take(&mut own.line, &before.line, &look.line);
                    take(&mut own.mark, &before.mark, &look.mark);
                    take(&mut own.label, &before.label, &look.label);
                })
            });
        }
    }

    fn line(&mut self, ui: &mut Ui, place: LinePlace) {
        let made = self.evaluation.and_then(|evaluation| {
            let program = &evaluation.program;
            let mut objects = (program.givens.len()..).zip(&program.objects);
            Some((
                evaluation,
                objects.find(|(_, object)| LinePlace::of(object) == place)?,
            ))
        });
        // A comment, or a line of steps that no longer fit their mechanism.
        let Some((evaluation, (slot, object))) = made else {
            return self.text(ui, "line text", place);
        };
        ui.horizontal(|ui| self.row(ui, evaluation, slot, object));
        if self.selected.as_ref() == Some(&object.name) {
            egui::Frame::group(ui.style())
                .show(ui, |ui| self.details(ui, evaluation, slot, object));
        }
    }

    fn show(&mut self, ui: &mut Ui) {
        ui.spacing_mut().item_spacing = egui::vec2(3.0, 1.0);
        for step in 0..self.steps.len() {
            ui.add_space(4.0);
            ui.push_id(step, |ui| ui.horizontal(|ui| self.heading(ui, step)));
            for line in 0..self.steps[step].make.len() {
                ui.push_id((step, line), |ui| self.line(ui, LinePlace { step, line }));
            }
        }
        ui.add_space(4.0);
        if widgets::button(ui, message!("draft-add-step")) {
            self.edit(|steps| steps.push(Step::default()));
        }
    }
}

fn panel(
    InMut(ui): InMut<Ui>,
    mut editor: Editor,
    navigator: Navigator,
    mut selected: ResMut<SelectedObject>,
    mut made: Local<Memo<Stamp, Option<Made>>>,
) {
    if editor.document.steps.is_empty() || navigator.view.show != Subject::Construction {
        return;
    }
    widgets::section(ui, message!("draft-outline"), true, |ui| {
        let stamp = navigator.stamp(&editor.document);
        let made = made.get(stamp, || Made::of(&navigator.request(&editor.document)));
        show(ui, &mut editor, made.as_ref(), &mut selected);
    });
}

fn show(
    ui: &mut Ui,
    editor: &mut Editor,
    made: Option<&Made>,
    selected: &mut ResMut<SelectedObject>,
) {
    if let Some(name) = made.and_then(|made| made.astray.clone()) {
        widgets::small(ui, t!("draft-astray", name));
        if widgets::button(ui, message!("draft-by-rules")) {
            editor.document.followed = Memory::default();
        }
    }
    let steps = editor.document.steps.clone();
    let evaluation = made.map(|made| &made.evaluation);
    let mut outline = Outline {
        looks: evaluation
            .map(|evaluation| evaluation.looks(&steps, 0))
            .unwrap_or_default(),
        editor,
        steps,
        evaluation,
        selected: selected.0.clone(),
    };
    outline.show(ui);
    if outline.selected != selected.0 {
        selected.0 = outline.selected;
    }
}

/// Meshes take a moment, so the last report stays until the next is ready.
fn values(
    InMut(ui): InMut<Ui>,
    session: Session,
    mut notice: ResMut<Notice>,
    mut job: Local<Job<[Tick; 3], Report>>,
) {
    if session.document.steps.is_empty() {
        return;
    }
    widgets::section(ui, message!("draft-values"), false, |ui| {
        let stamps = [
            session.document.last_changed(),
            session.mechanism.last_changed(),
            session.moment.last_changed(),
        ];
        notice.check(job.request(&stamps, || {
            let evaluation = session.request().evaluation();
            let document = session.document.0.clone();
            move || {
                evaluation
                    .map(|evaluation| report::report(&document, &evaluation))
                    .unwrap_or_default()
            }
        }));
        if let Some((made_for, report)) = job.latest() {
            ui.add_enabled_ui(*made_for == stamps, |ui| widgets::report(ui, report));
        }
    });
}
