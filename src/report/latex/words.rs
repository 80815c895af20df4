//! Running text for LaTeX: numbers in maths mode, and words that can always be broken to fit a line.

use super::letters;
use crate::scene::Text;

/// So many of the widest letters fit the narrowest paragraph. A longer word may break after every few letters.
const LONGEST_WORD: usize = 16;
const LETTERS_BETWEEN_BREAKS: usize = 8;
/// Line ends keep a very long text within TeX's input buffer.
const WORDS_PER_LINE: usize = 40;

fn after_digits(text: &str) -> Option<&str> {
    let rest = text.trim_start_matches(|letter: char| letter.is_ascii_digit());
    (rest.len() < text.len()).then_some(rest)
}

/// The number that `text` starts with, as maths, and what follows it. "7R" starts with none.
fn number(text: &str) -> Option<(String, &str)> {
    let whole = after_digits(text.strip_prefix(['-', '−']).unwrap_or(text))?;
    let rest = whole
        .strip_prefix('.')
        .and_then(after_digits)
        .unwrap_or(whole);
    let mantissa = text[..text.len() - rest.len()].replace('−', "-");
    let exponent = rest.strip_prefix('e').and_then(|power| {
        let rest = after_digits(power.strip_prefix('-').unwrap_or(power))?;
        Some((&power[..power.len() - rest.len()], rest))
    });
    let (value, rest) = match exponent {
        Some((power, rest)) => (format!(r"{mantissa}\times10^{{{power}}}"), rest),
        None => (mantissa, rest),
    };
    match rest.strip_prefix('°') {
        Some(rest) if exponent.is_some() => Some((format!(r"$({value})^\circ$"), rest)),
        Some(rest) => Some((format!(r"${value}^\circ$"), rest)),
        None if rest.starts_with(char::is_alphanumeric) => None,
        None => Some((format!("${value}$"), rest)),
    }
}

fn word(mut rest: &str, find_numbers: bool) -> String {
    let mut pieces = Vec::new();
    let mut may_be_number = find_numbers;
    while let Some(letter) = rest.chars().next() {
        if let Some((maths, after)) = number(rest).filter(|_| may_be_number) {
            pieces.push(maths);
            rest = after;
            may_be_number = false;
            continue;
        }
        rest = &rest[letter.len_utf8()..];
        // Two of these would merge into a dash or a quotation mark.
        let would_merge = "-',–".contains(letter) && rest.starts_with(['-', '\'', ',', '–']);
        pieces.push(letters::typeset(letter) + if would_merge { "{}" } else { "" });
        may_be_number = find_numbers && !letter.is_alphanumeric() && letter != '.';
    }
    if pieces.len() <= LONGEST_WORD {
        return pieces.concat();
    }
    let parts: Vec<String> = pieces
        .chunks(LETTERS_BETWEEN_BREAKS)
        .map(<[_]>::concat)
        .collect();
    parts.join("\\allowbreak\n")
}

fn typeset(text: &str, find_numbers: bool) -> String {
    let text = Text::from(text).plain();
    let words: Vec<String> = text
        .split_whitespace()
        .map(|one| word(one, find_numbers))
        .collect();
    let lines: Vec<String> = words
        .chunks(WORDS_PER_LINE)
        .map(|line| line.join(" "))
        .collect();
    lines.join("\n")
}

pub fn with_numbers(text: &str) -> String {
    typeset(text, true)
}

pub fn without_numbers(text: &str) -> String {
    typeset(text, false)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_maths_and_names_are_not() {
        for (text, latex) in [
            ("-1.5°", r"$-1.5^\circ$"),
            ("l0 = -2.5e-7,", r"l0 = $-2.5\times10^{-7}$,"),
            ("1.4e-14°", r"$(1.4\times10^{-14})^\circ$"),
            ("7R 3-4 end 2.", "7R $3$-$4$ end $2$."),
            ("5 μm", r"$5$ $\mu$m"),
        ] {
            assert_eq!(with_numbers(text), latex);
        }
    }

    #[test]
    fn a_users_words_stay_words() {
        assert_eq!(
            without_numbers("1e5% \\input{x} a--b"),
            r"1e5\% $\backslash$input$\{$x$\}$ a-{}-b"
        );
    }
}
