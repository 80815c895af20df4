//! Choosing what to export, and where to.

use super::options;
use super::order::{Order, Product, Settings};
use super::preview::Preview;
use super::writing::Writing;
use crate::document::{Background, View};
use crate::error::Result;
use crate::export::PLATE_WIDTH_MM;
use crate::export::animation::Medium;
use crate::language::{message, t};
use crate::viewer::probe::Named;
use crate::viewer::render::{ComposedScene, Viewpoint, capture};
use crate::viewer::schedule::with;
use crate::viewer::session::{Navigator, Notice, OpenDocument, Session, ShownView};
use crate::viewer::ui::dialogs::files::own_path;
use crate::viewer::ui::dialogs::modal::{self, Dialog};
use crate::viewer::ui::dialogs::path_field::{Access, PathField};
use crate::viewer::ui::widgets::{self, Caption};
use bevy::prelude::{ResMut, World};
use bevy_egui::egui::Ui;
use std::path::Path;

const OPTIONS_WIDTH: f32 = 200.0;

struct Export {
    path: PathField,
    preview: Preview,
}

pub fn open(world: &mut World) {
    let offered = products(world);
    let mut settings = world.resource_mut::<Settings>();
    if offered
        .iter()
        .all(|(product, _)| *product != settings.product)
    {
        settings.product = Product::Figure;
    }
    let extension = settings.extension();
    let dialog = Export {
        path: PathField::new(&own_path(world).with_extension(extension), Access::Write),
        preview: Preview::default(),
    };
    modal::open(world, dialog);
}

/// What can be made of the present picture.
fn products(world: &World) -> Vec<(Product, Caption<'static>)> {
    let composed = world.resource::<ComposedScene>();
    let is_3d = composed.scene().is_some();
    let has_steps = composed.step_count() > 0;
    let workshop_file = world.resource::<OpenDocument>().family().workshop_file();
    let products = [
        Some((Product::Figure, message!("export-figure").into())),
        has_steps.then_some((Product::Plate, message!("export-plate").into())),
        is_3d.then_some((Product::Cycle, message!("export-animation").into())),
        has_steps.then_some((Product::Steps, message!("export-steps").into())),
        is_3d.then_some((Product::Shaded, message!("export-shaded").into())),
        Some((Product::Table, message!("export-table").into())),
        workshop_file.map(|file| (Product::Workshop, file.title.into())),
    ];
    products.into_iter().flatten().collect()
}

fn choose_product(ui: &mut Ui, world: &mut World) {
    let offered = products(world);
    let mut settings = world.resource_mut::<Settings>();
    let was_plate = settings.product == Product::Plate;
    widgets::choice(ui, &mut settings.product, &offered);
    settings.keep_to_offer();
    let is_plate = settings.product == Product::Plate;
    if is_plate != was_plate {
        let usual = View::default().width_mm;
        world.resource_mut::<ShownView>().width_mm = if is_plate { PLATE_WIDTH_MM } else { usual };
    }
}

fn choose_options(ui: &mut Ui, world: &mut World) {
    type Choices<'w> = (Navigator<'w>, ResMut<'w, Notice>, ResMut<'w, Settings>);
    with::<Choices, _>(world, |(mut navigator, mut notice, mut settings)| {
        navigator.edit_view(|view| options::show(ui, &mut notice, &mut settings, view));
    });
}

/// What the present choices would write to `path`. The preview and the file are both made from this.
fn order(world: &mut World, path: &Path) -> Order {
    let settings = *world.resource::<Settings>();
    with::<(Session, Viewpoint), _>(world, |(session, viewpoint)| {
        let mut view = viewpoint.whole_view(&session);
        view.plate = settings.product == Product::Plate;
        if Medium::of(path) == Ok(Medium::Mp4) {
            view.background = Background::White;
        }
        Order {
            settings,
            document: session.document.0.clone(),
            mechanism: session.mechanism.shared(),
            view,
        }
    })
}

fn start(world: &mut World, path: &Path) -> Result<()> {
    let order = order(world, path);
    order.settings.check(path)?;
    if order.settings.product == Product::Shaded {
        world.insert_resource(capture::Order {
            path: path.to_owned(),
            shaded_width: Some(order.settings.pixels),
        });
        return Ok(());
    }
    world
        .resource_mut::<Writing>()
        .start(order, path.to_owned())
}

impl Dialog for Export {
    fn title(&self) -> &str {
        t!("export-title")
    }

    fn show(&mut self, ui: &mut Ui, world: &mut World) -> bool {
        let extension_before = world.resource::<Settings>().extension();
        choose_product(ui, world);
        ui.add_space(4.0);
        let row = ui.horizontal_top(|ui| {
            widgets::column(ui, OPTIONS_WIDTH, |ui| choose_options(ui, world));
            let extension = world.resource::<Settings>().extension();
            if extension != extension_before {
                self.path.set_extension(extension);
            }
            let order = order(world, &self.path.path());
            self.preview.show(ui, &order);
            let crop = order.view.camera.and_then(|camera| camera.crop);
            crop.is_some() && !order.settings.is_model()
        });
        if row.inner {
            ui.label(t!("export-cropped")).named("cropped");
        }
        ui.add_space(4.0);
        self.path
            .ask(ui, t!("export-confirm"), |path| start(world, path))
    }
}
