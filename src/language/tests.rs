//! The catalogues against each other and against the source.

use super::{Language, catalogue};
use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

/// Ids that are put together at run time. The modules that do so test them.
const COMPUTED: [&str; 3] = ["help-", "built-in-", "example-"];

type Names = BTreeSet<String>;

fn variables_of_pattern(pattern: &Pattern<&str>, found: &mut Names) {
    for element in &pattern.elements {
        if let PatternElement::Placeable { expression } = element {
            variables_of_expression(expression, found);
        }
    }
}

fn variables_of_expression(expression: &Expression<&str>, found: &mut Names) {
    let inline = match expression {
        Expression::Inline(inline) => inline,
        Expression::Select { selector, variants } => {
            for variant in variants {
                variables_of_pattern(&variant.value, found);
            }
            selector
        }
    };
    if let InlineExpression::VariableReference { id } = inline {
        found.insert(id.name.to_owned());
    }
}

/// The variables of every message.
fn messages(language: Language) -> BTreeMap<String, Names> {
    let mut all = BTreeMap::new();
    for source in catalogue::sources(language) {
        let resource = fluent_syntax::parser::parse(*source).unwrap_or_else(|(_, faults)| {
            let line = source[faults[0].pos.start..].lines().next();
            panic!("{language:?}: {} at {line:?}", faults[0])
        });
        for entry in resource.body {
            if let Entry::Message(message) = entry {
                let mut variables = Names::new();
                variables_of_pattern(&message.value.unwrap(), &mut variables);
                let earlier = all.insert(message.id.name.to_owned(), variables);
                assert!(
                    earlier.is_none(),
                    "{language:?}: {} stands twice",
                    message.id.name
                );
            }
        }
    }
    all
}

/// The names of the arguments in `rest`, which is what follows the id of a call.
fn argument_names(rest: &str) -> Names {
    let mut names = Names::new();
    let mut depth = 0;
    let mut letters = rest.char_indices();
    while let Some((at, letter)) = letters.next() {
        match letter {
            '(' | '[' | '{' => depth += 1,
            ')' if depth == 0 => break,
            ')' | ']' | '}' => depth -= 1,
            '\'' if rest[at..].chars().nth(2) == Some('\'') => drop(letters.nth(1)),
            '"' => loop {
                match letters.next().unwrap().1 {
                    '\\' => drop(letters.next()),
                    '"' => break,
                    _ => {}
                }
            },
            ',' if depth == 0 => {
                let word = rest[at + 1..].trim_start().chars();
                names.insert(
                    word.take_while(|letter| letter.is_alphanumeric() || *letter == '_')
                        .collect(),
                );
            }
            _ => {}
        }
    }
    names.remove("");
    names
}

/// Every id that the source names, with its arguments where the call gives them.
fn calls(folder: &Path, found: &mut Vec<(String, Option<Names>)>) {
    for entry in std::fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.ends_with("src/language") {
            continue;
        } else if path.is_dir() {
            calls(&path, found);
            continue;
        }
        let source = std::fs::read_to_string(&path).unwrap();
        for name in ["t!(", "message!(", "input_error!("] {
            for (at, _) in source.match_indices(name) {
                let is_whole = !source[..at]
                    .ends_with(|letter: char| letter.is_alphanumeric() || letter == '_');
                let quoted = source[at + name.len()..].trim_start().strip_prefix('"');
                if let Some((id, rest)) = quoted
                    .filter(|_| is_whole)
                    .and_then(|text| text.split_once('"'))
                {
                    found.push((
                        id.to_owned(),
                        (name != "message!(").then(|| argument_names(rest)),
                    ));
                }
            }
        }
    }
}

#[test]
fn every_language_has_the_same_messages_with_the_same_variables() {
    let mut english = messages(Language::English);
    // The English of the built-in constructions is in their files.
    let russian = messages(Language::Russian).into_iter();
    english.extend(russian.filter(|(id, _)| id.starts_with("built-in-")));
    for language in [Language::Russian, Language::Azerbaijani] {
        let other = messages(language);
        let ids = english.keys().chain(other.keys());
        let differing: BTreeSet<_> = ids
            .filter(|id| english.get(*id) != other.get(*id))
            .collect();
        assert!(
            differing.is_empty(),
            "{language:?} differs in {differing:?}"
        );
    }
}

#[test]
fn no_message_is_missing_unused_or_given_the_wrong_arguments() {
    let english = messages(Language::English);
    let mut used = Vec::new();
    calls(
        &Path::new(env!("CARGO_MANIFEST_DIR")).join("src"),
        &mut used,
    );
    assert!(!used.is_empty());
    let mut faults = Vec::new();
    for (id, arguments) in &used {
        match (english.get(id), arguments) {
            (None, _) => faults.push(format!("{id} is missing")),
            (Some(variables), Some(given)) if variables != given => {
                faults.push(format!("{id} needs {variables:?} but is given {given:?}"));
            }
            _ => {}
        }
    }
    for id in english.keys() {
        let is_computed = COMPUTED.iter().any(|prefix| id.starts_with(prefix));
        if !is_computed && used.iter().all(|(called, _)| called != id) {
            faults.push(format!("{id} is unused"));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn a_language_is_spoken_only_within_its_scope_and_arguments_stay_text() {
    let worded = |extension: &str| {
        super::t!(
            "unknown-extension",
            path = "{ $a }",
            extension,
            expected = "svg"
        )
    };
    let english = "{ $a }: unknown extension \"007\"; expected svg";
    assert_eq!(worded("007"), english);
    assert!(
        Language::Russian
            .speak(|| worded("007"))
            .contains("неизвестное расширение «007»")
    );
    assert_eq!(worded("007"), english);
}
