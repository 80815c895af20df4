//! Drawing the objects of a step, with points and labels.

use super::plan::Drawn;
use crate::construction::{Evaluation, Value, ball_around};
use crate::document::symbol;
use crate::geometry::descriptive;
use crate::geometry::tolerance::drawing::SAME_PLACE;
use crate::geometry::{Sphere, V3};
use crate::mechanism::Skeleton;
use crate::scene::linkage::HUB;
use crate::scene::{Pen, Request, Scene, Shape, Stage, Text};

/// How far an endless line or a plane runs past what lies on it, as a share of the scene's size.
const OVERSHOOT: f64 = 0.1;

/// Draws the objects of one step.
pub struct Artist<'a> {
    pub request: &'a Request<'a>,
    pub evaluation: &'a Evaluation,
    pub drawn: &'a [Drawn<'a>],
    /// The outlines of all that is drawn; endless objects reach as far as those that lie on them.
    pub landmarks: Vec<V3>,
    /// Nothing endless is drawn beyond it.
    pub window: Sphere,
    pub size: f64,
}

/// A name as it is lettered: `psi` as ψ, and `D_e` and `C0` with subscripts.
fn lettered(name: &str) -> Text {
    let letters = |word: &str| match word.trim_end_matches(|letter: char| letter.is_ascii_digit()) {
        "alpha" | "theta" | "phi" | "psi" => symbol(word),
        stem if stem.chars().count() == 1 => symbol(word),
        _ => word.to_owned(),
    };
    match name.split_once('_') {
        Some((stem, script)) if !stem.is_empty() => Text::from(letters(stem)).sub(script),
        _ => letters(name).into(),
    }
}

impl Artist<'_> {
    pub fn draw(&self, scene: &mut Scene) {
        let skeleton = self.draw_parts(scene);
        let is_flat = scene.is_flat;
        for (index, drawn) in self.drawn.iter().enumerate() {
            let bleeds = scene.step == 0 && drawn.look.backdrop == Some(true);
            let mut pen = scene.pen(drawn.layer, drawn.role, Stage::ALWAYS);
            pen.tone(drawn.tone)
                .bleeding(bleeds)
                .object(format!("object:{}", drawn.id), self.name(drawn));
            let anchor = match &drawn.value {
                Value::Point(at) => {
                    self.point(&mut pen, index, *at, &skeleton);
                    continue;
                }
                Value::Part(part) => self.sign(&mut pen, drawn, part, is_flat),
                value => match value.shape() {
                    Some(descriptive::Shape::Curve(curve)) => self.curve(&mut pen, drawn, curve),
                    Some(descriptive::Shape::Surface(one)) => self.surface(&mut pen, drawn, one),
                    _ => None,
                },
            };
            match (self.label(drawn), self.label_place(drawn).or(anchor)) {
                (Some(text), Some(at)) => {
                    pen.label(&drawn.id, text, at);
                }
                (Some(text), None) if drawn.value.number().is_some() => {
                    scene.notes.push(text.plain());
                }
                _ => {}
            }
        }
    }

    fn filled(&self, template: Option<&String>, drawn: &Drawn) -> Option<Text> {
        let filled = self.request.filled(self.evaluation, template?, drawn.item);
        (!filled.is_empty()).then(|| Text::marked_up(&filled))
    }

    pub fn label(&self, drawn: &Drawn) -> Option<Text> {
        self.filled(drawn.look.label.as_ref(), drawn)
    }

    /// What the viewer calls it. One that has an id is not known to the reader by its name.
    fn name(&self, drawn: &Drawn) -> String {
        let label = || self.label(drawn).filter(|_| drawn.look.id.is_some());
        let given = self.filled(drawn.look.name.as_ref(), drawn).or_else(label);
        given.map_or_else(|| drawn.object.name.clone(), |text| text.plain())
    }

    pub fn label_place(&self, drawn: &Drawn) -> Option<V3> {
        let places = self.evaluation.get(drawn.look.at.as_ref()?)?.crossings()?;
        Some(places.get(drawn.item.index).or(places.first())?.point)
    }

    pub fn is_same_place(&self, first: &V3, second: &V3) -> bool {
        (first - second).norm() <= SAME_PLACE * self.size
    }

    fn point(&self, pen: &mut Pen, index: usize, at: V3, skeleton: &Skeleton) {
        let drawn = &self.drawn[index];
        // A crossing that has been chosen is lettered by its new name.
        let covers = |later: &Drawn| match later.value {
            Value::Point(other) => self.is_same_place(&other, &at),
            _ => false,
        };
        if drawn.is_crossing && self.drawn[index + 1..].iter().any(covers) {
            return;
        }
        let mut joints = skeleton.joints.iter();
        let is_joint = joints.any(|joint| self.is_same_place(&joint.at, &at));
        pen.object(format!("point:{}", drawn.id), &drawn.id);
        match drawn.mark().filter(|_| !is_joint) {
            Some(mark) => pen.mark(at, mark),
            None => pen.add(Shape::Point(at)),
        };
        let own = || match drawn.item.count {
            1 => lettered(&drawn.object.name),
            _ => lettered(&drawn.object.name).sub((drawn.item.index + 1).to_string()),
        };
        let text = drawn.look.label.is_none().then(own).or(self.label(drawn));
        let clearance = if is_joint {
            HUB * self.rod_radius()
        } else {
            0.0
        };
        if let Some(text) = text {
            pen.label_beside(
                &drawn.id,
                text,
                self.label_place(drawn).unwrap_or(at),
                clearance,
            );
        }
    }

    pub fn overshoot(&self) -> f64 {
        OVERSHOOT * self.size
    }

    /// Of `points`, the one that is most clear of the rest of the picture.
    pub fn outermost(&self, points: Vec<V3>) -> Option<V3> {
        let eye = self.request.eye();
        let centre = ball_around(&self.landmarks).centre - eye.up * self.overshoot();
        let remoteness = |point: &V3| eye.coordinates(&(point - centre)).xy().norm();
        (points.into_iter()).max_by(|a, b| remoteness(a).total_cmp(&remoteness(b)))
    }
}
