//! Keys that have no effect where they stand, and whether they look meant for this program.

use super::View;
use super::fields::{self, Fields, squeezed};
use crate::language::t;
use serde_json::Value;
use std::sync::LazyLock;

/// The keys of files, and words that a writer may well expect to be keys.
const FIELD_WORDS: &str = "format kind name unit units rod_radius views view dimensions law joints \
    joint input inputs output outputs points point link links at type variable zero a alpha d theta \
    psi phi0 psi0 phi_work psi_work roller motion span rise segments dwell axis axes origin centre \
    center direction offset twist length angle angles radius diameter pitch limits range min max \
    x y z coordinates frame ground fixed driven driver crank coupler rocker speed rpm velocity \
    branch assembly angle_unit length_unit degrees radians scale zoom azimuth elevation crop flip \
    width height dpi colour color steps frames fps encoding mass inertia";

/// Usual words for a note, some of them a letter or two from a key.
const NOTE_WORDS: [&str; 8] = [
    "note", "notes", "date", "comment", "comments", "rev", "lab", "label",
];

static VOCABULARY: LazyLock<Vec<String>> = LazyLock::new(|| {
    let view = serde_json::to_value(View::default()).unwrap_or_default();
    let view_keys = view.as_object().into_iter().flat_map(|view| view.keys());
    let words = FIELD_WORDS
        .split_whitespace()
        .chain(view_keys.map(String::as_str));
    words.map(squeezed).collect()
});

/// The warning for `key`, which is not among the `known` keys of its object; none if it looks like
/// the user's own. `elsewhere` names further keys that belong in other places.
pub fn warning(prefix: &str, key: &str, known: &[&str], elsewhere: &[&str]) -> Option<String> {
    let plain = squeezed(key);
    if key.starts_with(['_', '$']) || NOTE_WORDS.contains(&plain.as_str()) {
        return None;
    }
    // Any short word is a letter or two from another.
    let is_slip = |name: &str| {
        let slips = strsim::damerau_levenshtein(&plain, &squeezed(name));
        name.len() > 3 && slips <= if name.len() > 5 { 2 } else { 1 }
    };
    if let Some(name) = fields::likely(key, known).filter(|name| is_slip(name)) {
        return Some(t!("field-unused-slip", prefix, key, name));
    }
    let is_ours = VOCABULARY.contains(&plain)
        || elsewhere
            .iter()
            .any(|name| squeezed(name) == plain || (name.len() > 5 && is_slip(name)));
    is_ours.then(|| t!("field-unused", prefix, key))
}

/// Warnings for the objects within `given`, at any depth. `understood` is what was read from it,
/// written out again with every key.
pub fn within(given: &Value, understood: &Value, place: &str) -> Vec<String> {
    let mut warnings = Vec::new();
    for (key, inner) in given.as_object().into_iter().flatten() {
        let mut entries = understood.as_object().into_iter().flatten();
        let Some((_, read @ Value::Object(map))) =
            entries.find(|(name, _)| squeezed(name) == squeezed(key))
        else {
            continue;
        };
        let place = format!("{place}.{key}");
        let known: Vec<&str> = map.keys().map(String::as_str).collect();
        if let Ok(fields) = Fields::new(inner, &place, &known) {
            warnings.extend(fields.near_misses());
        }
        warnings.extend(within(inner, read, &place));
    }
    warnings
}
