//! Names, paths and open files as Windows has them. On Linux, `scripts/test-wine` runs the ignored tests too.

use super::{Desk, NAME, named_desk};
use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};

fn count(desk: &Desk) -> usize {
    std::fs::read_dir(desk.path("")).unwrap().count()
}

/// Windows' shell, holding `name` open for writing as a spreadsheet does, until its input is closed.
fn hold_open(desk: &Desk, name: &str) -> Child {
    desk.put("wait.cmd", "@echo held 1>&2\r\n@set /p line=\r\n");
    let mut shell = Command::new(if cfg!(windows) { "cmd" } else { "wine" });
    shell.args((!cfg!(windows)).then_some("cmd"));
    shell.args(["/c", "cmd", "/c", r".\wait.cmd", ">>", name]);
    shell.current_dir(desk.path(""));
    let shell = shell.stdin(Stdio::piped()).stderr(Stdio::piped());
    let mut holder = shell.spawn().unwrap();
    let mut said = BufReader::new(holder.stderr.as_mut().unwrap()).lines();
    assert!(said.any(|line| line.unwrap().starts_with("held")));
    holder
}

#[test]
fn names_in_any_alphabet_are_written_read_and_printed_as_utf_8() {
    let desk = named_desk();
    std::fs::create_dir(desk.path("Чертежи")).unwrap();
    let path = "Чертежи/dördbəndli-№1-🔧.json";
    for _ in ["made", "replaced"] {
        desk.ok(&format!("convert m.json -o {path}"));
    }
    assert_eq!(desk.text(path), desk.ok("convert m.json"));
    assert!(desk.ok(&format!("analyze {path}")).contains(NAME));
    let complaint = desk.fails(2, "analyze yoxdur-ə-ш.json");
    assert!(complaint.contains("yoxdur-ə-ш.json"), "{complaint}");
}

#[test]
fn a_path_may_be_longer_than_260_letters() {
    let desk = Desk::new();
    let folder = vec!["f".repeat(100); 3].join("/");
    std::fs::create_dir_all(desk.path(&folder)).unwrap();
    let path = format!("{folder}/m.json");
    for example in ["rssr", "hooke"] {
        desk.ok(&format!("convert {example} -o {path}"));
        let read_back = desk.ok(&format!("convert {path}"));
        assert_eq!(read_back, desk.ok(&format!("convert {example}")));
    }
}

#[test]
fn a_read_only_file_is_left_as_it_is() {
    let desk = Desk::new();
    desk.put("a.json", "old");
    let mut permissions = desk.path("a.json").metadata().unwrap().permissions();
    permissions.set_readonly(true);
    std::fs::set_permissions(desk.path("a.json"), permissions).unwrap();
    let complaint = desk.fails(1, "convert rssr -o a.json");
    assert!(complaint.contains("read-only"), "{complaint}");
    assert_eq!(desk.text("a.json"), "old");
}

#[test]
#[cfg_attr(not(windows), ignore = "needs Windows, or scripts/test-wine")]
fn a_name_that_windows_would_not_keep_is_refused_with_the_reason() {
    let desk = Desk::new();
    for (line, cause) in [
        ("convert rssr -o CON", "CON for a device"),
        ("convert rssr -o nul.json", "NUL for a device"),
        ("figure rssr -o Aux.svg", "AUX for a device"),
        ("table rssr -o com1.csv", "COM1 for a device"),
        ("figure rssr -o scale1:2.svg", "no \":\""),
        ("figure rssr -o why?.svg", "no \"?\""),
        ("convert rssr -o m.json.", "dot or space"),
    ] {
        let complaint = desk.fails(1, line);
        assert!(complaint.contains(cause), "{line}: {complaint}");
    }
    assert!(desk.fails(2, "analyze con.json").contains("for a device"));
    assert_eq!(desk.ok("table rssr -o NUL"), "");
    assert_eq!(count(&desk), 0);
}

#[test]
#[cfg_attr(not(windows), ignore = "needs Windows, or scripts/test-wine")]
fn a_file_that_another_program_holds_stays_whole_and_can_be_replaced_once_it_is_closed() {
    let desk = Desk::new();
    desk.put("a.csv", "old");
    let holder = hold_open(&desk, "a.csv");
    let complaint = desk.fails(1, "table rssr -o a.csv");
    holder.wait_with_output().unwrap();
    assert!(complaint.contains("open in another program"), "{complaint}");
    assert_eq!(desk.text("a.csv"), "old");
    desk.ok("table rssr -o a.csv");
    assert_eq!(desk.text("a.csv"), desk.ok("table rssr"));
    assert_eq!(count(&desk), 2);
}
