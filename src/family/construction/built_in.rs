//! The published constructions, which are files: drawn for a mechanism, or written out for it.

use crate::construction::{Evaluation, Inputs, Program, Step, Value};
use crate::document::{Document, Position, Subject, examples};
use crate::error::{Result, bad_input};
use crate::family::four_bar::synthesis;
use crate::mechanism::{Circuit, Mechanism, Stop};
use crate::scene::Request;
use std::sync::{Arc, OnceLock};

/// Values by name, for those dimensions of a file that the mechanism lacks.
pub type Settings = Vec<(&'static str, f64)>;

/// A file of `assets/constructions`, read and checked.
pub struct BuiltIn {
    document: Document,
    program: Arc<Program>,
    inputs: Inputs,
}

impl BuiltIn {
    /// Each is read once, when it is first asked for.
    pub fn named(name: &str) -> Result<&'static Self> {
        const COUNT: usize = examples::CONSTRUCTIONS.len();
        static READ: [OnceLock<Result<BuiltIn>>; COUNT] = [const { OnceLock::new() }; COUNT];
        let mut files = examples::CONSTRUCTIONS.iter().zip(&READ);
        let ((_, text), read) = (files.find(|(file, _)| file.0 == name))
            .ok_or_else(|| bad_input!("{name} is not built in"))?;
        read.get_or_init(|| Self::read(text))
            .as_ref()
            .map_err(Clone::clone)
    }

    fn read(text: &str) -> Result<Self> {
        let document = Document::parse(text)?;
        let mechanism = Mechanism::new(document.design.clone());
        let (program, givens) = document.program(&mechanism)?;
        let inputs = givens.inputs(&mechanism, None);
        Ok(Self {
            document,
            program,
            inputs,
        })
    }

    pub fn steps(&self) -> &[Step] {
        &self.document.steps
    }

    /// Its objects for the dimensions of `mechanism`. A setting may also name an object that the
    /// family's solver has found, and one that is NaN is undefined.
    pub fn evaluate(&self, mechanism: &Mechanism, settings: &[(&str, f64)]) -> Evaluation {
        let own = mechanism.design.parameters();
        let is_given = |name: &str| self.program.givens.iter().any(|given| given.name == name);
        let dimensions = own.iter().map(|one| (one.name.as_str(), one.value));
        let value = |(name, number): (_, f64)| match number {
            _ if number.is_nan() => (name, Value::undefined("there is none")),
            _ => (name, Value::Number(number)),
        };
        let all = settings
            .iter()
            .copied()
            .chain(dimensions.filter(|one| is_given(one.0)));
        Evaluation::knowing(&self.program, &self.inputs, &Vec::from_iter(all.map(value)))
    }
}

/// Which torus, and a ψ near the crossing that lies on `circuit`; an extreme if there is one.
fn torus_settings(request: &Request, circuit: Option<&Circuit>) -> Settings {
    let wanted = match request.view.position {
        Position::Internal => Stop::Internal,
        Position::External | Position::Both => Stop::External,
    };
    let stationary = circuit.into_iter().flat_map(Circuit::stationary);
    let on_torus =
        stationary.filter(|mark| matches!(mark.stop(), Some(Stop::External | Stop::Internal)));
    let best = on_torus.min_by_key(|mark| (mark.stop() != Some(wanted), !mark.extreme));
    let is_internal = best.and_then(|mark| mark.stop()).unwrap_or(wanted) == Stop::Internal;
    let mut settings = vec![("position", if is_internal { 2.0 } else { 1.0 })];
    settings.extend(best.map(|mark| ("psi_near", rounded(request, mark.psi))));
    settings
}

/// An output angle in degrees, to a tenth.
fn rounded(request: &Request, psi: f64) -> f64 {
    (10.0 * request.mechanism.scales().output.report(psi)).round() / 10.0
}

fn position_settings(request: &Request) -> Settings {
    let pose = request.pose();
    let phi = request.mechanism.scales().input.report(pose.phi);
    let mut settings = vec![("phi", request.view.phi.unwrap_or(phi))];
    settings.extend(
        pose.closes()
            .then(|| ("psi_near", rounded(request, pose.psi))),
    );
    settings
}

fn synthesis_settings(request: &Request) -> Result<(&'static str, Settings)> {
    let parameters = request.mechanism.design.parameters();
    let lengths = std::array::from_fn(|index| parameters[index].value);
    let problem = synthesis::scene::problem(lengths, request.view);
    let (name, settings) = synthesis::scene::file(&problem, &problem.candidates(), request.view);
    if settings.iter().any(|setting| setting.1.is_nan()) {
        let cause = format!("no l{} gives that time ratio", problem.unknown);
        return Err(crate::Error::NoAnswer(cause));
    }
    Ok((name, settings))
}

/// The construction that `request` shows, as a file of its own.
pub fn document(request: &Request) -> Result<Document> {
    let source = request.document;
    let torus = || torus_settings(request, request.circuit());
    let (name, settings) = match (source.kind.id(), request.view.show) {
        ("construction", _) => return Ok(source.clone()),
        ("five-link", Subject::Construction | Subject::Extremes) => ("five-link-torus", torus()),
        ("rssr", Subject::Extremes) => ("rssr-torus", torus()),
        ("rssr", Subject::Construction) => ("rssr-sphere", position_settings(request)),
        ("four-bar", Subject::Construction | Subject::Synthesis) => synthesis_settings(request)?,
        (kind, show) => {
            return Err(bad_input!(
                "a {kind} has no construction \"{show}\" to write; \
                 there are those of the five-link, the RSSR and the four-bar's synthesis"
            ));
        }
    };
    let mut document = BuiltIn::named(name)?.document.clone();
    let own = source.design.parameters();
    let values = own.iter().map(|one| (one.name.as_str(), one.value));
    for (name, value) in values.chain(settings) {
        if let Ok((index, _)) = document.parameter(name) {
            document.design.set(index, value);
        }
    }
    document.unit = source.unit.clone();
    document.name = source.name.clone().or(document.name);
    document.rod_radius = source.rod_radius;
    Ok(document)
}
