//! The words of the built-in constructions in other languages. The files are the English, and a
//! message's id is made of the words that it translates, so that a change to them is noticed.

use crate::construction::Step;
use crate::language;

fn id_of(english: &str) -> String {
    let level = |letter: char| match letter {
        '₀'..='₉' => char::from_digit(letter as u32 - '₀' as u32, 10).unwrap_or(letter),
        _ => letter,
    };
    let plain: String = english.replace('#', "nth").chars().map(level).collect();
    let words = plain.split(|letter: char| !letter.is_ascii_alphanumeric());
    let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
    format!("built-in-{}", words.join("-"))
}

fn words_of(step: &mut Step) -> impl Iterator<Item = &mut String> {
    let looks = step.show.values_mut();
    let labels = looks.flat_map(|look| [&mut look.label, &mut look.overview_label, &mut look.name]);
    labels.flatten().chain([&mut step.title])
}

/// `steps` in the language now spoken. The catalogues write a field as ‹name›, since braces are Fluent's.
pub fn translated(steps: &[Step]) -> Vec<Step> {
    let mut steps = steps.to_vec();
    for words in steps.iter_mut().flat_map(words_of) {
        if let Some(found) = language::find(&id_of(words)) {
            *words = found.replace('‹', "{").replace('›', "}");
        }
    }
    steps
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::document::{Document, examples};
    use crate::language::Language;
    use std::collections::BTreeSet;

    /// The names of its fields, and all else of it.
    fn parts(template: &str) -> (BTreeSet<&str>, String) {
        let mut pieces = template.split('{');
        let mut rest = pieces.next().unwrap().to_owned();
        let mut names = BTreeSet::new();
        for piece in pieces {
            let (name, after) = piece.split_once([':', '}']).unwrap_or((piece, ""));
            names.insert(name);
            rest.extend([" ", after]);
        }
        (names, rest)
    }

    #[test]
    fn every_word_of_every_file_is_translated_with_its_fields_and_no_translation_is_idle() {
        let mut ids = BTreeSet::new();
        for (file, text) in examples::CONSTRUCTIONS {
            let mut english = Document::parse(text).unwrap().steps;
            for language in [Language::Russian, Language::Azerbaijani] {
                let mut other = language.speak(|| translated(&english));
                let pairs = (english.iter_mut().flat_map(words_of))
                    .zip(other.iter_mut().flat_map(words_of));
                for (english, other) in pairs {
                    let (fields, rest) = parts(english);
                    let has_word = rest
                        .as_bytes()
                        .windows(3)
                        .any(|run| run.iter().all(u8::is_ascii_lowercase));
                    assert_eq!(has_word, english != other, "{file}: {}", id_of(english));
                    assert_eq!(fields, parts(other).0, "{file}: {other}");
                    ids.extend(has_word.then(|| id_of(english)));
                }
            }
        }
        let catalogue = include_str!("../../assets/lang/ru/pivots.ftl").lines();
        let listed = catalogue.filter_map(|line| Some(line.split_once(" =")?.0.to_owned()));
        assert_eq!(
            ids,
            listed.filter(|id| id.starts_with("built-in-")).collect()
        );
    }
}
