//! A builder for each thing that a view can show.

mod chain;
mod existence;
mod four_bar;
mod frame;
pub mod map;
pub(super) mod plans;
pub mod plots;
mod positions;
mod slotted;
mod sphere_plane;
pub mod synthesis;
mod torus;

use super::{Picture, Request, Scene};
use crate::document::{Subject, View};
use crate::error::{Result, bad_input};
use crate::mechanism::{Kind, Solver};

impl Subject {
    pub fn suits(self, kind: Kind) -> bool {
        match self {
            Self::Extremes => matches!(kind, Kind::FiveLink | Kind::Rssr),
            Self::Synthesis | Self::Existence => kind == Kind::FourBar,
            _ => true,
        }
    }

    pub fn is_chart(self) -> bool {
        matches!(
            self,
            Self::Psi | Self::Dpsi | Self::D2psi | Self::Pressure | Self::Map
        )
    }

    /// It says something even about a mechanism that cannot be assembled.
    pub fn stands_alone(self) -> bool {
        matches!(self, Self::Synthesis | Self::Existence | Self::Map)
    }
}

impl Request<'_> {
    pub fn scene(&self) -> Result<Scene> {
        let (show, kind) = (self.view.show, self.mechanism.design.kind);
        match (show, &self.mechanism.solver) {
            _ if !show.suits(kind) => Err(bad_input!(
                "\"{show}\" cannot be shown for a {}",
                kind.name()
            )),
            _ if show.is_chart() => Err(bad_input!(
                "\"{show}\" is a plot, and has no steps, motion or 3D form"
            )),
            (Subject::Positions, _) => positions::scene(self),
            (Subject::Velocities, _) => plans::scene(self, plans::Order::Velocity),
            (Subject::Accelerations, _) => plans::scene(self, plans::Order::Acceleration),
            (Subject::Synthesis, _) => synthesis::scene(self),
            (Subject::Existence, _) => existence::scene(self),
            (_, Solver::Pair(pair)) if kind == Kind::FourBar => four_bar::scene(self, pair),
            (Subject::Construction, Solver::Pair(pair)) if kind == Kind::Rssr => {
                sphere_plane::scene(self, pair)
            }
            (_, Solver::Pair(pair)) => torus::scene(self, pair),
            (_, Solver::Slotted(slotted)) => slotted::scene(self, slotted),
            (_, Solver::Chain(chain)) => chain::scene(self, chain),
        }
    }

    /// The scene of one step.
    pub fn step(&self, step: usize) -> Result<Scene> {
        Request {
            view: &View {
                step,
                ..self.view.clone()
            },
            ..*self
        }
        .scene()
    }

    /// The number of steps; an error if there are none.
    pub fn step_count(&self) -> Result<usize> {
        match self.step(0)?.step_count() {
            0 => Err(bad_input!(
                "this picture of a {} has no construction steps",
                self.mechanism.design.kind.name()
            )),
            count => Ok(count),
        }
    }

    pub fn picture(&self) -> Result<Picture> {
        Ok(match self.view.show {
            _ if self.view.plate => Picture::Plate(
                (1..=self.step_count()?)
                    .map(|step| self.step(step))
                    .collect::<Result<_>>()?,
            ),
            Subject::Map => {
                let grid = map::grid(self.document, self.mechanism, self.view)?;
                Picture::Chart(map::chart(
                    self.document,
                    &grid,
                    &grid.outcomes().into_iter().map(Some).collect::<Vec<_>>(),
                    self.view.colour_by,
                ))
            }
            show if show.is_chart() => Picture::Chart(plots::chart(self, show)?),
            _ => Picture::Scene(self.scene()?),
        })
    }
}

fn lines(explanations: &[&str]) -> Vec<String> {
    explanations.iter().map(|line| (*line).to_owned()).collect()
}
