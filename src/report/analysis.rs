//! The analysis of a mechanism in words.

use super::{Particulars, Report, row};
use crate::document::{Document, Readout};
use crate::language::t;
use crate::mechanism::clearance::{Clearance, Collision, Heading};
use crate::mechanism::two_pivot::cross_check::{Check, FACETS};
use crate::mechanism::{Circuit, Event, Landmark, Mechanism, Scale};
use crate::numbers::{fixed, range};

/// What takes longer to work out than the circuit itself.
#[derive(Clone, Debug, Default)]
pub struct Study {
    /// The time and size of the worst pressure angle.
    pub pressure: Option<(f64, f64)>,
    pub rod_radius: f64,
    pub clearance: Option<Clearance>,
    pub checks: Vec<Check>,
}

impl Study {
    pub fn of(document: &Document, mechanism: &Mechanism, circuit: &Circuit) -> Self {
        let rod_radius = document
            .rod_radius
            .unwrap_or_else(|| mechanism.usual_rod_radius());
        let checks = mechanism.solver().second_opinions(circuit);
        Self {
            pressure: mechanism.worst_pressure_angle(circuit),
            rod_radius,
            clearance: mechanism.clearance(circuit, rod_radius),
            checks,
        }
    }
}

/// How a circuit moves, in a few words.
pub fn motion(circuit: &Circuit, mechanism: &Mechanism) -> String {
    let moves = |scale: Scale, turns: u32, still: bool| match turns {
        _ if still => t!("analysis-stands-still").to_owned(),
        0 if scale == Scale::Angle => t!("analysis-rocks").to_owned(),
        0 => t!("analysis-slides").to_owned(),
        1 => t!("analysis-turns").to_owned(),
        many => t!("analysis-turns-often", count = many),
    };
    let scales = mechanism.scales();
    let mut input = moves(scales.input, circuit.crank_turns, circuit.travel == 0.0);
    if circuit.crank_turns > 0 && !circuit.crank_drives() {
        input = t!("analysis-through-dead-points", motion = input);
    }
    let output = moves(scales.output, circuit.output_turns, circuit.output_rests());
    match scales.input {
        Scale::Angle => t!("analysis-crank-and-output", input, output),
        Scale::Length(_) => t!("analysis-input-and-output", input, output),
    }
}

pub fn event_name(landmark: &Landmark) -> String {
    match (landmark.event, landmark.extreme) {
        (Event::Stationary(Some(stop)), true) => t!("event-extreme-of-type", stop = stop.id()),
        (Event::Stationary(Some(stop)), false) => t!("event-stop-of-type", stop = stop.id()),
        (Event::Stationary(None), true) => t!("event-extreme").to_owned(),
        (Event::Dwell, true) => t!("event-extreme-dwell").to_owned(),
        (Event::Dwell, false) => t!("event-dwell").to_owned(),
        (Event::DeadPoint, _) => t!("event-dead-point").to_owned(),
        (Event::ChangePoint, _) => t!("event-branch-point").to_owned(),
        (Event::End, _) => t!("event-end").to_owned(),
        _ => t!("event-stop").to_owned(),
    }
}

/// The name, the dimensions and what is particular to the family.
fn introduction(family: &dyn Particulars, document: &Document, mechanism: &Mechanism) -> Report {
    let mut report = Report::default();
    report.heading(match document.shown_name() {
        Some(name) => format!("{name} ({})", document.kind.id()),
        None => document.title().to_owned(),
    });
    report.0.extend(family.summary(document).0);
    report.0.extend(family.facts(mechanism).0);
    report
}

fn collision_words(collision: &Collision, circuit: &Circuit, input: &Readout) -> String {
    if collision.share_of_cycle >= 1.0 {
        return t!("analysis-whole-cycle").to_owned();
    }
    let [low, high] = collision.range;
    let symbol = input.symbol;
    let span = t!(
        "analysis-collision-span",
        from = input.reading(low, 1),
        to = input.value(high, 1),
        width = input.span(high - low, 1)
    );
    match collision.heading {
        _ if circuit.crank_drives() => span,
        Heading::Increasing => t!("analysis-as-it-increases", span, symbol),
        Heading::Decreasing => t!("analysis-as-it-decreases", span, symbol),
        Heading::Both => t!("analysis-both-ways", span),
    }
}

pub fn circuit_facts(
    document: &Document,
    mechanism: &Mechanism,
    circuit: &Circuit,
    study: Option<&Study>,
) -> Report {
    let mut report = Report::default();
    let [input, output] = document.readouts(mechanism);
    if let Some(swing) = circuit.swing() {
        report.fact(t!("analysis-swing"), output.span(swing, 4));
    }
    if let (Some(strokes), Some(ratio)) = (circuit.strokes, circuit.time_ratio()) {
        let [rise, fall] = strokes.map(|stroke| input.span(stroke, 4));
        report.fact(&t!("analysis-rise", symbol = output.symbol), rise);
        report.fact(&t!("analysis-fall", symbol = output.symbol), fall);
        report.fact(t!("analysis-time-ratio"), fixed(ratio, 6));
    }
    let at = |time: f64| input.reading(circuit.spot(time).phi, 1);
    if let Some((time, angle)) = study.and_then(|study| study.pressure) {
        let angle = fixed(angle.to_degrees(), 2);
        report.fact(
            t!("analysis-worst-pressure"),
            t!("analysis-angle-at", angle, place = at(time)),
        );
    }
    if let Some(Study {
        clearance: Some(clearance),
        rod_radius,
        ..
    }) = study
    {
        let [first, second] = &clearance.least.links;
        report.fact(
            t!("analysis-least-clearance"),
            t!(
                "analysis-clearance",
                width = document.length(clearance.least.width, 4),
                first,
                second,
                place = at(clearance.time),
                radius = document.length(*rod_radius, 6)
            ),
        );
        for collision in clearance.by_input(circuit, input.scale) {
            report.fact(
                t!("analysis-collision"),
                collision_words(&collision, circuit, &input),
            );
        }
    }
    let has_range = mechanism.solver().captions()[0].has_range;
    if circuit.events(Event::End).next().is_some() && !has_range {
        report.words(t!("analysis-open-ended"));
    }
    report
}

/// The whole analysis of the circuits with these indices.
pub fn report(
    family: &dyn Particulars,
    document: &Document,
    mechanism: &Mechanism,
    circuits: &[usize],
) -> Report {
    let mut report = introduction(family, document, mechanism);
    let [input, output] = document.readouts(mechanism);
    let mut checked = false;
    // Beside the pose that the user gave, the other ways to assemble the links are a footnote.
    let is_given = circuits.len() > 1 && mechanism.solver().given_time().is_some();
    let (circuits, others) = circuits.split_at(if is_given { 1 } else { circuits.len() });
    let title = |index: usize| {
        t!(
            "analysis-circuit",
            number = index + 1,
            count = mechanism.circuits.len(),
            motion = motion(&mechanism.circuits[index], mechanism)
        )
    };
    for &index in circuits {
        let circuit = &mechanism.circuits[index];
        let study = Study::of(document, mechanism, circuit);
        report.heading(title(index));
        report
            .0
            .extend(circuit_facts(document, mechanism, circuit, Some(&study)).0);
        let landmark = |landmark: &Landmark| {
            let mut place = input.value(landmark.phi, 4);
            if let Some(dwell) = circuit.dwell_at(landmark) {
                place = range(&place, &input.value(dwell.end_phi, 4));
            }
            row([
                &event_name(landmark),
                &place,
                &output.value(landmark.psi, 4),
            ])
        };
        report.table(
            &[t!("analysis-position"), input.symbol, output.symbol],
            circuit.landmarks.iter().map(landmark),
        );
        report
            .0
            .extend(family.circuit_facts(document, mechanism, circuit).0);
        report
            .0
            .extend(super::cross_check::tables(&study.checks, true).0);
        checked |= !study.checks.is_empty();
    }
    if !others.is_empty() {
        report.heading(t!("analysis-other-circuits"));
    }
    for &index in others {
        report.words(title(index));
    }
    if checked {
        report.heading(t!("analysis-about-checks", facets = FACETS));
    }
    report
}
