//! `--lang`, and what clap prints in English alone: the frame of the help, and usage errors.

use crate::language::{Language, Message, message, t};
use clap::ValueEnum;
use clap::error::{ContextKind, ErrorKind};
use std::ffi::OsString;
use std::io::Write;

/// A phrase stands before any that it starts with.
const PHRASES: [Message; 13] = [
    message!("usage-usage"),
    message!("usage-commands"),
    message!("usage-arguments"),
    message!("usage-options"),
    message!("usage-default"),
    message!("usage-values"),
    message!("usage-listed-values"),
    message!("usage-more-help"),
    message!("usage-less-help"),
    message!("usage-command-help"),
    message!("usage-help-subject"),
    message!("usage-help"),
    message!("usage-version"),
];

/// Takes `--lang` out of the arguments, as clap's own help and errors need it first. The last one counts, and a
/// wrong one is left for clap to refuse.
pub fn take_language(arguments: &mut Vec<OsString>) -> Option<Language> {
    let mut asked = None;
    let mut index = 1;
    while let Some(argument) = arguments.get(index).filter(|argument| *argument != "--") {
        let (code, width) = match argument.to_str().unwrap_or_default() {
            "--lang" => (arguments.get(index + 1).and_then(|code| code.to_str()), 2),
            other => (other.strip_prefix("--lang="), 1),
        };
        match code.and_then(|code| Language::from_str(code, true).ok()) {
            Some(language) => {
                asked = Some(language);
                arguments.drain(index..index + width);
            }
            None => index += 1,
        }
    }
    asked
}

/// Prints the help, the version or the usage error that clap has stopped at.
pub fn print(refusal: &clap::Error) -> std::io::Result<()> {
    if Language::current() == Language::English {
        refusal.print()
    } else if refusal.use_stderr() {
        let words = complaint(refusal).unwrap_or_else(|| refusal.to_string());
        std::io::stderr().write_all(words.as_bytes())
    } else {
        std::io::stdout().write_all(with_own_phrases(refusal.to_string()).as_bytes())
    }
}

fn with_own_phrases(help: String) -> String {
    PHRASES.iter().fold(help, |help, phrase| {
        help.replace(Language::English.speak(|| phrase.text()), phrase.text())
    })
}

/// `None` for the rare kinds of error, which stay in English.
fn cause(error: &clap::Error) -> Option<String> {
    let detail = |kind| error.get(kind).map(ToString::to_string);
    let argument =
        detail(ContextKind::InvalidArg).or_else(|| detail(ContextKind::InvalidSubcommand))?;
    let value = detail(ContextKind::InvalidValue).unwrap_or_default();
    let others = detail(ContextKind::PriorArg).unwrap_or_default();
    Some(match error.kind() {
        ErrorKind::UnknownArgument => t!("usage-unknown", argument),
        ErrorKind::InvalidSubcommand => t!("usage-unknown-command", command = argument),
        ErrorKind::MissingRequiredArgument => t!("usage-missing", argument),
        ErrorKind::InvalidValue if value.is_empty() => t!("usage-no-value", argument),
        ErrorKind::InvalidValue | ErrorKind::ValueValidation | ErrorKind::TooManyValues => {
            t!("usage-bad-value", argument, value)
        }
        ErrorKind::ArgumentConflict if others == argument => t!("usage-twice", argument),
        ErrorKind::ArgumentConflict if !others.is_empty() => t!("usage-conflict", argument, others),
        _ => return None,
    })
}

fn complaint(error: &clap::Error) -> Option<String> {
    let detail = |kind| {
        error
            .get(kind)
            .map(ToString::to_string)
            .filter(|words| !words.is_empty())
    };
    let mut first_line = t!("usage-error", cause = cause(error)?);
    if let Some(reason) = std::error::Error::source(error) {
        first_line += &format!(": {reason}");
    }
    let similar = [
        ContextKind::SuggestedArg,
        ContextKind::SuggestedValue,
        ContextKind::SuggestedSubcommand,
    ];
    let paragraphs = [
        Some(first_line),
        detail(ContextKind::ValidValue).map(|values| format!("  {}", t!("usage-choices", values))),
        similar
            .into_iter()
            .find_map(detail)
            .map(|similar| format!("  {}", t!("usage-similar", similar))),
        detail(ContextKind::Usage).map(with_own_phrases),
        Some(t!("usage-see-help").to_owned()),
    ];
    let paragraphs: Vec<String> = paragraphs.into_iter().flatten().collect();
    Some(paragraphs.join("\n\n") + "\n")
}
