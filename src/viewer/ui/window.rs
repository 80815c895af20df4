//! Running the panels in a real window: as many passes in each frame as its input needs.

use super::input::InputQueue;
use super::{layout, theme};
use crate::viewer::probe::Controls;
use crate::viewer::render::WindowCamera;
use crate::viewer::schedule::Phase;
use crate::viewer::session::Preferences;
use bevy::prelude::*;
use bevy::window::WindowEvent;
use bevy_egui::{
    EguiClipboard, EguiContext, EguiContextSettings, EguiFullOutput, EguiGlobalSettings, EguiInput,
    EguiPlugin, PrimaryEguiContext, egui,
};

/// After so many passes a frame is drawn, and the rest of the input waits for the next.
const MOST_PASSES: usize = 64;
const DOUBLE_CLICK_SECONDS: f64 = 0.3;

pub fn plugin(app: &mut App) {
    // Our shader for the panels binds one texture at a time.
    let egui = EguiPlugin {
        bindless_mode_array_size: None,
    };
    app.add_plugins(egui)
        .init_resource::<InputQueue>()
        .add_systems(Update, queue_input.in_set(Phase::Listen))
        .add_systems(Update, run_passes.in_set(Phase::Interface));
    let world = app.world_mut();
    let mut settings = world.resource_mut::<EguiGlobalSettings>();
    settings.auto_create_primary_context = false;
    // These come through the queue instead.
    let input = &mut settings.input_system_settings;
    input.run_write_window_pointer_moved_messages = false;
    input.run_write_pointer_button_messages = false;
    input.run_write_mouse_wheel_messages_system = false;
    input.run_write_keyboard_input_messages_system = false;
    input.run_write_ime_messages_system = false;
    // The passes are run early in the frame, so that what they change is drawn in the same frame.
    let by_hand = EguiContextSettings {
        run_manually: true,
        ..default()
    };
    let camera = window_camera(world);
    world
        .entity_mut(camera)
        .insert((PrimaryEguiContext, by_hand));
}

fn window_camera(world: &mut World) -> Entity {
    let mut cameras = world.query_filtered::<Entity, With<WindowCamera>>();
    cameras.single(world).expect("the window has one camera")
}

fn queue_input(mut events: MessageReader<WindowEvent>, mut queue: ResMut<InputQueue>) {
    events.read().for_each(|event| queue.push(event));
}

/// Events have no time of their own, only that of the frame that finds them, so clicks must not be timed closely.
fn allow_for_slow_frames(context: &egui::Context, time: &Time<Real>) {
    let was_drawing = context.has_requested_repaint();
    let lateness = if was_drawing {
        time.delta_secs_f64()
    } else {
        0.0
    };
    context.options_mut(|options| {
        options.input_options.max_click_duration = f64::INFINITY;
        options.input_options.max_double_click_delay = DOUBLE_CLICK_SECONDS + lateness;
    });
}

fn scale_interface(context: &egui::Context, world: &mut World) {
    let window = world.query::<&Window>().single(world);
    let shrinkage = window.map_or(1.0, |window| theme::shrinkage(window.size()));
    let scale = world.resource::<Preferences>().interface_scale * shrinkage;
    if scale != context.zoom_factor() {
        context.set_zoom_factor(scale);
    }
}

fn run_passes(world: &mut World) {
    let camera = window_camera(world);
    let mut parts = world.query::<(&mut EguiContext, &mut EguiInput)>();
    let (mut context, mut input) = parts.get_mut(world, camera).expect("egui is on the camera");
    let context = context.get_mut().clone();
    let mut input = input.take();
    // These are the modifiers at the end of the frame; the queue knows them at each event.
    input
        .events
        .retain(|event| !matches!(event, egui::Event::ModifiersChanged(_)));
    allow_for_slow_frames(&context, world.resource());
    scale_interface(&context, world);

    let mut output = egui::FullOutput::default();
    for _ in 0..MOST_PASSES {
        let events = world.resource_scope(|world, mut queue: Mut<InputQueue>| {
            let paste = || world.resource_mut::<EguiClipboard>().get_text();
            queue.next_pass(context.zoom_factor(), paste)
        });
        input.events.extend(events);
        output.append(layout::pass(world, &context, input.take()));
        // What was copied reaches the clipboard only at the end of the frame, and a paste may follow.
        let has_copied = !output.platform_output.commands.is_empty();
        if has_copied || world.resource::<InputQueue>().is_empty() {
            break;
        }
    }
    // The engine may take a frame to upload a new texture.
    let has_new_texture = !output.textures_delta.set.is_empty();
    if has_new_texture || !world.resource::<InputQueue>().is_empty() {
        context.request_repaint();
    }
    world.resource_mut::<Controls>().wants_another_frame = context.has_requested_repaint();
    world
        .entity_mut(camera)
        .insert(EguiFullOutput(Some(output)));
}
