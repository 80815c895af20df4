//! Adding items to a scene.

use super::{
    Curve, Form, Item, ItemId, Label, Line, Mark, Role, Scene, Shape, Solid, Surface, Text, Tone,
};
use crate::document::Layer;
use crate::geometry::{Circle, V3};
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
            owner: layer.to_string().into(),
            name: layer.to_string().replace('-', " "),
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

    pub fn named(&mut self, name: impl Into<String>) -> &mut Self {
        self.name = name.into();
        self
    }

    /// What is drawn from now on belongs to the object with this id, which these words describe.
    pub fn object(&mut self, id: impl AsRef<str>, name: impl Into<String>) -> &mut Self {
        self.owner = id.as_ref().into();
        self.named(name)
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
                name: self.name.clone(),
            });
        }
        self
    }

    pub fn solid(&mut self, solid: Solid) -> &mut Self {
        self.add(Shape::Solid(solid))
    }

    pub fn surface(&mut self, form: Form) -> &mut Self {
        self.dense_surface(form, 1.0)
    }

    pub fn dense_surface(&mut self, form: Form, density: f64) -> &mut Self {
        let clip = self
            .scene
            .clip
            .filter(|_| matches!(form, Form::Torus { .. } | Form::Sphere(_)));
        self.add(Shape::Surface(Surface {
            form,
            clip,
            density,
        }))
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
    pub fn angle(&mut self, circle: Circle, from: f64, sweep: f64) -> &mut Self {
        let head = Shape::Head {
            tip: circle.point(from + sweep),
            tail: circle.point(from + sweep - sweep.clamp(-0.45, 0.45)),
        };
        self.arc(circle, from, sweep, Line::Thin).add(head)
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
        }))
    }

    /// A marked and lettered point.
    pub fn point(&mut self, text: impl Into<Text>, at: V3) -> &mut Self {
        let (text, mark) = (text.into(), Mark::of(self.role));
        let name = std::mem::replace(&mut self.name, text.plain());
        self.mark(at, mark)
            .label(text.plain(), text, at)
            .named(name)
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
