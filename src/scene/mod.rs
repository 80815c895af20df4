//! The one display list that screen and paper both draw, and the builders that fill it.

mod chart;
mod eye;
mod id;
mod item;
pub mod linkage;
mod pen;
mod request;
mod solid;
mod style;
pub mod subjects;
mod surface;
mod text;

pub use chart::{Chart, ChartAxis, ChartMark, Field};
#[cfg(feature = "viewer")]
pub use eye::looking_from;
pub use eye::{Eye, Preset};
pub use id::ItemId;
pub use item::{Curve, Item, Label, Mark, Shape};
pub use pen::{Pen, Stage};
pub use request::{Cursor, Request};
pub use solid::Solid;
pub use style::{Line, Palette, Rgb, Role, Stroke, Tone};
pub use surface::{Form, Surface};
pub use text::{Script, Text};

use crate::document::Layer;
use crate::geometry::{Circle, Plane, V3};
use std::collections::BTreeMap;

/// Something in the scene that can be dragged.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Handle {
    /// The end of the crank, and the circle on which it moves.
    Crank(V3, Circle),
    /// The four-bar's point in the existence diagram, which is the origin of its slice.
    DiagramPoint(Plane),
}

#[derive(Clone, Debug, Default)]
pub struct Scene {
    pub items: Vec<Item>,
    /// A typical overall length.
    pub size: f64,
    /// The step shown; 0 is the overview.
    pub step: usize,
    /// One line for the overview, then one for each step.
    pub explanations: Vec<String>,
    /// Lines that must be printed with the picture, such as its scale.
    pub notes: Vec<String>,
    /// What the colours stand for, where labels do not say so.
    pub legend: Vec<(Role, String)>,
    /// The layers that have something to show, and whether they do so unless switched.
    pub layers: BTreeMap<Layer, bool>,
    /// Further points to keep in the frame, so that it holds still while the mechanism moves.
    pub envelope: Vec<V3>,
    pub handles: Vec<Handle>,
    switched: BTreeMap<Layer, bool>,
    /// How many items each owner has.
    parts: BTreeMap<std::sync::Arc<str>, u32>,
    clip: Option<Plane>,
    accuracy: Option<f64>,
}

impl Scene {
    /// How far a path may stray from its curve; by default, nothing that shows on a poster.
    pub fn tolerance(&self) -> f64 {
        self.accuracy
            .unwrap_or(3e-5 * self.size)
            .clamp(1e-7 * self.size, 1e-3 * self.size)
    }

    pub fn step_count(&self) -> usize {
        self.explanations.len().saturating_sub(1)
    }

    /// Its extent as [`Eye::bounds`] gives it.
    pub fn bounds(&self, eye: &Eye) -> [V3; 2] {
        let lines = self
            .items
            .iter()
            .flat_map(|item| item.lines(eye, 1e-3 * self.size))
            .flat_map(|(path, _)| path);
        let points: Vec<V3> = lines
            .chain(self.items.iter().filter_map(Item::anchor))
            .chain(self.envelope.iter().copied())
            .collect();
        let ([low, high], least) = (eye.bounds(&points), V3::repeat(1e-3 * self.size));
        [low - least, high + least]
    }
}

#[derive(Clone, Debug)]
pub enum Picture {
    Scene(Scene),
    Chart(Chart),
    /// One scene for each step of a construction.
    Plate(Vec<Scene>),
}
