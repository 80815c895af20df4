//! From a document to text. Only what changed is rewritten in the text that it came from.

use super::fields::{number, squeezed};
use super::{Document, FORMAT, json};

use jsonc_parser::cst::{CstArray, CstInputValue, CstNode, CstObject, CstRootNode};
use serde_json::{Map, Value};

impl Document {
    pub(super) fn to_value(&self) -> Map<String, Value> {
        let mut top = Map::new();
        top.insert("format".into(), FORMAT.into());
        top.insert("kind".into(), self.kind.id().into());
        for (key, text) in [("name", &self.name), ("unit", &self.unit)] {
            top.extend(text.as_ref().map(|text| (key.into(), text.as_str().into())));
        }
        self.kind.write(&self.design, &mut top);
        top.extend(
            self.rod_radius
                .map(|radius| ("rod_radius".into(), number(radius))),
        );
        if !self.steps.is_empty() {
            let steps = serde_json::to_value(&self.steps).unwrap_or_default();
            top.insert("steps".into(), steps);
        }
        if !self.views.is_empty() {
            top.insert(
                "views".into(),
                self.views
                    .iter()
                    .map(|(name, view)| (name.clone(), view.to_value()))
                    .collect(),
            );
        }
        top
    }

    /// The same mechanism, name and views, however they were spelt.
    #[cfg(any(test, feature = "viewer"))]
    pub fn says_the_same_as(&self, other: &Self) -> bool {
        self.to_value() == other.to_value()
    }

    pub fn to_text(&self) -> String {
        let new = self.to_value();
        let edited = || {
            let source = self.source.as_ref()?;
            let root = CstRootNode::parse(&source.text, &json::options()).ok()?;
            edit_object(&root.object_value()?, &source.meaning, &new);
            Some(root.to_string())
        };
        edited().unwrap_or_else(|| laid_out(&Value::Object(new), 0) + "\n")
    }
}

/// JSON with each innermost list or object on one line.
fn laid_out(value: &Value, depth: usize) -> String {
    let (brackets, entries): (_, Vec<(String, &Value)>) = match value {
        Value::Array(items) => (
            ["[", "]"],
            items.iter().map(|item| (String::new(), item)).collect(),
        ),
        Value::Object(map) => (
            ["{", "}"],
            map.iter()
                .map(|(key, item)| (format!("{}: ", Value::from(key.as_str())), item))
                .collect(),
        ),
        other => return other.to_string(),
    };
    let lines: Vec<String> = entries
        .iter()
        .map(|(key, item)| format!("{key}{}", laid_out(item, depth + 1)))
        .collect();
    if entries
        .iter()
        .all(|(_, item)| !item.is_array() && !item.is_object())
    {
        return format!("{}{}{}", brackets[0], lines.join(", "), brackets[1]);
    }
    let margin = format!("\n{}", "  ".repeat(depth));
    format!(
        "{}{margin}  {}{margin}{}",
        brackets[0],
        lines.join(&format!(",{margin}  ")),
        brackets[1]
    )
}

fn input(value: &Value) -> CstInputValue {
    match value {
        Value::Null => CstInputValue::Null,
        Value::Bool(flag) => CstInputValue::Bool(*flag),
        Value::Number(number) => CstInputValue::Number(number.to_string()),
        Value::String(text) => CstInputValue::String(text.clone()),
        Value::Array(items) => CstInputValue::Array(items.iter().map(input).collect()),
        Value::Object(map) => CstInputValue::Object(
            map.iter()
                .map(|(key, item)| (key.clone(), input(item)))
                .collect(),
        ),
    }
}

/// Edits inside a list or an object; false if the node has to be replaced whole.
fn edit_within(node: &CstNode, old: &Value, new: &Value) -> bool {
    match (node.as_object(), node.as_array(), old, new) {
        (Some(object), _, Value::Object(old), Value::Object(new)) => edit_object(&object, old, new),
        (_, Some(array), Value::Array(old), Value::Array(new)) => edit_array(&array, old, new),
        _ => return old == new,
    }
    true
}

fn edit_object(object: &CstObject, old: &Map<String, Value>, new: &Map<String, Value>) {
    // The user's own spelling of a key is found too, but two names of theirs that differ in case stay apart.
    let find = |key: &str| {
        let respelt = |name: String| {
            squeezed(&name) == squeezed(key) && !old.contains_key(&name) && !new.contains_key(&name)
        };
        object.get(key).or_else(|| {
            object
                .properties()
                .into_iter()
                .find(|property| property.decoded_name().is_some_and(respelt))
        })
    };
    old.keys()
        .filter(|key| !new.contains_key(*key))
        .filter_map(|key| find(key))
        .for_each(|property| property.remove());
    for (key, value) in new {
        match find(key) {
            Some(property)
                if property
                    .value()
                    .zip(old.get(key))
                    .is_some_and(|(node, old)| {
                        !node.to_string().eq("null") && edit_within(&node, old, value)
                    }) => {}
            Some(property) => property.set_value(input(value)),
            None if key == "format" => drop(object.insert(0, key, input(value))),
            None => drop(object.append(key, input(value))),
        }
    }
}

/// Rows that stayed the same at either end keep their text, wherever one was added or taken out.
fn edit_array(array: &CstArray, old: &[Value], new: &[Value]) {
    let tail = old
        .iter()
        .rev()
        .zip(new.iter().rev())
        .take_while(|(old, new)| old == new)
        .count();
    let (old, new, nodes) = (
        &old[..old.len() - tail],
        &new[..new.len() - tail],
        array.elements(),
    );
    for (index, value) in new.iter().enumerate() {
        match nodes.get(index).zip(old.get(index)) {
            Some((node, old)) if edit_within(node, old, value) => {}
            Some((node, _)) => {
                array.insert(index, input(value));
                node.clone().remove();
            }
            None => drop(array.insert(index, input(value))),
        }
    }
    nodes
        .into_iter()
        .take(old.len())
        .skip(new.len())
        .for_each(CstNode::remove);
}
