//! Why an object does not exist, kept unworded until someone reads it.
//!
//! Functions try an argument as one kind after another, and a locus may miss at thousands of
//! samples, so most reasons are never shown. Those that are follow the reader's language.

use super::Kinds;
use crate::language::{Message, t};
use std::fmt::{self, Display};

#[derive(Clone, Debug, PartialEq)]
pub enum Reason {
    /// A message and its arguments.
    Deferred(Message, Vec<(&'static str, String)>),
    /// The argument `text` of the function `name` is not of the kinds `wanted`.
    WrongKind {
        name: &'static str,
        wanted: Kinds,
        text: String,
        found: Kinds,
        is_coincidence: bool,
    },
    Worded(String),
}

impl Display for Reason {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Deferred(message, arguments) => {
                let arguments: Vec<(&str, &dyn Display)> = (arguments.iter())
                    .map(|(name, value)| (*name, value as &dyn Display))
                    .collect();
                out.write_str(&message.with(&arguments))
            }
            Self::WrongKind {
                name,
                wanted,
                text,
                found,
                is_coincidence,
            } => {
                let found = if *is_coincidence {
                    t!("undefined-coincidence", common = found)
                } else {
                    found.to_string()
                };
                out.write_str(&t!("undefined-wrong-kind", name, wanted, text, found))
            }
            Self::Worded(words) => out.write_str(words),
        }
    }
}

impl From<Message> for Reason {
    fn from(message: Message) -> Self {
        Self::Deferred(message, Vec::new())
    }
}

impl From<String> for Reason {
    fn from(words: String) -> Self {
        Self::Worded(words)
    }
}

impl From<&str> for Reason {
    fn from(words: &str) -> Self {
        Self::Worded(words.to_owned())
    }
}

pub mod deferred {
    /// A [`Reason`](super::Reason), written as a call of [`crate::language::t`] is, so that the
    /// tests of the catalogues check its id and arguments too.
    macro_rules! t {
        ($id:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {
            $crate::construction::reason::Reason::Deferred(
                $crate::language::Message($id),
                vec![$((
                    stringify!($name),
                    $crate::language::t!(@value $name $($value)?).to_string(),
                )),*],
            )
        };
    }
    pub(crate) use t;
}
