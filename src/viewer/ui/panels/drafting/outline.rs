//! The list of steps and objects, in which they are edited, reordered, hidden and restyled.

use crate::construction::look::{Look, Mark, Role, Weight};
use crate::construction::{Evaluation, Memory, Object, Step, Value};
use crate::document::{Document, Subject};
use crate::family::construction::report;
use crate::report::Report;
use crate::scene::Request;
use crate::viewer::job::Job;
use crate::viewer::probe::Named;
use crate::viewer::session::script::{self, LinePlace};
use crate::viewer::session::{Editor, Navigator, Notice, SelectedObject, Session};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::widgets;
use bevy::ecs::change_detection::Tick;
use bevy::prelude::{App, DetectChanges, InMut, Local, ResMut};
use bevy_egui::egui::{self, RichText, Ui};

const ROLES: [(Role, &str); 10] = [
    (Role::Ink, "ink"),
    (Role::Frame, "frame"),
    (Role::Crank, "crank"),
    (Role::Coupler, "coupler"),
    (Role::Output, "output"),
    (Role::External, "external"),
    (Role::Internal, "internal"),
    (Role::Axial, "axial"),
    (Role::Helper, "helper"),
    (Role::Warning, "warning"),
];
const WEIGHTS: [(Weight, &str); 6] = [
    (Weight::Bold, "bold"),
    (Weight::Plain, "plain"),
    (Weight::Thin, "thin"),
    (Weight::Hair, "hair"),
    (Weight::Axis, "axis"),
    (Weight::Guide, "guide"),
];
const MARKS: [(Mark, &str); 5] = [
    (Mark::Dot, "dot"),
    (Mark::Ring, "ring"),
    (Mark::Square, "square"),
    (Mark::Cross, "cross"),
    (Mark::None, "none"),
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

fn tiny_button(ui: &mut Ui, text: &str, hint: &str) -> bool {
    ui.small_button(text)
        .named(hint)
        .on_hover_text(hint)
        .clicked()
}

/// One of `options`, or the usual.
fn style<T: Copy + PartialEq>(
    ui: &mut Ui,
    name: &str,
    value: &mut Option<T>,
    options: &[(T, &str)],
) {
    let chosen = options.iter().find(|option| Some(option.0) == *value);
    let list = egui::ComboBox::from_id_salt(name)
        .width(60.0)
        .height(300.0)
        .selected_text(chosen.map_or(name, |option| option.1));
    list.show_ui(ui, |ui| {
        ui.selectable_value(value, None, "as usual");
        for (option, words) in options {
            ui.selectable_value(value, Some(*option), *words)
                .named(&format!("{name} {words}"));
        }
    })
    .response
    .named(name);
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
                .complain(format!("Not changed. It would leave a mistake in {error}"));
        }
    }

    fn heading(&mut self, ui: &mut Ui, index: usize) {
        ui.label(RichText::new(format!("{}.", index + 1)).strong());
        ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
            if tiny_button(ui, "×", "Join this step to the one before") {
                self.try_edit(|document| script::dissolve_step(&mut document.steps, index));
            }
            if index > 0 && tiny_button(ui, "↑", "Move this step up") {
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
            self.edit(|steps| steps[place.step].make[place.line] = text);
        }
    }

    fn row(&mut self, ui: &mut Ui, evaluation: &Evaluation, slot: usize, object: &Object) {
        let look = &self.looks[slot];
        let mut is_shown = look.overview == Some(true) || look.hidden != Some(true);
        let check = ui
            .checkbox(&mut is_shown, "")
            .named(&format!("show {}", object.name));
        if check.on_hover_text("Show or hide").changed() {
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
            style(ui, "colour", &mut look.role, &ROLES);
            style(ui, "line", &mut look.line, &WEIGHTS);
            style(ui, "mark", &mut look.mark, &MARKS);
        });
        ui.horizontal(|ui| {
            for (text, hint, is_down) in [("↑", "Move up", false), ("↓", "Move down", true)] {
                if tiny_button(ui, text, hint) {
                    self.edit(|steps| script::move_line(steps, place, is_down));
                }
            }
            if tiny_button(ui, "Delete", "Delete this object") {
                self.edit(|steps| script::remove_line(steps, place));
            }
            ui.label("label");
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
        if widgets::button(ui, "Add a step") {
            self.edit(|steps| steps.push(Step::default()));
        }
    }
}

fn panel(
    InMut(ui): InMut<Ui>,
    mut editor: Editor,
    navigator: Navigator,
    mut selected: ResMut<SelectedObject>,
    mut made: Local<Option<Made>>,
) {
    let has_steps = !editor.document.steps.is_empty();
    if editor.document.is_changed()
        || editor.mechanism.is_changed()
        || navigator.view.is_changed()
        || navigator.moment.is_changed()
        || made.is_none()
    {
        *made = has_steps
            .then(|| Made::of(&navigator.request(&editor.document)))
            .flatten();
    }
    if !has_steps || navigator.view.show != Subject::Construction {
        return;
    }
    if let Some(name) = made.as_ref().and_then(|made| made.astray.clone()) {
        widgets::small(
            ui,
            format!(
                "{name} has been followed to a crossing that its rule does not choose. The file keeps only the rule."
            ),
        );
        if widgets::button(ui, "Choose by the rules") {
            editor.document.followed = Memory::default();
            *made = Made::of(&navigator.request(&editor.document));
        }
    }
    let steps = editor.document.steps.clone();
    let evaluation = made.as_ref().map(|made| &made.evaluation);
    let mut outline = Outline {
        looks: evaluation
            .map(|evaluation| evaluation.looks(&steps, 0))
            .unwrap_or_default(),
        editor: &mut editor,
        steps,
        evaluation,
        selected: selected.0.clone(),
    };
    widgets::section(ui, "Steps and objects", true, |ui| outline.show(ui));
    let is_edited = outline.editor.document.steps != outline.steps;
    if outline.selected != selected.0 {
        selected.0 = outline.selected;
    }
    if is_edited {
        // A system is not told of its own changes.
        *made = None;
    }
}

/// Meshes take a moment, so the last report stays until the next is ready.
fn values(
    InMut(ui): InMut<Ui>,
    session: Session,
    mut notice: ResMut<Notice>,
    mut job: Local<Job<[Tick; 2], Report>>,
) {
    if session.document.steps.is_empty() {
        return;
    }
    widgets::section(ui, "All values, and the mesh's answer", false, |ui| {
        let stamps = [
            session.document.last_changed(),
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
