//! The real window under Xvfb, worked by mouse and keyboard, checked by its state and its pixels.

mod authoring;
mod desktop;
mod driver;
mod families;
mod files;
mod five_link;
mod input;
mod languages;

use serde_json::Value;

fn number(value: &Value) -> f64 {
    value
        .as_f64()
        .unwrap_or_else(|| panic!("{value} is no number"))
}

fn near(value: &Value, expected: f64, tolerance: f64) -> bool {
    value
        .as_f64()
        .is_some_and(|value| (value - expected).abs() <= tolerance)
}

fn has_label(state: &Value, words: &str) -> bool {
    state["labels"]
        .as_array()
        .unwrap()
        .iter()
        .any(|label| label.as_str().unwrap().contains(words))
}

/// How many pixels are near a colour.
fn count(pixels: &[[u8; 3]], colour: [u8; 3]) -> usize {
    pixels
        .iter()
        .filter(|pixel| {
            pixel
                .iter()
                .zip(colour)
                .all(|(own, wanted)| own.abs_diff(wanted) < 30)
        })
        .count()
}

const PAPER: [u8; 3] = [255; 3];
const EXTERNAL: [u8; 3] = [0xcc, 0x55, 0x00];
const INTERNAL: [u8; 3] = [0xa8, 0x47, 0x8a];
const OUTPUT: [u8; 3] = [0x00, 0x8a, 0x64];
