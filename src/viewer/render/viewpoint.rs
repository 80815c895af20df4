//! Where the 3D view is seen from.

use super::area::ViewArea;
use super::rig::Rig;
use crate::document::{Camera, Document, View};
use crate::figure::{Drawing, Page, Projection};
use crate::scene::{Palette, Scene};
use crate::viewer::session::Session;
use bevy::ecs::system::SystemParam;
use bevy::prelude::{DetectChanges, Res};

/// The camera and the area that it fills, to read only.
#[derive(SystemParam)]
pub struct Viewpoint<'w> {
    pub rig: Res<'w, Rig>,
    pub area: Res<'w, ViewArea>,
}

impl Viewpoint<'_> {
    pub fn is_changed(&self) -> bool {
        self.rig.is_changed() || self.area.is_changed()
    }

    pub fn camera(&self) -> Camera {
        self.rig.camera(&self.area.view)
    }

    pub fn projection(&self) -> Projection {
        self.rig.projection(&self.area.view)
    }

    /// The view that draws again what the window shows, with the crank and the camera as they are now.
    pub fn whole_view(&self, session: &Session) -> View {
        let is_3d = self.area.has_room() && !session.view.show.is_chart();
        View {
            camera: is_3d.then(|| self.camera()),
            ..session.view_at_crank()
        }
    }
}

/// The legend and the notes of `scene`, as wide as the view.
pub fn footer(
    scene: &Scene,
    document: &Document,
    view: &View,
    area: &ViewArea,
    palette: Palette,
) -> Drawing {
    let page = Page {
        width: area.view.size().x,
        palette,
        ..Page::of(document, view)
    };
    page.footer(&scene.legend, &scene.notes)
}
