//! What a builder must know about the slotted link's track.

use super::{Report, facts, row};
use crate::document::Document;
use crate::geometry::angle;
use crate::mechanism::slotted::findings::STEEP_DEGREES;
use crate::mechanism::slotted::{Slotted, TrackPoint};
use crate::numbers::{angle_ranges, direction, significant};
use serde_json::{Value, json};

/// The working stroke in six equal steps.
fn positions(slotted: &Slotted) -> impl Iterator<Item = TrackPoint> {
    let [start, end] = slotted.law.working;
    (0..=6).map(move |step| slotted.track(start + (end - start) * f64::from(step) / 6.0))
}

/// `deviation` is that of the proof forwards from `points` points.
pub fn report(document: &Document, slotted: &Slotted, points: usize, deviation: f64) -> Report {
    let (mut report, findings) = (Report::default(), slotted.findings());
    let listed = |items: Vec<String>| {
        if items.is_empty() {
            "none".to_owned()
        } else {
            format!("φ = {}", items.join("; "))
        }
    };
    let ranges = |ranges: &[[f64; 2]]| listed(ranges.chunks(1).map(angle_ranges).collect());
    report.heading("Track");
    report.fact(
        "proof forwards",
        format!(
            "ψ within {:.1e}° of the law, from {points} exported points",
            deviation.to_degrees()
        ),
    );
    report.fact(
        "length DC",
        format!(
            "{} to {}",
            significant(findings.slide[0], 6),
            document.length(findings.slide[1], 6)
        ),
    );
    report.fact(
        "self-crossings",
        listed(
            findings
                .crossings
                .iter()
                .map(|pair| pair.map(|phi| direction(phi, 2)).join(" with "))
                .collect(),
        ),
    );
    report.fact(
        "tightest bend",
        format!(
            "radius {} at φ = {}",
            document.length(findings.tightest.1, 4),
            direction(findings.tightest.0, 2)
        ),
    );
    report.fact(
        "undercut",
        format!(
            "{}, for a roller of radius {}",
            ranges(&findings.undercut),
            document.length(slotted.roller, 6)
        ),
    );
    report.fact(
        &format!("pressure angle > {STEEP_DEGREES}°"),
        ranges(&findings.steep),
    );
    report.fact(
        "motion undecided",
        listed(
            findings
                .undecided
                .iter()
                .map(|phi| direction(*phi, 2))
                .collect(),
        ),
    );
    report
        .fact("C past E", ranges(&findings.past_end))
        .fact("C through D", ranges(&findings.behind_pivot));
    if !findings.undecided.is_empty() {
        report.words("Where the motion is undecided, crank and coupler are in line and the pressure angle is 90°: momentum or a spring must carry C through.");
    }
    let position = |(point, number): (TrackPoint, usize)| {
        row([
            &number,
            &direction(point.phi, 2),
            &direction(point.psi, 2),
            &significant(point.s, 6),
        ])
    };
    report.table(
        &["no.", "φ", "ψ", "s"],
        positions(slotted).zip(0..).map(position),
    );
    report
}

/// `proof` is the number of points and the deviation; `None` if the law cannot be reached.
pub fn json(slotted: &Slotted, proof: Option<(usize, f64)>) -> Value {
    let Some((points, deviation)) = proof else {
        return json!({"positions": [], "unreachable": facts::ranges(&slotted.unreachable)});
    };
    let findings = slotted.findings();
    let position = |point: TrackPoint| json!({"phi": angle::degrees(point.phi), "psi": angle::degrees(point.psi), "s": point.s, "x": point.at.x, "y": point.at.y});
    json!({
        "positions": positions(slotted).map(position).collect::<Value>(),
        "unreachable": [],
        "proof": {"points": points, "deviation": deviation.to_degrees()},
        "s_range": {"min": findings.slide[0], "max": findings.slide[1]},
        "self_crossings": findings.crossings.iter().map(|pair| json!(pair.map(angle::degrees))).collect::<Value>(),
        "tightest_bend": {"phi": angle::degrees(findings.tightest.0), "radius": findings.tightest.1},
        "roller": slotted.roller,
        "undercut": facts::ranges(&findings.undercut),
        "steep": facts::ranges(&findings.steep),
        "undecided": findings.undecided.iter().map(|phi| angle::degrees(*phi)).collect::<Value>(),
        "past_e": facts::ranges(&findings.past_end),
        "through_d": facts::ranges(&findings.behind_pivot),
    })
}
