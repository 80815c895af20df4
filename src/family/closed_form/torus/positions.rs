//! Steps 7 to 9: the output circle crosses the section, and the rest of the mechanism follows.

use super::construction::{Construction, landmark};
use crate::document::Layer;
use crate::error::Result;
use crate::family::closed_form::frame;
use crate::geometry::{Circle, Revolution, Sheet, V3};
use crate::mechanism::Stop;
use crate::scene::linkage::ghost;
use crate::scene::{Cursor, Line, Mark, Pen, Request, Role, Scene, Stage, Tone};
use std::f64::consts::TAU;

impl Construction<'_> {
    fn point(&self, pen: &mut Pen, letter: &str, index: usize, at: V3) {
        pen.lettered_point(
            &self.letter_id(letter, index),
            self.lettered(letter, index),
            at,
        );
    }

    /// The arc of an angle on `circle`, with its value.
    fn angle(&self, pen: &mut Pen, symbol: &str, index: usize, circle: &Circle, value: f64) {
        let arc = circle.with_radius(circle.radius * (0.38 + 0.2 * index as f64).min(0.9));
        let text = self
            .lettered(symbol, index)
            .then(format!(" = {}", self.request.direction(value, 4)));
        pen.line(
            circle.centre,
            circle.centre + circle.x * 1.3 * arc.radius,
            Line::Thin,
        );
        pen.angle(arc, 0.0, value).label(
            self.letter_id(symbol, index),
            text,
            arc.point(value / 2.0),
        );
    }

    /// Step 7.
    pub fn crossings(&self, scene: &mut Scene) {
        let (step, output) = (scene.step, self.geometry.output);
        let [pin, pivot] = self.geometry.output_names();
        let name = format!("{pivot}{pin} circle");
        let mut pen = scene.pen(
            Layer::OutputCircle,
            Role::Output,
            Stage::steps_and_overview(7..=7),
        );
        pen.object("output-circle", &name)
            .circle(output, if step == 7 { Line::Bold } else { Line::Plain });
        if matches!(step, 0 | 7) {
            pen.label(
                "output circle",
                name,
                frame::far_side(self.request, &output, &self.geometry.crank.centre),
            );
        }
        for other in self
            .elsewhere
            .iter()
            .filter(|other| step == 7 && other.sheet == Sheet::Outer)
        {
            pen.role(Some(other.stop).into())
                .object("other-circuits", format!("{pin} on another circuit"));
            pen.mark(output.point(other.psi), Mark::Ring).label(
                "another circuit",
                "another circuit",
                output.point(other.psi),
            );
        }
        for (index, found) in self.found.iter().enumerate().filter(|_| step > 0) {
            let at = output.point(found.psi);
            let mut pen = scene.pen(
                Layer::Extremes,
                Some(found.stop).into(),
                Stage::steps(7..=9),
            );
            pen.tone(Tone::Full).object(
                format!("crossing:{index}"),
                format!("{} position", found.stop.name()),
            );
            if step < 9 || !self.stands(index) {
                self.point(&mut pen, pin, index, at);
            }
            if step == 8 {
                pen.role(Role::Output).line(output.centre, at, Line::Thin);
            }
            if step == 7 {
                self.angle(
                    pen.line(output.centre, at, Line::Plain),
                    "ψ",
                    index,
                    &output,
                    found.psi,
                );
            }
        }
        let mut extremes = self
            .request
            .circuit()
            .into_iter()
            .flat_map(|circuit| circuit.extremes());
        if step == 0 && extremes.any(|extreme| extreme.stop() == Some(Stop::Axial)) {
            self.caps(scene);
        }
    }

    /// Where the planes that cap the torus cut the output plane.
    fn caps(&self, scene: &mut Scene) {
        let output = self.geometry.output;
        let mut pen = scene.pen(Layer::Section, Role::Axial, Stage::ALWAYS);
        pen.object("caps", "section of the plane that caps the torus");
        for cap in self.geometry.caps() {
            if let [first, second] = output.cross_plane(&cap).isolated() {
                let [from, to] = [first, second].map(|root| output.point(root.at));
                pen.line(from.lerp(&to, -0.15), from.lerp(&to, 1.15), Line::Bold);
            }
        }
    }

    /// In the last step, the mechanism itself takes the first position, unless it is being moved.
    fn stands(&self, index: usize) -> bool {
        index == 0 && !self.request.running
    }

    pub fn stand_in_position(&self, scene: &mut Scene) -> Result<()> {
        let first = self
            .found
            .first()
            .filter(|_| scene.step == 9 && self.stands(0));
        let Some(landmark) = first.and_then(|found| landmark(self.request, found)) else {
            return Ok(());
        };
        let request = Request {
            cursor: Cursor::Time(landmark.time),
            steady: false,
            ..*self.request
        };
        request.draw_linkage(scene, Stage::steps(9..=9))
    }

    /// Steps 8 and 9.
    pub fn crank_positions(&self, scene: &mut Scene) {
        let step = scene.step;
        let crank = &self.geometry.crank;
        let hinged = self.geometry.is_hinged();
        let pin = self.geometry.output_names()[0];
        for (index, found) in self.found.iter().enumerate() {
            let (sphere, Some(section)) = self.geometry.sphere_section(found.psi) else {
                continue;
            };
            let role = Role::from(Some(found.stop));
            let mut pen = scene.pen(Layer::Sphere, Role::Helper, Stage::steps(8..=8));
            pen.object(format!("sphere:{index}"), format!("sphere about {pin}"));
            // Several spheres would hide each other; the sections of the rest say enough.
            if index == 0 {
                pen.body(
                    Revolution::of_sphere(&sphere, V3::z()),
                    self.request.cut_off_cap(&sphere, crank.plane()),
                    false,
                );
                pen.label_on_body(
                    "sphere",
                    format!("sphere about {pin}"),
                    &self.request.eye(),
                    None,
                );
                let corners = frame::patch(&section, &[crank.centre], 0.05 * scene.size);
                let corner = frame::upper_corner(self.request, &corners);
                let mut pen = scene.pen(Layer::CrankPlane, Role::Helper, Stage::steps(8..=8));
                pen.object("crank-plane", "crank plane")
                    .film(corners, 1.0)
                    .label("crank plane", "crank plane", corner);
            }

            let mut pen = scene.pen(Layer::Construction, role, Stage::steps(8..=9));
            let line = if step == 8 || !hinged {
                Line::Bold
            } else {
                Line::Thin
            };
            pen.tone(Tone::Full)
                .object(format!("sphere-section:{index}"), "section of the sphere")
                .circle(section, line);
            pen.line(sphere.centre, section.centre, Line::Guide);
            self.point(&mut pen, &format!("{pin}′"), index, section.centre);
            if index == 0 && (step == 8 || hinged) {
                pen.radius(
                    "r",
                    if step == 8 {
                        format!("r = {}", self.request.length(section.radius, 4))
                    } else {
                        "r".to_owned()
                    },
                    section,
                    section.angle_of(
                        &(section.centre + self.request.eye().up - self.request.eye().right),
                    ),
                );
            }

            let b = crank.point(found.phi);
            let mut pen = scene.pen(Layer::Construction, role, Stage::steps(9..=9));
            if hinged {
                // A stretch of the circle is enough to see it touch; all of it would dwarf the picture.
                let touching = Circle {
                    centre: section.centre,
                    radius: (b - section.centre).norm(),
                    ..*crank
                };
                let sweep = (3.5 * crank.radius / touching.radius).min(TAU);
                pen.object(
                    format!("touching-circle:{index}"),
                    "circle of radius b ± r about D′",
                );
                pen.arc(
                    touching,
                    touching.angle_of(&b) - sweep / 2.0,
                    sweep,
                    Line::Bold,
                )
                .line(b, section.centre, Line::Guide);
                let is_sum = self
                    .geometry
                    .pose(found.phi, found.psi)
                    .at("C")
                    .is_some_and(|c| (b - c).dot(&(section.centre - c)) < 0.0);
                let text = if is_sum {
                    "radius b + r"
                } else {
                    "radius |b − r|"
                };
                pen.label(
                    self.letter_id("touching circle", index),
                    text,
                    touching.point(touching.angle_of(&b) + sweep / 2.0),
                );
            }
            pen.object(
                format!("position:{index}"),
                format!("{} position", found.stop.name()),
            );
            self.angle(
                &mut pen,
                "φ",
                index,
                &crank.with_radius(1.4 * crank.radius),
                found.phi,
            );
            if !self.stands(index) {
                let pose = self.geometry.pose(found.phi, found.psi);
                ghost(&mut pen, &self.request.skeleton(&pose), Some(role));
                self.point(&mut pen, "B", index, b);
                pose.at("C")
                    .into_iter()
                    .filter(|_| hinged)
                    .for_each(|c| self.point(&mut pen, "C", index, c));
            }
        }
    }
}
