//! A four-bar's class and transmission angle.

use super::grashof::{self, Class};
use super::{FourBar, lengths};
use crate::document::Document;
use crate::family::closed_form::report::{describe_failures, failures_json};
use crate::language::t;
use crate::mechanism::Mechanism;
use crate::numbers::fixed;
use crate::report::{Particulars, Report};
use serde_json::{Map, Value, json};

impl Particulars for FourBar {
    fn facts(&self, mechanism: &Mechanism) -> Report {
        let mut report = Report::default();
        if let (Ok(lengths), false) = (lengths(&mechanism.design), mechanism.circuits.is_empty()) {
            let turning = grashof::turning_links(lengths).into_iter();
            let turning: Vec<&str> = turning.map(|link| grashof::LINKS[link].text()).collect();
            let turning = if turning.is_empty() {
                t!("four-bar-none-turning").to_owned()
            } else {
                turning.join(", ")
            };
            let [least, greatest] =
                grashof::transmission_angles(lengths).map(|angle| fixed(angle.to_degrees(), 4));
            report
                .fact(t!("four-bar-class"), Class::of(lengths).description())
                .fact(t!("four-bar-turning"), turning)
                .fact(
                    t!("four-bar-transmission"),
                    t!("four-bar-angle-range", least, greatest),
                );
        }
        describe_failures(&mut report, mechanism);
        report
    }

    fn facts_json(&self, _: &Document, mechanism: &Mechanism, top: &mut Map<String, Value>) {
        let Ok(lengths) = lengths(&mechanism.design) else {
            return;
        };
        let class = Class::of(lengths);
        let turning = grashof::turning_links(lengths).into_iter();
        let turning: Vec<String> = turning.map(|link| format!("l{link}")).collect();
        top.insert(
            "grashof".into(),
            json!({"class": class.id(), "description": class.description(), "turning": turning}),
        );
        let [least, greatest] = grashof::transmission_angles(lengths).map(f64::to_degrees);
        let range =
            (!mechanism.circuits.is_empty()).then(|| json!({"min": least, "max": greatest}));
        top.insert("transmission_angle".into(), range.into());
        top.insert("cannot_close".into(), failures_json(mechanism));
    }
}
