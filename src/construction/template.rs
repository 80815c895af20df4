//! Labels and titles with the values of numbers in them.

use super::{Evaluation, Kinds, Value};
use crate::numbers;

const MOST_DECIMALS: usize = 15;

/// Which item of a list a template is filled for.
#[derive(Clone, Copy, Debug)]
pub struct Item {
    pub index: usize,
    pub count: usize,
}

impl Item {
    pub const ONLY: Self = Self { index: 0, count: 1 };
}

impl Evaluation {
    /// The number called `name`; the one at `index` if it is a list.
    pub(super) fn number(&self, name: &str, index: usize) -> Option<f64> {
        match self.get(name)? {
            Value::List(items) => items.get(index)?.number(),
            single => single.number(),
        }
    }

    /// `template` with its fields filled in. Braces that hold anything but a field, or that hold
    /// a bare name after `_` or `^`, stay as they are. `decimals` overrules those that the template asks for.
    pub fn fill(&self, template: &str, item: Item, decimals: Option<usize>) -> String {
        let mut parts = template.split('{');
        let mut filled = parts.next().unwrap_or_default().to_owned();
        for part in parts {
            let is_script = |field: &str| filled.ends_with(['_', '^']) && !field.contains(';');
            let field = part.split_once('}').filter(|(field, _)| !is_script(field));
            match field.and_then(|(field, rest)| Some((self.field(field, item, decimals)?, rest))) {
                Some((value, rest)) => filled.extend([&value, rest]),
                None => filled.extend(["{", part]),
            }
        }
        filled
    }

    fn field(&self, field: &str, item: Item, chosen: Option<usize>) -> Option<String> {
        let (name, form) = field.split_once(':').unwrap_or((field, ""));
        let is_number = |name| {
            let slot = self.program.slot(name);
            slot.is_some_and(|slot| self.program.kinds(slot).overlaps(Kinds::NUMBER))
        };
        let value = match name.strip_prefix('#') {
            Some("") if form.contains(';') => Some(item.index as f64 + 1.0),
            Some(group) if form.is_empty() && (group.is_empty() || is_number(group)) => {
                return Some(self.place_among_equals(group, item));
            }
            None if is_number(name) => self.number(name, item.index),
            _ => return None,
        };
        if form.contains(';') {
            let mut options = (1..).map(f64::from).zip(form.split(';'));
            let option = options.find(|(number, _)| Some(*number) == value);
            return Some(option.map_or("", |(_, words)| words).to_owned());
        }
        let asked = if form.is_empty() {
            None
        } else {
            Some(form.parse::<usize>().ok()?)
        };
        Some(numbers::typeset(match (value, chosen.or(asked)) {
            (Some(value), Some(decimals)) => numbers::fixed(value, decimals.min(MOST_DECIMALS)),
            (Some(value), None) => numbers::short(value),
            (None, _) => "?".to_owned(),
        }))
    }

    /// The number of `item` among those for which `group` has the same value; nothing if it is alone.
    fn place_among_equals(&self, group: &str, item: Item) -> String {
        let own = self.number(group, item.index);
        let equals_before = |end| {
            (0..end)
                .filter(|index| self.number(group, *index) == own)
                .count()
        };
        match equals_before(item.count) {
            ..2 => String::new(),
            _ => (equals_before(item.index) + 1).to_string(),
        }
    }
}
