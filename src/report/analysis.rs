//! The analysis of a mechanism in words.

use super::{Particulars, Report, row};
use crate::document::{Document, Readout};
use crate::mechanism::clearance::{Clearance, Collision, Heading};
use crate::mechanism::two_pivot::cross_check::{Check, FACETS};
use crate::mechanism::{Circuit, Event, Landmark, Mechanism, Scale};
use crate::numbers::{fixed, short};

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
        _ if still => "stands still".to_owned(),
        0 if scale == Scale::Angle => "rocks".to_owned(),
        0 => "slides".to_owned(),
        1 => "turns".to_owned(),
        many => format!("turns {many} times"),
    };
    let scales = mechanism.scales();
    let input = if scales.input == Scale::Angle {
        "crank"
    } else {
        "input"
    };
    let backs = if circuit.crank_turns > 0 && !circuit.crank_drives() {
        " through dead points"
    } else {
        ""
    };
    format!(
        "{input} {}{backs}, output {}",
        moves(scales.input, circuit.crank_turns, circuit.travel == 0.0),
        moves(scales.output, circuit.output_turns, circuit.output_rests())
    )
}

pub fn event_name(landmark: &Landmark) -> String {
    match (landmark.event, landmark.extreme) {
        (Event::Stationary(Some(stop)), true) => format!("{} extreme", stop.name()),
        (Event::Stationary(Some(stop)), false) => format!("{} stop", stop.name()),
        (Event::Stationary(None), true) => "extreme".to_owned(),
        (Event::Dwell, true) => "extreme dwell".to_owned(),
        (Event::Dwell, false) => "dwell".to_owned(),
        (Event::DeadPoint, _) => "dead point".to_owned(),
        (Event::ChangePoint, _) => "branch point".to_owned(),
        (Event::End, _) => "followed to here".to_owned(),
        _ => "stop".to_owned(),
    }
}

/// The name, the dimensions and what is particular to the family.
fn introduction(family: &dyn Particulars, document: &Document, mechanism: &Mechanism) -> Report {
    let mut report = Report::default();
    report.heading(match &document.name {
        Some(name) => format!("{name} ({})", document.kind.id()),
        None => document.title().to_owned(),
    });
    report.0.extend(family.summary(document).0);
    report.0.extend(family.facts(mechanism).0);
    report
}

fn collision_words(collision: &Collision, circuit: &Circuit, input: &Readout) -> String {
    if collision.share_of_cycle >= 1.0 {
        return "all round the cycle".to_owned();
    }
    let [low, high] = collision.range;
    let symbol = input.symbol;
    let passed = match collision.heading {
        _ if circuit.crank_drives() => String::new(),
        Heading::Increasing => format!(", as {symbol} increases"),
        Heading::Decreasing => format!(", as {symbol} decreases"),
        Heading::Both => ", both ways".to_owned(),
    };
    format!(
        "{} up to {} ({} wide){passed}",
        input.reading(low, 1),
        input.value(high, 1),
        input.span(high - low, 1)
    )
}

pub fn circuit_facts(
    document: &Document,
    mechanism: &Mechanism,
    circuit: &Circuit,
    study: Option<&Study>,
) -> Report {
    let mut report = Report::default();
    let [input, output] = document.readouts(mechanism.scales());
    if let Some(swing) = circuit.swing() {
        report.fact("swing", output.span(swing, 4));
    }
    if let (Some(strokes), Some(ratio)) = (circuit.strokes, circuit.time_ratio()) {
        for (way, stroke) in ["rising", "falling"].into_iter().zip(strokes) {
            report.fact(
                &format!("stroke, {} {way}", output.symbol),
                input.span(stroke, 4),
            );
        }
        report.fact("time ratio k", fixed(ratio, 6));
    }
    let at = |time: f64| input.reading(circuit.spot(time).phi, 1);
    if let Some((time, angle)) = study.and_then(|study| study.pressure) {
        let angle = fixed(angle.to_degrees(), 2);
        report.fact("worst pressure angle", format!("{angle}° at {}", at(time)));
    }
    if let Some(Study {
        clearance: Some(clearance),
        rod_radius,
        ..
    }) = study
    {
        let [first, second] = &clearance.least.links;
        report.fact(
            "least clearance",
            format!(
                "{} between {first} and {second} at {}, for rods of radius {}",
                document.length(clearance.least.width, 4),
                at(clearance.time),
                short(*rod_radius)
            ),
        );
        for collision in clearance.by_input(circuit, input.scale) {
            report.fact("collision", collision_words(&collision, circuit, &input));
        }
    }
    if circuit.events(Event::End).next().is_some() {
        report.words("A slide runs off without end, or the input has a range: the circuit is followed part of the way, there and back.");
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
    let [input, output] = document.readouts(mechanism.scales());
    let mut checked = false;
    for &index in circuits {
        let circuit = &mechanism.circuits[index];
        let study = Study::of(document, mechanism, circuit);
        report.heading(format!(
            "Circuit {} of {}: {}",
            index + 1,
            mechanism.circuits.len(),
            motion(circuit, mechanism)
        ));
        report
            .0
            .extend(circuit_facts(document, mechanism, circuit, Some(&study)).0);
        let landmark = |landmark: &Landmark| {
            let mut place = input.value(landmark.phi, 4);
            if let Some(dwell) = circuit.dwell_at(landmark) {
                place = format!("{place} to {}", input.value(dwell.end_phi, 4));
            }
            row([
                &event_name(landmark),
                &place,
                &output.value(landmark.psi, 4),
            ])
        };
        report.table(
            &["position", input.symbol, output.symbol],
            circuit.landmarks.iter().map(landmark),
        );
        report.0.extend(family.circuit_facts(mechanism, circuit).0);
        report
            .0
            .extend(super::cross_check::tables(&study.checks, true).0);
        checked |= !study.checks.is_empty();
    }
    if checked {
        report.heading(format!(
            "Δ is the difference from the exact intersection. The meshes have {FACETS} facets round the axis."
        ));
    }
    report
}
