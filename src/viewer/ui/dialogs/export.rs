//! The export dialog, with a preview of the figure that will be written.

use super::path_field::PathField;
use super::preview;
use crate::document::{Background, Document, Hidden, Style, View};
use crate::error::{Result, bad_input};
use crate::export::animation::{Animation, MOST_FRAMES};
use crate::export::{self, Format, track};
use crate::files::Pending;
use crate::mechanism::{Mechanism, Solver};
use crate::report::{csv::Dialect, table};
use crate::scene::Request;
use crate::viewer::capture::{self, Order};
use crate::viewer::job::{self, Job, Task};
use crate::viewer::probe::{self, Named};
use crate::viewer::session::Session;
use crate::viewer::ui::viewport::Viewport;
use crate::viewer::ui::widgets;
use bevy_egui::egui::{self, Ui};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Product {
    Figure,
    Plate,
    Cycle,
    Steps,
    Shaded,
    Table,
    Track,
}

#[derive(Clone, Copy)]
struct Settings {
    product: Product,
    format: Format,
    dpi: f64,
    animation: Animation,
    pixels: f64,
    rows: f64,
    dialect: Dialect,
}

pub struct Export {
    settings: Settings,
    preview: Job<(View, u64, Option<String>), Result<egui::ColorImage>>,
    texture: Option<(View, u64, egui::TextureHandle)>,
    writing: Option<Task<Result<PathBuf>>>,
    percent: Arc<AtomicUsize>,
}

impl Default for Export {
    fn default() -> Self {
        let (animation, dialect, preview, percent) = Default::default();
        let settings = Settings {
            product: Product::Figure,
            format: Format::Svg,
            dpi: export::USUAL_DPI,
            animation,
            pixels: 3000.0,
            rows: 360.0,
            dialect,
        };
        Self {
            settings,
            preview,
            texture: None,
            writing: None,
            percent,
        }
    }
}

impl Settings {
    fn extension(&self) -> &'static str {
        match self.product {
            Product::Figure | Product::Plate => self.format.extension(),
            Product::Cycle | Product::Steps => "gif",
            Product::Shaded => "png",
            Product::Table | Product::Track => "csv",
        }
    }

    fn write(
        &self,
        document: &Document,
        mechanism: &Mechanism,
        view: &View,
        path: &Path,
        percent: &AtomicUsize,
    ) -> Result<()> {
        let (request, rows) = (Request::new(document, mechanism, view)?, self.rows as usize);
        let progress = |done: usize, total: usize| {
            percent.store(100 * done / total, Ordering::Relaxed);
            job::wake();
        };
        match (
            self.product,
            &mechanism.solver,
            mechanism.circuit(view.circuit),
        ) {
            (Product::Cycle | Product::Steps, ..) => Animation {
                of_steps: self.product == Product::Steps,
                ..self.animation
            }
            .write(&request, path, &progress)
            .map(drop),
            (Product::Table | Product::Track, _, Err(error)) => Err(error),
            (Product::Table, _, Ok(circuit)) => Pending::new(path)?.commit_with(|out| {
                table::write(
                    out,
                    document,
                    mechanism,
                    circuit,
                    rows,
                    view.omega,
                    self.dialect,
                )
            }),
            (Product::Track, Solver::Slotted(slotted), _) => {
                track::write(document, slotted, path, rows.max(12), self.dialect)
            }
            _ => export::figure(&request, path, self.dpi),
        }
    }

    fn options(&mut self, ui: &mut Ui, session: &mut Session) {
        let mut view = session.view.clone();
        let mut number = |ui: &mut Ui, label: &str, value: &mut f64, range| {
            ui.horizontal(|ui| {
                (
                    widgets::number(ui, session, label, value, 1.0, range),
                    ui.label(label),
                )
                    .0
            })
            .inner
        };
        match self.product {
            Product::Shaded => {
                number(
                    ui,
                    "pixels wide",
                    &mut self.pixels,
                    200.0..=f64::from(capture::LONGEST_SIDE),
                );
            }
            Product::Table | Product::Track => {
                number(ui, "rows", &mut self.rows, 1.0..=table::MOST_STEPS as f64);
                ui.checkbox(&mut self.dialect.semicolon, "semicolons");
                ui.checkbox(&mut self.dialect.decimal_comma, "decimal commas");
                ui.label(if self.product == Product::Track {
                    "Name the file .csv or .dxf."
                } else {
                    "The crank's speed is that of the Velocities tab."
                });
            }
            product => {
                if matches!(product, Product::Figure | Product::Plate) {
                    widgets::choice(
                        ui,
                        &mut self.format,
                        &Format::ALL.map(|format| (format, format.extension())),
                    );
                    if self.format == Format::Png {
                        number(ui, "dpi", &mut self.dpi, 20.0..=9600.0);
                    }
                } else {
                    let mut frames = self.animation.frames as f64;
                    if product == Product::Cycle
                        && number(ui, "frames", &mut frames, 1.0..=MOST_FRAMES as f64)
                    {
                        self.animation.frames = frames as usize;
                    }
                    number(ui, "dpi", &mut self.animation.dpi, 20.0..=1200.0);
                    ui.label("Name the file .gif, or .png for frames.");
                }
                number(ui, "mm wide", &mut view.width_mm, View::WIDTHS_MM);
                widgets::choice(
                    ui,
                    &mut view.style,
                    &[(Style::Colour, "colour"), (Style::Bw, "line art")],
                );
                widgets::choice(
                    ui,
                    &mut view.background,
                    &[
                        (Background::White, "white"),
                        (Background::Transparent, "transparent"),
                    ],
                );
                ui.label("Hidden lines");
                widgets::choice(
                    ui,
                    &mut view.hidden,
                    &[
                        (Hidden::Dropped, "dropped"),
                        (Hidden::Dashed, "dashed"),
                        (Hidden::Shown, "shown"),
                    ],
                );
                ui.checkbox(&mut view.title, "print the name");
            }
        }
        session.view = view;
    }
}

impl Export {
    pub fn is_busy(&self) -> bool {
        self.writing.is_some()
    }

    pub fn extension(&mut self, session: &Session) -> &'static str {
        if session.view.show.is_chart() || self.settings.product == Product::Track {
            self.settings.product = Product::Figure;
        }
        self.settings.extension()
    }

    /// Says how an export in the background is getting on.
    pub fn report(&mut self, session: &mut Session) {
        match Task::collect(&mut self.writing) {
            Some(Ok(path)) => session.tell(format!("Exported {}", path.display())),
            Some(Err(error)) => session.complain(error),
            None if self.writing.is_some() => session.tell(format!(
                "Exporting… {} %",
                self.percent.load(Ordering::Relaxed)
            )),
            None => {}
        }
    }

    fn preview(&mut self, ui: &mut Ui, session: &Session, view: &View) {
        let side = (ui.ctx().content_rect().height() - 230.0).clamp(160.0, 440.0);
        let (rect, _) = ui.allocate_exact_size(egui::vec2(1.1 * side, side), egui::Sense::hover());
        ui.painter()
            .rect_filled(rect, 2.0, egui::Color32::from_gray(205));
        if matches!(
            self.settings.product,
            Product::Table | Product::Track | Product::Shaded
        ) {
            let words = if self.settings.product == Product::Shaded {
                "The 3D view as it is on the screen,\nwith its labels and without the panels."
            } else {
                "A table of numbers."
            };
            ui.painter().text(
                rect.center(),
                egui::Align2::CENTER_CENTER,
                words,
                egui::FontId::proportional(12.0),
                egui::Color32::BLACK,
            );
            return;
        }
        let room = (rect.size() - egui::vec2(10.0, 10.0)) * ui.pixels_per_point();
        self.preview.request(
            (
                view.clone(),
                session.generation,
                session.document.name.clone(),
            ),
            || {
                let (document, mechanism, view) = (
                    session.document.clone(),
                    session.mechanism.clone(),
                    view.clone(),
                );
                move || preview::render(&Request::new(&document, &mechanism, &view)?, room)
            },
        );
        match self.preview.latest() {
            Some(((view, generation, _), Ok(image))) => {
                if self.texture.as_ref().is_none_or(|made| {
                    (&made.0, made.1, made.2.size()) != (view, *generation, image.size)
                }) {
                    self.texture = Some((
                        view.clone(),
                        *generation,
                        ui.ctx().load_texture(
                            "preview",
                            image.clone(),
                            egui::TextureOptions::LINEAR,
                        ),
                    ));
                }
                self.texture
                    .iter()
                    .for_each(|made| preview::paint(ui, rect, &made.2));
                probe::note(ui.ctx(), "preview", rect);
            }
            Some((_, Err(error))) => drop(ui.place(
                rect,
                egui::Label::new(
                    egui::RichText::new(error.to_string()).color(egui::Color32::BLACK),
                ),
            )),
            None => {}
        }
    }

    pub fn show(
        &mut self,
        ui: &mut Ui,
        path: &mut PathField,
        session: &mut Session,
        viewport: &Viewport,
        capture: &mut Option<Order>,
    ) -> bool {
        let (before, in_3d, steps) = (
            self.settings,
            viewport.shown.is_some(),
            viewport.step_count() > 0,
        );
        let products = [
            (Product::Figure, "Figure", true),
            (Product::Plate, "Plate of steps", steps),
            (Product::Cycle, "Animation", in_3d),
            (Product::Steps, "Animated steps", steps),
            (Product::Shaded, "Shaded view", in_3d),
            (Product::Table, "Table", true),
            (
                Product::Track,
                "Track",
                matches!(session.mechanism.solver, Solver::Slotted(_)),
            ),
        ];
        let offered: Vec<(Product, &str)> = products
            .into_iter()
            .filter(|product| product.2)
            .map(|product| (product.0, product.1))
            .collect();
        if offered
            .iter()
            .all(|product| product.0 != self.settings.product)
        {
            self.settings.product = Product::Figure;
        }
        if widgets::choice(ui, &mut self.settings.product, &offered)
            && (self.settings.product == Product::Plate) != (before.product == Product::Plate)
        {
            session.view.width_mm = if self.settings.product == Product::Plate {
                export::PLATE_WIDTH_MM
            } else {
                View::default().width_mm
            };
        }
        ui.add_space(4.0);
        let view = View {
            plate: self.settings.product == Product::Plate,
            ..viewport.view(session)
        };
        ui.horizontal_top(|ui| {
            ui.allocate_ui_with_layout(egui::vec2(200.0, 0.0), egui::Layout::top_down(egui::Align::Min), |ui| {
                ui.set_width(200.0);
                self.settings.options(ui, session);
                if view.camera.is_some_and(|camera| camera.crop.is_some()) {
                    ui.label("The figure is cropped as the window is. Press F there to show everything.")
                        .named("cropped");
                }
            });
            self.preview(ui, session, &view);
        });
        if self.settings.extension() != before.extension() {
            path.set_extension(self.settings.extension());
        }
        ui.add_space(4.0);
        path.ask(ui, "Export", true, |path| {
            if self.writing.is_some() {
                return Err(bad_input!("the last export is still being written"));
            }
            match self.settings.product {
                Product::Figure | Product::Plate => Format::of(path).map(drop)?,
                Product::Shaded if crate::files::extension(path) != "png" => {
                    return Err(bad_input!("the shaded view is written as .png"));
                }
                _ => {}
            }
            Pending::new(path)?;
            if self.settings.product == Product::Shaded {
                *capture = Some(Order::Shaded(path.to_owned(), self.settings.pixels as u32));
                return Ok(());
            }
            self.percent = Arc::default();
            let (settings, document, mechanism, path, percent) = (
                self.settings,
                session.document.clone(),
                session.mechanism.clone(),
                path.to_owned(),
                self.percent.clone(),
            );
            self.writing = Some(Task::start(move || {
                settings
                    .write(&document, &mechanism, &view, &path, &percent)
                    .map(|()| path)
            }));
            Ok(())
        })
    }
}
