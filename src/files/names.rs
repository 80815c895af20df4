//! The names that Windows gives to no ordinary file. Some it refuses; with others it writes elsewhere, and says nothing.

use crate::language::t;
use std::io::{Error, Result};
use std::path::Path;

/// A colon would hide the content in a stream of another file.
const FORBIDDEN: [char; 7] = ['<', '>', ':', '"', '|', '?', '*'];

/// The device that `name` stands for, whatever its extension.
fn device(name: &str) -> Option<String> {
    let stem = name.split('.').next()?.trim_end().to_ascii_uppercase();
    let port = stem.strip_prefix("COM").or(stem.strip_prefix("LPT"));
    let is_digit = |number: &str| {
        number
            .parse()
            .is_ok_and(|digit: char| "123456789¹²³".contains(digit))
    };
    let is_named = ["CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$"].contains(&stem.as_str());
    (is_named || port.is_some_and(is_digit)).then_some(stem)
}

fn fault_on_windows(name: &str) -> Option<String> {
    let is_forbidden = |letter: &char| FORBIDDEN.contains(letter) || *letter < ' ';
    if let Some(device) = device(name) {
        Some(t!("file-name-is-device", device))
    } else if let Some(letter) = name.chars().find(is_forbidden) {
        Some(t!("file-name-forbidden-letter", letter))
    } else {
        let loses_end = name.ends_with(['.', ' ']);
        loses_end.then(|| t!("file-name-bad-end").to_owned())
    }
}

/// Refuses a name under which this system would not keep a file.
pub fn require_ordinary(path: &Path) -> Result<()> {
    let name = path.file_name().filter(|_| cfg!(windows));
    match name.and_then(|name| fault_on_windows(&name.to_string_lossy())) {
        Some(fault) => Err(Error::other(fault)),
        None => Ok(()),
    }
}

/// On Windows, a device that is plainly meant as one: NUL, or a named pipe.
pub fn is_meant_as_device(path: &Path) -> bool {
    cfg!(windows) && (path.as_os_str().eq_ignore_ascii_case("NUL") || path.starts_with(r"\\.\pipe"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn windows_keeps_some_names_and_no_others() {
        let refused =
            "CON|con.svg|Nul.tar.gz|aux .json|COM1.csv|lpt².pdf|a:b.svg|a?.svg|a\tb|a.|a ";
        for name in refused.split('|') {
            assert!(fault_on_windows(name).is_some(), "{name}");
        }
        for name in "cone.svg|COM.csv|COM10|a.con|.nul|Шатун ə №1.json".split('|') {
            assert_eq!(fault_on_windows(name), None, "{name}");
        }
    }
}
