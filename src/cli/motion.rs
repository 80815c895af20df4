//! The commands that say how one mechanism moves.

use super::{args, inputs, output};
use crate::document::{Document, View};
use crate::error::{Error, Result, input_error};
use crate::family::construction;
use crate::family::slotted_link::{self, Slotted};
use crate::language::t;
use crate::mechanism::{Assemblies, Effort, Mechanism, Progress};
use crate::report::{self, Report, analysis, json};
use crate::scene::Request;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

/// The indices of the circuits asked for; none if there are none.
fn chosen(mechanism: &Mechanism, circuit: Option<usize>) -> Result<Vec<usize>> {
    match circuit.filter(|_| !mechanism.circuits.is_empty()) {
        Some(number) => mechanism.circuit(number).map(|_| vec![number - 1]),
        None => Ok((0..mechanism.circuits.len()).collect()),
    }
}

pub fn print_analysis(
    document: &Document,
    mechanism: &Mechanism,
    circuit: Option<usize>,
    render: fn(&Report) -> String,
) -> Result<()> {
    if !document.kind.has_links() {
        let evaluation = Request::new(document, mechanism, &View::default())?.evaluation()?;
        return output::text(&render(&construction::report::report(
            document,
            &evaluation,
        )));
    }
    let family = document.family();
    let mut report = analysis::report(family, document, mechanism, &chosen(mechanism, circuit)?);
    report.0.extend(family.appendix(document, mechanism)?.0);
    output::text(&render(&report))?;
    mechanism.circuit(1).map(drop)
}

pub fn analyze(options: &args::Analyze) -> Result<()> {
    let (document, circuit) = (options.source.open()?, options.source.changes.circuit);
    let mechanism = watched(|progress| Mechanism::watched(document.design.clone(), progress));
    if !options.json {
        return print_analysis(
            &document,
            &mechanism,
            circuit,
            if options.latex {
                Report::to_latex
            } else {
                Report::to_text
            },
        );
    }
    let circuits = chosen(&mechanism, circuit)?;
    output::json(|| json::analysis(document.family(), &document, &mechanism, &circuits))?;
    mechanism.circuit(1).map(drop)
}

/// Runs a search, with a bar on the terminal if it takes long.
fn watched<T: Send>(search: impl FnOnce(&Progress) -> T + Send) -> T {
    let progress = Progress::default();
    let (finished, waiting) = mpsc::channel::<()>();
    std::thread::scope(|scope| {
        let progress = &progress;
        scope.spawn(move || {
            let mut bar = None;
            while waiting.recv_timeout(Duration::from_millis(300)) == Err(RecvTimeoutError::Timeout)
            {
                let bar =
                    bar.get_or_insert_with(|| output::progress_bar(100, t!("cli-search-progress")));
                bar.set_position((100.0 * progress.share()) as u64);
            }
        });
        let found = search(progress);
        drop(finished);
        found
    })
}

pub fn pose(options: &args::Pose) -> Result<()> {
    let changes = &options.source.changes;
    let document = changes.open_as_given(&options.source.mech)?;
    let omega = options.speed.or(1.0)?;
    let mut mechanism = Mechanism::as_given(document.design.clone());
    let (reported, values) = inputs::values(options, &document, &mechanism)?;
    let phi = values[0];
    let found = match changes.circuit.filter(|_| !mechanism.circuits.is_empty()) {
        Some(number) => {
            mechanism = Mechanism::new(inputs::held_at(&document, &values)?);
            Assemblies {
                poses: mechanism.assemblies_on(mechanism.circuit(number)?, phi),
                complete: false,
            }
        }
        None => watched(|progress| mechanism.every_assembly(&values, progress)),
    };
    let family = document.family();
    if options.json {
        output::json(|| {
            let mut top = json::assemblies(family, &mechanism, reported, &found.poses, omega);
            top["complete"] = found.complete.into();
            Ok(top)
        })?;
    } else {
        let mut report = report::pose::report(family, &document, &mechanism, &found.poses, omega);
        if mechanism.design.effort() == Effort::Search
            && changes.circuit.is_none()
            && !found.poses.is_empty()
        {
            report.heading(match found.complete {
                true => t!("cli-all-assemblies"),
                false => t!("cli-further-assemblies"),
            });
        }
        output::text(&report.to_text())?;
    }
    if mechanism.moves_freely_at(phi) {
        output::message(t!("cli-endless-assemblies"));
    }
    if !found.poses.is_empty() {
        return Ok(());
    }
    Err(Error::NoAnswer(match values.len() {
        2.. if !mechanism.circuits.is_empty() => t!("cli-cannot-close").into(),
        _ => Mechanism::new(document.design.clone()).why_not_at(phi),
    }))
}

pub fn table(options: &args::Table) -> Result<()> {
    let document = options.source.open()?;
    if let Some(path) = &options.inputs {
        return inputs::follow(options, &document, path);
    }
    let omega = options.speed.or(1.0)?;
    let number = options.source.changes.circuit.unwrap_or(1);
    let solve = if number == 1 {
        Mechanism::as_given
    } else {
        Mechanism::new
    };
    let mechanism = solve(document.design.clone());
    let circuit = mechanism.circuit(number)?;
    output::stream(options.output.as_deref(), |out| {
        report::table::write(
            out,
            &document,
            &mechanism,
            circuit,
            options.steps,
            omega,
            options.dialect,
        )
    })
}

pub fn track(options: &args::Track) -> Result<()> {
    let document = options.source.open()?;
    let mechanism = Mechanism::new(document.design.clone());
    let (Ok(slotted), Some(file)) = (
        mechanism.solver_as::<Slotted>(),
        document.family().workshop_file(),
    ) else {
        return Err(input_error!("cli-no-track", kind = document.kind.id()));
    };
    let reached = mechanism
        .circuit(options.source.changes.circuit.unwrap_or(1))
        .map(drop);
    if let (Some(path), Ok(())) = (&options.output, &reached) {
        (file.write)(&document, &mechanism, path, options.steps, options.dialect)?;
    }
    if options.json {
        output::json(|| slotted_link::report::json(&document, slotted, options.steps))?;
    } else if reached.is_ok() {
        output::text(&slotted_link::report::report(&document, slotted, options.steps)?.to_text())?;
    }
    reached
}
