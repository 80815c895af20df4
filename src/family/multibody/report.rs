//! The mobility of a mechanism, the quality of its closure, and each of its named outputs.

use super::Multibody;
use super::solver::MultibodySolver;
use crate::document::Document;
use crate::language::t;
use crate::mechanism::multibody::{Dimension, Movement, MultibodyDesign, Quantity, STARTS};
use crate::mechanism::{Circuit, Event, Landmark, Mechanism, Output, Pose};
use crate::numbers::{fixed, significant};
use crate::report::analysis::event_name;
use crate::report::{Detail, Particulars, Report, row};
use serde_json::{Map, Value, json};

pub fn mobility_facts(motion: &Movement) -> Report {
    let mut report = Report::default();
    if let Some(mobility) = motion.mobility() {
        let total = mobility.total;
        let count = match mobility.idle {
            0 => total.to_string(),
            idle => t!("mobility-with-idle", total, idle),
        };
        let rank = mobility.rank;
        let found = if mobility.redundant > 0 && total > 0 {
            t!("mobility-overconstrained", count, rank)
        } else {
            t!("mobility-by-rank", count, rank)
        };
        report.fact(t!("mobility-found"), found);
    }
    report.fact(
        t!("mobility-counted"),
        motion.model().counted_mobility().to_string(),
    );
    let residual = significant(motion.residual(), 2);
    let tolerance = format!("{:e}", motion.tolerance());
    report.fact(
        t!("mobility-residual"),
        t!("mobility-residual-value", residual, tolerance),
    );
    report.words(t!("mobility-search-numerical"));
    if motion.gave_up() && motion.jammed().is_none() {
        report.words(t!("mobility-search-unfinished"));
    }
    report
}

pub fn mobility_json(motion: &Movement, top: &mut Map<String, Value>) {
    let found = motion.mobility();
    let mobility = json!({
        "jacobian": found.map(|found| found.total),
        "idle": found.map(|found| found.idle),
        "rank": found.map(|found| found.rank),
        "gruebler_kutzbach": motion.model().counted_mobility(),

    });
    let search = json!({"numerical": true, "starts": STARTS, "unfinished_path": motion.gave_up()});
    top.insert("mobility".into(), mobility);
    top.insert("residual".into(), motion.residual().into());
    top.insert("tolerance".into(), motion.tolerance().into());
    top.insert("search".into(), search);
}

fn motion(mechanism: &Mechanism) -> Option<&Movement> {
    let solver = mechanism.solver_as::<MultibodySolver>().ok()?;
    Some(&solver.motion)
}

/// The greatest closure error as a length.
fn misfit(motion: &Movement) -> f64 {
    motion.residual() * motion.model().unit
}

pub fn shown(quantity: &Quantity, value: f64) -> String {
    match quantity.dimension {
        Dimension::Length => significant(value, 9),
        _ => format!("{}°", fixed(quantity.report(value), 6)),
    }
}

/// Each output with the circuit as that output sees it.
fn by_output<'a>(
    motion: &'a Movement,
    circuit: &Circuit,
) -> impl Iterator<Item = (&'a Quantity, Circuit)> + use<'a> {
    let path = circuit.spot(0.0).path;
    let outputs = motion.model().outputs.iter().enumerate();
    outputs.map(move |(index, output)| (output, motion.circuit(path, index)))
}

fn names(quantities: &[Quantity]) -> Vec<&str> {
    quantities.iter().map(|own| own.name.as_str()).collect()
}

impl Particulars for Multibody {
    fn summary(&self, document: &Document) -> Report {
        let mut report = Report::default();
        if let Some(design) = document.design.get::<MultibodyDesign>() {
            let (links, joints) = (design.links().len(), design.joints.len());
            report.fact(t!("bodies-links"), t!("bodies-with-frame", links));
            report.fact(t!("bodies-joints"), joints.to_string());
            report.fact(
                t!("bodies-loops"),
                (joints + 1).saturating_sub(links).to_string(),
            );
        }
        report
    }

    fn facts(&self, mechanism: &Mechanism) -> Report {
        let mut report = Report::default();
        let Some(motion) = motion(mechanism) else {
            return report;
        };
        let model = motion.model();
        report.fact(t!("bodies-input"), model.inputs[0].name.clone());
        for (input, value) in model.inputs.iter().zip(model.given_inputs()).skip(1) {
            report.fact(
                t!("bodies-held"),
                format!("{} = {}", input.name, shown(input, value)),
            );
        }
        let none = t!("bodies-no-output");
        report.fact(
            t!("bodies-first-output"),
            model
                .outputs
                .first()
                .map_or(none, |first| &first.name)
                .to_owned(),
        );
        if motion.is_rounded() && !mechanism.circuits.is_empty() {
            let misfit = significant(misfit(motion), 2);
            report.fact(t!("bodies-misfit"), t!("bodies-misfit-value", misfit));
        }
        report.0.extend(mobility_facts(motion).0);
        report
    }

    fn facts_json(&self, _: &Document, mechanism: &Mechanism, top: &mut Map<String, Value>) {
        let Some(motion) = motion(mechanism) else {
            return;
        };
        top.insert("inputs".into(), names(&motion.model().inputs).into());
        top.insert("outputs".into(), names(&motion.model().outputs).into());
        mobility_json(motion, top);
        top.insert("misfit".into(), misfit(motion).into());
        let groups = motion.linkage.plan().map(|plan| plan.group_sizes());
        top.insert("groups".into(), groups.into());
    }

    fn circuit_facts(
        &self,
        document: &Document,
        mechanism: &Mechanism,
        circuit: &Circuit,
    ) -> Report {
        let mut report = Report::default();
        let Some(motion) = motion(mechanism) else {
            return report;
        };
        let [input, _] = document.readouts(mechanism);
        for (output, seen) in by_output(motion, circuit).skip(1) {
            let caption = output.caption(motion.model());
            let readout = document.readout(
                motion.scale_of(output),
                caption,
                [&output.name; 2].map(String::as_str),
            );
            let movement = match seen.swing() {
                _ if seen.output_rests() => t!("bodies-output-rests").to_owned(),
                Some(swing) => t!("bodies-output-swings", swing = readout.span(swing, 4)),
                None => t!("bodies-output-turns").to_owned(),
            };
            report.heading(format!(
                "{}: {movement}",
                t!("bodies-named-output", name = output.name)
            ));
            let line = |stop: &Landmark| {
                row([
                    &event_name(stop),
                    &input.value(stop.phi, 4),
                    &readout.value(stop.psi, 4),
                ])
            };
            report.table(
                &[t!("bodies-position"), input.symbol, readout.symbol],
                (seen.landmarks.iter())
                    .filter(|mark| !matches!(mark.event, Event::DeadPoint | Event::ChangePoint))
                    .map(line),
            );
        }
        report
    }

    fn circuit_json(&self, mechanism: &Mechanism, circuit: &Circuit, entry: &mut Value) {
        let Some(motion) = motion(mechanism) else {
            return;
        };
        let input = &motion.model().inputs[0];
        let of_output = |(output, seen): (&Quantity, Circuit)| {
            let report = |value: f64| output.report(value);
            let stop = |stop: &Landmark| json!({"phi": input.report(stop.phi), "value": report(stop.psi), "extreme": stop.extreme});
            let facts = json!({
                "turns": seen.output_turns,
                "swing": seen.swing().map(|swing| motion.scale_of(output).report_span(swing)),
                "min": seen.limits.map(|[least, _]| report(least)),
                "max": seen.limits.map(|[_, greatest]| report(greatest)),
                "time_ratio": seen.time_ratio(),
                "stationary": seen.stationary().map(stop).collect::<Value>(),
            });
            (output.name.clone(), facts)
        };
        entry["outputs"] = by_output(motion, circuit)
            .map(of_output)
            .collect::<Map<_, _>>()
            .into();
        if motion.model().outputs.is_empty() {
            entry["swing"] = Value::Null;
        }
    }

    fn pose_facts(&self, mechanism: &Mechanism, pose: &Pose, _: Detail) -> Report {
        let mut report = Report::default();
        let line = |(quantity, output): (&Quantity, &Output)| {
            let rate = |order: usize| {
                output
                    .rates
                    .map_or("–".to_owned(), |rates| significant(rates[order], 6))
            };
            row([
                &quantity.name,
                &shown(quantity, output.value),
                &rate(0),
                &rate(1),
            ])
        };
        let outputs = motion(mechanism)
            .iter()
            .flat_map(|motion| &motion.model().outputs)
            .zip(&pose.outputs)
            .map(line)
            .collect::<Vec<_>>();
        report.table(
            &[t!("bodies-output"), t!("bodies-value"), "d/dφ", "d²/dφ²"],
            outputs,
        );
        report
    }

    fn pose_json(&self, mechanism: &Mechanism, pose: &Pose, entry: &mut Value) {
        let Some(model) = motion(mechanism).map(Movement::model) else {
            return;
        };
        let output = |(quantity, output): (&Quantity, &Output)| {
            let [rate, acceleration] = [0, 1].map(|order| output.rates.map(|rates| rates[order]));
            let value = quantity.report(output.value);
            (
                quantity.name.clone(),
                json!({"value": value, "rate": rate, "acceleration": acceleration}),
            )
        };
        let input = |(quantity, value): (&Quantity, &f64)| {
            (quantity.name.clone(), quantity.report(*value).into())
        };
        entry["inputs"] = model
            .inputs
            .iter()
            .zip(&pose.inputs)
            .map(input)
            .collect::<Map<_, _>>()
            .into();
        entry["outputs"] = model
            .outputs
            .iter()
            .zip(&pose.outputs)
            .map(output)
            .collect::<Map<_, _>>()
            .into();
        if model.outputs.is_empty() {
            for key in [
                "psi",
                "dpsi",
                "d2psi",
                "output_speed",
                "output_acceleration",
            ] {
                entry[key] = Value::Null;
            }
        }
    }

    fn columns(&self, document: &Document, mechanism: &Mechanism) -> Vec<String> {
        let Some(model) = motion(mechanism).map(Movement::model) else {
            return Vec::new();
        };
        let [_, per] = units(&model.inputs[0], document);
        let of_output = |output: &Quantity| {
            let ([unit, rate], name) = (units(output, document), &output.name);
            [
                format!("{name} ({unit})"),
                format!("rate_{name} ({rate}/{per})"),
                format!("acceleration_{name} ({rate}/{per}^2)"),
            ]
        };
        let inputs = model
            .inputs
            .iter()
            .map(|input| format!("input_{} ({})", input.name, units(input, document)[0]));
        inputs
            .chain(model.outputs.iter().flat_map(of_output))
            .collect()
    }

    fn cells(&self, mechanism: &Mechanism, pose: &Pose) -> Vec<Option<f64>> {
        let Some(model) = motion(mechanism).map(Movement::model) else {
            return Vec::new();
        };
        let of_output = |(quantity, output): (&Quantity, &Output)| {
            let rate = |order: usize| output.rates.map(|rates| rates[order]);
            [Some(quantity.report(output.value)), rate(0), rate(1)]
        };
        let inputs = model
            .inputs
            .iter()
            .zip(&pose.inputs)
            .map(|(input, value)| Some(input.report(*value)));
        inputs
            .chain(model.outputs.iter().zip(&pose.outputs).flat_map(of_output))
            .collect()
    }
}

/// The unit of a quantity's value, and the one in which its rates are counted.
pub fn units<'a>(quantity: &Quantity, document: &'a Document) -> [&'a str; 2] {
    match quantity.dimension {
        Dimension::Length => [document.unit_name(); 2],
        _ => ["deg", "rad"],
    }
}
