//! The five steps that find the RSSR's position at one crank angle. They are a file in
//! `assets/constructions`; the mechanism is drawn here.

use crate::document::Layer;
use crate::error::Result;
use crate::family::closed_form::frame;
use crate::family::construction::built_in::BuiltIn;
use crate::language::t;
use crate::mechanism::two_pivot::{Geometry, TwoPivot};
use crate::scene::{Request, Scene, Stage};
use std::f64::consts::FRAC_PI_6;

pub fn scene(request: &Request, solver: &TwoPivot) -> Result<Scene> {
    let geometry = &solver.geometry;
    let pose = request.pose();
    let construction = BuiltIn::named("rssr-sphere")?;
    let angles = [
        ("phi", pose.phi.to_degrees()),
        ("psi_near", pose.psi.to_degrees()),
    ];
    let evaluation = construction.evaluate(request.mechanism, &angles);
    let mut explanations = request.titles(&evaluation, construction.steps());
    explanations.insert(0, t!("rssr-sphere-overview").to_owned());
    let mut scene = request.blank(&explanations)?;
    let step = scene.step;
    scene.terse_angles = step == 0;
    scene.usually(Layer::Angles, matches!(step, 0 | 1 | 5));
    if (1..5).contains(&step) {
        // Until C is found, only the crank can be drawn.
        let cursor = crate::scene::Cursor::Open(pose.phi);
        Request { cursor, ..*request }.draw_linkage(&mut scene, Stage::ALWAYS)?;
    } else {
        request.draw_linkage(&mut scene, Stage::ALWAYS)?;
    }

    request.draw_built_in(&mut scene, &evaluation, construction.steps());
    if request.steady && step != 1 {
        hold_sphere(request, &mut scene, geometry);
    }
    if step == 0 {
        request.draw_extremes(&mut scene, &Stage::ON_REQUEST, Stage::ON_REQUEST);
    }
    frame::draw_failures(&mut scene, geometry);
    frame::draw_dimensions(request, &mut scene, geometry, &pose, [Stage::ON_REQUEST; 2]);
    frame::draw_theorem(request, &mut scene, geometry, &pose);
    Ok(scene)
}

/// Keeps room in the frame for the sphere wherever the crank takes it.
fn hold_sphere(request: &Request, scene: &mut Scene, geometry: &Geometry) {
    let eye = request.eye();
    let sides = [eye.right, -eye.right, eye.up, -eye.up];
    for twelfth in 0..12 {
        let centre = geometry.crank.point(f64::from(twelfth) * FRAC_PI_6);
        scene
            .envelope
            .extend(sides.map(|side| centre + side * geometry.last_link()));
    }
}
