//! From a request to its picture: a family's own, or one that all families have.

use crate::document::{Subject, View};
use crate::error::{Result, bad_input};
use crate::scene::subjects::{map, plans, plots, positions};
use crate::scene::{Picture, Request, Scene};

impl Request<'_> {
    pub fn scene(&self) -> Result<Scene> {
        let family = self.document.family();
        match self.view.show {
            show if !family.shows(show) => Err(bad_input!(
                "\"{show}\" cannot be shown for a {}",
                family.kind().id()
            )),
            show if show.is_chart() => Err(bad_input!(
                "\"{show}\" is a plot, and has no steps, motion or 3D form"
            )),
            Subject::Positions => positions::scene(self),
            Subject::Velocities => plans::scene(self, plans::Order::Velocity),
            Subject::Accelerations => plans::scene(self, plans::Order::Acceleration),
            _ => family.scene(self),
        }
    }

    /// The scene of one step.
    pub fn step(&self, step: usize) -> Result<Scene> {
        let view = &View {
            step,
            ..self.view.clone()
        };
        Request { view, ..*self }.scene()
    }

    /// The number of steps; an error if there are none.
    pub fn step_count(&self) -> Result<usize> {
        match self.step(0)?.step_count() {
            0 => Err(bad_input!(
                "this picture of a {} has no construction steps",
                self.document.kind.id()
            )),
            count => Ok(count),
        }
    }

    pub fn picture(&self) -> Result<Picture> {
        Ok(match self.view.show {
            _ if self.view.plate => {
                let steps = (1..=self.step_count()?).map(|step| self.step(step));
                Picture::Plate(steps.collect::<Result<_>>()?)
            }
            Subject::Map => {
                let grid = map::grid(self.document, self.mechanism, self.view)?;
                let outcomes: Vec<_> = grid.outcomes().into_iter().map(Some).collect();
                Picture::Chart(map::chart(
                    self.document,
                    self.mechanism,
                    &grid,
                    &outcomes,
                    self.view.colour_by,
                ))
            }
            show if show.is_chart() => Picture::Chart(plots::chart(self, show)?),
            _ => Picture::Scene(self.scene()?),
        })
    }
}
