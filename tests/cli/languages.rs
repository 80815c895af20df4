//! Russian and Azerbaijani on the command line and in figures.

use super::Desk;
use serde_json::{Value, json};
use std::collections::BTreeSet;

/// The name and kind of each example in a list.
fn examples(desk: &Desk, list: &str) -> Vec<[String; 2]> {
    let row = |line: &str| {
        let mut cells = line.split_whitespace().map(str::to_owned);
        [cells.next().unwrap(), cells.next().unwrap()]
    };
    let rows: Vec<_> = desk.ok(list).lines().skip(1).map(row).collect();
    assert!(rows.len() >= 8);
    rows
}

/// Every command that has both a report and JSON, on every example that it suits.
fn reports(desk: &Desk) -> Vec<String> {
    let mut lines = vec![
        "synthesize --k 1.2 --l1 1 --l2 3 --l3 2.5".to_owned(),
        "synthesize --k 1.2 --l0 4 --l1 1 --l2 3 --max-pressure 45".to_owned(),
        "solve four-bar --for l1 --swing 40".to_owned(),
        "pose four-bar --set l0=100 --phi 0".to_owned(),
        "analyze five-link --set a=500".to_owned(),
        "construct rssr --show extremes".to_owned(),
        "construct four-bar --show synthesis".to_owned(),
    ];
    for [name, kind] in examples(desk, "examples") {
        let commands: &[&str] = match kind.as_str() {
            "multibody" => &["analyze", "pose"],
            "four-bar" => &["analyze", "pose --phi 40", "existence"],
            "slotted-link" => &["analyze", "pose --phi 40", "track"],
            "five-link" | "rssr" => &["analyze", "pose --phi 160", "construct"],
            _ => &["analyze", "pose --phi 40"],
        };
        lines.extend(commands.iter().map(|command| format!("{command} {name}")));
    }
    for [name, _] in examples(desk, "examples --constructions") {
        lines.push(format!("construct {name}"));
    }
    lines
}

/// The runs of three or more small Latin letters, which no symbol has.
fn latin_words(text: &str) -> BTreeSet<String> {
    let runs = text.split(|letter: char| !letter.is_ascii_lowercase());
    runs.filter(|run| run.len() > 2)
        .map(str::to_owned)
        .collect()
}

/// What an SVG shows as text, a line for each piece.
fn lettering(desk: &Desk, options: &str) -> String {
    desk.ok(&format!("figure {options} -o f.svg"));
    let svg = desk.text("f.svg");
    let words = |element: &str| {
        let inside = element.split_once("</text>").unwrap().0;
        let pieces = inside.split('<').map(|tag| tag.split_once('>').unwrap().1);
        pieces.collect::<String>() + "\n"
    };
    svg.split("<text").skip(1).map(words).collect()
}

/// A picture of every sort, of every family.
const PICTURES: [&str; 22] = [
    "five-link --with dimensions,clearance,velocities",
    "five-link --plate",
    "five-link --step 7 --section inset",
    "five-link --show psi",
    "five-link --show d2psi",
    "five-link --show pressure",
    "five-link --show positions",
    "five-link --show accelerations",
    "five-link --vary a=10:60:9 --vary b=60:160:9",
    "rssr",
    "rssr --show extremes",
    "four-bar",
    "four-bar --show synthesis",
    "four-bar --show existence",
    "four-bar --show map --colour-by feasibility",
    "slotted-link",
    "slotted-link --show psi",
    "slider-crank --show velocities",
    "bennett --with dimensions",
    "wishbone",
    "villarceau",
    "rrss",
];

#[test]
fn the_language_is_chosen_by_the_option_alone_wherever_it_stands() {
    let desk = Desk::new();
    let russian = desk.ok("--lang ru analyze five-link");
    assert!(russian.starts_with("Привод швейной машины") && russian.contains("a = 45 мм"));
    assert_eq!(desk.ok("analyze five-link --lang=RU"), russian);
    assert!(desk.ok("analyze --lang az five-link").contains("kənar"));
    let mut in_russia = desk.command("analyze five-link");
    in_russia.envs(["LANG", "LC_ALL", "LANGUAGE"].map(|name| (name, "ru_RU.UTF-8")));
    let english = desk.ok("analyze five-link --lang en");
    assert_eq!(in_russia.output().unwrap().stdout, english.as_bytes());
    for line in ["--lang de analyze rssr", "analyze rssr --lang de"] {
        assert!(desk.fails(2, line).contains("en, ru, az"), "{line}");
    }
    desk.ok("convert five-link -o mine.json");
    let mine = desk.ok("analyze mine.json --lang ru");
    assert!(mine.starts_with("Sewing machine drive"));
}

#[test]
fn help_and_usage_errors_are_translated() {
    let desk = Desk::new();
    let english = latin_words("the and with default possible values sage ptions ommands rint");
    let top = desk.ok("--help");
    let listed = top.lines().skip_while(|line| *line != "Commands:").skip(1);
    let commands = listed.map_while(|line| line.split_whitespace().next());
    let lines: Vec<String> = commands.map(|name| format!("help {name}")).collect();
    assert!(lines.len() > 15);
    for line in lines.iter().map(String::as_str).chain(["-h", "figure -h"]) {
        let help = desk.ok(&format!("{line} --lang ru")).replace("--with", "");
        assert!(latin_words(&help).is_disjoint(&english), "{help}");
    }
    for (line, words) in [
        ("pose", "не заданы обязательные аргументы: <MECH>"),
        ("pose rssr --phi", "нужно значение"),
        ("pose rssr --phi 1 --phi 2", "задан дважды"),
        ("pose rssr --circuit x", "ожидается конечное число"),
        ("analyze rssr --jsn", "может быть, «--json»?"),
        ("analyze rssr --json --latex", "нельзя задавать вместе"),
        ("figure rssr -o f.svg --font x", "значения: serif, sans"),
        ("analyze rsr --json", "нет такого файла"),
    ] {
        let message = desk.fails(2, &format!("--lang ru {line}"));
        assert!(message.contains(words), "{message}");
    }
}

#[test]
fn json_and_csv_are_the_same_in_every_language() {
    let desk = Desk::new();
    desk.put("inputs.csv", "travel\n0\n10\n");
    let mut lines: Vec<String> = reports(&desk)
        .iter()
        .map(|line| format!("{line} --json"))
        .collect();
    for [name, _] in examples(&desk, "examples") {
        lines.extend([format!("table {name} --steps 4"), format!("convert {name}")]);
    }
    let others = [
        "schema",
        "sweep five-link --vary a=10:600:5",
        "table wishbone --inputs inputs.csv",
        "convert rssr --to-loop",
        "convert rssr --to-multibody",
    ];
    for line in lines.iter().map(String::as_str).chain(others) {
        let [english, russian] = ["", "--lang ru"].map(|lang| desk.run(&format!("{line} {lang}")));
        assert!(!english.stdout.is_empty(), "{line}");
        assert_eq!(english.status, russian.status, "{line}");
        let [english, russian] = [english, russian].map(|run| String::from_utf8(run.stdout));
        assert_eq!(english, russian, "{line}");
    }
    desk.ok("track slotted-link -o en.csv");
    desk.ok("track slotted-link -o ru.csv --lang ru");
    assert_eq!(desk.text("en.csv"), desk.text("ru.csv"));
}

#[test]
fn a_decimal_comma_changes_every_number_of_a_figure_and_nothing_else() {
    let desk = Desk::new();
    for picture in PICTURES {
        let point = lettering(&desk, picture);
        let comma = lettering(&desk, &format!("{picture} --decimal-mark comma"));
        let has_point = |three: &[u8]| matches!(three, [b'0'..=b'9', b'.', b'0'..=b'9']);
        assert!(!comma.as_bytes().windows(3).any(has_point), "{comma}");
        let unmarked = |text: &str| text.replace(['.', ';'], ",");
        assert!(!point.is_empty());
        assert_eq!(unmarked(&comma), unmarked(&point), "{picture}");
    }
    // Every digit has the same width, and so has each mark, so the drawing itself stays as it is.
    let shapes = |options: &str| {
        desk.ok(&format!(
            "figure five-link --without angles,extremes {options} -o f.svg"
        ));
        let svg = desk.text("f.svg");
        let paths = svg.lines().filter(|line| line.contains("<path"));
        paths.map(str::to_owned).collect::<Vec<_>>()
    };
    assert!(!shapes("").is_empty() && shapes("") == shapes("--decimal-mark comma"));
    let plot = lettering(&desk, "five-link --show psi --decimal-mark comma");
    assert!(plot.contains("°; 71,64°)"), "{plot}");
    let own = lettering(&desk, "five-link --decimal-mark comma --note A=v1.5");
    assert!(own.contains("v1.5"), "{own}");
}

#[test]
fn a_view_keeps_its_own_language_and_errors_keep_the_users() {
    let desk = Desk::new();
    desk.ok("convert five-link -o m.json");
    let plan = "m.json --show velocities";
    let russian = lettering(&desk, &format!("{plan} --lang ru --save-view free"));
    assert!(russian.contains("рад/с") && russian.contains("мм/с"));
    let own = "--figure-lang ru --decimal-mark comma --save-view own";
    let saved = lettering(&desk, &format!("{plan} {own}"));
    assert!(saved.contains("9,549 об/мин"), "{saved}");
    let views = &desk.json("convert m.json")["views"];
    let keys = |name: &str| json!([views[name]["language"], views[name]["decimal_mark"]]);
    assert_eq!(keys("free"), json!([null, null]));
    assert_eq!(keys("own"), json!(["ru", "comma"]));
    assert_eq!(lettering(&desk, "m.json --view own --lang az"), saved);
    assert!(lettering(&desk, "m.json --view free --lang az").contains("dövr"));
    let message = desk.fails(2, "figure m.json --view own --step 3 -o f.svg");
    assert!(message.contains("this picture has no steps"), "{message}");
}

#[test]
fn russian_and_azerbaijani_latex_compiles() {
    let desk = Desk::new();
    let mut reports = Vec::new();
    let names = "five-link rssr four-bar parallelogram slotted-link bennett wishbone rrss";
    for name in names.split(' ') {
        let report = |lang| desk.ok(&format!("analyze {name} --latex --lang {lang}"));
        reports.extend(["ru", "az"].map(report));
    }
    assert!(reports[0].contains("Привод") && reports[1].contains("Tikiş"));
    let text = super::latex::compile(&desk, &reports);
    assert!(text.contains("71.6353") && !text.contains("U+"), "{text}");
}

/// What the file of an example names, which a report repeats: its kind, links, dimensions and functions.
fn names_in(value: &Value, found: &mut BTreeSet<String>) {
    match value {
        Value::String(text) => found.extend(latin_words(text)),
        Value::Array(items) => items.iter().for_each(|item| names_in(item, found)),
        Value::Object(map) => {
            for (key, item) in map {
                match key.as_str() {
                    "title" | "show" | "views" => {}
                    "dimensions" => found.extend(latin_words(&item.to_string())),
                    _ => names_in(item, found),
                }
            }
        }
        _ => {}
    }
}

#[test]
fn no_english_is_left_in_russian_reports_and_figures() {
    let desk = Desk::new();
    let names: Vec<[String; 2]> = ["examples", "examples --constructions"]
        .iter()
        .flat_map(|list| examples(&desk, list))
        .collect();
    let mut left = Vec::new();
    let mut check = |line: &str, text: String| {
        let mut own = latin_words("sin cos max min linkwright parry3d --circuit");
        for name in line
            .split(' ')
            .filter(|word| names.iter().any(|[name, _]| name == word))
        {
            let mut file = desk.json(&format!("convert {name}"));
            if line.starts_with("construct") && file["kind"] != "construction" {
                file =
                    desk.json(&(line.replacen("construct", "convert", 1) + " --to-construction"));
            }
            file["name"].take();
            names_in(&file, &mut own);
        }
        assert!(
            text.contains(|letter| matches!(letter, 'а'..='я')),
            "{line}: {text}"
        );
        let english: Vec<String> = latin_words(&text).difference(&own).cloned().collect();
        if !english.is_empty() {
            left.push(format!("{line}: {}", english.join(" ")));
        }
    };
    for line in reports(&desk) {
        let output = desk.run(&format!("{line} --lang ru"));
        check(
            &line,
            String::from_utf8([output.stdout, output.stderr].concat()).unwrap(),
        );
    }
    for picture in PICTURES {
        check(picture, lettering(&desk, &format!("{picture} --lang ru")));
    }
    assert!(left.is_empty(), "{}", left.join("\n"));
}
