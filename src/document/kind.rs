//! How one kind of mechanism is written in a file.

use super::fields::Fields;
use crate::error::Result;
use crate::mechanism::Design;
use serde_json::{Map, Value};

/// A file while it is being read.
pub struct Reader<'a> {
    pub top: Fields<'a>,
    /// A file that names no unit takes the first that it meets.
    pub unit: Option<String>,
    /// Things that were passed over but look like mistakes.
    pub warnings: Vec<String>,
}

pub trait Kind: Sync {
    /// The value of the key "kind".
    fn id(&self) -> &'static str;

    /// The keys that it reads at the top of a file, besides those that all kinds have.
    fn keys(&self) -> &'static [&'static str];

    /// It has a crank and lettered points. A construction has only dimensions, of the user's naming.
    fn has_links(&self) -> bool {
        true
    }

    fn read(&'static self, reader: &mut Reader) -> Result<Design>;

    /// Adds the keys that [`Self::read`] gives `design` back from.
    fn write(&self, design: &Design, top: &mut Map<String, Value>);

    /// The JSON Schema of its keys.
    fn schema(&self) -> Value;
}

impl PartialEq for dyn Kind {
    fn eq(&self, other: &Self) -> bool {
        self.id() == other.id()
    }
}

impl std::fmt::Debug for dyn Kind {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str(self.id())
    }
}
