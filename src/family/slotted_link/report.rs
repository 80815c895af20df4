//! What a builder must know about the slotted link's track.

use super::findings::STEEP_DEGREES;
use super::solver::{Slotted, TrackPoint};
use super::{SlottedLink, track};
use crate::document::Document;
use crate::error::Result;
use crate::geometry::angle;
use crate::language::t;
use crate::mechanism::{Mechanism, Pose};
use crate::numbers::{angle_ranges, direction, significant, tiny};
use crate::report::json::angle_ranges as ranges_json;
use crate::report::{Particulars, Report, row};
use serde_json::{Map, Value, json};

impl Particulars for SlottedLink {
    fn appendix(&self, document: &Document, mechanism: &Mechanism) -> Result<Report> {
        if mechanism.circuits.is_empty() {
            return Ok(Report::default());
        }
        report(
            document,
            mechanism.solver_as()?,
            track::USUAL_POINTS as usize,
        )
    }

    fn appendix_json(
        &self,
        document: &Document,
        mechanism: &Mechanism,
        top: &mut Map<String, Value>,
    ) -> Result<()> {
        let track = json(
            document,
            mechanism.solver_as()?,
            track::USUAL_POINTS as usize,
        )?;
        top.insert("track".into(), track);
        Ok(())
    }

    fn pose_json(&self, mechanism: &Mechanism, pose: &Pose, entry: &mut Value) {
        if let Ok(slotted) = mechanism.solver_as::<Slotted>() {
            entry["s"] = slotted.track(pose.phi).s.into();
        }
    }
}

/// The working stroke in six equal steps.
fn positions(slotted: &Slotted) -> impl Iterator<Item = TrackPoint> {
    let [start, end] = slotted.law.working;
    (0..=6).map(move |step| slotted.track(start + (end - start) * f64::from(step) / 6.0))
}

/// The proof forwards is run on so many `points`.
pub fn report(document: &Document, slotted: &Slotted, points: usize) -> Result<Report> {
    let deviation = track::proof(document, slotted, points)?;
    let (mut report, findings) = (Report::default(), slotted.findings());
    let listed = |items: Vec<String>| {
        if items.is_empty() {
            t!("slotted-none").to_owned()
        } else {
            t!("slotted-at-phi", places = items.join("; "))
        }
    };
    let ranges = |ranges: &[[f64; 2]]| listed(ranges.chunks(1).map(angle_ranges).collect());
    report.heading(t!("slotted-track"));
    report.fact(
        t!("slotted-proof"),
        t!(
            "slotted-proof-result",
            deviation = tiny(deviation.to_degrees()),
            points
        ),
    );
    report.fact(
        t!("slotted-slide"),
        t!(
            "slotted-slide-range",
            least = significant(findings.slide[0], 6),
            greatest = document.length(findings.slide[1], 6)
        ),
    );
    let crossing = |pair: &[f64; 2]| {
        let [first, second] = pair.map(|phi| direction(phi, 2));
        t!("slotted-crossing-pair", first, second)
    };
    let crossings = findings.crossings.iter().map(crossing).collect();
    report.fact(t!("slotted-crossings"), listed(crossings));
    report.fact(
        t!("slotted-tightest"),
        t!(
            "slotted-tightest-place",
            radius = document.length(findings.tightest.1, 4),
            phi = direction(findings.tightest.0, 2)
        ),
    );
    report.fact(
        t!("slotted-undercut"),
        t!(
            "slotted-undercut-places",
            places = ranges(&findings.undercut),
            radius = document.length(slotted.roller, 6)
        ),
    );
    report.fact(
        &t!("slotted-steep", limit = STEEP_DEGREES),
        ranges(&findings.steep),
    );
    report.fact(
        t!("slotted-undecided"),
        listed(
            findings
                .undecided
                .iter()
                .map(|phi| direction(*phi, 2))
                .collect(),
        ),
    );
    report
        .fact(t!("slotted-past-end"), ranges(&findings.past_end))
        .fact(t!("slotted-through-pivot"), ranges(&findings.behind_pivot));
    if !findings.undecided.is_empty() {
        report.words(t!("slotted-undecided-note"));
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
        &[t!("slotted-number"), "φ", "ψ", "s"],
        positions(slotted).zip(0..).map(position),
    );
    Ok(report)
}

/// Like [`report`], but it also serves a law that cannot be reached.
pub fn json(document: &Document, slotted: &Slotted, points: usize) -> Result<Value> {
    if !slotted.unreachable.is_empty() {
        return Ok(json!({"positions": [], "unreachable": ranges_json(&slotted.unreachable)}));
    }
    let deviation = track::proof(document, slotted, points)?;
    let findings = slotted.findings();
    let position = |point: TrackPoint| {
        let [phi, psi] = [point.phi, point.psi].map(angle::degrees);
        json!({"phi": phi, "psi": psi, "s": point.s, "x": point.at.x, "y": point.at.y})
    };
    Ok(json!({
        "positions": positions(slotted).map(position).collect::<Value>(),
        "unreachable": [],
        "proof": {"points": points, "deviation": deviation.to_degrees()},
        "s_range": {"min": findings.slide[0], "max": findings.slide[1]},
        "self_crossings": findings.crossings.iter().map(|pair| json!(pair.map(angle::degrees))).collect::<Value>(),
        "tightest_bend": {"phi": angle::degrees(findings.tightest.0), "radius": findings.tightest.1},
        "roller": slotted.roller,
        "undercut": ranges_json(&findings.undercut),
        "steep": ranges_json(&findings.steep),
        "undecided": findings.undecided.iter().map(|phi| angle::degrees(*phi)).collect::<Value>(),
        "past_e": ranges_json(&findings.past_end),
        "through_d": ranges_json(&findings.behind_pivot),
    }))
}
