//! The built-in mechanisms.

use std::path::Path;

macro_rules! embedded {
    ($folder:literal: $($name:literal),*) => {
        [$(($name, include_str!(concat!("../../assets/", $folder, "/", $name, ".json")))),*]
    };
}

/// Each name with its file.
pub const ALL: [(&str, &str); 18] = embedded![
    "examples":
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
    "7r",
    "jansen",
    "stephenson",
    "wishbone",
    "swashplate",
    "delta",
    "stewart"
];

/// Likewise the constructions, which have no links to analyse.
pub const CONSTRUCTIONS: [(&str, &str); 8] = embedded![
    "constructions":
    "five-link-torus",
    "rssr-sphere",
    "rssr-torus",
    "synthesis-l0",
    "synthesis-l3",
    "synthesis-l1-l2",
    "rrss",
    "villarceau"
];

fn named(name: &str) -> Option<&'static str> {
    let wanted = super::fields::squeezed(name);
    let mut all = ALL.iter().chain(&CONSTRUCTIONS);
    Some(
        all.find(|(name, _)| super::fields::squeezed(name) == wanted)?
            .1,
    )
}

/// The example that `mech` names, unless a file has that name.
pub fn find(mech: &Path) -> Option<&'static str> {
    named(mech.to_str()?).filter(|_| !mech.is_file())
}
