//! The analysis of a mechanism in words.

use super::{Particulars, Report, row};
use crate::document::Document;
use crate::mechanism::clearance::Clearance;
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

pub fn circuit_facts(
    document: &Document,
    mechanism: &Mechanism,
    circuit: &Circuit,
    study: Option<&Study>,
) -> Report {
    let (mut report, scales) = (Report::default(), mechanism.scales());
    if let Some(swing) = circuit.swing() {
        report.fact("swing", scales.output.show_span(swing, 4));
    }
    if let (Some([rise, fall]), Some(ratio)) = (circuit.strokes, circuit.time_ratio()) {
        report
            .fact("stroke, ψ rising", scales.input.show_span(rise, 4))
            .fact("stroke, ψ falling", scales.input.show_span(fall, 4));
        report.fact("time ratio k", fixed(ratio, 6));
    }
    let at = |time: f64| scales.input.show(circuit.spot(time).phi, 1);
    if let Some((time, angle)) = study.and_then(|study| study.pressure) {
        report.fact(
            "worst pressure angle",
            format!("{}° at φ = {}", fixed(angle.to_degrees(), 2), at(time)),
        );
    }
    if let Some((
        study,
        Clearance {
            least,
            time,
            collisions,
        },
    )) = study.and_then(|study| Some((study, study.clearance.as_ref()?)))
    {
        let [first, second] = &least.links;
        report.fact(
            "least clearance",
            format!(
                "{} between {first} and {second} at φ = {}, for rods of radius {}",
                document.length(least.width, 4),
                at(*time),
                short(study.rod_radius)
            ),
        );
        for [from, to] in collisions {
            report.fact(
                "collision",
                if to - from >= 1.0 {
                    "all round the cycle".to_owned()
                } else {
                    format!("φ = {} to {}", at(*from), at(*to))
                },
            );
        }
    }
    if circuit.events(Event::End).next().is_some() {
        report.words("A slide runs off without end; the circuit is followed part of the way, there and back.");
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
    let (mut report, scales, mut checked) = (
        introduction(family, document, mechanism),
        mechanism.scales(),
        false,
    );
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
            row([
                &event_name(landmark),
                &scales.input.show(landmark.phi, 4),
                &scales.output.show(landmark.psi, 4),
            ])
        };
        report.table(
            &["position", "φ", "ψ"],
            circuit.landmarks.iter().map(landmark),
        );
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
