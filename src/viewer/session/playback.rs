//! Letting time pass: the crank or a dimension moves while playing, and a new step draws itself.

use super::moment::Playback;
use super::navigator::Navigator;
use crate::viewer::schedule::Phase;
use bevy::prelude::*;
use bevy::window::RequestRedraw;
use std::time::Instant;

/// How long a step's drawing takes, in seconds.
const REVEAL_SECONDS: f64 = 2.5;
/// A longer wait between frames, in seconds, is a stall, which the motion does not try to make up for.
const LONGEST_TICK: f64 = 0.5;

pub fn plugin(app: &mut App) {
    app.init_resource::<Playback>()
        .add_message::<RequestRedraw>()
        .add_systems(Update, advance.in_set(Phase::Listen));
}

fn advance(
    mut navigator: Navigator,
    mut document: ResMut<super::OpenDocument>,
    mut sliders: ResMut<super::Sliders>,
    mut last_tick: Local<Option<Instant>>,
    mut redraw: MessageWriter<RequestRedraw>,
) {
    if !navigator.playback.playing && !navigator.moment.is_revealing() {
        *last_tick = None;
        return;
    }
    let elapsed = last_tick.replace(Instant::now()).map(|tick| tick.elapsed());
    let seconds = elapsed.unwrap_or_default().as_secs_f64().min(LONGEST_TICK);
    let degrees = navigator.playback.speed * seconds;
    match (navigator.playback.playing, document.kind.has_links()) {
        (true, true) => navigator.turn(degrees),
        (true, false) => sliders.advance(&mut document, degrees / 360.0),
        _ => {}
    }
    navigator.moment.reveal = (navigator.moment.reveal + seconds / REVEAL_SECONDS).min(1.0);
    redraw.write(RequestRedraw);
}
