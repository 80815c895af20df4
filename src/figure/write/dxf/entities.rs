//! Lines, arcs, points, text and meshes as DXF entities.

use super::SHEET;
use super::pen::Pen;
use super::skeleton::{self, MODEL_SPACE, Pairs, Settings, TEXT_STYLE};
use super::space::{self, in_object_axes, object_axes};
use crate::document::quantity;
use crate::figure::P2;
use crate::geometry::tolerance::drawing::ROUND;
use crate::geometry::{Circle, Mesh, V3};
use crate::scene::{Eye, Line, Palette, Role, Tone};
use std::collections::BTreeMap;
use std::f64::consts::TAU;

/// The flags of a polyline.
const CLOSED: u8 = 1;
const IN_SPACE: u8 = 8;
/// Without it a pattern starts afresh at each vertex, and a finely sampled curve looks solid.
const PATTERN_RUNS_ON: u8 = 128;

/// Line weights are true widths, and would swallow a drawing smaller than this unless they shrank with it.
const SMALL_DRAWING_MM: f64 = 60.0;
/// In characters; AutoCAD refuses a line of more than 2049 bytes.
const LONGEST_TEXT: usize = 500;

/// A DXF file being filled.
pub struct Cad {
    pairs: Pairs,
    /// A layer has the look of its first entity. Others say only how they differ.
    layers: BTreeMap<String, Pen>,
    layer: String,
    pen: Pen,
    eye: Eye,
    bounds: [V3; 2],
    /// The length in the drawing of one printer's point.
    pub(super) point_length: f64,
    /// The name of the unit of length, if it is known, and its size in millimetres.
    unit: (&'static str, f64),
}

impl Cad {
    /// The file opens on `bounds`, as [`Eye::bounds`] gives them.
    pub fn new(eye: Eye, bounds: [V3; 2], unit: Option<&str>) -> Self {
        Self {
            pairs: Pairs::default(),
            layers: BTreeMap::new(),
            layer: "0".to_owned(),
            pen: Pen::default(),
            eye,
            bounds,
            point_length: (bounds[1] - bounds[0]).xy().max() / SHEET,
            unit: unit.and_then(quantity::length_unit).unwrap_or(("", 1.0)),
        }
    }

    /// Sets the layer and look of what follows.
    pub fn on(&mut self, layer: &str, role: Role, line: Line) -> &mut Self {
        self.with(layer, Palette::Light.stroke(role, Tone::Full, line).into())
    }

    pub(super) fn with(&mut self, layer: &str, pen: Pen) -> &mut Self {
        self.layer = layer
            .to_uppercase()
            .replace(|letter: char| !letter.is_alphanumeric(), "_");
        let size_mm = (self.bounds[1] - self.bounds[0]).xy().max() * self.unit.1;
        self.pen = pen.thinned((size_mm / SMALL_DRAWING_MM).min(1.0));
        self
    }

    fn start(&mut self, kind: &str, owner: &str) -> String {
        let handle = self.pairs.object(kind, owner);
        let usual = *self.layers.entry(self.layer.clone()).or_insert(self.pen);
        self.pairs.put(100, "AcDbEntity").put(8, &self.layer);
        let (line_type, scale) = self.pen.line_type();
        // Some readers overlook a layer's line type, so an entity with dashes always names its own.
        if !(self.pen.dashes.is_empty() && usual.dashes.is_empty()) {
            self.pairs.put(6, line_type);
        }
        if self.pen.colour != usual.colour {
            self.pairs.colour(self.pen.colour);
        }
        if self.pen.weight != usual.weight {
            self.pairs.put(370, self.pen.weight);
        }
        if scale != 1.0 {
            self.pairs.real(48, scale);
        }
        handle
    }

    fn entity(&mut self, kind: &str, class: &str) -> &mut Pairs {
        self.start(kind, MODEL_SPACE);
        self.pairs.put(100, class)
    }

    /// A line, a polyline in its own plane, or one in space.
    pub fn path(&mut self, points: &[V3]) {
        let closed = points.len() > 2 && points.first() == points.last();
        let corners = &points[..points.len() - usize::from(closed)];
        let closure = if closed { CLOSED } else { 0 };
        match (corners, space::plane_normal(corners)) {
            ([] | [_], _) => {}
            ([from, to], _) => {
                self.entity("LINE", "AcDbLine")
                    .point(10, from)
                    .point(11, to);
            }
            (_, Some(normal)) => self.flat_polyline(corners, normal, closure),
            _ if self.pen.dashes.is_empty() => self.spatial_polyline(corners, closure),
            _ => self.cut_dashes(points),
        }
    }

    fn flat_polyline(&mut self, corners: &[V3], normal: V3, closure: u8) {
        let axes = object_axes(normal);
        let pairs = self.entity("LWPOLYLINE", "AcDbPolyline");
        pairs
            .put(90, corners.len())
            .put(70, closure | PATTERN_RUNS_ON);
        pairs.real(38, corners[0].dot(&normal));
        for corner in corners {
            pairs
                .real(10, corner.dot(&axes.x))
                .real(20, corner.dot(&axes.y));
        }
        pairs.normal(&normal);
    }

    /// A polyline in the plane z = 0, from each vertex with the bulge of the segment that leaves it.
    pub(super) fn arcs(&mut self, vertices: &[(P2, f64)]) {
        let pairs = self.entity("LWPOLYLINE", "AcDbPolyline");
        pairs.put(90, vertices.len()).put(70, PATTERN_RUNS_ON);
        for (at, bulge) in vertices {
            pairs.real(10, at.x).real(20, at.y).real(42, *bulge);
        }
    }

    fn spatial_polyline(&mut self, corners: &[V3], closure: u8) {
        let owner = self.start("POLYLINE", MODEL_SPACE);
        self.pairs
            .put(100, "AcDb3dPolyline")
            .put(66, 1)
            .point(10, &V3::zeros())
            .put(70, closure | IN_SPACE);
        self.vertices(&owner, corners, "AcDb3dPolylineVertex", 32);
        self.start("SEQEND", &owner);
    }

    /// A polyline in space takes no line type, so each dash is drawn by itself.
    fn cut_dashes(&mut self, points: &[V3]) {
        let dashes = std::mem::take(&mut self.pen.dashes);
        let pattern: Vec<f64> = dashes.iter().map(|dash| dash * self.point_length).collect();
        for dash in space::dashes(points, &pattern) {
            self.path(&dash);
        }
        self.pen.dashes = dashes;
    }

    /// A filled area of the plane z = 0. A border within another makes a hole.
    pub(super) fn area(&mut self, borders: &[Vec<V3>]) {
        const POLYLINE_BORDER: u8 = 2;
        let borders: Vec<&[V3]> = borders
            .iter()
            .filter(|border| border.len() > 2)
            .map(|border| border.strip_suffix(&border[..1]).unwrap_or(border))
            .collect();
        if borders.is_empty() {
            return;
        }
        let pairs = self.entity("HATCH", "AcDbHatch");
        pairs.point(10, &V3::zeros()).point(210, &V3::z());
        pairs
            .put(2, "SOLID")
            .put(70, 1)
            .put(71, 0)
            .put(91, borders.len());
        for corners in borders {
            pairs
                .put(92, POLYLINE_BORDER)
                .put(72, 0)
                .put(73, CLOSED)
                .put(93, corners.len());
            for corner in corners {
                pairs.real(10, corner.x).real(20, corner.y);
            }
            pairs.put(97, 0);
        }
        pairs.put(75, 0).put(76, 1).put(98, 0);
    }

    fn vertices(&mut self, owner: &str, points: &[V3], class: &str, flags: u8) {
        for point in points {
            self.start("VERTEX", owner);
            self.pairs
                .put(100, "AcDbVertex")
                .put(100, class)
                .point(10, point)
                .put(70, flags);
        }
    }

    /// One polyface mesh, with the grid's pairs of triangles as quadrilaterals.
    pub fn mesh(&mut self, mesh: &Mesh) {
        let mut faces = Vec::new();
        let mut triangles = mesh.triangles.iter().peekable();
        while let Some(&[a, b, c]) = triangles.next() {
            faces.push(
                [a, b, c]
                    .into_iter()
                    .chain(
                        triangles
                            .next_if(|next| next[..2] == [a, c])
                            .map(|next| next[2]),
                    )
                    .collect::<Vec<_>>(),
            );
        }
        if faces.is_empty() {
            return;
        }
        let owner = self.start("POLYLINE", MODEL_SPACE);
        self.pairs
            .put(100, "AcDbPolyFaceMesh")
            .put(66, 1)
            .point(10, &V3::zeros())
            .put(70, 64)
            .put(71, mesh.points.len())
            .put(72, faces.len());
        self.vertices(&owner, &mesh.points, "AcDbPolyFaceMeshVertex", 192);
        for face in faces {
            self.start("VERTEX", &owner);
            self.pairs
                .put(100, "AcDbFaceRecord")
                .point(10, &V3::zeros())
                .put(70, 128);
            for (code, corner) in (71..).zip(face) {
                self.pairs.put(code, corner + 1);
            }
        }
        self.start("SEQEND", &owner);
    }

    pub fn arc(&mut self, circle: &Circle, from: f64, sweep: f64) {
        let whole = sweep.abs() >= TAU - ROUND;
        // 2D programs would take a normal that points down for a mirror image.
        let side = if circle.axis().z < 0.0 { -1.0 } else { 1.0 };
        let normal = circle.axis() * side;
        let pairs = self.entity(if whole { "CIRCLE" } else { "ARC" }, "AcDbCircle");
        pairs
            .point(10, &in_object_axes(&circle.centre, normal))
            .real(40, circle.radius)
            .normal(&normal);
        if !whole {
            let first_end = if sweep * side < 0.0 {
                from + sweep
            } else {
                from
            };
            let start = object_axes(normal)
                .angle_of(&circle.direction(first_end))
                .to_degrees();
            pairs
                .put(100, "AcDbArc")
                .real(50, start)
                .real(51, (start + sweep.abs().to_degrees()) % 360.0);
        }
    }

    pub fn point(&mut self, at: &V3) {
        self.entity("POINT", "AcDbPoint").point(10, at);
    }

    /// A filled rectangle, from its corners in zigzag order.
    pub(super) fn tile(&mut self, corners: [V3; 4]) {
        let pairs = self.entity("SOLID", "AcDbTrace");
        for (code, corner) in (10..).zip(&corners) {
            pairs.point(code, corner);
        }
    }

    /// One line of text that faces `eye`, from the start of its baseline.
    pub fn text(&mut self, words: &str, start: &V3, height: f64, eye: &Eye) {
        self.slanted_text(words, start, height, eye, 0.0);
    }

    /// As [`Self::text`]. Italics are slanted, which needs no second font.
    pub fn run(&mut self, run: &crate::figure::font::Run, start: &V3, height: f64, eye: &Eye) {
        let degrees = if run.face.is_italic() { 15.0 } else { 0.0 };
        self.slanted_text(&run.words, start, height, eye, degrees);
    }

    fn slanted_text(&mut self, words: &str, start: &V3, height: f64, eye: &Eye, slant: f64) {
        // Each of these would start a code.
        let words = crate::scene::Text::from(words)
            .plain()
            .replace("%%", "%%%%%%")
            .replace("\\U+", "\\U+005CU+")
            .replace('^', "^ ");
        let rotation = object_axes(eye.towards).angle_of(&eye.right).to_degrees();
        let pairs = self
            .entity("TEXT", "AcDbText")
            .point(10, &in_object_axes(start, eye.towards))
            .real(40, height);
        pairs
            .put(1, words.chars().take(LONGEST_TEXT).collect::<String>())
            .real(50, rotation)
            .real(51, slant)
            .put(7, TEXT_STYLE)
            .normal(&eye.towards)
            .put(100, "AcDbText");
    }

    pub fn finish(self) -> Vec<u8> {
        let codes = [
            ("in", 1),
            ("ft", 2),
            ("mm", 4),
            ("cm", 5),
            ("m", 6),
            ("km", 7),
            ("µm", 13),
            ("dm", 14),
        ];
        let (unit, unit_mm) = self.unit;
        let units = codes
            .iter()
            .find(|code| code.0 == unit)
            .map_or(0, |code| code.1);
        let settings = Settings {
            units,
            unit_mm,
            eye: self.eye,
            bounds: self.bounds,
            point_length: self.point_length,
            layers: self.layers,
        };
        skeleton::assemble(self.pairs, &settings)
    }
}
