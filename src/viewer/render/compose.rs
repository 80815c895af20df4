//! Building the scene of the present moment.

use super::area::Detail;
use super::rig::Fit;
use super::ruler::Ruler;
use super::viewpoint::Viewpoint;
use crate::document::View;
use crate::error::{Error, Result};
use crate::scene::{Request, Scene};
use crate::viewer::job;
use crate::viewer::session::{PointedDimension, SelectedObject, Session, ShownView};
use bevy::prelude::{Commands, DetectChanges, Res, ResMut, Resource, World};
use std::sync::Arc;

/// The scene, or why there is none. It is empty while a plot takes the place of the 3D view.
#[derive(Resource, Default)]
pub struct ComposedScene(Option<Result<Arc<Scene>>>);

impl ComposedScene {
    pub fn scene(&self) -> Option<&Arc<Scene>> {
        self.0.as_ref()?.as_ref().ok()
    }

    pub fn error(&self) -> Option<&Error> {
        self.0.as_ref()?.as_ref().err()
    }

    pub fn step_count(&self) -> usize {
        self.scene().map_or(0, |scene| scene.step_count())
    }
}

pub fn compose(
    session: Session,
    viewpoint: Viewpoint,
    detail: Res<Detail>,
    ruler: Res<Ruler>,
    (pointed, selected): (Res<PointedDimension>, Res<SelectedObject>),
    mut composed: ResMut<ComposedScene>,
    mut commands: Commands,
) {
    if session.view.show.is_chart() || !viewpoint.area.has_room() {
        if composed.0.is_some() {
            composed.0 = None;
        }
        return;
    }
    if !(session.is_changed()
        || viewpoint.is_changed()
        || detail.is_changed()
        || ruler.is_changed()
        || pointed.is_changed()
        || selected.is_changed())
    {
        return;
    }
    let rig = &viewpoint.rig;
    let view = View {
        camera: Some(viewpoint.camera()),
        ..session.view.0.clone()
    };
    let lit = selected.light(&session.document, &session.mechanism);
    let request = Request {
        document: lit.as_ref().unwrap_or(&session.document),
        view: &view,
        dimension: pointed.0.as_deref(),
        accuracy: (rig.fit != Fit::Due).then(|| detail.tolerance(rig.scale)),
        ..session.request()
    };
    let mut built = job::catching(|| request.scene()).flatten();
    if built.is_err() && view.step > 0 {
        // An edit can take steps away, as when a synthesis loses its solution.
        built = job::catching(|| request.step(0)).flatten();
        commands.queue(|world: &mut World| world.resource_mut::<ShownView>().step = 0);
    }
    composed.0 = Some(built.map(|mut scene| {
        ruler.draw(&mut scene, &session.document);
        Arc::new(scene)
    }));
}
