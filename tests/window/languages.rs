//! The language of the window, and that of the figure.

use super::driver::Window;
use super::*;

fn has_cyrillic_label(state: &Value) -> bool {
    let labels = state["labels"].to_string();
    labels.contains(|letter| ('а'..='я').contains(&letter))
}

fn controls(state: &Value) -> Vec<&String> {
    state["places"].as_object().unwrap().keys().collect()
}

#[test]
fn it_starts_in_the_system_s_language_switches_by_the_menu_and_remembers() {
    let mut window = Window::screen([1024, 640]);
    window.locale = "ru_RU.UTF-8";
    window.start("");
    let russian = window.state();
    assert!(russian["language"] == "ru" && has_cyrillic_label(&russian));
    let results = window.pixels("landmark 1");
    assert_eq!(window.enter("a", "45,125")["dimensions"]["a"], 45.125);
    window.key("ctrl+z");

    window.click("menu-language");
    window.click("az");
    let azerbaijani = window.rest();
    assert!(azerbaijani["language"] == "az" && !has_cyrillic_label(&azerbaijani));
    assert!(has_label(&azerbaijani, "xarici") && window.pixels("landmark 1") != results);
    assert_eq!(controls(&azerbaijani), controls(&russian));

    window.start("--lang en");
    assert_eq!(window.state()["language"], "en");
    window.start("");
    assert_eq!(window.state()["language"], "az");
}

#[test]
fn a_figure_has_its_own_language_and_decimal_mark_which_are_undone_and_saved() {
    let mut window = Window::screen([1024, 640]);
    let path = window.path("m.json");
    std::fs::write(&path, include_str!("../../assets/examples/five-link.json")).unwrap();
    window.start("view m.json");
    for name in [
        "lettering-title",
        "lettering-decimal-comma",
        "figure language",
        "ru",
    ] {
        window.click(name);
    }
    let state = window.rest();
    assert!(state["language"] == "en" && has_cyrillic_label(&state) && has_label(&state, "71,64"));
    window.key("ctrl+z");
    assert!(!has_cyrillic_label(&window.rest()));

    for name in ["menu-view", "menu-named-views"] {
        window.click(name);
    }
    window.enter("view name", "mine");
    window.click("button-close");
    window.key("ctrl+s");
    let saved: Value = serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap();
    let view = &saved["views"]["mine"];
    assert!(
        view["language"] == "en" && view["decimal_mark"] == "comma",
        "{view}"
    );
}
