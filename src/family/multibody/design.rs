//! The numbers of a multibody that can be set by name, and the changes that keep it the same mechanism.

use super::solver::{MultibodySolver, explain};
use crate::document::fields::{plain_key, suggestion};
use crate::document::quantity;
use crate::error::{Error, Result, input_error};
use crate::geometry::V3;
use crate::language::{Message, message, t};
use crate::mechanism::multibody::{Dimension, Linkage, Model, MultibodyDesign, Port, Quantity};
use crate::mechanism::{
    Circuit, Effort, JointKind, Measure, Parameter, Progress, Solver, Specification,
};

/// A number of the design, with its name, sort and meaning.
type Entry<'a> = (String, Measure, Message, &'a mut f64);

fn vector<'a>(
    stem: String,
    meaning: Message,
    vector: &'a mut V3,
) -> impl Iterator<Item = Entry<'a>> {
    let entry = move |(axis, number)| (format!("{stem}{axis}"), Measure::Offset, meaning, number);
    ["x", "y", "z"]
        .into_iter()
        .zip(vector.iter_mut())
        .map(entry)
}

fn position(ports: &[Port], name: &str, sort: &str) -> Result<usize> {
    let names: Vec<&str> = ports.iter().map(|port| port.name.as_str()).collect();
    let exact = names.iter().position(|own| *own == name.trim());
    let alike = || {
        names
            .iter()
            .position(|own| plain_key(own) == plain_key(name))
    };
    exact.or_else(alike).ok_or_else(|| {
        let hint = suggestion(name, &names);
        let names = if names.is_empty() {
            t!("bodies-no-ports").to_owned()
        } else {
            names.join(", ")
        };
        input_error!("bodies-unknown-port", sort, name, hint, names)
    })
}

/// Reads an input's value, as radians or a length.
pub fn read_value(input: &Quantity, text: &str, unit: &Option<String>) -> Result<f64> {
    let measure = match input.dimension {
        Dimension::Length => Measure::Offset,
        _ => Measure::Angle,
    };
    let value = quantity::measure(text, measure, &mut unit.clone())?;
    Ok(input.dimension.read(value))
}

impl MultibodyDesign {
    /// The coordinates of the joints and points come first, as they are what is mostly changed.
    fn entries(&mut self) -> Vec<Entry<'_>> {
        let (mut entries, mut others) = (Vec::new(), Vec::new());
        for joint in &mut self.joints {
            let name = &joint.name;
            entries.extend(vector(
                format!("{name}."),
                message!("meaning-centre"),
                &mut joint.at,
            ));
            if joint.kind == JointKind::Spherical {
                continue;
            }
            others.extend(vector(
                format!("{name}.axis_"),
                message!("meaning-axis"),
                &mut joint.axis,
            ));
            if joint.kind == JointKind::Universal {
                others.extend(vector(
                    format!("{name}.axis2_"),
                    message!("meaning-second-axis"),
                    &mut joint.axis2,
                ));
            }
            if joint.kind == JointKind::Helical {
                others.push((
                    format!("{name}.pitch"),
                    Measure::Offset,
                    message!("meaning-pitch"),
                    &mut joint.pitch,
                ));
            }
            let slides = joint.kind == JointKind::Prismatic;
            let measure = if slides {
                Measure::Offset
            } else {
                Measure::Angle
            };
            others.push((
                format!("{name}.value"),
                measure,
                message!("meaning-reading"),
                &mut joint.value,
            ));
        }
        for point in &mut self.points {
            entries.extend(vector(
                format!("{}.", point.name),
                message!("meaning-point"),
                &mut point.at,
            ));
        }
        entries.extend(others);
        entries
    }

    pub fn input_index(&self, name: &str) -> Result<usize> {
        position(&self.inputs, name, "input")
    }

    /// Makes an input the first, so that it is φ and is driven.
    pub fn drive(&mut self, name: &str) -> Result<()> {
        let index = self.input_index(name)?;
        self.inputs[..=index].rotate_right(1);
        Ok(())
    }

    /// Makes an output the first, so that it is ψ.
    pub fn watch(&mut self, name: &str) -> Result<()> {
        let index = position(&self.outputs, name, "output")?;
        self.outputs[..=index].rotate_right(1);
        Ok(())
    }

    /// The values of all inputs, in radians and lengths: those that `settings` such as "A=30"
    /// name, and else those of the given pose.
    pub fn input_values(&self, settings: &[String], unit: &Option<String>) -> Result<Vec<f64>> {
        self.check()?;
        let model = Model::from_coordinates(self);
        let mut values = model.given_inputs();
        let mut named = Vec::new();
        for setting in settings {
            let Some((name, text)) = setting.rsplit_once('=') else {
                return Err(input_error!("bodies-setting", setting));
            };
            let index = self.input_index(name)?;
            if named.contains(&index) {
                return Err(input_error!("bodies-input-twice", name));
            }
            named.push(index);
            values[index] =
                read_value(&model.inputs[index], text, unit).map_err(|error| error.at(name))?;
        }
        Ok(values)
    }

    /// Its mobility in a general pose, and if its inputs do not decide its motion, why not.
    /// It takes milliseconds, and needs no input to be named yet.
    pub fn linkage(&self) -> Result<Linkage> {
        match self.inputs.is_empty() && self.outputs.is_empty() {
            true => self.check_links_and_joints()?,
            false => self.check()?,
        }
        Ok(Linkage::new(Model::from_coordinates(self)))
    }

    /// The same mechanism, given in the pose that it reaches when its inputs move to `values`.
    pub fn moved_to(&self, values: &[f64]) -> Result<Self> {
        let linkage = self.linkage()?;
        if let Some(fault) = linkage.survey.fault(&linkage.model) {
            return Err(Error::NoAnswer(explain(&linkage, &fault)));
        }
        let moved = linkage.drive_from(linkage.start(), &linkage.model.readings_for(values));
        let barred = t!("bodies-barred");
        let layout = moved.ok_or_else(|| Error::NoAnswer(barred.into()))?;
        Ok(linkage.model.describe(&layout))
    }

    fn solved(&self, progress: Option<&Progress>) -> (Box<dyn Solver>, Vec<Circuit>) {
        let (solver, circuits) = MultibodySolver::solve(self, progress);
        (Box::new(solver), circuits)
    }
}

impl Specification for MultibodyDesign {
    fn parameters(&self) -> Vec<Parameter> {
        let parameter = |(name, measure, meaning, value): Entry| Parameter {
            name: plain_key(&name),
            measure,
            meaning: meaning.text(),
            value: *value,
        };
        self.clone().entries().into_iter().map(parameter).collect()
    }

    fn set(&mut self, index: usize, value: f64) {
        *self.entries()[index].3 = value;
    }

    fn solve(&self) -> (Box<dyn Solver>, Vec<Circuit>) {
        self.solved(Some(&Progress::default()))
    }

    fn solve_watched(&self, progress: &Progress) -> (Box<dyn Solver>, Vec<Circuit>) {
        self.solved(Some(progress))
    }

    fn solve_given(&self) -> (Box<dyn Solver>, Vec<Circuit>) {
        self.solved(None)
    }

    fn effort(&self) -> Effort {
        Effort::Search
    }
}
