//! The assemblies at one crank angle, in words.

use super::{Detail, Particulars, Report, row};
use crate::document::Document;
use crate::geometry::V3;
use crate::mechanism::{Mechanism, Pose, Rates};
use crate::numbers::{fixed, short, significant};

/// The decimals that show a coordinate to seven digits of the mechanism's size.
pub fn length_decimals(mechanism: &Mechanism) -> usize {
    (7.0 - mechanism.solver().size().log10()).clamp(0.0, 24.0) as usize
}

pub fn rates(pose: &Pose) -> Report {
    let mut report = Report::default();
    match pose.rates {
        Rates::Finite([first, second]) => report
            .fact("dψ/dφ", fixed(first, 6))
            .fact("d²ψ/dφ²", fixed(second, 6)),
        Rates::Unbounded => report.fact("rates", "unbounded (dead point)"),
        Rates::Undecided => report.fact("rates", "not decided (branch point)"),
    };
    if let Some(angle) = pose.pressure_angle {
        report.fact(
            "pressure angle",
            format!("{}°", fixed(angle.to_degrees(), 4)),
        );
    }
    report
}

/// The size of a point's velocity (`order` 0) or acceleration (1).
pub fn magnitude(pose: &Pose, rates: Option<[V3; 2]>, order: usize, omega: f64) -> String {
    let missing = || {
        if pose.rates == Rates::Unbounded {
            "unbounded"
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
    let (mut report, scales, unit) = (Report::default(), mechanism.scales(), document.unit_name());
    let decimals = length_decimals(mechanism);
    for (index, pose) in poses.iter().enumerate() {
        report.heading(format!(
            "Assembly {} of {} at φ = {}: ψ = {}",
            index + 1,
            poses.len(),
            scales.input.show(pose.phi, 4),
            scales.output.show(pose.psi, 6)
        ));
        report.0.extend(rates(pose).0);
        if let Some([first, second]) = pose.rates.finite() {
            let [input, output] = [scales.input, scales.output].map(|scale| {
                if scale == crate::mechanism::Scale::Angle {
                    "rad"
                } else {
                    unit
                }
            });
            report.fact("crank speed", format!("{} {input}/s", short(omega)));
            report.fact(
                "output",
                format!(
                    "{} {output}/s, {} {output}/s²",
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
                "point",
                "x",
                "y",
                "z",
                &format!("v ({unit}/s)"),
                &format!("a ({unit}/s²)"),
            ],
            pose.points.iter().map(point),
        );
        report
            .0
            .extend(family.pose_facts(mechanism, pose, Detail::Full).0);
    }
    report
}
