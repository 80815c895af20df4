//! Connections to the X server beside the one that the window's events come by.

use bevy::prelude::*;
use bevy::window::RawHandleWrapper;
use std::ffi::{c_char, c_int, c_void};
use std::mem::ManuallyDrop;
use std::ptr::NonNull;
use wgpu::rwh::RawDisplayHandle;

pub const XLIB: &str = "libX11.so.6";

pub fn plugin(app: &mut App) {
    app.add_observer(draw_by_own_connection);
}

struct Connection {
    display: NonNull<c_void>,
    close: unsafe extern "C" fn(*mut c_void) -> c_int,
}

impl Connection {
    /// To the server that DISPLAY names.
    fn open() -> Option<Self> {
        type Open = unsafe extern "C" fn(*const c_char) -> *mut c_void;
        // SAFETY: these are Xlib's signatures, and it is never unloaded; a null name means DISPLAY.
        unsafe {
            let xlib = ManuallyDrop::new(libloading::Library::new(XLIB).ok()?);
            let close = *xlib.get(b"XCloseDisplay").ok()?;
            let open = xlib.get::<Open>(b"XOpenDisplay").ok()?;
            let display = NonNull::new(open(std::ptr::null()))?;
            Some(Self { display, close })
        }
    }

    /// It stays open until the program ends.
    fn leak(self) -> NonNull<c_void> {
        ManuallyDrop::new(self).display
    }
}

impl Drop for Connection {
    fn drop(&mut self) {
        // SAFETY: the display is open, and nothing else holds it.
        unsafe { (self.close)(self.display.as_ptr()) };
    }
}

pub fn server_answers() -> bool {
    Connection::open().is_some()
}

/// A driver that waits for the server reads all that comes by its connection, input too. The window's
/// thread, asleep on the same connection, would not hear of a click that came while the last frame was drawn.
fn draw_by_own_connection(
    added: On<Add, RawHandleWrapper>,
    mut windows: Query<&mut RawHandleWrapper>,
) {
    if let Ok(mut window) = windows.get_mut(added.entity)
        && let RawDisplayHandle::Xlib(mut handle) = window.get_display_handle()
        && let Some(connection) = Connection::open()
    {
        handle.display = Some(connection.leak());
        window.set_display_handle(handle.into());
    }
}
