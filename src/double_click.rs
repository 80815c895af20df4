//! Starting from Windows Explorer. This is part of the program, not of the library, whose host keeps its own console.
//!
//! The program is a console program, so that terminals wait for it and get its output and exit code. Explorer gives such
//! a program a console of its own, unless Windows is new enough to heed the manifest; that console is closed here.

use std::fs::File;
use std::io::{IsTerminal, Read, Seek};
use std::os::windows::io::AsRawHandle;
use std::panic::UnwindSafe;
use std::path::Path;
use std::process::ExitCode;
use windows_sys::Win32::System::Console::{
    FreeConsole, GetConsoleProcessList, GetConsoleWindow, STD_ERROR_HANDLE, STD_OUTPUT_HANDLE,
    SetStdHandle,
};
use windows_sys::Win32::UI::WindowsAndMessaging::{MB_ICONERROR, MB_SETFOREGROUND, MessageBoxW};

/// More would push the box's button off the screen.
const MOST_LINES: usize = 20;

/// Explorer passes nothing, or whole paths. Other commands are never held up by a box, as nobody may be there to close it.
fn asks_for_window() -> bool {
    let first = std::env::args_os().nth(1);
    first.is_none_or(|first| first == "view" || Path::new(&first).is_absolute())
}

/// The window is asked for, and messages would go nowhere, or to a console that ends with the program.
pub fn is_the_cause() -> bool {
    let mut processes = [0; 2];
    // SAFETY: the list has the length that is stated.
    let sharing_console = unsafe { GetConsoleProcessList(processes.as_mut_ptr(), 2) };
    // SAFETY: it has no conditions.
    let has_console_window = !unsafe { GetConsoleWindow() }.is_null();
    let is_unread = match sharing_console {
        0 => std::io::stderr().as_raw_handle().is_null(),
        1 => has_console_window && std::io::stderr().is_terminal(),
        _ => false,
    };
    is_unread && asks_for_window()
}

fn content(mut file: &File) -> String {
    let mut bytes = Vec::new();
    // What cannot be read back cannot be shown either.
    let _ = file.rewind().and_then(|()| file.read_to_end(&mut bytes));
    String::from_utf8_lossy(&bytes).into_owned()
}

fn show(messages: &str) {
    let lines: Vec<&str> = messages.trim().lines().collect();
    let last = lines[lines.len().saturating_sub(MOST_LINES)..].join("\n");
    let wide = |text: &str| text.encode_utf16().chain([0]).collect::<Vec<u16>>();
    let [text, title] = [last.as_str(), "Linkwright"].map(wide);
    let style = MB_ICONERROR | MB_SETFOREGROUND;
    // SAFETY: both strings end in NUL and outlive the call.
    unsafe { MessageBoxW(std::ptr::null_mut(), text.as_ptr(), title.as_ptr(), style) };
}

/// Runs `program` with no console. If it fails, panics, or prints for want of a window, its messages show in a box.
pub fn run(program: impl FnOnce() -> ExitCode + UnwindSafe) -> ExitCode {
    let (Ok(output), Ok(messages)) = (tempfile::tempfile(), tempfile::tempfile()) else {
        return program();
    };
    // Other threads may print until the very end.
    let [output, messages] = &*Box::leak(Box::new([output, messages]));
    // SAFETY: nothing has used the console yet, and the files are never closed.
    unsafe {
        FreeConsole();
        SetStdHandle(STD_OUTPUT_HANDLE, output.as_raw_handle());
        SetStdHandle(STD_ERROR_HANDLE, messages.as_raw_handle());
    }
    let code = std::panic::catch_unwind(program).unwrap_or(ExitCode::FAILURE);
    let said = content(messages);
    if !said.is_empty() && (code != ExitCode::SUCCESS || !content(output).is_empty()) {
        show(&said);
    }
    code
}
