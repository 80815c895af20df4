//! Cmd+Q and the Dock's Quit end a macOS program without asking, unless its delegate objects. winit's does not.

use std::ffi::{c_char, c_void};

type Pointer = *const c_void;
type Method = extern "C" fn(Pointer, Pointer, Pointer) -> usize;

/// NSTerminateCancel.
const CANCEL: usize = 0;

#[link(name = "objc")]
unsafe extern "C" {
    fn objc_getClass(name: *const c_char) -> Pointer;
    fn sel_registerName(name: *const c_char) -> Pointer;
    fn class_addMethod(class: Pointer, name: Pointer, body: Method, types: *const c_char) -> i8;
}

extern "C" fn should_terminate(_delegate: Pointer, _selector: Pointer, _sender: Pointer) -> usize {
    crate::viewer::window_events::ask_to_quit();
    CANCEL
}

pub fn close_window_instead_of_terminating() {
    // SAFETY: the strings end in NUL, the method has the signature that its types state, and a null class is refused.
    unsafe {
        let delegate = objc_getClass(c"WinitApplicationDelegate".as_ptr());
        let selector = sel_registerName(c"applicationShouldTerminate:".as_ptr());
        class_addMethod(delegate, selector, should_terminate, c"Q@:@".as_ptr());
    }
}
