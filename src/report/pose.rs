//! The assemblies at one crank angle, in words.

use super::{Report, row};
use crate::document::Document;
use crate::geometry::{V3, angle};
use crate::mechanism::{Kind, Mechanism, Pose, Rates, Solver};
use crate::numbers::{direction, fixed, short, significant};

/// The RSSR's position from parry3d's section of the meshed sphere: its ψ, and the error of |BC| as a share.
pub fn mesh_answer(mechanism: &Mechanism, pose: &Pose) -> Option<(f64, f64)> {
    let Solver::Pair(pair) = &mechanism.solver else {
        return None;
    };
    let gap = |crossing: &(f64, f64)| angle::signed(crossing.0 - pose.psi).abs();
    let crossings = (mechanism.design.kind == Kind::Rssr)
        .then(|| pair.geometry.mesh_position(pose.phi).crossings)?;
    crossings
        .into_iter()
        .filter(|crossing| gap(crossing) < 0.1)
        .min_by(|a, b| gap(a).total_cmp(&gap(b)))
}

/// The error of |BC| in an RSSR pose, as a share of b.
pub fn closure_error(mechanism: &Mechanism, pose: &Pose) -> Option<f64> {
    let Solver::Pair(pair) = &mechanism.solver else {
        return None;
    };
    (mechanism.design.kind == Kind::Rssr)
        .then_some((pose.at("C")? - pose.at("B")?).norm() / pair.geometry.last_link() - 1.0)
}

pub fn mesh_check(mechanism: &Mechanism, pose: &Pose, decimals: usize) -> Report {
    let mut report = Report::default();
    if let Some(exact) = closure_error(mechanism, pose) {
        let answer = |method: &str, (psi, error): (f64, f64)| {
            row([
                &method,
                &direction(psi, decimals),
                &format!("{} %", crate::numbers::significant(100.0 * error, 2)),
            ])
        };
        let mesh = mesh_answer(mechanism, pose).map_or_else(
            || row([&"mesh", &"not found", &""]),
            |found| answer("mesh", found),
        );
        report.table(
            &["section", "ψ", "error of |BC|"],
            [answer("exact", (pose.psi, exact)), mesh],
        );
    }
    report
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

pub fn report(document: &Document, mechanism: &Mechanism, poses: &[Pose], omega: f64) -> Report {
    let (mut report, scales, unit) = (Report::default(), mechanism.scales(), document.unit_name());
    let decimals = (7.0 - mechanism.family().size().log10()).clamp(0.0, 24.0) as usize;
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
        let joints = pose
            .joints
            .iter()
            .zip(&mechanism.design.chain.rows)
            .zip(1..);
        let theta =
            |theta: Option<f64>| theta.map_or_else(|| "–".to_owned(), |theta| direction(theta, 6));
        report.table(
            &["joint", "type", "θ", "d"],
            joints.map(|((joint, row), number)| {
                super::row([
                    &number,
                    &row.kind.letter(),
                    &theta(joint.theta),
                    &fixed(joint.d, decimals),
                ])
            }),
        );
        report.0.extend(mesh_check(mechanism, pose, 9).0);
    }
    report
}
