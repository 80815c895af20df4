//! The assemblies at one crank angle, in words.

use super::{Detail, Particulars, Report, row};
use crate::document::{Document, Readout};
use crate::geometry::V3;
use crate::geometry::tolerance::SAME_POSE;
use crate::language::t;
use crate::mechanism::{Mechanism, Pose, Rates, Scale};
use crate::numbers::{fixed, short, significant};

/// The decimals that show a coordinate to seven digits of the mechanism's size.
pub fn length_decimals(mechanism: &Mechanism) -> usize {
    (7.0 - mechanism.solver().size().log10()).clamp(0.0, 24.0) as usize
}

pub fn rates([input, output]: [Readout; 2], pose: &Pose) -> Report {
    let mut report = Report::default();
    let are_angles = input.scale == Scale::Angle && output.scale == Scale::Angle;
    match pose.rates {
        Rates::Finite(rates) => {
            for ([name, unit], rate) in output.derivatives(&input).into_iter().zip(rates) {
                let rate = fixed(rate, 6);
                report.fact(
                    &name,
                    if are_angles {
                        rate
                    } else {
                        format!("{rate} {unit}")
                    },
                );
            }
            &mut report
        }
        Rates::Unbounded => report.fact(t!("assembly-rates"), t!("assembly-rates-unbounded")),
        Rates::Undecided => report.fact(t!("assembly-rates"), t!("assembly-rates-undecided")),
    };
    if let Some(angle) = pose.pressure_angle {
        report.fact(
            t!("assembly-pressure-angle"),
            format!("{}°", fixed(angle.to_degrees(), 4)),
        );
    }
    report
}

/// The size of a point's velocity (`order` 0) or acceleration (1).
pub fn magnitude(pose: &Pose, rates: Option<[V3; 2]>, order: usize, omega: f64) -> String {
    let missing = || {
        if pose.rates == Rates::Unbounded {
            t!("assembly-unbounded")
        } else {
            "–"
        }
        .to_owned()
    };
    rates.map_or_else(missing, |rates| {
        significant(rates[order].norm() * omega.abs().powi(order as i32 + 1), 6)
    })
}

pub fn report(
    family: &dyn Particulars,
    document: &Document,
    mechanism: &Mechanism,
    poses: &[Pose],
    omega: f64,
) -> Report {
    let mut report = Report::default();
    let per_second = |unit: &str| t!("unit-per-second", unit);
    let unit = per_second(document.unit_symbol());
    let [input, output] = document.readouts(mechanism);
    let decimals = length_decimals(mechanism);
    // The assembly that the given pose moves into is the one that its user means.
    let given = mechanism
        .circuits
        .first()
        .filter(|_| mechanism.solver().given_time().is_some());
    let reached = given
        .zip(poses.first())
        .map_or(Vec::new(), |(circuit, any)| {
            mechanism.assemblies_on(circuit, any.phi)
        });
    let size = mechanism.solver().size();
    let is_given = |pose: &Pose| {
        reached
            .iter()
            .any(|own| own.distance(pose, size) < SAME_POSE)
    };
    let mut marked = Vec::from_iter(poses.iter().map(|pose| (pose, is_given(pose))));
    marked.sort_by_key(|(_, is_given)| !is_given);
    for (index, (pose, is_given)) in marked.into_iter().enumerate() {
        report.heading(t!(
            "assembly-heading",
            number = index + 1,
            count = poses.len(),
            input = input.reading(pose.phi, 4),
            output = output.reading(pose.psi, 6)
        ));
        if is_given {
            report.words(t!("assembly-is-given"));
        }
        report.0.extend(rates([input, output], pose).0);
        if let Some([first, second]) = pose.rates.finite() {
            let [input, output] = [input.rate_unit(), output.rate_unit()].map(per_second);
            report.fact(
                t!("assembly-crank-speed"),
                format!("{} {input}", short(omega)),
            );
            report.fact(
                t!("assembly-output"),
                format!(
                    "{} {output}, {} {output}²",
                    short(first * omega),
                    short(second * omega * omega)
                ),
            );
        }
        let point = |point: &crate::mechanism::Point| {
            let [x, y, z] = [0, 1, 2].map(|axis| fixed(point.at[axis], decimals));
            row([
                &point.name,
                &x,
                &y,
                &z,
                &magnitude(pose, point.rates, 0, omega),
                &magnitude(pose, point.rates, 1, omega),
            ])
        };
        report.table(
            &[
                t!("assembly-point"),
                "x",
                "y",
                "z",
                &format!("v ({unit})"),
                &format!("a ({unit}²)"),
            ],
            pose.points.iter().map(point),
        );
        report
            .0
            .extend(family.pose_facts(mechanism, pose, Detail::Full).0);
    }
    report
}
