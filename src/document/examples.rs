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

/// The name of the example whose file is `text`.
pub fn with_text(text: &str) -> Option<&'static str> {
    let mut all = ALL.into_iter().chain(CONSTRUCTIONS);
    all.find(|(_, own)| *own == text).map(|(name, _)| name)
}

/// What the example with this name is called in the language in use.
pub fn title(name: &str) -> Option<&'static str> {
    crate::language::find(&format!("example-{name}"))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::document::Document;
    use crate::language::Language;

    #[test]
    fn every_example_has_a_title_which_the_users_name_replaces() {
        for (name, text) in ALL.into_iter().chain(CONSTRUCTIONS) {
            let mut example = Document::parse(text).unwrap();
            assert_eq!(title(name), example.name.as_deref());
            Language::Russian.speak(|| {
                assert_ne!(example.shown_name(), example.name.as_deref());
                example.name = Some("Delta robot 2".into());
                assert_eq!(example.title(), "Delta robot 2");
            });
        }
        let catalogue = include_str!("../../assets/lang/en/document.ftl");
        let titles = catalogue.matches("\nexample-").count();
        assert_eq!(titles, ALL.len() + CONSTRUCTIONS.len());
    }
}
