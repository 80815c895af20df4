//! What the closed forms draw beside any construction: dimensions, the theorem, and failures.

use crate::document::Layer;
use crate::geometry::tolerance::SAME_POSE;
use crate::geometry::{Circle, V3, angle};
use crate::language::t;
use crate::mechanism::Pose;
use crate::mechanism::two_pivot::Geometry;
use crate::scene::{Line, Mark, Pen, Request, Role, Scene, Stage};

fn q(geometry: &Geometry) -> V3 {
    V3::z() * geometry.output.centre.z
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
        pen.object("turning", t!("crank-turning"))
            .add(crate::scene::Shape::Head { tip, tail });
    }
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
fn patch(circle: &Circle, points: &[V3], margin: f64) -> Vec<V3> {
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
    pen.object("plane-through-the-crank-axis-and-b", t!("theorem-plane"))
        .film(corners, 1.3);
    for (name, at) in points {
        let foot = meridian.plane().foot(&at);
        let distance = meridian.plane().height(&at).abs();
        let text = if distance < SAME_POSE * margin {
            t!("theorem-holds", name)
        } else {
            t!(
                "theorem-fails",
                name,
                distance = request.length(distance, 4)
            )
        };
        pen.object(format!("theorem:{name}"), t!("theorem-distance", name))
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
                .push(t!("no-assembly-in-ranges", ranges, condition));
        }
    }
}
