//! The options that name the inputs and outputs of a multibody.

use super::{args, output, view_options};
use crate::document::{Document, text};
use crate::error::{Result, input_error};
use crate::family::multibody::input_table;
use crate::mechanism::multibody::MultibodyDesign;
use crate::mechanism::{Design, Mechanism, Scale};
use std::path::Path;

fn multibody<'a>(document: &'a mut Document, option: &str) -> Result<&'a mut MultibodyDesign> {
    document
        .design
        .get_mut()
        .ok_or_else(|| input_error!("cli-no-named-inputs", option))
}

/// Applies `--drive` and `--psi`, and checks what `--set` has made of a multibody.
pub fn choose(document: &mut Document, changes: &args::Changes) -> Result<()> {
    if let Some(name) = &changes.drive {
        (multibody(document, "--drive")?.drive(name)).map_err(|error| error.at("--drive"))?;
    }
    if let Some(name) = &changes.psi {
        (multibody(document, "--psi")?.watch(name)).map_err(|error| error.at("--psi"))?;
    }
    let checked = document.design.get().map_or(Ok(()), MultibodyDesign::check);
    checked.map_err(|error| error.at("--set"))
}

/// The mechanism after it has moved to the settings of `--input`.
pub fn moved(mut document: Document, settings: &[String]) -> Result<Document> {
    if !settings.is_empty() {
        let unit = document.unit.clone();
        let design = multibody(&mut document, "--input")?;
        let moved =
            (design.input_values(settings, &unit)).and_then(|values| design.moved_to(&values));
        *design = moved.map_err(|error| error.at("--input"))?;
    }
    Ok(document)
}

/// The design with all inputs but the first moved to `values`.
pub fn held_at(document: &Document, values: &[f64]) -> Result<Design> {
    let Some(design) = document.design.get::<MultibodyDesign>() else {
        return Ok(document.design.clone());
    };
    let given = design.input_values(&[], &None)?;
    if given[1..] == values[1..] {
        return Ok(document.design.clone());
    }
    Ok(design
        .moved_to(&[&given[..1], &values[1..]].concat())?
        .into())
}

/// φ as it is to be reported, and the values of all inputs that `pose` is asked for.
pub fn values(
    options: &args::Pose,
    document: &Document,
    mechanism: &Mechanism,
) -> Result<(f64, Vec<f64>)> {
    let scale = mechanism.scales().input;
    let position = |text: &String| view_options::input_position(text, document, mechanism);
    let phi = options.phi.as_ref().map(position).transpose()?;
    let wrapped = |phi: f64| {
        if scale == Scale::Angle {
            phi.rem_euclid(360.0) % 360.0
        } else {
            phi
        }
    };
    let mut settings = options.source.changes.input.clone();
    let Some(design) = document.design.get::<MultibodyDesign>() else {
        moved(document.clone(), &settings)?;
        let phi = phi.ok_or_else(|| input_error!("cli-phi-missing"))?;
        return Ok((wrapped(phi), vec![scale.read(phi)]));
    };
    settings.extend(phi.map(|phi| format!("{}={phi:e}", design.inputs[0].name)));
    let values =
        (design.input_values(&settings, &document.unit)).map_err(|error| error.at("--input"))?;
    Ok((phi.map_or(scale.report(values[0]), wrapped), values))
}

/// `table --inputs`. The rows before one that cannot be reached are still written.
pub fn follow(options: &args::Table, document: &Document, path: &Path) -> Result<()> {
    let mechanism = Mechanism::as_given(document.design.clone());
    let follow = || {
        let decoded = text::decode(&crate::files::read(path)?, options.source.changes.encoding)?;
        input_table::follow(document, &mechanism, &decoded.text)
    };
    let followed = follow().map_err(|error| error.at(path.display()))?;
    output::stream(options.output.as_deref(), |out| {
        followed.write(out, document, options.dialect)
    })?;
    followed
        .stopped
        .map_or(Ok(()), |error| Err(error.at(path.display())))
}
