//! The help of every command and option, from the catalogues.

use super::args::Cli;
use crate::language::{Language, find};
use clap::{Arg, Command, CommandFactory};

/// The whole command line, with its help in the language in use.
pub fn command() -> Command {
    let lang = Arg::new("lang")
        .long("lang")
        .value_name("LANG")
        .value_parser(clap::value_parser!(Language))
        .global(true)
        .help_heading(None)
        .display_order(900);
    explained(Cli::command().arg(lang)).mut_subcommands(explained)
}

fn command_id(command: &Command) -> String {
    format!("help-command-{}", command.get_name())
}

/// An option means the same everywhere, unless a command has words of its own for it.
fn option_id(command: &str, option: &Arg) -> String {
    let name = option.get_long().unwrap_or(option.get_id().as_str());
    let own = format!("help-option-{name}-in-{command}");
    match find(&own) {
        Some(_) => own,
        None => format!("help-option-{name}"),
    }
}

fn explained(command: Command) -> Command {
    let name = command.get_name().to_owned();
    let about = find(&command_id(&command)).unwrap_or_default();
    command.about(about).long_about(None).mut_args(|option| {
        let help = find(&option_id(&name, &option)).unwrap_or_default();
        option.help(help)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::collections::BTreeSet;

    #[test]
    fn every_command_and_option_has_help_and_none_is_left_over() {
        let top = command();
        let mut wanted = BTreeSet::new();
        for command in top.get_subcommands().chain([&top]) {
            wanted.insert(command_id(command));
            let options = command.get_arguments();
            wanted.extend(options.map(|option| option_id(command.get_name(), option)));
        }
        let lines = include_str!("../../assets/lang/en/cli.ftl").lines();
        let ids = lines.filter_map(|line| Some(line.split_once(" =")?.0.to_owned()));
        let written: BTreeSet<String> = ids.filter(|id| id.starts_with("help-")).collect();
        let faults: Vec<_> = wanted.symmetric_difference(&written).collect();
        assert!(faults.is_empty(), "{faults:?}");
    }
}
