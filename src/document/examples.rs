//! The built-in mechanisms.

use std::path::Path;

macro_rules! embedded {
    ($($name:literal),*) => { [$(($name, include_str!(concat!("../../assets/examples/", $name, ".json")))),*] };
}

/// Each name with its file.
pub const ALL: [(&str, &str); 12] = embedded![
    "five-link",
    "rssr",
    "four-bar",
    "parallelogram",
    "slotted-link",
    "bennett",
    "bricard",
    "spherical-four-bar",
    "hooke",
    "rccc",
    "slider-crank",
    "7r"
];

/// The example that `mech` names, unless a file has that name.
pub fn find(mech: &Path) -> Option<&'static str> {
    let wanted = super::fields::squeezed(mech.to_str()?);
    ALL.iter()
        .find(|(name, _)| super::fields::squeezed(name) == wanted && !mech.is_file())
        .map(|(_, text)| *text)
}
