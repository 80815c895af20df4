//! The order in which things happen.

use bevy::ecs::schedule::{ScheduleLabel, SingleThreadedExecutor};
use bevy::ecs::system::{SystemParam, SystemParamItem, SystemState};
use bevy::prelude::*;

/// The order of one frame. Panels and 3D view come from the same state, so labels never lag behind.
#[derive(SystemSet, Clone, Debug, PartialEq, Eq, Hash)]
pub enum Phase {
    /// Take in what has happened outside: time, changed files, finished jobs.
    Listen,
    /// Lay out the panels, which runs [`Solve`] and [`Compose`].
    Interface,
    /// Hand the result to the engine.
    Show,
}

/// Brings the mechanism up to date with the document. It runs after each panel, so none sees an edit half made.
#[derive(ScheduleLabel, Clone, Debug, PartialEq, Eq, Hash)]
pub struct Solve;

/// Brings the 3D picture up to date with the session.
#[derive(ScheduleLabel, Clone, Debug, PartialEq, Eq, Hash)]
pub struct Compose;

pub fn plugin(app: &mut App) {
    let phases = (Phase::Listen, Phase::Interface, Phase::Show);
    app.configure_sets(Update, phases.chain());
    for mut schedule in [Schedule::new(Solve), Schedule::new(Compose)] {
        // These are short chains that run many times in a frame; threads would only cost time.
        schedule.set_executor(SingleThreadedExecutor::new());
        app.add_schedule(schedule);
    }
}

/// Lends a system parameter to code that holds the whole world, such as a command or a dialog.
pub fn with<P: SystemParam + 'static, R>(
    world: &mut World,
    act: impl FnOnce(SystemParamItem<P>) -> R,
) -> R {
    let mut state = SystemState::<P>::new(world);
    let parameter = state.get_mut(world);
    act(parameter.expect("the plugins have added their resources"))
}
