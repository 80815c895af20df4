//! Lines, circles and sections.

use super::artist::Artist;
use super::plan::Drawn;
use crate::construction::{Value, ball_around};
use crate::document::Layer;
use crate::geometry::descriptive::{self, Curve, Piece, Support};
use crate::geometry::{V3, join, parry, runs_where};
use crate::language::t;
use crate::scene::{Line, Mark, Pen, Role, Scene, Stage};

/// How far a curve is drawn on each side of a point that it is shown near, and by how much it may
/// miss that point, as shares of the scene's size.
const STRETCH: f64 = 0.125;
const MISS: f64 = 0.003;
/// The facets each way of a surface whose section is offered as a second opinion.
const MESH_FACETS: usize = 128;

impl Artist<'_> {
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

    /// Returns a place for its label.
    pub(super) fn curve(&self, pen: &mut Pen, drawn: &Drawn, curve: &Curve) -> Option<V3> {
        if let Some(name) = &drawn.look.near {
            return self.stretches(pen, drawn, curve, name);
        }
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

    /// Just enough of a curve to see it pass through the points called `name`.
    fn stretches(&self, pen: &mut Pen, drawn: &Drawn, curve: &Curve, name: &str) -> Option<V3> {
        let points = self.evaluation.get(name)?.outline();
        let paths = curve.paths(pen.tolerance(), &self.window);
        let mut ends = Vec::new();
        for point in &points {
            let passes = |chord: &[V3]| {
                let [nearest, _] = parry::nearest_points(&[chord[0], chord[1]], &[*point; 2]);
                (nearest - point).norm() < MISS * self.size
            };
            for path in paths.iter().filter(|path| path.windows(2).any(passes)) {
                let runs = match path[..] {
                    [from, to] => {
                        let along = (to - from).normalize() * STRETCH * self.size;
                        vec![vec![point - along, point + along]]
                    }
                    _ => runs_where(path, |at| STRETCH * self.size - (at - point).norm()),
                };
                for run in runs.into_iter().filter(|run| run.windows(2).any(passes)) {
                    ends.extend([run[0], run[run.len() - 1]]);
                    pen.path(run, drawn.line);
                }
            }
        }
        let up = self.request.eye().up;
        ends.into_iter()
            .max_by(|a, b| a.dot(&up).total_cmp(&b.dot(&up)))
    }

    /// If `drawn` is the section of a solid, parry3d's section of its mesh can be switched on beside it.
    pub(super) fn offer_mesh_section(&self, scene: &mut Scene, drawn: &Drawn) {
        let Some((solid, plane)) = &drawn.section_of else {
            return;
        };
        let bleeds = scene.step == 0 && drawn.look.backdrop == Some(true);
        let mut pen = scene.pen(Layer::MeshSection, Role::Ink, Stage::ON_REQUEST);
        let Some(mesh) = pen
            .is_on()
            .then(|| solid.mesh(MESH_FACETS, &self.window))
            .flatten()
        else {
            return;
        };
        pen.object(format!("mesh-section:{}", drawn.id), t!("section-of-mesh"))
            .bleeding(bleeds);
        let segments = parry::section(&mesh, plane).into_iter().map(Vec::from);
        for path in join(segments.collect(), 0.0) {
            pen.path(path, Line::Thin);
        }
    }
}
