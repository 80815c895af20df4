//! The published constructions as files, with the dimensions of the user's own mechanism.

use crate::document::{Document, Position, Subject, examples};
use crate::error::{Result, bad_input};
use crate::family::four_bar::synthesis;
use crate::geometry::V3;
use crate::mechanism::{Circuit, Stop};
use crate::scene::Request;

/// A file of `assets/constructions`, and values for those of its dimensions that the mechanism lacks.
type Choice = (&'static str, Vec<(&'static str, f64)>);

/// Which torus, and a ψ near the crossing that lies on `circuit`; an extreme if there is one.
fn torus_settings(request: &Request, circuit: Option<&Circuit>) -> Vec<(&'static str, f64)> {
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

fn position_settings(request: &Request) -> Vec<(&'static str, f64)> {
    let pose = request.pose();
    let phi = request.mechanism.scales().input.report(pose.phi);
    let mut settings = vec![("phi", request.view.phi.unwrap_or(phi))];
    settings.extend(
        pose.closes()
            .then(|| ("psi_near", rounded(request, pose.psi))),
    );
    settings
}

fn synthesis_choice(request: &Request) -> Result<Choice> {
    let parameters = request.mechanism.design.parameters();
    let lengths = std::array::from_fn(|index| parameters[index].value);
    let problem = synthesis::scene::problem(lengths, request.view);
    let candidates = problem.candidates();
    let solutions = candidates.iter().filter(|one| one.rejection.is_none());
    let chosen = solutions.take(request.view.solution).last();
    let mut settings = vec![("k", problem.k)];
    if let 0 | 3 = problem.unknown {
        // The two candidates lie along the bisector, which runs to the left of C₀Cₓ.
        let [stretched, folded] = problem.ray_ends(problem.lengths);
        let along = |pivot: &V3| (folded - stretched).cross(pivot).z;
        let is_second = chosen.is_some_and(|chosen| {
            let mut others = candidates.iter();
            others.any(|other| along(&other.pivot) < along(&chosen.pivot))
        });
        settings.push(("candidate", if is_second { 2.0 } else { 1.0 }));
        let name = ["synthesis-l0", "synthesis-l3"][usize::from(problem.unknown == 3)];
        return Ok((name, settings));
    }
    let guesses = chosen.map(|one| problem.approximations(one.lengths[problem.unknown], 2));
    let [first, second] = guesses.unwrap_or_default()[..] else {
        let unknown = problem.unknown;
        return Err(crate::Error::NoAnswer(format!(
            "no l{unknown} gives that time ratio"
        )));
    };
    let solution = chosen.map_or(lengths, |one| one.lengths);
    let [stretched, folded] = synthesis::ray_angles(solution);
    settings.push(("sense", (folded - stretched).signum()));
    let known = problem.lengths[3 - problem.unknown];
    settings.extend([("unknown", problem.unknown as f64), ("known", known)]);
    settings.extend([("guess1", first), ("guess2", second)]);
    Ok(("synthesis-l1-l2", settings))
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
        ("four-bar", Subject::Construction | Subject::Synthesis) => synthesis_choice(request)?,
        (kind, show) => {
            return Err(bad_input!(
                "a {kind} has no construction \"{show}\" to write; \
                 there are those of the five-link, the RSSR and the four-bar's synthesis"
            ));
        }
    };
    let text = examples::named(name).ok_or_else(|| bad_input!("{name} is not built in"))?;
    let mut document = Document::parse(text)?;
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
