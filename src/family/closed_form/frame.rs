//! The frame that the five-link and the RSSR share: axes, O, Q, planes and dimensions.

use crate::document::Layer;
use crate::geometry::{Circle, V3, angle};
use crate::mechanism::Pose;
use crate::mechanism::two_pivot::Geometry;
use crate::numbers::{short, typeset};
use crate::scene::{Form, Line, Mark, Pen, Request, Role, Scene, Stage};

fn q(geometry: &Geometry) -> V3 {
    V3::z() * geometry.output.centre.z
}

/// A dash-dot axis that runs a little past both points.
fn axis(pen: &mut Pen, from: V3, to: V3, direction: V3, overshoot: f64) {
    let along = if (to - from).dot(&direction) < 0.0 {
        -direction
    } else {
        direction
    };
    pen.line(
        from - along * 0.5 * overshoot,
        to + along * overshoot,
        Line::Axis,
    );
}

/// A pivot's letter, for when the mechanism is not there to carry it.
fn pivot(scene: &mut Scene, name: &str, at: V3, stage: Stage) {
    if !scene
        .items
        .iter()
        .any(|item| item.layer == Layer::Mechanism)
    {
        scene.pen(Layer::Letters, Role::Ink, stage).point(name, at);
    }
}

/// The output axis in step `first`, the crank axis in step `second`, and the coordinate axes at the stage `triad`.
pub fn draw_axes(
    scene: &mut Scene,
    geometry: &Geometry,
    [first, second]: [usize; 2],
    triad: Stage,
) {
    let (size, Geometry { crank, output, .. }) = (scene.size, geometry);
    let from = |step: usize| Stage::steps_and_overview(step..=usize::MAX);
    let mut pen = scene.pen(Layer::Coordinates, Role::Ink, triad);
    for (name, direction, past) in [
        ("X", V3::x(), 0.0),
        ("Y", V3::y(), 0.0),
        ("Z", V3::z(), q(geometry).z),
    ] {
        let tip = direction * (0.2 * size).max(past + 0.1 * size);
        pen.named(format!("{name} axis"))
            .arrow(V3::zeros(), tip, Line::Thin)
            .label(name, name, tip);
    }
    let mut pen = scene.pen(Layer::Axes, Role::Ink, from(first));
    pen.named("common normal OQ")
        .line(V3::zeros(), q(geometry), Line::Thin);
    axis(
        pen.named("output axis"),
        q(geometry),
        output.centre,
        V3::y(),
        0.12 * size,
    );
    axis(
        scene
            .pen(Layer::Axes, Role::Ink, from(second))
            .named("crank axis"),
        V3::zeros(),
        crank.centre,
        crank.axis(),
        0.14 * size,
    );

    let apart = |a: V3, b: V3| (a - b).norm() > 1e-3 * size;
    let (step, mut pen) = (scene.step, scene.pen(Layer::Axes, Role::Ink, from(first)));
    if apart(V3::zeros(), crank.centre) || (1..second).contains(&step) {
        pen.point("O", V3::zeros());
    }
    if apart(q(geometry), V3::zeros()) && apart(q(geometry), output.centre) {
        pen.point("Q", q(geometry));
    }
    pivot(
        scene,
        geometry.output_names()[1],
        output.centre,
        from(first),
    );
    pivot(scene, "A", crank.centre, from(second));
    if scene.step == second && second != first {
        draw_alpha(
            &mut scene.pen(Layer::Angles, Role::Ink, Stage::steps(second..=second)),
            geometry,
            size,
        );
    }
}

fn draw_alpha(pen: &mut Pen, geometry: &Geometry, size: f64) {
    let arc = Circle {
        centre: V3::zeros(),
        x: V3::y(),
        y: V3::x(),
        radius: 0.13 * size,
    };
    let alpha = angle::signed(arc.angle_of(&geometry.crank.axis()));
    pen.named("α")
        .line(arc.centre, 1.15 * arc.point(0.0), Line::Thin)
        .angle(arc, 0.0, alpha)
        .label(
            "α",
            format!("α = {}°", typeset(short(alpha.to_degrees()))),
            arc.point(alpha / 2.0),
        );
}

pub fn draw_dimensions(request: &Request, scene: &mut Scene, geometry: &Geometry, pose: &Pose) {
    let (at, [pin, pivot]) = (|name| pose.at(name), geometry.output_names());
    let (origin, q) = (Some(V3::zeros()), Some(q(geometry)));
    let mut spans = vec![
        ("a", at("A"), at("B")),
        ("b", at("B"), at("C")),
        ("e", origin, q),
        ("f", at("A"), origin),
        ("g", q, at(pivot)),
    ];
    if geometry.is_hinged() {
        spans.extend([("c", at("C"), at("D")), ("d", at(pin), at(pivot))]);
    } else {
        spans.push(("c", at(pin), at(pivot)));
    }
    request.draw_dimensions(scene, &spans);
    let size = scene.size;
    if !scene.items.iter().any(|item| item.name == "α") {
        draw_alpha(
            &mut scene.pen(Layer::Dimensions, Role::Ink, Stage::ON_REQUEST),
            geometry,
            size,
        );
    }
}

/// The rectangle in the plane of `circle` that holds the circle and `points`, with a margin.
pub fn patch(circle: &Circle, points: &[V3], margin: f64) -> Vec<V3> {
    let range = |direction: V3| {
        let reaches = points
            .iter()
            .map(|point| (point - circle.centre).dot(&direction));
        reaches.fold([-circle.radius, circle.radius], |[low, high], reach| {
            [low.min(reach), high.max(reach)]
        })
    };
    let ([left, right], [bottom, top]) = (range(circle.x), range(circle.y));
    let corners = [
        (left - margin, bottom - margin),
        (right + margin, bottom - margin),
        (right + margin, top + margin),
        (left - margin, top + margin),
    ];
    corners
        .map(|(x, y)| circle.centre + circle.x * x + circle.y * y)
        .to_vec()
}

pub fn draw_output_plane(scene: &mut Scene, geometry: &Geometry, holding: &[V3], stage: Stage) {
    let corners = patch(&geometry.output, holding, 0.04 * scene.size);
    let corner = corners[2];
    scene
        .pen(Layer::OutputPlane, Role::Helper, stage)
        .named("output plane y = g")
        .surface(Form::Polygon(corners))
        .label("output plane", "y = g", corner);
}

/// The plane through the crank axis and B, with the distances of the later joints from it.
pub fn draw_theorem(request: &Request, scene: &mut Scene, geometry: &Geometry, pose: &Pose) {
    let (crank, margin) = (&geometry.crank, 0.05 * scene.size);
    let meridian = Circle {
        x: crank.direction(pose.phi),
        y: crank.axis(),
        ..*crank
    };
    let names: &[&str] = if geometry.is_hinged() {
        &["C", "D"]
    } else {
        &["C"]
    };
    let points: Vec<(&str, V3)> = names
        .iter()
        .filter_map(|name| Some((*name, pose.at(name)?)))
        .collect();
    let corners = patch(
        &meridian,
        &points.iter().map(|point| point.1).collect::<Vec<_>>(),
        margin,
    );
    let mut pen = scene.pen(Layer::Theorem, Role::Crank, Stage::ON_REQUEST);
    pen.named("plane through the crank axis and B")
        .dense_surface(Form::Polygon(corners), 2.0);
    for (name, at) in points {
        let (foot, distance) = (
            meridian.plane().foot(&at),
            meridian.plane().height(&at).abs(),
        );
        let text = if distance < 1e-7 * margin {
            format!("{name} is in the plane")
        } else {
            format!("{name} is {} off", request.document.length(distance, 4))
        };
        pen.named(format!("distance of {name} from the plane"))
            .line(at, foot, Line::Bold)
            .mark(foot, Mark::Ring)
            .label(format!("theorem {name}"), text, (at + foot) / 2.0);
    }
}

/// The crank angles at which the loop does not close, picked out on the circle of B.
pub fn draw_failures(scene: &mut Scene, geometry: &Geometry) {
    for (index, (condition, ranges)) in geometry.failures().into_iter().enumerate() {
        let mut pen = scene.pen(Layer::Warnings, Role::Warning, Stage::ALWAYS);
        for (part, [from, to]) in ranges.iter().enumerate() {
            let middle = geometry.crank.point((from + to) / 2.0);
            pen.named(condition.to_string())
                .arc(geometry.crank, *from, to - from, Line::Bold)
                .label(format!("fails {index}.{part}"), condition.formula, middle);
        }
        if pen.is_on() {
            let ranges = crate::numbers::angle_ranges(&ranges);
            scene
                .notes
                .push(format!("No assembly for φ from {ranges}: {condition}."));
        }
    }
}
