//! The command line: arguments in, reports out.

mod args;
mod construct;
mod design;
mod help;
mod inputs;
mod motion;
mod output;
mod pictures;
mod usage;
mod values;
mod view_options;

use crate::document::{Document, examples, schema};
use crate::error::{Error, Result, input_error};
use crate::language::{Language, t};

use crate::report::{Report, row};
use args::{Cli, Command};
use clap::FromArgMatches;
use std::ffi::OsString;
use std::process::ExitCode;

/// Runs the `linkwright` command with these arguments, the first being the program's name.
pub fn run(arguments: impl IntoIterator<Item = impl Into<OsString> + Clone>) -> ExitCode {
    let mut arguments: Vec<OsString> = arguments.into_iter().map(Into::into).collect();
    Language::ask(usage::take_language(&mut arguments));
    let matches = help::command().try_get_matches_from(arguments);
    let cli = match matches.and_then(|matches| Cli::from_arg_matches(&matches)) {
        Ok(cli) => cli,
        Err(refusal) => {
            // Help cut short by a closed pipe is no failure.
            let _ = usage::print(&refusal);
            return ExitCode::from(if refusal.use_stderr() { 2 } else { 0 });
        }
    };
    let Err(error) = cli
        .command
        .map_or_else(|| view(&cli.viewer, true), |command| dispatch(&command))
    else {
        return ExitCode::SUCCESS;
    };
    output::message(&error);
    ExitCode::from(if matches!(error, Error::Input(_)) {
        2
    } else {
        1
    })
}

fn dispatch(command: &Command) -> Result<()> {
    if !matches!(command, Command::View(_)) {
        crate::files::interrupt::allow_handler();
    }
    match command {
        Command::View(options) => view(options, false),
        Command::Analyze(options) => motion::analyze(options),
        Command::Pose(options) => motion::pose(options),
        Command::Table(options) => motion::table(options),
        Command::Track(options) => motion::track(options),
        Command::Figure(options) => pictures::figure(options),
        Command::Animate(options) => pictures::animate(options),
        Command::Synthesize(options) => design::synthesize(options),
        Command::Existence(options) => design::existence(options),
        Command::Sweep(options) => design::sweep(options),
        Command::Solve(options) => design::solve(options),
        Command::Convert(options) => design::convert(options),
        Command::Construct(options) => construct::construct(options),
        Command::Functions { function } => construct::functions(function.as_deref()),
        Command::Examples { constructions } => {
            let listed: &[_] = if *constructions {
                &examples::CONSTRUCTIONS
            } else {
                &examples::ALL
            };
            let line = |(name, text): (&str, &str)| {
                Document::parse(text)
                    .map(|example| row([&name, &example.kind.id(), &example.title()]))
            };
            output::text(
                &Report::default()
                    .table(
                        &[
                            t!("cli-example-name"),
                            t!("cli-example-kind"),
                            t!("cli-example-title"),
                        ],
                        listed
                            .iter()
                            .copied()
                            .map(line)
                            .collect::<Result<Vec<_>>>()?,
                    )
                    .to_text(),
            )?;
            if !constructions && std::io::IsTerminal::is_terminal(&std::io::stdout()) {
                output::text(&format!("\n{}\n", t!("cli-more-examples")))?;
            }
            Ok(())
        }
        Command::Schema => output::json(|| Ok(schema::schema(&crate::family::kinds()))),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(*shell, &mut help::command(), "linkwright", &mut script);
            output::stream(None, |out| out.write_all(&script))
        }
    }
}

/// `or_analyze`: where no window can open, print the analysis rather than fail.
fn view(options: &args::Viewer, or_analyze: bool) -> Result<()> {
    let mech = options.mech.as_deref().unwrap_or("five-link".as_ref());
    let document = options.changes.open(mech)?;
    // The window finds the other circuits in the background.
    let mechanism = view_options::solved(&document, options.changes.circuit.is_some());
    let (mut view, is_saved) =
        view_options::named_view(options.view.as_deref(), &document, &mechanism)?;
    view.circuit = options.changes.circuit.unwrap_or(view.circuit);
    crate::scene::Request::new(&document, &mechanism, &view)?;
    #[cfg(feature = "viewer")]
    if !is_saved {
        view = view.settled(&document, &mechanism, crate::family::Occasion::Still)?;
    }
    let sides = options
        .size
        .split_once(['x', 'X', '×'])
        .ok_or_else(|| input_error!("cli-not-a-size"));
    let size = sides
        .and_then(|(width, height)| {
            Ok([
                values::count(640..=8192)(width)?,
                values::count(400..=8192)(height)?,
            ])
        })
        .map_err(|error| error.at("--size"))?;

    #[cfg(feature = "viewer")]
    let opened = {
        let path = examples::find(mech).is_none().then(|| mech.to_owned());
        let opened = crate::viewer::open(crate::viewer::Start {
            document: document.clone(),
            path,
            view,
            size,
            state_file: options.state_file.clone(),
        });
        // An export may still be running in the background.
        crate::files::interrupt::wait_for_files();
        opened
    };
    #[cfg(not(feature = "viewer"))]
    let opened: std::result::Result<(), String> = {
        let _ = (size, is_saved);
        Err(t!("cli-no-viewer").to_owned())
    };

    let Err(cause) = opened else { return Ok(()) };
    let line = t!("cli-no-window", cause);
    if !or_analyze {
        return Err(Error::Output(line));
    }
    let printed = motion::print_analysis(
        &document,
        &mechanism,
        options.changes.circuit,
        Report::to_text,
    );
    output::message(line);
    printed
}
