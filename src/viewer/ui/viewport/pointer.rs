//! What the pointer does in the 3D view.

use super::{Viewport, paint, picking};
use crate::figure::P2;
use crate::geometry::{Circle, Plane, angle, roots};
use crate::mechanism::existence;
use crate::scene::{Handle, Palette, Role};
use crate::viewer::session::Session;
use bevy_egui::egui::{self, PointerButton};

/// How near a handle the pointer must be, in points.
const REACH: f64 = 7.0;

/// What a drag has hold of.
#[derive(Clone)]
pub enum Grab {
    Orbit,
    Pan,
    /// A label, and its offset when the drag began.
    Label(String, P2),
    /// The crank's circle, and how far the handle is ahead of φ on it.
    Crank(Circle, f64),
    DiagramPoint(Plane),
}

impl Viewport {
    fn grab_at(&self, place: P2, session: &Session) -> Option<Grab> {
        let shown = self.shown.as_ref()?;
        let near = |at| (shown.projection.on_page(at) - place).norm() < REACH;
        let handle = shown.scene.handles.iter().find_map(|handle| match handle {
            Handle::Crank(at, circle) if near(at) => {
                let centre = circle.centre + circle.axis() * circle.plane().height(at);
                Some(Grab::Crank(
                    Circle {
                        centre,
                        radius: (at - centre).norm(),
                        ..*circle
                    },
                    circle.angle_of(at) - session.pose().phi,
                ))
            }
            Handle::DiagramPoint(slice) if near(&slice.origin) => Some(Grab::DiagramPoint(*slice)),
            _ => None,
        });
        handle.or_else(|| {
            shown
                .labels
                .iter()
                .find(|(_, rect)| rect.contains(&place))
                .map(|(id, _)| Grab::Label(id.clone(), self.offsets[id]))
        })
    }

    fn drag(&mut self, grab: Grab, [start, place]: [P2; 2], moved: P2, session: &mut Session) {
        let projection = self.rig.projection(&self.area);
        match grab {
            Grab::Orbit => self.rig.orbit(moved),
            Grab::Pan => self.rig.pan(moved, &self.area),
            Grab::Label(id, offset) => drop(
                session.view.labels.insert(
                    id,
                    (offset + place - start)
                        .map(|side| (side.clamp(-2000.0, 2000.0) * 10.0).round() / 10.0)
                        .into(),
                ),
            ),
            Grab::Crank(circle, lead) => {
                // Seen edge-on, two angles lie under the pointer; the nearer to the present one is meant.
                let now = session.pose().phi;
                let miss = |phi: f64| {
                    (projection.on_page(&circle.point(phi + lead)) - place).norm_squared()
                        + angle::signed(phi - now).powi(2)
                };
                session.playing = false;
                session.pull_input(roots::least(miss, now - 3.2, now + 3.2, 72).0);
            }
            Grab::DiagramPoint(slice) => {
                if let Some(point) =
                    slice.pierced_by(&projection.in_space(&place), &projection.eye.towards)
                {
                    let kept =
                        point.zip_zip_map(&slice.origin, &slice.normal, |moved, old, fixed| {
                            if fixed == 1.0 {
                                old
                            } else {
                                (moved.clamp(0.01, 1e3) * 100.0).round() / 100.0
                            }
                        });
                    session.document.design.values =
                        existence::lengths(&kept, session.document.design.values[1]).to_vec();
                }
            }
        }
    }

    pub(super) fn take_pointer(&mut self, response: &egui::Response, session: &mut Session) {
        let (origin, shift) = response.ctx.input(|input| {
            (
                input.pointer.press_origin().map(paint::to_page),
                input.modifiers.shift,
            )
        });
        let place = response
            .interact_pointer_pos()
            .or(response.hover_pos())
            .map(paint::to_page);
        let mut moved = paint::to_page(response.drag_delta().to_pos2());
        if response.drag_started() {
            let primary = response.dragged_by(PointerButton::Primary) && !shift;
            self.grab = Some(if primary {
                origin
                    .and_then(|origin| self.grab_at(origin, session))
                    .unwrap_or(Grab::Orbit)
            } else {
                Grab::Pan
            });
            moved = place
                .zip(origin)
                .map_or(moved, |(place, origin)| place - origin);
        }
        if let (Some(grab), Some(origin), Some(place), true) =
            (self.grab.clone(), origin, place, response.dragged())
        {
            self.drag(grab, [origin, place], moved, session);
        } else if self.grab.take().is_some() {
            self.framed = self.framed.take().filter(|_| !self.rig.fitted);
        }
        let (Some(place), Some(shown)) = (place.filter(|_| response.hovered()), &self.shown) else {
            return;
        };
        if response.clicked() && self.ruler.is_on() {
            self.ruler.pick(picking::pick(shown, place));
        } else if response.double_clicked() {
            self.fit();
        }
        let notches = |event: &egui::Event| match event {
            egui::Event::MouseWheel { unit, delta, .. } => {
                f64::from(delta.y)
                    / if *unit == egui::MouseWheelUnit::Point {
                        40.0
                    } else {
                        1.0
                    }
            }
            egui::Event::Zoom(factor) => f64::from(*factor).ln() / 0.15,
            _ => 0.0,
        };
        let notches: f64 = response
            .ctx
            .input(|input| input.events.iter().map(notches).sum());
        if let Some(shown) = self.shown.as_ref().filter(|_| notches != 0.0) {
            self.rig
                .zoom((0.15 * notches).exp(), place, &self.area, shown.scene.size);
        }
    }

    /// Names what is under the pointer, beside it.
    pub(super) fn describe_hover(
        &mut self,
        response: &egui::Response,
        painter: &egui::Painter,
        session: &Session,
        palette: Palette,
    ) {
        self.hover = None;
        let (Some(pointer), Some(shown), None) = (
            response.hover_pos().filter(|_| response.hovered()),
            &self.shown,
            &self.grab,
        ) else {
            return;
        };
        if self.ruler.is_on() {
            response.ctx.set_cursor_icon(egui::CursorIcon::Crosshair);
        } else if self.grab_at(paint::to_page(pointer), session).is_some() {
            response.ctx.set_cursor_icon(egui::CursorIcon::Grab);
        }
        let Some(hit) = picking::pick(shown, paint::to_page(pointer)) else {
            return;
        };
        let (ink, words) = (
            paint::colour(palette.colour(Role::Ink)),
            hit.describe(&session.document, shown.scene.size),
        );
        painter.circle_stroke(
            paint::to_screen(shown.projection.on_page(&hit.at)),
            if hit.is_point { 6.0 } else { 2.5 },
            egui::Stroke::new(1.0, ink),
        );
        let galley = painter.layout(words.clone(), egui::FontId::proportional(11.5), ink, 320.0);
        let corner = (pointer + egui::vec2(16.0, 18.0))
            .min(response.rect.max - galley.size() - egui::vec2(8.0, 8.0));
        let (card, border) = (
            egui::Rect::from_min_size(corner, galley.size()).expand(4.0),
            egui::Stroke::new(1.0, ink.gamma_multiply(0.3)),
        );
        painter.rect(
            card,
            3.0,
            paint::colour(palette.paper()),
            border,
            egui::StrokeKind::Inside,
        );
        painter.galley(corner, galley, ink);
        self.hover = Some(words);
    }
}
