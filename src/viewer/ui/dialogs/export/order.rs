//! What is to be exported, complete in itself so that another thread can write it or draw its preview.

use crate::document::{Document, View};
use crate::error::{Result, input_error};
use crate::export::animation::{Animation, Medium};
use crate::export::{self, Format};
use crate::files::{self, Pending};
use crate::mechanism::Mechanism;
use crate::report::csv::Dialect;
use crate::report::table;
use crate::scene::Request;
use bevy::prelude::Resource;
use std::path::Path;
use std::sync::Arc;

/// Fewer rows than this describe no curve that a workshop could cut.
const LEAST_WORKSHOP_ROWS: usize = 12;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Product {
    Figure,
    Plate,
    Cycle,
    Steps,
    Shaded,
    Table,
    /// The family's own file for the workshop.
    Workshop,
}

/// The choices that are no part of the view. They are kept from one export to the next.
#[derive(Resource, Clone, Copy)]
pub struct Settings {
    pub product: Product,
    pub format: Format,
    pub dpi: f64,
    /// A DXF holds the figure as it is printed, rather than the scene in space.
    pub flat: bool,
    pub animation: Animation,
    pub medium: Medium,
    /// The width of the shaded view.
    pub pixels: u32,
    pub rows: usize,
    pub dialect: Dialect,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            product: Product::Figure,
            format: Format::Svg,
            dpi: export::USUAL_DPI,
            flat: false,
            animation: Animation::default(),
            medium: Medium::Gif,
            pixels: 3000,
            rows: 360,
            dialect: Dialect::default(),
        }
    }
}

impl Settings {
    pub fn extension(&self) -> &'static str {
        match self.product {
            Product::Figure | Product::Plate => self.format.extension(),
            Product::Cycle | Product::Steps => self.medium.extension(),
            Product::Shaded => "png",
            Product::Table | Product::Workshop => "csv",
        }
    }

    /// The formats of a figure or a plate.
    pub fn formats(&self) -> Vec<Format> {
        let suits = |format: &Format| self.product != Product::Plate || !format.is_model();
        Format::ALL.into_iter().filter(suits).collect()
    }

    /// Likewise of an animation.
    pub fn media(&self) -> Vec<Medium> {
        let suits = |medium: &Medium| self.product != Product::Steps || *medium != Medium::Glb;
        Medium::ALL.into_iter().filter(suits).collect()
    }

    /// Gives up a format that the product does not have.
    pub fn keep_to_offer(&mut self) {
        if !self.formats().contains(&self.format) {
            self.format = Self::default().format;
        }
        if !self.media().contains(&self.medium) {
            self.medium = Self::default().medium;
        }
    }

    /// A model in space is asked for, which has no page.
    pub fn is_model(&self) -> bool {
        match self.product {
            Product::Figure => self.format.is_model(),
            Product::Cycle => self.medium == Medium::Glb,
            _ => false,
        }
    }

    /// The animation that is asked for, if one is.
    pub fn animation(&self) -> Option<Animation> {
        matches!(self.product, Product::Cycle | Product::Steps).then_some(Animation {
            of_steps: self.product == Product::Steps,
            ..self.animation
        })
    }

    /// An error if it is plain already that `path` will not do.
    pub fn check(&self, path: &Path) -> Result<()> {
        match self.product {
            Product::Figure | Product::Plate => Format::of(path).map(drop)?,
            Product::Cycle | Product::Steps => Medium::of(path).map(drop)?,
            Product::Shaded if files::extension(path) != "png" => {
                return Err(input_error!("export-shaded-not-png"));
            }
            _ => {}
        }
        Pending::new(path).map(drop)
    }
}

#[derive(Clone)]
pub struct Order {
    pub settings: Settings,
    pub document: Document,
    pub mechanism: Arc<Mechanism>,
    pub view: View,
}

impl Order {
    pub fn request(&self) -> Result<Request<'_>> {
        Request::new(&self.document, &self.mechanism, &self.view)
    }

    /// Writes anything but the shaded view, which only the engine can draw. Returns a warning, if there is one.
    pub fn write(
        &self,
        path: &Path,
        progress: &(dyn Fn(usize, usize) + Sync),
    ) -> Result<Option<String>> {
        let Self {
            settings,
            document,
            mechanism,
            view,
        } = self;
        let Settings { rows, dialect, .. } = *settings;
        if let Some(animation) = settings.animation() {
            return animation.write(&self.request()?, path, progress);
        }
        let is_flat_dxf = settings.flat && Format::of(path) == Ok(Format::Dxf);
        let written = match (settings.product, document.family().workshop_file()) {
            (Product::Table, _) => {
                let circuit = mechanism.circuit(view.circuit)?;
                Pending::new(path)?.commit_with(|out| {
                    table::write(out, document, mechanism, circuit, rows, view.omega, dialect)
                })
            }
            (Product::Workshop, Some(file)) => {
                mechanism.circuit(view.circuit)?;
                (file.write)(
                    document,
                    mechanism,
                    path,
                    rows.max(LEAST_WORKSHOP_ROWS),
                    dialect,
                )
            }
            _ if is_flat_dxf => export::flat_dxf(&self.request()?, path),
            _ => {
                export::figure(&self.request()?, path, settings.dpi)?;
                return Ok(Format::of(path)?.warning(document));
            }
        };
        written.map(|()| None)
    }
}
