fn main() -> std::process::ExitCode {
    linkwright::run(std::env::args_os())
}
