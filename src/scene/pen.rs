//! Adding items to a scene.

use super::{
    Body, Curve, Cut, Eye, Form, Item, ItemId, Label, Line, Mark, Role, Scene, Shape, Solid,
    Surface, Text, Tone,
};
use crate::document::Layer;
use crate::geometry::{Circle, Profile, Revolution, V3, reject};
use std::f64::consts::TAU;
use std::ops::RangeInclusive;

/// When a part of a construction is seen, unless its layer is switched by hand.
#[derive(Clone, Debug)]
pub struct Stage {
    /// It stands out in the first of these steps and is faded in the rest.
    pub steps: RangeInclusive<usize>,
    pub in_overview: bool,
}

impl Stage {
    pub const ALWAYS: Self = Self {
        steps: 0..=usize::MAX,
        in_overview: true,
    };
    pub const ON_REQUEST: Self = Self {
        steps: 0..=0,
        in_overview: false,
    };

    pub const fn steps(steps: RangeInclusive<usize>) -> Self {
        Self {
            steps,
            in_overview: false,
        }
    }

    pub const fn steps_and_overview(steps: RangeInclusive<usize>) -> Self {
        Self {
            steps,
            in_overview: true,
        }
    }

    pub const fn and_overview_if(self, in_overview: bool) -> Self {
        Self {
            in_overview,
            ..self
        }
    }

    pub const fn when(shown: bool) -> Self {
        if shown {
            Self::ALWAYS
        } else {
            Self::ON_REQUEST
        }
    }
}

/// Draws on one layer. While the layer is off, it draws nothing.
pub struct Pen<'a> {
    scene: &'a mut Scene,
    on: bool,
    layer: Layer,
    role: Role,
    tone: Tone,
    bleeds: bool,
    owner: std::sync::Arc<str>,
    name: String,
}

impl Scene {
    pub fn pen(&mut self, layer: Layer, role: Role, stage: Stage) -> Pen<'_> {
        let (step, first) = (self.step, *stage.steps.start());
        let usual = if step == 0 {
            stage.in_overview
        } else {
            stage.steps.contains(&step)
        };
        let usual = self.usual.get(&layer).copied().unwrap_or(usual);
        let exists = step == 0 || step >= first;
        if exists {
            *self.layers.entry(layer).or_default() |= usual;
        }
        let on = exists && self.switched.get(&layer).copied().unwrap_or(usual);
        let tone = if first > 0 && step > first {
            Tone::Faded
        } else {
            Tone::Full
        };
        Pen {
            scene: self,
            on,
            layer,
            role,
            tone,
            bleeds: false,
            owner: layer.to_string().into(),
            name: layer.name().to_owned(),
        }
    }
}

impl Pen<'_> {
    pub fn is_on(&self) -> bool {
        self.on
    }

    pub fn tolerance(&self) -> f64 {
        self.scene.tolerance()
    }

    pub fn role(&mut self, role: Role) -> &mut Self {
        self.role = role;
        self
    }

    pub fn tone(&mut self, tone: Tone) -> &mut Self {
        self.tone = tone;
        self
    }

    /// What is drawn from now on may run off the edge of the picture.
    pub fn bleeding(&mut self, bleeds: bool) -> &mut Self {
        self.bleeds = bleeds;
        self
    }

    /// What is drawn from now on belongs to the object with this id, which these words describe.
    pub fn object(&mut self, id: impl AsRef<str>, name: impl Into<String>) -> &mut Self {
        self.owner = id.as_ref().into();
        self.name = name.into();
        self
    }

    /// Draws items that go with the present object but are of another sort.
    pub fn aside(&mut self, sort: &str, draw: impl FnOnce(&mut Self)) -> &mut Self {
        let owner = self.owner.clone();
        self.owner = format!("{sort}:{owner}").into();
        draw(self);
        self.owner = owner;
        self
    }

    pub fn add(&mut self, shape: Shape) -> &mut Self {
        if self.on {
            let parts = self.scene.parts.entry(self.owner.clone()).or_default();
            let id = ItemId {
                owner: self.owner.clone(),
                part: *parts,
            };
            *parts += 1;
            self.scene.items.push(Item {
                id,
                shape,
                role: self.role,
                tone: self.tone,
                layer: self.layer,
                bleeds: self.bleeds,
                name: self.name.clone(),
            });
        }
        self
    }

    pub fn solid(&mut self, solid: Solid) -> &mut Self {
        self.add(Shape::Solid(solid))
    }

    /// A flat, convex film that is `density` times as opaque as usual.
    pub fn film(&mut self, corners: Vec<V3>, density: f64) -> &mut Self {
        self.curved_film(Form::Polygon(corners), density)
    }

    pub fn curved_film(&mut self, form: Form, density: f64) -> &mut Self {
        self.add(Shape::Surface(Surface::Film { form, density }))
    }

    /// A shaded body with the faces of its cut, unless the user has asked for another cut. Without
    /// `edged`, the outline of a face is left to a section that is drawn apart.
    pub fn body(&mut self, revolution: Revolution, cut: Cut, edged: bool) -> &mut Self {
        if let (Cut::Plane(plane), true) = (cut, self.on) {
            self.scene
                .section_plane
                .get_or_insert(self.scene.clip.unwrap_or(plane));
        }
        let frame = &revolution.frame;
        let wedge = self.scene.wedge.map(|[from, to]| {
            let top = frame.angle_of(&(frame.centre + V3::z()));
            // Its angles run towards the viewer first, so that the usual wedge opens that way.
            let runs_nearer = frame.direction(top + TAU / 4.0).dot(&self.scene.towards) >= 0.0;
            Cut::Wedge {
                from: top + if runs_nearer { to } else { -from }.to_radians(),
                sweep: TAU - (to - from).to_radians(),
            }
        });
        let users = self.scene.clip.map(Cut::Plane).or(wedge);
        let edge = (edged || users.is_some()).then_some(Line::Bold);
        let body = Body {
            revolution,
            cut: users.unwrap_or(cut),
            opaque: false,
        };
        let faces = if self.on {
            body.faces(self.tolerance())
        } else {
            Vec::new()
        };
        for face in faces {
            self.add(Shape::Surface(Surface::Face { face, edge }));
        }
        self.add(Shape::Surface(Surface::Body(body)))
    }

    /// Names the body just drawn, on its outline: high up and away from its cut, or else as near
    /// to `subject` as can be, which keeps some of it in the frame.
    pub fn label_on_body(
        &mut self,
        id: &str,
        text: impl Into<Text>,
        eye: &Eye,
        subject: Option<V3>,
    ) -> &mut Self {
        let Some(Item {
            shape: Shape::Surface(Surface::Body(body)),
            ..
        }) = self.scene.items.last().filter(|_| self.on)
        else {
            return self;
        };
        let side = match body.cut {
            Cut::Plane(plane) => -plane.normal.dot(&eye.right).signum(),
            Cut::Wedge { from, sweep } => body
                .revolution
                .frame
                .direction(from + sweep / 2.0)
                .dot(&eye.right)
                .signum(),
            Cut::Whole => -1.0,
        };
        let bearing = eye.up + eye.right * side;
        let contours = body
            .lines(eye, 30.0 * self.tolerance())
            .into_iter()
            .filter(|(_, line)| *line == Line::Contour);
        let frame = &body.revolution.frame;
        let major = if let Profile::Circle { major, .. } = body.revolution.profile {
            major
        } else {
            0.0
        };
        let is_outer = |point: &V3| reject(&(point - frame.centre), &frame.axis()).norm() >= major;
        let merit = |point: &V3| match subject {
            Some(subject) => {
                0.5 * point.dot(&eye.up) - eye.coordinates(&(point - subject)).xy().norm()
            }
            None => point.dot(&bearing),
        };
        let best = contours
            .flat_map(|(path, _)| path)
            .filter(is_outer)
            .max_by(|a, b| merit(a).total_cmp(&merit(b)));
        match best {
            Some(at) => self.bleeding(false).add(Shape::Label(Label {
                id: id.into(),
                text: text.into(),
                at,
                clearance: 0.0,
                led: true,
            })),
            None => self,
        }
    }

    pub fn path(&mut self, points: Vec<V3>, line: Line) -> &mut Self {
        let drawable = points.iter().any(|point| *point != points[0])
            && points
                .iter()
                .flatten()
                .all(|coordinate| coordinate.is_finite());
        if drawable {
            self.add(Shape::Curve(Curve::Path(points), line))
        } else {
            self
        }
    }

    pub fn line(&mut self, from: V3, to: V3, line: Line) -> &mut Self {
        self.path(vec![from, to], line)
    }

    pub fn arc(&mut self, circle: Circle, from: f64, sweep: f64, line: Line) -> &mut Self {
        if circle.radius > 0.0 && sweep != 0.0 {
            self.add(Shape::Curve(
                Curve::Arc {
                    circle,
                    from,
                    sweep,
                },
                line,
            ))
        } else {
            self
        }
    }

    pub fn circle(&mut self, circle: Circle, line: Line) -> &mut Self {
        self.arc(circle, 0.0, TAU, line)
    }

    pub fn arrow(&mut self, tail: V3, tip: V3, line: Line) -> &mut Self {
        self.line(tail, tip, line).add(Shape::Head { tip, tail })
    }

    /// An arc with an arrowhead at its end.
    pub fn arc_arrow(&mut self, circle: Circle, from: f64, sweep: f64, line: Line) -> &mut Self {
        let head = Shape::Head {
            tip: circle.point(from + sweep),
            tail: circle.point(
                from + sweep
                    - sweep.clamp(-0.45, 0.45) * (0.1 * self.scene.size / circle.radius).min(1.0),
            ),
        };
        self.arc(circle, from, sweep, line).add(head)
    }

    pub fn angle(&mut self, circle: Circle, from: f64, sweep: f64) -> &mut Self {
        self.arc_arrow(circle, from, sweep, Line::Thin)
    }

    pub fn mark(&mut self, at: V3, mark: Mark) -> &mut Self {
        self.add(Shape::Mark(at, mark))
    }

    pub fn label(&mut self, id: impl Into<String>, text: impl Into<Text>, at: V3) -> &mut Self {
        self.label_beside(id, text, at, 0.0)
    }

    pub fn label_beside(
        &mut self,
        id: impl Into<String>,
        text: impl Into<Text>,
        at: V3,
        clearance: f64,
    ) -> &mut Self {
        self.add(Shape::Label(Label {
            id: id.into(),
            text: text.into(),
            at,
            clearance,
            led: false,
        }))
    }

    /// A marked point whose letter is its name.
    pub fn point(&mut self, name: &str, at: V3) -> &mut Self {
        self.lettered_point(name, name.into(), at)
    }

    pub fn lettered_point(&mut self, id: &str, text: Text, at: V3) -> &mut Self {
        let (owner, name) = (self.owner.clone(), self.name.clone());
        let mark = Mark::of(self.role);
        self.object(format!("point:{id}"), text.plain())
            .mark(at, mark)
            .label(id, text, at)
            .object(owner, name)
    }

    /// A dimension line, drawn `offset` from what it measures.
    pub fn dimension(
        &mut self,
        id: &str,
        text: impl Into<Text>,
        [from, to]: [V3; 2],
        offset: V3,
    ) -> &mut Self {
        if from == to {
            return self;
        }
        let (start, end) = (from + offset, to + offset);
        self.line(from, from + offset * 1.25, Line::Thin)
            .line(to, to + offset * 1.25, Line::Thin);
        self.arrow(start, end, Line::Thin)
            .add(Shape::Head {
                tip: start,
                tail: end,
            })
            .label(id, text, (start + end) / 2.0)
    }
}
