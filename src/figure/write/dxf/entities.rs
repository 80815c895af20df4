//! Lines, arcs, points, text and meshes as DXF entities.

use super::skeleton::{self, MODEL_SPACE, Pairs, Settings, TEXT_STYLE};
use crate::document::quantity;
use crate::geometry::{Circle, Mesh, V3};
use crate::scene::{Eye, Line, Palette, Rgb, Role};
use std::collections::BTreeSet;
use std::f64::consts::TAU;

/// DXF gives flat entities in axes that follow from their normal alone.
fn object_axes(normal: V3) -> Circle {
    let near_z = normal.x.abs() < 1.0 / 64.0 && normal.y.abs() < 1.0 / 64.0;
    let x = (if near_z { V3::y() } else { V3::z() })
        .cross(&normal)
        .normalize();
    Circle {
        centre: V3::zeros(),
        x,
        y: normal.cross(&x),
        radius: 1.0,
    }
}

fn in_object_axes(at: &V3, normal: V3) -> V3 {
    let axes = object_axes(normal);
    V3::new(at.dot(&axes.x), at.dot(&axes.y), at.dot(&normal))
}

/// A DXF file being filled.
#[derive(Default)]
pub struct Cad {
    pairs: Pairs,
    layers: BTreeSet<String>,
    layer: String,
    /// `None` is black on paper and white on a dark screen.
    colour: Option<Rgb>,
    line_type: &'static str,
}

impl Cad {
    /// Sets the layer and look of what follows.
    pub fn on(&mut self, layer: &str, role: Role, line: Line) -> &mut Self {
        self.line_type = match (
            line,
            Palette::Light.stroke(role, Default::default(), line).dashes,
        ) {
            (Line::Axis, _) => "DASHDOT",
            (_, []) => "ByLayer",
            _ => "DASHED",
        };
        (self.layer, self.colour) = (
            layer.to_uppercase().replace('-', "_"),
            (role != Role::Ink).then(|| Palette::Light.body(role, Default::default())),
        );
        self
    }

    pub fn coloured(&mut self, colour: Rgb) -> &mut Self {
        self.colour = (colour.0.iter().any(|channel| *channel > 0x30)).then_some(colour);
        self
    }

    fn start(&mut self, kind: &str, owner: &str) -> String {
        let handle = self.pairs.object(kind, owner);
        self.pairs
            .put(100, "AcDbEntity")
            .put(8, &self.layer)
            .put(6, self.line_type);
        if let Some(Rgb([red, green, blue])) = self.colour {
            self.pairs
                .put(420, u32::from_be_bytes([0, red, green, blue]));
        }
        self.layers.insert(self.layer.clone());
        handle
    }

    fn entity(&mut self, kind: &str, class: &str) -> &mut Pairs {
        self.start(kind, MODEL_SPACE);
        self.pairs.put(100, class)
    }

    pub fn path(&mut self, points: &[V3]) {
        let closed = points.len() > 2 && points.first() == points.last();
        let corners = &points[..points.len() - usize::from(closed)];
        if let [from, to] = corners {
            self.entity("LINE", "AcDbLine")
                .point(10, from)
                .point(11, to);
        } else if corners.iter().all(|corner| corner.z == 0.0) {
            self.entity("LWPOLYLINE", "AcDbPolyline")
                .put(90, corners.len())
                .put(70, u8::from(closed));
            for corner in corners {
                self.pairs.real(10, corner.x).real(20, corner.y);
            }
        } else {
            let owner = self.start("POLYLINE", MODEL_SPACE);
            self.pairs
                .put(100, "AcDb3dPolyline")
                .put(66, 1)
                .point(10, &V3::zeros())
                .put(70, 8 + u8::from(closed));
            self.vertices(&owner, corners, "AcDb3dPolylineVertex", 32);
            self.start("SEQEND", &owner);
        }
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
        let (mut faces, mut triangles) = (Vec::new(), mesh.triangles.iter().peekable());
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
        let (whole, normal) = (sweep.abs() >= TAU - 1e-9, circle.axis());
        let pairs = self.entity(if whole { "CIRCLE" } else { "ARC" }, "AcDbCircle");
        pairs
            .point(10, &in_object_axes(&circle.centre, normal))
            .real(40, circle.radius)
            .point(210, &normal);
        if !whole {
            let start = object_axes(normal)
                .angle_of(&circle.direction(from + sweep.min(0.0)))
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
    pub fn tile(&mut self, corners: [V3; 4]) {
        let pairs = self.entity("SOLID", "AcDbTrace");
        for (code, corner) in (10..).zip(&corners) {
            pairs.point(code, corner);
        }
    }

    /// One line of text that faces `eye`, from the start of its baseline.
    pub fn text(&mut self, words: &str, start: &V3, height: f64, eye: &Eye) {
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
            .put(1, words.chars().take(1000).collect::<String>())
            .real(50, rotation)
            .put(7, TEXT_STYLE)
            .point(210, &eye.towards)
            .put(100, "AcDbText");
    }

    /// The file opens on `bounds`, as [`Eye::bounds`] gives them.
    pub fn finish(self, unit: Option<&str>, eye: &Eye, [low, high]: [V3; 2]) -> Vec<u8> {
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
        let units = unit
            .and_then(quantity::length_unit)
            .and_then(|(name, _)| codes.iter().find(|code| code.0 == name))
            .map_or(0, |code| code.1);
        let settings = Settings {
            units,
            target: eye.point((low + high) / 2.0),
            towards: eye.towards,
            height: 1.3 * (high - low).xy().max(),
        };
        skeleton::assemble(
            self.pairs,
            &self.layers.iter().map(String::as_str).collect::<Vec<_>>(),
            &settings,
        )
    }
}
