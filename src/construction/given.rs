//! What steps may use without making it: dimensions and, on a mechanism, its angles and points.

use super::evaluate::Variation;
use super::{Given, Inputs, Kinds, Value};
use crate::language::message;
use crate::mechanism::{Circuit, Design, Effort, Mechanism, Pose};
use std::sync::{Arc, OnceLock};

/// Dimensions that may also be called by their Greek letter.
const GREEK: [(&str, &str); 4] = [("alpha", "α"), ("theta", "θ"), ("phi", "φ"), ("psi", "ψ")];

#[derive(Clone, Debug, PartialEq)]
enum Source {
    Dimension(usize),
    Input,
    Output,
    Point(String),
}

/// The givens of one design, and where each takes its value from.
#[derive(Clone, Debug, Default)]
pub struct Givens {
    pub names: Vec<Given>,
    sources: Vec<Source>,
}

/// Where a mechanism stands: the index of a circuit, and a time on it.
pub type Moment = (usize, f64);

impl Givens {
    /// The dimensions alone.
    pub fn of_design(design: &Design) -> Self {
        let mut givens = Self::default();
        for (index, parameter) in design.parameters().into_iter().enumerate() {
            givens.add(parameter.name, Source::Dimension(index), false);
        }
        givens
    }

    /// The dimensions, `phi`, `psi` and the lettered points.
    pub fn of_mechanism(mechanism: &Mechanism) -> Self {
        let mut givens = Self::of_design(&mechanism.design);
        givens.add("phi".to_owned(), Source::Input, true);
        givens.add("psi".to_owned(), Source::Output, true);
        for (given, source) in givens.names.clone().into_iter().zip(givens.sources.clone()) {
            for (spelt, letter) in GREEK.into_iter().filter(|g| given.name.starts_with(g.0)) {
                givens.add(given.name.replace(spelt, letter), source.clone(), true);
            }
        }
        let mut points = mechanism.design.joint_names();
        points.extend((mechanism.design.link_points().iter()).map(|point| point.name.clone()));
        let pose = match mechanism.circuits.first() {
            Some(circuit) => mechanism.pose(circuit, 0.0),
            None => {
                // An open pose lacks some points, but steps that name them are not wrong for that.
                points.extend(('A'..='E').map(String::from));
                mechanism.solver().open_pose(0.0)
            }
        };
        points.extend(pose.points.into_iter().map(|point| point.name));
        for name in points {
            givens.add(name.clone(), Source::Point(name), true);
        }
        givens
    }

    fn add(&mut self, name: String, source: Source, may_be_reused: bool) {
        if self.names.iter().all(|known| known.name != name) {
            let is_point = matches!(source, Source::Point(_));
            self.names.push(Given {
                name,
                kinds: if is_point {
                    Kinds::POINT
                } else {
                    Kinds::NUMBER
                },
                may_be_reused,
            });
            self.sources.push(source);
        }
    }

    /// `pose` is `None` where the mechanism does not close.
    fn values(&self, mechanism: &Mechanism, pose: Option<&Pose>) -> Vec<Value> {
        let parameters = mechanism.design.parameters();
        let scales = mechanism.scales();
        let value = |source: &Source| match source {
            Source::Dimension(index) => Some(parameters[*index].value.into()),
            Source::Input => Some(scales.input.report(pose?.phi).into()),
            Source::Output => Some(scales.output.report(pose?.psi).into()),
            Source::Point(name) => pose?.at(name).map(Value::Point),
        };
        let open = || Value::undefined(message!("given-by-open-mechanism"));
        let values = self.sources.iter().map(value);
        values.map(|value| value.unwrap_or_else(open)).collect()
    }

    /// Their values at `moment`; `None` if the mechanism does not close, or has no links.
    pub fn inputs(&self, mechanism: &Mechanism, moment: Option<Moment>) -> Inputs {
        let pose = moment.map(|(index, time)| mechanism.pose(&mechanism.circuits[index], time));
        let values = self.values(mechanism, pose.as_ref());
        let variation = moment.zip(pose).map(|(moment, pose)| {
            let varier = Varier {
                givens: self.clone(),
                design: mechanism.design.clone(),
                solved: OnceLock::new(),
                moment,
                pose,
            };
            Arc::new(move |slot, value| varier.values(slot, value)) as Variation
        });
        Inputs { values, variation }
    }
}

/// Moves a mechanism for a locus, which outlives the mechanism that it was made for.
struct Varier {
    givens: Givens,
    design: Design,
    solved: OnceLock<Mechanism>,
    moment: Moment,
    pose: Pose,
}

impl Varier {
    fn values(&self, slot: usize, value: f64) -> Vec<Value> {
        let mechanism = (self.solved).get_or_init(|| Mechanism::new(self.design.clone()));
        match self.givens.sources[slot] {
            Source::Input => {
                let phi = mechanism.scales().input.read(value);
                let circuit = mechanism.circuits.get(self.moment.0);
                let pose = circuit.and_then(|circuit| self.turned_to(mechanism, circuit, phi));
                self.givens.values(mechanism, pose.as_ref())
            }
            Source::Dimension(index) if self.design.effort() != Effort::Search => {
                self.resized(index, value).unwrap_or_default()
            }
            _ => Vec::new(),
        }
    }

    /// The pose at `phi` on the stroke that the crank is on, if it rocks.
    fn turned_to(&self, mechanism: &Mechanism, circuit: &Circuit, phi: f64) -> Option<Pose> {
        let now = self.moment.1;
        let apart = |time: &f64| ((time - now + 0.5).rem_euclid(1.0) - 0.5).abs();
        let times = circuit.times_at(phi).into_iter();
        let on_stroke = times.filter(|time| circuit.heading(*time) == circuit.heading(now));
        let nearest = on_stroke.min_by(|a, b| apart(a).total_cmp(&apart(b)))?;
        Some(mechanism.pose(circuit, nearest))
    }

    /// With one dimension changed, in the assembly most like the present one.
    fn resized(&self, index: usize, value: f64) -> Option<Vec<Value>> {
        let mut design = self.design.clone();
        let value = design.parameters()[index].measure.check(value).ok()?;
        design.set(index, value);
        let mechanism = Mechanism::new(design);
        let unlike = |pose: &Pose| pose.distance(&self.pose, mechanism.solver().size());
        let assemblies = mechanism.assemblies(self.pose.phi);
        let nearest = (assemblies.iter()).min_by(|a, b| unlike(a).total_cmp(&unlike(b)));
        Some(self.givens.values(&mechanism, nearest))
    }
}
