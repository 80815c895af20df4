//! The settings of the position, velocity and acceleration plans.

use crate::document::{Subject, View};
use crate::language::{message, t};
use crate::mechanism::Scale;
use crate::viewer::session::{Navigator, Notice};
use crate::viewer::ui::layout::{AddPanel, Dock};
use crate::viewer::ui::widgets::{self, Field};
use bevy::prelude::{App, InMut, ResMut};
use bevy_egui::egui::Ui;

const RPM_PER_RADIAN_PER_SECOND: f64 = 30.0 / std::f64::consts::PI;
/// The slowest crank that a view allows; a plan of one at rest has no scale.
const LEAST_SPEED: f64 = 1e-9;

pub fn plugin(app: &mut App) {
    app.add_panel(Dock::Design, panel);
}

fn crank_speed(ui: &mut Ui, notice: &mut Notice, omega: f64, turns: bool) -> Option<f64> {
    widgets::heading(ui, t!("plans-crank-speed"));
    let unit = if turns {
        message!("plans-radians-per-second")
    } else {
        message!("plans-per-second")
    };
    let mut new = Field::number(unit, 0.02, -1e6..=1e6).show_named(ui, notice, omega);
    if turns {
        let field = Field::number(message!("plans-rpm"), 0.5, -1e7..=1e7);
        let rpm = field.show_named(ui, notice, omega * RPM_PER_RADIAN_PER_SECOND);
        new = new.or(rpm.map(|rpm| rpm / RPM_PER_RADIAN_PER_SECOND));
    }
    new.filter(|omega| omega.abs() >= LEAST_SPEED)
}

fn panel(InMut(ui): InMut<Ui>, mut navigator: Navigator, mut notice: ResMut<Notice>) {
    match navigator.view.show {
        Subject::Velocities | Subject::Accelerations => {
            let turns = navigator.mechanism.scales().input == Scale::Angle;
            if let Some(omega) = crank_speed(ui, &mut notice, navigator.view.omega, turns) {
                navigator.view.omega = omega;
            }
        }
        Subject::Positions => {
            widgets::heading(ui, t!("plans-positions"));
            let field = Field::number(message!("plans-poses"), 0.1, 1.0..=View::MOST_POSES as f64);
            if let Some(poses) = field.show_named(ui, &mut notice, navigator.view.poses as f64) {
                navigator.view.poses = poses.round() as usize;
            }
        }
        _ => {}
    }
}
