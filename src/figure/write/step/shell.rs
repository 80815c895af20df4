//! Faces that share their edges and vertices: flat polygons, and what a line or an arc sweeps about an axis.

use super::exchange::{Exchange, Id, list, real, truth};
use crate::geometry::descriptive::{Line, Piece, Revolution, Support};
use crate::geometry::tolerance::drawing::NO_DIRECTION;
use crate::geometry::{Circle, V3};
use std::collections::HashMap;

/// An edge, and whether it is walked forwards.
type Side = (Id, bool);

pub struct Shell<'a> {
    file: &'a mut Exchange,
    /// Points this close are one.
    gap: f64,
    vertices: Vec<(V3, Id)>,
    /// The straight edges of polygons, by their ends.
    segments: HashMap<[Id; 2], Id>,
    /// The circles about the axis, by their starts.
    parallels: HashMap<Id, Id>,
    faces: Vec<Id>,
}

impl<'a> Shell<'a> {
    pub fn new(file: &'a mut Exchange, gap: f64) -> Self {
        Self {
            file,
            gap,
            vertices: Vec::new(),
            segments: HashMap::new(),
            parallels: HashMap::new(),
            faces: Vec::new(),
        }
    }

    fn vertex(&mut self, at: V3) -> Id {
        let is_here = |(place, _): &&(V3, Id)| (place - at).norm() <= self.gap;
        if let Some((_, known)) = self.vertices.iter().rfind(is_here) {
            return *known;
        }
        let point = self.file.point(&at);
        let vertex = self.file.add(format!("VERTEX_POINT('',{point})"));
        self.vertices.push((at, vertex));
        vertex
    }

    fn edge(&mut self, piece: &Piece) -> Id {
        let [start, end] = piece.span.map(|at| self.vertex(piece.support.point(at)));
        let curve = self.file.support("", &piece.support);
        self.file
            .add(format!("EDGE_CURVE('',{start},{end},{curve},.T.)"))
    }

    /// The outer loop is the first. Seen from outside, the face lies to the left of its loops.
    fn face(&mut self, loops: &[Vec<Side>], surface: Id, faces_as_surface: bool) {
        let mut bounds = Vec::new();
        for (index, sides) in loops.iter().enumerate() {
            let sides = list(sides.iter().map(|(edge, is_forward)| {
                let sense = truth(*is_forward);
                self.file
                    .add(format!("ORIENTED_EDGE('',*,*,{edge},{sense})"))
            }));
            let edges = self.file.add(format!("EDGE_LOOP('',{sides})"));
            let bound = ["FACE_OUTER_BOUND", "FACE_BOUND"][index.min(1)];
            bounds.push(self.file.add(format!("{bound}('',{edges},.T.)")));
        }
        let sense = truth(faces_as_surface);
        let face = format!("ADVANCED_FACE('',{},{surface},{sense})", list(bounds));
        self.faces.push(self.file.add(face));
    }

    /// A surface that is given by its placement and some numbers.
    fn elementary(&mut self, kind: &str, frame: &Circle, rest: &[String]) -> Id {
        let placement = self.file.placement(frame);
        let rest: String = rest.iter().map(|value| format!(",{value}")).collect();
        self.file.add(format!("{kind}('',{placement}{rest})"))
    }

    /// A flat face whose corners run anticlockwise. One that is no wider than the gap is left out.
    pub fn polygon(&mut self, corners: &[V3]) {
        let sides = || corners.iter().zip(corners.iter().cycle().skip(1));
        let spokes = sides().map(|(from, to)| (from - corners[0]).cross(&(to - corners[0])));
        let perimeter: f64 = sides().map(|(from, to)| (to - from).norm()).sum();
        let Some(normal) = spokes.sum::<V3>().try_normalize(self.gap * perimeter) else {
            return;
        };
        let mut outline = Vec::new();
        for (from, to) in sides() {
            let [start, end] = [from, to].map(|corner| self.vertex(*corner));
            if let Some(shared) = self.segments.remove(&[end, start]) {
                outline.push((shared, false));
            } else if let Some(side) = Piece::segment(*from, *to).filter(|_| start != end) {
                let edge = self.edge(&side);
                self.segments.insert([start, end], edge);
                outline.push((edge, true));
            }
        }
        let plane = self.elementary("PLANE", &Circle::about(corners[0], normal, 0.0), &[]);
        self.face(&[outline], plane, true);
    }

    /// The edge that the generator's point at `at` sweeps; `None` on the axis.
    fn parallel(&mut self, revolution: &Revolution, at: f64) -> Option<Id> {
        let circle = Some(revolution.parallel(at)).filter(|circle| circle.radius > self.gap)?;
        let start = self.vertex(circle.point(0.0));
        if !self.parallels.contains_key(&start) {
            let edge = self.edge(&Piece::arc(circle, 0.0, revolution.sweep));
            self.parallels.insert(start, edge);
        }
        self.parallels.get(&start).copied()
    }

    /// The surface under a revolution, and whether its normal is the sweep crossed with the generator.
    fn carrier(&mut self, revolution: &Revolution) -> (Id, bool) {
        let Piece { support, span } = revolution.generator;
        let axis = &revolution.axis;
        let is_upright = |line: Line| line.direction.cross(&axis.direction).norm() <= NO_DIRECTION;
        let is_cylinder = matches!(support, Support::Line(line) if is_upright(line));
        if !is_cylinder && !revolution.is_meridional() {
            let generator = self.file.support("", &support);
            let axis = self.file.axis(axis);
            let surface = format!("SURFACE_OF_REVOLUTION('',{generator},{axis})");
            return (self.file.add(surface), true);
        }
        let middle = span[0].midpoint(span[1]);
        let frame = revolution.parallel(middle);
        match support {
            Support::Line(line) => self.ruled(&line, &frame),
            Support::Circle(circle) => {
                let centre = axis.foot(&circle.centre);
                let major = (circle.centre - centre).dot(&frame.x);
                let surface = self.torus(&Circle { centre, ..frame }, major, circle.radius);
                (surface, circle.axis().dot(&frame.y) < 0.0)
            }
        }
    }

    /// The plane, cylinder or cone through the parallel `frame` and a line in a meridian.
    fn ruled(&mut self, line: &Line, frame: &Circle) -> (Id, bool) {
        let widening = line.direction.dot(&frame.x);
        let climb = line.direction.dot(&frame.axis());
        let radius = real(frame.radius);
        if climb.abs() <= NO_DIRECTION {
            return (self.elementary("PLANE", frame, &[]), widening < 0.0);
        }
        let surface = if widening.abs() <= NO_DIRECTION {
            self.elementary("CYLINDRICAL_SURFACE", frame, &[radius])
        } else {
            // A cone widens along its axis.
            let y = frame.y * (widening * climb).signum();
            let half_angle = real(widening.abs().atan2(climb.abs()));
            let frame = Circle { y, ..*frame };
            self.elementary("CONICAL_SURFACE", &frame, &[radius, half_angle])
        };
        (surface, climb > 0.0)
    }

    /// A negative `major` gives the inner sheet of a spindle torus.
    fn torus(&mut self, frame: &Circle, major: f64, tube: f64) -> Id {
        let radii = [major.abs(), tube].map(real);
        if major.abs() <= self.gap {
            self.elementary("SPHERICAL_SURFACE", frame, &radii[1..])
        } else if major >= tube - self.gap {
            self.elementary("TOROIDAL_SURFACE", frame, &radii)
        } else {
            let is_outer = truth(major > 0.0).to_owned();
            let rest = [&radii[..], &[is_outer]].concat();
            self.elementary("DEGENERATE_TOROIDAL_SURFACE", frame, &rest)
        }
    }

    /// The face of a revolution whose generator meets the axis at its ends at most. It faces outwards if the generator
    /// runs anticlockwise, seen on the right of an upright axis. With `capped`, discs close the ends of a bent tube.
    pub fn revolve(&mut self, revolution: &Revolution, capped: bool) {
        let generator = revolution.generator;
        let [start, end] = generator.span;
        let first = self.parallel(revolution, start).map(|edge| (edge, true));
        let last = self.parallel(revolution, end).map(|edge| (edge, false));
        let (surface, sense) = self.carrier(revolution);
        let climb = |line: Line| line.direction.dot(&revolution.axis.direction).abs();
        let is_flat =
            matches!(generator.support, Support::Line(line) if climb(line) <= NO_DIRECTION);
        if is_flat && revolution.turns_fully() {
            // A disc or a ring needs no seam.
            let rims = if sense { [first, last] } else { [last, first] };
            let loops = Vec::from_iter(rims.into_iter().flatten().map(|rim| vec![rim]));
            return self.face(&loops, surface, sense);
        }
        let turned = revolution.generator_at(revolution.sweep);
        let before = self.edge(&generator);
        let after = match revolution.turns_fully() {
            true => before,
            false => self.edge(&turned),
        };
        let sides = [first, Some((after, true)), last, Some((before, false))];
        self.face(&[sides.into_iter().flatten().collect()], surface, sense);
        for (rim, edge, is_forward) in [(generator, before, true), (turned, after, false)] {
            if let (Support::Circle(rim), true) = (rim.support, capped && before != after) {
                let plane = self.elementary("PLANE", &rim, &[]);
                self.face(&[vec![(edge, is_forward)]], plane, is_forward);
            }
        }
    }

    /// `kind` is the entity's name; `None` if it has no faces.
    pub fn finish(self, kind: &str) -> Option<Id> {
        let shell = format!("{kind}('',{})", list(&self.faces));
        (!self.faces.is_empty()).then(|| self.file.add(shell))
    }
}
