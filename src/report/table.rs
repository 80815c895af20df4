//! One cycle as CSV: positions, velocities and accelerations of the output and of every named point.

use super::Particulars;
use super::csv::Dialect;
use crate::document::Document;
use crate::language::Language;
use crate::mechanism::{Circuit, Mechanism, Pose, Rates, Scale};
use std::io::{Result, Write};

pub const MOST_STEPS: u64 = 1_000_000;

fn header(
    family: &dyn Particulars,
    document: &Document,
    mechanism: &Mechanism,
    pose: &Pose,
) -> Vec<String> {
    let unit = document.unit_name();
    let scales = mechanism.scales();
    let [input, output] = [scales.input, scales.output].map(|scale| {
        if scale == Scale::Angle {
            ["deg", "rad"]
        } else {
            [unit; 2]
        }
    });
    let mut header = vec![
        format!("phi ({})", input[0]),
        format!("psi ({})", output[0]),
        format!("dpsi ({}/{})", output[1], input[1]),
        format!("d2psi ({}/{}^2)", output[1], input[1]),
        format!("output_speed ({}/s)", output[1]),
        format!("output_acceleration ({}/s^2)", output[1]),
        "pressure_angle (deg)".to_owned(),
        "time (s)".to_owned(),
        format!("crank_speed ({}/s)", input[1]),
    ];
    header.extend(family.columns(document, mechanism));
    for name in pose.points.iter().map(|point| &point.name) {
        for (quantities, per) in [
            (&["x", "y", "z"][..], ""),
            (&["vx", "vy", "vz", "v"], "/s"),
            (&["ax", "ay", "az", "a"], "/s^2"),
        ] {
            header.extend(
                quantities
                    .iter()
                    .map(|quantity| format!("{quantity}_{name} ({unit}{per})")),
            );
        }
    }
    header
}

/// `omega` is the crank's speed; a rocking crank swings back at the same speed.
pub fn write(
    out: &mut dyn Write,
    document: &Document,
    mechanism: &Mechanism,
    circuit: &Circuit,
    steps: usize,
    omega: f64,
    dialect: Dialect,
) -> Result<()> {
    let mut csv = dialect.writer(out);
    let scales = mechanism.scales();
    let [input, output] = mechanism.solver().captions();
    let family: &dyn Particulars = document.family();
    let first = mechanism.pose(circuit, 0.0);
    csv.texts(Language::English.speak(|| header(family, document, mechanism, &first)))?;
    csv.end_row()?;
    for share in (0..steps).map(|step| step as f64 / steps as f64) {
        // A negative speed runs the cycle backwards.
        let time = (share * omega.signum()).rem_euclid(1.0);
        let pose = mechanism.pose(circuit, time);
        let speed = omega * circuit.heading(time);
        let missing = if pose.rates == Rates::Unbounded {
            "unbounded"
        } else {
            ""
        };
        csv.numbers([
            Some(input.report(scales.input, pose.phi)),
            Some(output.report(scales.output, pose.psi)),
        ])?;
        match pose.rates.finite() {
            Some([first, second]) => {
                csv.numbers([first, second, first * speed, second * speed * speed].map(Some))?
            }
            None => csv.texts([missing; 4])?,
        }
        csv.numbers([
            pose.pressure_angle.map(f64::to_degrees),
            Some(share * circuit.travel / omega.abs()),
            Some(speed),
        ])?;
        csv.numbers(family.cells(mechanism, &pose))?;
        for point in &pose.points {
            csv.numbers(point.at.iter().copied().map(Some))?;
            match point
                .rates
                .map(|[first, second]| [first * speed, second * speed * speed])
            {
                Some(vectors) => csv.numbers(
                    vectors
                        .iter()
                        .flat_map(|vector| [vector.x, vector.y, vector.z, vector.norm()])
                        .map(Some),
                )?,
                None => csv.texts([missing; 8])?,
            }
        }
        csv.end_row()?;
    }
    csv.finish()
}
