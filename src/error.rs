use crate::language::Language;

/// Why a request failed. The text names the cause and is fit to show to the user.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A file, value or option is wrong.
    #[error("{0}")]
    Input(String),
    /// The question is valid but has no answer, as when a mechanism cannot be assembled.
    #[error("{0}")]
    NoAnswer(String),
    /// The result could not be written or shown.
    #[error("{0}")]
    Output(String),
}

impl Error {
    /// The same error, said to be about `place`: a file, a field or an option.
    pub(crate) fn at(self, place: impl std::fmt::Display) -> Self {
        match self {
            Self::Input(cause) => Self::Input(format!("{place}: {cause}")),
            Self::NoAnswer(cause) => Self::NoAnswer(format!("{place}: {cause}")),
            Self::Output(cause) => Self::Output(format!("{place}: {cause}")),
        }
    }
}

pub(crate) type Result<T> = std::result::Result<T, Error>;

impl Language {
    /// Like [`Self::speak`], but a failure is worded for whoever asked, by running `work` again.
    pub(crate) fn try_speaking<T>(self, work: impl Fn() -> Result<T>) -> Result<T> {
        match self.speak(&work) {
            Err(_) if self != Self::current() => work(),
            outcome => outcome,
        }
    }
}

/// An [`Error::Input`] whose cause is a message of the catalogue, with its arguments.
macro_rules! input_error {
    ($($message:tt)*) => { $crate::error::Error::Input($crate::language::t!($($message)*).into()) };
}
pub(crate) use input_error;

pub(crate) fn unknown_extension(path: &std::path::Path, expected: &str) -> Error {
    let extension = path
        .extension()
        .unwrap_or_default()
        .to_string_lossy()
        .to_lowercase();
    input_error!(
        "unknown-extension",
        path = path.display(),
        extension,
        expected
    )
}
