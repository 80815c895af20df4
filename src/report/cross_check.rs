//! The three answers for each stationary position, as tables and as JSON.

use super::analysis::event_name;
use super::{Report, row};
use crate::geometry::angle;
use crate::mechanism::two_pivot::cross_check::{Angles, Check};
use crate::numbers::direction;
use serde_json::{Value, json};

/// The three answers for each stationary position, with each one's difference from the exact intersection.
pub fn tables(checks: &[Check], wide: bool) -> Report {
    let mut report = Report::default();
    let rows = |check: &Check| {
        let answers = [
            ("exact intersection", check.exact),
            ("turning point of ψ(φ)", check.turning),
            ("mesh construction", check.mesh),
        ];
        answers.map(|(method, answer): (&str, Option<Angles>)| {
            let angle = |which: usize| {
                answer.map_or_else(
                    || "not found".to_owned(),
                    |angles| direction(angles[which], if wide { 9 } else { 4 }),
                )
            };
            let gap = |which: usize| {
                answer
                    .zip(check.exact)
                    .map(|(own, exact)| angle::signed(own[which] - exact[which]).to_degrees())
            };
            let shown = |gap: Option<f64>| {
                gap.filter(|_| !method.starts_with("exact"))
                    .map(|gap| format!("{gap:.1e}°"))
                    .unwrap_or_default()
            };
            if wide {
                row([
                    &if method.starts_with("exact") {
                        event_name(&check.landmark)
                    } else {
                        String::new()
                    },
                    &method,
                    &angle(0),
                    &angle(1),
                    &shown(gap(0)),
                    &shown(gap(1)),
                ])
            } else {
                row([
                    &method.split(' ').next().unwrap_or(method),
                    &angle(0),
                    &angle(1),
                    &shown(
                        gap(0)
                            .zip(gap(1))
                            .map(|(phi, psi)| phi.abs().max(psi.abs())),
                    ),
                ])
            }
        })
    };
    if wide {
        report.table(
            &["position", "method", "φ", "ψ", "Δφ", "Δψ"],
            checks.iter().flat_map(rows),
        );
    } else {
        for check in checks {
            report.table(
                &[
                    check.landmark.stop().map_or("", |stop| stop.name()),
                    "φ",
                    "ψ",
                    "Δ",
                ],
                rows(check),
            );
        }
    }
    report
}

pub fn json(check: &Check) -> Value {
    let answer = |answer: Option<Angles>| {
        let ([phi, psi], gap) = (answer?, |own: f64, which: usize| {
            check
                .exact
                .map(|exact| angle::signed(own - exact[which]).to_degrees())
        });
        Some(
            json!({"phi": angle::degrees(phi), "psi": angle::degrees(psi), "phi_difference": gap(phi, 0), "psi_difference": gap(psi, 1)}),
        )
    };
    json!({"mesh": answer(check.mesh), "exact": answer(check.exact), "turning_point": answer(check.turning)})
}
