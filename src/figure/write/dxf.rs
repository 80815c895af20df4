//! The 3D scene in world coordinates for CAD: named layers, true circles, arcs and text, and meshes of 3D faces.

use super::failed;
use crate::document::quantity;
use crate::error::Result;
use crate::figure::{Drawing, Ink, P2, POINTS_PER_MM, Projection, Rect, annotations, font, labels};
use crate::geometry::{Circle, Mesh, V3};
use crate::scene::{Curve, Eye, Item, Line, Palette, Role, Scene, Shape};
use dxf::entities::{self, Entity, EntityType};
use dxf::enums::{AcadVersion, Units};
use dxf::{Color, Point, Vector, tables};
use std::f64::consts::TAU;

const TEXT_STYLE: &str = "LINKWRIGHT";

fn point(at: &V3) -> Point {
    Point::new(at.x, at.y, at.z)
}

/// DXF gives flat entities in axes that follow from their normal alone.
fn object_axes(normal: V3) -> Circle {
    let near_z = normal.x.abs() < 1.0 / 64.0 && normal.y.abs() < 1.0 / 64.0;
    let x = (if near_z { V3::y() } else { V3::z() }).cross(&normal).normalize();
    Circle { centre: V3::zeros(), x, y: normal.cross(&x), radius: 1.0 }
}

fn in_object_axes(at: &V3, normal: V3) -> (Point, Vector) {
    let axes = object_axes(normal);
    (Point::new(at.dot(&axes.x), at.dot(&axes.y), at.dot(&normal)), Vector::new(normal.x, normal.y, normal.z))
}

/// A DXF file being filled.
pub struct Cad {
    drawing: dxf::Drawing,
    layer: String,
    role: Role,
    line_type: &'static str,
}

impl Cad {
    /// `size` is a typical overall length, which sets the lengths of dashes.
    pub fn new(unit: Option<&str>, size: f64) -> Self {
        let mut drawing = dxf::Drawing::new();
        // Older versions have no Unicode text.
        drawing.header.version = AcadVersion::R2010;
        drawing.header.default_drawing_units = match unit.and_then(quantity::length_unit).map(|unit| unit.0) {
            Some("mm") => Units::Millimeters,
            Some("cm") => Units::Centimeters,
            Some("m") => Units::Meters,
            Some("in") => Units::Inches,
            Some("ft") => Units::Feet,
            _ => Units::Unitless,
        };
        for (name, pattern) in [("DASHED", &[2.0, -1.0][..]), ("DASHDOT", &[6.0, -1.0, 0.5, -1.0])] {
            let lengths: Vec<f64> = pattern.iter().map(|length| length * size / 150.0).collect();
            drawing.add_line_type(tables::LineType {
                name: name.into(),
                element_count: lengths.len() as i32,
                total_pattern_length: lengths.iter().map(|length| length.abs()).sum(),
                dash_dot_space_lengths: lengths,
                ..Default::default()
            });
        }
        drawing.add_style(tables::Style {
            name: TEXT_STYLE.into(),
            primary_font_file_name: "DejaVuSans.ttf".into(),
            ..Default::default()
        });
        Self { drawing, layer: "0".into(), role: Role::Ink, line_type: "BYLAYER" }
    }

    /// Sets the layer and look of what follows.
    pub fn on(&mut self, layer: &str, role: Role, line: Line) -> &mut Self {
        self.line_type = match (line, Palette::Light.stroke(role, Default::default(), line).dashes) {
            (Line::Axis, _) => "DASHDOT",
            (_, []) => "BYLAYER",
            _ => "DASHED",
        };
        (self.layer, self.role) = (layer.to_uppercase().replace('-', "_"), role);
        self
    }

    fn add(&mut self, specific: EntityType) {
        let mut entity = Entity::new(specific);
        (entity.common.layer, entity.common.line_type_name) = (self.layer.clone(), self.line_type.into());
        // The nearest of AutoCAD's indexed colours; 7 is black on paper and white on a dark screen.
        entity.common.color = Color::from_index(match self.role {
            Role::Ink => 7,
            Role::Frame | Role::Coupler | Role::Helper => 8,
            Role::Joint => 9,
            Role::Crank => 152,
            Role::Output => 114,
            Role::External => 32,
            Role::Internal => 223,
            Role::Axial | Role::TurningCoupler => 44,
            Role::DoubleCrank => 182,
            Role::Warning => 1,
        });
        self.drawing.add_entity(entity);
    }

    pub fn path(&mut self, points: &[V3]) {
        if let [from, to] = points {
            return self.add(EntityType::Line(entities::Line::new(point(from), point(to))));
        }
        let closed = points.first() == points.last();
        let corners = &points[..points.len() - usize::from(closed)];
        if points.iter().all(|point| point.z == 0.0) {
            let vertices =
                corners.iter().map(|at| dxf::LwPolylineVertex { x: at.x, y: at.y, ..Default::default() }).collect();
            return self.add(EntityType::LwPolyline(entities::LwPolyline {
                vertices,
                flags: closed.into(),
                ..Default::default()
            }));
        }
        let mut polyline = entities::Polyline::default();
        polyline.set_is_3d_polyline(true);
        polyline.set_is_closed(closed);
        for at in corners {
            let mut vertex = entities::Vertex::new(point(at));
            vertex.set_is_3d_polyline_vertex(true);
            polyline.add_vertex(&mut self.drawing, vertex);
        }
        self.add(EntityType::Polyline(polyline));
    }

    pub fn arc(&mut self, circle: &Circle, from: f64, sweep: f64) {
        let ((center, normal), radius) = (in_object_axes(&circle.centre, circle.axis()), circle.radius);
        let start_angle = object_axes(circle.axis()).angle_of(&circle.direction(from + sweep.min(0.0))).to_degrees();
        self.add(if sweep.abs() >= TAU - 1e-9 {
            EntityType::Circle(entities::Circle { center, radius, normal, thickness: 0.0 })
        } else {
            EntityType::Arc(entities::Arc {
                center,
                radius,
                normal,
                start_angle,
                end_angle: (start_angle + sweep.abs().to_degrees()) % 360.0,
                thickness: 0.0,
            })
        });
    }

    pub fn point(&mut self, at: &V3) {
        self.add(EntityType::ModelPoint(entities::ModelPoint::new(point(at))));
    }

    /// One line of text that faces `eye`, from the start of its baseline.
    pub fn text(&mut self, words: &str, start: &V3, height: f64, eye: &Eye) {
        let ((location, normal), rotation) =
            (in_object_axes(start, eye.towards), object_axes(eye.towards).angle_of(&eye.right).to_degrees());
        // "%%" and "\U+" would start codes.
        let value = words.replace("%%", "%%%%%%").replace("\\U+", "\\U+005CU+");
        self.add(EntityType::Text(entities::Text {
            location,
            normal,
            rotation,
            value,
            text_height: height,
            text_style_name: TEXT_STYLE.into(),
            ..Default::default()
        }));
    }

    fn mesh(&mut self, mesh: &Mesh) {
        let mut triangles = mesh.triangles.iter().peekable();
        while let Some(&[a, b, c]) = triangles.next() {
            let fourth = triangles.next_if(|next| next[..2] == [a, c]).map_or(c, |next| next[2]);
            let [a, b, c, d] = [a, b, c, fourth].map(|corner| point(&mesh.points[corner as usize]));
            self.add(EntityType::Face3D(entities::Face3D::new(a, b, c, d)));
        }
    }

    fn item(&mut self, item: &Item, projection: &Projection) {
        let layer = item.layer.to_string();
        match &item.shape {
            Shape::Solid(solid) => self.on(&layer, item.role, Line::Edge).mesh(&solid.mesh(16)),
            Shape::Surface(surface) => self.on(&layer, item.role, Line::Edge).mesh(&surface.mesh(64)),
            Shape::Curve(_, Line::Edge) | Shape::Label(_) => {}
            Shape::Curve(Curve::Path(points), line) => self.on(&layer, item.role, *line).path(points),
            Shape::Curve(Curve::Arc { circle, from, sweep }, line) => {
                self.on(&layer, item.role, *line).arc(circle, *from, *sweep)
            }
            Shape::Mark(at, _) | Shape::Point(at) => self.on("points", item.role, Line::Edge).point(at),
            Shape::Head { tip, tail } => {
                let back = (tail - tip).cap_magnitude(5.0 / projection.scale);
                let side = back.cross(&projection.eye.towards) * 0.27;
                if side != V3::zeros() {
                    self.on(&layer, item.role, Line::Edge).path(&[tip + back + side, *tip, tip + back - side]);
                }
            }
        }
    }

    pub fn finish(self) -> Result<Vec<u8>> {
        let mut bytes = Vec::new();
        self.drawing.save(&mut bytes).map_err(failed("DXF"))?;
        // The header's dates and identifiers are optional, and would make every run differ.
        let text = String::from_utf8_lossy(&bytes);
        let lines: Vec<&str> = text.split_inclusive('\n').collect();
        let varies = |pair: &[&str]| {
            pair[0].trim() == "9" && (pair[1].starts_with("$TD") || pair[1].trim_end().ends_with("GUID"))
        };
        let pairs: Vec<&[&str]> = lines.chunks_exact(2).collect();
        let kept =
            pairs.iter().enumerate().filter(|(index, pair)| !varies(pair) && !(*index > 0 && varies(pairs[index - 1])));
        Ok(kept.flat_map(|(_, pair)| pair.iter().copied()).collect::<String>().into_bytes())
    }
}

/// Labels face `eye` and stand where they would in a figure of a page's width.
pub fn encode_scene(scene: &Scene, eye: Eye, title: Option<&str>, unit: Option<&str>) -> Result<Vec<u8>> {
    const CAPITAL: f64 = 0.73;
    let (mut cad, area, [low, high]) =
        (Cad::new(unit, scene.size), Rect::around(P2::zeros(), P2::repeat(400.0)), scene.bounds(&eye));
    let projection = Projection::fitting(eye, [low, high], &area);
    scene.items.iter().for_each(|item| cad.item(item, &projection));
    let area = area.grown(60.0);
    let offsets =
        labels::place(&[annotations::sheet(scene, &projection, &area)], &Default::default(), &Default::default(), 0.0);
    for (item, text, wish) in annotations::wishes(scene, &projection, &area) {
        let in_space = |place: P2| {
            item.anchor().unwrap_or_default() + projection.in_space(&place) - projection.in_space(&wish.anchor)
        };
        cad.on("labels", item.role, Line::Edge);
        for run in font::lay_out(text, font::LABEL).0 {
            cad.text(
                &run.words,
                &in_space(wish.rect(offsets[&wish.id]).low + run.start),
                CAPITAL * run.size / projection.scale,
                &eye,
            );
        }
        if let Some(leader) = wish.leader(offsets[&wish.id]) {
            cad.path(&leader.map(in_space));
        }
    }
    let height = CAPITAL * font::LABEL / projection.scale;
    for (line, words) in (3..).zip(title.into_iter().chain(scene.notes.iter().map(String::as_str))) {
        cad.on("title", Role::Ink, Line::Edge).text(
            words,
            &eye.point(low - V3::y() * 2.0 * height * f64::from(line)),
            height,
            &eye,
        );
    }
    cad.finish()
}

/// A plot or a plate, flat, in millimetres. Filled areas become their outlines.
pub fn encode_flat(drawing: &Drawing) -> Result<Vec<u8>> {
    let mut cad = Cad::new(Some("mm"), drawing.size.x / POINTS_PER_MM);
    let flat = |place: &P2| V3::new(place.x, drawing.size.y - place.y, 0.0) / POINTS_PER_MM;
    for (group, ink) in &drawing.inks {
        let dashed = matches!(ink, Ink::Lines(_, stroke) if !stroke.dashes.is_empty());
        cad.on(group, Role::Ink, if dashed { Line::Guide } else { Line::Thin });
        match ink {
            Ink::Fill(_, crate::figure::Paint::Flat(_, opacity)) if *opacity < 1.0 => {}
            Ink::Fill(..) if group.ends_with("solids") => {}
            Ink::Lines(paths, _) | Ink::Fill(paths, _) => {
                paths.iter().for_each(|path| cad.path(&path.iter().map(flat).collect::<Vec<_>>()))
            }
            Ink::Tiles(tiles, colour) => {
                for [a, b, c, d] in
                    tiles.iter().map(|tile| [0, 1, 3, 2].map(|corner| point(&flat(&tile.outline()[corner]))))
                {
                    let mut entity = Entity::new(EntityType::Solid(entities::Solid::new(a, b, c, d)));
                    (entity.common.layer, entity.common.color_24_bit) =
                        (cad.layer.clone(), i32::from_be_bytes([0, colour.0[0], colour.0[1], colour.0[2]]));
                    cad.drawing.add_entity(entity);
                }
            }
            Ink::Text { corner, runs, upright, .. } => {
                let (right, up) = if *upright { (V3::y(), -V3::x()) } else { (V3::x(), V3::y()) };
                for run in runs {
                    let start = flat(corner) + (right * run.start.x - up * run.start.y) / POINTS_PER_MM;
                    cad.text(&run.words, &start, 0.73 * run.size / POINTS_PER_MM, &Eye { right, up, towards: V3::z() });
                }
            }
        }
    }
    cad.finish()
}
