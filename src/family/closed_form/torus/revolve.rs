//! Steps 3 to 6: the crank plane, the coupler circle, the torus that it sweeps, and its section.

use super::construction::{Construction, stops};
use crate::document::Layer;
use crate::family::closed_form::frame;
use crate::geometry::{Circle, Revolution, Sheet, Torus, V3, join, parry, runs_where};
use crate::mechanism::Stop;
use crate::scene::{Cut, Line, Mark, Role, Scene, Stage, Tone};
use std::f64::consts::TAU;

/// A quarter of the revolution is left undone, so that the circle that makes it can be seen.
const SHOWN_SWEEP: f64 = 0.75 * TAU;

/// One torus, with its words and its colour.
struct Swept {
    /// Its angles start at the top, and run away from the viewer.
    torus: Torus,
    stop: Stop,
    role: Role,
    id: String,
    name: String,
}

impl Construction<'_> {
    pub fn crank_plane(&self, scene: &mut Scene) {
        let crank = self.geometry.crank;
        let margin = 0.09 * scene.size;
        let mut pen = scene.pen(Layer::CrankPlane, Role::Helper, Stage::steps(3..=3));
        let corners = frame::patch(&crank, &[], margin);
        let corner = frame::upper_corner(self.request, &corners);
        pen.object("crank-plane", "crank plane")
            .film(corners, 1.0)
            .label("crank plane", "crank plane", corner);
        if self.geometry.is_hinged() {
            for (name, along) in [("x₁", crank.x), ("y₁", crank.y)] {
                let tip = crank.centre + along * (crank.radius + 0.8 * margin);
                pen.role(Role::Ink)
                    .arrow(crank.centre, tip, Line::Thin)
                    .label(name, name, tip);
            }
        }
        let stage = match scene.step {
            ..8 => Stage::steps_and_overview(3..=4),
            _ => Stage::steps(9..=9),
        };
        let step = scene.step;
        let mut pen = scene.pen(Layer::CrankCircle, Role::Crank, stage);
        pen.object("crank-circle", "circle of B")
            .circle(crank, if step == 3 { Line::Bold } else { Line::Plain });
        if step == 3 {
            pen.radius(
                "a",
                format!("a = {}", self.request.length(crank.radius, 6)),
                crank,
                3.9,
            );
        }
    }

    fn swept(&self, stop: Stop) -> Swept {
        let mut torus = self.geometry.torus(stop);
        let side = torus.spine.axis().cross(&V3::z());
        let away = -side * side.dot(&self.request.eye().towards).signum();
        torus.spine = Circle {
            x: V3::z(),
            y: away,
            ..torus.spine
        };
        // A plain rod sweeps one torus for both types.
        let (role, id, name) = match self.geometry.is_hinged() {
            true => (
                Some(stop).into(),
                format!("{} torus", stop.id()),
                format!("{} torus", stop.name()),
            ),
            false => (Role::Helper, "torus".to_owned(), "torus".to_owned()),
        };
        Swept {
            torus,
            stop,
            role,
            id,
            name,
        }
    }

    pub fn tori(&self, scene: &mut Scene) {
        let chosen = stops(self.position);
        let chosen = if self.geometry.is_hinged() {
            chosen
        } else {
            &chosen[..1]
        };
        let mut outline = Vec::new();
        for swept in chosen.iter().map(|stop| self.swept(*stop)) {
            self.coupler_circle(scene, &swept);
            self.torus(scene, &swept);
            outline.extend(self.section(scene, &swept));
        }
        frame::draw_output_plane(
            self.request,
            scene,
            self.geometry,
            &outline,
            Stage::steps(6..=6),
        );
        if scene.step == 0 && self.geometry.is_hinged() {
            for stop in [Stop::External, Stop::Internal]
                .into_iter()
                .filter(|stop| !chosen.contains(stop))
            {
                self.stretches_of_section(scene, &self.swept(stop));
            }
        }
    }

    fn sweep(&self) -> f64 {
        SHOWN_SWEEP * self.request.reveal.clamp(0.002, 1.0)
    }

    fn coupler_circle(
        &self,
        scene: &mut Scene,
        Swept {
            torus,
            role,
            id,
            stop,
            ..
        }: &Swept,
    ) {
        let (step, size) = (scene.step, scene.size);
        let [from, to] = torus.span(Sheet::Outer);
        let first = torus.meridian(0.0);
        let mut pen = scene.pen(Layer::CouplerCircle, *role, Stage::steps(4..=5));
        pen.tone(Tone::Full)
            .object(format!("coupler-circle:{id}"), "coupler circle");
        pen.mark(first.centre, Mark::of(*role))
            .line(torus.spine.centre, first.centre, Line::Thin);
        if step == 5 {
            // The circle on its way, and the path of its centre.
            let sweep = self.sweep();
            let path = torus
                .spine
                .with_radius(torus.spine.radius.max(0.5 * torus.tube));
            pen.mark(torus.spine.point(sweep), Mark::of(*role)).line(
                torus.spine.centre,
                torus.spine.point(sweep),
                Line::Thin,
            );
            if sweep >= SHOWN_SWEEP {
                pen.role(Role::Ink)
                    .arc_arrow(path, sweep + 0.06, TAU - sweep - 0.12, Line::Plain);
            }
            if stops(self.position)[0] == *stop {
                pen.role(*role)
                    .label("coupler circle", "coupler circle", first.point(0.0));
            }
            return;
        }
        pen.arc(first, from, to - from, Line::Bold)
            .arc(first, to, TAU - (to - from), Line::Guide);
        let [major, tube] = if self.geometry.is_hinged() {
            ["R", "c"]
        } else {
            ["a", "b"]
        };
        let sum = match stop {
            _ if !self.geometry.is_hinged() => major,
            Stop::External => "R = a + b",
            _ => "R = |b − a|",
        };
        let reading = |symbol: &str, value| format!("{symbol} = {}", self.request.length(value, 6));
        let on_radius = torus.spine.centre.lerp(&first.centre, 0.65);
        pen.label(
            format!("{major} {id}"),
            reading(sum, torus.spine.radius),
            on_radius,
        );
        let bearing = if *stop == Stop::External { 0.9 } else { -1.3 };
        pen.radius(
            &format!("{tube} {id}"),
            reading(tube, torus.tube),
            first,
            bearing,
        );
        if stops(self.position)[0] == *stop {
            let corners = frame::patch(&first, &[torus.spine.centre], 0.03 * size);
            pen.label("coupler circle", "coupler circle", first.point(-0.7));
            pen.role(Role::Helper)
                .object("meridian-plane", "plane through OA")
                .film(corners, 1.0);
        }
    }

    /// The inner sheet is shown when a position lies on it.
    fn sheets(&self, swept: &Swept) -> Vec<(Sheet, Layer, Stage)> {
        let is_own = |stop| stop == swept.stop || !self.geometry.is_hinged();
        let is_needed = self
            .found
            .iter()
            .any(|found| is_own(found.stop) && found.sheet == Sheet::Inner);
        // Where the output never stops on it, the torus explains nothing unless it is asked for.
        let explains = !self.found.is_empty() || self.request.circuit().is_none();
        let shown = Stage::steps(5..=7).and_overview_if(explains);
        let mut sheets = vec![(Sheet::Outer, Layer::Torus, shown.clone())];
        if swept.torus.has_inner_sheet() {
            let stage = if is_needed {
                shown
            } else {
                Stage::on_request_from(5)
            };
            sheets.push((Sheet::Inner, Layer::InnerSheet, stage));
        }
        sheets
    }

    fn torus(&self, scene: &mut Scene, swept: &Swept) {
        let step = scene.step;
        let eye = self.request.eye();
        let cut = match step {
            5 => Cut::Wedge {
                from: 0.0,
                sweep: self.sweep(),
            },
            _ => self.request.cut_open(self.geometry.output.plane()),
        };
        for (sheet, layer, stage) in self.sheets(swept) {
            let (id, name) = match sheet {
                Sheet::Outer => (swept.id.clone(), swept.name.clone()),
                Sheet::Inner => (
                    format!("inner sheet of the {}", swept.id),
                    format!("inner sheet of the {}", swept.name),
                ),
            };
            let mut pen = scene.pen(layer, swept.role, stage);
            pen.tone(Tone::Full).object(&id, &name).bleeding(step == 0);
            pen.body(Revolution::of_torus(&swept.torus, sheet), cut, step == 5);
            if sheet == Sheet::Outer && matches!(step, 0 | 5) {
                pen.label_on_body(
                    &id,
                    &name,
                    &eye,
                    (step == 0).then_some(self.geometry.output.centre),
                );
            }
        }
    }

    /// Returns the points of the section.
    fn section(&self, scene: &mut Scene, swept: &Swept) -> Vec<V3> {
        let step = scene.step;
        let plane = self.geometry.output.plane();
        let mut points: Vec<V3> = Vec::new();
        for (sheet, layer, stage) in self
            .sheets(swept)
            .into_iter()
            .filter(|_| step == 0 || step >= 6)
        {
            let layer = if sheet == Sheet::Outer {
                Layer::Section
            } else {
                layer
            };
            let mut pen = scene.pen(layer, swept.role, stage);
            pen.tone(Tone::Full).bleeding(step == 0);
            pen.object(
                format!("section:{}:{}", swept.id, sheet as u8),
                format!("section of the {}", swept.name),
            );
            let curves = Revolution::of_torus(&swept.torus, sheet).section(&plane, pen.tolerance());
            let remoteness = |point: &&V3| (*point - self.geometry.output.centre).norm();
            let far_end = curves
                .iter()
                .flatten()
                .max_by(|a, b| remoteness(a).total_cmp(&remoteness(b)));
            if let (Some(at), Sheet::Inner) = (far_end, sheet) {
                pen.label(
                    format!("inner sheet of the {}", swept.id),
                    "inner sheet",
                    *at,
                );
            }
            for curve in curves {
                points.extend(&curve);
                pen.path(curve, Line::Bold);
            }
        }
        // Its highest point is clear of the mechanism.
        let up = self.request.eye().up;
        if let (Some(top), 6) = (
            points
                .iter()
                .max_by(|a, b| a.dot(&up).total_cmp(&b.dot(&up))),
            step,
        ) {
            let mut pen = scene.pen(Layer::Section, swept.role, Stage::ALWAYS);
            pen.label(format!("section of the {}", swept.id), "section", *top);
        }
        let mut pen = scene.pen(Layer::MeshSection, Role::Ink, Stage::on_request_from(6));
        if pen.is_on() {
            let segments = self.solver.mesh_construction().sections[swept.stop as usize].iter();
            pen.object(
                format!("mesh-section:{}", swept.id),
                "section of the meshed torus",
            )
            .bleeding(step == 0);
            for path in join(segments.map(|ends| ends.to_vec()).collect(), 0.0) {
                pen.path(path, Line::Thin);
            }
        }
        points
    }

    /// Of a torus that is not shown, just enough section to see the output pin turn back at it.
    fn stretches_of_section(&self, scene: &mut Scene, swept: &Swept) {
        let output = &self.geometry.output;
        let extremes = self
            .request
            .circuit()
            .into_iter()
            .flat_map(|circuit| circuit.extremes());
        let pins = extremes
            .filter(|extreme| extreme.stop() == Some(swept.stop))
            .map(|extreme| output.point(extreme.psi));
        let pins: Vec<V3> = pins.collect();
        let nearness = |point: &V3| {
            let nearest = pins
                .iter()
                .map(|pin| (pin - point).norm())
                .fold(4.0 * output.radius, f64::min);
            0.4 * output.radius - nearest
        };
        let passes_a_pin = |run: &[V3]| {
            let gap = |(chord, pin): (&[V3], &V3)| {
                (parry::nearest_points(&[chord[0], chord[1]], &[*pin; 2])[0] - pin).norm()
            };
            let pairs = run
                .windows(2)
                .flat_map(|chord| pins.iter().map(move |pin| (chord, pin)));
            pairs.map(gap).any(|gap| gap < 0.01 * output.radius)
        };
        let mut pen = scene.pen(Layer::Section, swept.role, Stage::ALWAYS);
        pen.object(
            format!("section:{}", swept.id),
            format!("section of the {}", swept.name),
        );
        for (sheet, ..) in self.sheets(swept) {
            for curve in
                Revolution::of_torus(&swept.torus, sheet).section(&output.plane(), pen.tolerance())
            {
                for run in runs_where(&curve, nearness)
                    .into_iter()
                    .filter(|run| passes_a_pin(run))
                {
                    let up = self.request.eye().up;
                    let top = std::cmp::max_by(run[0], run[run.len() - 1], |a, b| {
                        a.dot(&up).total_cmp(&b.dot(&up))
                    });
                    pen.path(run, Line::Bold).label(&swept.id, &swept.name, top);
                }
            }
        }
    }
}
