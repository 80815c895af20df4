mod crossings;
mod fuzz;
mod language;
mod motion;
mod opencascade;

use super::fault::Fault;
use super::*;
use crate::geometry::V3;
use serde_json::Value as Json;
use std::sync::Arc;

fn step(text: &str) -> Step {
    Step {
        make: text.lines().map(str::to_owned).collect(),
        ..Step::default()
    }
}

/// The steps may use one dimension, `t`.
fn compile(steps: &[Step]) -> Result<Arc<Program>, Fault> {
    let t = Given {
        name: "t".to_owned(),
        kinds: Kinds::NUMBER,
        may_be_reused: false,
    };
    Program::compile(steps, vec![t])
}

fn program(text: &str) -> Arc<Program> {
    compile(&[step(text)]).unwrap_or_else(|fault| panic!("{fault}"))
}

fn at(program: &Arc<Program>, t: f64, memory: &mut Memory) -> Evaluation {
    let inputs = Inputs {
        values: vec![t.into()],
        variation: None,
    };
    Evaluation::new(program, &inputs, memory)
}

/// Names that most tests want.
const FRAME: &str = "O = point(0, 0, 0)
    X = vector(1, 0, 0)
    Y = vector(0, 1, 0)
    Z = vector(0, 0, 1)";

fn evaluate(text: &str) -> Evaluation {
    at(
        &program(&format!("{FRAME}\n{text}")),
        0.0,
        &mut Memory::default(),
    )
}

/// The JSON of the last object.
fn last(text: &str) -> Json {
    let objects = json::objects(&evaluate(text));
    objects.values().next_back().unwrap().clone()
}

fn points_in(json: &Json) -> Vec<V3> {
    let points: Vec<[f64; 3]> = serde_json::from_value(json.clone()).unwrap();
    points.into_iter().map(V3::from).collect()
}

#[track_caller]
fn assert_number(expression: &str, expected: f64) {
    let found = last(&format!("result = {expression}"));
    let miss = found["value"]
        .as_f64()
        .map(|value| (value - expected).abs());
    assert!(
        miss.is_some_and(|miss| miss < 1e-9),
        "{expression}: {found}"
    );
}

#[track_caller]
fn assert_same_points(found: &[V3], expected: &[V3], within: f64, about: &str) {
    let has = |point: &V3| found.iter().any(|other| (other - point).norm() < within);
    let same = found.len() == expected.len() && expected.iter().all(has);
    assert!(same, "{about}: {found:?} is not {expected:?}");
}
