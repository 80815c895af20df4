//! `analyze --latex`, as pdflatex sets it under the preamble that it states.

use super::{Desk, tool};

/// Sets the reports in one plain article, and returns the text of its pages.
pub(super) fn compile(desk: &Desk, reports: &[String]) -> String {
    let preamble_of = |report: &String| -> Vec<String> {
        let comment = report.lines().map_while(|line| line.strip_prefix("% "));
        comment
            .filter(|line| line.starts_with('\\'))
            .map(str::to_owned)
            .collect()
    };
    let preamble = preamble_of(&reports[0]);
    assert!(reports.iter().all(|report| preamble_of(report) == preamble));
    let document = format!(
        "\\documentclass{{article}}\n{}\n\\begin{{document}}\n{}\\end{{document}}\n",
        preamble.join("\n"),
        reports.join("\\clearpage\n")
    );
    desk.put("paper.tex", document);
    tool(
        desk,
        "pdflatex",
        &["-interaction=nonstopmode", "-halt-on-error", "paper.tex"],
    );
    let log = String::from_utf8_lossy(&desk.bytes("paper.log")).into_owned();
    let is_fault = |line: &&str| {
        ["Overfull", "Missing character", "Warning"]
            .iter()
            .any(|fault| line.contains(fault))
    };
    assert_eq!(log.lines().filter(is_fault).collect::<Vec<_>>(), [""; 0]);
    tool(desk, "pdftotext", &["paper.pdf", "-"])
}

fn report_named(desk: &Desk, name: &str, unit: &str) -> String {
    let mut mechanism = desk.json("convert four-bar");
    mechanism["name"] = name.into();
    mechanism["unit"] = unit.into();
    desk.put("named.json", mechanism.to_string());
    desk.ok("analyze named.json --latex")
}

#[test]
fn every_example_compiles_and_fits_the_page() {
    let desk = Desk::new();
    let examples =
        std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/assets/examples")).unwrap();
    let report = |file: std::io::Result<std::fs::DirEntry>| {
        desk.put("m.json", std::fs::read(file.unwrap().path()).unwrap());
        desk.ok("analyze m.json --latex")
    };
    let reports: Vec<String> = examples.map(report).collect();
    let text = compile(&desk, &reports);
    assert!(text.contains("71.6353") && !text.contains("U+"), "{text}");
    assert!(reports.iter().all(|report| !report.contains("Cyrillic")));
}

#[test]
fn our_users_alphabets_are_set_in_full() {
    let desk = Desk::new();
    desk.put("m.json", include_str!("inputs/latex-name.json"));
    let alphabets = [('А'..='я'), ('Α'..='Ρ'), ('Σ'..='ώ')]
        .map(String::from_iter)
        .join(" ");
    let name = format!("{alphabets} Ёё «№» ƏəÇçĞğİıÖöŞşÜü ІіЇїЄєЎў ӘәҒғҚқҢңӨөҰұҮүһ");
    let reports = [
        desk.ok("analyze m.json --latex"),
        report_named(&desk, &name, "мм"),
    ];
    assert!(reports[0].contains("Шарнирный четырёхзвенник"));
    let text = compile(&desk, &reports);
    assert!(text.contains('β') && !text.contains("U+"), "{text}");
}

#[test]
fn any_other_character_compiles_and_what_cannot_be_set_shows_its_code() {
    let desk = Desk::new();
    let blocks = [
        '\u{1}'..='\u{52f}',
        '\u{2000}'..='\u{22ff}',
        '中'..='中',
        '🔧'..='🔧',
    ];
    let name = blocks.map(String::from_iter).concat() + &"Щ".repeat(200);
    let report = report_named(&desk, &name, &"W中[".repeat(9));
    let text = compile(&desk, &[report]);
    assert!(
        text.contains("[U+4E2D]") && text.contains("[U+1F527]"),
        "{text}"
    );
}
