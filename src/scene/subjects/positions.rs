//! The position plan: numbered poses overlaid, with the paths of chosen points.

use crate::document::Layer;
use crate::error::Result;
use crate::geometry::V3;
use crate::geometry::tolerance::drawing::COINCIDENT;
use crate::language::t;
use crate::mechanism::{Gauge, Pose, Skeleton};
use crate::numbers::listed;
use crate::scene::linkage::ghost;
use crate::scene::{Cursor, Mark, Request, Role, Scene, Stage};

pub fn scene(request: &Request) -> Result<Scene> {
    let count = request.view.poses;
    let mut scene = request.blank(&[t!("plan-of-positions", count)])?;
    // A still figure shows the mechanism in one of its numbered poses.
    let at_rest = request.view.phi.is_none() && !request.steady && request.circuit().is_some();
    let request = &Request {
        cursor: if at_rest {
            Cursor::Time(1.0 / count as f64)
        } else {
            request.cursor
        },
        ..*request
    };
    scene.usually(Layer::Angles, false);
    request.draw_linkage(&mut scene, Stage::ALWAYS)?;
    request.draw_joint_axes(&mut scene, &request.skeleton(&request.pose()), false);
    if request.circuit().is_none() {
        return Ok(scene);
    }
    let poses = request.cycle(count);
    let size = scene.size;
    let probe = request.cycle(7);
    let moves = |index: &usize| {
        probe.iter().any(|pose| {
            (pose.points[*index].at - probe[0].points[*index].at).norm() > COINCIDENT * size
        })
    };
    let moving: Vec<usize> = (0..probe[0].points.len()).filter(moves).collect();
    if request.view.trace.is_empty() {
        request.draw_paths(
            &mut scene,
            &moving
                .iter()
                .map(|index| probe[0].points[*index].name.clone())
                .collect::<Vec<_>>(),
        )?;
    }
    let mut pen = scene.pen(Layer::Positions, Role::Ink, Stage::ALWAYS);
    for (number, pose) in poses.iter().enumerate() {
        ghost(
            pen.object(format!("position:{number}"), t!("plan-position", number)),
            &request.skeleton(pose),
            None,
        );
    }
    // The crank's end and the output's end carry the numbers. Shafts that only spin get a dial instead.
    let dial = |pose: &Pose, of_output: bool| match (request.skeleton(pose), of_output) {
        (
            Skeleton {
                input: Some(Gauge::Turn(circle)),
                ..
            },
            false,
        ) => Some(circle.point(pose.phi)),
        (
            Skeleton {
                output: Some(Gauge::Turn(circle)),
                ..
            },
            true,
        ) => Some(circle.point(pose.psi)),
        _ => None,
    };
    let joints: Vec<usize> = moving
        .iter()
        .copied()
        .filter(|index| {
            *index < probe[0].points.len() - request.mechanism.design.link_points().len()
        })
        .collect();
    for (index, role) in [
        (joints.first(), Role::Crank),
        (joints[1.min(joints.len())..].last(), Role::Output),
    ] {
        let place = |pose: &Pose| {
            index.map_or_else(
                || dial(pose, role == Role::Output),
                |index| Some(pose.points[*index].at),
            )
        };
        // Poses that fall together share a label.
        let mut groups: Vec<(V3, Vec<String>)> = Vec::new();
        for (number, at) in poses
            .iter()
            .enumerate()
            .step_by(count.div_ceil(24))
            .filter_map(|(number, pose)| Some((number, place(pose)?)))
        {
            match groups
                .iter_mut()
                .find(|group| (group.0 - at).norm() < 0.006 * size)
            {
                Some(group) => group.1.push(number.to_string()),
                None => groups.push((at, vec![number.to_string()])),
            }
        }
        for (at, numbers) in groups {
            let id = format!(
                "{} {}",
                if role == Role::Crank {
                    "crank"
                } else {
                    "output"
                },
                numbers[0]
            );
            pen.role(role)
                .object(&id, t!("plan-position", number = numbers[0]))
                .mark(at, Mark::Ring)
                .label(id, listed(&numbers), at);
        }
    }
    Ok(scene)
}
