//! Choosing the camera for a new picture, and keeping the picture framed.

use super::area::ViewArea;
use super::compose::ComposedScene;
use super::rig::{Fit, Rig};
use super::viewpoint::footer;
use crate::document::{Subject, View};
use crate::family::Occasion;
use crate::scene::{Palette, Request};
use crate::viewer::job;
use crate::viewer::session::{Playback, SavedCamera, Session};
use bevy::prelude::{DetectChanges, DetectChangesMut, Local, Res, ResMut};

/// A camera that suits one of these is of no use for another.
#[derive(Clone, Copy, PartialEq)]
pub enum Setting {
    /// With the torus of the extremes in place of its own construction, or not.
    Space(bool),
    Plane,
    Diagram,
}

impl Setting {
    /// A construction is seen from above only for as long as all of it lies flat.
    fn of(session: &Session, composed: &ComposedScene) -> Self {
        match session.view.show {
            Subject::Existence => Self::Diagram,
            _ if session.mechanism.solver().is_planar()
                || composed.scene().is_some_and(|scene| scene.is_flat) =>
            {
                Self::Plane
            }
            show => Self::Space(show == Subject::Extremes),
        }
    }
}

/// A view that is taken up brings its camera, and a new setting has its usual one.
pub fn aim(
    session: Session,
    saved: Res<SavedCamera>,
    area: Res<ViewArea>,
    composed: Res<ComposedScene>,
    mut rig: ResMut<Rig>,
    mut aimed_at: Local<Option<Setting>>,
) {
    let setting = Setting::of(&session, &composed);
    // The scene is still that of the view before, which says nothing of this one.
    let before = std::mem::replace(&mut *aimed_at, (!saved.is_changed()).then_some(setting));
    let is_new_setting = before.is_some_and(|before| before != setting);
    if saved.is_changed() || is_new_setting {
        let best = || {
            let settled = session.view_at_crank().settled(
                &session.document,
                &session.mechanism,
                Occasion::Cycle,
            );
            settled.ok()?.camera
        };
        let camera = if saved.is_changed() { saved.0 } else { best() };
        let camera = camera.unwrap_or_else(|| session.request().camera());
        rig.set(camera, &area.view);
    }
}

/// Frames the picture again when it has changed. The crank's angle is no such change.
pub fn fit(
    session: Session,
    composed: Res<ComposedScene>,
    area: Res<ViewArea>,
    mut rig: ResMut<Rig>,
    playback: Res<Playback>,
    mut had_mechanism: Local<bool>,
    mut steps: Local<Vec<crate::construction::Step>>,
) {
    // Moving the crank brings the mechanism into a step that did not show it.
    let has_mechanism = session.moment.running || session.view.step == 0;
    let gained_or_lost = std::mem::replace(&mut *had_mechanism, has_mechanism) != has_mechanism;
    // The diagram is the same for every design.
    let resized = session.mechanism.is_changed() && session.view.show != Subject::Existence;
    let is_rewritten = session.document.is_changed() && *steps != session.document.steps;
    if is_rewritten {
        steps.clone_from(&session.document.steps);
    }
    // A played dimension would make the picture breathe.
    let is_played = playback.playing && !session.document.kind.has_links();
    let changed = gained_or_lost
        || is_rewritten
        || resized && !is_played
        || session.view.is_changed()
        || area.is_changed();
    let is_due = rig.fit == Fit::Due || rig.fit == Fit::Kept && changed && !rig.is_held;
    let Some(scene) = composed.scene().filter(|_| is_due) else {
        return;
    };
    // What is framed is the finished, uncut picture, so the frame holds still while it is drawn or cut.
    let uncut = View {
        clip: None,
        wedge: None,
        camera: Some(rig.camera(&area.view)),
        ..session.view.0.clone()
    };
    let finished = Request {
        view: &uncut,
        reveal: 1.0,
        ..session.request()
    };
    let is_partial = session.moment.is_revealing()
        || session.view.clip.is_some()
        || session.view.wedge.is_some();
    let whole = is_partial.then(|| job::catching(|| finished.scene()).flatten().ok());
    let footer = footer(scene, &session.document, &uncut, &area, Palette::Light);
    let mut framed = *rig;
    framed.frame(
        whole.flatten().as_ref().unwrap_or(scene),
        &area.above(footer.size.y),
        &area.view,
    );
    rig.set_if_neq(framed);
}
