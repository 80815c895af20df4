//! What lies in the plane of a section, turned to face the viewer.

use super::{
    Curve, Eye, Face, Item, ItemId, Label, Line, Mark, Role, Scene, Shape, Stage, Surface,
    looking_from,
};
use crate::document::{Layer, Section};
use crate::language::t;

use crate::geometry::tolerance::drawing::COINCIDENT;
use crate::geometry::{Circle, Plane, V3};

/// An inset is this high beside the picture, and has room for labels of so many letters.
const INSET_HEIGHT: f64 = 0.8;
const INSET_LETTERS: usize = 3;

/// A similarity that takes a plane to one that faces the viewer.
struct Placement {
    from: Eye,
    to: Eye,
    scale: f64,
    shift: V3,
}

impl Placement {
    fn direction(&self, direction: &V3) -> V3 {
        self.to.point(self.from.coordinates(direction))
    }

    fn point(&self, point: &V3) -> V3 {
        self.direction(point) * self.scale + self.shift
    }

    fn path(&self, path: &[V3]) -> Vec<V3> {
        path.iter().map(|point| self.point(point)).collect()
    }

    /// Links and joints become lines and rings.
    fn shape(&self, shape: &Shape) -> Option<Shape> {
        Some(match shape {
            Shape::Surface(Surface::Face { face, edge }) => {
                let plane = Plane {
                    origin: self.point(&face.plane.origin),
                    normal: self.to.towards,
                };
                let outlines = face
                    .outlines
                    .iter()
                    .map(|outline| self.path(outline))
                    .collect();
                Shape::Surface(Surface::Face {
                    face: Face { plane, outlines },
                    edge: *edge,
                })
            }
            Shape::Curve(Curve::Path(points), line) => {
                Shape::Curve(Curve::Path(self.path(points)), *line)
            }
            Shape::Curve(
                Curve::Arc {
                    circle,
                    from,
                    sweep,
                },
                line,
            ) => {
                let circle = Circle {
                    centre: self.point(&circle.centre),
                    x: self.direction(&circle.x),
                    y: self.direction(&circle.y),
                    radius: circle.radius * self.scale,
                };
                Shape::Curve(
                    Curve::Arc {
                        circle,
                        from: *from,
                        sweep: *sweep,
                    },
                    *line,
                )
            }
            Shape::CentreLine(ends) => Shape::Curve(Curve::Path(self.path(ends)), Line::Bold),
            Shape::Mark(at, mark) => Shape::Mark(self.point(at), *mark),
            Shape::Point(at) => Shape::Mark(self.point(at), Mark::Ring),
            Shape::Head { tip, tail } => Shape::Head {
                tip: self.point(tip),
                tail: self.point(tail),
            },
            Shape::Label(label) => Shape::Label(Label {
                at: self.point(&label.at),
                clearance: 0.0,
                ..label.clone()
            }),
            Shape::Solid(_) | Shape::Surface(_) | Shape::Swept(_) => return None,
        })
    }
}

impl Scene {
    fn lies_in(&self, plane: &Plane, item: &Item, eye: &Eye) -> bool {
        let points = match &item.shape {
            _ if item.layer == Layer::OutputPlane => return false,
            Shape::Surface(Surface::Face { face, .. }) => face.outlines.concat(),
            Shape::CentreLine(ends) => ends.to_vec(),
            Shape::Curve(..) => item
                .lines(eye, self.size)
                .into_iter()
                .flat_map(|(path, _)| path)
                .collect(),
            _ => item.anchor().into_iter().collect(),
        };
        !points.is_empty()
            && points
                .iter()
                .all(|point| plane.height(point).abs() < COINCIDENT * self.size)
    }

    /// Adds the section as an inset, or leaves nothing else. A picture with no section stays as it is.
    pub fn show_true_shape(&mut self, mode: Section, eye: &Eye) {
        let Some(plane) = self.section_plane.filter(|_| mode != Section::InPlace) else {
            return;
        };
        self.items.iter_mut().for_each(|item| item.bleeds = false);
        let flat: Vec<Item> = self
            .items
            .iter()
            .filter(|item| self.lies_in(&plane, item, eye))
            .cloned()
            .collect();
        let near_side = plane.normal * plane.normal.dot(&eye.towards).signum();
        let mut placement = Placement {
            from: looking_from(near_side).into(),
            to: *eye,
            scale: 1.0,
            shift: V3::zeros(),
        };
        let placed = |placement: &Placement| {
            let placed = |item: &Item| {
                Some(Item {
                    shape: placement.shape(&item.shape)?,
                    ..item.clone()
                })
            };
            flat.iter().filter_map(placed).collect::<Vec<_>>()
        };
        let alone = Self {
            items: placed(&placement),
            size: self.size,
            ..Self::default()
        };
        if mode == Section::Alone {
            self.items = alone.items;
            self.envelope.clear();
            self.handles.clear();
            return;
        }
        let [low, high] = self.bounds(eye);
        let [own_low, own_high] = alone.bounds(eye);
        placement.scale = INSET_HEIGHT * (high.y - low.y) / (own_high - own_low).xy().max();
        let own_middle = (own_low + own_high) / 2.0 * placement.scale;
        let own_half = (own_high - own_low) / 2.0 * placement.scale;
        let middle = V3::new(
            high.x + 0.08 * (high.x - low.x) + own_half.x,
            low.y.midpoint(high.y),
            high.z,
        );
        placement.shift = eye.point(middle - own_middle);
        for mut item in placed(&placement) {
            if let Shape::Label(label) = &mut item.shape {
                if label.text.typeset().len() > INSET_LETTERS {
                    continue;
                }
                label.id = format!("inset {}", label.id);
            }
            item.id = ItemId {
                owner: format!("inset:{}", item.id.owner).into(),
                ..item.id
            };
            self.items.push(item);
        }
        let foot = eye.point(middle - V3::y() * own_half.y);
        let mut pen = self.pen(Layer::Section, Role::Ink, Stage::ALWAYS);
        pen.object("inset", t!("drawn-true-section"))
            .label("inset", t!("drawn-true-shape"), foot);
    }
}
