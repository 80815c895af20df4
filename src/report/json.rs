//! The JSON that scripts rely on. Keys may be added, never renamed.

use super::Particulars;
use super::analysis::Study;
use crate::document::Document;
use crate::error::Result;
use crate::geometry::{V3, angle};
use crate::mechanism::clearance::{Collision, Heading};
use crate::mechanism::{Circuit, Event, Landmark, Mechanism, Pose, Rates};
use serde_json::{Map, Value, json};

/// Ranges of an angle given in radians.
pub fn angle_ranges(ranges: &[[f64; 2]]) -> Value {
    let range = |[from, to]: &[f64; 2]| {
        let span = (to - from).to_degrees();
        json!({"from": angle::degrees(*from), "to": angle::degrees(*to), "span": span})
    };
    ranges.iter().map(range).collect()
}

fn circuit(document: &Document, mechanism: &Mechanism, circuit: &Circuit) -> Value {
    let scales = mechanism.scales();
    let study = Study::of(document, mechanism, circuit);
    let place = |landmark: &Landmark| json!({"phi": scales.input.report(landmark.phi), "psi": scales.output.report(landmark.psi)});
    let stationary = |landmark: &Landmark| {
        let mut entry = place(landmark);
        entry["type"] = landmark.stop().map(|stop| stop.id()).into();
        entry["extreme"] = landmark.extreme.into();
        if let Some(checks) = super::cross_check::json_of(&study.checks, landmark) {
            entry["checks"] = checks;
        }
        entry
    };
    let phi_at = |time: f64| scales.input.report(circuit.spot(time).phi);
    let dwells = circuit.dwells.iter().map(|dwell| {
        json!({
            "from": scales.input.report(dwell.start.phi),
            "to": scales.input.report(dwell.end_phi),
            "span": scales.input.report_span(dwell.duration * circuit.travel),
            "psi": scales.output.report(dwell.start.psi),
            "extreme": dwell.start.extreme, })
    });
    let collision = |collision: Collision| {
        let [low, high] = collision.range;
        json!({
            "from": scales.input.report(low),
            "to": scales.input.report(high),
            "span": scales.input.report_span(high - low),
            "direction": match collision.heading {
                Heading::Increasing => "increasing",
                Heading::Decreasing => "decreasing",
                Heading::Both => "both",
            },
            "share_of_cycle": collision.share_of_cycle,
        })
    };
    let clearance = study.clearance.as_ref().map(|clearance| {
        let collisions = clearance.by_input(circuit, scales.input).into_iter();
        json!({
            "least": clearance.least.width,
            "phi": phi_at(clearance.time),
            "links": clearance.least.links,
            "rod_radius": study.rod_radius,
            "collisions": collisions.map(collision).collect::<Value>(),
        })
    });
    json!({
        "crank_turns": circuit.crank_turns,
        "output_turns": circuit.output_turns,
        "swing": circuit.swing().map(|swing| scales.output.report_span(swing)),
        "time_ratio": circuit.time_ratio(),
        "strokes": circuit.strokes.map(|[rise, fall]| json!({"rising": rise.to_degrees(), "falling": fall.to_degrees()})),
        "stationary": circuit.stationary().map(stationary).collect::<Value>(),
        "dwells": dwells.collect::<Value>(),
        "disagreements": super::cross_check::disagreements(&study.checks),
        "dead_points": circuit.dead_points().map(place).collect::<Value>(),
        "branch_points": circuit.events(Event::ChangePoint).map(place).collect::<Value>(),
        "open_ends": circuit.events(Event::End).map(place).collect::<Value>(),
        "worst_pressure_angle": study.pressure.map(|(time, angle)| json!({"angle": angle.to_degrees(), "phi": phi_at(time)})),
        "clearance": clearance,
    })
}

pub fn analysis(
    family: &dyn Particulars,
    document: &Document,
    mechanism: &Mechanism,
    circuits: &[usize],
) -> Result<Value> {
    let mut top = Map::new();
    top.insert("kind".into(), document.kind.id().into());
    top.insert("name".into(), document.name.clone().into());
    top.insert("unit".into(), document.unit.clone().into());
    family.facts_json(document, mechanism, &mut top);
    top.insert(
        "circuits".into(),
        circuits
            .iter()
            .map(|index| {
                let mut entry = circuit(document, mechanism, &mechanism.circuits[*index]);
                family.circuit_json(mechanism, &mechanism.circuits[*index], &mut entry);
                entry
            })
            .collect(),
    );
    family.appendix_json(document, mechanism, &mut top)?;
    Ok(top.into())
}

fn assembly(family: &dyn Particulars, mechanism: &Mechanism, pose: &Pose, omega: f64) -> Value {
    let rates = pose.rates.finite();
    // Adding zero turns −0 into 0.
    let triple = |vector: V3| <[f64; 3]>::from(vector).map(|coordinate| coordinate + 0.0);
    let by_point = |order: usize| {
        pose.points
            .iter()
            .map(|point| {
                (
                    &point.name,
                    json!(
                        point
                            .rates
                            .map(|rates| triple(rates[order] * omega.powi(order as i32 + 1)))
                    ),
                )
            })
            .collect::<Value>()
    };
    let mut entry = json!({
        "psi": mechanism.scales().output.report(pose.psi),
        "dpsi": rates.map(|rates| rates[0]),
        "d2psi": rates.map(|rates| rates[1]),
        "dead_point": pose.rates == Rates::Unbounded,
        "pressure_angle": pose.pressure_angle.map(f64::to_degrees),
        "output_speed": rates.map(|rates| rates[0] * omega),
        "output_acceleration": rates.map(|rates| rates[1] * omega * omega),
        "points": pose.points.iter().map(|point| (&point.name, json!(triple(point.at)))).collect::<Value>(),
        "velocities": by_point(0),
        "accelerations": by_point(1),
    });
    family.pose_json(mechanism, pose, &mut entry);

    entry
}

/// `phi` is as it is to be reported.
pub fn assemblies(
    family: &dyn Particulars,
    mechanism: &Mechanism,
    phi: f64,
    poses: &[Pose],
    omega: f64,
) -> Value {
    json!({"phi": phi, "crank_speed": omega, "assemblies": poses.iter().map(|pose| assembly(family, mechanism, pose, omega)).collect::<Value>()})
}
