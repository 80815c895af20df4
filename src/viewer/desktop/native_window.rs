//! The window as the desktop sees it: its icon, its first size and place, and the dialogs that belong to it.

use bevy::ecs::system::NonSendMarker;
use bevy::prelude::*;
use bevy::winit::WINIT_WINDOWS;
use resvg::{tiny_skia, usvg};
use winit::dpi::PhysicalSize;
use winit::window::{Icon, Window as NativeWindow};

const ICON: &str = include_str!("../../../assets/desktop/linkwright.svg");
const ICON_PIXELS: u32 = 64;
/// winit does not tell where the task bar is, but this share of a monitor, in its middle, is clear of it.
const FREE_SHARE: f32 = 0.87;
/// Centred at these shares of a monitor, a window leaves room for its frame and the task bar.
const CENTRED_SHARES: Vec2 = Vec2::new(0.92, 0.78);

pub fn plugin(app: &mut App) {
    app.add_systems(Startup, (set_icon, fit_to_monitor));
}

/// Gives `None` off the main thread.
fn with_native<T>(act: impl FnOnce(&NativeWindow) -> Option<T>) -> Option<T> {
    WINIT_WINDOWS.with_borrow(|all| act(all.windows.values().next()?))
}

/// On Windows a dialog with no owner gets lost behind the window.
pub fn own_dialog(dialog: rfd::FileDialog) -> rfd::FileDialog {
    let owned = with_native(|window| cfg!(windows).then(|| dialog.clone().set_parent(window)));
    owned.unwrap_or(dialog)
}

fn icon() -> Option<Icon> {
    let drawing = usvg::Tree::from_str(ICON, &usvg::Options::default()).ok()?;
    let mut picture = tiny_skia::Pixmap::new(ICON_PIXELS, ICON_PIXELS)?;
    let scale = ICON_PIXELS as f32 / drawing.size().width();
    let fit = tiny_skia::Transform::from_scale(scale, scale);
    resvg::render(&drawing, fit, &mut picture.as_mut());
    Icon::from_rgba(picture.take_demultiplied(), ICON_PIXELS, ICON_PIXELS).ok()
}

fn set_icon(_main_thread: NonSendMarker) {
    with_native(|window| {
        let icon = icon()?;
        #[cfg(windows)]
        winit::platform::windows::WindowExtWindows::set_taskbar_icon(window, Some(icon.clone()));
        window.set_window_icon(Some(icon));
        Some(())
    });
}

/// The sizes of the window with its frame and of its monitor, in points.
fn sizes(window: &NativeWindow) -> Option<[Vec2; 2]> {
    // Wayland names the monitor only once something is drawn.
    let monitor = window.current_monitor();
    let monitor = monitor.or_else(|| window.available_monitors().next())?;
    let points = |size: PhysicalSize<u32>, scale: f64| {
        UVec2::new(size.width, size.height).as_vec2() / scale as f32
    };
    let framed = points(window.outer_size(), window.scale_factor());
    let screen = points(monitor.size(), monitor.scale_factor());
    // A monitor that does not know its size gives none, or one pixel.
    (screen.min_element() > 1.0).then_some([framed, screen])
}

/// Windows puts each new window lower than the last, whether it fits there or not.
fn centre(window: &mut Window, screen: Vec2) {
    let size = window.size().min(screen * CENTRED_SHARES);
    window.resolution.set(size.x, size.y);
    window.position.center(MonitorSelection::Current);
}

/// Elsewhere the desktop places it, and one that might reach under a panel is maximised.
fn fit(window: &mut Window, [framed, screen]: [Vec2; 2]) {
    if framed.cmpgt(screen).any() {
        centre(window, screen);
    }
    if framed.cmpgt(screen * FREE_SHARE).any() {
        window.set_maximized(true);
    }
}

fn fit_to_monitor(mut window: Single<&mut Window>, _main_thread: NonSendMarker) {
    match with_native(sizes) {
        Some([_, screen]) if cfg!(windows) => centre(&mut window, screen),
        Some(sizes) => fit(&mut window, sizes),
        None => {}
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_first_window_fits_a_1080p_screen_at_every_scale() {
        const TITLE_BAR: f32 = 31.0;
        const TASK_BAR: f32 = 48.0;
        let asked = Vec2::new(1280.0, 720.0);
        let frame = Vec2::new(16.0, 39.0);
        for (scale, is_maximised) in [(1.0, false), (1.25, true), (1.5, true), (1.75, true)] {
            let screen = Vec2::new(1920.0, 1080.0) / scale;
            let mut window = Window::default();
            window.resolution.set(asked.x, asked.y);
            fit(&mut window, [asked + frame, screen]);
            assert!((window.size() + frame).cmple(screen).all(), "{scale}");
            assert_eq!(window.size() == asked, scale < 1.5);
            let request = window.internal.take_maximize_request();
            assert_eq!(request, is_maximised.then_some(true), "{scale}");

            window.resolution.set(asked.x, asked.y);
            centre(&mut window, screen);
            let bottom = (screen.y + window.size().y) / 2.0 + TITLE_BAR;
            assert!(scale > 1.5 || bottom <= screen.y - TASK_BAR, "{scale}");
        }
    }

    #[test]
    fn the_icon_can_be_drawn() {
        assert!(icon().is_some());
    }
}
