//! A general loop: each joint as its type, on its axis.

use super::solver::Chain;
use crate::document::Layer;
use crate::error::Result;
use crate::geometry::V3;
use crate::geometry::tolerance::drawing::SAME_PLACE;
use crate::language::t;
use crate::scene::{Line, Mark, Request, Role, Scene, Stage};

pub fn scene(request: &Request, chain: &Chain) -> Result<Scene> {
    let design = &chain.design;
    let letters = design.letters();
    let (pose, mut scene) = (
        request.pose(),
        request.blank(&[t!("chain-overview", letters)])?,
    );
    let skeleton = request.skeleton(&pose);
    request.draw_linkage(&mut scene, Stage::ALWAYS)?;
    request.draw_joint_axes(&mut scene, &skeleton, true);
    request.draw_extremes(&mut scene, &Stage::ON_REQUEST, Stage::ON_REQUEST);

    if let Some(end) = pose
        .joints
        .last()
        .map(|joint| joint.frame.translation.vector)
        .filter(|end| end.norm() > SAME_PLACE * request.rod_radius())
    {
        let text = t!("chain-gap", length = request.length(end.norm(), 3));
        let mut pen = scene.pen(Layer::Warnings, Role::Warning, Stage::when(!pose.closes()));
        pen.line(end, V3::zeros(), Line::Bold)
            .mark(end, Mark::Cross)
            .label("gap", text, end / 2.0);
    }
    let names: Vec<[String; 2]> = (1..=design.rows.len())
        .map(|joint| [format!("a{joint}"), format!("d{joint}")])
        .collect();
    let mut spans = Vec::new();
    for (index, (joint, row)) in pose.joints.iter().zip(&design.rows).enumerate() {
        let start = index.checked_sub(1).map_or_else(V3::zeros, |before| {
            pose.joints[before].frame.translation.vector
        });
        let (end, along) = (
            joint.frame.translation.vector,
            joint.frame.rotation * V3::x(),
        );
        let knee = end - along * row.numbers[0];
        spans.push((names[index][0].as_str(), Some(knee), Some(end)));
        spans.extend((row.numbers[2] != 0.0 && !row.kind.slides()).then_some((
            names[index][1].as_str(),
            Some(start),
            Some(knee),
        )));
    }
    request.draw_dimensions(&mut scene, &spans);
    Ok(scene)
}
