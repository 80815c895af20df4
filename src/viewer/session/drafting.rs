//! Working on a construction: the selected object, the dimension that plays, and the crossings
//! that are followed while a dimension moves.

use super::document::OpenDocument;
use super::moment::{Moment, Playback};
use super::solving::Solved;
use super::view::ShownView;
use super::{Hand, script};
use crate::construction::{Evaluation, Inputs, Memory, Value};
use crate::document::Document;
use crate::mechanism::{Mechanism, Parameter};
use crate::numbers::round_step;
use bevy::prelude::*;
use std::collections::BTreeMap;

/// A dimension of a construction is taken to its new value in so many parts, so that a fast hand
/// does not lose the crossings.
const PARTS_OF_A_MOVE: usize = 8;

/// The name of the object that is lit, with its parents.
#[derive(Resource, Default, PartialEq)]
pub struct SelectedObject(pub Option<String>);

impl SelectedObject {
    /// `document` with the selection lit; `None` if nothing of it is selected.
    pub fn light(&self, document: &Document, mechanism: &Mechanism) -> Option<Document> {
        let name = self.0.as_ref()?;
        let (program, _) = document.program(mechanism).ok()?;
        let slot = program
            .slot(name)
            .filter(|slot| program.object(*slot).is_some())?;
        let mut lit = document.clone();
        lit.steps = script::lit(&document.steps, &program, slot);
        Some(lit)
    }
}

/// The sliders of a construction's dimensions.
#[derive(Resource, Default)]
pub struct Sliders {
    ranges: BTreeMap<String, [f64; 2]>,
    /// The one that Play moves, if one has been chosen.
    pub played: Option<String>,
    is_returning: bool,
}

impl Sliders {
    /// The ends of a dimension's slider. They make room for a value that is typed outside them.
    pub fn range(&mut self, dimension: &Parameter) -> &mut [f64; 2] {
        let value = dimension.value;
        let usual = || match dimension.measure.is_angle() {
            true if value < 0.0 => [-180.0, 180.0],
            true => [0.0, 360.0],
            false if value == 0.0 => [-1.0, 1.0],
            false => {
                let reach = round_step(1.5 * value.abs());
                [if value < 0.0 { -reach } else { 0.0 }, reach]
            }
        };
        let range = self
            .ranges
            .entry(dimension.name.clone())
            .or_insert_with(usual);
        *range = [range[0].min(value), range[1].max(value)];
        range
    }

    /// The one that Play moves, with its index: the chosen one, or `phi`, or the first.
    pub fn played_in(&self, document: &Document) -> Option<(usize, Parameter)> {
        let chosen = self
            .played
            .as_ref()
            .and_then(|name| document.parameter(name).ok());
        chosen.or_else(|| {
            let index = document.crank_dimension().map_or(0, |(index, _)| index);
            Some((index, document.design.parameters().into_iter().nth(index)?))
        })
    }

    /// Moves the played dimension by a share of its range: round a whole turn, else to and fro.
    pub fn advance(&mut self, document: &mut Document, share: f64) {
        let Some((index, dimension)) = self.played_in(document) else {
            return;
        };
        let [from, to] = *self.range(&dimension);
        let travel = share * (to - from) * if self.is_returning { -1.0 } else { 1.0 };
        let reached = dimension.value + travel;
        let value = if dimension.measure.is_angle() && to - from == 360.0 {
            from + (reached - from).rem_euclid(360.0)
        } else {
            self.is_returning ^= !(from..=to).contains(&reached);
            reached.clamp(from, to)
        };
        document.design.set(index, value);
    }
}

fn between(from: &Inputs, to: &Inputs, share: f64) -> Inputs {
    let value = |(from, to): (&Value, &Value)| match (from, to) {
        (Value::Number(from), Value::Number(to)) => Value::Number(from + (to - from) * share),
        _ => to.clone(),
    };
    Inputs {
        values: from.values.iter().zip(&to.values).map(value).collect(),
        variation: None,
    }
}

/// While a dimension is dragged or played, choices keep to their crossings. After any other edit
/// they go by their rules again.
pub fn follow_crossings(
    mut document: ResMut<OpenDocument>,
    solved: Res<Solved>,
    (view, moment, playback, hand): (Res<ShownView>, Res<Moment>, Res<Playback>, Res<Hand>),
) {
    if !document.is_changed() || document.steps.is_empty() {
        return;
    }
    let is_moving = solved.is_changed() && (hand.is_down || playback.playing);
    let mut memory = Memory::default();
    if let Some(previous) = solved.previous.as_ref().filter(|_| is_moving)
        && previous.design.parameters().len() == solved.design.parameters().len()
        && let Ok((program, givens)) = document.program(&solved)
        && program.has_choices()
    {
        memory = document.followed.clone();
        // A running crank's crossings are followed from the start of its cycle.
        let time = if moment.running { 0.0 } else { moment.time() };
        let [from, to] = [&**previous, &**solved].map(|mechanism| {
            let place = view.circuit_of(mechanism).map(|_| (view.circuit - 1, time));
            givens.inputs(mechanism, place)
        });
        Evaluation::follow(&program, &from, &mut memory);
        let parts = if document.kind.has_links() {
            1
        } else {
            PARTS_OF_A_MOVE
        };
        for part in 1..=parts {
            Evaluation::follow(
                &program,
                &between(&from, &to, part as f64 / parts as f64),
                &mut memory,
            );
        }
    }
    if memory != document.followed {
        document.followed = memory;
    }
}
