//! Bad input, limits and failed writes.

use super::Desk;
use std::process::Stdio;

#[test]
fn a_bad_file_is_named_with_its_field_and_what_was_expected() {
    let desk = Desk::new();
    desk.put(
        "bad.json",
        r#"{"kind": "four-bar", "dimensions": {"l0": 9, "l1": "two", "l2": 7, "l3": 6}}"#,
    );
    assert_eq!(
        desk.fails(2, "analyze bad.json"),
        "linkwright: bad.json: dimensions.l1: expected a finite number, found \"two\"\n"
    );
    desk.put("huge.json", vec![b' '; 5 << 20]);
    desk.put(
        "many.json",
        format!(
            r#"{{"kind": "loop", "joints": [{}]}}"#,
            r#"{"type": "R"},"#.repeat(13)
        ),
    );
    for (line, cause) in [
        ("analyze huge.json", "limit of 4 MB"),
        ("analyze many.json", "limit of 12"),
        ("analyze none.json", "cannot be read"),
        ("analyze .", "cannot be read"),
        ("five-lnk", "\"five-link\"?"),
    ] {
        assert!(desk.fails(2, line).contains(cause), "{line}");
    }
}

#[test]
fn bad_options_are_refused_with_their_cause() {
    let desk = Desk::new();
    let faults = [
        ("analyze rssr --set alfa=3", "did you mean \"alpha\"?"),
        ("analyze rssr --set a=1,234", "ambiguous"),
        ("analyze rssr --set a=0", "greater than 0"),
        ("analyze rssr --set a", "NAME=VALUE"),
        ("pose rssr --phi nan", "finite"),
        ("table rssr --steps 0", "from 1"),
        ("table rssr --steps 1e12", "limit of 1000000"),
        ("table rssr --rpm 0", "crank speed"),
        (
            "sweep rssr --vary a=1:2:1e5 --vary b=1:2:1e5",
            "100000000 rows",
        ),
        ("sweep rssr --vary a=-1:2:5", "greater than 0"),
        ("sweep rssr --vary a=1:2:5 --vary A=1:2:5", "twice"),
        ("synthesize --k 0.9 --l1 2 --l2 7 --l3 6", "time ratio"),
        ("synthesize --k 1.1 --l1 2 --l2 7", "exactly three"),
        ("figure rssr -o f.jpg", ".svg, .pdf, .png or .dxf"),
        ("figure rssr -o f.png --dpi 9000", "limit is 16000"),
        ("figure rssr -o f.svg --width-mm 1e6", "limit of 1200"),
        ("figure rssr -o f.svg --step 6", "steps 1 to 5"),
        ("figure rssr -o f.svg --view nope", "no view \"nope\""),
        ("figure rssr -o f.svg --show existence", "cannot be shown"),
        ("figure rssr -o f.svg --trace Z", "no point \"Z\""),
        ("animate rssr -o f.avi", ".gif"),
        ("animate rssr -o f.gif --frames 99999", "limit of 3600"),
        ("track rssr", "only a slotted-link"),
    ];
    for (line, cause) in faults {
        assert!(
            desk.fails(2, line).contains(cause),
            "{line}: {}",
            desk.fails(2, line)
        );
    }
    assert_eq!(std::fs::read_dir(desk.path("")).unwrap().count(), 0);
}

#[test]
fn a_failed_export_leaves_the_old_file_and_nothing_else() {
    let desk = Desk::new();
    desk.put("f.svg", "old");
    assert!(
        desk.fails(1, "figure five-link --set f=400 -o f.svg")
            .contains("--anyway")
    );
    desk.fails(2, "figure five-link --step 12 -o f.svg");
    assert!(
        desk.fails(1, "figure five-link -o missing/f.svg")
            .contains("no folder")
    );
    assert!(
        desk.fails(1, "animate five-link -o missing/f.gif")
            .contains("no folder")
    );
    assert_eq!(
        (
            desk.text("f.svg").as_str(),
            std::fs::read_dir(desk.path("")).unwrap().count()
        ),
        ("old", 1)
    );
    desk.ok("figure five-link --set f=400 -o f.svg --anyway");
    assert!(desk.text("f.svg").contains("id=\"torus\""));
}

#[test]
fn a_closed_pipe_is_no_failure() {
    for line in [
        "table five-link --steps 1000000",
        "sweep five-link --vary a=10:60:10000000",
    ] {
        let mut child = Desk::new()
            .command(line)
            .current_dir("/")
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        drop(child.stdout.take());
        let output = child.wait_with_output().unwrap();
        assert!(
            output.status.success() && output.stderr.is_empty(),
            "{line}"
        );
    }
}

#[test]
fn extreme_dimensions_never_panic_or_draw_a_nan() {
    let (desk, mut rng) = (Desk::new(), fastrand::Rng::with_seed(11));
    let families = [
        ("five-link", "a b c d e f g alpha"),
        ("rssr", "a b c e f g alpha"),
        ("four-bar", "l0 l1 l2 l3"),
        ("slotted-link", "l1 l2 l4 xd yd roller psi_work"),
    ];
    for case in 0..120 {
        let (mech, names) = families[case % 4];
        let names: Vec<&str> = names.split(' ').collect();
        let mut setting = || {
            format!(
                "--set {}={}",
                names[rng.usize(..names.len())],
                ["1e-9", "1e5", "1", "90", "180", "0.001", "45", "100"][rng.usize(..8)]
            )
        };
        let settings = [setting(), setting(), setting()].join(" ");
        let show = [
            "construction",
            "positions",
            "accelerations",
            "dpsi",
            "pressure",
            "construction --plate",
        ][case / 4 % 6];
        for line in [
            format!("analyze {mech} {settings}"),
            format!("figure {mech} {settings} --anyway --show {show} -o f.svg"),
        ] {
            assert!(
                matches!(desk.run(&line).status.code(), Some(0 | 1)),
                "{line}"
            );
        }
        let drawn = std::fs::read_to_string(desk.path("f.svg")).unwrap_or_default();
        assert!(
            !drawn.rsplit("</style>").next().unwrap().contains("NaN"),
            "{mech} {settings} {show}"
        );
    }
}
