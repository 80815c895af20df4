//! The table of functions as the reference page has it.

use super::{ALL, CLICK, Function, GROUPS};
use crate::language::t;

/// Every function, in Markdown: a table for each group that has a counterpart in AutoCAD, and a
/// sentence for each other.
pub fn reference() -> String {
    let mut page = String::new();
    for (group, _) in GROUPS {
        let functions: Vec<&Function> = ALL.iter().filter(|one| one.group == group).collect();
        page += &format!("\n## {group}\n\n");
        if functions.iter().all(|function| function.autocad.is_empty()) {
            let calls: Vec<String> = functions.iter().map(|one| format!("`{one}`")).collect();
            page += &format!("{}.\n", calls.join(", "));
            continue;
        }
        let header = [
            t!("functions-call"),
            t!("functions-gives"),
            t!("functions-in-autocad"),
        ];
        page += &format!("| {} |\n|---|---|---|\n", header.join(" | "));
        for function in functions {
            let help = function.help;
            let autocad = match function.autocad {
                CLICK => t!("functions-click"),
                commands => commands,
            };
            page += &format!("| `{function}` | {help} | {autocad} |\n");
        }
    }
    page
}
