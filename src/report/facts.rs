//! What is particular to a family: the four-bar's class, a loop's mobility, where an RSSR cannot close.

use super::Report;
use crate::geometry::angle;
use crate::mechanism::four_bar::{self, Class};
use crate::mechanism::{Kind, Mechanism, Solver, chain};
use crate::numbers::{angle_ranges, fixed, significant};
use serde_json::{Map, Value, json};

pub fn describe(report: &mut Report, mechanism: &Mechanism) {
    if mechanism.design.kind == Kind::FourBar && !mechanism.circuits.is_empty() {
        let lengths = mechanism.design.numbers();
        let turning: Vec<&str> = four_bar::turning_links(lengths)
            .into_iter()
            .map(|link| four_bar::LINKS[link])
            .collect();
        let [least, greatest] =
            four_bar::transmission_angles(lengths).map(|angle| fixed(angle.to_degrees(), 4));
        report.fact("class", Class::of(lengths).description());
        report.fact(
            "turns fully",
            if turning.is_empty() {
                "no link".to_owned()
            } else {
                turning.join(", ")
            },
        );
        report.fact("transmission angle", format!("{least}° to {greatest}°"));
    }
    match &mechanism.solver {
        Solver::Pair(pair) => {
            for (condition, ranges) in pair.geometry.failures() {
                report.words(format!(
                    "No assembly for φ from {}: {condition}.",
                    angle_ranges(&ranges)
                ));
            }
        }
        Solver::Chain(chain) => {
            if let Some(mobility) = chain.mobility() {
                let idle = if mobility.idle > 0 {
                    format!(", of which {} idle", mobility.idle)
                } else {
                    String::new()
                };
                let over = if mobility.rank < 6 && mobility.total > 0 {
                    ", overconstrained"
                } else {
                    ""
                };
                report.fact(
                    "mobility",
                    format!(
                        "{}{idle} (Jacobian of rank {}{over})",
                        mobility.total, mobility.rank
                    ),
                );
            }
            report.fact("Grübler–Kutzbach", chain.counted_mobility().to_string());
            let tolerance = chain
                .mobility()
                .map_or(chain::LOOSE, |mobility| mobility.tolerance());
            report.fact(
                "closure residual",
                format!(
                    "{} (tolerance {tolerance:e})",
                    significant(chain.residual(), 2)
                ),
            );
            report.words(format!(
                "The search for circuits is numerical ({} seeded starts) and may miss one.",
                chain::STARTS
            ));
            if chain.gave_up() && !mechanism.circuits.is_empty() {
                report.words(
                    "A further path was found that could not be followed all the way round.",
                );
            }
        }
        Solver::Slotted(_) => {}
    }
}

pub fn ranges(ranges: &[[f64; 2]]) -> Value {
    let range = |[from, to]: &[f64; 2]| json!({"from": angle::degrees(*from), "to": angle::degrees(*to), "span": (to - from).to_degrees()});
    ranges.iter().map(range).collect()
}

pub fn add_json(top: &mut Map<String, Value>, mechanism: &Mechanism) {
    if mechanism.design.kind == Kind::FourBar {
        let (lengths, assembles) = (mechanism.design.numbers(), !mechanism.circuits.is_empty());
        let (class, [least, greatest]) = (
            Class::of(lengths),
            four_bar::transmission_angles(lengths).map(f64::to_degrees),
        );
        let turning: Vec<String> = four_bar::turning_links(lengths)
            .iter()
            .map(|link| format!("l{link}"))
            .collect();
        top.insert(
            "grashof".into(),
            json!({"class": class.name(), "description": class.description(), "turning": turning}),
        );
        top.insert(
            "transmission_angle".into(),
            json!(assembles.then(|| json!({"min": least, "max": greatest}))),
        );
    }
    match &mechanism.solver {
        Solver::Pair(pair) if mechanism.design.kind != Kind::FiveLink => {
            let failure = |(condition, phi): &(&str, Vec<[f64; 2]>)| json!({"condition": condition, "phi": ranges(phi)});
            top.insert(
                "cannot_close".into(),
                pair.geometry.failures().iter().map(failure).collect(),
            );
        }
        Solver::Chain(chain) => {
            let mobility = chain.mobility();
            let [total, idle, rank] = [
                mobility.map(|found| found.total),
                mobility.map(|found| found.idle),
                mobility.map(|found| found.rank),
            ];
            top.insert(
                "mobility".into(),
                json!({"jacobian": total, "idle": idle, "rank": rank, "gruebler_kutzbach": chain.counted_mobility()}),
            );
            top.insert("residual".into(), chain.residual().into());
            top.insert(
                "tolerance".into(),
                mobility
                    .map_or(chain::LOOSE, |found| found.tolerance())
                    .into(),
            );
            top.insert(
                "search".into(),
                json!({"numerical": true, "starts": chain::STARTS, "unfinished_path": chain.gave_up()}),
            );
        }
        _ => {}
    }
}
