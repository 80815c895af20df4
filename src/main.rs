#[cfg(windows)]
mod double_click;

use std::process::ExitCode;

fn main() -> ExitCode {
    let program = || linkwright::run(std::env::args_os());
    #[cfg(windows)]
    if double_click::is_the_cause() {
        return double_click::run(program);
    }
    program()
}
