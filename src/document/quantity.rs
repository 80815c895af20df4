//! Numbers as people type them: "45,5", "−30°", "4.5 cm", "1 250". Files, fields and options all come through here.

use crate::error::{Result, input_error};
use crate::language::t;
use crate::mechanism::Measure;

/// Spellings of each unit of length, and its size in millimetres.
const LENGTH_UNITS: [(&[&str], f64); 8] = [
    (
        &[
            "mm",
            "мм",
            "millimetre",
            "millimeter",
            "millimetres",
            "millimeters",
        ],
        1.0,
    ),
    (
        &[
            "cm",
            "см",
            "centimetre",
            "centimeter",
            "centimetres",
            "centimeters",
            "sm",
        ],
        10.0,
    ),
    (&["dm", "дм"], 100.0),
    (&["m", "м", "metre", "meter", "metres", "meters"], 1000.0),
    (&["km", "км"], 1e6),
    (&["µm", "μm", "um", "мкм"], 1e-3),
    (&["in", "inch", "inches", "\"", "″"], 25.4),
    (&["ft", "foot", "feet"], 304.8),
];

/// The usual spelling and the size in millimetres of a unit that is known.
pub fn length_unit(name: &str) -> Option<(&'static str, f64)> {
    let name = name.trim().to_lowercase();
    LENGTH_UNITS
        .iter()
        .find(|(spellings, _)| spellings.contains(&name.as_str()))
        .map(|(spellings, size)| (spellings[0], *size))
}

/// A unit of length as the language in use writes it. Only the usual symbols have other forms.
pub fn unit_symbol(unit: &str) -> &str {
    match unit {
        "mm" => t!("unit-millimetre"),
        "cm" => t!("unit-centimetre"),
        "dm" => t!("unit-decimetre"),
        "m" => t!("unit-metre"),
        "km" => t!("unit-kilometre"),
        "µm" => t!("unit-micrometre"),
        "in" => t!("unit-inch"),
        "ft" => t!("unit-foot"),
        other => other,
    }
}

fn is_group_gap(letter: char) -> bool {
    matches!(
        letter,
        ' ' | '\u{a0}' | '\u{202f}' | '\u{2009}' | '\'' | '’'
    )
}

/// `digits` with `separator` taken out, if it stands between groups of three.
fn ungrouped(digits: &str, separator: impl Fn(char) -> bool) -> Option<String> {
    let groups: Vec<&str> = digits.split(separator).collect();
    let first_fits =
        groups.len() == 1 || ((1..=3).contains(&groups[0].len()) && !groups[0].starts_with('0'));
    (first_fits && groups[1..].iter().all(|group| group.len() == 3)).then(|| groups.concat())
}

/// The number at the start of `text`, and the unit after it in lower case.
fn split(text: &str) -> Result<(f64, String)> {
    let shown: String = text.trim().chars().take(40).collect();
    let not_a_number = || input_error!("quantity-not-finite", shown);
    let tidy = text.trim().replace(['−', '–'], "-");
    let (sign, unsigned) = tidy
        .strip_prefix('-')
        .map_or((1.0, tidy.strip_prefix('+').unwrap_or(&tidy)), |rest| {
            (-1.0, rest)
        });
    let unsigned = unsigned.trim_start();
    let length = unsigned.find(|letter: char| {
        !(letter.is_ascii_digit() || matches!(letter, '.' | ',') || is_group_gap(letter))
    });
    let digits = unsigned[..length.unwrap_or(unsigned.len())].trim_end_matches(is_group_gap);
    let rest = &unsigned[digits.len()..];
    let power = rest
        .strip_prefix(['e', 'E'])
        .map(|power| power.strip_prefix(['+', '-']).unwrap_or(power));
    let unit = power
        .filter(|power| power.starts_with(|letter: char| letter.is_ascii_digit()))
        .map_or(rest, |power| {
            power.trim_start_matches(|letter: char| letter.is_ascii_digit())
        });
    let exponent = &rest[..rest.len() - unit.len()];

    // The last point or comma is the decimal mark, unless there are several of it.
    let mark = digits
        .rfind(['.', ','])
        .filter(|&at| digits.matches(&digits[at..=at]).count() == 1);
    let (whole, fraction) = mark.map_or((digits, ""), |at| (&digits[..at], &digits[at + 1..]));
    if digits.contains(',')
        && !digits.contains('.')
        && mark.is_some()
        && exponent.is_empty()
        && ungrouped(digits, |letter| letter == ',').is_some()
    {
        return Err(input_error!(
            "quantity-ambiguous-comma",
            shown,
            whole,
            fraction
        ));
    }
    let whole = ungrouped(whole, |letter| {
        matches!(letter, '.' | ',') || is_group_gap(letter)
    })
    .ok_or_else(not_a_number)?;
    let value: f64 = format!("{whole}.{fraction}{exponent}")
        .parse()
        .map_err(|_| not_a_number())?;
    if value.is_finite() {
        Ok((sign * value, unit.trim().to_lowercase()))
    } else {
        Err(not_a_number())
    }
}

/// A number with no unit.
pub fn number(text: &str) -> Result<f64> {
    match split(text)? {
        (value, unit) if unit.is_empty() => Ok(value),
        _ => Err(input_error!("quantity-not-plain", found = text.trim())),
    }
}

pub fn count(text: &str, range: std::ops::RangeInclusive<u64>) -> Result<u64> {
    let value = number(text)?;
    if value.fract() == 0.0 && (*range.start() as f64..=*range.end() as f64).contains(&value) {
        Ok(value as u64)
    } else {
        Err(input_error!(
            "quantity-not-a-count",
            least = range.start(),
            most = range.end(),
            found = text.trim()
        ))
    }
}

/// An angle in degrees.
pub fn angle(text: &str) -> Result<f64> {
    let (value, unit) = split(text)?;
    match unit.as_str() {
        "" | "°" | "º" | "˚" | "deg" | "deg." | "degree" | "degrees" | "град" => Ok(value),
        "rad" | "radian" | "radians" | "рад" => Ok(value.to_degrees()),
        _ => Err(input_error!("quantity-not-an-angle", found = text.trim())),
    }
}

/// A length in the document's `unit`. A document without one takes the first that it meets.
pub fn length(text: &str, unit: &mut Option<String>) -> Result<f64> {
    let (value, given) = split(text)?;
    if given.is_empty()
        || unit
            .as_ref()
            .is_some_and(|own| own.trim().to_lowercase() == given)
    {
        return Ok(value);
    }
    let Some((name, size)) = length_unit(&given) else {
        return Err(input_error!("quantity-not-a-length", found = text.trim()));
    };
    let own = unit.get_or_insert_with(|| name.to_owned());
    let (_, own_size) =
        length_unit(own).ok_or_else(|| input_error!("quantity-unit-unknown", name, own))?;
    Ok(if size == own_size {
        value
    } else {
        value * size / own_size
    })
}

/// A checked dimension.
pub fn measure(text: &str, measure: Measure, unit: &mut Option<String>) -> Result<f64> {
    measure.check(if measure.is_angle() {
        angle(text)?
    } else {
        length(text, unit)?
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_in_every_usual_spelling() {
        let spellings = [
            (" 45,5 ", 45.5),
            ("−3", -3.0),
            ("+.5", 0.5),
            ("0,234", 0.234),
            ("1234,567", 1234.567),
            ("1.234", 1.234),
            ("1,234.5", 1234.5),
            ("1.234,5", 1234.5),
            ("1 234,5", 1234.5),
            ("1,234,567", 1_234_567.0),
            ("4,5E+01", 45.0),
        ];
        for (text, value) in spellings {
            assert_eq!(number(text), Ok(value), "{text}");
        }
    }

    #[test]
    fn what_is_not_plainly_a_number_is_refused() {
        for text in [
            "", ".", "-", "NaN", "inf", "1e999", "4 5", "1,2,3", "1.2.3", "45x", "--4", "1e",
            "0x10", "1,5.2",
        ] {
            assert!(number(text).is_err(), "{text}");
        }
        assert!(
            number("1,234")
                .unwrap_err()
                .to_string()
                .contains("ambiguous")
        );
    }

    #[test]
    fn units_are_converted_and_must_suit_the_dimension() {
        let mut unit = None;
        assert_eq!(
            (length("45 mm", &mut unit), length("4,5cm", &mut unit)),
            (Ok(45.0), Ok(45.0))
        );
        assert_eq!((angle("60°"), angle("60 DEG")), (Ok(60.0), Ok(60.0)));
        assert!(angle("60 mm").is_err() && length("60°", &mut unit).is_err());
        assert!(length("1 mm", &mut Some("cubit".into())).is_err());
    }
}
