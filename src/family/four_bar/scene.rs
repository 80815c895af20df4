//! The planar four-bar, and the construction of its extreme positions.

use crate::document::Layer;
use crate::error::Result;
use crate::family::closed_form::frame;
use crate::geometry::Circle;
use crate::language::{Message, message, t};
use crate::mechanism::Stop;
use crate::mechanism::two_pivot::TwoPivot;

use crate::scene::{Line, Request, Role, Scene, Stage};

const EXPLANATIONS: [Message; 4] = [
    message!("four-bar-overview"),
    message!("four-bar-step-circles"),
    message!("four-bar-step-in-line"),
    message!("four-bar-step-cross"),
];

pub fn scene(request: &Request, solver: &TwoPivot) -> Result<Scene> {
    let geometry = &solver.geometry;
    let pose = request.pose();
    let mut scene = request.blank(&EXPLANATIONS.map(Message::text))?;
    let (crank, output) = (geometry.crank, geometry.output);
    request.draw_linkage(&mut scene, Stage::steps_and_overview(0..=1))?;
    if !scene
        .items
        .iter()
        .any(|item| item.layer == Layer::Mechanism)
    {
        let mut pen = scene.pen(Layer::Letters, Role::Ink, Stage::ALWAYS);
        request.build().supports(
            pen.point("A", crank.centre).point("D", output.centre),
            &request.skeleton(&pose),
        );
    }
    scene
        .pen(Layer::Axes, Role::Ink, Stage::ALWAYS)
        .object("frame-ad", t!("meaning-frame-ad"))
        .line(crank.centre, output.centre, Line::Axis);
    scene
        .pen(
            Layer::CrankCircle,
            Role::Crank,
            Stage::steps_and_overview(1..=3),
        )
        .object("circle-of-b", t!("four-bar-circle-of-b"))
        .circle(crank, Line::Plain);
    let rocks = request
        .circuit()
        .is_some_and(|circuit| circuit.limits.is_some());
    let stage = Stage::steps(1..=3).and_overview_if(!rocks);
    scene
        .pen(Layer::OutputCircle, Role::Output, stage)
        .object("circle-of-c", t!("four-bar-circle-of-c"))
        .circle(output, Line::Plain);
    for (stop, radius) in [
        (Stop::External, geometry.last_link() + crank.radius),
        (Stop::Internal, (geometry.last_link() - crank.radius).abs()),
    ] {
        let circle = crank.with_radius(radius);
        let mut pen = scene.pen(Layer::Construction, Some(stop).into(), Stage::steps(2..=3));
        pen.object(stop.id(), t!("four-bar-stop-circle", stop = stop.id()))
            .circle(circle, Line::Bold)
            .label(
                stop.id(),
                format!("R = {}", request.number(radius, 6)),
                circle.point(2.2),
            );
    }
    if !pose.closes() {
        let reach = Circle::flat(crank.point(pose.phi), geometry.last_link());
        scene
            .pen(Layer::Warnings, Role::Coupler, Stage::ALWAYS)
            .object("reach-of-the-coupler", t!("four-bar-reach"))
            .circle(reach, Line::Bold);
    }
    request.draw_extremes(
        &mut scene,
        &Stage::steps_and_overview(3..=3),
        Stage::steps_and_overview(3..=3),
    );
    frame::draw_failures(&mut scene, geometry);
    let at = |name| pose.at(name);
    request.draw_dimensions(
        &mut scene,
        &[
            ("l0", at("D"), at("A")),
            ("l1", at("A"), at("B")),
            ("l2", at("B"), at("C")),
            ("l3", at("C"), at("D")),
        ],
    );
    Ok(scene)
}
