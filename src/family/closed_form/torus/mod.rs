//! The nine steps of the torus construction, for the five-link and the RSSR.

mod construction;
mod positions;
mod revolve;

use super::frame;
use crate::document::Layer;
use crate::error::Result;
use crate::scene::{Request, Role, Scene, Stage};
use construction::Construction;

pub fn scene(request: &Request, steps: &[&str; 10]) -> Result<Scene> {
    let construction = Construction::new(request)?;
    let geometry = construction.geometry;
    let mut scene = request.blank(steps)?;
    scene.position = Some(construction.position);
    scene.terse_angles = true;

    request.draw_linkage(&mut scene, Stage::steps_and_overview(0..=0))?;
    construction.stand_in_position(&mut scene)?;
    frame::draw_axes(&mut scene, geometry, [1, 2], Stage::steps(1..=2));
    construction.crank_plane(&mut scene);
    construction.tori(&mut scene);
    construction.crossings(&mut scene);
    construction.crank_positions(&mut scene);
    if scene.step == 0 {
        request.draw_extremes(&mut scene, &Stage::ALWAYS, Stage::ON_REQUEST);
    } else if scene.step >= 7 && construction.found.is_empty() {
        scene
            .notes
            .push("No stationary position of this circuit lies on a torus.".to_owned());
    }
    if scene.step == 0 {
        let mut pen = scene.pen(Layer::CrankCircle, Role::Crank, Stage::ALWAYS);
        frame::draw_turning(&mut pen, request, &geometry.crank);
    }
    frame::draw_dimensions(
        request,
        &mut scene,
        geometry,
        &request.pose(),
        [Stage::steps(1..=1), Stage::steps(2..=2)],
    );
    frame::draw_theorem(request, &mut scene, geometry, &request.pose());
    Ok(scene)
}
