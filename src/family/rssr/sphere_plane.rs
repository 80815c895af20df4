//! The five steps that find the RSSR's position at one crank angle.

use crate::document::Layer;
use crate::error::Result;
use crate::family::closed_form::frame;
use crate::geometry::tolerance::SAME_POSE;
use crate::geometry::{Circle, Revolution, Sphere, SphereCut, V3, angle, runs_where, trace};
use crate::mechanism::two_pivot::TwoPivot;
use crate::scene::{Cut, Line, Mark, Request, Role, Scene, Stage, Tone};
use std::f64::consts::TAU;

const EXPLANATIONS: [&str; 6] = [
    "C is where its own circle crosses the section of the sphere of radius b about B.",
    "Lay out the frame, and turn the crank AB to the angle φ.",
    "C is at the distance b from B, so it lies on this sphere.",
    "C also lies in the output plane y = g, which cuts the sphere in a circle of radius r₁.",
    "C is at the distance c from D, on this circle in the same plane.",
    "The two crossings are the two assemblies of C; each gives a ψ.",
];

pub fn scene(request: &Request, solver: &TwoPivot) -> Result<Scene> {
    let geometry = &solver.geometry;
    let pose = request.pose();
    let mut scene = request.blank(&EXPLANATIONS)?;
    let (output, step) = (geometry.output, scene.step);
    scene.terse_angles = step == 0;
    scene.usually(Layer::Angles, matches!(step, 0 | 1 | 5));
    let sphere = Sphere {
        centre: geometry.crank.point(pose.phi),
        radius: geometry.last_link(),
    };
    if (1..5).contains(&step) {
        // Until C is found, only the crank can be drawn.
        let cursor = crate::scene::Cursor::Open(pose.phi);
        Request { cursor, ..*request }.draw_linkage(&mut scene, Stage::ALWAYS)?;
    } else {
        request.draw_linkage(&mut scene, Stage::ALWAYS)?;
    }
    frame::draw_axes(&mut scene, geometry, [1, 1], Stage::steps(1..=1));
    scene
        .pen(
            Layer::CrankCircle,
            Role::Crank,
            Stage::steps_and_overview(1..=1),
        )
        .object("circle-of-b", "circle of B")
        .circle(geometry.crank, Line::Plain);
    let cut = if step == 2 {
        Cut::Whole
    } else {
        request.cut_open(output.plane())
    };
    let mut pen = scene.pen(
        Layer::Sphere,
        Role::Helper,
        Stage::steps_and_overview(2..=5),
    );
    pen.tone(Tone::Full)
        .object("sphere", "sphere of radius b about B");
    pen.body(Revolution::of_sphere(&sphere, V3::z()), cut, false);
    if step <= 2 {
        pen.label_on_body("sphere", "sphere about B", &request.eye(), None);
    }
    let eye = request.eye();
    let outline = Circle {
        centre: sphere.centre,
        x: eye.right,
        y: eye.up,
        radius: sphere.radius,
    };
    if let Cut::Plane(plane) = cut {
        // The outline of what is cut away keeps it a sphere to the eye.
        let whole = trace(|angle| outline.point(angle), 0.0, TAU, pen.tolerance());
        for run in runs_where(&whole, |point| plane.height(point)) {
            pen.path(run, Line::Hair);
        }
    } else {
        pen.role(Role::Ink).radius(
            "b",
            format!("b = {}", request.length(sphere.radius, 6)),
            outline,
            -0.7,
        );
    }
    if request.steady && step != 1 {
        let eye = request.eye();
        let reach = [eye.right, -eye.right, eye.up, -eye.up].map(|side| side * sphere.radius);
        scene.envelope.extend((0..12).flat_map(|i| {
            reach.map(|side| {
                geometry
                    .crank
                    .point(f64::from(i) * std::f64::consts::FRAC_PI_6)
                    + side
            })
        }));
    }
    let foot = output.plane().foot(&sphere.centre);
    let held =
        [output.x, -output.x, output.y, -output.y].map(|side: V3| foot + side * sphere.radius);
    frame::draw_output_plane(request, &mut scene, geometry, &held, Stage::steps(3..=3));

    let mut pen = scene.pen(
        Layer::Section,
        Role::Coupler,
        Stage::steps_and_overview(3..=5),
    );
    if let SphereCut::Circle(section) = sphere.cut(&output.plane()) {
        pen.tone(Tone::Full)
            .object("section-of-the-sphere", "section of the sphere")
            .circle(section, Line::Bold);
        if step == 3 {
            let rim = section.point(2.2);
            pen.line(sphere.centre, section.centre, Line::Guide)
                .point("B′", section.centre)
                .arrow(section.centre, rim, Line::Thin);
            pen.label(
                "r1",
                format!("r₁ = {}", request.length(section.radius, 5)),
                section.centre.lerp(&rim, 0.6),
            );
        }
    }
    let mut pen = scene.pen(Layer::MeshSection, Role::Ink, Stage::ON_REQUEST);
    if pen.is_on() {
        for path in crate::geometry::join(
            geometry
                .mesh_position(pose.phi)
                .section
                .iter()
                .map(|ends| ends.to_vec())
                .collect(),
            0.0,
        ) {
            pen.object(
                "section-of-the-meshed-sphere",
                "section of the meshed sphere",
            )
            .path(path, Line::Thin);
        }
    }
    let mut pen = scene.pen(
        Layer::OutputCircle,
        Role::Output,
        Stage::steps_and_overview(4..=5),
    );
    pen.tone(Tone::Full)
        .object("circle-of-c", "circle of C")
        .circle(output, if step == 4 { Line::Bold } else { Line::Plain });

    if matches!(step, 0 | 4) {
        pen.label(
            "output circle",
            "circle of C",
            frame::far_side(request, &output, &sphere.centre),
        );
    }

    let mut pen = scene.pen(
        Layer::Construction,
        Role::Coupler,
        Stage::steps_and_overview(5..=5),
    );
    for other in output
        .cross_sphere(&sphere)
        .isolated()
        .iter()
        .filter(|root| !pose.closes() || angle::signed(root.at - pose.psi).abs() > SAME_POSE)
    {
        let at = output.point(other.at);
        pen.object("the-other-assembly", "the other assembly")
            .path(vec![sphere.centre, at, output.centre], Line::Plain)
            .object("point:C*", "C*")
            .mark(at, Mark::Dot);
        pen.label(
            "C*",
            if step == 5 {
                format!("C*, ψ = {}", request.direction(other.at, 1))
            } else {
                "C*".to_owned()
            },
            at,
        );
    }
    if step == 0 {
        request.draw_extremes(&mut scene, &Stage::ON_REQUEST, Stage::ON_REQUEST);
    }
    frame::draw_failures(&mut scene, geometry);
    frame::draw_dimensions(request, &mut scene, geometry, &pose, [Stage::ON_REQUEST; 2]);
    frame::draw_theorem(request, &mut scene, geometry, &pose);
    Ok(scene)
}
