//! The keys of a JSON object, in any letter case or spelling, and errors that say which field is wrong.

use super::{quantity, unused};
use crate::error::{Error, Result, input_error};
use crate::geometry::V3;
use crate::language::t;
use crate::mechanism::Measure;
use serde_json::{Map, Value};

pub const GREEK: [(&str, &str); 4] = [("α", "alpha"), ("θ", "theta"), ("φ", "phi"), ("ψ", "psi")];

/// A key in the one spelling that the program uses.
pub fn plain_key(key: &str) -> String {
    let letter = |letter: char| match letter {
        '-' | ' ' => '_',
        'ϕ' => 'φ',
        'ϑ' => 'θ',
        '₀'..='₉' => char::from(b'0' + (letter as u32 - '₀' as u32) as u8),
        other => other,
    };
    let key: String = key.trim().to_lowercase().chars().map(letter).collect();
    GREEK
        .iter()
        .fold(key, |key, (letter, spelt)| key.replace(letter, spelt))
}

/// A name without case, spaces or hyphens.
pub fn squeezed(name: &str) -> String {
    plain_key(name).replace('_', "")
}

/// The one of `known` that `given` is probably a slip for.
pub fn likely<'a>(given: &str, known: &[&'a str]) -> Option<&'a str> {
    let given = squeezed(given);
    let distances = known
        .iter()
        .map(|name| (strsim::damerau_levenshtein(&given, &squeezed(name)), *name));
    distances
        .filter(|(distance, name)| *distance <= if name.len() > 4 { 2 } else { 1 })
        .min_by_key(|(distance, _)| *distance)
        .map(|(_, name)| name)
}

/// The end of a sentence: a full stop, or a question that suggests a spelling.
pub fn suggestion(given: &str, known: &[&str]) -> String {
    likely(given, known).map_or_else(|| ".".to_owned(), |name| t!("field-suggestion", name))
}

pub fn mismatch(expected: &str, found: &Value) -> Error {
    let found = match found {
        Value::Array(_) => t!("field-found-list").to_owned(),
        Value::Object(_) => t!("field-found-object").to_owned(),
        other => other.to_string().chars().take(40).collect(),
    };
    input_error!("field-mismatch", expected, found)
}

/// The complaint of the library that reads views and looks, which has only English.
pub fn unreadable(cause: impl std::fmt::Display) -> Error {
    input_error!("field-unreadable", cause)
}

/// A number, or a number in quotes, as text for [`quantity`] to read.
pub fn numeral(value: &Value) -> Result<String> {
    match value {
        Value::Number(number) => Ok(number.to_string()),
        Value::String(text) => Ok(text.clone()),
        other => Err(mismatch(t!("field-wants-number"), other)),
    }
}

pub fn measure(value: &Value, measure: Measure, unit: &mut Option<String>) -> Result<f64> {
    quantity::measure(&numeral(value)?, measure, unit)
}

pub fn coordinates(value: &Value, unit: &mut Option<String>) -> Result<V3> {
    let coordinates = list(value)?
        .iter()
        .map(|value| measure(value, Measure::Offset, unit));
    match coordinates.collect::<Result<Vec<_>>>()?[..] {
        [x, y, z] => Ok(V3::new(x, y, z)),
        ref other => Err(input_error!("field-not-three-numbers", count = other.len())),
    }
}

/// A whole number is written without ".0".
pub fn number(value: f64) -> Value {
    if value.fract() == 0.0 && value.abs() < 1e15 {
        (value as i64).into()
    } else {
        value.into()
    }
}

pub fn text(value: &Value) -> Result<String> {
    if value.is_number() {
        numeral(value)
    } else {
        value
            .as_str()
            .map(str::to_owned)
            .ok_or_else(|| mismatch(t!("field-wants-text"), value))
    }
}

pub fn list(value: &Value) -> Result<&Vec<Value>> {
    value
        .as_array()
        .ok_or_else(|| mismatch(t!("field-wants-list"), value))
}

pub fn object(value: &Value) -> Result<&Map<String, Value>> {
    value
        .as_object()
        .ok_or_else(|| mismatch(t!("field-wants-object"), value))
}

pub struct Fields<'a> {
    /// Where the object is in the file, such as "joints[2]."; empty at the top.
    prefix: String,
    known: Vec<&'a str>,
    /// The key as written, its plain spelling, and the value.
    entries: Vec<(&'a str, String, &'a Value)>,
}

impl<'a> Fields<'a> {
    pub fn new(value: &'a Value, place: &str, known: &[&'a str]) -> Result<Self> {
        let prefix = if place.is_empty() {
            String::new()
        } else {
            format!("{place}.")
        };
        let map = object(value).map_err(|error| {
            if place.is_empty() {
                error
            } else {
                error.at(place)
            }
        })?;
        let entries: Vec<_> = map
            .iter()
            .map(|(key, value)| (key.as_str(), squeezed(key), value))
            .collect();
        for name in known {
            let wanted = squeezed(name);
            if let [first, second, ..] = entries
                .iter()
                .filter(|entry| entry.1 == wanted)
                .take(2)
                .collect::<Vec<_>>()[..]
            {
                return Err(input_error!(
                    "field-twice",
                    prefix,
                    name,
                    first = first.0,
                    second = second.0
                ));
            }
        }
        Ok(Self {
            prefix,
            known: known.to_vec(),
            entries,
        })
    }

    /// A null counts as absent.
    pub fn get(&self, name: &str) -> Option<&'a Value> {
        let wanted = squeezed(name);
        self.entries
            .iter()
            .find(|entry| entry.1 == wanted)
            .map(|entry| entry.2)
            .filter(|value| !value.is_null())
    }

    pub fn is_null(&self, name: &str) -> bool {
        self.entries
            .iter()
            .any(|entry| entry.1 == squeezed(name) && entry.2.is_null())
    }

    pub fn optional<T>(
        &self,
        name: &str,
        read: impl FnOnce(&'a Value) -> Result<T>,
    ) -> Result<Option<T>> {
        self.get(name)
            .map(read)
            .transpose()
            .map_err(|error| error.at(format_args!("{}{name}", self.prefix)))
    }

    pub fn required<T>(
        &self,
        name: &str,
        expected: &str,
        read: impl FnOnce(&'a Value) -> Result<T>,
    ) -> Result<T> {
        self.optional(name, read)?.ok_or_else(|| {
            let slip = self
                .strangers()
                .find(|(key, _)| likely(key, &[name]).is_some());
            let hint = slip
                .map(|(key, _)| t!("field-slip", key, name))
                .unwrap_or_default();
            input_error!("field-missing", prefix = self.prefix, name, expected, hint)
        })
    }

    /// The keys that the program does not know.
    fn strangers(&self) -> impl Iterator<Item = (&'a str, &'a Value)> {
        let known: Vec<String> = self.known.iter().map(|name| squeezed(name)).collect();
        self.entries
            .iter()
            .filter(move |entry| !known.contains(&entry.1))
            .map(|entry| (entry.0, entry.2))
    }

    fn absent(&self) -> Vec<&'a str> {
        self.known
            .iter()
            .copied()
            .filter(|name| self.get(name).is_none())
            .collect()
    }

    /// Among dimensions, an unknown key with a number is taken for a slip. Notes in words may stay.
    pub fn refuse_unknown_numbers(&self) -> Result<()> {
        let is_number = |value: &Value| {
            numeral(value).is_ok_and(|text| {
                quantity::angle(&text).is_ok() || quantity::length(&text, &mut None).is_ok()
            })
        };
        let Some((key, _)) = self
            .strangers()
            .find(|(key, value)| is_number(value) && !key.starts_with(['_', '$']))
        else {
            return Ok(());
        };
        let absent = self.absent();
        let hint = match (likely(key, &absent), &absent[..]) {
            (Some(name), _) | (None, &[name]) => suggestion(name, &[name]),
            _ => suggestion(key, &self.known),
        };
        Err(input_error!(
            "field-unknown",
            prefix = self.prefix,
            key,
            hint,
            known = self.known.join(", ")
        ))
    }

    /// A warning for each key that has no effect here and looks meant for the program.
    pub fn near_misses(&self) -> Vec<String> {
        self.near_misses_among(&[])
    }

    /// Like [`Self::near_misses`], with further keys that belong `elsewhere`.
    pub fn near_misses_among(&self, elsewhere: &[&str]) -> Vec<String> {
        let given = self.strangers().filter(|(_, value)| !value.is_null());
        let warning = |(key, _)| unused::warning(&self.prefix, key, &self.known, elsewhere);
        given.filter_map(warning).collect()
    }
}
