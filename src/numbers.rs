//! Numbers as people read them.

use crate::geometry::angle;
use crate::geometry::tolerance::motion::SAME_VALUE;
use crate::language::t;
use std::cell::Cell;

/// What parts the whole of a number from its fraction.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    serde::Serialize,
    serde::Deserialize,
    schemars::JsonSchema,
    clap::ValueEnum,
)]
#[serde(rename_all = "kebab-case")]
pub enum DecimalMark {
    #[default]
    Point,
    Comma,
}

thread_local! {
    static MARK: Cell<DecimalMark> = const { Cell::new(DecimalMark::Point) };
}

impl DecimalMark {
    pub fn current() -> Self {
        MARK.get()
    }

    /// Runs `work` with this mark in the numbers that this thread writes for people. Other threads do not follow.
    pub fn apply<T>(self, work: impl FnOnce() -> T) -> T {
        struct Restore(DecimalMark);
        impl Drop for Restore {
            fn drop(&mut self) {
                MARK.set(self.0);
            }
        }
        let _restore = Restore(MARK.replace(self));
        work()
    }
}

/// `number`, which is written with a point, with the decimal mark in use.
pub fn marked(number: String) -> String {
    match MARK.get() {
        DecimalMark::Point => number,
        DecimalMark::Comma => number.replace('.', ","),
    }
}

/// Numbers in a row. A decimal comma makes semicolons part them.
pub fn listed(numbers: &[String]) -> String {
    numbers.join(match MARK.get() {
        DecimalMark::Point => ", ",
        DecimalMark::Comma => "; ",
    })
}

/// `value` with `decimals` places, never as "-0.00".
pub fn fixed(value: f64, decimals: usize) -> String {
    let text = format!("{value:.decimals$}");
    marked(match text.strip_prefix('-') {
        Some(digits) if digits.bytes().all(|digit| matches!(digit, b'0' | b'.')) => {
            digits.to_owned()
        }
        _ => text,
    })
}

/// The nearest number with so many significant `digits`.
pub fn rounded(value: f64, digits: usize) -> f64 {
    format!("{value:.*e}", digits - 1).parse().unwrap_or(value)
}

/// `value` to `digits` significant digits, without trailing zeros.
pub fn significant(value: f64, digits: usize) -> String {
    let rounded = rounded(value, digits);
    marked(match rounded.abs() {
        0.0 => "0".to_owned(),
        1e-4..1e9 => rounded.to_string(),
        _ => format!("{rounded:e}"),
    })
}

/// `value` to six significant digits.
pub fn short(value: f64) -> String {
    significant(value, 6)
}

/// A small difference to two digits, such as "3.0e-2"; zero is "0".
pub fn tiny(value: f64) -> String {
    if value == 0.0 {
        "0".to_owned()
    } else {
        marked(format!("{value:.1e}"))
    }
}

/// A number for a figure, with a true minus sign.
pub fn typeset(number: String) -> String {
    number
        .strip_prefix('-')
        .map_or(number.clone(), |rest| format!("−{rest}"))
}

/// A direction given in radians, as degrees in [0, 360) even after rounding.
pub fn direction(radians: f64, decimals: usize) -> String {
    let text = fixed(angle::degrees(radians), decimals);
    format!(
        "{}°",
        if text.starts_with("360") {
            fixed(0.0, decimals)
        } else {
            text
        }
    )
}

/// "10° to 20°".
pub fn range(from: &str, to: &str) -> String {
    t!("numbers-range", from, to)
}

/// Ranges of an angle, such as "10.0° to 20.0° and 350.0° to 5.0°".
pub fn angle_ranges(ranges: &[[f64; 2]]) -> String {
    let worded = |[from, to]: &[f64; 2]| match to - from {
        width if width >= std::f64::consts::TAU - SAME_VALUE => range("0°", "360°"),
        _ => range(&direction(*from, 2), &direction(*to, 2)),
    };
    let both = |first: String, second: String| t!("numbers-both", first, second);
    ranges.iter().map(worded).reduce(both).unwrap_or_default()
}

/// `number` in subscript digits.
pub fn subscript(number: usize) -> String {
    number
        .to_string()
        .bytes()
        .filter_map(|digit| char::from_u32(0x2080 + u32::from(digit - b'0')))
        .collect()
}

/// The least of 1, 2 or 5 times a power of ten that is at least `value`.
pub fn round_step(value: f64) -> f64 {
    let power = 10f64.powf(value.log10().floor());
    [1.0, 2.0, 5.0]
        .into_iter()
        .map(|digit| digit * power)
        .find(|step| *step >= value * (1.0 - SAME_VALUE))
        .unwrap_or(10.0 * power)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounding_never_shows_minus_zero_or_a_whole_turn() {
        assert_eq!(fixed(-1e-9, 3), "0.000");
        assert_eq!(direction(-1e-9, 4), "0.0000°");
        assert_eq!(
            [short(0.1 + 0.2), short(-1.234_567e-7), short(120.0)],
            ["0.3", "-1.23457e-7", "120"]
        );
    }

    #[test]
    fn a_decimal_comma_holds_only_within_its_scope() {
        let row = || listed(&[fixed(-1e-9, 1), short(2.5e-7), direction(-1e-9, 2)]);
        assert_eq!(DecimalMark::Comma.apply(row), "0,0; 2,5e-7; 0,00°");
        assert_eq!(row(), "0.0, 2.5e-7, 0.00°");
        assert_eq!(DecimalMark::Comma.apply(|| rounded(1.26, 2)), 1.3);
    }
}
