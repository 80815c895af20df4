//! The frame that the five-link and the RSSR share: axes, O, Q, planes and dimensions.

use crate::document::Layer;
use crate::geometry::tolerance::{SAME_POSE, drawing::SAME_PLACE};
use crate::geometry::{Circle, V3, angle};
use crate::mechanism::Pose;
use crate::mechanism::two_pivot::Geometry;
use crate::scene::{Line, Mark, Pen, Request, Role, Scene, Stage};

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
fn pivot(scene: &mut Scene, name: &str, at: V3, stage: Stage, unused: bool) {
    if !unused
        && !scene
            .items
            .iter()
            .any(|item| item.layer == Layer::Mechanism)
    {
        scene
            .pen(Layer::Letters, Role::Ink, stage)
            .tone(crate::scene::Tone::Full)
            .point(name, at);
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
    let step = scene.step;
    let from = |step: usize| Stage::steps_and_overview(step..=usize::MAX);
    let mut pen = scene.pen(Layer::Coordinates, Role::Ink, triad);
    for (name, direction, past) in [
        ("X", V3::x(), 0.0),
        ("Y", V3::y(), 0.0),
        ("Z", V3::z(), q(geometry).z),
    ] {
        let tip = direction * (0.2 * size).max(past + 0.1 * size);
        pen.object(format!("axis:{name}"), format!("{name} axis"))
            .arrow(V3::zeros(), tip, Line::Thin)
            .label(name, name, tip);
    }
    let common_normal = Stage::steps(first..=if first == second { first } else { 3 });
    let mut pen = scene.pen(Layer::Coordinates, Role::Ink, common_normal.clone());
    pen.object("common-normal-oq", "common normal OQ")
        .line(V3::zeros(), q(geometry), Line::Thin);
    // Once the frame is laid out, a short stretch of each axis is enough.
    let is_whole = pen.is_on();
    let mut pen = scene.pen(
        Layer::Axes,
        Role::Ink,
        common_normal.clone().and_overview_if(true),
    );
    let start = if is_whole { q(geometry) } else { output.centre };
    axis(
        pen.object("output-axis", "output axis"),
        start,
        output.centre,
        V3::y(),
        0.12 * size,
    );
    let mut pen = scene.pen(Layer::Axes, Role::Ink, from(second));
    pen.tone(crate::scene::Tone::Full)
        .object("crank-axis", "crank axis");
    // While the circle revolves about it, it must show on both sides of the torus.
    let overshoot = if first != second && (4..=5).contains(&step) {
        1.5 * geometry.last_link()
    } else {
        0.14 * size
    };
    if is_whole {
        axis(&mut pen, V3::zeros(), crank.centre, crank.axis(), overshoot);
    } else {
        let [from, to] = [-overshoot, overshoot].map(|reach| crank.centre + crank.axis() * reach);
        pen.line(from, to, Line::Axis);
    }

    let apart = |a: V3, b: V3| (a - b).norm() > SAME_PLACE * size;
    let mut pen = scene.pen(Layer::Coordinates, Role::Ink, common_normal);
    if apart(V3::zeros(), crank.centre) || (1..second).contains(&step) {
        pen.point("O", V3::zeros());
    }
    if apart(q(geometry), V3::zeros()) && apart(q(geometry), output.centre) {
        pen.point("Q", q(geometry));
    }
    let unused = first != second && (4..=5).contains(&step);
    pivot(
        scene,
        geometry.output_names()[1],
        output.centre,
        from(first),
        unused,
    );
    pivot(scene, "A", crank.centre, from(second), false);
}

fn draw_alpha(request: &Request, scene: &mut Scene, geometry: &Geometry, stage: Stage) {
    let arc = Circle {
        centre: V3::zeros(),
        x: V3::y(),
        y: V3::x(),
        radius: 0.13 * scene.size,
    };
    let alpha = angle::signed(arc.angle_of(&geometry.crank.axis()));
    let text = format!("α = {}°", request.number(alpha.to_degrees(), 6));
    let mut pen = request.dimension_pen(scene, "alpha", stage);
    for side in [0.0, alpha] {
        pen.line(arc.centre, 1.15 * arc.point(side), Line::Thin);
    }
    pen.angle(arc, 0.0, alpha)
        .label("α", text, arc.point(alpha / 2.0));
}

/// An arrow on the crank's circle that shows which way it turns.
pub fn draw_turning(pen: &mut Pen, request: &Request, crank: &Circle) {
    if request
        .circuit()
        .is_some_and(|circuit| circuit.crank_drives())
    {
        let lowest = crank.angle_of(&(crank.centre - request.eye().up));
        let [tail, tip] =
            [-0.1, 0.1].map(|turn| crank.point(lowest + turn * request.view.omega.signum()));
        pen.object("turning", "the way the crank turns")
            .add(crate::scene::Shape::Head { tip, tail });
    }
}

/// The corner of a plane at which its name is clear of what the plane holds.
pub fn upper_corner(request: &Request, corners: &[V3]) -> V3 {
    let up = request.eye().up;
    let highest = corners
        .iter()
        .max_by(|a, b| a.dot(&up).total_cmp(&b.dot(&up)));
    highest.copied().unwrap_or_default()
}

/// A point low on a circle, on the side away from `other`, at which to name it.
pub fn far_side(request: &Request, circle: &Circle, other: &V3) -> V3 {
    let eye = request.eye();
    let bearing = eye.right * (circle.centre - other).dot(&eye.right).signum() - eye.up;
    circle.point(circle.angle_of(&(circle.centre + bearing)))
}

/// Those of the frame are shown unasked in the steps that lay out the output axis and the crank axis.
pub fn draw_dimensions(
    request: &Request,
    scene: &mut Scene,
    geometry: &Geometry,
    pose: &Pose,
    steps: [Stage; 2],
) {
    let at = |name| pose.at(name);
    let [pin, pivot] = geometry.output_names();
    let origin = Some(V3::zeros());
    let q = Some(q(geometry));
    let mut spans = vec![("a", at("A"), at("B")), ("b", at("B"), at("C"))];
    if geometry.is_hinged() {
        spans.extend([("c", at("C"), at("D")), ("d", at(pin), at(pivot))]);
    } else {
        spans.push(("c", at(pin), at(pivot)));
    }
    request.draw_dimensions(scene, &spans);
    let [first, second] = steps;
    request.draw_dimension(scene, ("e", origin, q), first.clone());
    request.draw_dimension(scene, ("g", q, at(pivot)), first);
    request.draw_dimension(scene, ("f", at("A"), origin), second.clone());
    draw_alpha(request, scene, geometry, second);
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
    let [left, right] = range(circle.x);
    let [bottom, top] = range(circle.y);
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

pub fn draw_output_plane(
    request: &Request,
    scene: &mut Scene,
    geometry: &Geometry,
    holding: &[V3],
    stage: Stage,
) {
    let corners = patch(&geometry.output, holding, 0.04 * scene.size);
    let corner = upper_corner(request, &corners);
    scene
        .pen(Layer::OutputPlane, Role::Helper, stage)
        .object("output-plane-y-g", "output plane y = g")
        .film(corners, 1.0)
        .label("output plane", "output plane y = g", corner);
}

/// The plane through the crank axis and B, with the distances of the later joints from it.
pub fn draw_theorem(request: &Request, scene: &mut Scene, geometry: &Geometry, pose: &Pose) {
    let crank = &geometry.crank;
    let margin = 0.05 * scene.size;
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
    pen.object(
        "plane-through-the-crank-axis-and-b",
        "plane through the crank axis and B",
    )
    .film(corners, 1.3);
    for (name, at) in points {
        let foot = meridian.plane().foot(&at);
        let distance = meridian.plane().height(&at).abs();
        let text = if distance < SAME_POSE * margin {
            format!("{name} is in the plane")
        } else {
            format!("{name} is {} off", request.length(distance, 4))
        };
        pen.object(
            format!("theorem:{name}"),
            format!("distance of {name} from the plane"),
        )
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
            pen.object(format!("failure:{index}"), condition.to_string())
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
