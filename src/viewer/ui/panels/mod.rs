//! The panels, a file for each. One that suits only some designs or subjects shows itself only for those.

mod building;
mod checking;
mod circuits;
mod convert;
mod copy;
mod details;
mod dimensions;
pub mod drafting;
mod existence;
mod facts;
mod joints;
mod law;
mod layers;
mod lettering;
mod map;
mod map_options;
mod menu;
mod notice;
mod plans;
mod plots;
mod points;
mod solver;
mod steps;
mod synthesis;
mod tabs;
mod timeline;

use bevy::prelude::App;

/// Within a dock, panels stand in this order.
pub fn plugin(app: &mut App) {
    app.add_plugins((menu::plugin, tabs::plugin, timeline::plugin, steps::plugin))
        .add_plugins((circuits::plugin, plots::plugin, dimensions::plugin))
        .add_plugins((drafting::plugin, building::plugin, facts::plugin))
        .add_plugins((joints::plugin, law::plugin))
        .add_plugins((synthesis::plugin, existence::plugin, plans::plugin))
        .add_plugins((map::plugin, map_options::plugin))
        .add_plugins((
            checking::plugin,
            points::plugin,
            layers::plugin,
            lettering::plugin,
        ))
        .add_plugins((details::plugin, solver::plugin))
        .add_plugins(notice::plugin);
}
