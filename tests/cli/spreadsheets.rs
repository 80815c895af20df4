//! CSV as a spreadsheet opens it.

use super::Desk;

#[test]
fn a_points_name_is_never_a_formula_and_its_letters_are_marked_as_utf_8() {
    let desk = Desk::new();
    let mut mechanism = desk.json("convert slider-crank");
    let point = serde_json::json!({"link": 2, "at": [1, 2, 0]});
    mechanism["points"] = serde_json::json!({"Ш;=1+1;,=2+2,": point});
    desk.put("m.json", mechanism.to_string());
    for (dialect, heading) in [
        ("", "\"x_Ш;'=1+1;,=2+2, ("),
        ("--semicolon", "\"x_Ш;=1+1;,'=2+2, ("),
    ] {
        let table = desk.ok(&format!("table m.json --steps 4 {dialect}"));
        assert!(
            table.starts_with("\u{feff}phi") && table.contains(heading),
            "{table}"
        );
    }
    assert!(desk.ok("table slider-crank --steps 4").starts_with("phi"));
}
