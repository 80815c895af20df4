//! Choosing a crossing by a rule, and an object by a number.

use super::{Arguments, CLICK, Outcome, Row, row};
use crate::construction::Value;
use crate::construction::reason::{Reason, deferred};
use crate::construction::value::Undefined;
use crate::geometry::descriptive::{Crossing, Curve, Shape};
use crate::language::message;
use std::sync::Arc;

pub(super) const ROWS: &[Row] = &[
    row(
        "nearest(points, point) -> point",
        message!("function-nearest"),
        CLICK,
        |a| by_distance(a, 1.0),
    ),
    row(
        "farthest(points, point) -> point",
        message!("function-farthest"),
        CLICK,
        |a| by_distance(a, -1.0),
    ),
    row(
        "side(points, plane) -> point",
        message!("function-side"),
        CLICK,
        side,
    ),
    row(
        "pick(points, index) -> point",
        message!("function-pick"),
        "NTH",
        |a| {
            let key = a.number(1)?.round() as usize;
            a.choose(key, |a, crossings| a.index(1, crossings.len()))
        },
    ),
    row(
        "pick(curve, index) -> curve",
        message!("function-pick-part"),
        "EXPLODE",
        part,
    ),
    row(
        "pick(list, index) -> =list",
        message!("function-pick-item"),
        "NTH",
        |a| {
            let mut items = a.items(0);
            Ok(items.swap_remove(a.index(1, items.len())?))
        },
    ),
    row(
        "where(list, conditions: list) -> =list",
        message!("function-where"),
        "",
        filter,
    ),
    row(
        "list(item: any…) -> =item",
        message!("function-list"),
        "",
        list,
    ),
    row(
        "count(list) -> number",
        message!("function-count"),
        "",
        |a| Ok((a.items(0).iter().filter(|item| item.is_defined()).count() as f64).into()),
    ),
    row(
        "indices(list) -> number",
        message!("function-indices"),
        "",
        |a| {
            Ok((1..=a.items(0).len())
                .map(|index| (index as f64).into())
                .collect())
        },
    ),
    row(
        "choose(index, option: any…) -> =option",
        message!("function-choose"),
        "COND",
        |a| Ok(a.values[1 + a.index(0, a.values.len() - 1)?].clone()),
    ),
    row(
        "if(condition, option: any, option_else: any) -> =option",
        message!("function-if"),
        "",
        |a| Ok(a.values[if a.number(0)? == 0.0 { 2 } else { 1 }].clone()),
    ),
    row(
        "when(condition, option: any) -> =option",
        message!("function-when"),
        "",
        when,
    ),
    row(
        "defined(object: any) -> number",
        message!("function-defined"),
        "",
        |a| Ok(a.items(0).iter().any(Value::is_defined).into()),
    ),
];

fn by_distance(a: &mut Arguments, sign: f64) -> Outcome {
    let target = a.xyz(1)?;
    a.choose(0, |_, crossings| {
        let cost = |index: &usize| sign * (crossings[*index].point - target).norm();
        let best = (0..crossings.len()).min_by(|a, b| cost(a).total_cmp(&cost(b)));
        Ok(best.unwrap_or_default())
    })
}

fn side(a: &mut Arguments) -> Outcome {
    let plane = a.plane(1)?;
    let divider = a.surface(1)?.clone();
    a.choose(0, |a, crossings| {
        let indices = |keep: &dyn Fn(&Crossing) -> bool| -> Vec<usize> {
            (0..crossings.len())
                .filter(|at| keep(&crossings[*at]))
                .collect()
        };
        // A crossing in the plane counts only if none is beyond it.
        let mut found =
            indices(&|one| plane.height(&one.point) > 0.0 && !divider.holds(&one.point));
        if found.is_empty() {
            found = indices(&|one| divider.holds(&one.point));
        }
        let [set, plane] = [a.text(0), a.text(1)];
        match found[..] {
            [only] => Ok(only),
            [] => Err(deferred::t!("undefined-none-on-side", set, plane)),
            _ => Err(deferred::t!(
                "undefined-several-on-side",
                count = found.len(),
                set,
                plane
            )),
        }
    })
}

fn part(a: &mut Arguments) -> Outcome {
    let curve = a.curve(0)?;
    let index = a.index(1, curve.pieces.len() + curve.strands.len())?;
    Ok(match curve.pieces.get(index) {
        Some(piece) => (*piece).into(),
        None => Value::from(Curve {
            strands: vec![curve.strands[index - curve.pieces.len()].clone()],
            ..Curve::default()
        }),
    })
}

fn left_out(cause: Reason) -> Value {
    Value::Undefined(Arc::new(Undefined {
        cause,
        origin: None,
        is_intended: true,
    }))
}

/// A list of one is that one, as it is when a call is made for each point of a set.
fn gathered(mut items: Vec<Value>, why_none: impl FnOnce() -> Reason) -> Value {
    match items.len() {
        0 => left_out(why_none()),
        1 => items.swap_remove(0),
        _ => Value::List(items.into()),
    }
}

fn filter(a: &mut Arguments) -> Outcome {
    let mut items = a.items(0);
    let conditions = a.items(1);
    if conditions.len() != 1 && conditions.len() != items.len() {
        let [objects, conditions] = [items.len(), conditions.len()];
        return Err(deferred::t!(
            "undefined-unpaired-conditions",
            objects,
            conditions
        ));
    }
    if (conditions.iter()).any(|one| one.is_defined() && one.number().is_none()) {
        return Err(deferred::t!("undefined-not-number", argument = a.text(1)));
    }
    let mut verdicts = conditions.iter().cycle();
    let mut holds = || {
        verdicts
            .next()
            .and_then(Value::number)
            .is_some_and(|x| x != 0.0)
    };
    if let Value::Shape(Shape::Points(points)) = &a.values[0] {
        let kept = points.iter().copied().filter(|_| holds());
        return Ok(Value::Shape(Shape::Points(kept.collect())));
    }
    items.retain(|_| holds());
    Ok(gathered(items, || {
        deferred::t!("undefined-holds-for-none", condition = a.text(1))
    }))
}

fn list(a: &mut Arguments) -> Outcome {
    let items = (0..a.values.len()).flat_map(|index| a.items(index));
    Ok(gathered(items.collect(), || {
        deferred::t!("undefined-empty-list")
    }))
}

fn when(a: &mut Arguments) -> Outcome {
    Ok(match a.number(0)? {
        0.0 => left_out(deferred::t!(
            "undefined-does-not-hold",
            condition = a.text(0)
        )),
        _ => a.values[1].clone(),
    })
}
