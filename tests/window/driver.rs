//! Runs the real program on a virtual screen of its own, and works it with xdotool.

use serde_json::Value;
use std::io::{BufRead, BufReader};
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::sync::{Mutex, MutexGuard};
use std::time::{Duration, Instant};

/// Only how long to wait before giving up; no test depends on speed.
const PATIENCE: Duration = Duration::from_secs(60);
/// Stands for a space within one argument of xdotool.
const SPACE: &str = "␣";
/// A software renderer wants every core.
static ONE_AT_A_TIME: Mutex<()> = Mutex::new(());

struct Process(Child);

impl Drop for Process {
    fn drop(&mut self) {
        let _ = self.0.kill().and_then(|()| self.0.wait());
    }
}

pub struct Window {
    program: Option<Process>,
    _screen: Process,
    display: String,
    size: [usize; 2],
    /// The system's, as the program is told it.
    pub locale: &'static str,
    folder: tempfile::TempDir,
    _turn: MutexGuard<'static, ()>,
}

impl Window {
    /// A screen with nothing on it yet.
    pub fn screen(size: [usize; 2]) -> Self {
        let turn = ONE_AT_A_TIME
            .lock()
            .unwrap_or_else(std::sync::PoisonError::into_inner);
        let folder = tempfile::tempdir().unwrap();
        let mut xvfb = Command::new("Xvfb");
        xvfb.args([
            "-displayfd",
            "1",
            "-noreset",
            "-nolisten",
            "tcp",
            "-screen",
            "0",
            &format!("{}x{}x24", size[0], size[1]),
            "-fbdir",
        ])
        .arg(folder.path());
        let mut screen = Process(
            xvfb.stdout(Stdio::piped())
                .stderr(Stdio::null())
                .spawn()
                .expect("Xvfb is needed; scripts/test installs it"),
        );
        let number = BufReader::new(screen.0.stdout.take().unwrap())
            .lines()
            .next()
            .unwrap()
            .unwrap();
        Self {
            program: None,
            _screen: screen,
            display: format!(":{number}"),
            size,
            locale: "C",
            folder,
            _turn: turn,
        }
    }

    pub fn open(arguments: &str) -> Self {
        let mut window = Self::screen([1280, 720]);
        window.start(arguments);
        window
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_linkwright"));
        command
            .args(arguments.split_whitespace())
            .current_dir(self.folder.path())
            .env("DISPLAY", &self.display)
            .env_remove("WAYLAND_DISPLAY")
            .env_remove("LANGUAGE")
            .env_remove("LC_ALL")
            .env_remove("LC_MESSAGES")
            .env("LANG", self.locale);
        command.envs(
            ["XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"]
                .map(|name| (name, self.folder.path())),
        );
        command
    }

    /// Kills the program if it is running, and starts it.
    pub fn start(&mut self, arguments: &str) {
        self.program = None;
        let _ = std::fs::remove_file(self.path("state.json"));
        let line = format!(
            "{arguments} --state-file state.json --size {}x{}",
            self.size[0], self.size[1]
        );
        self.program = Some(Process(self.command(&line).spawn().unwrap()));
        self.until("the first picture", |state| state["busy"] == false);
        self.xdotool("search --sync --onlyvisible --name Linkwright windowfocus --sync");
        self.rest();
    }

    pub fn exits(&mut self) -> bool {
        let deadline = Instant::now() + PATIENCE;
        let program = &mut self.program.as_mut().unwrap().0;
        while program.try_wait().unwrap().is_none() && Instant::now() < deadline {
            std::thread::sleep(Duration::from_millis(20));
        }
        program
            .try_wait()
            .unwrap()
            .is_some_and(|status| status.success())
    }

    pub fn state(&self) -> Value {
        std::fs::read(self.path("state.json"))
            .map_or(Value::Null, |bytes| serde_json::from_slice(&bytes).unwrap())
    }

    pub fn until(&self, what: &str, holds: impl Fn(&Value) -> bool) -> Value {
        let deadline = Instant::now() + PATIENCE;
        loop {
            let mut state = self.state();
            if !state.is_null() && holds(&state) {
                return state;
            }
            state["places"] = Value::Null;
            assert!(
                Instant::now() < deadline,
                "waited in vain for {what}: {state}"
            );
            std::thread::sleep(Duration::from_millis(15));
        }
    }

    /// Waits until the program has stopped drawing, as it must when nothing moves.
    pub fn rest(&self) -> Value {
        self.until("rest", |state| {
            std::thread::sleep(Duration::from_millis(300));
            state["busy"] == false && self.state()["frame"] == state["frame"]
        })
    }

    /// Types words with their spaces.
    pub fn type_text(&self, text: &str) {
        self.send(&format!("type {}", text.replace(' ', SPACE)));
        self.rest();
    }

    /// Gives some input, and does not wait for the program.
    pub fn xdotool(&self, line: &str) {
        let status = Command::new("xdotool")
            .args(line.split_whitespace().map(|word| word.replace(SPACE, " ")))
            .env("DISPLAY", &self.display)
            .status();
        assert!(
            status
                .expect("xdotool is needed; scripts/test installs it")
                .success(),
            "{line}"
        );
    }

    /// Waits for a frame that has seen all input so far, and for one more. Counting frames would not
    /// do, as some are still due to earlier input; so the state counts a button that does nothing.
    pub fn catch_up(&self) -> Value {
        let mark = |line: &str| {
            let before = self.state()["marks"].as_u64();
            self.xdotool(line);
            self.until(line, |state| state["marks"].as_u64() > before)
        };
        mark("mousedown 9");
        mark("mouseup 9")
    }

    /// Gives some input, and waits until it has been seen and shown.
    pub fn send(&self, line: &str) -> Value {
        self.until("quiet", |state| {
            state["busy"] == false || state["playing"] == true
        });
        self.xdotool(line);
        self.catch_up()
    }

    /// Gives some input while the program is stopped, as if one frame took all that time, and waits for rest.
    pub fn within_one_frame(&self, line: &str) -> Value {
        let program = self.program.as_ref().unwrap().0.id();
        let signal = |name: &str| {
            let mut shell = Command::new("sh");
            let status = shell
                .args(["-c", &format!("kill -{name} {program}")])
                .status();
            assert!(status.unwrap().success());
        };
        self.rest();
        signal("STOP");
        self.xdotool(line);
        signal("CONT");
        self.catch_up();
        self.rest()
    }

    /// Unfolds the layers, and one group of them.
    pub fn open_layers(&self, group: &str) {
        self.click("layers-title");
        self.click(&format!("group {group}"));
    }

    pub fn key(&self, key: &str) -> Value {
        self.send(&format!("key {key}"))
    }

    /// A key after which the program may draw no more.
    pub fn last_key(&self, key: &str) {
        self.xdotool(&format!("key {key}"));
    }

    /// A point of a named control, as shares of its width and height.
    pub fn within(&self, name: &str, shares: [f64; 2]) -> [i64; 2] {
        let place = &self.until(name, |state| state["places"][name].is_array())["places"][name];
        [0, 1].map(|axis| {
            (place[axis].as_f64().unwrap() * (1.0 - shares[axis])
                + place[axis + 2].as_f64().unwrap() * shares[axis])
                .round() as i64
        })
    }

    pub fn centre(&self, name: &str) -> [i64; 2] {
        self.within(name, [0.5; 2])
    }

    pub fn hover(&self, [x, y]: [i64; 2]) -> Value {
        self.send(&format!("mousemove {} {y} mousemove {x} {y}", x + 1))
    }

    pub fn click_at(&self, place: [i64; 2]) -> Value {
        self.hover(place);
        self.send("click 1")
    }

    /// Clicks a control once it has stopped moving, as a dialog does just after it opens.
    pub fn click(&self, name: &str) -> Value {
        let mut place = self.centre(name);
        while {
            self.hover(place);
            std::mem::replace(&mut place, self.centre(name)) != place
        } {}
        self.send("click 1")
    }

    pub fn drag(&self, button: u8, from: [i64; 2], to: [i64; 2]) -> Value {
        self.hover(from);
        self.send(&format!("mousedown {button}"));
        for step in 1..=4 {
            self.hover([0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * step / 4));
        }
        self.send(&format!("mouseup {button}"))
    }

    /// Replaces the text of a field.
    pub fn fill(&self, name: &str, text: &str) {
        self.click(name);
        self.key("ctrl+a");
        self.send(&format!("type {text}"));
        self.rest();
    }

    pub fn enter(&self, name: &str, text: &str) -> Value {
        self.fill(name, text);
        self.key("Return");
        self.rest()
    }

    /// The pixels of a named control, read from the X server and not from the program.
    pub fn pixels(&self, name: &str) -> Vec<[u8; 3]> {
        self.rest();
        // A frame reaches the screen while the next is made.
        self.catch_up();
        let dump = std::fs::read(self.path("Xvfb_screen0")).unwrap();
        let field =
            |index: usize| u32::from_be_bytes(dump[4 * index..][..4].try_into().unwrap()) as usize;
        let start = field(0) + 12 * field(19);
        let stride = field(12);
        let [left, top] = self.within(name, [0.0; 2]);
        let [right, bottom] = self.within(name, [1.0; 2]);
        let offsets = (top..bottom)
            .flat_map(|y| (left..right).map(move |x| start + y as usize * stride + 4 * x as usize));
        offsets
            .map(|at| [dump[at + 2], dump[at + 1], dump[at]])
            .collect()
    }
}
