//! Text with subscripts, superscripts and italics. Only [`Text::marked_up`] reads any markup, so a
//! name can never turn into some.

use super::typesetting::italics;
use crate::document::{Typeface, View};

/// No glyph is set smaller than this many points.
const SMALLEST: f64 = 6.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Font {
    pub typeface: Typeface,
    /// In points.
    pub size: f64,
}

impl Default for Font {
    fn default() -> Self {
        Self::of(&View::default())
    }
}

impl Font {
    pub fn of(view: &View) -> Self {
        Self {
            typeface: view.font,
            size: view.font_pt,
        }
    }

    /// For notes, keys and the numbers on axes.
    pub fn smaller(self) -> Self {
        Self {
            size: (self.size - 1.0).max(SMALLEST),
            ..self
        }
    }

    pub fn script_size(self) -> f64 {
        (0.72 * self.size).max(SMALLEST)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Script {
    Normal,
    Sub,
    Super,
    /// Normal text that starts a new line.
    NewLine,
}

#[derive(Clone, Debug, PartialEq)]
struct Span {
    words: String,
    script: Script,
    /// `None`: symbols are italic and all else is upright.
    italic: Option<bool>,
}

/// One letter as it is set. A change of line is a letter of its own.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Letter {
    pub letter: char,
    pub script: Script,
    pub italic: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Text(Vec<Span>);

impl<T: AsRef<str>> From<T> for Text {
    fn from(words: T) -> Self {
        Self::default().then(words)
    }
}

impl Text {
    fn with(mut self, words: impl AsRef<str>, script: Script, italic: Option<bool>) -> Self {
        // No format can hold control characters as text.
        let is_control =
            |letter: char| letter.is_control() || matches!(letter, '\u{fffe}' | '\u{ffff}');
        self.0.push(Span {
            words: words.as_ref().replace(is_control, " "),
            script,
            italic,
        });
        self
    }

    /// Words that hold no symbols, such as a title.
    pub fn upright(words: impl AsRef<str>) -> Self {
        Self::default().with(words, Script::Normal, Some(false))
    }

    pub fn then(self, words: impl AsRef<str>) -> Self {
        self.with(words, Script::Normal, None)
    }

    pub fn sub(self, words: impl AsRef<str>) -> Self {
        self.with(words, Script::Sub, None)
    }

    pub fn sup(self, words: impl AsRef<str>) -> Self {
        self.with(words, Script::Super, None)
    }

    pub fn line(self, words: impl AsRef<str>) -> Self {
        self.with(words, Script::NewLine, None)
    }

    /// An author's wording. `_x`, `_{xy}`, `^x` and `^{xy}` lower and raise; `\it{…}` and `\rm{…}` force
    /// italic and upright; `\n` starts a line; `\_`, `\^` and `\\` are those signs. All else is text.
    pub fn marked_up(mut source: &str) -> Self {
        let mut text = Self::default();
        let mut plain = String::new();
        while let Some(letter) = source.chars().next() {
            let rest = &source[letter.len_utf8()..];
            let styled = match letter {
                '_' => argument(rest).map(|found| (found, Script::Sub, None)),
                '^' => argument(rest).map(|found| (found, Script::Super, None)),
                '\n' => Some((("", rest), Script::NewLine, None)),
                '\\' if rest.starts_with("it{") || rest.starts_with("rm{") => argument(&rest[2..])
                    .map(|found| (found, Script::Normal, Some(rest.starts_with("it")))),
                '\\' => rest
                    .strip_prefix('n')
                    .map(|rest| (("", rest), Script::NewLine, None)),
                _ => None,
            };
            let escaped = rest
                .chars()
                .next()
                .filter(|next| letter == '\\' && "_^\\".contains(*next));
            if let Some(((words, after), script, italic)) = styled {
                text = text
                    .then(std::mem::take(&mut plain))
                    .with(words, script, italic);
                source = after;
            } else {
                plain.push(escaped.unwrap_or(letter));
                source = &rest[usize::from(escaped.is_some())..];
            }
        }
        text.then(plain)
    }

    /// What [`Self::marked_up`] reads as this text.
    #[cfg(any(test, feature = "viewer"))]
    pub fn to_markup(&self) -> String {
        let span = |Span {
                        words,
                        script,
                        italic,
                    }: &Span| {
            let escaped = words
                .replace('\\', "\\\\")
                .replace('_', "\\_")
                .replace('^', "\\^");
            match (script, italic) {
                (Script::Sub | Script::Super, _) if words.is_empty() => String::new(),
                (Script::Sub, _) => format!("_{{{words}}}"),
                (Script::Super, _) => format!("^{{{words}}}"),
                (Script::NewLine, _) => format!("\\n{escaped}"),
                (_, Some(italic)) => format!("\\{}{{{words}}}", if *italic { "it" } else { "rm" }),
                _ => escaped,
            }
        };
        self.0.iter().map(span).collect()
    }

    /// On one line, for formats without subscripts: a_CB^n.
    pub fn plain(&self) -> String {
        let is_said = |span: &&Span| !span.words.is_empty() || span.script == Script::NewLine;
        let spans = self.0.iter().filter(is_said);
        spans
            .flat_map(|span| [["", "_", "^", ", "][span.script as usize], &span.words])
            .collect()
    }

    /// Ready-made subscripts and squares become true ones, which keep a size that can be read.
    pub fn typeset(&self) -> Vec<Letter> {
        let mut set = Vec::new();
        for span in &self.0 {
            let mut script = span.script;
            if script == Script::NewLine {
                set.push(Letter {
                    letter: '\n',
                    script,
                    italic: false,
                });
                script = Script::Normal;
            }
            let letters: Vec<char> = span.words.chars().collect();
            let italics = italics(&letters);
            let follows_symbol = |index: usize, symbols: &str| {
                index > 0 && italics[index - 1] && symbols.contains(letters[index - 1])
            };
            for (index, (letter, is_symbol)) in
                letters.iter().zip(italics.iter().copied()).enumerate()
            {
                let (letter, script) = match letter {
                    _ if span.italic == Some(false) => (*letter, script),
                    '₀'..='₉' => (
                        char::from(b'0' + (*letter as u32 - '₀' as u32) as u8),
                        Script::Sub,
                    ),
                    // As in l2 and yB.
                    '0'..='4' if follows_symbol(index, "l") => (*letter, Script::Sub),
                    'A'..='Z' if follows_symbol(index, "xyz") => (*letter, Script::Sub),
                    'ₓ' => ('x', Script::Sub),
                    '²' => ('2', Script::Super),
                    _ => (*letter, script),
                };
                set.push(Letter {
                    letter,
                    script,
                    italic: span.italic.unwrap_or(is_symbol),
                });
            }
        }
        set
    }
}

/// What stands in braces, or else a run of digits or one letter; and what follows that.
fn argument(source: &str) -> Option<(&str, &str)> {
    if let Some(inner) = source.strip_prefix('{') {
        return inner.split_once('}');
    }
    let digits = source.len()
        - source
            .trim_start_matches(|letter: char| letter.is_ascii_digit())
            .len();
    let first = source
        .chars()
        .next()
        .filter(|letter| !letter.is_whitespace())?;
    Some(source.split_at(digits.max(first.len_utf8())))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn markup_lowers_and_raises_and_what_is_unfinished_stays_text() {
        let cases = [
            (
                "O_12 a_{CB}^n",
                Text::from("O").sub("12").then(" a").sub("CB").sup("n"),
            ),
            (r"a\_b\nc", Text::from("a_b").line("c")),
            (r"\rm{A}_{ end_ ^", Text::upright("A").then("_{ end_ ^")),
        ];
        for (source, text) in cases {
            assert_eq!(
                Text::marked_up(source).typeset(),
                text.typeset(),
                "{source}"
            );
            assert_eq!(
                Text::marked_up(&text.to_markup()).typeset(),
                text.typeset(),
                "{source}"
            );
        }
        assert!(
            Text::from("P_1^2")
                .typeset()
                .iter()
                .all(|letter| letter.script == Script::Normal)
        );
    }
}
