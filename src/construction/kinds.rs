//! What an expression may turn out to be, as far as is known before it is evaluated.

use crate::language::{Message, message, t};
use std::ops::BitOr;

/// A set of kinds of object. A list has the kinds of its items.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Kinds(u16);

impl Kinds {
    pub const NONE: Self = Self(0);
    pub const NUMBER: Self = Self(1);
    pub const POINT: Self = Self(1 << 1);
    /// A set of crossings.
    pub const POINTS: Self = Self(1 << 2);
    pub const VECTOR: Self = Self(1 << 3);
    /// A line, a ray or a segment.
    pub const LINE: Self = Self(1 << 4);
    /// A circle or an arc.
    pub const CIRCLE: Self = Self(1 << 5);
    pub const OTHER_CURVE: Self = Self(1 << 6);
    pub const PLANE: Self = Self(1 << 7);
    pub const REVOLVED: Self = Self(1 << 8);
    pub const JOINT: Self = Self(1 << 9);
    /// A rod, an arrow or a dimension line.
    pub const DRAWN: Self = Self(1 << 10);
    pub const ANY: Self = Self((1 << 11) - 1);

    const CURVE: Self = Self(Self::LINE.0 | Self::CIRCLE.0 | Self::OTHER_CURVE.0);
    const SURFACE: Self = Self(Self::PLANE.0 | Self::REVOLVED.0);
    const PLACES: Self = Self(Self::POINT.0 | Self::POINTS.0);

    /// Each word of a signature, what it admits, and how a message says it. Wider words come first.
    const WORDS: [(&str, Self, Message); 14] = [
        ("any", Self::ANY, message!("object-kind-anything")),
        (
            "shape",
            Self(Self::PLACES.0 | Self::CURVE.0 | Self::SURFACE.0),
            message!("object-kind-shape"),
        ),
        ("curve", Self::CURVE, message!("object-kind-curve")),
        ("surface", Self::SURFACE, message!("object-kind-surface")),
        ("number", Self::NUMBER, message!("object-kind-number")),
        ("point", Self::POINT, message!("object-kind-point")),
        ("points", Self::POINTS, message!("object-kind-points")),
        ("vector", Self::VECTOR, message!("object-kind-vector")),
        ("line", Self::LINE, message!("object-kind-line")),
        ("circle", Self::CIRCLE, message!("object-kind-circle")),
        ("plane", Self::PLANE, message!("object-kind-plane")),
        ("revolved", Self::REVOLVED, message!("object-kind-revolved")),
        ("joint", Self::JOINT, message!("object-kind-joint")),
        ("drawn", Self::DRAWN, message!("object-kind-drawn")),
    ];

    /// Reads words such as `vector|line`.
    pub fn named(words: &str) -> Option<Self> {
        words.split('|').try_fold(Self::NONE, |all, word| {
            let (_, kinds, _) = Self::WORDS.iter().find(|known| known.0 == word)?;
            Some(all | *kinds)
        })
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    /// A set of points stands for each of its points, and a point for a set of one.
    pub fn may_stand_for(self, wanted: Self) -> bool {
        self.overlaps(wanted) || (self.overlaps(Self::PLACES) && wanted.overlaps(Self::PLACES))
    }
}

impl BitOr for Kinds {
    type Output = Self;
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl std::fmt::Display for Kinds {
    /// Such as "a vector or a line".
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        let mut left = self.0;
        let mut phrases = Vec::new();
        for (_, kinds, phrase) in Self::WORDS {
            if left & kinds.0 == kinds.0 {
                phrases.push(phrase);
                left &= !kinds.0;
            }
        }
        if left != 0 {
            phrases.push(message!("object-kind-other-curve"));
        }
        out.write_str(&alternatives(&phrases))
    }
}

/// `items`, joined by "or".
pub fn alternatives(items: &[impl ToString]) -> String {
    let words = items.iter().map(ToString::to_string);
    let joined = words.reduce(|first, second| t!("object-either", first, second));
    joined.unwrap_or_default()
}
