//! The table of functions as the reference page has it.

use super::{ALL, Function, GROUPS};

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
        page += "| Call | Gives | In AutoCAD |\n|---|---|---|\n";
        for function in functions {
            let Function { help, autocad, .. } = function;
            page += &format!("| `{function}` | {help} | {autocad} |\n");
        }
    }
    page
}
