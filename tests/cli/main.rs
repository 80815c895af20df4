//! The program as scripts use it.

mod animation;
mod commands;
mod constructions;
mod dxf;
mod faults;
mod figures;
mod languages;
mod latex;
mod models;
mod multibody;
mod outside_readers;
mod reference;
// Descriptors, owners, modes and signals are Unix's own; `windows` has what takes their place.
#[cfg(unix)]
mod saving;
mod spreadsheets;
mod windows;

use serde_json::Value;
use std::path::PathBuf;
use std::process::{Command, Output};

/// The program under test. `scripts/test-wine` names another, which runs linkwright.exe.
fn program() -> std::ffi::OsString {
    std::env::var_os("LINKWRIGHT_UNDER_TEST").unwrap_or(env!("CARGO_BIN_EXE_linkwright").into())
}

/// An empty folder to run the program in, with no display.
struct Desk(tempfile::TempDir);

impl Desk {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn put(&self, name: &str, content: impl AsRef<[u8]>) {
        std::fs::write(self.path(name), content).unwrap();
    }

    fn bytes(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).unwrap()
    }

    fn text(&self, name: &str) -> String {
        String::from_utf8(self.bytes(name)).unwrap()
    }

    /// The arguments are split at spaces.
    fn command(&self, line: &str) -> Command {
        let mut command = Command::new(program());
        command
            .args(line.split_whitespace())
            .current_dir(self.0.path())
            .env_remove("DISPLAY")
            .env_remove("WAYLAND_DISPLAY");
        command
    }

    fn run(&self, line: &str) -> Output {
        self.command(line).output().unwrap()
    }

    /// What a command that must succeed prints.
    fn ok(&self, line: &str) -> String {
        let output = self.run(line);
        assert!(
            output.status.success(),
            "{line}: {}",
            String::from_utf8_lossy(&output.stderr)
        );
        String::from_utf8(output.stdout).unwrap()
    }

    /// The message of a command that must end with `code`.
    fn fails(&self, code: i32, line: &str) -> String {
        let output = self.run(line);
        let message = String::from_utf8(output.stderr).unwrap();
        assert_eq!(output.status.code(), Some(code), "{line}: {message}");
        message
    }

    fn json(&self, line: &str) -> Value {
        serde_json::from_slice(&self.run(line).stdout)
            .unwrap_or_else(|error| panic!("{line}: {error}"))
    }
}

/// What another program prints, which must succeed.
fn tool(desk: &Desk, program: &str, arguments: &[&str]) -> String {
    let output = Command::new(program)
        .args(arguments)
        .current_dir(desk.path(""))
        .output();
    let output = output.unwrap_or_else(|error| {
        panic!("{program} is needed for this test, and scripts/test installs it: {error}")
    });
    let printed = String::from_utf8_lossy(&output.stdout).into_owned();
    let complaint = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{program}: {printed}{complaint}");
    printed
}

/// The system's own Python, which is the one that Debian's packages serve.
const PYTHON: &str = "/usr/bin/python3";

fn list(value: &Value) -> &Vec<Value> {
    value.as_array().unwrap()
}

fn number(value: &Value) -> f64 {
    value.as_f64().unwrap()
}

/// A name that is trouble in every format.
const NAME: &str = "Dirsək <1> & \"Шатун\"";

/// A desk with the five-link under that name, as m.json.
fn named_desk() -> Desk {
    let desk = Desk::new();
    let mut mechanism: Value = desk.json("convert five-link");
    mechanism["name"] = NAME.into();
    desk.put("m.json", mechanism.to_string());
    desk
}
