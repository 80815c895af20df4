//! The command line, with its history, completion and the signature of the open call.

use crate::construction::functions::{Function, completion::complete};
use crate::document::Subject;
use crate::language::t;
use crate::scene::ItemId;
use crate::viewer::probe::Named;
use crate::viewer::render::ComposedScene;
use crate::viewer::session::language::LanguageChanged;
use crate::viewer::session::{Editor, Navigator, OpenDocument, SelectedObject, Session, script};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::viewport::pointer::Clicked;
use crate::viewer::ui::widgets;
use bevy::prelude::{App, DetectChangesMut, InMut, On, Res, ResMut, Resource, World};
use bevy_egui::egui::text::{CCursor, CCursorRange};
use bevy_egui::egui::{self, Key, Modifiers, RichText, TextEdit, Ui};

const ID: &str = "command line";
const MOST_COMPLETIONS: usize = 8;
/// Room for two lines is always kept, so that the picture does not shift as one types.
const HELP_HEIGHT: f32 = 30.0;

#[derive(Resource, Default)]
struct CommandLine {
    text: String,
    /// In bytes.
    cursor: usize,
    history: Vec<String>,
    /// How many entries back in the history the text is from.
    recalled: usize,
    refusal: Option<String>,
    /// A mechanism without steps has a command line only on request.
    is_asked_for: bool,
    wants_focus: bool,
}

pub fn plugin(app: &mut App) {
    app.init_resource::<CommandLine>()
        .add_panel(Dock::Edge, panel)
        .add_observer(take_click)
        .add_observer(|_: On<LanguageChanged>, mut line: ResMut<CommandLine>| line.refusal = None);
}

/// Goes to the command line, or puts it away if it was only there on request.
pub fn toggle(world: &mut World) {
    let document = world.resource::<OpenDocument>();
    let is_optional = document.kind.has_links() && document.steps.is_empty();
    let mut line = world.resource_mut::<CommandLine>();
    line.is_asked_for = is_optional && !line.is_asked_for;
    line.wants_focus = line.is_asked_for || !is_optional;
}

impl CommandLine {
    fn replace_to_cursor(&mut self, start: usize, words: &str) {
        self.text.replace_range(start..self.cursor, words);
        self.cursor = start + words.len();
        self.wants_focus = true;
    }

    fn recall(&mut self, by: isize) {
        self.recalled = self
            .recalled
            .saturating_add_signed(by)
            .min(self.history.len());
        let entry = self
            .history
            .get(self.history.len() - self.recalled)
            .cloned();
        self.cursor = self.text.len();
        self.replace_to_cursor(0, &entry.unwrap_or_default());
    }

    fn field(&mut self, ui: &mut Ui) {
        let field = TextEdit::singleline(&mut self.text)
            .id(ID.into())
            .desired_width(f32::INFINITY);
        let mut shown = field.lock_focus(true).return_key(None).show(ui);
        if std::mem::take(&mut self.wants_focus) {
            let cursor = CCursor::new(
                self.text[..self.text.floor_char_boundary(self.cursor)]
                    .chars()
                    .count(),
            );
            shown
                .state
                .cursor
                .set_char_range(Some(CCursorRange::one(cursor)));
            shown.state.clone().store(ui.ctx(), ID.into());
            shown.response.request_focus();
        }
        let letters = shown
            .state
            .cursor
            .char_range()
            .map(|range| range.primary.index.0);
        let offset = letters.and_then(|letters| self.text.char_indices().nth(letters));
        self.cursor = offset.map_or(self.text.len(), |(offset, _)| offset);
        if egui::Response::clone(&shown.response).named(ID).changed() {
            self.refusal = None;
            ui.ctx().request_repaint();
        }
    }
}

/// The object that a scene's item shows, and its number if it is one of several.
fn object_of<'a>(id: &'a ItemId, names: &[String]) -> Option<(&'a str, Option<&'a str>)> {
    let (_, name) = id.owner.split_once(':')?;
    let (name, number) = name
        .split_once('.')
        .map_or((name, None), |(name, number)| (name, Some(number)));
    names
        .iter()
        .any(|known| known == name)
        .then_some((name, number))
}

fn names_in_reach(document: &OpenDocument, mechanism: &crate::mechanism::Mechanism) -> Vec<String> {
    let program = document.program(mechanism).ok();
    program
        .iter()
        .flat_map(|(program, _)| program.names())
        .map(str::to_owned)
        .collect()
}

/// A click gives a name to the line that is being typed, or else selects.
fn take_click(
    click: On<Clicked>,
    session: Session,
    mut line: ResMut<CommandLine>,
    mut selected: ResMut<SelectedObject>,
) {
    let names = names_in_reach(&session.document, &session.mechanism);
    let object = click.item.as_ref().and_then(|id| object_of(id, &names));
    if line.text.is_empty() {
        selected.set_if_neq(SelectedObject(object.map(|(name, _)| name.to_owned())));
        return;
    }
    let words = match object {
        Some((name, Some(number))) => format!("pick({name}, {number})"),
        Some((name, None)) => name.to_owned(),
        None => String::new(),
    };
    let cursor = line.cursor;
    line.replace_to_cursor(cursor, &words);
}

fn signature(ui: &mut Ui, function: &Function, argument: usize) {
    let mut job = egui::text::LayoutJob::default();
    let mut add = |words: &str, is_typed: bool| {
        let text = RichText::new(words).small();
        let text = if is_typed {
            text.strong().underline()
        } else {
            text
        };
        text.append_to(
            &mut job,
            ui.style(),
            egui::FontSelection::Default,
            egui::Align::Center,
        );
    };
    add(&format!("{}(", function.name), false);
    let last = function.parameters.len().saturating_sub(1);
    for (index, parameter) in function.parameters.iter().enumerate() {
        add(if index == 0 { "" } else { ", " }, false);
        add(parameter.name, index == argument.min(last));
    }
    add(if function.repeats { ", …)" } else { ")" }, false);
    ui.add(egui::Label::new(job).extend())
        .named(&format!("signature {function}"))
        .on_hover_text(function.help.text());
}

fn help(ui: &mut Ui, line: &mut CommandLine, names: &[String]) {
    if let Some(refusal) = &line.refusal {
        ui.label(
            RichText::new(refusal)
                .small()
                .color(ui.visuals().error_fg_color),
        )
        .named("refusal");
        return;
    }
    if line.text.is_empty() {
        return widgets::small(ui, t!("draft-advice"));
    }
    let typed = line.text[..line.cursor].to_owned();
    let completion = complete(&typed, names.iter().map(String::as_str));
    ui.horizontal_wrapped(|ui| {
        let argument = completion.call.map_or(0, |(_, argument)| argument);
        for function in completion.signatures() {
            signature(ui, function, argument);
        }
        for word in completion.words.iter().take(MOST_COMPLETIONS) {
            if ui
                .add(egui::Button::new(RichText::new(word).small()).small())
                .clicked()
            {
                line.replace_to_cursor(completion.start, word);
            }
        }
    });
}

/// `built_in` steps come before the document's own.
fn submit(line: &mut CommandLine, editor: &mut Editor, navigator: &mut Navigator, built_in: usize) {
    let typed = line.text.trim().to_owned();
    let count = editor.document.steps.len();
    let step = navigator
        .view
        .step
        .checked_sub(built_in + 1)
        .filter(|step| *step < count);
    if let Err(error) = super::attempt(editor, |document| script::enter(document, &typed, step)) {
        line.refusal = Some(error.to_string());
        return;
    }
    line.history.push(typed);
    line.recalled = 0;
    line.recall(0);
    // What has been made must be seen, and a built-in step would not show it.
    navigator.view.step = match step {
        Some(step) => built_in + 1 + step + editor.document.steps.len() - count,
        None => 0,
    };
}

fn panel(
    InMut(ui): InMut<Ui>,
    mut line: ResMut<CommandLine>,
    mut editor: Editor,
    mut navigator: Navigator,
    composed: Res<ComposedScene>,
) {
    editor.hand.is_between_lines = false;
    let document = &editor.document;
    let is_wanted = line.is_asked_for || !document.steps.is_empty() || !document.kind.has_links();
    if !is_wanted || navigator.view.show != Subject::Construction {
        line.text.clear();
        line.cursor = 0;
        return;
    }
    let built_in = composed.step_count().saturating_sub(document.steps.len());
    let has_focus = ui.memory(|memory| memory.has_focus(ID.into()));
    let is_pressed =
        |key| has_focus && ui.input_mut(|input| input.consume_key(Modifiers::NONE, key));
    let names = match line.text.is_empty() {
        true => Vec::new(),
        false => names_in_reach(document, &editor.mechanism),
    };
    if is_pressed(Key::Enter) && !line.text.trim().is_empty() {
        submit(&mut line, &mut editor, &mut navigator, built_in);
    } else if is_pressed(Key::ArrowUp) {
        line.recall(1);
    } else if is_pressed(Key::ArrowDown) {
        line.recall(-1);
    } else if is_pressed(Key::Tab) {
        let typed = line.text[..line.cursor].to_owned();
        let completion = complete(&typed, names.iter().map(String::as_str));
        if let Some(word) = completion.words.first() {
            line.replace_to_cursor(completion.start, word);
        }
    } else if ui.input(|input| input.key_pressed(Key::Escape)) {
        line.text.clear();
        line.cursor = 0;
        line.refusal = None;
    }
    editor.hand.is_between_lines = has_focus && line.text.is_empty();
    egui::Panel::bottom("commands").show(ui, |ui| {
        widgets::column(ui, ui.available_width(), |ui| {
            ui.set_min_height(HELP_HEIGHT);
            ui.spacing_mut().interact_size.y = 0.0;
            ui.spacing_mut().item_spacing = egui::vec2(12.0, 1.0);
            help(ui, &mut line, &names);
        });
        ui.horizontal(|ui| {
            ui.label(t!("draft-command"));
            line.field(ui);
        });
        ui.add_space(3.0);
    });
}
