//! What people read, in their language. The words are in the Fluent catalogues of `assets/lang`.

mod catalogue;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};
use std::cell::Cell;
use std::fmt;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    Hash,
    Serialize,
    Deserialize,
    schemars::JsonSchema,
    clap::ValueEnum,
)]
pub enum Language {
    #[default]
    #[serde(rename = "en")]
    #[value(name = "en")]
    English,
    #[serde(rename = "ru")]
    #[value(name = "ru")]
    Russian,
    #[serde(rename = "az")]
    #[value(name = "az")]
    Azerbaijani,
}

static INTERFACE: AtomicUsize = AtomicUsize::new(Language::English as usize);

static IS_ASKED: AtomicBool = AtomicBool::new(false);

thread_local! {
    static SPOKEN: Cell<Option<Language>> = const { Cell::new(None) };
}

impl Language {
    pub const ALL: [Self; 3] = [Self::English, Self::Russian, Self::Azerbaijani];

    pub fn code(self) -> &'static str {
        match self {
            Self::English => "en",
            Self::Russian => "ru",
            Self::Azerbaijani => "az",
        }
    }

    /// The language of the window, reports and messages.
    pub fn interface() -> Self {
        Self::ALL[INTERFACE.load(Ordering::Relaxed)]
    }

    pub fn set_as_interface(self) {
        INTERFACE.store(self as usize, Ordering::Relaxed);
    }

    /// Takes what the command line asks for, or else English, as the interface's language.
    pub fn ask(asked: Option<Self>) {
        IS_ASKED.store(asked.is_some(), Ordering::Relaxed);
        asked.unwrap_or_default().set_as_interface();
    }

    /// The interface's language, if the command line chose it.
    #[cfg(feature = "viewer")]
    pub fn asked() -> Option<Self> {
        IS_ASKED.load(Ordering::Relaxed).then(Self::interface)
    }

    /// The language in which this thread words a message now.
    pub fn current() -> Self {
        SPOKEN.get().unwrap_or_else(Self::interface)
    }

    /// Runs `work` with this thread's messages in this language, as a figure or JSON needs. Other threads do not follow.
    pub fn speak<T>(self, work: impl FnOnce() -> T) -> T {
        struct Restore(Option<Language>);
        impl Drop for Restore {
            fn drop(&mut self) {
                SPOKEN.set(self.0);
            }
        }
        let _restore = Restore(SPOKEN.replace(Some(self)));
        work()
    }
}

/// A message that is worded only when it is shown, for constants and for whatever outlives a change of language.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Message(pub &'static str);

impl Message {
    pub fn text(self) -> &'static str {
        find(self.0).unwrap_or(self.0)
    }

    pub fn with(self, arguments: &[(&str, &dyn fmt::Display)]) -> String {
        catalogue::of(Language::current())
            .format(self.0, arguments)
            .unwrap_or_else(|| self.0.to_owned())
    }
}

impl fmt::Display for Message {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(self.text())
    }
}

/// The message without arguments whose id is put together at run time.
pub fn find(id: &str) -> Option<&'static str> {
    catalogue::of(Language::current()).plain(id)
}

/// A [`Message`]. The tests find ids in use by looking for this macro and [`t`].
macro_rules! message {
    ($id:literal) => {
        $crate::language::Message($id)
    };
}
pub(crate) use message;

/// The words of a message: `t!("id")` is a `&'static str`, and `t!("id", name, count = links.len())` a `String`.
macro_rules! t {
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
    ($id:literal $(,)?) => { $crate::language::Message($id).text() };
    ($id:literal $(, $name:ident $(= $value:expr)?)+ $(,)?) => {
        $crate::language::Message($id).with(&[$((
            stringify!($name),
            &$crate::language::t!(@value $name $($value)?) as &dyn std::fmt::Display,
        )),+])
    };
}
pub(crate) use t;
