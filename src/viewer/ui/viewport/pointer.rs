//! What the pointer does in the 3D view.

use super::annotate;
use super::link_drag::LinkGrip;
use crate::figure::{P2, Projection};
use crate::geometry::{Circle, Plane, V3, angle, roots};
use crate::scene::{Handle, ItemId};
use crate::viewer::probe::Named;
use crate::viewer::render::area::ViewArea;
use crate::viewer::render::{Projected, Rig, Ruler, Shown, picking};
use crate::viewer::session::{Annotating, Navigator};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::paint;
use bevy::ecs::system::SystemParam;
use bevy::prelude::{App, Commands, Event, InMut, Local, Res, ResMut, World};
use bevy_egui::egui::{self, PointerButton, Response, Ui};

const ID: &str = "viewport";
/// How near a handle the pointer must be, in points.
const REACH: f64 = 7.0;
/// The farthest that a saved view lets a label stand from what it names, in points.
const MOST_OFFSET: f64 = 2000.0;
/// A little over half a turn, in radians: the crank is sought so far either way, at so many angles.
const CRANK_SEARCH: f64 = 3.2;
const CRANK_SAMPLES: usize = 72;
/// The logarithm of the zoom for one notch of the wheel, and the points of smooth scrolling that make a notch.
const ZOOM_PER_NOTCH: f64 = 0.15;
const POINTS_PER_NOTCH: f64 = 40.0;

/// The point of a diagram has been dragged to `to`, on the `slice` whose origin it was.
#[derive(Event)]
pub struct DiagramPointDragged {
    pub to: V3,
    pub slice: Plane,
}

/// A click that no tool of the view has taken.
#[derive(Event)]
pub struct Clicked {
    pub place: P2,
    pub item: Option<ItemId>,
}

/// What a drag has hold of.
enum Grab {
    Orbit,
    Pan,
    Label {
        id: String,
        /// As it was when the drag began.
        offset: P2,
    },
    Crank {
        circle: Circle,
        /// How far the handle is ahead of φ on the circle.
        lead: f64,
    },
    DiagramPoint(Plane),
    Link(LinkGrip),
}

/// A drag in one pass, in points of the page.
struct Drag {
    start: P2,
    place: P2,
    /// Since the last pass.
    moved: P2,
}

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Pointer, panel);
}

/// Where the pointer is, if it is over the view and drags nothing.
pub(super) fn resting_place(context: &egui::Context) -> Option<egui::Pos2> {
    let response = context.read_response(ID.into())?;
    let is_resting = response.hovered() && !response.dragged();
    response.hover_pos().filter(|_| is_resting)
}

/// The handle or the label at `place`, with the crank at `phi`.
fn grab_at(shown: &Projected, place: P2, phi: f64) -> Option<Grab> {
    let is_near = |at| (shown.projection.on_page(at) - place).norm() < REACH;
    let handle = shown.scene.handles.iter().find_map(|handle| match handle {
        Handle::Crank(at, circle) if is_near(at) => {
            let centre = circle.centre + circle.axis() * circle.plane().height(at);
            let radius = (at - centre).norm();
            Some(Grab::Crank {
                circle: Circle {
                    centre,
                    radius,
                    ..*circle
                },
                lead: circle.angle_of(at) - phi,
            })
        }
        Handle::DiagramPoint(slice) if is_near(&slice.origin) => Some(Grab::DiagramPoint(*slice)),
        _ => None,
    });
    let label = shown
        .labels
        .iter()
        .find(|label| label.rect.contains(&place));
    handle.or(label.map(|label| Grab::Label {
        id: label.id.clone(),
        offset: label.offset,
    }))
}

/// The angle on `circle` that looks nearest to `place`. Seen edge-on, two do, and the nearer to `now` is meant.
fn angle_under(projection: &Projection, circle: &Circle, place: P2, now: f64) -> f64 {
    let miss = |turn: f64| {
        let on_page = (projection.on_page(&circle.point(turn)) - place).norm_squared();
        on_page + angle::signed(turn - now).powi(2)
    };
    roots::least(miss, now - CRANK_SEARCH, now + CRANK_SEARCH, CRANK_SAMPLES).0
}

/// The logarithm of the zoom that an event asks for.
fn zoom_of(event: &egui::Event) -> f64 {
    match event {
        egui::Event::MouseWheel { unit, delta, .. } => {
            let is_smooth = *unit == egui::MouseWheelUnit::Point;
            let per_notch = if is_smooth { POINTS_PER_NOTCH } else { 1.0 };
            ZOOM_PER_NOTCH * f64::from(delta.y) / per_notch
        }
        egui::Event::Zoom(factor) => f64::from(*factor).ln(),
        _ => 0.0,
    }
}

/// All that the pointer can move.
#[derive(SystemParam)]
struct Movable<'w, 's> {
    area: Res<'w, ViewArea>,
    rig: ResMut<'w, Rig>,
    ruler: ResMut<'w, Ruler>,
    annotating: ResMut<'w, Annotating>,
    navigator: Navigator<'w>,
    commands: Commands<'w, 's>,
}

impl Movable<'_, '_> {
    fn drag(&mut self, grab: &Grab, drag: &Drag) {
        let projection = self.rig.projection(&self.area.view);
        match grab {
            Grab::Orbit => self.rig.orbit(drag.moved),
            Grab::Pan => self.rig.pan(drag.moved, &self.area.view),
            Grab::Label { id, offset } => {
                let tidy =
                    |side: f64| (side.clamp(-MOST_OFFSET, MOST_OFFSET) * 10.0).round() / 10.0;
                let offset = (offset + drag.place - drag.start).map(tidy);
                self.navigator.view.labels.insert(id.clone(), offset.into());
            }
            Grab::Crank { circle, lead } => {
                let now = self.navigator.pose().phi + lead;
                let wanted = angle_under(&projection, circle, drag.place, now);
                self.navigator.pause();
                self.navigator.pull_input(wanted - lead);
            }
            Grab::Link(grip) => {
                let Navigator {
                    mechanism, moment, ..
                } = &self.navigator;
                if let Some(circuit) = self.navigator.circuit() {
                    let time =
                        grip.pulled_to(drag.place, &projection, mechanism, circuit, moment.time());
                    self.navigator.stop_at(time);
                }
            }
            Grab::DiagramPoint(slice) => {
                let sight = projection.in_space(&drag.place);
                if let Some(to) = slice.pierced_by(&sight, &projection.eye.towards) {
                    self.commands
                        .trigger(DiagramPointDragged { to, slice: *slice });
                }
            }
        }
    }

    fn link_at(&self, shown: &Projected, place: P2) -> Option<Grab> {
        let hit = picking::pick(shown, place)
            .filter(|hit| hit.item.id.is_link() && hit.item.role != crate::scene::Role::Frame)?;
        let navigator = &self.navigator;
        LinkGrip::near(
            hit.at,
            &navigator.mechanism,
            navigator.circuit()?,
            navigator.moment.time(),
        )
        .map(Grab::Link)
    }

    fn follow_drag(&mut self, response: &Response, shown: &Projected, grab: &mut Option<Grab>) {
        let start = response.ctx.input(|input| input.pointer.press_origin());
        let ends = start.zip(response.interact_pointer_pos());
        let Some((start, place)) = ends.filter(|_| response.dragged()) else {
            if grab.take().is_some() {
                self.rig.release();
            }
            return;
        };
        let mut drag = Drag {
            start: paint::to_page(start),
            place: paint::to_page(place),
            moved: paint::to_page(response.drag_delta().to_pos2()),
        };
        if response.drag_started() {
            let shift = response.ctx.input(|input| input.modifiers.shift);
            let pans = shift || !response.dragged_by(PointerButton::Primary);
            let under = grab_at(shown, drag.start, self.navigator.pose().phi);
            *grab = Some(if pans {
                Grab::Pan
            } else {
                under
                    .or_else(|| self.link_at(shown, drag.start))
                    .unwrap_or(Grab::Orbit)
            });
            drag.moved = drag.place - drag.start;
            self.rig.hold();
        }
        if let Some(grab) = grab.as_ref().filter(|_| drag.moved != P2::zeros()) {
            self.drag(grab, &drag);
        }
    }

    fn waits_for_a_place(&self) -> bool {
        matches!(*self.annotating, Annotating::Note | Annotating::Distance(_))
    }

    fn click_and_zoom(&mut self, response: &Response, shown: &Projected, place: P2) {
        let label = shown
            .labels
            .iter()
            .find(|label| label.rect.contains(&place));
        if response.clicked() && self.waits_for_a_place() {
            let at = annotate::anchor_at(shown, place);
            self.commands
                .queue(|world: &mut World| annotate::click(world, at));
        } else if let Some(label) = label.filter(|_| response.double_clicked()) {
            *self.annotating = annotate::wording_of(shown, &self.navigator.view, &label.id);
        } else if response.clicked() && self.ruler.is_on() {
            match picking::pick(shown, place) {
                Some(hit) => self
                    .ruler
                    .pick(hit.at, hit.is_point.then(|| hit.item.id.clone())),
                None => self.ruler.start_afresh(),
            }
        } else if response.double_clicked() {
            self.rig.show_all();
        } else if response.clicked() {
            let item = picking::pick(shown, place).map(|hit| hit.item.id.clone());
            self.commands.trigger(Clicked { place, item });
        }
        let zoom: f64 = response
            .ctx
            .input(|input| input.events.iter().map(zoom_of).sum());
        if zoom != 0.0 {
            self.rig
                .zoom(zoom.exp(), place, &self.area.view, shown.scene.size);
        }
    }
}

fn panel(
    InMut(ui): InMut<Ui>,
    shown: Res<Shown>,
    mut movable: Movable,
    mut grab: Local<Option<Grab>>,
) {
    let Some(shown) = &shown.0 else { return };
    let sense = egui::Sense::click_and_drag();
    let response = ui.interact(ui.max_rect(), ID.into(), sense).named(ID);
    movable.follow_drag(&response, shown, &mut grab);
    let Some(place) = response.hover_pos().filter(|_| response.hovered()) else {
        return;
    };
    let place = paint::to_page(place);
    movable.click_and_zoom(&response, shown, place);
    if movable.ruler.is_on() || movable.waits_for_a_place() {
        ui.ctx().set_cursor_icon(egui::CursorIcon::Crosshair);
    } else if grab.is_none() && grab_at(shown, place, 0.0).is_some() {
        ui.ctx().set_cursor_icon(egui::CursorIcon::Grab);
    }
}
