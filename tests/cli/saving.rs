//! Saving over what is there: streams, links, other people's files, and interruptions.

use super::{Desk, tool};
use std::fs::{self, Permissions};
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown, symlink};
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, Output};
use std::time::Duration;

const NOBODY: u32 = 65534;

impl Desk {
    fn names(&self) -> Vec<String> {
        let entries = fs::read_dir(self.path("")).unwrap();
        let mut names: Vec<String> = entries
            .map(|entry| entry.unwrap().file_name().into_string().unwrap())
            .collect();
        names.sort();
        names
    }

    fn about(&self, name: &str) -> fs::Metadata {
        fs::symlink_metadata(self.path(name)).unwrap()
    }

    fn set_mode(&self, name: &str, mode: u32) {
        fs::set_permissions(self.path(name), Permissions::from_mode(mode)).unwrap();
    }

    fn is_roots(&self) -> bool {
        self.about("").uid() == 0
    }

    /// Runs as someone whom permissions bind. Root lends a copy of the program to nobody.
    fn run_unprivileged(&self, line: &str) -> Output {
        if !self.is_roots() {
            return self.run(line);
        }
        let shelf = Desk::new();
        shelf.set_mode("", 0o755);
        tool(
            &shelf,
            "install",
            &[env!("CARGO_BIN_EXE_linkwright"), "linkwright"],
        );
        let mut command = Command::new(shelf.path("linkwright"));
        command
            .args(line.split_whitespace())
            .current_dir(self.path(""));
        command.uid(NOBODY).gid(NOBODY).output().unwrap()
    }
}

#[test]
fn a_stream_is_written_from_where_it_stands() {
    let desk = Desk::new();
    let rssr = desk.ok("convert rssr");
    symlink("/dev/stdout", desk.path("link")).unwrap();
    for script in [
        "echo before > log; $0 convert rssr -o /dev/stdout >> log; echo after >> log",
        "echo before > log; $0 convert rssr -o link >> log; echo after >> log",
        "echo before > log; $0 convert rssr -o /dev/fd/5 5>> log; echo after >> log",
        "{ echo before >&5; $0 convert rssr -o /dev/fd/5; echo after >&5; } 5> log",
        "{ echo before; $0 convert rssr -o /dev/stdout; echo after; } | cat > log",
    ] {
        let script = script.replace("$0", "\"$0\"");
        tool(
            &desk,
            "sh",
            &["-ec", &script, env!("CARGO_BIN_EXE_linkwright")],
        );
        assert_eq!(
            desk.text("log"),
            format!("before\n{rssr}after\n"),
            "{script}"
        );
    }
    assert!(
        desk.fails(1, "convert rssr -o /dev/fd/987")
            .contains("/dev/fd/987")
    );
}

#[test]
fn symbolic_links_stay_links_even_when_they_dangle() {
    let desk = Desk::new();
    fs::create_dir(desk.path("sub")).unwrap();
    symlink("sub/second", desk.path("first")).unwrap();
    symlink("real.json", desk.path("sub/second")).unwrap();
    for example in ["rssr", "hooke"] {
        desk.ok(&format!("convert {example} -o first"));
        assert_eq!(
            desk.text("sub/real.json"),
            desk.ok(&format!("convert {example}"))
        );
        assert!(desk.about("first").is_symlink() && desk.about("sub/second").is_symlink());
    }
    symlink("loop", desk.path("loop")).unwrap();
    desk.fails(1, "convert rssr -o loop");
    assert!(desk.about("loop").is_symlink());
}

#[test]
fn hard_links_stay_one_file_whether_it_grows_or_shrinks() {
    let desk = Desk::new();
    desk.put("a", "old");
    fs::hard_link(desk.path("a"), desk.path("b")).unwrap();
    for example in ["7r", "four-bar"] {
        desk.ok(&format!("convert {example} -o a"));
        assert_eq!(desk.text("b"), desk.ok(&format!("convert {example}")));
    }
    assert_eq!(desk.names(), ["a", "b"]);
}

#[test]
fn a_file_is_replaced_in_one_step_and_keeps_its_owner_and_mode() {
    let desk = Desk::new();
    desk.put("a", "old");
    desk.set_mode("a", 0o640);
    if desk.is_roots() {
        chown(desk.path("a"), Some(NOBODY), Some(NOBODY - 1)).unwrap();
    }
    let identity = |file: fs::Metadata| [file.uid(), file.gid(), file.mode()];
    let before = identity(desk.about("a"));
    let earlier_reader = fs::File::open(desk.path("a")).unwrap();
    desk.ok("convert rssr -o a");
    assert_eq!(identity(desk.about("a")), before);
    assert_eq!(desk.text("a"), desk.ok("convert rssr"));
    assert_eq!(std::io::read_to_string(earlier_reader).unwrap(), "old");
}

#[test]
fn a_file_that_we_may_not_write_is_refused_even_in_an_open_folder() {
    let desk = Desk::new();
    desk.set_mode("", 0o777);
    desk.put("a", "old");
    // Either way someone may write it, but not the one who tries.
    desk.set_mode("a", if desk.is_roots() { 0o644 } else { 0o464 });
    let output = desk.run_unprivileged("convert rssr -o a");
    assert_eq!(output.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&output.stderr).contains("read-only"));
    assert_eq!(desk.text("a"), "old");
}

#[test]
fn a_file_that_we_may_write_is_written_whoever_owns_it_or_its_folder() {
    for folder_mode in [0o555, 0o777, 0o1777] {
        let desk = Desk::new();
        desk.put("a", "old");
        desk.set_mode("a", 0o666);
        desk.set_mode("", folder_mode);
        let owner = desk.about("a").uid();
        let output = desk.run_unprivileged("convert rssr -o a");
        desk.set_mode("", 0o700);
        assert!(output.status.success(), "{output:?}");
        assert_eq!(desk.text("a"), desk.ok("convert rssr"));
        assert_eq!(desk.about("a").uid(), owner);
        assert_eq!(desk.names(), ["a"]);
    }
}

#[test]
fn running_out_of_room_leaves_the_old_content_even_in_place() {
    let desk = Desk::new();
    desk.put("alone", "old");
    desk.put("linked", "old");
    fs::hard_link(desk.path("linked"), desk.path("twin")).unwrap();
    for name in ["alone", "linked"] {
        let script = format!("trap '' XFSZ; ulimit -f 1; \"$0\" table rssr -o {name}; echo $?");
        let program = env!("CARGO_BIN_EXE_linkwright");
        assert_eq!(tool(&desk, "sh", &["-c", &script, program]), "1\n");
        assert_eq!(desk.text(name), "old");
    }
    assert_eq!(desk.names(), ["alone", "linked", "twin"]);
}

fn terminate(desk: &Desk, mut child: Child) -> std::process::ExitStatus {
    tool(desk, "sh", &["-c", &format!("kill -TERM {}", child.id())]);
    child.wait().unwrap()
}

#[test]
fn an_interrupted_export_leaves_the_old_file_and_nothing_else() {
    let desk = Desk::new();
    desk.put("a.csv", "old");
    let mut sweep =
        desk.command("sweep five-link --vary a=10:60:3000 --vary b=50:90:3000 -o a.csv");
    let child = sweep.spawn().unwrap();
    std::thread::sleep(Duration::from_millis(300));
    assert!(!terminate(&desk, child).success());
    assert_eq!(desk.names(), ["a.csv"]);
    assert_eq!(desk.text("a.csv"), "old");
}

#[test]
fn an_interruption_among_the_frames_leaves_only_whole_frames() {
    let desk = Desk::new();
    // A pipe that nobody reads holds the program up once it has put the first frame in place.
    tool(&desk, "mkfifo", &["f-0001.png"]);
    let mut animate = desk.command("animate four-bar --frames 3 --dpi 30 -o f.png");
    let mut child = animate.spawn().unwrap();
    while !desk.path("f-0000.png").exists() {
        assert!(child.try_wait().unwrap().is_none());
        std::thread::sleep(Duration::from_millis(1));
    }
    assert!(!terminate(&desk, child).success());
    assert_eq!(desk.names(), ["f-0000.png", "f-0001.png"]);
    resvg::tiny_skia::Pixmap::decode_png(&desk.bytes("f-0000.png")).unwrap();
}
