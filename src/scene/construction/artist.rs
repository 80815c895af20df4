//! Points, curves and their labels.

use super::plan::Drawn;
use crate::construction::{Evaluation, Value, ball_around};
use crate::document::symbol;
use crate::geometry::descriptive::{self, Curve, Piece, Support};
use crate::geometry::tolerance::drawing::SAME_PLACE;
use crate::geometry::{Sphere, V3, runs_where};
use crate::mechanism::Skeleton;
use crate::scene::linkage::HUB;
use crate::scene::{Mark, Pen, Request, Scene, Shape, Stage, Text};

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
            let mut pen = scene.pen(drawn.layer(), drawn.role, Stage::ALWAYS);
            pen.tone(drawn.tone)
                .object(format!("object:{}", drawn.id()), &drawn.object.name);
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
                    pen.label(drawn.id(), text, at);
                }
                (Some(text), None) if drawn.value.number().is_some() => {
                    scene.notes.push(text.plain());
                }
                _ => {}
            }
        }
    }

    pub fn label(&self, drawn: &Drawn) -> Option<Text> {
        let template = drawn.look.label.as_ref().filter(|text| !text.is_empty())?;
        let filled = (self.request).filled(self.evaluation, template, [drawn.item, drawn.count]);
        Some(Text::marked_up(&filled))
    }

    pub fn label_place(&self, drawn: &Drawn) -> Option<V3> {
        let places = self.evaluation.get(drawn.look.at.as_ref()?)?.crossings()?;
        Some(places.get(drawn.item).or(places.first())?.point)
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
        pen.object(format!("point:{}", drawn.id()), drawn.id());
        match drawn.mark().filter(|_| !is_joint) {
            Some(mark) => pen.mark(at, mark),
            None => pen.add(Shape::Point(at)),
        };
        let own = || match drawn.count {
            1 => lettered(&drawn.object.name),
            _ => lettered(&drawn.object.name).sub((drawn.item + 1).to_string()),
        };
        let text = drawn.look.label.is_none().then(own).or(self.label(drawn));
        let clearance = if is_joint {
            HUB * self.rod_radius()
        } else {
            0.0
        };
        if let Some(text) = text {
            pen.label_beside(
                drawn.id(),
                text,
                self.label_place(drawn).unwrap_or(at),
                clearance,
            );
        }
    }

    /// The span of an endless line that passes all that lies on it or turns about it.
    fn span(&self, piece: &Piece, line: &descriptive::Line) -> [f64; 2] {
        let lies_on = |point: &&V3| self.is_same_place(&line.foot(point), point);
        let mut held: Vec<V3> = self.landmarks.iter().filter(lies_on).copied().collect();
        let surfaces = self.drawn.iter().filter_map(|other| other.value.surface());
        for revolution in surfaces.filter_map(|surface| surface.revolution()) {
            let short = self.shortened(revolution);
            let is_axis =
                line.is_parallel_to(&short.axis.direction) && lies_on(&&short.axis.origin);
            if is_axis {
                held.extend(Value::from(descriptive::Surface::from(short)).outline());
            } else if short.generator.support == piece.support {
                return short.generator.span;
            }
        }
        let nearest = line.foot(&ball_around(&self.landmarks).centre);
        if held
            .iter()
            .all(|point| self.is_same_place(point, &line.origin))
        {
            held.extend([-3.0, 3.0].map(|side| nearest + line.direction * side * self.overshoot()));
        }
        let along = || held.iter().map(|point| line.along(point));
        let low = along().fold(piece.span[1], f64::min) - self.overshoot();
        let high = along().fold(piece.span[0], f64::max) + self.overshoot();
        let [from, to] = piece.span;
        [from.max(low), to.min(high)]
    }

    pub fn overshoot(&self) -> f64 {
        OVERSHOOT * self.size
    }

    /// Returns a place for its label.
    fn curve(&self, pen: &mut Pen, drawn: &Drawn, curve: &Curve) -> Option<V3> {
        let mut anchors = Vec::new();
        for piece in &curve.pieces {
            let [from, to] = match piece.support {
                Support::Line(line) if piece.is_endless() => self.span(piece, &line),
                _ => piece.span,
            };
            match piece.support {
                Support::Line(line) => pen.line(line.point(from), line.point(to), drawn.line),
                Support::Circle(circle) => pen.arc(circle, from, to - from, drawn.line),
            };
            match piece.support {
                _ if piece.is_closed() => anchors.extend(Value::from(*piece).outline()),
                _ if piece.is_endless() => anchors.push(piece.support.point(to)),
                support => anchors.push(support.point((from + to) / 2.0)),
            }
        }
        let cut = curve
            .section_of
            .as_ref()
            .and_then(|both| both[0].revolution());
        let limits = cut.and_then(|revolution| Some((revolution.axis, self.heights(revolution)?)));
        let within = |point: &V3| {
            limits.map_or(1.0, |(axis, [low, high])| {
                (axis.along(point) - low).min(high - axis.along(point))
            })
        };
        for path in curve.strand_paths(pen.tolerance(), &self.window) {
            for run in runs_where(&path, within) {
                anchors.extend(&run);
                pen.path(run, drawn.line);
            }
        }
        for point in &curve.lone {
            pen.mark(*point, Mark::Dot);
        }
        self.outermost(anchors)
    }

    /// Of `points`, the one that is most clear of the rest of the picture.
    pub fn outermost(&self, points: Vec<V3>) -> Option<V3> {
        let eye = self.request.eye();
        let centre = ball_around(&self.landmarks).centre - eye.up * self.overshoot();
        let remoteness = |point: &V3| eye.coordinates(&(point - centre)).xy().norm();
        (points.into_iter()).max_by(|a, b| remoteness(a).total_cmp(&remoteness(b)))
    }
}
