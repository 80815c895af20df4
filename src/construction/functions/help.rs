//! The table of functions as people read it: all on one page, or one in full.

use super::{ALL, CLICK, Function, GROUPS, named, replacing};
use crate::construction::fault::suggestion;
use crate::error::{Result, input_error};
use crate::language::t;

fn table_head(headings: &[&str]) -> String {
    let rule = "---|".repeat(headings.len());
    format!("| {} |\n|{rule}\n", headings.join(" | "))
}

/// The items with commas between, each once, and none that is empty.
fn listed(items: impl Iterator<Item = String>) -> String {
    let mut distinct = Vec::new();
    for item in items {
        if !item.is_empty() && !distinct.contains(&item) {
            distinct.push(item);
        }
    }
    distinct.join(", ")
}

/// What these replace.
fn in_autocad(functions: &[&Function]) -> String {
    let commands = functions.iter().flat_map(|one| one.autocad.split(", "));
    listed(commands.map(|command| match command {
        CLICK => t!("functions-click").to_owned(),
        command => command.to_owned(),
    }))
}

/// One row for all the forms of a function. The first is explained.
fn summary(forms: &[&Function]) -> String {
    let first = forms[0];
    let others = listed(forms[1..].iter().map(|form| {
        let call = form.to_string();
        format!("`{}`", &call[first.name.len()..])
    }));
    let (help, autocad) = (first.help, in_autocad(forms));
    format!("| `{first}` | {help} | {others} | {autocad} |\n")
}

/// Every function on one page of Markdown. A group with no counterpart in AutoCAD is only listed.
pub fn reference() -> String {
    let mut page = table_head(&[
        t!("functions-call"),
        t!("functions-gives"),
        t!("functions-other-forms"),
        t!("functions-in-autocad"),
    ]);
    let mut lists = String::new();
    for (group, _) in GROUPS {
        let functions: Vec<&Function> = ALL.iter().filter(|one| one.group == group).collect();
        if in_autocad(&functions).is_empty() {
            let calls = listed(functions.iter().map(|one| match one.is_operator() {
                true => format!("`{}`", one.name),
                false => format!("`{one}`"),
            }));
            lists += &format!("\n**{group}:** {calls}.\n");
        } else {
            page += &format!("| **{group}** | | | |\n");
            page.extend(functions.chunk_by(|a, b| a.name == b.name).map(summary));
        }
    }
    format!("{page}{lists}\n{}\n", t!("functions-more"))
}

/// Every form of the function or operator `name`, or of the one that replaces that AutoCAD command.
pub fn explanation(name: &str) -> Result<String> {
    let Some(function) = replacing(name).filter(|_| !name.is_empty()) else {
        let hint = suggestion(name, ALL.iter().map(|function| function.name));
        return Err(input_error!("program-unknown-function", name, hint));
    };
    let mut table = table_head(&[
        t!("functions-call"),
        t!("functions-gives"),
        t!("functions-in-autocad"),
    ]);
    for form in named(function.name) {
        table += &format!("| `{form}` | {} | {} |\n", form.help, in_autocad(&[form]));
    }
    Ok(table)
}
