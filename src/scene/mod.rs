//! The one display list that screen and paper both draw, and the builders that fill it.

mod annotate;
mod body;
mod chart;
mod construction;
mod eye;
mod face;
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
mod true_shape;
mod typesetting;
mod viewpoint;

pub use annotate::{TITLE, worded};
pub use body::{Body, Cut};
pub use chart::{Chart, ChartAxis, ChartMark, Field};
pub use eye::{Eye, Preset, looking_from};
pub use face::Face;
pub use id::ItemId;
pub use item::{Curve, Item, Label, Mark, Shape};
pub use pen::{Pen, Stage};
pub use request::{Cursor, Request};
pub use solid::Solid;
pub use style::{LIGHT, Line, Palette, Rgb, Role, Stroke, Tone, darkness, lit};
pub use surface::{Form, Surface};
pub use text::{Font, Letter, Script, Text};
pub use viewpoint::Shown;

use crate::document::{Layer, Position};
use crate::geometry::tolerance::drawing::{SAME_PLACE, STRAY};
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
    pub font: Font,
    /// The plane of the section that the picture is about, facing the side from which it is seen.
    pub section_plane: Option<Plane>,
    /// Which stationary positions are constructed, if there is such a choice.
    pub position: Option<Position>,
    /// Layers that this picture has on or off, whatever the step, unless they are switched.
    usual: BTreeMap<Layer, bool>,
    /// φ and ψ are named without their values, unless their layer is switched on.
    pub terse_angles: bool,
    /// All of it lies in the XY plane, though its mechanism, if it has one, does not say so.
    pub is_flat: bool,
    switched: BTreeMap<Layer, bool>,
    /// How many items each owner has.
    parts: BTreeMap<std::sync::Arc<str>, u32>,
    /// The user's cuts, which take the place of the picture's own.
    clip: Option<Plane>,
    wedge: Option<[f64; 2]>,
    /// Towards the viewer.
    towards: V3,
    accuracy: Option<f64>,
}

impl Scene {
    /// How far a path may stray from its curve; by default, nothing that shows on a poster.
    pub fn tolerance(&self) -> f64 {
        self.accuracy
            .unwrap_or(STRAY * self.size)
            .clamp(STRAY / 300.0 * self.size, SAME_PLACE * self.size)
    }

    pub fn step_count(&self) -> usize {
        self.explanations.len().saturating_sub(1)
    }

    /// The items of each layer, in the order in which their lines are drawn: surfaces first.
    pub fn layers_in_order(&self) -> Vec<(Layer, Vec<&Item>)> {
        let mut layers: Vec<Layer> = self.layers.keys().copied().collect();
        layers.sort_by_key(|layer| {
            !matches!(
                layer,
                Layer::Torus | Layer::Sphere | Layer::InnerSheet | Layer::Cells
            )
        });
        let items = |layer| {
            (
                layer,
                self.items
                    .iter()
                    .filter(|item| item.layer == layer)
                    .collect(),
            )
        };
        layers.into_iter().map(items).collect()
    }

    pub fn usually(&mut self, layer: Layer, is_on: bool) {
        self.usual.insert(layer, is_on);
    }

    fn extent_of<'a>(
        &self,
        items: impl Iterator<Item = &'a Item>,
        also: &[V3],
        eye: &Eye,
    ) -> Option<[V3; 2]> {
        let mut points = also.to_vec();
        for item in items {
            points.extend(item.anchor());
            points.extend(
                item.lines(eye, SAME_PLACE * self.size)
                    .into_iter()
                    .flat_map(|(path, _)| path),
            );
        }
        (!points.is_empty()).then(|| eye.bounds(&points))
    }

    /// What the frame must hold, as [`Eye::bounds`] gives it. What may bleed is held on each side
    /// where that costs the subject little, and runs off the edge elsewhere.
    pub fn bounds(&self, eye: &Eye) -> [V3; 2] {
        // There is more room across a page than down it.
        self.bounds_reaching(eye, [0.7, 0.55])
    }

    /// The same, where holding what may bleed may cost these shares of the subject's size, across and down.
    pub fn bounds_reaching(&self, eye: &Eye, [across, down]: [f64; 2]) -> [V3; 2] {
        const MARGIN: f64 = 0.1;
        let subject = self.extent_of(
            self.items.iter().filter(|item| !item.bleeds),
            &self.envelope,
            eye,
        );
        let backdrop = self.extent_of(self.items.iter().filter(|item| item.bleeds), &[], eye);
        let [mut low, mut high] = subject.or(backdrop).unwrap_or_default();
        if let Some([far_low, far_high]) = backdrop {
            let (size, reach) = ((high - low).xy().max(), V3::new(across, down, 0.0));
            let allowed = |excess: f64, reach: f64| {
                if excess < reach * size {
                    excess.max(0.0)
                } else {
                    MARGIN * size
                }
            };
            low -= (low - far_low).zip_map(&reach, allowed);
            high += (far_high - high).zip_map(&reach, allowed);
            [low.z, high.z] = [low.z.min(far_low.z), high.z.max(far_high.z)];
        }
        let least = V3::repeat(SAME_PLACE * self.size);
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
