//! The commands that say how one mechanism moves.

use super::{args, output, view_options};
use crate::document::{Document, View};
use crate::error::{Error, Result, bad_input};
use crate::family::construction;
use crate::family::slotted_link::{self, Slotted};
use crate::geometry::tolerance::motion::SAME_VALUE;
use crate::mechanism::{Mechanism, Scale};
use crate::report::{self, Report, analysis, json};
use crate::scene::Request;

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
    let mechanism = Mechanism::new(document.design.clone());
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
    output::json(&json::analysis(
        document.family(),
        &document,
        &mechanism,
        &circuits,
    )?)?;
    mechanism.circuit(1).map(drop)
}

pub fn pose(options: &args::Pose) -> Result<()> {
    let document = options.source.open()?;
    let omega = options.speed.or(1.0)?;
    let mechanism = Mechanism::new(document.design.clone());
    let given = view_options::input_position(&options.phi, &document, &mechanism)?;
    let input = mechanism.scales().input;
    let phi = input.read(given);
    let poses = match options
        .source
        .changes
        .circuit
        .filter(|_| !mechanism.circuits.is_empty())
    {
        Some(number) => mechanism.assemblies_on(mechanism.circuit(number)?, phi),
        None => mechanism.assemblies(phi),
    };
    if options.json {
        let reported = if input == Scale::Angle {
            given.rem_euclid(360.0) % 360.0
        } else {
            given
        };
        output::json(&json::assemblies(
            document.family(),
            &mechanism,
            reported,
            &poses,
            omega,
        ))?;
    } else {
        output::text(
            &report::pose::report(document.family(), &document, &mechanism, &poses, omega)
                .to_text(),
        )?;
    }
    if mechanism.circuits.iter().any(|circuit| {
        circuit.travel == 0.0 && input.gap(circuit.input_range()[0], phi) < SAME_VALUE
    }) {
        output::message(
            "at this crank angle the output can turn freely, so there are endlessly many assemblies; a few are listed",
        );
    }
    if poses.is_empty() {
        Err(Error::NoAnswer(mechanism.why_not_at(phi)))
    } else {
        Ok(())
    }
}

pub fn table(options: &args::Table) -> Result<()> {
    let document = options.source.open()?;
    let omega = options.speed.or(1.0)?;
    let mechanism = Mechanism::new(document.design.clone());
    let circuit = mechanism.circuit(options.source.changes.circuit.unwrap_or(1))?;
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
        return Err(bad_input!(
            "only a slotted-link has a track; this is a {}",
            document.kind.id()
        ));
    };
    let reached = mechanism
        .circuit(options.source.changes.circuit.unwrap_or(1))
        .map(drop);
    if let (Some(path), Ok(())) = (&options.output, &reached) {
        (file.write)(&document, &mechanism, path, options.steps, options.dialect)?;
    }
    if options.json {
        output::json(&slotted_link::report::json(
            &document,
            slotted,
            options.steps,
        )?)?;
    } else if reached.is_ok() {
        output::text(&slotted_link::report::report(&document, slotted, options.steps)?.to_text())?;
    }
    reached
}
