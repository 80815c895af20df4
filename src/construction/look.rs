//! How objects are to be shown: plain data beside the lines, which changes nothing that is computed.

use super::fault::{printable, suggestion};
use super::{Evaluation, Kinds, Program, Step};
use crate::language::t;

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
    /// `{name}` stands for the value of a number, `{name:2}` to two decimals, `{name:a;b}` for the
    /// first or second word, and `{#}` for which of several it is. Unless given, a point has its
    /// name and other objects have no label.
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
    /// The name of some points; a curve is drawn only for a stretch where it passes through one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub near: Option<String>,
    /// It may run off the edge of the opening picture.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub backdrop: Option<bool>,
    /// What the viewer calls it under the pointer, if not by its name.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
}

impl Look {
    /// Takes all that `later` gives.
    pub fn update(&mut self, later: &Self) {
        let earlier = std::mem::take(self);
        *self = Self {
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
            near: later.near.clone().or(earlier.near),
            backdrop: later.backdrop.or(earlier.backdrop),
            name: later.name.clone().or(earlier.name),
        };
    }

    /// The step numbered `step` shows an object that looks so, if it has been made by then.
    pub fn is_shown_in(&self, step: usize) -> bool {
        self.hidden != Some(true) && self.until.is_none_or(|last| step <= last)
    }
}

/// The names of the objects in a key of `show`.
pub fn names(key: &str) -> impl Iterator<Item = &str> {
    let objects = key.rsplit_once(" if ").map_or(key, |(objects, _)| objects);
    let parts = objects.split(|letter: char| letter == ',' || letter.is_whitespace());
    parts.filter(|name| !name.is_empty())
}

/// The number after `if` in a key of `show`. The look applies only while it is defined and not 0.
fn condition(key: &str) -> Option<&str> {
    Some(key.rsplit_once(" if ")?.1.trim())
}

/// Finds a name in `show` that `program` has not made yet, or that is of the wrong kind.
pub(super) fn check(show: &BTreeMap<String, Look>, program: &Program) -> Result<(), String> {
    for (key, look) in show {
        let shown = names(key).map(|name| (name, Kinds::ANY));
        let condition = condition(key).map(|name| (name, Kinds::NUMBER));
        let anchor = look
            .at
            .iter()
            .chain(&look.near)
            .map(|name| (&**name, Kinds::POINT));
        for (name, wanted) in shown.chain(condition).chain(anchor) {
            let quoted = printable(name.chars());
            let Some(slot) = program.slot(name) else {
                let hint = suggestion(name, program.names());
                return Err(t!("look-of-nothing", name = quoted, hint));
            };
            let kinds = program.kinds(slot);
            if !kinds.may_stand_for(wanted) {
                return Err(t!(
                    "look-of-wrong-kind",
                    name = quoted,
                    found = kinds,
                    wanted
                ));
            }
        }
    }
    Ok(())
}

impl Evaluation {
    /// The look of each slot at the end of `steps`, for the item `item` of those that are lists.
    ///
    /// Within a step, a look with a condition outranks one without, and then a look for one name
    /// outranks a look for several.
    pub fn looks(&self, steps: &[Step], item: usize) -> Vec<Look> {
        let holds = |name: &str| self.number(name, item).is_some_and(|value| value != 0.0);
        let mut looks = vec![Look::default(); self.values.len()];
        for step in steps {
            let mut rules: Vec<(&String, &Look)> = step.show.iter().collect();
            rules.retain(|(key, _)| condition(key).is_none_or(holds));
            rules
                .sort_by_cached_key(|(key, _)| (condition(key).is_some(), names(key).count() == 1));
            for (key, look) in rules {
                for slot in names(key).filter_map(|name| self.program.slot(name)) {
                    looks[slot].update(look);
                }
            }
        }
        looks
    }
}
