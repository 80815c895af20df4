//! The objects of a construction in words and as JSON, with parry3d's answers beside the exact ones.

use crate::construction::{Evaluation, Object, Value, json as objects};
use crate::document::Document;
use crate::geometry::V3;
use crate::geometry::descriptive::{Shape, meet_meshed};
use crate::language::t;
use crate::numbers::significant;
use crate::report::{Report, row};
use serde_json::{Map, Value as Json, json};

/// Facets round the axis of a mesh, and along its generator.
const FACETS: usize = 256;
/// A mesh takes thousands of times as long as the exact answer, so only the first are made.
const MOST_MESHES: usize = 12;
const DIGITS: usize = 9;

/// What a mesh gives for one set of crossings.
struct SecondOpinion<'a> {
    object: &'a Object,
    exact: usize,
    points: Vec<V3>,
    /// The farthest that one of them is from an exact crossing, if there are both.
    deviation: Option<f64>,
}

fn second_opinions(evaluation: &Evaluation) -> Vec<SecondOpinion<'_>> {
    let mut window = evaluation.extent();
    window.radius *= 1.5;
    let mut opinions = Vec::new();
    for (object, value) in evaluation.objects() {
        let (Some(("intersect", _)), Some(exact @ Shape::Points(crossings))) =
            (object.call(), value.shape())
        else {
            continue;
        };
        let operands = evaluation.operands(object);
        let shapes = operands[0].shape().zip(operands[1].shape());
        let Some(points) = shapes.and_then(|(a, b)| meet_meshed(a, b, FACETS, &window)) else {
            continue;
        };
        let miss = |point: &V3| Some((exact.foot(point)? - point).norm());
        opinions.push(SecondOpinion {
            object,
            exact: crossings.len(),
            deviation: points.iter().filter_map(miss).max_by(f64::total_cmp),
            points,
        });
        if opinions.len() == MOST_MESHES {
            break;
        }
    }
    opinions
}

pub fn json(document: &Document, evaluation: &Evaluation) -> Json {
    let mut made = objects::objects(evaluation);
    for opinion in second_opinions(evaluation) {
        made[&opinion.object.name]["mesh"] = json!({
            "facets": FACETS,
            "points": opinion.points.iter().map(objects::xyz).collect::<Json>(),
            "deviation": opinion.deviation,
        });
    }
    let givens = evaluation.program.givens.iter().zip(&evaluation.values);
    let given: Map<String, Json> = givens
        .map(|(given, value)| (given.name.clone(), objects::value(value)))
        .collect();
    json!({"unit": document.unit, "given": given, "objects": made})
}

/// A field of an object's JSON in words. `noise` is what only rounding keeps from being 0.
fn in_words(field: &Json, noise: f64) -> String {
    let listed = |items: &[Json]| -> Vec<String> {
        items.iter().map(|item| in_words(item, noise)).collect()
    };
    match field {
        Json::Number(number) => {
            let number = number.as_f64().filter(|number| number.abs() > noise);
            significant(number.unwrap_or(0.0), DIGITS)
        }
        Json::Array(items) if items.iter().any(Json::is_number) => {
            format!("({})", listed(items).join(", "))
        }
        Json::Array(items)
            if items.iter().all(|item| item["type"] == "path") && !items.is_empty() =>
        {
            t!("objects-branches", count = items.len())
        }
        Json::Array(items) => listed(items).join("; "),
        Json::Object(fields) => {
            let kind = field["type"].as_str().map(|id| t!("object-type", id));
            let kind = kind.unwrap_or_default();
            let is_empty = fields
                .get("points")
                .and_then(Json::as_array)
                .is_some_and(Vec::is_empty);
            let kind = if is_empty {
                format!("{}:", t!("objects-none"))
            } else {
                kind
            };
            format!("{kind} {}", description(fields, noise))
                .trim()
                .to_owned()
        }
        other => other.as_str().unwrap_or_default().to_owned(),
    }
}

fn description(fields: &Map<String, Json>, noise: f64) -> String {
    const UNSAID: [&str; 7] = [
        "left_out",
        "type",
        "step",
        "parents",
        "touching",
        "through",
        "generator",
    ];
    const UNNAMED: [&str; 7] = [
        "joint",
        "value",
        "points",
        "components",
        "reason",
        "parts",
        "items",
    ];
    let is_said = |key: &&String| {
        !UNSAID.contains(&key.as_str()) && (*key != "points" || !fields.contains_key("items"))
    };
    let phrase = |key: &String| match in_words(&fields[key], noise) {
        words if UNNAMED.contains(&key.as_str()) => words,
        words => format!("{} {words}", t!("object-field", id = key)),
    };
    let phrases = fields.keys().filter(is_said).map(phrase);
    Vec::from_iter(phrases.filter(|words| !words.is_empty())).join(", ")
}

/// Coordinates below this are rounding, and read 0.
fn noise(evaluation: &Evaluation) -> f64 {
    crate::geometry::tolerance::construction::TOUCHING * evaluation.extent().radius.min(1.0)
}

#[cfg(feature = "viewer")]
pub fn value_in_words(evaluation: &Evaluation, object: &Object) -> String {
    let Some(value) = evaluation.get(&object.name) else {
        return String::new();
    };
    let noise = if value.number().is_some() {
        0.0
    } else {
        noise(evaluation)
    };
    objects::remark(object, value).unwrap_or_else(|| in_words(&objects::value(value), noise))
}

pub fn report(document: &Document, evaluation: &Evaluation) -> Report {
    let noise = noise(evaluation);
    let mut report = Report::default();
    report.heading(document.title());
    let givens = evaluation.program.givens.iter().zip(&evaluation.values);
    let numbers = givens.filter_map(|(given, value)| match value {
        Value::Number(number) if !given.may_be_reused || given.name == "phi" => {
            Some(format!("{} = {}", given.name, significant(*number, DIGITS)))
        }
        _ => None,
    });
    report.words(Vec::from_iter(numbers).join(", "));
    let made = objects::objects(evaluation);
    for (number, step) in (1..).zip(&document.steps) {
        report.heading(format!(
            "{number}. {}",
            evaluation.fill(&step.title, crate::construction::Item::ONLY, None)
        ));
        for object in (evaluation.program.objects.iter()).filter(|object| object.step == number) {
            let fields = &made[&object.name];
            match fields.get("value") {
                Some(value) => report.fact(&object.name, in_words(value, 0.0)),
                None if fields["left_out"] == true => {
                    report.fact(&object.name, t!("objects-left-out"))
                }
                None => report.fact(&object.name, in_words(fields, noise)),
            };
        }
    }
    let opinions = second_opinions(evaluation);
    if !opinions.is_empty() {
        report.heading(t!("objects-on-meshes", facets = FACETS));
    }
    let line = |opinion: &SecondOpinion| {
        let deviation = opinion.deviation.map(|length| document.length(length, 2));
        let deviation = deviation.unwrap_or_default();
        row([
            &opinion.object.name,
            &opinion.exact,
            &opinion.points.len(),
            &deviation,
        ])
    };
    let header = [
        t!("objects-object"),
        t!("objects-exact"),
        t!("objects-on-mesh"),
        t!("objects-deviation"),
    ];
    report.table(&header, opinions.iter().map(line));
    report
}
