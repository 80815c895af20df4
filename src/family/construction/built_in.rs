//! The published constructions, which are files: drawn for a mechanism, or written out for it.

use crate::construction::{Evaluation, Inputs, Program, Step, Value};
use crate::document::translation::translated;
use crate::document::{Document, Subject, examples};
use crate::error::{Result, input_error};
use crate::family::closed_form::torus::Positions;
use crate::family::four_bar::synthesis;
use crate::language::{Language, t};
use crate::mechanism::Mechanism;
use crate::scene::Request;
use std::sync::{Arc, OnceLock};

/// Values by name, for those dimensions of a file that the mechanism lacks.
pub type Settings = Vec<(&'static str, f64)>;

/// A file of `assets/constructions`, read and checked.
pub struct BuiltIn {
    document: Document,
    program: Arc<Program>,
    inputs: Inputs,
    translations: [OnceLock<Vec<Step>>; Language::ALL.len()],
}

impl BuiltIn {
    /// Each is read once, when it is first asked for.
    pub fn named(name: &str) -> Result<&'static Self> {
        const COUNT: usize = examples::CONSTRUCTIONS.len();
        static READ: [OnceLock<Result<BuiltIn>>; COUNT] = [const { OnceLock::new() }; COUNT];
        let mut files = examples::CONSTRUCTIONS.iter().zip(&READ);
        let ((_, text), read) = (files.find(|(file, _)| file.0 == name))
            .ok_or_else(|| input_error!("not-built-in", name))?;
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
            translations: Default::default(),
        })
    }

    /// In the language now spoken.
    pub fn steps(&self) -> &[Step] {
        self.translations[Language::current() as usize]
            .get_or_init(|| translated(&self.document.steps))
    }

    /// Its objects for the dimensions of `mechanism`. A setting that is NaN is undefined.
    pub fn evaluate(&self, mechanism: &Mechanism, settings: &[(&'static str, f64)]) -> Evaluation {
        let value = |&(name, number): &(_, f64)| match number {
            _ if number.is_nan() => (name, Value::undefined(t!("given-none"))),
            _ => (name, Value::Number(number)),
        };
        self.knowing(mechanism, settings.iter().map(value).collect())
    }

    /// Likewise, where `known` are dimensions of the file, or objects that the family's solver has found.
    pub fn knowing(&self, mechanism: &Mechanism, known: Vec<(&'static str, Value)>) -> Evaluation {
        let own = mechanism.design.parameters();
        let is_given = |name: &str| self.program.givens.iter().any(|given| given.name == name);
        let dimensions = own.iter().filter(|one| is_given(&one.name));
        let mut all: Vec<(&str, Value)> = known;
        all.extend(dimensions.map(|one| (one.name.as_str(), one.value.into())));
        Evaluation::knowing(&self.program, &self.inputs, &all)
    }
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
        let cause = t!("no-length-to-convert", unknown = problem.unknown);
        return Err(crate::Error::NoAnswer(cause));
    }
    Ok((name, settings))
}

/// The construction that `request` shows, as a file of its own.
pub fn document(request: &Request) -> Result<Document> {
    let source = request.document;

    let (name, settings) = match (source.kind.id(), request.view.show) {
        ("construction", _) => return Ok(source.clone()),
        ("five-link", Subject::Construction) | ("five-link" | "rssr", Subject::Extremes) => {
            let positions = Positions::of(request)?;
            (positions.file(), positions.settings())
        }
        ("rssr", Subject::Construction) => ("rssr-sphere", position_settings(request)),
        ("four-bar", Subject::Construction | Subject::Synthesis) => synthesis_settings(request)?,
        (kind, show) => {
            return Err(input_error!("no-construction-to-convert", kind, show));
        }
    };
    let built_in = BuiltIn::named(name)?;
    let mut document = built_in.document.clone();
    document.steps = built_in.steps().to_vec();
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
