//! What every family shows in the same way: the mechanism, its letters, angles, extremes, paths and clearance.

mod bodies;
mod spherical;

pub use bodies::{Build, HUB, ghost};

use super::{Form, Handle, Line, Mark, Pen, Request, Role, Scene, Shape, Stage, Text, Tone};
use crate::document::{Layer, Subject, symbol};
use crate::error::{Result, input_error};
use crate::geometry::tolerance::SAME_POSE;
use crate::geometry::{Circle, V3, angle, trace};
use crate::language::t;
use crate::mechanism::{Circuit, Gauge, JointKind, Landmark, Pose, Skeleton, clearance};

/// The words for a stationary position: its type, or else which extreme it is.
pub fn landmark_name(circuit: &Circuit, landmark: &Landmark) -> &'static str {
    let upper = circuit
        .limits
        .is_some_and(|[low, high]| landmark.psi > (low + high) / 2.0);
    match landmark.stop() {
        Some(stop) => stop.name(),
        None if !landmark.extreme => t!("drawn-stationary"),
        None if upper => t!("drawn-greatest"),
        None => t!("drawn-least"),
    }
}

impl Request<'_> {
    pub fn build(&self) -> Build {
        let planar = self.mechanism.solver().is_planar();
        Build {
            radius: self.rod_radius(),
            towards: if planar { V3::z() } else { self.eye().towards },
            stack: planar.then(V3::z),
            down: if planar { -V3::y() } else { -V3::z() },
        }
    }

    pub fn skeleton(&self, pose: &Pose) -> Skeleton {
        self.mechanism.solver().skeleton(pose)
    }

    /// The mechanism at the request's moment with all that goes with it. `seen` says when the links are shown.
    pub fn draw_linkage(&self, scene: &mut Scene, seen: Stage) -> Result<()> {
        let pose = self.pose();
        let skeleton = self.skeleton(&pose);
        let radius = self.rod_radius();
        let stage = if self.running { Stage::ALWAYS } else { seen };
        let gap = clearance::narrowest(&skeleton, radius)
            .filter(|_| !self.mechanism.solver().is_planar() && pose.closes());
        let collision = gap.as_ref().filter(|gap| {
            gap.width < 0.0 && self.view.layers.get(&Layer::Clearance) != Some(&false)
        });
        spherical::draw_sphere(scene, &skeleton, self.build(), stage.clone());
        let mut pen = scene.pen(Layer::Mechanism, Role::Ink, stage);
        let shown = pen.is_on();
        self.build().mechanism(
            pen.tone(Tone::Full),
            &skeleton,
            collision.map_or(&[], |gap| &gap.links),
        );
        if !shown {
            return Ok(());
        }
        for point in &pose.points {
            let is_joint = skeleton.joints.iter().any(|joint| joint.name == point.name);
            let shape = if is_joint {
                Shape::Point(point.at)
            } else {
                Shape::Mark(point.at, Mark::Dot)
            };
            scene
                .pen(Layer::Mechanism, Role::Ink, Stage::ALWAYS)
                .object(format!("point:{}", point.name), &point.name)
                .add(shape);
            scene
                .pen(Layer::Letters, Role::Ink, Stage::ALWAYS)
                .label_beside(
                    &point.name,
                    &point.name,
                    point.at,
                    if is_joint { HUB * radius } else { 0.0 },
                );
        }
        if let Some(gap) = &gap {
            let width = self.length(gap.width, 3);
            let (role, text) = if gap.width < 0.0 {
                (Role::Warning, t!("drawn-collision", width))
            } else {
                (Role::Ink, t!("drawn-clearance", width))
            };
            let middle = (gap.between[0] + gap.between[1]) / 2.0;

            let mut pen = scene.pen(Layer::Clearance, role, Stage::when(gap.width < 0.0));
            pen.line(gap.between[0], gap.between[1], Line::Plain)
                .mark(middle, Mark::of(role))
                .label("clearance", text, middle);
        }
        self.draw_gauges(scene, &pose, &skeleton);
        self.draw_riders(scene, &pose, &skeleton)?;
        super::subjects::plans::draw_arrows(self, scene, &pose);
        if let (Some(Gauge::Turn(circle)), true) = (&skeleton.input, pose.closes()) {
            let crank_end = skeleton
                .bars
                .iter()
                .rfind(|bar| bar.part == crate::mechanism::Part::Crank)
                .map(|bar| bar.ends[1]);
            scene
                .handles
                .extend(crank_end.map(|end| Handle::Crank(end, *circle)));
        }
        if self.steady {
            scene.envelope.extend(
                self.cycle(24)
                    .iter()
                    .flat_map(|pose| &pose.points)
                    .map(|point| point.at),
            );
        }
        Ok(())
    }

    /// The arms that hold named points, and the paths of those points unless others are chosen.
    fn draw_riders(&self, scene: &mut Scene, pose: &Pose, skeleton: &Skeleton) -> Result<()> {
        let mut pen = scene.pen(Layer::Mechanism, Role::Ink, Stage::ALWAYS);
        for (name, [from, to]) in &skeleton.riders {
            // A point at the end of a rod needs no arm.
            if let Some(at) = pose.at(name).filter(|at| [*at; 2] != [*from, *to]) {
                pen.object(format!("arm:{name}"), t!("drawn-arm", name))
                    .path(vec![*from, at, *to], Line::Thin);
            }
        }
        let riders: Vec<String> = skeleton
            .riders
            .iter()
            .map(|rider| rider.0.clone())
            .collect();
        // A position plan chooses its own paths.
        let by_default = self.view.trace.is_empty() && self.view.show != Subject::Positions;
        self.draw_paths(
            scene,
            if by_default {
                &riders
            } else {
                &self.view.trace
            },
        )
    }

    /// The arcs of φ and ψ with their values.
    fn draw_gauges(&self, scene: &mut Scene, pose: &Pose, skeleton: &Skeleton) {
        let radius = self.rod_radius();
        let [input, output] = self.document.readouts(self.mechanism);
        let gauges = [
            ("φ", &skeleton.input, pose.phi, input, Role::Crank),
            ("ψ", &skeleton.output, pose.psi, output, Role::Output),
        ];
        for (id, gauge, value, readout, role) in
            gauges.into_iter().filter(|gauge| !gauge.2.is_nan())
        {
            let is_terse = scene.terse_angles && !self.view.layers.contains_key(&Layer::Angles);
            let text = if is_terse {
                readout.symbol.to_owned()
            } else {
                self.reading(&readout, value, 1)
            };
            let mut pen = scene.pen(Layer::Angles, role, Stage::when(self.view.step == 0));
            match gauge {
                Some(Gauge::Turn(circle)) => {
                    let arc = circle
                        .with_radius((0.55 * circle.radius).min(13.0 * radius).max(8.0 * radius));
                    let turn = if readout.is_signed {
                        angle::signed(value)
                    } else {
                        angle::positive(value)
                    };
                    pen.object(id, readout.symbol)
                        .line(
                            arc.centre,
                            arc.centre + arc.x * 1.3 * arc.radius,
                            Line::Thin,
                        )
                        .line(
                            arc.centre,
                            arc.centre + arc.direction(turn) * 1.3 * arc.radius,
                            Line::Thin,
                        )
                        .angle(arc, 0.0, turn);
                    // A moving label keeps to the start of its arc, so it does not leap as the angle passes 360°.
                    pen.label(
                        id,
                        text,
                        arc.point(if self.steady { 0.0 } else { turn / 2.0 }),
                    );
                }
                Some(Gauge::Slide(ends)) => {
                    // Where the supports lie well to one side, as within a platform's legs, the other is clearer.
                    let aside = self.aside(ends, 7.0);
                    let supports = skeleton.joints.iter().filter(|joint| joint.on_frame);
                    let beyond: f64 = supports
                        .map(|joint| (joint.at - ends[0] - aside).dot(&aside))
                        .sum();
                    let aside = if beyond > 0.0 { -aside } else { aside };
                    pen.object(id, readout.symbol)
                        .dimension(id, text, *ends, aside);
                }
                None => {}
            }
        }
    }

    /// An offset of so many rod radii, square to a line and to the view.
    pub fn aside(&self, [from, to]: &[V3; 2], radii: f64) -> V3 {
        self.eye()
            .towards
            .cross(&(to - from))
            .try_normalize(0.0)
            .unwrap_or_else(|| self.eye().up)
            * radii
            * self.rod_radius()
    }

    /// The pen for one dimension, which draws if its layer is on, if it is the one asked for, or at `stage`.
    pub fn dimension_pen<'a>(&self, scene: &'a mut Scene, name: &str, stage: Stage) -> Pen<'a> {
        let mut pen = match self.dimension == Some(name) {
            true => scene.pen(Layer::Measurement, Role::Ink, Stage::ALWAYS),
            false => scene.pen(Layer::Dimensions, Role::Ink, stage),
        };
        pen.object(
            format!("dimension:{name}"),
            t!("drawn-dimension", name = symbol(name)),
        )
        .bleeding(self.dimension == Some(name));
        pen
    }

    /// The dimension line of a parameter that is the distance between two points, if both are there.
    pub fn draw_dimension(
        &self,
        scene: &mut Scene,
        (name, from, to): (&str, Option<V3>, Option<V3>),
        stage: Stage,
    ) {
        let mut pen = self.dimension_pen(scene, name, stage);
        let (Some(from), Some(to), true) = (from, to, pen.is_on()) else {
            return;
        };
        for parameter in self
            .mechanism
            .design
            .parameters()
            .iter()
            .filter(|parameter| parameter.name == name)
        {
            let text = format!("{} = {}", symbol(name), self.length(parameter.value, 6));
            pen.dimension(
                &format!("dimension {name}"),
                text,
                [from, to],
                self.aside(&[from, to], 6.0),
            );
        }
    }

    pub fn draw_dimensions(&self, scene: &mut Scene, spans: &[(&str, Option<V3>, Option<V3>)]) {
        spans
            .iter()
            .for_each(|span| self.draw_dimension(scene, *span, Stage::ON_REQUEST));
    }

    pub fn draw_paths(&self, scene: &mut Scene, names: &[String]) -> Result<()> {
        let (pose, Some(circuit)) = (self.cycle(1).remove(0), self.circuit()) else {
            return Ok(());
        };
        for name in names {
            let Some(index) = pose.points.iter().position(|point| point.name == *name) else {
                let known: Vec<&str> = pose
                    .points
                    .iter()
                    .map(|point| point.name.as_str())
                    .collect();
                return Err(input_error!(
                    "picture-no-point-to-trace",
                    name,
                    known = known.join(", ")
                ));
            };
            let mut pen = scene.pen(Layer::Paths, Role::Ink, Stage::ALWAYS);
            if pen.is_on() {
                let path = trace(
                    |time| self.pose_at(circuit, time).points[index].at,
                    0.0,
                    1.0,
                    3.0 * pen.tolerance(),
                );
                pen.object(format!("path:{name}"), t!("drawn-path", name))
                    .path(path, Line::Plain);
            }
        }
        Ok(())
    }

    /// Each extreme with its reading, and the sector that the output sweeps. At the stage `ghosts`
    /// the mechanism is sketched in each, and the crank angles are given too.
    pub fn draw_extremes(&self, scene: &mut Scene, stage: &Stage, ghosts: Stage) {
        let Some(circuit) = self.circuit() else {
            return;
        };
        let scales = self.mechanism.scales();
        let [input, output] = self.document.readouts(self.mechanism);
        let now = self.skeleton(&self.pose()).output;
        let extremes: Vec<&Landmark> = circuit.extremes().collect();
        for (index, extreme) in extremes.iter().enumerate() {
            let role = Role::from(extreme.stop());
            let name = landmark_name(circuit, extreme);
            let id = format!("extreme {}", index + 1);
            let skeleton = self.skeleton(&self.pose_at(circuit, extreme.time));
            let mut pen = scene.pen(Layer::Ghosts, role, ghosts.clone());
            ghost(
                pen.object(format!("ghost:{id}"), t!("drawn-extreme", name)),
                &skeleton,
                Some(role),
            );
            let in_full = pen.is_on();
            let at = match (&now, skeleton.output) {
                (Some(Gauge::Turn(circle)), _) => circle.point(extreme.psi),
                (_, Some(Gauge::Slide([_, end]))) => end,
                _ => continue,
            };
            // An extreme that is reached twice has one label, with both crank angles.
            let is_same =
                |other: &&&Landmark| scales.output.gap(other.psi, extreme.psi) < SAME_POSE;
            if extremes[..index].iter().any(|other| is_same(&other)) {
                continue;
            }
            let mut text = Text::from(if extreme.stop().is_some() {
                t!("drawn-extreme", name)
            } else {
                name.to_owned()
            });
            for other in extremes.iter().filter(is_same).filter(|_| in_full) {
                text = text.line(self.reading(&input, other.phi, 2));
            }
            let text = text.line(self.reading(&output, extreme.psi, 2));
            let mut pen = scene.pen(Layer::Extremes, role, stage.clone());
            pen.object(format!("point:{id}"), t!("drawn-extreme", name))
                .mark(at, Mark::of(role))
                .label(id, text, at);
        }
        if let (Some(Gauge::Turn(circle)), Some([low, high])) = (now, circuit.limits) {
            let mut pen = scene.pen(Layer::Extremes, Role::Output, stage.clone());
            pen.object(
                "swing",
                t!("drawn-swing", span = output.span(high - low, 4)),
            );
            pen.curved_film(sector(&circle, low, high - low), 1.3).arc(
                circle,
                low,
                high - low,
                Line::Bold,
            );
            for end in [low, high] {
                pen.line(circle.centre, circle.point(end), Line::Hair);
            }
        }
    }

    /// Dash-dot axes through the joints of the frame.
    pub fn draw_joint_axes(&self, scene: &mut Scene, skeleton: &Skeleton, all: bool) {
        let reach = 9.0 * self.rod_radius();
        for joint in skeleton
            .joints
            .iter()
            .filter(|joint| (all || joint.on_frame) && joint.kind != JointKind::Spherical)
        {
            let mut pen = scene.pen(Layer::Axes, Role::Ink, Stage::ALWAYS);
            pen.object(
                format!("axis:{}", joint.name),
                t!("drawn-axis", name = joint.name),
            )
            .line(
                joint.at - joint.axis * reach,
                joint.at + joint.axis * reach,
                Line::Axis,
            );
        }
    }
}

fn sector(circle: &Circle, from: f64, sweep: f64) -> Form {
    let mesh = crate::geometry::Mesh::grid(64, 1, [false, false], |u, v| {
        (
            circle
                .with_radius(v * circle.radius)
                .point(from + u * sweep),
            circle.axis(),
        )
    });
    Form::Free(mesh.into())
}
