//! Mistakes in the text of a construction.

use crate::error::Error;
use crate::language::t;

/// A mistake within one line.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Slip {
    /// In bytes from the start of the line.
    pub offset: usize,
    pub cause: String,
}

impl Slip {
    pub fn new(offset: usize, cause: impl Into<String>) -> Self {
        let cause = cause.into();
        Self { offset, cause }
    }
}

/// A mistake and its place. Steps, lines and columns count from 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    pub step: usize,
    pub title: String,
    /// `None` if the mistake is not in a line of `make`.
    pub place: Option<Place>,
    pub cause: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Place {
    pub line: usize,
    /// In letters, not bytes.
    pub column: usize,
    pub text: String,
}

/// `text`, fit to stand in one line of a message.
pub fn printable(text: impl Iterator<Item = char>) -> String {
    let shown = |letter: char| if letter.is_control() { ' ' } else { letter };
    text.map(shown).collect()
}

impl std::fmt::Display for Fault {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        const SHOWN_BEFORE: usize = 50;
        const SHOWN: usize = 80;
        let step = match printable(self.title.chars().take(SHOWN)).as_str() {
            "" => t!("fault-step", number = self.step),
            title => t!("fault-titled-step", number = self.step, title),
        };
        let cause = &self.cause;
        let Some(Place { line, column, text }) = &self.place else {
            return write!(out, "{step}: {cause}");
        };
        let skipped = column.saturating_sub(SHOWN_BEFORE);
        let excerpt = printable(text.chars().skip(skipped).take(SHOWN));
        out.write_str(&t!("fault-in-line", step, line, column, cause, excerpt))
    }
}

impl From<Fault> for Error {
    fn from(fault: Fault) -> Self {
        Self::Input(fault.to_string())
    }
}

/// `name` in lower case, with Cyrillic and Greek letters replaced by the Latin ones that look the
/// same, and with one kind of prime and of digit.
fn skeleton(name: &str) -> String {
    const LOOKALIKES: &str = "АВЕКМНОРСТХУаеорсхуΑΒΕΖΗΙΚΜΝΟΡΤΥΧο′’₀₁₂₃₄₅₆₇₈₉";
    const LATIN: &str = "ABEKMHOPCTXYaeopcxyABEZHIKMNOPTYXo''0123456789";
    let latin = |letter| {
        let mut pairs = LOOKALIKES.chars().zip(LATIN.chars());
        (pairs.find(|pair| pair.0 == letter)).map_or(letter, |pair| pair.1)
    };
    name.chars().map(latin).collect::<String>().to_lowercase()
}

/// The end of a message about the unknown name `given`: the likeliest of `known`, if any is likely.
pub fn suggestion<'a>(given: &str, known: impl Iterator<Item = &'a str>) -> String {
    const LONGEST_COMPARED: usize = 64;
    let plain = |name: &str| skeleton(&name.chars().take(LONGEST_COMPARED).collect::<String>());
    let wanted = plain(given);
    let allowed = (wanted.chars().count() + 1) / 3;
    let likeliest = known
        .map(|name| (strsim::osa_distance(&wanted, &plain(name)), name))
        .filter(|(edits, _)| *edits <= allowed)
        .min_by_key(|(edits, _)| *edits);
    match likeliest {
        Some((0, name)) if name.to_lowercase() == given.to_lowercase() => {
            t!("fault-hint-case", name)
        }
        Some((0, name)) => t!("fault-hint-lookalike", name),
        Some((_, name)) => t!("fault-hint", name),
        None => String::new(),
    }
}
