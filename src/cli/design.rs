//! The commands that look for dimensions, or write them out.

use super::{args, output};
use crate::document::{Document, Subject, View, quantity};
use crate::error::{Error, Result, input_error};
use crate::family::four_bar::synthesis::{self, Problem};
use crate::family::four_bar::{self, existence};
use crate::family::multibody::hardpoints;
use crate::language::t;
use crate::mechanism::sweep::{self, Goal, Grid};
use crate::mechanism::{Measure, Mechanism};
use crate::report;
use serde_json::{Value, json};

pub fn synthesize(options: &args::Synthesize) -> Result<()> {
    let given = [&options.l0, &options.l1, &options.l2, &options.l3];
    let [unknown] = (0..4)
        .filter(|link| given[*link].is_none())
        .collect::<Vec<_>>()[..]
    else {
        return Err(input_error!("cli-three-lengths"));
    };
    let (mut lengths, mut unit) = ([0.0; 4], None);
    for (link, text) in given
        .iter()
        .enumerate()
        .filter_map(|(link, text)| Some((link, text.as_ref()?)))
    {
        lengths[link] = quantity::measure(text, Measure::Link, &mut unit)
            .map_err(|error| error.at(format_args!("--l{link}")))?;
    }
    let k = Problem::check_k(options.k).map_err(|error| error.at("--k"))?;
    let view = View {
        show: Subject::Synthesis,
        k,
        unknown,
        solution: options.solution,
        max_pressure: options.max_pressure,
        ..View::default()
    };
    view.check()?;
    let problem = Problem {
        k,
        lengths,
        unknown,
        pressure_limit: options.max_pressure.map(f64::to_radians),
    };
    let candidates = problem.candidates();
    if options.json {
        output::json(|| Ok(synthesis::report::json(&problem, &candidates)))?;
    } else if !candidates.is_empty() {
        output::text(&synthesis::report::report(&problem, &candidates).to_text())?;
    }
    let solutions: Vec<_> = candidates
        .iter()
        .filter(|candidate| candidate.rejection.is_none())
        .collect();
    if solutions.is_empty() {
        return Err(Error::NoAnswer(synthesis::report::why_none(&problem)));
    }
    let Some(path) = &options.save else {
        return Ok(());
    };
    let chosen = solutions
        .get(options.solution - 1)
        .ok_or_else(|| input_error!("cli-no-such-solution", count = solutions.len()))?;
    let mut document = Document::new(&four_bar::FORM, four_bar::FORM.with(&chosen.lengths).into());
    document.name = Some(t!("cli-synthesized-name", k = crate::numbers::short(k)));
    document.unit = unit;
    document.views.insert("synthesis".into(), view);
    document.save(path)
}

pub fn existence(options: &args::Existence) -> Result<()> {
    let document = options.source.open()?;
    let lengths = four_bar::lengths(&document.design)
        .map_err(|_| input_error!("cli-not-a-four-bar", kind = document.kind.id()))?;
    if options.json {
        output::json(|| Ok(existence::report::json(lengths)))
    } else {
        output::text(&existence::report::report(lengths).to_text())
    }
}

pub fn sweep(options: &args::Sweep) -> Result<()> {
    let document = options.source.open()?;
    let axes = options
        .vary
        .iter()
        .map(|text| document.axis(text, None))
        .collect::<Result<_>>();
    let grid = axes
        .and_then(|axes| {
            Grid::new(
                document.design.clone(),
                axes,
                options.source.changes.circuit.unwrap_or(1),
            )
        })
        .map_err(|error| error.at("--vary"))?;
    let bar = output::progress_bar(grid.rows(), t!("cli-sweep-progress"));
    if options.output.is_none() && std::io::IsTerminal::is_terminal(&std::io::stdout()) {
        bar.set_draw_target(indicatif::ProgressDrawTarget::hidden());
    }
    output::stream(options.output.as_deref(), |out| {
        report::sweep::write(out, &grid, options.dialect, &|done| bar.set_position(done))
    })
}

pub fn solve(options: &args::Solve) -> Result<()> {
    let document = options.source.open()?;
    let (goal, wanted) = match (options.swing, options.time_ratio) {
        (Some(swing), _) if swing > 0.0 => (Goal::Swing, swing),
        (None, Some(k)) => (
            Goal::TimeRatio,
            Problem::check_k(k).map_err(|error| error.at("--time-ratio"))?,
        ),
        _ => return Err(input_error!("cli-swing-not-positive")),
    };
    let grid = || {
        let usual = sweep::usual_axis(
            &Mechanism::new(document.design.clone()),
            document
                .parameter(options.unknown.split('=').next().unwrap_or_default())?
                .0,
        );
        let axis = if options.unknown.contains('=') {
            document.axis(&options.unknown, Some(usual.count))?
        } else {
            usual
        };
        if !(2..=100_000).contains(&axis.count) {
            return Err(input_error!("cli-too-many-values"));
        }
        Grid::new(
            document.design.clone(),
            vec![axis],
            options.source.changes.circuit.unwrap_or(1),
        )
    };
    let grid = grid().map_err(|error| error.at("--for"))?;
    let solved = sweep::solve(&grid, goal, wanted);
    if options.json {
        let solution = |(value, outcome): &(f64, sweep::Outcome)| {
            json!({
                "value": value,
                "swing": outcome.swing,
                "time_ratio": outcome.time_ratio,
                "crank_turns": outcome.crank_turns,
            })
        };
        let top = json!({
            "dimension": document.design.parameters()[grid.axes[0].parameter].name,
            "solutions": solved.values.iter().map(solution).collect::<Value>(),
            "reached": solved.reached.map(|[min, max]| json!({"min": min, "max": max})),
        });
        output::json(|| Ok(top.clone()))?;
    } else if !solved.values.is_empty() {
        output::text(&report::sweep::solved(&grid, goal, wanted, &solved).to_text())?;
    }
    if solved.values.is_empty() {
        Err(Error::NoAnswer(report::sweep::why_unsolved(
            &grid, goal, wanted, &solved,
        )))
    } else {
        Ok(())
    }
}

pub fn convert(options: &args::Convert) -> Result<()> {
    let mut document = options.source.open()?;
    document = super::construct::converted(options, document)?;
    if options.to_multibody {
        let mechanism = Mechanism::new(document.design.clone());
        let circuit = options.source.changes.circuit.unwrap_or(1);
        document = document
            .family()
            .to_multibody(&document, &mechanism, circuit)?;
    }
    if options.to_loop {
        let mechanism = Mechanism::new(document.design.clone());
        let circuit = options.source.changes.circuit.unwrap_or(1);
        document = document.family().to_loop(&document, &mechanism, circuit)?;
    }
    let path = options.output.as_deref();
    let text = match path.is_some_and(args::is_table) {
        true => hardpoints::table(&document)?,
        false => document.to_text().into_bytes(),
    };
    output::stream(path, |out| out.write_all(&text))
}
