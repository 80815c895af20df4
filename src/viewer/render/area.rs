//! The room that the 3D view has in the window. All measures are in points of the page.

use crate::figure::{P2, Rect};
use bevy::prelude::{Res, Resource};

/// One point of the page is this many of the screen's.
pub const PIXELS_PER_POINT: f64 = 1.7;
/// How far a path may stray from its curve: a tenth of a pixel.
const STRAY: f64 = 0.06;
/// A smaller view is all view cube.
const LEAST_SIDE: f64 = 35.0;
const CUBE_SIDE: f64 = 48.0;
const CUBE_MARGIN: f64 = 4.0;

/// It is set by whoever lays out the window.
#[derive(Resource, Default, PartialEq)]
pub struct ViewArea {
    pub window: Rect,
    pub view: Rect,
}

impl ViewArea {
    pub fn has_room(&self) -> bool {
        self.view.size().min() >= LEAST_SIDE
    }

    /// The corner that labels leave free for the view cube.
    pub fn cube(&self) -> Rect {
        let inset = CUBE_MARGIN + CUBE_SIDE / 2.0;
        let centre = P2::new(self.view.high.x - inset, self.view.low.y + inset);
        Rect::around(centre, P2::repeat(CUBE_SIDE))
    }

    /// The view without a footer of this height.
    pub fn above(&self, footer: f64) -> Rect {
        Rect {
            high: self.view.high - P2::y() * footer,
            ..self.view
        }
    }
}

pub fn has_room(area: Res<ViewArea>) -> bool {
    area.has_room()
}

/// How many times finer than the screen the picture is being rendered.
#[derive(Resource, PartialEq)]
pub struct Detail(pub f64);

impl Default for Detail {
    fn default() -> Self {
        Self(1.0)
    }
}

impl Detail {
    /// How far a path may stray from its curve, in lengths of a scene shown at `scale`.
    pub fn tolerance(&self, scale: f64) -> f64 {
        STRAY / (scale * self.0)
    }
}
