//! Help for someone who is typing a line.

use super::{ALL, Function, named};
use crate::construction::syntax::continues_name;

/// What can be said to someone who is typing a line.
#[derive(Debug)]
pub struct Completion<'a> {
    /// Where the word under the cursor starts, in bytes.
    pub start: usize,
    /// What that word may become: names of objects, then functions with their opening bracket.
    pub words: Vec<String>,
    /// The name of the innermost open call, and the index of the argument that is being typed.
    pub call: Option<(&'a str, usize)>,
}

impl Completion<'_> {
    /// The forms of the open call that have room for the argument that is being typed.
    pub fn signatures(&self) -> Vec<&'static Function> {
        let Some((name, index)) = self.call else {
            return Vec::new();
        };
        let has_room = |form: &&Function| form.repeats || index < form.parameters.len();
        named(name).filter(has_room).collect()
    }
}

fn last_word(text: &str) -> &str {
    &text[text.trim_end_matches(continues_name).len()..]
}

/// Help for the end of `typed`, the part of a line before the cursor. `names` are those in reach.
pub fn complete<'a, 'b>(typed: &'a str, names: impl Iterator<Item = &'b str>) -> Completion<'a> {
    let mut open: Vec<(&str, usize)> = Vec::new();
    for (offset, letter) in typed.char_indices() {
        match (letter, open.last_mut()) {
            ('(', _) => open.push((last_word(typed[..offset].trim_end()), 0)),
            (',', Some((_, index))) => *index += 1,
            (')', _) => drop(open.pop()),
            _ => {}
        }
    }
    let word = last_word(typed);
    let callable = ALL.iter().filter(|function| !function.is_operator());
    let functions = callable.map(|function| format!("{}(", function.name));
    let mut words: Vec<String> = Vec::new();
    for candidate in names.map(str::to_owned).chain(functions) {
        if !word.is_empty() && candidate.starts_with(word) && !words.contains(&candidate) {
            words.push(candidate);
        }
    }
    Completion {
        start: typed.len() - word.len(),
        words,
        call: open.into_iter().rfind(|(name, _)| !name.is_empty()),
    }
}
