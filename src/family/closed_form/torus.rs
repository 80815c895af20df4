//! The nine steps of the torus construction, for the five-link and the RSSR.

use super::frame;
use crate::document::{Layer, Position};
use crate::error::Result;
use crate::geometry::{Circle, Sheet, V3, angle};
use crate::mechanism::Stop;
use crate::mechanism::two_pivot::construction::Constructed;
use crate::mechanism::two_pivot::{Coupler, Geometry, TwoPivot};
use crate::numbers::{direction, short};
use crate::scene::linkage::ghost;
use crate::scene::{Form, Line, Mark, Request, Role, Scene, Stage, Text, Tone};
use std::f64::consts::{FRAC_PI_2, TAU};

struct Builder<'a> {
    request: &'a Request<'a>,
    solver: &'a TwoPivot,
    geometry: &'a Geometry,
    scene: Scene,
    /// The positions of the chosen types that lie on the circuit shown.
    own: Vec<Constructed>,
    others: Vec<Constructed>,
}

pub fn scene(request: &Request, steps: &[&str; 10]) -> Result<Scene> {
    let solver: &TwoPivot = request.mechanism.solver_as()?;
    let geometry = &solver.geometry;
    let chosen: &[Stop] = match request.view.position {
        Position::External => &[Stop::External],
        Position::Internal => &[Stop::Internal],
        Position::Both => &[Stop::External, Stop::Internal],
    };
    // The overview has both sections and both extremes, whichever torus it shows.
    let stops = if request.view.step == 0 {
        &[Stop::External, Stop::Internal]
    } else {
        chosen
    };
    let on_circuit = |found: &Constructed| {
        let mut stationary = request
            .circuit()
            .into_iter()
            .flat_map(|circuit| circuit.stationary());
        stationary.any(|landmark| {
            angle::signed(landmark.phi - found.phi).abs()
                + angle::signed(landmark.psi - found.psi).abs()
                < 1e-5
        })
    };
    let (own, others) = stops
        .iter()
        .flat_map(|stop| geometry.construct(*stop))
        .partition(on_circuit);
    let scene = request.blank(steps)?;
    let mut builder = Builder {
        request,
        solver,
        geometry,
        scene,
        own,
        others,
    };
    request.draw_linkage(&mut builder.scene, Stage::steps_and_overview(0..=0))?;
    frame::draw_axes(&mut builder.scene, geometry, [1, 2], Stage::steps(1..=3));
    builder.crank_plane();
    // A plain rod sweeps one torus for both types.
    let tori = if let Coupler::Rod(_) = geometry.coupler {
        &stops[..1]
    } else {
        stops
    };
    let sections: Vec<V3> = tori
        .iter()
        .flat_map(|stop| builder.torus(*stop, tori.len() == 1 || chosen.contains(stop)))
        .collect();
    frame::draw_output_plane(&mut builder.scene, geometry, &sections, Stage::steps(6..=7));
    builder.crossings();
    for index in 0..builder.own.len() {
        builder.crank_position(index);
    }
    let (mut scene, pose) = (builder.scene, request.pose());
    if scene.step == 0 {
        request.draw_extremes(&mut scene, &Stage::ALWAYS);
    } else if scene.step >= 7 && builder.own.is_empty() {
        scene.notes.push(format!(
            "This circuit has no {} position.",
            stops
                .iter()
                .map(|stop| stop.name())
                .collect::<Vec<_>>()
                .join(" or ")
        ));
    }
    frame::draw_dimensions(request, &mut scene, geometry, &pose);
    frame::draw_theorem(request, &mut scene, geometry, &pose);
    Ok(scene)
}

impl Builder<'_> {
    fn crank_plane(&mut self) {
        let (crank, margin) = (self.geometry.crank, 0.09 * self.scene.size);
        let feet: Vec<V3> = self
            .own
            .iter()
            .filter(|_| self.scene.step >= 8)
            .map(|found| self.geometry.output.point(found.psi))
            .collect();
        let mut pen = self
            .scene
            .pen(Layer::CrankPlane, Role::Helper, Stage::steps(3..=4));
        pen.named("crank plane")
            .surface(Form::Polygon(frame::patch(&crank, &feet, margin)))
            .role(Role::Ink);
        for (name, along) in [("x₁", crank.x), ("y₁", crank.y)]
            .into_iter()
            .filter(|_| self.geometry.is_hinged())
        {
            let tip = crank.centre + along * (crank.radius + 0.8 * margin);
            pen.arrow(crank.centre, tip, Line::Thin)
                .label(name, name, tip);
        }
        let step = self.scene.step;
        let mut pen = self.scene.pen(
            Layer::CrankCircle,
            Role::Crank,
            Stage::steps_and_overview(3..=if step < 8 { 5 } else { 9 }),
        );
        pen.named("circle of B");
        if step == 9 {
            pen.tone(Tone::Full);
        }
        pen.circle(crank, if step == 3 { Line::Bold } else { Line::Plain });
    }

    /// Steps 4 to 6. Returns the points of the section.
    fn torus(&mut self, stop: Stop, with_surface: bool) -> Vec<V3> {
        let (torus, role, step) = (
            self.geometry.torus(stop),
            Role::from(Some(stop)),
            self.scene.step,
        );
        let shared = matches!(self.geometry.coupler, Coupler::Rod(_));
        let (name, role) = if shared {
            ("torus".to_owned(), Role::Helper)
        } else {
            (format!("{} torus", stop.name()), role)
        };
        let sweep = if step == 5 {
            TAU * self.request.reveal.clamp(1e-3, 1.0)
        } else {
            TAU
        };
        let needs_inner = self
            .own
            .iter()
            .any(|found| (shared || found.stop == stop) && found.sheet == Sheet::Inner);
        let inner = |steps| {
            if needs_inner {
                Stage::steps_and_overview(steps)
            } else {
                Stage::ON_REQUEST
            }
        };

        let meridian = torus.meridian(FRAC_PI_2 + sweep);
        let ([from, to], [inner_from, inner_to]) =
            (torus.span(Sheet::Outer), torus.span(Sheet::Inner));
        let mut pen = self
            .scene
            .pen(Layer::CouplerCircle, role, Stage::steps(4..=5));
        pen.tone(Tone::Full)
            .named("coupler circle")
            .arc(meridian, from, to - from, Line::Bold);
        pen.named("trimmed part of the coupler circle").arc(
            meridian,
            inner_from,
            inner_to - inner_from,
            Line::Guide,
        );
        pen.named("centre of the coupler circle")
            .mark(meridian.centre, Mark::of(role))
            .line(torus.spine.centre, meridian.centre, Line::Thin);
        if step == 4 {
            let (major, tube) = if shared { ("a", "b") } else { ("R", "c") };
            let rim = meridian.point(if stop == Stop::External { 0.9 } else { -1.3 });
            let on_radius = torus.spine.centre.lerp(&meridian.centre, 0.65);
            pen.label(
                format!("{major} {name}"),
                format!("{major} = {}", short(torus.spine.radius)),
                on_radius,
            );
            pen.arrow(meridian.centre, rim, Line::Thin).label(
                format!("{tube} {name}"),
                format!("{tube} = {}", short(torus.tube)),
                meridian.centre.lerp(&rim, 0.6),
            );
        }

        if with_surface {
            let mut pen = self
                .scene
                .pen(Layer::Torus, role, Stage::steps_and_overview(5..=6));
            pen.named(&name).surface(Form::Torus {
                torus,
                sheet: Sheet::Outer,
                sweep,
            });
            if step == 0 {
                let eye = self.request.eye();
                let normal = (eye.up - eye.right).normalize();
                pen.label(
                    &name,
                    &name,
                    torus
                        .spine
                        .point(torus.spine.angle_of(&(torus.spine.centre + normal)))
                        + normal * torus.tube,
                );
            }
        }
        let (plane, tolerance, mut points) = (
            self.geometry.output.plane(),
            self.scene.tolerance(),
            Vec::new(),
        );
        let mut pen = self
            .scene
            .pen(Layer::Section, role, Stage::steps_and_overview(6..=7));
        for curve in torus.section(&plane, Sheet::Outer, tolerance) {
            points.extend(&curve);
            pen.tone(Tone::Full)
                .named(format!("section of the {name}"))
                .path(curve, Line::Bold);
        }
        // The end farthest from the output's pivot is clear of the mechanism.
        let remoteness = |point: &&V3| (*point - self.geometry.output.centre).norm();
        if let Some(end) = points
            .iter()
            .max_by(|a, b| remoteness(a).total_cmp(&remoteness(b)))
            .filter(|_| step == 0 && with_surface)
        {
            pen.label(format!("section of the {name}"), "section", *end);
        }
        if torus.has_inner_sheet() && (step == 0 || step >= 5) {
            let mut pen = self.scene.pen(Layer::InnerSheet, role, inner(5..=7));
            pen.named(format!("inner sheet of the {name}"))
                .surface(Form::Torus {
                    torus,
                    sheet: Sheet::Inner,
                    sweep,
                });
            for curve in torus
                .section(&plane, Sheet::Inner, tolerance)
                .into_iter()
                .filter(|_| step != 5)
            {
                pen.tone(Tone::Full)
                    .named(format!("section of the inner sheet of the {name}"))
                    .path(curve, Line::Plain);
            }
        }
        if step == 0 || step >= 6 {
            let mut pen = self
                .scene
                .pen(Layer::MeshSection, Role::Ink, Stage::ON_REQUEST);
            if pen.is_on() {
                let segments = self.solver.mesh_construction().sections[stop as usize]
                    .iter()
                    .map(|ends| ends.to_vec())
                    .collect();
                for path in crate::geometry::join(segments, 1e-6 * tolerance) {
                    pen.named("section of the meshed torus")
                        .path(path, Line::Thin);
                }
            }
        }
        points
    }

    /// A letter with the initial of its type, and a number if the circuit has several of that type.
    fn lettered(&self, letter: &str, index: usize) -> Text {
        let stop = self.own[index].stop;
        let of_type =
            |found: &[Constructed]| found.iter().filter(|found| found.stop == stop).count();
        let number = if of_type(&self.own) > 1 {
            of_type(&self.own[..=index]).to_string()
        } else {
            String::new()
        };
        Text::from(letter).sub(format!("{}{number}", &stop.subscript()))
    }

    /// Step 7.
    fn crossings(&mut self) {
        let (output, [pin, pivot], step) = (
            self.geometry.output,
            self.geometry.output_names(),
            self.scene.step,
        );
        let mut pen = self.scene.pen(
            Layer::OutputCircle,
            Role::Output,
            Stage::steps_and_overview(7..=9),
        );
        pen.named(format!("{pivot}{pin} circle"))
            .circle(output, Line::Plain);
        if step == 0 {
            let rightmost =
                output.point(output.angle_of(&(output.centre + self.request.eye().right)));
            pen.label("output circle", format!("{pivot}{pin} circle"), rightmost);
        }
        for other in self
            .others
            .iter()
            .filter(|other| step == 7 && other.sheet == Sheet::Outer)
        {
            pen.role(Some(other.stop).into())
                .named(format!("{pin} on another circuit"))
                .mark(output.point(other.psi), Mark::Ring);
        }
        for (index, found) in self.own.clone().into_iter().enumerate() {
            let (at, letter, psi) = (
                output.point(found.psi),
                self.lettered(pin, index),
                self.lettered("ψ", index),
            );
            if step == 0 {
                self.scene
                    .pen(Layer::Extremes, Role::Ink, Stage::ALWAYS)
                    .named(letter.plain())
                    .add(crate::scene::Shape::Point(at));
                continue;
            }
            let mut pen = self.scene.pen(
                Layer::Extremes,
                Some(found.stop).into(),
                Stage::steps(7..=9),
            );
            pen.tone(Tone::Full).point(letter, at);
            if step == 7 {
                let arc = output.with_radius(output.radius * (0.3 + 0.18 * index as f64).min(0.9));
                pen.line(output.centre, at, Line::Plain)
                    .angle(arc, 0.0, found.psi);
                pen.label(
                    psi.plain(),
                    psi.then(format!(" = {}", direction(found.psi, 4))),
                    arc.point(found.psi * 0.8),
                );
                pen.role(Role::Ink).line(
                    output.centre,
                    output.centre + output.x * 0.75 * output.radius,
                    Line::Thin,
                );
            }
        }
        let is_axial = |circuit: &crate::mechanism::Circuit| {
            circuit
                .extremes()
                .any(|extreme| extreme.stop() == Some(Stop::Axial))
        };
        if step == 0 && self.request.circuit().is_some_and(is_axial) {
            self.caps();
        }
    }

    /// Where the planes that cap the torus cut the output plane.
    fn caps(&mut self) {
        let output = self.geometry.output;
        for cap in self.geometry.caps() {
            if let [first, second] = output.cross_plane(&cap).isolated() {
                let (from, to) = (output.point(first.at), output.point(second.at));
                let mut pen = self.scene.pen(Layer::Section, Role::Axial, Stage::ALWAYS);
                pen.named("section of the plane that caps the torus").line(
                    from.lerp(&to, -0.15),
                    from.lerp(&to, 1.15),
                    Line::Bold,
                );
            }
        }
    }

    /// Steps 8 and 9.
    fn crank_position(&mut self, index: usize) {
        let (found, Geometry { crank, output, .. }, step) =
            (self.own[index], self.geometry, self.scene.step);
        let (role, (sphere, section)) = (
            Role::from(Some(found.stop)),
            self.geometry.sphere_section(found.psi),
        );
        let Some(section) = section else { return };
        let pin = self.geometry.output_names()[0];
        let (foot, b_letter, c_letter, phi) = (
            self.lettered(&format!("{pin}′"), index),
            self.lettered("B", index),
            self.lettered("C", index),
            self.lettered("φ", index),
        );
        self.scene
            .pen(Layer::Sphere, role, Stage::steps(8..=8))
            .named(format!("sphere about {pin}"))
            .surface(Form::Sphere(sphere));
        let hinged = self.geometry.is_hinged();
        let mut pen = self
            .scene
            .pen(Layer::Construction, role, Stage::steps(8..=9));
        if !hinged {
            pen.tone(Tone::Full);
        }
        pen.named("section of the sphere").circle(
            section,
            if step == 8 || !hinged {
                Line::Bold
            } else {
                Line::Plain
            },
        );
        pen.line(output.point(found.psi), section.centre, Line::Guide)
            .tone(Tone::Full)
            .point(foot, section.centre);

        let (pose, b) = (
            self.geometry.pose(found.phi, found.psi),
            crank.point(found.phi),
        );
        let (skeleton, build) = (self.request.skeleton(&pose), self.request.build());
        let mut pen = self
            .scene
            .pen(Layer::Construction, role, Stage::steps(9..=9));
        if hinged {
            // A stretch of the circle is enough to see it touch; all of it would dwarf the picture.
            let touching = Circle {
                centre: section.centre,
                radius: (b - section.centre).norm(),
                ..*crank
            };
            let sweep = (4.0 * crank.radius / touching.radius).min(TAU);
            pen.named("circle of radius b ± r about D′").arc(
                touching,
                touching.angle_of(&b) - sweep / 2.0,
                sweep,
                Line::Bold,
            );
        }
        ghost(
            pen.named(format!("{} position", found.stop.name())),
            &skeleton,
            Some(role),
        );
        if let Some(c) = pose.at("C").filter(|_| hinged) {
            pen.point(c_letter, c).line(c, section.centre, Line::Guide);
        }
        let arc = crank.with_radius(crank.radius * (0.4 + 0.25 * index as f64).min(0.9));
        pen.point(b_letter, b).angle(arc, 0.0, found.phi).label(
            phi.plain(),
            phi.then(format!(" = {}", direction(found.phi, 4))),
            arc.point(found.phi * 0.8),
        );
        pen.role(Role::Ink).line(
            crank.centre,
            crank.centre + crank.x * crank.radius * 1.2,
            Line::Thin,
        );
        if index == 0 && !self.request.running {
            build.supports(pen.tone(Tone::Faded), &skeleton);
        }
    }
}
