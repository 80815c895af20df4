//! The built-in examples, each with its picture.

use super::modal::{self, Dialog};
use super::picture;
use crate::document::{Document, Layer, View, examples};
use crate::error::Result;
use crate::language::{message, t};
use crate::mechanism::Mechanism;
use crate::scene::Request;
use crate::viewer::job::Task;
use crate::viewer::probe::Named;
use crate::viewer::session::Notice;
use crate::viewer::session::files::{self, Change};
use crate::viewer::session::language::LanguageChanged;
use crate::viewer::ui::widgets::{self, button};
use bevy::prelude::{App, Mut, On, ResMut, Resource, World};
use bevy_egui::egui::{self, Ui};
use resvg::tiny_skia::Pixmap;

const CARD: egui::Vec2 = egui::vec2(190.0, 125.0);
const CARD_MARGINS: egui::Vec2 = egui::vec2(6.0, 6.0);
const COLUMNS: usize = 4;
/// What a small picture is clearer without.
const LEFT_OUT: [Layer; 6] = [
    Layer::Letters,
    Layer::Angles,
    Layer::Extremes,
    Layer::Axes,
    Layer::Coordinates,
    Layer::Positions,
];

/// The pictures are made one after another, so the dialog opens at once, and are kept for the next time.
#[derive(Resource, Default)]
struct Thumbnails {
    made: Vec<Option<egui::TextureHandle>>,
    next: Option<Task<Result<Pixmap>>>,
}

pub fn plugin(app: &mut App) {
    let forget = |_: On<LanguageChanged>, mut thumbnails: ResMut<Thumbnails>| {
        *thumbnails = Thumbnails::default();
    };
    app.init_resource::<Thumbnails>().add_observer(forget);
}

fn thumbnail(document: &Document, room: egui::Vec2) -> Result<Pixmap> {
    let mechanism = Mechanism::as_given(document.design.clone());
    let view = View {
        title: false,
        width_mm: 55.0,
        layers: LEFT_OUT.map(|layer| (layer, false)).into(),
        ..View::default()
    }
    .settled(document, &mechanism, crate::family::Occasion::Still)?;
    picture::of_figure(&Request::new(document, &mechanism, &view)?, room)
}

/// The examples with their names.
struct Gallery(Vec<(&'static str, Document)>);

pub fn open(world: &mut World) {
    let read = |(name, text)| Some((name, Document::parse(text).ok()?));
    let examples = examples::ALL
        .into_iter()
        .chain(examples::CONSTRUCTIONS)
        .filter_map(read);
    modal::open(world, Gallery(examples.collect()));
}

impl Gallery {
    fn make_thumbnails(&self, ui: &Ui, thumbnails: &mut Thumbnails, notice: &mut Notice) {
        if let Some(finished) = Task::collect(&mut thumbnails.next) {
            let pixmap = notice.check(finished.flatten());
            let texture = pixmap.map(|pixmap| picture::texture(ui.ctx(), &pixmap));
            thumbnails.made.push(texture);
        }
        if let (None, Some((_, document))) = (&thumbnails.next, self.0.get(thumbnails.made.len())) {
            let document = document.clone();
            let room = (CARD - CARD_MARGINS) * ui.pixels_per_point();
            thumbnails.next = Some(Task::start(move || thumbnail(&document, room)));
        }
    }

    /// True when it is clicked.
    fn card(&self, ui: &mut Ui, index: usize, thumbnails: &Thumbnails) -> bool {
        let (name, document) = &self.0[index];
        let (rect, response) = ui.allocate_exact_size(CARD, egui::Sense::click());
        let border = ui.style().interact(&response).bg_stroke;
        let paper = egui::Color32::WHITE;
        ui.painter()
            .rect(rect, 3.0, paper, border, egui::StrokeKind::Outside);
        if let Some(Some(texture)) = thumbnails.made.get(index) {
            picture::paint(ui, rect, texture);
        }
        widgets::column(ui, CARD.x, |ui| widgets::small(ui, document.title()));
        response.named(&format!("example {name}")).clicked()
    }
}

impl Dialog for Gallery {
    fn title(&self) -> &str {
        t!("gallery-title")
    }

    fn show(&mut self, ui: &mut Ui, world: &mut World) -> bool {
        world.resource_scope(|world, mut thumbnails: Mut<Thumbnails>| {
            self.make_thumbnails(ui, &mut thumbnails, &mut world.resource_mut::<Notice>());
        });
        let mut chosen = None;
        egui::Grid::new("gallery")
            .spacing([8.0, 6.0])
            .show(ui, |ui| {
                for index in 0..self.0.len() {
                    if ui
                        .vertical(|ui| self.card(ui, index, world.resource()))
                        .inner
                    {
                        chosen = Some(index);
                    }
                    if (index + 1) % COLUMNS == 0 {
                        ui.end_row();
                    }
                }
            });
        if let Some(index) = chosen {
            let document = Box::new(self.0[index].1.clone());
            files::request(world, Change::Load(document, None));
        }
        button(ui, message!("button-cancel")) || chosen.is_some()
    }
}
