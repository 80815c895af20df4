//! Giving every object of a program its value.

use super::functions::{Action, Arguments, Function, Takes};
use super::program::{Argument, Call, Node, Object, Program};
use super::reason::{Reason, deferred};
use super::value::Undefined;
use super::{Memory, Value, limits, locus};
use crate::geometry::V3;
use crate::geometry::descriptive::{Shape, Strand};
use crate::geometry::tolerance::construction::GREATEST;
use std::sync::Arc;

/// The values of all givens when the one in some slot takes another value; none if they
/// cannot be had.
pub type Variation = Arc<dyn Fn(usize, f64) -> Vec<Value> + Send + Sync>;

/// The values of a program's givens, in their order.
#[derive(Clone, Default)]
pub struct Inputs {
    pub values: Vec<Value>,
    /// For loci, if givens depend on each other, as a mechanism's points do on its crank angle.
    pub variation: Option<Variation>,
}

/// The value of every slot of a program.
#[derive(Clone, Debug)]
pub struct Evaluation {
    pub program: Arc<Program>,
    pub values: Vec<Value>,
}

impl Evaluation {
    /// Never fails: what cannot be made is undefined. `memory` is brought up to date.
    pub fn new(program: &Arc<Program>, inputs: &Inputs, memory: &mut Memory) -> Self {
        Self::of_slots(program, inputs, memory, |_| None)
    }

    /// Only brings `memory` up to date, on the way to the values that are wanted. Loci are left out.
    pub fn follow(program: &Arc<Program>, inputs: &Inputs, memory: &mut Memory) {
        Self::of_slots(program, inputs, memory, |slot| untraced(program, slot));
    }

    /// With the givens and objects in `known` taking those values, which a solver has found. It
    /// is for speed: loci, and all that is made from them and not known, are left out.
    pub fn knowing(program: &Arc<Program>, inputs: &Inputs, known: &[(&str, Value)]) -> Self {
        let known_value = |slot: usize| {
            let found = known.iter().find(|(name, _)| *name == program.name(slot));
            found.map(|(_, value)| value.clone())
        };
        let mut inputs = inputs.clone();
        for (slot, value) in inputs.values.iter_mut().enumerate() {
            *value = known_value(slot).unwrap_or_else(|| value.clone());
        }
        let is_locus = |slot| {
            let call = program.object(slot).and_then(Object::call);
            call.is_some_and(|(name, _)| name == "locus")
        };
        let instead =
            |slot| known_value(slot).or_else(|| untraced(program, slot).filter(|_| is_locus(slot)));
        Self::of_slots(program, &inputs, &mut Memory::default(), instead)
    }

    /// An object for whose slot there is a value `instead` is not made.
    fn of_slots(
        program: &Arc<Program>,
        inputs: &Inputs,
        memory: &mut Memory,
        instead: impl Fn(usize) -> Option<Value>,
    ) -> Self {
        let mut values = inputs.values.clone();
        values.resize_with(program.givens.len(), || {
            Value::undefined(deferred::t!("undefined-no-value"))
        });
        let mut evaluator = Evaluator::new(program, values, memory);
        evaluator.variation = inputs.variation.as_ref();
        for object in &program.objects {
            let value = instead(evaluator.values.len());
            let value = value.unwrap_or_else(|| evaluator.node(&object.node));
            evaluator.values.push(value);
        }
        Self {
            program: program.clone(),
            values: evaluator.values,
        }
    }

    /// The arguments of the call that makes `object`. A choice within them goes by its rule.
    pub fn operands(&self, object: &Object) -> Vec<Value> {
        let Node::Call(call) = &*object.node else {
            return Vec::new();
        };
        let mut memory = Memory::default();
        let mut evaluator = Evaluator::new(&self.program, self.values.clone(), &mut memory);
        let arguments = call.arguments.iter();
        arguments.map(|given| evaluator.node(&given.node)).collect()
    }

    pub fn get(&self, name: &str) -> Option<&Value> {
        self.values.get(self.program.slot(name)?)
    }

    pub fn objects(&self) -> impl Iterator<Item = (&Object, &Value)> {
        let made = &self.values[self.program.givens.len()..];
        self.program.objects.iter().zip(made)
    }
}

/// What stands for a locus, or for what is made from one, when it is left out.
fn untraced(program: &Program, slot: usize) -> Option<Value> {
    program.traces[slot].then(|| Value::undefined(deferred::t!("undefined-untraced")))
}

pub(super) struct Evaluator<'a> {
    pub program: &'a Arc<Program>,
    pub variation: Option<&'a Variation>,
    pub values: Vec<Value>,
    pub memory: &'a mut Memory,
    /// Calls so far.
    pub work: usize,
    /// The most calls that one point of any locus so far takes.
    pub costliest_point: usize,
}

/// What one call is made with.
type Row = Vec<Value>;

impl<'a> Evaluator<'a> {
    pub fn new(program: &'a Arc<Program>, values: Vec<Value>, memory: &'a mut Memory) -> Self {
        Self {
            program,
            variation: None,
            values,
            memory,
            work: 0,
            costliest_point: 1,
        }
    }

    pub fn node(&mut self, node: &Node) -> Value {
        match node {
            Node::Number(number) => Value::Number(*number),
            Node::Slot(slot) => self.inherited(*slot),
            Node::Call(call) => {
                let arguments = call.arguments.iter();
                let values = arguments.map(|given| self.node(&given.node)).collect();
                self.call(call, values)
            }
        }
    }

    /// The value of a parent. If it is undefined, its children say that it is the origin.
    fn inherited(&self, slot: usize) -> Value {
        match &self.values[slot] {
            Value::Undefined(why) if why.origin.is_none() => {
                Value::Undefined(Arc::new(Undefined {
                    origin: Some(self.program.name(slot).to_owned()),
                    ..Undefined::clone(why)
                }))
            }
            value => value.clone(),
        }
    }

    /// Makes the call once, or once for each item where a list or a set stands for one object.
    fn call(&mut self, call: &Call, values: Row) -> Value {
        let spreads = |at: usize| is_several(&values[at]) && !call.admits(at, &values[at]);
        if !(0..values.len()).any(spreads) {
            return self.apply(call, &values, 0);
        }
        let columns: Vec<Row> = (values.iter().enumerate())
            .map(|(index, value)| {
                let goes_along = call.overloads[0].parameter(index).takes == Takes::Anything;
                if spreads(index) || (goes_along && is_several(value)) {
                    self.spread(value, &call.arguments[index])
                } else {
                    vec![value.clone()]
                }
            })
            .collect();
        let count = columns.iter().map(Vec::len).max().unwrap_or(1);
        if let Some(short) = columns.iter().find(|c| c.len() != 1 && c.len() != count) {
            let name = call.overloads[0].name;
            let fewer = short.len();
            return Value::undefined(deferred::t!("undefined-unpaired", name, fewer, count));
        }
        let item = |item: usize| {
            let argument = |(index, column): (usize, &Row)| {
                let value = &column[item.min(column.len() - 1)];
                // An item may itself be a set, which will do for a point if it holds just one.
                if is_several(value) && !call.admits(index, value) {
                    self.only_point(value, &call.arguments[index])
                } else {
                    value.clone()
                }
            };
            let row: Row = columns.iter().enumerate().map(argument).collect();
            self.apply(call, &row, item)
        };
        let mut results: Row = (0..count).map(item).collect();
        if count == 1 {
            return results.swap_remove(0);
        }
        let unnested = |result| match result {
            Value::List(_) => Value::undefined(deferred::t!("undefined-nested-list")),
            single => single,
        };
        Value::List(results.into_iter().map(unnested).collect())
    }

    fn only_point(&self, set: &Value, given: &Argument) -> Value {
        match &self.spread(set, given)[..] {
            [only] => only.clone(),
            _ => Value::undefined(deferred::t!("undefined-several-points", set = given.text)),
        }
    }

    /// The items of a list or the points of a set; never none.
    fn spread(&self, value: &Value, given: &Argument) -> Row {
        match value {
            Value::Shape(Shape::Points(points)) if points.is_empty() => {
                vec![Value::undefined(self.why_empty(given))]
            }
            Value::Shape(Shape::Points(points)) => {
                points.iter().map(|one| Value::Point(one.point)).collect()
            }
            other => other.items().to_vec(),
        }
    }

    fn why_empty(&self, given: &Argument) -> Reason {
        let made = match *given.node {
            Node::Slot(slot) => self.program.object(slot).map(|object| &*object.node),
            ref inline => Some(inline),
        };
        match made.and_then(intersected) {
            Some([first, second]) if matches!(*given.node, Node::Slot(_)) => {
                deferred::t!("undefined-empty-as-apart", set = given.text, first, second)
            }
            Some([first, second]) => deferred::t!("undefined-apart", first, second),
            None => deferred::t!("undefined-empty", set = given.text),
        }
    }

    fn apply(&mut self, call: &Call, values: &[Value], item: usize) -> Value {
        let suits = |function: &&&Function| {
            let mut indexed = values.iter().enumerate();
            indexed.all(|(index, value)| function.parameter(index).admits(value))
        };
        let Some(function) = call.overloads.iter().find(suits) else {
            return self.unsuited(call, values);
        };
        self.work += 1 + self.costliest_point * strands_in(values) * Strand::SAMPLES;
        if self.work > limits::WORK {
            let limit = limits::WORK;
            return Value::undefined(deferred::t!("undefined-too-much-work", limit));
        }
        let made = match function.action {
            Action::Trace => locus::trace(self, call, values),
            Action::Make(make) => {
                let site = [call.site, item];
                let mut followed = self.memory.choices.remove(&site);
                let made = make(&mut Arguments {
                    values,
                    written: &call.arguments,
                    followed: &mut followed,
                    why_empty: &|index| self.why_empty(&call.arguments[index]),
                });
                self.memory.choices.extend(followed.map(|now| (site, now)));
                made
            }
        };
        match made.map(|value| (excess(&value, function.name), value)) {
            Ok((None, value)) => value,
            Ok((Some(excess), _)) => Value::undefined(excess),
            Err(cause) => Value::undefined(cause),
        }
    }

    /// Why no function of the call's name takes `values`.
    fn unsuited(&self, call: &Call, values: &[Value]) -> Value {
        let mut overloads = call.overloads.clone();
        for (index, value) in values.iter().enumerate() {
            let wanted = overloads[0].parameter(index).kinds;
            overloads.retain(|function| function.parameter(index).admits(value));
            if !overloads.is_empty() {
                continue;
            }
            if !value.is_defined() {
                return value.clone();
            }
            return Value::undefined(Reason::WrongKind {
                name: call.overloads[0].name,
                wanted,
                text: call.arguments[index].text.clone(),
                found: value.kind(),
                is_coincidence: matches!(value, Value::Coincident(_)),
            });
        }
        Value::undefined(deferred::t!("undefined-unsuited"))
    }
}

/// The two operands as they were written, if `node` is a call of `intersect`.
pub fn intersected(node: &Node) -> Option<[&str; 2]> {
    match node {
        Node::Call(call) if call.overloads[0].name == "intersect" => {
            Some([0, 1].map(|index| call.arguments[index].text.as_str()))
        }
        _ => None,
    }
}

fn is_several(value: &Value) -> bool {
    matches!(value, Value::List(_) | Value::Shape(Shape::Points(_)))
}

/// How many strands a call on `values` may have to search. Sections are known by their equations.
fn strands_in(values: &[Value]) -> usize {
    let curves = values.iter().filter_map(Value::curve);
    let searched = curves.filter(|curve| curve.section_of.is_none());
    searched.map(|curve| curve.strands.len()).sum()
}

/// How `value`, which the function `name` gave, passes a limit, if it does.
fn excess(value: &Value, name: &str) -> Option<Reason> {
    let is_moderate = |number: f64| number.abs() <= GREATEST;
    let is_near = |point: &V3| point.iter().all(|coordinate| is_moderate(*coordinate));
    let (finite, parts) = match value {
        Value::Number(number) => (is_moderate(*number), 0),
        Value::Point(point) | Value::Vector(point) => (is_near(point), 0),
        Value::List(items) => (true, items.len()),
        Value::Part(_) | Value::Undefined(_) => (true, 0),
        Value::Shape(shape) | Value::Coincident(shape) => match shape {
            Shape::Points(points) => (points.iter().all(|one| is_near(&one.point)), points.len()),
            Shape::Surface(surface) => {
                let carrier = surface.carrier();
                let finite = is_near(&carrier.anchor()) && is_moderate(carrier.radius());
                (finite, surface.cuts.len())
            }
            Shape::Curve(curve) => {
                let mut strands = curve.strands.iter();
                if strands.any(|strand| strand.ancestors > limits::DERIVATIONS) {
                    return Some(deferred::t!("undefined-too-derived", name));
                }
                let mut pieces = curve.pieces.iter();
                let finite = pieces.all(|piece| is_near(&piece.support.point(1.0)));
                let parts = curve.pieces.len() + curve.strands.len() + curve.lone.len();
                (finite && curve.lone.iter().all(is_near), parts)
            }
        },
    };
    if !finite {
        Some(deferred::t!("undefined-too-large", name))
    } else if parts > limits::PARTS {
        Some(deferred::t!("undefined-too-many-parts", name))
    } else {
        None
    }
}
