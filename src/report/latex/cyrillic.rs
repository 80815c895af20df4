//! Cyrillic that stays readable in the source, and needs no Cyrillic package.
//!
//! A document that is set in Cyrillic uses its own fonts. In any other, the letters are defined for the length of
//! the report, from the AMS's wncyr fonts, which every TeX has.

use super::letters::{self, position};
use std::collections::BTreeSet;

/// Runs of the font's characters, each from its first slot.
const SLOTS: [(usize, &str); 9] = [
    (0, "ЊЉЏЭІЄЂЋњљџэієђћЮЖЙЁ"),
    (21, "ӨЅЯюжйё"),
    (29, "өѕя"),
    (60, "«"),
    (62, "»"),
    (65, "АБЦДЕФГХИЈКЛМНОПЧРСТУВЩШЫЗ"),
    (94, "ЬЪ"),
    (97, "абцдефгхијклмнопчрстувщшыз"),
    (125, "№ьъ"),
];
/// Letters that have a Latin twin, and their twins.
const TWINS: [&str; 2] = ["ЇїӘәҮүһ", "ÏïƏəYyh"];
/// The slot of an accent, the letters that have it, and the same letters without.
const ACCENTS: [(usize, &str, &str); 2] = [(64, "Ўў", "Уу"), (38, "ЃѓЌќ", "ГгКк")];
/// What goes before and after a letter to give it a tail or a bar, the letters that have it, and the same without.
const MARKS: [([&str; 2], &str, &str); 2] = [
    (["", r"\llap{,}"], "ҖҗҚқҢңҲҳҶҷ", "ЖжКкНнХхЧч"),
    ([r"\rlap{-}", ""], "ҒғҰұ", "ГгҮү"),
];
/// Letters that only a Cyrillic document can show.
const UNMATCHED: &str = "ҐґҜҝҸҹҺӢӣӮӯ";

const OPENING: &str = r"% Cyrillic letters, unless the document has its own.
\expandafter\ifx\csname\csname f@encoding\endcsname\string\cyra\endcsname\relax
\DeclareFontFamily{U}{lwcyr}{}
\DeclareFontShape{U}{lwcyr}{m}{n}{<->wncyr10}{}
\DeclareFontShape{U}{lwcyr}{b}{n}{<->wncyb10}{}
\DeclareFontShape{U}{lwcyr}{bx}{n}{<->wncyb10}{}
\def\lwcyr#1{{\fontencoding{U}\fontfamily{lwcyr}\selectfont#1\kern0pt}}
\def\lwletter#1{\expandafter\def\csname u8:\detokenize{#1}\endcsname}
";

fn slot(letter: char) -> Option<usize> {
    SLOTS
        .iter()
        .find_map(|(first, run)| Some(first + position(run, letter)?))
}

/// `letter` without a Cyrillic package; `None` if it is not one of those that a Cyrillic document has.
fn stand_in(letter: char) -> Option<String> {
    let counterpart = |these: &str, those: &str| those.chars().nth(position(these, letter)?);
    let accented = |(accent, with, without): &(usize, &str, &str)| {
        let bare = slot(counterpart(with, without)?)?;
        Some(format!(r"\lwcyr{{\accent{accent}\char{bare}}}"))
    };
    let marked = |([before, after], with, without): &([&str; 2], &str, &str)| {
        let bare = stand_in(counterpart(with, without)?)?;
        Some(format!(r"\mbox{{{before}{bare}{after}}}"))
    };
    slot(letter)
        .map(|slot| format!(r"\lwcyr{{\char{slot}}}"))
        .or_else(|| counterpart(TWINS[0], TWINS[1]).map(letters::typeset))
        .or_else(|| ACCENTS.iter().find_map(accented))
        .or_else(|| MARKS.iter().find_map(marked))
        .or_else(|| UNMATCHED.contains(letter).then(|| letters::code(letter)))
}

pub fn has(letter: char) -> bool {
    stand_in(letter).is_some()
}

/// What must stand before `text`; nothing if it has no Cyrillic.
pub fn definitions(text: &str) -> String {
    let used: BTreeSet<char> = text.chars().collect();
    let define = |letter| Some(format!(r"\lwletter{{{letter}}}{{{}}}", stand_in(letter)?));
    let definitions: Vec<String> = used.into_iter().filter_map(define).collect();
    if definitions.is_empty() {
        return String::new();
    }
    let lines: String = definitions
        .chunks(4)
        .map(|line| line.join(" ") + "\n")
        .collect();
    format!("{OPENING}{lines}\\fi\n")
}
