//! Rods, joints, arrows and dimension lines.

use super::artist::Artist;
use super::plan::Drawn;
use crate::construction::{JointType, Part, Value};
use crate::document::Layer;
use crate::geometry::descriptive::{Piece, Support};
use crate::geometry::{Circle, Sphere, V3};
use crate::mechanism::{self, Bar, Joint, JointKind, Skeleton};
use crate::scene::linkage::Build;
use crate::scene::{Pen, Role, Scene, Stage, Tone};

/// The radius of a rod, as a share of the scene's size.
const ROD: f64 = 0.009;
/// A sphere's radius points down and to the right, at this angle.
const RADIUS_BEARING: f64 = -0.7;

impl Artist<'_> {
    /// Draws an arrow or a dimension line. Returns a place for its label, if that is yet to come.
    pub(super) fn sign(
        &self,
        pen: &mut Pen,
        drawn: &Drawn,
        part: &Part,
        is_flat: bool,
    ) -> Option<V3> {
        match part {
            Part::Rod([from, to]) => Some((from + to) / 2.0),
            Part::Joint(joint) => Some(joint.at),
            Part::Ground(at) => {
                let joints = vec![Joint::pivot(&drawn.id, &Circle::flat(*at, 1.0))];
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
                pen.dimension(&drawn.id, text, *ends, *offset);
                None
            }
        }
    }

    pub(super) fn rod_radius(&self) -> f64 {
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
    pub(super) fn outline_of(&self, sphere: &Sphere) -> Circle {
        let eye = self.request.eye();
        Circle {
            centre: sphere.centre,
            x: eye.right,
            y: eye.up,
            radius: sphere.radius,
        }
    }

    /// Draws the rods and joints together, so that each rod ends in its joints.
    pub(super) fn draw_parts(&self, scene: &mut Scene) -> Skeleton {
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
            name: drawn.id.clone(),
        }),
        Part::Joint(joint) => {
            let kind = match joint.kind {
                JointType::Revolute => JointKind::Revolute,
                JointType::Prismatic => JointKind::Prismatic,
                JointType::Spherical => JointKind::Spherical,
            };
            skeleton.joints.push(Joint {
                on_frame: joint.on_frame,
                ..Joint::new(&drawn.id, kind, joint.at, joint.axis)
            });
        }
        _ => {}
    }
}
