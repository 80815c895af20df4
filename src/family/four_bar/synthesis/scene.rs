//! The constructions that find one length of a crank-rocker from its time ratio.

use crate::document::{Layer, View};
use crate::error::Result;
use crate::geometry::{Circle, V3, angle};

use crate::family::four_bar::synthesis::{Candidate, Problem, ray_angles, ray_gap, time_ratio};
use crate::numbers::{fixed, short, subscript};
use crate::scene::{Line, Mark, Pen, Request, Role, Scene, Stage, Text, Tone};
use std::f64::consts::PI;

const OVERVIEW: &str =
    "The rays AC₀ and ACₓ of the two extremes make the angle θ = 180°·(k − 1)/(k + 1).";
const RESULT: &str = "The crank-rocker in its two extreme positions.";
const RAYS: [&str; 3] = [
    "Draw two rays from A at the angle θ = 180°·(k − 1)/(k + 1).",
    "Mark C₀ at l₂ + l₁ on one ray and Cₓ at l₂ − l₁ on the other.",
    "D is as far from C₀ as from Cₓ, so it lies on the bisector of C₀Cₓ.",
];
const GUESSES: usize = 4;

pub fn problem(lengths: [f64; 4], view: &View) -> Problem {
    Problem {
        k: view.k,
        lengths,
        unknown: view.unknown,
        pressure_limit: view.max_pressure.map(f64::to_radians),
    }
}

pub fn scene(request: &Request, lengths: [f64; 4]) -> Result<Scene> {
    let problem = problem(lengths, request.view);
    let candidates = problem.candidates();
    let solutions = candidates
        .iter()
        .filter(|candidate| candidate.rejection.is_none());
    let chosen = solutions.take(request.view.solution).last();
    let mut scene = if matches!(problem.unknown, 0 | 3) {
        direct(request, &problem, &candidates, chosen)?
    } else {
        by_approximation(request, &problem, chosen)?
    };
    let unknown = format!("l{}", subscript(problem.unknown));
    scene.notes.push(match (chosen, problem.reachable()) {
        (Some(found), _) => format!(
            "k = {}: {unknown} = {}, with a pressure angle of up to {}°.",
            short(problem.k),
            short(found.lengths[problem.unknown]),
            fixed(found.pressure_angle.to_degrees(), 1)
        ),
        (None, Some([low, high])) => format!(
            "No {unknown} will do for k = {}; these lengths reach k from {} to {}.",
            short(problem.k),
            short(low),
            short(high)
        ),
        (None, None) => format!("No {unknown} makes a crank-rocker of these lengths."),
    });
    Ok(scene)
}

/// The point C, or B, of the external (0) or the internal (1) extreme.
fn extreme_point(pen: &mut Pen, letter: &str, index: usize, at: V3) {
    let subscript = ["0", "x"][index];
    pen.lettered_point(
        &format!("{letter}_{subscript}"),
        Text::from(letter).sub(subscript),
        at,
    );
}

const ROLES: [Role; 2] = [Role::External, Role::Internal];

/// The linkage in both extremes, with its supports.
fn result(request: &Request, pen: &mut Pen, ends: [V3; 2], pivot: V3, l1: f64) {
    for (index, end) in ends.into_iter().enumerate() {
        let b = end.normalize() * l1 * [1.0, -1.0][index];
        pen.role(ROLES[index])
            .object(
                format!("position:{index}"),
                ["external position", "internal position"][index],
            )
            .path(vec![V3::zeros(), b], Line::Bold)
            .path(
                vec![if index == 0 { b } else { V3::zeros() }, end, pivot],
                Line::Bold,
            );
        extreme_point(pen, "B", index, b);
    }
    pen.role(Role::Crank)
        .object("circle-of-b", "circle of B")
        .circle(Circle::flat(V3::zeros(), l1), Line::Plain);
    pen.role(Role::Ink)
        .object("frame-ad", "frame AD")
        .line(V3::zeros(), pivot, Line::Axis);
    let joints = [("A", V3::zeros()), ("D", pivot)]
        .map(|(name, at)| crate::mechanism::Joint::pivot(name, &Circle::flat(at, 1.0)))
        .to_vec();
    request.build().supports(
        pen,
        &crate::mechanism::Skeleton {
            joints,
            ..Default::default()
        },
    );
}

/// The unknown is l0 or l3.
fn direct(
    request: &Request,
    problem: &Problem,
    candidates: &[Candidate],
    chosen: Option<&Candidate>,
) -> Result<Scene> {
    let [l0, l1, _, l3] = problem.lengths;
    let crossing = if problem.unknown == 0 {
        "The circle of radius l₃ about C₀ crosses the bisector at the two candidates for D."
    } else {
        "The circle of radius l₀ about A crosses the bisector at the two candidates for D."
    };
    let mut scene = request.blank(&[OVERVIEW, RAYS[0], RAYS[1], RAYS[2], crossing, RESULT])?;
    let ends = problem.ray_ends(problem.lengths);
    let theta = problem.theta();
    let step = scene.step;
    let rays = Circle::flat(V3::zeros(), 1.15 * ends[0].norm());
    let mut pen = scene.pen(
        Layer::Construction,
        Role::Ink,
        Stage::steps_and_overview(1..=5),
    );
    pen.object("ray", "ray")
        .line(V3::zeros(), rays.point(0.0), Line::Thin)
        .line(V3::zeros(), rays.point(theta), Line::Thin);
    let arc = rays.with_radius(0.95 * rays.radius);
    pen.object("θ", "θ")
        .angle(arc, 0.0, theta)
        .label(
            "θ",
            format!("θ = {}", request.direction(theta, 2)),
            arc.point(theta / 2.0),
        )
        .tone(Tone::Full)
        .point("A", V3::zeros());
    for (index, (end, role)) in ends.into_iter().zip(ROLES).enumerate() {
        let swing = Circle::flat(V3::zeros(), end.norm());
        let mut pen = scene.pen(Layer::Construction, role, Stage::steps_and_overview(2..=5));
        pen.arc(swing, swing.angle_of(&end) - 0.12, 0.24, Line::Thin)
            .tone(Tone::Full);
        extreme_point(&mut pen, "C", index, end);
    }

    let middle = (ends[0] + ends[1]) / 2.0;
    let across = V3::z().cross(&(ends[1] - ends[0])).normalize();
    let mut pivots: Vec<(V3, &Candidate)> = candidates
        .iter()
        .map(|candidate| (candidate.pivot, candidate))
        .collect();
    if let ([(pivot, only)], true) = (&pivots[..], theta == 0.0) {
        pivots.push((V3::new(pivot.x, -pivot.y, 0.0), only));
    }
    let reach = pivots
        .iter()
        .map(|(pivot, _)| (pivot - middle).dot(&across))
        .fold([-l1, l1], |[low, high], at| [low.min(at), high.max(at)]);
    let mut pen = scene.pen(
        Layer::Construction,
        Role::Ink,
        Stage::steps_and_overview(3..=5),
    );
    pen.object("chord-c0cx", "chord C₀Cₓ")
        .line(ends[0], ends[1], Line::Guide);
    pen.object("bisector-of-c0cx", "bisector of C₀Cₓ").line(
        middle + across * (reach[0] - 0.5 * l1),
        middle + across * (reach[1] + 0.5 * l1),
        Line::Axis,
    );

    let compass = if problem.unknown == 0 {
        Circle::flat(ends[0], l3)
    } else {
        Circle::flat(V3::zeros(), l0)
    };
    let mut pen = scene.pen(
        Layer::Construction,
        Role::Output,
        Stage::steps_and_overview(4..=5),
    );
    if step == 4 || pivots.is_empty() {
        pen.object("compass-circle", "compass circle")
            .circle(compass, Line::Plain);
    }
    for (index, (pivot, candidate)) in pivots.into_iter().enumerate() {
        let text = Text::from("D").sub((index + 1).to_string()).line(format!(
            "l{} = {}",
            subscript(problem.unknown),
            request.number(candidate.lengths[problem.unknown], 6)
        ));
        let (role, text) = if candidate.rejection.is_some() {
            (Role::Warning, text.line("rejected"))
        } else {
            (Role::Output, text)
        };
        pen.role(Role::Output)
            .arc(compass, compass.angle_of(&pivot) - 0.15, 0.3, Line::Plain)
            .tone(Tone::Full);
        pen.role(role)
            .object(
                format!("point:D{}", index + 1),
                candidate.rejection.as_deref().unwrap_or("candidate for D"),
            )
            .mark(pivot, Mark::of(role))
            .label(format!("D{}", index + 1), text, pivot);
    }
    if let Some(found) = chosen {
        result(
            request,
            &mut scene.pen(Layer::Extremes, Role::Ink, Stage::steps_and_overview(5..=5)),
            ends,
            found.pivot,
            l1,
        );
    }
    Ok(scene)
}

/// The unknown is l1 or l2.
fn by_approximation(
    request: &Request,
    problem: &Problem,
    chosen: Option<&Candidate>,
) -> Result<Scene> {
    let [l0, _, _, l3] = problem.lengths;
    let unknown = format!("l{}", subscript(problem.unknown));
    let guesses = chosen
        .map(|found| problem.approximations(found.lengths[problem.unknown], GUESSES))
        .unwrap_or_default();
    let mut explanations = [
        OVERVIEW,
        "Lay out the frame AD, and the circle of radius l₃ about D on which C₀ and Cₓ lie.",
    ]
    .map(String::from)
    .to_vec();
    explanations.extend(guesses.iter().enumerate().map(|(index, guess)| {
        let theta = ray_gap(problem.with(*guess));
        let how = if index < 2 { "Guess" } else { "Interpolate" };
        format!(
            "{how} {unknown} = {}: the rays make θ = {}° (k = {}), against the {}° wanted.",
            short(*guess),
            fixed(theta.to_degrees(), 3),
            fixed(time_ratio(theta), 4),
            fixed(problem.theta().to_degrees(), 3)
        )
    }));
    explanations.extend(
        chosen.map(|_| "In the limit, l₁ = (AC₀ − ACₓ)/2 and l₂ = (AC₀ + ACₓ)/2.".to_owned()),
    );
    let last = guesses.len() + 2;
    let mut scene = request.blank(&explanations)?;
    let pivot = V3::x() * l0;
    let step = scene.step;
    let mut pen = scene.pen(
        Layer::Construction,
        Role::Output,
        Stage::steps_and_overview(1..=last),
    );
    pen.object("circle-of-c", "circle of C").arc(
        Circle::flat(pivot, l3),
        PI / 8.0,
        PI * 7.0 / 8.0,
        Line::Plain,
    );
    pen.role(Role::Ink)
        .object("frame-ad", "frame AD")
        .line(V3::zeros(), pivot, Line::Axis)
        .tone(Tone::Full)
        .point("A", V3::zeros())
        .point("D", pivot);
    let ends = |lengths: [f64; 4]| {
        let angles = ray_angles(lengths);
        [0, 1].map(|ray| {
            Circle::flat(V3::zeros(), lengths[2] + lengths[1] * [1.0, -1.0][ray]).point(angles[ray])
        })
    };
    let draw_rays = |pen: &mut Pen, lengths: [f64; 4], lettered: bool| {
        for (index, (end, role)) in ends(lengths).into_iter().zip(ROLES).enumerate() {
            pen.role(role).object("ray", "ray").line(
                V3::zeros(),
                end,
                if lettered { Line::Plain } else { Line::Hair },
            );
            if lettered {
                extreme_point(pen, "C", index, end);
            }
        }
        let [from, to] = ray_angles(lengths);
        let arc = Circle::flat(V3::zeros(), 0.75 * (lengths[2] - lengths[1]));
        if lettered {
            pen.role(Role::Ink)
                .angle(arc, from, angle::signed(to - from))
                .label(
                    "θ",
                    format!("θ = {}", request.direction(ray_gap(lengths), 3)),
                    arc.point((from + to) / 2.0),
                );
        }
    };
    for (index, guess) in guesses.iter().enumerate() {
        draw_rays(
            &mut scene.pen(
                Layer::Construction,
                Role::Ink,
                Stage::steps_and_overview(index + 2..=last),
            ),
            problem.with(*guess),
            step == index + 2,
        );
    }
    if let Some(found) = chosen {
        let mut pen = scene.pen(
            Layer::Extremes,
            Role::Ink,
            Stage::steps_and_overview(last..=last),
        );
        draw_rays(&mut pen, found.lengths, true);
        result(
            request,
            &mut pen,
            ends(found.lengths),
            pivot,
            found.lengths[1],
        );
    }
    Ok(scene)
}
