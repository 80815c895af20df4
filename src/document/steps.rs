//! The key "steps": a construction of the user's own, which any file may have.

use super::fields::{self, Fields};
use super::{Document, Layer};
use crate::construction::look::Look;
use crate::construction::{Givens, Program, Step};
use crate::error::{Result, input_error};
use crate::language::t;
use crate::mechanism::Mechanism;
use clap::ValueEnum;
use serde_json::Value;
use std::sync::Arc;

const KEYS: [&str; 3] = ["title", "make", "show"];

/// Whether `value` is meant for a construction. A mechanism's file may use the key for notes of
/// its own, as it could before there were constructions.
pub fn are_meant(value: &Value) -> bool {
    let has_lines = |step: &Value| {
        Fields::new(step, "", &KEYS).is_ok_and(|fields| fields.get("make").is_some())
    };
    let steps = value.as_array();
    steps.is_some_and(|steps| steps.is_empty() || steps.iter().any(has_lines))
}

pub fn read(value: &Value, warnings: &mut Vec<String>) -> Result<Vec<Step>> {
    let mut steps = Vec::new();
    let list = fields::list(value).map_err(|error| error.at("steps"))?;
    for (number, value) in (1..).zip(list) {
        let place = t!("document-step", number);
        let given = Fields::new(value, "", &KEYS).map_err(|error| error.at(&place))?;
        let missed = given.near_misses().into_iter();
        warnings.extend(missed.map(|warning| format!("{place}: {warning}")));
        steps.push(step(&given).map_err(|error| error.at(&place))?);
    }
    Ok(steps)
}

fn step(given: &Fields) -> Result<Step> {
    let lines = |value: &Value| match value {
        Value::String(line) => Ok(vec![line.clone()]),
        _ => fields::list(value)?.iter().map(fields::text).collect(),
    };
    let look = |(names, value): (&String, &Value)| {
        let look: Look = serde_path_to_error::deserialize(value)
            .map_err(|error| fields::unreadable(error).at(format_args!("\"{names}\"")))?;
        if let Some(name) = look
            .layer
            .as_ref()
            .filter(|name| Layer::from_str(name, true).is_err())
        {
            return Err(input_error!("document-no-layer", names, name));
        }
        Ok((names.clone(), look))
    };
    let show = given.optional("show", |value| {
        fields::object(value)?.iter().map(look).collect()
    })?;
    let make = match show {
        Some(_) => given.optional("make", lines)?.unwrap_or_default(),
        None => given.required("make", t!("document-wants-lines"), lines)?,
    };
    Ok(Step {
        title: given.optional("title", fields::text)?.unwrap_or_default(),
        make,
        show: show.unwrap_or_default(),
    })
}

impl Document {
    /// Without what it remembers of a motion, which is not the user's work.
    #[cfg(feature = "viewer")]
    pub fn at_rest(&self) -> Self {
        Self {
            followed: crate::construction::Memory::default(),
            play: None,
            ..self.clone()
        }
    }

    /// Its steps, checked, and what they may use of `mechanism`, which is its own design solved.
    pub fn program(&self, mechanism: &Mechanism) -> Result<(Arc<Program>, Givens)> {
        let givens = if self.kind.has_links() {
            Givens::of_mechanism(mechanism)
        } else {
            Givens::of_design(&self.design)
        };
        Ok((Program::compile(&self.steps, givens.names.clone())?, givens))
    }
}

/// How one dimension moves in the cycle of a construction that has no crank.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Play {
    /// Its index.
    pub dimension: usize,
    from: f64,
    to: f64,
    /// It is back at its start when it reaches its end, and so need not return.
    is_round: bool,
}

impl Play {
    /// The dimension at `time`, a share of the cycle.
    pub fn value(&self, time: f64) -> f64 {
        let there_and_back = 1.0 - (2.0 * time.rem_euclid(1.0) - 1.0).abs();
        let share = if self.is_round { time } else { there_and_back };
        self.from + (self.to - self.from) * share
    }
}

impl Document {
    /// The index and value of the dimension `phi` of a construction, which stands for a crank.
    pub fn crank_dimension(&self) -> Option<(usize, f64)> {
        let mut parameters = self.design.parameters().into_iter().enumerate();
        let (index, crank) = parameters.find(|(_, one)| matches!(&*one.name, "phi" | "φ"))?;
        Some((index, crank.value))
    }

    /// Reads "t=0:90".
    pub fn play_of(&self, text: &str) -> Result<Play> {
        if self.kind.has_links() {
            return Err(input_error!("document-not-played"));
        } else if text.matches(':').count() != 1 {
            return Err(input_error!("document-not-a-range", text));
        }
        let axis = self.axis(text, Some(2))?;
        Ok(Play {
            dimension: axis.parameter,
            from: axis.from,
            to: axis.to,
            is_round: (axis.to - axis.from).abs() == 360.0,
        })
    }

    /// What moves in the cycle of a construction: what is asked for, or else `phi` through a turn.
    pub fn played(&self) -> Option<Play> {
        let turn = |(dimension, from): (usize, f64)| Play {
            dimension,
            from,
            to: from + 360.0,
            is_round: true,
        };
        self.play.or_else(|| self.crank_dimension().map(turn))
    }
}
