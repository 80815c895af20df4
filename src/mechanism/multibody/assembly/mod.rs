//! Every assembly at given inputs: group by group, each by a method that misses no root.

mod group_equations;
mod groups;
mod homotopy;
mod quadrics;
mod ties;
mod tracker;

pub use quadrics::Found;

use super::joint::State;
use super::mobility::Survey;
use super::model::Model;
use super::progress::Stage;
use super::screw::Frame;
use group_equations::GroupEquations;
use groups::{Group, Shape};
use std::collections::HashMap;
use ties::Structure;

/// Each dyad doubles the assemblies, so a long mechanism has more than anyone could look at.
pub const MOST_ASSEMBLIES: usize = 4096;

/// The order in which the bodies are solved. It holds for all values of the inputs.
#[derive(Clone, Debug)]
pub struct Plan {
    groups: Vec<Group>,
    negligible: f64,
}

impl Plan {
    /// `None` if the mechanism has no polynomial equations.
    pub fn new(model: &Model, survey: &Survey) -> Option<Self> {
        let readings: Vec<f64> = model
            .inputs
            .iter()
            .map(|input| input.read(&survey.probe))
            .collect();
        let structure = Structure::new(model, &readings)?;
        let negligible = survey.precision.negligible;
        let poses = structure.body_poses(&survey.probe.poses);
        Some(Self {
            groups: groups::split(&structure, &poses, negligible),
            negligible,
        })
    }

    /// The number of bodies in each group.
    pub fn group_sizes(&self) -> Vec<usize> {
        self.groups.iter().map(|group| group.bodies.len()).collect()
    }

    /// States that nearly close at these readings of the inputs. If complete, every assembly is
    /// next to one of them.
    pub fn candidates(
        &self,
        model: &Model,
        readings: &[f64],
        most_work: usize,
        stage: Stage,
    ) -> Found<State> {
        let Some(structure) = Structure::new(model, readings) else {
            return Found::none(false);
        };
        let shape = |body| Shape::of(&structure, body, self.negligible);
        let shapes: Vec<Shape> = (0..structure.body_count).map(shape).collect();
        let mut found = Found::none(true);
        let fixed = (0..structure.body_count).map(|body| (body == 0).then(Frame::identity));
        let mut partial: Vec<Vec<Option<Frame>>> = vec![fixed.collect()];
        for (index, group) in self.groups.iter().enumerate() {
            let stage = stage.part(index, self.groups.len());
            // A group is solved once for each placing of the bodies that it hangs on.
            let mut solved: HashMap<Vec<u64>, Vec<Vec<Frame>>> = HashMap::new();
            let mut extended = Vec::new();
            for (index, known) in partial.iter().enumerate() {
                let placings = solved
                    .entry(supports(&structure, group, known))
                    .or_insert_with(|| {
                        let equations = GroupEquations::new(&shapes, group, known);
                        let allowance = most_work.saturating_sub(found.work);
                        let stage = stage.part(index, partial.len());
                        let roots = (equations.system(&structure)).real_roots(
                            self.negligible,
                            allowance,
                            stage,
                        );
                        found.complete &= roots.complete;
                        found.work += roots.work;
                        distinct(roots.all.iter().filter_map(|root| equations.poses(root)))
                    });
                for poses in placings {
                    let mut known = known.clone();
                    (group.bodies.iter().zip(poses))
                        .for_each(|(body, pose)| known[*body] = Some(*pose));
                    extended.push(known);
                }
                if extended.len() > MOST_ASSEMBLIES {
                    found.complete = false;
                    extended.truncate(MOST_ASSEMBLIES);
                    break;
                }
            }
            partial = extended;
        }
        let state = |poses: Vec<Option<Frame>>| {
            let mut state =
                model.state_of(&structure.link_poses(poses.into_iter().flatten().collect()));
            for (_, freedom) in model.inputs.iter().filter_map(|input| input.freedom()) {
                state[freedom] = structure.held_state[freedom];
            }
            state
        };
        found.all = partial.into_iter().map(state).collect();
        found
    }
}

/// The bits of the poses of the known bodies that a group is tied to.
fn supports(structure: &Structure, group: &Group, known: &[Option<Frame>]) -> Vec<u64> {
    let touches = |bodies: &[usize; 2]| bodies.iter().any(|body| group.bodies.contains(body));
    let tied = structure
        .ties
        .iter()
        .map(|tie| tie.bodies)
        .filter(touches)
        .flatten();
    let numbers = tied
        .filter_map(|body| known[body])
        .flat_map(|pose| pose.to_homogeneous().data.0);
    numbers.flatten().map(f64::to_bits).collect()
}

/// Drops repeated placings, which would multiply from group to group.
fn distinct(placings: impl Iterator<Item = Vec<Frame>>) -> Vec<Vec<Frame>> {
    use crate::geometry::tolerance::multibody::SAME_ROOT;
    let alike =
        |(a, b): (&Frame, &Frame)| (a.to_homogeneous() - b.to_homogeneous()).norm() < SAME_ROOT;
    let mut kept: Vec<Vec<Frame>> = Vec::new();
    for poses in placings {
        if !kept.iter().any(|other| other.iter().zip(&poses).all(alike)) {
            kept.push(poses);
        }
    }
    kept
}
