//! The one table of functions. Checking, errors, completion and the reference page all read it.

mod arguments;
mod arithmetic;
mod choices;
#[cfg(any(test, feature = "viewer"))]
pub mod completion;
mod derived;
mod help;
mod measures;
mod objects;
mod parts;

pub use arguments::Arguments;
pub use help::{explanation, reference};

use super::reason::Reason;
use super::{Kinds, Value};
use crate::language::{Message, message};
use std::sync::LazyLock;

/// An object, or why there is none.
pub type Outcome<T = Value> = Result<T, Reason>;

#[derive(Clone, Copy, Debug)]
pub enum Action {
    Make(fn(&mut Arguments) -> Outcome),
    /// It needs its first argument unevaluated, to evaluate it again and again.
    Trace,
}

/// Stands for a command where a user of AutoCAD would point with the mouse.
const CLICK: &str = "<click>";

/// A line of the table, as it is written.
struct Row {
    /// Such as `arc(circle, from, sweep) -> circle`.
    ///
    /// A parameter is `name: kinds`; without kinds it is of the kind that its name says, or else
    /// a number. `…` after the last allows more of it. The result `=name` is of the same kinds as
    /// the arguments for the parameters whose names start so.
    signature: &'static str,
    help: Message,
    /// The AutoCAD command or AutoLISP function that it replaces, if any; or else [`CLICK`].
    autocad: &'static str,
    action: Action,
}

const fn row(
    signature: &'static str,
    help: Message,
    autocad: &'static str,
    make: fn(&mut Arguments) -> Outcome,
) -> Row {
    Row {
        signature,
        help,
        autocad,
        action: Action::Make(make),
    }
}

/// The headings of the reference page, and their rows.
const GROUPS: [(Message, &[Row]); 6] = [
    (message!("functions-objects"), objects::ROWS),
    (message!("functions-derived"), derived::ROWS),
    (message!("functions-choosing"), choices::ROWS),
    (message!("functions-measuring"), measures::ROWS),
    (message!("functions-drawing"), parts::ROWS),
    (message!("functions-arithmetic"), arithmetic::ROWS),
];

/// What a parameter does with a list, a set of points, or an undefined object.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Takes {
    /// One defined object of its kinds. Given several, the call is made for each.
    One,
    /// `points`: all points of a set or a list.
    Points,
    /// `list`: all items of a list, of whatever kind.
    List,
    /// `any`: one object, defined or not. It is taken item by item only along with another.
    Anything,
}

#[derive(Clone, Debug)]
pub struct Parameter {
    pub name: &'static str,
    pub kinds: Kinds,
    pub takes: Takes,
}

impl Parameter {
    fn read(text: &'static str) -> Self {
        let (name, words) = text.split_once(": ").unwrap_or((text, text));
        let (kinds, takes) = match words {
            "list" => (Kinds::ANY, Takes::List),
            "any" => (Kinds::ANY, Takes::Anything),
            "points" => (Kinds::POINTS, Takes::Points),
            "direction" => (Kinds::VECTOR | Kinds::LINE, Takes::One),
            // The point of a locus need not exist at the present value.
            "traced" => (Kinds::POINT, Takes::Anything),
            _ => (Kinds::named(words).unwrap_or(Kinds::NUMBER), Takes::One),
        };
        Self { name, kinds, takes }
    }

    /// It takes `value` as it is.
    pub fn admits(&self, value: &Value) -> bool {
        match (self.takes, value) {
            (Takes::Anything, _) => true,
            (Takes::List, _) => value.is_defined(),
            (Takes::Points, Value::List(_) | Value::Point(_)) => value.crossings().is_some(),
            _ => self.kinds.overlaps(value.kind()),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Function {
    pub name: &'static str,
    pub parameters: Vec<Parameter>,
    /// The last parameter may be given any number of times.
    pub repeats: bool,
    result: &'static str,
    pub help: Message,
    pub autocad: &'static str,
    pub group: Message,
    pub action: Action,
}

/// Every function, in the order of the reference page.
pub static ALL: LazyLock<Vec<Function>> = LazyLock::new(|| {
    let of_group = |(group, rows): (Message, &'static [Row])| {
        rows.iter().map(move |row| Function::read(row, group))
    };
    GROUPS.into_iter().flat_map(of_group).collect()
});

pub fn named(name: &str) -> impl Iterator<Item = &'static Function> {
    ALL.iter().filter(move |function| function.name == name)
}

/// The function that replaces the AutoCAD command `command`, in any case.
pub fn replacing(command: &str) -> Option<&'static Function> {
    let replaces = |function: &&Function| {
        let mut commands = function.autocad.split(", ");
        commands.any(|known| known.eq_ignore_ascii_case(command))
    };
    let is_own_name = |function: &&Function| function.name.eq_ignore_ascii_case(command);
    (ALL.iter().find(is_own_name)).or_else(|| ALL.iter().find(replaces))
}

impl Function {
    fn read(row: &Row, group: Message) -> Self {
        let (call, result) = row.signature.split_once(") -> ").unwrap_or_default();
        let (name, parameters) = call.split_once('(').unwrap_or_default();
        let listed = parameters.trim_end_matches('…').split(", ");
        Self {
            name,
            parameters: listed.map(Parameter::read).collect(),
            repeats: parameters.ends_with('…'),
            result,
            help: row.help,
            autocad: row.autocad,
            group,
            action: row.action,
        }
    }

    pub fn is_operator(&self) -> bool {
        !self.name.starts_with(char::is_alphabetic)
    }

    /// It takes one of a set of crossings, and then follows it.
    pub fn chooses(&self) -> bool {
        self.parameters[0].takes == Takes::Points
    }

    pub fn takes(&self, count: usize) -> bool {
        count == self.parameters.len() || (self.repeats && count > self.parameters.len())
    }

    /// The parameter for the argument at `index`.
    pub fn parameter(&self, index: usize) -> &Parameter {
        &self.parameters[index.min(self.parameters.len() - 1)]
    }

    /// What it may give for arguments of these kinds.
    pub fn gives(&self, arguments: &[Kinds]) -> Kinds {
        let of_word = |word: &str| match word.strip_prefix('=') {
            Some(name) => (arguments.iter().enumerate())
                .filter(|(index, _)| self.parameter(*index).name.starts_with(name))
                .fold(Kinds::NONE, |all, (_, kinds)| all | *kinds),
            None => Kinds::named(word).unwrap_or(Kinds::NONE),
        };
        (self.result.split('|').map(of_word)).fold(Kinds::NONE, |a, b| a | b)
    }
}

impl std::fmt::Display for Function {
    /// Such as `circle(centre, normal, radius)` or `point + vector`.
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        let names: Vec<&str> = self.parameters.iter().map(|one| one.name).collect();
        let more = if self.repeats { ", …" } else { "" };
        match names[..] {
            [only] if self.is_operator() => write!(out, "{}{only}", self.name),
            [left, right] if self.is_operator() => write!(out, "{left} {} {right}", self.name),
            _ => write!(out, "{}({}{more})", self.name, names.join(", ")),
        }
    }
}
