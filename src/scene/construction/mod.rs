//! The picture of a construction that is written in steps.

mod moment;
mod plan;
mod surfaces;

use super::linkage::{Build, HUB};
use super::{Mark, Pen, Request, Role, Scene, Shape, Stage, Text, Tone};
use crate::construction::{Evaluation, JointType, Kinds, Part, Step, Value, ball_around, json};
use crate::document::{Layer, symbol};
use crate::error::Result;
use crate::geometry::descriptive::{self, Curve, Piece, Support};
use crate::geometry::tolerance::drawing::SAME_PLACE;
use crate::geometry::{Circle, Sphere, V3, runs_where};
use crate::mechanism::{self, Bar, Joint, JointKind, Skeleton};
use plan::Drawn;

/// At most so many undefined objects are named under a picture.
const MOST_WARNINGS: usize = 3;
/// How far an endless line or a plane runs past what lies on it, as a share of the scene's size.
const OVERSHOOT: f64 = 0.1;
/// The radius of a rod, as a share of the scene's size.
const ROD: f64 = 0.009;

/// A sphere's radius points down and to the right, at this angle.
const RADIUS_BEARING: f64 = -0.7;

impl Request<'_> {
    /// The picture of the document's own steps. They follow those of `built_in`, the overview of
    /// its family's construction, if it has one.
    pub fn own_steps(&self, built_in: Option<Scene>) -> Result<Scene> {
        let evaluation = self.evaluation()?;
        let steps = &self.document.steps;
        let mut explanations = match &built_in {
            Some(overview) => overview.explanations.clone(),
            None => vec![String::new()],
        };
        let before = explanations.len() - 1;
        explanations.extend(self.titles(&evaluation, steps));
        let mut scene = self.blank(&explanations)?;
        match built_in {
            Some(overview) if scene.step == 0 => {
                scene = overview;
                scene.explanations = explanations;
            }
            Some(_) => self.draw_linkage(&mut scene, Stage::ALWAYS)?,
            None => {
                let reach = evaluation.extent().radius;
                scene.size = 1.5 * reach;
                scene.is_flat = evaluation.is_flat(SAME_PLACE * reach);
            }
        }
        let drawn = plan::of_step(&evaluation, steps, scene.step.saturating_sub(before));
        let warnings = drawn.iter().filter_map(warning).take(MOST_WARNINGS);
        scene.notes.extend(warnings);
        self.draw_objects(&mut scene, &evaluation, drawn);
        Ok(scene)
    }

    /// The title of each step, with its values filled in.
    pub fn titles(&self, evaluation: &Evaluation, steps: &[Step]) -> Vec<String> {
        let title = |step: &Step| self.filled(evaluation, &step.title, [0, 1]);
        steps.iter().map(title).collect()
    }

    /// Draws a family's built-in construction, but for what is on the layer `mechanism`, which the
    /// family draws in its own way.
    pub fn draw_built_in(&self, scene: &mut Scene, evaluation: &Evaluation, steps: &[Step]) {
        let mut drawn = plan::of_step(evaluation, steps, scene.step);
        drawn.retain(|one| one.layer() != Layer::Mechanism);
        self.draw_objects(scene, evaluation, drawn);
    }

    fn filled(&self, evaluation: &Evaluation, template: &str, [item, count]: [usize; 2]) -> String {
        // The unit is the user's text, and is put in last so that nothing in it is read as a field.
        let filled = evaluation.fill(template, item, count, self.view.decimals);
        match &self.document.unit {
            Some(unit) => filled.replace("{unit}", unit),
            None => filled.replace(" {unit}", "").replace("{unit}", ""),
        }
    }

    fn draw_objects(&self, scene: &mut Scene, evaluation: &Evaluation, mut drawn: Vec<Drawn>) {
        drawn.retain(|one| {
            let is_invisible = one.value.kind() == Kinds::VECTOR || !one.value.is_defined();
            !is_invisible
                && scene
                    .pen(one.layer(), one.role, Stage::when(one.is_shown))
                    .is_on()
        });
        let extent = evaluation.extent();
        let artist = Artist {
            request: self,
            evaluation,
            landmarks: drawn.iter().flat_map(|one| one.value.outline()).collect(),
            window: Sphere {
                radius: 1.3 * extent.radius,
                ..extent
            },
            size: scene.size,
            drawn: &drawn,
        };
        artist.draw(scene);
    }
}

/// Why an object that ought to be seen is not there, unless a parent's absence explains it.
fn warning(drawn: &Drawn) -> Option<String> {
    let is_fault = match &drawn.value {
        Value::Undefined(why) => why.origin.is_none() && !why.is_intended,
        value => value.crossings().is_some_and(|none| none.is_empty()),
    };
    let why = json::remark(drawn.object, &drawn.value).filter(|_| is_fault && drawn.is_shown)?;
    Some(format!("No {}: {why}.", drawn.object.name))
}

struct Artist<'a> {
    request: &'a Request<'a>,
    evaluation: &'a Evaluation,
    drawn: &'a [Drawn<'a>],
    /// The outlines of all that is drawn; endless objects reach as far as those that lie on them.
    landmarks: Vec<V3>,
    /// Nothing endless is drawn beyond it.
    window: Sphere,
    size: f64,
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
    fn draw(&self, scene: &mut Scene) {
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

    fn label(&self, drawn: &Drawn) -> Option<Text> {
        let template = drawn.look.label.as_ref().filter(|text| !text.is_empty())?;
        let filled = (self.request).filled(self.evaluation, template, [drawn.item, drawn.count]);
        Some(Text::marked_up(&filled))
    }

    fn label_place(&self, drawn: &Drawn) -> Option<V3> {
        let places = self.evaluation.get(drawn.look.at.as_ref()?)?.crossings()?;
        Some(places.get(drawn.item).or(places.first())?.point)
    }

    fn is_same_place(&self, first: &V3, second: &V3) -> bool {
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

    fn overshoot(&self) -> f64 {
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
    fn outermost(&self, points: Vec<V3>) -> Option<V3> {
        let eye = self.request.eye();
        let centre = ball_around(&self.landmarks).centre - eye.up * self.overshoot();
        let remoteness = |point: &V3| eye.coordinates(&(point - centre)).xy().norm();
        (points.into_iter()).max_by(|a, b| remoteness(a).total_cmp(&remoteness(b)))
    }

    /// Draws an arrow or a dimension line. Returns a place for its label, if that is yet to come.
    fn sign(&self, pen: &mut Pen, drawn: &Drawn, part: &Part, is_flat: bool) -> Option<V3> {
        match part {
            Part::Rod([from, to]) => Some((from + to) / 2.0),
            Part::Joint(joint) => Some(joint.at),
            Part::Ground(at) => {
                let joints = vec![Joint::pivot(&drawn.id(), &Circle::flat(*at, 1.0))];
                let skeleton = Skeleton {
                    joints,
                    ..Skeleton::default()
                };
                self.build(is_flat).supports(pen, &skeleton);
                None
            }
            Part::Radius(sphere) => {
                let rim = self.outline_of(sphere).point(RADIUS_BEARING);
                pen.arrow(sphere.centre, rim, drawn.line);
                Some(sphere.centre.lerp(&rim, 0.6))
            }
            Part::Arrow(Piece { support, span }) => {
                let [from, to] = *span;
                match support {
                    Support::Line(line) => pen.arrow(line.point(from), line.point(to), drawn.line),
                    Support::Circle(circle) => pen.arc_arrow(*circle, from, to - from, drawn.line),
                };
                Some(support.point((from + to) / 2.0))
            }
            Part::Dimension { ends, offset } => {
                let length = || self.request.number((ends[1] - ends[0]).norm(), 5).into();
                let text = self.label(drawn).unwrap_or_else(length);
                pen.dimension(&drawn.id(), text, *ends, *offset);
                None
            }
        }
    }

    fn rod_radius(&self) -> f64 {
        let document = self.request.document;
        if document.kind.has_links() {
            self.request.rod_radius()
        } else {
            document.rod_radius.unwrap_or(ROD * self.size)
        }
    }

    fn build(&self, is_flat: bool) -> Build {
        let mut build = self.request.build();
        build.radius = self.rod_radius();
        if is_flat {
            build.stack = Some(V3::z());
            build.down = -V3::y();
        }
        build
    }

    /// The circle in which a sphere is seen.
    fn outline_of(&self, sphere: &Sphere) -> Circle {
        let eye = self.request.eye();
        Circle {
            centre: sphere.centre,
            x: eye.right,
            y: eye.up,
            radius: sphere.radius,
        }
    }

    /// Draws the rods and joints together, so that each rod ends in its joints.
    fn draw_parts(&self, scene: &mut Scene) -> Skeleton {
        let mut skeleton = Skeleton::default();
        for drawn in self.drawn {
            match &drawn.value {
                Value::Part(part) => add_part(&mut skeleton, drawn, part),
                _ => continue,
            }
        }
        let build = self.build(scene.is_flat);
        if !(skeleton.bars.is_empty() && skeleton.joints.is_empty()) {
            let mut pen = scene.pen(Layer::Mechanism, Role::Ink, Stage::ALWAYS);
            build.mechanism(pen.tone(Tone::Full), &skeleton, &[]);
        }
        skeleton
    }
}

fn add_part(skeleton: &mut Skeleton, drawn: &Drawn, part: &Part) {
    match part {
        Part::Rod(ends) => skeleton.bars.push(Bar {
            ends: *ends,
            part: match drawn.role {
                Role::Frame => mechanism::Part::Frame,
                Role::Crank => mechanism::Part::Crank,
                Role::Output => mechanism::Part::Output,
                _ => mechanism::Part::Coupler,
            },
            link: skeleton.bars.len() + 1,
            name: drawn.id(),
        }),
        Part::Joint(joint) => {
            let kind = match joint.kind {
                JointType::Revolute => JointKind::Revolute,
                JointType::Prismatic => JointKind::Prismatic,
                JointType::Spherical => JointKind::Spherical,
            };
            skeleton.joints.push(Joint {
                on_frame: joint.on_frame,
                ..Joint::new(&drawn.id(), kind, joint.at, joint.axis)
            });
        }
        _ => {}
    }
}
