//! Steps as they are written, and the checked program that is made of them.

use super::fault::{Fault, Place, Slip, printable, suggestion};
use super::functions::{self, Action, Function};
use super::kinds::alternatives;
use super::look::{self, Look};
use super::syntax::{self, Definition, Expression, Term};
use super::{Kinds, Value, limits};
use crate::geometry::tolerance::construction::GREATEST;
use crate::language::t;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

/// One step of a construction.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub struct Step {
    /// What the step does. `{name}` stands for the value of a number, `{name:2}` to two decimals.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub title: String,
    /// Lines of the form `name = expression`.
    pub make: Vec<String>,
    /// How objects look from this step on, by name; a key may hold several names.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub show: BTreeMap<String, Look>,
}

/// A name that the steps may use without making it.
#[derive(Clone, Debug, PartialEq)]
pub struct Given {
    pub name: String,
    pub kinds: Kinds,
    /// The user did not choose this name, and so may give it to an object instead.
    pub may_be_reused: bool,
}

#[derive(Debug)]
pub enum Node {
    Number(f64),
    Slot(usize),
    Call(Call),
}

#[derive(Debug)]
pub struct Call {
    /// The functions of this name that the arguments may suit.
    pub overloads: Vec<&'static Function>,
    pub arguments: Vec<Argument>,
    /// Tells this call from all others in the program.
    pub site: usize,
}

impl Call {
    /// Some function of its name takes `value`, as it is, for the argument at `index`.
    pub fn admits(&self, index: usize, value: &Value) -> bool {
        let mut overloads = self.overloads.iter();
        overloads.any(|function| function.parameter(index).admits(value))
    }
}

#[derive(Debug)]
pub struct Argument {
    pub node: Arc<Node>,
    /// As it was written, cut short, for messages.
    pub text: String,
}

impl Node {
    /// Adds the slots that it reads.
    pub fn gather_parents(&self, parents: &mut Vec<usize>) {
        match self {
            Self::Slot(slot) if !parents.contains(slot) => parents.push(*slot),
            Self::Call(call) => {
                for argument in &call.arguments {
                    argument.node.gather_parents(parents);
                }
            }
            _ => {}
        }
    }
}

#[derive(Debug)]
pub struct Object {
    pub name: String,
    /// The step that makes it, counted from 1.
    pub step: usize,
    /// Its line in that step, counted from 1.
    pub line: usize,
    /// The slots that its line names.
    pub parents: Vec<usize>,
    pub(super) node: Arc<Node>,
}

impl Object {
    /// The function that makes it, and for each argument that is only a name, its slot.
    pub fn call(&self) -> Option<(&'static str, Vec<Option<usize>>)> {
        let Node::Call(call) = &*self.node else {
            return None;
        };
        let slot = |argument: &Argument| match *argument.node {
            Node::Slot(slot) => Some(slot),
            _ => None,
        };
        Some((
            call.overloads[0].name,
            call.arguments.iter().map(slot).collect(),
        ))
    }
}

/// Checked steps. Each name has a *slot*: the givens come first, then the objects in order.
#[derive(Debug, Default)]
pub struct Program {
    pub givens: Vec<Given>,
    pub objects: Vec<Object>,
    slots: HashMap<String, usize>,
    kinds: Vec<Kinds>,
    /// For each slot, whether it is a locus or is made from one.
    pub(super) traces: Vec<bool>,
    calls: usize,
    has_choices: bool,
}

impl Program {
    /// Stops at the first mistake.
    pub fn compile(steps: &[Step], givens: Vec<Given>) -> Result<Arc<Self>, Fault> {
        let mut program = Self::default();
        for given in &givens {
            program.add_slot(&given.name, given.kinds, false);
        }
        program.givens = givens;
        for (step, written) in (1..).zip(steps) {
            let fault = |place, cause| Fault {
                step,
                title: written.title.clone(),
                place,
                cause,
            };
            if step > limits::STEPS {
                let cause = t!("program-too-many-steps", limit = limits::STEPS);
                return Err(fault(None, cause));
            }
            for (line, text) in (1..).zip(&written.make) {
                let added = program.add_line(text, [step, line], steps);
                added.map_err(|Slip { offset, cause }| {
                    let column = text[..offset].chars().count() + 1;
                    let text = text.clone();
                    fault(Some(Place { line, column, text }), cause)
                })?;
            }
            look::check(&written.show, &program).map_err(|cause| fault(None, cause))?;
        }
        Ok(Arc::new(program))
    }

    /// It chooses a crossing by a rule somewhere, and so has a use for a memory.
    pub fn has_choices(&self) -> bool {
        self.has_choices
    }

    pub fn slot(&self, name: &str) -> Option<usize> {
        self.slots.get(name).copied()
    }

    /// `None` for the slot of a given.
    pub fn object(&self, slot: usize) -> Option<&Object> {
        self.objects.get(slot.checked_sub(self.givens.len())?)
    }

    pub fn name(&self, slot: usize) -> &str {
        match self.object(slot) {
            Some(object) => &object.name,
            None => &self.givens[slot].name,
        }
    }

    pub fn kinds(&self, slot: usize) -> Kinds {
        self.kinds[slot]
    }

    /// The name of each slot.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        (0..self.kinds.len()).map(|slot| self.name(slot))
    }

    fn add_slot(&mut self, name: &str, kinds: Kinds, traces: bool) {
        self.slots.insert(name.to_owned(), self.kinds.len());
        self.kinds.push(kinds);
        self.traces.push(traces);
    }

    fn add_line(&mut self, text: &str, place: [usize; 2], steps: &[Step]) -> Result<(), Slip> {
        let Some(definition) = syntax::parse(text)? else {
            return Ok(());
        };
        self.check_is_new(&definition)?;
        let mut compiler = Compiler {
            program: self,
            steps,
            text,
            making: &definition.name,
        };
        let compiled = compiler.compile(&definition.expression)?;
        let mut parents = Vec::new();
        compiled.node.gather_parents(&mut parents);
        self.add_slot(&definition.name, compiled.kinds, compiled.traces);
        let [step, line] = place;
        self.objects.push(Object {
            name: definition.name,
            step,
            line,
            parents,
            node: Arc::new(compiled.node),
        });
        Ok(())
    }

    fn check_is_new(&self, definition: &Definition) -> Result<(), Slip> {
        let name = &definition.name;
        let cause = match self.slot(name).map(|slot| (slot, self.object(slot))) {
            Some((_, Some(Object { step, line, .. }))) => {
                t!("program-name-made", name, step, line)
            }
            Some((slot, None)) if !self.givens[slot].may_be_reused => {
                t!("program-name-of-dimension", name)
            }
            _ if self.objects.len() >= limits::OBJECTS => {
                t!("program-too-many-objects", limit = limits::OBJECTS)
            }
            _ => return Ok(()),
        };
        Err(Slip::new(definition.name_offset, cause))
    }
}

struct Compiled {
    node: Node,
    kinds: Kinds,
    traces: bool,
}

/// Compiles the expression of one line.
struct Compiler<'a> {
    program: &'a mut Program,
    steps: &'a [Step],
    text: &'a str,
    making: &'a str,
}

impl Compiler<'_> {
    fn compile(&mut self, expression: &Expression) -> Result<Compiled, Slip> {
        let start = expression.span.start;
        let constant = |number| Compiled {
            node: Node::Number(number),
            kinds: Kinds::NUMBER,
            traces: false,
        };
        match &expression.term {
            Term::Number(number) if *number > GREATEST => {
                let cause = t!(
                    "program-number-too-large",
                    greatest = format!("{GREATEST:e}")
                );
                Err(Slip::new(start, cause))
            }
            Term::Number(number) => Ok(constant(*number)),
            Term::Name(name) => match self.program.slot(name) {
                Some(slot) => Ok(Compiled {
                    node: Node::Slot(slot),
                    kinds: self.program.kinds[slot],
                    traces: self.program.traces[slot],
                }),
                None if name == "pi" || name == "π" => Ok(constant(std::f64::consts::PI)),
                None => Err(Slip::new(start, self.unknown_name(name))),
            },
            Term::Call(name, arguments) => self.call(name, arguments, start),
        }
    }

    fn unknown_name(&self, name: &str) -> String {
        let makes_it = |line: &String| line.split('=').next().map(str::trim) == Some(name);
        let later = (1..)
            .zip(self.steps)
            .find_map(|(step, written)| Some((step, written.make.iter().position(makes_it)? + 1)));
        if name == self.making {
            t!("program-made-from-itself", name)
        } else if let Some((step, line)) = later {
            t!("program-used-early", name, step, line)
        } else if let Some(function) = functions::named(name).next() {
            t!("program-name-of-function", name, function)
        } else {
            let hint = suggestion(name, self.program.names());
            t!("program-unknown-name", name, hint)
        }
    }

    fn unknown_function(&self, name: &str) -> String {
        let hint = match functions::replacing(name) {
            Some(function) => t!("fault-hint", name = function.name),
            None => suggestion(name, functions::ALL.iter().map(|function| function.name)),
        };
        if hint.is_empty() && self.program.slot(name).is_some() {
            t!("program-not-a-function", name)
        } else {
            t!("program-unknown-function", name, hint)
        }
    }

    fn excerpt(&self, expression: &Expression) -> String {
        const LONGEST: usize = 48;
        let mut letters = self.text[expression.span.clone()].chars();
        let start = printable(letters.by_ref().take(LONGEST));
        start + if letters.next().is_some() { "…" } else { "" }
    }

    fn call(&mut self, name: &str, given: &[Expression], start: usize) -> Result<Compiled, Slip> {
        let mut overloads: Vec<&Function> = functions::named(name).collect();
        if overloads.is_empty() {
            return Err(Slip::new(start, self.unknown_function(name)));
        }
        if !overloads.iter().any(|function| function.takes(given.len())) {
            let count = given.len();
            let forms = alternatives(&overloads);
            let cause = t!("program-argument-count", name, count, forms);
            return Err(Slip::new(start, cause));
        }
        overloads.retain(|function| function.takes(given.len()));
        let advice = overloads.clone();
        let mut compiled = Vec::new();
        for (index, expression) in given.iter().enumerate() {
            let argument = self.compile(expression)?;
            let admitted = |function: &&Function| function.parameter(index).kinds;
            let wanted = (overloads.iter().map(admitted)).fold(Kinds::NONE, |a, b| a | b);
            overloads.retain(|function| argument.kinds.may_stand_for(admitted(function)));
            if overloads.is_empty() {
                let text = self.excerpt(expression);
                let found = argument.kinds;
                let forms = alternatives(&advice);
                let cause = t!("program-argument-kind", name, wanted, text, found, forms);
                return Err(Slip::new(expression.span.start, cause));
            }
            compiled.push(argument);
        }
        let is_locus = matches!(overloads[0].action, Action::Trace);
        if is_locus {
            check_locus(&compiled, given)?;
        }
        self.program.has_choices |= overloads.iter().any(|function| function.chooses());
        self.program.calls += 1;
        if self.program.calls > limits::CALLS {
            let cause = t!("program-too-many-calls", limit = limits::CALLS);
            return Err(Slip::new(start, cause));
        }
        let kinds: Vec<Kinds> = compiled.iter().map(|argument| argument.kinds).collect();
        let results = overloads.iter().map(|function| function.gives(&kinds));
        let argument = |(compiled, expression): (Compiled, _)| Argument {
            node: Arc::new(compiled.node),
            text: self.excerpt(expression),
        };
        Ok(Compiled {
            kinds: results.fold(Kinds::NONE, |a, b| a | b),
            traces: is_locus || compiled.iter().any(|argument| argument.traces),
            node: Node::Call(Call {
                overloads,
                arguments: compiled.into_iter().zip(given).map(argument).collect(),
                site: self.program.calls,
            }),
        })
    }
}

fn check_locus(compiled: &[Compiled], given: &[Expression]) -> Result<(), Slip> {
    if compiled[0].traces {
        let cause = t!("program-locus-of-locus");
        return Err(Slip::new(given[0].span.start, cause));
    }
    if !matches!(compiled[1].node, Node::Slot(_)) {
        let cause = t!("program-locus-needs-name");
        return Err(Slip::new(given[1].span.start, cause));
    }
    Ok(())
}
