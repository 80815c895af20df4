//! The slotted link, and how its track is found.

use super::Slotted;
use crate::document::Layer;
use crate::error::Result;
use crate::geometry::tolerance::drawing::ROUND;
use crate::geometry::{Circle, V3, roots, trace};
use crate::language::{Message, message, t};
use crate::mechanism::Pose;
use crate::numbers::significant;
use crate::scene::{Line, Mark, Request, Role, Scene, Solid, Stage, Tone};
use std::f64::consts::TAU;

const POSITIONS: u32 = 6;
const EXPLANATIONS: [Message; 6] = [
    message!("slotted-overview"),
    message!("slotted-step-divide"),
    message!("slotted-step-loops"),
    message!("slotted-step-points"),
    message!("slotted-step-return"),
    message!("slotted-step-walls"),
];

pub fn scene(request: &Request, slotted: &Slotted) -> Result<Scene> {
    let pose = request.pose();
    let mut scene = request.blank(&EXPLANATIONS.map(Message::text))?;
    let crank = slotted.crank;
    let pivot = slotted.output.centre;
    let step = scene.step;
    request.draw_linkage(&mut scene, Stage::steps_and_overview(5..=5))?;
    if scene.items.is_empty() {
        let mut pen = scene.pen(Layer::Letters, Role::Ink, Stage::ALWAYS);
        request.build().supports(
            pen.point("A", crank.centre).point("D", pivot),
            &request.skeleton(&pose),
        );
    } else if let Some(c) = pose.at("C") {
        let [from, to] = [-6.5, -3.7].map(|level| c + V3::z() * level * request.rod_radius());
        scene
            .pen(Layer::Mechanism, Role::Frame, Stage::ALWAYS)
            .object("roller", t!("slotted-roller"))
            .solid(Solid::Cylinder {
                from,
                to,
                radius: slotted.roller,
            });
    }
    scene
        .pen(
            Layer::CrankCircle,
            Role::Crank,
            Stage::steps_and_overview(1..=5),
        )
        .object("circle-of-b", t!("four-bar-circle-of-b"))
        .circle(crank, Line::Plain);
    numbered_positions(&mut scene, slotted);
    vector_loops(&mut scene, slotted, &pose);
    track(&mut scene, slotted);
    if step == 0 {
        request.draw_extremes(&mut scene, &Stage::ON_REQUEST, Stage::ON_REQUEST);
    }
    warnings(&mut scene, slotted);
    let at = |name| pose.at(name);
    let corner = Some(V3::x() * pivot.x);
    let spans = [
        ("l1", at("A"), at("B")),
        ("l2", at("B"), at("C")),
        ("l4", at("E"), at("D")),
        ("xd", corner, at("A")),
        ("yd", at("D"), corner),
    ];
    request.draw_dimensions(&mut scene, &spans);
    Ok(scene)
}

fn numbered_positions(scene: &mut Scene, slotted: &Slotted) {
    let [start, end] = slotted.law.working;
    let step = scene.step;
    let pivot = slotted.output.centre;
    let whole_turn = end - start > TAU - ROUND;
    for number in 0..POSITIONS + u32::from(!whole_turn) {
        let point = slotted.track(start + (end - start) * f64::from(number) / f64::from(POSITIONS));
        let b = slotted.crank.point(point.phi);
        let e = slotted.output.point(point.psi);
        let name = t!("slotted-position", number);
        let mut pen = scene.pen(
            Layer::Positions,
            Role::Crank,
            Stage::steps_and_overview(1..=4),
        );
        pen.object(format!("position:{number}"), &name)
            .mark(b, Mark::Ring)
            .label(format!("B {number}"), number.to_string(), b);
        pen.role(Role::Output).mark(e, Mark::Ring).label(
            format!("E {number}"),
            number.to_string(),
            e,
        );
        pen.line(pivot, e, if step == 0 { Line::Hair } else { Line::Thin });
        if step == 1 || step == 3 {
            pen.role(Role::Crank)
                .line(slotted.crank.centre, b, Line::Thin);
        }
        if slotted.reaches(point.phi) {
            let mut pen = scene.pen(
                Layer::Positions,
                Role::Ink,
                Stage::steps_and_overview(3..=4),
            );
            pen.object(
                format!("track-point:{number}"),
                t!("slotted-track-point", number, s = significant(point.s, 6)),
            )
            .mark(point.at, Mark::Dot);
            if step == 3 {
                pen.label(
                    format!("C {number}"),
                    format!("C{}", crate::numbers::subscript(number as usize)),
                    point.at,
                )
                .role(Role::Coupler)
                .line(b, point.at, Line::Thin);
            }
        }
    }
}

fn vector_loops(scene: &mut Scene, slotted: &Slotted, pose: &Pose) {
    let a = slotted.crank.centre;
    let b = slotted.crank.point(pose.phi);
    let d = slotted.output.centre;
    let lettered = scene.step == 2;
    let mut pen = scene.pen(Layer::VectorLoops, Role::Ink, Stage::steps(2..=2));
    let Some(c) = pose.at("C") else { return };
    let s = format!("s = {}", significant(slotted.track(pose.phi).s, 4));
    for (symbol, text, role, tail, tip) in [
        ("l₁", "l₁", Role::Crank, a, b),
        ("l₂", "l₂", Role::Coupler, b, c),
        ("AD", "AD", Role::Frame, a, d),
        ("s", &s, Role::Output, d, c),
    ] {
        let id = format!("vector {symbol}");
        pen.role(role)
            .object(&id, t!("slotted-vector", text))
            .arrow(tail, tip, Line::Bold)
            .label(id, text, (tail + tip) / 2.0);
    }
    if lettered {
        pen.role(Role::Ink)
            .label("loop B", "B", b)
            .label("loop C", "C", c)
            .circle(Circle::flat(b, slotted.coupler), Line::Hair);
    }
}

fn track(scene: &mut Scene, slotted: &Slotted) {
    let [start, end] = slotted.law.working;
    let tolerance = scene.tolerance();
    let reached = roots::negative_ranges(
        |phi| {
            if slotted.reaches(start + phi) {
                -1.0
            } else {
                1.0
            }
        },
        TAU,
        360,
        0.0,
    );
    let stretches = |from: f64, to: f64| -> Vec<[f64; 2]> {
        let shifted = reached
            .iter()
            .flat_map(|range| [0.0, TAU].map(|turn| range.map(|phi| start + phi - turn)));
        shifted
            .map(|[low, high]| [low.max(from), high.min(to)])
            .filter(|[low, high]| high - low > ROUND)
            .collect()
    };
    for (id, name, range, first, line) in [
        (
            "track:work",
            t!("slotted-working-stroke"),
            [start, end],
            3,
            Line::Bold,
        ),
        (
            "track:return",
            t!("slotted-return-stroke"),
            [end, start + TAU],
            4,
            Line::Guide,
        ),
    ] {
        let mut pen = scene.pen(
            Layer::Track,
            Role::Ink,
            Stage::steps_and_overview(first..=5),
        );
        for [from, to] in stretches(range[0], range[1]) {
            pen.tone(Tone::Full).object(id, name).path(
                trace(|phi| slotted.track(phi).at, from, to, tolerance),
                line,
            );
        }
    }
    let mut pen = scene.pen(Layer::Walls, Role::Frame, Stage::steps_and_overview(5..=5));
    for ([from, to], side) in stretches(start, start + TAU)
        .into_iter()
        .flat_map(|range| [(range, 0), (range, 1)])
    {
        let wall = trace(
            |phi| slotted.track(phi).walls(slotted.roller)[side],
            from + ROUND,
            to - ROUND,
            tolerance,
        );
        pen.object(
            format!("wall:{side}"),
            [t!("slotted-left-wall"), t!("slotted-right-wall")][side],
        )
        .path(wall, Line::Plain);
    }
}

fn warnings(scene: &mut Scene, slotted: &Slotted) {
    let tolerance = scene.tolerance();
    for (index, [from, to]) in slotted.unreachable.iter().enumerate() {
        let mut pen = scene.pen(Layer::Warnings, Role::Warning, Stage::ALWAYS);
        pen.object("the-law-cannot-be-reached", t!("slotted-law-unreached"))
            .arc(slotted.crank, *from, to - from, Line::Bold);
        pen.label(
            format!("unreachable {index}"),
            t!("slotted-label-unreached"),
            slotted.crank.point((from + to) / 2.0),
        );
    }
    let mut pen = scene.pen(Layer::Warnings, Role::Warning, Stage::ON_REQUEST);
    if !pen.is_on() || !slotted.unreachable.is_empty() {
        return;
    }
    let findings = slotted.findings();
    let spots = findings
        .undecided
        .iter()
        .map(|phi| (("undecided", t!("slotted-label-undecided")), *phi))
        .chain(
            findings
                .crossings
                .iter()
                .map(|[phi, _]| (("crossing", t!("slotted-label-crossing")), *phi)),
        );
    for (index, ((id, name), phi)) in spots.enumerate() {
        pen.object(format!("{id}:{index}"), name)
            .mark(slotted.track(phi).at, Mark::Cross)
            .label(format!("{id} {index}"), name, slotted.track(phi).at);
    }
    for (id, name, ranges) in [
        ("undercut", t!("slotted-undercut"), &findings.undercut),
        ("past E", t!("slotted-label-past-end"), &findings.past_end),
        (
            "behind D",
            t!("slotted-label-behind-pivot"),
            &findings.behind_pivot,
        ),
    ] {
        for (index, [from, to]) in ranges.iter().enumerate() {
            pen.object(format!("{id}:{index}"), name).path(
                trace(|phi| slotted.track(phi).at, *from, *to, tolerance),
                Line::Bold,
            );
            pen.label(
                format!("{id} {index}"),
                name,
                slotted.track((from + to) / 2.0).at,
            );
        }
    }
}
