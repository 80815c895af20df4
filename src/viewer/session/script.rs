//! Edits of a construction's steps. The caller checks the result by compiling it.

use crate::construction::look::{Look, names};
use crate::construction::{Object, Program, Step, is_name};
use crate::document::{Document, quantity};
use crate::error::{Result, input_error};
use crate::family::construction::design::FreeDimensions;
use crate::mechanism::Mechanism;

/// The word that begins a new step on the command line.
const NEW_STEP: &str = "step";

/// The place of a line, counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LinePlace {
    pub step: usize,
    pub line: usize,
}

impl LinePlace {
    pub fn of(object: &Object) -> Self {
        Self {
            step: object.step - 1,
            line: object.line - 1,
        }
    }
}

/// `document` after `edit`, if its steps still make sense.
pub fn edited(
    document: &Document,
    mechanism: &Mechanism,
    edit: impl FnOnce(&mut Document) -> Result<()>,
) -> Result<Document> {
    let mut document = document.clone();
    edit(&mut document)?;
    match document.kind.has_links() {
        true => document.program(mechanism)?,
        false => document.program(&Mechanism::new(document.design.clone()))?,
    };
    Ok(document)
}

/// The name and the expression of a line; no name if it is a bare expression.
fn sides(line: &str) -> (Option<&str>, &str) {
    match line.split_once('=') {
        Some((name, rest)) if is_name(name.trim()) && !rest.starts_with('=') => {
            (Some(name.trim()), rest.trim())
        }
        _ => (None, line.trim()),
    }
}

fn place_of(steps: &[Step], name: &str) -> Option<LinePlace> {
    steps.iter().enumerate().find_map(|(step, written)| {
        let line = written
            .make
            .iter()
            .position(|line| sides(line).0 == Some(name))?;
        Some(LinePlace { step, line })
    })
}

/// The function's name with the first number that is free, such as `circle2`.
fn free_name(document: &Document, expression: &str) -> String {
    let called = expression.split_once('(').map(|(name, _)| name.trim());
    let stem = called.filter(|name| is_name(name)).unwrap_or("value");
    let is_free = |name: &String| {
        place_of(&document.steps, name).is_none() && document.parameter(name).is_err()
    };
    (1..)
        .map(|number| format!("{stem}{number}"))
        .find(is_free)
        .unwrap_or_default()
}

/// Sets or adds a dimension if `text` is a plain quantity and `name` can be one. False if not.
fn set_dimension(document: &mut Document, name: &str, text: &str) -> Result<bool> {
    let is_quantity =
        quantity::angle(text).is_ok() || quantity::length(text, &mut document.unit.clone()).is_ok();
    if !is_quantity || place_of(&document.steps, name).is_some() {
        return Ok(false);
    }
    let mut parameters = document.design.parameters().into_iter().enumerate();
    if let Some((index, known)) = parameters.find(|(_, known)| known.name == name) {
        let value = quantity::measure(text, known.measure, &mut document.unit)?;
        document.design.set(index, value);
        return Ok(true);
    }
    let Some(dimensions) = document.design.get_mut::<FreeDimensions>() else {
        return Ok(false);
    };
    dimensions
        .add(name, text, &mut document.unit)
        .map(|()| true)
}

/// Carries out a line of the command line. A new object joins the step with the index `step`, or
/// the last; a new step follows it.
pub fn enter(document: &mut Document, typed: &str, step: Option<usize>) -> Result<()> {
    let (name, expression) = sides(typed);
    let (word, title) = expression.split_once(' ').unwrap_or((expression, ""));
    if name.is_none() && word == NEW_STEP {
        let title = title.trim().to_owned();
        let index = step.map_or(document.steps.len(), |step| step + 1);
        document.steps.insert(
            index,
            Step {
                title,
                ..Step::default()
            },
        );
        renumber(&mut document.steps, |last| last + usize::from(last > index));
        return Ok(());
    }
    let name = name.map_or_else(|| free_name(document, expression), str::to_owned);
    if set_dimension(document, &name, expression).map_err(|error| error.at(&name))? {
        return Ok(());
    }
    let line = format!("{name} = {expression}");
    let steps = &mut document.steps;
    if steps.is_empty() {
        steps.push(Step::default());
    }
    let last = steps.len() - 1;
    match place_of(steps, &name) {
        Some(place) => steps[place.step].make[place.line] = line,
        None => steps[step.unwrap_or(last)].make.push(line),
    }
    Ok(())
}

/// Keeps each look's last step the same step.
fn renumber(steps: &mut [Step], new_number: impl Fn(usize) -> usize) {
    for look in steps.iter_mut().flat_map(|step| step.show.values_mut()) {
        look.until = look.until.map(&new_number);
    }
}

/// Takes out a step. Its lines and looks join the one before, so nothing is lost.
pub fn dissolve_step(steps: &mut Vec<Step>, index: usize) -> Result<()> {
    let gone = steps.remove(index);
    match index
        .checked_sub(1)
        .and_then(|before| steps.get_mut(before))
    {
        Some(before) => {
            before.make.extend(gone.make);
            for (names, look) in gone.show {
                before.show.entry(names).or_default().update(&look);
            }
        }
        None if gone.make.is_empty() => {}
        None => return Err(input_error!("draft-first-step")),
    }
    renumber(steps, |last| last - usize::from(last > index));
    Ok(())
}

/// Takes out a line, and all that the looks say of its object.
pub fn remove_line(steps: &mut [Step], place: LinePlace) {
    let line = steps[place.step].make.remove(place.line);
    let Some(name) = sides(&line).0 else { return };
    for step in steps {
        for (key, look) in std::mem::take(&mut step.show) {
            let others: Vec<&str> = names(&key).filter(|other| *other != name).collect();
            let key = if others.len() == names(&key).count() {
                key.clone()
            } else {
                others.join(" ")
            };
            if !key.is_empty() {
                step.show.entry(key).or_default().update(&look);
            }
        }
    }
}

/// Moves a line by one place, into the next step or the one before if it is at an end of its own.
pub fn move_line(steps: &mut [Step], LinePlace { step, line }: LinePlace, is_down: bool) {
    let by = if is_down { 1 } else { -1 };
    let neighbour =
        |index: usize, count: usize| index.checked_add_signed(by).filter(|other| *other < count);
    if let Some(other) = neighbour(line, steps[step].make.len()) {
        steps[step].make.swap(line, other);
    } else if let Some(other) = neighbour(step, steps.len()) {
        let text = steps[step].make.remove(line);
        if let Some((name, mut look)) = sides(&text)
            .0
            .and_then(|name| steps[step].show.remove_entry(name))
        {
            look.update(&steps[other].show.remove(&name).unwrap_or_default());
            steps[other].show.insert(name, look);
        }
        let end = if is_down { 0 } else { steps[other].make.len() };
        steps[other].make.insert(end, text);
    }
}

/// Changes the look of an object in its own step, and wherever a later step speaks of it.
pub fn restyle(steps: &mut [Step], object: &Object, change: impl Fn(&mut Look)) {
    for (index, step) in steps.iter_mut().enumerate().skip(object.step - 1) {
        let names_it = |key: &String| names(key).any(|name| name == object.name);
        if index == object.step - 1 || step.show.keys().any(names_it) {
            let look = step.show.entry(object.name.clone()).or_default();
            change(look);
            if *look == Look::default() {
                step.show.remove(&object.name);
            }
        }
    }
}

/// The steps with the object in `slot` and its parents shown in full, and all else faded.
pub fn lit(steps: &[Step], program: &Program, slot: usize) -> Vec<Step> {
    let mut steps = steps.to_vec();
    let parents = program
        .object(slot)
        .map_or(&[][..], |object| &object.parents);
    for (own, object) in (program.givens.len()..).zip(&program.objects) {
        let is_lit = own == slot || parents.contains(&own);
        restyle(&mut steps, object, |look| {
            look.faded = Some(!is_lit);
            if is_lit {
                look.hidden = Some(false);
                look.overview = Some(true);
                look.until = Some(usize::MAX);
            }
        });
    }
    steps
}

#[cfg(test)]
mod tests {
    use super::*;

    fn typed(lines: &[&str]) -> Result<Document> {
        let empty = Document::parse(r#"{"kind": "construction", "steps": []}"#)?;
        let mechanism = Mechanism::new(empty.design.clone());
        let add =
            |document, line: &&str| edited(&document, &mechanism, |own| enter(own, line, None));
        lines.iter().try_fold(empty, add)
    }

    #[test]
    fn the_command_line_makes_dimensions_steps_and_objects_and_redefines_them() {
        let lines = [
            "r = 5",
            "O = point(0, 0, 0)",
            "step The ball",
            "sphere(O, r)",
            "O = point(1, 0, 0)",
            "r = 7",
        ];
        let document = typed(&lines).unwrap();
        assert_eq!(document.parameter("r").unwrap().1.value, 7.0);
        assert_eq!(document.steps[0].make, ["O = point(1, 0, 0)"]);
        assert_eq!(document.steps[1].title, "The ball");
        assert_eq!(document.steps[1].make, ["sphere1 = sphere(O, r)"]);
        assert_eq!(
            Document::parse(&document.to_text()).unwrap().steps,
            document.steps
        );
        assert!(
            typed(&["A = pont(0, 0, 0)"])
                .unwrap_err()
                .to_string()
                .contains("\"point\"")
        );
    }

    #[test]
    fn a_line_takes_its_look_along_and_cannot_leave_its_children_behind() {
        let mut document = typed(&[
            "A = point(0, 0, 0)",
            "B = point(1, 0, 0)",
            "step",
            "s = segment(A, A + vector(0, 1, 0))",
        ])
        .unwrap();
        let mechanism = Mechanism::new(document.design.clone());
        let (program, _) = document.program(&mechanism).unwrap();
        restyle(&mut document.steps, &program.objects[1], |look| {
            look.hidden = Some(true)
        });
        move_line(&mut document.steps, LinePlace { step: 0, line: 1 }, true);
        assert_eq!(document.steps[1].make[0], "B = point(1, 0, 0)");
        assert_eq!(document.steps[1].show["B"].hidden, Some(true));
        let without = |step| {
            edited(&document, &mechanism, |own| {
                remove_line(&mut own.steps, LinePlace { step, line: 0 });
                Ok(())
            })
        };
        assert!(without(1).unwrap().steps[1].show.is_empty());
        assert!(without(0).unwrap_err().to_string().contains("\"A\""));
    }
}
