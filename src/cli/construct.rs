//! The commands for constructions that are written in steps.

use super::args::{Convert, Source};
use super::output;
use super::values::count;
use super::view_options::{input_position, named_view};
use crate::construction::functions;
use crate::document::{Document, Position, Subject, View, quantity};
use crate::error::{Result, input_error};
use crate::family::construction::{built_in, report};
use crate::language::t;
use crate::mechanism::Mechanism;
use crate::scene::Request;
use clap::Args;

/// Which construction of a mechanism is meant, and where the mechanism stands.
#[derive(Args)]
#[command(next_help_heading = t!("cli-construction-options"))]
pub struct Which {
    #[arg(long, value_name = "NAME")]
    view: Option<String>,
    #[arg(long, value_name = "DEG", allow_hyphen_values = true)]
    phi: Option<String>,
    #[arg(long, value_name = "N", value_parser = count(1..=1000))]
    pass: Option<usize>,
    #[arg(long, ignore_case = true, hide_possible_values = true)]
    show: Option<Subject>,
    #[arg(long, ignore_case = true)]
    position: Option<Position>,
    #[arg(long, value_parser = quantity::number)]
    k: Option<f64>,
    #[arg(long, value_parser = ["l0", "l1", "l2", "l3"])]
    unknown: Option<String>,
}

impl Which {
    fn is_given(&self) -> bool {
        self.view.is_some() || self.phi.is_some() || self.pass.is_some() || self.names_built_in()
    }

    fn names_built_in(&self) -> bool {
        self.show.is_some() || self.position.is_some() || self.k.is_some() || self.unknown.is_some()
    }

    fn view(&self, source: &Source, document: &Document, mechanism: &Mechanism) -> Result<View> {
        let (mut view, _) = named_view(self.view.as_deref(), document, mechanism)?;
        view.circuit = source.changes.circuit.unwrap_or(view.circuit);
        view.pass = self.pass.unwrap_or(view.pass);
        view.show = self.show.unwrap_or(view.show);
        view.position = self.position.unwrap_or(view.position);
        view.k = self.k.unwrap_or(view.k);
        let unknown = self
            .unknown
            .as_ref()
            .and_then(|name| name[1..].parse().ok());
        view.unknown = unknown.unwrap_or(view.unknown);
        if let Some(text) = &self.phi {
            view.phi = Some(input_position(text, document, mechanism)?);
        }
        view.check().map(|()| view)
    }

    /// The built-in construction of `document`, as a file of its own.
    fn built_in(&self, source: &Source, document: &Document) -> Result<Document> {
        let mechanism = Mechanism::new(document.design.clone());
        let view = self.view(source, document, &mechanism)?;
        built_in::document(&Request::new(document, &mechanism, &view)?)
    }
}

#[derive(Args)]
pub struct Construct {
    #[command(flatten)]
    pub source: Source,
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub which: Which,
}

/// The document whose steps are meant. A mechanism with none of its own stands for its built-in construction.
fn meant(options: &Construct, given: &Document) -> Result<(Document, Mechanism, View)> {
    let Construct { source, which, .. } = options;
    if given.kind.has_links() && (given.steps.is_empty() || which.names_built_in()) {
        let mut document = which.built_in(source, given)?;
        document.name = given.shown_name().map(str::to_owned).or(document.name);
        let mechanism = Mechanism::new(document.design.clone());
        return Ok((document, mechanism, View::default()));
    } else if which.names_built_in() {
        return Err(input_error!("cli-only-own-steps"));
    }
    let mechanism = Mechanism::new(given.design.clone());
    let view = which.view(source, given, &mechanism)?;
    Ok((given.clone(), mechanism, view))
}

pub fn construct(options: &Construct) -> Result<()> {
    let (document, mechanism, view) = meant(options, &options.source.open()?)?;
    let request = Request::new(&document, &mechanism, &view)?;
    let evaluation = request.evaluation()?;
    if options.json {
        output::json(|| Ok(report::json(&document, &evaluation)))?;
    } else {
        output::text(&report::report(&document, &evaluation).to_text())?;
    }
    crate::export::require_assembly(&request)
}

/// What `convert` is to write, as far as constructions are concerned.
pub fn converted(options: &Convert, document: Document) -> Result<Document> {
    if !options.to_construction && options.which.is_given() {
        return Err(input_error!("cli-needs-to-construction"));
    }
    let leaves_steps = options.to_loop || (options.to_construction && document.kind.has_links());
    if leaves_steps && !document.steps.is_empty() {
        output::message(t!("cli-steps-left-out"));
    }
    if options.to_construction {
        options.which.built_in(&options.source, &document)
    } else {
        Ok(document)
    }
}

pub fn functions(name: Option<&str>) -> Result<()> {
    output::text(&name.map_or_else(|| Ok(functions::reference()), functions::explanation)?)
}
