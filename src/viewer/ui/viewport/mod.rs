//! The 3D view: it builds the scene for this frame, takes the pointer, and paints the labels over it.

mod cube;
mod picking;
mod pointer;
mod ruler;

use super::paint;
use crate::document::{Camera, Layer, Position, Subject};
use crate::figure::labels::{self, Offsets};
use crate::figure::{Drawing, P2, Page, Projection, Rect, annotations};
use crate::scene::{Palette, Request, Scene};
use crate::viewer::probe::{self, Named};
use crate::viewer::rig::Rig;
use crate::viewer::session::Session;
use bevy_egui::egui::{self, Ui};

/// What is on the screen in this frame.
pub struct Shown {
    pub scene: Scene,
    pub projection: Projection,
    /// Marks, labels and notes.
    pub overlay: Drawing,
    /// How far the scene reaches before and behind the target, in points.
    pub depth: f64,
    pub labels: Vec<(String, Rect)>,
    /// What lines are drawn in: the view above its notes.
    pub area: Rect,
}

/// When any of this changes, a fitted picture is framed again. The crank's angle is not among it.
type Framing = (
    u64,
    Subject,
    usize,
    Position,
    usize,
    Vec<(Layer, bool)>,
    Rect,
    [u64; 5],
    Option<[f64; 3]>,
);

pub struct Viewport {
    pub shown: Option<Shown>,
    pub rig: Rig,
    /// In points of the page.
    pub area: Rect,
    /// How many times finer than the screen the picture is being rendered.
    pub detail: f64,
    pub hover: Option<String>,
    pub ruler: ruler::Ruler,
    grab: Option<pointer::Grab>,
    offsets: Offsets,
    framed: Option<Framing>,
    /// The view and the kind of picture that the camera was last set for.
    aimed: Option<(u64, bool, bool)>,
    overview_layers: Vec<Layer>,
}

impl Default for Viewport {
    fn default() -> Self {
        let (rig, area, ruler, offsets) = Default::default();
        Self {
            shown: None,
            rig,
            area,
            detail: 1.0,
            hover: None,
            ruler,
            grab: None,
            offsets,
            framed: None,
            aimed: None,
            overview_layers: Vec::new(),
        }
    }
}

impl Viewport {
    pub fn step_count(&self) -> usize {
        self.shown
            .as_ref()
            .map_or(0, |shown| shown.scene.step_count())
    }

    pub fn has_in_overview(&self, layer: Layer) -> bool {
        self.overview_layers.contains(&layer)
    }

    pub fn is_dragging_point(&self) -> bool {
        matches!(self.grab, Some(pointer::Grab::DiagramPoint(_)))
    }

    pub fn fit(&mut self) {
        (self.rig.fitted, self.framed) = (true, None);
    }

    pub fn look(&mut self, camera: Camera) {
        self.rig.set(camera, &self.area);
        self.framed = None;
    }

    /// The session's view with the crank and the camera as they are now.
    pub fn view(&self, session: &Session) -> crate::document::View {
        let camera = if self.aimed.is_some() && !session.view.show.is_chart() {
            Some(self.rig.camera(&self.area))
        } else {
            None
        };
        crate::document::View {
            camera,
            ..session.current_view()
        }
    }

    /// A new view brings its camera, and the existence diagram and planar mechanisms have their own.
    fn aim(&mut self, session: &mut Session) {
        let now = (
            session.view_generation,
            session.view.show == Subject::Existence,
            session.mechanism.family().is_planar(),
        );
        let before = self.aimed.replace(now);
        if before != Some(now) {
            if before.is_some_and(|before| before.0 == now.0) {
                session.view.camera = None;
            }
            self.look(session.picture().camera());
            self.offsets.clear();
        }
    }

    fn build(&mut self, session: &mut Session) -> crate::error::Result<Scene> {
        session.view.camera = Some(self.rig.camera(&self.area));
        let accuracy = self
            .framed
            .is_some()
            .then(|| 0.06 / (self.rig.scale * self.detail));
        let mut scene = Request {
            accuracy,
            ..session.picture()
        }
        .scene()
        .or_else(|error| {
            // An edit can take steps away, as when a synthesis loses its solution.
            if std::mem::take(&mut session.view.step) > 0 {
                session.picture().scene()
            } else {
                Err(error)
            }
        })?;
        let view = &session.view;
        let numbers = [
            view.k.to_bits(),
            view.unknown as u64,
            view.solution as u64,
            view.cell as u64,
            u64::from(session.running && view.step > 0),
        ];
        let generation = if view.show == Subject::Existence {
            0
        } else {
            session.generation
        };
        let framing = (
            generation,
            view.show,
            view.step,
            view.position,
            view.circuit,
            view.layers.clone().into_iter().collect(),
            self.area,
            numbers,
            view.bounds,
        );
        if self.framed.as_ref() != Some(&framing) {
            if self
                .framed
                .as_ref()
                .is_none_or(|old| (old.1, old.2, old.6) != (framing.1, framing.2, framing.6))
            {
                self.offsets.clear();
            }
            if self
                .framed
                .as_ref()
                .is_none_or(|old| (old.0, old.1) != (framing.0, framing.1))
            {
                self.overview_layers = if view.step == 0 {
                    scene.layers.keys().copied().collect()
                } else {
                    session.picture().step(0)?.layers.into_keys().collect()
                };
            }
            if self.rig.fitted {
                let footer = self.footer(&scene, session, Palette::Light).size.y;
                let area = Rect {
                    high: self.area.high - P2::y() * footer,
                    ..self.area
                };
                let whole = if session.reveal < 1.0 {
                    &Request {
                        reveal: 1.0,
                        ..session.picture()
                    }
                    .scene()?
                } else {
                    &scene
                };
                self.rig.fit(whole, &area);
                self.rig.target -= self.rig.eye().up * (footer / 2.0 / self.rig.scale);
            }
            self.framed = Some(framing);
        }
        self.ruler.draw(&mut scene, &session.document);
        Ok(scene)
    }

    fn footer(&self, scene: &Scene, session: &Session, palette: Palette) -> Drawing {
        Page {
            width: self.area.size().x,
            palette,
            ..Page::of(&session.document, &session.view)
        }
        .footer(&scene.legend, &scene.notes)
    }

    fn annotate(&mut self, scene: Scene, session: &Session, palette: Palette) -> Shown {
        let (projection, footer) = (
            self.rig.projection(&self.area),
            self.footer(&scene, session, palette),
        );
        let area = Rect {
            high: self.area.high - P2::y() * footer.size.y,
            ..self.area
        }
        .grown(-2.0);
        let mut sheet = annotations::sheet(&scene, &projection, &area);
        sheet.ink.blot(
            &cube::rect(&self.area).centre(),
            cube::rect(&self.area).size().x / 2.0,
            20.0,
        );
        // While things move, a label keeps its place unless it must give way.
        let loyalty = if session.playing || self.grab.is_some() {
            260.0
        } else {
            20.0
        };
        self.offsets = labels::place(
            std::slice::from_ref(&sheet),
            &session.view.labels,
            &self.offsets,
            loyalty,
        );
        let mut overlay = Drawing::new(self.area.high);
        scene.items.iter().for_each(|item| {
            annotations::signs(&mut overlay, item, &projection, &self.area, palette)
        });
        let labels: Vec<(String, Rect)> = sheet
            .wishes
            .iter()
            .map(|wish| (wish.id.clone(), wish.rect(self.offsets[&wish.id])))
            .collect();
        annotations::labels(
            &mut overlay,
            &scene,
            &projection,
            &area,
            &self.offsets,
            palette,
        );
        overlay.place(&footer, P2::new(area.low.x, area.high.y), "");
        let [low, high] = scene
            .bounds(&projection.eye)
            .map(|corner| corner.z - projection.target.dot(&projection.eye.towards));
        Shown {
            depth: (low.abs().max(high.abs()) + scene.size) * projection.scale + 10.0,
            scene,
            projection,
            overlay,
            labels,
            area: area.grown(2.0),
        }
    }

    pub fn show(&mut self, ui: &mut Ui, rect: egui::Rect, session: &mut Session, palette: Palette) {
        if rect.width().min(rect.height()) < 60.0 {
            return self.shown = None;
        }
        self.area = paint::to_page_rect(rect);
        self.aim(session);
        let response = ui
            .interact(rect, "viewport".into(), egui::Sense::click_and_drag())
            .named("viewport");
        self.take_pointer(&response, session);
        session.follow_edits();
        self.shown = match self.build(session) {
            Ok(scene) => Some(self.annotate(scene, session, palette)),
            Err(error) => {
                ui.put(rect, egui::Label::new(error.to_string()));
                None
            }
        };
        let (Some(shown), painter) = (&self.shown, ui.painter_at(rect)) else {
            return;
        };
        paint::paint(
            &painter,
            &shown.overlay,
            egui::Pos2::ZERO,
            paint::PIXELS_PER_POINT,
        );
        for (id, rect) in &shown.labels {
            probe::note(
                ui.ctx(),
                &format!("label {id}"),
                paint::to_screen_rect(rect),
            );
        }
        for (name, at) in picking::named_points(&shown.scene) {
            probe::note(
                ui.ctx(),
                &format!("point {name}"),
                egui::Rect::from_center_size(
                    paint::to_screen(shown.projection.on_page(&at)),
                    egui::Vec2::ZERO,
                ),
            );
        }
        self.describe_hover(&response, &painter, session, palette);
        if let Some(camera) = cube::show(ui, &self.area, &self.rig.eye(), palette) {
            self.look(camera);
            ui.ctx().request_repaint();
        }
    }
}
