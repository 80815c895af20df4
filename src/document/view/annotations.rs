//! What an author adds to a figure.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A lettered point, which moves with the mechanism, or a fixed place.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(untagged)]
pub enum Anchor {
    Point(String),
    Place([f64; 3]),
}

/// Words with a leader to what they are about. Its label is "note 1", "note 2"…
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Callout {
    pub at: Anchor,
    pub text: String,
}

/// A dimension line with the distance between its ends. Its label is "distance 1", "distance 2"…
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Distance {
    pub from: Anchor,
    pub to: Anchor,
}
