//! What every family shows in the same way: the mechanism, its letters, angles, extremes, paths and clearance.

mod bodies;

pub use bodies::{Build, HUB, ghost};

use super::{Form, Handle, Line, Mark, Request, Role, Scene, Shape, Stage, Text, Tone};
use crate::document::{Layer, Subject, symbol};
use crate::error::{Result, bad_input};
use crate::geometry::{Circle, V3, angle, trace};
use crate::mechanism::{Circuit, Gauge, JointKind, Landmark, Pose, Skeleton, clearance};
use crate::numbers::{short, typeset};

/// The words for a stationary position: its type, or else which extreme it is.
pub fn landmark_name(circuit: &Circuit, landmark: &Landmark) -> &'static str {
    let upper = circuit
        .limits
        .is_some_and(|[low, high]| landmark.psi > (low + high) / 2.0);
    match landmark.stop() {
        Some(stop) => stop.name(),
        None if !landmark.extreme => "stationary",
        None if upper => "greatest",
        None => "least",
    }
}

impl Request<'_> {
    pub fn build(&self) -> Build {
        let planar = self.mechanism.solver().is_planar();
        Build {
            radius: self.rod_radius(),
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
        let (skeleton, radius) = (self.skeleton(&pose), self.rod_radius());
        let stage = if self.running { Stage::ALWAYS } else { seen };
        let gap = clearance::narrowest(&skeleton, radius)
            .filter(|_| !self.mechanism.solver().is_planar() && pose.closes());
        let collision = gap.as_ref().filter(|gap| {
            gap.width < 0.0 && self.view.layers.get(&Layer::Clearance) != Some(&false)
        });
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
            let (role, words) = if gap.width < 0.0 {
                (Role::Warning, "collision")
            } else {
                (Role::Ink, "clearance")
            };
            let (middle, text) = (
                (gap.between[0] + gap.between[1]) / 2.0,
                format!("{words} {}", typeset(self.document.length(gap.width, 3))),
            );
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
            if let Some(at) = pose.at(name) {
                pen.object(format!("arm:{name}"), format!("arm of {name}"))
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
        let (scales, radius) = (self.mechanism.scales(), self.rod_radius());
        let gauges = [
            ("φ", &skeleton.input, pose.phi, scales.input, Role::Crank),
            ("ψ", &skeleton.output, pose.psi, scales.output, Role::Output),
        ];
        for (symbol, gauge, value, scale, role) in
            gauges.into_iter().filter(|gauge| !gauge.2.is_nan())
        {
            let text = format!("{symbol} = {}", typeset(scale.show(value, 1)));
            let mut pen = scene.pen(Layer::Angles, role, Stage::when(self.view.step == 0));
            match gauge {
                Some(Gauge::Turn(circle)) => {
                    let arc = circle
                        .with_radius((0.55 * circle.radius).min(13.0 * radius).max(5.0 * radius));
                    let turn = angle::positive(value);
                    pen.named(symbol)
                        .line(
                            arc.centre,
                            arc.centre + arc.x * 1.3 * arc.radius,
                            Line::Thin,
                        )
                        .angle(arc, 0.0, turn);
                    // A moving label keeps to the start of its arc, so it does not leap as the angle passes 360°.
                    pen.label(
                        symbol,
                        text,
                        arc.point(if self.steady { 0.0 } else { turn / 2.0 }),
                    );
                }
                Some(Gauge::Slide(ends)) => {
                    pen.named(symbol)
                        .dimension(symbol, text, *ends, self.aside(ends, 7.0));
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

    /// Dimension lines for the design's parameters that are distances between the given points.
    pub fn draw_dimensions(&self, scene: &mut Scene, spans: &[(&str, Option<V3>, Option<V3>)]) {
        let mut pen = scene.pen(Layer::Dimensions, Role::Ink, Stage::ON_REQUEST);
        for parameter in self.mechanism.design.parameters() {
            if let Some((name, Some(from), Some(to))) =
                spans.iter().find(|span| span.0 == parameter.name)
            {
                let text = format!("{} = {}", symbol(name), typeset(short(parameter.value)));
                pen.named(&text).dimension(
                    &format!("dimension {name}"),
                    text,
                    [*from, *to],
                    self.aside(&[*from, *to], 6.0),
                );
            }
        }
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
                return Err(bad_input!(
                    "trace: there is no point \"{name}\"; the points are {}",
                    known.join(", ")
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
                pen.named(format!("path of {name}")).path(path, Line::Plain);
            }
        }
        Ok(())
    }

    /// Each extreme as a ghost pose with its angles, and the sector that the output sweeps.
    pub fn draw_extremes(&self, scene: &mut Scene, stage: &Stage) {
        let (Some(circuit), scales) = (self.circuit(), self.mechanism.scales()) else {
            return;
        };
        let (mut labelled, now) = (Vec::<f64>::new(), self.skeleton(&self.pose()).output);
        for (index, extreme) in circuit.extremes().enumerate() {
            let (pose, role, name) = (
                self.pose_at(circuit, extreme.time),
                Role::from(extreme.stop()),
                landmark_name(circuit, extreme),
            );
            let skeleton = self.skeleton(&pose);
            let mut pen = scene.pen(Layer::Extremes, role, stage.clone());
            if extreme.stop().is_some() {
                ghost(pen.named(format!("{name} extreme")), &skeleton, Some(role));
            }
            let at = match (&now, skeleton.output) {
                (Some(Gauge::Turn(circle)), _) => circle.point(extreme.psi),
                (_, Some(Gauge::Slide([_, end]))) => end,
                _ => continue,
            };
            // An extreme that is reached twice has one label, with both crank angles.
            if labelled
                .iter()
                .all(|psi| scales.output.gap(*psi, extreme.psi) > 1e-8)
            {
                let same = circuit
                    .extremes()
                    .filter(|other| scales.output.gap(other.psi, extreme.psi) <= 1e-8);
                let text = same.fold(Text::from(name), |text, other| {
                    text.line(format!("φ = {}", typeset(scales.input.show(other.phi, 4))))
                });
                let text = text.line(format!(
                    "ψ = {}",
                    typeset(scales.output.show(extreme.psi, 4))
                ));
                pen.named(format!("{name} extreme"))
                    .mark(at, Mark::of(role))
                    .label(format!("extreme {}", index + 1), text, at);
                labelled.push(extreme.psi);
            }
        }
        if let (Some(Gauge::Turn(circle)), Some([low, high])) = (now, circuit.limits) {
            let mut pen = scene.pen(Layer::Extremes, Role::Output, stage.clone());
            pen.named(format!(
                "swing of {}",
                scales.output.show_span(high - low, 4)
            ))
            .dense_surface(sector(&circle, low, high - low), 2.2);
            pen.arc(circle, low, high - low, Line::Bold);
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
            pen.named(format!("axis of {}", joint.name)).line(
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
