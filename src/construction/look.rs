//! How objects are to be shown: plain data beside the lines, which changes nothing that is computed.

use super::fault::{printable, suggestion};
use super::{Evaluation, Kinds, Program, Step, Value};
use crate::numbers;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// What a colour means.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Role {
    Ink,
    Frame,
    Crank,
    Coupler,
    Output,
    External,
    Internal,
    Axial,
    Helper,
    Warning,
}

/// The weight and dashes of a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Weight {
    Bold,
    Plain,
    Thin,
    Hair,
    /// Dash-dot.
    Axis,
    /// Short dashes.
    Guide,
}

/// The sign of a point.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Mark {
    Dot,
    Ring,
    Square,
    Cross,
    None,
}

/// How an object is shown. What is left out stays as it was in the step before.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Look {
    /// The name of a number; this look applies only while that is defined and not 0.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub when: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hidden: Option<bool>,
    /// The last step in which it is shown.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub until: Option<usize>,
    /// Whether the opening picture shows it. Unless given, it does if the last step does.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub overview: Option<bool>,
    /// Unless given, it fades after the step that makes it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub faded: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub role: Option<Role>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub line: Option<Weight>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mark: Option<Mark>,
    /// `{name}` stands for the value of a number, `{name:2}` to two decimals, and `{#}` for which
    /// of several it is. Unless given, a point has its name and other objects have no label.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub label: Option<String>,
    /// Its label in the opening picture, if that is not its label in the last step.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub overview_label: Option<String>,
    /// What a view calls its label and its point, if not by its name.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// The layer that switches it on and off.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub layer: Option<String>,
    /// Whether a solid that has been sectioned is shown cut open. Unless given, it is, except for a
    /// sphere of which little would be left.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cut: Option<bool>,
    /// The name of the point at which the label stands.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub at: Option<String>,
}

impl Look {
    /// Takes all that `later` gives.
    pub fn update(&mut self, later: &Self) {
        let earlier = std::mem::take(self);
        *self = Self {
            when: None,
            hidden: later.hidden.or(earlier.hidden),
            until: later.until.or(earlier.until),
            overview: later.overview.or(earlier.overview),
            faded: later.faded.or(earlier.faded),
            role: later.role.or(earlier.role),
            line: later.line.or(earlier.line),
            mark: later.mark.or(earlier.mark),
            label: later.label.clone().or(earlier.label),
            overview_label: later.overview_label.clone().or(earlier.overview_label),
            id: later.id.clone().or(earlier.id),
            layer: later.layer.clone().or(earlier.layer),
            cut: later.cut.or(earlier.cut),
            at: later.at.clone().or(earlier.at),
        };
    }

    /// The step numbered `step` shows an object that looks so, if it has been made by then.
    pub fn is_shown_in(&self, step: usize) -> bool {
        self.hidden != Some(true) && self.until.is_none_or(|last| step <= last)
    }
}

/// The names in a key of `show`.
pub fn names(key: &str) -> impl Iterator<Item = &str> {
    let parts = key.split(|letter: char| letter == ',' || letter.is_whitespace());
    parts.filter(|name| !name.is_empty())
}

/// Finds a name in `show` that `program` has not made yet, or that is of the wrong kind.
pub(super) fn check(show: &BTreeMap<String, Look>, program: &Program) -> Result<(), String> {
    for (key, look) in show {
        let shown = names(key).map(|name| (name, Kinds::ANY));
        let condition = look.when.iter().map(|name| (&**name, Kinds::NUMBER));
        let anchor = look.at.iter().map(|name| (&**name, Kinds::POINT));
        for (name, wanted) in shown.chain(condition).chain(anchor) {
            let quoted = printable(name.chars());
            let Some(slot) = program.slot(name) else {
                let hint = suggestion(name, program.names());
                return Err(format!("show: no \"{quoted}\" is made by this step{hint}"));
            };
            let kinds = program.kinds(slot);
            if !kinds.may_stand_for(wanted) {
                return Err(format!("show: \"{quoted}\" is {kinds}, not {wanted}"));
            }
        }
    }
    Ok(())
}

impl Evaluation {
    /// The number called `name`; the one for `item` if it is a list.
    fn number(&self, name: &str, item: usize) -> Option<f64> {
        match self.get(name)? {
            Value::List(items) => items.get(item)?.number(),
            single => single.number(),
        }
    }

    /// The look of each slot at the end of `steps`, for the item `item` of those that are lists.
    ///
    /// Within a step, a look with a condition outranks one without, and then a look for one name
    /// outranks a look for several.
    pub fn looks(&self, steps: &[Step], item: usize) -> Vec<Look> {
        let holds = |name: &String| self.number(name, item).is_some_and(|value| value != 0.0);
        let mut looks = vec![Look::default(); self.values.len()];
        for step in steps {
            let mut rules: Vec<(&String, &Look)> = step.show.iter().collect();
            rules.retain(|(_, look)| look.when.as_ref().is_none_or(holds));
            rules.sort_by_key(|(key, look)| (look.when.is_some(), names(key).count() == 1));
            for (key, look) in rules {
                for slot in names(key).filter_map(|name| self.program.slot(name)) {
                    looks[slot].update(look);
                }
            }
        }
        looks
    }

    /// `template` with its values filled in, for one `item` of `count`. Braces that hold anything
    /// but the name of a number, or that follow `_` or `^`, stay as they are. `decimals`
    /// overrules those that the template asks for.
    pub fn fill(
        &self,
        template: &str,
        item: usize,
        count: usize,
        decimals: Option<usize>,
    ) -> String {
        let mut parts = template.split('{');
        let mut filled = parts.next().unwrap_or_default().to_owned();
        for part in parts {
            let is_script = filled.ends_with(['_', '^']);
            let field = part.split_once('}').filter(|_| !is_script);
            match field
                .and_then(|(field, rest)| Some((self.field(field, [item, count], decimals)?, rest)))
            {
                Some((value, rest)) => filled.extend([&value, rest]),
                None => filled.extend(["{", part]),
            }
        }
        filled
    }

    fn field(
        &self,
        field: &str,
        [item, count]: [usize; 2],
        chosen: Option<usize>,
    ) -> Option<String> {
        const MOST_DECIMALS: usize = 15;
        if field == "#" {
            return Some(if count > 1 {
                (item + 1).to_string()
            } else {
                String::new()
            });
        }
        let (name, decimals) = match field.split_once(':') {
            Some((name, decimals)) => (name, Some(decimals.parse::<usize>().ok()?)),
            None => (field, None),
        };
        let kinds = self.program.kinds(self.program.slot(name)?);
        let text = match (self.number(name, item), chosen.or(decimals)) {
            (Some(value), Some(decimals)) => numbers::fixed(value, decimals.min(MOST_DECIMALS)),
            (Some(value), None) => numbers::short(value),
            (None, _) => "?".to_owned(),
        };
        (kinds.overlaps(Kinds::NUMBER)).then(|| numbers::typeset(text))
    }
}
